"""Rules as an engineer would first write them: each either works, or is warned of."""

import json

import pytest

import wizard
from wizard.inference.loading import built_in_rules, rule_base
from wizard.inference.traps import traps
from wizard.inference.vocabulary import traps_of
from wizard.model.cases.kinds import kinds

REJECT = 'level = "reject"'


def rules_text(*bodies, head=""):
    rules = (f'[[rule]]\nid = "r{n}"\nreason = "r"\nsource = "s"\n{body}\n' for n, body in enumerate(bodies))
    return f"format = 1\n{head}\n{''.join(rules)}"


def warnings(write, *bodies, kind="rolling", head=""):
    path = write(rules_text(*bodies, head=f'kind = "{kind}"\n{head}'), "ours.toml")
    return list(traps(rule_base(path, kind=kind)))


def test_each_naive_rule_is_warned_of_with_what_to_do(write):
    naive = {
        f"when.static_safety.under = 3\n{REJECT}": "Test s0.",
        'when.temperature.over = 80\nlevel = "warning"': "Test running_temperature.",
        'when.temperature.over = 80\nthen.grease = "high_temperature"': "Test design_temperature.",
        f'when.temperature.over = 80\napplies_to.type = "needle_roller"\n{REJECT}': "in place of applies_to",
        "when.temperature.over = 80\nthen.required_life = 40000": "temperature = { known = false }",
        f"when.kappa.under = 1\n{REJECT}": "Test viscosity_ratio.",
        f"when.required_life.under = 40000\n{REJECT}": "Test life.",
        "when.viscosity.under = 13\npoints = 5": "Test running_viscosity.",
        'when.bore.over = 100\nthen.clearance = "C3"': "Test d.",
        f"when.contamination_factor.under = 0.3\n{REJECT}": "Test eC.",
        'when.seal = "contact_seal"\npoints = 10': "Test integral_seal.",
        f"when.max_outside_diameter.over = 120\n{REJECT}": "Test D.",
        'when.food_contact = false\nthen.grease = "general"': "food_contact = { known = false }",
        'when.machine.not = ["pump"]\nlevel = "advice"': "leaves machine out",
        'when.axial_displacement.under = 1\nlevel = "advice"': "leaves axial_displacement out",
        f"when.s0 = 3\n{REJECT}": "Use `under` or `over`",
        "then.static_safety = 3": "reject on s0",
        "then.viscosity_40 = 100": "no formula reads a concluded",
        "then.site = 1": "no rule tests site",
    }
    legitimate = 'when.temperature.known = false\nlevel = "warning"'  # which must not excuse the others
    found = warnings(write, *naive, legitimate, head='facts.site.stage = "case"')
    assert [warning.rule for warning in found] == [f"r{n}" for n in range(len(naive))]
    assert [
        w.message for w, advice in zip(found, naive.values(), strict=True) if advice not in w.message
    ] == []


def test_legitimate_rules_are_left_in_peace(write):
    legitimate = [
        'when.temperature.known = false\nlevel = "warning"',
        f"when.s0.under = 3\n{REJECT}",
        'when = { static_safety = { under = 2 }, static_safety_given = true }\nlevel = "warning"',
        f"when = {{ kappa = {{ over = 4 }}, viscosity_ratio = {{ over = 4 }} }}\n{REJECT}",
        'when.required_life.over = 100000\nlevel = "advice"',
        'when.required_life.under = 2000\nthen.cleanliness = "normal"',
        f'when.max_width.under = 12\napplies_to.type = "spherical_roller"\n{REJECT}',
        'when.food_contact = true\nlevel = "advice"',
        'when.machine = ["pump", "fan"]\nthen.required_life = 40000',
        'when.medium.not = ["none"]\nlevel = "advice"',
        'when.peak_radial_load.over = "10 kN"\nlevel = "advice"',
        'when = { speed = { under = 10 }, d = 25 }\nlevel = "advice"',
        "when.bore.over = 100\nthen.load_factor = 1.2",
        "when.bore.known = false\nthen.load_factor = 1.1",
        "then.electric_current = false",
        'when.electric_current = false\nlevel = "advice"',
    ]
    assert warnings(write, *legitimate) == []


def test_a_shafts_rule_about_one_bearing_is_sent_to_the_bearings_rules(write):
    naive = [
        f"when.static_safety.under = 3\n{REJECT}",
        'when.clearance = "C3"\npoints = 5',
        "then.required_life = 9",
    ]
    found = warnings(write, *naive, 'when.shock = "none"\nlevel = "advice"', kind="shaft")
    assert [(w.rule, "a file without `kind`" in w.message) for w in found] == [
        (f"r{n}", True) for n in range(3)
    ]


def test_a_replacement_may_test_what_the_built_in_rule_tests(write):
    ours = next(r for r in built_in_rules().rules.values() if "temperature" in [c.fact for c in r.when])
    text = rules_text('when.temperature.over = 90\nlevel = "warning"').replace("r0", ours.id)
    assert list(traps(rule_base(write(text, "ours.toml")))) == []


def test_a_warning_names_the_file_and_rule_and_is_no_failure(run, write):
    write(rules_text(f"when.static_safety.under = 3\n{REJECT}", head='facts.e.stage = "case"'), "ours.toml")
    outcome = run("rules", "check", "ours.toml", "--json")
    assert (outcome.status, outcome.json["findings"]) == (0, [])
    found = [(each["rule"], each["kind"]) for each in outcome.json["warnings"]]
    assert found == [("r0", "given_not_computed"), ("", "hides_a_fact")]
    assert "ours.toml: rule 'r0': warning: static_safety" in " ".join(
        run("rules", "check", "ours.toml").out.split()
    )


@pytest.mark.parametrize("kind", kinds())
def test_the_traps_name_real_facts_and_spare_the_built_in_rules(kind):
    rules, trapped = built_in_rules(kind), traps_of(kind)
    keys = [*trapped["twins"], *trapped.get("optional", ()), *trapped.get("unread", ())]
    assert {rules.facts[key].origin for key in keys} <= {"given"}
    facts = {*rules.facts, *built_in_rules(trapped.get("like", kind)).facts}
    assert [name for twin in trapped["twins"].values() for name in twin["use"] if name not in facts] == []
    concluded = {name for rule in rules.rules.values() for name in rule.then}
    assert concluded.isdisjoint(trapped.get("unread", ()))
    flags = {name for name, fact in rules.facts.items() if (fact.origin, fact.kind) == ("given", "flag")}
    assert flags <= concluded | {*trapped["twins"], *trapped.get("optional", ())}
    assert list(traps(rules)) == []


def test_what_is_called_unread_changes_no_figure(write, monkeypatch):
    case = wizard.parse_case({"radial_load": 3000, "speed": 1500, "lubrication": "oil_bath"})
    before = wizard.check(case, "6208")
    facts = built_in_rules().facts
    then = [
        f"then.{k} = {json.dumps([7, *facts[k].values][-1] if facts[k].kind != 'flag' else True)}"
        for k in traps_of("rolling")["unread"]
    ]
    monkeypatch.setenv("BEARING_WIZARD_RULES", str(write(rules_text(*then), "ours.toml")))
    after = wizard.check(case, "6208")
    figures = [name for name, value in before if isinstance(value, float)]
    assert [getattr(after, name) for name in figures] == [getattr(before, name) for name in figures]
