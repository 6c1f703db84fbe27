"""The scenarios of tests/scenarios/."""

from functools import cache

import pytest

import wizard
from tests.scenarios.running import APPLICATIONS, SEATS, SPECIFICATIONS, result_of
from wizard.inference.loading import rule_base


@cache
def selected(name):
    return wizard.select(wizard.parse_case(APPLICATIONS[name]["case"]))


def fired(result):
    bearings = getattr(result, "candidates", [result])
    return {firing.rule for firing in (*result.case_trace, *(f for b in bearings for f in b.trace))}


@pytest.mark.parametrize("name", APPLICATIONS)
def test_first_choice_and_refusals(name):
    scenario, result = APPLICATIONS[name], selected(name)
    first = result.candidates[0]
    assert first.type in scenario["first"]
    assert set(scenario["refused"]) <= {verdict.type for verdict in result.rejected_types}
    for field, wanted in scenario.get("expect", {}).items():
        assert getattr(first, field) in (wanted if isinstance(wanted, list) else [wanted])
    assert all(verdict.reason and verdict.rule and verdict.source for verdict in result.rejected_types)
    assert all(candidate.passed for candidate in result.candidates)
    assert not {c.type for c in result.candidates} & {verdict.type for verdict in result.rejected_types}


@pytest.mark.parametrize("name", SPECIFICATIONS)
def test_specification(name):
    scenario, result = SPECIFICATIONS[name], result_of(name)
    values = {line.key: line.value for line in result.specification}
    expected = scenario.get("expect", {})
    assert {key: values.get(key) for key in expected} == expected
    assert set(scenario.get("notes", [])) <= fired(result)
    assert not set(scenario.get("not_notes", [])) & fired(result)
    assert result.passed == scenario["passes"]
    assert {check.name for check in result.checks if not check.passed} == set(scenario.get("fails_on", []))


def test_every_rule_fires_in_some_scenario():
    """The machines' lives, unused answers and other kinds of case have tests of their own."""
    results = [*map(selected, APPLICATIONS), *map(result_of, SPECIFICATIONS | SEATS)]
    rules = {
        rule.id for rule in rule_base().rules.values() if not rule.id.startswith(("machine.life.", "unused."))
    }
    assert rules - set().union(*map(fired, results)) == set()


def test_a_lone_single_row_bearing_always_asks_for_a_partner():
    lone = [
        candidate
        for name in APPLICATIONS
        for candidate in selected(name).candidates
        if candidate.type in ("angular_contact_ball", "tapered_roller")
    ]
    assert len(lone) > 5
    assert all(any(n.level == "warning" and "second bearing" in n.text for n in c.notes) for c in lone)
