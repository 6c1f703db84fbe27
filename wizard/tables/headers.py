"""Work out which field, and which unit, a header names. A header may be a stack of several cells."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations, product
from typing import NamedTuple

from wizard.basics.numerals import normalise
from wizard.tables.schema import Field, Schema, wordings
from wizard.tables.units import bare, is_unit, scale_of

_LONGEST = 120  # characters; a longer cell is a note
_JAPANESE = "\u3040-\u30ff\u4e00-\u9fff"
_NEW_SCRIPT = rf"(?<=[{_JAPANESE}])(?=[A-Za-z])|(?<=[A-Za-z0-9])(?=[{_JAPANESE}])"
_CUT = re.compile(rf"[ _,/:(\[{{]+(?:in (?=\S))?|(?=[%°])|(?<=[a-z])(?=[A-Z])|{_NEW_SCRIPT}")
_BRACKETED = re.compile(r"[(\[{<]([^()\[\]{}<>]+)[)\]}>]")
_FOOTNOTE = re.compile(r"(?<!C90) ?\(\^?[1-9]\)|^([^(]*?) ?\^?[1-9]\)|(?<=[)\]]) ?[1-9]\)$|[*†※]+$")
_RAISED = re.compile(r"(?<=[^\W\d]{4})[¹²³⁴](?!⁾)")  # a footnote's mark too, unlike that of mm²
_BRACKETS = str.maketrans("【〔〈】〕〉", "[[[]]]")


class HeaderCell(NamedTuple):
    """One part of a column's header, which may be a stack of several."""

    text: str
    implied: bool = False  # it stands further left, and may have been merged across before saving as CSV


class Name(NamedTuple):
    """How a text names a field. The likeliest sorts first."""

    vague: bool
    other_case: bool
    rank: int
    key: str
    is_symbol: bool = False
    needs_unit: bool = False


class Match(NamedTuple):
    name: Name
    unit: str = ""
    fits: bool = True  # the unit is one of the field's
    used: tuple[int, ...] = ()  # the parts that gave the name or the unit, less a row of units
    unit_from: str = ""  # "above" or "below", where it is not beside the name


def squeezed(text: str) -> str:
    return re.sub(r"[\W_Øø]", "", normalise(text))


def words_of(text: str) -> list[str]:
    text = text.replace("'", "")
    return re.findall(r"[^\W_Øø]+", re.sub(rf"(?<=[a-z]{{2}})(?=[A-Z][a-z])|{_NEW_SCRIPT}", " ", text))


def _meaning(words: list[str]) -> frozenset[str]:
    """The words in one spelling and in any order, less those that add nothing."""
    same, fillers = wordings()["same"], wordings()["fillers"]
    return frozenset(same.get(word.casefold(), word.casefold()) for word in words).difference(fillers)


def says_nothing(text: str) -> bool:
    return not _meaning(words_of(normalise(text))) and not is_unit(text)


class _Index(NamedTuple):
    spelt: dict[str, list[tuple[Name, str]]]  # a header in lower case -> its names, and any case that matters
    worded: dict[frozenset[str], list[Name]]
    vocabulary: dict[str, frozenset[str]]  # field -> the words of its names


@cache
def _index(schema: Schema) -> _Index:
    index = _Index({}, {}, {})
    for field in schema.fields:
        # A key with a full stop is read only as it is written.
        keys = () if "." in field.key else (field.key,)
        listed = (*field.symbols, *field.names, *field.vague, *field.with_unit, *keys)
        for rank, text in enumerate(dict.fromkeys(listed)):
            is_symbol = text in field.symbols
            name = Name(text in field.vague, False, rank, field.key, is_symbol, text in field.with_unit)
            spelling = squeezed(text)
            index.spelt.setdefault(spelling.casefold(), []).append((name, spelling if is_symbol else ""))
            if not is_symbol:
                index.worded.setdefault(_meaning(words_of(text)), []).append(name)
        index.vocabulary[field.key] = _meaning(words_of(" ".join((*field.names, field.key))))
    return index


