"""paths and its figure, against NetworkX's minimum-cost flow and answers worked out on paper."""
import csv
import random
import resource
import shlex
import unittest
from collections import Counter
from xml.etree import ElementTree

import networkx as nx

from harness import CAMPUS, CASES, SAMPLES, SANITIZED, Case

METHODS = ("suurballe", "auxiliary", "tarjan")
DETOUR = SAMPLES / "paths/detour.txt"


def flow_cost(links, directed, disjoint, source, sink):
    """None if two units cannot flow."""
    graph = nx.MultiDiGraph()
    for node in {end for link in links for end in link[:2]}:
        graph.add_edge((node, "in"), (node, "out"), capacity=1 if disjoint == "vertex" else 2, weight=0)
    for u, v, length in links:
        for tail, head in [(u, v)] if directed else [(u, v), (v, u)]:
            graph.add_edge((tail, "out"), (head, "in"), capacity=1, weight=length)
    nx.set_node_attributes(graph, {(source, "out"): -2, (sink, "in"): 2}, "demand")
    try:
        return nx.network_simplex(graph)[0]
    except nx.NetworkXUnfeasible:
        return None


def ring(count):
    return "".join(f"edge {node} {(node + 1) % count}\n" for node in range(count))


def ladder_back(count):
    """A path with an arc from its end to every node: the auxiliary graph has count² / 2 arcs."""
    return "directed\n" + "".join(f"edge {node} {node + 1}\nedge {count} {node}\n" for node in range(count))


