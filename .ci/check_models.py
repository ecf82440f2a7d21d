"""check_models.py SHARED PROGRAM: every public model gets its listed lengths, and passes the checker."""
import csv
import json
import math
import subprocess
import sys
from pathlib import Path

COLUMNS: dict[str, list[str]] = {
    "length": [],
    "length_max2": ["--max-passes", "2"],
    "length_max3": ["--max-passes", "3"],
    "unit": ["--unit"],
    "unit_max2": ["--unit", "--max-passes", "2"],
}


def faults_in_column(shared: Path, program: str, models: list[dict[str, str]], column: str) -> list[str]:
    paths = [str(shared / "data" / model["file"]) for model in models]
    output = subprocess.run([program, "solve", "--json", "--split", *COLUMNS[column], *paths],
                            stdout=subprocess.PIPE).stdout
    faults = []
    for model, result in zip(models, map(json.loads, output.splitlines()), strict=True):
        size = [result.get("vertices"), result.get("edges"), len(result.get("strings", []))]
        if result["status"] != "solved":
            faults.append(f"{model['file']}: {result['reason']}")
        elif size != [int(model[key]) for key in ("vertices", "edges", "parts")]:
            faults.append(f"{model['file']}: its vertices, edges and parts are {size}")
        elif not math.isclose(result["length"], float(model[column]), rel_tol=1e-7):
            faults.append(f"{model['file']}: {result['length']} instead of {model[column]}")
    if subprocess.run([sys.executable, shared / "tools" / "check_threading.py"], input=output).returncode:
        faults.append("the checker refused a threading")
    return faults


def main(shared: Path, program: str) -> int:
    with open(shared / "data" / "expected.tsv", newline="") as table:
        models = list(csv.DictReader(table, delimiter="\t"))
    failed = False
    for column in COLUMNS:
        print(f"{column}: ", end="", flush=True)
        for fault in faults_in_column(shared, program, models, column):
            print(f"  {fault}")
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2]))
