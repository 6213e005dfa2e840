"""Read a survey as sets of parallel profiles.

Between its flight lines a grid is the gridder's guess, so the first set is the flight lines
themselves: their readings if these are given, or else the grid where the aircraft flew. A second
set, at right angles, serves the dikes that run nearly along the lines. A grid that shows no flight
lines is read along its rows and its columns.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage
from scipy.interpolate import CubicSpline

from ..arrays import Array
from ..flight_lines import find_flight_lines, readings_on_lines
from ..gridding.pattern import find_pattern
from ..monitor import Monitor
from ..smoothed import HOP, WINDOW, shows_smoothing
from ..surface import GridSurface
from ..survey import FlightLines, Grid, Readings
from .curve import heading_of, runs
from .image import of_flight_lines, of_grid
from .profiles import BETWEEN_LINES, EXACT, FLOWN, READINGS, SHARP, SMOOTHED, Fidelity, Profiles
from .results import TraceSettings
from .ridges import Ridges

_CLOSEST = 2.3
"""In cells. Closer lines leave no cell to the gridder's guess."""
_SHARP = 0.4
"""Squared second differences over squared first ones. Dikes 2.5 cells down give this much."""
_OFF_COURSE = math.radians(20)
"""A line that is turned further from the rest is a tie line."""
_FEWEST_READINGS = 8
_LONGEST_GAP = 8.0
"""Between readings, in their usual intervals; a longer one is not interpolated."""
_LEAST_UNCOVERED = 0.05
"""The share of a raster that the readings must miss before the grid stands in for them there."""


def has_data(grid: Grid, places: Array) -> Array:
    """Whether the cells at some places of a line have values."""
    index = np.rint([places.imag / -grid.row_step, places.real / grid.column_step]).astype(np.intp)
    result = np.all((index >= 0) & (index < np.array(grid.values.shape)[:, None]), axis=0)
    inside = np.flatnonzero(result)
    for first in range(0, len(inside), 256):  # so that little of a tiled grid is read at once
        own = inside[first : first + 256]
        low, high = index[:, own].min(axis=1), index[:, own].max(axis=1) + 1
        cells = np.asarray(grid.values[low[0] : high[0], low[1] : high[1]])
        result[own] = np.isfinite(cells[tuple(index[:, own] - low[:, None])])
    return np.asarray(result)


def _resampled(x: Array, values: Array, at: Array, step: float) -> Array:
    """Dense readings are averaged over a step, and sparse ones are joined by a spline."""
    if np.median(np.diff(x)) > 0.7 * step:
        return CubicSpline(x, values)(at)
    area = np.r_[0, np.cumsum(np.diff(x) * (values[1:] + values[:-1] - 2 * values[0]) / 2)]
    ends = np.clip([at - step / 2, at + step / 2], x[0], x[-1])
    return values[0] + (np.diff(CubicSpline(x, area)(ends), axis=0) / np.diff(ends, axis=0))[0]


def _lines(readings: Readings) -> list[Array]:
    """The indices of each line's readings."""
    lines = np.split(np.arange(len(readings)), np.flatnonzero(np.diff(readings.line)) + 1)
    return [line for line in lines if len(line) >= _FEWEST_READINGS]


def _rows(local: Array, lines: list[Array], spacing: float) -> list[list[Array]]:
    """The lines that run along x, in order of y. Those that continue one another share a row."""
    chords = [local[line[-1]] - local[line[0]] for line in lines]
    lines = [line for line, c in zip(lines, chords) if abs(c.imag) < _OFF_COURSE * abs(c.real)]
    rows: list[list[Array]] = []
    last = -math.inf
    for line in sorted(lines, key=lambda line: local[line].imag.mean()):
        if (across := local[line].imag.mean()) > last + 0.4 * spacing:
            rows.append([])
            last = across
        rows[-1].append(line)
    return [sorted(row, key=len) for row in rows]


def along_readings(
    readings: Readings, lines: FlightLines, cell: float, fidelity: Fidelity
) -> Profiles | None:
    """A profile for each flight line; None if there are under three."""
    heading, step = heading_of(lines.direction), cell / fidelity.samples
    local = (readings.easting + 1j * readings.northing) / heading
    rows = _rows(local, _lines(readings), lines.spacing)
    if len(rows) < 3:
        return None
    start = cell * math.floor(local.real.min() / cell)
    axis = np.arange(start, local.real.max() + step, step)
    columns = [readings.field, local.imag, *([] if readings.height is None else [readings.height])]
    table = np.full((len(columns), len(rows), len(axis)), np.nan)
    for index, row in enumerate(rows):
        for line in row:
            x, first = np.unique(local[line].real, return_index=True)
            longest = max(_LONGEST_GAP * np.median(np.diff(x)), 2 * cell)
            for run in runs(np.diff(x) < longest):
                piece = slice(run.start, run.stop + 1)
                own, span = line[first[piece]], slice(*np.searchsorted(axis, x[piece][[0, -1]]))
                table[0, index, span] = _resampled(x[piece], columns[0][own], axis[span], step)
                for layer, column in zip(table[1:], columns[1:]):
                    layer[index, span] = np.interp(axis[span], x[piece], column[own])
    table = table[:, np.isfinite(table[0]).any(axis=1)]
    if table.shape[1] < 3:
        return None
    for layer in table[1:]:
        for track in layer:
            _hold(track)
    table = table[:, np.argsort(table[1].mean(axis=1))]
    height = None if readings.height is None else table[2].astype(np.float32)
    return Profiles(heading, start, step, table[0], table[1].astype(np.float32), fidelity, height)


