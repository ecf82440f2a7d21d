"""The paper's conditions (C1) to (C4) as an integer program, solved by CBC."""
import json
import re
from collections import Counter, defaultdict
from pathlib import Path

from harness import Bench, Run


def write_program(result: Path, cap: int | None, path: Path) -> None:
    """Takes the tubes from `thread solve --json`. Variable kV is half the passes at junction V."""
    tubes = json.loads(result.read_text())["tubes"]
    ends: dict[str, Counter[int]] = defaultdict(Counter)
    for number, tube in enumerate(tubes):
        ends[tube["from"]][number] += 1
        ends[tube["to"]][number] += 1
    lines = ["Minimize", *(f" + {tube['length']} x{number}" for number, tube in enumerate(tubes))]
    lines.append("Subject To")
    for v, here in enumerate(ends.values()):
        lines += [*(f" + {count} x{number}" for number, count in here.items()), f" - 2 k{v} = 0"]  # C2
        lines += [f" x{number} - k{v} <= 0" for number in here]  # C3
    lines.append("Bounds")
    lines += [f" 1 <= x{number}" + (f" <= {cap}" if cap else "") for number in range(len(tubes))]  # C1
    lines += [f" {here.total() - 1} <= k{v}" for v, here in enumerate(ends.values())]  # C4
    lines += ["Generals", *(f" x{number}" for number in range(len(tubes)))]
    lines += [f" k{v}" for v in range(len(ends))]
    path.write_text("\n".join([*lines, "End", ""]))


def solve(bench: Bench, result: Path, cap: int | None, seconds: float) -> tuple[Run, float | None]:
    """Returns the run, and the length if CBC proved it shortest in time."""
    path = bench.folder / "threading.lp"
    write_program(result, cap, path)
    run = bench.measure(["cbc", path, "solve"], timeout=seconds)
    found = re.search(r"Optimal solution found\s+Objective value:\s+(\S+)", run.output.read_text())
    return run, float(found[1]) if found else None
