"""Our own scenarios, run as `rules test` runs a company's."""

from functools import cache
from pathlib import Path

import pytest

from wizard.inference.loading import rule_base
from wizard.scenarios.reading import read_scenarios
from wizard.scenarios.running import failures, result_of

APPLICATIONS, SPECIFICATIONS, SEATS = (
    {f"{file}: {scenario.name}": scenario for scenario in read_scenarios(Path(__file__).with_name(file))}
    for file in ("applications.toml", "specification.toml", "seats.toml")
)
SCENARIOS = APPLICATIONS | SPECIFICATIONS | SEATS


@cache
def result(name):
    return result_of(SCENARIOS[name])


@pytest.mark.parametrize("name", SCENARIOS)
def test_scenario(name):
    assert [str(failure) for failure in failures(SCENARIOS[name], result(name))] == []


def test_every_specification_says_whether_it_passes_and_what_it_fails_on():
    assert [name for name, each in SPECIFICATIONS.items() if each.passes is not (not each.fails_on)] == []


def test_every_rule_fires_in_some_scenario():
    """The machines' lives, unused answers and other kinds of case have tests of their own."""
    fired = set()
    for each in map(result, SCENARIOS):
        bearings = getattr(each, "candidates", [each])
        fired |= {firing.rule for firing in (*each.case_trace, *(f for b in bearings for f in b.trace))}
    rules = {name for name in rule_base().rules if not name.startswith(("machine.life.", "unused."))}
    assert rules - fired == set()


def test_a_selection_gives_the_reason_for_each_refusal_and_lists_only_what_passes():
    for name in APPLICATIONS:
        candidates, refused = result(name).candidates, result(name).rejected_types
        assert all(verdict.reason and verdict.rule and verdict.source for verdict in refused), name
        assert all(candidate.passed for candidate in candidates), name
        assert not {candidate.type for candidate in candidates} & {verdict.type for verdict in refused}, name


def test_a_lone_single_row_bearing_always_asks_for_a_partner():
    lone = [
        candidate
        for name in APPLICATIONS
        for candidate in result(name).candidates
        if candidate.type in ("angular_contact_ball", "tapered_roller")
    ]
    assert len(lone) > 5
    assert all(any(n.level == "warning" and "second bearing" in n.text for n in c.notes) for c in lone)


def test_the_lines_about_seats_are_short_whole_and_agree_with_the_fields():
    for name in SEATS:
        topics, bearing = ("Fits", "Clearance", "Materials", "Mounting"), result(name)
        lines = [line for line in bearing.specification if line.topic in topics]
        values = {line.key: line.value for line in lines}
        assert len(values) == len(lines), name
        assert (values["shaft_fit"], values["housing_fit"]) == (bearing.shaft_fit, bearing.housing_fit), name
        for line in lines:
            assert 0 < len(line.text) <= 110, name
            assert not {"nan", "n/a", "none"} & set(line.text.split()), name
