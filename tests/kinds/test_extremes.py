"""Any case that the model accepts, of any kind, gives strict JSON or a message: never a traceback."""

import contextlib
import json
import math
import random

import pytest

import wizard
from wizard.basics.fields import Choice, Quantity, YesNo, readers_of
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.model.cases.kinds import ROLLING, readers
from wizard.model.cases.rolling import READERS, DutyStep, GivenBearing
from wizard.model.files.examples import list_examples

OTHER_KINDS = [e for e in list_examples() if wizard.load_case(e.path).kind_name != ROLLING]


def extreme(reader, draw):
    if isinstance(reader, Quantity):
        low, high = max(reader.least, 1e-3), max(reader.most, 1e-3)
        anywhere = math.exp(draw.uniform(math.log(low), math.log(high)))
        return draw.choice([reader.least, reader.most, anywhere, anywhere, anywhere])
    if isinstance(reader, Choice):
        return draw.choice(reader.values)
    return draw.random() < 0.5 if isinstance(reader, YesNo) else None


def some(of, share, draw):
    return {key: extreme(reader, draw) for key, reader in of.items() if draw.random() < share}


def rolling_case(draw):
    case = {key: extreme(READERS[key], draw) for key in ("radial_load", "speed")} | some(READERS, 0.08, draw)
    if draw.random() < 0.15:
        case["duty"] = [
            some(readers_of(DutyStep), 0.7, draw) | {"time_share": draw.choice([0, 1, 5])} for _ in "ab"
        ]
    return case


def assert_sound(result):
    json.dumps(result.model_dump(mode="json"), allow_nan=False)
    for bearing in getattr(result, "candidates", [result]):
        assert all((getattr(bearing, name, 0) or 0) >= 0 for name in ("L10h", "Lnmh", "s0", "friction_Nmm"))


@pytest.mark.parametrize("seed", range(4))
def test_checks_at_the_ends_of_every_range(seed, monkeypatch):
    monkeypatch.setenv("BEARING_WIZARD_ENGINE", "plain")
    draw, answered = random.Random(seed), 0
    for _ in range(75):
        case, designation = rolling_case(draw), draw.choice(builtin_catalogue().designation)
        if draw.random() < 0.3:
            own = some(readers_of(GivenBearing), 0.25, draw) | {"type": draw.choice(READERS["types"].values)}
            case, designation = case | {"bearing": own}, None
        with contextlib.suppress(wizard.InputError):
            assert_sound(wizard.check(wizard.parse_case(case), designation))
            answered += 1
    assert answered > 20


@pytest.mark.parametrize("seed", range(2))
def test_selections_at_the_ends_of_every_range(seed):
    draw, answered = random.Random(seed), 0
    for _ in range(12):
        with contextlib.suppress(wizard.InputError):
            assert_sound(wizard.select(wizard.parse_case(rolling_case(draw) | {"bore": 30}), top=2))
            answered += 1
    assert answered > 2


@pytest.mark.parametrize("example", OTHER_KINDS, ids=lambda example: example.name)
def test_other_kinds_at_the_ends_of_their_ranges(example):
    draw, case = random.Random(example.name), wizard.load_case(example.path)
    answered, of = 0, readers(case.kind_name)
    for _ in range(10):
        with contextlib.suppress(wizard.InputError):
            assert_sound(
                wizard.select(wizard.parse_case(case.answers() | some(of, 1.5 / len(of), draw)), top=1)
            )
            answered += 1
    assert answered
