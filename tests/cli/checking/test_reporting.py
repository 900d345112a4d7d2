"""The options of a report, on the command and in Python."""

import io

import docx
import pytest

import clausewise
from clausewise.report.writers.pdf import fonts
from tests.support import CORBEL, EXAMPLES, codes_of

SCHEDULE = EXAMPLES / "schedule.csv"
COMMANDS = [("check", CORBEL), ("batch", SCHEDULE), ("show", "Z-16.32-482")]


@pytest.fixture
def heading(write):
    return write("office.yaml", "name: Smith <& Sons>\nposition: 3.10\n")


@pytest.mark.parametrize("command", COMMANDS)
def test_the_heading_stands_in_a_word_file(run, command, heading, tmp_path):
    run(*command, "--heading", heading, "-o", tmp_path / "out.docx")
    header = docx.Document(str(tmp_path / "out.docx")).sections[0].header
    assert "Smith <& Sons>" in "".join(header.part.element.xpath("//w:t/text()"))


@pytest.mark.parametrize("command", COMMANDS)
def test_an_unknown_ending_writes_nothing(run, command, tmp_path):
    done = run(*command, "-o", tmp_path / "out.doc")
    assert (done.code, list(tmp_path.iterdir())) == (2, []) and ".docx" in done.err


@pytest.mark.parametrize("command", COMMANDS)
def test_the_heading_file_is_never_overwritten(run, command, heading):
    assert run(*command, "--heading", heading, "--format", "html", "-o", heading).code == 2
    assert heading.read_text("utf-8").startswith("name:")


@pytest.mark.parametrize(
    ("command", "option"), [(COMMANDS[0], "--bundle"), (COMMANDS[1], "--save-layout")]
)
def test_a_file_of_one_format_is_not_named_as_another(run, command, option, tmp_path):
    assert (run(*command, option, tmp_path / "out.pdf").code, list(tmp_path.iterdir())) == (2, [])


@pytest.mark.parametrize("command", COMMANDS[:2])
def test_a_level_is_refused_where_it_would_do_nothing(run, command):
    done = run(*command, "--detail", "summary")
    assert done.code == 2 and "--detail is for a report" in done.err


@pytest.mark.parametrize("command", COMMANDS[:2])
def test_json_stays_in_english(run, command):
    assert (
        run(*command, "--format", "json", "--language", "de").out
        == run(*command, "--format", "json").out
    )


@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
def test_python_writes_what_the_command_does(run, heading, tmp_path, detail):
    options = {"detail": detail, "language": "de", "heading": heading}
    flags = [part for key, value in options.items() for part in (f"--{key}", value)]
    for command, answer in (
        (COMMANDS[0], clausewise.verify(CORBEL)),
        (COMMANDS[1], clausewise.batch(SCHEDULE)),
    ):
        run(*command, *flags, "-o", tmp_path / "command.html")
        answer.save(tmp_path / "python.html", **options)
        page = (tmp_path / "python.html").read_text("utf-8")
        assert page == (tmp_path / "command.html").read_text("utf-8") and 'lang="de"' in page


def test_an_approval_is_typeset_in_german(run):
    assert "Formfaktor" in run(*COMMANDS[2], "--language", "de", "--format", "html").out
    assert run(*COMMANDS[2], "--language", "de").code == 2


def test_python_refuses_what_is_not_offered():
    result = clausewise.verify(CORBEL)
    assert codes_of(result.to_bytes, "xlsx") == ["unwritable-file"]
    for options in ({"detail": "brief"}, {"language": "xx"}):
        with pytest.raises(clausewise.ClausewiseError, match=next(iter(options.values()))):
            result.to_bytes("html", **options)
    assert docx.Document(io.BytesIO(result.to_bytes("docx"))).tables


def test_a_schedule_that_has_changed_is_not_reported_in_another_language(write):
    text = SCHEDULE.read_text("utf-8")
    batch = clausewise.batch(write("s.csv", text))
    write("s.csv", text.replace("198.5", "100"))
    assert codes_of(batch.to_bytes, "html", language="de") == ["bad-value"]


def test_a_character_without_a_font_is_warned_of(run, write, tmp_path, monkeypatch):
    monkeypatch.setattr(fonts, "needs_machine_fonts", lambda text: False)
    case = write("case.yaml", CORBEL.read_text("utf-8").replace("Corbel B3", "支座"))
    done = run("check", case, "--detail", "summary", "-o", tmp_path / "out.pdf")
    assert done.code == 0 and "empty boxes" in done.err
    with pytest.warns(UserWarning, match="empty boxes"):
        clausewise.verify(case).to_bytes("pdf", detail="summary")
