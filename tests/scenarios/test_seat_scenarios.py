"""The scenarios of tests/scenarios/seats.toml."""

import pytest

from tests.scenarios.running import SEATS, result_of

TOPICS = ("Fits", "Clearance", "Materials", "Mounting")


@pytest.mark.parametrize("name", SEATS)
def test_scenario(name):
    scenario, result = SEATS[name], result_of(name)
    lines = [line for line in result.specification if line.topic in TOPICS]
    values = {line.key: line.value for line in lines}
    assert {key: values.get(key) for key in scenario["expect"]} == scenario["expect"]
    assert set(scenario.get("notes", [])) <= {firing.rule for firing in result.trace}
    assert len(values) == len(lines)
    assert (values["shaft_fit"], values["housing_fit"]) == (result.shaft_fit, result.housing_fit)
    for line in lines:
        assert 0 < len(line.text) <= 110
        assert not {"nan", "n/a", "none"} & set(line.text.split())
