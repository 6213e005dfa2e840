"""A beam search from profile to profile, as a radar tracker follows a faint target.

Every profile adds its *gain*: the log likelihood ratio of a dike that carries on, with much the
same strike, strength and phase, against clutter. The summed gain is a path's *evidence*. Nothing
between the profiles is used, so a string of beads is as good as an unbroken ridge.

Arrays are [place tried, path, seed], in single precision: numpy is quick along a long last axis.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, clamp
from ..monitor import Monitor
from .prior import Prior
from .response import LEAST_GAIN, Response, gain, power_of

LEAST_PEAK = 1.4
"""A seed's amplitude, and the least that a dike is expected to have, over the clutter's."""
_BEAM = 4
_BEND, _JITTER = 0.06, 0.07
"""A dike strays from its heading by this share of a step, plus this share of its breadth: 1 sd."""
_STRAYS = np.arange(-3, 4, dtype=np.float32)[:, None, None] * 1.2
"""The places that are tried on the next profile, in those standard deviations."""
_STEERING = 0.55
"""The share of a stray that is taken for a change of strike."""
_MEMORY = (0.3, 0.08)
"""The shares by which the expected amplitude and phase move towards each new response."""
_INDEPENDENT = 1.7
"""The distance along a dike at which the clutter is another, in breadths."""
_PATIENCE = 7.0
"""The evidence that a path may lose before it is ended where it stood best."""
_NO_DATA = -0.8
"""The gain of a profile that has a gap there."""


@dataclass(frozen=True)
class Seeds:
    """Where paths start. Rows are the response's own."""

    row: Array
    x: Array
    slope: Array
    signal: Array
    breadth: Array
    """At right angles to the strike."""

    def __getitem__(self, which: Array | slice) -> Seeds:
        return Seeds(*(column[which] for column in vars(self).values()))


class _Paths(NamedTuple):
    """Where each stands, and what it expects of the next profile."""

    x: Array
    y: Array
    slope: Array
    amplitude: Array
    phase: Array
    evidence: Array


def independence(step: Array | float, breadth: Array | float) -> Array:
    """The share of a profile's gain that counts, given the step along the dike from the last."""
    return np.minimum(step / (_INDEPENDENT * breadth), 1)


def _best_few(evidence: Array) -> Array:
    """For each seed, the flat indices of its best paths, the best first."""
    count = evidence.shape[-1]
    table, seed, chosen = evidence.reshape(-1, count).T.copy(), np.arange(count), []
    for _ in range(_BEAM):
        chosen.append(table.argmax(axis=1))
        table[seed, chosen[-1]] = -np.inf
    return np.array(chosen) * count + seed


def _advance(
    response: Response, prior: Prior, row: Array, paths: _Paths, breadth: Array
) -> tuple[_Paths, Array]:
    """The best ways of crossing the next profile, and the path that each carries on."""
    x, y, slope, amplitude, phase, evidence = paths
    ahead = response.y_at(row, x + slope * (response.y_at(row, x) - y))
    rise, secant = ahead - y, np.sqrt(1 + slope * slope)
    step = np.abs(rise) * secant
    leeway = (_BEND * step + _JITTER * breadth) * secant
    straight_on = x + slope * rise
    signal, index = response.sampled(row, straight_on + leeway * _STRAYS)
    clutter, known = response.clutter.take(index), response.known.take(index)
    height, lead = np.sqrt(power_of(signal)), np.arctan2(signal.imag, signal.real) - phase
    lead -= 2 * np.pi * np.rint(lead / (2 * np.pi))
    # The phase says where between two of the places tried the anomaly lies.
    turning = 3 * leeway / (breadth * secant)
    nudge = known * clamp(lead / turning, -0.6, 0.6)
    lead, stray = lead - nudge * turning, _STRAYS + nudge
    expected = np.maximum(amplitude, LEAST_PEAK * np.sqrt(clutter))
    freedom = 0.5 * np.log(1 + turning**2 / (0.03 + 0.5 * clutter / expected**2))
    gains = gain(height * np.cos(lead), height * np.sin(lead), expected, clutter) - freedom
    is_seen = known & (gains > LEAST_GAIN)
    gains = np.maximum(gains, LEAST_GAIN) + prior(index, slope)
    gains[~known] = _NO_DATA
    evidence = evidence + gains * independence(step, breadth) - 2 * np.log(1 + stray**2 / 6)
    chosen = _best_few(evidence)
    parent = chosen % x.size
    steering = _STEERING * np.sign(rise) / np.maximum(np.abs(rise), response.spacing)
    aside, seen = leeway.take(parent) * stray.take(chosen), is_seen.take(chosen)
    amplitude = amplitude.take(parent)
    best = _Paths(
        straight_on.take(parent) + aside,
        ahead.take(parent),
        slope.take(parent) + steering.take(parent) * aside,
        amplitude + seen * (_MEMORY[0] * (height.take(chosen) - amplitude)),
        phase.take(parent) + seen * (_MEMORY[1] * lead.take(chosen)),
        evidence.take(chosen),
    )
    return best, parent // len(row)


def best_paths(
    response: Response, prior: Prior, seeds: Seeds, way: Array, monitor: Monitor
) -> tuple[Array, Array, Array]:
    """Each seed's best path one `way`: its length, and its x and evidence at every step."""
    count, steepest = len(way), 1.15 * response.profiles.fidelity.steepest
    y = response.y_at(seeds.row, seeds.x)
    starts = (seeds.x, y, seeds.slope, np.abs(seeds.signal), np.angle(seeds.signal), 0 * y)
    paths = _Paths(*(start[None].astype(np.float32) for start in starts))
    best, length, live = np.zeros(count), np.zeros(count, np.intp), np.arange(count)
    breadth, history = seeds.breadth.astype(np.float32), []
    for step in range(1, len(response.rows)):
        row = seeds.row[live] + step * way[live]
        goes_on = (row >= 0) & (row < len(response.rows)) & (np.abs(paths.slope[0]) < steepest)
        goes_on = np.flatnonzero(goes_on & (paths.evidence[0] > best[live] - _PATIENCE))
        if not goes_on.size:
            break
        monitor.check()
        live, paths = live[goes_on], _Paths(*(own.take(goes_on, axis=1) for own in paths))
        paths, parent = _advance(response, prior, row[goes_on], paths, breadth[live])
        history.append((live, parent.astype(np.int8), paths.x, paths.evidence))
        better = paths.evidence[0] > best[live]
        best[live[better]], length[live[better]] = paths.evidence[0, better], step
    x, evidence = np.zeros((2, count, len(history) + 1), np.float32)
    path = np.zeros(count, np.intp)
    for step in range(len(history), 0, -1):
        live, parent, places, sums = history[step - 1]
        own = np.flatnonzero(length[live] >= step)
        on, taken = live[own], path[live[own]]
        x[on, step], evidence[on, step] = places[taken, own], sums[taken, own]
        path[on] = parent[taken, own]
    return length, x, evidence
