"""The strike of each source on a traverse, from the same anomaly on the lines beside it.

A dike makes the same anomaly on parallel lines, shifted by its strike. So the field's gradient
round a source is slid along the two nearest lines on each side. Their *likeness* is 1 where shape
and size are the same, and 0 where they are unrelated. A strike's *support* is the likeness that it
finds from line to line. The best is taken if three lines agree and no other strike comes close,
since in a swarm one dike is easily matched with the next.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array, Samples
from ..monitor import SILENT, Monitor
from .published import Estimate
from .results import Kind
from .traverse import Strike, TraverseFit

_EACH_SIDE = 2  # lines
_PARALLEL = math.radians(15)
_TURNS = np.radians(np.arange(-76, 76.1, 0.5))
_MOST_TURN = math.radians(71)  # past it a chance match would cut a depth to under a third
_FURTHEST = 25.0  # half-breadths of the anomaly, to a line that may still show it
_SAMPLES = 6  # in a half-breadth
_WINDOW = np.hanning(6 * _SAMPLES + 1)
_BEND = math.radians(3)  # of a dike from one line to the next
_MISPLACED = 0.2  # of the half-breadth: the error of a centre, 1 sd
_UNRELATED = 0.5  # the likeness that chance often gives
_SEEN = 0.7  # the likeness from which a line counts as showing the source
_RIVAL = 0.6  # of the best support
_OWN_SHARE = 0.5  # of the gradient round a source: with less, its neighbour would be followed


@dataclass(frozen=True)
class _Line:
    """A profile. Places are complex: easting + i northing."""

    places: Array
    field: Samples

    def seen_from(
        self, place: complex, heading: complex, step: float, count: int
    ) -> tuple[Array, Samples]:
        """Its places and its gradient at 2 `count` + 1 steps along another line; NaN off the data.

        The places are metres ahead of `place` + i metres to the left.
        """
        local = (self.places - place) / heading
        order = slice(None, None, 1 if local[-1].real > local[0].real else -1)
        ahead = np.maximum.accumulate(local.real[order])
        wanted = step * np.arange(-count - 1, count + 2)
        field = np.interp(wanted, ahead, self.field[order], np.nan, np.nan)
        left = np.interp(wanted, ahead, local.imag[order])
        return (wanted + 1j * left)[1:-1], (field[2:] - field[:-2]) / (2 * step)


def _sources(fit: TraverseFit) -> Iterator[tuple[int, float, float, float]]:
    """The index, centre, half-breadth and gradient of each source that may be long."""
    for index, found in enumerate(fit.sources):
        if isinstance(found, Estimate):
            yield index, found.centre, found.scale, found.asa
        elif found.source.kind is not Kind.COMPACT:
            yield index, found.source.centre, found.source.size, found.gradient


def _beside(
    ends: Array, place: complex, heading: complex, size: float, own: int
) -> list[list[tuple[int, float]]]:
    """For each side, the nearest parallel lines that are well apart, and how far each is."""
    start, end = ((ends - place) / heading).T
    run = end - start
    is_parallel = np.abs(run.imag) < math.tan(_PARALLEL) * np.abs(run.real)
    is_parallel[own] = False
    lines = np.flatnonzero(is_parallel)
    share = np.clip(-start[lines].real / run[lines].real, 0, 1)
    nearest = start[lines] + share * run[lines]
    reaches = (np.abs(nearest.real) <= np.abs(nearest.imag)) & (np.abs(nearest) < _FURTHEST * size)
    lines, offsets = lines[reaches], nearest[reaches].imag
    sides: list[list[tuple[int, float]]] = [[], []]
    for side, chosen in zip((-1, 1), sides):
        last = 0.0
        for _ in range(_EACH_SIDE):
            beyond = np.flatnonzero(side * offsets > last + size / 2)
            if beyond.size:
                pick = beyond[np.argmin(side * offsets[beyond])]
                last = side * offsets[pick]
                chosen.append((int(lines[pick]), last))
    return sides


def _likeness(own: Samples, other: Samples) -> Samples:
    """With `own` centred on each sample of `other` that has room for it; 0 if data are lacking."""
    has_own, has_other = np.isfinite(own), np.isfinite(other)
    weight, level = _WINDOW * has_own, own[has_own].mean()
    own, other = np.where(has_own, own - level, 0.0), np.where(has_other, other - level, 0.0)

    def summed(of_other: Samples, of_own: Samples | float = 1.0) -> Samples:
        return np.correlate(of_other, weight * of_own)

    total, first, second = summed(has_other) + 1e-9, summed(has_other, own), summed(other)
    shared = summed(other, own) - first * second / total
    both = summed(has_other, own**2) + summed(other**2) - (first**2 + second**2) / total
    return np.where(total > 0.8 * _WINDOW.sum(), 2 * shared / np.maximum(both, 1e-30), 0.0)


def _matches(
    own: Samples, line: _Line, apart: float, place: complex, heading: complex, step: float
) -> tuple[Samples, Array]:
    """For each of `_TURNS`, the best likeness that a line has about there, and its place."""
    half = len(own) // 2
    count = math.ceil(apart * math.tan(_TURNS[-1]) / step) + 2 * half
    places, gradient = line.seen_from(place, heading, step, count)
    likeness, places = _likeness(own, gradient), places[half:-half]
    peaks = np.flatnonzero(likeness == ndimage.maximum_filter1d(likeness, 5))
    peaks = peaks[(peaks > 0) & (peaks < len(likeness) - 1) & (likeness[peaks] > _UNRELATED)]
    if not peaks.size:
        return np.zeros(len(_TURNS)), np.zeros(len(_TURNS), complex)
    before, at, after = (likeness[peaks + shift] for shift in (-1, 0, 1))
    summits = places[peaks] + step * (before - after) / np.minimum(
        2 * (before + after - 2 * at), -1e-9
    )
    astray = summits.real - np.tan(_TURNS)[:, None] * summits.imag
    bent = _BEND * summits.imag / np.cos(_TURNS)[:, None] ** 2
    slack = np.hypot(_MISPLACED * _SAMPLES * step, bent)
    found = at - (1 - _UNRELATED) * (astray / (3 * slack)) ** 2
    return found.max(axis=1), summits[found.argmax(axis=1)]


def _strike(sides: Sequence[Sequence[tuple[Samples, Array]]], size: float) -> Strike | None:
    """From the matches on each side's lines, the nearest first."""
    # A far line counts for no more than the near one does.
    chains = [np.minimum.accumulate([like for like, _ in side]) for side in sides if side]
    likeness = np.vstack(chains)
    support = np.maximum(likeness - _UNRELATED, 0).sum(axis=0)
    best = int(np.argmax(support))
    places = np.array([where[best] for side in sides for _, where in side])
    seen = places[likeness[:, best] >= _SEEN]
    humps, _ = ndimage.label(support > _RIVAL * support[best])
    if len(seen) < min(len(places), 2) or humps.max() > 1:
        return None
    strike = _through(np.r_[0, seen], size)
    return strike if abs(strike.turn) < _MOST_TURN else None


