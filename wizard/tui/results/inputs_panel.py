"""The main inputs and the weights, changed beside the result, each with a one-line control."""

from collections.abc import Callable, Mapping
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, Vertical, VerticalGroup, VerticalScroll
from textual.content import Content
from textual.events import Click, DescendantFocus, Key, Mount
from textual.widget import Widget
from textual.widgets import Static

from wizard.basics.display import Units
from wizard.basics.fields import Quantity
from wizard.interview.progress import Progress
from wizard.interview.questionnaire import Question
from wizard.model.cases.labels import questions_file
from wizard.tui.lane import after_next_frame
from wizard.tui.pages.text import printable, whole_sentences
from wizard.tui.session import Session
from wizard.tui.widgets.field import AnswerInput

WEIGHTS = ("life_weight", "friction_weight", "size_weight")
_WEIGHT_STEP = 5
_SLIDER_CELLS = 10

Changed = Callable[[Mapping[str, object]], None]
_SET_BY_STEPS = ("radial_load", "axial_load", "speed", "power", "torque")


class Typed(AnswerInput):
    KEYS = "Type a value with its unit; empty is “don't know”."

    def __init__(self, key: str, typed: object, changed: Changed) -> None:
        self.key = key
        super().__init__(typed, "", lambda text: changed({key: text.strip()}))


class Stepped(Widget, can_focus=True):
    """An answer changed with Left and Right. They act at once: a binding could act after a later key."""

    ALLOW_SELECT = False
    KEYS = ""

    def __init__(self, key: str, progress: Progress, changed: Changed) -> None:
        super().__init__(classes="stepped")
        self.key, self.progress, self._changed = key, progress, changed

    def step(self, by: int) -> None:
        raise NotImplementedError

    def on_key(self, event: Key) -> None:
        if event.key in ("left", "right"):
            event.stop()
            self.step(1 if event.key == "right" else -1)

    def on_click(self, event: Click) -> None:
        self.step(1 if event.x > 1 else -1)


class Cycled(Stepped):
    KEYS = "← → choose."

    def step(self, by: int) -> None:
        values = [None, *(value for value, _ in self.progress.questions[self.key].choices)]
        now = values.index(self.progress.value(self.key))
        # A weight that is given would override the priority's own.
        cleared = dict.fromkeys(WEIGHTS) if self.key == "priority" else {}
        self._changed(cleared | {self.key: values[(now + by) % len(values)]})

    def render(self) -> Content:
        assumed = self.progress.assumption(self.key)
        unknown = "Don't know" if self.key == "machine" else "By the rules"
        shown = Content(self.progress.understood(self.key)) or Content.styled(
            f"{assumed[0]}?" if assumed else unknown, "italic"
        )
        room = max(1, self.size.width - 4)
        return Content.assemble("◂ ", shown.truncate(room, ellipsis=True, pad=True), " ▸")


class Weight(Stepped):
    KEYS = "← → move the weight."

    def _weights(self) -> dict[str, float]:
        return {key: self.progress.job[key] or 0 for key in WEIGHTS}

    def step(self, by: int) -> None:
        self._set(self._weights()[self.key] + by * _WEIGHT_STEP)

    def _set(self, weight: float) -> None:
        weights = self._weights() | {self.key: max(0, min(100, weight))}
        if any(weights.values()):
            self._changed(weights)

    def on_click(self, event: Click) -> None:
        event.prevent_default()
        if event.x <= _SLIDER_CELLS:
            self._set(event.x * 100 / _SLIDER_CELLS)

    def render(self) -> Content:
        weights = self._weights()
        at = int(weights[self.key] * _SLIDER_CELLS / 100)
        share = weights[self.key] / (sum(weights.values()) or 1)
        return Content(f"{'━' * at}●{'─' * (_SLIDER_CELLS - at)} {share:4.0%}")


