import json
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from clausewise.authoring.lint.run import lint_paths
from clausewise.paper.files import read_paper
from tests.papers import write_pdf
from tests.support import ROOT

HERE = Path(__file__).parent
TRUE = (HERE / "post-base.yaml").read_text(encoding="utf-8")
BAD = sorted((HERE / "bad").glob("*.yaml"))
HOOK = (HERE / "bad" / "uncited-section.yaml").read_text(encoding="utf-8").partition("inputs:")[0]
EDGE = '  edge: {description: Edge distance, kind: scope, require: c >= 135 mm, clause: "2.1"}\n'


@pytest.fixture
def paper(tmp_path):
    return write_pdf(tmp_path / "paper.pdf")


@pytest.fixture
def findings(write, paper):
    """Those on the true file, with one text replaced and more added."""

    def lint(old="", new="", more=""):
        assert old in TRUE
        path = write("base.yaml", TRUE.replace(old, new, 1) + more)
        problems = lint_paths([path], against=[paper]).problems
        return [own for own in problems if own.code != "unused-name"]

    return lint


@pytest.fixture
def codes(write):
    """Those on checks that cite section 1, against a paper of that one section."""

    def lint(text, *conditions, more=""):
        checks = "".join(
            f"  c{at}: {{description: C, kind: scope, require: '{own}', clause: 1}}\n"
            for at, own in enumerate(conditions)
        )
        inputs = "".join(
            f"  {name}: {{description: I, {unit}clause: 1}}\n"
            for name, unit in {
                "a": "unit: mm, ",
                "T": "unit: °C, ",
                "r": "unit: ‰, ",
                "n": "",
            }.items()
        )
        path = write("hook.yaml", f"{HOOK}inputs:\n{inputs}checks:\n{checks}{more}")
        problems = lint_paths([path], against=[write("hook.md", f"# 1 Use\n\n{text}\n")]).problems
        return sorted(own.code for own in problems if own.code != "unused-name")

    return lint


def test_a_true_file_draws_no_finding(findings):
    assert findings() == []


def test_each_code_has_a_broken_file():
    page = (ROOT / "docs" / "reference" / "diagnostics.md").read_text(encoding="utf-8")
    table = page.partition("## Against a paper")[2].partition("\n## ")[0]
    assert [row.split("`")[1] for row in table.split("\n| ")[2:]] == [own.stem for own in BAD]


@pytest.mark.parametrize("path", BAD, ids=lambda path: path.stem)
def test_a_broken_file_gives_its_code_on_the_marked_line(run, path):
    paper = path.with_name("hook.md")
    [marked] = [
        (str(file), number)
        for file in (path, paper)
        for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1)
        if line.endswith((f"# <- {path.stem}", f"<!-- {path.stem} -->"))
    ]
    result = run("lint", path, "--against", paper, "--format", "json")
    [found] = json.loads(result.out)["findings"]
    assert (found["code"], (found["file"], found["line"])) == (path.stem, marked)
    assert found["column"] and found["source"] and found["remedy"] and found["clause"]
    assert result.code == 0


@pytest.mark.parametrize(
    ("old", "new", "nearest"),
    [
        ("36.4", "34.6", "36.4"),
        ("b^1.65", "b^1.56", "1.65"),
        ("171.8", "17.18", "171,8"),
        ("then: 0.65", "then: 0.85", "0,65"),
        ("2031-03-13", "2031-03-31", "2031-03-13"),
    ],
)
def test_a_slip_is_placed_and_told_the_nearest_figure(findings, old, new, nearest):
    [found] = [own for own in findings(old, new) if own.code == "unprinted-figure"]
    assert new in found.place.source and f"the nearest is {nearest}" in found.cause


def test_a_cell_from_another_row_is_found(findings):
    [found] = [own for own in findings("[20, 76.2", "[20, 48.6") if own.place.line]
    assert "48.6 is not printed with the rest of its row" in found.cause and "76,2" in found.cause


