"""Seeded sweeps: more load never lengthens a named bearing's life, whichever life is counted."""

import random
from itertools import pairwise

import numpy as np
import pytest

import wizard
from tests.kinds.rolling.random_cases import random_case
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.kinds.rolling.check import assess_named
from wizard.kinds.rolling.named.part import named_part
from wizard.model.bearing import is_thrust

LOADS = ("radial_load", "axial_load")
# Seeds at which a lubricant chosen for the load once gave a heavier load the longer life.
KNOWN_HARD = (50, 92, 105, 153, 265, 268)


def lives(answers, designation):
    case = wizard.parse_case(answers)
    endurance = assess_named(case, named_part(case, designation, None)).endurance
    return np.concatenate([endurance.L10h, endurance.Lnmh, endurance.life])


@pytest.mark.parametrize("seed", [*(s for s in range(30) if random_case(s)["speed"] >= 10), *KNOWN_HARD])
def test_more_load_never_lengthens_life(seed):
    answers, draw, catalogue = random_case(seed), random.Random(seed), builtin_catalogue()
    fitting = (catalogue.d == answers["bore"]) & (catalogue.limiting_speed > answers["speed"])
    fitting &= np.array([is_thrust(name) == (not answers["radial_load"]) for name in catalogue.type])
    rows = np.flatnonzero(fitting if fitting.any() else catalogue.d == answers["bore"])
    designation = catalogue.designation[draw.choice(list(rows))] + draw.choice(["", "", "/C3", "/C4"])
    raised = draw.choice([LOADS[:1], LOADS[1:], LOADS])
    found = [
        lives(answers | {key: 1.15**step * answers[key] for key in raised}, designation)
        for step in range(-4, 12)
    ]
    assert all((heavier <= lighter * (1 + 1e-9)).all() for lighter, heavier in pairwise(found))


@pytest.mark.parametrize("designation", ["6208/C3", "6208/C4", "NJ 208", "22208", "7208 B", "1208"])
def test_nor_does_it_in_small_steps_across_e_and_a_change_of_fit(designation):
    answers = {"axial_load": 700, "speed": 1450}
    found = [lives(answers | {"radial_load": load}, designation) for load in np.geomspace(550, 5000, 60)]
    assert all((heavier <= lighter * (1 + 1e-9)).all() for lighter, heavier in pairwise(found))
    assert (found[-1] < found[0]).all()
