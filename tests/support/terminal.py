"""Drives the real program in a tmux server of each test's own."""
import os
import re
import shlex
import subprocess
import time

from harness import PROGRAM, Case


class Screen(Case):
    def tmux(self, *words):
        return subprocess.run(
            ["tmux", "-u", "-f", "/dev/null", "-S", self.folder / "socket", *words], check=True,
            capture_output=True, encoding="utf-8", errors="replace", env=self.environment).stdout

    def shell(self, size=(80, 24)):
        self.environment.pop("TMUX", None)
        self.tmux("new-session", "-d", "-x", str(size[0]), "-y", str(size[1]), "-c", self.folder,
                  "env PS1='ready$ ' HISTFILE= bash --norc --noprofile --noediting",
                  ";", "set", "status", "off")
        self.addCleanup(self.tmux, "kill-server")
        self.resize(*size)
        self.expect("ready$")

    def start(self, *arguments, size=(80, 24), variables=""):
        """The program's process id is in the file `pid`; "exit N" follows its end."""
        self.shell(size)
        command = shlex.join([PROGRAM, *map(str, arguments)])
        self.write("start", f"echo $$ >pid; exec env {variables} {command}\n")
        self.line('sh start; echo "exit $?"')

    def pid(self):
        return int((self.folder / "pid").read_text())

    def resize(self, width, height):
        self.tmux("resize-window", "-x", str(width), "-y", str(height))

    def press(self, *keys):
        for key in keys:
            self.tmux("send-keys", "--", key)
            if key == "Escape":
                time.sleep(0.1)  # or the next key would be read as Alt with it

    def type(self, text):
        self.tmux("send-keys", "-l", "--", text)

    def line(self, text):
        self.type(text)
        self.press("Enter")

    def command(self, text):
        self.line(":" + text)

    def mouse(self, button, x, y, release=False):
        self.type(f"\033[<{button};{x + 1};{y + 1}{'m' if release else 'M'}")

    def click(self, x, y):
        self.mouse(0, x, y)
        self.mouse(0, x, y, release=True)

    def screen(self, *flags):
        return self.tmux("capture-pane", "-p", *flags)

    def until(self, holds, what):
        deadline = time.monotonic() + float(os.environ.get("PATIENCE", 60))
        while not holds(screen := self.screen()):
            self.assertLess(time.monotonic(), deadline, f"waited for {what}\n{screen}")
            time.sleep(0.03)
        return screen

    def expect(self, *parts):
        """Waits for the texts, however they are spaced or wrapped, and returns the screen."""
        return self.until(lambda screen: all(part in " ".join(screen.split()) for part in parts), parts)

    def expect_gone(self, part):
        return self.until(lambda screen: part not in screen, f"the end of {part}")

    def find(self, pattern):
        return re.search(pattern, self.until(lambda screen: re.search(pattern, screen), pattern))

    def place(self, text):
        """The column and row at which the text starts."""
        rows = self.expect(text).splitlines()
        return next((row.index(text), y) for y, row in enumerate(rows) if text in row)

    def quit(self):
        self.press("q")
        self.expect("exit 0")
