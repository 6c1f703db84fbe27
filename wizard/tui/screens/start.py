"""The opening screen: a new case of any kind, a saved one, an example, the lessons or the catalogue."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.events import DescendantFocus, ScreenResume
from textual.widgets import OptionList, Static

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_toml
from wizard.tui.dialogs.files import FileDialog
from wizard.tui.dialogs.finder import Entry
from wizard.tui.lane import after_next_frame
from wizard.tui.memory import Recent, recent_cases
from wizard.tui.pages.text import printable
from wizard.tui.saving import after_saving
from wizard.tui.screens.base import WizardScreen
from wizard.tui.session import Session
from wizard.tui.widgets.menu import Menu, MenuEntry
from wizard.tui.widgets.strips import KeyBar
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


class StartScreen(WizardScreen[None]):
    AUTO_FOCUS = "#actions"
    VERTICAL_BREAKPOINTS = [(0, "-short"), (35, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("e", "go_to('examples')", "Examples"),
        Binding("r", "go_to('recent')", show=False, tooltip="Recent cases"),
        Binding("right", "second_menu", show=False),
        Binding("left,escape", "app.focus('actions')", show=False),
        *(Binding(key, f"choose('{key}')", show=False) for key in "cnskolpbmit"),
        Binding("q", "app.quit", show=False),
    ]
    _recent: Sequence[Recent] = ()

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
                    yield Menu("Recent cases (r)", id="recent")
                yield Menu("Other kinds of bearing", id="kinds")
            yield Static(id="about", markup=False)
        yield KeyBar()

    def on_mount(self) -> None:
        self._show_kinds(False)
        self._list_actions()
        after_next_frame(self, self._list_examples)

    def show_title(self) -> None:
        """This screen has a banner instead, and the case's title would wait for the numerical core."""

    def _menu(self, id: str) -> Menu:
        return self.query_one(f"#{id}", Menu)

    @on(ScreenResume)
    def _list_actions(self) -> None:
        self._menu("actions").show(self._actions())
        menu, cases = self._menu("recent"), recent_cases()
        if cases != self._recent:
            self._recent, menu.highlighted = cases, None
            menu.show([MenuEntry(title, str(p), partial(self._open, p), aside=p.name) for p, title in cases])
        menu.display = bool(cases)
        self._describe()

    def _actions(self) -> list[MenuEntry]:
        desk = self.desk
        rolling, shaft = knowledge_toml("questions.toml"), knowledge_toml("questions/shaft.toml")
        entries = [
            MenuEntry(f"New case: {rolling['title'].lower()}", rolling["about"], self._new_case, "n"),
            MenuEntry(shaft["title"], shaft["about"], partial(self._new_case, kind="shaft"), "s"),
            MenuEntry(
                "Other kinds of bearing ›",
                "Plain, fluid film and linear bearings, and advice on which kind suits the job.",
                partial(self.action_go_to, "kinds"),
                "k",
            ),
            MenuEntry(
                "Open a saved case",
                "A .toml case file, or an HTML report, which holds its case.",
                partial(after_saving, desk, self._open_file),
                "o",
            ),
            MenuEntry("Learn", "Short lessons, with exercises that are marked as you go.", self._learn, "l"),
            MenuEntry(
                f"Coach mode: {'on' if desk.coach else 'off'}",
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
                f"Now: {desk.sources.badge or 'the built-in catalogue and any kept tables'}.",
                self._choose_sources,
                "t",
            ),
        ]
        if desk.session.answers:
            resume = partial(desk.show_questions, "")
            entries.insert(0, MenuEntry("Continue this case", desk.session.title, resume, "c"))
        return entries

    def _list_examples(self) -> None:
        from wizard.model.files.examples import list_examples

        groups: dict[str, list[MenuEntry]] = {heading: [] for heading in _EXAMPLE_HEADINGS.values()}
        for example in list_examples():
            kind = knowledge_toml(f"examples/{example.path.name}").get("kind", "rolling")
            act = partial(self._open, example.path, is_example=True)
            heading = _EXAMPLE_HEADINGS.get(kind, _EXAMPLE_HEADINGS[""])
            groups[heading].append(MenuEntry(f" {example.title}", example.about, act))
        entries = [entry for heading, group in groups.items() for entry in (MenuEntry(heading), *group)]
        self._menu("examples").show(entries)

    def _new_case(self, **answers: str) -> None:
        after_saving(self.desk, lambda: self.desk.open_case(Session(answers)))

    def _show_kinds(self, is_shown: bool) -> None:
        """Put the other kinds in the examples' place, as while the cursor is on their entry."""
        menu = self._menu("kinds")
        menu.display, self.query_one("#second").display = is_shown, not is_shown
        if is_shown and not menu.entries:
            from wizard.model.cases.kinds import kinds
            from wizard.model.cases.labels import questions_file

            files = {kind: questions_file(kind) for kind in kinds() if kind not in _ON_THE_FIRST_MENU}
            menu.show(
                [MenuEntry(f["title"], f["about"], partial(self._new_case, kind=k)) for k, f in files.items()]
            )

    def palette_entries(self) -> list[Entry]:
        entries = self._menu("actions").entries
        return [
            Entry(entry.label, entry.key, partial(self._run, entry)) for entry in entries if entry.key != "p"
        ]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return parameters != ("recent",) or bool(self._recent)

    def action_go_to(self, id: str) -> None:
        self._show_kinds(id == "kinds")
        self.set_focus(self._menu(id))

    def action_second_menu(self) -> None:
        self.action_go_to("kinds" if self._menu("kinds").display else "examples")

    @on(OptionList.OptionHighlighted)
    @on(DescendantFocus)
    def _describe(self) -> None:
        menu, about = self.focused, self.query_one("#about", Static)
        if isinstance(menu, Menu) and menu.entries and menu.highlighted is not None:
            entry = menu.entries[menu.highlighted]
            about.update(printable(entry.about))
            if menu.id == "actions":
                self._show_kinds(entry.key == "k")

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if isinstance(event.option_list, Menu):
            self._run(event.option_list.entries[event.option_index])

    def action_choose(self, key: str) -> None:
        for entry in self._menu("actions").entries:
            if entry.key == key:
                self._run(entry)

    def _run(self, entry: MenuEntry) -> None:
        try:
            if entry.act:
                entry.act()
        except InputError as error:  # a company's own rule file may be at fault
            self.query_one("#about", Static).update(f"✗ {error}")

    def _open(self, path: Path, *, is_example: bool = False) -> None:
        def open_it() -> None:
            try:
                self.desk.open_case(Session.from_file(path, is_example=is_example))
            except InputError as error:
                self.desk.tell(str(error), is_fault=True)

        after_saving(self.desk, open_it)

    def _open_file(self) -> None:
        suffixes = (".toml", ".html", ".htm")
        self.app.push_screen(
            FileDialog("Open a case", "Open", suffixes, Session.from_file, self.desk.open_case)
        )

    def _switch_coach(self) -> None:
        self.desk.switch_coach()
        self._list_actions()

    def _learn(self) -> None:
        from wizard.tui.learn.screen import LearnScreen

        self.app.push_screen(LearnScreen(self.desk))

    def _browse(self, *, measuring: bool = False) -> None:
        from wizard.tui.screens.browse import BrowseScreen

        self.app.push_screen(BrowseScreen(self.desk, measuring=measuring))

    def _import(self) -> None:
        from wizard.tui.screens.importing import ask_for_table

        ask_for_table(self.desk)

    def _choose_sources(self) -> None:
        from wizard.tui.screens.importing import choose_sources

        choose_sources(self.desk)
