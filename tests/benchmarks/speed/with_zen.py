"""The core rule as a GoRules ZEN decision graph, in mm, kN and ‰."""

import json
from itertools import pairwise

import zen

from tests.benchmarks.speed.with_python import ETAS, RATIOS

GEOMETRY = {"S": "a * b / (2 * t * (a + b))", "ratio": "b / a"}
TABLE_2 = {
    "[0.83..2.33)": "5.3805 * S - 0.6536",
    "[2.33..2.5)": "10.635 * S - 12.89",
    "[2.5..5)": "8.4004 * S - 7.3293",
    ">= 5": "34.7",
}
TABLE_1 = {
    f"[{left}..{right})": f"{low} + {(high - low) / (right - left):.6f} * (ratio - {left})"
    for (left, low), (right, high) in pairwise(zip(RATIOS, ETAS, strict=True))
} | {">= 10": "0.333 - 0.2 / ratio"}
CHECKS = {
    "rotation": "abs(rotation_across_a) + 10 + 625 / a",
    "limit": "min([450 * t / a, 40])",
    "sigma_Rd": "min([R_table - $.rotation * 0.0006 * (a / t) ^ 3 * eta_2, 14])",
    "E_d": "1000 * F_d / (a * b)",
    "passes": "$.E_d <= $.sigma_Rd and $.rotation <= $.limit",
}


def _expressions(formulas, pass_through):
    entries = [{"id": key, "key": key, "value": value} for key, value in formulas.items()]
    return {
        "type": "expressionNode",
        "content": {"expressions": entries, "passThrough": pass_through},
    }


def _table(over, gives, rows):
    content = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": "when", "name": over, "field": over}],
        "outputs": [{"id": "then", "name": gives, "field": gives}],
        "rules": [{"_id": when, "when": when, "then": then} for when, then in rows.items()],
    }
    return {"type": "decisionTableNode", "content": content}


def _graph():
    nodes = {
        "request": {"type": "inputNode"},
        "geometry": _expressions(GEOMETRY, pass_through=True),
        "table_2": _table("S", "R_table", TABLE_2),
        "table_1": _table("ratio", "eta_2", TABLE_1),
        "checks": _expressions(CHECKS, pass_through=False),
        "response": {"type": "outputNode"},
    }
    return {
        "nodes": [{"id": name, "name": name} | node for name, node in nodes.items()],
        "edges": [
            {"id": target, "sourceId": source, "targetId": target}
            for source, target in pairwise(nodes)
        ],
    }


_ENGINE = zen.ZenEngine({"loader": {"type": "static", "content": {"core": _graph()}}})
_DECISION = _ENGINE.create_decision(zen.ZenDecisionContent(json.dumps(_graph())))


def one(case):
    return _DECISION.evaluate(case)["result"]


def batch(cases):
    answers = _ENGINE.evaluate_batch([{"key": "core", "context": case} for case in cases])
    return [answer["data"]["result"] for answer in answers]
