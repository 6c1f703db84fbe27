"""The manual is true: its commands run, its links lead somewhere, and it names every key and field."""

import re
import shlex
from pathlib import Path

import pytest

from wizard.model.cases.rolling import Draft, GivenBearing
from wizard.model.results.rolling import CheckResult, Selection

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)[^)]*\)|src=\"([^\"]+)\"", page.read_text(encoding="utf-8"))
    assert [name for pair in targets for name in pair if name and not (page.parent / name).exists()] == []


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name
)
def test_commands_run(page, run):
    """A `csv` or `toml` block whose first line names a file is saved under that name first."""
    for block in (*blocks(page, "csv"), *blocks(page, "toml")):
        if named := re.match(r"# (\S+\.(?:csv|toml))\n", block):
            Path(named[1]).write_text(block[named.end() :], encoding="utf-8")
    for line in re.findall(r"(?m)^\$ bearing-wizard (.*)", "".join(blocks(page, "console"))):
        command, _, output = line.partition("  #")[0].partition(" > ")
        outcome = run(*shlex.split(command))
        assert outcome.status == 0, (line, outcome.err)
        if output:
            Path(output.strip()).write_text(outcome.out, encoding="utf-8")


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "toml")], ids=lambda page: page.name)
def test_cases_and_rules_are_valid(page, run):
    for block in blocks(page, "toml"):
        Path("block.toml").write_text(block, encoding="utf-8")
        if "[[rule]]" in block or "[[table]]" in block:
            assert run("rules", "check", "block.toml").status == 0
        elif re.search(r"(?m)^(speed|kind) =", block) and "[[exercise" not in block:
            assert run("report", "block.toml", "-o", "block.md").status == 0


def test_the_readme_python_runs(capsys):
    exec(blocks(ROOT / "README.md", "python")[0], {})
    assert capsys.readouterr().out.startswith("6")


@pytest.mark.parametrize("model", [Draft, GivenBearing, CheckResult, Selection])
def test_the_reference_names_every_key_and_field(model):
    text = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert [name for name in model.model_fields if not re.search(rf"`\[?{name}\]?`|\n{name} =", text)] == []
