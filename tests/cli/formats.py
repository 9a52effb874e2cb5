"""Other tools' graph formats. No file here has a telling name: the content has to decide."""
import gzip
import json
import random
import subprocess
import unittest

import networkx as nx
from harness import SANITIZED
from opening import FORMATS, Opening, links

POINTS = {"Aue": (0, 0), "Bühl": (3, 0), "Celle": (3, 4), "Den Haag": (9, 12)}
LINE = links(("Aue", "Bühl", 3), ("Bühl", "Celle", 4.5), ("Celle", "Den Haag", 10))
MATRIX = "%%MatrixMarket matrix "


def graphml(body, keys="", default="undirected"):
    return f'<graphml>{keys}<graph edgedefault="{default}">\n{body}</graph></graphml>'


class Reading(Opening):
    def test_one_network_in_every_format(self):
        for path in FORMATS.glob("line.*"):
            with self.subTest(path.name):
                opened = self.open(path.read_bytes())
                self.assertEqual((opened.points, opened.edges, opened.metric, opened.warnings), (POINTS, LINE, "planar", ""))
        for path in FORMATS.glob("numbered.*"):
            with self.subTest(path.name):
                self.assertEqual(self.open(path.read_bytes()).edges, links((1, 2, 3), (2, 3, 4.5), (3, 4, 10)))

    def test_every_encoding_and_packing_of_every_format(self):
        ways = [lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"), lambda text: text.encode("utf-16"),
                lambda text: text.replace("\n", "\r").encode("cp1252"),
                lambda text: gzip.compress(text[:40].encode()) + gzip.compress(text[40:].encode())]
        for path in FORMATS.glob("line.*"):
            for number, way in enumerate(ways):
                with self.subTest(path.name, way=number):
                    self.assertEqual(self.open(way(path.read_text(encoding="utf-8"))).edges, LINE)

    def test_other_encodings(self):
        self.assertIn("Łódź", self.open("Łódź b".encode("cp1250"), "encoding=windows-1250").points)
        self.assertIn("Łódź", self.open("Łódź b".encode("utf-32")).points)
        declared = '<?xml version="1.0" encoding="ISO-8859-2"?>' + graphml('<node id="Łódź"/>')
        self.assertIn("Łódź", self.open(declared.encode("iso-8859-2")).points)
        self.assertIn("Hue", self.open(b"Vinh Hue", "encoding=windows-1258").points)
        self.assertIn("Windows-1252", self.open("Bühl b".encode("cp1252")).warnings)

    def test_content_counts_before_the_name(self):
        self.assertEqual(self.open((FORMATS / "line.gml").read_bytes(), name="g.csv").edges, LINE)
        for name in ("g.gml", "g.net", "g.csv"):
            self.assertEqual(self.open("a b 2\nb c 3", name=name).edges, links(("a", "b", 2), ("b", "c", 3)))
        self.assertEqual(self.open(gzip.compress(b"e 1 2\ne 2 3"), name="g.COL.gz").edges, links((1, 2, 1), (2, 3, 1)))
        self.assertEqual(len(self.open("3 3\n1 2\n2 3\n3 1").points), 3)
        self.assertIn("as METIS", self.open("3 3\n2 3\n1 3\n1 2").notes)
        self.assertIn("as an edge list", self.open("3 3\n2 3\n1 3\n1 2", "format=edges").notes)

    def test_what_networkx_writes(self):
        graph = nx.relabel_nodes(nx.gnm_random_graph(30, 40, seed=1), lambda node: f"n{node}é")
        graph.remove_nodes_from(list(nx.isolates(graph)))
        draw = random.Random(1)
        nx.set_edge_attributes(graph, {edge: draw.randint(1, 9999) / 8 for edge in graph.edges}, "weight")

        def dump(convert):
            return lambda graph, path: path.write_text(json.dumps(convert(graph)))
        for write in (nx.write_gml, nx.write_graphml_xml, nx.write_pajek, nx.write_edgelist, nx.write_weighted_edgelist,
                      dump(nx.node_link_data), dump(nx.cytoscape_data)):
            write(graph, self.folder / "written")
            opened = self.open((self.folder / "written").read_bytes())
            self.assertEqual((opened.edges, opened.metric), (links(*graph.edges(data="weight")), None), opened.notes)

    def test_networkx_dictionaries_are_attributes(self):
        graph = nx.Graph()
        graph.add_edge((0, 0), (0, 1), note="it's {'weight': 9},", Distance=2, path=[(1, 2)])
        graph.add_edge((0, 1), (1, 1), Distance=3, price=7, status="planned")
        for delimiter in " ,\t":
            opened = self.open("\n".join(nx.generate_edgelist(graph, delimiter)), name="g.csv")
            self.assertEqual((opened.edges, opened.candidates), (links(((0, 0), (0, 1), 2)), links(((0, 1), (1, 1), 7))))
        self.assertEqual(self.open("a b\n\"b c\" d {'km2': np.float64(2.5)}", "length=km2").edges, links(("a", "b", 1), ("b c", "d", 2.5)))

    def test_what_graphviz_writes(self):
        source = 'graph {a [label="A&amp;"]; a -- b [len=2]; subgraph cluster {b -- c [len=3]}}'
        for kind in ("dot", "json"):
            opened = self.open(subprocess.run(["dot", "-T" + kind], input=source.encode(), capture_output=True, check=True).stdout)
            self.assertEqual((opened.edges, opened.metric), (links(("A&", "b", 2), ("b", "c", 3)), "planar"))

    def test_what_igraph_writes(self):
        kinds = ["gml", "graphml", "graphmlz", "dot", "ncol"]
        graph = ("igraph.Graph([(0, 1), (1, 2), (1, 2), (2, 3)], edge_attrs={'weight': [1, 2.5, 3, 4]}, "
                 "vertex_attrs={'name': list('abcd'), 'label': list('abcd')})")
        self.igraph(f"[{graph}.write(kind, format=kind) for kind in {kinds}]")
        for kind in kinds:
            self.assertEqual(self.open((self.folder / kind).read_bytes()).edges,
                             links(("a", "b", 1), ("b", "c", 2.5), ("b", "c", 3), ("c", "d", 4)), kind)

    def test_dot_means_what_it_means_to_graphviz(self):
        listing = 'E { printf("%s %s %s\\n", $.tail.name, $.head.name, $.weight) }'
        for body in ["{a b} -- {c d} -- e", "a, b -- c", "a -- b -- a; a -- b [weight=2]", "a -- {b -- c; b}",
                     "subgraph s {a b} subgraph s {c} -- d", "{edge [weight=5] a -- b {b -- c}} c -- d",
                     "subgraph s {edge [weight=7]} subgraph s {a -- b} b -- c", 'a:p:n -- "b":s\n# line\n-1.5 -- .5',
                     '"a\\\nb" -- "c\\"d" [color=red; weight=3,][style=bold]', "NODE [shape=box] a -- b; Edge [weight=2] b -- c"]:
            for kind in ("graph", "strict graph"):
                text = f"{kind} {{ edge [weight=1] {body} }}"
                theirs = subprocess.run(["gvpr", listing], input=text, capture_output=True, text=True, check=True).stdout
                expected = links(*((u, v, float(weight)) for u, v, weight in map(str.split, theirs.splitlines())))
                self.assertEqual(self.open(text).edges, expected, text)

    def test_repeated_and_missing_labels(self):
        labels = ['label "x"', 'label "x"', "", 'label "2"', 'label "x (0)"', 'label "y"']
        text = "graph [ " + " ".join(f"node [ id {i} {label} ]" for i, label in enumerate(labels)) + " ]"
        self.assertEqual(list(self.open(text).points), ["x (0) (0)", "x (1)", "2", "2 (3)", "x (0)", "y"])
        self.assertEqual(list(self.open(text, "label=none").points), list("012345"))

    def test_two_directions_are_one_link_only_where_the_format_means_that(self):
        nodes = '<node id="a"/><node id="b"/><edge source="a" target="b"/><edge source="b" target="a"/>'
        gml = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] %s ]"
        for text, edges in [(gml % "", 2), (gml % "directed 1", 1), (graphml(nodes), 2), (graphml(nodes, default="directed"), 1),
                            ("graph {a -- b -- a}", 2), ("digraph {a -> b -> a}", 1), ("from,to\na,b\nb,a", 1),
                            ("*Vertices 2\n*Edges\n1 2\n2 1", 2), ("*Vertices 2\n*Edgeslist\n1 2\n2 1", 1),
                            ("*Vertices 2\n*Matrix\n0 1\n1 0", 1), ("p sp 2 2\na 1 2 5\na 2 1 5", 1),
                            (MATRIX + "coordinate pattern general\n2 2 2\n1 2\n2 1", 1)]:
            self.assertEqual(self.last(self.write("g", text), "info")["edges"], edges, text)

    def test_an_edge_among_arcs_runs_both_ways(self):
        opened = self.open("*Vertices 3\n*Edges\n1 2\n*Arcs\n2 3")
        self.assertEqual((opened.directed, opened.edges), (True, links((1, 2, 1), (2, 1, 1), (2, 3, 1))))
        self.assertIn("2 edges", opened.notes)

    def test_what_coordinates_mean(self):
        def metric(node, more="", options=""):
            body = " ".join(f"node [ id {i} {node.format(i)} ]" for i in range(4))
            return self.open(f"graph [ {body} {more} ]", options).metric
        chain = " ".join(f"edge [ source {i} target {i + 1} length {{0}} ]" for i in range(3))
        self.assertEqual(metric("LONGITUDE {0} Lat 0 x 500 y {0}"), "geographic")
        self.assertEqual(metric("x {} y 0"), "planar")
        self.assertEqual(metric("pos {} pos 0"), "planar")
        self.assertEqual(metric("x {} y 0", 'crs "EPSG:4326"'), "geographic")
        self.assertEqual(metric("x {} y 0", 'crs "urn:ogc:def:crs:OGC:1.3:CRS84"'), "geographic")
        self.assertEqual(metric("x {} y 0", chain.format(120)), "geographic")
        self.assertEqual(metric("x {} y 0", chain.format(1)), "planar")
        self.assertEqual(metric("e {} n 0", options="x=e y=n coordinates=geographic"), "geographic")
        self.assertIsNone(metric("x {} y 0", options="coordinates=none"))
        self.assertIsNone(metric("x 0 y 0"))

    def test_sndlib_in_both_syntaxes(self):
        for path in FORMATS.glob("equator.*"):
            self.assertAlmostEqual(self.last(path, "solve")["cost"], 2 * 111.1949, places=3)
            for name, costs in (("setupCost", (7, 8)), ("moduleCost", (70, 80))):
                self.assertEqual(self.open(path.read_bytes(), f"length={name}").edges,
                                 links(("a", "b", costs[0]), ("b", "c", costs[1])))

    def test_rarer_forms(self):
        path = links((1, 2, 1), (2, 3, 1))
        for text, edges in [
            (MATRIX + "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0", path),
            (MATRIX + "coordinate real general\n3 3 2\n1 2 -4\n2 3 5", path),
            ("*Vertices 3 1\n*Matrix\n1 2", links((1, 2, 1), (1, 3, 2))),
            ('*Vertices 3\n1 "1\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n1\n2', path),
            ('*Vertices 2\n1 "a \\"b\\" c"\n2 "d\\"\n*Edges\n1 2', links(('a "b" c', "d\\", 1))),
            ('graph [ node [ id 0 name "a" label "A" ] node [ id 1 name "b" ] edge [ source 0 target 1 ] ]', links(("A", "b", 1))),
            ("# a,b,{}\n#3,New York,{}\nc,#3,{}", links(("#3", "New York", 1), ("#3", "c", 1))),
            ("0 1 5\n1 0 5\n1 2 0", links((0, 1, 5), (1, 2, 0))),
            ("4 2\n2\n1 3\n2\n\n", path), ("a 1 2 1\na 2 3 1", path), ("source target weight\n1 2 1\n2 3 1", path),
            ("1 2 1 999\n2 3 1 998", path), ("1 2 1,0\n2 3 1,0", path), ("[[1, 2], [2, 3]]", path),
            ('[{"From": 1, "To": 2}, {"From": 2, "To": 3}]', path),
            ('{"nodes": [{"id": "1"}, {"id": "2"}, {"id": "3"}], "links": [{"source": 1, "target": 2}, {"source": 2, "target": 3}]}', path),
            ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]}', links(("a", "b", 1))),
            ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}', links(("a", "b", 1))),
            ('{"nodes": [{"name": "1"}, {"name": "0"}, {"name": "2"}], "links": [{"source": "1", "target": "2"}]}', links((1, 2, 1))),
            ('{"links": [{"source": "a", "target": "b", "value": "fibre", "most": Infinity}]}', links(("a", "b", 1))),
            ('{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}', links(("a", "b", 1))),
        ]:
            self.assertEqual(self.open(text).edges, edges, text)

    def test_a_line_of_counts_above_an_edge_list_is_pointed_out(self):
        text = "4 3\n1 2\n2 3\n2 4"
        self.assertIn("header=yes", self.open(text).warnings)
        self.assertEqual(len(self.open(text, "header=yes").edges), 3)

    def test_numbers_that_label_links_are_pointed_out(self):
        self.assertIn('cost="label"', self.open("graph {a -- b [label=5]}").notes)

    def test_a_safe_network_needs_nothing(self):
        self.assertIn("Nothing to add", self.call(self.write("g", "graph {a -- b -- c -- a}"), "-c", "solve").stdout)


