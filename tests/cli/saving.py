"""What `save` writes for other tools, opened by those tools."""
import csv
import json
import subprocess

import networkx as nx
from harness import CAMPUS, EUROPE
from opening import Opening, links

NAMES = ['say "hi"', "<b>&amp;</b>", "=1+1", "-2", "@x", "'=y", "a,b;c", "back\\", "\\N", "two\nlines", "tab\there",
         "Zürich 東京 😀", "]]> -- ]", "# not a comment", "node", "x" * 20000]
GRAPHS = ("graphml", "gml", "dot", "json")


def chain(names):
    """A native file in which every name is a leaf, so that each is an end of some link to build."""
    def quoted(name):
        return '"' + "".join(f"\\x{ord(c):02x}" if c < " " or c in '"\\' else c for c in name) + '"'
    return "".join(f"edge hub {quoted(name)}\n" for name in names)


class Saving(Opening):
    def saved(self, graph, *extensions, before="solve"):
        return self.results(graph, before + "".join(f"; save out.{extension}" for extension in extensions))[-1 - len(extensions)]

    def networkx(self, extension):
        path = self.folder / f"out.{extension}"
        if extension == "json":
            return nx.node_link_graph(json.loads(path.read_text()))
        return nx.read_gml(path) if extension == "gml" else nx.read_graphml(path)

    def graphviz(self):
        """The graph with the text that Graphviz draws for each node."""
        done = subprocess.run(["neato", "-Tjson", "out.dot"], cwd=self.folder, capture_output=True, check=True)
        drawing = json.loads(done.stdout, strict=False)
        names = ["\n".join(step["text"] for step in node["_ldraw_"] if "text" in step) for node in drawing["objects"]]
        return nx.MultiGraph((names[edge["tail"]], names[edge["head"]], {"cost": float(edge["cost"]), "added": edge["added"] == "true"})
                             for edge in drawing["edges"])

    def check(self, graph, solved):
        self.assertEqual(links(*((u, v, data["cost"]) for u, v, data in graph.edges(data=True) if data["added"])), links(*solved["links"]))
        self.assertTrue(nx.is_biconnected(nx.Graph(graph)))

    def test_other_tools_see_a_safe_network_with_the_added_links_marked(self):
        for sample in (CAMPUS, EUROPE):
            solved = self.saved(sample, *GRAPHS)
            for extension in ("graphml", "gml", "json"):
                self.check(self.networkx(extension), solved)
            self.check(self.graphviz(), solved)
            for cut_points, cost in self.igraph("[(graph.articulation_points(), sum(graph.es.select(status='added')['cost'])) "
                                                "for graph in map(igraph.read, ('out.graphml', 'out.gml'))]"):
                self.assertEqual(cut_points, [])
                self.assertAlmostEqual(cost, solved["cost"])

    def test_parallel_links_and_extreme_numbers(self):
        self.saved(self.write("g", "edge a b 1e-7\ncandidate a b 1e15"), *GRAPHS, before="problem edge; solve")
        for graph in [self.networkx(extension) for extension in ("graphml", "gml", "json")] + [self.graphviz()]:
            self.assertEqual(links(*graph.edges(data="cost")), [("a", "b", 1e-7), ("a", "b", 1e15)])

    def test_names_stay_text(self):
        solved = self.saved(self.write("g", chain(NAMES)), *GRAPHS)
        for extension in ("graphml", "gml", "json"):
            self.check(self.networkx(extension), solved)
        self.assertEqual(self.igraph("igraph.read('out.graphml').vs['label']"), ["hub"] + NAMES)
        for extension in GRAPHS:
            self.assertEqual(list(self.open((self.folder / f"out.{extension}").read_bytes()).points), ["hub"] + NAMES, extension)
        self.saved(self.write("g", chain(NAMES[:-1])), "dot")
        self.assertEqual(set(self.graphviz()), {"hub", *NAMES[:-1]})

    def test_controls_survive_or_are_spelled_out(self):
        names = ["a\x1b[31m", "a\\u001b[31m", "b\r"]
        self.saved(self.write("g", chain(names)), *GRAPHS)
        for extension in ("gml", "json"):
            self.assertEqual(list(self.networkx(extension))[1:], names)
        self.assertEqual(list(self.networkx("graphml"))[1:], ["a\\u001b[31m (2)"] + names[1:])
        self.assertEqual(len(self.graphviz()), 4)

    def test_a_table_has_no_formula_and_serves_as_candidates(self):
        solved = self.saved(self.write("g", chain(NAMES)), "csv", "tsv")
        for extension, delimiter in (("csv", ","), ("tsv", "\t")):
            with open(self.folder / f"out.{extension}", encoding="utf-8-sig", newline="") as file:
                rows = list(csv.DictReader(file, delimiter=delimiter))
            cells = {row[end] for row in rows for end in ("source", "target")}
            self.assertEqual(cells, {"'" + name if name[0] in "=-@'" else name for name in NAMES})
            again = self.last(None, f"load g candidates=out.{extension}; solve")
            self.assertEqual(links(*again["links"]), links(*solved["links"]))

    def test_a_saved_graph_reopens_as_built(self):
        original = self.open(EUROPE.read_bytes())
        extensions = GRAPHS + ("geojson", "graphml.gz")
        solved = self.saved(EUROPE, *extensions)
        for extension in extensions:
            content = (self.folder / f"out.{extension}").read_bytes()
            opened = self.open(content)
            self.assertEqual((opened.points, opened.metric, len(opened.edges), opened.warnings),
                             (original.points, "geographic", len(original.edges) + len(solved["links"]), ""), extension)
            planned = self.open(content, "existing=status:existing")
            self.assertEqual((planned.edges, planned.candidates), (original.edges, links(*solved["links"])))
        self.assertEqual(len(self.networkx("graphml.gz")), len(original.points))

    def test_geojson_is_cut_at_the_antimeridian(self):
        self.saved(self.write("g", "coordinates geographic\nnode a 170 0\nnode b 190 10\nnode c 160 5\nedge a b\nedge a c"), "geojson")
        features = json.loads((self.folder / "out.geojson").read_text())["features"]
        self.assertEqual([feature["geometry"]["coordinates"] for feature in features[:5]],
                         [[170, 0], [-170, 10], [160, 5], [[[170, 0], [180, 5]], [[-180, 5], [-170, 10]]], [[170, 0], [160, 5]]])
        self.assertEqual([feature["properties"]["added"] for feature in features[3:]], [False, False, True])

    def test_what_cannot_be_written_leaves_no_file(self):
        self.refusal(CAMPUS, "save out.geojson", "planar")
        self.refusal(CAMPUS, "save out.csv", "'solve' first")
        self.refusal(CAMPUS, "save out.xlsx", ".graphml")
        self.refusal(CAMPUS, "save out.cyjs", ".graphml")
        self.assertEqual(list(self.folder.glob("out*")), [])
