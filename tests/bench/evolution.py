"""How close `ma` and `els` come to the optimum on the memetic paper's instances, over ten seeds."""
import json
import os
import re
from concurrent.futures import ThreadPoolExecutor
from statistics import mean

from measure import Benchmark
from tsplib import NINE, load, optimum


class Evolution(Benchmark):
    def mean_gap(self, name, rule, algorithm, preset):
        solves = "".join(f"; solve {algorithm} preset={preset} seed={seed}" for seed in range(1, 11))
        runs = self.results(None, load(name, rule) + solves, timeout=None)[1:]
        return mean(100 * (run["cost"] / optimum(name, rule, run["problem"]) - 1) for run in runs)

    def gaps(self, algorithm, preset, each=None, overall=None):
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            gaps = list(pool.map(lambda instance: self.mean_gap(*instance, algorithm, preset), NINE))
        for (name, rule), gap in zip(NINE, gaps):
            self.report(f"{algorithm}, {preset}, {name} {rule}: gap in per cent", gap, most=each)
        self.report(f"{algorithm}, {preset}, all nine: gap in per cent", mean(gaps), most=overall)

    def allocations(self, algorithm, stall):
        """The calls of malloc, calloc and realloc as glibc counts them, and the offspring."""
        self.environment["LD_PRELOAD"] = "libmemusage.so"
        done = self.call("--json", "-c", f"{load('pr439', 'nearest:100')}; solve {algorithm} stall={stall}")
        calls = re.findall(r"alloc\|\S*\s+(\d+)", done.stderr)
        self.assertEqual(len(calls), 3, done.stderr)
        return sum(map(int, calls)), json.loads(done.stdout.splitlines()[-1])["evaluations"]

    def test_no_allocation_for_an_offspring(self):
        for algorithm in ("ma", "els"):
            short, long = (self.allocations(algorithm, stall) for stall in (10000, 200000))
            self.report(f"{algorithm} on pr439: allocations for 1,000 further offspring",
                        1000 * (long[0] - short[0]) / (long[1] - short[1]), most=5)

    def test_ma_paper(self):
        self.gaps("ma", "paper")

    def test_ma_tuned(self):
        self.gaps("ma", "tuned", each=1.5, overall=0.5)

    def test_els_paper(self):
        self.gaps("els", "paper")

    def test_els_tuned(self):
        self.gaps("els", "tuned", each=1.5, overall=0.5)
