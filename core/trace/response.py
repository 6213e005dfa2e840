"""The profiles as a wavelet sees them, at scales that double.

The wavelet gives the analytic signal of the second derivative, continued upward by the scale
(Nabighian, 1972). Its amplitude peaks over a dike however that is magnetized, and its phase tells
one dike from the next. An anomaly's *breadth* is its depth plus the scale, as measured along the
profile; over a thin dike the phase turns at 3 / breadth.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from scipy import fft, ndimage

from ..arrays import Array, clamp
from .profiles import Profiles

_REACH = 4
"""Of the wavelet to each side, in scales."""
_ROW_SPACING = 2.5
"""In scales. Closer profiles see the same ground, and are skipped."""
_FEWEST_ROWS, _FEWEST_SAMPLES = 5, 24
_BLOCK = (3, 20)
"""The rows and samples that give one estimate of the clutter."""
_QUIET, _RAYLEIGH_QUIET = 0.35, 0.656
"""A quantile of the amplitude that dikes hardly raise, and its value for noise of unit rms."""
_DYNAMIC_RANGE = 2000.0
"""Even without noise, anomalies this much weaker than the strong ones are the filter's own."""
_MODEL_ERROR = (0.06, 0.5)
"""The share of a fitted dike's response that is left: at a scale of one cell, and at most."""
_UNSTEADINESS = (0.45, 0.25)
"""By how much a dike's amplitude and phase differ from profile to profile: a share, and radians."""
_TAILS = 3.0
"""Degrees of freedom of Student's distribution, for clutter and for misfit alike."""
MOST_GAIN, LEAST_GAIN = 5.0, -2.5
"""One profile's say. Strong anomalies match by chance, and a dike may be hidden by another."""


@lru_cache(maxsize=16)
def wavelet(samples: int) -> Array:
    """For a scale of so many samples; cut short, and blind to a regional level and slope."""
    x = np.arange(-_REACH * samples, _REACH * samples + 1) / samples
    taper = np.cos(np.pi * x / (2 * _REACH + 1)) ** 2
    shape, trend = (1 + 1j * x) ** -3.0, np.vander(x, 2)
    slope = np.linalg.solve(trend.T @ (taper[:, None] * trend), trend.T @ (taper * shape))
    return (taper * (shape - trend @ slope) / samples).astype(np.complex64)


def power_of(signal: Array) -> Array:
    """The squared amplitude."""
    return signal.real**2 + signal.imag**2


def gain(along: Array, across: Array, expected: Array, clutter: Array) -> Array:
    """The log likelihood ratio of a dike against clutter, where a profile crosses its line.

    The response has a part `along` the dike's usual one, which is the `expected`, and one `across`.
    """
    size = expected * np.maximum(expected, along) / clutter
    radial, tangential = (1 + share**2 * size for share in _UNSTEADINESS)
    scale, square = 1 / (_TAILS * clutter), across**2
    rarity = (_TAILS + 1) * np.log(1 + (along**2 + square) * scale)
    rarity = np.minimum(rarity - np.log(radial * tangential) / 2, MOST_GAIN)
    mismatch = (along - expected) ** 2 / radial + square / tangential
    return rarity - (_TAILS + 1) * np.log(1 + mismatch * scale)


def filled(values: Array, known: Array, margin: int) -> Array:
    """With `margin` more samples at each end, and the slope carried on into every gap."""
    values, known = (np.pad(v, ((0, 0), (margin, margin))) for v in (values, known))
    index = np.arange(values.shape[1])
    for row, has in zip(values, known):
        good, gap = index[has], index[~has]
        if not good.size:
            row[:] = 0
            continue
        after = np.minimum(np.searchsorted(good, gap), len(good) - 1)
        before = np.maximum(after - (good[after] > gap), 0)
        sides = [
            2 * row[rim] - np.interp(2 * rim - gap, good, row[good])
            for rim in (good[before], good[after])
        ]
        share = np.clip((gap - good[before]) / np.maximum(good[after] - good[before], 1), 0, 1)
        row[gap] = sides[0] + (sides[1] - sides[0]) * share**2 * (3 - 2 * share)
    return values


