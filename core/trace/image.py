"""A survey as the network sees it: square pixels, with any flight lines along the rows."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, clamp
from ..survey import Grid
from .profiles import Profiles

WIDEST_SPACING = 6.5
"""Of flight lines, in pixels."""
_LONGEST_GAP = 2.5
"""Between flight lines, in their spacings; a longer one is left blank."""


@dataclass(frozen=True)
class Frame:
    """Where an image lies on the map."""

    origin: complex
    """The middle of the first pixel."""
    step: complex
    """From one pixel of a row to the next. The next row lies to the left of that."""
    aspect: float = 1.0
    """From one row to the next, in steps."""

    def pixels(self, places: Array) -> Array:
        """As column + i row."""
        local = (places - self.origin) / self.step
        return local.real + 1j * local.imag / self.aspect

    def places(self, pixels: Array) -> Array:
        """On the map."""
        return self.origin + self.step * (pixels.real + 1j * self.aspect * pixels.imag)


@dataclass(frozen=True)
class Image:
    """The field in nT, with NaN in gaps."""

    values: Array
    off_line: Array
    """As `network.channels` takes it."""
    frame: Frame

    def coarser(self, rows: int = 2, columns: int = 2) -> Image:
        """The means of blocks of pixels, which no longer tell the flight lines apart."""
        high, wide = self.values.shape[0] // rows, self.values.shape[1] // columns
        blocks = self.values[: rows * high, : columns * wide].reshape(high, rows, wide, columns)
        origin = self.frame.places(np.array(complex(columns - 1, rows - 1) / 2))
        frame = Frame(
            complex(origin), columns * self.frame.step, self.frame.aspect * rows / columns
        )
        return Image(blocks.mean(axis=(1, 3)), np.broadcast_to(0.0, (high, wide)), frame)


def of_grid(grid: Grid) -> Image:
    """For a grid that shows no flight lines. Oblong cells are merged into nearly square ones."""
    aspect, south = grid.row_step / grid.column_step, (len(grid.values) - 1) * grid.row_step
    whole = Image(grid.values[::-1], np.empty(0), Frame(-1j * south, grid.column_step, aspect))
    return whole.coarser(max(round(1 / aspect), 1), max(round(aspect), 1))


def between_lines(values: Array, across: Array, high: int, spacing: float) -> tuple[Array, Array]:
    """An image's values and `off_line`, from lines that have a row each. Lengths are in pixels.

    They are joined by straight lines, so that no gridder's guess is taken for a dike.
    """
    image, off_line = np.full((2, values.shape[1], high), np.nan, np.float32)
    rows = np.arange(high)
    for column, (own, y) in enumerate(zip(values.T, across.T)):
        known = np.isfinite(own)
        if np.count_nonzero(known) > 1:
            own, y = own[known], np.maximum.accumulate(y[known])
            after = clamp(y.searchsorted(rows), 1, len(y) - 1)
            apart = np.minimum(np.abs(y[after] - rows), np.abs(rows - y[after - 1]))
            is_gap = (y[after] - y[after - 1] > _LONGEST_GAP * spacing) | (rows < y[0])
            is_gap = (is_gap | (rows > y[-1])) & (apart > 1)
            image[column] = np.where(is_gap, np.nan, np.interp(rows, y, own))
            off_line[column] = np.minimum(apart, 1)
    return image.T, np.nan_to_num(off_line.T)


def of_flight_lines(profiles: Profiles) -> Image:
    """Its pixels are the raster's cells, or so many of them that the lines are close enough."""
    samples = profiles.fidelity.samples
    samples *= math.ceil(profiles.spacing / profiles.cell / WIDEST_SPACING)
    pixel, wide = samples * profiles.step, profiles.values.shape[1] // samples
    stride = profiles.fidelity.stride
    values = profiles.values[:, : wide * samples : stride]
    values = values.reshape(len(values), wide, samples // stride).mean(axis=2)
    first = float(profiles.across.min())
    across = (profiles.across[:, : wide * samples : samples] - first) / pixel
    image = between_lines(values, across, int(across.max(initial=0)) + 2, profiles.spacing / pixel)
    origin = complex(profiles.start + (samples - stride) * profiles.step / 2, first)
    return Image(*image, Frame(profiles.heading * origin, profiles.heading * pixel))
