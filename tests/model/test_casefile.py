from pathlib import Path

import pytest

import wizard
from wizard.basics.files import write_atomically
from wizard.model.files.casefile import load_answers, save_answers

CLEAN = 'title = "{}"\nradial_load = "1,5 kN"\nspeed = "1450 rpm"\ntemperature = "70 °C"\n'


def load(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "case.toml"
    path.write_bytes(text.encode(encoding))
    return wizard.load_case(path)


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        *((name, "ポンプ軸受 Größe") for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        ("cp932", "ポンプ軸受"),
        ("cp932", "Pump"),
        ("cp1252", "Lüfter, Größe 2"),
        ("cp1252", "Réducteur"),
        ("cp1252", "Pump"),
    ],
)
def test_encodings(tmp_path, encoding, title):
    case = load(tmp_path, CLEAN.format(title).replace("\n", "\r\n"), encoding)
    assert (case.title, case.radial_load, case.temperature) == (title, 1500, 70)


@pytest.mark.parametrize(("encoding", "title"), [("cp1251", "Насос"), ("gbk", "水泵轴承"), ("cp949", "펌프")])
def test_another_code_page_is_refused_and_not_garbled(tmp_path, encoding, title):
    with pytest.raises(wizard.InputError, match="Save it as UTF-8"):
        load(tmp_path, f'title = "{title}"\nradial_load = 5\nspeed = 1', encoding)


def test_spaces_copied_from_a_page_or_typed_in_japanese(tmp_path):
    case = load(tmp_path, "radial_load\u00a0= 5\nspeed =\u30001")
    assert (case.radial_load, case.speed) == (5, 1)


def test_a_stray_byte_does_not_garble_a_utf8_file(tmp_path):
    (tmp_path / "case.toml").write_bytes('title = "Größe"\nradial_load = 5 # '.encode() + b"\xe9\nspeed = 1")
    with pytest.raises(wizard.InputError, match="line 2: a byte that is not UTF-8"):
        wizard.load_case(tmp_path / "case.toml")


def test_letter_case_and_dont_know(tmp_path):
    case = load(
        tmp_path, 'Radial-Load = 5\nSPEED = 1\nshock = "Heavy"\nclearance = "c3"\nbore = "don\'t know"'
    )
    assert (case.radial_load, case.shock, case.clearance, case.bore) == (5, "heavy", "C3", None)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("axal_load = 5", "line 3: axal_load: unknown key. Did you mean 'axial_load'"),
        ("rpm = 5", "line 3: speed: given twice, as 'speed' and 'rpm'"),
        ('axial_load = "1,500 kN"', "line 3: axial_load: '1,500' is ambiguous"),
        ("axial_load = -5", "without a sign"),
        ("axial_load = 5 kN", 'line 3: .*axial_load = "5 kN"'),
        ('axial_load = "5 kN”', "curly quote"),
        ("speed = 2", "line 3: .*twice"),
        ("Speed = 2", "twice"),
        ('shock = "hevy"', "Did you mean 'heavy'"),
        ('types = ["deep_grove_ball"]', "Did you mean 'deep_groove_ball'"),
        ("bore = 40\nmax_outside_diameter = 40", "line 4: max_outside_diameter: .*more than bore"),
        ("kappa = 2\nviscosity = 20", "only one"),
        ("format = 2", "newer"),
        ('[bearing]\ntype = "thrust_ball"\nbor = 5', "line 5: bearing.bor: unknown key. Did you mean 'bore'"),
        ('[bearing]\ntype = "thrust_ball"\nshock = "light"', "move it above"),
        ("a = " + "[" * 3000 + "]" * 3000, "nested deeper"),
        ("a." * 50_000 + "b = 1", "nested deeper"),
        ("#" * 1_000_001, "larger than the limit"),
    ],
    ids=lambda value: value[:20],
)
def test_faults_name_the_file_place_and_cause(tmp_path, line, message):
    with pytest.raises(wizard.InputError, match=rf"case\.toml.*{message}"):
        load(tmp_path, f"radial_load = 5\nspeed = 1\n{line}")


@pytest.mark.parametrize(
    ("text", "message"), [("speed = 1", "a load is needed"), ("radial_load = 1", "a speed")]
)
def test_only_a_load_and_a_speed_are_required(tmp_path, text, message):
    with pytest.raises(wizard.InputError, match=message):
        load(tmp_path, text)


def test_saving_keeps_the_users_own_words(tmp_path):
    answers = {"bore": "1 1/2 in", "title": 'a "b" \\ 軸', "bearing": {"designation": "6205"}}
    save_answers(tmp_path / "saved.toml", answers | {"speed": ""})
    assert load_answers(tmp_path / "saved.toml") == answers


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "case.toml"
    write_atomically(path, "old")
    monkeypatch.setattr("os.fsync", disk_full)
    with pytest.raises(wizard.InputError, match="No space left"):
        write_atomically(path, "new")
    assert [(file.name, file.read_text(encoding="utf-8")) for file in tmp_path.iterdir()] == [
        ("case.toml", "old")
    ]


def test_format_1_still_opens():
    case = wizard.load_case(Path(__file__).parent / "data" / "case-format-1.toml")
    assert (case.radial_load, case.bore, case.types) == (1500, 38.1, ("deep_groove_ball",))
    assert case.bearing.dynamic_rating == 30_700


def test_how_to_read_a_duty_file_is_saved_with_the_case(tmp_path):
    answers = {"duty_columns": ["F1=radial_load:kN", "a=b=ignore"], "duty_decimal": ","}
    save_answers(tmp_path / "saved.toml", answers | {"duty_file": str(tmp_path / "log.csv")})
    case = wizard.load_case(tmp_path / "saved.toml")
    assert (case.duty_columns, case.duty_decimal) == (("F1=radial_load:kN", "a=b=ignore"), ",")
    typed = wizard.parse_case({"duty_file": "log.csv", "duty_columns": "F1=radial_load; n=speed"})
    assert typed.duty_columns == ("F1=radial_load", "n=speed")
    with pytest.raises(wizard.InputError, match="duty_decimal: it says how to read a duty_file"):
        wizard.parse_case({"radial_load": 5, "speed": 1, "duty_decimal": ","})
    with pytest.raises(wizard.InputError, match="'F1' is not written like"):
        wizard.parse_case({"duty_file": "log.csv", "duty_columns": ["F1"]})


def test_a_windows_path(tmp_path):
    with pytest.raises(wizard.InputError, match="line 1: duty_file: a backslash"):
        load(tmp_path, r'duty_file = "D:\tests\new.csv"')
    (tmp_path / "logs").mkdir()
    (tmp_path / "logs" / "a.csv").touch()
    assert Path(load(tmp_path, r"duty_file = 'logs\a.csv'").duty_file) == tmp_path / "logs" / "a.csv"
