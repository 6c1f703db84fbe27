"""The `fit` command: the limits of one ISO 286 tolerance class."""

import re

import click

from wizard.basics.errors import InputError, quoted, within
from wizard.basics.numerals import normalise
from wizard.basics.units import LENGTH, MAX_QUANTITY_LENGTH, parse_quantity
from wizard.cli.output import json_option, print_either

_DIAMETER_AND_CLASS = re.compile(r"(.*?[^A-Za-z ]|.*[A-Za-z](?= )) ?([A-Za-z]+ ?\d+)", re.ASCII)
_ANOTHER_CLASS = re.compile(r" [A-Za-z]+\d|[A-Za-z]\d+/", re.ASCII)


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("words", nargs=-1, required=True, metavar="DIAMETER CLASS")
@json_option
def fit(words: tuple[str, ...], as_json: bool) -> None:
    """Show the ISO 286 limits of a shaft (40 k5) or a hole (80 H7).

    A bare diameter is in mm; "1 1/2 in" and 12,5 are read too.
    """
    from wizard.mechanics.seats.iso286 import SOURCE, checked_limits, deviations_text, sizes_text

    diameter, name = _read(" ".join(words))
    upper, lower = checked_limits(name, diameter)
    feature = "shaft" if name.islower() else "hole"
    data = {
        "diameter_mm": diameter,
        "class": name,
        "feature": feature,
        "upper_um": upper,
        "lower_um": lower,
        "max_mm": round(diameter + upper / 1000, 6),
        "min_mm": round(diameter + lower / 1000, 6),
        "source": SOURCE,
    }
    limits = f"{deviations_text(upper, lower)}, so {sizes_text(diameter, upper, lower)}"
    print_either(data, f"{feature.capitalize()} {diameter:g} {name}: {limits}", as_json)


def _read(text: str) -> tuple[float, str]:
    if option := re.search(r"(?<!\S)--?[A-Za-z]\S*", text):
        raise InputError(f"fit has no option {quoted(option[0])}.")
    match = len(text) <= MAX_QUANTITY_LENGTH and _DIAMETER_AND_CLASS.fullmatch(normalise(text))
    if not match or _ANOTHER_CLASS.search(match[1]):
        raise InputError(f"{quoted(text)}: give a diameter and one class, like 40 k5 or 80 H7.")
    with within("diameter"):
        diameter = parse_quantity(match[1], LENGTH)
    # Js7 is an older spelling of JS7.
    return diameter, match[2].replace(" ", "").replace("Js", "JS")
