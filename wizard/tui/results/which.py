"""The advice on which kind of bearing to use, and the way on to sizing one."""

from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType

from wizard.kinds.which.api import WhichResult
from wizard.tui.dialogs.simple import Picker
from wizard.tui.results.design import DesignResults
from wizard.tui.results.other_kind import carry_over
from wizard.tui.results.solved import SolvedDesign


class WhichResults(DesignResults):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("k,enter", "size_it", "Size it", tooltip="Size one of these kinds, from the same answers")
    ]

    @property
    def _kinds_to_size(self) -> dict[str, str]:
        """Those that the wizard can go on to size, the best first."""
        names: dict[str, str] = {}
        for kind in self.result.kinds if isinstance(self.result, WhichResult) else ():
            if kind.case_kind and not kind.ruled_out:
                names.setdefault(kind.case_kind, kind.name)
        return names

    def next_step(self, solved: SolvedDesign) -> str:
        advice = "This sizes nothing. Press k to size it, or another kind, from these answers."
        return advice if self._kinds_to_size else ""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return (action != "size_it" or bool(self._kinds_to_size)) and super().check_action(action, parameters)

    def action_size_it(self) -> None:
        kinds = self._kinds_to_size
        picker = Picker("Size which kind?", kinds, next(iter(kinds)), partial(carry_over, self.desk))
        self.app.push_screen(picker)
