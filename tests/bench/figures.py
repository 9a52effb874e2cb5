"""export against NetworkX with Matplotlib: the same drawing, at the same size, as whole processes."""
import sys

from harness import DATA, PROGRAM
from measure import Benchmark

RIVAL = """
import sys
import matplotlib
matplotlib.use("Agg")
import matplotlib.pyplot as plt
import networkx as nx

source, target, width, height = sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4])
places, links = {}, {"spanning": [], "chosen": []}
for words in map(str.split, open(source)):
    if words[:1] == ["node"]:
        places[words[1]] = float(words[2]), float(words[3])
    elif words and words[0] in links:
        links[words[0]].append(words[1:3])
assert links["spanning"] and links["chosen"]
graph = nx.Graph(links["spanning"])
axes = plt.figure(figsize=(width / 300, height / 300), dpi=300).add_axes((0, 0, 1, 1), aspect=1)
axes.axis("off")
nx.draw_networkx_edges(graph, places, width=0.2, ax=axes)
nx.draw_networkx_edges(graph, places, links["chosen"], width=1, edge_color="grey", ax=axes)
nx.draw_networkx_nodes(graph, places, node_size=0.6, linewidths=0, node_color="black", ax=axes)
plt.savefig(target)
"""


class Figures(Benchmark):
    def test_export_against_matplotlib(self):
        *_, size = self.results(DATA / "data/tsplib/d18512.tsp", "solve time=10; save solved.txt; export first.png")
        rival = self.write("rival.py", RIVAL)
        for kind, least in (("png", 5), ("svg", None), ("pdf", None)):
            ours = self.measure(PROGRAM, "solved.txt", "-c", f"export ours.{kind}", repeat=5)
            theirs = self.measure(sys.executable, rival, "solved.txt", f"theirs.{kind}", size["width"],
                                  size["height"], repeat=3)
            self.report(f"d18512 with its solution as {kind.upper()}: times faster than Matplotlib",
                        theirs.seconds / ours.seconds, least=least)
