"""Help, the version, and how arguments are taken."""
import re
import unittest

from support import ThreadTest, graph_json

TRIANGLE = graph_json("a-b:3 b-c:5 a-c:4")


class HelpTest(ThreadTest):
    def test_version(self):
        self.assertRegex(self.thread("--version").stdout, r"^thread \d+\.\d+\.\d+\n$")

    def test_no_command_shows_the_overview_as_an_error(self):
        self.refused(saying=self.thread("--help").stdout)

    def test_every_command_has_help_with_an_example(self):
        self.assertIn("solve", self.commands())
        for command in self.commands():
            with self.subTest(command):
                text = self.thread(command, "--help").stdout
                description, examples = re.split(r"\nExamples?:\n", text)
                self.assertIn(f"thread {command}", examples)
                self.assertLessEqual(max(map(len, description.splitlines())), 80)
                self.assertEqual(self.thread("help", command).stdout, text)


class ArgumentsTest(ThreadTest):
    def test_every_spelling_and_order_means_the_same(self):
        self.write("t.json", TRIANGLE)
        spellings = ["--to json -j 2 t.json", "t.json --to=json -j2", "--jobs=2 t.json --json",
                     "-qj2 --json t.json", "-qj 2 --json t.json",
                     "--to csv --json -o - t.json", "--json --max-memory 1.5GiB -- t.json"]
        outputs = {self.thread("solve", *words.split()).stdout for words in spellings}
        self.assertEqual(len(outputs), 1)

    def test_a_file_may_look_like_an_option(self):
        self.write("--unit", TRIANGLE)
        self.assertIn("String length: 12\n", self.thread("solve", "--", "--unit").stdout)

    def test_wrong_usage_names_the_cause(self):
        self.write("t.json", TRIANGLE)
        for words, cause in {
            "slove": "did you mean solve?",
            "t.json": "try: thread solve t.json",
            "--json solve": "expected a command before --json",
            "solve --spilt": "did you mean --split?",
            "solve --stop": "did you mean --stop-beads?",
            "solve -json": "did you mean --json?",
            "solve -qx": "unknown option -qx",
            "solve -x": "unknown option -x (see thread solve --help)",
            "solve --max-passes": "--max-passes needs a value",
            "solve --max-passes 0": 'a whole number from 1 up, not "0"',
            "solve --max-passes 2.5": 'a whole number from 1 up, not "2.5"',
            "solve -j 99999999999999999999": "-j takes a number up to",
            "solve --unit=1": "--unit takes no value",
            "solve --weld nan": "--weld takes a number",
            "solve --weld 1 --no-weld": "contradict",
            "solve --max-memory lots": "a size such as 512M",
            "solve --max-memory=-1G": "a size such as 512M",
            "solve --method quick": "auto or paper",
            "solve --from doc": "graph6",
            "solve --to html": "--to takes one of text, json, csv, dot, obj",
            "solve -o x.html": "solve does not write html",
            "solve --output=": "needs a file's name",
            "gadget t.json t.json": "gadget takes one file",
            "verify": "needs a graph and a walk",
            "verify - -": "cannot both be on standard input",
        }.items():
            with self.subTest(words):
                self.refused(*words.split(), saying=cause)


if __name__ == "__main__":
    unittest.main()
