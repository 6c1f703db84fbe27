"""What the application tells every open screen and dialog."""

from dataclasses import dataclass

from textual.message import Message

from wizard.tui.pages.units import Units


@dataclass
class UnitsChanged(Message, bubble=False):
    units: Units
