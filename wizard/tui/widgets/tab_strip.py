"""One line of clickable names, for the wizard's steps and the results' pages."""

from collections.abc import Sequence
from dataclasses import dataclass

from textual.content import Content
from textual.events import Click
from textual.message import Message
from textual.style import Style
from textual.widgets import Static


class TabStrip(Static):
    ALLOW_SELECT = False

    @dataclass
    class Chosen(Message):
        index: int

    def show(self, labels: Sequence[str], current: int) -> None:
        """Show the labels, with the current one bracketed as well as coloured."""
        self.update(
            Content("").join(
                Content.styled(
                    f"[{label}]" if index == current else f" {label} ",
                    "bold $block-cursor-foreground on $block-cursor-background" if index == current else "",
                ).stylize(Style.from_meta({"tab": index}))
                for index, label in enumerate(labels)
            ),
            layout=False,
        )

    def on_click(self, event: Click) -> None:
        if (index := event.style.meta.get("tab")) is not None:
            self.post_message(self.Chosen(index))
