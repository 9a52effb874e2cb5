"""What `solve` proves, against a gap that is asked for and against other solvers."""
import re
import shutil
import subprocess

from harness import CAMPUS, CASES, EUROPE, TOWNS, Case


class Gaps(Case):
    def test_a_gap_ends_the_proof_early_with_a_true_bound(self):
        optimum = self.last(TOWNS, "solve")
        for word, gap in (("1%", 1), ("1", 1), ("20%", 20)):
            run = self.last(TOWNS, f"solve gap={word}")
            self.assertLessEqual(run["gap_percent"], gap)
            self.assertAlmostEqual(run["gap_percent"], 100 * (run["cost"] / run["bound"] - 1))
            self.assertTrue(run["bound"] <= optimum["cost"] <= run["cost"])
            self.assertEqual(run["status"], "feasible")
            self.assertLess(run["evaluations"], optimum["evaluations"])

    def test_a_bad_gap_is_refused(self):
        for word in ("%", "-1%", "1%%", "some"):
            self.refusal(CAMPUS, f"solve gap={word}", "gap must be a number")

    def test_an_option_of_another_algorithm_names_those_that_have_it(self):
        self.refusal(CAMPUS, "solve population=5", "exact has no option 'population'", "ma, els, lk, hga, bga")


class Programs(Case):
    def optimum_by_glpsol(self):
        subprocess.run(["glpsol", "--lp", "model.lp", "-w", "model.sol"], cwd=self.folder, check=True, capture_output=True)
        text = (self.folder / "model.sol").read_text()
        names = dict(re.findall(r"^\\ x(\d+): (.*)$", (self.folder / "model.lp").read_text(), re.M))
        links = [names[column] for column in re.findall(r"^j (\d+) 1$", text, re.M) if column in names]
        return float(re.search(r"^s mip \d+ \d+ o (\S+)$", text, re.M)[1]), links

    def optimum_by_cbc(self):
        subprocess.run(["cbc", "model.lp", "solve", "solu", "model.sol"], cwd=self.folder, check=True, capture_output=True)
        return float(re.match(r"Optimal - objective value (\S+)", (self.folder / "model.sol").read_text())[1])

    def test_other_solvers_find_the_same_optimum(self):
        safe = self.write("safe.txt", "a b\nb c\nc a")
        for file, edits in ((CAMPUS, ""), (CAMPUS, "force Dorm Core; forbid Arts Pool;"), (EUROPE, ""),
                            (CASES / "hub-of-four.txt", ""), (CASES / "star.txt", ""), (safe, ""),
                            (None, "generate star nodes=8;")):
            for problem in ("vertex", "edge"):
                with self.subTest(file=file, edits=edits, problem=problem):
                    *_, saved, run = self.results(file, f"{edits} problem {problem}; save model.lp; solve")
                    self.assertEqual(saved["file"], "model.lp")
                    self.assertAlmostEqual(self.optimum_by_glpsol()[0], run["cost"], 5)
                    if shutil.which("cbc"):
                        self.assertAlmostEqual(self.optimum_by_cbc(), run["cost"], 5)

    def test_the_comments_name_the_links(self):
        self.call(CAMPUS, "-c", "save model.lp")
        self.assertCountEqual(self.optimum_by_glpsol()[1], ["Admin–Gate", "Arts–Pool", "Dorm–Clinic", "Tower–Farm"])

    def test_a_program_that_cannot_protect_everything_says_so(self):
        self.assertIn("no choice of candidates is enough", self.call(CASES / "out-of-reach.txt", "-c", "save model.lp").stderr)
        self.assertEqual(self.optimum_by_glpsol()[0], 2)

    def test_the_program_is_not_taken_for_a_network(self):
        self.refusal(CAMPUS, "save model.lp; load model.lp", "model.lp", "only written")
