"""Fit the weights of core/trace/confidence.py, and print them beside the present ones.

python scripts/calibrate_traces.py traced   # WEIGHTS
python scripts/calibrate_traces.py mapped   # MAPPED_WEIGHTS
"""

import os
import sys
from multiprocessing import Pool

import numpy as np
from benchmark_traces import known_map, known_maps
from headless import load_checkout
from scipy import special

load_checkout()
from magdike.core.monitor import SILENT  # noqa: E402
from magdike.core.trace import confidence, describe, joining, mapped, pieces, reading  # noqa: E402
from magdike.core.trace.results import TraceSettings  # noqa: E402
from magdike.core.trace.stripes import Stripes  # noqa: E402
from support.dike_maps import score  # noqa: E402

SEEDS = range(100, 124)  # accuracy is measured on the seeds below these


def candidates(own, mapped_lines=None):
    """A map's lines, which of them their confidence decides on, and which are on a dike."""
    grid, cell = own.grid, own.grid.row_step
    lines = reading.flight_lines_for(grid, TraceSettings(), own.readings)
    corner = cell / 2 + 1j * (len(grid.values) - 0.5) * cell
    guides = mapped_lines and mapped.guides_along(
        [line - corner for line in mapped_lines], cell, mapped.REACH * cell
    )
    found = pieces.find_pieces(grid, pieces.Search(lines, own.readings, guides), SILENT)
    dikes = joining.joined(found) if guides else joining.whole_dikes(found)
    stripes = Stripes(dikes, lines, None, grid.up_azimuth, cell)
    is_open = [not (stripes.is_stripe(dike) or dike["is_contact"][0]) for dike in dikes]
    right = score([describe.line_of(dike) + corner for dike in dikes], own.dikes, grid).right
    return dikes, is_open, right > 0.5


def _regression(maps, now):
    """Logistic, with a weak ridge, by Newton's method."""
    table = [
        [*(traits[name] for name in now), is_dike]
        for dikes, *judged in maps
        for traits, is_open, is_dike in zip(confidence.traits_of(dikes, now), *judged)
        if is_open
    ]
    traits, is_dike, weights = np.array(table)[:, :-1], np.array(table)[:, -1], np.zeros(len(now))
    ridge = np.diag([1e-3 if name == "base" else 0.5 for name in now])
    for _ in range(40):
        chance = special.expit(traits @ weights)
        curvature = (traits.T * (chance * (1 - chance))) @ traits + ridge
        weights += np.linalg.solve(curvature, traits.T @ (is_dike - chance) - ridge @ weights)
    return dict(zip(now, weights))


def calibrate(maps, now):
    """The trait `swarm` depends on the weights, so the regression is repeated."""
    weights = now
    for _ in range(3):
        weights = _regression(maps, weights)
    for name, weight in weights.items():
        print(f"{name:10} {weight:6.2f}  (now {now[name]})")


def traced(name, seed):
    return candidates(known_map(name, seed))


def sought(name, seed, ground):
    """The dikes of one map, drawn a little off, and sought on it or on another `ground`.

    Each is also drawn well to one side, as a dike that is not magnetic may lie among ones that are.
    """
    own, there = known_map(name, seed), known_map(ground, seed)
    scale = np.divide(*(len(one.grid.values) * one.grid.row_step for one in (there, own)))
    generator, cell, lines = np.random.default_rng(seed), own.grid.row_step, []
    for line in (np.array(dike.trace) @ [1, 1j] for dike in own.dikes):
        aside = 1j * np.exp(1j * np.angle(line[-1] - line[0]))
        lines += [line + cell * aside * generator.uniform(*off) for off in ((-2, 2), (6, 14))]
    return candidates(there, [scale * line for line in lines])


def main(kind):
    os.environ["MAGDIKE_WORKERS"] = "1"
    with Pool() as pool:
        if kind == "traced":
            calibrate(pool.starmap(traced, known_maps(SEEDS, SEEDS[:6]), 1), confidence.WEIGHTS)
            return
        jobs = [
            (name, seed, ground)
            for seed in SEEDS[:16]
            for name in ("flown", "uneven", "old survey", "winding")
            for ground in (name, "barren volcanic" if seed % 3 == 0 else "barren")
        ]
        calibrate(pool.starmap(sought, jobs, 1), confidence.MAPPED_WEIGHTS)


if __name__ == "__main__":
    main(sys.argv[-1]) if sys.argv[-1] in ("traced", "mapped") else sys.exit(__doc__)
