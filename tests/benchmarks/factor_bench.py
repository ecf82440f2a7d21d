"""thread factor -k 2, against NetworkX's k_factor, and on large meshes."""
import json
import sys

import networkx  # type: ignore[import]

from harness import Bench, memory_text, print_head, print_row, ratio_text, seconds_text

PATIENCE = 60  # seconds for NetworkX

# Its matching recurses once for each level of nested blossoms.
NETWORKX_PROGRAM = """
import json, sys, networkx
sys.setrecursionlimit(20000)
print(networkx.k_factor(networkx.Graph(json.load(open(sys.argv[1]))), 2).number_of_edges())
"""


def compare_with_networkx(bench: Bench) -> None:
    print_head("2-factors of random 6-regular graphs", "Vertices", "thread", "NetworkX", "Faster by")
    for size in (150, 600):
        path = bench.folder / f"regular-{size}.json"
        path.write_text(json.dumps(list(networkx.random_regular_graph(6, size, seed=1).edges)))
        ours = bench.measure([bench.thread, "factor", "-k", 2, "--json", path])
        theirs = bench.measure([sys.executable, "-c", NETWORKX_PROGRAM, path], PATIENCE)
        chosen = json.loads(ours.output.read_text())["chosen"]
        if theirs.status is not None and theirs.output.read_text().strip() != str(len(chosen)):
            sys.exit(f"NetworkX found no factor of the same size in {path.name}")
        ratio = ratio_text(theirs.seconds / ours.seconds)
        print_row(size, seconds_text(ours), seconds_text(theirs),
                  f"over {ratio}" if theirs.status is None else ratio)


def measure_meshes(bench: Bench) -> None:
    print_head("2-factors of meshes", "Model", "Edges", "Status", "Shortest", "Memory", "With --unit")
    sphere = bench.save("geodesic-30.json", [bench.thread, "shape", "geodesic", 30])
    for model in (sphere, *bench.models):
        command = [bench.thread, "factor", "-k", "2", "--json", str(model)]
        shortest, unit = bench.measure(command), bench.measure([*command, "--unit"])
        result = json.loads(shortest.output.read_text())
        print_row(model.stem, result.get("edges", "-"), result["status"], seconds_text(shortest),
                  memory_text(shortest), seconds_text(unit))


def run(bench: Bench) -> None:
    compare_with_networkx(bench)
    measure_meshes(bench)
