"""Separate a designation from the words round it: the maker's name, stock words, a sleeve, the sizes."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from wizard.basics.resources import knowledge_toml
from wizard.catalogue.designations.basic import Part

_WORDING = "designations/wording.toml"
_LOOKALIKES = str.maketrans(
    dict.fromkeys("‐‑‒–—−ー", "-")
    | {"×": "X", "*": " ", ";": " ", "_": " ", "⁄": "/", "\u200b": "", "\ufeff": ""}
)
_NUMBER = r"(\d{1,4}(?:[.,]\d{1,3})?)"
# The sizes of a needle cage assembly, K 25x31x16, are its designation.
_SIZES = re.compile(rf"(?<![^ (,-])(?<!^K[ -]){_NUMBER} ?X ?{_NUMBER} ?X ?{_NUMBER}(?: ?MM)?(?![\w/])")
_MAY_HAVE_WORDS = re.compile(r"[^\W\d]{3}|[^\x00-\x7f]|[&+ (,]|/A?H|\dX\d")
_MEANINGS = {
    "maker": "the maker's name, which is no part of the designation",
    "wording": "a word of the stock list, which is no part of the designation",
    "sleeve": "an adapter or withdrawal sleeve, which is a part of its own",
    "sizes": "bore, outside diameter and width in mm",
}


class Wording(NamedTuple):
    """A text taken apart."""

    designation: str
    asides: tuple[Part, ...]  # in the groups "maker", "wording", "sleeve" and "sizes"
    described: tuple[tuple[Part, dict[str, str]], ...]  # words such as "sealed", and what each fixes


def tidy(text: str) -> str:
    """In capitals, with plain characters and single spaces. A byte that was not text becomes U+FFFD."""
    text = unicodedata.normalize("NFKC", text)
    if "*" in text:  # between numbers it is a times sign; elsewhere a catalogue's footnote
        text = re.sub(r"(?<=\d)\*(?=\d)", "X", text)
    text = text.translate(_LOOKALIKES).upper()
    if not text.isprintable():
        text = "".join(c if c.isprintable() or c.isspace() else "\ufffd" for c in text)
    return " ".join(text.split())


@lru_cache(maxsize=256)
def separate(text: str) -> Wording:
    text = tidy(text).lstrip("#'")
    asides: list[Part] = []
    described = []
    if not _MAY_HAVE_WORDS.search(text):
        return Wording(text, (), ())
    for pattern, row in _descriptions():
        if match := pattern.search(text):
            described.append((Part(match[0], row["group"], row["meaning"]), row["sets"]))
            text = " ".join(pattern.sub(" ", text).split())
    for group, pattern in _patterns():
        if found := [match[0] for match in pattern.finditer(text)]:
            asides += [Part(words.strip(" .:"), group, _MEANINGS[group]) for words in found]
            text = " ".join(pattern.sub(" ", text).split()).lstrip(" ,:")
    if asides or described:
        text = re.sub(r"[(\[][ ,;/-]*[)\]]|(?<= )[,;:+/-](?= )", " ", text)
        text = " ".join(text.split()).strip(" ,;:.#+/-")
    return Wording(text, tuple(asides), tuple(described))


def stated_sizes(asides: tuple[Part, ...]) -> tuple[float, ...]:
    """d, D and B where the text gives them beside the designation."""
    sizes = next((part.text for part in asides if part.group == "sizes"), "")
    return tuple(float(number.replace(",", ".")) for number in re.findall(_NUMBER, sizes))


def type_words(asides: tuple[Part, ...]) -> dict[str, str]:
    """Each word that names a type, and that type's family."""
    families = knowledge_toml(_WORDING)["type_words"]
    return {
        part.text: family
        for part in asides
        for word, family in families.items()
        if part.text.startswith(word)
    }


@cache
def _descriptions() -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    rows = knowledge_toml(_WORDING)["described"]
    return [(re.compile(rf"(?<!\w)(?<!NON.)(?<!NOT )(?:{row['pattern']})(?!\w)"), row) for row in rows]


@cache
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    words = knowledge_toml(_WORDING)

    def any_of(*lists: str) -> str:
        return "(?:" + "|".join(entry for name in lists for entry in words[name]) + ")"

    # A name or the word "bearing" may touch the number that follows it, as in SKF6205.
    return [
        ("wording", re.compile(any_of("unspaced"))),
        ("maker", re.compile(rf"(?<![^\W\d]){any_of('makers')}(?![^\W\d])")),
        ("maker", re.compile(f"{any_of('joined_makers')}$")),
        ("wording", re.compile(rf"(?<!\w){any_of('bearing')}(?![^\W\d])[.:]?")),
        ("wording", re.compile(rf"(?<![^ (,;]){any_of('stock')}(?!\w)[.:]?")),
        ("sleeve", re.compile(rf"(?:(?<!\w)|(?=\+)){any_of('sleeve')}(?!\w)")),
        ("sleeve", re.compile(rf"(?<=.)(?:(?<=[ (,/])|(?=\+)){any_of('sleeve_number')}(?![\w/])")),
        ("sizes", _SIZES),
    ]
