"""thread hamilton, against nauty's cubhamg."""
import itertools
import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

import networkx  # type: ignore[import]

from harness import Bench, Run, print_head, print_row, ratio_text, seconds_text

PATIENCE = 10  # seconds for one search
RELABELLINGS = 200  # enough to dwarf the start-up and its noise


def results_of(run: Run) -> list[Any]:
    return [json.loads(line) for line in run.output.read_text().splitlines()]


def compare_counts(bench: Bench) -> None:
    print_head("Counting in 10 random cubic graphs, on one core", "Vertices", "Cycles", "thread", "cubhamg",
               "Faster by")
    for size in (60, 80, 100):
        graphs = bench.save(f"cubic-{size}.s6", ["nauty-genrang", "-q", "-r3", "-S1", size, 10])
        ours = bench.measure([bench.thread, "hamilton", "--count", "--json", "-j", 1, graphs])
        theirs = bench.measure(["sh", "-c", 'exec nauty-cubhamg -c "$0" 2>&1', graphs])
        total = sum(result["count"] for result in results_of(ours))
        if re.findall(r"total cycles=(\d+)", theirs.output.read_text()) != [str(total)]:
            sys.exit(f"the counts of {graphs.name} differ")
        print_row(size, f"{total:,}", seconds_text(ours), seconds_text(theirs),
                  ratio_text(theirs.seconds / ours.seconds))


def read_faces(model: Path) -> list[list[Any]]:
    """The faces of an OBJ file, by their corners' coordinates, or of graph JSON. Other formats give none."""
    if model.suffix == ".json":
        return list(json.loads(model.read_text()).get("faces", []))
    lines = [line.split() for line in model.read_text().splitlines()] if model.suffix == ".obj" else []
    points = [tuple(map(float, words[1:4])) for words in lines if words[:1] == ["v"]]
    faces = [[int(word.split("/")[0]) for word in words[1:]] for words in lines if words[:1] == ["f"]]
    return [[points[number - 1 if number > 0 else number] for number in face] for face in faces]


def save_cubic_dual(bench: Bench, model: Path) -> Path | None:
    """cubhamg reads no meshes, and no degree above 3."""
    faces = read_faces(model)
    faces_at = defaultdict(list)
    for number, face in enumerate(faces):
        for side in zip(face, face[1:] + face[:1]):
            faces_at[frozenset(side)].append(number)
    dual = networkx.empty_graph(len(faces))
    dual.add_edges_from(pair for sharing in faces_at.values() for pair in itertools.combinations(sharing, 2))
    if {degree for _, degree in dual.degree} != {3}:
        return None
    path = bench.folder / f"{model.stem}.s6"
    networkx.write_sparse6(dual, path, header=False)
    return path


def compare_strips(bench: Bench, models: list[Path]) -> None:
    print_head("A strip of faces: whole runs, in which thread reads the mesh and cubhamg is given its dual",
               "Model", "Status", "thread", "cubhamg")
    smallest = bench.save("k4.g6", ["echo", "C~"])
    print_row("start-up (K4)", "solved", seconds_text(bench.measure([bench.thread, "hamilton", smallest])),
              seconds_text(bench.measure(["nauty-cubhamg", smallest])))
    for model in models:
        ours = bench.measure([bench.thread, "hamilton", "--dual", "--unit", "--json", model,
                              "--time-limit", PATIENCE])
        dual = save_cubic_dual(bench, model)
        theirs = "-" if dual is None else seconds_text(bench.measure(["nauty-cubhamg", dual], PATIENCE))
        print_row(model.stem, results_of(ours)[0]["status"], seconds_text(ours), theirs)


def compare_searches(bench: Bench, models: list[Path]) -> None:
    """One search is too short, and owes too much to luck, to be told from the start-up."""
    print_head(f"The same duals of up to 1,000 faces, each relabelled {RELABELLINGS} times, on one core",
               "Model", "thread", "cubhamg")
    for model in models:
        dual = save_cubic_dual(bench, model) if len(read_faces(model)) <= 1000 else None
        if dual is not None:
            copies = dual.with_suffix(".copies.s6")
            subprocess.run(["nauty-ranlabg", "-q", "-S1", f"-m{RELABELLINGS}", dual, copies], check=True)
            ours = bench.measure([bench.thread, "hamilton", "--to", "csv", "-j", 1, copies], PATIENCE)
            print_row(model.stem, seconds_text(ours),
                      seconds_text(bench.measure(["nauty-cubhamg", copies], PATIENCE)))


def measure_shortest(bench: Bench) -> None:
    print_head("The shortest cycle of 5 random regular graphs with random lengths, on one core",
               "Degree", "Vertices", "Settled", "Time")
    for degree, size in ((3, 100), (3, 200), (4, 60), (4, 100)):
        path = bench.folder / "weighted.jsonl"
        with path.open("w") as file:
            for seed in range(5):
                random = networkx.utils.create_py_random_state(seed)
                graph = networkx.random_regular_graph(degree, size, random)
                print(json.dumps({"edges": [[u, v, random.random()] for u, v in graph.edges]}), file=file)
        ours = bench.measure([bench.thread, "hamilton", "--json", "--time-limit", PATIENCE, "-j", 1, path])
        settled = sum(result["status"] != "limit" for result in results_of(ours))
        print_row(degree, size, settled, seconds_text(ours))


def run(bench: Bench) -> None:
    spheres = [bench.save(f"geodesic-{20 * size * size}.json", [bench.thread, "shape", "geodesic", size])
               for size in (5, 7, 20)]
    compare_counts(bench)
    compare_strips(bench, spheres + bench.models)
    compare_searches(bench, spheres + bench.models)
    measure_shortest(bench)
