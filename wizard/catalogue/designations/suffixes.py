"""Split the suffixes of a designation, which makers run together, and say what each means."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from wizard.basics.resources import knowledge_csv
from wizard.catalogue.designations.basic import Part, systems
from wizard.model.bearing import family

_LONGEST = 8  # characters in one suffix
_CYRILLIC = str.maketrans("АВЕКМНРСТХ", "ABEKMHPCTX")  # a Russian keyboard's C3 is not ours
_UNKNOWN_COST = 10  # of a character, against 1 for a part
# What is worth picking out of a run of letters that are not known.
_CHANGE_THE_PART = (
    "closure",
    "clearance",
    "arrangement",
    "tolerance",
    "coating",
    "material",
    "bore",
    "variant",
)


class Suffix(NamedTuple):
    part: Part
    sets: dict[str, str]
    start: int
    end: int


SuffixRow = dict[str, str]
_Piece = tuple[int, int, SuffixRow | None]


def settings(row: SuffixRow, word: str = "") -> dict[str, str]:
    """A table row's `sets` column, with the word's number in the place of #."""
    pairs = (item.partition("=") for item in row["sets"].split())
    return {name: re.sub(r"^\D+", "", word) if value == "#" else value for name, _, value in pairs}


@cache
def _rules(type_names: str, first: bool) -> list[SuffixRow]:
    names = {*type_names.split(), family(type_names.split()[0])}
    return [
        row
        for row in knowledge_csv("designations/suffixes.csv")
        if first or not row["pattern"].startswith("^")
        if not row["types"] or names.intersection(row["types"].split())
    ]


@cache
def _any_rule(type_names: str, first: bool) -> re.Pattern[str]:
    """One pattern for them all, whose group number tells the first rule that matches."""
    return re.compile("|".join(f"({row['pattern']})" for row in _rules(type_names, first)))


def _meaning(word: str, type_names: str, first: bool) -> SuffixRow | None:
    match = _any_rule(type_names, first).fullmatch(word)
    return _rules(type_names, first)[match.lastindex - 1] if match and match.lastindex else None


@lru_cache(maxsize=20_000)
def read_suffixes(text: str, type_names: str) -> tuple[Suffix, ...]:
    """The suffixes in `text`, which follows the basic designation and is in capitals.

    `type_names` is the bearing's type and any narrower names for it, with spaces between.
    """
    # A maker's word is not split where it has no break, but a break may fall inside one suffix ("2 RS").
    places = [at for at, c in enumerate(text) if c.isalnum() or c == "\ufffd" or _is_point(text, at)]
    compact = "".join(text[at] for at in places)
    gaps = {n: text[places[n - 1] + 1 : places[n]] for n in range(1, len(places))}
    breaks = {n: gap for n, gap in gaps.items() if gap} | {0: "", len(places): ""}
    found = []
    for first, last, row in _best_split(compact.translate(_CYRILLIC), breaks, type_names):
        word, span = compact[first:last], (places[first], places[last - 1] + 1)
        if row is None:
            found.append(Suffix(Part(word, "unknown", "not known"), {}, *span))
        else:
            found.append(
                Suffix(Part(word, row["group"], row["meaning"], row["system"]), settings(row, word), *span)
            )
    return tuple(found)


def _is_point(text: str, at: int) -> bool:
    """A decimal point, as in T41.5, and not the separator of HK 0812.2RS."""
    return text[at] == "." and bool(re.search(r"[TW]\d+$", text[:at])) and text[at + 1 : at + 2].isdigit()


def _is_telling(word: str, row: SuffixRow, type_names: str) -> bool:
    """Whether the mark is unlikely to be there by chance, as the EE of STEEL is."""
    if row["group"] == "bore":
        return family(type_names.split()[0]) in systems()["often_tapered"]
    rare = len(word) > 2 or not word.isalpha() or word in systems()["telling_marks"]
    return rare and row["group"] in _CHANGE_THE_PART


def _known_from(
    text: str, at: int, breaks: dict[int, str], type_names: str
) -> list[tuple[int, SuffixRow, float]]:
    """Each suffix that could start here, the longest first: its end, its row and its cost."""
    found = []
    for end in range(min(at + _LONGEST, len(text)), at, -1):
        inside_a_number = end not in breaks and text[end - 1 : end + 1].isdigit() and text[end] != "2"
        if inside_a_number or not (row := _meaning(text[at:end], type_names, at == 0)):
            continue
        crossed = [place for place in breaks if at < place < end]
        # A slash ends a suffix, and the 2 of 2RS-2 does not make its seals fluoro rubber.
        if any(
            "/" in breaks[place] or ("rubber=" in row["sets"] and text[place:end] in "25")
            for place in crossed
        ):
            continue
        preferred = sum(len(mark) for mark in systems()["preferred_marks"] if text.startswith(mark, at, end))
        found.append((end, row, 1 + 1.5 * len(crossed) - 0.05 * preferred))
    return found


def _best_split(text: str, breaks: dict[int, str], type_names: str) -> tuple[_Piece, ...]:
    """The reading with the fewest unknown characters, then the fewest parts. No group comes twice."""
    known = [_known_from(text, at, breaks, type_names) for at in range(len(text))]
    # Forgetting the groups that cannot come again keeps the search small.
    ahead = [
        frozenset(row["group"] for here in known[at:] for _, row, _ in here) for at in range(len(text) + 1)
    ]

    @cache
    def best(at: int, used: frozenset[str], after_unknown: bool) -> tuple[float, tuple[_Piece, ...]]:
        if at == len(text):
            return 0, ()
        options = []
        for end, row, cost in known[at]:
            telling = _is_telling(text[at:end], row, type_names)
            if row["group"] in used or (after_unknown and not telling):
                continue
            rest_cost, rest = best(end, (used | {row["group"]}) & ahead[end], False)
            # One letter picked out of an unknown word would be a guess, unless it is the angle's.
            if end - at > 1 or end in breaks or rest[0][2] or telling or row["group"] == "angle":
                options.append((cost + rest_cost, ((at, end, row), *rest)))
        if not after_unknown:
            last = min(place for place in breaks if place > at)
            for end in range(last, at, -1):
                if end == last or (known[end] and not text[end - 1 : end + 1].isdigit()):
                    rest_cost, rest = best(end, used & ahead[end], end != last)
                    options.append((_UNKNOWN_COST * (end - at) + rest_cost, ((at, end, None), *rest)))
        return min(options, key=lambda option: option[0], default=(float("inf"), ()))

    return best(0, frozenset(), False)[1]
