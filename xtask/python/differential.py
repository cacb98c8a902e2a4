"""Compares programs with their expansions on the QDK's simulator.

Each case in the given folder has two projects, `original` and `expanded`, and a
`probes.json`. For each case this prints one line of JSON: its name, and its first
problem or null.
"""

import json
import sys
from pathlib import Path
from typing import TypedDict

from qdk import qsharp  # type: ignore[import-untyped]

TOLERANCE = 1e-7

State = list[complex]


class Step(TypedDict):
    """A point at which a probe dumps the state, and an earlier one it must equal."""

    name: str
    equals: int | None


class Probe(TypedDict):
    entry: str
    steps: list[Step]


class Problem(Exception):
    """Why a case fails."""


def simulate(project: Path, probes: list[Probe]) -> list[list[State]]:
    """The states that each probe dumps."""
    try:
        qsharp.init(project_root=str(project))
        shots = [qsharp.run(probe["entry"], 1, save_events=True)[0] for probe in probes]
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # A panic in the QDK is not an `Exception`.
        raise Problem(f"the QDK rejects `{project.name}`: {error}") from error
    for probe, shot in zip(probes, shots, strict=True):
        if len(shot["dumps"]) != len(probe["steps"]):
            raise Problem(f"{probe['entry']} of `{project.name}` stopped early")
    return [[dump.as_dense_state() for dump in shot["dumps"]] for shot in shots]


def is_same(left: State, right: State) -> bool:
    """Global phase counts, since a control would make it relative."""
    return len(left) == len(right) and all(
        abs(a - b) < TOLERANCE for a, b in zip(left, right, strict=True)
    )


def compare(probe: Probe, original: list[State], expanded: list[State]) -> None:
    for index, step in enumerate(probe["steps"]):
        place, earlier = f"{probe['entry']}, after {step['name']}", step["equals"]
        if earlier is not None and not is_same(expanded[index], expanded[earlier]):
            raise Problem(f"{place}: the expansion does not restore the state")
        if not is_same(original[index], expanded[index]):
            raise Problem(f"{place}: the expansion differs from the original")


def first_problem(case: Path) -> str | None:
    probes: list[Probe] = json.loads((case / "probes.json").read_text("utf-8"))
    try:
        originals = simulate(case / "original", probes)
        expansions = simulate(case / "expanded", probes)
        for probe, original, expanded in zip(
            probes, originals, expansions, strict=True
        ):
            compare(probe, original, expanded)
    except Problem as problem:
        return str(problem)
    return None


def main() -> None:
    for probes in sorted(Path(sys.argv[1]).glob("*/probes.json")):
        case = probes.parent
        print(json.dumps([case.name, first_problem(case)]), flush=True)


if __name__ == "__main__":
    main()
