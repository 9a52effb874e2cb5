"""The commands on the samples, against NetworkX and answers worked out on paper."""
import networkx as nx

from harness import CAMPUS, CASES, EUROPE, TOWNS, Case


def graph_of(path, added=()):
    lines = [line.split() for line in path.read_text().splitlines()]
    return nx.Graph([words[1:3] for words in lines if words[:1] == ["edge"]] + [link[:2] for link in added])


class Inspecting(Case):
    def test_weak_points_are_those_of_networkx(self):
        cuts, bridges, blocks = self.results(EUROPE, "cuts; bridges; blocks")
        graph = graph_of(EUROPE)
        self.assertCountEqual(cuts["nodes"], nx.articulation_points(graph))
        self.assertCountEqual([set(link[:2]) for link in bridges["links"]], map(set, nx.bridges(graph)))
        self.assertCountEqual(map(set, blocks["blocks"]), nx.biconnected_components(graph))
        self.assertEqual(cuts["cut_off"], sorted(cuts["cut_off"], reverse=True))

    def test_fail_before_and_after(self):
        _, node, link = self.results(CAMPUS, "solve; fail Core; fail Gym Pool")
        self.assertEqual([(r["before"], r["after"]) for r in (node, link)], [(4, 1), (2, 1)])

    def test_why(self):
        fates = self.results(CAMPUS, "why Dorm Core; why Farm Tower; why Arts Pool; why Core Gym; why Pool Tower")
        self.assertEqual([r["fate"] for r in fates], ["dropped", "fixed", "open", "existing", "absent"])
        self.assertIn("Dorm–Clinic (13) covers all", fates[0]["text"])


class Stepping(Case):
    def test_back_retraces_every_step(self):
        for problem in ("vertex", "edge"):
            count = self.last(CAMPUS, f"problem {problem}; reduce")["steps"]
            _, *states = self.results(CAMPUS, f"problem {problem}; reset" + "; step" * count + "; back" * count)
            for state in states:
                del state["command"]
            self.assertEqual(states, states[::-1])
            self.assertEqual([state["done"] for state in states].count(True), 1)
            said = " ".join(state.get("decision", "") for state in states)
            for kind in ("one node of the tree", "both its ends", "same two", "covers all", "is fixed", "a cycle"):
                self.assertIn(kind, said)

    def test_stages(self):
        stages = self.results(CAMPUS, "step stage; step stage; step stage; step stage; back stage")
        self.assertEqual([(s["stage"], s["candidates"], s["fixed"], s["tree_nodes"]) for s in stages], [
            ("shrink", 14, 0, 15), ("eliminate", 12, 0, 15), ("fix", 11, 1, 15), ("shrink", 9, 1, 11), ("fix", 11, 1, 15)])


class Solving(Case):
    def test_solutions_satisfy_networkx(self):
        vertex, edge = self.results(EUROPE, "solve ma stall=500; solve els stall=500")
        self.assertTrue(nx.is_biconnected(graph_of(EUROPE, vertex["links"])))
        self.assertFalse(nx.has_bridges(graph_of(EUROPE, edge["links"])))
        self.assertAlmostEqual(edge["cost"], sum(link[2] for link in edge["links"]))
        self.assertEqual(edge["problem"], "edge")
        self.assertIn("Switched to the edge problem", edge["notes"][0])

    def test_a_seed_fixes_the_run(self):
        runs = self.results(TOWNS, ";".join(f"solve ma population=30 evaluations=400 seed={s}" for s in (1, 2, 1)))
        self.assertEqual(runs[0]["links"], runs[2]["links"])
        self.assertNotEqual(runs[0]["links"], runs[1]["links"])
        self.assertEqual(runs[0]["evaluations"], 400)

    def test_a_time_limit_ends_a_run(self):
        self.assertEqual(self.last(TOWNS, "solve ma stall=1e12 time=0.2")["status"], "feasible")

    def test_what_cannot_be_covered_is_listed(self):
        vertex, _, edge = self.results(CASES / "out-of-reach.txt", "solve; problem edge; solve", status=3)
        self.assertEqual((vertex["uncovered"], edge["uncovered"]), (["c"], [["c", "d", 1]]))

    def test_a_safe_network(self):
        self.assertIn("Nothing to add", self.call(self.write("g", "a b\nb c\nc a"), "-c", "solve").stdout)

    def test_an_edge_solution_need_not_solve_the_vertex_problem(self):
        self.assertFalse(self.last(CASES / "hub-of-four.txt", "solve els; problem vertex; verify", status=3)["valid"])

    def test_runs_are_compared(self):
        *_, table, difference, _, verified = self.results(CAMPUS, "solve ma; solve els; runs; runs 1 2; use 1; verify")
        self.assertEqual([run["cost"] for run in table["runs"]], [46, 40])
        self.assertEqual([link[:2] for link in difference["both"]], [["Admin", "Gate"], ["Tower", "Farm"]])
        self.assertEqual((verified["problem"], verified["cost"]), ("vertex", 46))


class Editing(Case):
    def test_a_network_from_nothing(self):
        *_, info, solved = self.results(None, "add edge a b; add b c; add edge c d; add candidate a d 7; info; solve")
        self.assertEqual((info["nodes"], info["cut_points"], solved["links"]), (4, 2, [["a", "d", 7]]))

    def test_undo_and_redo(self):
        states = self.results(CAMPUS, "info; remove Core; add edge Pool Dorm; undo; undo; redo")
        self.assertEqual([(s["nodes"], s["edges"]) for s in states], [(13, 14), (12, 9), (12, 10), (12, 9), (13, 14), (12, 9)])
        self.refusal(CAMPUS, "undo", "no edit")

    def test_an_edit_makes_runs_stale_until_it_is_undone(self):
        results = self.results(CAMPUS, "solve; remove node Library; runs; undo; runs")
        self.assertEqual([results[i]["runs"][0]["stale"] for i in (2, 4)], [True, False])

    def test_force_and_forbid(self):
        for algorithm in ("", "ma"):
            results = self.results(CAMPUS, f"forbid Arts Pool; solve {algorithm}; allow Arts Pool; force Dorm Core; "
                                           f"solve {algorithm}; save g.txt; load g.txt; solve {algorithm}")
            self.assertNotIn(["Arts", "Pool", 10], results[1]["links"])
            self.assertIn(["Dorm", "Core", 16], results[4]["links"])
            self.assertEqual(results[7]["cost"], results[4]["cost"])
        self.assertEqual(self.last(CAMPUS, "forbid Tower Farm; solve", status=3)["uncovered"], ["Clinic"])
        self.refusal(CAMPUS, "force Core Gym", "exists already")
