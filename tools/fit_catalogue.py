"""Fit the generic model to a maker's table: python -m tools.fit_catalogue [REFERENCE_CSV].

Rewrites knowledge/catalogue/parameters.csv. A parameter belongs to a series or a type, never to one bearing.
"""

import sys
import tomllib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tools.reference_rows import DEFAULT_REFERENCE, Matches, match_reference
from wizard.basics.errors import InputError
from wizard.basics.files import write_atomically
from wizard.basics.resources import data_folder
from wizard.catalogue.generic import geometry as generic
from wizard.catalogue.generic.builtin import with_published_rows
from wizard.catalogue.generic.listing import listing
from wizard.catalogue.generic.parameters import NAMES, Parameters, lineage
from wizard.catalogue.generic.series import series_of
from wizard.mechanics.arrays import Array
from wizard.mechanics.rolling.ratings import fatigue_limit, static_factor
from wizard.model.bearing import is_ball
from wizard.model.bearing_table import BearingTable

SETTINGS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_SCATTER = 0.04  # of a rating about the model, as a logarithm; rows further out count for less


class _Sample:
    """The matched bearings of one type, and the maker's figures for them."""

    def __init__(self, table: BearingTable, figures: dict[str, Array]) -> None:
        order = np.argsort(table.design, kind="stable")
        self.table = table.take(order)
        self.figures = {name: values[order] for name, values in figures.items()}
        self.type = table.type[0]
        self.settings = SETTINGS["defaults"] | SETTINGS["types"][self.type]
        designs = self.table.design
        self.groups = [generic.group_of(self.table.take(designs == design)) for design in np.unique(designs)]
        self.sealed = self.table.seal == "contact_seal"
        self.fitted: dict[str, dict[str, float]] = {"": {}}

    def model(self, function: Callable[[generic.Group, generic.Values, Array], Any]) -> Array:
        """`function(group, parameter values, contact angle)` for every row."""
        results, start = [], 0
        for group in self.groups:
            p = group.values({self.type: self.fitted})
            stated = self.table.contact_angle[start : (start := start + len(group.d))]
            angle = np.where(np.isnan(stated), generic.contact_angle(group, p), stated)
            results.append(np.asarray(function(group, p, angle)))
        return np.concatenate(results, axis=-1)

    def ratings(self) -> Array:
        return self.model(
            lambda group, p, angle: generic.ratings(group, p, generic.geometry(group, p, angle))
        )

    def element_keys(self) -> NDArray[Any]:
        """The parameter row that describes each bearing's rolling elements."""
        own = self.settings["sealed_elements"]
        pairs = zip(self.table.series, self.sealed, strict=True)
        return np.array(
            [lineage(self.type, name, own and sealed)[-3 if own and sealed else -2] for name, sealed in pairs]
        )

    def set_medians(self, name: str, values: Array, keys: NDArray[Any] | None, quantile: float = 0.5) -> None:
        """Give the type, and each series in `keys`, a quantile of its rows' values."""
        known = ~np.isnan(values)
        if known.any():
            self.fitted[""][name] = float(np.quantile(values[known], quantile))
        for key in np.unique(keys[known]) if keys is not None else ():
            self.fitted.setdefault(str(key), {})[name] = float(
                np.quantile(values[known & (keys == key)], quantile)
            )


def fit(ours: BearingTable, matches: Matches) -> Parameters:
    """`ours` is the listing that `matches` points into."""
    parameters: Parameters = {}
    for bearing_type in SETTINGS["types"]:
        own = matches.where(ours.type[matches.rows] == bearing_type)
        if not len(own.rows):
            raise InputError(f"The reference table has no {bearing_type} bearing to fit the model to.")
        rows, figures = own.rows, own.figures
        if SETTINGS["types"][bearing_type].get("add_textbook"):
            rows, figures = _with_textbook_rows(ours, bearing_type, rows, figures)
        sample = _Sample(ours.take(rows), figures)
        _fit_slope(sample)
        _fit_geometry(sample)
        _set_margins(sample)
        _fit_speeds(sample)
        _fit_constants(sample)
        order = ["", *(key for name in series_of(bearing_type) for key in (name, f"{name} sealed"))]
        parameters[bearing_type] = {key: sample.fitted[key] for key in order if sample.fitted.get(key)}
    return parameters


