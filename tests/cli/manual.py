"""The README and the manual tell the truth."""
import re
import shutil
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT, SAMPLES, Case

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("man/*.md"))]


class Manual(Case):
    def test_the_examples_run_and_print_what_their_comments_say(self):
        """Examples are the `sh` blocks that begin with netaug-tui."""
        shutil.copytree(SAMPLES, self.folder / "samples")
        self.environment["PATH"] = f"{Path(PROGRAM).parent}:{self.environment['PATH']}"
        blocks = [block for page in PAGES for block in re.findall(r"```sh\n(netaug-tui .*?)```", page.read_text(), re.DOTALL)]
        self.assertGreater(len(blocks), 10)
        for block in blocks:
            done = subprocess.run(["sh", "-ec", block], cwd=self.folder, env=self.environment, stdin=subprocess.DEVNULL,
                                  capture_output=True, encoding="utf-8", check=False)
            self.assertEqual(done.returncode, 0, block + done.stderr)
            for line in re.findall(r"^# (.*)", block, re.MULTILINE):
                self.assertIn(line, done.stdout)

    def test_every_command_and_option_is_in_the_manual(self):
        manual = "".join(page.read_text() for page in PAGES[2:])
        names = re.findall(r"^  ([a-z]+)", self.last(None, "help")["text"], re.MULTILINE)
        for name, result in zip(names, self.results(None, ";".join("help " + name for name in names))):
            self.assertRegex((ROOT / "man/netaug-tui.1.md").read_text(), f"`{name}[` ]")
            for option in re.findall(r"^  ([a-z_]+)=", result["text"], re.MULTILINE):
                self.assertTrue(re.search(f"[`* ]{option}[`=]", manual), f"{name} {option}=")

    def test_every_reader_is_in_the_manual(self):
        for name in re.findall(r"\w+", re.search(r"format=((\w+\|\s*)+\w+)", self.last(None, "help load")["text"])[1]):
            self.assertIn(f"`{name}`", (ROOT / "man/netaug-formats.5.md").read_text())

    def test_links_and_paths_lead_somewhere(self):
        for page in PAGES:
            text = page.read_text()
            for path in re.findall(r"\]\(([^)#:]+)\)", text) + re.findall(r"`((?:src|ui|render|tests|samples|man)/[\w./-]+)`", text):
                self.assertTrue((ROOT / path).exists(), f"{page.name}: {path}")
            for name, section in re.findall(r"(netaug-[a-z]+)\**\((\d)\)", text):
                self.assertTrue((ROOT / f"man/{name}.{section}.md").exists(), f"{page.name}: {name}")
