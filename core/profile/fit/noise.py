"""The data to fit, and how much of them is noise.

Real residuals are correlated, by gridding and by other geology. Taken as white they would split
one dike into many and shrink the error bars. So the fit works on innovations (each sample less a
share of the one before), weighted by their local size and by their power at each wavenumber.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np
from scipy import fft

from ...arrays import Array, Samples, median_of
from ..profile import GAP_SPACINGS
from ..smoothing import detail, energy
from .algebra import orthonormal

_MOST_CARRIED = 0.9
_MODEL_TOLERANCE = 0.001
"""No rock follows the model more closely than this share of its anomaly."""
_VARIATION_AS_NOISE = 0.5
"""Of its variance; set so that two error bars hold the truth over simulated rough geology."""
_MOST_NOISE = 0.025
"""Lets an anomaly with a quarter of the usual energy pay for its source."""
_MOST_UNEVEN = 0.001
"""The same for variation along strike, against the anomaly where it occurs."""
_LEAST_FREEDOM = 12.0
"""Degrees of freedom behind the power at any wavenumber."""
_MEDIAN_OF_SQUARED_NORMAL = 0.455
_TINY = 1e-30


class Caution(Enum):
    """How much of the residual to count as noise."""

    GROWING = auto()
    """Little: most of it is sources that are still to be found."""
    CHOOSING = auto()
    """Its power at the sources' wavenumbers, but not an anomaly that stands alone."""
    REPORTING = auto()
    """All of it, where it occurs."""


@dataclass(frozen=True)
class Observations:
    """Readings along a straight line, with no NaN; the spacing may vary."""

    distance: Samples
    field: Samples
    white: Samples
    """The standard deviation of each reading's own noise."""
    variation: Samples
    """How the field changes along strike, beyond noise: what no 2-D body can explain."""
    scale: float
    """A typical source's depth."""
    level: Samples | None = None
    """Of the sensor above any datum, if it varies. A depth is below the sensor over the source."""

    @cached_property
    def step(self) -> float:
        """The usual spacing."""
        return median_of(np.diff(self.distance))

    @cached_property
    def heights(self) -> Array | None:
        """Two rows: the level, and its slope along the line."""
        if self.level is None:
            return None
        return np.array([self.level, np.gradient(self.level, self.distance)])

    @property
    def breadth(self) -> float:
        """A typical depth in readings."""
        return max(self.scale / self.step, 2.0)

    @cached_property
    def anomalies(self) -> Samples:
        """The field less its long wavelengths."""
        return detail(self.field, 3 * self.breadth)

    def between(self, start: float, end: float) -> Observations:
        """One stretch."""
        keep = (self.distance >= start) & (self.distance <= end)
        columns = (self.distance, self.field, self.white, self.variation)
        distance, field, white, variation = (column[keep] for column in columns)
        level = None if self.level is None else self.level[keep]
        return Observations(distance, field, white, variation, self.scale, level)


@dataclass(frozen=True)
class Noise:
    """Turns profiles into innovations whose noise is one."""

    carried: Samples
    weight: Samples
    colour: Array | None = None
    """The innovations' own power at each wavenumber, if it is to be divided out as well."""

    def whiten(self, rows: Array) -> Array:
        """Along the last axis. With a `colour` the result runs by wavenumber, and not by place."""
        white = _innovations(rows, self.carried)
        white *= self.weight
        if self.colour is None or not rows.size:
            return white
        return fft.dct(white, norm="ortho") / np.sqrt(self.colour)


def _innovations(rows: Array, carried: Samples) -> Array:
    """Nothing is carried to a row's first sample, so the rows can be shifted as one."""
    before = np.zeros(rows.shape)
    before.ravel()[1:] = rows.ravel()[:-1]
    before *= carried
    return np.subtract(rows, before, out=before)


def _tamed(values: Samples) -> Samples:
    """Clipped, so that one missed source does not pass for correlated noise everywhere."""
    limit = 5 * median_of(np.abs(values))
    return np.clip(values, -limit, limit)


