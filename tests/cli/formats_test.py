"""One model gives one length, whatever its format, encoding and packing."""
import gzip
import subprocess
import unittest

import samples
from support import ThreadTest, needs

# Each takes a text, and gives its bytes as some program would save them.
SAVINGS = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "unended": lambda text: text.rstrip().encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf16le": lambda text: text.encode("utf-16-le"),
    "utf16be": lambda text: text.encode("utf-16-be"),
    "cp1252": lambda text: text.encode("cp1252"),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
}


class FormatsTest(ThreadTest):
    def assert_model(self, name, result):
        self.assertEqual((result["status"], result["vertices"], result["edges"]), ("solved", 4, 6))
        expected = samples.UNIT_LENGTH if name in samples.UNIT_TEXTS else samples.LENGTH
        self.assertAlmostEqual(result["length"], expected)

    def test_one_model_in_every_format_gives_one_length(self):
        for name, content in samples.FILES.items():
            with self.subTest(name):
                paths = [self.write(name, content), self.write(name + ".gz", gzip.compress(content)), "-"]
                results = self.results("solve", *paths, stdin=content)
                self.assertEqual(len(results), 3)
                for result in results:
                    self.assert_model(name, result)
                self.assertEqual(self.result("solve", "--unit", name)["length"], samples.UNIT_LENGTH)
                self.assertEqual(self.thread("solve", name).stderr, "")

    def test_every_format_has_a_sample(self):
        listed = self.thread("solve", stdin="\0\0", status=2).stderr.split(" are ")[1].strip().split(", ")
        self.assertGreaterEqual(len(listed), 10)
        paths = [self.write(name, content) for name, content in samples.FILES.items()]
        for name in listed:
            results = self.results("solve", "--from", name, *paths, status=2)
            self.assertIn("solved", [result["status"] for result in results], name)

    def test_however_a_text_is_saved_it_gives_the_same_threading(self):
        for name, text in {**samples.TEXTS, **samples.UNIT_TEXTS}.items():
            with self.subTest(name):
                paths = [self.write(saving, save(text)) for saving, save in SAVINGS.items()]
                clean, *results = self.results("solve", self.write("clean", text), *paths)
                self.assertEqual(len(results), len(paths))
                for path, result in zip(paths, results):
                    self.assertEqual(result.get("strings"), clean["strings"], path)

    @needs("nauty-genrang", "nauty-copyg", "nauty-listg")
    def test_graph6_and_sparse6_agree_with_nauty(self):
        def nauty(*command, stdin=None):
            return subprocess.run(command, input=stdin, check=True, capture_output=True, text=True).stdout

        # The sizes straddle the powers of two, where sparse6 pads specially, and the longer count from 63.
        for size in (4, 7, 8, 9, 16, 28, 60, 62, 63, 64, 900):
            dense = nauty("nauty-genrang", "-g", "-r3" if size % 2 == 0 else "-r4", "-S1", str(size), "1")
            numbers = list(map(int, nauty("nauty-listg", "-qe", stdin=dense).split()))[2:]
            expected = sorted(zip(numbers[::2], numbers[1::2]))
            for line in (dense, nauty("nauty-copyg", "-sq", stdin=dense)):
                tubes = self.result("solve", "--split", stdin=line)["tubes"]
                self.assertEqual(sorted((int(tube["from"]), int(tube["to"])) for tube in tubes), expected)


if __name__ == "__main__":
    unittest.main()
