"""A set of parallel profiles, which is all that tracing reads of a survey.

Places on the map are complex: easting + i northing. A set has its own frame, with x along its
profiles and y across them. A *slope* is dx/dy, the tangent of a dike's angle off their normal.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array, clamp
from .curve import runs

if TYPE_CHECKING:
    from .ridges import Ridges


@dataclass(frozen=True)
class Fidelity:
    """What a kind of profile can be trusted for. The figures are from the accuracy benchmark."""

    samples: int
    """To a cell."""
    stride: int
    """Samples from one independent value to the next."""
    steepest: float
    """The greatest slope at which a dike is followed."""
    blur: tuple[float, float, float]
    """The least, the usual and the greatest smoothing along a profile, each as the squared
    half-width in cells of a running mean."""
    depth_error: tuple[float, float]
    """The part that no length of dike averages away: a share of the depth, and one of a cell."""
    spacing: int = 3
    """Cells from one profile to the next, where they can be put anywhere."""


READINGS = Fidelity(4, 1, 2.8, (0.015, 0.02, 0.05), (0.025, 0.0))
FLOWN = Fidelity(2, 2, 2.8, (0.2, 0.4, 1.8), (0.04, 0.09))
SMOOTHED = Fidelity(2, 2, 2.8, (1.4, 2.2, 9.0), (0.2, 0.35))
"""Flight lines on a grid that was filtered afterwards, by one Hanning pass or more."""
BETWEEN_LINES = Fidelity(2, 2, 0.55, (0.5, 3.0, 16.0), (0.25, 0.8))
EXACT = Fidelity(2, 2, 1.3, (0.0, 0.0, 0.5), (0.02, 0.04))
SHARP = Fidelity(2, 2, 1.3, (0.0, 0.25, 1.2), (0.06, 0.15), spacing=2)
"""A grid that shows no flight lines and whose anomalies are only a few cells wide."""


@dataclass(eq=False)
class Profiles:
    """Evenly sampled profiles, a row each, in order of y."""

    heading: complex
    """The x axis on the map."""
    start: float
    """The x of the first sample."""
    step: float
    values: Array
    """In nT; NaN in gaps."""
    across: Array
    """The y of every sample, gaps included."""
    fidelity: Fidelity
    height: Array | None = None
    """Of the sensor above the ground at every sample, if it is known."""
    ridges: Ridges = field(init=False)
    """Of the same ground; `profiles_of` sets them."""
    known: Array = field(init=False)
    model: Array = field(init=False)
    """The field of the dikes that have been found."""

    def __post_init__(self) -> None:
        self.known = np.isfinite(self.values)
        self.level = float(np.median(self.values[self.known][::7]))
        self.values = np.ascontiguousarray(self.values - self.level, np.float32)
        self.blurs = self.fidelity.blur
        """The fidelity's, until the dikes have shown more of it."""
        self.model = np.zeros_like(self.values)
        self._is_straight = not self.across.strides[1]
        self.middles = np.mean(self.across[:, ::8], axis=1)
        self.spacing = float(np.quantile(np.diff(self.middles), 0.6))
        self.cell = self.step * self.fidelity.samples

    def column(self, x: Array) -> Array:
        """The nearest samples, held to the ends of the rows."""
        nearest = np.rint((x - self.start) / self.step).astype(np.intp)
        return clamp(nearest, 0, self.values.shape[1] - 1)

    def place(self, rows: Array, x: Array) -> Array:
        """On the map."""
        return self.heading * (x + 1j * self.across[rows, self.column(x)])

    def strike(self, slope: Array) -> Array:
        """The unit vector on the map that runs at each slope."""
        return self.heading * (slope + 1j) / np.sqrt(1 + slope * slope)

    def wander(self, rows: Array, x: Array, columns: Array) -> Array | float:
        """The y of some samples of each row, less the y at its x."""
        if self._is_straight:
            return 0.0
        return self.across[rows[:, None], columns] - self.across[rows, self.column(x), None]

    def above(self, rows: Array, x: Array, columns: Array) -> Array | float:
        """The sensor's height at some samples of each row, less its mean height at the x."""
        if self.height is None:
            return 0.0
        return self.height[rows[:, None], columns] - self.height[rows, self.column(x)].mean()

    def blur(self, slope: float) -> tuple[float, ...]:
        """The least, the usual and the greatest, in square metres across a dike."""
        return tuple(blur * self.cell**2 / (1 + slope**2) for blur in self.blurs)

    def is_known(self, rows: Array, x: Array) -> Array:
        """Whether there are data at these points."""
        column = self.column(x)
        return self.known[rows, column] & (np.abs(self.start + column * self.step - x) <= self.step)

    def crossings(self, line: Array) -> tuple[Array, Array, Array]:
        """The row and x where a line meets each profile, and its fractional vertex there.

        They are those of its longest stretch that does not turn back, in order of y.
        """
        local = line / self.heading
        rise = np.diff(local.imag)
        stretches = [*runs(rise > 0), *runs(rise < 0)]
        if not stretches:
            return np.empty(0, np.intp), np.empty(0), np.empty(0)
        longest = max(stretches, key=lambda run: abs(rise[run].sum()))
        vertex = np.arange(longest.start, longest.stop + 1)[:: 1 if rise[longest][0] > 0 else -1]
        along, across = local.real[vertex], local.imag[vertex]
        reach = [across[0] - 2 * self.spacing, across[-1] + 2 * self.spacing]
        rows = np.arange(*np.searchsorted(self.middles, reach))
        y = self.middles[rows]
        for _ in range(2):  # a flight line wanders, so its y depends on x
            y = self.across[rows, self.column(np.interp(y, across, along))]
        slack = 0.1 * self.spacing
        met = (y > across[0] - slack) & (y < across[-1] + slack)
        return rows[met], np.interp(y[met], across, along), np.interp(y[met], across, vertex)