def _filtered(values: Array, known: Array, samples: int) -> Array:
    """The response at every half scale."""
    taps, count, stride = wavelet(samples), values.shape[1], samples // 2
    margin = len(taps) // 2
    size = fft.next_fast_len(count + 2 * margin)
    kernel = fft.fft(taps[::-1], size)
    result = np.empty((len(values), -(-count // stride)), np.complex64)
    for first in range(0, len(values), 64):
        rows = slice(first, first + 64)
        spectrum = fft.fft(filled(values[rows], known[rows], margin), size) * kernel
        result[rows] = fft.ifft(spectrum)[:, 2 * margin : 2 * margin + count : stride]
    return result


def _clutter(amplitude: Array, known: Array) -> Array:
    """The local rms of the response, less that of the dikes."""
    (high, wide), (rows, columns) = amplitude.shape, _BLOCK
    padding = ((0, -high % rows), (0, -wide % columns))
    blocks = np.pad(np.where(known, amplitude, np.inf), padding, constant_values=np.inf)
    blocks = blocks.reshape(len(blocks) // rows, rows, -1, columns)[..., ::2].swapaxes(1, 2)
    blocks = np.sort(blocks.reshape(*blocks.shape[:2], -1))
    count = np.isfinite(blocks).sum(axis=-1)
    quiet = np.take_along_axis(blocks, (_QUIET * count).astype(np.intp)[..., None], -1)[..., 0]
    floor = max(float(np.quantile(amplitude[known][::5], 0.99)) / _DYNAMIC_RANGE, 1e-12)
    level = np.log(np.where(count > 0, np.maximum(quiet / _RAYLEIGH_QUIET, floor), 1))
    total, weight = ndimage.gaussian_filter([count * level, count], (0, 0.8, 0.7), truncate=3)
    level = np.exp(total / np.maximum(weight, 1e-9)).astype(np.float32)
    spread = ndimage.uniform_filter1d(level.repeat(columns, axis=1), columns)
    return spread.repeat(rows, axis=0)[:high, :wide]


class Response:
    """One scale of one set of profiles, less the dikes that have been found.

    Its arrays have a row for each profile in `rows`, and a sample at every half scale.
    """

    def __init__(self, profiles: Profiles, samples: int) -> None:
        self.profiles, self.samples = profiles, samples
        self.scale, self.step = samples * profiles.step, samples * profiles.step / 2
        skip = max(round(_ROW_SPACING * self.scale / profiles.spacing), 1)
        self.rows = np.arange(0, len(profiles.values), skip)
        self.spacing = skip * profiles.spacing
        known, model = profiles.known[::skip], profiles.model[::skip]
        self.across = np.ascontiguousarray(profiles.across[::skip, :: samples // 2], np.float32)
        self.signal = _filtered(profiles.values[::skip] - model, known, samples)
        # Within a scale of a gap the response is mostly that of the fill.
        self.known = ndimage.minimum_filter1d(known[:, :: samples // 2], 5, mode="constant")
        self.clutter: Array = np.ones(self.signal.shape, np.float32)
        """A squared amplitude."""
        if self.known.any():
            self.clutter = _clutter(np.abs(self.signal), self.known) ** 2
        if model.any():
            explained = np.abs(_filtered(model, known, samples))
            error = min(_MODEL_ERROR[0] * max(self.scale / profiles.cell, 1), _MODEL_ERROR[1])
            self.clutter += (error * ndimage.maximum_filter1d(explained, 9)) ** 2

    def index(self, rows: Array, x: Array) -> Array:
        """The flat index of the nearest samples. Points beyond the ends get one with no data."""
        column = np.rint((x - self.profiles.start) / self.step).astype(np.intp)
        wide = self.signal.shape[1]
        return rows * wide + clamp(column, 0, wide - 1)

    def y_at(self, rows: Array, x: Array) -> Array:
        """Where the profiles run."""
        return self.across.take(self.index(rows, x))

    def sampled(self, rows: Array, x: Array) -> tuple[Array, Array]:
        """The response between its samples, and the flat index of the nearest."""
        wide = self.signal.shape[1]
        column = clamp((x - self.profiles.start) / self.step, 0, wide - 2)
        whole = np.floor(column)
        index, share = rows * wide + whole.astype(np.intp), np.float32(column - whole)
        left, right = self.signal.take(index), self.signal.take(index + 1)
        return left + (right - left) * share, index + (share > 0.5)

    def at(self, rows: Array, x: Array) -> Array:
        """The response between its samples."""
        return self.sampled(rows, x)[0]

    def breadth(self, rows: Array, x: Array) -> Array:
        """Of the anomalies at these points, from the turning of the phase."""
        turn = np.angle(self.at(rows, x - self.step) * self.at(rows, x + self.step).conj())
        return 6 * self.step / np.clip(np.abs(turn), 0.1, 2.4)


def scales(profiles: Profiles) -> Iterator[int]:
    """In samples, from the finest up to what the profiles have room for."""
    samples, (high, wide) = 2, profiles.values.shape
    while samples == 2 or (
        2 * wide / samples >= _FEWEST_SAMPLES
        and high * profiles.spacing >= _FEWEST_ROWS * _ROW_SPACING * samples * profiles.step
    ):
        yield samples
        samples *= 2
