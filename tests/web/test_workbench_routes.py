import pytest
from fastapi.testclient import TestClient

import clausewise
from clausewise.language import catalogues
from clausewise.web.app import create_app
from tests.support import EXAMPLES

FORM = {"a": "130", "b": "15 cm", "t": "15", "F_d": "185", "rotation_across_a": "5,2"}


@pytest.fixture(scope="module")
def post():
    client = TestClient(create_app(), base_url="http://127.0.0.1")

    def send(route, inputs=None, **options):
        if inputs is not None:
            options["json"] = {"approval": "Z-16.32-482", "date": "2026-03-02", "inputs": inputs}
        return client.post(f"/workbench/{route}", **options)

    return send


def test_the_form_takes_bare_numbers_in_the_units_that_it_shows(post):
    view = post("view", FORM).json()
    assert (view["words"], view["utilisation"], view["checks"][0]["limit"]) == (
        "PASS",
        "0.93",
        "10.156",
    )
    assert view["result"]["case"]["inputs"]["rotation_across_a"] == "5.2 ‰"


def test_the_form_refuses_what_has_two_meanings(post):
    answer = post("view", FORM | {"F_d": "185.000 N"})
    (problem,) = answer.json()["problems"]
    assert (answer.status_code, problem["code"], problem["path"]) == (
        422,
        "ambiguous-number",
        "inputs.F_d",
    )


def test_hidden_inputs_stay_out_of_the_case(post):
    view = post("view", FORM | {"shape": "round", "D": "200"}).json()
    assert {"a", "b"} <= set(view["hidden"])
    assert {"a", "b"}.isdisjoint(view["result"]["case"]["inputs"])


def test_a_step_links_to_what_it_uses(post):
    step = post("step?name=pressure", FORM).json()
    assert step["uses"] == ["E_d", "sigma_Rd"]
    assert 'href="#sigma_Rd"' in step["html"]
    assert post("step?name=presure", FORM).status_code == 422


def test_the_chart_holds_the_passing_range_and_more(post):
    chart = post("sweep?name=F_d", FORM).json()
    assert (chart["value"], chart["ranges"]) == (185, [{"min": 0, "max": 198.04}])
    assert {point["verdict"] for point in chart["points"] if point["value"] > 198.05} == {"fail"}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_case_survives_opening_and_saving(post, write, path):
    opened = post("open?name=case.yaml", content=path.read_bytes()).json()
    saved = write("saved.yaml", post("save", json=opened).content)
    assert clausewise.verify(saved).to_dict() == clausewise.verify(path).to_dict()


def test_three_decimals_and_load_cases_survive_opening(post):
    text = "approval: Z-16.32-482\ndecimal: point\nload_cases: {wind: {F_d: 12.345 kN}}"
    opened = post("open", content=text).json()
    assert "date" not in opened
    case = post("view", json=opened).json()["result"]["case"]
    assert case["load_cases"] == {"wind": {"F_d": "12.345 kN"}}


def test_another_language_needs_only_its_catalogue(tmp_path, monkeypatch):
    (tmp_path / "pl.po").write_text(
        'msgid ""\nmsgstr ""\n"Language: pl\\n"\n"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : '
        'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\\n"\n\n'
        'msgid "Close"\nmsgstr "Zamknij"\n\n#, fuzzy\nmsgid "Back"\nmsgstr "Plecy"\n',
        encoding="utf-8",
    )
    monkeypatch.setattr(catalogues, "FOLDER", tmp_path)
    client = TestClient(create_app(), base_url="http://127.0.0.1")
    found = client.get("/workbench/phrases?language=pl").json()
    assert found["languages"] == {"en": "English", "pl": "polski"}
    assert (found["phrases"], found["decimal_mark"]) == ({"Close": "Zamknij"}, ",")
    assert [found["plural_forms"][count] for count in (1, 2, 5, 112, 122)] == [0, 1, 2, 2, 1]
    assert client.get("/workbench/phrases?language=../de").status_code == 422


@pytest.mark.parametrize(
    ("stated", "status"),
    [
        ({"columns": {"F_d": "FZ + 1.500 kN"}}, 422),
        ({"columns": {"F_d": "max(FZ * 1.000, 0 kN)"}}, 422),
        ({"min": {"a": "1.500 mm"}}, 422),
        ({"columns": {"F_d": '1.35 * "LC 1.500" + 0.500 * Q * 1.1250'}}, 200),
        ({"columns": {"F_d": "Load 1.500 [kN]"}}, 200),
    ],
)
def test_no_layout_is_saved_with_a_figure_that_has_two_meanings(post, stated, status):
    answer = post("layout/save", json=stated)
    assert (answer.status_code, "ambiguous-number" in answer.text) == (status, status == 422)


def test_a_reading_that_decides_a_lone_row_is_named(post):
    table = "approval,date,a [mm],b [mm],t [mm],F_d [kN],rotation_across_a [‰]\n"
    # With its allowance, 30 ‰ lies between the two caps of 40 and 48.
    table += "".join(f"Z-16.32-482,2026-03-02,130,150,15,10,{own}\n" for own in (5, 30))
    (caveat,) = post("schedule", content=table).json()["caveats"]
    assert "rotation_cap" in caveat and caveat.endswith("PASS for row 3.")
