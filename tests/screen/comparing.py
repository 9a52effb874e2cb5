"""The further algorithms and experiments in the explorer."""
from harness import TOWNS
from terminal import Screen


class Comparing(Screen):
    def test_a_genetic_algorithm_is_watched_stepped_and_stopped(self):
        self.start(TOWNS, size=(110, 36))
        self.expect("towns.txt")
        self.press("4")
        self.command("solve hga stall=1e12 time=0")
        self.expect("Spread of 150 solutions")
        self.press("Space")
        self.expect("paused")
        self.press("n")
        self.expect("Parent 1 won a tournament")
        self.press("C-c")
        self.expect("finished")

    def test_drop_shows_its_best_so_far(self):
        self.start(TOWNS, size=(110, 36))
        self.expect("towns.txt")
        self.press("4")
        self.command("solve drop trials=all time=0")
        self.expect("branching from each leaf", "The best so far costs")
        self.press("C-c")
        self.expect("finished")

    def test_an_experiment_completes_its_lists_and_shows_its_progress(self):
        self.start("--plain", size=(120, 36))
        self.expect(">")
        self.line("experiment cater\talgorithms=kt,e\t\tl\tseeds=1 roots=one,a\tstall=1e12 threads=1")
        self.expect("caterpillar algorithms=kt,els seeds=1 roots=one,all stall", "3 of 4 runs")
        self.press("C-c")
        self.expect("Interrupted after 3 of 4 runs", "kt roots=one")
