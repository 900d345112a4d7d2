import pytest
import yaml

import clausewise
from clausewise.report.blocks import Grid, Heading, Items, Signatures, Step, Strong, Verdict
from clausewise.report.calculation.chapters import calculation_report
from clausewise.report.maths.boxes import Box
from tests.support import CORBEL, CORBEL_INPUTS, EXAMPLES


def corbel(load_cases=None, **inputs):
    case = {"approval": "Z-16.32-482", "date": "2026-03-02", "inputs": CORBEL_INPUTS | inputs}
    return clausewise.verify(case | ({"load_cases": load_cases} if load_cases else {}))._outcome


def of_kind(chapter, kind):
    return [block for block in chapter.blocks if isinstance(block, kind)]


def rows(chapter):
    return {row.anchor: row for grid in of_kind(chapter, Grid) for row in grid.rows if row.anchor}


def names(part):
    if isinstance(part, Box):
        return {part.name, *names(part.children)} - {""}
    return {name for own in part for name in names(own)} if isinstance(part, tuple) else set()


def assert_every_symbol_is_defined_once(report):
    for chapter in report.chapters:
        steps = of_kind(chapter, Step)
        anchors = [step.anchor for step in steps]
        anchors += [r.anchor for grid in of_kind(chapter, Grid) for r in grid.rows if r.anchor]
        assert len(anchors) == len(set(anchors))
        assert names(tuple((step.lines, step.notes) for step in steps)) <= set(anchors)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_symbol_of_an_example_is_defined_once(path):
    report = calculation_report([(path.name, clausewise.verify(path)._outcome)], detail="full")
    assert_every_symbol_is_defined_once(report)
    assert isinstance(report.chapters[-1].blocks[-1], Signatures)


def test_assumptions_are_marked():
    (chapter,) = calculation_report([("untitled.yaml", corbel())]).chapters
    assert chapter.running_title == "untitled.yaml · Z-16.32-482"
    assert rows(chapter)["a"].cells[2:] == (("130 mm",), ("given",))
    assert rows(chapter)["shape"].cells[3] == (Strong("assumed"),)
    assert any(items.ticks for items in of_kind(chapter, Items))


def test_a_missing_input_is_defined_as_missing():
    case = yaml.safe_load(CORBEL.read_text(encoding="utf-8"))
    del case["inputs"]["F_d"]
    report = calculation_report([("", clausewise.verify(case)._outcome)], detail="full")
    assert_every_symbol_is_defined_once(report)
    assert rows(report.chapters[0])["F_d"].cells[2] == (Strong("missing"),)


def test_a_reading_that_decides_the_verdict_is_named_on_the_first_page():
    # 29.2 + 10 + 625 / 130 = 44 ‰, between the caps of 40 and 48 ‰.
    outcome = corbel(rotation_across_a="29.2 ‰", F_d="50 kN")
    (chapter,) = calculation_report([("", outcome)]).chapters
    first_page = chapter.blocks[: chapter.blocks.index(Heading("Inputs"))]
    assert "it would be ', 'PASS'" in str(first_page)
    assert rows(chapter)["rotation_cap"].marked
    assert "Not for use: the verdict is FAIL." in str(chapter.blocks)


def test_only_load_cases_that_govern_a_check_are_worked():
    loads = {
        "heavy": {"F_d": "190 kN"},
        "middling": {"F_d": "100 kN"},
        "tilted": {"F_d": "20 kN", "rotation_across_a": "20 ‰"},
    }
    report = calculation_report([("B3", corbel(loads))], detail="full")
    assert_every_symbol_is_defined_once(report)
    first, heavy, tilted, _ = report.chapters
    assert "\u00a0=\u00a0100\u00a0kN" in of_kind(first, Grid)[0].rows[1].cells[1]
    assert rows(heavy)["F_d"].cells[2] == ("190 kN",)
    assert rows(tilted)["rotation_across_a"].cells[2] == ("20 ‰",)
    assert len(of_kind(tilted, Step)) < len(of_kind(heavy, Step))


@pytest.mark.parametrize(("load", "words"), [("100 kN", "PASS"), ("900 kN", "NOT ALL PASS")])
def test_a_summary_passes_only_if_every_case_does(load, words):
    summary, *_ = calculation_report([("a", corbel()), ("b", corbel(F_d=load))]).chapters
    (verdict,) = of_kind(summary, Verdict)
    assert (verdict.words, verdict.verdict == "pass") == (words, words == "PASS")
