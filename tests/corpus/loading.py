"""Every network in the shared folder opens, with the reference's counts and optima."""
from harness import DATA, Case, table

FILES, REFERENCE = DATA / "data", DATA / "reference"


class Loading(Case):
    def each(self, commands):
        """Runs them all in one process."""
        results = self.results(None, "; ".join(commands))
        self.assertTrue(results)
        return results

    def compare(self, rows, loads, fields):
        for row, result in zip(rows, self.each(loads), strict=True):
            with self.subTest(row):
                self.assertEqual([result[field] for field in fields], [int(row[field]) for field in fields])

    def test_the_counts_of_the_zoo(self):
        rows = {row["network"]: row for row in table(REFERENCE / "zoo.tsv")}
        paths = [path for path in sorted(FILES.glob("zoo/*ml")) if path.stem in rows]
        self.assertEqual({path.stem for path in paths}, set(rows))
        self.compare([rows[path.stem] for path in paths], [f'load "{path}"' for path in paths],
                     ("nodes", "edges", "components", "cut_points", "bridges"))

    def test_the_whole_zoo_opens_with_a_node_for_each_that_it_lists(self):
        paths = sorted(FILES.glob("zoo/*.gml"))
        for path, result in zip(paths, self.each(f'load "{path}"' for path in paths), strict=True):
            self.assertEqual(result["nodes"], path.read_bytes().count(b"node ["), path.name)

    def test_the_optima_of_the_zoo(self):
        cases = [(row["network"], problem, float(row[f"{problem}_optimum_km"]))
                 for row in table(REFERENCE / "zoo.tsv") for problem in ("edge", "vertex") if row[f"{problem}_optimum_km"]]
        results = self.each(f'load "{FILES}/zoo/{name}.gml"; problem {problem}; solve' for name, problem, _ in cases)
        for (name, problem, optimum), solved in zip(cases, results[2::3], strict=True):
            with self.subTest(name, problem=problem):
                self.assertEqual(solved["status"], "optimal")
                self.assertAlmostEqual(solved["cost"], optimum, delta=0.001)

    def test_the_counts_of_other_tools_files(self):
        rows = table(REFERENCE / "formats.tsv")
        loads = [f'load "{FILES}/formats/{row["file"]}"' + "".join(
            ' {}="{folder}/{}"'.format(*option.split("="), folder=FILES / "formats") for option in row["load_options"].split())
            for row in rows]
        self.compare(rows, loads, ("nodes", "components", "cut_points"))

    def test_both_syntaxes_of_sndlib_give_one_network(self):
        for path in FILES.glob("sndlib/*.xml"):
            self.each([f'load "{path}"; save xml.txt; load "{path.with_suffix(".txt")}"; save native.txt'])
            self.assertEqual((self.folder / "xml.txt").read_text(), (self.folder / "native.txt").read_text(), path.name)

    def test_every_other_network_opens(self):
        paths = [path for folder in ("formats", "sndlib", "tsplib", "cost-distance") for path in sorted((FILES / folder).iterdir())]
        nodes = FILES / "formats/asoiaf-book1-nodes.csv"
        loads = [f'load "{FILES}/formats/asoiaf-book1-edges.csv" nodes="{path}"' if path == nodes else f'load "{path}"' for path in paths]
        for path, result in zip(paths, self.each(loads), strict=True):
            self.assertGreater(result["edges"], 0, path.name)
