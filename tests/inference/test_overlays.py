import shutil
from pathlib import Path

import pytest

import wizard
from wizard.inference.loading import rule_base
from wizard.inference.review import review
from wizard.kinds.rolling.rating.bearing_facts import facts_of_each_variant

SAMPLE = Path(__file__).parent / "data" / "overlay-format-1.toml"
QUARRY = {"radial_load": 900, "speed": 500, "bore": 30, "surroundings": "dirty"}


def rule(name, *lines):
    return "\n".join(["[[rule]]", f'id = "{name}"', 'reason = "r"', 'source = "s"', *lines, ""])


def overlay(tmp_path, *rules):
    path = tmp_path / "ours.toml"
    path.write_text("format = 1\n" + "".join(rules), encoding="utf-8")
    return rule_base(path)


def test_the_built_in_rules_have_no_fault():
    assert review(rule_base(), facts_of_each_variant()) == []


@pytest.mark.parametrize("place", ["user folder", "environment"])
def test_a_companys_rules_lie_over_ours(place, user_folder, monkeypatch):
    if place == "environment":
        monkeypatch.setenv("BEARING_WIZARD_RULES", str(SAMPLE))
    else:
        (user_folder / "rules").mkdir(parents=True)
        shutil.copy(SAMPLE, user_folder / "rules")
    result = wizard.select(wizard.parse_case(QUARRY))
    first = result.candidates[0]
    assert (first.type, first.clearance) == ("deep_groove_ball", "C4")
    assert "company.clearance" in [firing.lost_to for firing in first.trace]
    assert "company.no_needles" in [verdict.rule for verdict in result.rejected_types]
    assert "review.generic" not in rule_base().rules


def test_the_same_id_replaces_a_rule(tmp_path):
    rules = overlay(tmp_path, rule("assume.required_life", "then = { required_life = 40000 }"))
    assert rules.rules["assume.required_life"].then == {"required_life": 40_000}


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["when = { sped = 1 }", 'level = "advice"'], "unknown fact 'sped'. Did you mean 'speed'"),
        (['when = { shock = "hevy" }', 'level = "advice"'], "Did you mean 'heavy'"),
        (["when = { speed = { over = 5, under = 2 } }", 'level = "advice"'], "never fire"),
        (['when = { speed = "fast" }', 'level = "advice"'], "needs a number"),
        (["when = { d = 5 }", 'then = { shock = "none" }'], "not known yet"),
        (["then = { d = 5 }"], "computed"),
        (['then = { shock = "none" }', "priority = 70000"], "65534"),
        (["when = { load_factor = 1 }", 'then = { shock = "none" }'], "circle"),
        (["whn = {}"], "Did you mean 'when'"),
        ([], "either"),
    ],
)
def test_faults_name_the_file_and_rule(tmp_path, lines, message):
    with pytest.raises(wizard.InputError, match=rf"ours\.toml: rule 'x'.*{message}"):
        overlay(tmp_path, rule("x", *lines))


def test_more_than_the_engine_holds_is_refused(tmp_path):
    rules = [rule(f"x{n}", f"when = {{ mass = {n} }}", 'level = "advice"') for n in range(61)]
    with pytest.raises(wizard.InputError, match="60 different tests of mass"):
        overlay(tmp_path, *rules)


def test_review_finds_dead_rules_and_ties(tmp_path):
    rules = overlay(
        tmp_path,
        rule(
            "ball_needle", 'when = { type = "needle_roller", rolling_element = "ball" }', 'level = "advice"'
        ),
        rule("too_reliable", "when = { reliability = { over = 100 } }", 'level = "advice"'),
        rule("small", "when = { d = { up_to = 50 } }", 'then = { clearance = "C3" }'),
        rule("large", "when = { d = { from = 50 } }", 'then = { clearance = "C4" }'),
        rule("hidden", "when = { d = { up_to = 20 } }", 'then = { clearance = "C2" }', "priority = 5"),
    )
    assert {(finding.rule, finding.kind) for finding in review(rules, facts_of_each_variant())} == {
        ("ball_needle", "never_fires"),
        ("too_reliable", "never_fires"),
        ("large", "tie"),
        ("hidden", "never_wins"),
    }


def declaring(name):
    return (
        f'[facts.{name}]\nstage = "case"\n'
        + rule("own.set", f"then = {{ {name} = 7 }}")
        + rule("own.read", f"when = {{ {name} = 7 }}", 'level = "advice"')
    )


@pytest.mark.parametrize("name", ["e", "s0", "life", "operating_clearance", "housing_air", "duty_decimal"])
def test_an_overlays_fact_keeps_its_meaning_where_a_later_release_took_the_name(name, user_folder):
    case = wizard.parse_case(QUARRY | {"axial_load": 800})
    before = wizard.check(case, "6206")
    (user_folder / "rules").mkdir(parents=True)
    overlay(user_folder / "rules", declaring(name))
    after = wizard.check(case, "6206")
    assert "own.read" in [note.rule for note in after.notes]
    assert [firing for firing in after.trace if firing.rule != "own.read"] == before.trace
    assert (after.specification, after.checks) == (before.specification, before.checks)


@pytest.mark.parametrize("name", ["speed", "d", "shaft_fit"])
def test_a_name_that_was_always_built_in_cannot_be_declared(name, tmp_path):
    with pytest.raises(wizard.InputError, match=f"{name} is already declared"):
        overlay(tmp_path, declaring(name))


@pytest.mark.parametrize("name", ["e", "site"])
def test_two_overlays_cannot_declare_one_fact(name, tmp_path):
    for file in ("a.toml", "b.toml"):
        (tmp_path / file).write_text(f'format = 1\n[facts.{name}]\nstage = "case"\n', encoding="utf-8")
    with pytest.raises(wizard.InputError, match=rf"b\.toml: the fact {name} is already declared"):
        rule_base(tmp_path)
