"""thread gadget."""
import collections
import functools
import math
import subprocess
import unittest

from support import ThreadTest, graph_json, needs

K4 = graph_json("a-b:1 a-c:2 a-d:3 b-c:5 b-d:8 c-d:13")


def lightest_perfect_matching(gadget):
    @functools.cache
    def weight_of(left):
        first = min(left, default=None)
        return 0 if first is None else min(
            (edge["weight"] + weight_of(left - ends) for edge in gadget["edges"]
             if first in (ends := {edge["source"], edge["target"]}) and ends <= left), default=math.inf)
    return weight_of(frozenset(node["id"] for node in gadget["nodes"]))


class GadgetTest(ThreadTest):
    def test_its_lightest_matching_is_the_shortest_threading(self):
        gadget = self.result("gadget", stdin=K4)
        self.assertEqual(32 + lightest_perfect_matching(gadget), self.result("solve", stdin=K4)["length"])

    def test_with_parts_and_stop_beads(self):
        words, graph = ["--split", "--stop-beads"], graph_json("a-b:1 b-c:2 c-a:4 c-d:8 x-y:1 y-z:1 z-x:1")
        self.assertEqual(18 + lightest_perfect_matching(self.result("gadget", *words, stdin=graph)),
                         self.result("solve", *words, stdin=graph)["length"])

    def test_each_colour_joins_what_the_paper_says(self):
        gadget = self.result("gadget", stdin=K4)
        kinds = collections.Counter()
        for edge in gadget["edges"]:
            u, v = (gadget["nodes"][edge[end]] for end in ("source", "target"))
            kinds[edge["color"], *sorted([u["kind"], v["kind"]]), u["junction"] == v["junction"]] += 1
        self.assertEqual(kinds, {("black", "tube_end", "tube_end", False): gadget["black"],
                                 ("blue", "token", "tube_end", True): gadget["blue"],
                                 ("green", "tube_end", "tube_end", True): gadget["green"]})
        self.assertEqual([gadget[key] for key in ("tokens", "tube_ends", "black", "blue", "green")],
                         [4, 12, 6, 12, 12])

    def test_options_shrink_it(self):
        self.assertEqual(self.result("gadget", "--perfect", stdin=K4)["green"], 0)
        self.assertEqual(self.rows("gadget", "--max-passes", 1, stdin=K4)[0]["tube_ends"], "0")

    def test_its_json_is_the_default_and_is_a_graph_file(self):
        again = self.result("solve", stdin=self.thread("gadget", stdin=K4).stdout)
        self.assertEqual((again["vertices"], again["edges"]), (16, 30))

    @needs("dot")
    def test_graphviz_reads_the_dot(self):
        dot = self.thread("gadget", "--to", "dot", stdin=K4).stdout
        plain = subprocess.run(["dot", "-Tplain"], input=dot, text=True, capture_output=True).stdout
        colours = [line.split()[-1] for line in plain.splitlines() if line.startswith("edge")]
        self.assertEqual(collections.Counter(colours), {"black": 6, "blue": 12, "green": 12})


if __name__ == "__main__":
    unittest.main()