def _spelt(text: str, schema: Schema) -> list[Name]:
    text = squeezed(text)
    found = _index(schema).spelt.get(text.casefold(), [])
    return [name._replace(other_case=case not in ("", text)) for name, case in found]


def _one_name(text: str, schema: Schema) -> list[Name]:
    words = words_of(text)
    return _spelt(text, schema) or (_index(schema).worded.get(_meaning(words), []) if words[1:] else [])


@lru_cache(maxsize=8192)
def names_in(text: str, schema: Schema) -> list[Name]:
    """The fields that a text names: 'Bore', 'd', 'Diameter d' or 'Bohrung / Bore'."""
    if "." in text:
        key = re.sub("[ -]+", "_", text.strip().lower())
        if found := [Name(False, False, 0, f.key) for f in schema.fields if key in (f.key, f.prefixed)]:
            return found
    if found := _one_name(text, schema):
        return found
    words, vocabulary = words_of(text), _index(schema).vocabulary
    for at in range(1, len(words) if len(words) < 14 else 0):
        left, right = " ".join(words[:at]), " ".join(words[at:])
        around = (words[at], " ".join([left, *words[at + 1 :]]))  # 'Minimum L10 life'
        for one, other in ((left, right), (right, left), around):
            others = {name.key for name in _one_name(other, schema)}
            found += [
                name._replace(other_case=name.other_case and name.key not in others)
                for name in _one_name(one, schema)
                if name.key in others
                or (name.is_symbol and _meaning(words_of(other)) <= vocabulary[name.key])
            ]
    # Of 'Load' and 'Fr' together, the surer counts.
    return list({name.key: name for name in sorted(found, reverse=True)}.values())


@lru_cache(maxsize=8192)
def splits(text: str) -> list[tuple[str, str]]:
    """Each way to part a header into a name and a unit. An unknown unit in brackets comes last."""
    text = _FOOTNOTE.sub(r"\1", normalise(_RAISED.sub("", text)).translate(_BRACKETS))
    brackets = [
        (f"{text[: b.start()]} {text[b.end() :]}".strip(), bare(b[1])) for b in _BRACKETED.finditer(text)
    ]
    ends = [(text[: cut.start()], bare(text[cut.end() :])) for cut in _CUT.finditer(text)]
    ends += [(text[: cut.start()], text[cut.start() :]) for cut in re.finditer("/", text)]  # n/min
    share = [(text[1:], "%")] if text.startswith("%") else []
    known = [split for split in (("", bare(text)), *brackets, *ends, *share) if is_unit(split[1])]
    # A sign such as % would be lost if the whole were taken for a name.
    whole = [(text, "")] if all(squeezed(unit) for _, unit in known) else []
    strange = [(name, "" if unit == "-" else unit) for name, unit in brackets[-1:] if not is_unit(unit)]
    return list(dict.fromkeys([*known[:3], *whole, *strange]))


def fits(unit: str, field: Field) -> bool:
    if field.stamps and not is_unit(unit):  # 'Time (UTC)': only a clock's proportions count
        return True
    if field.dimension is not None and field.has_units:
        return scale_of(unit, field.dimension) is not None
    return field.loose or not is_unit(unit)  # 'Designation (SKF)'


def unit_in(text: str, field: Field) -> str:
    """The field's unit that a header holds, or ""."""
    return next(
        (unit for _, unit in splits(text) if is_unit(unit) and field.has_units and fits(unit, field)), ""
    )


def is_unlike(text: str, field: Field) -> bool:
    return bool(field.unlike and re.search(field.unlike, normalise(text).replace("_", " "), re.IGNORECASE))


