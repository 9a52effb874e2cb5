"""Shows what the program made of a file, by way of the native format."""
import re
import resource
from collections import namedtuple

from harness import CASES, SANITIZED, Case

FORMATS = CASES / "formats"
Opened = namedtuple("Opened", "points edges candidates metric directed notes warnings")
WORD = re.compile(r'"((?:[^"\\]|\\.)*)"|(\S+)')


def words_of(line):
    def unescape(match):
        return chr(int(match[1][1:], 16)) if len(match[1]) == 3 else match[1]
    return [bare or re.sub(r"\\(x..|.)", unescape, quoted) for quoted, bare in WORD.findall(line)]


def links(*triples):
    """In the order and the form that Opened has, less the last digits, which JSON results round."""
    return sorted((*sorted(map(str, triple[:2])), float(f"{triple[2]:.11g}")) for triple in triples)


def cap_memory():
    if not SANITIZED:  # the sanitizers reserve terabytes
        resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))


class Opening(Case):
    def open(self, content, options="", name="g"):
        """Edges come with their lengths, and candidates with their costs."""
        self.write(name, content)
        done = self.call("-c", f"load {name} {options}; save opened.txt")
        lines = [words_of(line) for line in (self.folder / "opened.txt").read_bytes().decode().split("\n")]

        def of(*keywords):
            return [line[1:] for line in lines if line and line[0] in keywords]
        return Opened({node: tuple(map(float, point)) for node, *point in of("node")},
                      links(*((u, v, float(numbers[-1])) for u, v, *numbers in of("edge", "spanning"))),
                      links(*((u, v, float(cost)) for u, v, cost, _ in of("candidate"))),
                      (of("coordinates") or [[None]])[0][0], bool(of("directed")), done.stdout, done.stderr)

    def refuses(self, cases):
        """Each case is the content, then the parts of the message; one with "=" first is the options."""
        for content, *parts in cases:
            options = parts.pop(0) if "=" in parts[0] else ""
            with self.subTest(content[:200]):
                self.write("g", content)
                message = self.call("-c", f"load g {options}", status=1, preexec_fn=cap_memory).stderr
                self.assertEqual(message.count("\n"), 1, message)
                for part in parts:
                    self.assertIn(part, message)
