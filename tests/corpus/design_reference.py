"""design against the optima of the Cost-Distance, SteinLib and OR-Library files."""
from statistics import mean

from harness import DATA, Case, table


def rows(folder):
    return [row for row in table(DATA / "reference/design.tsv") if row["file"].startswith(folder)]


class DesignReference(Case):
    def check_set(self, folder):
        gaps = []
        for row in rows(folder):
            design, optimum = self.last(DATA / "data" / row["file"], "design"), float(row["optimum"])
            gaps.append(100 * (design["objective"] / optimum - 1))
            self.assertLessEqual(design["bound"], optimum * (1 + 1e-8), row)
            self.assertTrue(-1e-6 < gaps[-1] <= 4, (row, gaps[-1]))
        self.assertLessEqual(mean(gaps), 1)

    def test_two_metrics(self):
        self.check_set("cost-distance")

    def test_steiner_trees(self):
        self.check_set("steinlib")

    def test_facility_location(self):
        self.check_set("orlib")

    def test_exact_proves_the_two_metric_files_up_to_50_nodes(self):
        for row in rows("cost-distance"):
            if self.last(DATA / "data" / row["file"], "info")["nodes"] <= 50:
                design = self.last(DATA / "data" / row["file"], "design exact")
                self.assertEqual((design["status"], design["objective"]), ("optimal", float(row["optimum"])))
