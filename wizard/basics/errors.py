"""The one exception that users see, and the pieces that its messages share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from wizard.basics.spelling import misspelt_name


class InputError(ValueError):
    """Bad input. The message names the file, the place and the cause, and is fit to show as it is."""


def did_you_mean(word: str, valid: Iterable[str]) -> str:
    """A sentence naming the valid word of which this is a slip of the pen, or nothing."""
    meant = misspelt_name(word, valid)
    return f" Did you mean '{meant}'?" if meant else ""


def shortened(value: object, limit: int = 60) -> str:
    """Users' text for a message: short, and free of terminal control characters."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: limit + 1])
    return f"{text[:limit]}…" if len(text) > limit else text


def quoted(value: object, limit: int = 60) -> str:
    return f"'{shortened(value, limit)}'"


def key_path(location: Iterable[int | str]) -> str:
    """Where in a file pydantic found a fault, as people count: duty.2.speed."""
    return ".".join(str(part + 1) if isinstance(part, int) else shortened(part) for part in location)


@contextmanager
def within(place: str) -> Iterator[None]:
    """Put the place before the message of any InputError in the block."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
