"""thread patrol, judged by a robot that knows only the printed ports."""
import collections
import itertools
import json
import random
import re
import unittest

from support import EXAMPLES, ThreadTest, geng, graph_json, needs


def graph6_edges(line):
    bits = "".join(f"{ord(letter) - 63:06b}" for letter in line[1:])
    pairs = ((str(a), str(b)) for b in range(ord(line[0]) - 63) for a in range(b))
    return [pair for pair, bit in zip(pairs, bits) if bit == "1"]


def robot_lap(ports, start):
    """The vertices that the robot passes until it makes its first move again."""
    first = move = (start, ports[start][-1])
    lap = [start]
    while len(lap) <= 2 * len(ports):
        came_from, here = move
        lap.append(here)
        move = (here, ports[here][min(ports[here].index(came_from) + 1, len(ports[here]) - 1)])
        if move == first:
            break
    return lap


def random_cograph(vertices, rng, is_joined=True):
    if len(vertices) == 1:
        return []
    cut = rng.choice([1, rng.randrange(1, len(vertices))])
    halves = vertices[:cut], vertices[cut:]
    inner = [edge for half in halves for edge in random_cograph(half, rng, rng.random() < 0.1)]
    return inner + (list(itertools.product(*halves)) if is_joined else [])


class PatrolTest(ThreadTest):
    def assert_patrols(self, edges, result):
        ports = result["ports"]
        self.assertCountEqual([(vertex, other) for vertex in ports for other in ports[vertex]],
                              [arc for a, b in edges for arc in ((a, b), (b, a))])
        self.assertLessEqual(result["period"], 2 * len(ports) - 2)
        self.assertEqual(robot_lap(ports, result["walk"][0]), result["walk"])
        for start in ports:
            lap = robot_lap(ports, start)
            self.assertEqual((len(lap) - 1, set(lap)), (result["period"], set(ports)))

    @needs("nauty-geng")
    def test_every_connected_graph_on_up_to_8_vertices(self):
        solved = collections.Counter()
        for result in self.results("patrol", stdin="".join(geng("-c", n) for n in range(1, 9)), status=2):
            edges = graph6_edges(result["name"])
            if result["status"] == "solved":
                self.assert_patrols(edges, result)
                solved[result["vertices"]] += 1
            elif "star" not in result["reason"]:
                path = re.findall(r"\d", result["reason"])
                self.assertEqual({frozenset(edge) for edge in edges if set(edge) <= set(path)},
                                 set(map(frozenset, zip(path, path[1:]))))
                self.assertEqual((result["status"], len(set(path))), ("unsupported", 4))
        # The connected graphs with no induced path on four vertices, less one star of each size.
        self.assertEqual(solved, {3: 2 - 1, 4: 5 - 1, 5: 12 - 1, 6: 33 - 1, 7: 90 - 1, 8: 261 - 1})

    def test_random_graphs_on_200_vertices(self):
        rng = random.Random(1)
        for _ in range(6):
            edges = random_cograph([f"v{number}" for number in rng.sample(range(200), 200)], rng)
            rng.shuffle(edges)
            self.assert_patrols(edges, self.result("patrol", stdin=json.dumps(edges)))

    def test_fields(self):
        result = self.result("patrol", "--start", "cafe", EXAMPLES / "gallery.csv")
        self.assertEqual(list(result)[3:], ["vertices", "edges", "period", "ports", "walk"])
        self.assertEqual(result["walk"][:2], ["cafe", "hall"])
        self.assertEqual(self.thread("patrol", "--to", "csv", stdin="Bw\n").stdout,
                         "name,index,status,vertices,edges,period,reason\nBw,0,solved,3,3,3,\n")

    def test_out_of_scope(self):
        self.refused("patrol", stdin=graph_json("a-b b-c b-d"), saying="a star with centre b")
        self.refused("patrol", stdin=graph_json("a-b b-c c-d"), saying="a - b - c - d is an induced path")
        self.refused("patrol", stdin=graph_json("a-b b-c c-a", nodes=list("abcz")), saying="from a to z")


if __name__ == "__main__":
    unittest.main()
