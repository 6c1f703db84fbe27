"""The commands that say why, and how sure."""

from pathlib import Path
from typing import Any

import click

from wizard.basics.errors import InputError
from wizard.cli.idle_options import name_idle_option
from wizard.cli.options import TableOptions, case_argument, catalogue_options
from wizard.cli.output import EXIT_NOT_MET, json_option, print_heading, print_table, print_text
from wizard.cli.tables import Loaded, load
from wizard.reasoning.kind import Why


def _why(case_file: Path, loaded: Loaded) -> Why[Any, Any]:
    from wizard.kinds.registry import kind_of

    if not (why := kind_of(loaded.case).why):
        raise InputError(
            f"{case_file}: this command is for rolling bearings or a shaft. Use `select --details`."
        )
    return why()


@click.command()
@case_argument
@click.argument("subject", nargs=-1, required=True)
@click.option(
    "--bearing", metavar="DESIGNATION", help="Whose conclusion to explain; by default the first choice."
)
@catalogue_options
@json_option
def explain(
    case_file: Path,
    subject: tuple[str, ...],
    bearing: str | None,
    given: TableOptions,
    as_json: bool,
) -> None:
    """Say why, or why not.

    SUBJECT is a type (tapered_roller), a designation (6205), a conclusion (shaft_fit) or a question (shock).
    For a shaft, also an arrangement (adjusted) or a pair (6208 + NU 208); it may end in "at A" or "at B".
    """
    loaded = load(case_file, given)
    result = _why(case_file, loaded).explain(loaded.case, " ".join(subject), loaded.catalogue, bearing)
    if result.about not in ("conclusion", "question"):
        name_idle_option("bearing", "it chooses whose conclusion to explain, such as a shaft_fit.")
    if as_json:
        loaded.print_json(result)
        return
    loaded.print_remarks()
    print_text(result.headline + "\n", bold=True)
    for link in result.chain:
        text = ("└ " if link.depth else "") + link.text
        if cited := "; ".join(filter(None, (link.rule, link.source))):
            text += f" [{cited}]"
        print_text(text, indent=3 * link.depth)


@click.command()
@case_argument
@catalogue_options
@json_option
def sensitivity(case_file: Path, given: TableOptions, as_json: bool) -> int:
    """Show how sure a selection is, and which "don't know" is worth finding out."""
    loaded = load(case_file, given)
    result = _why(case_file, loaded).sensitivity(loaded.case, loaded.catalogue)
    if not as_json:
        loaded.print_remarks()
    if as_json:
        loaded.print_json(result)
    elif not result.designation:
        print_text("Nothing fits, so there is nothing to vary. `select` suggests what would help.")
    else:
        print_text(f"How sure is {result.designation}?", bold=True)
        print_table((), [("-", text) for text in result.findings])
        print_heading("Worth finding out")
        worth = result.worth_finding_out or ["No assumption changes the choice."]
        print_table((), [("-", text) for text in worth])
        print_heading("One answer changed at a time (* assumed)")
        rows = [
            (
                f"{v.label}*" if v.assumed else v.label,
                v.change,
                "-" if v.life_ratio is None else f"×{v.life_ratio:.2f}",
                "passes" if v.still_passes else "FAILS",
                (v.first_choice or "nothing fits") if v.choice_changes else "the same",
            )
            for v in result.variations
        ]
        print_table(["Answer", "Changed to", "Life", result.designation, "First choice"], rows, right=[2])
    return 0 if result.designation else EXIT_NOT_MET