def _through(places: Array, size: float) -> Strike:
    """The straight line through a source's centres."""
    ahead, left = (places - places.mean()).real, (places - places.mean()).imag
    slope = float(ahead @ left / (left @ left))
    scatter = np.sum((ahead - slope * left) ** 2)
    variance = (scatter + (_MISPLACED * size) ** 2) / (len(places) - 1) / (left @ left)
    error = math.hypot(math.sqrt(variance) / (1 + slope**2), _BEND / 2)
    return Strike(-math.atan(slope), error, len(places))


def strikes_from_neighbours(
    fits: Sequence[TraverseFit], paths: Sequence[Array], monitor: Monitor = SILENT
) -> list[dict[int, Strike]]:
    """For each fit, by a source's place in its `sources`; those that are in doubt are left out.

    `paths` are the tracks' vertices, as rows of easting and northing in one frame for all.
    """
    profiles = [fit.reading.signal.profile for fit in fits]
    lines = [
        _Line(
            np.interp(profile.distance, fit.track.vertex_distances, path @ [1, 1j]), profile.field
        )
        for fit, profile, path in zip(fits, profiles, paths)
    ]
    ends = np.array([line.places[[0, -1]] for line in lines])
    found: list[dict[int, Strike]] = [{} for _ in fits]
    for number, (fit, profile, line) in enumerate(zip(fits, profiles, lines)):
        monitor.check()
        for index, centre, size, gradient in _sources(fit):
            around = centre + size * np.array([-2, 0, 2])
            before, place, after = np.interp(around, profile.distance, line.places)
            view = place, np.exp(1j * np.angle(after - before)), size / _SAMPLES
            own = line.seen_from(*view, len(_WINDOW) // 2)[1]
            known = np.isfinite(own)
            if (
                not known.any()
                or gradient < _OWN_SHARE * np.ptp((_WINDOW * (own - own[known].mean()))[known]) / 2
            ):
                continue
            sides = [
                [_matches(own, lines[other], apart, *view) for other, apart in side]
                for side in _beside(ends, place, view[1], size, number)
            ]
            if any(sides) and (strike := _strike(sides, size)):
                found[number][index] = strike
    return found
