"""The Design view, on the real screen."""
from harness import CAMPUS, SAMPLES
from terminal import Screen


class DesignView(Screen):
    def test_stepping_through_the_rounds_and_adopting(self):
        self.start(SAMPLES / "design/cost-distance.txt")
        self.expect("cost-distance.txt")
        self.press("7", "d")
        self.expect("7 Design]", "objective 2130", "proven optimal")
        self.press("Home", "n")
        self.expect("Round 1")
        self.press("End", "A")
        self.expect("Adopted the design")
        self.press("s")
        self.expect("optimal")

    def test_sites_are_set_by_keys(self):
        self.start(CAMPUS)
        self.expect("campus.txt")
        self.press("7", "/")
        self.line("Core")
        self.press("t")
        self.expect("sink Core")
        self.press("W")
        self.expect("sources")
        self.press("d")
        self.expect("proven optimal")
