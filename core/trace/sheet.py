"""A dike or a contact as it crosses a set of profiles, and its field along them.

On each profile the body is the two-dimensional dike of `profile.dike`, with a place, strength,
phase and depth of its own there. Its field is the real part of strength × exp(i phase) × shape,
where the shape of a thin dike is 1 / (offset + i depth), and a contact's is the logarithm.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array, clamp, mean_of
from ..profile.dike import dike_parts
from .profiles import Profiles

X, STRENGTH, PHASE, LOG_DEPTH = range(4)
"""The columns of a sheet's values."""
_STRIKE_REACH = 3.0
"""The length over which strike is averaged, in sizes: 1 sd."""
_FIELD_REACH = 24.0
"""In sizes. Further off, a dike's field depends on its length and its base."""
_ASIDE, _CREST_SD = np.linspace(-1, 1, 5), 0.3
"""Where a ridge is sought, and the error of a clear one: in pixels, or half sizes if more."""
SHALLOWEST = 0.4
"""In steps between independent samples."""
THINNEST = 0.02
"""Half-width over depth. A thinner dike has the same shape."""


@dataclass(frozen=True)
class Support:
    """What the data say of a sheet. Arrays have an item for each crossing."""

    independence: Array
    """The share of the crossing's noise that the one before it does not have too."""
    gain: Array
    """The log likelihood ratio of the sheet against none."""
    clarity: Array
    """Its anomaly in standard deviations of the noise, squared."""
    share: Array
    """The strength on that profile alone, over that along the sheet nearby."""
    depth_weight: Array
    """The precision of the log depth, if the width were known."""
    roughness: Array
    """The logarithm of the noise's variance to the right over that to the left."""
    misfit: Array
    """The share of its anomaly's energy that the model leaves."""
    odds: Array
    """The network's log odds of a dike there."""
    square: float
    """Half-width squared, blur included, by the data alone; it may be negative."""
    square_sd: float
    depth_sd: float
    """The relative error in depth that comes of not knowing the width."""
    cost: float
    """The negative log likelihood, for comparing models of the same samples."""


def shapes(offset: Array, depth: Array, square: Array | float | None) -> Array:
    """At offsets across strike, for a half-width squared; with none, for a contact."""
    if square is None:
        return np.log(np.hypot(offset, depth)) + 1j * np.arctan2(depth, offset)
    half_width = np.sqrt(np.maximum(square, (THINNEST * depth) ** 2))
    even, odd = dike_parts(offset, half_width, depth)
    return (odd - 1j * even) * (0.5 / half_width)


