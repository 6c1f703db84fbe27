"""Each shaft rule fires in a scenario that names it."""

import pytest

import wizard
from tests.kinds.shaft.shaft_cases import GEARBOX, checked, direct, force, shaft
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.inference.loading import rule_base
from wizard.kinds.shaft.job import prepare
from wizard.model.cases.shaft import BEARING_TABLES

PLAIN, SPANNED = direct(2000, 1000), direct(2000, 1000) | {"span": 200}
OVERHUNG = {"speed": 1000, "span": 150, "load": [force(-60, 1500)]}
THRUST = {"axial_load": 2000}
UNBALANCE = {"type": "unbalance", "at": 100, "mass": 10, "eccentricity": 9}
HUB = {"machine": "car", "rotating": "outer_ring"}

SPINDLE = direct(200, 50, 14000) | {"precision": "high", "axial_load": 150, "axial_towards": "a"}
FRAME = SPANNED | {"supports": "separate_housings"}

# The bearings to check (None: the case is enough), the case, and rules that must fire and not be overruled.
SCENARIOS = [
    (None, SPANNED, "assume.supports assume.misalignment assume.warmth assume.induced_load_factor"),
    (
        None,
        PLAIN,
        "assume.locating.lighter_b try.locating try.adjusted.needless try.floating try.thrust.needless",
    ),
    (None, PLAIN | {"types": ["tapered_roller", "needle_roller"]}, "try.adjusted.no_locating_type"),
    (
        None,
        SPANNED | {"power": 5, "load": [{"type": "spur_gear", "at": 80, "diameter": 90}]},
        "case.gear_heat",
    ),
    ("NU 208 + NU 208 + 7208 B DB", PLAIN | THRUST, "role.thrust.radial_bearing"),
    (None, direct(0, 2000), "assume.locating.lighter_a case.unloaded_end"),
    (
        None,
        SPANNED | {"machine": "fan"},
        "assume.supports.frame assume.misalignment.separate assume.warmth.frame",
    ),
    (None, SPANNED | {"machine": "fan", "span": 900}, "try.adjusted.separate"),
    (None, SPANNED | {"machine": "small_motor"}, "assume.warmth.motor"),
    (None, SPANNED | {"heat_through_shaft": True}, "assume.warmth.hot_shaft try.adjusted.long"),
    (
        None,
        PLAIN | THRUST | {"shaft_orientation": "vertical"},
        "assume.axial_towards.vertical assume.locating.towards_a",
    ),
    (None, PLAIN | THRUST | {"axial_towards": "b"}, "assume.locating.towards_b try.adjusted.thrust"),
    (None, PLAIN | THRUST | {"reversing": True}, "assume.axial_direction.reversing"),
    (None, PLAIN | {"axial_load": 50000}, "try.thrust.heavy"),
    (None, OVERHUNG | {"load": [UNBALANCE]}, "assume.load_direction.unbalance"),
    (None, OVERHUNG | {"load": [UNBALANCE, force(100, 1000)]}, "assume.load_direction.mixed"),
    (None, OVERHUNG | {"load": [force(0, 9), force(99, 9)], "power": 3}, "case.unaimed case.idle_power"),
    (None, OVERHUNG | PLAIN, "case.loads_twice assume.layout.overhung"),
    (None, OVERHUNG | {"precision": "high"}, "assume.locating.nose_a try.adjusted.precise"),
    (None, OVERHUNG | {"precision": "high", "load": [force(200, 900)]}, "assume.locating.nose_b"),
    (None, PLAIN | {"locating": "a"}, "assume.arrangement.locating"),
    (None, PLAIN | {"layout": "back_to_back"}, "assume.arrangement.layout"),
    (None, PLAIN | {"arrangement": "floating"}, "try.floating.asked"),
    (None, PLAIN | {"bearing_b": {"type": "tapered_roller"}}, "assume.arrangement.angled_b"),
    ("6208", PLAIN, "assume.arrangement.named preload.none growth.sliding_ring role.radial_needed"),
    ("6208", PLAIN | {"preload": 200}, "preload.spring.given role.locating.one_way"),
    ("6208", PLAIN | {"quiet_running": "high"}, "preload.spring.quiet"),
    ("6208", PLAIN | {"machine": "small_motor"}, "preload.spring.motor pair.motor"),
    ("6208", PLAIN | {"machine": "small_motor", "preload": 0}, "preload.refused"),
    ("6208", PLAIN | {"span": 10}, "pair.no_room"),
    ("6204", {"speed": 100, "span": 900, "load": [force(450, 900)]}, "pair.slope"),
    ("6208 + NU 208", PLAIN | {"preload": 200}, "assume.locating.only_a growth.inside preload.unusable"),
    ("NJ 208 + 6208", PLAIN, "assume.locating.only_b role.free.flange role.free.pair role.free.needs_thrust"),
    ("NJ 208", PLAIN, "assume.arrangement.flanges growth.end_play role.floating.type role.floating.flanges"),
    ("6208 + 22208", PLAIN | {"arrangement": "floating"}, "pair.floating.mixed"),
    ("1208 + 22208", PLAIN | {"supports": "separate_housings"}, "pair.housings.mixed"),
    ("6204-2RS + 22220", direct(500, 9000, speed=4000), "pair.lubrication"),
    ("6204 + 6220", PLAIN | {"lubrication": "oil_bath", "temperature": 70}, "note.two_oils"),
    ("30208", PLAIN, "assume.arrangement.angled_a assume.layout.between growth.setting role.adjusted.slides"),
    ("30208", PLAIN | {"machine": "pump"}, "note.adjusted.no_span note.tapered.seat pair.pump.adjusted"),
    ("30208", PLAIN | {"stiffness": "high"}, "assume.layout.stiff try.adjusted.stiff preload.position.stiff"),
    ("30208", PLAIN | HUB, "assume.layout.hub try.adjusted.wheel pair.hub pair.hub.tapered"),
    ("6208", OVERHUNG | {"shaft_diameter": 35}, "pair.seat_over_shaft"),
    (
        None,
        OVERHUNG | {"reversing": True, "load": [force(50, 900, axial_force=500)]},
        "case.reactions_reversed",
    ),
    (
        "30208 + 7208 B",
        PLAIN | {"preload": 500},
        "pair.adjusted.mixed preload.position.given preload.confirm",
    ),
    (
        "7208 C",
        direct(500, 500, 12000) | {"precision": "high", "preload_by": "position"},
        "assume.layout.precise preload.position.chosen preload.fast",
    ),
    ("7208 C", PLAIN | {"precision": "high"}, "preload.position.precise"),
    ("7208 B", PLAIN | {"span": 55}, "pair.centres_meet"),
    ("32308", GEARBOX, "assume.lubrication.gearbox assume.gear_oil pair.gearbox"),
    (
        "7208 B DB + NU 208",
        PLAIN | THRUST | {"machine": "pump", "stiffness": "high"},
        "pair.pump pair.pump.free_end preload.matched.stiff",
    ),
    ("7208 B DB + NU 208", PLAIN | {"precision": "high"}, "preload.matched.precise"),
    (
        "6210 + 6210 + 51310",
        PLAIN | THRUST,
        "assume.arrangement.thrust_table note.thrust.relief",
    ),
    ("6210 + 6210 + 51310", PLAIN | THRUST | {"shaft_orientation": "vertical"}, "pair.thrust.vertical"),
    (None, PLAIN | {"span": 2000}, "assume.supports.long"),
    (None, PLAIN | {"span": 2000, "machine": "crusher"}, "assume.supports.long_machine"),
    (None, FRAME | {"temperature": 80}, "assume.warmth.warm_plant"),
    (None, FRAME | {"temperature": 120}, "assume.warmth.hot_plant"),
    (None, FRAME | {"temperature": 180}, "assume.warmth.furnace"),
    (None, direct(500, 500, 6000) | {"machine": "gearbox"}, "assume.gear_oil.fast"),
    (None, OVERHUNG | HUB | THRUST, "case.wheel_moment"),
    ("7205 C", SPINDLE, "assume.preload_by.spring preload.spring.adjusted growth.spring"),
    ("7205 C", SPINDLE | {"preload_by": "spring", "preload": 5}, "preload.spring.weak"),
    ("7205 C", SPINDLE | {"preload_by": "spring", "reversing": True}, "preload.spring.reversing"),
    ("6208", PLAIN | {"preload_by": "spring"}, "preload.spring.chosen"),
    ("6208", PLAIN | {"preload_by": "position"}, "preload.unusable.method"),
    ("6208", PLAIN | {"priority": "compact", "min_bore": 30}, "pair.compact.seat"),
    ("6202", OVERHUNG, "pair.seat_stress pair.seat_stress.severe"),
    ("22208", FRAME | {"axial_displacement": 3}, "pair.long_slide note.housings"),
    ("6212 + 6212 + 29412", PLAIN | {"axial_load": 20000, "lubrication": "grease"}, "note.thrust.grease"),
]
ONLY_WHEN_SELECTING = "pair.two_parts pair.two_bores pair.stepped pair.very_stepped role.adjusted.selected"
ONLY_ON_A_FRAME = "pair.closures pair.housings.unequal"


