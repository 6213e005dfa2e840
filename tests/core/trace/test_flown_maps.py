"""Tracing surveys that were flown along lines and gridded."""

from dataclasses import replace

import numpy as np
import pytest

from magdike.core.survey import Grid
from magdike.core.synthetic_flight import FIRST_TIE
from magdike.core.tiles.running import TiledGrid, Tiling
from magdike.core.trace.cover import DepthMap
from magdike.core.trace.results import TraceSettings
from magdike.core.trace.tracing import Rejection, trace_dikes
from support import flown
from support.dike_maps import on_map, score_traces
from support.flown_maps import FAMILIES, map_of, straight


def errors(traces, score, dikes):
    return np.array([t.depth / dikes[owner].depth - 1 for t, owner in zip(traces, score.owner)])


@pytest.fixture(scope="module")
def beaded():
    survey = flown.swarm(3, "medium", lines=20, strike=50.0)
    return survey, trace_dikes(survey.grid())


def test_a_string_of_beads_is_one_dike_with_an_honest_depth(beaded):
    survey, tracing = beaded
    assert score_traces(tracing.traces, survey.dikes, survey.grid()).invented < 0.03
    traces = [trace for trace in tracing.traces if trace.confidence > 0.7]
    score = score_traces(traces, survey.dikes, survey.grid())
    assert tracing.flight_lines.spacing == pytest.approx(400, rel=0.02)
    assert len(set(score.owner)) == len(traces)
    assert np.nanmean(score.found) > 0.9
    missed = np.abs(errors(traces, score, survey.dikes))
    assert np.median(missed) < 0.1
    assert np.mean(missed < [2 * t.depth_sd / t.depth for t in traces]) > 0.85
    assert not any(trace.width_ok for trace in tracing.traces)


def test_depths_hardly_move_when_the_cells_change_slightly(beaded):
    survey, tracing = beaded
    grid = survey.grid()
    again = trace_dikes(Grid(grid.values[1:, 2:], 1.003 * grid.column_step, grid.row_step)).traces
    depths = [sorted(t.depth for t in own if t.crossings > 7) for own in (again, tracing.traces)]
    assert depths[0] == pytest.approx(depths[1], rel=0.04)


@pytest.mark.parametrize(("gridder", "is_smoothed"), [("hanning", True), ("tension", False)])
def test_a_smoothed_grid_gets_a_note_and_error_bars_that_hold(gridder, is_smoothed):
    survey = flown.swarm(7, "medium", lines=16)
    grid = survey.grid(gridder)
    traces = [trace for trace in trace_dikes(grid).traces if trace.confidence > 0.9]
    owners = score_traces(traces, survey.dikes, grid).owner
    assert len(traces) >= len(survey.dikes) - 1
    for trace, owner in zip(traces, owners):
        assert abs(trace.depth - survey.dikes[owner].depth) < 2 * trace.depth_sd
        assert ("smoothed" in " ".join(trace.notes)) == is_smoothed


def test_readings_tell_a_dense_swarm_apart():
    survey = flown.swarm(5, "medium", lines=14, gaps=(3.0, 6.0))
    given = map_of(survey, with_readings=True)
    settings = TraceSettings(field_direction=survey.field)
    traces = trace_dikes(given.grid, settings, readings=given.readings).traces
    score = score_traces(traces, survey.dikes, given.grid)
    assert np.nanmean(score.found) > 0.85
    assert score.invented < 0.06
    assert np.median(np.abs(errors(traces, score, survey.dikes))) < 0.04
    assert [trace.sensor_height for trace in traces] == pytest.approx([80] * len(traces), abs=3)


@pytest.mark.parametrize("seed", [105, 115, 118])
def test_two_thin_dikes_never_pass_for_a_resolved_wide_one(seed):
    """These swarms have no dike over 80 m wide, and each has a pair that fits as one."""
    traces = trace_dikes(FAMILIES["dense"](seed).grid).traces
    assert len(traces) > 15
    assert not [trace.width for trace in traces if trace.width_ok and trace.width > 100]


def test_mag_width_and_the_width_that_a_susceptibility_gives():
    """At the pole, magnetization is susceptibility times field over the permeability of space."""
    dike = replace(straight((-3000, 900), (7000, 2500)), magnetization=0.05 * 50e3 / (400 * np.pi))
    given = map_of(flown.flown([dike], lines=16, field=(90.0, 0.0)), with_readings=True)
    settings = TraceSettings(field_direction=(90, 0), susceptibility=0.05, field_intensity=50e3)
    (trace,) = trace_dikes(given.grid, settings, readings=given.readings).traces
    assert trace.mag_width == pytest.approx(dike.magnetization * dike.width, rel=0.06)
    assert trace.assumed_width == pytest.approx(dike.width, rel=0.06)


