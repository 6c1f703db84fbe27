"""The sorts of answer that a case holds, each able to read what a person typed."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from wizard.basics import oils
from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.numerals import DottedNumber, normalise
from wizard.basics.scalars import as_text, builtin_value
from wizard.basics.statements import quantity
from wizard.basics.units import PERCENT, Dimension, parse_quantity
from wizard.basics.wordings import choice_wordings, phrase_key

_DONT_KNOW = {"", "?", "unknown", "don't_know", "dont_know"}
_YES, _NO = {"true", "yes", "y", "1"}, {"false", "no", "n", "0"}


class Remark(NamedTuple):
    """What the user should know of how an answer was read. A result shows it as a note."""

    text: str
    caveat: str = ""  # for the verdict, where the reading may decide the outcome
    level: Literal["warning", "advice"] = "warning"


def as_key(text: str) -> str:
    """A name in its plain form: 'Radial Load' and 'radial-load' are both radial_load."""
    return re.sub(r"[ -]+", "_", normalise(text).lower())


def is_unanswered(value: object) -> bool:
    value = builtin_value(value)
    return value is None or value == [] or (isinstance(value, str) and as_key(value) in _DONT_KNOW)


class Reader:
    """Annotates a model's field: `read` validates an answer and `show` says how it was understood."""

    def read(self, value: Any) -> Any:
        raise NotImplementedError

    def show(self, value: Any) -> str:
        return str(value)

    def remark(self, key: str, typed: Any) -> Remark | None:
        """Where a valid answer may have been meant otherwise than it is read."""
        return None

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda value: None if is_unanswered(value) else self.read(builtin_value(value)), handler(source)
        )


@dataclass(frozen=True)
class Quantity(Reader):
    dimension: Dimension
    least: float
    most: float
    hint: str = ""

    def read(self, value: Any) -> float:
        number = parse_quantity(value, self.dimension)
        if self._may_be_fraction(value) and number < self.least:
            number = round(100 * number, 10)
        if not self.least <= number <= self.most:
            limits = f"{self.show(self.least)} to {self.show(self.most)}"
            raise InputError(f"{self.show(number)} is outside the range {limits}. {self.hint}".strip())
        return number

    def show(self, value: float) -> str:
        return quantity(value, self.dimension.unit, digits=6)

    def remark(self, key: str, typed: Any) -> Remark | None:
        number = parse_quantity(typed, self.dimension)
        if isinstance(typed, DottedNumber) and self._may_be_thousands(typed):
            read, other = self.show(number), str(typed).replace(".", "")
            return Remark(
                f"{key} = {typed} is read as {read}, because the point is a decimal point. If you meant "
                f"{other} {self.dimension.unit}".rstrip()
                + f", write {other}: every figure here would change.",
                f"{key} = {typed} is read as {read}; write {other} if that is meant.",
            )
        if self._may_be_fraction(typed) and number >= self.least:
            read, other = self.show(number), self.show(100 * number)
            text = f'{key} = {typed} is read as {read}; write "{other}" if that is meant.'
            return Remark(text, text)
        return None

    def _may_be_fraction(self, typed: Any) -> bool:
        bare = not re.search("[%a-z]", normalise(str(typed)).lower()) if self.dimension is PERCENT else False
        return bare and 0 < parse_quantity(typed, PERCENT) <= 1

    def _may_be_thousands(self, typed: DottedNumber) -> bool:
        # Three decimals are usual in some units (15.875 mm), and there only round thousands are doubted.
        roomy = bool(self.dimension.unit) and self.most >= 50_000 and str(typed).endswith("00")
        return 1000 * typed <= self.most and ("" in self.dimension.coarse or roomy)


class OilGrade(Quantity):
    """The viscosity at 40 °C, or the grade that stands for it."""

    def remark(self, key: str, typed: Any) -> Remark | None:
        text = normalise(str(typed))
        if grade := oils.nearest_iso_grade(text):
            return Remark(
                f"{text} is taken as ISO VG {grade:g}, which is {grade:g} mm²/s at 40 °C. Oils of one "
                "such grade differ, so give the figure from the data sheet if the film is marginal.",
                level="advice",
            )
        return super().remark(key, typed)


