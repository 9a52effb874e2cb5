"""From a clone to a tarball, and from that to an installed tree and a Debian package.

One unoptimised build with clang serves them all, and shows that clang has no warning."""
import json
import os
import shutil
import subprocess

from harness import ROOT
from terminal import Screen


class Installing(Screen):
    def run_in(self, folder, *words):
        environment = {name: value for name, value in self.environment.items() if not name.startswith(("MAKE", "MFLAGS"))}
        done = subprocess.run(list(map(str, words)), cwd=folder, env=environment, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, 0, f"{words}\n{done.stdout[-2000:]}\n{done.stderr[-4000:]}")
        return done.stdout

    def unpacked_tarball(self):
        clone = self.folder / "clone"
        if (ROOT / ".git").exists():
            self.run_in(self.folder, "git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), clone)
        else:
            shutil.copytree(ROOT, clone, ignore=shutil.ignore_patterns("build"))
        self.run_in(clone, "make", "dist")
        self.run_in(self.folder, "tar", "-xf", *clone.glob("build/*.tar.gz"))
        shutil.rmtree(clone)
        return next(self.folder.glob("netaug-tui-*"))

    def check_tree(self, prefix):
        program, share = prefix / "bin/netaug-tui", prefix / "share"
        output = self.run_in(self.folder, program, share / "netaug-tui/samples/campus.txt", "--json", "-c",
                             "solve; export figure.png; lesson; lesson distance")
        run, _, lessons, page = map(json.loads, output.splitlines())
        self.assertEqual((run["status"], page["page"]), ("optimal", 1))
        self.assertEqual(len(lessons["lessons"]), len(list(ROOT.glob("samples/lessons/*.lesson"))))
        self.assertEqual((self.folder / "figure.png").read_bytes()[1:4], b"PNG")
        self.assertEqual(len(list(share.glob("man/man?/netaug-*"))), len(list(ROOT.glob("man/*.md"))))
        (self.folder / "figure.png").unlink()

    def check_pages(self, prefix):
        """groff has no complaint, and hyphenates no name; only an example may pass 80 columns."""
        for page in prefix.glob("share/man/man?/*"):
            done = subprocess.run(["groff", "-t", "-man", "-Kutf8", "-Tutf8", "-P-cbou", "-rLL=78n", "-ww", page],
                                  capture_output=True, encoding="utf-8", check=True)
            self.assertEqual(done.stderr, "", page.name)
            source = (ROOT / f"man/{page.name}.md").read_text()
            for line in done.stdout.splitlines():
                self.assertNotRegex(line, "[\u2010]$", page.name)
                self.assertTrue(len(line) <= 80 or line.strip() in source, line)

    def check_start_screen_and_completion(self, prefix):
        self.environment["PATH"] = f"{prefix}/bin:{os.environ['PATH']}"
        self.shell()
        self.line("netaug-tui; echo exit $?")
        self.expect("campus.txt", "lesson 8")
        self.quit()
        for shell, setup in (("bash --norc", "source {}/bash-completion/completions/netaug-tui"),
                             ("zsh -f", "fpath+=('{}/zsh/site-functions'); autoload compinit; compinit -uD")):
            self.line(f"clear; PS1='inner> ' {shell}")
            self.expect("inner>")
            self.line(setup.format(str(prefix / "share").replace(" ", "\\ " if "bash" in shell else " ")) + "; echo set$?")
            self.expect("set0")
            self.type("netaug-tui --js\t-c experi\t")
            self.expect("netaug-tui --json -c experiment")
            self.press("C-u")
            self.line("clear; exit")
            self.expect_gone("set0")

    def test_the_program_works_once_its_sources_are_gone(self):
        sources, staged = self.unpacked_tarball(), self.folder / "staged tree"
        make = ["make", "CC=clang", "CFLAGS=-O0", "WERROR=-Werror", "PREFIX=/opt/net"]
        self.run_in(sources, *make, "install", f"DESTDIR={staged}")
        self.run_in(sources, *make[:-1], "deb")
        package = next(sources.glob("build/*.deb"))
        self.assertIn("libglpk", self.run_in(sources, "dpkg-deb", "--field", package, "Depends"))
        self.run_in(sources, "dpkg-deb", "--extract", package, self.folder / "package")
        shutil.copytree(staged, self.folder / "spare")
        self.run_in(sources, *make, "uninstall", f"DESTDIR={self.folder / 'spare'}")
        self.assertEqual([path for path in (self.folder / "spare").rglob("*") if path.is_file()], [])
        shutil.rmtree(sources)
        self.check_tree(self.folder / "package/usr")
        self.check_tree(staged / "opt/net")
        self.check_pages(staged / "opt/net")
        self.check_start_screen_and_completion(staged / "opt/net")
