"""Lines that the survey drew, and not the rocks: levelling stripes, tie lines and seams.

They follow the flight lines or lie square to them, and are straighter than any rock.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..arrays import Array
from ..survey import FlightLines
from ..text import en
from .curve import heading_of
from .stations import height_of

_EXACTLY, _NEARLY, _ROUGHLY = math.radians(1.0), math.radians(3.0), math.radians(7.0)
_STRAIGHT = 0.55
"""The rms distance from a straight line, in sizes or cells."""
_FAMILY = 4
"""So many faint, straight lines that are exactly parallel show a direction that was flown."""
_SWARM = math.radians(10)
"""The dikes of a swarm scatter by about so much, and a few of many are parallel by chance."""
_FAINT = 40.0
"""In nT. The levelling errors of a delivered survey seldom reach this."""
_CLEAN = 0.01
"""The misfit under which a line is believed, however it runs."""
_TOO_SHALLOW = 0.55
"""In cells. A tie line's error is one cell wide, which is sharper than any source's field."""
_MOST_CONFIDENCE = 0.7


def _chord(dike: Array) -> complex:
    return complex(dike["place"][-1] - dike["place"][0])


def _turn(dike: Array, heading: complex) -> float:
    return abs(cmath.phase((_chord(dike) / heading) ** 2)) / 2


def _is_straight(dike: Array, cell: float) -> bool:
    astray = np.std((dike["place"] * cmath.exp(-1j * cmath.phase(_chord(dike)))).imag)
    return bool(astray < _STRAIGHT * max(dike["size"].mean(), cell))


def _is_faint(dike: Array) -> bool:
    return height_of(dike) < _FAINT


def _is_clean(dike: Array) -> bool:
    return bool(np.median(dike["misfit"]) < _CLEAN)


def _is_family(members: list[Array], dikes: list[Array], heading: complex) -> bool:
    """Whether they are enough, and make up most of the faint lines that run roughly that way."""
    alike = [dike for dike in dikes if _turn(dike, heading) < _SWARM and _is_faint(dike)]
    own, every = (sum(abs(_chord(dike)) for dike in group) for group in (members, alike))
    return len(members) >= _FAMILY and own > every / 2


class Stripes:
    """Tells stripes from dikes. `direction` is the analyst's, from true north."""

    def __init__(
        self,
        dikes: list[Array],
        lines: FlightLines | None,
        direction: float | None,
        up_azimuth: float,
        cell: float,
    ) -> None:
        self._cell, self._lines = cell, lines
        if lines:
            flown = [lines.direction]
        else:
            flown = [0, -up_azimuth] if direction is None else [direction - up_azimuth]
        self._suspected = [heading_of(azimuth + turn) for azimuth in flown for turn in (0, 90)]
        if not lines and direction is None:
            faint = [
                d for d in dikes if _is_faint(d) and not _is_clean(d) and _is_straight(d, cell)
            ]
            for chord in sorted(map(_chord, faint), key=abs)[-20:]:
                family = [dike for dike in faint if _turn(dike, chord) < _EXACTLY]
                if _is_family(family, dikes, chord):
                    self._suspected.append(cmath.sqrt(sum(_chord(dike) ** 2 for dike in family)))

        self._striped: list[tuple[complex, float]] = []
        """Each heading that has a family of stripes, and how strong one may be."""
        plain = [dike for dike in dikes if self._is_aligned(dike) and _is_faint(dike)]
        for heading in self._suspected:
            family = [dike for dike in plain if _turn(dike, heading) < _NEARLY]
            if _is_family(family, dikes, heading):
                self._striped.append((heading, min(2 * max(map(height_of, family)), _FAINT)))

    def _is_aligned(self, dike: Array) -> bool:
        if self._lines and dike["is_between"].all():
            along = self._suspected[0]
            sweep = np.ptp((dike["place"] / along).imag)
            return bool(sweep < 0.8 * self._lines.spacing or _turn(dike, along) < _NEARLY)
        is_aligned = any(_turn(dike, heading) < _NEARLY for heading in self._suspected)
        return is_aligned and _is_straight(dike, self._cell) and not _is_clean(dike)

    def is_stripe(self, dike: Array) -> bool:
        """Whether it runs as the aircraft did, and is faint or too sharp for a dike."""
        if any(
            _turn(dike, way) < _ROUGHLY and height_of(dike) < most for way, most in self._striped
        ):
            return True  # among many stripes, a line may slip from one to the next
        is_sharp = np.median(dike["depth"]) < _TOO_SHALLOW * self._cell
        return bool(self._is_aligned(dike) and (is_sharp or _is_faint(dike)))

    def doubted(self, dike: Array, confidence: float) -> tuple[float, tuple[str, ...]]:
        """The confidence of a line that is kept, and its note."""
        if not self._is_aligned(dike):
            return confidence, ()
        note = en("runs as a flight line or a tie line does: check that it is no levelling error")
        return min(confidence, _MOST_CONFIDENCE), (note,)