def _colour(innovations: Samples, absorbed: Array) -> Array:
    """The power of the noise at each wavenumber, at least 1, given a model's orthonormal rows.

    The model swallows the noise at the very wavenumbers that set its error bars. So power is
    counted against the freedom that is left, and borrowed from nearby where there is none.
    """
    power = fft.dct(innovations - (absorbed @ innovations) @ absorbed, norm="ortho") ** 2
    freedom = np.maximum(1 - (fft.dct(absorbed, norm="ortho") ** 2).sum(axis=0), 0.0)
    power, freedom = np.r_[0, np.cumsum(power)], np.r_[0, np.cumsum(freedom)]
    half = np.maximum(_LEAST_FREEDOM / 2, freedom[1:] / 4)
    low = np.maximum(freedom[1:] - half, 0.0)
    high = np.minimum(np.maximum(freedom[1:] + half, 2 * half), freedom[-1])
    inside = np.interp(high, freedom, power) - np.interp(low, freedom, power)
    return np.maximum(inside / np.maximum(high - low, 1e-9), 1.0)


def _known_variance(data: Observations, carried: Samples, caution: Caution) -> Samples:
    """Of the innovations, as far as it can be told without the residual."""
    breadth = data.breadth
    signal = energy(_innovations(data.anomalies, carried), breadth)
    floor = _MODEL_TOLERANCE**2 * signal
    white = data.white**2 * (1 + carried**2)
    # Variation lies wholly at the sources' own wavenumbers, so counts for more than white noise.
    uneven = _VARIATION_AS_NOISE * breadth * energy(_innovations(data.variation, carried), breadth)
    # If even the quiet ground is uneven, it is geology: a weak anomaly there is no surer than a
    # strong one, and the quiet flanks must not outweigh the peaks.
    quiet = float(np.quantile(uneven, 0.2))
    geological = (quiet / (quiet + median_of(white) + floor.mean() + _TINY)) ** 2
    background = geological * uneven.mean()
    if caution is not Caution.REPORTING:  # however uneven, a clear anomaly must get its source
        uneven = np.minimum(uneven, _MOST_UNEVEN * breadth * signal)
    uneven = np.maximum(uneven, background)
    rounding = (np.finfo(np.float32).eps * np.abs(data.field).max()) ** 2 / 12
    return white + uneven + floor + max(floor.max() / 100, rounding, _TINY)


def estimate_noise(data: Observations, residual: Samples, model: Array, caution: Caution) -> Noise:
    """The noise, given the residual of a model that is free to move along the rows of `model`."""
    breadth = data.breadth
    residual = residual - median_of(residual)
    tamed = _tamed(residual)
    share = float(np.clip(tamed[1:] @ tamed[:-1] / max(tamed @ tamed, _TINY), 0.0, _MOST_CARRIED))
    follows = np.r_[False, np.diff(data.distance) <= GAP_SPACINGS * data.step]
    carried = share * follows
    known = _known_variance(data, carried, caution)
    # The model has swallowed part of the noise.
    freedom = max(1 - len(model) / len(residual), 0.25)
    innovations = np.where(follows, _innovations(residual, carried), 0.0) / np.sqrt(freedom)
    variance = known + max(median_of(innovations**2 / _MEDIAN_OF_SQUARED_NORMAL - known), 0.0)
    if caution is Caution.REPORTING:
        variance = np.maximum(variance, energy(innovations, breadth))
    noise = Noise(carried, np.sqrt(np.where(follows, 1.0, 1 - share**2) / variance))
    if caution is Caution.GROWING:
        return noise
    innovations, absorbed = noise.whiten(residual), orthonormal(noise.whiten(model))
    if caution is Caution.REPORTING:
        return replace(noise, colour=_colour(innovations, absorbed))
    # The search makes do with one figure: the power where a typical source has its gradient.
    turns = np.pi * breadth * np.arange(len(residual)) / len(residual)
    weights = (turns * np.exp(-turns)) ** 2
    typical = np.average(_colour(_tamed(innovations), absorbed), weights=weights)
    # A dense swarm looks like noise too. Each source dropped would raise the noise and condemn
    # the next, so an anomaly near the size of the line's usual one is never taken for noise.
    usual = np.mean(_innovations(data.anomalies, carried)[follows] ** 2)
    most = np.maximum(known, _MOST_NOISE * breadth * usual)
    return replace(noise, weight=noise.weight / np.sqrt(np.minimum(typical, most / variance)))
