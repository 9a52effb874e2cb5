"""experiment: its figures, its results file, its tables and its lists of jobs."""
import csv
import json
import shutil
import signal
import statistics
import subprocess
import time

from harness import CAMPUS, CASES, PROGRAM, SAMPLES, Case

SMALL = 'experiment A3 "M1 seed=2 nodes=40" algorithms=hga,kt,fj stall=3 population=12 seeds=3'
TIMES = ("seconds", "cpu_seconds", "cpu_seconds_to_best")


def timeless(rows):
    return [{key: value for key, value in row.items() if key not in TIMES} for row in rows]


def tables(result):
    return {key: timeless(result[key]) for key in ("instances", "results", "ranking")}


class Experiment(Case):
    def runs(self, *names):
        lines = [line for name in names for line in (self.folder / name).read_text().splitlines()]
        return sorted(timeless(map(json.loads, lines)), key=json.dumps)


class Figures(Experiment):
    def test_the_columns_follow_from_single_solves(self):
        solves = "; ".join(f"solve els stall=3 population=4 seed={seed}" for seed in range(2, 8))
        info, *runs, exact, reduced = self.results(None, f"generate M1; {solves}; solve; reduce")
        result = self.last(None, "experiment M1 algorithms=els stall=3 population=4 seeds=2..7")
        (instance,), (row,) = result["instances"], result["results"]
        gaps = [100 * (run["cost"] / exact["cost"] - 1) for run in runs]
        self.assertGreater(len(set(gaps)), 1)
        self.assertEqual((instance["best"], instance["against"]), (exact["cost"], "optimum"))
        self.assertEqual([instance[key] for key in ("nodes", "candidates", "weak_points")],
                         [info[key] for key in ("nodes", "candidates", "bridges")])
        self.assertEqual((instance["nodes_after"], instance["candidates_after"]),
                         (reduced["tree_nodes"], reduced["candidates"]))
        for key, value in {
            "runs": 6, "gap": statistics.mean(gaps), "deviation": statistics.stdev(gaps),
            "best_gap": min(gaps), "worst_gap": max(gaps), "success": 100 * gaps.count(0) / 6,
            "evaluations_to_best": statistics.mean(run["evaluations_to_best"] for run in runs),
        }.items():
            self.assertAlmostEqual(row[key], value, msg=key)

    def test_lists_multiply_for_the_algorithms_that_have_the_option(self):
        rows = self.last(None, "experiment B1 algorithms=ma,kt,kt seeds=2 stall=5 population=4,6 "
                               "preset=paper,tuned roots=one,all")["results"]
        self.assertEqual([(row["algorithm"], row["runs"]) for row in rows], [
            ("ma population=4 stall=5", 2), ("ma population=6 stall=5", 2),
            ("ma preset=tuned population=4 stall=5", 2), ("ma preset=tuned population=6 stall=5", 2),
            ("kt roots=one", 2), ("kt", 1), ("kt preset=tuned roots=one", 2), ("kt preset=tuned", 1)])

    def test_nothing_is_called_an_optimum_without_a_proof(self):
        command = "experiment N1 algorithms=kt,fj seeds=1 proof=no"
        result = self.last(None, command)
        self.assertEqual({row["against"] for row in result["results"]}, {"best known"})
        self.assertEqual(min(row["gap"] for row in result["results"]), 0)
        self.assertIn("not proven", self.call("-c", command).stdout)

    def test_an_instance_that_cannot_be_protected_is_named(self):
        output = self.call("-c", f'experiment A3 "{CASES / "out-of-reach.txt"}" algorithms=kt').stdout
        self.assertEqual([line.split()[0] for line in output.splitlines() if "cannot be fully protected" in line],
                         ["out-of-reach.txt"])

    def test_the_loaded_network_and_its_runs_stay(self):
        solved, result, _, verified = self.results(
            CAMPUS, "solve; experiment algorithms=kt; experiment A1 algorithms=kt; verify")
        self.assertEqual(result["instances"][0]["instance"], "campus.txt")
        self.assertEqual({result["instances"][0]["best"], verified["cost"]}, {solved["cost"]})

    def test_every_awkward_case_in_one_pattern(self):
        result = self.last(None, f'experiment "{CASES}/*.txt" problem=edge,vertex seeds=1 stall=5')
        self.assertEqual(len(result["results"]), 11 * len(list(CASES.glob("*.txt"))))

    def test_the_scripts_for_the_papers_tables_are_sound(self):
        for script in SAMPLES.glob("*.netaug"):
            lines = [line for line in script.read_text().splitlines() if line.startswith("experiment")]
            self.assertTrue(lines)
            for name in {word.strip('"') for word in " ".join(lines).split() if ".tsp" in word}:
                shutil.copy(CAMPUS, self.folder / name)
            for line in lines:
                if "algorithms=" in line:
                    self.assertGreater(self.last(None, line + " results=runs/ jobs=list")["jobs"], 0)

    def test_mistakes_stop_it_before_any_run(self):
        for words, part in [
            ("", "name some instances"), ("A33", "did you mean"), ("absent.txt", "No such file"),
            ('"A1 sed=1"', "did you mean 'seed'"), ("A1 algorithms=ma,kk", "unknown algorithm 'kk'"),
            ("A1 algorithms=ma problem=edge", "only the vertex"), ("A1 seeds=0", "seeds must be"),
            ("A1 algorithms=kt stall=5", "none of these"), ("A1 population=5,0", "not '0'"),
            ("A1 preset=best", "paper|tuned"), ("A1 A2 seeds=1000000", "split it"),
            ("A1 plot=p.gif", ".png"), ("A1 plot=p.png size=big", "size must be"),
            ("A1 table=t.xls", ".csv"), ("A1 table=no/t.csv", "cannot write"),
            ("A1 results=r.csv table=./r.csv", "destroy"), ("A1 jobs=list", "needs a folder"),
            ("A1 results=no/r.jsonl", "cannot write"), ("results=r.jsonl", "No such file"),
            ("A1 algorithms=none proof=no", "nothing to run"), ("A1 algorithms=unit", "unit on A1"),
        ]:
            with self.subTest(words):
                self.refusal(None, "experiment " + words, part)
        self.refusal(CAMPUS, "experiment results=runs/ jobs=list", "save it")
        self.assertEqual(list(self.folder.iterdir()), [])


