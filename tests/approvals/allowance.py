"""What the three approvals that share a rotation allowance must have in common."""

from collections import Counter

IN_TURN = {"allowance_shared": "whole_in_turn"}
WARNINGS = {"passes_by_sharing", "allowance_across_a_only"}


def warned(result):
    return {warning.name for warning in result.warnings}


def compare_sharing(cases, verify, verdict):
    """Holds the option and both warnings against a reference.

    `verify(case, readings)` is the engine, and `verdict(case, share)` the reference with that
    part of the allowance across b.
    """
    seen = Counter()
    for case in cases:
        shared = verdict(case, None)
        if shared == "out_of_scope":
            continue
        whole = "pass" if verdict(case, 0) == verdict(case, 1) == "pass" else "fail"
        in_turn = verify(case, IN_TURN)
        assert (in_turn.verdict, warned(in_turn) & WARNINGS) == (whole, set()), case

        expected = set()
        if shared == "pass" and case["rotation_across_b"]:
            expected = {"passes_by_sharing"} if whole == "fail" else set()
        elif shared == "pass" and abs(case["rotation_across_a"]) < 1 and "D" not in case:
            traced = verdict(case | {"rotation_across_b": 0.1}, 1)
            expected = {"allowance_across_a_only"} if traced == "fail" else set()
        result = verify(case, {})
        assert (result.verdict, warned(result) & WARNINGS) == (shared, expected), case
        seen.update(expected or [shared])
    assert min(seen[kind] for kind in ("pass", "fail", *WARNINGS)) >= 5, seen


def rotations(chance):
    """None, a trace or a real rotation across each side, of either sign."""
    return {
        f"rotation_across_{side}": chance.choice([1, -1])
        * chance.choice([0, 0, 0.01, chance.randint(1, 50) / 10, chance.randint(1, most)])
        for side, most in [("a", 28), ("b", 18)]
    }
