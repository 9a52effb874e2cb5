"""Preprocessing and the solvers against the reference answers on TSPLIB."""
from harness import Case
from tsplib import NINE, load, optimum, reference


class Solving(Case):
    def test_every_reference_row_is_proven(self):
        for row in reference():
            with self.subTest(row):
                large = int(row["nodes"]) > 10000
                info, _, run, check = self.results(
                    None, f"{load(row['instance'], row['candidate_rule'])}; problem {row['problem']};"
                          f"solve gap={1.5 if large else 0}; verify")
                for count in ("nodes", "candidates", "cut_points"):
                    self.assertEqual(info[count], int(row[count]), count)
                self.assertTrue(check["valid"])
                self.assertGreaterEqual(run["cost"], float(row["lp_bound"]))
                self.assertLessEqual(run["gap_percent"], 1.5 if large else 0)
                if row["optimum"]:
                    self.assertEqual((run["status"], run["cost"]), ("optimal", float(row["optimum"])))

    def test_preprocessing_leaves_about_a_quarter_of_the_candidates(self):
        shares = []
        for name, rule in NINE:
            info, reduced = self.results(None, f"{load(name, rule)}; reduce")
            shares.append(reduced["candidates"] / info["candidates"])
        self.assertLess(sum(shares) / len(shares), 0.25, shares)

    def test_the_tuned_preset_comes_close(self):
        for algorithm, problem in (("ma", "vertex"), ("els", "edge")):
            run = self.last(None, f"{load('a280')}; solve {algorithm} preset=tuned")
            self.assertLessEqual(run["cost"], 1.015 * optimum("a280", "all", problem))

    def test_threads_do_not_change_the_result(self):
        one, two = (self.last(None, f"{load('usa13509')}; solve threads={count} gap=0.5") for count in (1, 2))
        self.assertEqual(one["links"], two["links"])
