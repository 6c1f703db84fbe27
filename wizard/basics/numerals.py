"""Numbers as people type them: decimal commas, grouped thousands, fractions, full-width digits."""

import math
import re
import unicodedata

from wizard.basics.errors import InputError, quoted

_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/(\d+)", re.ASCII)
_DIGITS = re.compile(r"([.,]?\d(?:[\d.,]|[ '_](?=\d))*)([eE][+-]?\d+)?", re.ASCII)
_PLAIN = re.compile(r"(\d*)(?:([.,])(\d*))?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([ '_.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_MAYBE_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "⁄": "/", "’": "'", "′": "'", "”": '"', "、": ","})


class DottedNumber(float):
    """A bare 1.500 in a file, whose writer may have meant 1500. It is shown and saved as it was written."""

    written: str

    def __str__(self) -> str:
        return self.written


def float_as_written(literal: str) -> float:
    if not _MAYBE_THOUSANDS.fullmatch(literal):
        return float(literal)
    number = DottedNumber(literal)
    number.written = literal
    return number


def normalise(text: str) -> str:
    """Plain ASCII digits and signs, and single spaces."""
    # NFKC alone would turn 1½ into 11/2, 10³ into 103, and the ordinal sign typed for a degree into o.
    text = re.sub("([¼-¾⅐-⅞])", r" \1", text).replace("º", "°").replace("˚", "°")
    text = re.sub(r"(?<=\d)([⁰¹²³⁴-⁹])", r"^\1", text)
    return " ".join(unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).split())


def split_number(text: str) -> tuple[str, str]:
    """The leading numeral of normalised text, and the rest."""
    sign = re.match(r"[+-]? ?", text)
    start = sign.end() if sign else 0
    match = _FRACTION.match(text, start) or _DIGITS.match(text, start)
    if not match:
        raise InputError(f"{quoted(text)} does not start with a number.")
    return text[: match.end()], text[match.end() :].strip()


def read_numeral(numeral: str, *, coarse: bool = False) -> float:
    """The value of a numeral from `split_number`.

    `coarse` is for units in which nobody writes three decimals. There 1,500 is 1500, and 1.500 is refused:
    it may be a German 1500, or a program's 1.5.
    """
    sign = -1 if numeral.startswith("-") else 1
    numeral = numeral.lstrip("+- ")
    if fraction := _FRACTION.fullmatch(numeral):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        if not 0 < top < bottom:
            raise InputError(f"{quoted(numeral)} is not a proper fraction. Write it like 1 1/2 or 1.5.")
        return sign * (whole + top / bottom)
    digits, _, exponent = numeral.lower().partition("e")
    doubtful = _MAYBE_THOUSANDS.fullmatch(digits)
    if doubtful and not exponent and coarse and doubtful[1] == ",":
        return sign * float(digits.replace(",", ""))
    if doubtful and not exponent and (doubtful[1] == "," or coarse):
        whole_text, decimals = digits.split(doubtful[1])
        small = f"{whole_text}.{decimals}".rstrip("0").rstrip(".")
        small += "0" if small == f"{whole_text}.{decimals}" and coarse else ""
        raise InputError(
            f"{quoted(numeral)} is ambiguous: write {whole_text}{decimals} or {small}, whichever you mean."
        )
    if plain := _PLAIN.fullmatch(digits):
        whole_text, decimals = plain[1], plain[3]
    elif grouped := _GROUPED.fullmatch(digits):
        whole_text, decimals = grouped[1].replace(grouped[2], ""), grouped[3]
    else:
        raise InputError(f"{quoted(numeral)} is not a number: thousands come in groups of three digits.")
    return sign * float(f"{whole_text or 0}.{decimals or 0}e{exponent or 0}")


def percent_used(share: float) -> str:
    """The share of a limit, rounded up so that a near miss does not read as 100 %."""
    return "> 999 %" if share > 9.99 else f"{math.ceil(100 * share - 1e-9)} %"


def figure(value: float, digits: int = 3) -> str:
    """A number for reading: `digits` significant figures, and thousands spaced from 10 000."""
    if value != value:
        return "n/a"
    if abs(value) >= 1e12:
        return "unlimited" if value == float("inf") else f"{value:.{digits - 1}e}"
    rounded = float(f"{value:.{digits}g}") + 0.0
    if abs(rounded) >= 10_000:
        return f"{rounded:,.0f}".replace(",", " ")
    return f"{rounded:.10g}"
