"""Flags, scripts, exit codes and errors."""
import json
import signal
import subprocess

from harness import CAMPUS, PROGRAM, TOWNS, Case
from pseudo_terminal import PseudoTerminal


class CommandLine(Case):
    def test_help_and_version(self):
        self.assertIn("--plain", self.call("--help").stdout)
        self.assertRegex(self.call("--version").stdout, r"^netaug-tui \d+\.\d+")

    def test_wrong_usage(self):
        self.assertIn("did you mean 'json'", self.call("--jsno", status=2).stderr)
        self.assertIn("-c needs commands", self.call("-c", status=2).stderr)
        self.assertIn("-c 'solve'", self.call(CAMPUS, "solve", status=2).stderr)

    def test_the_three_ways_to_script_agree(self):
        script = "# a comment; with a semicolon\r\nproblem edge\n\ncuts; bridges # and another\n"
        ways = [self.call(CAMPUS, "--json", "-c", script),
                self.call(CAMPUS, "--json", "-f", self.write("script", script)),
                self.call(CAMPUS, "--json", stdin=script)]
        self.assertEqual(len({way.stdout for way in ways}), 1)
        self.assertEqual([json.loads(line)["command"] for line in ways[0].stdout.splitlines()],
                         ["problem", "cuts", "bridges"])

    def test_the_first_failure_stops_a_script_and_names_its_line(self):
        self.write("inner", "info\nslove\ninfo\n")
        results = self.results(CAMPUS, "source inner; cuts", status=1)
        self.assertEqual(results[1:], [{"command": "slove", "error":
                                        "inner:2: unknown command 'slove'; did you mean 'solve'?"}])

    def test_a_script_that_sources_itself(self):
        self.write("loop", "source loop")
        self.refusal(None, "source loop", "nested")

    def test_quit_ends_a_script(self):
        self.assertEqual(len(self.results(CAMPUS, "info; quit; nonsense")), 2)

    def test_a_file_argument_that_fails_prints_one_object(self):
        (result,) = self.results("absent.txt", "info", status=1)
        self.assertEqual(result, {"command": "load", "error": "absent.txt: No such file or directory"})

    def test_mistakes_get_one_line(self):
        for commands, part in [
            ("solve ma sed=1", "did you mean 'seed'"), ("solve mb", "unknown algorithm 'mb'"),
            ("solve ma population=0", "population must be a whole number"),
            ("solve ma mutation=2", "from 0 to 1"), ("solve ma k_mut=2", "unknown option 'k_mut'"),
            ("solve time=soon", "not 'soon'"), ("solve preset=best", "paper|tuned"),
            ("why Cor", "did you mean 'Core'"), ("why Core Core", "two different nodes"),
            ("step -1", "number of decisions"), ("problem both", "edge or vertex"),
            ('why "Core', "not closed"), ("info now", "too many"), ("load", "too few"),
            ("verify", "no solution"), ("use 1", "no runs"), ("help slove", "did you mean 'solve'"),
        ]:
            with self.subTest(commands):
                self.refusal(CAMPUS, commands, part)
        self.refusal(None, "solve", "no network is loaded")

    def test_every_command_has_help(self):
        lines = self.last(None, "help")["text"].splitlines()
        names = [line.split()[0] for line in lines[1:] if line[:2] == "  " and line[2] != " "]
        self.assertIn("solve", names)
        for name, result in zip(names, self.results(None, ";".join("help " + name for name in names))):
            self.assertTrue(result["text"].startswith(name))
            self.assertEqual([line for line in result["text"].splitlines()[1:] if len(line) > 80], [])

    def test_help_lists_the_options_that_come_from_tables(self):
        export, load = self.results(None, "help export; help load")
        self.assertIn("theme=paper|color|dark", export["text"])
        self.assertIn("|graphml|", load["text"])

    def test_names_cannot_reach_the_terminal(self):
        graph = self.write("g.txt", 'edge a "x\\x1b[2J\\nerror: y"\nedge "x\\x1b[2J\\nerror: y" b\n')
        output = self.call(graph, "-c", "cuts; blocks; reduce; solve").stdout
        self.assertNotIn("\x1b", output)
        self.assertNotIn("\nerror", output)
        self.assertEqual(self.last(graph, "cuts")["nodes"], ["x\x1b[2J\nerror: y"])

    def test_ascii_output(self):
        self.assertTrue(self.call(CAMPUS, "--ascii", "-c", "step 9; solve").stdout.isascii())

    def test_output_that_cannot_be_written_is_a_failure(self):
        with open("/dev/full", "w", encoding="utf-8") as full:
            done = subprocess.run([PROGRAM, CAMPUS, "-c", "info"], stdout=full, stderr=subprocess.PIPE, check=False)
        self.assertEqual(done.returncode, 1)

    def test_an_interrupt_keeps_the_best_solution(self):
        with subprocess.Popen([PROGRAM, TOWNS, "--json", "-c", "info; solve ma stall=1e12; info"],
                              stdout=subprocess.PIPE, text=True, env=self.environment) as process:
            process.stdout.readline()
            process.send_signal(signal.SIGINT)
            (line,) = process.stdout.readlines()
        self.assertEqual(process.returncode, 130)
        self.assertEqual(json.loads(line)["status"], "feasible")


class Typing(PseudoTerminal):
    def test_ctrl_c_forgets_a_count_and_the_place_in_the_history(self):
        self.start("--plain")
        self.wait_for("netaug> ")
        for keys, shown in (("#one\n", "netaug> "), ("#two\n", "netaug> "), ("\x10\x10", "one"), ("\x03", "netaug> "),
                            ("\x10", "#two"), ("\0333", "arg: 3"), ("\x03", "netaug> ")):
            self.send(keys)
            self.wait_for(shown)

    def test_a_press_and_its_release_that_arrive_together_are_a_click(self):
        self.start(CAMPUS)
        self.wait_for("Admin")
        self.send("\033[<0;15;4M\033[<0;15;4m")
        self.wait_for("1 edge")
