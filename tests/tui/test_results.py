import tomllib

from wizard.basics.errors import InputError
from wizard.kinds.rolling.select import select
from wizard.model.files.casefile import load_case, parse_case
from wizard.tui.session import Session

MOTOR = {"radial_load": "900 N", "speed": "2900 rpm", "bore": "30 mm"}
MARKUP = "[b]x[/] [@click=app.quit]y [/z"


def test_keys_lead_from_the_first_screen_to_a_report(drive, tmp_path):
    async def script(user):
        await user.press("enter")
        await user.type("900 N")
        await user.press("ctrl+n")
        await user.type("2900")
        await user.press("ctrl+n", "ctrl+n")
        await user.type("30")
        await user.press("ctrl+r")
        assert user.sees("✓ First choice") and user.sees("Deep groove ball") and user.sees(best)
        await user.press("x", "enter", "s", "enter")

    best = select(parse_case(MOTOR)).candidates[0].ordering_designation
    drive(script)
    assert best in (tmp_path / "bearing-case.html").read_text(encoding="utf-8")
    assert load_case(tmp_path / "bearing-case.toml").given() == {
        "radial_load": 900,
        "speed": 2900,
        "bore": 30,
    }


def test_each_page_follows_the_highlighted_bearing(drive):
    second = select(parse_case(MOTOR)).candidates[1]

    async def script(user):
        await user.press("down")
        assert user.sees(f"Choice 2  {second.ordering_designation}")
        for text in (
            second.checks[0].label,
            second.specification[0].label,
            second.calculation[0].label,
            "Life in hours against friction",
        ):
            await user.press("right")
            assert user.sees(text[:16])
        for key, text in (("7", "Suitable ("), ("8", second.trace[0].rule), ("9", "Assumed, because")):
            await user.press(key)
            assert user.sees(text)

    drive(script, MOTOR)


def test_a_suggestion_is_applied_with_one_key(drive):
    async def script(user):
        assert user.sees("No bearing fits")
        await user.press("enter")
        assert user.sees("First choice") and user.sees("unsaved")

    drive(script, {"radial_load": "9 kN", "speed": "1500", "bore": "30", "max_outside_diameter": "33"})


def test_a_given_bearing_is_checked_and_survives_saving(drive, tmp_path):
    path = tmp_path / "own.toml"
    path.write_text(
        'radial_load = 9000\nspeed = "1500 rpm"\nkappa = 1.125\n[bearing]\ndesignation = "6204"\n'
    )
    before = tomllib.loads(path.read_text())

    async def script(user):
        assert user.sees("✗ Not suitable  6204") and user.sees("WARNING")
        await user.press("a")
        assert user.sees("First choice")
        await user.press("e")
        assert user.sees("checks its own bearing (6204)")
        await user.press("ctrl+s", "enter")
        assert user.sees("own.toml already exists")
        await user.press("enter")
        assert "format" not in path.read_text()
        await user.press("enter", "r")

    drive(script, session=Session.from_file(path))
    assert tomllib.loads(path.read_text()) == before | {"format": 1}


def test_users_text_is_never_markup(drive, tmp_path):
    (tmp_path / "[red]a[b].toml").write_text("speed = = 1")

    async def script(user):
        assert user.sees(MARKUP)
        await user.press("h")
        assert user.sees(MARKUP)
        await user.press("o")
        await user.click("[red]a[b].toml")
        assert user.sees("✗ [red]a[b].toml: line 1")

    drive(script, MOTOR | {"title": MARKUP})


def test_a_refused_case_is_explained_and_can_be_edited(drive, monkeypatch):
    def refuse(*arguments, **options):
        raise InputError("stock[/].csv: no such file.")

    monkeypatch.setattr("wizard.kinds.registry.select", refuse)

    async def script(user):
        assert user.sees("stock[/].csv: no such file.")
        await user.press("x", "right", "e")
        assert user.sees("900 N")

    drive(script, MOTOR)


def test_quitting_offers_to_save(drive, tmp_path):
    async def script(user):
        await user.type("5")
        await user.press("ctrl+q")
        assert user.sees("have not been saved")
        await user.press("escape")
        assert user.app.return_code is None
        await user.press("ctrl+q", "s")
        await user.pilot.press("enter")

    assert drive(script, {}).return_code == 0
    assert tomllib.loads((tmp_path / "bearing-case.toml").read_text())["radial_load"] == "5"


def test_the_verdict_says_what_a_named_bearing_fails_on_and_what_would_pass(drive):
    async def script(user):
        assert user.sees("✗ Not suitable  6306-2Z/C3")
        assert user.sees("Fails on insulation. With ceramic rolling elements it would pass.")

    drive(script, MOTOR | {"electric_current": True, "bearing": {"designation": "6306-2Z/C3"}})
