"""The case's loads as forces on the shaft, step by step, and what they put on the two supports."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.shaft import drive
from wizard.mechanics.shaft.beam import PointLoad, seat_moments, support_loads, support_slopes
from wizard.model.cases.labels import questions_file
from wizard.model.cases.shaft import Draft, ShaftLoad, ShaftStep
from wizard.model.cases.shaft_tables import BELTS, GEARS

ENDS = ("a", "b")
_TOWARDS = {"a": -1, "b": 1}


@dataclass(frozen=True)
class Action:
    """A load in one step. `ways` holds each way that it may act, where the case leaves that open."""

    number: int  # of its [[load]], from 1
    ways: tuple[PointLoad, ...]
    aimed: bool = True  # its direction round the shaft is known
    rotates: bool = False

    @property
    def is_known(self) -> bool:
        return self.aimed and len(self.ways) == 1


@dataclass(frozen=True)
class State:
    """The shaft in one duty step, without the load factor."""

    name: str
    step: ShaftStep
    share: float
    speed: float
    torque: float
    actions: tuple[Action, ...]
    direct: tuple[float, float]  # radial loads that the case gives
    thrust: float  # towards B
    open_thrust: float  # more thrust, which may act either way

    @property
    def most_thrust(self) -> float:
        return abs(self.thrust) + self.open_thrust

    def radial(self, at_a: Values, at_b: Values) -> tuple[Array, Array]:
        """Loads of known direction add as vectors; each of the others adds its whole size."""
        on_a, on_b = self._combined(lambda load: support_loads(load, at_a, at_b))
        return on_a + self.direct[0], on_b + self.direct[1]

    def bending(self, span: float) -> tuple[Array, Array]:
        """E·I times the slope at each support."""
        return self._combined(lambda load: support_slopes(load, span))

    def seat_moments(self, span: float) -> tuple[Array, Array]:
        return self._combined(lambda load: seat_moments(load, span))

    def only(self, number: int) -> "State":
        return replace(self, actions=tuple(a for a in self.actions if a.number == number), direct=(0, 0))

    def only_rotating(self) -> "State":
        return replace(self, actions=tuple(a for a in self.actions if a.rotates), direct=(0, 0))

    def _combined(self, effect: Any) -> tuple[Array, Array]:
        vectors: list[Any] = [0j, 0j]
        sizes: list[Any] = [0.0, 0.0]
        for action in self.actions:
            effects = [effect(way) for way in action.ways]
            for end in (0, 1):
                if action.is_known:
                    vectors[end] = vectors[end] + effects[0][end]
                else:
                    sizes[end] = sizes[end] + np.max([np.abs(both[end]) for both in effects], axis=0)
        return np.abs(vectors[0]) + sizes[0], np.abs(vectors[1]) + sizes[1]


def partner_of(end: str) -> str:
    return "b" if end == "a" else "a"


def load_name(load: ShaftLoad) -> str:
    names = questions_file("shaft")["tables"]["load"]["questions"]["type"]["choices"]
    return load.name or names.get(load.type, "Load")


def defaults_of(load: ShaftLoad) -> list[dict[str, Any]]:
    """The entries of the knowledge base that fill this load's gaps."""
    entries = knowledge_toml("shaft/constants.toml")["default"]
    return [entry for entry in entries if load.type in entry["types"] and getattr(load, entry["key"]) is None]


def filled(load: ShaftLoad) -> Any:
    return load.model_copy(update={entry["key"]: entry["value"] for entry in defaults_of(load)})


def torque_share(load: ShaftLoad) -> float:
    return 1.0 if load.power_share is None else load.power_share / 100


def is_typed_reaction(load: ShaftLoad) -> bool:
    """A thrust or moment that the user worked out, as for a worm. It reverses with the drive."""
    return load.type == "moment" or (load.type == "force" and bool(load.axial_force))


def states_of(case: Draft, facts: Mapping[str, Any]) -> list[State]:
    """Loads that are not complete yet are left out, as are all of them until there is a span."""
    loads = {n: filled(load) for n, load in enumerate(case.load or (), 1) if case.span and not load.missing}
    steps = list(_steps(case))
    speeds = [_first(step.speed, case.speed) for _, step in steps]
    torques = [_torque(case, step, speed) for (_, step), speed in zip(steps, speeds, strict=True)]
    states = []
    for (name, step), speed, torque in zip(steps, speeds, torques, strict=True):
        running = _Running(case, speed, torque, max(torques), -1 if step.reverse else 1)
        actions = tuple(action for number, load in loads.items() for action in running.actions(number, load))
        thrust, open_thrust = _thrusts(actions, _first(step.axial_load, case.axial_load), facts)
        direct = (
            _first(step.radial_load_a, case.end("a").radial_load),
            _first(step.radial_load_b, case.end("b").radial_load),
        )
        share = _first(step.time_share, 1)
        states.append(State(name, step, share, speed, torque, actions, direct, thrust, open_thrust))
    return states


