"""export and layout: the SVG is parsed, the PNG probed, and the PDF read by Poppler."""
import math
import re
import resource
import shutil
import subprocess
import xml.etree.ElementTree as ElementTree

from PIL import Image

from harness import CAMPUS, CASES, EUROPE, SAMPLES, TOWNS, Case

SVG = "{http://www.w3.org/2000/svg}"
BARE = "labels=none legend=no caption=no shade=no"
GREY_LINK, BLUE_LINK, VERMILION = (160, 160, 160), (31, 138, 208), (213, 94, 0)
KITE = """node A 0 0\nnode B 100 0\nnode C 100 60\nnode D 0 60\nnode E 30 20
edge A B\nedge B C\nedge C D\nedge D E\ncandidate A E 7\ncandidate A C 70\n"""
LINE = "".join(f"node {name} {10 * x} 0\n" for x, name in enumerate("ABCD")) + "edge A B\nedge B C\nedge C D\n"


class Drawing:
    """An SVG's texts, and its shapes by colour. A shape is its list of points."""

    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        self.texts = [text.text for text in self.root.iter(SVG + "text")]
        self.size = [float(side) for side in self.root.get("viewBox").split()[2:]]

    def shapes(self, paint, colour):
        found = []
        for path in self.root.iter(SVG + "path"):
            style = {**path.attrib, **dict(part.split(":") for part in path.get("style", "").replace(" ", "").split(";") if part)}
            if tuple(round(2.55 * float(part)) for part in re.findall(r"[\d.]+", style.get(paint, ""))) != colour:
                continue
            for part in path.get("d").split("M")[1:]:
                numbers = [float(number) for number in re.findall(r"-?[\d.]+", part)]
                found += [list(zip(numbers[::2], numbers[1::2]))] if len(numbers) > 2 else []
        return found

    def centres(self, colour=(0, 0, 0)):
        return sorted(tuple((min(axis) + max(axis)) / 2 for axis in zip(*shape)) for shape in self.shapes("fill", colour))


class Figures(Case):
    def drawing(self, file, options="", before="", **more):
        self.call(file, "-c", f"{before}; export figure.svg {options}", **more)
        return Drawing(self.folder / "figure.svg")

    def image(self, name):
        with Image.open(self.folder / name) as image:
            image.load()
            return image

    def tool(self, *words):
        return subprocess.run(words, cwd=self.folder, check=True, capture_output=True, encoding="utf-8").stdout


