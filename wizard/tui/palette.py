"""The command palette, which lists what can be done on the screen in view, and the glossary."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from textual.widgets import Input

from wizard.basics.resources import knowledge_toml
from wizard.model.bearing import TYPES
from wizard.model.type_names import type_name, type_summary
from wizard.tui.pages.bearing import SKETCH_KEY, sketch
from wizard.tui.pages.text import MUTED, grid, lines
from wizard.tui.screens.finder import Entry, Finder

if TYPE_CHECKING:
    from wizard.tui.app import WizardApp


def command_palette(app: "WizardApp") -> Finder:
    extra: Iterable[Entry] = getattr(app.screen, "palette_entries", list)()
    entries = {entry.label: entry for entry in (*_of_screen(app), *_of_app(app), *extra)}
    return Finder("Commands", "Type to search", list(entries.values()), closes=True)


def _of_screen(app: "WizardApp") -> Iterator[Entry]:
    """A screen's keys, by their tooltip or description."""
    seen = {"palette", "quit", "glossary", "switch_theme", "switch_units", "focus_next", "focus_previous"}
    for node, binding, enabled, _ in app.screen.active_bindings.values():
        action = binding.action.removeprefix("app.")
        label = binding.tooltip or (binding.description if binding.show else "")
        if enabled and label and action not in seen and not isinstance(node, Input):
            seen.add(action)
            yield Entry(label, app.get_key_display(binding), partial(app.run_action, binding.action, node))


def _of_app(app: "WizardApp") -> Iterator[Entry]:
    yield Entry("Glossary", "f1", app.action_glossary)
    yield Entry(
        f"Theme: change to {'light' if app.current_theme.dark else 'dark'}", "f2", app.action_switch_theme
    )
    yield Entry(
        f"Units: change to {'metric' if app.units.is_inch else 'inch'}", "f3", app.action_switch_units
    )
    yield Entry(f"Coach mode: turn {'off' if app.coach else 'on'}", "", app.action_switch_coach)
    yield Entry("Quit", "^q", app.action_quit)


def glossary() -> Finder:
    entries = [
        Entry(term, entry.get("also", ""), detail=lines((term, "bold"), (entry["means"], "")))
        for term, entry in knowledge_toml("glossary.toml").items()
    ]
    for name in TYPES:
        about = lines((type_name(name), "bold"), (type_summary(name), ""), (SKETCH_KEY, MUTED))
        entries.append(Entry(type_name(name), "bearing type", detail=grid([(sketch(name), about)], 25)))
    return Finder("Glossary", "A word or a symbol", sorted(entries, key=lambda entry: entry.label.casefold()))
