"""The whole job: from a grid to its dikes.

The survey is read as sets of parallel profiles (`reading`), and a network marks where dikes are
likely (`ridges`). Anomalies are followed from one profile to the next (`search`), fitted as sheets
(`fit`) and subtracted, round after round (`swarm`). The sheets are put on the map (`stations`),
joined (`joining`), judged (`stripes`, `confidence`) and summed up (`describe`).
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..arrays import Array
from ..monitor import SILENT, Monitor
from ..survey import FlightLines, Grid, Readings
from .confidence import confidences
from .curve import mean_strike
from .describe import describe, line_of
from .joining import whole_dikes
from .pieces import Search, find_pieces
from .reading import flight_lines_for
from .results import Trace, TraceSettings
from .stations import length_of
from .stripes import Stripes

_DEFAULTS = TraceSettings()
_LEAST_CONFIDENCE = (0.97, 0.4, 0.05)
"""At the lowest, the middle and the highest sensitivity."""


class Rejection(Enum):
    """Why an elongated anomaly was not drawn."""

    CONTACT = auto()
    STRIPE = auto()
    DOUBTFUL = auto()
    STRIKE = auto()
    SHORT = auto()


@dataclass(frozen=True)
class Tracing:
    """The dikes, longest first, and what it took to find them."""

    traces: list[Trace]
    rejected: Counter[Rejection]
    profiles: int
    """How many crossings of a profile were fitted."""
    flight_lines: FlightLines | None = None
    """Those that were read, with their direction from the top of the array."""


def trace_dikes(
    grid: Grid,
    settings: TraceSettings = _DEFAULTS,
    monitor: Monitor = SILENT,
    readings: Readings | None = None,
) -> Tracing:
    """Find and measure every dike of a total-field grid in nT.

    `readings` are those that it was gridded from, in the frame of `GridSurface`. They give truer
    depths, and tell closer dikes apart.
    """
    lines = flight_lines_for(grid, settings, readings)
    pieces = find_pieces(grid, Search(lines, readings), monitor.part(0.02, 0.95))
    return _drawn(pieces, grid, lines, settings, monitor.part(0.95, 1))


def least_confidence(sensitivity: float) -> float:
    """That a line must have to be drawn. Nothing else depends on the sensitivity."""
    return float(np.interp(sensitivity, [0, 0.5, 1], _LEAST_CONFIDENCE))


def in_strike_range(strike: float, strikes: tuple[float, float]) -> bool:
    """Whether it lies from the first clockwise to the second; 160 to 20 spans north."""
    first, last = strikes
    return last - first >= 180 or (strike - first) % 180 <= (last - first) % 180


def _drawn(
    pieces: list[Array],
    grid: Grid,
    lines: FlightLines | None,
    settings: TraceSettings,
    monitor: Monitor,
) -> Tracing:
    """Join the pieces, and keep the dikes that are wanted."""
    cell, fitting = max(grid.row_step, grid.column_step), settings.for_fit(grid.up_azimuth)
    dikes = whole_dikes(pieces)
    stripes = Stripes(dikes, lines, settings.flight_direction, grid.up_azimuth, cell)
    least = least_confidence(settings.sensitivity)
    traces, rejected = [], Counter[Rejection]()
    for index, (dike, chance) in enumerate(zip(dikes, confidences(dikes))):
        monitor.progress(index / len(dikes))
        confidence, note = stripes.doubted(dike, chance)
        strike = mean_strike(dike["place"]) + grid.up_azimuth
        if stripes.is_stripe(dike):
            rejected[Rejection.STRIPE] += 1
        elif dike["is_contact"][0]:
            rejected[Rejection.CONTACT] += 1
        elif confidence < least:
            rejected[Rejection.DOUBTFUL] += 1
        elif settings.strikes and not in_strike_range(strike, settings.strikes):
            rejected[Rejection.STRIKE] += 1
        elif length_of(dike) < (settings.least_length or 0):
            rejected[Rejection.SHORT] += 1
        else:
            trace = describe(dike, line_of(dike), confidence, cell, fitting)
            traces.append(replace(trace, notes=(*trace.notes, *note)))
    traces.sort(key=lambda trace: -trace.length)
    return Tracing(traces, rejected, sum(map(len, pieces)), lines)
