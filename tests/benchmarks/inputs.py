"""Seeded graphs for the benchmarks, written as graph JSON."""
import json
import math
import random
from collections.abc import Iterable
from itertools import combinations
from pathlib import Path

import families
from families import Edge as Edge
from harness import Bench


def with_random_lengths(bench: Bench, name: str, edges: Iterable[Edge], most: int = 1000) -> Path:
    generator = random.Random(1)
    path = bench.folder / f"{name}.json"
    path.write_text(json.dumps([[u, v, generator.randint(1, most)] for u, v in edges]))
    return path


def with_rising_lengths(bench: Bench, name: str, edges: Iterable[Edge]) -> Path:
    path = bench.folder / f"{name}.json"
    path.write_text(json.dumps([[u, v, length] for length, (u, v) in enumerate(edges, 1)]))
    return path


def with_points(bench: Bench, name: str, points: list[list[float]], edges: Iterable[Edge]) -> Path:
    path = bench.folder / f"{name}.json"
    path.write_text(json.dumps({"nodes": points, "edges": list(edges)}))
    return path


def shape(bench: Bench, *words: str | int) -> Path:
    return bench.save("-".join(map(str, words)) + ".json", [bench.thread, "shape", *words])


def points_and_edges(path: Path) -> tuple[list[list[float]], list[Edge]]:
    graph = json.loads(path.read_text())
    index = {node["id"]: i for i, node in enumerate(graph["nodes"])}
    return ([[node[axis] for axis in "xyz"] for node in graph["nodes"]],
            [(index[edge["source"]], index[edge["target"]]) for edge in graph["edges"]])


def jittered_sphere(bench: Bench, frequency: int) -> Path:
    """A geodesic sphere whose points move by up to a fifth of a tube along each axis."""
    points, edges = points_and_edges(shape(bench, "geodesic", frequency))
    reach = math.dist(points[edges[0][0]], points[edges[0][1]]) / 5
    generator = random.Random(1)
    moved = [[round(x + generator.uniform(-reach, reach), 9) for x in point] for point in points]
    return with_points(bench, f"sphere-{frequency}", moved, edges)


def lattice(bench: Bench, side: int) -> Path:
    _, edges = points_and_edges(shape(bench, "lattice", side))
    return with_random_lengths(bench, f"lattice-{side}-random", edges)


def random_cubic(bench: Bench, count: int) -> Path:
    return with_random_lengths(bench, f"cubic-{count}", families.cubic(3 * count // 2))


def complete(bench: Bench, count: int) -> Path:
    return with_random_lengths(bench, f"K{count}", combinations(range(count), 2))


def wheel(bench: Bench, spokes: int) -> Path:
    return with_random_lengths(bench, f"wheel-{spokes}", families.wheel(2 * spokes))


def globe(bench: Bench, meridians: int) -> Path:
    """Meridians and half as many parallels, meeting at two poles."""
    rings = meridians // 2 - 1
    points = []
    for ring in range(rings):
        down = math.pi * (ring + 1) / (rings + 1)
        radius = math.sin(down)
        for meridian in range(meridians):
            around = 2 * math.pi * meridian / meridians
            points.append([radius * math.cos(around), radius * math.sin(around), math.cos(down)])
    north, south = len(points), len(points) + 1
    edges = [(i, i - i % meridians + (i + 1) % meridians) for i in range(north)]
    edges += [(i, i + meridians if i + meridians < north else south) for i in range(north)]
    edges += [(north, i) for i in range(meridians)]
    return with_points(bench, f"globe-{meridians}", points + [[0, 0, 1], [0, 0, -1]], edges)
