#!/usr/bin/env python3
"""Tests the quoted error under tight cuts: `tests/pulls.py [NAME...]`, after tests/run.sh.

Each card runs with 100 seeds of 10,000 points, and once with 3 million. The pulls of the short runs against the long
one must have a width below 1.3, and none may be beyond 4.
"""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

AMPLGEN = Path(__file__).resolve().parent.parent / "build" / "amplgen"
SEEDS = 100
LHC = "beams = pp; sqrts = 13000; pdf = toy; "
CARDS = {
    "central_leptons": LHC + "process = p p > e+ e-; leptons.pt_min = 20; leptons.eta_max = 0.1",
    "mass_window": LHC + "process = p p > e+ e-; leptons.mass_min = 1000; leptons.mass_max = 1002; leptons.eta_max = 1",
    "hard_jets": LHC + "model = massless-qcd; process = p p > j j; jets.pt_min = 3000; jets.eta_max = 0.05",
    "mercedes": "process = e+ e- > u u~ g; sqrts = 91.2; jets.y_cut = 0.315",
    "leptons_and_jet": LHC + "process = p p > e+ e- j; leptons.pt_min = 200; leptons.eta_max = 0.3; "
    "jets.pt_min = 30; jets.eta_max = 0.3",
}


def integrate(folder: Path, card: str, events: int, seed: int) -> tuple[float, float, bool]:
    """The Born, its error, and whether the run doubts that error."""
    (folder / "pulls.card").write_text(f"{card}; order = lo; events = {events}; seed = {seed}\n".replace("; ", "\n"))
    done = subprocess.run([AMPLGEN, "integrate", "pulls.card", "--json"], cwd=folder, capture_output=True, check=True)
    result = json.loads(done.stdout)
    return result["lo"]["value"], result["lo"]["error"], any("cannot be trusted" in note for note in result["notes"])


def passes(name: str) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        long, long_error, _ = integrate(Path(scratch), CARDS[name], 3_000_000, 0)
        runs = [integrate(Path(scratch), CARDS[name], 10_000, seed) for seed in range(1, SEEDS + 1)]
    pulls = [(value - long) / math.hypot(error, long_error) for value, error, _ in runs]
    width, worst = math.sqrt(sum(pull**2 for pull in pulls) / SEEDS), max(map(abs, pulls))
    error = sum(error for _, error, _ in runs) / SEEDS / long
    doubted = sum(doubt for _, _, doubt in runs)
    print(f"{name:16}{long:11.5g} pb, error {error:.1%}, width {width:.2f}, worst {worst:.2f}, doubted {doubted}")
    return width < 1.3 and worst <= 4


if __name__ == "__main__":
    failures = [name for name in sys.argv[1:] or CARDS if not passes(name)]
    sys.exit(f"failed: {', '.join(failures)}" if failures else 0)
