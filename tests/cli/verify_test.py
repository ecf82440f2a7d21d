"""thread verify: each way to give a walk, and each way for it to be wrong."""
import json
import unittest

from support import AWKWARD_NAMES, EXAMPLES, ThreadTest, graph_json, ring

K4 = "a-b a-c a-d b-c b-d c-d"
K4_WALK = "a b c d a b d c a"


class VerifyTest(ThreadTest):
    def verdict(self, tubes, *words, **options):
        return self.result("verify", self.write("graph.json", graph_json(tubes)), *words, **options)

    def broken(self, tubes, *words, **options):
        result = self.verdict(tubes, *words, status=1, **options)
        self.assertEqual((result["status"], result["valid"]), ("infeasible", False))
        return result["reason"]

    def test_a_shortest_walk(self):
        self.assertEqual(self.verdict(K4, K4_WALK), {
            "name": "graph.json", "index": 0, "status": "solved", "valid": True, "length": 8, "passes": 8,
            "max_passes": 2, "shortest_length": 8, "excess": 0})

    def test_a_longer_walk(self):
        text = self.thread("verify", EXAMPLES / "triangle.json", *"a b c a b c a".split()).stdout
        self.assertIn("is valid", text)
        self.assertIn("12 (100%) above the shortest, 12", text)

    def test_names_may_be_typed_in_many_ways(self):
        for typed in ["a b c a", "a b c", "a,b,c,a", "a; b; c", "a-b-c-a", "a -> b -> c", "a→b→c",
                      "a - b - c", "a\nb\nc\n", '"a" "b" "c"', "# my walk\na b\n\nc a"]:
            with self.subTest(typed):
                self.assertEqual(self.verdict("a-b b-c c-a", typed)["passes"], 3)
                self.assertEqual(self.verdict("a-b b-c c-a", self.write("walk.txt", typed))["passes"], 3)
                self.assertEqual(self.verdict("a-b b-c c-a", stdin=typed)["passes"], 3)

    def test_a_walk_file_is_decoded_like_any_other(self):
        self.write("walk.txt", "é\r\nb\r\nc\r\n".encode("utf-16"))
        self.assertTrue(self.verdict("é-b b-c c-é", "walk.txt")["valid"])

    def test_names_with_spaces_dashes_and_commas(self):
        names = ["New York", "Saint-Denis", "(0, 1)", "-1"]
        self.write("graph.json", ring(names))
        for words in (names, [", ".join(names)], ['"New York" Saint-Denis (0, 1) -1'], ["\n".join(names)]):
            self.assertTrue(self.result("verify", "graph.json", *words)["valid"], words)

    def test_whatever_solve_prints_is_a_shortest_walk(self):
        awkward = ring(AWKWARD_NAMES + ["#", "->", "(", "Walk:", " padded "])
        parts = graph_json("a-b:1 a-b:2 a-b:4 b-b:1 c-d:1 d-e:1 e-c:1 e-f:2")
        for graph in (awkward, parts, (EXAMPLES / "icosahedron.json").read_text()):
            for form in ("text", "json"):
                options = [self.write("graph.json", graph), "--split", "--stop-beads"]
                solution = self.thread("solve", "--to", form, *options).stdout
                self.assertEqual(self.result("verify", *options, "-", stdin=solution)["excess"], 0)

    def test_other_json(self):
        for given in ([1, 2, 3], {"walk": ["1", "2", "3", "1"]}, {"route": [1, 2, 3]},
                      {"strings": [{"walk": [1, 2, 3]}]}):
            self.assertTrue(self.verdict("1-2 2-3 3-1", stdin=json.dumps(given))["valid"])

    def test_each_rule_in_turn(self):
        self.assertRegex(self.broken(K4, "a b x"), 'no junction "x"')
        self.assertRegex(self.broken("a-b b-c c-d d-a", "a b d a"), "step 2 .* no tube joins them")
        self.assertRegex(self.broken("a-b b-c c-d d-a", "a b c"), "not closed")
        self.assertRegex(self.broken(K4, "a b c a"), "tube 3|tube 5|tube 6")
        self.assertRegex(self.broken("a-b b-c c-a", "a b a b c a"), "U-turn|turns")
        self.assertRegex(self.broken("a-b b-c c-a a-d d-e e-a", "a b c a d e a"), "junction a")
        self.assertRegex(self.broken(K4, K4_WALK, "--max-passes", 1), "tube 1")
        self.assertRegex(self.broken(K4, stdin='{"route": [1, 4, 7]}'), "no tube 7")
        self.assertRegex(self.broken("a-b b-c c-a", stdin='{"route": [1, 2, 3], "walk": ["a", "c", "b"]}'),
                         "step 1 .* but the route")

    def test_the_broken_rule_is_the_result(self):
        run = self.thread("verify", EXAMPLES / "triangle.json", "a b a", status=1)
        self.assertIn("is invalid: ", run.stdout)
        self.assertEqual(run.stderr, "")

    def test_split_and_stop_beads(self):
        self.assertIn("--split", self.broken("a-b b-c c-a d-e e-f f-d", "a b c a d e f d"))
        self.assertTrue(self.verdict("a-b b-c c-a d-e e-f f-d", "a b c d e f", "--split")["valid"])
        self.broken("a-b b-c c-a c-d", "a b c d c a")
        self.assertTrue(self.verdict("a-b b-c c-a c-d", "a b c d c a", "--stop-beads")["valid"])

    def test_parallel_tubes_get_the_shortest_valid_reading(self):
        self.assertEqual(self.verdict("a-b:4 a-b:1 a-b:2", "a b a b a")["length"], 8)
        self.assertIn("no other choice", self.broken("a-b a-b a-b", "a b a"))

    def test_a_last_step_may_be_a_loop(self):
        self.assertEqual(self.verdict("a-a", "a")["passes"], 1)
        self.assertEqual(self.verdict("a-a a-b b-c c-a", "a a b c a a")["passes"], 5)
        self.assertEqual(self.verdict("a-a a-b b-c c-a", "a a b c a")["passes"], 5)

    def test_limits(self):
        huge = self.write("huge.json", graph_json("a-b:1e307 b-c:1e307 c-a:1e307"))
        self.assertIn("The shortest is not known", self.thread("verify", huge, "a b c").stdout)
        self.assertNotIn("excess", self.result("verify", huge, "a b c"))
        self.refused("verify", huge, "a b c " * 9, status=3, saying="too large")

    def test_bad_input_is_not_a_verdict(self):
        graph = self.write("graph.json", graph_json(K4))
        self.refused("verify", graph, "walk.txt", saying="walk.txt")
        self.refused("verify", graph, stdin='{"status": "infeasible"}', saying="there is no walk here")
        self.refused("verify", graph, stdin='{"route": [1.5]}', saying="whole numbers")
        self.refused("verify", graph, stdin='{"route": [1, ', saying="standard input")
        self.refused("verify", graph, stdin='{"route": [1]}\n{"route": [1]}\n', saying="standard input")
        self.refused("verify", "-", "0 1 2", stdin="Bw\nBw\n", saying=":2: a second graph starts here")


if __name__ == "__main__":
    unittest.main()
