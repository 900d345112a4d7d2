"""Timing, agreement and the lines of the report."""

import time

import numpy as np

VALUES = ("sigma_Rd", "E_d")


class Disagreement(Exception):
    """Times mean nothing when the answers differ."""


def fastest(work, repeats, in_a_row=1):
    """The least seconds for each piece of work. They take turns, so a busy spell hits them all."""
    seconds = dict.fromkeys(work, float("inf"))
    for _ in range(repeats):
        for name, run in work.items():
            for _ in range(in_a_row):
                start = time.perf_counter()
                run()
                seconds[name] = min(seconds[name], time.perf_counter() - start)
    return seconds


def require_agreement(name, found, expected, tolerance=1e-8):
    """Values agree within `tolerance` of the cap; verdicts, unless as close as that to a limit."""
    margin = 14 * tolerance
    on_limit = abs(expected["E_d"] - expected["sigma_Rd"]) <= margin
    on_limit |= abs(expected["rotation"] - expected["limit"]) <= margin
    wrong = (found["passes"] != expected["passes"]) & ~on_limit
    for value in VALUES:
        wrong |= ~np.isclose(found[value], expected[value], rtol=tolerance, atol=margin)
    if wrong.any():
        raise Disagreement(f"{name} differs in {wrong.sum()} rows, first in row {wrong.argmax()}")


def passes(name, verdicts):
    if others := set(verdicts[(verdicts != "pass") & (verdicts != "fail")].tolist()):
        raise Disagreement(f"{name} gives {sorted(others)} for cases within the scope")
    return verdicts == "pass"


def show(name, figure, unit):
    print(f"  {name:<44}{figure:>9.1f} {unit}", flush=True)


def target(name, ratio, demand, is_met):
    return f"  {name:<44}{ratio:>9.3f}   {demand:<15}{'met' if is_met else 'missed'}", is_met


def at_most(name, ratio, most):
    return target(name, ratio, f"at most {most:.3g}", ratio <= most)
