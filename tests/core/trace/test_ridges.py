"""The network, the images that it is shown, and the ridges that it marks."""

import numpy as np
import pytest
from scipy import ndimage

from magdike.core.monitor import SILENT
from magdike.core.survey import Grid
from magdike.core.trace import network
from magdike.core.trace.image import between_lines, of_grid
from magdike.core.trace.reading import profiles_of
from magdike.core.trace.ridges import Ridges
from support import flown
from support.dike_maps import CELL, country_rock, dike, score, survey


def ridges_of(grid):
    return Ridges(of_grid(grid), 1, SILENT)


def scored(ridges, dikes, grid):
    corner = grid.column_step / 2 + 1j * (len(grid.values) - 0.5) * grid.row_step
    return score([line + corner for line, _ in ridges.lines], dikes, grid)


@pytest.fixture(scope="module")
def crossing():
    dikes = [dike((1200, 1200), strike, 6000, depth=35.0, width=10.0) for strike in (30, 110)]
    return dikes, survey(dikes, 96)


def test_a_layer_is_a_correlation_with_zeros_beyond_the_border():
    image = np.random.default_rng(0).normal(size=(19, 11, network.CHANNELS)).astype("f4")
    with np.load(network.WEIGHTS) as stored:
        kernel = stored["first"].astype(float).reshape(3, 3, network.CHANNELS, -1)
        bias = stored["first.bias"]
    wanted = [
        ndimage.correlate(image, taps, mode="constant")[..., network.CHANNELS // 2]
        for taps in np.moveaxis(kernel, 3, 0)
    ]
    assert network._convolved(image, "first") == pytest.approx(np.dstack(wanted) + bias, abs=1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_what_the_network_is_shown_has_no_level_or_unit(seed):
    values, unmarked = country_rock(60, 1.5, 40, seed), np.zeros((60, 60))
    values[:9, 20:] = np.nan
    shown = network.channels(values, unmarked)
    shown[..., : network.ODD_CHANNELS] *= -1
    assert network.channels(48_000 - 0.01 * values, unmarked) == pytest.approx(shown, abs=1e-3)


def test_tiles_leave_no_seam(crossing, monkeypatch):
    values = crossing[1].values
    whole = network.centre_lines(values, 0 * values, 1, SILENT)[..., 0]
    monkeypatch.setattr(network, "_TILE", 32)
    tiled = network.centre_lines(values, 0 * values, 2, SILENT)[..., 0]
    assert tiled[whole > -2] == pytest.approx(whole[whole > -2], abs=0.5)


def test_ridges_follow_two_dikes_through_their_crossing(crossing):
    dikes, grid = crossing
    ridges = ridges_of(grid)
    result = scored(ridges, dikes, grid)
    assert min(result.found) > 0.9
    assert result.invented < 0.05
    assert min(result.faithful[result.lengths > 20 * CELL]) > 0.9
    assert max(ridges.lines, key=lambda own: len(own[0]))[1] == pytest.approx(35, rel=0.35)


@pytest.mark.parametrize(("rows", "columns"), [(1, 1), (2, 1), (1, 2)])
def test_the_odds_are_for_a_place_and_a_strike_whatever_the_cells(rows, columns):
    fine = survey([dike((2400, 2400), 30, 9000, depth=70.0, width=20.0)], 192)
    ridges = ridges_of(Grid(fine.values[::rows, ::columns], columns * CELL, rows * CELL))
    along = np.exp(1j * np.radians(60))
    places = (2400 - CELL / 2) * (1 - 1j) + along * np.linspace(-1000, 1000, 9)
    on = ridges.odds(places, along, 70.0)
    assert on.min() > 0
    assert ridges.odds(places + 250j * along, along, 70.0).max() < -1
    assert (ridges.odds(places, 1j * along, 70.0) < on - 2).all()


@pytest.mark.parametrize("direction", [0.0, 90.0, 25.0])
def test_ridges_join_the_beads_of_a_flown_swarm(direction):
    swarm = flown.swarm(4, "medium", lines=16, direction=direction)
    profiles = profiles_of(swarm.grid(), swarm.flight_lines, None, SILENT)
    result = scored(profiles[0].ridges, swarm.dikes, swarm.grid())
    assert np.nanmean(result.found) > 0.8  # ridges stop short of the border
    assert result.invented < 0.05


def test_lines_are_joined_where_they_ran_and_a_long_gap_is_left_blank():
    across = np.array([0.0, 4, 8, 24, 28])[:, None] + [0, 0.5]
    values, off_line = between_lines(3 * across, across, 29, 4.0)
    rows = np.r_[1:9, 25:29]
    assert values[rows] == pytest.approx(np.c_[3 * rows, 3 * rows])
    assert np.isnan(values[10:23]).all()
    assert off_line[[4, 6]].tolist() == [[0, 0.5], [1, 1]]
