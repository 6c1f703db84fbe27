"""People's own words are read or explained, and a hint is never for something else."""

import tomllib
from pathlib import Path

import pytest

import wizard
from wizard.basics.fields import Choice, Choices, readers_of
from wizard.basics.machines import machine_wordings
from wizard.basics.resources import knowledge_toml
from wizard.basics.spelling import misspelt_name
from wizard.basics.wordings import phrase_key
from wizard.interview.questionnaire import questions_of
from wizard.model.cases.kinds import case_model, kinds
from wizard.model.files.casefile import parse_draft
from wizard.model.files.keys import read_key, table_model

TYPED = tomllib.loads((Path(__file__).parent / "data" / "wordings.toml").read_text(encoding="utf-8"))
CASES = [case_model(kind) for kind in kinds()]
MODELS = {*CASES, *filter(None, (table_model(case, key) for case in CASES for key in case.model_fields))}
CHOICES = {
    Choice(reader.values, reader.wording)
    for model in MODELS
    for reader in readers_of(model).values()
    if isinstance(reader, Choice | Choices)
} | {Choice(kinds(), "kind")}


def rows(part):
    return [(place, *row) for place, table in TYPED[part].items() for row in table.items()]


def model_at(place):
    kind, _, table = place.partition(".")
    return table_model(case_model(kind), table) or case_model(kind)


def refusal(place, key, value=5):
    kind, _, table = place.partition(".")
    answers = {
        "bearing": {"bearing": {"type": "tapered_roller", key: value}},
        "load": {"load": [{key: value}]},
    }
    with pytest.raises(wizard.InputError) as raised:
        parse_draft({"kind": kind} | answers.get(table, {key: value}))
    return str(raised.value)


def test_keys_that_are_read():
    found = [(place, typed, read_key(typed, model_at(place)).name) for place, typed, _ in rows("keys_read")]
    assert found == rows("keys_read")


def test_keys_that_get_a_hint():
    for place, typed, meant in rows("keys_hinted"):
        assert refusal(place, typed).endswith(f"Did you mean '{meant}'?")


def test_keys_that_are_explained():
    for place, typed, words in rows("keys_explained"):
        assert words in refusal(place, typed)


def test_a_key_of_another_meaning_is_not_hinted():
    messages = [refusal(place, key) for place, keys in TYPED["keys_unhinted"].items() for key in keys.split()]
    assert [text for text in messages if "Did you mean" in text or "unknown key" not in text] == []


def test_choices_that_are_read():
    for place, key, meanings in rows("choices_read"):
        assert {typed: readers_of(model_at(place))[key].read(typed) for typed in meanings} == meanings


def test_a_choice_of_another_meaning_is_not_hinted():
    messages = [refusal(place, key, word) for place, key, words in rows("choices_unhinted") for word in words]
    assert [text for text in messages if "Did you mean" in text or "is not one of" not in text] == []


def test_no_valid_name_is_taken_for_a_slip_of_another():
    """Each real key or choice means something of its own, so it is the hardest test of a hint."""
    keys = {key for model in MODELS for key in model.model_fields}
    values = {value.lower() for choice in CHOICES for value in choice.values}
    mistaken = {
        (a, b) for names in (keys, values) for a in names for b in names - {a} if misspelt_name(a, [b])
    }
    harmless = {"type", "types"}, {"bush", "bushing"}, {"rail", "railway"}
    assert [pair for pair in mistaken if set(pair) not in harmless] == []


def test_a_worm_gear_is_pointed_to_a_force_and_a_moment():
    assert "type force, with its axial_force, and a load of type moment" in refusal(
        "shaft.load", "type", "worm_gear"
    )


def test_a_us_students_case():
    typed = {"radial_load": "1,650 lbf", "speed": "480 rev/min", "required_life": "50 kh"}
    case = wizard.parse_case(typed | {"application_factor": 1.4, "reliability": 0.99})
    assert case.radial_load == pytest.approx(7339.57, abs=0.01)
    assert (case.required_life, case.load_factor, case.reliability, case.remarks) == (50_000, 1.4, 99, [])


def test_a_unit_in_the_key_goes_with_the_value():
    typed = {"radial_load_kN": 2.5, "Fa (lbf)": "100", "speed_hz": 25, "temp_F": 212, "life_years": 2}
    case = wizard.parse_case(typed | {"bearing": {"designation": "6205", "C_kN": 14.8, "D_mm": 52}})
    assert (case.radial_load, case.speed, case.temperature, case.required_life) == (2500, 1500, 100, 17_520)
    assert case.axial_load == pytest.approx(444.822)
    assert (case.bearing.dynamic_rating, case.bearing.outside_diameter) == (14_800, 52)


def test_a_factor_for_each_step_is_not_moved_to_the_case():
    steps = [{"time_share": 1, "load_factor": 3}, {"time_share": 1, "load_factor": 1}]
    assert "Multiply each one's loads" in (message := refusal("rolling", "duty", steps))
    assert "move it" not in message
    assert "move it above" in refusal("rolling", "duty", [{"time_share": 1}, {"time_share": 1, "bore": 40}])


def test_the_wordings_name_real_keys_and_choices_and_give_a_word_one_meaning():
    keys, known = (
        knowledge_toml("wordings/keys.toml"),
        {key for model in MODELS for key in model.model_fields},
    )
    assert {*keys["symbols"], *keys["same"], *keys["near"], *(e["where"] for e in keys["explained"])} <= known
    tables = knowledge_toml("wordings/choices.toml") | {"machine": machine_wordings()}
    assert tables.keys() == {choice.wording for choice in CHOICES} - {""}
    for name, table in tables.items():
        meanings = [row for part in ("same", "taken_as") for row in table.get(part, {}).items()]
        assert {value for value, _ in meanings} <= {v for c in CHOICES if c.wording == name for v in c.values}
        meanings += [(entry["text"], entry["words"]) for entry in table.get("explained", ())]
        pairs = {(phrase_key(word), value) for value, words in meanings for word in words}
        assert len(pairs) == len(dict(pairs)), name


@pytest.mark.parametrize("kind", kinds())
def test_the_wizards_own_label_is_never_read_as_another_choice(kind):
    for question in (asked for q in questions_of(kind).values() for asked in q.columns or [q]):
        for value, label in question.choices if isinstance(question.reader, Choice) else ():
            try:
                read = question.reader.read(label)
            except wizard.InputError:
                continue
            assert read == value
