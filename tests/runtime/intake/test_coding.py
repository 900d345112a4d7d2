"""However a column is coded, its codes give back its cells."""

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from clausewise.runtime.intake.coding import distinct_cells
from clausewise.runtime.threads import CHUNK, Threads

HOLDERS = {
    "array": np.array,
    "strided": lambda cells: np.repeat(np.array(cells), 2)[::2],
    "big-endian": lambda cells: np.array(cells).astype(">U12"),
    "objects": lambda cells: np.array(cells, object),
    "pandas": pd.Series,
    "pandas text": lambda cells: pd.Series(cells, dtype="string"),
    "categories": lambda cells: pd.Series(cells, dtype="category"),
    "polars": pl.Series,
    "polars categories": lambda cells: pl.Series(cells, dtype=pl.Categorical),
    "arrow": pa.array,
    "arrow chunks": lambda cells: pa.chunked_array([cells[:1], cells[1:]], pa.string()),
}
WORDS = ["strip", "stripe", "round", "rounD", "", "ründ", "strap"]


def decoded(column):
    cells, codes = distinct_cells(column, False, Threads(2))
    return [cells[code] for code in codes.tolist()]


@pytest.mark.parametrize("holder", HOLDERS)
@pytest.mark.parametrize("kinds", [1, 2, len(WORDS)])
def test_a_rare_word_is_not_taken_for_a_common_one(holder, kinds):
    draw = np.random.default_rng(kinds)
    cells = draw.choice(WORDS[:kinds], 2 * CHUNK + 9).tolist()
    for row, word in {1: "strips", 7: "stri", CHUNK + 1: "sTrip", -2: "rounds"}.items():
        cells[row] = word
    assert decoded(HOLDERS[holder](cells)) == cells


@pytest.mark.parametrize("holder", HOLDERS)
@pytest.mark.parametrize("cells", [[""], ["one"], [f"M{n}" for n in range(300)]], ids=len)
def test_few_rows_and_many_words(holder, cells):
    assert decoded(HOLDERS[holder](cells)) == cells


@pytest.mark.parametrize("holder", list(HOLDERS)[3:])
def test_gaps(holder):
    assert decoded(HOLDERS[holder](["a", None, "b", None])) == ["a", None, "b", None]


@pytest.mark.parametrize("holder", [np.array, pd.Series, pl.Series, pa.array])
def test_yes_and_no_stay_truths(holder):
    assert list(map(repr, decoded(holder([True, False, True])))) == ["True", "False", "True"]