class Marks(Figures):
    def test_the_ends_of_paths_are_named_in_a_crowd(self):
        side = range(50)
        grid = [f"node n{x}_{y} {x} {y}" for x in side for y in side if not (30 < x < 36 and 22 < y < 27)]
        grid += ["edge n24_24 n25_24", "edge n24_24 n25_24", "candidate n0_0 n0_1 1"]
        drawing = self.drawing(self.write("grid.txt", "\n".join(grid)), "view=paths", "paths n24_24 n25_24")
        self.assertIn("n25_24", drawing.texts)

    def test_the_lines_of_a_caption_are_about_even(self):
        kite = self.write("kite.txt", KITE)
        for count in range(9, 30, 4):
            drawing = self.drawing(kite, f'{BARE.replace("caption=no", "")} caption="{"word " * count}"')
            lengths = [len(line.split()) for line in drawing.texts]
            self.assertEqual(sum(lengths), count)
            self.assertLess(max(lengths) - min(lengths), len(lengths))

    def test_nodes_and_links_are_in_their_places(self):
        kite = self.write("kite.txt", KITE)
        drawing = self.drawing(kite, BARE, f"problem edge; solve; export figure.png {BARE}")
        centres = drawing.centres()
        left, bottom = centres[0][0], max(y for _, y in centres)
        scale = (centres[-1][0] - left) / 100

        def place(x, y):
            return left + scale * x, bottom - scale * y

        self.assertEqual(len(centres), 5)
        for x, y in (0, 0), (100, 0), (100, 60), (0, 60), (30, 20):
            self.assertLess(min(math.dist(place(x, y), centre) for centre in centres), 0.05)
        (link,) = drawing.shapes("stroke", GREY_LINK)
        self.assertLess(math.dist(link[0], place(0, 0)) + math.dist(link[1], place(30, 20)), 0.1)
        image = self.image("figure.png").convert("RGB")
        for x, y, colour in (30, 20, (0, 0, 0)), (50, 0, (0, 0, 0)), (15, 10, GREY_LINK), (60, 30, (255, 255, 255)):
            self.assertEqual(image.getpixel(tuple(int(300 / 72 * value) for value in place(x, y))), colour)

    def test_themes_and_transparency(self):
        self.call(CAMPUS, "-c", "export weak.png theme=color dpi=150; solve; export dark.png theme=dark dpi=60;"
                  "export clear.png theme=color transparent=yes dpi=150")
        self.assertIn(VERMILION, set(self.image("weak.png").getdata()))
        self.assertLess(max(self.image("dark.png").getpixel((0, 0))), 40)
        clear = self.image("clear.png")
        self.assertEqual(clear.getpixel((0, 0))[3], 0)
        self.assertIn((*BLUE_LINK, 255), set(clear.getdata()))
        rim = [pixel for pixel in clear.getdata() if 100 < pixel[3] < 200 and pixel[2] > pixel[0] + 100]
        self.assertGreater(max(pixel[2] for pixel in rim), 200, "a half-clear pixel keeps its colour")

    def test_cut_points_are_squares_and_bridges_stand_out(self):
        drawing = self.drawing(CAMPUS, f"{BARE} theme=color")
        self.assertEqual([len(shape) for shape in drawing.shapes("fill", VERMILION)], [4] * 5)
        self.assertEqual(len(drawing.shapes("stroke", VERMILION)), 8)

    def test_links_curve_clear_of_nodes_and_edges(self):
        for more in "candidate A D 1\n", "candidate A B 1\ncandidate B C 1\ncandidate C D 1\n":
            drawing = self.drawing(self.write("line.txt", LINE + more), BARE, "problem edge; solve")
            level = drawing.centres()[0][1]
            links = drawing.shapes("stroke", GREY_LINK)
            self.assertEqual(len(links), more.count("\n"))
            for link in links:
                self.assertGreater(abs(link[1][1] - level), 7)

    def test_parallel_edges_are_apart_and_on_the_page(self):
        for count in 2, 5, 40:
            drawing = self.drawing(self.write("many.txt", "edge a b\nedge b a\n" + "edge a b\n" * (count - 2)), BARE)
            middles = [sum(y for _, y in edge) / len(edge) for edge in drawing.shapes("stroke", (0, 0, 0))]
            self.assertEqual(len({round(y, 1) for y in middles}), count)
            self.assertTrue(all(0 < y < drawing.size[1] for y in middles))

    def test_shading_leaves_out_a_node_that_a_block_surrounds(self):
        ring = self.write("ring.txt", "node a 0 0\nnode b 90 0\nnode c 90 90\nnode d 0 90\nnode in 30 30\n"
                          "edge a b\nedge b c\nedge c d\nedge d a\nedge a in\n")
        for commands, shaded in ("", False), ("remove node in", True):
            self.call(ring, "-c", f"{commands}; export ring.png {BARE} shade=yes dpi=50")
            image = self.image("ring.png")
            self.assertEqual(image.getpixel((image.width // 2, image.height // 2)) < 255, shaded)

    def test_many_long_links_do_not_bury_the_network(self):
        tree = self.write("tree.txt", "".join(f"{node} {node // 3}\n" for node in range(1, 900)))
        self.call(tree, "-c", f"solve; export tree.png {BARE} dpi=200")
        shades = self.image("tree.png").histogram()
        self.assertLess(sum(255 * count - shade * count for shade, count in enumerate(shades)), 25 * sum(shades))

    def test_a_region_shows_only_its_part(self):
        texts = self.drawing(CAMPUS, "region=60,0,100,40").texts
        self.assertEqual([name for name in ("Lab", "Tower", "Core", "Farm") if name in texts], ["Lab", "Tower"])

    def test_degenerate_networks_are_drawn(self):
        for content in "node a\n", "node a 5 5\nnode b 5 5\nnode c 5 5\n", "node a 0 0\nnode b 1e-9 0\nnode c 1e13 1e13\n":
            self.call(self.write("odd.txt", content), "-c", "solve; export 1.svg view=blocks; export 2.svg view=stages;"
                      "export 3.svg view=convergence; export 4.svg region=0,99.99999,0.00001,100", status=(0, 3))
            for number in "1234":
                self.assertNotRegex((self.folder / f"{number}.svg").read_text(), r"\b(nan|inf)\b")
                self.assertTrue(Drawing(self.folder / f"{number}.svg").texts)


class Words(Figures):
    def test_legend_caption_title_and_costs(self):
        texts = self.drawing(CAMPUS, 'title="Plan A" costs=yes', "solve").texts
        self.assertEqual([texts[0], texts[-1]], ["Plan A", "Vertex problem, exact: cost 46, optimal, 4 links"])
        self.assertLessEqual({"Library", "added link", "existing edge", "9", "10", "13", "14"}, set(texts))
        self.assertEqual(self.drawing(CAMPUS, BARE).texts, [])
        self.assertCountEqual(self.drawing(CAMPUS, f"{BARE} labels=cuts").texts, ["Core", "East", "Lab", "Clinic", "Gym"])

    def test_candidates_are_the_cheapest(self):
        self.assertCountEqual(self.drawing(CAMPUS, f"{BARE} candidates=3 costs=yes").texts, ["3", "4", "5"])

    def test_names_stay_text_in_any_script(self):
        names = ["<b>&amp;", "東京", "دبي", "Київ", "]]></svg>", "%s%n"]
        file = self.write("names.txt", "".join(f'edge "{a}" "{b}"\n' for a, b in zip(names, names[1:])) + 'edge "%s%n" "a\\x01\uffff"\n')
        drawing = self.drawing(file, 'title="bad \\xff byte"', "export names.pdf")
        self.assertLessEqual({*names, r"bad \xff byte"}, set(drawing.texts))
        self.assertLessEqual({"<b>&amp;", "Київ"}, set(self.tool("pdftotext", "names.pdf", "-").split()))

    def test_a_missing_glyph_is_reported(self):
        self.assertIn("no installed font", self.last(CAMPUS, "export a.png dpi=30 title=\u0378")["warnings"][0])

    def test_labels_touch_neither_each_other_nor_marks(self):
        options = "labels=all legend=no caption=no"
        marks = self.drawing(TOWNS, options, f"export towns.pdf {options}").centres()
        boxes = [[float(side) for side in box] for box in re.findall(
            r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">T', self.tool("pdftotext", "-bbox", "towns.pdf", "-"))]
        boxes = [(left, top + 0.5, right, bottom - 0.5) for left, top, right, bottom in boxes]
        self.assertGreater(len(boxes), 250)
        for index, (left, top, right, bottom) in enumerate(boxes):
            self.assertFalse([mark for mark in marks if left < mark[0] < right and top < mark[1] < bottom])
            self.assertFalse([b for b in boxes[:index] if left < b[2] and b[0] < right and top < b[3] and b[1] < bottom])


class Views(Figures):
    def test_blocks_and_stages_have_lettered_panels(self):
        self.assertIn("(c) the bridge tree", self.drawing(CAMPUS, "view=blocks", "problem edge").texts)
        self.assertIn("(c) the block-cut tree", self.drawing(CASES / "two-pieces.txt", "view=blocks").texts)
        states = self.results(CAMPUS, "reset" + "; step stage" * 4)
        captions = [text for text in self.drawing(CAMPUS, "view=stages").texts if text.startswith("(")]
        self.assertEqual([int(re.search(r"(\d+) \w+$", text)[1]) for text in captions], [s["candidates"] for s in states])

    def test_compare_marks_redundant_links(self):
        self.call(self.write("kite.txt", KITE), "-c", "solve; save saved.txt")
        lines = (self.folder / "saved.txt").read_text().splitlines()
        padded = [re.sub(r"^(solution .*) \S+$", r"\1 0", line) for line in lines if not line.startswith("checksum")]
        drawing = self.drawing(self.write("padded.txt", "\n".join(padded) + "\nchosen A C 70 70\n"), "view=compare width=200mm", "solve")
        captions = [text for text in drawing.texts if text.startswith("(")]
        self.assertRegex(captions[0], r"cost 77, gap 1000.0%, 2 links, 1 redundant$")
        self.assertRegex(captions[1], r"cost 7, optimal, 1 link$")

    def test_convergence_has_round_ticks_and_every_run(self):
        texts = self.drawing(EUROPE, "view=convergence", "solve; solve ma stall=500; solve ma stall=500 seed=2").texts
        ticks = [float(text.replace(",", "")) for text in texts[:texts.index("0")]]
        (step,) = {b - a for a, b in zip(ticks, ticks[1:])}
        self.assertRegex(f"{step:.0f}", "^[125]0*$")
        self.assertEqual([text.split(":")[0] for text in texts[-6:-1]], ["evaluations", "cost (km)", "exact", "ma, seed 1", "ma, seed 2"])
        self.assertRegex(texts[-1], "^lower bound 4720")

    def test_steps_are_pages_or_numbered_files(self):
        end, book, files = self.results(CAMPUS, "reduce; export s.pdf view=steps; export s.png view=steps from=2 to=4 size=320x180")
        pages = self.tool("pdftotext", "s.pdf", "-").split("\f")[:-1]
        self.assertEqual([len(pages), book["pages"]], [end["steps"] + 1] * 2)
        self.assertIn(end["decision"], " ".join(pages[-1].split()))
        self.assertEqual(files["files"], ["s-01.png", "s-02.png", "s-03.png"])
        self.assertEqual({self.image(name).size for name in files["files"]}, {(320, 180)})

    def test_improvements_end_with_the_best(self):
        run, figure = self.results(EUROPE, "solve ma stall=500; export i.svg view=improvements most=4")
        costs = [float(re.search(r"cost ([\d.]+)", " ".join(Drawing(self.folder / name).texts))[1]) for name in figure["files"]]
        self.assertEqual(costs, sorted(set(costs), reverse=True))
        self.assertEqual([len(costs), costs[-1]], [4, round(run["cost"], 3)])

    def test_a_stale_solution_is_not_shown(self):
        figure = self.last(CAMPUS, "solve; add edge Pool Dorm; export a.svg")
        self.assertEqual(figure["view"], "network")
        self.assertIn("older than the last edit", figure["warnings"][0])

    def test_the_sample_scripts_draw_their_figures(self):
        shutil.copytree(SAMPLES, self.folder / "samples", ignore=shutil.ignore_patterns("*.png"))
        for kept in sorted(SAMPLES.glob("figures/*.png")):
            self.assertEqual(self.call("-f", kept.with_suffix(".script")).stderr, "")
            self.assertEqual(self.image(f"samples/figures/{kept.name}").width, self.image(kept).width)


class Files(Figures):
    def test_the_same_command_gives_the_same_bytes(self):
        graph = self.write("graph.txt", "".join(f"{node} {node * 7 % 11}\n" for node in range(11, 30)))
        exports = "; ".join(f"export NAME.{kind} dpi=72" for kind in ("png", "svg", "pdf"))
        self.call(graph, "-c", f"solve; {exports.replace('NAME', 'a')}; {exports.replace('NAME', 'b')}")
        self.call(graph, "-c", f"solve; {exports.replace('NAME', 'c')}")
        for kind in "png", "svg", "pdf":
            self.assertEqual(len({(self.folder / f"{name}.{kind}").read_bytes() for name in "abc"}), 1, kind)

    def test_sizes_and_units(self):
        self.call(CAMPUS, "-c", "export a.png size=640x360; export b.PNG size=4x3in dpi=100; export c.png height=333px;"
                  "export d.svg width=127mm; export e.pdf size=25.4cmx5in; export f.svg size=800pxx600px")
        self.assertEqual([self.image("a.png").size, self.image("b.PNG").size, self.image("c.png").height], [(640, 360), (400, 300), 333])
        self.assertEqual(round(self.image("b.PNG").info["dpi"][0]), 100)
        self.assertEqual([Drawing(self.folder / name).root.get("width") for name in ("d.svg", "f.svg")], ["360pt", "800px"])
        self.assertRegex(self.tool("pdfinfo", "e.pdf"), r"Page size: +720 x 360 pts")

    def test_a_refusal_names_its_cause_and_keeps_the_file(self):
        old = self.write("old.png", "precious")
        for words, cause in (
            ("old.jpg", ".png, .svg or .pdf"), ("missing/old.png", "No such file"),
            ("old.png width=1e9", "from 64 to 32767 px"), ("old.png size=0x0", "from 64"),
            ("old.png size=30000x30000", "too large"), ("old.png width=100in dpi=2400", "too large"),
            ("old.png width=wide", "such as 1200"), ("old.png size=big", "such as 1920x1080"),
            ("old.png width=90mm height=400", "both sides"), ("old.png dpi=0", "dpi must be"),
            ("old.png size=64x64 view=stages", "too small"), ("old.png region=50,0,10,100", "LEFT,TOP"),
            ("old.png view=solution", "use 'solve'"), ("old.png view=steps from=99", "from must be"),
            ("old.png runs=1", "view=network has no option"), ("old.png candidates=some", "yes, no or a number"),
        ):
            self.refusal(CAMPUS, f"export {words}", cause)
        self.refusal(CAMPUS, "solve; export old.png view=compare", "two runs")
        self.refusal(CAMPUS, "solve; export old.png view=compare runs=1,5", "from 1 to 1")
        self.assertEqual(old.read_text(), "precious")

    def test_a_full_disk_keeps_the_file(self):
        old = self.write("old.svg", "precious")
        done = self.call(CAMPUS, "-c", "export old.svg", status=1,
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
        self.assertIn("cannot write old.svg: File too large", done.stderr)
        self.assertEqual([old.read_text(), list(self.folder.glob("*.tmp"))], ["precious", []])


class Layouts(Figures):
    def test_each_layout_and_seed_has_its_own_picture(self):
        names = ["coordinates", "stress", "stress seed=2", "force", "layers", "radial", "circle", "auto"]
        results = self.results(CAMPUS, "; ".join(f"layout {name}; export {i}.svg {BARE}" for i, name in enumerate(names)))
        pictures = [tuple(Drawing(self.folder / f"{i}.svg").centres()) for i in range(len(names))]
        self.assertEqual([len(set(pictures)), pictures[0], results[-2]["layout"]], [7, pictures[-1], "coordinates"])

    def test_the_choice_outlives_an_edit_but_not_a_load(self):
        results = self.results(CAMPUS, f'layout circle; remove node Farm; layout; load "{EUROPE}"; layout')
        self.assertEqual([results[2]["layout"], results[4]["layout"]], ["circle", "coordinates"])

    def test_refusals(self):
        self.refusal(CAMPUS, "layout cirlce", "did you mean 'circle'")
        self.refusal(CAMPUS, "layout circle seed=2", "takes no seed")
        self.refusal(CASES / "star.txt", "layout coordinates", "no coordinates")
