"""The grain of the ground: the strikes along which the anomalies round a place recur.

In a dense swarm, an anomaly on one flight line could be joined to any of several on the next. The
whole pattern repeats only along the true strike, so a path that follows the grain is favoured. Two
swarms that cross give two such strikes.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import Array
from .response import Response, power_of

_BLOCK = (3, 24)
"""The rows and samples of one estimate, before it is averaged with those around it."""
_EVERY = 3
"""Samples. Closer ones say the same."""
_WORTH = 4.0
"""The gain for a correlation of one."""
_LEAST, _MOST = -1.2, 0.6


def strikes_tried(response: Response) -> Array:
    """Radians off the profiles' normal, close enough that no anomaly slips between two."""
    steepest = np.arctan(response.profiles.fidelity.steepest)
    count = int(np.clip(4 * steepest * response.spacing / response.scale, 4, 30))
    return np.linspace(-steepest, steepest, 2 * count + 1)


class Grain:
    """Of one scale of one set of profiles."""

    def __init__(self, response: Response) -> None:
        self._response_step, self._start = response.step, response.profiles.start
        self._angles = strikes_tried(response)
        power = power_of(response.signal)
        unit = response.signal * (response.known / np.sqrt(power + response.clutter))
        high, wide = unit.shape
        columns, slopes = np.arange(0, wide, _EVERY), np.tan(self._angles) / response.step
        edges = np.arange(0, high, _BLOCK[0]), np.arange(0, len(columns), _BLOCK[1] // _EVERY)
        sums = np.zeros((len(slopes) + 1, len(edges[0]), len(edges[1])), np.float32)

        def summed(values: Array) -> Array:
            return np.add.reduceat(np.add.reduceat(values, edges[0], 0), edges[1], 1)

        own, rows = unit[:, columns].conj(), np.arange(high)
        sums[-1] = summed(2 * np.abs(own) ** 2)
        for lag in (1, -2):
            other = np.clip(rows + lag, 0, high - 1)
            rise = response.across[other[:, None], columns] - response.across[:, columns]
            first = (wide * other)[:, None]
            here = own * (other == rows + lag)[:, None]
            for index, slope in enumerate(slopes.astype(np.float32)):
                at = np.clip(np.rint(slope * rise).astype(np.intp) + columns, 0, wide - 1)
                sums[index] += summed((here * unit.take(first + at)).real)
        sums = ndimage.gaussian_filter(sums, (0, 1.5, 1.2), truncate=2.5)
        correlation = ndimage.maximum_filter1d(sums[:-1] / (sums[-1] + 1), 2, axis=0)
        gain = _WORTH * (correlation - 0.6 * np.maximum(correlation.max(axis=0), 0.1))
        self._gain = np.clip(gain, _LEAST, _MOST)
        self._chance = np.clip(
            1.2 - 2 * (correlation.max(axis=0) - correlation.mean(axis=0)), 0.3, 1
        )

    def quieten(self, response: Response) -> None:
        """Lower the clutter where it has a grain, since much of it is then dikes."""
        high, wide = response.signal.shape
        share = self._chance.repeat(_BLOCK[0], axis=0).repeat(_BLOCK[1], axis=1)[:high, :wide]
        response.clutter -= (1 - share) * response.ground

    def __call__(self, rows: Array, x: Array, slope: Array) -> Array:
        """The gain of a path that crosses rows of the response at these slopes."""
        count, _, wide = self._gain.shape
        angle = (np.arctan(slope) - self._angles[0]) / (self._angles[1] - self._angles[0]) + 1
        column = (x - self._start) / (self._response_step * _BLOCK[1])
        angle, column = (
            np.minimum(np.maximum(at, 0), size - 1).astype(np.intp)
            for at, size in ((angle, count), (column, wide))
        )
        return self._gain[angle, rows // _BLOCK[0], column]
