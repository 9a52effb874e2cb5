"""Loading against igraph's readers, and how it grows with the input."""
import random
import sys

from harness import PROGRAM
from measure import Benchmark

MILLION = 1000000

# Only the reader is timed; our figure is the whole process, with the search for weak points.
IGRAPH = """
import sys, time, igraph
started = time.perf_counter()
graph = getattr(igraph.Graph, sys.argv[1])(sys.argv[2])
print(time.perf_counter() - started)
"""


class Loading(Benchmark):
    def network(self, edges, name="edges.txt", line="n{} n{} {}\n", header=""):
        """A quarter as many nodes as edges, joined at random."""
        draw = random.Random(1).randrange
        with open(self.folder / name, "w", encoding="ascii") as file:
            file.write(header)
            file.writelines(line.format(draw(edges // 4), draw(edges // 4), draw(1, 10000) / 10) for _ in range(edges))
        return name

    def load(self, name):
        return self.measure(PROGRAM, name, "-c", "info", repeat=3)

    def igraph(self, reader, name):
        return min(float(self.measure(sys.executable, "-c", IGRAPH, reader, name).output) for _ in range(3))

    def test_a_million_edges_against_igraph(self):
        name = self.network(MILLION)
        self.report("1,000,000 edges: igraph's Read_Ncol time over ours", self.igraph("Read_Ncol", name) / self.load(name).seconds, least=1)

    def test_other_formats_against_igraph(self):
        self.call(self.network(MILLION // 5), "-c", "save g.gml; save g.graphml")
        for reader, name in (("Read_GML", "g.gml"), ("Read_GraphML", "g.graphml")):
            self.report(f"200,000 edges: igraph's {reader} time over ours", self.igraph(reader, name) / self.load(name).seconds)

    def test_ten_times_the_input(self):
        for kind, layout in (("edge list", {}), ("CSV", {"line": "n{},n{},{}\n", "header": "from,to,cost\n"})):
            small, large = (self.load(self.network(edges, **layout)) for edges in (MILLION // 2, 5 * MILLION))
            self.report(f"{kind}, 500,000 to 5,000,000 edges: growth of time", large.seconds / small.seconds, most=15)
            self.report(f"{kind}, 500,000 to 5,000,000 edges: growth of memory", large.megabytes / small.megabytes, most=12)
