"""What "why" says of a shaft is about the highlighted pair."""

from types import SimpleNamespace

import pytest

from wizard import load_case, parse_case
from wizard.basics.display import METRIC
from wizard.kinds import registry
from wizard.kinds.shaft.solve import with_designations
from wizard.model.files.examples import find_example
from wizard.model.results.shaft import END_NAMES
from wizard.tui.results import why
from wizard.tui.results.solved import Solved


@pytest.fixture
def topics_of(monkeypatch):
    """Gives the listed topics, and what answers a typed one."""
    monkeypatch.setattr(why, "_finder", lambda desk, topics, example, typed: (topics, typed))
    desk = SimpleNamespace(units=METRIC)
    return lambda case, result, pair: why.about_pairs(desk, Solved(case, None, result), pair, "")


def assert_lines_are_the_pairs_own(topics, pair):
    answers = {(topic.label, topic.aside): topic.explain for topic in topics}
    sheets = {"": pair} | {f"{END_NAMES[end]}: ": bearing for end, bearing in pair.bearings.items()}
    for whose, findings in sheets.items():
        for item in findings.specification:
            answer = answers[whose + item.label, item.text]()
            assert answer.headline == f"{item.label}: {item.text}" and item.reason in answer.chain[0].text


@pytest.mark.parametrize("name", ["gearbox_shaft", "motor_shaft"])
def test_a_selection_and_a_check_are_explained(topics_of, name):
    case = load_case(find_example(name).path)
    result = registry.select(case)
    first, last = result.candidates[0], result.candidates[-1]
    topics, typed = topics_of(case, result, last)
    assert_lines_are_the_pairs_own(topics, last)
    scores = f"{last.designation} scores {last.score.total:.1f} against {first.score.total:.1f}"
    assert topics[0].explain().chain[0].text.startswith(scores)
    by_label = {topic.label: topic.explain for topic in topics}
    chosen = next(one for one in result.arrangements if one.arrangement == first.arrangement)
    assert by_label[chosen.name]().verdict == "chosen"
    assert by_label["Thrust ball"]().verdict == "rejected"
    assert typed(last.designation).verdict == "outranked"

    case = with_designations(case, last.designation)
    checked = registry.check(case)
    topics, typed = topics_of(case, checked, checked)
    assert_lines_are_the_pairs_own(topics, checked)
    assert typed(first.designation).headline == f"{first.designation}: passes every check."


def test_the_first_choice_is_not_failed_for_what_its_designation_does_not_say(topics_of):
    ends = {"bearing_a": {"radial_load": "2 kN"}, "bearing_b": {"radial_load": "1 kN"}}
    case = parse_case({"kind": "shaft", "speed": 1500, "electric_current": True, **ends})
    result = registry.select(case)
    assert not registry.check(case, result.candidates[0].designation).passed
    topics, _ = topics_of(case, result, result.candidates[0])
    assert topics[0].explain().verdict == "chosen"
