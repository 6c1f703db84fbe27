"""An empty plotext figure for a page to draw on."""

from types import ModuleType


def blank_plot(width: int, height: int) -> ModuleType:
    """An empty plot. plotext has one figure, so build this one before asking for the next."""
    import plotext

    plotext.clear_figure()
    plotext.theme("clear")
    # Otherwise it keeps within the terminal's size as plotext first saw it.
    plotext.limit_size(False, False)
    plotext.plotsize(width, height)
    return plotext
