"""Whether check points meet a contract's targets, and France's classes of 2003."""

from __future__ import annotations

import numpy as np

from ...core.errors.france import finest_french_class
from ...core.errors.statistic import Statistic
from ...core.errors.verdict import HEIGHT, PLAN, Axis, statistic_of, targets_of
from ...core.text import length_text, tr
from ..inputs.pairs import Pairs
from ..outputs.storage.record import raster_record
from ..run import Results, Run


def _contract(run: Run) -> tuple[dict[Axis, float], Statistic]:
    """What is typed beats the prediction's, and that a profile's."""
    raster = run.layer("RASTER")
    stored = {} if raster is None else raster_record(raster, run.label("RASTER")).figures
    targets = targets_of(stored)
    statistic = statistic_of(stored)
    if run.is_typed("STATISTIC") or (not targets and run.value("STATISTIC") is not None):
        statistic = Statistic(run.choice("STATISTIC"))
    for axis, name in ((PLAN, "TARGET"), (HEIGHT, "TARGET_Z")):
        if run.value(name) is not None and (run.is_typed(name) or axis not in targets):
            targets[axis] = run.number(name)
    if statistic is Statistic.WORST and targets:
        run.assume(tr("Statistic"), tr("the RMSE, since check points show no sigma"))
    elif statistic is Statistic.WORST:
        run.unused(["STATISTIC"], tr("check points show no sigma"))
    return targets, Statistic(max(statistic, Statistic.RMSE))


def acceptance(run: Run, pairs: Pairs) -> tuple[Results, str]:
    """The results, and the verdict in words. Blunders stay in, as they do in a contract."""
    targets, statistic = _contract(run)
    results: Results = {}
    sentences, met, french, classes = [], [], [], []
    sigmas = pairs.sigmas[:, [0, 0, 1]]
    for axis, letter, columns in ((PLAN, "H", [0, 1]), (HEIGHT, "V", [2]), (None, "3D", [0, 1, 2])):
        errors, target = pairs.errors[:, columns], targets.get(axis) if axis else None
        if not (rows := np.isfinite(errors).all(axis=1)).any():
            if target:
                sentences.append(
                    tr("The target in height is not met, since no point has a height.")
                )
                met.append(False)
                french.append(False)
            continue
        survey = np.sqrt(np.mean(sigmas[rows][:, columns] ** 2, axis=0))
        size = results[f"FRANCE_CLASS_{letter}"] = finest_french_class(errors[rows], survey)
        classes.append(f"{length_text(size)} {axis.word if axis else tr('in 3D')}")
        if axis is None:
            continue
        value = float(statistic.of_distances(np.linalg.norm(errors[rows], axis=1)))
        results["STATISTIC_H" if axis == PLAN else "STATISTIC_Z"] = value
        if target:
            met.append(value <= target)
            french.append(size <= target)
            form = tr("The {statistic} {where}, {value}, misses the target of {target}.")
            if met[-1]:
                form = tr("The {statistic} {where}, {value}, meets the target of {target}.")
            words = {"value": length_text(value), "target": length_text(target)}
            sentences.append(form.format(statistic=statistic.words, where=axis.word, **words))
    text = tr("the finest classes that pass are {classes}").format(classes=", ".join(classes))
    if not pairs.sigmas.any():
        text += tr(", provided that the survey is twice as accurate: give SURVEY_SIGMA")
    run.assume(tr("France, arrêté of 16 September 2003"), text)
    if sentences:
        run.assume(tr("Targets"), " ".join(sentences))
    # The test needs a survey that is known to be good enough.
    is_french = bool(french) and (pairs.sigmas.any() or not all(french))
    return results | {
        "TARGETS_MET": all(met) if met else None,
        "FRANCE_MET": all(french) if is_french else None,
    }, " ".join(sentences)
