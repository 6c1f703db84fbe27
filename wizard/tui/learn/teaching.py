"""A lesson's pages, then its worked example a step at a time."""

from typing import ClassVar

from rich.console import Group
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Static

from wizard.basics.errors import InputError
from wizard.training.drawing import WorkedExample, worked_example
from wizard.training.lesson import Lesson, Plot
from wizard.tui.desk import Desk
from wizard.tui.learn import pages
from wizard.tui.learn.base import CourseScreen, LivePlot
from wizard.tui.pages.text import HEADING, MUTED, plain, spaced


class TeachingScreen(CourseScreen[bool]):
    """Teaches one lesson, and gives True when the learner goes on to the exercises."""

    DEFAULT_CSS = """
    TeachingScreen LivePlot { height: 1fr; min-height: 9; max-height: 22; max-width: 100; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter,space", "turn(1)", "Next", key_display="Enter"),
        Binding("backspace", "turn(-1)", "Back", key_display="Bksp"),
        Binding("left", "slide(-1)", "Less", priority=True),
        Binding("right", "slide(1)", "More", priority=True),
        Binding("e", "dismiss(True)", "Exercises"),
        Binding("escape", "dismiss(False)", "Lessons", key_display="Esc"),
    ]
    SHEET_TAKES_ARROWS = True

    def __init__(self, desk: Desk, lesson: Lesson) -> None:
        super().__init__(desk, lesson.title)
        self._lesson, self._place, self._x = lesson, 0, 0.0
        try:
            self._example = worked_example(lesson)
        except InputError as error:
            self._example = WorkedExample(str(error), [], [])

    def compose_under_text(self) -> ComposeResult:
        yield LivePlot()
        yield Static(id="reading")

    def on_mount(self) -> None:
        self._show()

    @property
    def _plot(self) -> Plot | None:
        return self._lesson.pages[self._place].plot if self._place < len(self._lesson.pages) else None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self._plot is not None if action == "slide" else True

    def action_turn(self, by: int) -> None:
        sheet = self.query_one("#sheet")
        if by > 0 and sheet.scroll_y < sheet.max_scroll_y:
            sheet.scroll_page_down(animate=False)
        elif self._place + by > len(self._lesson.pages) + len(self._example.steps):
            self.dismiss(True)
        else:
            self._place = max(self._place + by, 0)
            self._show()

    def action_slide(self, by: int) -> None:
        if plot := self._plot:
            self._x = min(max(self._x + by * plot.x.step, plot.x.least), plot.x.most)
            try:
                reading = plain(self.query_one(LivePlot).show(plot, self._x), "bold")
            except InputError as error:
                reading = plain(f"{self._lesson.file}: pages.{self._place + 1}.plot: {error}", "red")
            self.query_one("#reading", Static).update(plain("← → ", MUTED) + reading)

    def _show(self) -> None:
        count, example = len(self._lesson.pages), self._example
        step = self._place - count
        if step < 0:
            where = f"Page {self._place + 1} of {count}"
            text = pages.teaching_page(self._lesson.pages[self._place])
        else:
            is_done = step == len(example.steps)
            prompt = "Enter starts the exercises." if is_done else "Think what comes next, then press Enter."
            where = f"Worked example, step {step} of {len(example.steps)}" if step else "Worked example"
            story = Group(plain("The problem", HEADING), pages.prose(example.story))
            working = pages.steps(example.steps[:step], numbered=True) if step else None
            text = spaced([story, pages.table(example.table), working, plain(prompt, MUTED)])
        self.write("#where", plain(where))
        self.write("#text", text)
        self.query_one(LivePlot).display = self.query_one("#reading").display = self._plot is not None
        if self._plot:
            self._x = self._plot.start
            self.action_slide(0)
        self.scroll_sheet(to_end=step > 0)
        self.refresh_bindings()
