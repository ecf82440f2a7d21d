"""thread hamilton."""
import json
import unittest

from support import EXAMPLES, ThreadTest, geng, graph_json, needs

COURIERS = EXAMPLES / "couriers.csv"
TETRAHEDRON = [[0, 1, 2], [0, 3, 1], [1, 3, 2], [0, 2, 3]]


def doubled_ring(count):
    """A ring in which every second edge is doubled: it has 2^count cycles."""
    tubes = " ".join(f"a{i}-b{i} a{i}-b{i} b{i}-a{(i + 1) % count}" for i in range(count))
    return graph_json(tubes, multigraph=True)


class HamiltonTest(ThreadTest):
    def shape(self, *words):
        return self.thread("shape", *words).stdout

    def test_json(self):
        graph = graph_json("a-b:1 c-b:1 c-d:1 d-a:1 a-c:5 b-d:5", name="k4")
        self.assertEqual(self.result("hamilton", stdin=graph), {
            "name": "k4", "index": 0, "status": "solved", "vertices": 4, "edges": 6, "length": 4,
            "proved_shortest": True, "walk": ["a", "b", "c", "d", "a"], "route": [1, -2, 3, 4]})

    def test_csv(self):
        for words, columns, row in (
                ([], "vertices,edges,length,proved_shortest", "3,3,3,true"),
                (["--count"], "vertices,edges,count,count_at_least", "3,3,1,"),
                (["--list"], "cycle,length,edge_numbers", "1,3,1 3 2")):
            self.assertEqual(self.thread("hamilton", *words, "--to", "csv", stdin="Bw\n").stdout,
                             f"name,index,status,{columns},reason\nBw,0,solved,{row},\n")

    def test_forced_edges_bind_all_three_jobs(self):
        free = self.write("free.csv", COURIERS.read_text().replace("yes", ""))
        self.assertEqual([self.result("hamilton", file)["length"] for file in (free, COURIERS)], [25, 27])
        counts = [self.result("hamilton", "--count", file)["count"] for file in (free, COURIERS)]
        self.assertEqual(counts, [3, 2])
        listed = self.results("hamilton", "--list", COURIERS)
        self.assertEqual([9 in map(abs, cycle["route"]) for cycle in listed], [True, True])

    def test_a_list_has_one_line_for_each_cycle(self):
        graphs = self.shape("dodecahedron") + doubled_ring(3)
        cycles = self.results("hamilton", "--list", stdin=graphs)
        self.assertEqual([(cycle["index"], cycle["cycle"]) for cycle in cycles],
                         [(0, i + 1) for i in range(30)] + [(1, i + 1) for i in range(8)])
        self.assertEqual(len({frozenset(map(abs, cycle["route"])) for cycle in cycles}), 38)
        self.assertEqual(len(self.thread("hamilton", "--list", stdin=graphs).stdout.splitlines()), 38)

    def test_a_list_is_streamed(self):
        process = self.start("hamilton", "--list", "--json", self.write("ring.json", doubled_ring(100)))
        self.assertEqual(len(json.loads(process.stdout.readline())["route"]), 200)

    def test_graphs_with_no_cycle(self):
        graphs = "".join(map(self.shape, ("petersen", "tutte", "herschel", "coxeter")))
        for words in ([], ["--list"]):
            results = self.results("hamilton", *words, stdin=graphs, status=1)
            self.assertEqual([result["status"] for result in results], ["infeasible"] * 4)
        results = self.results("hamilton", "--count", stdin=graphs)
        self.assertEqual([(result["status"], result["count"]) for result in results], [("solved", 0)] * 4)

    def test_an_unbalanced_bipartite_graph_is_refused_without_a_full_search(self):
        self.refused("hamilton", stdin=self.shape("lattice", 31, 31), saying="several cycles", status=1)

    @needs("nauty-geng")
    def test_cubic_graphs_on_16_vertices(self):
        graphs = geng("-c", "-d3", "-D3", 16)
        counts = [int(row["count"]) for row in self.rows("hamilton", "--count", stdin=graphs)]
        self.assertEqual((len(counts), sum(counts)), (4060, 35544))
        alone = self.results("hamilton", "-j", 1, stdin=graphs, status=1)
        self.assertEqual([result["status"] == "solved" for result in alone], [count > 0 for count in counts])
        self.assertEqual(alone, self.results("hamilton", "-j", 3, stdin=graphs, status=1))

    def test_a_strip_steps_between_faces_that_share_a_side(self):
        sphere = self.shape("geodesic", 7)
        faces = [set(face) for face in json.loads(sphere)["faces"]]
        walk = [int(face) - 1 for face in self.result("hamilton", "--dual", "--unit", stdin=sphere)["walk"]]
        self.assertCountEqual(walk[1:], range(980))
        self.assertEqual({len(faces[a] & faces[b]) for a, b in zip(walk, walk[1:])}, {2})

    def test_the_dual_measures_between_centres(self):
        result = self.result("hamilton", "--dual", stdin=self.shape("cube"))
        self.assertAlmostEqual(result["length"], 6 * 0.5 ** 0.5)

    def test_the_icosahedron_has_as_many_strips_as_the_dodecahedron_has_cycles(self):
        result = self.result("hamilton", "--dual", "--count", stdin=self.shape("icosahedron"))
        self.assertEqual(result["count"], 30)

    def test_a_strip_crosses_forced_sides(self):
        def mesh(faces):
            return json.dumps({"faces": faces, "edges": [{"source": 0, "target": 1, "forced": True}]})
        self.assertEqual(self.result("hamilton", "--dual", "--count", stdin=mesh(TETRAHEDRON))["count"], 2)
        self.refused("hamilton", "--dual", stdin=mesh(TETRAHEDRON[1:]), saying="not lie between two faces")

    def test_faces_that_meet_at_one_side_are_all_adjacent(self):
        def book(pages):
            return json.dumps({"faces": [[0, 1, 2 + page] for page in range(pages)]})
        self.assertEqual(self.result("hamilton", "--dual", "--count", stdin=book(4))["count"], 3)
        self.refused("hamilton", "--dual", stdin=book(9), saying="more than 8 faces share a side of face 9")

    def test_the_time_limit_keeps_the_best_cycle(self):
        words = "hamilton", "--dual", "--time-limit", 0.5
        sphere = self.shape("geodesic", 4)
        result = self.result(*words, stdin=sphere, status=3)
        self.assertEqual((result["status"], result["proved_shortest"]), ("limit", False))
        self.assertEqual(len(result["route"]), 320)
        self.assertIn("not proved shortest", result["reason"])
        self.assertIn("not proved shortest: length", self.thread(*words, stdin=sphere, status=3).stdout)

    def test_the_time_limit_marks_counts_and_lists_as_partial(self):
        result = self.result("hamilton", "--count", "--time-limit", 0.01, stdin=doubled_ring(100), status=3)
        self.assertNotIn("count", result)
        self.assertGreater(result["count_at_least"], 0)
        lines = self.results("hamilton", "--list", "--time-limit", 0.01, stdin=doubled_ring(100), status=3)
        self.assertEqual([line["status"] for line in lines[-2:]], ["solved", "limit"])

    def test_refusals(self):
        result = self.result("hamilton", "--count", stdin=self.shape("icosahedron"), status=2)
        self.assertEqual(result["status"], "unsupported")
        self.assertRegex(result["reason"], "vertex 0 has degree 5.*--dual")
        self.refused("hamilton", "--dual", stdin=self.shape("prism", 5), saying="graph of faces, vertex")
        self.refused("hamilton", "--dual", COURIERS, saying="no faces")
        self.refused("hamilton", "--dual", "--drop-flat", COURIERS, saying="leave out --drop-flat")
        self.refused("hamilton", "--count", "--list", COURIERS, saying="do not go together")
        self.refused("hamilton", "--time-limit", 0, COURIERS, saying="--time-limit")


if __name__ == "__main__":
    unittest.main()
