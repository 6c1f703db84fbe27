"""Every combination of inputs gets exactly one shaft fit and one housing fit, and a sensible one.

A fit's rules read only some of the inputs, so each fit is swept over all of its own. The sizes and
loads lie on and just past every bound that a rule names.
"""

from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest

from wizard.basics.resources import knowledge_toml
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.inference.loading import rule_base
from wizard.inference.memory import WorkingMemory
from wizard.inference.rules import Between
from wizard.kinds.rolling.chart import chart
from wizard.kinds.rolling.rating.bearing_facts import bearing_facts
from wizard.mechanics.seats import iso286
from wizard.model.bearing import TYPES

KIND_FACTS = ("type", "design", "tapered_bore", "thrust", "rolling_element", "slides_inside")
ROTATION = {
    "rotating": ["inner_ring", "outer_ring"],
    "load_direction": ["fixed", "rotating", "indeterminate"],
}
TURNING_SHAFT = ROTATION | {"rotating": ["inner_ring"]}
SHOCK = {"shock": ["none", "light", "heavy"]}
BY_ROW = {
    "position": ["locating", "non_locating", "either"],
    "precision": ["normal", "high"],
    "radial_load": [0.0, 1000.0],
}


def kinds():
    facts = bearing_facts(builtin_catalogue())
    found = sorted(
        set(zip(*(getattr(facts[name], "column", facts[name]).tolist() for name in KIND_FACTS), strict=True))
    )
    assert {kind[:2] for kind in found} == set(chart())
    assert {kind[0] for kind in found} == set(TYPES)
    return dict(zip(KIND_FACTS, map(np.array, zip(*found, strict=True)), strict=True))


def rules_behind(*facts):
    """The rule base, with the setup stage cut down to the rules that these facts depend on."""
    base = rule_base()
    stage, needed, waiting = base.stages["setup"], set(), list(facts)
    while waiting:
        if (fact := waiting.pop()) in stage.concluding and fact not in needed:
            needed.add(fact)
            waiting += [condition.fact for rule in stage.concluding[fact] for condition in rule.when]
    cut = replace(
        stage,
        rules=tuple(rule for rule in stage.rules if needed & rule.then.keys()),
        rounds=tuple(tuple(name for name in names if name in needed) for names in stage.rounds),
        concluding={name: stage.concluding[name] for name in needed},
    )
    return replace(base, stages={"setup": cut})


def either_side(rules, fact):
    """One value in each stretch between the bounds that the rules put on a fact."""
    tests = [c for rule in rules for c in rule.when if isinstance(c, Between) and c.fact == fact]
    bounds = {bound for test in tests for bound in (test.low, test.high) if np.isfinite(bound)}
    values = [bound * step for bound in sorted(bounds) for step in (0.999, 1, 1.001)]
    return list({tuple(test.holds(value) for test in tests): value for value in values}.values())


def sweep(base, outer, inner):
    """A memory, with the setup rules run, for each combination of `outer`; `inner` varies by row."""
    of_kind = kinds()
    shape = [len(of_kind["type"]), *map(len, inner.values())]
    kind, *others = np.indices(shape).reshape(len(shape), -1)
    columns = {name: values[kind] for name, values in of_kind.items()}
    columns |= {name: np.array(inner[name])[index] for name, index in zip(inner, others, strict=True)}
    for values in product(*outer.values()):
        memory = WorkingMemory(base, len(kind), dict(zip(outer, values, strict=True)), traced=False)
        memory.update(**columns)
        memory.run("setup")
        yield memory


def assert_one_winner(memory, fact):
    """Something is concluded, and no two rules of one priority that both hold disagree."""
    assert (memory[fact] != "").all()
    for name, rules in memory.rules.stages["setup"].concluding.items():
        holding = [(rule, mask) for rule in rules if (mask := memory._matches(rule)) is not False]
        for (first, one), (second, other) in combinations(holding, 2):
            if first.priority == second.priority and first.then[name] != second.then[name]:
                assert not np.any(one & other), (first.id, second.id)


