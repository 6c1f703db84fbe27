"""The `wizard` command."""

from pathlib import Path

import click

from wizard.basics.errors import InputError
from wizard.cli.options import TableOptions, catalogue_options
from wizard.cli.output import has_terminal, print_aside
from wizard.cli.tables import corrected_files, sentences


@click.command()
@click.argument("case", required=False, type=click.Path(path_type=Path))
@catalogue_options
@click.option("--coach", is_flag=True, help="Make your own choice before each result is shown.")
def wizard(case: Path | None, given: TableOptions, coach: bool) -> int | None:
    """Answer questions and get ranked bearings. CASE is a saved case to open."""
    from wizard.tui.session import Session
    from wizard.tui.sources import Sources

    session = Session.from_file(case) if case else None
    sources = Sources.from_files(corrected_files(given), only=given.only)
    if not has_terminal():
        raise InputError(
            "The wizard needs a terminal. In a script or a pipe, use: bearing-wizard select CASE\n"
            "For a case file to start from: bearing-wizard example show motor > case.toml"
        )
    print_aside(sentences(sources.understood))
    from wizard.tui.app import WizardApp

    app = WizardApp(session, sources)
    app.desk.coach, app.offers_recovery = coach, True
    app.run()
    return app.return_code
