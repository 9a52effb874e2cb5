"""Lessons, the quiz, the trace and the terms, at the line prompt."""
import itertools
import json
import re
import subprocess

import networkx

from harness import CAMPUS, SAMPLES, Case

LESSONS = sorted((SAMPLES / "lessons").glob("*.lesson"))


def other_answers(right, nodes):
    """Answers of the same form, among which some must be wrong."""
    if re.fullmatch(r"[\d.]+", right):
        return [str(float(right) + 1)]
    items = right.split()
    fewer = [" ".join(items[1:])] if len(items) > 1 else []
    return [*fewer, *(map("-".join, itertools.combinations(nodes, 2)) if "-" in right or right == "none" else nodes)]


class Lessons(Case):
    def walk(self, name, at_question):
        """The results of going through the lesson, with those commands at each question."""
        pages = self.last(None, f"lesson {name}")["pages"]
        seen = self.results(None, f"lesson {name}" + "; lesson next" * (pages - 1))
        script = "".join(f"; {at_question(page)}; lesson next" if page["question"] else "; lesson next" for page in seen)
        return self.results(None, f"lesson {name}{script}", status=(0, 3))

    def first_wrong(self, name, page, right):
        start = f"lesson {name}" + "; lesson next" * (page - 1)
        self.call("-c", f"{start}; save page.json")
        nodes = [node["id"] for node in json.loads((self.folder / "page.json").read_text())["nodes"]]
        for answer in other_answers(right, nodes):
            if self.call("-c", f"{start}; answer {answer}", status=(0, 1, 3)).returncode == 3:
                return answer
        return self.fail(f"no answer is wrong on page {page}")

    def test_every_lesson_is_played_with_wrong_and_right_answers(self):
        names = self.last(None, "lesson")["lessons"]
        self.assertEqual(len(names), len(LESSONS))
        for name in names:
            with self.subTest(name):
                shown = self.walk(name, lambda page: "reveal")
                right = {page["page"]: reply["answer"] for page, reply in zip(shown, shown[1:]) if "answer" in reply}
                self.assertEqual((shown[-1]["done"], shown[-1]["score"]), (True, 0))
                self.assertTrue(right)
                wrong = {page: self.first_wrong(name, page, answer) for page, answer in right.items()}
                played = self.walk(name, lambda page: f"answer {wrong[page['page']]}; answer {right[page['page']]}")
                replies = [result for result in played if result["command"] == "answer"]
                self.assertEqual([reply["right"] for reply in replies], [False, True] * len(right))
                for reply in replies[::2]:
                    self.assertGreater(len(reply["text"]), 25, "a wrong answer gets its reason")
                self.assertGreaterEqual(played[-1]["score"], 75 * len(right))

    def test_a_wrong_answer_gets_the_way_round(self):
        reply = self.last(None, "lesson failure; lesson next; answer e", status=3)
        self.assertIn("E is no cut-point: without it, its neighbours still reach each other, as by D–F–G.", reply["text"])

    def test_an_answer_may_be_written_as_on_a_blackboard(self):
        for typed in ("S-A-B-T", "t–b–a–s", "SA, AB and BT", "S - A A - B B - T", "S-A,A-B-T"):
            self.assertTrue(self.last(None, f"lesson menger; answer {typed}")["right"], typed)
        self.assertTrue(self.last(None, "lesson 2; lesson next; lesson next; answer None")["right"])
        self.refusal(None, "lesson menger; answer S-A-Z", "unknown node")

    def test_a_fraction_may_be_rounded_but_a_whole_number_not(self):
        start = "lesson greedy; lesson next; lesson next"
        half = float(self.last(None, f"{start}; reveal")["answer"])
        self.assertTrue(self.last(None, f"{start}; answer {half:.4g}")["right"])
        self.assertFalse(self.last(None, f"{start}; answer {half + 1}", status=3)["right"])
        self.assertFalse(self.last(None, "lesson distance; answer 38.01", status=3)["right"])

    def test_going_back_restores_the_page(self):
        *_, page, info = self.results(None, "lesson 2; lesson next; lesson next; lesson back; info")
        self.assertEqual((page["page"], info["bridges"]), (2, 1))

    def test_turning_restores_the_loaded_network_too(self):
        self.write("mine.lesson", "title Mine\npage\nsay One.\npage\ndo remove node Gate\ndo step 2\nsay Two.\n"
                                  f"page\nnetwork {CAMPUS}\nsay Three.\n")
        start = "lesson mine.lesson; lesson next"
        self.assertEqual(self.last(CAMPUS, f"{start}; lesson back; info")["nodes"], 13)
        *_, info, step = self.results(CAMPUS, f"{start}; remove node Pool; lesson again; info; step")
        self.assertEqual((info["nodes"], step["step"]), (12, 3))
        self.refusal(CAMPUS, f"{start}; lesson next; lesson back", "no longer loaded")

    def test_the_plain_prompt_names_commands_and_the_screen_keys(self):
        self.write("mine.lesson", "title Mine\npage\nsay\u00a0Go\u00a0on:\nscreen press n.\nplain type 'step'.\n")
        page = self.last(CAMPUS, "lesson mine.lesson")
        self.assertEqual((page["text"], page["screen_text"]), ("Go on: type 'step'.", "Go on: press n."))
        for path in LESSONS:
            self.assertNotRegex(path.read_text(), r"(?m)^(say|plain|then|hint) .*(Press|with n\b|dotted)")

    def test_a_cost_without_a_run_is_a_fault(self):
        self.write("mine.lesson", "title Mine\npage\nsay It costs {cost}.\n")
        self.refusal(CAMPUS, "lesson mine.lesson", "mine.lesson:2: ", "needs a run")

    def test_the_best_design_is_the_one_that_the_lesson_describes(self):
        start = "lesson distance; lesson next; lesson next"
        self.assertTrue(self.last(None, f"{start}; answer C-Hub Hub-A-B")["right"])
        self.assertFalse(self.last(None, f"{start}; answer A-Hub Hub-C-B", status=3)["right"])
        self.assertIn("C sends 4.\nCandidates", self.call("-c", start).stdout)

    def test_a_teachers_lesson_is_computed_on_its_own_network(self):
        self.write("my net.txt", 'edge "New York" x-1\nedge x-1 "a,b"\n')
        self.write("mine.lesson", 'title Mine\npage\nnetwork "my net.txt"\nask bridges\nthen Good.\n')
        answer = self.last(None, "lesson mine.lesson; reveal")["answer"]
        for typed in (answer, 'x-1 "a,b" "new york" X-1'):
            self.assertEqual(self.last(None, f"lesson mine.lesson; answer {typed}")["text"], "Right. Good.")

    def test_a_faulty_lesson_is_reported_with_its_line_and_changes_nothing(self):
        faults = {"sey Hello": "did you mean 'say'", "ask cutpoint": "did you mean 'cut-point'",
                  "ask low": "takes 1 node", "ask low Nobody": "Nobody", "show map": "the view must be",
                  "do save x.txt": "cannot do", "do info; save x.txt": "one command", "do fail Nobody": "Nobody",
                  "network nowhere.txt": "nowhere.txt", "ask redundant": "no answer", "then So.": "must follow"}
        for line, cause in faults.items():
            with self.subTest(line):
                self.write("bad.lesson", f"title Bad\npage\nsay Fine.\ndo remove node Gate\npage\n{line}\nsay More.\n")
                self.refusal(CAMPUS, "lesson bad.lesson", "bad.lesson:6: ", cause)
        self.assertFalse((self.folder / "x.txt").exists())
        self.refusal(None, "lesson bridgs", "unknown lesson")
        self.refusal(None, "answer 3", "no question is open")

    def test_loading_ends_a_lesson(self):
        self.refusal(None, f"lesson 1; load {CAMPUS}; lesson next", "no lesson is open")


