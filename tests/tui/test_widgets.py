"""Widgets, dialogs and screens work from what they are given, in an application that has nothing of ours."""

import asyncio
from dataclasses import replace

from textual.app import App
from textual.widgets import Input, Static

from wizard.basics.display import INCH, METRIC
from wizard.kinds.plain.journal import api as journal
from wizard.model.files.examples import find_example
from wizard.model.results.explanation import Explanation
from wizard.reasoning.kind import Why
from wizard.tui.answer_scopes import CaseScope
from wizard.tui.desk import Desk
from wizard.tui.dialogs.simple import CANCEL, Confirm
from wizard.tui.results.inputs_panel import InputsPanel
from wizard.tui.results.routing import results_screen
from wizard.tui.results.verdict import Verdict, WarningBar
from wizard.tui.session import Session
from wizard.tui.sources import Sources
from wizard.tui.widgets.field import Field
from wizard.tui.widgets.strips import TitleBar


def alone(script, *widgets):
    """Runs `script(pilot)` with the widgets in Textual's own App, and gives the messages that reached it."""
    heard = []

    async def main():
        app = App()
        async with app.run_test(size=(100, 30), message_hook=lambda m: heard.append(type(m))) as pilot:
            await app.screen.mount(*widgets)
            await script(pilot)

    asyncio.run(main())
    return heard


def test_the_title_bar_shows_what_it_is_given():
    bar = TitleBar()

    async def script(pilot):
        bar.styles.height = 1
        bar.show("Fan [b]", ["", "coach", "unsaved"])
        await pilot.pause()
        assert " ".join(bar.render().plain.split()) == "◎ Bearing Wizard Fan [b] coach · unsaved"

    alone(script, bar)


def test_a_field_keeps_its_answer_and_reads_it_back_in_the_units_given():
    session = Session()
    field = Field(session.progress.questions["bore"], CaseScope(session))

    async def script(pilot):
        field.control.focus()
        await pilot.press(*"254")
        field.show(session.progress, INCH, insist=False)
        assert str(field.query_one(".reading", Static).content) == "✓ 254 mm = 10.0000 in"

    assert Field.Edited in alone(script, field)
    assert session.answers == {"bore": "254"}


def test_the_inputs_panel_tells_of_each_change_once_it_is_made():
    session, seen = Session({"radial_load": "2 kN", "speed": 1500}), []
    panel = InputsPanel(session, METRIC, lambda: seen.append(session.answers["radial_load"]))

    async def script(pilot):
        panel.query(Input).first().focus()
        await pilot.press("3", "5")

    alone(script, panel)
    assert seen == ["3", "35"]


def test_a_click_on_the_warnings_is_posted():
    verdict = Verdict()

    async def script(pilot):
        verdict.show_warnings(["Too hot.", "Too fast."])
        await pilot.pause()
        assert str(verdict.query_one(WarningBar).content) == "! 2 WARNINGS (w) Too hot."
        await pilot.click(WarningBar)

    assert WarningBar.Clicked in alone(script, verdict)


def test_a_confirmation_does_what_the_answer_stands_for_once_it_has_closed():
    done = []

    async def script(pilot):
        app = pilot.app
        for key in ("k", "escape", "c", "enter"):
            acts = {
                name: lambda name=name: done.append((name, len(app.screen_stack)))
                for name in ("Keep", CANCEL)
            }
            await app.push_screen(Confirm("Heading", "Sure?", acts, is_risky=True))
            await pilot.press(key)

    alone(script)
    assert done == [("Keep", 1), (CANCEL, 1), (CANCEL, 1), (CANCEL, 1)]


def test_a_kind_that_gains_an_ability_is_asked_with_no_change_to_the_wizard(monkeypatch):
    def explain(case, subject, catalogue, whose):
        return Explanation(
            subject=subject,
            about="question",
            verdict="",
            headline=f"All about {subject}",
            chain=[],
            checks=[],
        )

    monkeypatch.setattr(journal, "KIND", replace(journal.KIND, why=lambda: Why(explain, lambda *_: None)))
    session = Session.from_file(find_example("turbine_journal").path, is_example=True)

    async def script(pilot):
        app = pilot.app
        screen = results_screen(Desk(app, session, Sources(), METRIC, print, print))
        await app.push_screen(screen)
        await app.workers.wait_for_complete()
        assert screen.pages.names[-3:] == ["Sensitivity", "Rules", "Assumed"]
        await pilot.press("y", "7", "q", "enter")
        await app.workers.wait_for_complete()
        await pilot.pause()
        assert "All&#160;about&#160;7q" in app.export_screenshot()

    alone(script)
