"""design: its gaps on the reference files, and mmp against one full search for each pair."""
import json
import random
from statistics import mean

from harness import DATA, PROGRAM, table
from measure import Benchmark


class Designing(Benchmark):
    def test_gaps(self):
        for folder in ("cost-distance", "steinlib", "orlib"):
            gaps = {"search": [], "mmp": []}
            for row in table(DATA / "reference/design.tsv"):
                for design in self.results(DATA / "data" / row["file"], "design; design mmp") if row["file"].startswith(folder) else ():
                    gaps[design["method"]].append(100 * (design["objective"] / float(row["optimum"]) - 1))
            for method, limits in (("search", (1, 4)), ("mmp", (None, None))):
                self.report(f"design {method}, {folder}: mean gap in per cent", mean(gaps[method]), most=limits[0])
                self.report(f"design {method}, {folder}: worst gap in per cent", max(gaps[method]), most=limits[1])

    def grid(self, side, sources):
        """The same links twice: for sale in design.txt, and as edges for `paths` in edges.txt."""
        draw, count = random.Random(1), side * side
        links = [(v, other, draw.randint(1, 100), draw.randint(1, 100)) for v in range(count)
                 for other in [v + 1] * (v % side < side - 1) + [v + side] * (v + side < count)]
        sites = "".join(f"source {v} {draw.randint(1, 10)}\n" for v in draw.sample(range(1, count), sources))
        self.write("design.txt", "".join("candidate %d %d %d %d\n" % link for link in links) + "sink 0\n" + sites)
        self.write("edges.txt", "".join(f"edge {u} {v} {cost + length}\n" for u, v, cost, length in links))

    def test_mmp_against_a_search_for_each_pair(self):
        self.grid(100, 500)
        small = self.measure(PROGRAM, "design.txt", "--json", "-c", "design mmp", repeat=3)
        search = min(run["timings"]["tree"] for run in self.results("edges.txt", "paths 0 show=summary;" * 9))
        self.report("mmp, 10,000 nodes, 500 sources: times faster than a search for each pair",
                    json.loads(small.output)["pairs"] * search / small.seconds, least=50)
        self.grid(316, 5000)
        large = self.measure(PROGRAM, "design.txt", "-c", "design mmp")
        self.report("mmp, ten times the nodes and sources: growth of memory", large.megabytes / small.megabytes, most=12)
