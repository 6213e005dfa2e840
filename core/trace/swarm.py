"""Explain a set of profiles by sheets, the clearest first.

The network's ridges are fitted and subtracted first. Each round then follows the anomalies that the
sheets so far have left, and does the same. The clutter falls, and a faint dike shows beside a
strong one. Every sheet is then fitted again with its neighbours subtracted, carried on from its
ends, and cut where the data drop it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from statistics import median

import numpy as np
from scipy import ndimage

from ..arrays import Array, mean_of
from ..monitor import Monitor
from .beam import Seeds
from .curve import runs
from .fit import fit, fit_if_hopeful
from .guided import Guide, guided_tracks
from .joint import adjust_together
from .prior import Prior
from .profiles import Profiles
from .response import Response, scales
from .rivals import apart, identified, merge_sides, split_wide, without_echoes
from .search import LEAST_EVIDENCE, Track, carry_on, find_tracks
from .sheet import Sheet
from .tracks import best_stretches, ends_of, ridge_tracks, share_of, sheet_of, through

_ROUNDS = 4
_WORTH_A_ROUND = 0.1
"""The share by which a round must add to the evidence, for another to follow."""
_CLEARER = 1.3
"""By this factor a track must have grown in evidence to be tried again."""
_SAME_LEG = 12.0
"""In sizes: sheets so near are rivals for one leg of a guide."""
_FEWEST_ROWS = 3
_LEAST_FITTED = 4.0
"""The evidence that a sheet must have once it is fitted."""
_CLEAR_RATE, _LEAST_HOPE = 1.0, 0.5
"""A track with less evidence for each breadth is fitted only if its first guess has this much."""
_LEAST_GUIDED = 5.0
"""That which a track must have beside a guide, where there are fewer places for chance."""
_SHORTEST = 4.0
"""In sizes. A shorter body has no two-dimensional field."""
_SAME_ROUND, _SETTLED = 1.1, 0.6
"""How near a track may run to a sheet, in sizes: before that is subtracted, and after."""
_CLEAR, _FEWEST_FOR_BLUR = 30.0, 4
"""The evidence of the sheets that show the blur, and how many must."""


class Swarm:
    """The sheets of one set of profiles. All of them are painted into its model."""

    def __init__(self, profiles: Profiles, monitor: Monitor) -> None:
        self.profiles = profiles
        self._priors: dict[int, Prior] = {}
        self._raw: dict[int, Response] | None = None
        self._start(monitor)

    def _start(self, monitor: Monitor) -> None:
        self._monitor = monitor
        self.sheets: list[Sheet] = []
        self._taken = np.zeros(self.profiles.values.shape, bool)
        self._refused: dict[tuple[int, int, int], tuple[float, int]] = {}
        """The evidence and rows of the tracks that were tried, by scale, row and place."""

    def clear(self, monitor: Monitor) -> None:
        """Drop the sheets to search again. From now on, the untouched responses are kept."""
        self.profiles.model[:] = 0
        self._raw = self._raw or {}
        self._start(monitor)

    def _responses(self, wanted: Iterable[int] | None = None) -> Iterator[Response]:
        for samples in scales(self.profiles) if wanted is None else wanted:
            self._monitor.check()
            kept = self._raw if self._raw is not None and not self.sheets else {}
            if samples not in kept:
                kept[samples] = Response(self.profiles, samples)
            if kept[samples].known.any():
                yield kept[samples]

    def take_ridges(self, wanted: Array | None = None) -> None:
        """Fit the network's ridges: those that meet a mask of the samples, or all of them."""
        for track in sorted(ridge_tracks(self.profiles), key=lambda track: -track.evidence):
            if wanted is None or wanted[track.rows, self.profiles.column(track.x)].any():
                self._consider(track, LEAST_EVIDENCE)

    def grow(
        self, wanted: Array | None = None, guides: Sequence[Guide] = (), rounds: int = _ROUNDS
    ) -> None:
        """Find the sheets that start in a mask of the samples or anywhere, or follow guides."""
        before, old = self._evidence(), np.zeros_like(self.profiles.model)
        for number in range(rounds):
            self._monitor.progress(number / rounds)
            tracks, grown = [], {}
            for response in self._responses():
                tracks += find_tracks(response, self._prior(response), wanted, self._monitor)
                for guide in guides if number < 2 else ():
                    self._monitor.check()
                    tracks += guided_tracks(response, guide)
                grown.update(self._extensions(response))
            self._claim_all()
            self._extend(grown)
            for track in sorted(tracks, key=lambda track: -track.evidence):
                self._consider(track, _LEAST_GUIDED if guides else LEAST_EVIDENCE)
            if self._evidence() - before <= _WORTH_A_ROUND * before or number == rounds - 1:
                break
            changed = self._near_change(old)
            wanted = changed if wanted is None else wanted & changed
            self.refit(changed)
            if number == 0:
                self.sheets = merge_sides(self.sheets, self._monitor)
            before, old = self._evidence(), self.profiles.model.copy()
        self.refit()
        for rival in (merge_sides, without_echoes, split_wide):
            self.sheets = rival(self.sheets, self._monitor)
        self.refit()

    def _near_change(self, old: Array) -> Array:
        """The samples near the new sheets. Elsewhere another search would find nothing more."""
        changed = np.abs(np.diff(self.profiles.model - old, axis=1, prepend=0))
        changed = changed > 0.1 * np.abs(np.diff(self.profiles.model, axis=1, prepend=0))
        return np.asarray(ndimage.maximum_filter1d(changed, 5, axis=0))

    def carry_on(self) -> None:
        """Lengthen the sheets as far as their anomalies run."""
        for response in self._responses(sorted({sheet.samples for sheet in self.sheets})):
            self._claim_all()
            self._extend(self._extensions(response))

    def keep_along(self, guide: Guide) -> float:
        """Put sheets along a guide whatever the data say, and return their length there."""
        tracks = [track for own in self._responses() for track in guided_tracks(own, guide)]
        length = 0.0
        for track in sorted(tracks, key=lambda track: -track.evidence):
            sheet = sheet_of(track)
            if all(apart(sheet, other) > _SAME_LEG for other in self.sheets):
                fit(sheet, 6, fresh=True)
                self.add(sheet)
                length += float(self.profiles.spacing * np.hypot(1, sheet.slopes()).sum())
        self.carry_on()
        return length

    def _prior(self, response: Response) -> Prior:
        """That of a response's scale, which is the same in every round."""
        if response.samples not in self._priors:
            self._priors[response.samples] = Prior(response)
        return self._priors[response.samples]

    def add(self, sheet: Sheet) -> None:
        """Subtract a fitted sheet from the profiles."""
        sheet.paint()
        self.sheets.append(sheet)

    def _evidence(self) -> float:
        return sum(sheet.evidence for sheet in self.sheets)

    def _mark(self, mask: Array, sheet: Sheet, sizes: float) -> None:
        secant = math.hypot(1, mean_of(sheet.slopes()))
        reach = max(sizes * sheet.size, math.sqrt(sheet.square) + sizes * sheet.depth / 2) * secant
        steps = np.arange(-int(reach / self.profiles.step), int(reach / self.profiles.step) + 1)
        columns = self.profiles.column(sheet.x[:, None] + steps * self.profiles.step)
        mask[sheet.rows[:, None], columns] = True

    def _claim_all(self) -> None:
        self._taken[:] = False
        for sheet in self.sheets:
            self._mark(self._taken, sheet, _SETTLED)

    def _consider(self, track: Track, least: float) -> None:
        """Fit the stretches of a track that no sheet has claimed."""
        columns = self.profiles.column(track.x)
        is_taken = self._taken[track.rows, columns]
        if mean_of(is_taken) > 0.85:
            return
        # Crossing a sheet costs little, and running along one ends the track.
        gain = np.where(is_taken, -2.0 * share_of(track), track.gain)
        for stretch in best_stretches(gain):
            part = track.part(stretch)
            is_new = gain[stretch].sum() > least and mean_of(is_taken[stretch]) < 0.4
            if is_new and len(part.rows) >= _FEWEST_ROWS:
                self._try(part)

    def _try(self, track: Track) -> None:
        """Keep what the fit bears out. One that failed is tried again only once it is clearer."""
        places = (self.profiles.column(track.x) // track.samples).tolist()
        keys = [(track.samples, row, place) for row, place in zip(track.rows.tolist(), places)]
        evidence, count = map(median, zip(*(self._refused.get(key, (0.0, 0)) for key in keys)))
        # The best part of a long track that failed may yet hold.
        if evidence * _CLEARER * min(2 * len(keys) / max(count, 1), 1) > track.evidence:
            return
        self._monitor.check()
        sheet = sheet_of(track)
        is_hopeful = fit_if_hopeful(sheet, -math.inf if track.rate > _CLEAR_RATE else _LEAST_HOPE)
        for part in self._supported(sheet, refilter=False) if is_hopeful else ():
            if mean_of(self._claimed(part)) < 0.5:
                self.add(part)
                self._mark(self._taken, part, _SAME_ROUND)
        for samples, row, place in keys:
            for beside in (place - 1, place, place + 1):
                self._refused[samples, row, beside] = track.evidence, len(keys)

    def _claimed(self, sheet: Sheet) -> Array:
        return self._taken[sheet.rows, self.profiles.column(sheet.x)]

    def _supported(self, sheet: Sheet, *, refilter: bool = True) -> list[Sheet]:
        """The stretches of a fitted sheet that the data bear out."""
        if sheet.support is None:
            return []
        parts, gain = [], sheet.support.gain
        steps = self.profiles.spacing * np.hypot(1, sheet.slopes())
        for stretch in best_stretches(gain):
            count, is_long = (
                stretch.stop - stretch.start,
                steps[stretch].sum() > _SHORTEST * sheet.size,
            )
            if count == len(gain) and is_long and sheet.evidence > _LEAST_FITTED:
                return [sheet]
            if count >= _FEWEST_ROWS and is_long and gain[stretch].sum() > _LEAST_FITTED:
                parts.append(sheet.part(stretch))
                fit(parts[-1], 0, refilter=refilter)
        return parts

    def refit(self, changed: Array | None = None) -> None:
        """Fit each sheet with the others subtracted, and ask its kind unless it passed for a dike.

        Given a mask of the samples that have `changed`, sheets away from them are left alone.
        """
        self._learn_blur()
        adjust_together(self.sheets, self._monitor)
        sheets, self.sheets = sorted(self.sheets, key=lambda sheet: -sheet.worth), []
        self._taken[:] = False
        for sheet in sheets:
            self._monitor.check()
            if changed is not None and not changed[sheet.rows, self.profiles.column(sheet.x)].any():
                self.sheets.append(sheet)
                self._mark(self._taken, sheet, _SETTLED)
                continue
            sheet.erase()
            if mean_of(self._claimed(sheet)) > 0.5:
                continue
            window = fit(sheet, 2)
            if sheet.lead <= 0:
                sheet = identified(sheet, window)
            for part in self._supported(sheet):
                self.add(part)
                self._mark(self._taken, part, _SETTLED)

    def _extensions(self, response: Response) -> dict[Sheet, list[tuple[Array, Array]]]:
        """The rows and x beyond both ends of each sheet of this scale."""
        sheets = [sheet for sheet in self.sheets if sheet.samples == response.samples]
        if not sheets:
            return {}
        ends = np.array([end for sheet in sheets for end in ends_of(sheet, response)]).T
        row, way = ends[0].real.astype(np.intp), np.tile([-1, 1], len(sheets))
        seeds = Seeds(row, ends[1].real, ends[2].real, ends[3], ends[4].real)
        places = carry_on(response, self._prior(response), seeds, way, self._monitor)
        rows = [
            response.rows[r + w * np.arange(1, len(x) + 1)] for r, w, x in zip(row, way, places)
        ]
        beyond = list(zip(rows, places))
        return {sheet: beyond[2 * index : 2 * index + 2] for index, sheet in enumerate(sheets)}

    def _extend(self, grown: dict[Sheet, list[tuple[Array, Array]]]) -> None:
        for sheet in sorted(grown, key=lambda sheet: -sheet.evidence):
            parts = [(sheet.rows, sheet.x)]
            for rows, x in grown[sheet]:
                along = runs(self._taken[rows, self.profiles.column(x)])
                ends = (r.start for r in along if r.stop == len(x) or r.stop - r.start > 2)
                stop = next(ends, len(x))
                parts.append((rows[:stop], x[:stop]))
            rows, x = map(np.concatenate, zip(*parts))
            if np.ptp(rows) >= len(sheet.rows):
                self._replace([sheet], through(sheet, rows, x))

    def _replace(self, old: list[Sheet], new: Sheet) -> None:
        for sheet in old:
            sheet.erase()
            self.sheets.remove(sheet)
        fit(new, 1)
        self.add(new)
        self._mark(self._taken, new, _SAME_ROUND)

    def _learn_blur(self) -> None:
        """A gridder blurs all dikes alike, and most dikes are thin. So the thinner ones show it."""
        least, usual, most = self.profiles.fidelity.blur
        seen = [
            (own.square, own.square_sd)
            / np.array(self.profiles.cell**2 / (1 + s.slopes().mean() ** 2))
            for s in self.sheets
            if (own := s.support) and not s.is_contact and s.evidence > _CLEAR
        ]
        sure = [square for square, sd in seen if sd < most / 4]
        if len(sure) >= _FEWEST_FOR_BLUR:
            usual = float(np.clip(np.quantile(sure, 0.4), usual, 0.8 * most))
            self.profiles.blurs = max(least, 0.7 * usual - 0.1), usual, most
