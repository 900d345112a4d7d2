"""The units that may be typed, and what pint calls them.

The list is closed on purpose. Left to itself, pint takes Nm for a textile measure, kn for knots
and Mm for a thousand kilometres.
"""

PINT_NAMES = {
    "µm": "micrometer", "mm": "millimeter", "cm": "centimeter", "dm": "decimeter", "m": "meter",
    "km": "kilometer", "inch": "inch", "ft": "foot", "l": "liter",
    "N": "newton", "daN": "decanewton", "kN": "kilonewton", "MN": "meganewton",
    "lbf": "force_pound", "kip": "kip", "kgf": "force_kilogram",
    "Pa": "pascal", "kPa": "kilopascal", "MPa": "megapascal", "GPa": "gigapascal", "bar": "bar",
    "psi": "psi", "ksi": "ksi",
    # Spelt out, since a host's registry has no names for these four.
    "psf": "(force_pound / foot**2)", "ksf": "(kip / foot**2)",
    "plf": "(force_pound / foot)", "klf": "(kip / foot)",
    "‰": "permille", "%": "percent", "rad": "radian", "mrad": "milliradian", "°": "degree",
    "°C": "degree_Celsius", "°F": "degree_Fahrenheit", "K": "kelvin",
    "g": "gram", "kg": "kilogram", "tonne": "metric_ton", "lb": "pound",
    "ms": "millisecond", "s": "second", "min": "minute", "h": "hour", "day": "day",
    "week": "week", "month": "month", "year": "year", "Hz": "hertz", "kHz": "kilohertz",
    "J": "joule", "kJ": "kilojoule", "MJ": "megajoule", "kWh": "kilowatt_hour",
    "W": "watt", "kW": "kilowatt", "A": "ampere", "mA": "milliampere", "V": "volt",
    "kV": "kilovolt", "ohm": "ohm",
}  # fmt: skip

# Points on a scale when they stand alone, and differences within a compound such as 1/°C.
SCALES = frozenset({"°C", "°F"})

# Not looked for in labels and remarks, such as Week 12, KLF3 or 'due in 1,5 months'.
ONLY_WHERE_EXPECTED = frozenset({"week", "month", "psf", "ksf", "plf", "klf", "kgf"})

# Dimensionless, and yet a bare number must never be taken for one of them.
ANGLES = frozenset({"rad", "mrad", "°"})
RATIOS = ANGLES | {"‰", "%"}

_LOOSE_SPELLINGS = {
    "µm": "um μm", "mm": "mm millimeter millimeters millimetre millimetres", "cm": "cm",
    "m": "meter meters metre metres", "inch": "in inches", "ft": "foot feet", "l": "l litre liter",
    "N": "n newton newtons", "kN": "kn kilonewton kilonewtons", "MN": "meganewton",
    "kip": "kip kips", "kPa": "kpa", "MPa": "mpa megapascal", "GPa": "gpa", "Pa": "pa pascal",
    "‰": "permille permil promille o/oo", "%": "percent", "rad": "rad radian radians",
    "mrad": "mrad milliradian", "°": "º deg degree degrees",
    "°C": "°c ºc ℃ degc celsius °celsius",
    "°F": "°f ℉ degf fahrenheit °fahrenheit", "K": "kelvin", "kg": "kg", "tonne": "tonnes",
    "s": "sec second seconds", "min": "minute minutes", "h": "hr hour hours", "day": "days",
    "psf": "psf", "ksf": "ksf", "plf": "plf", "klf": "klf", "kgf": "kgf",
    "week": "week weeks", "month": "month months", "year": "years", "ohm": "ω",
}  # fmt: skip
_MOMENTS = {"nm": "N m", "nmm": "N mm", "knm": "kN m", "knmm": "kN mm", "kncm": "kN cm"}

# Spellings that count in any letter case, each with the units that it multiplies.
SPELLINGS = {
    **{loose: (unit,) for unit, words in _LOOSE_SPELLINGS.items() for loose in words.split()},
    **{loose: tuple(units.split()) for loose, units in _MOMENTS.items()},
}
EXACT_SPELLINGS = {"MNm": ("MN", "m"), **{unit: (unit,) for unit in PINT_NAMES}}

# Spellings with a second meaning, which is far from the first.
DOUBTFUL = {
    "mN": "Write MN for meganewtons, or give it in N.",
    "mn": "Write MN for meganewtons, or give it in N.",
    "Mn": "Write MN for meganewtons.",
    "mPa": "Write MPa for megapascals, or give it in Pa.",
    "Mm": "Write mm for millimetres.",
    "nm": "Write Nm for newton metres, or give a length in µm.",
    "t": "Give a force in kN; write a mass as tonne.",
}
