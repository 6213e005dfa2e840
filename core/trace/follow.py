"""Follow one dike from the places that the analyst points at.

From the first place the dike is traced both ways. Each further place bends that line towards
itself; the anomaly is sought beside the bent line, and followed on from the outermost places.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .. import blas
from ..arrays import Array
from ..errors import MagDikeError
from ..monitor import SILENT, Monitor
from ..survey import Grid, Readings
from ..text import en, tr
from .confidence import confidences
from .curve import distances, evenly, headings
from .describe import describe, line_of
from .guided import Guide
from .joining import joined, without_doubles
from .profiles import Profiles
from .reading import flight_lines_for, profiles_of
from .results import Trace, TraceSettings
from .stations import evidence_of, piece_of, turned_round, with_tips
from .swarm import Swarm

_AIM = 2.5
"""How far a click may be from the dike, in cells; or 1.5 of its sizes, if that is more."""
_SEEDED = 2.2
"""How many profiles to each side of a click may start the search."""
_LEAST_CONFIDENCE = 0.02
"""The analyst has seen something there, so next to any line will do."""
_LEEWAY = 0.15
"""How far a dike may stray from the straight way between two clicks, as a share of that way."""


def _around(profiles: Profiles, place: complex) -> Array:
    local, mask = place / profiles.heading, np.zeros(profiles.values.shape, bool)
    reach = _SEEDED * profiles.spacing + 4 * profiles.cell
    first, last = profiles.column(local.real + np.array([-reach, reach]))
    mask[np.abs(profiles.across[:, first] - local.imag) < reach, first : last + 1] = True
    return mask


def _projection(line: Array, place: complex) -> float:
    """The distance along a line at which it, or its continuation, passes nearest."""
    nearest = int(np.argmin(np.abs(line - place)))
    return float(
        distances(line)[nearest] + ((place - line[nearest]) / headings(line)[nearest]).real
    )


def guide_through(places: Sequence[complex], line: Array | None, cell: float) -> Guide:
    """An earlier `line`, bent to pass through the places; with none, the straight way."""
    is_free = line is None
    if line is None:
        spread = np.abs(np.subtract.outer(places, places))
        line = np.array(places)[list(np.unravel_index(spread.argmax(), spread.shape))]
    line = evenly(line, cell)
    along = distances(line)
    at, first = np.unique([_projection(line, place) for place in places], return_index=True)
    stops = np.union1d(at, np.arange(at[0], at[-1], cell))
    misses = np.array(places)[first] - np.interp(at, along, line)
    slack = np.abs(np.diff(misses)) / 2 + _LEEWAY * np.diff(at) * is_free
    leg = np.minimum(np.searchsorted(at, stops, "right"), len(at) - 1) - 1
    from_click = np.abs(stops[:, None] - at).min(axis=1)
    reach = _AIM * cell * 0.6 + np.minimum(np.r_[slack, 0][leg], from_click / 2)
    return Guide(np.interp(stops, along, line) + np.interp(stops, at, misses), reach)


class Follower:
    """A grid that is ready to be followed on. Use it from one thread at a time."""

    def __init__(
        self,
        grid: Grid,
        settings: TraceSettings,
        monitor: Monitor = SILENT,
        readings: Readings | None = None,
    ) -> None:
        self._grid, self._settings = grid, settings
        self._cell = max(grid.row_step, grid.column_step)
        lines = flight_lines_for(grid, settings, readings)
        self._swarms = [Swarm(own, SILENT) for own in profiles_of(grid, lines, readings, monitor)]

    @blas.one_thread()
    def follow(
        self, places: Sequence[complex], earlier: Array | None = None, monitor: Monitor = SILENT
    ) -> Trace:
        """The dike through these places. `earlier` is the line that all but the last gave."""
        for swarm in self._swarms:
            swarm.clear(monitor)
        if np.abs(np.array(places) - places[0]).max() < 4 * self._cell:
            dike, note = self._from(places[-1]), en("followed by hand")
        else:
            dike, note = (
                self._along(guide_through(places, earlier, self._cell)),
                en("steered by hand"),
            )
        dike, fitting = with_tips(dike, self._grid), self._settings.for_fit(self._grid.up_azimuth)
        trace = describe(dike, line_of(dike), confidences([dike])[0], self._cell, fitting)
        contact = (en("the anomaly is more like a contact's"),) if dike["lead"].sum() < 0 else ()
        return replace(trace, notes=(note, *contact, *trace.notes))

    def _pieces(self) -> list[Array]:
        return without_doubles([list(map(piece_of, own.sheets)) for own in self._swarms])

    def _from(self, place: complex) -> Array:
        for swarm in self._swarms:
            around = _around(swarm.profiles, place)
            swarm.grow(around, rounds=1)
            swarm.take_ridges(around)
            swarm.carry_on()
        best, most = None, 0.0
        for dike in joined([piece for piece in self._pieces() if not piece["is_contact"][0]]):
            gap = np.abs(evenly(line_of(dike), self._cell / 2) - place).min()
            gap /= max(_AIM * self._cell, 1.5 * dike["size"].mean())
            worth = np.sqrt(max(evidence_of(dike), 0)) * np.exp(-2 * gap**2)
            if gap < 1 and worth > most and confidences([dike])[0] > _LEAST_CONFIDENCE:
                best, most = dike, worth
        if best is None:
            raise MagDikeError(
                tr("No dike runs on from here. Click further along the anomaly, to show the way.")
            )
        return best

    def _along(self, guide: Guide) -> Array:
        for swarm in self._swarms:
            if swarm.keep_along(guide) > 0.85 * distances(guide.line)[-1]:
                break
        pieces = self._pieces()
        if not pieces:
            raise MagDikeError(
                tr("The clicks cross under three flight lines. Click further along the anomaly.")
            )
        turned = []
        for piece in pieces:
            first, last = (_projection(guide.line, place) for place in piece["place"][[0, -1]])
            turned.append((first + last, piece if first < last else turned_round(piece)))
        return np.concatenate([piece for _, piece in sorted(turned, key=lambda pair: pair[0])])
