import pytest

from wizard.basics.machines import rolling_questions
from wizard.interview.progress import progress_of
from wizard.interview.questionnaire import wizard_steps
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.rolling import READERS, Draft

QUESTIONS = {question.key: question for step in wizard_steps() for question in step.questions}


def shown(answers, more=True):
    progress = progress_of(answers)
    return {key for key, question in QUESTIONS.items() if progress.is_shown(question, more=more)}


def test_every_case_key_has_a_question():
    assert QUESTIONS.keys() == Draft.model_fields.keys() - {"format", "kind"}


def test_labels_cover_each_choice_and_examples_can_be_typed():
    for key, entry in rolling_questions()["questions"].items():
        if "choices" in entry:
            assert tuple(entry["choices"]) == READERS[key].values
        elif not QUESTIONS[key].choices:
            for example in entry["example"].split(", "):
                assert READERS[key].read(example) is not None


def test_answers_are_put_in_words():
    assert label_of("radial_load") == "Radial load"
    assert answer_text("radial_load", 2500.0) == "2.5 kN"
    assert answer_text("axial_direction", "both") == "Both ways"
    assert answer_text("food_contact", False) == "No"
    assert answer_text("types", ("needle_roller", "thrust_ball")) == "Needle roller, Thrust ball"


@pytest.mark.parametrize(
    ("key", "asked_with", "not_asked_with"),
    [
        ("axial_direction", {"axial_load": "1 kN"}, {"axial_load": "0"}),
        ("misalignment_kind", {"misalignment": "1 deg"}, {}),
        ("min_bore", {}, {"bore": "40"}),
        ("ambient_temperature", {}, {"temperature": "60"}),
        ("required_life", {"speed": "100"}, {"speed": "2"}),
        ("oil_level", {"lubrication": "oil_bath"}, {"lubrication": "grease"}),
        ("kappa", {}, {"viscosity_40": "VG 68"}),
        ("cleanliness", {}, {"oil_cleanliness": "-/15/12"}),
        ("axial_displacement", {"radial_load": "1 kN"}, {"axial_load": "1 kN"}),
    ],
)
def test_a_question_is_asked_only_when_it_matters(key, asked_with, not_asked_with):
    assert key in shown(asked_with)
    assert key not in shown(not_asked_with)


def test_an_answer_stays_in_view_when_its_question_would_not():
    assert {"ambient_temperature", "kappa"} <= shown(
        {"temperature": "60", "ambient_temperature": "20", "kappa": "2"}, more=False
    )


def test_only_a_load_and_a_speed_are_required():
    assert progress_of({}).missing.keys() == {"radial_load"}
    assert progress_of({"axial_load": "1 kN"}).missing.keys() == {"speed"}
    assert progress_of({"axial_load": "1 kN", "speed": "0"}).case.axial_load == 1000


def test_faults_are_set_aside_and_named_as_the_wizard_names_them():
    progress = progress_of({"radial_load": "2 kN", "speed": "fast", "min_bore": "40", "max_bore": "30"})
    assert progress.faults.keys() == {"speed", "max_bore"}
    assert "the smallest bore" in progress.faults["max_bore"]
    assert progress.understood("radial_load") == "2 kN"
    assert progress.case is None


def test_dont_know_names_what_will_be_assumed():
    value, rule = progress_of({"shock": "heavy"}).assumption("load_factor")
    assert (value, rule.id) == ("2", "assume.load_factor.heavy")
