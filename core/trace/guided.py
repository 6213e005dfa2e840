"""Find the anomaly that runs beside a given line: a mapped dike, or one that is steered by hand.

On each profile, every place within reach of the line is tried. For each phase that the dike may
have, dynamic programming (Viterbi, 1967) gives the path that gains most and keeps the line's shape.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .beam import LEAST_PEAK, independence
from .curve import distances, evenly, headings, runs, smoothed
from .profiles import Profiles
from .response import LEAST_GAIN, Response, gain
from .search import Track, track_along

_PHASES = np.exp(-2j * np.pi * np.arange(12) / 12).astype(np.complex64)
_FEWEST_ROWS = 5
"""A dike seldom ends where its outcrop does."""
_SLIP = (0.3, 0.04)
"""How much the offset changes from one profile to the next: in cells, and as a share of a step."""
_MOST_PLACES = 121


@dataclass(frozen=True)
class Guide:
    """A line on the map, and how far from each vertex the dike may lie."""

    line: Array
    reach: Array

    @classmethod
    def along(cls, line: Array, reach: float) -> Guide:
        """With the same reach everywhere."""
        return cls(line, np.full(len(line), reach))

    def moved(self, by: complex) -> Guide:
        """In another frame."""
        return Guide(self.line + by, self.reach)

    def legs(
        self, profiles: Profiles, fewest: int = _FEWEST_ROWS
    ) -> Iterator[tuple[Array, Array, Array]]:
        """The rows, x and reach of each stretch that is square enough to these profiles.

        A short line is carried straight on, to cross the `fewest` rows.
        """
        along = distances(self.line)
        if along[-1] == 0:
            return
        line = evenly(self.line, profiles.spacing / 2)
        reach = np.interp(np.linspace(0, along[-1], len(line)), along, self.reach)
        course = smoothed(line, 2 * profiles.spacing)
        course = np.interp(np.linspace(0, 1, len(line)), np.linspace(0, 1, len(course)), course)
        heading = headings(course) / profiles.heading
        for way in (1, -1):
            for run in runs(profiles.fidelity.steepest * way * heading.imag > np.abs(heading.real)):
                leg, own = line[run], reach[run]
                lacking = fewest * profiles.spacing - np.ptp((leg / profiles.heading).imag)
                if lacking > 0 and len(leg) > len(line) / 2:
                    mean = heading[run].mean()
                    more = profiles.heading * mean / abs(mean.imag) * lacking / 2
                    leg, own = np.r_[leg[0] - more, leg, leg[-1] + more], np.pad(own, 1, "edge")
                rows, x, vertex = profiles.crossings(leg)
                if len(rows) > 2 and profiles.is_known(rows, x).any():
                    yield rows, x, np.interp(vertex, np.arange(len(own)), own)


def beside(profiles: Profiles, guides: Sequence[Guide], margin: float) -> Array:
    """A mask of the samples within `margin` of the reach of any guide."""
    mask = np.zeros(profiles.values.shape, bool)
    for guide in guides:
        for rows, x, reach in guide.legs(profiles):
            first, last = (profiles.column(x + side * 2 * (reach + margin)) for side in (-1, 1))
            for row, start, stop in zip(rows, first, last):
                mask[row, start : stop + 1] = True
    return mask


def _best_path(gains: Array, moves: Array) -> tuple[int, Array]:
    """The phase, and the place on each row. `gains` is [row, phase, place]."""
    total, parents = gains[0], []
    for own in gains[1:]:
        options = total[:, None, :] - moves
        parents.append(options.argmax(axis=2))
        total = options.max(axis=2) + own
    phase, place = np.unravel_index(total.argmax(), total.shape)
    path = [place]
    for parent in reversed(parents):
        path.append(parent[phase, path[-1]])
    return int(phase), np.array(path[::-1])


def _track(response: Response, rows: Array, x: Array, reach: Array) -> Track:
    secant = float(np.hypot(1, np.abs(np.diff(x)).mean() / response.spacing))
    reach, step = reach * secant, response.spacing * secant
    half = int(np.clip(2 * reach.max() / response.step, 2, _MOST_PLACES // 2))
    offsets = np.linspace(-1, 1, 2 * half + 1) * reach.max()
    at = x[:, None] + offsets
    signal, index = response.sampled(rows[:, None], at)
    clutter, known = response.clutter.take(index), response.known.take(index)
    least = LEAST_PEAK * np.sqrt(clutter)
    turned = signal[:, None] * _PHASES[:, None]
    expected = np.maximum(np.abs(signal), least)[:, None]
    gains = gain(turned.real, turned.imag, expected, clutter[:, None])
    # The gain of a strong anomaly is the same all across it, so its crest is favoured.
    crest = np.log(np.abs(signal) + least) - 0.5 * (offsets / reach[:, None]) ** 2
    crest -= 100 * (np.abs(offsets) > reach[:, None] + offsets[1] - offsets[0])
    gains = known[:, None] * np.maximum(gains, LEAST_GAIN) + crest[:, None]
    slip = (_SLIP[0] * response.profiles.cell + _SLIP[1] * step) * secant
    phase, path = _best_path(gains, 2 * np.log1p(((offsets[:, None] - offsets) / slip) ** 2 / 4))
    on = np.arange(len(rows)), path
    usual = np.maximum(np.median(np.abs(signal[on])), least[on])
    turned = signal[on] * _PHASES[phase]
    gains = known[on] * np.maximum(gain(turned.real, turned.imag, usual, clutter[on]), LEAST_GAIN)
    breadth = float(np.median(response.breadth(rows, at[on])) / secant)
    return track_along(response, rows, at[on], gains * independence(step, breadth))


def guided_tracks(response: Response, guide: Guide) -> Iterator[Track]:
    """The best path beside each leg of a guide, however little it gains."""
    for rows, x, reach in guide.legs(response.profiles):
        read = np.isin(rows, response.rows)
        if read.sum() > 2:
            yield _track(response, np.searchsorted(response.rows, rows[read]), x[read], reach[read])
