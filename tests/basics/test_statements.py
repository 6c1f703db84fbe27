import copy
import pickle

import pytest

from wizard.basics.display import INCH
from wizard.basics.statements import capitalised, joined, quantity, say

FORCE = quantity(4448.22, "N")


@pytest.mark.parametrize(
    "made",
    [
        say("Up to {} cold", FORCE),
        say("Up to {force} cold", force=FORCE),
        say("{} cold", say("Up to {}", FORCE)),
        "Up to " + FORCE + " cold",
        joined(" ", ["Up to", "", FORCE, "cold"]),
        capitalised(say("{} {} cold", "up to", FORCE)),
        pickle.loads(pickle.dumps(say("Up to {} cold", FORCE))),
        copy.deepcopy(say("Up to {} cold", FORCE)),
    ],
)
def test_a_statement_is_its_metric_text_and_keeps_its_quantities(made):
    assert made == "Up to 4.45 kN cold"
    assert INCH.text(made) == "Up to 1000 lbf cold"


def test_a_piece_is_never_read_as_a_template():
    assert INCH.text(say("{}: {}", "{0 °C} {} 10 N", FORCE)) == "{0 °C} {} 10 N: 1000 lbf"


@pytest.mark.parametrize(
    ("template", "pieces"), [("{} and {}", [FORCE]), ("{}", [FORCE, FORCE]), ("{force}", []), ("{40°C}", [])]
)
def test_a_template_that_does_not_match_its_pieces_raises(template, pieces):
    with pytest.raises(ValueError, match="piece"):
        say(template, *pieces)
