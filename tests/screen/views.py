"""Each view of the explorer, on the real screen."""
import re

from harness import CAMPUS, EUROPE, TOWNS
from terminal import Screen

LARGE = (200, 60)


class Views(Screen):
    def test_the_start_screen_opens_a_sample(self):
        self.start()
        self.expect("Samples", "campus.txt", "Enter open")
        self.press("Enter")
        self.expect("[1 Network]", "13 nodes, 14 edges", "5 cut-points, 8 bridges")
        self.quit()

    def test_weak_points_are_ranked_and_can_be_failed(self):
        self.start(CAMPUS)
        self.find(r"(?s)Core +6\n.*East +5\n.*Gym +2\n")
        self.press("]", "x")
        self.expect("cut-point with 4 sides", "Without Core the network is in 4 pieces", "✕")
        self.press("s")
        self.expect("proven optimal")
        self.press("x", "x")
        self.expect("Before augmentation, without Core")
        self.press("x")
        self.expect("After augmentation, without Core nothing breaks off.")
        self.press("Escape", "m")
        self.find(r"8 bridges +cuts off")
        self.quit()

    def test_a_candidate_lights_what_it_covers(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.line("/Tower")
        self.press("c", "c")
        self.expect("Tower–Clinic (11) is a candidate. It bypasses 1 cut-point.")
        self.press("p", "Escape")
        self.line("/Tower")
        self.press("c", "c")
        self.expect("It covers 1 bridge.", "it covers")
        self.quit()

    def test_the_tree_follows_the_problem_and_the_selection(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.press("2")
        self.expect("Block-cut tree", "15 nodes, 7 leaves", "candidate")
        self.press("]", "p")
        self.expect("Bridge tree", "9 nodes", "cut-point with 4 sides")
        self.quit()

    def test_preprocessing_steps_goes_back_and_plays(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.press(*"nnnnnn")
        self.expect("[3 Reduce]", "step 6 of 11", "Dorm–East (13) is dropped: Dorm–Clinic (13) covers")
        self.press("b")
        self.expect("step 5 of 11")
        self.press("N")
        self.expect("step 7 of 11")
        self.press(*">>>>")
        self.expect("step 11 of 11", "That was the last.")
        self.quit()

    def test_evolution_pauses_steps_and_scrubs(self):
        self.start(TOWNS)
        self.expect("300 nodes")
        self.press("r")
        self.expect("[4 Evolve]", "Running: evolving", "Spread of 800 solutions", "Contested links")
        self.press("Space")
        paused = self.find(r"(?s)Paused.* of\s+(\d+)\s+evaluations").group(1)
        for stage in ("1/5 Parent 1", "2/5 Parent 2", "3/5 Recombination", "4/5 Mutation", "5/5 Local improvement"):
            self.press("n")
            self.expect(stage)
        self.press("Home")
        self.expect("Improvement 1 of", f"of {int(paused) + 1} evaluations")
        self.press("f")
        self.expect("in 20%", "in 1%")
        self.press("1")
        self.expect("ma is paused: 4 shows it")
        self.press("C-c")
        self.expect("ma: cost", "not proven optimal")
        self.quit()

    def test_runs_are_compared(self):
        self.start(TOWNS)
        self.expect("300 nodes")
        self.command("solve ma evaluations=20; solve; runs")
        self.find(r"(?s)1 ma +vertex .* feasible.*2 exact +vertex .* 0% .* optimal")
        self.expect("[5 Runs]", "Runs 2 and 1 share", "in both")
        self.quit()

    def test_every_view_fills_a_large_screen(self):
        self.start(EUROPE, size=LARGE)
        self.expect("34 nodes")
        self.press("s")
        self.expect("proven optimal")
        for digit in "12345":
            self.press(digit)
            rows = self.expect(f"[{digit} ").splitlines()
            drawn = [y for y, row in enumerate(rows) if re.search("[\u2801-\u28ff]", row[:140])]
            self.assertGreater(len(drawn), 0.75 * LARGE[1], digit)
            self.assertIn("q quit", rows[-1])
        self.quit()

    def test_help_lists_the_keys_of_the_view(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.press("3", "?")
        self.expect("Keys", "play or pause", "solve exactly")
        self.press("Escape")
        self.expect_gone("play or pause")
        self.quit()

    def test_the_mouse_selects_zooms_and_pans(self):
        self.start(CAMPUS)
        x, y = self.place("■Gym")
        self.click(x, y)
        self.expect("Without Gym")
        self.click(*self.place("2 Tree"))
        self.expect("[2 Tree]")
        self.press("1")
        self.expect("[1 Network]")
        for _ in range(4):
            self.mouse(64, x, y)
        self.expect_gone("Tower")
        self.press("0")
        x, y = self.place("●Admin")
        self.mouse(0, 40, 14)
        self.mouse(32, 43, 16)
        self.mouse(0, 43, 16, release=True)
        self.until(lambda screen: screen.splitlines()[y + 2].find("●") == x + 3, "the picture to move")
        self.quit()
