"""Readings as an instrument wrote them, made fit to interpret.

Spikes are dropped, positions that step are evened out, periodic noise is removed, and readings that
lie far closer than the sources are deep are averaged. Each step acts only where the readings show
the fault, and says so.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Samples
from ..monitor import Monitor
from ..spikes import find_spikes
from ..text import tr
from .analytic import robust_sd
from .profile import MAX_SAMPLES
from .reading import Reading
from .results import Settings
from .ripples import Ripple, find_ripples
from .smoothing import smooth
from .thinning import Stations, thinned_to_need

_FEWEST = 25  # readings
_EVENING_WIDTHS = (2.0, 4.0, 8.0, 16.0, 32.0)  # readings, 1 sd
_SLIPS = np.array([0.75, 1.5])  # spacings: a longer slip is a gap; rounding can make the first
_SMOOTHER = 0.7  # what must be left of the field's roughness, for positions to be evened out
_LONGEST_RIPPLE = 2.0  # in depths
_LONGEST_SWING = 60.0  # metres: a sensor on a 10 m cable, at 10 m/s


def cleaned(
    stations: Stations, settings: Settings, monitor: Monitor, *, repair: bool = True
) -> tuple[Stations, Stations, Reading]:
    """The repaired readings, those averaged, and their `Reading`. They need not be repaired."""
    if repair:
        stations = _evened(_without_spikes(stations, monitor), monitor)
    count, step = len(stations.distance), stations.step
    excess = math.ceil(2 * np.ptp(stations.distance) / step / MAX_SAMPLES)
    if excess > 1 and count > MAX_SAMPLES / 4:
        stations = stations.in_groups(excess)
    ripples = _ripples(stations) if repair else []
    while True:
        noise = sum(ripple.values for ripple in ripples)
        repaired = replace(stations, field=stations.field - noise)
        thinned, reading = thinned_to_need(repaired, settings)
        doubted = [_may_be_dikes(ripple, stations.step, reading) for ripple in ripples]
        if not any(doubted):
            break
        ripples = ripples[: doubted.index(True)]  # those found after it may be its harmonics
    for ripple in ripples:
        message = tr("Periodic noise removed: {size:.2g} nT, every {length:.3g} m.")
        monitor.warn(message.format(size=ripple.amplitude, length=ripple.period * stations.step))
    if len(thinned.distance) < count:
        message = tr("Readings {old:.2g} m apart were averaged to one every {new:.3g} m.")
        monitor.info(message.format(old=step, new=thinned.step))
    return repaired, thinned, reading


def _may_be_dikes(ripple: Ripple, step: float, rest: Reading) -> bool:
    """Evenly spaced dikes ripple too. A long ripple is noise only beside larger, deeper sources."""
    length = ripple.period * step
    is_beside_sources = rest.on_line and np.ptp(rest.signal.field) > 10 * ripple.amplitude
    return length > (_LONGEST_RIPPLE * rest.scale if is_beside_sources else _LONGEST_SWING)


def _without_spikes(stations: Stations, monitor: Monitor) -> Stations:
    spikes = find_spikes(stations.distance, stations.field)
    if spikes.any():
        places = ", ".join(f"{distance:.0f}" for distance in stations.distance[spikes][:10])
        message = tr("Spikes left out: {count}, at {places} m along the line.")
        monitor.warn(message.format(count=np.count_nonzero(spikes), places=places))
    return stations.select(~spikes)


def _roughness(distance: Samples, field: Samples) -> float:
    """The rms of fourth divided differences, scaled so that white noise gives its own size."""
    places = sliding_window_view(distance, 5)
    apart = places[:, :, None] - places[:, None, :] + np.eye(5)
    weights = 1 / apart.prod(axis=2)
    values = sliding_window_view(field, 5)
    rough = (weights * (values - values[:, :1])).sum(axis=1) / np.linalg.norm(weights, axis=1)
    return float(np.sqrt(np.mean(rough**2)))


def _evened(stations: Stations, monitor: Monitor) -> Stations:
    """Positions that follow the readings' count smoothly, if the field is smoother for it.

    Rounded or jittering coordinates make a smooth field rough; true uneven ones do not.
    """
    steps, ticks = np.diff(stations.distance), np.abs(np.diff(stations.ticks))
    if len(steps) < _FEWEST or not ticks.all() or np.ptp(steps) < 0.01 * stations.step:
        return stations
    speed = float(np.median(smooth(steps / ticks, _EVENING_WIDTHS[2])))
    slips = steps - speed * ticks
    best, least = stations.distance, _SMOOTHER * _roughness(stations.distance, stations.field)
    limits = np.maximum(4 * robust_sd(slips), _SLIPS * speed * np.median(ticks))
    for gaps in {tuple(np.flatnonzero(np.abs(slips) > limit) + 1) for limit in limits}:
        runs = [stations.select(run) for run in np.split(np.arange(len(steps) + 1), gaps)]
        for width in _EVENING_WIDTHS if len(runs) < len(steps) / 10 else ():
            even = np.concatenate([_steady(run, width) for run in runs])
            if (np.diff(even) > 0).all() and (rough := _roughness(even, stations.field)) < least:
                best, least = even, rough
    if best is not stations.distance:
        message = tr("Positions step or jitter by {size:.2g} m, and were evened out.")
        monitor.info(message.format(size=np.std(best - stations.distance)))
    return replace(stations, distance=best)


def _steady(run: Stations, width: float) -> Samples:
    """Distance as a straight line in time, fitted round each reading."""
    if len(run.ticks) < 3:
        return run.distance
    time = run.ticks - run.ticks.mean()
    trend = np.polyval(np.polyfit(time, run.distance, 1), time)
    rest = run.distance - trend
    t, d, tt, td = smooth(np.array([time, rest, time * time, time * rest]), width)
    return trend + d + (td - t * d) / np.maximum(tt - t * t, 1e-9) * (time - t)


def _ripples(stations: Stations) -> list[Ripple]:
    slots = stations.slots
    if slots[-1] > MAX_SAMPLES:
        return []
    field = np.full(slots[-1] + 1, np.nan)
    field[slots] = stations.field
    return [replace(ripple, values=ripple.values[slots]) for ripple in find_ripples(field)]
