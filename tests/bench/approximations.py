"""kt against NetworkX's version of it, and what drop saves by its prices."""
import json
import time

import networkx

from harness import DATA, PROGRAM
from measure import Benchmark


class Approximations(Benchmark):
    def test_kt_against_networkx(self):
        instance = (DATA / "data/tsplib/pr439.tsp", "candidates=nearest:100")
        self.call(*instance, "-c", "save made.txt")
        rows = [line.split() for line in (self.folder / "made.txt").read_text().splitlines() if line]
        tree = networkx.Graph(row[1:3] for row in rows if row[0] == "spanning")
        offered = {tuple(row[1:3]): float(row[3]) for row in rows if row[0] == "candidate"}

        ours = self.measure(PROGRAM, *instance, "--json", "-c", "problem edge; solve kt roots=one", repeat=5)
        started, cpu_started = time.perf_counter(), time.process_time()
        added = list(networkx.k_edge_augmentation(tree, 2, avail=offered))
        seconds, cpu = time.perf_counter() - started, time.process_time() - cpu_started
        cost = sum(offered.get(link, offered.get(link[::-1])) for link in added)

        self.report("kt, one root, pr439 nearest:100: times faster than NetworkX", seconds / ours.seconds, least=50)
        self.report("  NetworkX's CPU time over our wall time", cpu / ours.seconds, least=50)
        self.report("  NetworkX's cost over ours (it keeps the last parallel arc)",
                    cost / json.loads(ours.output.splitlines()[-1])["cost"])

    def test_drop_with_and_without_its_prices(self):
        every, promising = (
            self.measure(PROGRAM, "-c", f"generate N1; solve drop roots=one trials={trials}", repeat=3)
            for trials in ("all", "promising"))
        self.report("drop, one root, N1: times faster than trying every link", every.seconds / promising.seconds)