def main_questions(progress: Progress) -> list[Question]:
    """Those that the kind lists as `main_inputs` or, without a list, those that it asks first."""
    questions = progress.questions
    listed = questions_file(progress.kind).get("main_inputs") or [
        key for key, question in questions.items() if progress.is_shown(question, more=False)
    ]
    given = [key for key in progress.typed if key in questions and not questions[key].choices]
    if progress.typed.get("duty") or progress.typed.get("duty_file"):
        # The steps' own loads and speeds would override these. The load factor reaches every step.
        listed = ["load_factor", *(key for key in listed if key not in _SET_BY_STEPS)]
    ranked_by = [key for key in ("priority", *WEIGHTS) if key in questions]
    return [questions[key] for key in dict.fromkeys([*ranked_by, *listed, *given])]


class InputsPanel(Vertical):
    """Calls `edited` at each change. A message could come after the key that exports the old result."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down,enter", "move(1)", "Input", key_display="↑↓", priority=True),
        Binding("up", "move(-1)", show=False, priority=True),
        Binding("escape", "screen.inputs", "Done", priority=True),
    ]

    def __init__(self, session: Session, units: Units, edited: Callable[[], None]) -> None:
        super().__init__()
        self._session, self._units, self._edited = session, units, edited
        self.border_title = "Inputs (? is assumed)"
        self._controls: list[Typed | Stepped] = []

    def compose(self) -> ComposeResult:
        progress = self._session.progress
        typed, stepped = list[Typed | Stepped](), list[Typed | Stepped]()
        for question in main_questions(progress):
            key = question.key
            if key in WEIGHTS:
                stepped.append(Weight(key, progress, self._change))
            elif isinstance(question.reader, Quantity):
                typed.append(Typed(key, progress.typed.get(key), self._change))
            elif question.choices and not question.several:
                stepped.append(Cycled(key, progress, self._change))
        self._controls = [*typed, *stepped]
        with VerticalScroll(can_focus=False):
            for group in (group for group in (typed, stepped) if group):
                with VerticalGroup(classes="column"):
                    for control in group:
                        label = Static(progress.questions[control.key].label, markup=False)
                        yield HorizontalGroup(label, control, classes="row")
        yield Static(id="input-help")

    def on_resize(self) -> None:
        after_next_frame(self, self._show)

    def show_in(self, units: Units) -> None:
        self._units = units
        self._show()

    def start(self) -> None:
        faults = self._session.progress.faults
        self.screen.set_focus(next((c for c in self._controls if c.key in faults), self._controls[0]))

    def _change(self, changes: Mapping[str, object]) -> None:
        self._session.change(changes)
        self._edited()
        self._show()

    def action_move(self, by: int) -> None:
        place = next((n for n, control in enumerate(self._controls) if control is self.screen.focused), 0)
        self.screen.set_focus(self._controls[(place + by) % len(self._controls)])

    @on(Mount)
    @on(DescendantFocus)
    def _show(self) -> None:
        progress, units = self._session.progress, self._units
        for control in self._controls:
            if isinstance(control, Typed):
                assumed = progress.assumption(control.key)
                control.placeholder = f"{units.text(assumed[0])}?" if assumed else "–"
                control.set_class(control.key in progress.faults, "fault")
            else:
                control.progress = progress
            control.refresh()
            if control is self.screen.focused:
                self.query_one("#input-help", Static).update(self._help(control))

    def _help(self, control: Typed | Stepped) -> Content:
        progress, key = self._session.progress, control.key
        if fault := progress.faults.get(key):
            return Content.styled(printable(f"✗ {fault}"), "$error")
        lead = Content.styled(control.KEYS, "$accent")
        if not isinstance(control, Weight) and (understood := progress.understood(key)):
            lead = Content.styled(f"✓ {self._units.both(understood)}.", "$success")
        width, height = self.query_one("#input-help").size
        about = whole_sentences(progress.questions[key].help, width, height, after=lead.plain)
        return Content.assemble(lead, " ", (about, "$text-muted"))