class Quiz(Case):
    def test_the_answers_agree_with_networkx(self):
        for level, seed in itertools.product((1, 2, 3), range(4)):
            start = f"quiz level={level} seed={seed}"
            _, _, run = self.results(None, f"{start}; save quiz.txt; solve")
            lines = [line.split() for line in (self.folder / "quiz.txt").read_text().splitlines()]
            graph = networkx.Graph(words[1:3] for words in lines if words[:1] == ["edge"])
            answers = [networkx.articulation_points(graph), map("-".join, networkx.bridges(graph)),
                       (f"{u}-{v}" for u, v, _ in run["links"])]
            end = self.last(None, start + "".join(f"; answer {' '.join(answer)}; lesson next" for answer in answers))
            self.assertEqual((end["score"], end["possible"]), (300, 300))

    def test_dear_links_score_in_proportion_and_hints_cost(self):
        self.write("path.txt", "edge a b\nedge b c\nedge c d\ncandidate a c 2\ncandidate b d 2\ncandidate a d 3\n")
        reply = self.last("path.txt", "quiz protect on=loaded; answer a-c b-d", status=3)
        self.assertEqual((reply["right"], reply["score"]), (False, 75))
        self.assertEqual(self.last("path.txt", "quiz protect on=loaded; hint; hint; answer a-d")["score"], 50)
        self.assertIn("c is still a cut-point", self.last("path.txt", "quiz protect on=loaded; answer a-c", status=3)["text"])
        self.refusal("path.txt", "quiz protect on=loaded; answer a-b", "a–b is not a candidate")

    def pages_of(self, name):
        done = subprocess.run(["pdftotext", "-layout", self.folder / name, "-"], capture_output=True, text=True, check=True)
        return done.stdout.split("\f")[:-1]

    def test_the_key_answers_the_sheet(self):
        self.call("-c", "quiz level=2 seed=10 count=3 sheet=sheet.pdf key=key.pdf")
        sheet, key = self.pages_of("sheet.pdf"), self.pages_of("key.pdf")
        self.assertEqual((len(sheet), len(key)), (3, 3))
        for seed, asked, answered in zip(range(10, 13), sheet, key):
            _, cuts, run = self.results(None, f"quiz level=2 seed={seed}; cuts; solve")
            self.assertIn(f"quiz level=2 seed={seed}", asked)
            self.assertIn(", ".join(sorted(cuts["nodes"])), answered)
            self.assertIn(f"at cost {run['cost']};", answered)
            self.assertNotIn("at cost", asked)
        self.refusal(None, "quiz sheet=sheet.png", ".pdf")
        self.refusal(None, "quiz count=3", "sheet=")