class Resuming(Experiment):
    def stop_after_three_runs(self, how):
        """The fourth job would never end."""
        command = "experiment M1 algorithms=fj,ma seeds=2 stall=1e12 threads=1 results=r.jsonl"
        with subprocess.Popen([PROGRAM, "--json", "-c", command], stdout=subprocess.PIPE, text=True,
                              cwd=self.folder, env=self.environment) as process:
            deadline, file = time.monotonic() + 60, self.folder / "r.jsonl"
            while time.monotonic() < deadline and not (file.exists() and file.read_text().count("\n") == 3):
                time.sleep(0.01)
            process.send_signal(how)
            output = process.stdout.read()
        self.assertEqual(len(self.runs("r.jsonl")), 3)
        result = self.last(None, "experiment M1 algorithms=fj seeds=4 results=r.jsonl")
        self.assertEqual((result["resumed"], result["runs"]), (3, 5))
        return process.returncode, output

    def test_a_kill_loses_no_finished_run(self):
        self.assertEqual(self.stop_after_three_runs(signal.SIGKILL), (-signal.SIGKILL, ""))

    def test_an_interrupt_shows_what_is_finished_and_keeps_no_part_of_a_run(self):
        status, output = self.stop_after_three_runs(signal.SIGINT)
        self.assertEqual((status, json.loads(output)["runs"], json.loads(output)["planned"]), (130, 3, 5))

    def test_a_line_cut_at_any_byte_is_left_out_and_run_again(self):
        shutil.copy(CAMPUS, self.folder / "é}.txt")
        command = "experiment é}.txt algorithms=fj seeds=1 threads=1 results=r.jsonl"
        whole = self.last(None, command)
        first, second = (self.folder / "r.jsonl").read_text().splitlines()
        self.write("r.jsonl", "\n".join([first] + [second[:end] for end in range(1, len(second))]))
        again = self.last(None, command)
        self.assertEqual((again["resumed"], len(again["warnings"])), (1, len(second) - 1))
        self.assertEqual(tables(self.last(None, "experiment results=r.jsonl")), tables(whole))

    def test_a_changed_file_or_option_is_another_run(self):
        command = "experiment g.txt algorithms=fj seeds=1 results=r.jsonl"
        for cost, more, resumed in [(5, "", 0), (7, "", 0), (7, "prune=yes", 1), (5, "proof=9", 2)]:
            self.write("g.txt", f"edge a b\nedge b c\ncandidate a c {cost}\n")
            result = self.last(None, f"{command} {more}")
            self.assertEqual((result["resumed"], result["instances"][0]["best"]), (resumed, cost))
        names = [row["instance"] for row in self.last(None, "experiment results=r.jsonl")["instances"]]
        self.assertEqual(len(set(names)), 2)

    def test_runs_under_other_defaults_are_neither_reused_nor_mixed_in(self):
        command = "experiment M1 algorithms=fj seeds=1 results=r.jsonl"
        self.call("-c", command)
        self.write("r.jsonl", (self.folder / "r.jsonl").read_text().replace("prune=no", "prune=yes"))
        self.assertEqual(self.last(None, command)["resumed"], 1)
        rows = self.last(None, "experiment results=r.jsonl")["ranking"]
        self.assertEqual(len({row["algorithm"] for row in rows}), 2)

    def test_a_file_that_an_editor_saved_goes_on(self):
        self.call("-c", "experiment A3 algorithms=fj seeds=1 results=r.jsonl")
        text = (self.folder / "r.jsonl").read_text()
        for encoding in ("utf-8-sig", "utf-16"):
            self.write("r.jsonl", (text + "\n" + text.strip()).replace("\n", "\r\n").encode(encoding))
            self.assertEqual(self.last(None, "experiment A3 algorithms=fj seeds=2 results=r.jsonl")["resumed"], 2)
            self.assertEqual(self.last(None, "experiment results=r.jsonl")["runs"], 3)

    def test_a_damaged_file_is_named_and_left_alone(self):
        command = "experiment A3 algorithms=fj seeds=1 proof=no results=r.jsonl"
        self.call("-c", command)
        line = (self.folder / "r.jsonl").read_text()
        changed = lambda **fields: json.dumps({**json.loads(line), **fields})
        for bad, cause in [
            ("edge a b", "JSON object"), ("[1]", "JSON object"), (line[:40] + line, "JSON object"),
            (changed(cost=None), "no 'cost'"), (changed(cost="5"), "'cost' must be a number"),
            (changed(cost=0), "bound is above"), (changed(problem="both"), "vertex|edge"),
        ]:
            file = self.write("r.jsonl", line + bad)
            self.refusal(None, command + " seeds=2", "r.jsonl:2: ", cause)
            self.assertEqual(file.read_text(), line + bad)