@pytest.mark.parametrize(
    ("old", "figure"), [(EDGE, "135 mm"), ("      - [24, 109.5, 39.4, 9.72]\n", "109,5")]
)
def test_what_was_forgotten_is_placed_in_the_paper(findings, paper, old, figure):
    [found] = findings(old, "")
    assert (found.code, str(found.place)) == ("forgotten-figure", f"{paper}: page 3")
    assert figure in found.cause


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("a ≥ 0,12 m", "a >= 120 mm"),
        ("a ≥ 2 inch", "a >= 50.8 mm"),
        ("T ≥ -4 °F", "T >= -20 °C"),
        ("r ≤ 0.015", "r <= 15 ‰"),
        ("r ≤ 1,5 %", "r <= 15 ‰"),
        ("0.625/a", "r <= 625 ‰·mm / a"),
        ("| Side [cm] |\n| 12 |", "a >= 120 mm"),
        ("at most four holes", "n <= 4"),
        (r"$1,5 \cdot n \cdot 10^{-5}$", "1.5e-5 * n <= 1"),
        (r"$3 \cdot 10^{-5}$", "3 * 10^-5 * n <= 1"),
        ("The area counts.", "pi * a^2 / 4 >= 2 * a * a / 2 - 0 mm²"),
    ],
)
def test_a_figure_in_another_form_is_the_same_figure(codes, text, condition):
    assert codes(text, condition) == []


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("a ≥ 12 cm", "a >= 12 mm"),
        ("r ≤ 15 ‰", "r <= 15 %"),
        ("T ≥ -25 °C", "T >= 25 °C"),
        ("T ≤ 50 °C", "a <= 50 mm"),
        ("n ≤ 3", "n <= 2"),
        ("n ≤ 15 %", "n <= 15"),
        ("−25 °C ≤ T", "T >= 25 °C"),
    ],
)
def test_the_same_digits_are_not_enough(codes, text, condition):
    assert codes(text, condition) == ["forgotten-figure", "unprinted-figure"]


def test_a_limit_needs_a_check_of_its_own_on_the_right_side(codes):
    assert codes("a ≥ 70 mm, b ≥ 70 mm", "a >= 70 mm") == ["forgotten-figure"]
    assert codes("a ≥ 70 mm", "a <= 70 mm") == ["forgotten-figure"]


def test_a_reading_accounts_for_both_of_its_figures(codes):
    reading = "{printed: It has 7 mm., applied: It is 70 mm., why: W, affects: [c0], clause: 1}"
    assert codes("a = 7 mm", "a >= 70 mm", more=f"readings:\n  slip: {reading}\n") == []


def accepted(keys):
    return f"accepted:\n  own: {{{keys}, reason: Looked up.}}\n"


@pytest.mark.parametrize(
    ("old", "new", "keys"),
    [
        ("then: 0.65", "then: 0.6", "findings: [unprinted], figures: [0.6], clause: 3.4"),
        ("0.92}", "0.9}", "findings: [unprinted], figures: [0.9], rules: [k_mod], clause: 1"),
        ("2031-03-13", "2030-12-31", "findings: [unprinted], figures: [2030-12-31], clause: 1"),
        (EDGE, "", "findings: [forgotten], figures: [135 mm], clause: 2.1"),
        (EDGE, "", "findings: [forgotten], clause: 2.1"),
        ('clause: "4"', "clause: Site", "findings: [unfound], look_in: 4, clause: Site"),
    ],
)
def test_an_account_quiets_its_finding_and_is_named_without_it(findings, old, new, keys):
    assert findings(old, new) != []
    assert findings(old, new, accepted(keys)) == []
    assert [own.code for own in findings(more=accepted(keys))] == ["idle-account"]


def test_an_account_hides_no_other_figure_and_names_one_to_spare(findings):
    more = accepted("findings: [unprinted], figures: [0.6, 0.7], clause: 3.4")
    found = findings("0.65}\n      - {otherwise: 0.92", "0.6}\n      - {otherwise: 0.29", more)
    assert [own.cause.split()[0] for own in found] == ["0.29", "'0.7'"]


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ("findings: [unprinted]", "missing-key"),
        ("findings: [unprinted, cliff], figures: [3]", "conflicting-keys"),
        ("findings: [forgotten], look_in: 2", "conflicting-keys"),
        ("findings: [cliff], rules: [k_h], figures: [3]", "conflicting-keys"),
        ("findings: [unprinted], figures: [3], rules: [nothing]", "unknown-name"),
    ],
)
def test_an_unclear_account_is_an_error(findings, keys, code):
    found = findings(more=accepted(f"{keys}, clause: 1"))
    assert [own.code for own in found if own.severity == "error"] == [code]


