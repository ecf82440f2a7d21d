"""thread factor -k 2, against NetworkX's k_factor, and on large meshes."""
import json
import sys
import time

import networkx  # type: ignore[import]

from harness import Bench, figure, memory_text, print_head, print_row, ratio_text, seconds_text


def compare_with_networkx(bench: Bench) -> None:
    print_head("2-factors of random 6-regular graphs (NetworkX's time is that of the call alone)",
               "Vertices", "thread", "NetworkX", "Faster by")
    for size in (100, 600):
        graph = networkx.random_regular_graph(6, size, seed=1)
        path = bench.folder / f"regular-{size}.json"
        path.write_text(json.dumps(list(graph.edges)))
        ours = bench.measure([bench.thread, "factor", "-k", 2, "--json", path])
        start = time.perf_counter()
        factor = networkx.k_factor(graph, 2)
        seconds = time.perf_counter() - start
        if len(json.loads(ours.output.read_text())["chosen"]) != factor.number_of_edges():
            sys.exit(f"the factors of {path.name} differ in size")
        print_row(size, seconds_text(ours), f"{figure(seconds)} s", ratio_text(seconds / ours.seconds))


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
