"""How a verdict and its utilisation look in a sheet."""

from clausewise.limits import TOLERANCE
from clausewise.report.writers.workbook import Style, Styled

_RED, _AMBER = Style("#F8D0CC", "#8C1008", bold=True), Style("#FDE9B8", "#6B4700", bold=True)
_VERDICT_STYLES = {"pass": Style("#D3EDD6", "#14531E"), "fail": _RED, "error": _RED}
_TWO_DECIMALS = Style(number_format="0.00")
_ABOVE_ONE = _RED._replace(number_format='[>1.01]0.00;[>1]"1.01";0.00')


def judged_cells(verdict: str, utilisation: float | None) -> tuple[Styled, Styled]:
    above = utilisation is not None and utilisation > 1 + TOLERANCE
    return (
        Styled(verdict, _VERDICT_STYLES.get(verdict, _AMBER)),
        Styled(utilisation, _ABOVE_ONE if above else _TWO_DECIMALS),
    )