class Answers(Case):
    def check_paths(self, entry, links, directed, disjoint, source):
        key = tuple if directed else frozenset
        used = Counter(key(step) for path in entry["paths"] for step in zip(path, path[1:]))
        lengths = {ends: sorted(link[2] for link in links if key(link[:2]) == ends) for ends in used}
        self.assertTrue(all(len(lengths[ends]) >= times for ends, times in used.items()))
        self.assertEqual(sum(sum(lengths[ends][:times]) for ends, times in used.items()), entry["cost"])
        self.assertEqual([(path[0], path[-1]) for path in entry["paths"]], [(source, entry["to"])] * 2)
        if disjoint == "vertex":
            self.assertFalse(set(entry["paths"][0][1:-1]) & set(entry["paths"][1]))

    def test_random_networks_agree_with_networkx(self):
        for seed in range(12):
            draw, directed, disjoint = random.Random(seed), seed % 2, ("edge", "vertex")[seed // 2 % 2]
            links = [(*map(str, draw.sample(range(9), 2)), draw.randrange(6)) for _ in range(14 + 10 * directed)]
            self.write("g.txt", "directed\n" * directed + "".join("edge %s %s %d\n" % link for link in links))
            source = links[0][0]
            sinks = sorted({end for link in links for end in link[:2]} - {source})
            costs = {sink: flow_cost(links, directed, disjoint, source, sink) for sink in sinks}
            paired = {sink: cost for sink, cost in costs.items() if cost is not None}
            commands = [f"paths {source} {to} disjoint={disjoint} method={method}"
                        for method in METHODS for to in ["show=paths", *sinks]]
            for result in self.results("g.txt", ";".join(commands), status=(0, 3)):
                if "to" in result:
                    self.assertEqual(result["cost"], costs[result["to"]])
                else:
                    self.assertEqual({pair["to"]: pair["cost"] for pair in result["pairs"]}, paired)
                    self.assertEqual((result["sinks"], result["total"]), (len(paired), sum(paired.values())))
                    self.assertCountEqual(result["unprotected"], costs.keys() - paired.keys())
                for entry in result.get("pairs", [result] if result.get("paths") else []):
                    self.check_paths(entry, links, directed, disjoint, source)

    def test_the_shortest_path_may_be_in_no_pair(self):
        for method in METHODS:
            result = self.last(DETOUR, f"paths s t method={method}")
            self.assertEqual((result["status"], result["cost"], result["blocked_by"]), ("optimal", 12, []))
            self.assertCountEqual(result["paths"], [list("sact"), list("sbdt")])
            self.assertEqual(self.last(CASES / "fractional-lengths.txt", f"paths s t method={method}")["cost"], 2.3)

    def test_the_default_methods(self):
        results = self.results(DETOUR, "paths s t; paths s")
        self.assertEqual([(r["method"], r["disjoint"]) for r in results], [("suurballe", "edge"), ("tarjan", "edge")])

    def test_a_link_of_length_zero_is_not_used_both_ways(self):
        self.write("g.txt", "edge s a 0\nedge a b 0\nedge b t 0\nedge s b 0\nedge a t 0\nedge t u 0\n")
        for method in METHODS:
            result, beyond = self.results("g.txt", f"paths s t method={method}; paths s u method={method}", status=3)
            steps = [frozenset(step) for path in result["paths"] for step in zip(path, path[1:])]
            self.assertEqual((result["cost"], len(steps)), (0, len(set(steps))))
            self.assertEqual(beyond["blocked_by"], [["t", "u", 0]])

    def test_parallel_links_are_two_paths(self):
        self.write("g.txt", "edge a b 1\nedge a b 2.5\nedge a b 9\n")
        result = self.last("g.txt", "paths b a disjoint=vertex")
        self.assertEqual((result["paths"], result["lengths"]), ([["b", "a"]] * 2, [1, 2.5]))

    def test_threads_do_not_change_the_answer(self):
        self.write("g.txt", "".join(f"edge {v} {v + 1}\nedge {v} {v * 7 % 300}\n" for v in range(1, 300)))
        one, many = self.results("g.txt", ";".join(f"paths 1 method=auxiliary show=paths threads={n}" for n in (1, 5)))
        self.assertGreater(one["sinks"], 200)
        self.assertEqual((one["pairs"], one["auxiliary_arcs"]), (many["pairs"], many["auxiliary_arcs"]))


class NoPair(Case):
    def test_what_is_in_the_way(self):
        links, nodes, direct = self.results(
            CAMPUS, "paths Arts Farm; paths Arts Farm disjoint=vertex; paths Core East disjoint=vertex", status=3)
        self.assertEqual([link[:2] for link in links["blocked_by"]], [["Core", "East"], ["Clinic", "Farm"]])
        self.assertEqual(nodes["blocked_by"], ["Core", "East", "Clinic"])
        self.assertEqual(direct["blocked_by"], [["Core", "East", 24]])
        self.assertEqual((links["status"], links["cost"], links["paths"]), ("infeasible", None, []))

    def test_no_path_at_all(self):
        result = self.last(DETOUR, "paths t s", status=3)
        self.assertEqual((result["reachable"], result["blocked_by"]), (False, []))
        self.assertIn("No path at all", self.call(DETOUR, "-c", "paths t s", status=3).stdout)

    def test_all_sinks_say_no_only_if_none_has_a_pair(self):
        self.assertEqual(self.last(CAMPUS, "paths Core")["sinks"], 2)
        self.assertEqual(self.last(CAMPUS, "paths Pool", status=3)["pairs"], [])
        self.assertEqual(self.last(self.write("g.txt", "node a 0 0\n"), "paths a", status=3)["sinks"], 0)

    def test_following_the_advice_gives_a_pair(self):
        self.write("two.txt", "edge a b\ncandidate a b 2\n")
        for file, before, question in [(CAMPUS, "", "paths Arts Farm"),
                                       (CAMPUS, "problem edge;", "paths Arts Farm disjoint=vertex"),
                                       ("two.txt", "", "paths a b disjoint=vertex")]:
            advice = self.call(file, "-c", before + question, status=3).stdout.splitlines()[-1].split("'")[1]
            self.assertIn("solve", advice)
            result = self.last(file, f"{before}{advice}; {question}")
            self.assertEqual(result["status"], "optimal")
            self.assertTrue(result["new_links"])

    def test_the_advice_after_solving_in_vain(self):
        said = self.call(CASES / "out-of-reach.txt", "-c", "solve els; paths a d", status=3).stdout
        self.assertIn("No candidate helps", said)

    def test_new_links_count_by_length_and_go_both_ways(self):
        self.write("g.txt", "directed\nedge a b 1\nedge b c 1\ncandidate c a 100 7\n")
        self.assertEqual(self.last("g.txt", "solve; paths a c")["lengths"], [2, 7])

    def test_a_stale_solution_is_used_with_a_warning(self):
        result = self.last(CAMPUS, "solve; remove node Library; paths Arts Farm")
        self.assertEqual(result["status"], "optimal")
        self.assertIn("older than the last edit", result["warnings"][0])


class Refusals(Case):
    def test_bad_questions(self):
        self.refusal(CAMPUS, "paths Librar Lab", "unknown node 'Librar'", "Library")
        self.refusal(CAMPUS, "paths Lab Nowhere", "unknown node 'Nowhere'")
        self.refusal(CAMPUS, "paths Lab Lab", "same node", "Lab")
        self.refusal(CAMPUS, "paths Lab method=fast", "suurballe|auxiliary|tarjan")
        self.refusal(CAMPUS, "paths Lab threads=0", "threads")
        self.refusal(CAMPUS, "paths Lab memory=lots", "memory")
        self.refusal(CAMPUS, "paths Lab csv=no/such/folder.csv", "cannot write", "No such file")

    def test_a_negative_length(self):
        self.refusal(self.write("g.txt", "edge a b 1\nedge b c -2\n"), "paths a c", "g.txt:2", "negative")

    def test_a_negative_length_in_dimacs(self):
        self.refusal(self.write("g.gr", "p sp 2 2\na 1 2 4\na 2 1 -4\n"), "paths 1 2", "g.gr:3", "negative")

    def test_an_auxiliary_graph_over_the_limit(self):
        self.write("g.txt", ladder_back(2000))
        self.refusal("g.txt", "paths 0 method=auxiliary memory=1", "too large", "1 MB", "method=tarjan")
        self.assertEqual(self.last("g.txt", "paths 0 method=auxiliary memory=8", status=3)["auxiliary_arcs"],
                         2000 * 1999 // 2)

    @unittest.skipIf(SANITIZED, "the sanitizers need the address space")
    def test_an_auxiliary_graph_that_the_system_refuses(self):
        self.write("g.txt", ladder_back(16000))
        done = self.call("g.txt", "-c", "paths 0 method=auxiliary threads=1", status=1,
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (400 << 20,) * 2))
        self.assertIn("512 MB of memory cannot be had", done.stderr)

    def test_too_much_output_leaves_the_old_file(self):
        self.write("g.txt", ring(700))
        self.write("pairs.csv", "old")
        self.refusal("g.txt", "paths 0 csv=pairs.csv memory=1", "1 MB", "show=costs")
        self.assertIn("1 MB", self.last("g.txt", "paths 0 show=paths memory=1", status=1)["error"])
        self.assertEqual((self.folder / "pairs.csv").read_text(), "old")


class Listings(Case):
    def rows(self):
        with open(self.folder / "pairs.csv", newline="", encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    def test_the_table_has_what_json_has(self):
        pairs = self.last(CAMPUS, "solve; paths Gym show=paths csv=pairs.csv")["pairs"]
        self.assertEqual(len(pairs), 12)
        self.assertEqual([(row["from"], row["to"], float(row["cost"]), [row["path_1"].split(), row["path_2"].split()])
                          for row in self.rows()], [("Gym", p["to"], p["cost"], p["paths"]) for p in pairs])
        self.last(DETOUR, "paths s t csv=pairs.csv show=costs")
        self.assertEqual(self.rows(), [{"from": "s", "to": "t", "cost": "12"}])

    def test_names_stay_text(self):
        self.write("g.txt", 'edge "=1+1" "a,\\"b\\""\nedge "a,\\"b\\"" "@é \\x1b"\nedge "@é \\x1b" "=1+1"\n')
        self.assertNotIn("\x1b", self.call("g.txt", "-c", 'paths "=1+1" show=paths csv=pairs.csv').stdout)
        rows = self.rows()
        self.assertTrue((self.folder / "pairs.csv").read_text(encoding="utf-8").startswith("\ufefffrom,to,"))
        self.assertEqual([row["to"][:5] for row in rows], ['a,"b"', "'@é \\"])
        self.assertFalse([cell for row in rows for cell in row.values() if cell[0] in "=+-@" or "\x1b" in cell])
        self.assertEqual(shlex.split(rows[0]["path_1"].lstrip("'")), ["=1+1", 'a,"b"'])

    def test_a_long_list_is_cut_unless_it_is_asked_for(self):
        self.write("g.txt", ring(100))
        listed = lambda options: self.call("g.txt", "-c", f"paths 0 {options}").stdout.count(": 100\n")
        self.assertEqual([listed(options) for options in ("", "show=costs", "show=summary")], [20, 99, 0])


class Figures(Case):
    def words(self, file, commands):
        self.call(file, "-c", commands, status=(0, 3))
        root = ElementTree.parse(self.folder / "f.svg")
        return [element.text for element in root.iter() if element.tag.endswith("text")]

    def test_the_stages_are_lettered_panels(self):
        for method, third in zip(METHODS, ("Reversed path", "Auxiliary graph", "Auxiliary tree")):
            said = " ".join(self.words(DETOUR, f"paths s t method={method}; export f.svg view=paths stages=yes"))
            for part in ("(a) Shortest-path tree", f"(c) {third}", "(e) Cancelled edges", "(f) The pair", "= 12"):
                self.assertIn(part, said)

    def test_reduced_costs_are_written_on_the_links(self):
        self.write("g.txt", "directed\nedge s a 10\nedge a t 20\nedge s t 77\nedge x t 55\n")
        words = self.words("g.txt", "paths s t; export f.svg view=paths stages=yes costs=all")
        self.assertEqual([words.count(number) for number in ("77", "47", "55", "inf")], [3, 3, 3, 0])

    def test_the_figure_follows_the_solution(self):
        question = "paths Arts Farm;"
        self.assertIn("in the way", self.words(CAMPUS, question + "export f.svg view=paths"))
        self.assertIn("second path", self.words(CAMPUS, question + "solve; export f.svg view=paths"))

    def test_every_kind_of_answer_has_its_frames(self):
        for question, pages in [("s", 4), ("s method=suurballe", 3), ("t s", 3), ("t s method=auxiliary", 4), ("s b", 4)]:
            result = self.last(DETOUR, f"paths {question}; export f.pdf view=paths frames=yes", status=(0, 3))
            self.assertEqual(result["pages"], pages)

    def test_an_edit_drops_the_answer(self):
        self.refusal(DETOUR, "paths s t; remove node e; export f.svg view=paths", "use 'paths FROM [TO]' first")