class RunningViscosity(Quantity):
    def remark(self, key: str, typed: Any) -> Remark | None:
        if oils.is_grade(text := normalise(str(typed))):
            read = (
                f"{key} = {quoted(text)} is read as {self.show(self.read(typed))} at the running temperature"
            )
            return Remark(
                f"{read}. A grade is the viscosity at 40 °C, and a warmer oil is much thinner: "
                "give it as viscosity_40.",
                f"{read}; a grade belongs in viscosity_40.",
            )
        return super().remark(key, typed)


@dataclass(frozen=True)
class Choice(Reader):
    """One of a few values. `wording` names their other words in knowledge/wordings/choices.toml."""

    values: tuple[str, ...]
    wording: str = ""

    def read(self, value: Any) -> str:
        by_key, text = {as_key(choice): choice for choice in self.values}, as_text(value)
        if as_key(text) in by_key:
            return by_key[as_key(text)]
        others, phrase = choice_wordings(self.wording, self.values), phrase_key(text)
        if meant := others.same.get(phrase) or others.taken_as.get(phrase):
            return meant
        advice = (
            f" {others.explained[phrase]}" if phrase in others.explained else did_you_mean(text, self.values)
        )
        listed = " or ".join(map(quoted, self.values)) if "," in self.values else ", ".join(self.values)
        raise InputError(f"{quoted(value)} is not one of {listed}.{advice}")

    def show(self, value: str) -> str:
        return value.replace("_", " ")

    def remark(self, key: str, typed: Any) -> Remark | None:
        if as_key(as_text(typed)) in map(as_key, self.values):
            return None
        meant = choice_wordings(self.wording, self.values).taken_as.get(phrase_key(as_text(typed)))
        if not meant:
            return None
        taken = f"{key} = {quoted(typed)} is taken as {self.show(meant)}."
        return Remark(f"{taken} If another is meant, name one of {', '.join(self.values)}.", taken)


@dataclass(frozen=True)
class Choices(Reader):
    values: tuple[str, ...]
    wording: str = ""

    def read(self, value: Any) -> tuple[str, ...]:
        items = value if isinstance(value, list | tuple) else re.split("[,;]", str(value))
        one = Choice(self.values, self.wording)
        return tuple(dict.fromkeys(one.read(item) for item in items if str(item).strip()))

    def show(self, value: tuple[str, ...]) -> str:
        return ", ".join(value).replace("_", " ")


class YesNo(Reader):
    def read(self, value: Any) -> bool:
        word = as_key(as_text(value))
        if word not in _YES | _NO:
            raise InputError(f"{quoted(value)} is neither yes nor no.")
        return word in _YES

    def show(self, value: bool) -> str:
        return "yes" if value else "no"


@dataclass(frozen=True)
class Text(Reader):
    longest: int
    pattern: str = ".*"
    example: str = ""

    def read(self, value: Any) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise InputError("expected text in quotes.")
        # Control characters would act on a terminal, and lone surrogates cannot be saved.
        text = re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]+", " ", as_text(value)).strip()
        if len(text) > self.longest:
            raise InputError(f"longer than {self.longest} characters.")
        if not re.fullmatch(self.pattern, text):
            raise InputError(f"{quoted(text)} is not written like {self.example}.")
        return text


class ColumnMeanings(Reader):
    """What a table's columns hold: a list of HEADER=KEY texts, or one text with semicolons between them."""

    def read(self, value: Any) -> tuple[str, ...]:
        items = value if isinstance(value, list | tuple) else str(value).split(";")
        pair = Text(200, r".*\S.*=[^=]*[^=\s]", '"Force 1=radial_load"')
        return tuple(pair.read(item) for item in items if not is_unanswered(item))

    def show(self, value: tuple[str, ...]) -> str:
        return "; ".join(value)


@cache
def readers_of(model: type[BaseModel]) -> dict[str, Reader]:
    """Each of a model's keys with its reader. The result is shared: do not change it."""
    return {
        name: reader
        for name, field in model.model_fields.items()
        for reader in field.metadata
        if isinstance(reader, Reader)
    }
