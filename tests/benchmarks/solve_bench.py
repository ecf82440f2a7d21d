"""`thread solve` against the paper's gadget graph and against CBC, and how it grows."""
import csv
import json
import math
import statistics
from pathlib import Path

import inputs
import integer_program
from harness import Bench, Run, memory_text, print_head, print_row, ratio_text, seconds_text

CBC_SECONDS = 10
PAPER_MEMORY = "3G"  # above this estimate the paper's graph is not built
LIMIT = 3  # the exit status for that


def solve(bench: Bench, path: Path, *options: str) -> Run:
    run = bench.measure([bench.thread, "solve", "-j", "1", "--split", "--json", *options, path], budget=4)
    if run.status != 0 and not (run.status == LIMIT and "paper" in options):
        raise SystemExit(f"{path.name} {' '.join(options)}: exit status {run.status}")
    return run


def field(run: Run, name: str) -> float:
    return float(json.loads(run.output.read_text())[name])


def require_same(name: str, ours: float, theirs: float, tolerance: float) -> None:
    if not math.isclose(ours, theirs, rel_tol=tolerance):
        raise SystemExit(f"{name}: the lengths differ: {ours} and {theirs}")


def start_comparison(title: str) -> None:
    print_head(title, "Input", "Tubes", "Default", "Memory", "Paper", "Memory", "Faster", "Smaller",
               "CBC", "Faster")


def compare(bench: Bench, path: Path, unit: bool = False, cap: int | None = None) -> float | None:
    """Prints one row, and returns how many times faster than the paper the default is, if that ran."""
    options = ["--unit"] * unit + (["--max-passes", str(cap)] if cap else [])
    name = " ".join([path.stem, *options])
    ours = solve(bench, path, *options)
    length = field(ours, "length")

    paper = solve(bench, path, *options, "--method", "paper", "--max-memory", PAPER_MEMORY)
    paper_cells = [f"needs over {PAPER_MEMORY}", "-", "-", "-"]
    if paper.status == 0:
        require_same(name, length, field(paper, "length"), 1e-12)
        paper_cells = [seconds_text(paper), memory_text(paper), ratio_text(paper.seconds / ours.seconds),
                       ratio_text(paper.peak_bytes / ours.peak_bytes)]

    cbc, cbc_length = integer_program.solve(bench, ours.output, cap, CBC_SECONDS)
    if cbc.status is not None:
        require_same(name + " by CBC", length, math.nan if cbc_length is None else cbc_length, 1e-6)
    cbc_ratio = ("over " if cbc.status is None else "") + ratio_text(cbc.seconds / ours.seconds)
    print_row(name, f"{field(ours, 'edges'):,.0f}", seconds_text(ours), memory_text(ours), *paper_cells,
              seconds_text(cbc), cbc_ratio)
    return paper.seconds / ours.seconds if paper.status == 0 else None


def meshes(bench: Bench) -> None:
    models = bench.models or [inputs.jittered_sphere(bench, 8), inputs.jittered_sphere(bench, 18)]
    start_comparison("Meshes")
    ratios = [ratio for path in models if (ratio := compare(bench, path))]
    for path in models:
        compare(bench, path, unit=True)
    if ratios:
        print(f"\nWith lengths from coordinates, over the {len(ratios)} that the paper's method finished: "
              f"{ratio_text(statistics.geometric_mean(ratios))} in geometric mean.")


def small_gadgets(bench: Bench) -> None:
    start_comparison("Small gadget graphs")
    lattice = inputs.lattice(bench, 16)
    for path in (inputs.random_cubic(bench, 50_000), lattice):
        compare(bench, path)
    for path in (lattice, inputs.jittered_sphere(bench, 18)):
        for cap in (2, 3):
            compare(bench, path, cap=cap)


def huge_gadgets(bench: Bench) -> None:
    start_comparison("Huge gadget graphs")
    for path in (inputs.complete(bench, 100), inputs.globe(bench, 128), inputs.wheel(bench, 300),
                 inputs.wheel(bench, 1000)):
        compare(bench, path)


def growth(bench: Bench) -> None:
    print_head("Growth", "Input", "Tubes", "Time", "Memory", "Time ratio", "Memory ratio")
    series: list[tuple[str, list[Path], list[str]]] = [
        ("torus --unit", [inputs.shape(bench, "torus", side, side) for side in (183, 578)], ["--unit"]),
        ("jittered sphere", [inputs.jittered_sphere(bench, frequency) for frequency in (18, 58)], []),
    ]
    for name, paths, options in series:
        runs = [solve(bench, path, *options) for path in paths]
        for run in runs:
            print_row(name, f"{field(run, 'edges'):,.0f}", seconds_text(run), memory_text(run),
                      ratio_text(run.seconds / runs[0].seconds),
                      ratio_text(run.peak_bytes / runs[0].peak_bytes))


def lengths(run: Run) -> list[str]:
    with run.output.open() as file:
        return [row["length"] for row in csv.DictReader(file)]


def sweep(bench: Bench) -> None:
    graphs = bench.save("sweep.g6", ["nauty-geng", "-q", "-c", "-d2", "9"])
    print_head("nauty-geng -c -d2 9, to CSV", "Options", "Time", "Memory", "Faster than the row above")
    above: Run | None = None
    for options in ("--method paper -j 1", "-j 1", "-j 2"):
        run = bench.measure([bench.thread, "solve", "--to", "csv", *options.split(), graphs], 3600, budget=10)
        if run.status != 0 or (above and lengths(run) != lengths(above)):
            raise SystemExit(f"the sweep with {options} failed, or gave other lengths")
        print_row(options, seconds_text(run), memory_text(run),
                  ratio_text(above.seconds / run.seconds) if above else "-")
        above = run


def run(bench: Bench) -> None:
    for table in (meshes, small_gadgets, huge_gadgets, growth, sweep):
        table(bench)
