"""The one-line controls of the inputs panel."""

from collections.abc import Callable, Mapping

from textual.content import Content
from textual.events import Click, Key
from textual.widget import Widget

from wizard.interview.progress import Progress
from wizard.tui.widgets.field import AnswerInput

WEIGHTS = ("life_weight", "friction_weight", "size_weight")
_WEIGHT_STEP = 5
_SLIDER_CELLS = 10

Changed = Callable[[Mapping[str, object]], None]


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
