"""check_traversals.py SHARED PROGRAM: each edge of the public meshes and solids is reported once."""
import json
import math
import subprocess
import sys
from pathlib import Path

SPOT_VERTICES = 2930


def is_traversed(program: str, model: Path, *options: str) -> bool:
    run = subprocess.run([program, "traverse", "--json", *options, model], stdout=subprocess.PIPE)
    result = json.loads(run.stdout)
    edges = result.get("edges", 0)
    if (edges > 0 and sorted(result["order"]) == list(range(1, edges + 1))
            and result["moves"] <= 16 * edges * math.log2(edges)):
        return True
    print(f"  {model.name} {' '.join(options)}: {result.get('reason', 'wrong order, or too many moves')}")
    return False


def main(data: Path, program: str) -> int:
    models = [*data.glob("meshes/*.obj"), *data.glob("polyhedra/*.json")]
    verdicts = [is_traversed(program, model, "--split") for model in models]
    verdicts += [is_traversed(program, data / "meshes" / "spot.obj", "--start", str(start))
                 for start in range(1, SPOT_VERTICES + 1, 10)]
    print(f"traverse: {sum(verdicts)} of {len(verdicts)} runs report each edge once")
    return int(not all(verdicts))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) / "data", sys.argv[2]))
