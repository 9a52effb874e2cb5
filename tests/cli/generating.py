"""generate, and the further algorithms through the commands."""
import networkx

from harness import CAMPUS, CASES, Case


class Generating(Case):
    def saved(self, words):
        self.call("-c", f"generate {words}; save made.txt")
        return (self.folder / "made.txt").read_text()

    def links(self, words, kind):
        rows = [line.split() for line in self.saved(words).splitlines()]
        return [row[1:] for row in rows if row and row[0] == kind]

    def test_named_instances_have_the_papers_sizes(self):
        sizes = {"A3": (40, 29), "B1": (60, 55), "C3": (100, 149), "D5": (100, 398), "M2": (80, 327),
                 "N1": (100, 1104), "R2": (200, 9745), "E1": (200, 19701), "E3": (400, 7621)}
        results = self.results(None, ";".join(f"generate {name} seed=3" for name in sizes))
        self.assertEqual([(r["nodes"], r["candidates"]) for r in results], list(sizes.values()))
        self.assertEqual({(r["nodes"] - r["edges"], r["components"]) for r in results}, {(1, 1)})

    def test_costs_fill_their_range(self):
        for words, costs in [("N1", range(10, 51)), ("random costs=0..3", range(4)),
                             ("M1 candidates=2000", range(10, 1001, 10))]:
            self.assertEqual({float(row[2]) for row in self.links(words, "candidate")}, set(costs))

    def test_a_euclidean_instance_starts_from_its_minimum_spanning_tree(self):
        words = "euclidean nodes=40 candidates=150"
        edges, candidates = self.links(words, "spanning"), self.links(words, "candidate")
        points = {name: complex(float(x), float(y)) for name, x, y in self.links(words, "node")}
        graph = networkx.Graph((u, v, {"weight": abs(points[u] - points[v])})
                               for u, v, *_ in edges + candidates)
        self.assertTrue(networkx.is_biconnected(graph))
        self.assertEqual({frozenset(edge) for edge in networkx.minimum_spanning_tree(graph).edges},
                         {frozenset(row[:2]) for row in edges})

    def test_the_seed_decides(self):
        self.assertEqual(self.saved("B seed=4"), self.saved("B seed=4"))
        self.assertEqual(len({self.saved(words) for words in ("A1", "A2", "A1 seed=2")}), 3)

    def test_shapes(self):
        results = self.results(None, "generate path nodes=9; generate star nodes=9; "
                                     "generate caterpillar nodes=9; generate ring nodes=16")
        self.assertEqual([(r["cut_points"], r["bridges"]) for r in results],
                         [(7, 8), (1, 8), (3, 8), (6, 2)])

    def test_mistakes(self):
        for words, part in [
            ("stra", "did you mean 'star'"), ("ring nodes=5", "at least 12"),
            ("random nodes=5 candidates=7", "only 6 pairs"), ("path candidates=4", "no candidates="),
            ("E1 costs=1..5", "distances"), ("A costs=5..1", "backwards"), ("A costs=5", "1..100"),
            ("A nodes=1e9", "nodes must be"), ("A seed=-1", "seed must be"),
        ]:
            with self.subTest(words):
                self.refusal(None, "generate " + words, part)


class FurtherAlgorithms(Case):
    def test_naming_one_switches_to_its_problem(self):
        results = self.results(CAMPUS, "solve hga stall=5; verify; solve kt; solve lk stall=5; verify")
        self.assertEqual([r.get("problem") for r in results if r["command"] == "solve"],
                         ["edge", "edge", "vertex"])
        self.assertTrue(results[1]["valid"] and results[4]["valid"])

    def test_the_cheaper_of_parallel_arcs_counts(self):
        for algorithm in ("fj", "kt", "drop"):
            result = self.last(CASES / "cheaper-arc.txt", f"problem edge; solve {algorithm} roots=all")
            self.assertEqual(result["cost"], 2)

    def test_bga_starts_from_all_links_where_chance_finds_nothing_feasible(self):
        _, solved, verified = self.results(None, "generate B1; solve bga density=0 stall=3; verify")
        self.assertIn("started from all the links", solved["notes"][0])
        self.assertTrue(verified["valid"])

    def test_fj_does_without_its_table_on_a_large_tree(self):
        _, fj, kt = self.results(None, "generate random nodes=6000; solve fj; solve kt roots=one")
        self.assertIn("arcs of kt", fj["notes"][0])
        self.assertEqual(fj["cost"], kt["cost"])
