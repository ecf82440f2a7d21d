"""The options for meshes, and damaged meshes and network files."""
import struct
import unittest

import samples
from samples import each, from_one, packed
from support import ThreadTest

# A box of 1 by 2 by 4, with a diagonal across each side.
POINTS = [(x, y, z) for x in (0, 1) for y in (0, 2) for z in (0, 4)]
SIDES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
FACES = [face for a, b, c, d in SIDES for face in ((a, b, c), (a, c, d))]


def box_stl(gap=0):
    """With `gap`, the first corner of the first triangle lies that far from its place."""
    triangles = [[value for corner in face for value in POINTS[corner]] for face in FACES]
    triangles[0][0] += gap
    return bytes(80) + struct.pack("<I", len(FACES)) + packed("<12x9f2x", triangles)


class MeshTest(ThreadTest):
    def test_drop_flat_leaves_the_box(self):
        self.write("box.obj", each("v {} {} {}", POINTS) + each("f {} {} {}", from_one(FACES)))
        for name in "box.obj", self.write("box.stl", box_stl()):
            self.assertEqual(self.result("solve", name)["edges"], 18)
            result = self.result("solve", "--drop-flat", name)
            self.assertEqual((result["edges"], result["length"]), (12, 32))

    def test_welding_follows_the_options(self):
        self.write("box.stl", box_stl(gap=0.001))
        self.assertEqual(self.result("solve", "box.stl")["vertices"], 9)
        self.assertEqual(self.result("solve", "--weld", 0.01, "box.stl")["vertices"], 8)
        self.assertEqual(len(self.result("solve", "--no-weld", "--split", "box.stl")["strings"]), 12)

    def test_a_file_cut_short_says_so(self):
        for name, content in samples.FILES.items():
            if name.endswith((".off", ".stl", ".ply", ".graphml", ".gml")):
                with self.subTest(name):
                    self.refused("solve", self.write(name, content[:-20]), saying="cut short")

    def test_a_binary_stl_with_an_absurd_count_is_still_known_as_one(self):
        self.refused("solve", stdin=bytes(80) + struct.pack("<I", 4000000000) + bytes(50),
                     saying="4000000000 triangles", status=3)

    def test_deep_nesting_does_no_harm(self):
        deep = "deep [ " * 100000 + "] " * 100000
        self.write("a.gml", samples.TEXTS["model.gml"].replace("node", deep + "node", 1))
        self.assertAlmostEqual(self.result("solve", "a.gml")["length"], samples.LENGTH)
        self.write("a.graphml", "<graphml><graph>" + "<a>" * 100000 + "</graph></graphml>")
        self.refused("solve", "a.graphml", saying="a.graphml")


if __name__ == "__main__":
    unittest.main()
