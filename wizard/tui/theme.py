"""Colours. Pages name the terminal's own (red, green, ...), and these are what they map to."""

from typing import NamedTuple

from rich.terminal_theme import TerminalTheme
from textual.color import Color
from textual.theme import Theme


class Palette(NamedTuple):
    background: str
    red: str
    green: str
    yellow: str
    blue: str
    magenta: str
    cyan: str
    foreground: str
    grey: str
    surface: str
    panel: str
    scrollbar: str
    blurred_cursor: str


DARK = Palette(
    *("#12171f", "#ff7b72", "#6fd08c", "#f2c14e", "#5aa9f0", "#c79bf2", "#7cc7f2", "#dde3ea"),
    *("#939ead", "#1b222d", "#283242", "#46566d", "#2f4763"),
)
LIGHT = Palette(
    *("#fbfcfd", "#b3261e", "#176b35", "#855400", "#1b5fa6", "#7440a8", "#0b5c8a", "#1c2430"),
    *("#566170", "#eef1f5", "#d5dce6", "#a3afbf", "#c3d8ee"),
)


def _theme(name: str, palette: Palette) -> Theme:
    return Theme(
        name=name,
        dark=palette is DARK,
        primary=palette.blue,
        accent=palette.cyan,
        warning=palette.yellow,
        error=palette.red,
        success=palette.green,
        foreground=palette.foreground,
        background=palette.background,
        surface=palette.surface,
        panel=palette.panel,
        variables={
            "text-muted": palette.grey,
            "block-cursor-background": "#2467a8",
            "block-cursor-foreground": "#ffffff",
            "block-cursor-blurred-background": palette.blurred_cursor,
            "scrollbar": palette.scrollbar,
            "scrollbar-background": palette.surface,
            **({} if palette is DARK else {"panel-lighten-2": palette.scrollbar}),
        },
    )


def _terminal(palette: Palette) -> TerminalTheme:
    *colours, grey = (Color.parse(colour).rgb for colour in palette[:9])
    return TerminalTheme(colours[0], colours[-1], colours, [grey, *colours[1:]])


# Their names are the values of the stored preference.
STEEL, STEEL_TERMINAL = _theme("dark", DARK), _terminal(DARK)
PAPER, PAPER_TERMINAL = _theme("light", LIGHT), _terminal(LIGHT)