def among(memory, fact, *values):
    return np.isin(memory[fact], values)


def test_one_shaft_fit():
    base = rules_behind("shaft_fit")
    rules = base.stages["setup"].rules
    shaft_rules = [rule for rule in rules if "housing_fit" not in rule.then]
    inner = {name: either_side(shaft_rules, name) for name in ("d", "load_ratio")} | {"D": [100.0]}
    inner["medium"] = ["none", "corrosive"]
    fixed = {"housing": ["solid"], "speed": [1000.0]}
    for memory in sweep(base, TURNING_SHAFT | SHOCK | fixed, inner | BY_ROW):
        assert_one_winner(memory, "shaft_fit")
        lower = iso286.limits_of_each(memory["shaft_fit"], memory["d"]).lower
        assert not np.isnan(lower).any()
        loose = among(memory, "shaft_fit", "f6", "g6", "h6")
        radial_ring = (memory["shaft_contact"] == "ring") & ~memory["thrust"]
        stationary = memory["inner_ring_load"] == "stationary"
        assert (loose == stationary)[radial_ring].all()
        assert among(memory, "shaft_fit", "f6", "g6")[
            radial_ring & stationary & (memory["must_slide"] == "yes")
        ].all()


def test_one_housing_fit():
    base = rules_behind("housing_fit")
    rules = base.stages["setup"].rules
    inner = {name: either_side(rules, name) for name in ("D", "load_ratio", "design_temperature")}
    inner |= {"quiet_running": ["unimportant", "normal", "high"], "heat_through_shaft": [False, True]}
    housings = {"housing": ["solid", "split", "thin_walled", "light_alloy"]}
    for memory in sweep(base, TURNING_SHAFT | housings | SHOCK, inner | BY_ROW):
        assert_one_winner(memory, "housing_fit")
        fits = memory["housing_fit"]
        radial_ring = (memory["housing_contact"] == "ring") & ~memory["thrust"] & (fits != "clearance")
        upper = iso286.limits_of_each(fits[radial_ring], memory["D"][radial_ring]).upper
        assert not np.isnan(upper).any()
        tight = among(memory, "housing_fit", "M5", "M7", "N7", "P7")
        travelling = memory["outer_ring_load"] == "rotating"
        if memory.value("housing", 0) == "split":
            assert not tight[radial_ring].any()
        else:
            assert tight[radial_ring & travelling].all()
        sliding = radial_ring & ~travelling & (memory["must_slide"] == "yes")
        assert among(memory, "housing_fit", "F7", "G7", "H6", "H7", "H8", "J7", "JS5", "JS7")[sliding].all()


def test_the_sweeps_cover_a_turning_outer_ring():
    """The fits read the rotation only through the ring loads, which take the same three pairs of values."""
    base = rules_behind("shaft_fit", "housing_fit")
    readers = [rule for rule in base.stages["setup"].rules if any(c.fact in ROTATION for c in rule.when)]
    assert all(rule.then.keys() == {"inner_ring_load", "outer_ring_load"} for rule in readers)
    pairs = {
        ring: {
            tuple(rule.then.values())
            for direction in ROTATION["load_direction"]
            for rule in readers
            if rule.holds({"rotating": ring, "load_direction": direction})
        }
        for ring in ROTATION["rotating"]
    }
    assert pairs["inner_ring"] == pairs["outer_ring"]


@pytest.mark.parametrize(
    "fact",
    [
        "ring_steel",
        "insulation",
        "stabilisation",
        "cage",
        "mounting_method",
        "mounting_care",
        "axial_location",
        "dismounting",
        "storage",
    ],
)
def test_every_word_that_a_rule_can_conclude_has_its_text(fact):
    assert set(rule_base().facts[fact].values) == knowledge_toml("seats/wording.toml")[fact].keys()
