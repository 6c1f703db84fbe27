"""What a scenario may expect of one value: a value, any of a list, bounds, or a figure within a tolerance."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from wizard.basics.dimensions import read_quantity
from wizard.basics.errors import InputError
from wizard.inference.rules import Fact
from wizard.inference.syntax import parse_conditions, require_keys

_TESTS = ("over", "from", "under", "up_to", "known", "not", "about", "within")
_CORRECTED = ("shaft_fit", "housing_fit")  # a result can have a class that no rule concludes


@dataclass(frozen=True)
class Expectation:
    path: tuple[str, ...]  # to a field of the result, or to the key of a specification line
    text: str
    holds: Callable[[Any], bool]


def expectation(path: tuple[str, ...], name: str, wanted: Any, facts: Mapping[str, Fact]) -> Expectation:
    """Read one entry of `expect`. A figure that is a fact may go by that name, and have a unit."""
    fact = next((fact for fact in facts.values() if fact.field == name), facts.get(name))
    path = (*path, fact.field or name if fact else name)
    number = Fact(name, "number", "review", unit=fact.unit if fact else "")
    if isinstance(wanted, str) and fact and fact.unit:
        wanted = read_quantity(wanted, fact.unit)
    if not isinstance(wanted, dict):
        return Expectation(path, shown(wanted), lambda found: _equals(found, wanted))
    require_keys(wanted, _TESTS, "the test")
    if wanted.keys() == {"not"}:
        if fact and fact.values and fact.name not in _CORRECTED:
            parse_conditions({fact.name: wanted}, facts)  # a misspelt word would hold for ever
        return Expectation(
            path, f"not {shown(wanted['not'])}", lambda found: not _equals(found, wanted["not"])
        )
    if "about" in wanted:
        wanted = _bounds(wanted, number)
    (test,) = parse_conditions({name: wanted}, {name: number})
    text = str(test).removeprefix(f"{name} ").removeprefix("is ")
    return Expectation(path, text, lambda found: test.holds(float(found) if type(found) is int else found))


def _bounds(wanted: dict[str, Any], number: Fact) -> dict[str, float]:
    if wanted.keys() != {"about", "within"}:
        raise InputError('write a tolerance like { about = 20000, within = "2 %" }, or with a figure.')
    relative = isinstance(wanted["within"], str) and wanted["within"].rstrip().endswith("%")
    middle = read_quantity(str(wanted["about"]), number.unit)
    # A tolerance on a temperature is a difference.
    reach = read_quantity(str(wanted["within"]), "%" if relative else number.unit.replace("°C", "K"))
    reach *= abs(middle) / 100 if relative else 1
    return {"from": middle - reach, "up_to": middle + reach}


def _equals(found: Any, wanted: Any) -> bool:
    """Whether the value is the one wanted. Against one value, a list means any of its items."""
    if isinstance(wanted, list):
        return found == wanted if isinstance(found, list) else any(_equals(found, one) for one in wanted)
    if isinstance(found, float) and isinstance(wanted, int | float):
        return math.isclose(found, wanted, rel_tol=1e-6)  # to the figures that a failure shows
    return found == wanted or (type(wanted) is int and found == str(wanted))


def shown(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(shown, value))}]"
    return "none" if value is None else f"{value:.7g}" if isinstance(value, float) else str(value)