class Refusing(Opening):
    def test_faults_have_a_line_and_a_cause(self):
        two = '{"nodes": [{"id": "a"}, {"id": "b"}],\n"links": [\n%s]}'
        self.refuses([
            ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "g:3:", "line 2"), ("graph [\nnode [ label \"x\" ] ]", "g:2:", "id is missing"),
            ("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", "g:2:", "no node has the id '2'"),
            ("graph [\nnode [ id 1 ]", "g:2:", "ends before"), ('graph [\nnode [ id 1 label "x ] ]', "g:2:", "not closed"),
            ("graph [ node [ id 1 ] ]\nedge [ source 1 target 1 ]", "g:2:", "outside"),
            ("graph [\nnode [ id 1 Latitude 95 Longitude 0 ] ]", "g:2:", "not on the globe"),
            (graphml('<node id="a">'), "g:2:", "bad XML"), (graphml('<edge source="a"/>'), "g:2:", "no target"),
            (graphml("<hyperedge/>"), "g:2:", "hyperedge"), ('<?xml version="1.0"?><gexf/>', "g:1:", "<gexf>"),
            (two % '{"source": "a", "target": "c"}', "g:3:", "'c'"), (two % '{"source": "a"}', "g:3:", "'target'"),
            (two % '{"source": "a", "target": "b", "cost": -1}', "g:3:", "negative"), (two % '{"source": }', "g:3:", "bad JSON"),
            ('{"nodes": [{"name": "a"}, {"name": "a"}, {"name": "b"}],\n"links": [{"source": "a", "target": "b"}]}', "g:2:", "'a'"),
            ('{"nodes": [{"id": "a"}, {"id": "b", "name": "B"}],\n"links": [{"source": "a", "target": "B"}]}', "g:2:", "'B'"),
            ('{"nodes": [], "adjacency": []}', "no 'links'"), ('{"links": []}\n{"links": []}', "g:2:", "more follows"),
            ("graph {\na -> b }", "g:2:", "'--' in a graph"), ("graph {\na -- b", "g:2:", "file ends"), ("graph {\n1a -- b }", "g:2:", "quotes"),
            ("*Vertices 2\n*Edges\n1 3", "g:3:", "from 1 to 2"), ("*Vertices 2\n*Matrix\n0 1\n1", "g:4:", "matrix ends"),
            ("p sp 3 5\na 1 2 1", "g:2:", "1 of 5"), ("3 2\n2\n1 3\n1", "format=metis", "do not list each other"),
            (MATRIX + "coordinate pattern general\n2 3 0", "g:2:", "square"), (MATRIX + "coordinate pattern general\n2 2 2\n1 2", "g:3:", "ends"),
            ("NODES (\n a ( 1 2 )\n)\nLINKS (\n L ( a b )\n)", "g:5:", "'b'"), ("a b 1,234", "g:1:", "decimal="),
            ("graph {a -- b [price=1]}", "cost=prize", "did you mean 'price'"), ("a b", "existing=mts", "did you mean 'mst'"),
            (gzip.compress(b"a b\n" * 99)[:-9], "cut short"), (b"PK\3\4\0\0", "save each sheet as CSV"),
            ("é a\n".encode() + b"\xe9 b", "line 2", "encoding="), ("a b", "encoding=runes", "runes"),
        ])

    def test_other_formats_do_not_pass_for_links(self):
        self.refuses([("LEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|\n|{}|\n1\n1 2 0 |{}|", "LEDA"), ("0 1 1\n1 0 1\n1 1 0", "matrix"),
                      ("0 0 1 1\n0 0 0 1\n1 0 0 1\n1 1 1 0", "matrix"), ("(0, 0) (0, 1)", "g:1:", "cut short"),
                      ("a b {}\nb c {'weight': 1", "g:2:", "dictionary"), ("New York Boston {}", "g:1:", "quotes")])
        self.write("g.lgl", "# a\nb 1.5")
        self.refusal(None, "load g.lgl", "neighbours")

    def test_a_file_cut_short_is_never_taken_for_whole(self):
        for name in ("line.gml", "line.graphml", "line.json", "line.cyjs", "line.gv", "equator.xml"):
            text = (FORMATS / name).read_bytes()
            self.refuses([(text[:len(text) * part // 5], "g:") for part in (2, 3, 4)])

    def test_limits_hold_under_a_memory_cap(self):
        self.refuses([(header.format(count), cause) for count, cause in ((4000000000, "limit"), (19000000, "can hold"))
                      for header in ("p edge {} 0", "*Vertices {}", MATRIX + "coordinate real general\n{0} {0} 0")] + [
            ("4000000000 1\n2\n1", "format=metis", "limit"), ("p edge 2 4000000000", "limit"),
            ("graph [" + "a [" * 100000, "nested"), ("graph " + "{" * 100000, "nested"), ("[" * 100000, "nested"),
            (graphml("<a>" * 100000), "nested"), ("from,to\na,b" + ",c" * 30000, "g:2:", "cells, the limit"),
        ])

    @unittest.skipIf(SANITIZED, "the sanitizers allow no memory cap")
    def test_huge_content_is_refused_under_a_memory_cap(self):
        many = " ".join(map(str, range(8000)))
        self.refuses([(f"graph {{ {{{many}}} -- {{{many}}} }}", "links, the limit"),
                      (gzip.compress(b"a b\n" * (1 << 20)) * 500, "times its size"),
                      ("a b\n" + "c" * (65 << 20), "g:2:", "64 MiB")])

    def test_xml_entities_are_neither_expanded_nor_fetched(self):
        secret = self.write("secret", "hidden")
        laughs = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
        self.refuses([(f"<!DOCTYPE graphml {declaration}>" + graphml('<node id="a"><data key="label">&e9;</data></node>'), "entity")
                      for declaration in (f'[<!ENTITY e0 "ha">{laughs}]', f'[<!ENTITY e9 SYSTEM "{secret}">]', f'SYSTEM "{secret}"')])
        self.refuses([('<!DOCTYPE graphml SYSTEM "graphml.dtd">' + graphml('<node id="K&ouml;ln"/>'), "g:2:", "'ouml'")])
