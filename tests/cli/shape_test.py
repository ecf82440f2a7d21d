"""`thread shape`."""
import json
import math
import unittest

from support import ThreadTest


class ShapeTest(ThreadTest):
    def test_every_listed_shape_reads_back_whole(self):
        listing = self.thread("shape").stdout
        names = [entry["name"] for entry in self.results("shape")]
        self.assertIn("truncated-icosahedron", names)
        self.assertIn("petersen", names)
        texts = [self.thread("shape", name).stdout for name in names]
        results = self.results("solve", "--split", "--stop-beads", stdin="".join(texts))
        self.assertEqual(len(results), len(names))
        for name, text, result in zip(names, texts, results):
            with self.subTest(name):
                self.assertIn(f"\n  {name} ", listing)
                shape = json.loads(text)
                self.assertEqual((result["name"], result["vertices"]), (shape["name"], len(shape["nodes"])))
                self.assertEqual([(tube["from"], tube["to"]) for tube in result["tubes"]],
                                 [(edge["source"], edge["target"]) for edge in shape["edges"]])
                points = {node["id"]: [*map(node.get, "xyz")] for node in shape["nodes"] if "x" in node}
                for tube in result["tubes"]:
                    length = math.dist(points[tube["from"]], points[tube["to"]]) if points else 1
                    self.assertAlmostEqual(tube["length"], length, places=9)

    def test_equal_tubes_give_a_whole_length(self):
        result = self.result("solve", stdin=self.thread("shape", "icosahedron").stdout)
        self.assertEqual((result["length"], result["perfect"]), (48, True))

    def test_faces_come_through(self):
        self.thread("shape", "torus", 8, 5, "-o", "torus.json")
        self.assertEqual(len(json.loads(self.read("torus.json"))["faces"]), 80)
        self.assertEqual(self.result("solve", "torus.json")["edges"], 120)
        self.assertEqual(self.result("solve", "--drop-flat", "torus.json")["edges"], 80)

    def test_bad_requests_say_why(self):
        self.refused("shape", "blob", saying='no shape is called "blob"')
        self.refused("shape", "prism", "six", saying='size takes a whole number from 1 up, not "six"')
        self.refused("shape", "prism", 2, saying="at least 3")
        self.refused("shape", "petersen", 2, saying="takes none")
        self.refused("shape", "lattice", 2, 2, 2, 2, 2, saying="lattice takes A [B C]")
        self.refused("shape", "geodesic", 100000, saying="choose a smaller size", status=3)
        self.refused("shape", "lattice", 100, "--max-memory", "10M", saying="--max-memory", status=3)


if __name__ == "__main__":
    unittest.main()
