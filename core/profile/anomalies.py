"""Anomalies as peaks of the analytic signal amplitude (Oliveira et al., 2021)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline

from ..arrays import Samples
from .analytic import Signal
from .peaks import prominent_peaks

PUBLISHED_PROMINENCE = 0.1
_NOISE_PROMINENCE = 5.0
_WIDE_DIKE_MISFIT = 0.08


@dataclass(frozen=True)
class Anomaly:
    """One source's stretch of the profile."""

    centre: float
    q_angle: float
    first: int
    last: int
    """The samples at the minima on either side."""
    peaks: tuple[float, ...]
    """Distances of its maxima: two for a wide dike."""

    @property
    def window(self) -> slice:
        """Its samples."""
        return slice(self.first, self.last + 1)


def _summit(distance: Samples, asa: Samples, peak: int) -> float:
    """A thin dike's 1 / ASA is a parabola, so fitting one to the top places it between samples."""
    reach = 1
    while reach < min(peak, len(asa) - 1 - peak):
        left, right = asa[peak - reach - 1], asa[peak + reach + 1]
        if min(left, right) < 0.85 * asa[peak] or max(left, right) > asa[peak]:
            break
        reach += 1
    top = slice(peak - reach, peak + reach + 1)
    inverse = asa[peak] / np.maximum(asa[top], 1e-3 * asa[peak])
    bend, slope, _ = np.polyfit(np.arange(-reach, reach + 1), inverse, 2)
    shift = np.clip(-slope / (2 * bend), -reach, reach) if bend > 0 else 0.0
    return float(distance[peak] + shift * (distance[1] - distance[0]))


def _wide_dike_centre(signal: Signal, left: int, right: int, window: slice) -> float | None:
    """The centre, if two peaks are the edges of one dike.

    One dike makes 1 / (dx + i dz) a quadratic whose roots are the two top corners.
    """
    outside = max((right - left) // 4, 2)
    span = slice(max(left - outside, window.start), min(right + outside + 1, window.stop))
    gradient = signal.dx[span] + 1j * signal.dz[span]
    middle, half = (left + right) / 2, (right - left) / 2
    position = (np.arange(span.start, span.stop) - middle) / half
    powers = np.vander(position, 3)
    weight = np.abs(gradient)
    quadratic = np.linalg.lstsq(powers * (gradient * weight)[:, None], weight, rcond=None)[0]
    misfit = np.linalg.norm(gradient - 1 / (powers @ quadratic)) / np.linalg.norm(gradient)
    corners = np.roots(quadratic)
    depths = -corners.imag
    if len(position) < 7 or misfit > _WIDE_DIKE_MISFIT or depths.min() < 0.7 * depths.max():
        return None
    centre = middle + half * corners.real.mean()
    if not left < centre < right or np.ptp(corners.real) < 1.2 * depths.mean():
        return None
    return float(signal.profile.distance[0] + centre * signal.profile.step)


def _outer_minimum(asa: Samples, peak: int, end: int) -> int:
    """Where the ASA is lowest on the way to an end, before it has risen again by much."""
    direction = 1 if end > peak else -1
    path = asa[np.arange(peak, end + direction, direction)]
    risen = np.flatnonzero(path - np.minimum.accumulate(path) > PUBLISHED_PROMINENCE * path[0])
    return peak + direction * int(np.argmin(path[: risen[0] if risen.size else None]))


def find_anomalies(signal: Signal, *, prominence: float | None = None) -> list[Anomaly]:
    """Peaks that stand out by `prominence` of the line's highest ASA, and out of the noise."""
    profile, asa = signal.profile, signal.asa
    share = PUBLISHED_PROMINENCE if prominence is None else prominence
    rounding = 1e-7 * np.nanmax(np.abs(profile.field)) / profile.step
    least = max(
        share * asa[profile.on_line & profile.measured].max(initial=0.0),
        _NOISE_PROMINENCE * signal.derivative_noise,
        rounding,
    )
    has_data = np.convolve(profile.measured, np.ones(3), "same") == 3
    peaks = [int(peak) for peak in prominent_peaks(asa, least) if has_data[peak]]
    if not peaks:
        return []
    known = np.flatnonzero(profile.measured)
    minima = [
        _outer_minimum(asa, peaks[0], int(known[0])),
        *(a + int(np.argmin(asa[a:b])) for a, b in zip(peaks, peaks[1:])),
        _outer_minimum(asa, peaks[-1], int(known[-1])),
    ]
    gradient = CubicSpline(profile.distance, np.c_[signal.dx, signal.dz])
    anomalies, index = [], 0
    while index < len(peaks):
        centre = None
        if index + 1 < len(peaks):
            both = slice(minima[index], minima[index + 2] + 1)
            centre = _wide_dike_centre(signal, peaks[index], peaks[index + 1], both)
        taken = 1 if centre is None else 2
        summits = tuple(_summit(profile.distance, asa, p) for p in peaks[index : index + taken])
        if centre is None:
            centre = _middle_of_top(signal, peaks[index], minima[index], minima[index + 1])
        centre = summits[0] if centre is None else centre
        q_angle = math.degrees(math.atan2(*gradient(centre)))
        anomalies.append(Anomaly(centre, q_angle, minima[index], minima[index + taken], summits))
        index += taken
    return anomalies


def _middle_of_top(signal: Signal, peak: int, first: int, last: int) -> float | None:
    """The centre of a dike whose two peaks are too shallow a pair to count as two."""
    asa = signal.asa[first : last + 1]
    low = np.flatnonzero(asa < 0.8 * asa[peak - first]) + first
    before, after = low[low < peak], low[low > peak]
    if not (before.size and after.size):
        return None
    return _wide_dike_centre(signal, int(before[-1]), int(after[0]), slice(first, last + 1))
