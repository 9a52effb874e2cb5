"""Includes point one way."""
import re
import unittest

from harness import ROOT

# What each part of the engine may include, beside itself and base.
ENGINE = {
    "base": [],
    "graph": [],
    "augment": ["graph"],
    "paths": ["graph"],
    "generate": ["graph", "augment"],
    "design": ["graph", "augment"],
    "formats": ["graph", "augment"],
    "experiment": ["graph", "augment", "formats"],
}


def includes(folder):
    for path in sorted((ROOT / folder).rglob("*.[ch]")):
        for name in re.findall(r'^#include [<"]([^>"]+)', path.read_text(), re.MULTILINE):
            yield path, name


class Includes(unittest.TestCase):
    def refuse(self, folder, *starts):
        self.assertEqual([(path, name) for path, name in includes(folder) if name.startswith(starts)], [])

    def test_the_engine_is_in_layers(self):
        self.assertCountEqual(ENGINE, [path.name for path in (ROOT / "src").iterdir()])
        for part, allowed in ENGINE.items():
            self.refuse(f"src/{part}", *(f"{other}/" for other in ENGINE if other not in (part, "base", *allowed)))

    def test_the_engine_neither_draws_nor_talks(self):
        self.refuse("src", "render/", "ui/", "cairo", "pango", "curses", "ncurses", "readline")

    def test_figures_know_no_front(self):
        self.refuse("render", "ui/", "curses", "ncurses", "readline")

    def test_commands_know_no_screen(self):
        for folder in ("commands", "figures", "lessons", "experiment"):
            self.refuse(f"ui/{folder}", "ui/screen/", "ui/repl/", "curses", "ncurses", "readline")
