"""Facts about what a shaft's case gives, which let the rules name an answer that has no effect."""

from wizard.inference.rules import RuleBase, Value
from wizard.model.cases.shaft import Draft
from wizard.reasoning.job import given_flags

_TABLES = ("a", "b", "thrust")


def given_facts(case: Draft, rules: RuleBase) -> dict[str, Value]:
    """The facts of knowledge/facts/shaft/given.toml."""
    loads, steps, ends = case.load or (), case.duty or (), [case.end(name) for name in _TABLES]
    forces = [load for load in loads if load.type == "force"]

    def replaced(value: float | None, *keys: str) -> bool:
        return bool(value and steps) and all(any(getattr(s, key) is not None for key in keys) for s in steps)

    return given_flags(case, rules) | {
        "has_roles": any(load.role for load in loads),
        "aims_no_force": any(load.direction is not None and not load.force for load in forces),
        "aims_no_thrust": any(load.thrust_towards and not load.axial_force for load in forces),
        "steps_have_thrust": any(step.axial_load for step in steps),
        "types_beside_a_name": any(end.is_named and end.types for end in ends)
        or bool(case.types and case.names_its_bearing),
        "speed_replaced": replaced(case.speed, "speed"),
        "drive_replaced": replaced(case.power or case.torque, "power", "torque"),
        "load_replaced": replaced(case.axial_load, "axial_load")
        or any(replaced(case.end(end).radial_load, f"radial_load_{end}") for end in "ab"),
        "film_replaced": replaced(case.temperature, "temperature")
        or replaced(case.kappa or case.viscosity, "kappa"),
    }
