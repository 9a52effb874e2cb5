"""design and adopt, as a script sees them."""
import re

import networkx

from harness import CAMPUS, SAMPLES, Case

DESIGN = SAMPLES / "design"
LINE = "sink t\nsource a 2\nsource b\ncandidate t a 5 1\ncandidate a b 1 1\ncandidate t b 4 1\n"


class Design(Case):
    def test_the_objective_follows_from_the_links_returned(self):
        file = DESIGN / "cost-distance.txt"
        lines = [line.split() for line in file.read_text().splitlines()]
        weights = {words[1]: float(words[2]) for words in lines if words[:1] == ["source"]}
        offered = {(frozenset(words[1:3]), *map(float, words[3:5])) for words in lines if words[:1] == ["candidate"]}
        for design in self.results(file, "design; design mmp; design exact"):
            tree = networkx.Graph()
            for (u, v, cost), route in zip(design["links"], design["routes"]):
                self.assertIn((frozenset((u, v)), cost, route["length"]), offered)
                tree.add_edge(u, v, weight=route["length"])
            far = networkx.shortest_path_length(tree, "Port", weight="weight")
            self.assertTrue(networkx.is_tree(tree))
            self.assertEqual(design["cost"], sum(cost for *_, cost in design["links"]))
            self.assertEqual(design["distance"], sum(weight * far[node] for node, weight in weights.items()))
            self.assertEqual(design["objective"], design["cost"] + design["distance"])

    def test_every_sample_is_solved_and_reopens(self):
        for file in sorted(DESIGN.iterdir()):
            with self.subTest(file.name):
                found, _, _, again = self.results(file, "design; save copy.txt; load copy.txt; design")
                self.assertEqual(found["objective"], again["objective"])
                self.assertLessEqual(found["bound"], found["objective"])

    def test_steiner_and_facility_files(self):
        warehouses = self.last(DESIGN / "warehouses.orlib", "design exact")
        # The first and the last depot: 40 + 70, and 8 + 18 + 35 + 6 + 14 for the customers.
        self.assertEqual((warehouses["status"], warehouses["objective"]), ("optimal", 191))
        self.assertEqual(len(warehouses["facilities"]), 2)
        grid = self.last(DESIGN / "grid.stp", "design exact")
        self.assertEqual((grid["problem"], grid["distance"]), ("Steiner tree", 0))

    def test_a_budget_trades_cost_for_distance(self):
        self.write("line.txt", LINE)
        loose, tight, curve = self.results("line.txt", "design budget=9; design budget=3; design tradeoff")
        self.assertEqual([(design["cost"], design["distance"]) for design in (loose, tight)], [(5, 5), (9, 3)])
        self.assertEqual([(point["cost"], point["distance"]) for point in curve["curve"]], [(9, 3), (6, 4), (5, 5)])
        self.assertEqual(self.last("line.txt", "design budget=2", status=3)["status"], "infeasible")

    def test_a_printed_distance_serves_as_a_budget(self):
        for length in "1.0004", "0.00123449", "2":
            file = self.write("one.txt", f"sink t\nsource a\ncandidate t a 5 {length}\n")
            table = self.call(file, "-c", "design tradeoff").stdout
            budget = re.search(r"^ +(\S+) +5$", table, re.MULTILINE)[1]
            self.assertEqual(self.last(file, f"design budget={budget}")["cost"], 5)
            self.assertAlmostEqual(float(budget) / float(length), 1, places=2)

    def test_the_curve_starts_with_the_cheapest_of_the_shortest_designs(self):
        # Each source is 2 from the sink, directly or by the hub. The hub's first link is cheap, and its last dear.
        links = [f"candidate {source} {rest}" for source in "ab" for rest in ("t 5 2", "h 1 1.5", "t 2 3", "t 1 50")]
        file = self.write("tie.txt", "\n".join(["sink t", "source a", "source b", "candidate h t 20 0.5", *links]))
        self.assertEqual(self.last(file, "design tradeoff price=0 points=2")["curve"][0], {"distance": 4, "cost": 10})

    def test_pairs_that_the_file_lacks_are_pointed_out(self):
        file = self.write("roads.txt", "a b 50\nb c 50\n")
        task = "add sink a; add source c; design"
        self.assertIn("existing=mst", self.last(file, task)["notes"][0])
        listed = self.last(file, "load roads.txt existing=mst;" + task)
        self.assertEqual((listed["objective"], listed["notes"]), (200, []))

    def test_the_shortest_design_pays_the_least_line_of_a_curve(self):
        least = self.last(DESIGN / "concave.txt", "design budget=3", status=3)
        self.assertEqual(least["status"], "infeasible")
        self.write("curve.txt", "sink t\nsource a 10\ncandidate t a 0 1\ncurve road 2 4 10 8\n")
        self.assertEqual(self.last("curve.txt", "design budget=3", status=3)["cost"], 8)

    def test_adopt_leads_on_to_solve_and_paths(self):
        self.write("line.txt", LINE)
        design, info, run, pair = self.results("line.txt", "design; adopt; solve; paths t b")
        self.assertEqual((design["objective"], info["edges"], info["candidates"]), (10, 2, 1))
        self.assertEqual((run["cost"], pair["cost"]), (5, 3))

    def test_sites_can_be_set_at_the_prompt(self):
        design = self.last(CAMPUS, "add sink Core; add source Gym 3; design")
        self.assertEqual((design["status"], design["cost"]), ("optimal", 0))
        self.assertGreater(design["distance"], 0)

    def test_figures(self):
        views = self.results(DESIGN / "tradeoff.txt", "design tradeoff; export a.svg view=design;"
                             "export b.pdf view=rounds; export c.png view=tradeoff")[1:]
        self.assertEqual([view["view"] for view in views], ["design", "rounds", "tradeoff"])
        self.assertIn("Port", (self.folder / "a.svg").read_text())

    def test_the_figure_names_pipes_and_weights(self):
        design, _ = self.results(DESIGN / "offers.txt", "design; export a.svg view=design")
        figure = (self.folder / "a.svg").read_text()
        self.assertIn("source, with its weight", figure)
        for pipe in "fibre", "copper", "radio":
            self.assertEqual(figure.count(pipe), sum(pipe in route["pipes"] for route in design["routes"]))

    def test_options_of_another_method_are_refused(self):
        self.refusal(DESIGN / "steiner.txt", "design mmp runs=3", "one run")
        self.refusal(DESIGN / "steiner.txt", "design points=3", "tradeoff")

    def test_faults_are_named(self):
        self.refusal(CAMPUS, "add source Gym; design", "sink")
        self.refusal(self.write("apart.txt", LINE + "source far\ncandidate far away 1\n"), "design", "far")
        self.refusal(self.write("minus.txt", LINE + "source c -2\n"), "design", "minus.txt:7", "weight")
        self.refusal(CAMPUS, "adopt", "design")
