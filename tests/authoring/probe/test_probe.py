import json
import re
import textwrap
import zipfile

import pytest

from clausewise.resources import RELEASED
from tests.compiler.rules import rules
from tests.support import ROOT, approval_text

LOAD = {"unit": "kN", "more": "never_helps"}
TURN = {"unit": "‰", "more_in_size": "never_helps"}
EXAMPLE = (
    "examples: {one: {origin: derived, inputs: {F: 4 kN, x: 3 ‰, a: 100 mm}, verdict: pass}}\n"
)


def file_with(resistance, inputs=None, checks=None, more=""):
    value = {"formula": resistance} if isinstance(resistance, str) else {"cases": resistance}
    every = {"F": LOAD, "x": TURN, "a": {"unit": "mm", "above": "0 mm"}, **(inputs or {})}
    load = {"load": {"kind": "design", "require": "F <= R"}, **(checks or {})}
    text = rules(inputs=every, values={"R": {"unit": "kN", **value}}, checks=load)
    return approval_text(text + EXAMPLE + more)


def step(when, then="5 kN"):
    return [{"when": when, "then": then}, {"otherwise": "10 kN"}]


@pytest.fixture
def probe(write, run):
    return lambda text, *options: run("test", write("file.yaml", text), "--probe", *options)


def kinds(out):
    return set(re.findall(r"^  ([A-Z]+):", out, re.MULTILINE))


def cases(out):
    """Each as the verdict that it claims, and its text."""
    found = re.findall(r"^    # ([A-Z ]+?)(?: at| \(|,).*\n((?:    \w+: .*\n)+)", out, re.MULTILINE)
    return [(verdict.lower().replace(" ", "_"), textwrap.dedent(text)) for verdict, text in found]


@pytest.mark.parametrize(
    "resistance",
    [
        "10 kN * (1 - abs(x) / 20 ‰)",
        "min(10 kN, a * 0.1 kN/mm) * sqrt(1 / (1 + (x / 30 ‰)^2))",
        [{"when": "a < 80 mm", "then": "a * 0.125 kN/mm"}, {"otherwise": "10 kN"}],
        step("a < 80 mm", "9.9 kN"),
    ],
    ids=["down to zero", "kinked", "rows that meet", "a step of 1 %"],
)
def test_sound_rules_draw_no_finding(probe, resistance):
    checks = {"margin": {"kind": "design", "require": "a - 20 mm >= 0 mm"}}
    done = probe(file_with(resistance, checks=checks))
    assert (done.code, kinds(done.out)) == (0, set())
    assert "no proof" in done.out


CHOICE = {"wall": {"choices": ["stone", "brick", "wood"], "default": "stone"}}
PLAIN = {"x": {"unit": "‰"}}
SECOND = {"y": {"unit": "‰", "default": "0 ‰"}} | PLAIN


@pytest.mark.parametrize(
    ("resistance", "inputs", "kind", "rule"),
    [
        (step("a > 137.3 mm"), None, "CLIFF", "value R"),
        (step("x == 0"), PLAIN, "CLIFF", "value R"),
        (step("a == 250 mm"), None, "CLIFF", "value R"),
        (step("x == 0 and y == 0"), SECOND, "CLIFF", "value R"),
        (step('wall == "wood" and a > 300 mm'), CHOICE, "CLIFF", "value R"),
        ("5 kN * ceil(a / 40 mm)", None, "CLIFF", "value R"),
        ("10 kN * abs(x) / abs(x)", None, "UNDEFINED", "value R"),
        ("1 kN * sqrt((a - 60 mm) / 1 mm)", None, "UNDEFINED", "value R"),
        ("10 kN * (1 - x / 20 ‰)", None, "DIRECTION", "check load"),
        ("10 kN * (1 + abs(x) / 20 ‰)", None, "DIRECTION", "value R"),
        (
            "10 kN * (2 - f / 40 MPa)",
            {"f": {"unit": "MPa", "more": "never_harms", "default": "20 MPa"}},
            "DIRECTION",
            "value R",
        ),
        ("10 kN - H", {"H": LOAD | {"default": "0 kN"}}, "DEFAULT", "value R"),
    ],
)
def test_each_fault_is_found_with_two_cases_that_run(
    probe, run, write, resistance, inputs, kind, rule
):
    done = probe(file_with(resistance, inputs))
    assert (done.code, kind in kinds(done.out), f"{rule} (1)" in done.out) == (1, True, True)
    pair = cases(done.out)[:2]
    assert [verdict for verdict, _ in pair] == ["pass", "fail"]
    for verdict, text in pair:
        assert not re.search(r"\d\.\d{5}|e-\d", text.partition("inputs")[2])
        record = json.loads(run("check", write("case.yaml", text), "--format", "json").out)
        assert record["verdict"] == verdict


def test_a_check_that_sets_in_at_zero_is_the_one_responsible(probe):
    late = {"late": {"kind": "design", "when": "x != 0", "require": "F <= 5 kN"}}
    done = probe(file_with("10 kN", checks=late))
    assert "turns a pass into a fail, at late" in done.out


