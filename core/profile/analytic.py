"""Derivatives, the Hilbert transform and the analytic signal of a profile."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage
from scipy.interpolate import PchipInterpolator

from ..arrays import Array, Samples, median_of
from .profile import Profile

_AMPLE_SIGNAL = 300.0
_CLEAR_SIGNAL = 20.0
"""The strongest anomaly's gradient over the noise."""
_MOST_FADING = 0.85
"""What must be left of a clear anomaly: fading further, neighbours run together."""


@dataclass(frozen=True)
class Signal:
    """A profile `upward` metres higher, less a straight regional, with its gaps bridged."""

    profile: Profile
    upward: float
    field: Samples
    hilbert: Samples
    dx: Samples
    dz: Samples
    """Downward derivative."""
    noise: float
    """White noise in the measured field, in nT."""

    @property
    def asa(self) -> Samples:
        """The analytic signal amplitude in nT/m."""
        return np.hypot(self.dx, self.dz)

    @property
    def derivative_noise(self) -> float:
        """What is left of the noise in `dx` and in `dz`."""
        return self.noise * _derivative_gain(self.profile.step, self.upward)


def robust_sd(values: Array) -> float:
    """The standard deviation about zero, blind to outliers and NaN."""
    finite = values[np.isfinite(values)]
    return 1.4826 * median_of(np.abs(finite)) if finite.size else 0.0


def white_noise(field: Array) -> float:
    """The noise from sample to sample along the last axis; sixth differences leave little else."""
    return robust_sd(np.diff(field, 6)) / math.sqrt(924)


def hilbert_transform(values: Samples) -> Samples:
    """H[cos] = sin, for values that are zero beyond both ends."""
    size = fft.next_fast_len(4 * len(values), real=True)
    spectrum = -1j * fft.rfft(values, size)
    spectrum[0] = 0
    return fft.irfft(spectrum, size)[: len(values)]


def _derivative_gain(step: float, upward: float) -> float:
    wavenumber = (np.arange(512) + 0.5) * np.pi / (512 * step)
    return float(np.sqrt(np.mean((wavenumber * np.exp(-wavenumber * upward)) ** 2)))


def _fading_slope(values: Samples, count: int) -> Samples:
    """Carries on after the last value with its slope, which dies away: a kink would ring."""
    reach = min(4, len(values) - 1)
    slope = (values[-1] - values[-1 - reach]) / reach
    return values[-1] + slope * reach * -np.expm1(-np.arange(1, count + 1) / reach)


def _periodic(profile: Profile) -> tuple[Samples, int]:
    """The field less the line through its ends, bridged and padded, and where the data start."""
    known = np.flatnonzero(profile.measured)
    first, last = known[0], known[-1]
    values = PchipInterpolator(known, profile.field[known])(np.arange(first, last + 1))
    values -= np.linspace(values[0], values[-1], len(values))
    pad = fft.next_fast_len(3 * len(profile.field), real=True) - len(values)
    blend = 0.5 - 0.5 * np.cos(np.linspace(0, np.pi, pad))
    after, before = _fading_slope(values, pad), _fading_slope(values[::-1], pad)[::-1]
    return np.r_[values, (1 - blend) * after + blend * before], int(first)


def analytic_signal(profile: Profile, *, upward: float | None = None) -> Signal:
    """Transform a profile. Without `upward`, smooth as little as the noise allows."""
    values, first = _periodic(profile)
    step, count = profile.step, len(profile.field)
    spectrum = fft.rfft(values)
    wavenumber = 2 * np.pi * fft.rfftfreq(len(values), step)
    noise = white_noise(profile.field)

    def filtered(kernel: Array | float, height: float) -> Samples:
        result = fft.irfft(spectrum * kernel * np.exp(-wavenumber * height), len(values))
        return np.roll(result, first)[:count]

    if upward is None:
        upward, clear = 0.0, 0.0
        trusted = profile.on_line & ndimage.binary_erosion(profile.measured, iterations=2)
        while upward < min(profile.length / 50, 32 * step):
            asa = np.hypot(filtered(1j * wavenumber, upward), filtered(wavenumber, upward))
            strongest, left = asa[trusted].max(initial=0.0), noise * _derivative_gain(step, upward)
            if strongest >= _AMPLE_SIGNAL * left or strongest < _MOST_FADING * clear:
                break
            if strongest >= _CLEAR_SIGNAL * left:
                clear = max(clear, strongest)
            upward = max(1.25 * upward, upward + step / 4)
    return Signal(
        profile,
        upward,
        field=filtered(1.0, upward),
        hilbert=filtered(-1j * np.sign(wavenumber), upward),
        dx=filtered(1j * wavenumber, upward),
        dz=filtered(wavenumber, upward),
        noise=noise,
    )