def test_a_recorded_page_finds_a_clause_without_a_heading(findings, paper):
    pages = f"papers:\n  - {{sha256: '{read_paper(paper).sha256}', pages: {{Sheet: 5}}}}\n"
    change = ("    clause: Annex C2", "    clause: Sheet")
    assert [own.code for own in findings(*change)] == ["unfound-clause"]
    assert findings(*change, pages) == []


@pytest.mark.parametrize(("page", "count"), [(4, 0), (3, 1), (99, 1)])
def test_a_wrong_recorded_page_is_named(findings, paper, page, count):
    more = f"papers:\n  - {{sha256: '{read_paper(paper).sha256}', pages: {{3.3: {page}}}}}\n"
    found = findings(more=more)
    assert [own.cause for own in found] == [
        f"'3.3' starts on page 4, and is not on page {page}"
    ] * count
    assert all("pages" in own.place.source for own in found)


def test_a_scanned_page_is_named_and_a_blank_one_is_not(findings, paper, tmp_path):
    Image.new("L", (60, 80), 128).save(scan := tmp_path / "scan.pdf")
    document = pypdfium2.PdfDocument(paper.read_bytes())
    document.new_page(595, 842)
    document.import_pages(pypdfium2.PdfDocument(scan.read_bytes()))
    document.save(paper)
    [found] = findings()
    assert (found.code, found.severity) == ("unreadable-paper", "warning")
    assert "nothing on page 7 is compared" in found.cause


def test_another_paper_than_the_recorded_one_is_named(findings):
    [found] = findings(more=f"papers:\n  - {{sha256: {'ab' * 32}}}\n")
    assert found.code == "different-paper"


def test_a_second_paper_adds_its_clauses(run, write, paper):
    path = write("base.yaml", TRUE + "  gap: {text: Keep 7 mm clear., clause: Annex D}\n")
    annex = write("annex.md", "# Annex D Gaps\n\nKeep a gap of 7 mm.\n")
    assert "0 errors, 2 warnings" in run("lint", path, "--against", paper).out
    result = run("lint", path, "--against", paper, "--against", annex)
    assert "0 errors, 0 warnings" in result.out
    assert "cannot see a right figure in a wrong place" in result.out


def test_a_paper_that_cannot_be_read_stops_the_comparison(run, write, paper):
    broken = write("broken.pdf", b"%PDF-1.7")
    result = run("lint", HERE / "post-base.yaml", "--against", paper, "--against", broken)
    assert result.code == 2 and "[unreadable-paper]" in result.out


def test_a_paper_needs_a_file(run, paper):
    result = run("lint", "--against", paper)
    assert result.code == 2 and "needs the approval file" in result.err


def test_a_papers_text_cannot_steer_the_terminal(run, write):
    paper = write("hook.md", "# 9 Red \x1b[31m [bold]\n\nText\n\n# 1 Use\n\n\x1b[2J a ≥ 9 mm\n")
    out = run("lint", BAD[0], "--against", paper).out
    assert "\x1b" not in out and "Red ?[31m [bold]" in out and "?[2J" in out


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("      - [16, 20, 24, 30]", "      - 16"),
        ("36.4 * b", "36,4 $ b"),
        ("36.4 * b", "1e999 * 10^999 * b"),
        ("no_design_content:", "builds_on: nothing\nno_design_content:"),
        ("clause: Title page}", "clause: [1]}"),
        ("obligations:", "accepted: {a: {findings: 3}}\nobligations:"),
    ],
)
def test_a_broken_file_still_gets_its_errors(findings, old, new):
    assert any(own.severity == "error" for own in findings(old, new))