def _with_textbook_rows(
    ours: BearingTable, bearing_type: str, rows: NDArray[np.intp], figures: dict[str, Array]
) -> tuple[NDArray[np.intp], dict[str, Array]]:
    """The textbook has series and contact angles that the reference lacks."""
    published = with_published_rows(ours)
    extra = np.flatnonzero((published.rating_source == "published") & (ours.type == bearing_type))
    unknown = np.full(len(extra), np.nan)
    return np.concatenate([rows, extra]), {
        name: np.concatenate([values, getattr(published, name)[extra] if name in ("C", "C0") else unknown])
        for name, values in figures.items()
    }


def _fit_slope(sample: _Sample) -> None:
    if sample.settings["fit_slope"]:
        aspect = sample.model(lambda group, p, angle: group.core_B / group.D)
        sample.set_medians("slope", sample.figures["e"] / 1.5 / aspect, sample.element_keys())


def _fit_geometry(sample: _Sample) -> None:
    """Centre the ISO ratings on the maker's, with priors that keep the geometry lifelike."""
    settings, spreads = sample.settings, SETTINGS["spreads"]
    trends = spreads["trends"]
    shared = sample.fitted[""]
    starts = {name: settings[name] for name in ("diameter", "fill", "length") if name in settings}
    starts |= {"C_factor": 1.0, "C0_factor": 1.0} | dict.fromkeys(trends, 0.0)
    shared |= starts
    free = [name for name in starts if name not in settings["fixed"]]
    unknowns = {("", name): (spreads["type"] | trends)[name] for name in free}
    if len(keys := np.unique(sample.element_keys()).tolist()) > 1:
        by_series = {name: spread for name, spread in spreads["series"].items() if name in free}
        unknowns |= {(key, name): spread for key in keys for name, spread in by_series.items()}
    target = np.array([sample.figures[name] for name in ("C", "C0", "f0")])

    def figures(group: generic.Group, p: generic.Values, angle: Array) -> list[Array]:
        inside = generic.geometry(group, p, angle)
        return [*generic.ratings(group, p, inside), static_factor("radial_ball", inside.gamma)]

    def misfit(x: Array) -> Array:
        for (key, name), value in zip(unknowns, x.tolist(), strict=True):
            start = shared[name] if key else starts[name]
            sample.fitted.setdefault(key, {})[name] = (
                start + value if name in trends else start * np.exp(value)
            )
        errors = np.log(sample.model(figures) / target) / _SCATTER
        errors[:2] *= np.where(errors[:2] > 0, SETTINGS["overrating_weight"], 1.0)
        return errors.ravel()

    misfit(_least_squares(misfit, np.array(list(unknowns.values()))))


def _least_squares(misfit: Callable[[Array], Array], spread: Array) -> Array:
    """Damped Gauss-Newton with Huber weights, and a prior of 0 ± `spread` on each unknown."""
    x, nudge = np.zeros(len(spread)), 1e-5
    for _ in range(SETTINGS["iterations"]):
        residual = np.nan_to_num(misfit(x))
        slopes = np.array(
            [(np.nan_to_num(misfit(x + dx)) - residual) / nudge for dx in nudge * np.eye(len(x))]
        )
        weighted = slopes / np.maximum(np.abs(residual), 1.0)
        x -= 0.7 * np.linalg.solve(
            weighted @ slopes.T + np.diag(spread**-2), weighted @ residual + x / spread**2
        )
    return x


