"""The worked examples in docstrings."""

import doctest
from importlib import import_module

import pytest

from wizard.basics.resources import PACKAGE

MODULES = sorted(
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
    for path in PACKAGE.rglob("*.py")
    if ">>> " in path.read_text(encoding="utf-8")
)


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_in_its_docstrings_hold(name):
    failed, attempted = doctest.testmod(import_module(name))
    assert attempted and not failed
