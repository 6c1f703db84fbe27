"""Print each speed and memory figure beside its baseline and target: python -m tools.benchmark [--quick]."""

import argparse
import gc
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path
from typing import NamedTuple

import wizard
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.store import active_catalogue
from wizard.inference.consultation import engine_name, forget_consultations
from wizard.mechanics.rolling import life
from wizard.mechanics.rolling.friction import friction
from wizard.mechanics.rolling.loads import equivalent_load
from wizard.model.bearing_table import BearingTable
from wizard.model.files.examples import find_example

_MINIMAL_APP = """
from textual.app import App
class Minimal(App):
    def on_ready(self): self.exit()
Minimal().run(headless=True)
"""
_WIZARD_APP = """
from textual.app import App
import sys, wizard.cli.main
sys.stdin.isatty = sys.stdout.isatty = sys.stderr.isatty = lambda: True
App.on_ready, run = lambda self: self.exit(), App.run
App.run = lambda self, **options: run(self, headless=True)
wizard.cli.main.main([])
"""


class Figure(NamedTuple):
    work: str
    measured: str
    baseline: str
    target: str
    met: bool


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The median of several runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def process(*arguments: object, repeats: int = 1) -> float:
    def run() -> None:
        done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, check=False)
        if done.returncode > 1 or b"Traceback" in done.stderr:
            raise RuntimeError(done.stderr.decode())

    return seconds(run, repeats)