def _hold(track: Array) -> None:
    """Carry a line's place or height through its gaps."""
    known = np.isfinite(track)
    track[~known] = np.interp(np.flatnonzero(~known), np.flatnonzero(known), track[known])


def across_grid(
    grid: Grid, heading: complex, fidelity: Fidelity, monitor: Monitor
) -> Profiles | None:
    """Straight profiles over the whole grid; None if under three have data."""
    surface, (high, wide) = GridSurface(grid), grid.values.shape
    east, north = (wide - 1) * grid.column_step, -1j * (high - 1) * grid.row_step
    corners = np.round(np.array([0, east, north, east + north]) / heading, 6)
    step = surface.cell / fidelity.samples
    x = np.arange(corners.real.min(), corners.real.max() + step / 2, step)
    y = np.arange(corners.imag.min(), corners.imag.max(), fidelity.spacing * surface.cell)
    values = np.empty((len(y), len(x)), np.float32)
    for first in range(0, len(y), 64):
        monitor.check()
        place = heading * (x + 1j * y[first : first + 64, None])
        values[first : first + 64] = surface(place.real, place.imag)
    if np.count_nonzero(np.isfinite(values).any(axis=1)) < 3:
        return None
    across = np.broadcast_to(y[:, None].astype(np.float32), values.shape)
    return Profiles(heading, float(x[0]), step, values, across, fidelity)


def _unread(grid: Grid, readings: Readings, spacing: float) -> Array:
    """The cells with data that lie over a line spacing from any reading."""
    rows = np.rint(readings.northing / -grid.row_step).astype(np.intp)
    columns = np.rint(readings.easting / grid.column_step).astype(np.intp)
    read = np.zeros(grid.values.shape, bool)
    read.flat[np.ravel_multi_index((rows, columns), read.shape, mode="clip")] = True
    sides = [2 * math.ceil(spacing / step) + 1 for step in (grid.row_step, grid.column_step)]
    return np.isfinite(grid.values) & ~ndimage.maximum_filter(read, sides)


def flight_lines_for(
    grid: Grid, settings: TraceSettings, readings: Readings | None
) -> FlightLines | None:
    """Those of the readings, or else those that the settings give or that the grid shows."""
    spacing, direction = settings.line_spacing, settings.flight_direction
    if readings and (sets := find_pattern(readings).sets):
        return sets[0].lines
    cell = max(grid.row_step, grid.column_step)
    if spacing is not None and spacing < _CLOSEST * cell:
        return None
    direction = None if direction is None else direction - grid.up_azimuth
    return find_flight_lines(grid, spacing, direction)


def _is_sharp(values: Array) -> bool:
    """Where the slopes are steepest, so that the strong anomalies decide and not the noise."""
    slope = curvature = 0.0
    for rows in (values[::3], values.T[::3]):
        rises = np.nan_to_num(np.diff(rows).astype(float))
        weight = ndimage.uniform_filter(rises**2, (3, 7))[:, 1:] ** 2
        slope += np.sum(weight * rises[:, 1:] ** 2)
        curvature += np.sum(weight * np.diff(rises) ** 2)
    return bool(curvature > _SHARP * slope)


def _along_flight_lines(grid: Grid, lines: FlightLines, cell: float) -> Profiles | None:
    profiles = along_readings(readings_on_lines(grid, lines), lines, cell, FLOWN)
    if profiles is None or profiles.values.shape[1] <= (WINDOW + 1) * FLOWN.samples:
        return profiles
    rises = np.diff(profiles.values[:, :: FLOWN.samples])
    pieces = sliding_window_view(rises, WINDOW, axis=1)[:, ::HOP].reshape(-1, WINDOW)
    if shows_smoothing(pieces[np.isfinite(pieces).all(axis=1)]):
        return replace(profiles, fidelity=SMOOTHED)
    return profiles


def profiles_of(
    grid: Grid,
    lines: FlightLines | None,
    readings: Readings | None,
    monitor: Monitor,
    threads: int = 1,
) -> list[Profiles]:
    """The sets of profiles that together see a dike of any strike, the truest first."""
    cell, tried, beyond = max(grid.row_step, grid.column_step), [], []
    for flown in find_pattern(readings).sets if readings else ():
        if readings:
            tried.append(
                along_readings(readings.select(flown.members), flown.lines, cell, READINGS)
            )
    if readings and any(tried):
        unread = _unread(grid, readings, max(own.spacing for own in tried if own))
        if unread.sum() > _LEAST_UNCOVERED * np.isfinite(grid.values).sum():
            values = np.where(ndimage.maximum_filter(unread, 9), grid.values, np.nan)
            rest = Grid(values, grid.column_step, grid.row_step)
            beyond = profiles_of(rest, lines, None, monitor, threads)[: 1 if lines else 2]
    elif lines:
        tried = [_along_flight_lines(grid, lines, cell)]
    sets = [own for own in tried if own]
    for own in sets:
        own.ridges = Ridges(of_flight_lines(own), threads, monitor)
    if sets:
        ridges, fidelity, headings = sets[0].ridges, BETWEEN_LINES, [1j * sets[0].heading]
    else:
        fidelity, headings = SHARP if _is_sharp(grid.values) else EXACT, [1 + 0j, 1j]
        image = of_grid(grid)
        ridges = Ridges(image if fidelity == SHARP else image.coarser(), threads, monitor)
    across = list(filter(None, (across_grid(grid, way, fidelity, monitor) for way in headings)))
    for own in across:
        own.ridges = ridges
    return [*sets, *beyond, *across]
