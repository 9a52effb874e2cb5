"""paths on road networks, against LEMON's answers."""
from collections import defaultdict

from harness import DATA, Case, table


class PathsReference(Case):
    def test_every_method_gives_the_reference(self):
        rows = table(DATA / "reference/paths.tsv")
        self.assertTrue(rows)
        for row in rows:
            commands = [f'paths {row["source"]} disjoint={row["disjoint"]} method={method} show=summary'
                        for method in ("tarjan", "auxiliary", "suurballe")]
            for result in self.results(DATA / "data" / row["file"], ";".join(commands)):
                with self.subTest(row, method=result["method"]):
                    self.assertEqual((result["sinks"], result["total"]), (int(row["sinks"]), int(row["total"])))

    def test_the_paths_are_real_and_disjoint(self):
        file, lengths = DATA / "data/formats/rome99.gr", defaultdict(list)
        for words in map(str.split, file.read_text().splitlines()):
            if words[:1] == ["a"]:
                lengths[words[1], words[2]].append(int(words[3]))
        pairs = self.last(file, "paths 1500 disjoint=vertex show=paths")["pairs"]
        self.assertEqual(len(pairs), 2611)
        for pair in pairs:
            first, second = pair["paths"]
            steps = [step for path in pair["paths"] for step in zip(path, path[1:])]
            cost = sum(sum(sorted(lengths[step])[:1 + (first == second)]) for step in set(steps))
            self.assertTrue(all(lengths[step] for step in steps))
            self.assertEqual((set(first) & set(second), cost), ({"1500", pair["to"]}, pair["cost"]))

    def test_the_methods_for_all_sinks_agree_on_bremen(self):
        for disjoint in ("edge", "vertex"):
            single_pass, auxiliary = self.results(
                DATA / "data/formats/bremen_dist.gr",
                f"paths 1 disjoint={disjoint}; paths 1 disjoint={disjoint} method=auxiliary")
            self.assertGreater(single_pass["sinks"], 10000)
            self.assertEqual(single_pass["pairs"], auxiliary["pairs"])
