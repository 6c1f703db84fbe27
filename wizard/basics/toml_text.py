"""Parse TOML as people type it, and name the true cause where it cannot be read."""

import json
import re
import tomllib
import unicodedata
from collections.abc import Callable
from typing import Any

from wizard.basics.errors import InputError

MAX_TOML_NESTING = 20
BACKSLASH_IN_PATH = (
    "a backslash between double quotes starts an escape code. Write the path with / in its place, "
    "or between single quotes"
)

# TOML's own strings and comments come first, so that nothing within them is changed.
_PIECES = re.compile(
    r'''"""(?s:.*?)(?:"""|\Z)|\'\'\'(?s:.*?)(?:\'\'\'|\Z)|"(?:[^"\\\n]|\\.)*+"?|'[^'\n]*+'?|#.*'''
    r"|^```\w*(?P<fence>)$"
    r"|＃(?P<comment>.*)"
    r"|[“”„«＂](?P<double>[^“”„«»＂\n]*+”?)[“”»＂]"
    r"|[‘’‚](?P<single>[^‘’‚\n]*+)[‘’]"
    r"|^[ \t]*+(?P<key>[^\W\d][\w ()\[\]/°%\t-]{0,80}+)(?=[=＝])"
    r"|(?P<wide>[\u00a0\u202f\u3000\uff01-\uff5e−\u200b\ufeff])",
    re.MULTILINE,
)
_PLAIN = {"−": "-", "\u200b": "", "\ufeff": ""}

# What a line that cannot be parsed looks like, and its cause. The first that matches is given.
_CAUSES = (
    (r"^\{\\rtf", "this is rich text. Save the file as plain text"),
    (r"^\{", "this looks like JSON. Write each answer on a line of its own, as key = value"),
    (r"^(//|;|%|--)", "a comment starts with #"),
    (r"^[\w -]+:[^=]*$", "write = between the key and its value, in place of the colon"),
    (r"^[^=]+=\s*(#.*)?$", 'the key has no value. Give one, or write "?" if it is not known'),
    (r'=\s*"[^"]*\\', BACKSLASH_IN_PATH),
    (
        r"""=\s*("[^"]*[\d¼-¾⅐-⅞] ?""|\d[\d ./-]*["”″])""",
        'the inch mark (") is taken for a quote. Write the unit as in, like "1 1/4 in"',
    ),
    (
        r"""=\s*("[^"#]*|'[^'#]*)?[“”„‘’]""",
        'a curly quote does not pair with a straight one. Use " at both ends',
    ),
    (r"""=\s*("[^"]*|'[^']*)$""", "the closing quote is missing"),
    (r"""^[^=]+=\s*("[^"]*"|[\d.]+)\s*[,;]\s*(#.*)?$""", "remove the comma or semicolon after the value"),
    (r'^[^=]+=\s*"[\d.,]+"\s*[^\s#,]', 'put the unit within the quotes, like "2.5 kN"'),
    (r'^[^=]+=\s*"[^"]*"\s*,\s*"', 'put a list in square brackets, like ["a", "b"]'),
    (r'^[^=]+=\s*"[^"#]*"[^"#=]*"', "the text holds a double quote. Put the whole between single quotes"),
    (r"^[^=]+=\s*\[\s*[A-Za-z]", 'put each item of the list in quotes, like ["a", "b"]'),
    (r"^[^=\[\]\"']+$", "expected key = value. A comment starts with #"),
)


def parse_toml(text: str, name: str, parse_float: Callable[[str], float] = float) -> dict[str, Any]:
    """The data of a user's TOML text. Raises InputError, naming the file, line and cause."""
    too_deep = InputError(f"{name}: nested deeper than the limit of {MAX_TOML_NESTING} levels.")
    try:
        try:
            data = _loads(text, parse_float)
        except ValueError:
            text = _PIECES.sub(_as_toml, text)
            data = _loads(text, parse_float)
    except RecursionError:
        raise too_deep from None
    except ValueError as error:
        raise InputError(f"{name}: {_explain(text, error)}") from None
    if _depth(data) > MAX_TOML_NESTING:
        raise too_deep
    return data


def _loads(text: str, parse_float: Callable[[str], float]) -> dict[str, Any]:
    # The parser takes quadratic time over a very long dotted key.
    if re.search(rf"""(?m)^[\[ \t]*+(?:[\w"' -]++\.){{{MAX_TOML_NESTING}}}""", text):
        raise RecursionError
    # Python refuses to print an integer of thousands of digits, which a message would have to.
    if long := re.search(r"0[xob][0-9A-Fa-f_]{100}", text):
        raise InputError(f"line {text.count(chr(10), 0, long.start()) + 1}: the number is too long.")
    return tomllib.loads(text, parse_float=parse_float)


def _as_toml(piece: re.Match[str]) -> str:
    """TOML's own form of what a word processor, a web page or a Japanese keyboard makes of it."""
    if piece.lastgroup is None:
        return piece[0]
    text = piece[piece.lastgroup]
    if piece.lastgroup in ("comment", "fence"):
        return f"#{text}"
    if piece.lastgroup == "wide":
        return _PLAIN.get(text, unicodedata.normalize("NFKC", text))
    if piece.lastgroup == "key":
        text = text.strip()
        if re.fullmatch(r"[\w-]+", text, re.ASCII):
            return piece[0]
    return json.dumps(text, ensure_ascii=False)


def _depth(data: object) -> int:
    level, depth = [data], 0
    while level := [
        child
        for node in level
        if isinstance(node, dict | list)
        for child in (node.values() if isinstance(node, dict) else node)
    ]:
        depth += 1
    return depth


def _explain(text: str, error: ValueError) -> str:
    if isinstance(error, InputError):
        return str(error)
    message = str(error)
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", message)
    if not place:
        return f"not valid TOML: {message[:100]}."
    lines = text.rstrip().split("\n")
    number = min(int(place[1] or len(lines)), len(lines))
    return (
        f"line {number}: not valid TOML: {_cause(lines[number - 1][:200].strip(), message[: place.start()])}."
    )


def _cause(line: str, parsers_own: str) -> str:
    if line.startswith("[") and re.search("twice|overwrite", parsers_own):
        return "this table is given twice. Head each of several, such as steps, in [[double brackets]]"
    if "overwrite" in parsers_own:
        return "this key is given twice"
    if cause := next((cause for pattern, cause in _CAUSES if re.search(pattern, line)), None):
        return cause
    key, _, value = (part.strip() for part in line.partition("="))
    if value and value[0] not in "\"'[{" and line.replace("\t", " ").isprintable():
        quote = "'" if "\\" in value else '"'
        return f"put the value in quotes: {key} = {quote}{value.partition('#')[0].strip()}{quote}"
    return parsers_own