class Tables(Experiment):
    def test_a_name_stays_text(self):
        name = '=a|b*"c",_$%&\\{<d>}.txt'
        shutil.copy(CAMPUS, self.folder / name)
        result = self.last(None, f"experiment {json.dumps(name)} algorithms=kt "
                                 "table=t.csv table=t.md table=t.tex")
        with open(self.folder / "t.csv", newline="", encoding="utf-8") as file:
            (row,) = csv.DictReader(file)
        self.assertEqual(row["instance"], "'" + name)
        self.assertAlmostEqual(float(row["gap"]), result["results"][0]["gap"])
        self.assertEqual(row.keys(), result["results"][0].keys() | result["instances"][0].keys())
        self.assertIn(r'| =a\|b\*"c",\_\$%\&\\{\<d\>}.txt | kt ', (self.folder / "t.md").read_text())
        self.assertIn(r"=a\textbar{}b{*}\textquotedbl{}c\textquotedbl{},\_\$\%\&\textbackslash{}"
                      r"\{\textless{}d\textgreater{}\}.txt & kt ", (self.folder / "t.tex").read_text())

    def test_the_plot_names_each_algorithm_once(self):
        for options, names in [("problem=edge,vertex", ["kt", "fj", "edge problem"]),
                               ("roots=one,all prune=no,yes", ["kt prune=yes, vertex problem"])]:
            self.call("-c", f"experiment M1 algorithms=kt,fj seeds=2 {options} plot=p.pdf plot=p.png")
            words = subprocess.run(["pdftotext", "-raw", self.folder / "p.pdf", "-"], check=True,
                                   capture_output=True, text=True).stdout
            self.assertIn("gap to the optimum", words)
            self.assertEqual([" ".join(words.split()).count(name) for name in names], [1] * len(names))
            self.assertEqual((self.folder / "p.png").read_bytes()[:4], b"\x89PNG")


class Campaigns(Experiment):
    def run_list(self):
        with open(self.folder / "list", encoding="utf-8") as jobs:
            subprocess.run(["parallel", "--will-cite", "--halt", "now,fail=1", "-j2"], stdin=jobs,
                           env={**self.environment, "PARALLEL_HOME": str(self.folder)}, cwd="/", check=True)

    def test_one_core_two_cores_and_gnu_parallel_agree(self):
        one = self.last(None, SMALL + " threads=1 results=one.jsonl")
        two = self.last(None, SMALL + " threads=2 results=two.jsonl")
        self.assertEqual(self.last(None, SMALL + " results=runs/ jobs=list")["jobs"], one["runs"])
        self.run_list()
        merged = self.last(None, SMALL + " results=runs/")
        self.assertEqual(merged["resumed"], one["runs"])
        for other in (two, merged, self.last(None, "experiment results=runs")):
            self.assertEqual(tables(other), tables(one))
        self.assertEqual(self.runs("two.jsonl"), self.runs("one.jsonl"))
        self.assertEqual(self.runs(*self.folder.glob("runs/*")), self.runs("one.jsonl"))

    def test_a_second_list_has_what_is_missing_and_the_advice_for_slurm_runs_it(self):
        self.call("-c", SMALL + " seeds=2 results=runs/")
        advice = self.call("-c", SMALL + " results=runs/ jobs=list").stdout
        self.assertIn("--array=1-4 ", advice)
        for task in "1234":
            subprocess.run(["sh", "-c", "sh -c " + advice.split("--wrap ")[1].splitlines()[0]], check=True,
                           cwd=self.folder, env={**self.environment, "SLURM_ARRAY_TASK_ID": task})
        self.assertEqual(self.last(None, SMALL + " results=runs/ jobs=list")["jobs"], 0)

    def test_a_name_is_no_shell_command(self):
        name = "a b'; touch x; $(touch x) `touch x` {} \"#\n.txt"
        shutil.copy(CAMPUS, self.folder / name)
        command = f'experiment {json.dumps(name + " candidates=nearest:6")} algorithms=kt results="it\'s here/"'
        self.call("-c", command + " jobs=list")
        self.run_list()
        self.assertEqual(self.last(None, command)["resumed"], 2)
        self.assertFalse((self.folder / "x").exists())
