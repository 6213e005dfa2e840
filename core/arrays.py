"""Names for the arrays that the geophysics passes around, and quick sums on small ones."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    Array = np.ndarray[Any, Any]
else:  # numpy 1.20 cannot subscript ndarray
    Array = np.ndarray

Samples = Array
"""One value for each sample along a line."""


def clamp(values: Array, low: Array | float, high: Array | float) -> Array:
    """As `np.clip`, whose checks before numpy 1.25 take ten times as long as the work."""
    return np.minimum(np.maximum(values, low), high)


def mean_of(values: Array) -> float:
    """As `np.mean`, likewise."""
    return float(np.add.reduce(values, None)) / values.size


def median_of(values: Array) -> float:
    """As `np.median`, likewise, for values that have no NaN."""
    below, above = (values.size - 1) // 2, values.size // 2
    ranked = np.partition(values, (below, above), axis=None)
    return float(ranked[below] + ranked[above]) / 2
