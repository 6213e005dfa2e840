"""Prominent peaks, as `scipy.signal` finds them. Importing that doubles a worker's start."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Samples


def _falls(heights: list[float]) -> Array:
    """How far each stands above the lowest point between it and the last that is higher."""
    falls = []
    higher: list[tuple[float, float]] = []  # each with the lowest point since the one before
    for height in heights:
        lowest = height
        while higher and higher[-1][0] <= height:
            lowest = min(lowest, higher.pop()[1])
        higher.append((height, lowest))
        falls.append(height - lowest)
    return np.array(falls)


def prominent_peaks(values: Samples, least: float) -> Array:
    """The samples from which the values fall by `least` on both sides before they rise higher."""
    starts = np.flatnonzero(np.r_[True, values[1:] != values[:-1]])
    middles = (starts + np.r_[starts[1:], len(values)] - 1) // 2  # of runs of equal values
    rises = np.diff(values[middles]) > 0
    turns = middles[np.unique(np.r_[0, 1 + np.flatnonzero(rises[1:] != rises[:-1]), len(rises)])]
    heights = values[turns].tolist()
    prominence = np.minimum(_falls(heights), _falls(heights[::-1])[::-1])
    return turns[(prominence >= least) & (prominence > 0)]
