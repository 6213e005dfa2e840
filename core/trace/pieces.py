"""Find the sheets of a grid of any size, on every core, and put them on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import wait
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from .. import blas
from ..arrays import Array
from ..flight_lines import PHASE_REACH
from ..monitor import SILENT, Monitor
from ..survey import FlightLines, Grid, Readings
from ..tiles.layout import Tile
from ..tiles.running import TiledGrid, map_tiles
from ..workers import Workers, core_count
from .curve import runs
from .guided import Guide, beside
from .joining import without_doubles
from .profiles import Profiles
from .reading import profiles_of
from .stations import on_survey, piece_of, with_tips
from .swarm import Swarm

BYTES_PER_CELL = 160
"""At the peak, as measured by scripts/benchmark_traces.py and rounded up."""
_LEAST_MARGIN = 64
"""Of a tile, in cells. A dike that only clips the tile's own cells must yet be long enough."""
_WORTH_A_PROCESS = 60_000
"""Cells. A smaller grid is done before another process has started."""
_NEIGHBOURHOOD = 8
"""In cells beyond a guide's reach. The dikes there are fitted too, since they spoil its depth."""


@dataclass(frozen=True)
class Search:
    """What is known of a survey, in the frame of its whole grid."""

    lines: FlightLines | None
    readings: Readings | None = None
    guides: Sequence[Guide] | None = None
    """Look only beside these."""

    def within(self, corner: complex, size: complex) -> Search:
        """In the frame of a part of the grid, which reaches `size` from its first cell."""

        def is_near(places: Array, margin: float) -> Array:
            off = places - corner - size / 2
            return np.asarray(
                (np.abs(off.real) < abs(size.real) / 2 + margin)
                & (np.abs(off.imag) < abs(size.imag) / 2 + margin)
            )

        readings, guides, margin = (
            self.readings,
            self.guides,
            self.lines.spacing if self.lines else 0,
        )
        if readings:
            readings = readings.select(is_near(readings.easting + 1j * readings.northing, margin))
            east, north = readings.easting - corner.real, readings.northing - corner.imag
            readings = replace(readings, easting=east, northing=north)
        if guides is not None:
            guides = [g.moved(-corner) for g in guides if is_near(g.line, g.reach.max()).any()]
        return Search(self.lines, readings or None, guides)


def _pieces_of_set(
    profiles: Profiles, guides: Sequence[Guide] | None, monitor: Monitor = SILENT
) -> list[Array]:
    swarm = Swarm(profiles, monitor)
    wanted = None if guides is None else beside(profiles, guides, _NEIGHBOURHOOD * profiles.cell)
    if wanted is None or wanted.any():
        swarm.take_ridges(wanted)
        swarm.grow(wanted, guides or ())
    return [piece_of(sheet) for sheet in swarm.sheets]


def _pieces_of_grid(grid: Grid, search: Search, monitor: Monitor, *, alone: bool) -> list[Array]:
    """Unless it must work `alone`, another process takes the last set of profiles."""
    cores, found, last = 1 if alone else core_count(), [], None
    is_shared = cores > 1 and grid.values.size > _WORTH_A_PROCESS
    with Workers(1) as workers:
        if is_shared:
            workers.warm_up(_pieces_of_set)
        sets = profiles_of(grid, search.lines, search.readings, monitor, cores)
        if is_shared and len(sets) > 1:
            last = workers.submit(_pieces_of_set, sets.pop(), search.guides)
        for index in range(count := len(sets)):
            part = monitor.part(index / count, (index + 1) / count)
            found.append(_pieces_of_set(sets.pop(0), search.guides, part))
        if last:
            while not wait([last], timeout=0.1).done:
                monitor.check()
            found.append(last.result())
    pieces = (on_survey(piece, grid) for piece in without_doubles(found))
    return [with_tips(piece, grid) for piece in pieces if len(piece) > 2]


def _pieces_of_tile(search: Search, overlap: int, grid: Grid, tile: Tile) -> list[Array]:
    """In the whole grid's frame. They reach `overlap` cells into the next tiles, to be joined."""
    (top, left), (high, wide) = tile.origin, grid.values.shape
    corner = complex(left * grid.column_step, -top * grid.row_step)
    search = search.within(corner, complex(wide * grid.column_step, -high * grid.row_step))
    if search.guides is not None and not search.guides:
        return []
    rows, columns = (slice(own.start - overlap, own.stop + overlap) for own in tile.own)
    kept, wider = [], Tile((rows, columns), tile.outer)
    for piece in _pieces_of_grid(grid, search, SILENT, alone=True):
        piece["place"] += corner
        index = piece["place"].imag / -grid.row_step, piece["place"].real / grid.column_step
        is_own = tile.owns(*index)
        kept += [
            piece[r] for r in runs(wider.owns(*index)) if is_own[r].any() and len(piece[r]) > 2
        ]
    return kept


@blas.one_thread()
def find_pieces(grid: Grid, search: Search, monitor: Monitor) -> list[Array]:
    """The stations of every sheet, whether or not it will be drawn."""
    if not isinstance(grid, TiledGrid):
        return _pieces_of_grid(grid, search, monitor, alone=False)
    spacing = search.lines.spacing / min(grid.row_step, grid.column_step) if search.lines else 0
    margin = max(_LEAST_MARGIN, math.ceil(PHASE_REACH * spacing))
    work = partial(_pieces_of_tile, search, margin // 2)
    needs = {"margin": margin, "bytes_per_cell": BYTES_PER_CELL}
    tiles = map_tiles(work, grid, monitor, processes=True, **needs)
    return without_doubles([pieces for _, pieces in tiles])
