"""Pairs of bearings, judged together and scored."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.chart import chart, chart_key
from wizard.kinds.rolling.ranking import doublings_of, points_of
from wizard.kinds.rolling.rating.assessment import Assessment, assess
from wizard.kinds.shaft.job import constants
from wizard.kinds.shaft.loading import ENDS
from wizard.kinds.shaft.pair_loads import PairLoads, support_points
from wizard.kinds.shaft.plan import Plan
from wizard.mechanics.arrays import Array, Flags, Rows, ratio
from wizard.mechanics.shaft.pair import system_life
from wizard.model.bearing import Variant, is_ball
from wizard.model.bearing_table import BearingTable

_SPACE_KEYS = ("bore", "min_bore", "max_bore", "max_outside_diameter", "max_width", "types")


def weibull_slope(variant: Variant) -> float:
    return constants("weibull")["ball" if is_ball(variant.type) else "roller"]


@dataclass(frozen=True)
class Pairs:
    """Many pairs, assessed. Pair i is made of row `rows[end][i]` of each end's assessment."""

    plan: Plan
    ends: dict[str, Assessment]
    rows: dict[str, Rows]
    memory: WorkingMemory  # of the shaft's rules
    loads: PairLoads

    def __len__(self) -> int:
        return len(self.rows["a"])

    def of_each(self, column: Callable[[Assessment], Any]) -> list[Array]:
        return [
            np.broadcast_to(column(one), len(one.bearings))[self.rows[end]] for end, one in self.ends.items()
        ]

    def system(self, lives: list[Array]) -> Array:
        return system_life(lives, self.of_each(lambda one: one.bearings.lookup(weibull_slope)))

    @cached_property
    def life(self) -> Array:
        """The system life that counts."""
        return self.system(self.of_each(lambda one: one.endurance.life))

    @cached_property
    def passed(self) -> Flags:
        refused = [rows for rule, rows in self.memory.notes if rule.level == "reject"]
        return np.all([*self.of_each(lambda one: one.passed), *(~rows for rows in refused)], axis=0)

    @cached_property
    def penalty(self) -> Array:
        """The pair's points, and the mean of its bearings', so that it scores like one bearing."""
        own = np.mean(self.of_each(lambda one: one.penalty), axis=0)
        return own + sum(rule.points * rows for rule, rows in self.memory.notes)

    @cached_property
    def doublings(self) -> dict[str, Array]:
        """The costs of the bearings together."""
        job = self.plan.places["a"].job
        if job["sizing"] == "life":
            # The mark is the system life of two bearings that each just last as long as required.
            mark = job["required_life"] * 2 ** (-1 / constants("weibull")["ball"])
            used = ratio(mark, self.life)
        else:
            used = np.max(self.of_each(lambda one: one.limits["static_safety"].utilisation()), axis=0)
        friction = sum(self.of_each(lambda one: one.running.friction.total + one.running.housing_seal_moment))
        size = sum(self.of_each(lambda one: one.bearings.D**2 * one.bearings.B))
        return doublings_of(job, used, friction, size)

    def points(self, best: dict[str, float]) -> dict[str, Array]:
        return points_of(self.plan.places["a"].job, self.doublings, best)

    @cached_property
    def merit(self) -> Array:
        """The score, but for a constant that is the same for every pair of the case."""
        return np.round(sum(self.points(dict.fromkeys(self.doublings, 0.0)).values()) - self.penalty, 6)


def rough_pairs(plan: Plan, fields: dict[str, Assessment], rows: dict[str, Rows]) -> Pairs:
    """Pairs judged on each bearing's figures from its own field, where its partner was unknown."""
    tables = {end: fields[end].bearings.take(rows[end]) for end in fields}
    return _reviewed(Pairs(plan, fields, rows, _set_up(plan, tables, traced=False), PairLoads(plan, tables)))


def exact_pairs(plan: Plan, tables: dict[str, BearingTable], *, traced: bool) -> Pairs:
    memory = _set_up(plan, tables, traced=traced)
    loads = PairLoads(plan, tables, memory["preload_method"])
    ends = {
        end: assess(place.job, place.types, tables[end], traced=traced, forces=loads.forces(end))
        for end, place in plan.places.items()
    }
    return _reviewed(Pairs(plan, ends, dict.fromkeys(ends, np.arange(memory.count)), memory, loads))


def _set_up(plan: Plan, tables: dict[str, BearingTable], *, traced: bool) -> WorkingMemory:
    job, a, b = plan.job, tables["a"], tables["b"]
    held, other = (tables[end] for end in plan.held_and_other)
    limits = [[getattr(plan.places[end].job.case, key) for key in _SPACE_KEYS] for end in ENDS]
    bores = np.array([table.d for table in tables.values()])
    at_a, at_b = support_points(plan, tables)
    memory = WorkingMemory(job.rules, len(a), job.facts, traced=traced)
    memory.update(
        arranged=plan.arrangement,
        held_type=held.type,
        other_type=other.type,
        same_type=a.type == b.type,
        same_bearing=a.designation == b.designation,
        same_closure=(a.seal == "open") == (b.seal == "open"),
        free_to_match=not job.named and limits[0] == limits[1],
        bore_ratio=bores.max(axis=0) / bores.min(axis=0),
        bore_excess=np.fmax(*(tables[e].d / (plan.places[e].job.case.min_bore or np.nan) for e in ENDS)),
        seat_stress=np.maximum(*job.seat_stresses(a.d, b.d)),
        larger_bore=np.maximum(a.d, b.d),
        seat_over_shaft=np.maximum(a.d, b.d) / (job.case.shaft_diameter or np.nan),
        slides_inside=other.lookup(slides_inside),
        span_ratio=(at_b - at_a) / job.span,
        room_ratio=(job.case.span or np.nan) / ((a.B + b.B) / 2),
    )
    memory.run("setup")
    return memory


def slides_inside(variant: Variant) -> bool:
    return chart()[chart_key(variant)]["displacement"] != "--"


def _reviewed(pairs: Pairs) -> Pairs:
    job, memory = pairs.plan.job, pairs.memory
    memory.run("running")
    oil = np.array(pairs.of_each(lambda one: one.running.lubricant.oil))
    grades = np.array(pairs.of_each(lambda one: one.running.lubricant.nu40))
    memory.update(
        same_lubrication=oil.all(axis=0) | ~oil.any(axis=0),
        two_oils=oil.all(axis=0) & (np.ptp(grades, axis=0) > 1) & (not job["kappa"]),
        system_life=pairs.life,
        total_friction_power=sum(pairs.of_each(lambda one: one.running.friction.power_W)),
    )
    if "thrust" in pairs.ends:
        rollers = pairs.loads.tables["thrust"].type == "spherical_roller_thrust"
        memory.update(greased_rollers=~oil[2] & rollers)
    if pairs.plan.sprung and job.case.preload:
        memory.update(spring_ratio=ratio(job.case.preload, pairs.loads.seating_force))
    if job.case.load and not job.case.shaft_diameter:
        permitted = pairs.of_each(lambda one: one.limits["misalignment"].most)[:2]
        needed = job["misalignment"] + np.array(job.slopes(memory["larger_bore"]))
        memory.update(slope_ratio=ratio(needed, np.array(permitted)).max(axis=0))
    memory.run("review")
    return pairs
