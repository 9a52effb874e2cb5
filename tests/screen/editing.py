"""What-if edits, and the prompt inside the screen."""
from harness import CAMPUS
from terminal import Screen


class Editing(Screen):
    def test_an_edit_makes_the_solution_stale_and_undo_brings_it_back(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.press("s")
        self.expect("proven optimal")
        self.command("add edge Pool Dorm")
        self.expect("campus.txt*", "5 cut-points, 6 bridges", ", stale")
        self.press("u")
        self.expect("5 cut-points, 8 bridges", ", optimal")
        self.quit()

    def test_a_graph_is_built_from_nothing_and_quitting_asks(self):
        self.start()
        self.expect("Samples")
        self.press("a")
        self.line("edge 東京 Kraków; add edge Kraków Home")
        self.expect("3 nodes, 2 edges", "1 cut-point, 2 bridges", "東京", "a add u undo")
        self.type(":generate grid")
        self.expect("Enter drops them")
        self.press("Escape", "q")
        self.expect("unsaved edits. Quit")
        self.press("n")
        self.command("save built.txt")
        self.expect("Saved the network")
        self.quit()
        self.assertEqual(self.last("built.txt", "cuts")["nodes"], ["Kraków"])

    def test_keys_force_and_delete_the_selection(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.line("/Tower")
        self.press("c", "c", "f")
        self.expect("forced")
        self.line("/Gate")
        self.press("d")
        self.expect("12 nodes, 13 edges")
        self.press("q", "y")
        self.expect("exit 0")

    def test_a_new_node_on_a_map_is_told_to_get_coordinates(self):
        self.refusal(CAMPUS, "add edge Core Observatory", "unknown node", "add node NAME X Y")

    def test_large_counts_are_whole_and_a_long_list_has_a_scroll_bar(self):
        self.write("path.txt", "".join(f"n{i} n{i + 1}\n" for i in range(120)))
        self.start("path.txt")
        self.assertRegex(self.expect("119 cut-points,", "120 bridges"), r"n60 +60█\n.*59│\n")
        self.quit()

    def test_loading_says_which_rules_applied(self):
        self.write("bare.txt", "a b\nb c\n")
        self.start("bare.txt")
        self.expect("3 nodes", "at cost 1")
        self.command("generate grid seed=7")
        self.expect("Generated with seed 7")
        self.quit()

    def test_an_error_is_one_line_and_keeps_the_network(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.command("load nowhere.txt")
        self.expect("error: nowhere.txt", "13 nodes, 14 edges")
        self.quit()

    def test_the_prompt_completes_recalls_and_searches(self):
        self.start(CAMPUS)
        self.expect("13 nodes")
        self.type(":why Lib\t")
        self.expect(":why Library")
        self.press("Enter")
        self.type(":why G\t\t")
        self.expect("Gym Gate")
        self.press("Escape")
        self.command("problem edge")
        self.expect("edge problem")
        self.press(":", "Up")
        self.expect(":problem edge")
        self.press("C-u", "C-r", "L", "i", "b")
        self.expect("reverse-i-search", "why Library")
        self.press("Escape", "v")
        self.expect("Output", ":why Library", ":problem edge")
        self.press("Escape")
        self.quit()
