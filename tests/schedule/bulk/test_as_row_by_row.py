"""What is done by columns gives what each row would give alone, to the last bit."""

import csv
import io
import random

import pytest

from clausewise.schedule import check
from clausewise.schedule.bulk import arrays, running
from clausewise.schedule.model import Cases
from clausewise.schedule.outputs import sheets
from clausewise.schedule.outputs.formats import schedule_bytes
from clausewise.schedule.rows import Read
from clausewise.schedule.table import decimal_marks, lines
from tests.schedule.schedules import checked

ODD = ["", " ", "n/a", "-", "=1+1", "+5", "-3 ‰", "0", "-0", "1e2", "1.250", "1,250", 'a"b', "x\ny"]
HOLES = ["", "", "none", "d=20 mm, x=45 mm, y=45 mm", "d=12 mm, x=40 mm, y=41 mm"]
OPTIONS = [
    {},
    {"decimal": "point", "strict": True},
    {"decimal": "comma", "columns": {"F_d": "abs(FZ) / 2"}, "set": {"dynamic_load": "no"}},
    {"group": ["Mark"]},
]


def messy(seed, options):
    draw = random.Random(seed)
    mark, stream = draw.choice(".,"), io.StringIO()

    def figure(low, high):
        return f"{draw.uniform(low, high):.{draw.randrange(4)}f}".replace(".", mark)

    columns = {
        "a [cm]": lambda: draw.choice(["13", "13", "13", "20", "3"]),
        "b [mm]": lambda: "250",
        "t [mm]": lambda: "15",
        "FZ [kN]" if "columns" in options else "F_d [kN]": lambda: figure(-20, 700),
        "rotation_across_a [‰]": lambda: figure(-5, 30),
        "contact": lambda: draw.choice(["steel", "steel", ""]),
        "holes": lambda: draw.choice(HOLES[: 2 + seed]),
        "Rx [mrad]": lambda: draw.choice(["", "2"]),
        "date": lambda: draw.choice(["", "", "2026-01-05"]),
    }
    writer = csv.writer(stream, delimiter=draw.choice(",;"))
    writer.writerow(["Mark", *columns])
    for number in range(120):
        cells = [draw.choice(ODD) if draw.random() < 0.02 else own() for own in columns.values()]
        writer.writerow([f"B{number // 2}", *cells][: 5 if draw.random() < 0.02 else None])
        if number == 60:
            writer.writerow(["Total", "", "", "", "1", *[""] * 5])
    return stream.getvalue()


def written(schedule):
    return [schedule_bytes(schedule, format) for format in ("csv", "json")]


def one_each(rows, read):
    for (at, own), suspects in zip(sorted(read.items()), rows.suspects(), strict=True):
        if isinstance(own, Read):
            evaluator, case = own
            inputs = {name: [value] for name, value in case.inputs.items()}
            cases = Cases(evaluator, [at], [case.title], [""], inputs, case, suspects)
            cases._made[0] = case
            yield cases


class OneAtATime:
    def __init__(self, rows):
        self.rows = rows

    def cases(self):
        read = {at: self.rows.read(at, choice) for at, choice in self.rows.choices.items()}
        assert any(isinstance(own, Read) for own in read.values())
        return one_each(self.rows, read)


@pytest.fixture
def on_arrays(monkeypatch):
    monkeypatch.setattr(running, "_ROWS_FOR_NUMPY", 1)
    monkeypatch.setattr(running, "_ROWS_FOR_ARRAYS", 1)
    monkeypatch.setattr(arrays, "_CHUNK", 7)
    monkeypatch.setattr(sheets, "_PAGE", 9)


@pytest.mark.parametrize(("seed", "options"), list(enumerate(OPTIONS)))
def test_a_messy_file_is_read_judged_and_written_alike(seed, options, on_arrays, monkeypatch):
    content = messy(seed, options)
    quick = checked(content, **options)
    files = written(quick)
    monkeypatch.undo()
    monkeypatch.setattr(check, "Sorter", OneAtATime)
    monkeypatch.setattr(sheets._Sheet, "usual_rows", lambda *_: [])
    monkeypatch.setattr(lines._Sorter, "like_totals", lambda own: set(own.layout.rows))
    monkeypatch.setattr(decimal_marks, "_telling", list)
    slow = checked(content, **options)
    assert {"fail", "out_of_scope", "error"} <= slow.verdicts
    assert files == written(slow)
    assert [row.case for row in quick.rows] == [row.case for row in slow.rows]


def test_rows_with_chosen_sizes_are_judged_together_as_they_would_be_alone(on_arrays, monkeypatch):
    content = "Mark;F_d [kN];rotation_across_a [‰];contact;project;date;Rx [mrad]\n"
    others = [";;;", "steel;;;", ";P1;;", ";;2026-01-05;", ";;;2", "wood;;;"]
    for number in range(36):
        content += f"B{number // 2};{100 + 20 * number};{number % 7};{others[number // 2 % 6]}\n"
    together = checked(content, group=["Mark"], select=True)
    files = written(together)
    monkeypatch.undo()
    monkeypatch.setattr(check, "already_read", one_each)
    alone = checked(content, group=["Mark"], select=True)
    assert len({row.among for row in together.rows if row.among}) == 5
    assert files == written(alone)
    assert [row.case for row in together.rows] == [row.case for row in alone.rows]


def test_each_row_has_the_verdict_and_the_warnings_of_its_own_trace(on_arrays):
    schedule = checked(messy(3, {}))
    for row in (own for own in schedule.rows if own.case):
        outcome = row.evaluator.traced(row.case)
        assert (row.verdict, row.utilisation) == (outcome.verdict, outcome.utilisation)
        assert (row.governing, row.finding) == (outcome.governing, outcome.summary)
        warnings = {own for _, own, rows in schedule.touched.warnings if row.position in rows}
        assert warnings == set(outcome.warnings)


def test_a_load_of_minus_zero_is_judged_as_one_of_zero(on_arrays):
    head = "Mark,a [mm],b [mm],t [mm],F_d [kN],rotation_across_a [‰]\n"
    rows = checked(head + "B1,130,150,15,-0,0\nB2,130,150,15,0,-0.0\n").rows
    assert repr(rows[0].case.inputs) == repr(rows[1].case.inputs)