def resident_megabytes(pid: int) -> float:
    """Of a process and its children, on Linux."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text(encoding="ascii").split()[1])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text(encoding="ascii").split()
    except OSError:
        return 0.0
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(resident_megabytes(int(c)) for c in children)


def formulas() -> Iterator[Figure]:
    def work(b: BearingTable) -> None:
        P = equivalent_load(b, 2000.0, 300.0).P
        life.basic_life(b.C, P, life.life_exponent(b))
        life.life_modification(b, P, 2.0, 0.5)
        friction(b, 2000.0, 300.0, 1450.0, 30.0, "grease")

    catalogue = builtin_catalogue()
    rows = range(0, len(catalogue), 20)
    together = seconds(lambda: work(catalogue.take(range(len(catalogue)))), 9) / len(catalogue)
    alone = seconds(lambda: [work(catalogue.take([row])) for row in rows], 3) / len(rows)
    measured = f"{together * 1e6:.1f} µs a bearing, {alone / together:.0f} times faster"
    baseline = f"{alone * 1e6:.0f} µs, one at a time"
    yield Figure(
        "Modified life and friction, whole catalogue",
        measured,
        baseline,
        "100 times",
        alone >= 100 * together,
    )


def warm(
    answers: dict[str, object], key: str = "radial_load", *, fresh: bool = False, **options: object
) -> float:
    """Each run changes one answer a little. `fresh` also makes it forget which rules fired before."""
    numbers = count()
    base = getattr(wizard.parse_case(answers), key)

    def work() -> None:
        if fresh:
            forget_consultations()
        wizard.select(wizard.parse_case(answers | {key: base * (1 + 0.001 * next(numbers))}), **options)

    work()
    return seconds(work, 15)


def selections() -> Iterator[Figure]:
    open_bore = {"radial_load": 2000, "speed": 1450}
    shaft = wizard.load_case(find_example("gearbox_shaft").path).answers()
    for work, answers, key, target in (
        ("Selection with no bore, warm", open_bore | {"temperature": 70}, "radial_load", 0.05),
        ("The same, with the heat balance", open_bore, "radial_load", 0.1),
        ("Two-bearing shaft, warm", shaft, "speed", 0.3),
    ):
        similar, new = warm(answers, key), warm(answers, key, fresh=True)
        os.environ["BEARING_WIZARD_ENGINE"] = "plain"
        plain = warm(answers, key, fresh=True)
        del os.environ["BEARING_WIZARD_ENGINE"]
        measured = f"{new * 1e3:.0f} ms; {similar * 1e3:.0f} ms after a similar case"
        baseline = f"{plain * 1e3:.0f} ms on the plain evaluator"
        yield Figure(work, measured, baseline, f"{target * 1e3:.0f} ms", new <= target)


def start_up() -> Iterator[Figure]:
    select = ("-m", "wizard", "select", find_example("motor").path)
    for work, ours, theirs, what, target in (
        ("`select`, whole process", select, ("-c", "import numpy, pydantic, click"), "the three imports", 3),
        ("The wizard's first frame", ("-c", _WIZARD_APP), ("-c", _MINIMAL_APP), "a minimal Textual app", 2.5),
    ):
        process(*ours)
        measured, baseline = process(*ours, repeats=5), process(*theirs, repeats=5)
        shown = f"{measured:.2f} s, {measured / baseline:.1f} times"
        yield Figure(
            work, shown, f"{baseline:.2f} s for {what}", f"{target} times", measured <= target * baseline
        )


def batch(folder: Path, rows: int) -> tuple[float, float]:
    draw, table = random.Random(rows), folder / "plant.csv"
    bores = [draw.choice([20, 25, 30, 40, 50, 60, 80, 100]) for _ in range(rows)]
    lines = [f"{round(d * d * draw.uniform(0.5, 3))},{draw.choice([300, 980, 1450])},{d}" for d in bores]
    table.write_text("\n".join(["radial_load,speed,bore", *lines]), encoding="utf-8")
    start, peak = time.perf_counter(), 0.0
    command = [sys.executable, "-m", "wizard", "batch", str(table), "-o", str(folder / "out.csv")]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as running:
        while running.poll() is None:
            peak = max(peak, resident_megabytes(running.pid))
            time.sleep(0.2)
    return time.perf_counter() - start, peak


def batches(folder: Path, quick: bool) -> Iterator[Figure]:
    small, memory = batch(folder, 1000)
    yield Figure("Batch of 1000", f"{small:.1f} s, {memory:.0f} MB", "", "30 s", small <= 30)
    if not quick:
        large, memory = batch(folder, 10_000)
        measured, met = (
            f"{large:.0f} s, {memory:.0f} MB in all processes",
            large <= 11 * small and memory < 300,
        )
        yield Figure(
            "Batch of 10 000", measured, f"{10 * small:.0f} s for ten of 1000", "linear; 300 MB", met
        )


def large_files(folder: Path) -> Iterator[Figure]:
    bearings, table = list(builtin_catalogue()), folder / "large.csv"
    lines = [
        f"X{n},{b.type},{b.d},{b.D},{b.B},{b.C / 1000:.5g},{b.C0 / 1000:.5g}"
        for n, b in zip(range(50_000), bearings * 10, strict=False)
    ]
    table.write_text("\n".join(["designation,type,d,D,B,C (kN),C0 (kN)", *lines]), encoding="utf-8")
    importing = process("-m", "wizard", "catalogue", "import", table)
    yield Figure("Import of 50 000 rows", f"{importing:.1f} s", "", "10 s", importing <= 10)
    measured = warm({"radial_load": 2000, "speed": 1450}, fresh=True, catalogue=active_catalogue(only=True))
    yield Figure("Selection from them with no bore, warm", f"{measured:.2f} s", "", "0.5 s", measured <= 0.5)
    process("-m", "wizard", "catalogue", "remove", "large")

    draw, case = random.Random(0), folder / "duty.toml"
    rows = (
        f"{draw.uniform(0.5, 4):.2f},{draw.uniform(0, 0.5):.2f},{draw.randint(0, 2000)}"
        for _ in range(100_000)
    )
    (folder / "log.csv").write_text("\n".join(["Fr (kN),Fa (kN),speed", *rows]), encoding="utf-8")
    case.write_text('duty_file = "log.csv"\nbore = 40', encoding="utf-8")
    measured = process("-m", "wizard", "select", case)
    yield Figure(
        "`select` on a duty file of 100 000 rows", f"{measured:.1f} s", "", "a few seconds", measured <= 5
    )


def memory_growth(runs: int) -> Iterator[Figure]:
    marks = []
    for run in range(runs):
        wizard.select(wizard.parse_case({"radial_load": 500 + run / 7, "speed": 1450, "bore": 30}), top=1)
        if run in (runs // 10, runs - 1):
            gc.collect()
            marks.append(resident_megabytes(os.getpid()))
    baseline = f"{marks[0]:.0f} MB after {runs // 10}"
    yield Figure(
        f"{runs} selections in one process", f"{marks[1]:.0f} MB", baseline, "flat", marks[1] < marks[0] + 5
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="leave out the runs of 10 000")
    quick = parser.parse_args().quick
    # An installed product has its bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print(
        f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}, {engine_name()}\n"
    )
    print("| Work | Measured | Baseline, same run | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["BEARING_WIZARD_HOME"] = str(folder / "home")
        parts = (formulas(), selections(), start_up(), batches(folder, quick), large_files(folder))
        for part in (*parts, memory_growth(300 if quick else 10_000)):
            for figure in part:
                print(f"| {' | '.join(figure[:4])} | {'yes' if figure.met else '**no**'} |", flush=True)


if __name__ == "__main__":
    main()
