"""thread connect on families of growing size, against the bound of O(nm)."""
import json
import math
import random
from collections.abc import Callable

from harness import Bench, figure, memory_text, print_head, print_row, seconds_text

SIZES = (6_250, 25_000, 100_000)
Entries = list[list[int]]  # four vertices each


def uniform(count: int, width: int, rng: random.Random) -> Entries:
    """Any four vertices, of as many as the edges could join."""
    return [[rng.randrange(width * count) for _ in range(4)] for _ in range(count)]


def hidden(tree: list[tuple[int, int]], width: int, rng: random.Random) -> Entries:
    """The choices 1 are a spanning tree, with no edge to spare."""
    rng.shuffle(tree)
    if width == 1:
        return [[rng.randrange(len(tree)), rng.randrange(len(tree)), *edge] for edge in tree]
    return [[v, w, x, y] for (v, y), (w, x) in zip(tree[::2], tree[1::2])]


def hidden_tree(count: int, width: int, rng: random.Random) -> Entries:
    return hidden([(rng.randrange(child), child) for child in range(1, width * count + 1)], width, rng)


def hidden_path(count: int, width: int, rng: random.Random) -> Entries:
    return hidden([(vertex, vertex + 1) for vertex in range(width * count)], width, rng)


def chain(count: int, width: int, rng: random.Random) -> Entries:
    """One spare loop, which only flipping every entry passes on to where it is needed."""
    if width == 1:
        entries = [[max(i - 1, 0), i, i, i + 1] for i in range(count)]
    else:
        entries = [[1, 1, 0, 2], *([2 * i - 1, 2 * i, 2 * i + 1, 2 * i + 2] for i in range(1, count))]
    rng.shuffle(entries)
    return entries


def nested(count: int, width: int, rng: random.Random) -> Entries:
    """Spare loops whose alternatives are nested chords of one path, so that a round's paths block each other.

    Each chord frees one edge of the path, whose alternative ties in a loose vertex.
    """
    assert width == 1
    length = 2 * count // 3
    entries = [[i, i + 1, i, length + 1 + i // 2] for i in range(length)]
    return entries + [[0, 0, i, length - i] for i in range(count - length)]


FAMILIES: list[tuple[str, Callable[[int, int, random.Random], Entries], tuple[int, ...]]] = [
    ("uniform", uniform, (1, 2)),
    ("hidden tree", hidden_tree, (1, 2)),
    ("hidden path", hidden_path, (1,)),
    ("chain", chain, (1, 2)),
    ("nested chords", nested, (1,)),
]


def as_json(entries: Entries, width: int) -> str:
    return json.dumps({"pairs": [[e[:2], e[2:]] for e in entries]} if width == 1 else {"crossings": entries})


def run(bench: Bench) -> None:
    print_head("connect: time by entries m. With n proportional to m, O(nm) allows an exponent of 2",
               "Family", *(f"{size:,}" for size in SIZES), "Exponent", "Components", "Flips", "Memory")
    path = bench.folder / "family.json"
    for name, make, widths in FAMILIES:
        for width in widths:
            runs = []
            for size in SIZES:
                path.write_text(as_json(make(size, width, random.Random(size)), width))
                runs.append(bench.measure([bench.thread, "connect", "--json", path], budget=1))
                assert runs[-1].status == 0, f"{name} with {size} entries was not solved"
            result = json.loads(runs[-1].output.read_text())
            exponent = math.log(runs[-1].seconds / runs[0].seconds, SIZES[-1] / SIZES[0])
            print_row(f"{name}, {'pairs' if width == 1 else 'crossings'}", *map(seconds_text, runs),
                      figure(exponent), f"{result['components']:,}", f"{len(result['flips']):,}",
                      memory_text(runs[-1]))
