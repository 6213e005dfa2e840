"""Time, memory and accuracy of tracing.

    python scripts/benchmark_traces.py speed [SIZE ...]   # default 1024 2048; multiples of 1024
    python scripts/benchmark_traces.py accuracy [MAPS]    # default 3 of each family

An FFT unit is one float32 forward and inverse FFT of 5120 x 5120 on all cores.
"""

import importlib
import resource
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

import numpy as np
from headless import run_in_qgis
from scipy import fft

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

TILE, CELL, DIKES_IN_TILE = 1024, 25.0, 25


def tile():
    """Two crossing swarms of 8 to 16 km dikes, modelled by FFT so that copies join seamlessly."""
    rng, side = np.random.default_rng(0), TILE * CELL
    axis = 2 * np.pi * fft.fftfreq(TILE, CELL)
    wave = axis[: TILE // 2 + 1] - 1j * axis[:, None]
    radial = np.maximum(np.abs(wave), 1e-12)

    def towards(inclination, declination):
        dip, azimuth = np.radians([inclination, declination])
        return np.sin(dip) + 1j * np.cos(dip) * (wave * np.exp(1j * azimuth)).imag / radial

    spectrum = np.zeros(wave.shape, complex)
    for index in range(DIKES_IN_TILE):
        strike, rank, count = (135, index, 18) if index < 18 else (45, index - 18, 7)
        turn = np.exp(1j * np.radians(strike + rng.normal(0, 1)))
        centre = side * (rank + rng.uniform(-0.25, 0.25)) / count + rng.uniform(0, side) * (
            1 - 1j if strike == 135 else 1 + 1j
        )
        depth, length = rng.uniform(80, 200), rng.uniform(8000, 16_000)
        width = depth * 2 ** rng.uniform(-2.5, 1)
        strength = rng.choice([1, 1, -1]) * 60 * 6 ** rng.random() / np.arctan(width / 2 / depth)
        local = wave * turn / (2 * np.pi)
        shape = width * np.sinc(local.real * width) * length * np.sinc(local.imag * length)
        shape = shape * np.exp(-1j * (wave * np.conj(centre)).real)
        shape *= np.exp(-radial * depth) - np.exp(-radial * 8000)
        spectrum += strength * shape * towards(rng.normal(-50, 12), rng.normal(-15, 20))
    return fft.irfft2(spectrum * towards(-50, -15)) * (np.pi / 2 / CELL**2)


def fft_unit():
    values, times = np.random.default_rng(0).standard_normal((5120, 5120), dtype="f4"), []
    for _ in range(5):
        began = time.perf_counter()
        fft.irfft2(fft.rfft2(values, workers=-1), workers=-1)
        times.append(time.perf_counter() - began)
    return min(times)


def speed(size):
    """File to file. The longest wait between two looks at the cancel button is measured too."""
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    files, looks = importlib.import_module("support.files"), []

    class Feedback(QgsProcessingFeedback):
        def isCanceled(self):
            if threading.current_thread() is threading.main_thread():
                looks.append(time.perf_counter())
            return False

    with tempfile.TemporaryDirectory() as folder:
        values = np.tile(tile(), (size // TILE, size // TILE))
        values += np.random.default_rng(1).normal(0, 1, values.shape)
        raster = files.write_raster(Path(folder) / "survey.tif", values, CELL)
        del values
        output, feedback = f"{folder}/traces.gpkg", Feedback()
        began, cpu = time.perf_counter(), time.process_time()
        algorithm = importlib.import_module("magdike.algorithms.trace").TraceDikes().create()
        values = {"INPUT": str(raster), "OUTPUT": output}
        if not algorithm.run(values, QgsProcessingContext(), feedback)[1]:
            sys.exit(feedback.textLog())
        seconds, cpu = time.perf_counter() - began, time.process_time() - cpu
    own, worker = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    cpu, unit = cpu + worker.ru_utime + worker.ru_stime, fft_unit()
    print(
        f"{size} x {size}, {DIKES_IN_TILE * (size // TILE) ** 2} dikes: {seconds:.0f} s, "
        f"{cpu:.0f} CPU s, {seconds / unit:.0f} FFT units of {unit:.2f} s, "
        f"peak {own.ru_maxrss / 1024:.0f} MB and a worker's {worker.ru_maxrss / 1024:.0f} MB, "
        f"longest wait to cancel {np.diff(looks).max():.1f} s"
    )
    print(feedback.textLog(), flush=True)


def known_maps(flown_seeds, exact_seeds):
    """The family and seed of each: flown maps, then exact grids."""
    flown, exact = map(importlib.import_module, ("support.flown_maps", "support.dike_maps"))
    return [
        *((name, seed) for name in flown.FAMILIES for seed in flown_seeds),
        *((f"exact, {name}", seed) for name in exact.FAMILIES for seed in exact_seeds),
    ]


def known_map(name, seed):
    flown, exact = map(importlib.import_module, ("support.flown_maps", "support.dike_maps"))
    if name in flown.FAMILIES:
        return flown.FAMILIES[name](seed)
    make = exact.FAMILIES[name.removeprefix("exact, ")]
    return flown.Map(*make(np.random.default_rng(seed), seed))


def _percent(values, quantile=None):
    if not len(values):
        return "-"
    return f"{100 * (np.mean(values) if quantile is None else np.quantile(values, quantile)):.1f}"


def accuracy(count):
    """Against the truth: for each family at the default sensitivity, and then by confidence."""
    support = importlib.import_module("support.dike_maps")
    tracing = importlib.import_module("magdike.core.trace.tracing")
    settings, judged = tracing.TraceSettings(sensitivity=1.0), []
    print("family: dikes, lines, traced %, invented %, depth error % (median, p90), within 2 sd %,")
    print("resolved widths, their median error %")
    for name, _ in known_maps([0], [0]):
        found, depths, covered, widths, lines, drawn, wrong = [], [], [], [], 0, 0.0, 0.0
        for own in (known_map(name, seed) for seed in range(count)):
            traces = tracing.trace_dikes(own.grid, settings, readings=own.readings).traces
            right = support.score_traces(traces, own.dikes, own.grid).right
            judged += [(trace.confidence, share > 0.5) for trace, share in zip(traces, right)]
            traces = [
                trace for trace in traces if trace.confidence >= tracing.least_confidence(0.5)
            ]
            score = support.score_traces(traces, own.dikes, own.grid)
            found, lines = [*found, *score.found[np.isfinite(score.found)]], lines + len(traces)
            drawn, wrong = drawn + score.lengths.sum(), wrong + score.lengths @ (1 - score.right)
            for trace, owner, faithful in zip(traces, score.owner, score.faithful):
                if faithful > 0.5 and trace.depth:
                    depths.append(abs(trace.depth / own.dikes[owner].depth - 1))
                    covered.append(abs(trace.depth - own.dikes[owner].depth) < 2 * trace.depth_sd)
                if faithful > 0.5 and trace.width_ok:
                    widths.append(abs(trace.width / own.dikes[owner].width - 1))
        row = [len(found), lines, _percent(found), _percent([wrong / drawn] if drawn else [])]
        row += [_percent(depths, 0.5), _percent(depths, 0.9), _percent(covered)]
        print(
            f"{name:18}",
            *(f"{x:>6}" for x in (*row, len(widths), _percent(widths, 0.5))),
            flush=True,
        )
    edges = (0.05, 0.3, 0.5, 0.7, 0.85, 0.95, 1.01)
    for low, high in zip(edges, edges[1:]):
        right = [is_right for confidence, is_right in judged if low <= confidence < high]
        print(f"confidence {low} to {min(high, 1)}: {sum(right)} of {len(right)} lines on a dike")


if __name__ == "__main__":
    command, numbers = sys.argv[1:2], [int(word) for word in sys.argv[2:]]
    if command == ["accuracy"]:
        run_in_qgis(lambda: accuracy(*numbers or [3]))
    elif command != ["speed"]:
        sys.exit(__doc__)
    elif len(numbers) == 1:
        run_in_qgis(lambda: speed(*numbers))
    else:  # each in a process of its own, for its peak memory
        for number in numbers or (1024, 2048):
            subprocess.run([sys.executable, __file__, "speed", str(number)], check=True)
