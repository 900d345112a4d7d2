"""The page on embedding: its examples, and what it promises a host."""

import json
import pickle
import re
import subprocess
import sys
import textwrap
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest

import clausewise
from tests.support import CORBEL_INPUTS, ROOT

PAGE = (ROOT / "docs" / "guides" / "embedding.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```\n\n```text\n(.*?)```", PAGE, re.DOTALL)
BETWEEN = "-- next example --"


def python(folder, code):
    # Not from a file, which each spawned process would run again.
    command = [sys.executable, "-X", "utf8", "-c", code]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", timeout=300)
    assert done.returncode == 0, done.stderr
    return done


def test_every_example_prints_what_the_page_says(tmp_path):
    assert len(EXAMPLES) == PAGE.count("```python") > 0
    done = python(tmp_path, f"\nprint({BETWEEN!r})\n".join(code for code, _ in EXAMPLES))
    assert done.stdout.split(f"{BETWEEN}\n") == [printed for _, printed in EXAMPLES]


def test_an_approval_works_in_a_spawned_process_without_its_file(invent, tmp_path):
    approval = invent("""
        inputs:
          F: {description: Load, unit: kN, clause: "1"}
        checks:
          load: {description: Load, kind: design, require: F <= 8 kN, clause: "1"}
    """)
    assert approval.verify({"F": 2.0}, {"F": "kN"})  # so that it holds generated functions
    (tmp_path / "invented.yaml").unlink()
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        result = pool.submit(approval.verify, {"F": 10.0}, {"F": "kN"}).result()
        refusal = pool.submit(approval.verify, {"F": "10 mm"}).exception()
        results = pool.submit(approval.verify_many, {"F": [4.0, 10.0]}, {"F": "kN"}).result()
    assert (result.verdict, result.governing) == ("fail", "load")
    assert result.utilisation == pytest.approx(10 / 8)
    assert [problem.code for problem in refusal.problems] == ["wrong-dimension"]
    assert results.verdict.tolist() == ["pass", "fail"]


def test_a_pickled_approval_keeps_its_date():
    lapsed = pickle.loads(pickle.dumps(clausewise.load("Z-16.32-455", date="2010-01-01")))
    assert lapsed.date.isoformat() == "2010-01-01"
    assert lapsed.verify(CORBEL_INPUTS).verdict == "not_in_force"


def test_the_library_is_silent_and_leaves_a_strict_host_as_it_was(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_CACHE", "off")  # so that the compiler runs too
    host = """
        import decimal, json, locale, logging, os, random, sys, threading, warnings
        import numpy, pint
        import sympy  # adds a warning filter of its own when first imported

        numpy.seterr(all="raise")
        warnings.simplefilter("error")
        decimal.setcontext(decimal.Context(prec=2, traps=[decimal.Inexact, decimal.FloatOperation]))
        logging.basicConfig(level=logging.DEBUG)

        def state():
            registry = pint.get_application_registry().get()
            return {
                "pint": (id(registry), dir(registry)),
                "numpy": (numpy.geterr(), numpy.get_printoptions()),
                "decimal": repr(decimal.getcontext()),
                "warnings": (list(warnings.filters), warnings.showwarning),
                "logging": (logging.root.level, list(logging.root.handlers)),
                "process": (os.getcwd(), dict(os.environ), locale.setlocale(locale.LC_ALL)),
                "python": (sys.getrecursionlimit(), sys.excepthook, sys.stdout, list(sys.path)),
                "random": random.getstate(),
                "threads": threading.active_count(),
            }

        before = state()
        import clausewise

        approval = clausewise.load("Z-16.32-482", date="2026-03-02")
        result = approval.verify(INPUTS)
        result.to_dict(), result.explain("E_d"), result._repr_html_(), approval.input_schema()
        sides = numpy.array([130, 0, numpy.nan, numpy.inf, 1e-300])
        results = approval.verify_many(INPUTS | {"a": sides}, {"a": "mm"})
        dict(results.values), results.errors, results.governing
        after = state()
        with open("seen.json", "w") as file:
            changed = [name for name in before if before[name] != after[name]]
            json.dump([changed, result.values["E_d"].value], file)
    """
    done = python(tmp_path, f"INPUTS = {CORBEL_INPUTS!r}\n{textwrap.dedent(host)}")
    changed, pressure = json.loads((tmp_path / "seen.json").read_text())
    assert (done.stdout, done.stderr, changed) == ("", "", [])
    assert pressure == pytest.approx(185_000 / (130 * 150))
