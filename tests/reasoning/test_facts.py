"""A misspelt fact raises, and is never read as "not known"."""

import ast
from pathlib import Path

import pytest

import wizard
from wizard.inference.loading import rule_base
from wizard.kinds.rolling.check import assess_named
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.named.part import named_part
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.model.cases.kinds import kinds
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import prepare_job

CASE = wizard.parse_case({"radial_load": 2000, "speed": 1450})


def bearing_sheet():
    rated = assess_named(CASE, named_part(CASE, "6205", None))
    return BearingSheet(rated, 0)


def design_sheet():
    return DesignSheet(prepare_job(wizard.parse_case({"kind": "bush", "radial_load": 2000, "speed": 10})))


@pytest.mark.parametrize("make", [lambda: prepare(CASE), bearing_sheet, design_sheet])
def test_a_misspelt_fact_raises_and_an_unanswered_one_is_none(make):
    facts = make()
    assert facts["radial_load"] == 2000 and facts["bore"] is None
    with pytest.raises(KeyError, match=r"no fact 'radial_laod'.*radial_load"):
        facts["radial_laod"]


def test_a_misspelt_fact_cannot_be_written():
    with pytest.raises(KeyError, match="sped"):
        prepare(CASE).with_facts(sped=3)
    with pytest.raises(KeyError, match="presure"):
        design_sheet().tell(presure=3)


def test_with_facts_leaves_the_job_as_it_was():
    job = prepare(CASE)
    assert (job.with_facts(speed=10).n, job.n) == (10, 1450)


def facts_named_in(path):
    """Each job["name"], sheet["name"], sheet.decided("name") and sheet.winner("name")."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Subscript):
            holder, name = node.value, node.slice
        elif isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("decided", "winner"):
            holder, name = node.func.value, node.args[0]
        else:
            continue
        if ast.unparse(holder).endswith(("job", "sheet", "shared")) and isinstance(name, ast.Constant):
            yield name.value


@pytest.mark.parametrize("kind", kinds())
def test_every_fact_that_the_code_names_is_declared(kind):
    """So that a rare branch cannot raise in a user's hands."""
    (folder,) = (Path(wizard.__file__).parent / "kinds").glob(f"**/{kind}")
    declared = {*rule_base(kind=kind).facts, *(rule_base().facts if kind in ("shaft", "which") else ())}
    named = {(path.name, fact) for path in folder.rglob("*.py") for fact in facts_named_in(path)}
    assert named and not {(file, fact) for file, fact in named if fact not in declared}
