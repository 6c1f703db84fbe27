"""What every kind of case has in common."""

import contextlib
import copy
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import islice
from typing import Annotated, Any, Self, get_args

from pydantic import BaseModel, ConfigDict, PrivateAttr, ValidationError, model_validator

from wizard.basics.errors import InputError
from wizard.basics.fields import Remark, Text, is_unanswered, readers_of

CASE_FORMAT = 1
_MOST_REMARKS = 12  # a long duty cycle may repeat one slip in every step


class KeyedError(InputError):
    """Answers that are each valid but do not go together. `key` is the one to look at."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


class Answers(BaseModel):
    """A case, or a table within one."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="after")
    def _validate(self) -> Self:
        self._require_agreement()
        self._require_completeness()
        return self

    def _require_agreement(self) -> None:
        """Refuse answers that do not go together, even in a draft. An override calls its parent's first."""

    def _require_completeness(self) -> None:
        """Refuse a case that still lacks an answer."""

    def _require_partner(self, key: str, partner: str) -> None:
        if getattr(self, key) is not None and getattr(self, partner) is None:
            raise KeyedError(partner, f"missing, and {key} needs it.")

    def _require_order(self, smaller: str, larger: str, *, may_equal: bool = True) -> None:
        low, high = getattr(self, smaller), getattr(self, larger)
        if low is not None and high is not None and (low > high or (low == high and not may_equal)):
            show = readers_of(type(self))[smaller].show
            relation = "at least" if may_equal else "more than"
            raise KeyedError(larger, f"{show(high)} must be {relation} {smaller}, which is {show(low)}.")

    def _require_one(self, what: str, *keys: str) -> None:
        given = [key for key in keys if getattr(self, key) is not None]
        if len(given) > 1:
            raise KeyedError(given[1], f"{given[0]} already gives {what}. Give only one of the two.")

    def _remarks(self, typed: Mapping[str, Any], place: str = "") -> Iterator[Remark]:
        readers = readers_of(type(self))
        for key, written in typed.items():
            value = getattr(self, key, None)
            if value is None or is_unanswered(written):
                continue
            if key in readers:
                remark = readers[key].remark(place + key, written)
                # An answer that was changed after it was read is no longer as it was typed.
                if remark and readers[key].read(written) == value:
                    yield remark
            elif isinstance(value, Answers) and isinstance(written, Mapping):
                yield from value._remarks(written, f"{key}.")
            elif isinstance(value, tuple):
                for number, (row, as_written) in enumerate(zip(value, written, strict=False), 1):
                    if isinstance(as_written, Mapping):
                        yield from row._remarks(as_written, f"{key}.{number}.")


class AnyCase(Answers):
    """A case of any kind, which remembers its answers as they were typed."""

    format: int = CASE_FORMAT
    title: Annotated[str | None, Text(200)] = None
    kind: str | None = None

    _typed: dict[str, Any] = PrivateAttr(default_factory=dict)

    @property
    def kind_name(self) -> str:
        return self.kind or "rolling"

    @property
    def names_its_bearing(self) -> bool:
        """Whether the case describes a bearing to check, rather than asking for one."""
        return False

    @property
    def remarks(self) -> list[Remark]:
        """Remarks on answers that may have been meant otherwise, such as a bare 1.500."""
        return list(islice(self._remarks(self._typed), _MOST_REMARKS))

    def given(self) -> dict[str, Any]:
        """The keys that were answered, in base units."""
        return self.model_dump(exclude_none=True, exclude={"format"})

    def answers(self) -> dict[str, Any]:
        """The answers as they were typed, or in base units for a case that was built or changed in Python."""
        with contextlib.suppress(ValidationError):
            if type(self).model_validate(self._typed).given() == self.given():
                return copy.deepcopy(self._typed)
        return self.given()

    def as_typed(self, key: str) -> str:
        """The answer in the user's own words, where the case was read from a file or the wizard."""
        return str(self._typed.get(key, ""))


@cache
def tables_of(case: type[BaseModel]) -> dict[str, tuple[type[Answers], bool]]:
    """Each of a case's tables: its model, and whether the case holds just one of it."""
    found = {}
    for key, info in case.model_fields.items():
        for option in get_args(info.annotation):
            model = next(iter(get_args(option)), option)
            if isinstance(model, type) and issubclass(model, Answers):
                found[key] = (model, model is option)
    return found
