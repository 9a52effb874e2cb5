"""The program on a bare pseudo-terminal, for tests that type much and look at little."""
import fcntl
import os
import pty
import select
import signal
import struct
import subprocess
import termios
import time

from harness import PROGRAM, Case


class PseudoTerminal(Case):
    def start(self, *arguments):
        """Standard error goes to the file `errors`."""
        self.master, slave = pty.openpty()
        self.resize(80, 24)
        with open(self.folder / "errors", "wb") as errors:
            self.process = subprocess.Popen(
                ["setsid", "--ctty", PROGRAM, *map(str, arguments)], stdin=slave, stdout=slave, stderr=errors,
                cwd=self.folder, env={**self.environment, "TERM": "xterm-256color", "HOME": str(self.folder)})
        os.close(slave)
        self.addCleanup(self.stop)

    def stop(self):
        self.process.send_signal(signal.SIGKILL)
        self.process.wait()
        self.hang_up()

    def hang_up(self):
        if self.master is not None:
            os.close(self.master)
        self.master = None

    def resize(self, width, height):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", height, width, 0, 0))

    def read(self, seconds):
        """What comes within that time; None once the program has gone."""
        try:
            return os.read(self.master, 1 << 20) if select.select([self.master], [], [], seconds)[0] else b""
        except OSError:
            return None

    def drain(self, seconds):
        """Reads for that long, and returns whether the program is still there."""
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            if self.read(0.02) is None:
                return False
        return True

    def send(self, text):
        os.write(self.master, text.encode())

    def wait_for(self, text, story=""):
        seen, deadline = b"", time.monotonic() + 120
        while text.encode() not in seen:
            more = self.read(1)
            self.assertIsNotNone(more, f"it ended\n{story}\n{self.errors()}")
            self.assertLess(time.monotonic(), deadline, f"it hangs\n{story}")
            seen += more

    def errors(self):
        return (self.folder / "errors").read_text(errors="replace")[-4000:]
