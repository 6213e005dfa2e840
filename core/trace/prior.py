"""What the network adds to the gain of a path, at one scale of one set of profiles.

In a dense swarm, an anomaly on one flight line could be joined to any of several on the next. The
network has seen the whole pattern, so a path that keeps to its ridges and its grain is favoured.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, clamp
from .response import Response
from .ridges import EVEN_ODDS, turned_odds

_SIZE = 1.3
"""Of the dikes that a scale serves, in scales."""
_MOST_SAY = 2.0
"""The most that a path gains or loses by it on one profile."""


class Prior:
    """It has the layout of the response."""

    def __init__(self, response: Response) -> None:
        profiles, shape = response.profiles, response.signal.shape
        x = profiles.start + response.step * np.arange(shape[1])
        self._odds, self._grain = np.empty(shape, np.float32), np.empty(shape, np.complex64)
        for rows in (slice(first, first + 32) for first in range(0, shape[0], 32)):
            places = profiles.heading * (x + 1j * response.across[rows])
            self._odds[rows], grain = profiles.ridges.at(places, _SIZE * response.scale)
            self._grain[rows] = grain / profiles.heading**2

    def __call__(self, index: Array, slope: Array) -> Array:
        """The gain of paths that cross samples of the response, by flat index, at these slopes."""
        heading = (slope + 1j) / np.sqrt(1 + slope * slope)
        odds = turned_odds(self._odds.take(index), self._grain.take(index), heading)
        return clamp(odds - EVEN_ODDS, -_MOST_SAY, _MOST_SAY)