def test_a_fault_keeps_its_offset():
    sides = [straight((-3000, 1000), (2400, 2200)), straight((2400, 2500), (8000, 3740))]
    grid = flown.flown(sides, rock=5.0).grid()
    score = score_traces(trace_dikes(grid).traces, sides, grid)
    assert sorted(score.owner) == [0, 1]
    assert score.faithful.min() > 0.9
    assert score.found.min() > 0.85


def test_a_dike_nearly_along_the_flight_lines_is_drawn_with_a_warning():
    dike = straight((1500, -3000), (3300, 8000), depth=120.0)
    grid = flown.flown([dike], rock=5.0).grid()
    (trace,) = trace_dikes(grid).traces
    assert score_traces([trace], [dike], grid).found[0] > 0.8
    assert any("along the flight lines" in note for note in trace.notes)


def test_a_tie_line_that_was_gridded_at_another_level_is_no_dike():
    dike = straight((-3000, 0), (8000, 4000))
    survey = flown.flown([dike], rock=5.0, tie_spacing=3000.0)
    readings = survey.readings
    readings = replace(readings, field=readings.field + 60 * (readings.line >= FIRST_TIE))
    values = flown.minimum_curvature(readings, survey.layout)
    grid = Grid(values, survey.layout.cell, survey.layout.cell)
    tracing = trace_dikes(grid)
    assert list(score_traces(tracing.traces, [dike], grid).right) == pytest.approx([1], abs=0.05)


def test_more_sensitivity_only_adds_lines():
    grid = flown.swarm(2, lines=16, rock=250.0).grid()
    found = [trace_dikes(grid, TraceSettings(sensitivity=s)).traces for s in (0.0, 0.5, 1.0)]
    lengths = [{trace.length for trace in traces} for traces in found]
    assert lengths[0] <= lengths[1] <= lengths[2]
    assert len(lengths[0]) < len(lengths[2])


def test_a_dike_that_crosses_tiles_is_one_line(monkeypatch):
    monkeypatch.setenv("MAGDIKE_WORKERS", "1")
    dikes = [straight((-3000, 500), (14_000, 8000)), straight((-3000, 9000), (7000, 7000))]
    grid = flown.flown(dikes, lines=44, rock=5.0, step=20.0).grid("spline")
    monkeypatch.setattr(TiledGrid, "sides", lambda *_: (128, 1))
    tiled = TiledGrid(grid.values, grid.column_step, grid.row_step, 0.0, Tiling())
    traces = trace_dikes(tiled).traces
    score = score_traces(traces, dikes, grid)
    assert sorted(score.owner) == [0, 1]
    assert score.found.min() > 0.95
    assert np.abs(errors(traces, score, dikes)).max() < 0.1


def test_a_plunging_dike_gives_the_cover_along_it():
    east = np.linspace(-400, 5200, 15)
    depths = np.linspace(70, 160, 14)
    parts = [straight((a, 2000), (b, 2000), depth=z) for a, b, z in zip(east, east[1:], depths)]
    given = map_of(flown.flown(parts, rock=3.0), with_readings=True)
    (trace,) = trace_dikes(given.grid, readings=given.readings).traces
    shift = (on_map(trace, given.grid) - trace.line)[0]
    cover = DepthMap([trace], [60.0])(np.array([800 + 2100j, 4000 + 1900j, 2400 + 4500j]) - shift)
    true = np.interp([800, 4000], (east[1:] + east[:-1]) / 2, depths) - 60
    assert cover[:2] == pytest.approx(true, abs=10)
    assert np.isnan(cover[2])


@pytest.mark.parametrize("seed", [0, 2])
def test_a_crowd_of_faint_dikes_is_traced_and_not_taken_for_stripes(seed):
    """On these two, several of the dikes are parallel by chance."""
    crowd = FAMILIES["crowded"](seed)
    tracing = trace_dikes(crowd.grid)
    score = score_traces(tracing.traces, crowd.dikes, crowd.grid)
    assert tracing.rejected[Rejection.STRIPE] <= 2
    assert np.nanmean(score.found) > 0.5
    assert score.invented < 0.15
