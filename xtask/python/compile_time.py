"""Prints the median time, in seconds, that the QDK takes to compile the project in argv[1]."""

import statistics
import sys
import time

from qdk import qsharp  # type: ignore[import-untyped]

MOST_RUNS = 3
# A million lines take minutes, and are then compiled only once.
ENOUGH_SECONDS = 30


def compile_seconds(project: str) -> float:
    start = time.perf_counter()
    qsharp.init(project_root=project)
    return time.perf_counter() - start


if __name__ == "__main__":
    runs: list[float] = []
    while len(runs) < MOST_RUNS and sum(runs) < ENOUGH_SECONDS:
        runs.append(compile_seconds(sys.argv[1]))
    print(statistics.median(runs))
