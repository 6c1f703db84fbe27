"""A duty file's times and signs."""

import datetime

import pytest

import wizard
from wizard.kinds.rolling.duty import duty_of


@pytest.fixture
def duty(workbook):
    def duty(header, times, **more):
        rows = [[*(time if isinstance(time, tuple) else [time]), 1000, 100] for time in times]
        path = workbook([[*header.split(","), "Fr (N)", "Speed"], *rows])
        return duty_of(wizard.parse_case({"duty_file": str(path), **more}))

    return duty


def in_proportion(duty, times):
    return [step.share for step in duty.steps] == pytest.approx(
        [time / sum(times) for time in times], rel=1e-5
    )


@pytest.mark.parametrize(
    ("header", "times"),
    [
        ("Time (s)", [0, 10, 40, 50]),
        ("t [ms]", [0, 10, 40, 50]),
        ("Elapsed time (min)", [5, 15, 45, 55]),
        ("経過時間(秒)", [0, 10, 40, 50]),
        ("Time", ["08:00:00", "08:00:10", "08:00:40", "08:00:50"]),
        ("Time", [1_735_689_600 + seconds for seconds in (0, 10, 40, 50)]),
        ("Elapsed (s),Uhrzeit", [(0, "9:00"), (600, "9:10"), (2400, "9:40"), (3000, "9:50")]),
        ("Time", ["31 Jan 2025 23:50", "01-Feb-25 00:00", "Feb 1, 2025 12:30 AM", "1 February 2025 0:40"]),
        ("Uhrzeit", ["23:45", "23:55", "00:25", "00:35"]),
        ("Time", ["11:45 AM", "11:55 AM", "12:25 PM", "12:35 PM"]),
        (
            "Time",
            [datetime.datetime(2025, 1, 31, 23, 50) + datetime.timedelta(minutes=m) for m in (0, 10, 40, 50)],
        ),
        (
            "Timestamp",
            [
                "2025-03-30T00:50:00Z",
                "2025-03-30T02:00:00+01:00",
                "2025-03-30T03:30:00+02:00",
                "2025-03-30T01:40Z",
            ],
        ),
        ("Zeit", ["01.02.2025 23:50", "02.02.2025 00:00", "02.02.2025 00:30", "02.02.2025 00:40"]),
        ("Date/Time", ["2/1/2025 23:50", "2/2/2025 0:00", "2/2/2025 0:30", "2/2/2025 0:40"]),
        ("Date/Time", ["1/2/2025 23:50", "2/2/2025 0:00", "2/2/2025 0:30", "2/2/2025 0:40"]),
        (
            "Date,Clock",
            [
                ("2025-01-01", "20:00"),
                ("2025-01-02", "06:00"),
                ("2025-01-03", "12:00"),
                ("2025-01-03", "22:00"),
            ],
        ),
        (
            "Date,Time",
            [
                ("2025-01-01", "20:00"),
                ("2025-01-02", "06:00"),
                ("2025-01-03", "12:00"),
                ("2025-01-03", "22:00"),
            ],
        ),
    ],
)
def test_a_row_of_a_log_lasts_until_the_next(duty, header, times):
    read = duty(header, times)
    assert in_proportion(read, [1, 3, 1, 1]) and read.total_share == 1
    assert "running clock" in read.notes[0].text


@pytest.mark.parametrize("times", [range(1, 7), range(12_000, 12_020), [0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5]])
def test_a_steady_clock_weighs_the_rows_equally(duty, times):
    assert in_proportion(duty("Time (s)", times), [1] * len(times))


@pytest.mark.parametrize(
    ("header", "times"),
    [
        ("Time (s)", [30, 10, 40]),
        ("Time (h)", [2, 2, 2]),
        ("Time", [20, 30, 50]),
        ("Duration (days)", [1, 2, 5]),
        ("Hours per day", [2, 6]),
        ("Time (%)", [10, 15, 20, 25, 30]),
        ("Time (%)", [0, 40, 60]),
        ("Duration (s)", [10, 20, 30, 40, 50]),
    ],
)
def test_durations_are_no_clock(duty, header, times):
    assert in_proportion(duty(header, times), times)


