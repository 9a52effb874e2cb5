"""Odd terminals, signals, and what is left of the terminal afterwards."""
import os
import re
import signal

from harness import CAMPUS, EUROPE, SANITIZED, TOWNS
from terminal import Screen

ENDLESS = "solve ma stall=1e12"


class Surviving(Screen):
    def assert_restored(self):
        flags = self.tmux("display", "-p", "#{alternate_on} #{cursor_flag} #{mouse_any_flag}")
        self.assertEqual(flags.split(), ["0", "1", "0"])
        self.line("stty -a | tr ' ' '\\n' | grep -cx 'echo\\|icanon' | sed 's/^/modes /'")
        self.expect("modes 2")

    def test_resizing_during_a_run(self):
        self.start(TOWNS)
        self.expect("300 nodes")
        self.command(ENDLESS)
        self.expect("Running")
        for size in ((200, 60), (1, 1), (61, 17), (30, 8)):
            self.resize(*size)
        self.expect("too small")
        self.resize(100, 30)
        self.assertEqual(len(self.expect("Running", "Ctrl-C stop").splitlines()), 30)
        self.press("C-c")
        self.expect("ma: cost")
        self.quit()
        self.assert_restored()

    def test_quitting_during_a_run(self):
        self.start(TOWNS)
        self.expect("300 nodes")
        self.command(ENDLESS)
        self.expect("Running")
        self.quit()

    def test_suspending_and_resuming_at_another_size(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.press("C-z")
        self.expect("Stopped")
        self.assert_restored()
        self.resize(120, 40)
        self.line("fg")
        self.until(lambda screen: "q quit" in screen.splitlines()[39], "the last line")
        self.press("2")
        self.expect("Block-cut tree")

    def test_the_terminal_is_restored_after_a_fatal_signal(self):
        for number in (signal.SIGTERM,) if SANITIZED else (signal.SIGTERM, signal.SIGSEGV, signal.SIGABRT, signal.SIGTRAP):
            with self.subTest(number):
                self.doCleanups()
                self.setUp()
                self.start(CAMPUS)
                self.expect("13 nodes")
                os.kill(self.pid(), number)
                self.expect(f"exit {128 + number}")
                self.assert_restored()

    def test_keys_answer_while_a_file_is_slow_to_load(self):
        os.mkfifo(self.folder / "slow.txt")
        self.start("slow.txt")
        self.expect("working")
        self.press("?")
        self.expect("Keys")
        self.press("Escape")
        self.write("slow.txt", "a b\nb c\n")
        self.expect("3 nodes, 2 edges")
        self.quit()

    def test_an_unknown_escape_sequence_presses_no_key(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.type("\033[2;3q\033[5;5d]")
        self.expect("[1 Network]", "Without Core")
        self.quit()

    def test_the_c_locale_gets_ascii(self):
        self.start(EUROPE, variables="LC_ALL=C")
        screen = self.expect("34 nodes", "=== bridge # cut-point", "Zurich")
        self.assertTrue(screen.isascii())
        self.quit()

    def test_ascii_draws_every_candidate(self):
        self.write("flat.txt", "node a 0 0\nnode b 5 3\nnode c 10 0\nedge a b\nedge b c\ncandidate a c 1\n")
        self.start("--ascii", "flat.txt")
        self.expect("3 nodes")
        self.press("3")
        self.find(r"(\. +){6}")
        self.find(r"\. +open")
        self.quit()

    def test_control_l_repairs_the_screen(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        with open(self.tmux("display", "-p", "#{pane_tty}").strip(), "w") as terminal:
            terminal.write("\033[5;5Hsmudge")
        self.expect("smudge")
        self.press("C-l")
        self.expect_gone("smudge")
        self.quit()

    def test_no_color_is_honoured(self):
        self.start(CAMPUS, variables="NO_COLOR=1")
        self.expect("13 nodes", "■ cut-point")
        self.assertIsNone(re.search(r"\033\[(\d+;)*3[0-8][;m]", self.screen("-e")))
        self.quit()

    def test_eight_colours_leave_the_background_alone(self):
        self.start(CAMPUS, variables="TERM=screen")
        self.expect("13 nodes")
        self.assertIn("31m", self.screen("-e"))
        self.assertIsNone(re.search(r"\033\[(\d+;)*(3[0378]|4[0-8])[;m]", self.screen("-e")))
        self.quit()

    def test_the_plain_prompt_shows_progress_and_keeps_the_best(self):
        self.start("--plain", TOWNS)
        self.expect("300 nodes")
        self.line(ENDLESS)
        self.find(r"evolving +best")
        self.press("C-c")
        self.expect("Solved the vertex problem")
        self.line("verify")
        self.expect("Valid")
        self.press("C-d")
        self.expect("exit 0")
        self.assert_restored()
