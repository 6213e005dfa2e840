"""Readings that lie far closer than the sources are deep, averaged to the spacing that they need.

Neighbours are averaged in ever larger groups for as long as what is *lost*, the difference between
the readings and a spline through the means, is only noise.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import ndimage
from scipy.interpolate import CubicSpline

from ..arrays import Array, Samples, median_of
from .analytic import robust_sd, white_noise
from .profile import resample_readings
from .reading import Reading, read_profile
from .results import Settings

_FEWEST = 100  # readings that must be left
_SAMPLES_PER_DEPTH = 3.5  # at the least, over a typical source
_SPLINE_ERROR = 0.003
"""Of an anomaly's size: what a spline misses of a thin dike at three samples a depth."""
_NOISE_PEAK = 5.0  # standard deviations
_MARGIN = 0.75  # of the widest spacing that passes, for sources too faint to fail it
_GAP = 2.5  # usual spacings


@dataclass(frozen=True)
class Stations:
    """Readings at rising distances along a line."""

    distance: Samples
    field: Samples
    ticks: Samples
    """The order in which they were read, which stands for time."""
    level: Samples
    """Of the sensor, in metres above any datum."""

    @cached_property
    def step(self) -> float:
        """The usual spacing."""
        return median_of(np.diff(self.distance))

    @property
    def _columns(self) -> tuple[Samples, ...]:
        return self.distance, self.field, self.ticks, self.level

    def select(self, keep: Array) -> Stations:
        """Those that a mask or a list of indices picks."""
        return Stations(*(column[keep] for column in self._columns))

    def means(self, groups: Array) -> Stations:
        """The mean of each group's stations, given a rising number for each station's group."""
        _, group, members = np.unique(groups, return_inverse=True, return_counts=True)
        return Stations(*(np.bincount(group, column) / members for column in self._columns))

    @cached_property
    def slots(self) -> Array:
        """Each reading's number, with room left for those that are missing."""
        steps, ticks = np.diff(self.distance) / self.step, np.abs(np.diff(self.ticks))
        is_gap = (steps > _GAP) | ((steps > 1.5) & (ticks > 1.5 * median_of(ticks)))
        return np.r_[0, np.cumsum(np.where(is_gap, np.round(steps), 1))].astype(int)

    def in_groups(self, count: int) -> Stations:
        """The means of `count` neighbours, less the blur that would pass for width."""
        groups = self.slots // count
        means = self.means(groups)
        if len(means.distance) < 3:
            return means
        group = np.r_[0, np.cumsum(np.diff(groups) > 0)]
        spread = np.bincount(group, (self.distance - means.distance[group]) ** 2) / np.bincount(
            group
        )
        slopes = np.diff(means.field) / np.diff(means.distance)
        half_bend = np.diff(slopes) / (means.distance[2:] - means.distance[:-2])
        return replace(means, field=means.field - spread * np.pad(half_bend, 1))


def _loses_only_noise(stations: Stations, count: int, tolerance: float) -> bool:
    means = stations.in_groups(count)
    if len(means.distance) < _FEWEST:
        return False
    inside = (stations.distance >= means.distance[0]) & (stations.distance <= means.distance[-1])
    distance, field = stations.distance[inside], stations.field[inside]
    lost = field - CubicSpline(means.distance, means.field)(distance)
    if robust_sd(lost) > tolerance:
        return False
    # A lone shallow source hardly shows in that figure.
    local, around = ndimage.uniform_filter1d(lost, count // 2), 8 * count
    sizes = ndimage.maximum_filter1d(field, around) - ndimage.minimum_filter1d(field, around)
    noise = max(robust_sd(local), robust_sd(lost) / math.sqrt(count // 2))
    return bool((np.abs(local) <= _NOISE_PEAK * noise + _SPLINE_ERROR * sizes).all())


def thinned_to_need(stations: Stations, settings: Settings) -> tuple[Stations, Reading]:
    """The averaged readings, and what the published methods make of them."""
    trend = np.polyval(np.polyfit(stations.distance, stations.field, 1), stations.distance)
    size = float(np.ptp(stations.field - trend))
    tolerance, count = max(2 * white_noise(stations.field), _SPLINE_ERROR / 2 * size), 1
    while _loses_only_noise(stations, wider := max(count + 1, round(1.3 * count)), tolerance):
        count = wider
    count = max(round(_MARGIN * count), 1)
    while True:  # a faint source can be lost in the noise, and still be worth fitting
        means = stations.in_groups(count) if count > 1 else stations
        profile = resample_readings(means.distance, means.field)
        reading = read_profile(profile, settings)
        if count == 1 or reading.scale >= _SAMPLES_PER_DEPTH * profile.step:
            return means, reading
        count = (
            min(int(count * reading.scale / (_SAMPLES_PER_DEPTH * profile.step)), count - 1) or 1
        )
