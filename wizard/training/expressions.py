"""The small expression language of lesson files. Instructors write them, so nothing here runs Python."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.numerals import figure

MAX_LENGTH = 400
MAX_NODES = 200
MAX_TEXT = 10_000
SHOWN_DIGITS = 4

Names = Mapping[str, Any]

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_ALLOWED = (
    *_OPERATORS,
    *(ast.Constant, ast.Name, ast.Load, ast.BinOp, ast.UnaryOp, ast.Not, ast.BoolOp, ast.And, ast.Or),
    *(ast.Compare, ast.IfExp, ast.Attribute, ast.Subscript, ast.List, ast.Call, ast.keyword),
)
_FIELD = re.compile(r"\{([^{}]+?)(?::([1-9]))?\}")


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise InputError(f"{quoted(text)} is longer than the limit of {MAX_LENGTH} characters.")
    try:
        tree = ast.parse(text.strip().replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(f"{quoted(text)} is not an expression. Write it like (C / P)^3.") from None
    nodes = [node for node in ast.walk(tree) if not isinstance(node, ast.Load)]
    if len(nodes) > MAX_NODES:
        raise InputError(f"{quoted(text)} has more than {MAX_NODES} parts. Split it up under [let].")
    if not all(map(_is_allowed, nodes)):
        raise InputError(
            f"{quoted(text)}: only arithmetic, comparisons and the listed functions are allowed."
        )
    return tree


def _is_allowed(node: ast.AST) -> bool:
    match node:
        case ast.Call():
            return isinstance(node.func, ast.Name) and all(word.arg for word in node.keywords)
        case ast.Constant():
            return isinstance(node.value, int | float | str)
    return isinstance(node, _ALLOWED)


def evaluate(text: str, names: Names, functions: Names) -> Any:
    tree = parse(text)
    try:
        return _Evaluation(names, functions).of(tree)
    except InputError as error:
        raise InputError(f"{quoted(text)}: {error}") from None
    except (ArithmeticError, ValueError, TypeError, LookupError, AttributeError) as error:
        raise InputError(f"{quoted(text)} cannot be worked out: {error}.") from None


def number(value: Any) -> float:
    if not isinstance(value, int | float):
        raise InputError(f"expected a number, not {quoted(value)}.")
    if not math.isfinite(value):
        raise InputError("the result is not a finite number.")
    return float(value)


class _Evaluation:
    def __init__(self, names: Names, functions: Names) -> None:
        self.names, self.functions = names, functions

    def of(self, node: ast.expr) -> Any:
        match node:
            case ast.Constant():
                return node.value
            case ast.Name():
                return _look_up(self.names, node.id, "name")
            case ast.UnaryOp(op=ast.Not()):
                return not self.of(node.operand)
            case ast.UnaryOp():
                return _OPERATORS[type(node.op)](number(self.of(node.operand)))
            case ast.BinOp():
                # Floats only: neither a huge integer nor a repeated text can be built.
                left, right = number(self.of(node.left)), number(self.of(node.right))
                return number(_OPERATORS[type(node.op)](left, right))
            case ast.BoolOp():
                return (all if isinstance(node.op, ast.And) else any)(map(self.of, node.values))
            case ast.Compare():
                sides = [_single(self.of(side)) for side in (node.left, *node.comparators)]
                return all(_OPERATORS[type(op)](*sides[at : at + 2]) for at, op in enumerate(node.ops))
            case ast.IfExp():
                return self.of(node.body if self.of(node.test) else node.orelse)
            case ast.List():
                return [_single(self.of(item)) for item in node.elts]
            case ast.Attribute():
                return _field(self.of(node.value), node.attr)
            case ast.Subscript():
                whole, key = self.of(node.value), self.of(node.slice)
                return _field(whole, key) if isinstance(key, str) else whole[int(key)]
        assert isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
        function = _look_up(self.functions, node.func.id, "function")
        return function(*map(self.of, node.args), **{str(k.arg): self.of(k.value) for k in node.keywords})


def _single(value: Any) -> Any:
    """Refuse a list here: lists of lists could double in size with each line of a lesson."""
    if isinstance(value, list):
        raise InputError("a list cannot be compared, or put in another list.")
    return value


def _look_up(known: Names, name: str, what: str) -> Any:
    if name not in known:
        raise InputError(f"no {what} {quoted(name)}.{did_you_mean(name, known)}")
    return known[name]


def _field(record: Any, name: str) -> Any:
    if not isinstance(record, BaseModel | Mapping):
        raise InputError(f"{quoted(record)} has no field {quoted(name)}.")
    return _look_up(vars(record) if isinstance(record, BaseModel) else record, name, "field")


def expressions_in(template: str) -> list[str]:
    return [match[1] for match in _FIELD.finditer(template)]


def fill(template: str, value_of: Callable[[str], Any]) -> str:
    """Text with each {expression} replaced. {expression:3} gives three significant figures."""
    room = MAX_TEXT

    def shown(match: re.Match[str]) -> str:
        nonlocal room
        value = value_of(match[1])
        text = value if isinstance(value, str) else figure(number(value), int(match[2] or SHOWN_DIGITS))
        room -= len(text)
        if room < 0:
            raise InputError(f"the text grows past the limit of {MAX_TEXT} characters.")
        return text

    return _FIELD.sub(shown, template)


def value_or_text(template: str, value_of: Callable[[str], Any]) -> Any:
    """The filled text or, where it is one lone {expression}, that value unrounded."""
    match = _FIELD.fullmatch(template)
    return value_of(match[1]) if match and not match[2] else fill(template, value_of)
