"""The command palette, which lists what can be done on the screen in view, and the glossary."""

from collections.abc import Iterable, Iterator
from functools import partial

from textual.app import App
from textual.dom import DOMNode
from textual.widgets import Input

from wizard.basics.resources import knowledge_toml
from wizard.model.bearing import TYPES
from wizard.model.type_names import type_name, type_summary
from wizard.tui.desk import Desk
from wizard.tui.dialogs.finder import Entry, Finder
from wizard.tui.pages.bearing import SKETCH_KEY, sketch
from wizard.tui.pages.text import MUTED, grid, lines


def command_palette(desk: Desk, of_screen: Iterable[Entry]) -> Finder:
    found = (*_of_keys(desk.app), *_everywhere(desk), *of_screen)
    return Finder("Commands", "Type to search", list({e.label: e for e in found}.values()), closes=True)


def _of_keys(app: App[None]) -> Iterator[Entry]:
    """The keys of the screen in view, by their tooltip or description."""
    screen = app.screen

    async def press(action: str, node: DOMNode) -> None:
        if screen.is_active:  # a key typed ahead may have left it
            await app.run_action(action, node)

    seen = {"palette", "quit", "glossary", "switch_theme", "switch_units", "focus_next", "focus_previous"}
    for node, binding, enabled, _ in screen.active_bindings.values():
        action = binding.action.removeprefix("app.")
        label = binding.tooltip or (binding.description if binding.show else "")
        if enabled and label and action not in seen and not isinstance(node, Input):
            seen.add(action)
            yield Entry(label, app.get_key_display(binding), partial(press, binding.action, node))


def _everywhere(desk: Desk) -> Iterator[Entry]:
    for label, key, action in (
        ("Glossary", "f1", "glossary"),
        (f"Theme: change to {'light' if desk.app.current_theme.dark else 'dark'}", "f2", "switch_theme"),
        (f"Units: change to {'metric' if desk.units.is_inch else 'inch'}", "f3", "switch_units"),
        (f"Coach mode: turn {'off' if desk.coach else 'on'}", "", "switch_coach"),
        ("Quit", "^q", "quit"),
    ):
        yield Entry(label, key, partial(desk.app.run_action, action))


def glossary() -> Finder:
    entries = [
        Entry(term, entry.get("also", ""), detail=lines((term, "bold"), (entry["means"], "")))
        for term, entry in knowledge_toml("glossary.toml").items()
    ]
    for name in TYPES:
        about = lines((type_name(name), "bold"), (type_summary(name), ""), (SKETCH_KEY, MUTED))
        entries.append(Entry(type_name(name), "bearing type", detail=grid([(sketch(name), about)], 25)))
    return Finder("Glossary", "A word or a symbol", sorted(entries, key=lambda entry: entry.label.casefold()))
