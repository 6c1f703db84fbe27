import pytest

from wizard import load_case
from wizard.interview.progress import progress_of
from wizard.interview.questionnaire import questions_of
from wizard.model.cases.kinds import case_model, kinds
from wizard.model.cases.labels import questions_file
from wizard.tui.session import Session

STEPS = [{"time_share": "25 %", "radial_load": "4 kN"}, {"time_share": "75 %", "radial_load": "1 kN"}]


@pytest.mark.parametrize("kind", kinds())
def test_every_key_of_every_kind_can_be_edited_and_every_example_typed(kind):
    questions = questions_of(kind)
    assert questions.keys() == case_model(kind).model_fields.keys() - {"format", "kind"}
    assert questions_file(kind)["title"] and questions_file(kind)["about"]
    for question in questions.values():
        for asked in question.columns or [question]:
            if question.ask_when and asked.ask_when:
                assert asked.help and asked.text != asked.label, asked.key
                if not asked.choices and asked.example:
                    assert asked.reader.read(asked.example.split(", ")[0].removesuffix(" down")) is not None


def test_a_fault_is_laid_at_its_own_row_when_an_earlier_row_is_left_out():
    rows = [{"radial_load": "1 kN"}, {"time_share": "1", "speed": "fast"}, STEPS[0]]
    progress = progress_of({"duty": rows, "speed": "100"})
    assert [list(row.faults) for row in progress.rows["duty"]] == [["time_share"], ["speed"], []]
    assert progress.faults["duty"].startswith("Duty step 1, share of time: Missing")
    assert progress.case is None


def test_steps_without_a_speed_ask_for_the_speed():
    progress = progress_of({"duty": STEPS})
    assert not progress.faults and list(progress.missing) == ["speed"]


def test_a_rows_questions_follow_its_own_answers():
    loads = [{"type": "helical_gear", "at": "50"}, {"type": "weight"}]
    progress = progress_of({"kind": "shaft", "load": loads})
    gear, weight = (
        [key for key, question in row.questions.items() if row.is_shown(question, more=False)]
        for row in progress.rows["load"]
    )
    assert "helix_angle" in gear and "mass" not in gear
    assert weight == ["type", "at", "mass"]
    assert progress.missing["load"].startswith("Load 1, pitch diameter: Missing")


def test_duty_steps_are_added_mended_removed_and_put_back(drive, tmp_path):
    async def script(user):
        await user.type(["ctrl+o", *["down"] * 3, "enter", *"25%", "enter", *"4 kg m", "enter"])
        assert user.sees("Duty step 1") and user.sees("✗ ")
        await user.type(["backspace"] * 4 + [*"kN", "enter", "enter", "enter"])
        await user.type(["enter", *"75%", "enter", *"1 kN", "escape", "up", "delete"])
        assert user.sees("1. Share of time 0.75") and not user.sees("4 kN")
        await user.type(["down", "down", "enter"])
        assert user.sees("2. Share of time 0.75")
        await user.press("ctrl+r")
        assert user.sees("✗ A speed is needed")
        await user.type([*"1000", "ctrl+r"])
        # The cubic mean of 4 kN for a quarter of the turns and 1 kN for the rest.
        mean = user.app.screen.current.result.candidates[0].P_N
        assert mean == pytest.approx(2559, rel=0.02)
        await user.type(["s", "enter"])

    drive(script, {})
    saved = load_case(tmp_path / "bearing-case.toml")
    assert [(step.time_share, step.radial_load) for step in saved.duty] == [(0.25, 4000), (0.75, 1000)]


def test_a_duty_files_fault_is_shown_in_place_until_the_file_is_mended(drive, tmp_path):
    table = tmp_path / "my_steps.csv"
    table.write_text("time_share,radial_load (kN)\n1,2\n3,heavy\n")

    async def script(user):
        await user.type(["ctrl+o", *["down"] * 4, *"my_steps.csv", "enter"])
        assert user.sees("✗ my_steps.csv, line 3: radial_load")
        table.write_text("time_share,radial_load (kN)\n1,2\n3,5\n")
        await user.press("enter")
        assert not user.sees("✗ my_steps.csv")

    assert drive(script, {"speed": "100"}).desk.session.progress.case.duty_file == str(table)


def test_a_bearing_of_ones_own_is_entered_and_checked(drive):
    async def script(user):
        await user.type(
            ["ctrl+o", "down", "down", "down", "down", "enter", *"6208", "ctrl+r", *"500", "ctrl+r"]
        )
        assert user.sees("✓ Suitable  6208")

    drive(script, session=Session({"radial_load": "2 kN"}, step=3))


def test_a_machine_is_found_by_the_start_of_any_word(drive):
    async def script(user):
        await user.type("comp")
        assert user.sees("● Pump or compressor") and user.sees("○ Wind turbine")
        await user.press("enter")
        assert user.sees("● Pump or compressor") and not user.sees("Wind turbine")

    assert drive(script, session=Session(step=5)).desk.session.answers == {"machine": "pump"}
