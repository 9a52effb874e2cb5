"""The approximations and `experiment` against optima that another solver proved."""
from harness import DATA, Case, table


class Approximations(Case):
    def test_within_twice_the_reference_optimum(self):
        rows = [row for row in table(DATA / "reference/tsplib.tsv")
                if row["optimum"] and int(row["nodes"]) <= 440 and int(row["candidates"]) < 30000]
        self.assertGreater(len(rows), 8)
        for row in rows:
            instance = f'{DATA}/data/tsplib/{row["instance"]}.tsp candidates={row["candidate_rule"]}'
            result = self.last(None, f'experiment "{instance}" problem={row["problem"]} '
                                     "algorithms=fj,kt,drop roots=one seeds=2")
            with self.subTest(instance, problem=row["problem"]):
                self.assertEqual(result["instances"][0]["best"], float(row["optimum"]))
                self.assertLessEqual(max(line["worst_gap"] for line in result["results"]), 100)
