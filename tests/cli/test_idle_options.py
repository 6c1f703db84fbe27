"""No option is passed over in silence."""

import shutil

import click
import pytest

from wizard.cli.idle_options import name_overridden_options
from wizard.cli.main import cli
from wizard.model.files.examples import find_example


def screened(*arguments):
    name_overridden_options(cli, click.Context(cli, **cli.context_settings), list(arguments))


def single_options(group=cli, words=()):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if isinstance(command, click.Group):
            yield from single_options(command, (*words, name))
        for option in command.params:
            if isinstance(option, click.Option) and not (option.is_flag or option.multiple):
                yield (*words, name), max(option.opts, key=len)


def test_every_option_of_one_value_names_a_second(capsys):
    options = list(single_options())
    assert (("catalogue", "list"), "--bore") in options and (("select",), "--top") in options
    for words, option in options:
        screened(*words, "x", option, "1", f"{option}=2")
        assert capsys.readouterr().err == f"{option} is given more than once. Only the last, '2', is used.\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("report c.toml -o a.html --output b.pdf", "--output is given more than once"),
        ("catalogue import t.csv --column Cr=C --column Cr=C0", "--column gives 'Cr' two meanings"),
        ("--version select c.toml", "--version takes no command"),
    ],
)
def test_rival_options_are_named(arguments, message, capsys):
    screened(*arguments.split())
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    "arguments",
    [
        "select c.toml --top 3 --top 3 --json --json",
        "select c.toml --catalogue a.csv --catalogue b.csv",
        "select c.toml --top 3 --top 4 --help",
        "select c.toml --top",
        "catalogue import t.csv --column Cr=C --column C0r=C0",
        "fit -40 k5",
    ],
)
def test_what_loses_nothing_is_left_to_the_command(arguments, capsys):
    screened(*arguments.split())
    assert not capsys.readouterr().err


def test_a_script_that_overrides_an_option_still_runs(run):
    outcome = run("catalogue", "list", "--bore", "20", "--bore", "25", "--json")
    assert outcome.status == 0 and "--bore is given more than once" in outcome.err
    assert {row["d_mm"] for row in outcome.json} == {25}


@pytest.mark.parametrize(
    ("example", "arguments", "option"),
    [
        ("lever_bush", "select case.toml", "--top 2"),
        ("motor", "report case.toml 6308 -o r.md", "--top 2"),
        ("motor", "explain case.toml needle_roller", "--bearing 6306"),
    ],
)
def test_an_option_that_changed_nothing_is_named(run, example, arguments, option):
    shutil.copy(find_example(example).path, "case.toml")
    plain, beside = run(*arguments.split()), run(*arguments.split(), *option.split())
    assert beside.err.startswith(f"{option.split()[0]} has no effect") and not plain.err
    assert (beside.status, beside.out) == (plain.status, plain.out)
