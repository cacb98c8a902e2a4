"""Prints the median time, in seconds, that the QDK takes to compile the project in argv[1]."""

import statistics
import sys
import time

from qdk import qsharp  # type: ignore[import-untyped]

RUNS = 3


def compile_seconds(project: str) -> float:
    start = time.perf_counter()
    qsharp.init(project_root=project)
    return time.perf_counter() - start


if __name__ == "__main__":
    print(statistics.median(compile_seconds(sys.argv[1]) for _ in range(RUNS)))
