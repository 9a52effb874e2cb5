"""The Paths view, on the real screen."""
from harness import CAMPUS, SAMPLES
from terminal import Screen

DETOUR = SAMPLES / "paths/detour.txt"


class PathsView(Screen):
    def test_stepping_through_the_stages(self):
        self.start(DETOUR)
        self.expect("detour.txt")
        self.command("paths s t")
        self.expect("6 Paths]", "6/6 The pair", "6 + 6 = 12", "s → a → c → t")
        for parts in [("1/6 Shortest-path tree", "has length 3"), ("2/6 Reduced costs", "b→a 4 → 5"),
                      ("3/6 Reversed path", "t → d → a → s"), ("4/6 Second path", "d→a back", "2 x 3 + 6"),
                      ("5/6 Cancelled edges", "goes back over d–a")]:
            self.press("n")
            self.expect(*parts)
        self.press("m")
        self.expect("edge-disjoint, auxiliary")
        self.press("Home", "n", "n")
        self.expect("3/6 Auxiliary graph", "s→d 3", "d→t 3")
        self.press("e")
        self.expect("view=paths")
        self.press("Escape")
        self.quit()

    def test_choosing_the_ends_with_keys(self):
        self.start(DETOUR)
        self.expect("detour.txt")
        self.press("BTab", "BTab")
        self.expect("Select a node")
        self.line("/s")
        self.press("f")
        self.expect("s → all", "4 of 6 other nodes")
        self.press("Down")
        self.expect("s → b", "passes the link s–b")
        self.press("Right")
        self.expect("s → d", "2 + 5 = 7")
        self.line("/e")
        self.press("Enter")
        self.expect("s → e", "edge-disjoint")
        self.press("d")
        self.expect("s → e", "vertex-disjoint")
        self.press("A")
        self.expect("s → all", "vertex-disjoint")
        self.quit()

    def test_protection_appears_and_an_edit_clears_the_answer(self):
        self.start(CAMPUS, "--ascii")
        self.expect("campus.txt")
        self.command("problem edge; paths Arts Farm disjoint=vertex")
        self.expect("No pair", "cut-points Core, East and Clinic")
        self.press("s")
        self.expect("The pair", "new link")
        self.command("remove node Library")
        self.expect("Which two routes")
        self.press("u")
        self.expect_gone("campus.txt*")
        self.quit()

    def test_the_answer_follows_the_current_run(self):
        self.start(CAMPUS)
        self.expect("campus.txt")
        self.command("problem edge; solve; problem vertex; solve; paths Arts Farm disjoint=vertex")
        self.expect("The pair")
        self.command("use 1")
        self.expect("No pair")
        self.quit()
