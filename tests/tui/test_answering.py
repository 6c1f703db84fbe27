def test_back_and_forward_lose_nothing(drive):
    async def script(user):
        await user.type("1 kip")
        await user.press("down", "down", "h", "ctrl+n")
        await user.type("2x")
        await user.press("escape")
        assert user.sees("1 kip") and user.sees("✓ 4.44822 kN") and user.sees("● Heavy shock")
        await user.press("escape", "c", "ctrl+n")
        assert user.sees("2x") and user.sees("[✗ Speed]")

    assert drive(script, {}).desk.session.answers == {"radial_load": "1 kip", "shock": "heavy", "speed": "2x"}


def test_a_fault_is_shown_in_place_and_blocks_results_and_saving(drive, tmp_path):
    async def script(user):
        await user.press("ctrl+r")
        assert user.sees("✗ A load is needed")
        await user.type("1,500 kN")
        await user.press("enter")
        assert user.sees("is ambiguous")
        await user.press("ctrl+n", "ctrl+s")
        assert user.sees("is ambiguous") and not user.sees("Save the case")
        await user.type("2")
        await user.press("ctrl+r")
        assert user.sees("✗ A speed is needed")

    assert drive(script, {}).desk.session.answers == {"radial_load": "2"}


def test_an_answer_that_no_longer_applies_is_kept_in_view_until_cleared(drive):
    async def script(user):
        await user.press("down", "backspace")
        assert user.sees("● Both ways") and user.sees("counts until cleared")
        await user.press("down", "delete", "down")
        assert not user.sees("Both ways")

    assert drive(script, {"axial_load": "5 kN", "axial_direction": "both"}).desk.session.answers == {}


def test_the_side_panel_says_why_a_type_dropped_out(drive):
    async def script(user):
        assert user.sees("19 of 19 types left")
        await user.type("5kN")
        await user.settle()
        assert user.sees("Just dropped out") and user.sees("✗ Thrust ball")
        await user.press("ctrl+t")
        assert user.sees("Bearing types")

    drive(script, {})


def test_keys_that_arrive_in_one_burst_reach_the_right_fields(drive):
    async def script(user):
        user.app.desk.show_questions("")
        await user.type([*"19", "backspace", "2", "tab", *"34", "enter", "right", "ctrl+n", *"56"])

    expected = {"radial_load": "12", "axial_load": "34", "axial_direction": "one", "speed": "56"}
    assert drive(script, {}).desk.session.answers == expected


def test_types_are_marked_in_a_list(drive):
    async def script(user):
        await user.click("✓ Life")
        await user.type(["down"] * 6)
        await user.press("space")
        assert user.sees("[x] Double row deep groove") and user.sees("2 of 19 types left")

    assert drive(script, {"types": "thrust ball"}).desk.session.answers == {
        "types": ["deep_groove_ball_double_row", "thrust_ball"]
    }


def test_a_faulty_rule_file_is_named_in_place(drive, user_folder):
    (user_folder / "rules").mkdir(parents=True)
    (user_folder / "rules" / "ours.toml").write_text("format = = 1")

    async def script(user):
        await user.press("n")
        assert user.sees("not valid TOML") or user.sees("ours.toml")

    drive(script)


def test_the_mouse_alone_moves_and_chooses(drive):
    async def script(user):
        await user.click("New case")
        await user.click("Light shock")
        await user.click("Next ›")
        assert user.sees("How fast does it turn?")
        await user.click("5 Environment")
        await user.click("Dusty")
        await user.click("More (")
        assert user.sees("Fewer")

    assert drive(script).desk.session.answers == {"shock": "light", "surroundings": "dusty"}
