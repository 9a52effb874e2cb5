"""paths for all sinks: against LEMON, against our own Dijkstra search, and on two threads.

The times are the program's own, without loading. Each is the least of several processes."""
import json
import os
import random
import subprocess
from pathlib import Path

from harness import DATA, PROGRAM
from measure import Benchmark

ROME, BREMEN = (DATA / "data/formats" / name for name in ("rome99.gr", "bremen_dist.gr"))


class PathsSpeed(Benchmark):
    def timings(self, file, command, repeat):
        """The last result, with the least time for each part."""
        runs = [json.loads(self.measure(PROGRAM, file, "--json", "-c", command).output) for _ in range(repeat)]
        return {**runs[-1], **{part: min(run["timings"][part] for run in runs) for part in runs[0]["timings"]}}

    def grid(self, side, longest):
        draw, count = random.Random(1), side * side
        with open(self.folder / "grid.txt", "w", encoding="ascii") as file:
            for v in range(count):
                for other in [v + 1] * (v % side < side - 1) + [v + side] * (v + side < count):
                    file.write(f"edge {v} {other} {draw.randint(1, longest)}\n")
        return "grid.txt"

    def test_against_lemon(self):
        peer = self.folder / "lemon"
        subprocess.run(["c++", "-O3", "-DNDEBUG", "-w", Path(__file__).with_name("lemon_suurballe.cpp"), "-llemon",
                        "-o", peer], check=True)
        ours = self.timings(ROME, "paths 1 show=summary", 15)
        for mode, words, least in [([], "once per sink", 200), (["shared"], "with one first search", None)]:
            runs = [self.measure(peer, ROME, 1, *mode).output.split() for _ in range(3)]
            self.assertEqual(list(map(int, runs[0][:2])), [ours["sinks"], ours["total"]])
            self.report(f"paths, rome99: times faster than LEMON {words}",
                        min(float(run[2]) for run in runs) / (ours["graph"] + ours["tree"] + ours["pairs"]), least=least)

    def report_searches(self, name, file, source, repeat):
        for disjoint in ("edge", "vertex"):
            ours = self.timings(file, f"paths {source} disjoint={disjoint} show=summary", repeat)
            self.report(f"paths, {name}, {disjoint}: Dijkstra searches for all sinks",
                        (ours["tree"] + ours["pairs"]) / ours["tree"], most=5)

    def test_against_one_dijkstra_search(self):
        self.report_searches("rome99", ROME, 1, 15)
        self.report_searches("bremen", BREMEN, 1, 9)
        self.report_searches("grid of 10^6", self.grid(1000, 100), 0, 3)
        self.report_searches("unit grid of 10^6", self.grid(1000, 1), 0, 3)

    def test_the_second_thread(self):
        if os.cpu_count() < 2:
            self.skipTest("there is one core")
        for name, file in [("rome99", ROME), ("bremen", BREMEN), ("grid of 250,000", self.grid(500, 100))]:
            one, two = (self.timings(file, f"paths 1 method=auxiliary show=summary threads={n}", 7) for n in (1, 2))
            for part, what in [("auxiliary", "auxiliary graph"), ("pairs", "all costs by it")]:
                self.report(f"paths, {name}: {what}, gain of a second thread", one[part] / two[part])
        one, two = (self.timings(BREMEN, f"paths 1 method=auxiliary show=summary csv=/dev/null threads={n}", 5)
                    for n in (1, 2))
        self.report("paths, bremen: all paths as CSV, gain of a second thread", one["listing"] / two["listing"])
