"""The machine lets the program down: it ends cleanly, and no file is damaged."""
import resource
import signal
import subprocess
import time

from harness import CAMPUS, PROGRAM, SANITIZED, TOWNS
from pseudo_terminal import PseudoTerminal


class Mishaps(PseudoTerminal):
    def spawn(self, commands):
        process = subprocess.Popen([PROGRAM, "-c", commands], cwd=self.folder, env=self.environment,
                                   stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def test_out_of_memory(self):
        if SANITIZED:
            self.skipTest("the sanitizers need their address space")
        old = self.write("old.txt", "edge a b\n")
        for megabytes in (120, 200, 300):
            done = self.call("-c", "generate random nodes=1000000 candidates=5000000; save old.txt", status=1,
                             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2))
            self.assertEqual(done.stderr, "error: out of memory\n")
        self.assertEqual(old.read_text(), "edge a b\n")

    def test_a_full_disk_spoils_no_kind_of_file(self):
        for command, name in (("save ", "a.txt"), ("save ", "a.graphml.gz"), ("save ", "a.lp"), ("export ", "a.pdf"),
                              ("paths Core csv=", "a.csv"), ("quiz key=", "b.pdf"),
                              ("experiment algorithms=kt table=", "a.md")):
            old = self.write(name, "old")
            done = self.call(CAMPUS, "-c", f"solve; {command}{name}", status=1,
                             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50)))
            self.assertIn(f"cannot write {name}", done.stderr)
            self.assertEqual(old.read_text(), "old")
        self.assertEqual(list(self.folder.glob(".*")), [])

    def test_a_closed_pipe_ends_it_without_a_word(self):
        process = self.spawn("generate path nodes=2000;" + "trace;" * 100)
        process.stdout.close()
        self.assertEqual((process.stderr.read(), process.wait()), (b"", -signal.SIGPIPE))

    def test_a_kill_during_save_leaves_a_whole_file(self):
        file = self.folder / "net.txt"
        process = self.spawn("generate random nodes=5000 candidates=50000;" + "save net.txt;" * 1000)
        while not file.exists():
            time.sleep(0.005)
        whole = file.read_bytes()
        while not list(self.folder.glob(".netaug-*")) and process.poll() is None:
            self.assertEqual(file.stat().st_size, len(whole))
        process.kill()
        process.wait()
        self.assertEqual(file.read_bytes(), whole)
        self.assertEqual(self.last(file, "info")["candidates"], 50000)

    def test_a_lost_terminal_ends_the_explorer_and_the_prompt(self):
        for flags, ready, keys in (([], "Network", "r"), (["--plain"], "netaug> ", "solve ma stall=1e9\n")):
            self.start(TOWNS, *flags)
            self.wait_for(ready)
            self.send(keys)
            self.hang_up()
            self.assertIn(self.process.wait(60), (0, 1, -signal.SIGHUP))
