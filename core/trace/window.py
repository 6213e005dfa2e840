"""The samples to both sides of a sheet, and the noise in them.

Noise is mostly other geology, so it is smooth and uneven. Differences along a profile remove its
level. An autoregression then takes from each difference what the ones before it predict, which
leaves independent *innovations*. Each is weighted by the size of those around it.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from scipy import ndimage

from ..arrays import Array, clamp, mean_of
from ..profile.fit.algebra import solved
from .sheet import Sheet

_STEPS_PER_DEPTH = 2.0
"""At the least. Finer samples are averaged, since the field holds nothing new between them."""
_HALF_WINDOW = 4.5
"""In sizes."""
_FEWEST, _MOST = 11, 60
"""Samples to each side."""
_ORDER = 3
_FIRST_FILTER = np.array([0.0, 0.0, -0.6, 1.0])
"""Before the noise is known. It suits fractal ground."""
_LEAST_WHITE = 2e-3
"""Of the differences' variance. The shortest waves must not get all the weight."""
_TOLERANCE = 0.03
"""The share of an anomaly by which the model may miss it at no cost."""
_INDEPENDENT = 2.0
"""The distance along a dike at which the noise is another, in sizes."""


@lru_cache(maxsize=256)
def _smoother(count: int, width: float) -> Array:
    """The matrix of a Gaussian mean."""
    return ndimage.gaussian_filter1d(np.eye(count), width, mode="reflect")


@lru_cache(maxsize=128)
def _diagonals(count: int) -> Array:
    """Where a filter's matrix has its taps, as flat indices with a row for each innovation."""
    return (count + 1) * np.arange(count)[:, None] + count * np.arange(_ORDER + 2)


class Window:
    """What the other sheets leave of the profiles round one, a row for each crossing."""

    def __init__(self, sheet: Sheet) -> None:
        profiles, slope = sheet.profiles, sheet.slopes()
        stride, secant = profiles.fidelity.stride, math.hypot(1, mean_of(np.abs(slope)))
        unit, reach = stride * profiles.step, _HALF_WINDOW * sheet.size * secant
        merged = int(max(sheet.depth * secant / _STEPS_PER_DEPTH / unit, reach / _MOST / unit, 1))
        half = int(min(max(reach / (merged * unit), _FEWEST), _MOST))
        # The noise's filter looks back, so the window starts earlier.
        steps = merged * np.arange(-half - _ORDER + 1, half + 1) - merged // 2
        first = stride * (
            np.rint((sheet.x - profiles.start) / unit).astype(np.intp)[:, None] + steps
        )
        columns = first[..., None] + stride * np.arange(merged)
        wide = profiles.values.shape[1]
        held = clamp(columns, 0, wide - 1)
        index = sheet.rows[:, None, None] * wide + held
        known = (profiles.known.take(index) & (held == columns)).all(axis=2)
        left = (profiles.values.take(index) - profiles.model.take(index)).sum(2, float) / merged
        self.field = np.where(known, left, 0.0)
        self.x = profiles.start + first * profiles.step + (merged - 1) * unit / 2
        self.wander = profiles.wander(sheet.rows, sheet.x, held[..., merged // 2])
        self.above = profiles.above(sheet.rows, sheet.x, held[..., merged // 2])
        self.blur = (merged**2 - 1) * (unit / secant) ** 2 / 4
        """That of the averaging, as a squared half-width across strike."""
        self.known = self._lagged(known[:, 1:] & known[:, :-1]).all(axis=0).astype(float)
        """Whether each innovation has all its samples."""
        self.step = profiles.spacing * np.hypot(1, slope)
        """Along the sheet, from one crossing to the next."""
        self.independence = np.minimum(
            self.step / (_INDEPENDENT * (sheet.size * sheet.depth) ** 0.5), 1
        )
        self.crest, self.crest_weight = sheet.crest()
        self._rounding = (1e-6 * np.abs(self.field).max()) ** 2 + 1e-20
        self._counts = np.maximum(self._nearby(self.known), 1e-6)
        self._set_filter(_FIRST_FILTER)
        self._set_weight(self.known)

    def _set_weight(self, weight: Array) -> None:
        """`weight` is the precision of each innovation."""
        self._root = np.sqrt(weight)
        self._share = weight / np.maximum(weight.sum(axis=1, keepdims=True), 1e-300)

    @staticmethod
    def _lagged(differences: Array) -> Array:
        count = differences.shape[1] - _ORDER
        return np.array([differences[:, lag : lag + count] for lag in range(_ORDER + 1)])

    def _set_filter(self, taps: Array) -> None:
        count = self.known.shape[1]
        self._matrix = np.zeros((count + _ORDER + 1, count))
        self._matrix.flat[_diagonals(count)] = np.convolve(taps, [-1, 1])

    def whitened(self, samples: Array) -> Array:
        """The innovations of [row, any, sample], less a regional slope, with a noise of one."""
        flat = samples.reshape(-1, samples.shape[2]) @ self._matrix
        innovations = flat.reshape(*samples.shape[:2], -1)
        innovations -= innovations @ self._share[..., None]
        innovations *= self._root[:, None]
        return innovations

    def _refilter(self, left: Array) -> None:
        lagged = self._lagged(left[:, 1:] - left[:, :-1])
        lagged -= (lagged.sum(axis=0) * self._share).sum(axis=1, keepdims=True) / len(lagged)
        lagged = (lagged * self._root).reshape(_ORDER + 1, -1)
        covariance = lagged @ lagged.T
        covariance = covariance + covariance[::-1, ::-1]  # noise is alike from either end
        covariance /= max(covariance.trace() / (_ORDER + 1), 1e-300)
        covariance.flat[:: _ORDER + 2] += _LEAST_WHITE + 1 / (1 + self.known.sum())
        self._set_filter(np.array([*-solved(covariance[:-1, :-1], covariance[:-1, -1]), 1]))

    def _nearby(self, values: Array) -> Array:
        """Sums round each innovation: along a short and a long stretch, and over the rows too.

        An unmodelled neighbour runs beside the sheet, and a pipe lies on one profile.
        """
        count = values.shape[1]
        near, far = values @ _smoother(count, 2.0), values @ _smoother(count, count / 4)
        return np.array([near, far, ndimage.uniform_filter1d(near, 9, axis=0)])

    def weigh(self, model: Array, *, refilter: bool = True) -> float:
        """Estimate the noise that this model leaves. Returns the negative log likelihood."""
        left = self.field - model
        if refilter:
            self._refilter(left)
        energy = left @ self._matrix
        energy = (energy - (energy * self._share).sum(axis=1, keepdims=True)) ** 2 * self.known
        noise = np.abs((self._nearby(energy) / self._counts).sum(axis=0)) / 3
        signal = (model @ self._matrix) ** 2 @ _smoother(energy.shape[1], 2.0)
        variance = noise + _TOLERANCE**2 * signal + self._rounding
        weight, self.energy = self.known / variance, energy
        self._set_weight(weight)
        cost = (self.known * np.log(variance) + energy * weight).sum(axis=1) / 2
        return float(cost @ self.independence)

    def roughness(self) -> Array:
        """At each crossing, the log of the noise's variance to the right over that to the left."""
        third = self.known.shape[1] // 3
        sides = [
            (self.energy[:, side], self.known[:, side]) for side in (np.s_[-third:], np.s_[:third])
        ]
        right, left = (e.sum(axis=1) / np.maximum(n.sum(axis=1), 1) for e, n in sides)
        return np.where(right * left > 0, np.log((right + 1e-300) / (left + 1e-300)), 0.0)
