"""What a header is taken for, and what is said of one that is not understood."""

import pytest

from wizard.batch.positions import PLANT_LIST
from wizard.catalogue.importing.columns import ROLLING_TABLE
from wizard.catalogue.importing.linear import preview_linear
from wizard.catalogue.importing.rolling import preview_table
from wizard.model.files.duty_file import DUTY_TABLE
from wizard.tables.reading import read_table

STARTS = {
    PLANT_LIST: ("Surroundings,Moisture", "clean,dry"),
    DUTY_TABLE: ("kappa,Date", "2,2025-01-01"),
    ROLLING_TABLE: ("Designation,Stock", "6205,3"),
}


@pytest.fixture
def read(write):
    def read(schema, header, cell="50"):
        """Of a header of two rows, the upper is before the bar."""
        *upper, lower = header.split("|")
        rows = [
            *(f',,"{text}"' for text in upper),
            f'{STARTS[schema][0]},"{lower}"',
            f"{STARTS[schema][1]},{cell}",
        ]
        return read_table(write("\n".join(rows)), schema)

    return read


def cases(schema, **headers):
    return [
        (schema, header.strip(), field) for field, texts in headers.items() for header in texts.split(";")
    ]


@pytest.mark.parametrize(
    ("schema", "header", "field"),
    [
        *cases(
            PLANT_LIST,
            radial_load="Radial force Fr [kN]; Load, radial (lbf); "
            "Fr/kN; RadialLoad_kN; ラジアル荷重Fr(kN); Load (kg)",
            axial_load="Axial thrust (N); F_ax; Thrust, lb; Axialbelastung in kN; スラスト荷重kN",
            peak_radial_load="Peak load (kN)|Radial; Peak|Fr (kN)",
            speed="Shaft RPM; Operating speed (min⁻¹); Drehzahl n [1/min]; "
            "n/min; 回転数(rpm); Drehzahl / Speed",
            required_life="Design life (h); Req'd life, hrs; L10h (h); Target life (years); 要求寿命(時間)",
            temperature="Oper. temp; Brg temp (deg F); T (°C); "
            "Lagertemperatur; 軸受温度(℃); Temperature|Bearing",
            ambient_temperature="Amb. temp (°C); Ambient|Temperature; "
            "Umgebungstemperatur; Temperature (°F)|Ambient",
            bore="d; Shaft dia (in); 軸径",
            dynamic_rating="C (kN); Dynamic load rating",
            static_rating="C0 (kN); C₀; Static load rating",
            c90="C90 (lbf); C90 - Dynamic Radial Rating (90 million revolutions)",
            **{"bearing.limiting_speed": "Limiting speed (rpm); bearing.limiting_speed"},
        ),
        *cases(
            DUTY_TABLE,
            time_share="% of time; Zeitanteil [%]; 時間割合(%); Duty cycle %; Dauer (min); t (s); Hours",
        ),
        *cases(
            ROLLING_TABLE,
            d="Bore diameter d; Ø d; Dimensions (mm)|d; Bohrung [mm]",
            D="Outside diameter D; Diameter D; O.D. (in); Außendurchmesser",
            C="Cr1) [kN]; Load rating C; C1 (lbf); Dyn. Tragzahl C; Basic load ratings|dyn.|Cr",
            C0="Load rating C0; C 0r; Co (kgf); 基本静定格荷重C0r(N); Static|kN",
            C90="Dynamic load rating|C90; Dynamic rating (90 million rev)",
            reference_speed="Speed ratings|Reference; Reference speed|Oil; "
            "Bezugsdrehzahl nϑr; Ref. speed (x1000 rpm)",
            limiting_speed="Max. speed; Limiting speeds (rpm)|Grease; 許容回転速度|グリース潤滑; nG [min-1]",
            chamfer="r min; r|min",
        ),
    ],
)
def test_a_header_is_understood(read, schema, header, field):
    table = read(schema, header)
    assert (table.columns[2].field, table.problems) == (field, [])


