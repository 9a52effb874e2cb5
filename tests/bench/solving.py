"""The solvers against NetworkX, glpsol and cbc, and on the largest instances."""
import json
import random
import sys

from harness import PROGRAM, ROOT
from measure import Benchmark
from tsplib import load, optimum

THREE = [("pr439", "nearest:100"), ("rat575", "all"), ("pcb1173", "nearest:30")]


class Solving(Benchmark):
    def ours(self, commands, **more):
        measure = self.measure(PROGRAM, "--json", "-c", commands, **more)
        return measure, json.loads(measure.output.splitlines()[-1])

    def networkx(self, name, rule):
        self.call("-c", f"{load(name, rule)}; save instance.txt")
        if rule == "all":  # a saved file leaves them unlisted
            self.call("-c", f"{load(name, 'nearest:100000')}; save instance.txt")
        return self.measure(sys.executable, ROOT / "tests/support/peer_networkx.py", "instance.txt")

    def test_against_networkx(self):
        for name, rule in THREE:
            peer = self.networkx(name, rule)
            exact, run = self.ours(f"{load(name, rule)}; problem edge; solve", repeat=3)
            self.assertEqual(run["cost"], optimum(name, rule, "edge"))
            self.report(f"exact on {name}: times faster than NetworkX", peer.seconds / exact.seconds, least=20)
            for algorithm in ("els", "ma") if name == "pr439" else ():
                evolved, _ = self.ours(f"{load(name, rule)}; solve {algorithm}", repeat=3)
                self.report(f"{algorithm} on {name}: times faster than NetworkX", peer.seconds / evolved.seconds, least=10)
                self.report(f"{algorithm} on {name}: MB", evolved.megabytes, most=100)

    def test_against_glpsol_and_cbc(self):
        for problem in ("edge", "vertex"):
            totals = {"ours": 0, "glpsol": 0, "cbc": 0}
            for name, rule in THREE:
                start = f"{load(name, rule)}; problem {problem}"
                self.call("-c", f"{start}; save model.lp")
                totals["ours"] += self.ours(f"{start}; solve", repeat=3)[0].seconds
                totals["glpsol"] += self.measure("glpsol", "--lp", "model.lp", limit=60).seconds
                totals["cbc"] += self.measure("cbc", "model.lp", "solve", limit=60).seconds
            for peer in ("glpsol", "cbc"):
                self.report(f"exact, {problem} problem, all three: times faster than {peer}",
                            totals[peer] / totals["ours"], least=10)

    def test_large_instances_with_all_pairs(self):
        for name, gap in (("pr2392", 0), ("pcb3038", 0), ("fnl4461", 0), ("usa13509", 1.5), ("d18512", 1.5), ("pla85900", 3)):
            for problem in ("edge", "vertex"):
                measure, run = self.ours(f"{load(name)}; problem {problem}; solve")
                self.report(f"{name}, {problem}: gap in per cent at cost {run['cost']} after {measure.seconds:.1f} s",
                            run["gap_percent"], most=gap)
                if name == "pla85900":
                    self.report(f"{name}, {problem}: MB", measure.megabytes, most=1000)
        first, _ = self.ours(f"{load('pla85900')}; solve time=0.001")
        self.report("pla85900: share of the time limit to the first solution", first.seconds / 60, most=0.1)

    def test_unit_on_a_million_nodes(self):
        draw = random.Random(1)
        self.write("tree.txt", "".join(f"{node} {draw.randrange(node)}\n" for node in range(1, 10**6)))
        loading = self.measure(PROGRAM, "tree.txt", "-c", "info", repeat=3).seconds
        for problem in ("edge", "vertex"):
            whole = self.measure(PROGRAM, "tree.txt", "-c", f"problem {problem}; solve", repeat=3).seconds
            self.report(f"unit, {problem} problem, a million nodes: time over loading", (whole - loading) / loading, most=3)
