"""The core rule as OpenFisca variables, in mm, kN and ‰. OpenFisca keeps floats in 32 bits."""

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit, period
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

from tests.benchmarks.speed.cases import UNITS
from tests.benchmarks.speed.with_python import ETAS, RATIOS

_YEAR = period("2026")
_PAD = build_entity("pad", "pads", "A bearing", is_person=True)
_SYSTEM = TaxBenefitSystem([_PAD])


def _declare(name, **members):
    # OpenFisca ignores inherited attributes, so a base class cannot hold what all variables share.
    shared = {"value_type": float, "entity": _PAD, "definition_period": DateUnit.YEAR}
    _SYSTEM.add_variable(type(name, (Variable,), shared | members))


def S(pad, year):
    a, b = pad("a", year), pad("b", year)
    return a * b / (2 * pad("t", year) * (a + b))


def R_table(pad, year):
    S = pad("S", year)
    return np.select(
        [S >= 5, S >= 2.5, S >= 2.33, S >= 0.83],
        [34.7, 8.4004 * S - 7.3293, 10.635 * S - 12.89, 5.3805 * S - 0.6536],
        np.nan,
    )


def eta_2(pad, year):
    ratio = pad("b", year) / pad("a", year)
    return np.where(ratio > 10, 0.333 - 0.2 / ratio, np.interp(ratio, RATIOS, ETAS))


def rotation(pad, year):
    return np.abs(pad("rotation_across_a", year)) + 10 + 625 / pad("a", year)


def limit(pad, year):
    return np.minimum(450 * pad("t", year) / pad("a", year), 40)


def sigma_Rd(pad, year):
    slenderness = pad("a", year) / pad("t", year)
    loss = 0.0006 * pad("rotation", year) * slenderness**2 * slenderness * pad("eta_2", year)
    return np.minimum(pad("R_table", year) - loss, 14)


def E_d(pad, year):
    return 1000 * pad("F_d", year) / (pad("a", year) * pad("b", year))


def passes(pad, year):
    bears = pad("E_d", year) <= pad("sigma_Rd", year)
    return bears & (pad("rotation", year) <= pad("limit", year))


for _name in UNITS:
    _declare(_name)
for _formula in (S, R_table, eta_2, rotation, limit, sigma_Rd, E_d):
    _declare(_formula.__name__, formula=_formula)
_declare("passes", formula=passes, value_type=bool)


def many(table):
    simulation = SimulationBuilder().build_default_simulation(_SYSTEM, len(table["a"]))
    for name, column in table.items():
        simulation.set_input(name, _YEAR, column)
    return {name: simulation.calculate(name, _YEAR) for name in ("passes", "sigma_Rd", "E_d")}
