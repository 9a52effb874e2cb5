"""Figures from within the explorer."""
from harness import CAMPUS
from terminal import Screen


class Exporting(Screen):
    def test_e_exports_the_zoomed_region(self):
        self.start(CAMPUS)
        self.expect("Library")
        self.press("+", "+", "+", "e")
        self.find(r":export region=[\d.,]+ campus.png")
        self.press("BSpace", "BSpace", "BSpace")
        self.line("svg")
        picture = "\n".join(row[:53] for row in self.expect("Wrote campus.svg").splitlines())
        figure = (self.folder / "campus.svg").read_text()
        for name, shown in ("East", True), ("Tower", False), ("Pool", False):
            self.assertEqual([name in picture, f">{name}<" in figure], [shown, shown], name)
        self.quit()

    def test_e_follows_the_view(self):
        self.start(CAMPUS)
        self.command("solve; solve ma")
        self.expect("ma: cost 46")
        for keys, options in (("2", "view=tree"), ("3t", "view=step on=tree"), ("4", "view=convergence"),
                              ("5", "view=compare runs=1,2")):
            self.press(*keys, "e")
            self.expect(f":export {options} campus.png")
            self.type(" dpi=40")
            self.press("Enter")
            self.expect(f"the {options.split()[0][5:]} view")
        self.quit()

    def test_layout_redraws_and_preview_declines(self):
        self.start(CAMPUS)
        before = self.place("Library")
        self.command("layout circle")
        self.expect("The layout is circle")
        self.assertNotEqual(self.place("Library"), before)
        self.press("E")
        self.expect("cannot show images")
        self.quit()
