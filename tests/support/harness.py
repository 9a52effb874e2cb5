"""Runs the program as a user's script would, in a folder of each test's own."""
import csv
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = str(Path(os.environ.get("NETAUG", ROOT / "build/netaug-tui")).resolve())
SAMPLES = ROOT / "samples"
CAMPUS, EUROPE, TOWNS = (SAMPLES / name for name in ("campus.txt", "europe.txt", "towns.txt"))
CASES = ROOT / "tests/cases"
DATA = Path(os.environ.get("DATA", ROOT / "../shared")).resolve()
SANITIZED = Path(PROGRAM).parent.name != "build"
SANITIZER_EXIT = 99


def table(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="netaug-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.environment = {
            **os.environ,
            "LC_ALL": "C.UTF-8",
            "XDG_STATE_HOME": str(self.folder / "state"),
            **{f"{name}SAN_OPTIONS": f"exitcode={SANITIZER_EXIT}" for name in ("A", "UB", "T")},
        }
        self.environment.pop("NO_COLOR", None)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def call(self, *arguments, status=0, stdin="", timeout=200, **more):
        """Checks the exit status against one or several, and returns the finished process."""
        done = subprocess.run(
            [PROGRAM, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8",
            cwd=self.folder, env=self.environment, timeout=timeout, check=False, **more)
        self.assertIn(done.returncode, status if isinstance(status, tuple) else (status,),
                      f"{arguments}\n{done.stdout[-1000:]}\n{done.stderr[-3000:]}")
        return done

    def results(self, file, commands, **more):
        """The JSON object of each command. The file may be None."""
        done = self.call(*([file] if file else []), "--json", "-c", commands, **more)
        return [json.loads(line) for line in done.stdout.splitlines()]

    def last(self, file, commands, **more):
        return self.results(file, commands, **more)[-1]

    def refusal(self, file, commands, *parts):
        """Checks that the commands fail with one line that has all the parts."""
        lines = self.call(*([file] if file else []), "-c", commands, status=1).stderr.splitlines()
        self.assertEqual(len(lines), 1, lines)
        for part in parts:
            self.assertIn(part, lines[0])