def test_checks_without_effect_get_notes_and_no_finding(probe):
    idle = {"idle": {"kind": "design", "require": "min(F, 10 kN) <= 1000 kN"}}
    done = probe(file_with("10 kN", checks=idle))
    assert done.code == 0
    assert "idle never failed" in done.out
    assert "load never" not in done.out


def accepting(when, rules="[R]"):
    warning = f"warnings: {{edge: {{text: Close to a step., when: {when}, clause: 1}}}}\n"
    entry = (
        f"findings: [cliff], rules: {rules}, reason: It is printed so., warnings: [edge], clause: 1"
    )
    return file_with(step("a > 137 mm"), more=f"{warning}accepted: {{printed: {{{entry}}}}}\n")


def test_an_accepted_finding_needs_its_warning_on_the_kinder_side(probe):
    done = probe(accepting("135 mm < a <= 137 mm"))
    assert (done.code, "It is printed so." in done.out, cases(done.out)) == (0, True, [])
    assert len(cases(probe(accepting("135 mm < a <= 137 mm"), "--all").out)) == 2
    for when in ("137 mm < a", "135 mm < a <= 137 mm and F < 9 kN"):
        done = probe(accepting(when))
        assert (done.code, "carries no warning" in " ".join(done.out.split())) == (1, True)


def test_an_account_for_the_paper_is_not_the_probes_to_call_idle(probe):
    entries = (
        "paper: {findings: [unprinted], figures: [10 kN], reason: Ours., clause: 1}, "
        "steep: {findings: [cliff], rules: [R], reason: Printed., clause: 1}"
    )
    done = probe(file_with("10 kN", more=f"accepted: {{{entries}}}\n"))
    assert ("steep accepts" in done.out, "paper accepts" in done.out) == (True, False)


def test_an_acceptance_names_what_exists(probe):
    done = probe(accepting("a > 0 mm", "[Q]"))
    assert (done.code, "unknown-name" in done.err) == (2, True)


def test_a_seed_repeats_and_the_options_need_the_probe(probe, run):
    text = file_with(step("a > 137.3 mm"))
    assert probe(text, "--seed", 3).out == probe(text, "--seed", 3).out != probe(text).out
    assert run("test", "--quick").code == 2


def test_a_file_with_no_case_in_scope_is_not_called_sound(probe):
    never = {"never": {"kind": "scope", "require": "x > x + 1"}}
    done = probe(approval_text(rules(inputs={"x": {}}, checks=never)))
    assert (done.code, "no case in scope" in done.err) == (2, True)


@pytest.mark.parametrize(
    ("document", "rule"),
    [("Z-16.32-455", "total_rotation_across_a"), ("ESZ-pyramid", "total_rotation_across_b")],
)
def test_it_finds_the_known_cliffs_of_the_first_release(probe, document, rule):
    with zipfile.ZipFile(RELEASED / "0.1.0.zip") as archive:
        (name,) = (own for own in archive.namelist() if document in own)
        done = probe(archive.read(name), "--quick")
    assert (done.code, f"value {rule}" in done.out) == (1, True)


def test_the_manual_shows_what_it_prints(write, run, monkeypatch):
    page = (ROOT / "docs" / "guides" / "probing.md").read_text(encoding="utf-8")
    file, acceptance = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    monkeypatch.chdir(write("hook.yaml", approval_text(file, start="2026-01-01")).parent)
    shown = re.search(r"```text\n(.*?)```", page, re.DOTALL)[1]
    without_figures = re.compile(r"[\d.]+")  # which depend on NumPy's generator
    assert without_figures.sub("", shown) in without_figures.sub(
        "", run("test", "hook.yaml", "--probe").out
    )
    assert run("test", write("hook.yaml", approval_text(file + acceptance)), "--probe").code == 0


def test_a_choice_under_which_no_case_has_a_value_is_found(probe):
    wet = {"wet": {"type": "yes_no", "default": False}}
    done = probe(
        file_with([{"when": "wet", "then": "10 kN * a / (a - a)"}, *step("a < 0 mm")], wet)
    )
    assert (done.code, kinds(done.out)) == (1, {"UNDEFINED"})
    assert "wet" in cases(done.out)[1][1]


@pytest.mark.parametrize("seed", range(4))
def test_a_sign_is_found_in_a_check_without_a_ratio(probe, seed):
    checks = {"margin": {"kind": "design", "require": "15 ‰ - x >= 0 ‰"}}
    done = probe(file_with("10 kN", checks=checks), "--seed", str(seed))
    assert kinds(done.out) == {"DIRECTION"}


def test_a_list_that_no_example_fills_is_searched(probe):
    field = {"description": "Load", "unit": "kN", "more_in_size": "never_helps"}
    loads = {"loads": {"fields": {"P": field}, "default": []}}
    assert kinds(probe(file_with("10 kN - sum(n.P for n in loads)", loads)).out) == {"DIRECTION"}


def test_the_size_of_a_temperature_is_counted_from_the_zero_of_its_unit(probe):
    heat = {"T": {"unit": "°C", "default": "20 °C", "more_in_size": "never_helps"}}
    done = probe(file_with("10 kN / (1 + abs(T - 0 °C) / 100 K)", heat))
    assert kinds(done.out) == {"DEFAULT"}
