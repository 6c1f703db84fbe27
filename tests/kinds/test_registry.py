"""Every kind of case is reached through the one registry, and gives a result of a public class."""

import pytest

import wizard
from wizard.kinds.registry import kind_of
from wizard.model.cases.kinds import case_model, kinds
from wizard.model.files.examples import list_examples

CLASSES = {"rolling": "Selection", "shaft": "ShaftSelection"}


@pytest.mark.parametrize("kind", kinds())
def test_a_kind_prepares_an_empty_draft_with_its_own_rules(kind):
    draft = case_model(kind, complete=False)(kind=kind)
    assert kind_of(draft).prepare(draft).rules.kind == kind


@pytest.mark.parametrize("kind", kinds())
def test_a_kind_has_an_example_whose_result_is_of_a_public_class(kind):
    cases = (wizard.load_case(example.path) for example in list_examples())
    case = next(case for case in cases if case.kind_name == kind)
    result = wizard.select(case)
    assert isinstance(result, getattr(wizard, CLASSES.get(kind, "DesignResult")))
    assert bool(kind_of(case).report_title) == (kind not in CLASSES)


def test_every_public_name_can_be_imported_and_no_other():
    assert all(getattr(wizard, name) for name in wizard.__all__)
    with pytest.raises(AttributeError, match="selcet"):
        wizard.selcet  # noqa: B018
