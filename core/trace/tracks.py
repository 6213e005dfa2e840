"""From tracks to sheets, and from the ends of sheets back to tracks."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ..arrays import Array
from .beam import independence
from .guided import Guide
from .profiles import Profiles
from .response import Response, wavelet
from .ridges import EVEN_ODDS
from .search import Track
from .sheet import LOG_DEPTH, STRENGTH, Sheet, X

_LONGEST_LAPSE = 5.0
"""The evidence that a sheet may lose along a stretch and yet be one."""
_STEADY_ROWS = 7
_RIDGE_WORTH = 3.0
"""The gain for a unit of the network's log odds, until the fit has had its say."""


def best_stretches(gain: Array, lapse: float = _LONGEST_LAPSE) -> Iterator[slice]:
    """The stretches that gain most, in order. Each holds no run that loses over `lapse`."""
    start, stop, total, best = 0, 0, 0.0, 0.0
    for index, own in enumerate(gain.tolist()):
        total += own
        if total > best:
            best, stop = total, index + 1
        elif total < 0 or total < best - lapse:
            if best > 0:
                yield slice(start, stop)
            start, total, best = index + 1, 0.0, 0.0
    if best > 0:
        yield slice(start, stop)


def sheet_of(track: Track) -> Sheet:
    """With a first guess of its depth, and of how its strength varies."""
    profiles = track.profiles
    rows = np.arange(track.rows[0], track.rows[-1] + 1)
    values = np.zeros((len(rows), 4))
    values[:, X] = np.interp(rows, track.rows, track.x)
    # A median, since another dike's crossing is not this one's strength.
    height = ndimage.median_filter(track.height, _STEADY_ROWS, mode="mirror")
    values[:, STRENGTH] = np.interp(rows, track.rows, height)
    slope = np.ptp(track.x) / max(len(rows) * profiles.spacing, profiles.spacing)
    depth = track.breadth - track.samples * profiles.step / math.hypot(1, slope)
    values[:, LOG_DEPTH] = math.log(max(depth, 0.35 * track.breadth))
    return Sheet(profiles, track.samples, rows, values, profiles.blur(slope)[1])


def ridge_tracks(profiles: Profiles) -> Iterator[Track]:
    """Along the network's ridges, where they are square enough to these profiles."""
    for line, size in profiles.ridges.lines:
        samples = 2 ** max(round(math.log2(size / profiles.step)), 1)
        # The fit can only cut a sheet short, so it is given a crossing beyond each end.
        ahead = profiles.spacing * np.exp(1j * np.angle(line[[0, -1]] - line[[4, -5]]))
        longer = np.concatenate([line[:1] + ahead[0], line, line[-1:] + ahead[1]])
        for rows, x, _ in Guide.along(longer, 0.0).legs(profiles, fewest=0):
            secant = math.hypot(1, np.ptp(x) / (len(x) * profiles.spacing))
            odds, _ = profiles.ridges.at(profiles.place(rows, x), size)
            gain = _RIDGE_WORTH * (odds - EVEN_ODDS) * independence(profiles.spacing * secant, size)
            gain[[0, -1]] = np.maximum(gain[[0, -1]], 0.01)
            breadth = size + samples * profiles.step / secant
            yield Track(profiles, samples, rows, x, gain, np.ones(len(x)), breadth)


def share_of(track: Track) -> float:
    """How much of each crossing is independent of the last."""
    step = float(np.diff(track.rows).mean()) * track.profiles.spacing
    return float(independence(step, track.breadth))


def through(sheet: Sheet, rows: Array, x: Array) -> Sheet:
    """A copy that runs through these crossings, which may be in any order."""
    rows, first = np.unique(rows, return_index=True)
    every = np.arange(rows[0], rows[-1] + 1)
    return sheet.on_rows(every, np.interp(every, rows, x[first]))


def ends_of(sheet: Sheet, response: Response) -> Iterator[tuple[complex, ...]]:
    """At each end: the response's row, x, the slope, the sheet's own response, and its breadth."""
    profiles, slopes = sheet.profiles, sheet.slopes()
    taps = wavelet(sheet.samples)
    columns = profiles.column(sheet.x)[:, None] + np.arange(len(taps)) - len(taps) // 2
    signal = sheet.field(np.clip(columns, 0, profiles.values.shape[1] - 1)) @ taps
    skip = round(response.spacing / profiles.spacing)
    count = max(round(10 * sheet.size / profiles.spacing), 4)
    for row, near in (
        (-(-sheet.rows[0] // skip), np.s_[:count]),
        (sheet.rows[-1] // skip, np.s_[-count:]),
    ):
        row = min(row, len(response.rows) - 1)
        own = int(np.clip(response.rows[row] - sheet.rows[0], 0, len(slopes) - 1))
        breadth = sheet.size + response.scale / math.hypot(1, slopes[own])
        yield row, sheet.x[own], slopes[own], signal[near].mean(), breadth
