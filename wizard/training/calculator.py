"""The learner's pocket calculator, which reads sums as the lessons print them."""

import math
import re

from wizard.basics.errors import InputError
from wizard.basics.numerals import figure
from wizard.training.expressions import evaluate, number
from wizard.training.functions import ARITHMETIC

_SIGNS = str.maketrans(
    {"×": "*", "·": "*", "÷": "/", "−": "-", "π": "pi", "²": "^2", "³": "^3", "⁴": "^4", "√": "sqrt"}
)
_AN_OPERATION = re.compile(r"[\d)s] *[-+*/^x×·÷−] *[\d(.a-z√π]|[\d)][²³⁴]|^\w*\(|^√")


def is_a_sum(reply: str) -> bool:
    """Whether a reply that could not be read as a quantity is for the calculator."""
    has_a_unit = re.search(r"\d *[A-Za-wyz]{2}", reply)
    return reply.startswith("=") or bool(_AN_OPERATION.search(reply) and not has_a_unit)


class Calculator:
    def __init__(self) -> None:
        self._names = {"pi": math.pi}

    def work_out(self, sum_text: str) -> str:
        """The result of a sum, in which `ans` stands for the last result, unrounded."""
        text = sum_text.lstrip("= ").translate(_SIGNS)
        if re.search(r"\d,\d", text) and not re.search(r"min|max", text):
            raise InputError("in a sum, write decimals with a point, and leave out thousands commas.")
        text = re.sub(r"(?<=\d) (?=\d{3}\b)", "", text)
        text = re.sub(r"(?<=[\d) ])x(?=[\d( ])", "*", text)
        self._names["ans"] = value = number(evaluate(text, self._names, ARITHMETIC))
        return figure(value, 5)
