"""durable-rules, the plain evaluator and the column evaluator must agree."""

import math
import random

import numpy as np
import pytest

import wizard
from tests.kinds.rolling.random_cases import random_case
from wizard.inference.consultation import consult, engine_name, plain_engine
from wizard.inference.loading import rule_base
from wizard.inference.memory import WorkingMemory
from wizard.inference.rules import STAGES, Between

RULES = rule_base()


def random_facts(stage, draw):
    """Facts that meet one rule, and otherwise lie on, just beside or far from the rules' thresholds."""
    facts = {}
    for name in stage.tested:
        fact = RULES.facts[name]
        if name in stage.concluding and draw.random() < 0.9:
            continue
        if fact.kind == "number":
            bounds = [
                b
                for r in stage.rules
                for c in r.when
                if c.fact == name and isinstance(c, Between)
                for b in (c.low, c.high)
            ]
            edge = draw.choice([bound for bound in bounds if math.isfinite(bound)] or [1.0])
            value = draw.choice(
                [edge, edge * (1 + 1e-9), edge * (1 - 1e-9), edge * draw.uniform(0, 3), 1e-5, math.inf]
            )
        else:
            value = draw.choice(fact.values or (True, False))
        if fact.kind == "flag" or draw.random() < 0.95:
            facts[name] = value
    return facts


@pytest.mark.parametrize("name", STAGES)
def test_durable_rules_agrees_with_the_plain_evaluator(name):
    durable = pytest.importorskip("wizard.inference.durable_engine", exc_type=ImportError).durable_engine
    stage, draw = RULES.stages[name], random.Random(name)
    fired = set()
    for _ in range(300):
        facts = random_facts(stage, draw)
        theirs, ours = consult(stage, facts, durable), consult(stage, facts, plain_engine)
        assert (theirs.facts, theirs.trace()) == (ours.facts, ours.trace())
        fired.update(ours.fired)
    assert len(fired) > 0.6 * len(stage.rules)


@pytest.mark.parametrize("name", ["setup", "running", "review"])
def test_columns_agree_with_single_rows(name):
    stage, draw = RULES.stages[name], random.Random(name)
    rows = [random_facts(stage, draw) for _ in range(200)]
    memory = WorkingMemory(RULES, len(rows), {}, traced=False)
    blank = {"number": np.nan, "word": "", "flag": False}
    columns = {n: [row.get(n, blank[RULES.facts[n].kind]) for row in rows] for n in stage.tested}
    memory.update(**columns)
    memory.run(name)
    for number, row in enumerate(rows):
        single = consult(stage, row, plain_engine)
        assert {n: memory.value(n, number) for n in stage.concluding} == {
            n: single.facts.get(n) for n in stage.concluding
        }
        assert {rule for rule, raised in memory.notes if raised[number]} == {
            r for r in single.fired if r.level
        }


@pytest.mark.parametrize("seed", range(8))
def test_a_selection_is_the_same_on_either_engine(seed, monkeypatch):
    case = wizard.parse_case(random_case(seed))
    usual = wizard.select(case).model_dump(exclude={"engine"})
    monkeypatch.setenv("BEARING_WIZARD_ENGINE", "plain")
    assert engine_name() == "plain evaluator"
    assert wizard.select(case).model_dump(exclude={"engine"}) == usual


def test_rules_chain_and_the_trace_shows_the_loser():
    facts = {"surroundings": "dirty", "moisture": "humid", "speed": 100.0}
    result = consult(RULES.stages["case"], facts)
    trace = {firing.rule: firing for firing in result.trace()}
    assert result.facts["exposure"] == "severe"
    assert trace["exposure.humid"].lost_to == "exposure.dirt"
    assert trace["assume.moisture"].lost_to == "case"
    assert trace["assume.load_factor.smooth"].because == ["shock is none"]
