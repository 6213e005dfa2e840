"""Find the anomalies that run on from one profile to the next.

A *seed* is a peak of the response that recurs along a straight line on the profiles beside it.
From each seed a search runs both ways (`beam`), and the result is a *track*.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from .beam import LEAST_PEAK, Seeds, best_paths
from .prior import Prior
from .profiles import Profiles
from .response import LEAST_GAIN, Response, gain, power_of

_LEAST_SEED = 4.0
"""The gain of the four profiles beside a seed."""
_SEED_PRIOR = 0.2
"""The share of a seed's mismatch that a unit of the prior's gain forgives."""
_BROADEST = 6.0
"""In scales. A broader anomaly is left to a coarser scale."""
_BESIDE = np.array([-2, -1, 1, 2])
_ASIDE = np.arange(-5, 6)
"""The samples to each side of a track in which its crest is sought."""
LEAST_EVIDENCE = 7.0
_LEAST_EXTENSION = 1.0
_WAVES = (32, 10, 4, 4)
"""Each wave follows the best seed left in every square of so many scales."""


@dataclass(frozen=True)
class Track:
    """An anomaly that runs on across profiles. Its arrays have an item for each."""

    profiles: Profiles
    samples: int
    """The scale that it was found at."""
    rows: Array
    x: Array
    gain: Array
    height: Array
    """The response's amplitude."""
    breadth: float
    """At right angles to its strike."""

    @property
    def evidence(self) -> float:
        """The log likelihood ratio of a dike against clutter."""
        return float(self.gain.sum())

    @property
    def rate(self) -> float:
        """Its evidence for each breadth of its length."""
        length = np.hypot(np.ptp(self.x), np.ptp(self.rows) * self.profiles.spacing)
        return float(self.evidence * self.breadth / length)

    def part(self, which: slice) -> Track:
        """A stretch of it."""
        along = ("rows", "x", "gain", "height")
        return replace(self, **{name: getattr(self, name)[which] for name in along})


def _peaks(response: Response) -> tuple[Array, Array]:
    power = power_of(response.signal)
    own = power[:, 1:-1]
    is_peak = (own > power[:, :-2]) & (own >= power[:, 2:]) & response.known[:, 1:-1]
    rows, columns = np.nonzero(is_peak & (own > LEAST_PEAK**2 * response.clutter[:, 1:-1]))
    return rows, response.profiles.start + (columns + 1) * response.step


def _slopes_tried(response: Response) -> Array:
    """Close enough that no anomaly slips between two."""
    steepest = np.arctan(response.profiles.fidelity.steepest)
    count = int(np.clip(4 * steepest * response.spacing / response.scale, 4, 30))
    return np.tan(np.linspace(-steepest, steepest, 2 * count + 1))


def _best_slopes(response: Response, prior: Prior, rows: Array, x: Array) -> tuple[Seeds, Array]:
    """Each peak as a seed, along the slope at which it recurs best, and its gain there."""
    index, breadth = response.index(rows, x), response.breadth(rows, x)
    signal = response.signal.take(index)[:, None]
    # On the outermost profiles the four neighbours are all to one side.
    middle = np.clip(rows, 2, len(response.rows) - 3)[:, None]
    beside = middle + np.where(middle + _BESIDE == rows[:, None], 0, _BESIDE)
    rise = response.y_at(beside, x[:, None]) - response.y_at(rows, x)[:, None]
    least, slope = np.full(len(x), np.inf), np.zeros(len(x))
    for tried in _slopes_tried(response):
        there = response.signal.take(response.index(beside, x[:, None] + tried * rise))
        mismatch = np.abs(there - signal) @ np.ones(4, np.float32)
        mismatch *= 1 - _SEED_PRIOR * prior(index, tried)
        slope[mismatch < least], least = tried, np.minimum(least, mismatch)
    at = x[:, None] + slope[:, None] * rise
    there, index = response.sampled(beside, at)
    clutter, known = response.clutter.take(index), response.known.take(index)
    turned = there * np.exp(-1j * np.angle(signal))
    gains = gain(turned.real, turned.imag, np.abs(signal), clutter)
    gains += prior(index, slope[:, None])
    gains = np.where(known, np.maximum(gains, LEAST_GAIN), 0).sum(axis=1)
    usual = (signal[:, 0] + there.sum(axis=1) / 2) / 3
    seeds = Seeds(rows, x, slope, usual, breadth / np.hypot(1, slope))
    return seeds, np.where(breadth < _BROADEST * response.scale, gains, -np.inf)


