"""Each view of the explorer, on the real screen."""
from harness import CAMPUS
from terminal import Screen


class Views(Screen):
    def test_the_network_view_lists_the_weak_points(self):
        self.start(CAMPUS)
        self.expect("campus.txt", "vertex problem", "cut-point")
        self.quit()