@pytest.mark.parametrize("filler", ["anchorage", "anchorages", "reinforcement"])
def test_an_excerpt_starts_with_a_whole_word(write, tmp_path, filler):
    sentence = f"{filler} " * 5 + "at least 77 mm everywhere else"
    pdf = write_pdf(tmp_path / "hook.pdf", f"= Use\n{sentence}", '#set heading(numbering: "1")\n')
    text = write("hook.md", f"# 1 Use\n\n{f'{filler} ' * 20}{sentence}\n")
    in_pdf, in_text = (
        next(
            own for own in lint_paths([BAD[0]], against=[paper]).problems if "77" in own.cause[:20]
        )
        for paper in (pdf, text)
    )
    words = in_pdf.cause.split("'")[1].split()
    assert {"77", "mm"} <= set(words) <= set(sentence.split())
    source, marks = in_text.place.underlined()
    assert source.split()[2] in words and source.index("77 mm") == marks.index("^")


def test_a_long_section_is_compared_to_its_end(write):
    limits = "".join(f"The wall shall be at least {at + 200} mm.\n" for at in range(3000))
    problems = lint_paths([BAD[0]], against=[write("long.md", f"# 1 Use\n\n{limits}")]).problems
    assert max(own.place.line for own in problems) == 3002


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("| Side [cm] |\n| 12 |", "a >= 12 mm"),
        (r"$4.7 \cdot 10^{-4} n + 2.1 \cdot 10^{-3}$", "4.7e-3 * n + 2.1e-3 <= 1"),
    ],
)
def test_a_figure_takes_no_unit_and_no_power_from_elsewhere(codes, text, condition):
    assert codes(text, condition) == ["unprinted-figure"]


def test_an_alternative_may_be_named_like_a_bound(codes):
    more = "values:\n  v: {description: V, least: {above: 7.7 * n, below: n}, clause: 1}\n"
    assert codes("No figure.", "n <= v", more=more) == ["unprinted-figure"]


@pytest.mark.parametrize(
    ("text", "conditions", "keys", "code"),
    [
        ("None.", ["a <= 8 m", "n <= 8"], "[unprinted], figures: [8 m]", "unprinted-figure"),
        ("None.", ["a <= 8 m", "n <= 8"], "[unprinted], figures: [8]", "unprinted-figure"),
        ("A rig of 8 mm; n ≤ 8", ["n > 0"], "[forgotten], figures: [8 mm]", "forgotten-figure"),
    ],
)
def test_an_account_tells_a_quantity_from_a_plain_number(codes, text, conditions, keys, code):
    assert codes(text, *conditions, more=accepted(f"findings: {keys}, clause: 1")) == [code]


def test_an_account_may_spell_a_figure_as_the_finding_does(codes):
    more = accepted("findings: [forgotten], figures: ['8,5 mm'], clause: 1")
    assert codes("A rig of 8,5 mm.", "n > 0", more=more) == []


def test_a_reading_speaks_only_for_what_it_affects_and_for_its_clause(codes):
    more = (
        "readings:\n"
        "  slip: {printed: It has 7 mm., applied: It is 70 mm., why: W, affects: [c0], clause: 1}\n"
        "obligations:\n"
        "  gap: {text: Keep the gap., clause: 2}\n"
    )
    text = "a = 7 mm\n\n# 2 Gap\n\nKeep it"
    assert codes(text, "a >= 70 mm", more=more) == []
    assert codes(text, "a >= 70 mm", "a <= 70 mm", more=more) == ["unprinted-figure"]
    assert codes(f"{text} at 7 mm.", "a >= 70 mm", more=more) == ["forgotten-figure"]