def find_seeds(response: Response, prior: Prior, wanted: Array | None, monitor: Monitor) -> Seeds:
    """The best first. `wanted` is a mask of the profiles' samples, or None for all of them."""
    rows, x = _peaks(response)
    if wanted is not None:
        keep = wanted[response.rows[rows], response.profiles.column(x)]
        rows, x = rows[keep], x[keep]
    if len(response.rows) < 5:
        rows, x = rows[:0], x[:0]
    parts, gains = [], []
    for first in range(0, len(x) + 1, 8192):
        monitor.check()
        seeds, own = _best_slopes(
            response, prior, rows[first : first + 8192], x[first : first + 8192]
        )
        parts.append(seeds[own > _LEAST_SEED])
        gains.append(own[own > _LEAST_SEED])
    seeds = Seeds(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))
    return seeds[np.argsort(-np.concatenate(gains))]


def follow_seeds(response: Response, prior: Prior, seeds: Seeds, monitor: Monitor) -> list[Track]:
    """The tracks through these seeds that have evidence enough."""
    count = len(seeds.x)
    both = seeds[np.tile(np.arange(count), 2)]
    length, x, evidence = best_paths(response, prior, both, np.repeat([-1, 1], count), monitor)
    total = evidence[np.arange(2 * count), length].reshape(2, -1).sum(axis=0)
    tracks = []
    for seed in np.flatnonzero(total > LEAST_EVIDENCE):
        back, on = length[seed], length[seed + count]
        rows = seeds.row[seed] + np.arange(-back, on + 1)
        places = np.r_[x[seed, back:0:-1], seeds.x[seed], x[seed + count, 1 : on + 1]]
        behind, ahead = evidence[seed, : back + 1], evidence[seed + count, : on + 1]
        gains = np.concatenate([np.diff(behind)[::-1], [0], np.diff(ahead)])
        tracks.append(track_along(response, rows, places, gains))
    return tracks


def carry_on(
    response: Response, prior: Prior, ends: Seeds, way: Array, monitor: Monitor
) -> list[Array]:
    """The x on each further row of the response, as far as a known anomaly runs on one `way`."""
    length, x, evidence = best_paths(response, prior, ends, way, monitor)
    length[evidence[np.arange(len(way)), length] < _LEAST_EXTENSION] = 0
    return [own[1 : count + 1] for own, count in zip(x, length)]


def track_along(response: Response, rows: Array, x: Array, gains: Array) -> Track:
    """The track through these points of a response, moved onto the crest of its anomaly.

    A strong anomaly gains as much on its flank, where it seems broader than it is.
    """
    stack = response.at(rows[:, None], x[:, None] + response.step * _ASIDE)
    height = np.abs(stack).sum(axis=0)
    crest = len(_ASIDE) // 2
    way = 1 if height[crest + 1] > height[crest - 1] else -1
    while 1 < crest < len(_ASIDE) - 2 and height[crest + way] > height[crest]:
        crest += way
    turn = abs(np.angle(np.vdot(stack[:, crest + 1], stack[:, crest - 1])))
    secant = np.hypot(1, np.abs(x[1:] - x[:-1]).mean() / response.spacing)
    breadth = float(6 * response.step / min(max(turn, 0.1), 2.4) / secant)
    if crest in (1, len(_ASIDE) - 2) or breadth * secant > _BROADEST * response.scale:
        gains = gains / 2  # another track, or another scale, has it better
    along = response.rows[rows], x + response.step * _ASIDE[crest], gains, np.abs(stack[:, crest])
    return Track(response.profiles, response.samples, *along, breadth)


def find_tracks(
    response: Response, prior: Prior, wanted: Array | None, monitor: Monitor
) -> list[Track]:
    """Every anomaly that runs on. One dike may get several tracks."""
    seeds = find_seeds(response, prior, wanted, monitor)
    tracks: list[Track] = []
    followed = np.zeros(response.signal.shape, bool)
    for side in _WAVES:
        if not len(seeds.x):
            break
        square = (seeds.x + 1j * seeds.row * response.spacing) / (side * response.scale)
        _, first = np.unique(np.floor(square.real) + 1j * np.floor(square.imag), return_index=True)
        found = [
            track
            for start in range(0, len(first), 1024)
            for track in follow_seeds(response, prior, seeds[first[start : start + 1024]], monitor)
        ]
        for track in found:
            rows = np.searchsorted(response.rows, track.rows[track.gain > 0])[:, None]
            near = track.x[track.gain > 0, None] + response.step * np.arange(-2, 3)
            followed.flat[response.index(rows, near)] = True
        is_left = ~followed.take(response.index(seeds.row, seeds.x))
        is_left[first] = False
        seeds, tracks = seeds[is_left], tracks + found
    return tracks