def ids(names):
    return {f"shaft.{name}" for name in names.split()}


@pytest.mark.parametrize(
    ("bearings", "answers", "expected"), SCENARIOS, ids=[s[2].split()[0] for s in SCENARIOS]
)
def test_scenario(bearings, answers, expected):
    case = shaft(answers | naming(bearings, answers))
    trace = prepare(case).consultation.trace() + (wizard.check(case).trace if bearings else [])
    assert ids(expected) <= {firing.rule for firing in trace if firing.lost_to is None}


def naming(bearings, answers):
    names = bearings.split(" + ") if bearings else []
    tables = zip(BEARING_TABLES, names * 2 if len(names) == 1 else names, strict=False)
    return {table: answers.get(table, {}) | {"designation": name} for table, name in tables}


def selected_from(designations, case):
    whole = builtin_catalogue()
    return wizard.select(case, catalogue=whole.take([name in designations for name in whole.designation]))


def test_a_selection_marks_down_unequal_seats():
    # The small bearing must outlast the thrust that the large one induces, about 2.7 kN.
    case = shaft(direct(8000, 10), arrangement="adjusted", required_life=2000)
    result = selected_from(("30204", "30212"), case)
    uneven = next(pair for pair in result.candidates if pair.b.d_mm == 20)
    assert ids(ONLY_WHEN_SELECTING) <= {firing.rule for firing in uneven.trace}
    assert result.candidates[0].designation == "30212 + 30212"