@lru_cache(maxsize=64)
def _bell(tenths: int) -> Array:
    return np.exp(-0.5 * (np.arange(-(tenths // 4), tenths // 4 + 1) * 10 / tenths) ** 2)


class Sheet:
    """One body. It crosses every profile from its first row to its last."""

    def __init__(
        self, profiles: Profiles, samples: int, rows: Array, values: Array, square: float
    ) -> None:
        self.profiles, self.rows = profiles, rows
        self.samples = samples
        """The scale that it was found at."""
        self.is_contact = False
        self.support: Support | None = None
        self.lead = 0.0
        """The log likelihood ratio of a dike against a contact."""
        self.may_be_pair = False
        """Whether two thin dikes fit about as well as this wide one."""
        self._painted: tuple[Array, Array] | None = None
        self.set(values, square)

    def set(self, values: Array, square: float) -> None:
        """`square` is the half-width squared, with the blur of the data."""
        self.values, self.square, self.x = values, square, values[:, X]
        self.y = self.profiles.across[self.rows, self.profiles.column(self.x)].astype(float)
        self.depth = math.exp(values[:, LOG_DEPTH].sum() / len(values))
        self.size = math.sqrt(self.depth**2 + square)
        """Half the breadth of its anomaly across strike."""
        self._slopes: Array | None = None

    @property
    def evidence(self) -> float:
        """The summed gain; 0 until it has been fitted."""
        return float(self.support.gain.sum()) if self.support else 0.0

    @property
    def worth(self) -> float:
        """Evidence stops growing with strength, so a long echo may have more than its source."""
        height = abs(float(np.median(self.values[:, STRENGTH])))
        return self.evidence * math.sqrt(height if self.is_contact else height / self.size)

    def slopes(self) -> Array:
        """dx/dy at each crossing."""
        if self._slopes is None:
            bell = _bell(max(round(10 * _STRIKE_REACH * self.size / self.profiles.spacing), 8))
            place = self.x + 1j * self.y
            steps = np.convolve(np.convolve(place[1:] - place[:-1], bell), [1, 1])
            steps = steps[len(bell) // 2 :][: len(place)]
            self._slopes = steps.real / np.maximum(steps.imag, 1e-3 * self.profiles.spacing)
        return self._slopes

    def odds(self) -> Array:
        """The network's log odds of such a dike, at each crossing."""
        places = self.profiles.heading * (self.x + 1j * self.y)
        return self.profiles.ridges.odds(places, self.profiles.strike(self.slopes()), self.size)

    def crest(self) -> tuple[Array, Array]:
        """The x of the network's ridge beside each crossing, and its precision."""
        profiles, slope = self.profiles, self.slopes()[:, None]
        reach = max(profiles.ridges.pixel, self.size / 2) * np.hypot(1, slope)
        x = self.x[:, None] + reach * _ASIDE
        places = profiles.heading * (x + 1j * self.y[:, None])
        weight = np.exp(2 * profiles.ridges.odds(places, profiles.strike(slope), self.size))
        precision = 1 / (1 + 1 / weight.max(axis=1)) / (_CREST_SD * reach[:, 0]) ** 2
        return (weight * x).sum(axis=1) / weight.sum(axis=1), precision

    def on_rows(self, rows: Array, x: Array) -> Sheet:
        """A copy that crosses these rows, not yet fitted or painted."""
        values = np.column_stack([x, *(np.interp(rows, self.rows, v) for v in self.values.T[1:])])
        copy = Sheet(self.profiles, self.samples, rows, values, self.square)
        copy.is_contact, copy.lead = self.is_contact, self.lead
        copy.may_be_pair = self.may_be_pair
        return copy

    def part(self, which: slice) -> Sheet:
        """A copy of a stretch of it."""
        return self.on_rows(self.rows[which], self.x[which])

    def as_other(self, x: Array, depth: float, square: float | None) -> Sheet:
        """Another body on the same rows, yet to be fitted; with no `square`, a contact."""
        strength = self.values[:, STRENGTH]
        values = np.column_stack(np.broadcast_arrays(x, strength, 0.0, math.log(depth)))
        other = Sheet(self.profiles, self.samples, self.rows, values, square or 0.0)
        other.is_contact = square is None
        return other

    def field(self, columns: Array) -> Array:
        """At samples of the profiles, a row for each crossing."""
        profiles, slope = self.profiles, self.slopes()[:, None]
        x, strength, phase, log_depth = self.values.T[..., None]
        offset = profiles.start + columns * profiles.step - x
        offset = (offset - slope * profiles.wander(self.rows, self.x, columns)) / np.hypot(1, slope)
        depth = np.exp(log_depth)
        depth = np.maximum(depth + profiles.above(self.rows, self.x, columns), depth / 4)
        square = None if self.is_contact else self.square
        shape = shapes(offset.astype(np.float32), depth.astype(np.float32), square)
        return (shape * (strength * np.exp(1j * phase)).astype(np.complex64)).real

    def paint(self) -> None:
        """Add its field to the profiles' model."""
        profiles, wide = self.profiles, self.profiles.values.shape[1]
        if self.is_contact:
            columns = np.broadcast_to(np.arange(wide), (len(self.rows), wide))
            field = self.field(columns)
        else:
            size = max(self.size * math.hypot(1, mean_of(self.slopes())), profiles.cell)
            reach = round(_FIELD_REACH * size / profiles.step)
            count, centre = min(2 * reach + 1, wide), profiles.column(self.x)[:, None]
            columns = clamp(centre - reach, 0, wide - count) + np.arange(count)
            fading = clamp(np.abs(columns - centre).astype(np.float32) * (2 / reach) - 1, 0, 1)
            field = self.field(columns) * (1 - fading**2 * (3 - 2 * fading))
        self._painted = columns[:, 0].copy(), field.astype(np.float32)
        self._add(1)

    def erase(self) -> None:
        """Take its field out of the model again."""
        self._add(-1)
        self._painted = None

    def _add(self, sign: int) -> None:
        if self._painted:
            first, field = self._painted
            model = self.profiles.model
            stretches = sliding_window_view(model, field.shape[1], axis=1, writeable=True)
            stretches[self.rows, first] += sign * field
