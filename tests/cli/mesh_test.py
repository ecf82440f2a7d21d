"""Meshes and network files, from detection to the answer."""
import gzip
import json
import struct
import unittest

from support import ThreadTest

# A box of 1 by 2 by 4 with a diagonal across each side. Every coordinate is exact as a float.
POINTS = [(x, y, z) for x in (0, 1) for y in (0, 2) for z in (0, 4)]
SIDES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
FACES = [face for a, b, c, d in SIDES for face in ((a, b, c), (a, c, d))]
EDGES = sorted({tuple(sorted((face[i], face[i - 1]))) for face in FACES for i in range(3)})
NODES = [(number, *point) for number, point in enumerate(POINTS)]


def lines(pattern, rows):
    return "".join(pattern.format(*row) + "\n" for row in rows)


def packed(layout, rows):
    return b"".join(struct.pack(layout, *row) for row in rows)


def from_one(rows):
    return [[number + 1 for number in row] for row in rows]


def ply_header(form):
    return (f"ply\nformat {form} 1.0\nelement vertex 8\n" + lines("property float {}", "xyz")
            + "element face 12\nproperty list uchar int vertex_indices\nend_header\n")


def binary_ply(form, order):
    return (ply_header(form).encode() + packed(order + "3f", POINTS)
            + packed(order + "B3i", [(3, *face) for face in FACES]))


FACETS = [[coordinate for corner in face for coordinate in POINTS[corner]] for face in FACES]

MESH_TEXTS = {
    "box.obj": lines("v {} {} {}", POINTS) + lines("f {} {} {}", from_one(FACES)),
    "box.off": "OFF\n8 12 18\n" + lines("{} {} {}", POINTS) + lines("3 {} {} {}", FACES),
    "box.ply": ply_header("ascii") + lines("{} {} {}", POINTS) + lines("3 {} {} {}", FACES),
    "box.stl": "solid box\n"
               + lines("facet normal 0 0 0\nouter loop\n" + "vertex {} {} {}\n" * 3 + "endloop\nendfacet",
                       FACETS) + "endsolid box\n",
}

BINARIES = {
    "binary.stl": b"solid box".ljust(80) + struct.pack("<I", 12) + packed("<12x9f2x", FACETS),
    "binary.off": b"OFF BINARY\n" + struct.pack(">3i", 8, 12, 18) + packed(">3f", POINTS)
                  + packed(">5i", [(3, *face, 0) for face in FACES]),
    "little.ply": binary_ply("binary_little_endian", "<"),
    "big.ply": binary_ply("binary_big_endian", ">"),
}

NETWORKS = {
    "box.graphml": '<?xml version="1.0" encoding="UTF-8"?>\n<graphml>\n'
                   + lines('<key id="{0}" for="node" attr.name="{0}" attr.type="double"/>', "xyz")
                   + '<graph edgedefault="undirected">\n'
                   + lines('<node id="é{}"><data key="x">{}</data><data key="y">{}</data>'
                           '<data key="z">{}</data></node>', NODES)
                   + lines('<edge source="é{}" target="é{}"/>', EDGES) + "</graph>\n</graphml>\n",
    "box.gml": "graph [\n" + lines("node [ id {} graphics [ x {} y {} z {} ] ]", NODES)
               + lines("edge [ source {} target {} ]", EDGES) + "]\n",
    "box.net": "*Vertices 8\n" + lines('{0} "p {0}" {1} {2} {3}', [(n + 1, *point) for n, *point in NODES])
               + "*Edges\n" + lines("{} {}", from_one(EDGES)),
}

TEXTS = {**MESH_TEXTS, **NETWORKS}
FILES = {**{name: text.encode() for name, text in TEXTS.items()}, **BINARIES}


class MeshTest(ThreadTest):
    def assert_is_box(self, results, count):
        box = self.result("solve", stdin=json.dumps({"nodes": POINTS, "edges": EDGES}))
        self.assertEqual(len(results), count)
        for result in results:
            self.assertEqual((result["vertices"], result["edges"]), (8, 18), result["name"])
            self.assertAlmostEqual(result["length"], box["length"], places=9, msg=result["name"])

    def test_one_model_has_one_length_in_every_format(self):
        names = [self.write(name, content) for name, content in FILES.items()]
        self.assert_is_box(self.results("solve", "-j", 2, *names), len(FILES))

    def test_each_format_is_detected_by_its_content(self):
        contents = [*FILES.values(), *map(gzip.compress, FILES.values())]
        self.assert_is_box([self.result("solve", stdin=content) for content in contents], len(contents))

    def test_text_may_be_saved_by_windows(self):
        names = [self.write(f"{encoding}-{name}", text.replace("\n", "\r\n").encode(encoding))
                 for name, text in TEXTS.items() for encoding in ("utf-16", "utf-8-sig", "cp1252")]
        results = self.results("solve", *names)
        self.assert_is_box(results, len(names))
        for result in results:
            self.assertEqual("é0" in result["strings"][0]["walk"], result["name"].endswith("graphml"))

    def test_drop_flat_leaves_the_box(self):
        names = [self.write(name, FILES[name]) for name in [*MESH_TEXTS, *BINARIES]]
        results = self.results("solve", "--drop-flat", *names)
        self.assertEqual([(result["edges"], result["length"]) for result in results], [(12, 32)] * len(names))

    def test_welding_follows_the_options(self):
        self.write("box.stl", TEXTS["box.stl"].replace("vertex 0 0 0", "vertex 0.001 0 0", 1))
        self.assertEqual(self.result("solve", "box.stl")["vertices"], 9)
        self.assertEqual(self.result("solve", "--weld", 0.01, "box.stl")["vertices"], 8)
        self.assertEqual(len(self.result("solve", "--no-weld", "--split", "box.stl")["strings"]), 12)

    def test_a_file_cut_short_says_so(self):
        for name, content in FILES.items():
            if not name.endswith((".obj", ".net")):  # nothing marks where these end
                with self.subTest(name):
                    self.refused("solve", self.write(name, content[:-20]), saying="cut short")

    def test_absurd_counts_are_refused_at_once(self):
        for name, content in {
            "a.off": "OFF\n2000000000 2000000000 0\n",
            "a.ply": ply_header("binary_little_endian").replace("vertex 8", "vertex 2000000000"),
            "a.stl": bytes(80) + struct.pack("<I", 4000000000) + bytes(50),
            "a.net": "*Vertices 2000000000\n",
        }.items():
            with self.subTest(name):
                self.refused("solve", self.write(name, content), saying="the limit is", status=3)

    def test_deep_nesting_does_no_harm(self):
        self.write("a.gml", TEXTS["box.gml"].replace("node", "deep [ " * 100000 + "] " * 100000 + "node", 1))
        self.assert_is_box(self.results("solve", "a.gml"), 1)
        self.write("a.graphml", "<graphml><graph>" + "<a>" * 100000 + "</graph></graphml>")
        self.refused("solve", "a.graphml", saying="a.graphml")


if __name__ == "__main__":
    unittest.main()