def test_a_selection_marks_down_unequal_plummer_blocks():
    result = selected_from(("2208-2RS", "22208"), shaft(FRAME, required_life=2000))
    mixed = next(pair for pair in result.candidates if pair.a.type != pair.b.type)
    assert ids(ONLY_ON_A_FRAME) <= {firing.rule for firing in mixed.trace}
    assert result.candidates[0].a.designation == result.candidates[0].b.designation


def test_a_selection_gives_the_thrust_alone_to_a_thrust_bearing():
    case = shaft(PLAIN | THRUST, arrangement="separate_thrust")
    best = selected_from(["6208", "51108"], case).candidates[0]
    assert best.thrust.designation == "51108"
    assert ids("role.thrust_needed") <= {firing.rule for firing in best.trace}


def test_every_rule_has_a_scenario():
    covered = ids(
        " ".join(
            [
                ONLY_WHEN_SELECTING,
                ONLY_ON_A_FRAME,
                "role.thrust_needed",
                *(expected for _, _, expected in SCENARIOS),
            ]
        )
    )
    assert covered == {rule for rule in rule_base(kind="shaft").rules if ".unused." not in rule}


@pytest.mark.parametrize("bearings", ["NU 208", "30208 + NU 208", "51208 + 6208"])
def test_bearings_that_cannot_hold_the_shaft_fail(bearings):
    assert not checked(bearings, PLAIN).passed


def test_a_long_adjusted_shaft_is_warned_of():
    result = checked("30208", PLAIN, span=1500)
    assert "shaft.try.adjusted.long" in [note.rule for note in result.notes if note.level == "warning"]
