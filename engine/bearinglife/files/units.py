"""Converts between the units that a rule set declares."""

import unicodedata
from functools import lru_cache

from bearinglife.errors import InputError
from bearinglife.rules.model import RuleSet
from bearinglife.text import listing

_SAME = str.maketrans({"−": "-", "º": "°", "˚": "°"} | dict.fromkeys(" ·⋅*.^[]()_"))


def _key(unit: str) -> str:
    key = unicodedata.normalize("NFKC", unit.translate(_SAME)).translate(_SAME)
    return key.replace("-1", "⁻¹").replace("-", "")


@lru_cache(maxsize=4096)
def to_base(rules: RuleSet, base: str, unit: str) -> tuple[float, float] | None:
    """The factor and offset from a unit to a base unit, if it is one of that base's."""
    spellings = {_key(spelling): scale for spelling, scale in rules.units[base].spellings.items()}
    key = _key(unit)
    if key in spellings:
        return spellings[key]
    for spelling, scale in spellings.items():
        # Letter case is free, except where it tells milli from mega: mN is not MN.
        is_prefix_clash = spelling[:1] + key[:1] in ("Mm", "mM") and spelling[1:] == key[1:] and key[1:2].isupper()
        if spelling.casefold() == key.casefold() and not is_prefix_clash:
            return scale
    return None


def conversion(rules: RuleSet, name: str, unit: str) -> tuple[float, float]:
    """The factor and offset that take a value of the named quantity from this unit to the quantity's own."""
    quantity = rules.declared(name)
    if not _key(unit) or (not quantity.unit and _key(unit) == "1"):
        return 1.0, 0.0
    if not quantity.unit:
        raise InputError(f"{name} is a pure number and takes no unit, but '{unit}' was given.")
    if scale := to_base(rules, quantity.unit, unit):
        return scale
    other = next((rules.units[base].title for base in rules.units if to_base(rules, base, unit)), None)
    by_scale = {scale: spelling for spelling, scale in reversed(rules.units[quantity.unit].spellings.items())}
    what = f"'{unit}' is a unit of {other}" if other else f"'{unit}' is no known unit"
    raise InputError(f"{what}; give {name} in {listing(reversed(by_scale.values()), 'or')}.")


def shown_in(rules: RuleSet, unit: str, value: float, system: str) -> tuple[float, str]:
    """A value in a base unit as the system, "si" or "us", shows it."""
    if system != "us" or unit not in rules.units:
        return value, unit
    base = rules.units[unit]
    factor, offset = base.spellings[base.us]
    return (value - offset) / factor, base.us