def _set_margins(sample: _Sample) -> None:
    """Lower each rating until its median and its upper tail are both on the safe side."""
    margin = SETTINGS["margin"]
    for name, ours in zip(("C", "C0"), sample.ratings(), strict=True):
        median, tail = np.nanquantile(ours / sample.figures[name], [0.5, margin["tail"]])
        scale = min(margin["median"] / median, margin["tail_ratio"] / tail)
        sample.fitted[""][f"{name}_factor"] *= max(scale, margin["lowest_median"] / median)
    by_iso = fatigue_limit(sample.figures["C0"], sample.table.dm, is_ball(sample.type))
    sample.fitted[""]["Cu_factor"] = min(float(np.nanmedian(sample.figures["Cu"] / by_iso)), 1.0)


def _fit_speeds(sample: _Sample) -> None:
    """Follow the slower variants of a size: a generic bearing has the standard cage."""
    settings, shared, seal = sample.settings, sample.fitted[""], sample.table.seal
    closures = {"speed_open": seal == "open", "speed_contact": sample.sealed}
    closures["speed_shield"] = ~(closures["speed_open"] | sample.sealed)
    trends = ("speed_size", "speed_curve", "speed_slender")
    shared |= dict.fromkeys(closures, 1.0) | dict.fromkeys(trends, 0.0)
    keys = sample.table.series if settings["speed_by_series"] else None
    labels = [f"{name}{closure}" for name, closure in zip(sample.table.series, seal, strict=True)]
    cells = np.unique(labels, return_inverse=True)[1]

    def needed(x: Array) -> Array:
        shared.update(zip(trends, x.tolist(), strict=True))
        return sample.figures["limiting_speed"] / sample.model(generic.limiting_speed)

    def misfit(x: Array) -> Array:
        logs = np.log(needed(x))
        known = ~np.isnan(logs)
        means = np.bincount(cells, np.nan_to_num(logs)) / np.maximum(np.bincount(cells, known), 1)
        return (logs - means[cells]) / _SCATTER

    n_dm = settings["speed_ratio"] * needed(
        _least_squares(misfit, np.full(3, settings["speed_trend_spread"]))
    )
    for name, rows in closures.items():
        del shared[name]
        sample.set_medians(name, np.where(rows, n_dm, np.nan), keys, SETTINGS["margin"]["speed_quantile"])
    # Inserts are made only sealed.
    shared.setdefault("speed_open", shared.get("speed_contact", np.nan))


def _fit_constants(sample: _Sample) -> None:
    figures, elements = sample.figures, sample.element_keys()
    sample.fitted[""] |= {"mass": 1.0, "A": 1.0}
    solid = sample.model(lambda group, p, angle: generic.mass(group, p))
    unit_A = sample.model(
        lambda group, p, angle: generic.minimum_axial_factor(
            group, p, generic.ratings(group, p, generic.geometry(group, p, angle))[1], angle
        )
    )
    del sample.fitted[""]["A"]
    sample.set_medians("mass", figures["mass"] / solid, sample.table.series)
    sample.set_medians("A", figures["A"] / unit_A, elements)
    sample.set_medians("kr", figures["kr"], sample.table.series)


def as_csv(parameters: Parameters) -> str:
    lines = [SETTINGS["heading"].strip(), ",".join(("type", "series", *NAMES))]
    for bearing_type, rows in parameters.items():
        for key, values in rows.items():
            cells = (f"{round(values[name], 4) + 0:.4g}" if name in values else "" for name in NAMES)
            lines.append(",".join((bearing_type, key, *cells)))
    return "\n".join(lines) + "\n"


def main(arguments: list[str]) -> int:
    ours = listing()
    try:
        parameters = fit(ours, match_reference(Path(arguments[0]) if arguments else DEFAULT_REFERENCE, ours))
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    target = data_folder("knowledge") / "catalogue" / "parameters.csv"
    write_atomically(target, as_csv(parameters))
    print(f"Wrote {target}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