def test_durations_are_used_before_a_clock(duty):
    assert in_proportion(duty("Start time,Duration", [("08:00", "0:30"), ("later", "1:30")]), [1, 3])


def test_times_that_may_be_either_are_not_guessed(duty):
    with pytest.raises(wizard.InputError, match=r"duration or be a running clock.*duty_columns"):
        duty("Time (h)", [1, 2, 5])
    assert in_proportion(duty("Time (h)", [1, 2, 5], duty_columns=["Time (h)=time_share"]), [1, 2, 5])
    assert in_proportion(duty("Time (h)", [1, 2, 5], duty_columns=["#1=clock"]), [1, 3, 2])


def test_a_clock_that_runs_backwards_or_stops_is_named(duty):
    with pytest.raises(wizard.InputError, match=r"line 22: the clock.*backwards"):
        duty("Time (s)", [*range(20), 0, 1])
    assert "line 4 is taken to last 1 h" in duty("Time (s)", [0, 1, 2, 3602, 3603]).notes[1].text


@pytest.mark.parametrize("units", [",-,-", "s,-,-", "-,N,"])
def test_a_loggers_preamble_and_row_of_units(write, units):
    path = write(f"# Source: rig 2\nElapsed,Fr (N),n\n{units}\n0,5,1\n1,5,1\n4,5,1\n5,5,1")
    assert in_proportion(duty_of(wizard.parse_case({"duty_file": str(path)})), [1, 3, 1, 1])


def test_a_reversing_log_counts_by_size_and_says_so(write):
    path = write("Fr,Fa,n\n1000,500,100\n1000,-300,-200")
    read = duty_of(wizard.parse_case({"duty_file": str(path)}))
    assert [(step.Fa, step.n) for step in read.steps] == [(500, 100), (300, 200)] and read.reverses
    assert [note.caveat for note in read.notes if note.caveat] == [
        "The axial load reverses, so the bearing must take it in both directions."
    ]


@pytest.mark.parametrize(
    ("header", "times"),
    [
        ("Start,End", [("22:00", "3:00"), ("3:00", "6:00"), ("7:00", "9:00")]),
        ("Von [s],Bis", [(0, 50), (50, 80), (80, 100)]),
        ("End time (s)", [50, 80, 100]),
        ("開始,終了", [(f"2025-01-0{day} 0:00", f"2025-01-0{day} {day}:00") for day in (5, 3, 2)]),
        ("Dwell", [5, 3, 2]),
        ("Duration", [datetime.datetime(1900, 1, 1, 6), datetime.time(18), datetime.time(12)]),
    ],
)
def test_steps_by_their_ends_or_their_lengths(duty, header, times):
    assert in_proportion(duty(header, times), [5, 3, 2])


@pytest.mark.parametrize(
    "text",
    [
        "Share (%),Fr,Speed\n25,900,980\n50,900,980\n25,900,980\n100",
        "t (s),Fr,Speed\n0,900,980\n1,900,980\n4,900,980\nMax,900,980\nMean,900,980",
        "Timestamp (UTC),Fr,Speed\n2025-01-01 0:00,900,980\n2025-01-01 1:00,900,980\n2025-01-01 4:00,900,980",
        "TIMESTAMP,Fr_Avg,n\nTS,N,rpm\n,Avg,Avg\n0:00,900,980\n1:00,900,980\n4:00,900,980",
    ],
)
def test_sums_and_a_loggers_own_rows_are_no_steps(write, text):
    found = duty_of(wizard.parse_case({"duty_file": str(write(text))}))
    assert in_proportion(found, [1, 2, 1] if "Share" in text else [1, 3, 2])


@pytest.mark.parametrize(
    ("header", "times"),
    [
        ("U", [0.5, 0.3, 0.2]),
        ("When", ["8:00", "8:10", "9:00"]),
        ("Cumulative time", [50, 80, 100]),
        ("Duration (s)", range(12)),
        ("Share", ["50 %", 30, 20]),
        ("Duration", ["90 min", 30, 20]),
        ("Dauer (s),Anzahl", [(5, 100), (5, 1)]),
        ("運転時間(h)", range(9000, 9012)),
    ],
)
def test_doubtful_times_stop_the_run(duty, header, times):
    with pytest.raises(wizard.InputError, match="--column"):
        duty(header, times)
