"""What to order, and the warning bar, which stay in view on every page of the results."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.content import Content
from textual.message import Message
from textual.widgets import Static

from wizard.model.results.common import Note, caveats_of
from wizard.tui.pages.text import printable


class WarningBar(Static):
    class Clicked(Message):
        """The user wants the warnings in full."""

    def on_click(self) -> None:
        self.post_message(self.Clicked())


class Verdict(VerticalGroup):
    def compose(self) -> ComposeResult:
        yield Static(id="headline")
        yield WarningBar()

    def show_message(self, headline: str, detail: str = "", *, is_bad: bool = False) -> None:
        self._show(Content.styled(headline, "bold $error" if is_bad else "bold"), detail, is_bad)
        self.show_warnings([])

    def show_choice(
        self,
        passed: bool,
        label: str,
        name: str,
        detail: str,
        notes: Sequence[Note],
        failures: str = "",
        aside: Content | str = "",
    ) -> None:
        """Say whether it passes, with the notes' caveats. Without a label, the name follows the sign."""
        caveats = " ".join(caveats_of(notes))
        verdict = f"✓ {label}" if passed else "✗ Not suitable" if label else "✗ "
        colour = "$error" if not passed else "$warning" if caveats else "$success"
        headline = Content.assemble(
            (f"{verdict}  " if label else verdict, f"bold {colour}"),
            (printable(name), "bold"),
            aside,
            "\n" if failures or caveats else "",
            (failures and f"Fails on {printable(failures)}. ", "$error"),
            (printable(caveats), "$warning"),
        )
        self._show(headline, detail, not passed)

    def show_warnings(self, warnings: list[str]) -> None:
        bar = self.query_one(WarningBar)
        bar.display = bool(warnings)
        if warnings:
            count = "1 WARNING" if len(warnings) == 1 else f"{len(warnings)} WARNINGS"
            bar.update(Content.assemble((f"! {count} (w) ", "bold"), printable(warnings[0])))

    def _show(self, headline: Content, detail: str, is_bad: bool) -> None:
        text = self.query_one("#headline", Static)
        text.update(headline + Content(printable(f"\n{detail}" if detail else "")))
        text.set_class(is_bad, "bad")
