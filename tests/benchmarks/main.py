"""Runs benchmarks: ./run bench [NAME...] [MODEL...]

Each NAME_bench.py beside this file has a function run(bench). With no NAME, all of them run.
"""
import importlib
import os
import sys
import tempfile
from pathlib import Path

from harness import Bench

SUFFIX = "_bench.py"


def main(arguments: list[str]) -> int:
    known = sorted(path.name.removesuffix(SUFFIX) for path in Path(__file__).parent.glob("*" + SUFFIX))
    names = [word for word in arguments if word in known]
    models = [Path(word) for word in arguments if word not in known]
    for model in models:
        if not model.is_file():
            print(f"{model} is neither a file nor a benchmark\n"
                  f"usage: ./run bench [{'|'.join(known)}]... [MODEL]...", file=sys.stderr)
            return 2
    for name in names or known:
        with tempfile.TemporaryDirectory(prefix="thread-bench-") as folder:
            importlib.import_module(f"{name}_bench").run(Bench(os.environ["THREAD"], Path(folder), models))
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
