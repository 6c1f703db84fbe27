"""The opening screen: a new case of any kind, a saved one, an example, the lessons or the catalogue."""

from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.widgets import OptionList, Static

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_toml
from wizard.tui.pages.text import printable
from wizard.tui.screens.base import WizardScreen
from wizard.tui.screens.file_dialog import FileDialog
from wizard.tui.screens.finder import Entry
from wizard.tui.session import Session
from wizard.tui.widgets.key_bar import KeyBar
from wizard.tui.widgets.menu import Menu, MenuEntry
from wizard.tui.widgets.recent import RecentCases
from wizard.version import __version__

_BEARING = """\
   ▄▄▀▀▀▀▀▄▄
 ▄▀ ●  ●  ● ▀▄
█ ●  ▄▀▀▀▄  ● █
█ ●  ▀▄▄▄▀  ● █
 ▀▄ ●  ●  ● ▄▀
   ▀▀▄▄▄▄▄▀▀"""
_ON_THE_FIRST_MENU = ("rolling", "shaft")
_EXAMPLE_HEADINGS = {"rolling": "One rolling bearing", "shaft": "A whole shaft", "": "Other kinds"}


class StartScreen(WizardScreen):
    AUTO_FOCUS = "#actions"
    VERTICAL_BREAKPOINTS = [(0, "-short"), (35, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("e", "examples", "Examples"),
        Binding("r", "recent", show=False, tooltip="Recent cases"),
        Binding("right", "second_menu", show=False),
        Binding("left,escape", "app.focus('actions')", show=False),
        *(Binding(key, f"choose('{key}')", show=False) for key in "cnskolpbmit"),
        Binding("q", "app.quit", show=False),
    ]

    def compose(self) -> ComposeResult:
        with Vertical(id="start"):
            with Horizontal(id="banner"):
                yield Static(_BEARING, id="logo")
                yield Static(
                    f"\n[b]Bearing Wizard[/]  [$text-muted]{__version__}[/]\n\n"
                    "From a load and a speed to a ranked list of bearings,\n"
                    "with the fit, seal and lubricant, and every reason."
                )
            with Horizontal(id="menus"):
                yield Menu("Start", id="actions")
                with Vertical(id="second"):
                    yield Menu("Or try an example (e)", id="examples")
                    yield RecentCases()
                yield Menu("Other kinds of bearing", id="kinds")
            yield Static(id="about", markup=False)
        yield KeyBar()

    def on_mount(self) -> None:
        self._show_kinds(False)
        self.on_screen_resume()
        self.call_after_refresh(self._list_examples)

    def on_screen_resume(self) -> None:
        self.query_one("#actions", Menu).show(self._actions())
        self._describe()

    def _actions(self) -> list[MenuEntry]:
        app = self.app
        rolling, shaft = knowledge_toml("questions.toml"), knowledge_toml("questions/shaft.toml")
        entries = [
            MenuEntry(f"New case: {rolling['title'].lower()}", rolling["about"], self._new_case, "n"),
            MenuEntry(shaft["title"], shaft["about"], partial(self._new_case, kind="shaft"), "s"),
            MenuEntry(
                "Other kinds of bearing ›",
                "Plain, fluid film and linear bearings, and advice on which kind suits the job.",
                self._choose_kind,
                "k",
            ),
            MenuEntry(
                "Open a saved case",
                "A .toml case file, or an HTML report, which holds its case.",
                lambda: app.after_saving(self._open_file),
                "o",
            ),
            MenuEntry("Learn", "Short lessons, with exercises that are marked as you go.", self._learn, "l"),
            MenuEntry(
                f"Coach mode: {'on' if app.coach else 'off'}",
                "You predict a rolling bearing's type, fit and lubricant before the wizard shows them.",
                self._switch_coach,
                "p",
            ),
            MenuEntry("Browse the catalogue", "Search by designation, type and size.", self._browse, "b"),
            MenuEntry(
                "Identify a measured bearing",
                "Find the bearings that have a measured bore, outside diameter and width.",
                partial(self._browse, measuring=True),
                "m",
            ),
            MenuEntry(
                "Import a table",
                "A maker's or your stockroom's table, as CSV, TSV or xlsx. Use it once or keep it.",
                self._import,
                "i",
            ),
            MenuEntry(
                "Choose what to select from",
                f"Now: {app.sources.badge or 'the built-in catalogue and any kept tables'}.",
                self._choose_sources,
                "t",
            ),
        ]
        if app.session.answers:
            entries.insert(0, MenuEntry("Continue this case", app.session.title, app.show_questions, "c"))
        return entries

    def _list_examples(self) -> None:
        from wizard.model.files.examples import list_examples

        groups: dict[str, list[MenuEntry]] = {heading: [] for heading in _EXAMPLE_HEADINGS.values()}
        for example in list_examples():
            kind = knowledge_toml(f"examples/{example.path.name}").get("kind", "rolling")
            act = partial(self.app.after_saving, partial(self._open_example, example.path))
            heading = _EXAMPLE_HEADINGS.get(kind, _EXAMPLE_HEADINGS[""])
            groups[heading].append(MenuEntry(f" {example.title}", example.about, act))
        entries = [entry for heading, group in groups.items() for entry in (MenuEntry(heading), *group)]
        self.query_one("#examples", Menu).show(entries)

    def _new_case(self, **answers: str) -> None:
        self.app.after_saving(lambda: self.app.open_case(Session(answers)))

    def _show_kinds(self, is_shown: bool) -> None:
        """They take the examples' place while the cursor is on their entry."""
        menu = self.query_one("#kinds", Menu)
        menu.display, self.query_one("#second").display = is_shown, not is_shown
        if is_shown and not menu.entries:
            from wizard.model.cases.kinds import kinds
            from wizard.model.cases.labels import questions_file

            files = {kind: questions_file(kind) for kind in kinds() if kind not in _ON_THE_FIRST_MENU}
            menu.show(
                [MenuEntry(f["title"], f["about"], partial(self._new_case, kind=k)) for k, f in files.items()]
            )

    def _choose_kind(self) -> None:
        self._show_kinds(True)
        self.set_focus(self.query_one("#kinds"))

    def palette_entries(self) -> list[Entry]:
        entries = self.query_one("#actions", Menu).entries
        return [
            Entry(entry.label, entry.key, partial(self._run, entry)) for entry in entries if entry.key != "p"
        ]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "recent" or bool(self.query_one(RecentCases).cases)

    def action_examples(self) -> None:
        self._show_kinds(False)
        self.set_focus(self.query_one("#examples"))

    def action_recent(self) -> None:
        self._show_kinds(False)
        self.set_focus(self.query_one(RecentCases))

    def action_second_menu(self) -> None:
        self.set_focus(self.query_one("#kinds" if self.query_one("#kinds").display else "#examples"))

    def _describe(self) -> None:
        menu, about = self.focused, self.query_one("#about", Static)
        if isinstance(menu, Menu) and menu.highlighted is not None:
            entry = menu.entries[menu.highlighted]
            about.update(entry.about)
            if menu.id == "actions":
                self._show_kinds(entry.act == self._choose_kind)
        elif isinstance(menu, RecentCases) and menu.highlighted is not None:
            about.update(printable(str(menu.cases[menu.highlighted].path)))

    def on_option_list_option_highlighted(self) -> None:
        self._describe()

    def on_descendant_focus(self) -> None:
        self._describe()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if isinstance(event.option_list, Menu):
            self._run(event.option_list.entries[event.option_index])

    def action_choose(self, key: str) -> None:
        for entry in self.query_one("#actions", Menu).entries:
            if entry.key == key:
                self._run(entry)

    def _run(self, entry: MenuEntry) -> None:
        try:
            if entry.act:
                entry.act()
        except InputError as error:  # a company's own rule file may be at fault
            self.query_one("#about", Static).update(f"✗ {error}")

    def _open_example(self, path: Path) -> None:
        self.app.open_case(Session.from_file(path, is_example=True))

    def _open_file(self) -> None:
        opened: list[Session] = []
        suffixes = (".toml", ".html", ".htm")
        dialog = FileDialog("Open a case", "Open", suffixes, lambda p: opened.append(Session.from_file(p)))
        self.app.push_screen(dialog, lambda path: self.app.open_case(opened[0]) if path else None)

    def _switch_coach(self) -> None:
        self.app.action_switch_coach()
        self.on_screen_resume()

    def _learn(self) -> None:
        from wizard.tui.learn.screen import LearnScreen

        self.app.push_screen(LearnScreen())

    def _browse(self, *, measuring: bool = False) -> None:
        from wizard.tui.screens.browse import BrowseScreen

        self.app.push_screen(BrowseScreen(measuring=measuring))

    def _import(self) -> None:
        from wizard.tui.screens.importing import ask_for_table

        ask_for_table(self.app)

    def _choose_sources(self) -> None:
        from wizard.tui.screens.sources import choose_sources

        choose_sources(self.app)
