"""The chance that a line is a dike: a logistic regression on ten of its traits.

`scripts/calibrate_traces.py` fits the weights to maps whose dikes are known.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..arrays import Array
from .curve import as_rows, distances, evenly
from .sheet import shapes
from .stations import SECTION, evidence_of, length_of

WEIGHTS = {
    "base": -2.11,
    "evidence": 0.28,  # the logarithm of its summed gain
    "odds": 1.14,  # the network's mean log odds along it
    "haze": 0.73,  # the same for the ground round it
    "length": 0.91,  # the logarithm of its length in sizes
    "turning": -3.83,  # the range of its strike in radians: ring bodies and lava fronts curve
    "flanks": -0.35,  # the logarithm of the roughness beside it, over its own anomaly's
    "one_sided": -0.76,  # how much rougher one side is, as at the edge of a lava field
    "between": 1.3,  # its share between flight lines, where true dikes fit badly too
    "swarm": 1.23,  # whether likely dikes run parallel to it, from 0 to 1
    "kin": 2.25,  # how far its parallel neighbours are magnetized as it is, or the reverse
}
"""Of each trait in the log odds."""
MAPPED_WEIGHTS = {
    "base": -7.62,
    "evidence": 1.02,
    "odds": 1.23,
    "haze": -0.02,
    "length": 1.17,
    "turning": -3.61,
    "flanks": -0.73,
    "one_sided": -0.53,
    "between": 2.2,
    "swarm": 2.78,
    "kin": 1.63,
}
"""The same beside mapped lines, most of which have no dike. A search along a line finds chance
anomalies there, so it asks for more."""
_AROUND = (40.0, 10.0)
"""How far its neighbours lie: in sizes or in steps, whichever is more."""
_PARALLEL = math.sin(math.radians(10))
_FEW_NEIGHBOURS = 40.0
"""The gain of about one clear dike. Neighbours with less in all say little."""
_SWARM = (200.0, 0.22)
"""How far the dikes of one swarm lie from a line, in its sizes; and turn from it, in radians."""
_PROBES = 7
_SMOOTHEST = 0.005


def _turning(dike: Array) -> float:
    chord = max(6 * dike["size"].mean(), 2 * dike["step"].mean())
    line = evenly(dike["place"], min(chord / 2, distances(dike["place"])[-1] / 4.01))
    return min(float(np.ptp(np.unwrap(np.angle(line[2:] - line[:-2])))), 1.2)


def _flanks(dike: Array) -> float:
    whole = np.isfinite(dike["field"]).all(axis=1)
    dike = dike[whole] if whole.any() else dike
    size, depth = dike["size"][:, None], dike["depth"][:, None]
    shape = shapes(SECTION * size, depth, np.maximum(size**2 - depth**2, 0))
    own = np.diff((dike["strength"][:, None] * shape).real)
    left = np.nan_to_num(np.diff(dike["field"] - dike["model"]))
    left -= left.mean(axis=1, keepdims=True)
    quarter = left.shape[1] // 4
    beside = (left[:, :quarter] ** 2 + left[:, -quarter:] ** 2).sum(axis=1)
    return math.log(np.median(beside / (own.var(axis=1) * own.shape[1] + 1e-30)) + _SMOOTHEST)


def _kin(station: Array, others: Array) -> float:
    turn, gain = others["heading"] / station["heading"], np.maximum(others["gain"], 0)
    is_parallel, say = np.abs(turn.imag) < _PARALLEL, gain / (gain.sum() + _FEW_NEIGHBOURS)
    phase = np.angle(others["strength"]) * np.sign(turn.real) - np.angle(station["strength"])
    return float(say @ (is_parallel * np.cos(2 * phase)))


def _first_traits(dikes: list[Array]) -> Iterator[dict[str, float]]:
    """With `swarm` left open."""
    every = np.concatenate([d[["place", "heading", "strength", "gain"]] for d in dikes])
    owner = np.repeat(np.arange(len(dikes)), [len(dike) for dike in dikes])
    tree = cKDTree(as_rows(every["place"]))
    for index, dike in enumerate(dikes):
        size, step = float(dike["size"].mean()), float(dike["step"].mean())
        probes = dike[np.linspace(0, len(dike) - 1, _PROBES).round().astype(int)]
        around = tree.query_ball_point(
            as_rows(probes["place"]), max(np.multiply(_AROUND, (size, step)))
        )
        kin = [
            _kin(probe, every[np.array(near)[owner[near] != index]])
            for probe, near in zip(probes, around)
        ]
        roughness = np.average(dike["roughness"].clip(-3, 3), weights=dike["independence"])
        yield {
            "base": 1.0,
            "evidence": math.log(max(evidence_of(dike), 1)),
            "odds": float(np.average(dike["odds"], weights=dike["step"])),
            "haze": float(np.average(dike["haze"], weights=dike["step"])),
            "length": math.log(length_of(dike) / size),
            "turning": _turning(dike),
            "flanks": _flanks(dike),
            "one_sided": abs(float(roughness)),
            "between": float(dike["is_between"].mean()),
            "swarm": 0.5,
            "kin": sum(kin) / len(kin),
        }


def _chance(traits: dict[str, float], weights: dict[str, float]) -> float:
    return float(special.expit(sum(weight * traits[name] for name, weight in weights.items())))


def traits_of(dikes: list[Array], weights: dict[str, float]) -> list[dict[str, float]]:
    """For each of a map's lines. The weights say which of the others are likely dikes."""
    if not dikes:
        return []
    traits = list(_first_traits(dikes))
    chances = np.array([_chance(own, weights) for own in traits])
    say = chances**2 * [not dike["is_contact"][0] for dike in dikes]
    chords = np.array([dike["place"][-1] - dike["place"][0] for dike in dikes])
    middles = cKDTree(as_rows(np.array([dike["place"].mean() for dike in dikes])))
    for index, dike in enumerate(dikes):
        near = middles.query_ball_point(middles.data[index], _SWARM[0] * dike["size"].mean())
        near.remove(index)
        turn = np.angle((chords[near] * chords[index].conjugate()) ** 2) / 2
        count = float(say[near] @ np.exp(-0.5 * (turn / _SWARM[1]) ** 2))
        traits[index]["swarm"] = count / (count + 1)
    return traits


def confidences(dikes: list[Array], weights: dict[str, float] = WEIGHTS) -> list[float]:
    """From 0 to 1, for each of a map's lines."""
    return [_chance(traits, weights) for traits in traits_of(dikes, weights)]