@pytest.mark.parametrize(
    ("schema", "header", "cell", "never"),
    [
        (PLANT_LIST, "Belt pull (lbf)", "50", ""),
        (PLANT_LIST, "Max radial load", "50", "min_radial_load"),
        (PLANT_LIST, "Static load (kN)", "50", ""),
        (PLANT_LIST, "Overhung (lbs)", "50", ""),
        (PLANT_LIST, "Sump temperature", "80-90", ""),
        (PLANT_LIST, "Service factor", "1.5", ""),
        (PLANT_LIST, "Load case 2 (kN)", "50", ""),
        (PLANT_LIST, "Model", "XQ-9\nclean,dry,XQ-10\nclean,dry,6205", ""),
        (PLANT_LIST, "Fx", "50", ""),
        (PLANT_LIST, "X", "4.5 kN", ""),
        (PLANT_LIST, "Motor speed", "50", "limiting_speed"),
        (PLANT_LIST, "Speed (m/s)", "50", ""),
        (PLANT_LIST, "Calculated life (h)", "50", "required_life"),
        (PLANT_LIST, "Winding temp", "50", "is temperature"),
        (PLANT_LIST, "Outside air (°F)", "50", "is temperature"),
        (PLANT_LIST, "Bearing housing temp", "50", "ambient"),
        (PLANT_LIST, "Fitted", "NU 208 ECP", ""),
        (PLANT_LIST, "Part no", "100234567", ""),
        (DUTY_TABLE, "Ambient temperature (°C)", "50", "is temperature"),
        (DUTY_TABLE, "Ambient|Temp", "50", "is temperature"),
        (DUTY_TABLE, "Load (%)", "50", ""),
        (DUTY_TABLE, "Spread (%)", "50", ""),
        (DUTY_TABLE, "Revolutions", "50", "time_share"),
        (DUTY_TABLE, "Weight", "0.5", ""),
        (DUTY_TABLE, "Bearing", "6205", ""),
        (ROLLING_TABLE, "Timken rating 90M (lbf)", "50", "C (dyn"),
        (ROLLING_TABLE, "C90(2) (lbf)", "50", "C (dyn"),
        (ROLLING_TABLE, "Stat. cap.  (kN)", "50", "C (dyn"),
        (ROLLING_TABLE, "Therm. n (rpm)", "50", "limiting_speed"),
        (ROLLING_TABLE, "Grenzdrz. [1/min]", "50", "reference_speed"),
    ],
)
def test_a_column_that_may_matter_stops_the_run_with_no_harmful_hint(read, schema, header, cell, never):
    (problem,) = read(schema, header, cell).problems
    assert "=ignore" in problem and not (never and never in problem)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("Tag", "1205"), ("Asset no.", "N-205"), ("Power (kW)", "55"), ("Weight (kg)", "120"), ("D", "52")),
        *(("Last greased", "2025-03-01"), ("Axial vibration (mm/s)", "2.1"), ("Bearing location", "DE")),
        *(
            ("Bearing", "NDE"),
            ("Model", "3196 MTX"),
            ("Load case", "2"),
            ("Stock", "4"),
            ("Torque (Nm)", "90"),
        ),
        *(("Manufacturer", "SKF"), ("Remarks", "speed varies"), ("Installed", "2019"), ("Voltage", "400")),
    ],
)
def test_a_plants_own_columns_are_carried_through(read, header, cell):
    table = read(PLANT_LIST, header, cell)
    assert (table.columns[2].field, table.problems) == ("", [])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Fr (kN),Fa,n\n2.8,4.5,900", "'Fa' has no unit"),
        ("Load (kN),,n\n2.8,4.5,900", "column #2 looks like a load"),
        ("Fr (kN),Fa (kN),n\nN,N,rpm\n2.8,4.5,900", "'kN over N' is not a unit"),
        ("Load (tons),,n\nRadial,Axial,\n2.8,4.5,900", "a ton may be metric, long or short"),
        ("Radial load (kN),,n\nmin,max,\n2.8,4.5,900", "'max' looks like a load"),
    ],
)
def test_a_load_is_not_read_in_a_doubtful_unit(write, text, cause):
    assert cause in " ".join(read_table(write(text), PLANT_LIST).problems)


@pytest.mark.parametrize(
    "text",
    [
        "Dimensions (mm),,,Basic Load Ratings,,,,Limiting Speeds (min-1),,Bearing Numbers,\n"
        ",,,(N),,{kgf},,Grease,Oil,,\nd,D,B,Cr,C0r,Cr,C0r,Open Z ZZ,Open Z,Open,Shielded\n"
        "25,52,15,14 000,7 800,1 430,795,13 000,15 000,6205,ZZ",
        "Kurzzeichen;Masse;Abmessungen;;;Tragzahlen;;Grenzdrehzahl;Bezugsdrehzahl\n;m;d;D;B;dyn.;stat.;nG;nB\n"
        ";;;;;Cr;C0r;;\n;≈kg;mm;mm;mm;N;N;min-1;min-1\n6205;0,129;25;52;15;14.000;7.800;13.000;14.400",
        "主要寸法,,,基本動定格荷重,基本静定格荷重,許容回転速度,,呼び番号,質量\nmm,,,kN,,min-1,,,kg\n"
        'd,D,B,Cr,C0r,グリース潤滑,油潤滑,開放形,(参考)\n25,52,15,14.0,7.8,"13,000","15,000",6205,0.128',
        "Part Number,Bore,,Dynamic Load Rating,,Static Load Rating,,Max RPM\n,mm,in,N,lbf,N,lbf,\n"
        "6205,25,0.9843,14000,3150,7800,1750,13000",
    ],
    ids=["stacked", "German", "Japanese", "two units"],
)
def test_headers_as_makers_print_them(write, text):
    (b,) = preview_table(write(text)).accepted().bearings
    assert (b.designation, b.d, b.D, b.C, b.C0, b.limiting_speed) == ("6205", 25, 52, 14_000, 7800, 13_000)


def test_two_bare_speeds_are_not_guessed(write):
    for speeds in ("Speed,Speed", "Limiting speed,Speed", "Speed,Speed 2"):
        assert preview_table(write(f"Designation,{speeds}\n6204,31000,19500")).problems


def test_a_figure_that_no_field_lacks_is_named_but_stops_no_import(write):
    preview = preview_table(write("Designation,C (kN),C0 (kN),Max temp (°C),Preload (N)\n6205,14,7.8,120,70"))
    assert len(preview.accepted()) == 1
    assert [text.split(" looks")[0] for text in preview.warnings] == ["'Max temp (°C)'", "'Preload (N)'"]


def test_timkens_own_c1_is_used_before_its_c90(write):
    text = "Part,Type,d,D,T,C90 (N),Ca90 (N),C1 (N),C0 (N)\n"
    text += "LM67043,tapered,28.575,59.131,15.875,9460,6680,36500,44600"
    assert preview_table(write(text)).accepted().bearings.C.tolist() == [36_500]
    unnamed = preview_table(write(text.replace("C90", "Cr").replace("C1 (N)", "Bin")))
    assert any('--column "Cr (N)=C90"' in warning for warning in unnamed.warnings)


def test_a_linear_rating_for_100_km_says_so(write):
    (part,) = preview_linear(write("Model,C100 (N),C0 (N)\nX15,9860,12700")).accepted()
    assert (part.dynamic_rating, part.rating_distance) == (9860, 100)
