"""An oil's viscosity where it is not a number and a unit: a grade, or Saybolt seconds."""

import re

from wizard.basics.errors import InputError, quoted
from wizard.basics.numerals import read_numeral
from wizard.basics.resources import knowledge_toml

_ISO_GRADE = re.compile(r"(?:iso[ -]?vg|iso|vg)[ -]?(\d+(?:\.\d+)?)", re.IGNORECASE)
_OTHER_GRADE = re.compile(r"(?:(sae|agma)[ -]?|(?=\d+w))(\d+(?: ?w(?:[ /-]?\d+)?)?)(?: ?ep)?", re.IGNORECASE)
_SAYBOLT = re.compile(r"(\d[\d.,]*) ?(?:sus|ssu|saybolt(?: universal)?(?: seconds)?)", re.IGNORECASE)
_LEAST_SAYBOLT = 32  # seconds, where the scale starts


def is_grade(text: str) -> bool:
    return bool(_ISO_GRADE.fullmatch(text) or _OTHER_GRADE.fullmatch(text))


def nearest_iso_grade(text: str) -> float | None:
    """The ISO grade that stands for an SAE or AGMA grade; None for any other text."""
    if not (grade := _OTHER_GRADE.fullmatch(text)):
        return None
    system = (grade[1] or "SAE").upper()
    known = knowledge_toml("oil_grades.toml")[system]
    if (name := re.sub("[ /-]", "", grade[2].upper())) not in known:
        raise InputError(
            f"{quoted(text)}: no viscosity at 40 °C is known for this grade, as it depends on the make. "
            'Give the figure from the oil\'s data sheet, like "68 cSt".'
        )
    return float(known[name])


def at_40(text: str) -> float | None:
    """The viscosity at 40 °C in mm²/s, from any grade or from Saybolt seconds."""
    return nearest_iso_grade(text) or when_running(text)


def when_running(text: str) -> float | None:
    """The running viscosity in mm²/s, from Saybolt seconds or, as stored cases may, an ISO grade."""
    if grade := _ISO_GRADE.fullmatch(text):
        return float(grade[1])
    if seconds := _SAYBOLT.fullmatch(text):
        return from_saybolt(read_numeral(seconds[1], coarse=True))
    refuse_grade(text)
    return None


def refuse_grade(text: str) -> None:
    if is_grade(text):
        raise InputError(
            f"{quoted(text)} is an oil's grade, and not its viscosity when running. Give it as viscosity_40."
        )


def from_saybolt(seconds: float) -> float:
    """mm²/s from Saybolt Universal seconds at the same temperature, by inverting API procedure 11A1.1.

    The equation is for 100 °F; at 210 °F the seconds are 0.7 % more.

    >>> round(from_saybolt(100), 1)
    20.5
    """
    if seconds < _LEAST_SAYBOLT:
        raise InputError(f"the Saybolt scale starts at {_LEAST_SAYBOLT} seconds.")
    nu = seconds / 4.6324
    for _ in range(60):
        excess = (1 + 0.03264 * nu) * 1e5 / (3930.2 + 262.7 * nu + 23.97 * nu**2 + 1.646 * nu**3)
        nu = (seconds - excess) / 4.6324
    return nu
