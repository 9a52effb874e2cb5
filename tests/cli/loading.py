"""The native format, edge lists and TSPLIB, and the rules that make an instance of a file."""
import itertools
import json
import math
import resource

from harness import CAMPUS, CASES, EUROPE, Case, table

MATRIX = [[0, 3, 9, 4], [3, 0, 5, 8], [9, 5, 0, 7], [4, 8, 7, 0]]


def tsplib(kind, body, more=""):
    return f"NAME: t\nTYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: {kind}\n{more}{body}\nEOF\n"


class Rules(Case):
    def counts(self, text, options=""):
        self.write("g", text)
        result = self.last(None, f"load g {options}")
        return result["nodes"], result["edges"], result["candidates"]

    def costs(self, text, commands="solve"):
        return sorted(link[2] for link in self.last(self.write("g", text), commands)["links"])

    def test_the_shared_cases(self):
        known = self.last(None, "help solve")["text"] + self.last(None, "help")["text"]
        for row in table(CASES / "expected.tsv"):
            # A row is a test as soon as its command and algorithm exist.
            if all(f"\n  {word} " in known for word in ("paths", "kt") if word in row["commands"].split()):
                with self.subTest(row):
                    result = self.last(CASES / row["file"], row["commands"], status=(0, 3))
                    self.assertEqual(result[row["field"]], json.loads(row["value"]))

    def test_what_exists_and_what_may_be_built(self):
        self.assertEqual(self.counts("edge a b\nedge b c\ncandidate a c\ncandidate a b"), (3, 2, 2))
        self.assertEqual(self.counts("edge a b\nedge b c\nedge c d"), (4, 3, 3))
        self.assertEqual(self.counts("node a 0 0\nnode b 1 0\nnode c 0 2\nnode d 5 5"), (4, 3, 3))
        self.assertEqual(self.counts("candidate a b 1\ncandidate b c 2\ncandidate a c 3"), (3, 2, 1))
        self.assertEqual(self.costs("a b 1\nb c 2\na c 3", "load g existing=mst; solve"), [3])

    def test_missing_numbers(self):
        path = "edge a b\nedge b c\n"
        self.assertEqual(self.costs(path), [1])
        self.assertEqual(self.costs(path + "candidate a c"), [1])
        self.assertEqual(self.costs(path + "node a 0 0\nnode b 9 9\nnode c 3 4"), [5])
        equator = "coordinates geographic\nnode a 179.5 0\nnode b 0 0\nnode c -179.5 0"
        self.assertAlmostEqual(self.costs(path + equator)[0], 111.1949, places=4)

    def test_loops_parallels_and_directions(self):
        self.assertEqual(self.counts("a a\na b\nb a")[1], 1)
        self.assertEqual(self.counts("a b\na b\nb a")[1], 2)
        self.assertEqual(self.counts("edge a b\nedge b a")[1], 2)
        self.assertEqual(self.counts("edge a b\nedge b a", "parallel=merge")[1], 1)
        self.assertEqual(self.counts("directed\nedge a b\nedge b a")[1], 1)
        self.assertEqual(self.counts("x y\na b\nb c", "component=largest"), (3, 2, 1))

    def test_candidates_option(self):
        line = "".join(f"node {i} {i} 0\n" for i in range(6))
        self.assertEqual(self.counts(line, "candidates=nearest:2"), (6, 5, 2))
        self.write("offers", "0 5 7\n1 4 2\n")
        self.assertEqual(self.costs(line, "load g candidates=offers; solve"), [7])
        self.assertEqual(self.last(None, f"load {CAMPUS} candidates=all")["candidates"], 64)
        self.refusal(None, f"load {CAMPUS} candidates=offers", "node '0'")
        self.refusal(None, "load offers candidates=nearest:2", "needs coordinates")

    def test_a_node_without_coordinates_is_placed_and_named(self):
        graph = self.write("g", "node a 0 0\nnode c 6 0\nnode d 3 4\nedge a b\nedge b c\nedge c d")
        self.assertIn("no coordinates for b", self.call(graph, "-c", "info").stderr)
        self.assertIn("d–b (4)", self.last(graph, "why b d")["text"])

    def test_tsplib_rounding(self):
        points = "NODE_COORD_SECTION\n1 0 0\n2 10 3\n3 20 9\n4 30.2 10"
        for kind, cost in [("EUC_2D", 32), ("CEIL_2D", 32), ("ATT", 11), ("GEO", 3539)]:
            self.assertEqual(self.costs(tsplib(kind, points)), [cost], kind)

    def test_every_matrix_layout(self):
        halves = {"UPPER": lambda i, j: i < j, "LOWER": lambda i, j: i > j}
        layouts = {"FULL_MATRIX": sum(MATRIX, [])}
        for half, diagonal, way in itertools.product(halves, ("", "_DIAG"), ("ROW", "COL")):
            cells = [(i, j) if way == "ROW" else (j, i) for i in range(4) for j in range(4)]
            layouts[f"{half}{diagonal}_{way}"] = [
                MATRIX[i][j] for i, j in cells if halves[half](i, j) or (diagonal and i == j)]
        for name, numbers in layouts.items():
            text = tsplib("EXPLICIT", "EDGE_WEIGHT_SECTION\n" + " ".join(map(str, numbers)),
                          f"EDGE_WEIGHT_FORMAT: {name}\n")
            self.assertEqual(self.last(self.write("g", text), "solve")["links"], [["3", "4", 7]], name)

    def test_bad_files_name_the_line_and_the_cause(self):
        for content, *parts in [
            ("", "empty"), ("# nothing\n", "no nodes"), (b"\x89PNG\0\0\0\rIHDR" * 9, "not a text file"),
            ("edge a b\ncandidate a c -3", "g:2:", "cost -3 is negative"),
            ("edge a b\n\ncandidate a c ten", "g:3:", "'ten' is not a number"),
            ("edge a b\ncandidate a c nan", "g:2:", "not a number"),
            ("egde a b\nedge b c", "g:1:", "did you mean 'edge'"), ("edge a", "g:1:", "too few"),
            ('edge a "b', "g:1:", "not closed"), ("a b\nb c -1", "g:2:", "negative"),
            ("node a 1\n", "g:1:", "one coordinate"), ("node a 1 2\nnode a 2 2", "g:2:", "other coordinates"),
            ("coordinates geographic\nnode a 10 95", "g:2:", "not on the globe"),
            ("format netaug 99\nedge a b", "g:1:", "newer"),
            (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 1 1"), "g:8:", "2 of 4"),
            (tsplib("EUC_2D", "").replace(": 4", ": 4000000000"), "g:3:", "limit"),
            (tsplib("XRAY1", ""), "g:4:", "XRAY1"),
        ]:
            with self.subTest(content):
                self.refusal(self.write("g", content), "info", *parts)

    def test_a_path_of_a_million_nodes(self):
        graph = self.write("path", "".join(f"{i} {i + 1}\n" for i in range(999999)))
        info = self.last(graph, "info")
        self.assertEqual((info["cut_points"], info["bridges"], info["blocks"]), (999998, 999999, 999999))


class Saving(Case):
    def test_a_saved_file_reopens_exactly(self):
        matrix = self.write("m", tsplib("EXPLICIT", "EDGE_WEIGHT_SECTION\n3 9 4 5 8 7", "EDGE_WEIGHT_FORMAT: UPPER_ROW\n"))
        odd = self.write("odd", 'directed\nedge "a b" "\\"" 0.1\nedge "\\"" "a b"\nedge "\\"" "#"\nsink "#"\n'
                                'source "a b" 2\nfacility "#" 3 4\npipe thin 1 2\n')
        for graph in (CAMPUS, EUROPE, matrix, odd):
            info, solved, _ = self.results(graph, "info; solve; save one.txt")
            again, verified, _ = self.results("one.txt", "info; verify; save two.txt")
            self.assertEqual((again, verified["valid"], verified["cost"]), (info, True, solved["cost"]))
            self.assertEqual((self.folder / "one.txt").read_text(), (self.folder / "two.txt").read_text())

    def test_the_file_of_format_1_opens_whole(self):
        info, runs, verified = self.results(CASES / "saved/small.txt", "info; runs; verify")
        self.assertEqual((info["nodes"], info["edges"], info["candidates"]), (4, 3, 3))
        self.assertEqual((runs["runs"][0]["status"], verified["valid"], verified["cost"]), ("optimal", True, 9))

    def test_the_files_saved_by_version_1_open_whole(self):
        for name, counts, cost in (("geographic", (34, 37, 524), 3727.225485), ("matrix", (4, 3, 3), 9), ("directed", (4, 4, 1), 3)):
            info, runs, verified = self.results(CASES / f"saved/{name}.txt", "info; runs; verify")
            self.assertEqual((info["nodes"], info["edges"], info["candidates"]), counts)
            self.assertEqual((runs["runs"][0]["status"], round(verified["cost"], 6)), ("optimal", cost))
        self.assertEqual(self.last(CASES / "saved/directed.txt", "paths a c")["cost"], 9.5)
        for name, objective in (("curves", 1376.4), ("direct", 191), ("pipes", 633), ("trunks", 761.7), ("small", 22)):
            self.assertAlmostEqual(self.last(CASES / f"saved/{name}.txt", "design")["objective"], objective)

    def test_an_edited_file_is_not_taken_as_proven(self):
        text = (CASES / "saved/small.txt").read_text()
        runs = self.last(self.write("g", text + "candidate a d 0\n"), "runs")
        self.assertEqual(runs["runs"][0]["status"], "feasible")

    def test_verify_finds_what_is_wrong_with_a_saved_solution(self):
        self.call(CAMPUS, "-c", "solve; save good.txt")
        text = (self.folder / "good.txt").read_text()
        self.assertTrue(self.last(CAMPUS, "verify good.txt")["valid"])
        self.write("cheap.txt", text.replace("chosen Tower Farm 14", "chosen Tower Farm 1"))
        self.assertIn("no candidate at that cost", self.last(CAMPUS, "verify cheap.txt", status=3)["fault"])
        self.write("short.txt", text.replace("chosen Tower Farm", "# "))
        self.assertEqual(self.last(None, "verify short.txt", status=3)["uncovered"], ["Lab", "Clinic"])

    def test_a_failed_save_leaves_the_old_file(self):
        self.write("old.txt", "precious")
        self.refusal(CAMPUS, "save absent/new.txt", "No such file")
        self.call(CAMPUS, "-c", "save old.txt", status=1,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertEqual([path.name for path in self.folder.iterdir()], ["old.txt"])
        self.assertEqual((self.folder / "old.txt").read_text(), "precious")


class Offers(Case):
    def test_an_unknown_node_is_reported_with_its_line(self):
        for name, text in (("e.txt", "# quotes\nArts Gym 3\nArts Moon 2\n"), ("t.csv", "from,to,cost\nArts,Gym,3\nArts,Moon,2\n"),
                           ("n.txt", "candidate Arts Gym 3\n\ncandidate Arts Moon 2\n")):
            self.write(name, text)
            self.refusal(None, f'load "{CAMPUS}" candidates={name}', f"{name}:3: ", "'Moon'")


class Amending(Case):
    def test_a_table_of_some_nodes_keeps_the_coordinates_of_the_others(self):
        self.write("net.txt", "coordinates geographic\nnode a 0 0\nnode b 1 0\nedge a b\nedge b c\n")
        for table in ("id,latitude,longitude\nc,0,2\n", "id,x,y\nc,2,0\n"):
            self.write("c.csv", table)
            done = self.call("--json", "-c", "load net.txt nodes=c.csv; solve")
            self.assertEqual(done.stderr, "")
            self.assertAlmostEqual(json.loads(done.stdout.splitlines()[-1])["cost"], 2 * 6371 * math.pi / 180)
        self.write("far.csv", "id,x,y\nc,2000,0\n")
        self.refusal(None, "load net.txt nodes=far.csv", "far.csv", "not degrees")

    def test_degrees_do_not_mix_with_a_drawing(self):
        self.write("net.txt", "node a 0 0\nnode b 500 0\nedge a b\nedge b c\n")
        self.write("c.csv", "id,latitude,longitude\nc,0,2\n")
        self.assertIn("own coordinates are not used", self.call("-c", "load net.txt nodes=c.csv").stderr)
