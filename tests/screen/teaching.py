"""Lessons, the quiz and the trace on the real screen."""
from harness import CAMPUS, SAMPLES
from terminal import Screen


class Teaching(Screen):
    def test_a_lesson_is_played_from_the_start_screen(self):
        self.start()
        self.expect("lesson 1")
        self.press(*["j"] * len(list(SAMPLES.glob("*.txt"))), "Enter")
        self.assertNotIn("■", self.expect("Single points of failure · 1 of 6"))
        self.press("Enter")
        self.expect("Name a cut-point.")
        self.press("Enter")
        self.line("e")
        self.expect("No. E is no cut-point", "✕", "the reason")
        self.press("j", "j", "j", "Space", "Enter", "Enter")
        self.expect("Right. C is a cut-point")
        for page, answer in ((3, "G-H"), (4, "c d g"), (5, "D")):
            self.press("Enter")
            self.expect(f"{page} of 6")
            self.press("Enter")
            self.line(answer)
            self.expect("Right.")
        self.press("Enter")
        self.expect("6 of 6", "[1 Network]", "■ cut-point")
        self.press("Enter")
        self.expect("finished, with 375 of 400 points", "Samples and lessons")
        self.press("Enter")
        self.expect("Edge against vertex biconnectivity · 1 of 5")
        self.quit()

    def test_every_page_and_answer_fits_80_by_24(self):
        self.start()
        self.expect("lesson 1")
        for name in self.last(None, "lesson")["lessons"]:
            count = self.last(None, f"lesson {name}")["pages"]
            self.command(f"lesson {name}")
            for page in self.results(None, f"lesson {name}" + "; lesson next" * (count - 1)):
                screen = self.expect(f"{page['page']} of {count} ─", page["screen_text"], page["question"] or "Enter next")
                self.assertGreaterEqual(next(y for y, row in enumerate(screen.splitlines()) if row.startswith("─")), 14)
                if page["question"]:
                    self.press("I")
                    self.expect("nswer:", "Enter next")
                self.press("Enter")
            self.expect("finished, with 0 of")
        self.quit()

    def test_the_stack_shows_beside_a_lesson(self):
        self.start()
        self.expect("lesson 1")
        self.command("lesson low; lesson next; lesson next")
        self.expect("3 of 6", "Stack: F G E D C B A")
        self.press("O")
        self.assertNotIn("Enter answer", self.expect("Samples and lessons", "Enter open"))
        self.quit()

    def test_the_quiz_gives_hints_and_names_every_node(self):
        self.start()
        self.expect("lesson 1")
        self.command("quiz level=3 seed=4")
        picture = "".join(row[:51] for row in self.expect("Name all the cut-points.").splitlines()[1:15])
        self.assertEqual({letter for letter in picture if letter.isupper()}, set("ABCDEFGHIJKLMNOPQRSTUVWX"))
        self.press("i", "i")
        self.expect("Hint: There are")
        self.press("Q")
        self.expect("[1 Network]")
        self.quit()

    def test_the_trace_shows_numbers_code_stack_and_reasons(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.press("T", "N")
        self.expect("Core–Admin is a bridge: low[Admin] = 4", "▸ if low[v] > num[u]: bridge", "3/1 Core", "Stack")
        self.press("b", "b")
        self.expect("Admin goes on the stack with number 4")
        self.command("add edge Pool Dorm")
        self.press("End")
        self.expect("5 cut-points, 6 bridges, 9 blocks")
        self.press("u")
        self.quit()
