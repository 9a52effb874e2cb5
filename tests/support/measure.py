"""Timing for the benchmarks. A figure is a ratio between two measurements of one run."""
import subprocess
import time
from collections import namedtuple

from harness import Case

Measure = namedtuple("Measure", "seconds megabytes output stopped")


class Benchmark(Case):
    def measure(self, *command, repeat=1, limit=None):
        """The whole process: the best of `repeat` runs, each stopped after `limit` seconds."""
        return min((self.measure_once(command, limit) for _ in range(repeat)),
                   key=lambda measure: measure.seconds)

    def measure_once(self, command, limit):
        """GNU time gives the peak: a child of this process would start with this process's own."""
        words = ["time", "--format=%M", "--output=peak", *(["timeout", limit] if limit else []), *command]
        started = time.perf_counter()
        done = subprocess.run(list(map(str, words)), stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True,
                              cwd=self.folder, env=self.environment, check=False)
        seconds = time.perf_counter() - started
        stopped = bool(limit) and done.returncode == 124
        self.assertTrue(stopped or done.returncode == 0, words)
        return Measure(seconds, int((self.folder / "peak").read_text().split()[-1]) / 1024, done.stdout, stopped)

    def report(self, what, figure, least=None, most=None):
        """Prints the figure, and fails the benchmark if it misses its target."""
        met = (least is None or figure >= least) and (most is None or figure <= most)
        target = f"at least {least}" if least is not None else f"at most {most}"
        verdict = "" if least is None and most is None else f"  {'meets' if met else 'MISSES'} {target}"
        print(f"{what:66} {figure:9.2f}{verdict}", flush=True)
        with self.subTest(what):
            self.assertTrue(met)
