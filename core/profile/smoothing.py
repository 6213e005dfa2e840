"""Gaussian means along a profile that bear gaps. Widths are in samples."""

from __future__ import annotations

import numpy as np
from scipy import fft, ndimage

from ..arrays import Array

TIE = 1e-6
"""Added before rounding. Lengths are often whole samples, and rounding errors must not tip them."""
_LONGEST_DIRECT = 100
"""Beyond this many samples of radius, the FFT is quicker."""


def _blur(values: Array, width: float) -> Array:
    radius = max(round(3.5 * width + TIE), 1)
    kernel = np.exp(-0.5 * (np.arange(-radius, radius + 1) / width) ** 2)
    kernel /= kernel.sum()
    if radius <= _LONGEST_DIRECT:
        return ndimage.convolve1d(values, kernel, mode="constant")
    count = values.shape[-1]
    size = fft.next_fast_len(count + 2 * radius, real=True)
    whole = fft.irfft(fft.rfft(values, size) * fft.rfft(kernel, size), size)
    return whole[..., radius : radius + count]


def smooth(values: Array, width: float) -> Array:
    """The mean of the finite values round each sample, along the last axis."""
    if np.iscomplexobj(values):
        return smooth(values.real, width) + 1j * smooth(values.imag, width)
    known = np.isfinite(values)
    weight = _blur(known.astype(float), width)
    return _blur(np.where(known, values, 0.0), width) / np.maximum(weight, 1e-6)


def energy(values: Array, width: float) -> Array:
    """The local mean square."""
    return np.maximum(smooth(values * values, width), 0.0)


def detail(values: Array, width: float) -> Array:
    """A profile less its local mean. A plain slope leaves nothing, even at the ends."""
    known = np.flatnonzero(np.isfinite(values))
    if known.size < 2:
        return 0.0 * values
    slope, level = np.polyfit(known, values[known], 1)
    level_values = values - (level + slope * np.arange(len(values)))
    return level_values - smooth(level_values, width)