@lru_cache(maxsize=8192)
def matches(parts: tuple[HeaderCell, ...], schema: Schema) -> list[Match]:
    """The fields that a header may name, the likeliest first, even where its unit does not fit."""
    if not parts or len(parts[-1].text) > _LONGEST:
        return []
    last, above = bare(parts[-1].text), parts[:-1]
    is_below = any(not part.implied for part in above)
    named_above = matches(above, schema)
    # Of 'Bore' once merged over mm and in, the second column has only its unit. A letter there is a symbol.
    if is_unit(last) and (is_below or len(last) > 1 or last == "N"):
        fitting = [m for m in named_above if (f := schema.by_key[m.name.key]).has_units and fits(last, f)]
        if fitting:
            return [_with_unit_below(match, last, schema) for match in fitting]
    found = _by_name(parts, schema)
    if is_below and is_unit(last):  # 'rpm' under 'Motor' is a unit, and no name
        found = [m for m in found if m.name.is_symbol or len(m.used) > 1 if last == parts[-1].text]
    if found or not is_below:
        return found
    return [each for match in named_above if (each := _under_unknown_words(match, last, schema))]


def _under_unknown_words(match: Match, words: str, schema: Schema) -> Match | None:
    """A match above words that may be a strange unit or, in a maker's table, a variant's name."""
    field = schema.by_key[match.name.key]
    if is_unlike(words, field) or (match.name.vague and field.has_units):
        return None
    if not field.has_units or ((field.stamps or (schema.makers and match.unit)) and not is_unit(words)):
        return match
    return match._replace(unit=words, fits=False)


def _with_unit_below(match: Match, unit: str, schema: Schema) -> Match:
    dimension = schema.by_key[match.name.key].dimension
    assert dimension is not None
    if match.unit and not match.unit_from and scale_of(match.unit, dimension) != scale_of(unit, dimension):
        return match._replace(unit=f"{match.unit} over {unit}", fits=False)
    return match._replace(unit=unit, fits=True, unit_from="below")


def _by_name(parts: tuple[HeaderCell, ...], schema: Schema) -> list[Match]:
    """The matches of the lowest part, with as many of those above it as still make a name."""
    last = len(parts) - 1
    whole = " ".join(part.text for part in parts if not part.implied)
    for count in range(last, -1, -1):
        for upper in combinations(range(last - 1, -1, -1), count):
            found = [
                match
                for match in _joined(parts, (*reversed(upper), last), schema)
                if (match.name.is_symbol and not match.name.other_case)
                or not is_unlike(whole, schema.by_key[match.name.key])
            ]
            if found:
                best = [match for match in found if match.fits] or found
                return sorted({match.name.key: match for match in reversed(best)}.values())
    return []


def _joined(parts: tuple[HeaderCell, ...], used: tuple[int, ...], schema: Schema) -> Iterator[Match]:
    for chosen in product(*(splits(parts[at].text) for at in used)):
        if not all(name for name, _ in chosen):
            continue
        text = " ".join(name for name, _ in chosen)
        for name in names_in(text, schema):
            field = schema.by_key[name.key]
            if unit := chosen[-1][1]:
                is_remark = fits(unit, field) and not is_unit(unit)
                yield Match(name, unit if field.has_units and not is_remark else "", fits(unit, field), used)
            elif not name.is_symbol and field.has_units and is_unit(text) and fits(text, field):
                yield Match(name, text, True, used)  # 'RPM', 'Hours'
            else:
                yield _with_unit_above(Match(name, used=used), parts, [unit for _, unit in chosen], field)
        if len(used) == 1 and " " in text:  # 'Price EUR'
            priced = names_in(text.rpartition(" ")[0], schema)
            yield from (Match(name, used=used) for name in priced if schema.by_key[name.key].loose)


def _with_unit_above(
    match: Match, parts: tuple[HeaderCell, ...], split_off: list[str], field: Field
) -> Match:
    if not field.has_units:
        return match
    for at in range(len(parts) - 2, -1, -1):
        if unit := unit_in(parts[at].text, field):
            return match._replace(unit=unit, used=tuple(sorted({at, *match.used})), unit_from="above")
    # Under 'Dimensions (mm)', C is a width and no rating.
    headings = [part.text for part in parts[:-1] if match.name.is_symbol and not part.implied]
    others = [unit for text in headings for _, unit in splits(text) if len(unit) > 1 and is_unit(unit)]
    wrong = next(filter(None, [*split_off, *others]), "")
    return match._replace(unit=wrong, fits=not wrong, unit_from="above" if wrong else "")
