"""The YAML and JSON readers: traps, positions and limits."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import clausewise
from clausewise.parsing.documents.files import parse_document, read_document
from clausewise.parsing.documents.json_reader import read_json
from clausewise.parsing.documents.yaml_reader import read_yaml
from tests.support import codes_of, problems_of


def refusal(read, text):
    (problem,) = problems_of(read, text, "file")
    return problem.code, problem.place.line, problem.place.column


@pytest.mark.parametrize(
    "typed", ["3.10", "010", "no", "1e-5", ".nan", "0x1F", "1:30", "1_000", "2026-03-02", "1,5"]
)
def test_yaml_guesses_no_type(typed):
    assert read_yaml(f"{typed}: {typed}", "file").data == {typed: typed}


def test_yaml_whole_numbers_words_and_aliases():
    data = read_yaml("---\na: &x [12, true, ~, '12']\nb: *x\n---\n", "file").data
    assert data == {"a": [12, True, None, "12"], "b": [12, True, None, "12"]}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a: 1\n'a': 2", ("duplicate-key", 2, 1)),
        ("a: {min: 1,5}", ("split-number", 1, 10)),
        ("t: ‰‰😀\na: {é: 1,5}", ("split-number", 2, 8)),
        ("a: !!python/name:math.pi ''", ("syntax", 1, 4)),
        ("a: &x [*x]", ("syntax", 1, 8)),
        ("a: 1\n---\na: 2", ("syntax", 2, 1)),
        ("a:\n\tb: 1", ("syntax", 2, 1)),
        ("‰: 1\nb: \x07", ("syntax", 2, 4)),
        ("a: \ud800", ("syntax", 1, 4)),
        ("[a]: 1", ("syntax", 1, 1)),
    ],
    ids=ascii,
)
def test_yaml_refusals(text, expected):
    assert refusal(read_yaml, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('{"a": 1,\n "\\u0061": 2}', ("duplicate-key", 2, 2)),
        ('{"a": NaN}', ("syntax", 1, 7)),
        ('{"a": -Infinity}', ("syntax", 1, 7)),
        ('{"a": 1e999}', ("syntax", 1, 7)),
        ('{"a": "\\ud800"}', ("syntax", 1, 7)),
        ("{'a': 1}", ("syntax", 1, 2)),
        ('{"a": 1}\n// note', ("syntax", 2, 1)),
        ("", ("syntax", 1, 1)),
        pytest.param("9" * 5000, ("syntax", 1, 1), id="long number"),
    ],
)
def test_json_refusals(text, expected):
    assert refusal(read_json, text) == expected


@pytest.mark.parametrize("read", [read_yaml, read_json])
def test_positions_count_characters(read):
    document = read('{"‰😀": {}, "b": [[], "x,]",\n  {"c": 5}]}', "file")
    places = [document.place("b", key=True), document.place("b", 1), document.place("b", 2, "c")]
    assert [(place.line, place.column) for place in places] == [(1, 12), (1, 22), (2, 9)]


def test_file_size(write):
    assert read_document(write("a.yaml", "a: 1".ljust(1_000_000))).data == {"a": 1}
    assert codes_of(read_document, write("b.yaml", "a: 1".ljust(1_000_001))) == ["too-large"]


def test_what_is_not_a_file(tmp_path):
    for path in (tmp_path, tmp_path / "absent.yaml", tmp_path / "a\0b", tmp_path / ("a" * 5000)):
        assert codes_of(read_document, path) == ["unreadable-file"]


@pytest.mark.parametrize("read", [read_yaml, read_json])
def test_nesting(read):
    deepest = "[" * 32 + "1" + "]" * 32
    assert read(deepest, "file").data == json.loads(deepest)
    assert refusal(read, f"[{deepest}]")[0] == "too-large"
    assert refusal(read, "[" * 100_000)[0] == "too-large"


@pytest.mark.parametrize("read", [read_yaml, read_json])
def test_items(read, monkeypatch):
    monkeypatch.setattr("clausewise.limits.FILE_ITEMS", 10)
    assert read(str([0] * 9), "file").data == [0] * 9
    assert refusal(read, str([0] * 10))[0] == "too-large"


@pytest.mark.parametrize(
    ("first", "width", "levels"),
    [("x", 9, 9), ("x", 1, 40), ("x" * 100_000, 9, 3), ("{? " + "x" * 100_000 + ": 1}", 9, 3)],
    ids=["wide", "deep", "long text", "long key"],
)
def test_alias_expansion(first, width, levels):
    lines = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * width)}]" for n in range(levels)]
    assert refusal(read_yaml, "\n".join([f"a0: &a0 {first}", *lines]))[0] == "too-large"


PIECES = [*"{}[],:\"'\\-?|>#!%\n\t a1\ufeff\ud800", ": ", "- ", "&a ", "*a", "---", "\\u", '"a"']
TEXTS = st.text() | st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
DATA = st.recursive(
    st.none() | st.booleans() | st.integers() | st.text(max_size=5),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(max_size=3), inner),
    max_leaves=8,
)


@pytest.mark.parametrize("read", [read_yaml, read_json])
@given(text=TEXTS)
def test_any_text_gives_data_or_a_placed_error(read, text):
    try:
        json.dumps(read(text, "file").data, allow_nan=False)
    except clausewise.ClausewiseError as error:
        assert 1 <= error.problems[0].place.line <= text.count("\n") + 1


@given(st.binary(), st.sampled_from(["case.yaml", "case.json"]))
def test_any_bytes_give_data_or_an_error(content, name):
    try:
        assert parse_document(content, name).name == name
    except clausewise.ClausewiseError as error:
        assert str(error).startswith(name)


@given(DATA)
def test_valid_json_is_read_as_it_was_written(data):
    assert read_json(json.dumps(data), "file").data == data


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
def test_a_stray_byte_does_not_turn_utf8_into_another_encoding(mark):
    content = mark + "a: 5 ‰\r\nb: ‰".encode() + b"\xe4"
    (problem,) = problems_of(parse_document, content, "case.yaml")
    assert (problem.code, problem.place.line, problem.place.column) == ("unreadable-file", 2, 5)


@pytest.mark.parametrize(
    ("read", "text", "words"),
    [
        (read_json, '{"a": 1,\n}', "comma before"),
        (read_json, '// note\n{"a": 1}', "no comments"),
        (read_json, "\n", "empty"),
        (read_json, "```json\n{}\n```", "```"),
        (read_yaml, "```yaml\na: 1\n```", "```"),
        (read_yaml, "a:\n\tb: 1", "tabs"),
    ],
)
def test_the_remedy_names_the_slip(read, text, words):
    assert words in problems_of(read, text, "file")[0].remedy
