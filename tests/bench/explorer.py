"""What drawing costs."""
import time
from pathlib import Path

from harness import DATA, PROGRAM, TOWNS
from measure import Benchmark
from terminal import Screen

SIZE = (160, 50)


class Explorer(Screen, Benchmark):
    def processor_seconds(self):
        """Once the program has come to rest."""
        def used():
            return sum(int((task / "schedstat").read_text().split()[0])
                       for task in Path(f"/proc/{self.pid()}/task").iterdir()) / 1e9
        before, now = None, used()
        while now != before:
            time.sleep(0.3)
            before, now = now, used()
        return now

    def test_a_frame_and_idling(self):
        frames, file = 200, DATA / "data/tsplib/d18512.tsp"
        loading = self.measure(PROGRAM, file, "-c", "info", repeat=3).seconds
        self.start(file, size=SIZE)
        self.expect("18512 nodes", "bridge")
        start = self.processor_seconds()
        self.type("HL" * (frames // 2))
        end = self.processor_seconds()
        self.report("a frame of d18512: share of loading it", (end - start) / frames / loading, most=0.1)
        time.sleep(2)
        self.report("idle for two seconds: ms of processor time", 1000 * (self.processor_seconds() - end), most=0)

    def test_watching_a_run(self):
        commands = "solve ma stall=1e9 evaluations=400000; save done.txt"
        done, watched, alone = self.folder / "done.txt", [], []
        self.start(TOWNS, size=SIZE)
        self.expect("300 nodes")
        for _ in range(3):
            self.type(":" + commands)
            self.press("Enter")
            started = time.perf_counter()
            while not done.exists():
                time.sleep(0.005)
            watched.append(time.perf_counter() - started)
            alone.append(self.measure(PROGRAM, TOWNS, "-c", commands).seconds)
            done.unlink()
        self.report("watching ma flat out: per cent slower", 100 * (min(watched) / min(alone) - 1), most=10)
