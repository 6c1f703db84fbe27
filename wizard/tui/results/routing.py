"""Which screen shows a case's result."""

from textual.screen import Screen

from wizard.model.cases import rolling, shaft, which
from wizard.tui.desk import Desk


def results_screen(desk: Desk) -> Screen[None]:
    """The screen for the open case. It is shown before there is a result, so the case's class decides."""
    match desk.session.progress.draft:
        case shaft.Draft():
            from wizard.tui.results.shaft import ShaftResults

            return ShaftResults(desk)
        case rolling.Draft():
            from wizard.tui.results.rolling import RollingResults

            return RollingResults(desk)
        case which.Draft():
            from wizard.tui.results.which import WhichResults

            return WhichResults(desk)
    from wizard.tui.results.design import DesignResults

    return DesignResults(desk)
