"""Seeded random commands and keys: no crash, leak or hang in any state.

SEEDS=FIRST..LAST in the environment tries others."""
import json
import os
import random
import re
import time

from harness import CAMPUS, CASES, EUROPE, SAMPLES
from pseudo_terminal import PseudoTerminal

FIRST, LAST = map(int, os.environ.get("SEEDS", "1..2").split(".."))
FILES = [CAMPUS, EUROPE, SAMPLES / "paths/detour.txt", *sorted(CASES.glob("*.txt")), *sorted(SAMPLES.glob("design/*"))]

# Each capital word is drawn from the table below.
COMMANDS = """load FILE|load FILE existing=mst|load FILE candidates=nearest:N|load saved.TYPE|save saved.TYPE
generate SHAPE nodes=N seed=N|generate A seed=N|problem edge|problem vertex|info|cuts|bridges|blocks
step N|step stage|back N|back stage|reduce|reset|why NODE|why NODE NODE|fail NODE|fail NODE NODE
solve|solve ALGORITHM time=0.02 seed=N|solve ALGORITHM time=0.02 preset=tuned|verify|verify saved.txt|runs|runs N N|use N
add node NODE|add node NODE N N|add edge NODE NODE|add edge NODE NODE N|add candidate NODE NODE N|add sink NODE
add source NODE N|add sources|add facility NODE N N|remove NODE|remove NODE NODE|remove sources|remove sink NODE
force NODE NODE|forbid NODE NODE|allow NODE NODE|undo|undo|redo|layout LAYOUT
paths NODE|paths NODE NODE|paths NODE NODE disjoint=vertex method=auxiliary|paths NODE csv=pairs.csv
design time=0.05|design METHOD time=0.05|design budget=N time=0.05|adopt|adopt unused=keep
trace|trace from=NODE|trace step N|trace back finding|trace end
lesson N discard=yes|lesson next|lesson next|lesson back|lesson again|lesson stop|quiz discard=yes|quiz on=loaded
quiz on=loaded key=key.pdf|answer NODE|answer NODE NODE|answer N|answer none|hint|reveal
export figure.svg view=VIEW|export figure.png view=VIEW size=300x300 frames=no|preview|help ALGORITHM
experiment algorithms=kt,ALGORITHM seeds=1 time=0.02 proof=0.1""".replace("\n", "|").split("|")
WORDS = {
    "FILE": [f'"{file}"' for file in FILES],
    "N": "0 1 1 2 2 3 4 5 7 10 11".split(),
    "TYPE": "txt txt graphml gml dot json csv lp".split(),
    "SHAPE": "path star caterpillar grid ring random euclidean".split(),
    "ALGORITHM": "exact unit ma els lk hga bga drop kt fj".split(),
    "METHOD": "mmp exact tradeoff".split(),
    "LAYOUT": "auto coordinates stress force layers radial circle".split(),
    "VIEW": "network solution compare blocks tree stages step trace convergence paths design tradeoff".split(),
}
NAMES = ["a b c d e".split(), "A B C D E".split(), "1 2 3 4 5".split(), "Core East Gym Arts Pool".split(),
         "Port Lake Mine Bay Cape".split(), "s t a b d".split()]

ESCAPE = "\033"
KEYS = [*"1234567hjklHJKL+-0[]xynbNBrR <>sTpuUOmcCfFdtwWDAiIQgGv?\t\r\r\x7f\x03\x12",
        *(ESCAPE + rest for rest in ("OA", "OB", "OC", "OD", "OH", "OF", "[5~", "[6~", "[Z"))]


def random_command(draw, names):
    command = draw.choice(COMMANDS)
    for word, choices in {"NODE": names, **WORDS}.items():
        command = re.sub(rf"\b{word}\b", lambda _, choices=choices: draw.choice(choices), command)
    return command


class RandomUse(PseudoTerminal):
    def check_exit(self, story):
        while self.read(1) is not None:
            pass
        self.assertEqual(self.process.wait(), 0, f"{story}\n{self.errors()}")
        self.assertNotIn("bug", (self.folder / "errors").read_text(errors="replace"), story)

    def names_now(self, story):
        """Some of the loaded network's, so that most commands get past their checks."""
        self.send("save names.json\n")
        self.wait_for("netaug> ", story)
        nodes = json.loads((self.folder / "names.json").read_text())["nodes"]
        return [json.dumps(node["id"], ensure_ascii=False) for node in nodes[:6]] + ["new"]

    def commands(self, seed):
        draw, story, names = random.Random(seed), [], []
        self.start("--plain", CAMPUS)
        self.wait_for("netaug> ")
        for _ in range(400):
            if not story or story[-1].startswith(("load", "generate", "lesson", "quiz")):
                names = self.names_now("\n".join(story))
            story.append(random_command(draw, names))
            self.send(story[-1] + "\n")
            self.wait_for("netaug> ", "\n".join(story))
        self.send("quit anyway\n")
        self.check_exit("\n".join(story))

    def random_keys(self, draw):
        kind = draw.random()
        if kind < 0.06:
            return ":" + random_command(draw, draw.choice(NAMES)) + "\r"
        if kind < 0.14:
            return f"{ESCAPE}[<{draw.choice((0, 0, 32, 64, 65))};{draw.randint(1, 90)};{draw.randint(1, 26)}{draw.choice('Mm')}"
        if kind < 0.16:
            self.resize(draw.choice((20, 60, 80, 80, 200)), draw.choice((5, 16, 24, 24, 60)))
        if kind < 0.2:
            return draw.choice(("e\r", "S\r", "/a\r", ":s\t\t\x03", ":\x12s\x03"))
        return draw.choice(KEYS)

    def keys(self, seed):
        draw, story = random.Random(seed), []
        self.start(draw.choice(FILES))
        self.wait_for("Network")
        for _ in range(700):
            story.append(self.random_keys(draw))
            self.send(story[-1])
            self.assertIsNotNone(self.read(0.02), f"it ended\n{story}\n{self.errors()}")
        deadline = time.monotonic() + 120
        while self.process.poll() is None:
            self.assertLess(time.monotonic(), deadline, f"it hangs\n{story}")
            for key in ("\x03", ":quit anyway\r"):
                if self.drain(0.2):
                    self.send(key)
        self.check_exit(story)


for _seed in range(FIRST, LAST + 1):
    setattr(RandomUse, f"test_commands_{_seed}", lambda self, seed=_seed: self.commands(seed))
    setattr(RandomUse, f"test_keys_{_seed}", lambda self, seed=_seed: self.keys(seed))