def _first(*values: float | None) -> float:
    return next((value for value in values if value is not None), 0.0)


def _steps(case: Draft) -> Iterator[tuple[str, ShaftStep]]:
    """A reversing drive spends half of each step going each way, unless the steps say which go back."""
    steps = case.duty or (ShaftStep(time_share=1),)
    changes = any(load.type in GEARS or is_typed_reaction(load) for load in case.load or ())
    halved = case.reversing and changes and not any(step.reverse for step in steps)
    for number, step in enumerate(steps, 1):
        name = step.name or f"Step {number}"
        if not halved:
            yield name, step
            continue
        for way in ("forward", "reverse"):
            half = {"time_share": _first(step.time_share, 1) / 2, "reverse": way == "reverse"}
            yield f"{name}, {way}" if case.duty else way.capitalize(), step.model_copy(update=half)


def _torque(case: Draft, step: ShaftStep, speed: float) -> float:
    source = case if step.power is None and step.torque is None else step
    return source.torque or (drive.torque_of(source.power or 0, speed) if speed else 0.0)


def _thrusts(actions: tuple[Action, ...], direct: float, facts: Mapping[str, Any]) -> tuple[float, float]:
    known, unknown = 0.0, 0.0
    for action in actions:
        if len({way.thrust for way in action.ways}) == 1:
            known += action.ways[0].thrust
        else:
            unknown += abs(action.ways[0].thrust)
    if facts.get("axial_towards") and facts.get("axial_direction") != "both":
        return known + _TOWARDS[facts["axial_towards"]] * direct, unknown
    if facts.get("axial_direction") == "both" and not direct:
        return 0.0, unknown + abs(known)
    return known, unknown + direct


@dataclass(frozen=True)
class _Running:
    case: Draft
    speed: float
    torque: float
    most_torque: float
    sense: int  # −1 in reverse

    def actions(self, number: int, load: Any) -> Iterator[Action]:
        aimed, towards = load.direction is not None, cmath.rect(1, math.radians(load.direction or 0))
        signs = [_TOWARDS[load.thrust_towards]] if load.thrust_towards else [1, -1]
        if load.type in GEARS:
            yield Action(number, self._gear(load, towards, signs), aimed)
        elif load.type in BELTS:
            # A belt is tensioned for the highest torque, and stays so when the load drops.
            torque = torque_share(load) * (self.torque if load.type == "chain" else self.most_torque)
            pull = load.belt_factor * drive.tangential_force(torque, load.diameter)
            yield Action(number, (PointLoad(load.at, pull * towards),), aimed)
        elif load.type == "force":
            yield Action(number, (PointLoad(load.at, (load.force or 0) * towards),), aimed)
            if load.axial_force:
                thrust = self.sense * load.axial_force
                yield Action(number, tuple(PointLoad(load.at, thrust=sign * thrust) for sign in signs))
        elif load.type == "moment":
            couple = 1000 * self.sense * load.moment * towards
            yield Action(number, (PointLoad(load.at or 0, couple=couple),), aimed)
        if load.type == "unbalance":
            force = drive.unbalance_force(load.mass, load.eccentricity, self.speed)
            yield Action(number, (PointLoad(load.at, force),), aimed=False, rotates=True)
        elif load.mass:
            weight, vertical = drive.GRAVITY * load.mass, self.case.shaft_orientation == "vertical"
            yield Action(
                number, (PointLoad(load.at, thrust=-weight) if vertical else PointLoad(load.at, weight),)
            )

    def _gear(self, load: Any, mesh: complex, signs: list[int]) -> tuple[PointLoad, ...]:
        torque = torque_share(load) * self.torque
        Ft, Fr, Fa = drive.tooth_forces(torque, load.diameter, load.pressure_angle, load.helix_angle or 0)
        turns = [1, -1]
        if load.role and self.case.rotation:
            # An anticlockwise gear's teeth move along 1j·mesh, and a driven gear is pushed that way.
            turns = [1 if (load.role == "driven") == (self.case.rotation == "anticlockwise") else -1]
        ways = []
        for turn, sign in product(turns, signs):
            force, thrust = (1j * self.sense * turn * Ft - Fr) * mesh, self.sense * sign * Fa
            ways.append(PointLoad(load.at, force, -thrust * load.diameter / 2 * mesh, thrust))
        return tuple(dict.fromkeys(ways))
