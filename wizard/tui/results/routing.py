"""Which screen shows the result of each kind of case."""

from textual.screen import Screen

from wizard.model.cases.kinds import ROLLING


def results_screen(kind: str) -> Screen[None]:
    if kind == ROLLING:
        from wizard.tui.results.rolling import RollingResults

        return RollingResults()
    if kind == "shaft":
        from wizard.tui.results.shaft import ShaftResults

        return ShaftResults()
    from wizard.tui.results.design import DesignResults

    return DesignResults()
