import numpy as np
import pytest
from scipy import ndimage, signal

from magdike.core.profile.peaks import prominent_peaks
from magdike.core.profile.smoothing import smooth


@pytest.mark.parametrize("seed", range(8))
def test_the_peaks_are_those_of_scipy(seed):
    generator = np.random.default_rng(seed)
    for count in (1, 2, 3, 9, 400):
        walk = generator.normal(size=count).cumsum()
        for values in (walk, np.round(walk), 0 * walk):  # rounding makes plateaus and ties
            for least in (0.0, 1.0, 4.0):
                wanted = signal.find_peaks(values, prominence=least)[0]
                assert prominent_peaks(values, least).tolist() == wanted.tolist()


def test_a_broad_mean_is_the_gaussian_one():
    values = np.random.default_rng(0).normal(size=(2, 700))
    total, weight = (
        ndimage.gaussian_filter1d(own, 60, mode="constant", truncate=3.5)
        for own in (values, np.ones(700))
    )
    assert smooth(values, 60) == pytest.approx(total / weight, abs=1e-12)