class Trace(Case):
    def test_its_findings_are_those_of_the_other_commands(self):
        for start in ("", "from=Gym"):
            trace, cuts, blocks = self.results(CAMPUS, f"trace {start}; cuts; blocks")
            self.assertCountEqual(trace["cut_points"], cuts["nodes"])
            self.assertCountEqual(map(set, trace["blocks"]), map(set, blocks["blocks"]))

    def test_it_goes_forwards_and_backwards(self):
        five, finding, again = self.results(CAMPUS, "trace step 5; trace step finding; trace back 6")
        self.assertEqual(finding["bridges"][0][:2], ["Core", "Admin"])
        self.assertEqual(five, again)

    def test_it_exports_a_frame_for_each_step(self):
        trace, frames, one = self.results(CAMPUS, "trace; export all.pdf view=search; export one.svg view=trace")
        self.assertEqual((frames["pages"], one["pages"]), (trace["steps"] + 1, 1))


class Terms(Case):
    def test_each_term_has_two_or_three_sentences(self):
        terms = self.last(None, "help terms")["text"].split(":")[1].replace(",", " ").split()
        for term, result in zip(terms, self.results(None, "; ".join(f"help {term}" for term in terms))):
            self.assertGreaterEqual(len(re.findall(r"\.(\s|$)", result["text"])), 2, term)
        self.assertIn("A cut-point is", self.last(None, "help Articulation points")["text"])
        self.refusal(None, "help brige", "did you mean 'bridge'")
