"""Choose which tables to select from."""

from wizard.catalogue.given import GivenTable
from wizard.catalogue.stored import ROLLING_SHELF
from wizard.tui.desk import Desk
from wizard.tui.dialogs.simple import Picker


def choose_sources(desk: Desk) -> None:
    sources, kept = desk.sources, ROLLING_SHELF.tables()
    if not sources.once and not kept:
        desk.tell("There is only the built-in catalogue so far. Import a table to have a choice.")
        return
    choices: dict[GivenTable | str | bool, str] = {False: "The built-in catalogue and all your tables"}
    if len(sources.once or kept) > 1 or sources.only is True:
        choices[True] = "Only the tables used once" if sources.once else "Only the kept tables"
    choices |= {table: f"Only {table.name} (used once; rows: {len(table)})" for table in sources.once}
    choices |= {
        t.name: f"Only {t.name} ({'damaged' if t.problem else f'kept; rows: {t.rows}'})" for t in kept
    }

    def chosen(only: GivenTable | str | bool) -> None:
        sources.only = only

    desk.app.push_screen(Picker("Select from", choices, sources.only, chosen))