def test_a_row_that_prints_a_figure_twice_needs_it_twice(codes):
    table = (
        "tables:\n  t: {description: T, keys: [a], columns: {a: mm, b: mm, c: mm, d: mm, e: mm},\n"
        "    rows: [[10, 25, 31, 42, 55], [20, 55, 63, 74, 85]], clause: 1}\n"
    )
    text = "| 10 | 25 | 31 | 42 | 25 |\n| 20 | 55 | 63 | 74 | 85 |"
    assert codes(text, "n > 0", more=table) == ["misplaced-figure"]


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("Concrete C20/25 to C50/60", "20 <= n <= 50"),
        ("A share of ¾ counts.", "0.75 * n <= 1"),
        ("Only ¼ counts.", "n / 4 <= 1"),
        ("It may be halved.", "r <= 50 %"),
        ("a ≥ 2,0 · 10⁵ \n µm", "a >= 200 mm"),
        ("Depth 35 (40)", "n <= 40"),
        ("with k = 1.5", "n^1.5 <= 1"),
        ("$s ≥ 2 · D$", "n >= 2"),
    ],
)
def test_a_true_figure_in_an_unusual_form_stays_quiet(codes, text, condition):
    assert codes(text, condition) == []


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("(3) The count is open.", "n <= 3"),
        ("$n = a + b$ (3)", "n <= 3"),
        (r"$$n = a + b \tag{3}$$", "n <= 3"),
        ("The stress is in N/mm².", "n <= 2"),
        ("$I = a^3$", "n <= 3"),
        ("$I = a^3$", "a <= 3 mm"),
        ("$k = a/2$", "r <= 2 ‰"),
        ("There are four holes.", "r <= 4 ‰"),
        ("There are four holes.", "n^4 <= 1"),
        ("$k = 4 a$", "r <= 400 %"),
        ("$k = 1/a$", "n^1 <= 1"),
    ],
)
def test_a_slip_cannot_hide_behind_a_number_of_another_kind(codes, text, condition):
    assert codes(text, condition) == ["unprinted-figure"]


def test_a_limit_in_the_font_symbol_is_not_forgotten_in_silence(codes):
    assert codes("n \uf0a3 7", "n > 0") == ["forgotten-figure"]


def test_another_clauses_limit_holds_no_factor_and_its_table_no_limit(codes):
    more = (
        "  far: {description: C, kind: scope, require: n <= 5, clause: 2}\n"
        "values:\n  v: {description: V, clause: 2,\n"
        "    interpolate: {over: n, points: [[3, 7], [10, 9]]}}\n"
    )
    other = "\n\n# 2 Other\n\nn ≤ 5\n\n| 3 | 7 |\n| 10 | 9 |"
    assert codes(f"Nothing.{other}", "n > 0", more=more) == []
    assert codes(f"t ≤ a/5{other}", "n > 0", more=more) == ["forgotten-figure"]
    assert codes(f"It may not exceed 10 %.{other}", "n > 0", more=more) == ["forgotten-figure"]


SIZES_DOWN = "| 8 | 40 | 5 |\n| 10 | 50 | 9 |\n| 12 | 60 | 16 |\n| 16 | 80 | 25 |\n| 20 | 90 | 40 |"
SIZES_ACROSS = "| 8 | 10 | 12 | 16 | 20 |\n| 40 | 50 | 60 | 80 | 90 |\n| 5 | 9 | 16 | 25 | 40 |"


@pytest.mark.parametrize("text", [SIZES_DOWN, SIZES_ACROSS])
@pytest.mark.parametrize(
    ("old", "new", "count"),
    [("", "", 0), ("60, 16", "60, 25", 1), ("[10, 50", "[10, 40", 1), (" [12, 60, 16],", "", 0)],
)
def test_a_cell_must_stand_between_its_neighbours(codes, text, old, new, count):
    rows = "[8, 40, 5], [10, 50, 9], [12, 60, 16], [16, 80, 25], [20, 90, 40]".replace(old, new)
    table = (
        "tables:\n  t: {description: T, keys: [a], columns: {a: mm, h: mm, F: kN},\n"
        f"    rows: [{rows}], clause: 1}}\n"
    )
    assert codes(text, "n > 0", more=table) == ["misplaced-figure"] * count


def test_a_point_must_stand_between_its_neighbours(write):
    paper = write(
        "hook.md", "# 1 Use\n\n| n | 1,5 | 3 | 4 | 6 | 8 |\n| k | 21 | 26 | 28 | 30 | 31 |"
    )
    points = "[[1.5, 21], [3, 26], [4, 30], [6, 30], [8, 31]]"
    rules = (
        "inputs:\n  n: {description: N, clause: 1}\n"
        f"values:\n  k: {{description: K, interpolate: {{over: n, points: {points}}}, clause: 1}}\n"
        "checks:\n  c: {description: C, kind: scope, require: n <= k, clause: 1}\n"
    )
    [found] = lint_paths([write("hook.yaml", HOOK + rules)], against=[paper]).problems
    assert found.cause == (
        "30 is not printed between its neighbours: there the paper has 28, at line 4"
    )
    assert found.place.source[: found.place.column - 1].endswith("[4, ")
