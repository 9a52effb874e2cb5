"""preview, against a pseudo-terminal that answers as one with or without graphics would."""
import base64
import fcntl
import io
import os
import re
import select
import struct
import subprocess
import termios

from PIL import Image

from harness import CAMPUS, PROGRAM, Case

QUESTION, YES, NO = b"a=q", b"\033_Gi=31;OK\033\\\033[?62c", b"\033[?62c"


def images(output):
    found, code = [], b""
    for keys, chunk in re.findall(rb"\033_G([^;\033]*m=[01]);([^\033]*)\033\\", output):
        assert len(chunk) <= 4096
        code += chunk
        if keys.endswith(b"m=0"):
            found.append(Image.open(io.BytesIO(base64.b64decode(code))))
            found[-1].load()
            code = b""
    return found


class Preview(Case):
    def converse(self, arguments, script, status=0):
        """Each step of the script waits for some output, then types. Returns all the output."""
        ours, theirs = os.openpty()
        self.addCleanup(os.close, ours)
        fcntl.ioctl(ours, termios.TIOCSWINSZ, struct.pack("HHHH", 30, 100, 800, 600))
        process = subprocess.Popen([PROGRAM, CAMPUS, *arguments], stdin=theirs, stdout=theirs, stderr=theirs,
                                   cwd=self.folder, env={**self.environment, "TERM": "xterm"})
        self.addCleanup(process.kill)
        os.close(theirs)
        output, seen = b"", 0
        while select.select([ours], [], [], 60)[0]:
            try:
                output += os.read(ours, 1 << 16)
            except OSError:
                break
            while script and script[0][0] in output[seen:]:
                seen = output.index(script[0][0], seen) + 1
                os.write(ours, script.pop(0)[1])
        self.assertEqual([process.wait(10), script], [status, []], output[-500:])
        return output

    def test_the_figure_fits_the_window(self):
        (image,) = images(self.converse(["-c", "preview theme=dark"], [(QUESTION, YES)]))
        self.assertTrue(image.width <= 800 and image.height == 540, image.size)
        self.assertLess(max(image.getpixel((0, 0))), 40)

    def test_without_graphics_it_says_so(self):
        output = self.converse(["-c", "preview"], [(QUESTION, NO)], status=1)
        self.assertIn(b"this terminal cannot show images", output)
        self.assertEqual(images(output), [])
        self.refusal(CAMPUS, "preview", "not a terminal", "export FILE")

    def test_the_explorer_pages_through_frames_and_comes_back(self):
        output = self.converse([], [(b"quit", b":preview view=steps to=2\r"), (QUESTION, YES), (b"m=0", b"n"),
                                    (b"m=0", b"x"), (b"Library", b"q")])
        first, second = images(output)
        self.assertNotEqual(first.tobytes(), second.tobytes())
        self.assertIn(b"a=d", output[output.rindex(b"m=0"):])

    def test_the_explorer_says_so_too(self):
        self.assertEqual(images(self.converse([], [(b"quit", b"E"), (QUESTION, NO), (b"cannot show images", b"q")])), [])
