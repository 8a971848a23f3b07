"""Small specifications, and their cheapest designs by trying every flight of a grid."""

from contextlib import suppress

import numpy as np
from qgis.core import QgsProcessingFeedback
from support.maps import algorithm, new_context, polygon
from support.plans import corners

from flight_accuracy.core.cheapest.fitting import Fitter
from flight_accuracy.core.cheapest.flights import Flyer
from flight_accuracy.core.cheapest.gauge import Gauge
from flight_accuracy.core.cheapest.options import all_options
from flight_accuracy.core.cheapest.samples import Samples
from flight_accuracy.core.errors.likely import FEW_POINTS
from flight_accuracy.core.problems import InputError
from flight_accuracy.core.progress import SILENT
from flight_accuracy.processing_algs.inputs.models.task import PRICE_NAMES, read_task
from flight_accuracy.processing_algs.outputs.summary.outlook import trial_ranges
from flight_accuracy.processing_algs.run import Run

# For each case its inputs, and prices of an hour, a photo and a point.
CASES = {
    "aircraft": (
        lambda: (
            {"AREA": polygon(corners(5000, 3500)), "CAMERA": "Leica DMC III", "GSD": 0.2}
            | {"TARGET": 0.25, "TARGET_Z": 0.35}
        ),
        [(2000, 10, 400), (2000, 40, 50), (500, 2, 1500)],
    ),
    "drone": (
        lambda: {"AREA": polygon(corners(160, 120)), "TARGET": 0.08, "TARGET_Z": 0.12},
        [(150, 0.1, 30), (600, 1, 5), (50, 0.02, 100)],
    ),
    "RTK drone": (
        lambda: (
            {"AREA": polygon([0, 220, 150j]), "GNSS_SIGMA": 0.02, "PLATFORM": 1}
            | {"TARGET": 0.05, "TARGET_Z": 0.07, "STATISTIC": 0, "SPARE": False}
        ),
        [(150, 0.1, 30), (600, 1, 5), (50, 0.02, 100)],
    ),
}


def priced(prices):
    return dict(zip(PRICE_NAMES, prices))


def every_design(inputs, heights=6, most_photos=450):
    """(designs, 3): the hours, photos and fewest points of each flight that passes.

    The grid has every fifth of the search's heights, its overlaps in steps of 10%, no or two cross
    strips, and each tilt.
    """
    with Run(algorithm("designsurvey"), inputs, new_context(), QgsProcessingFeedback()) as run:
        task = read_task(run, trial_ranges())[0]
        options, wanted = all_options(task), task.specification
        levels = sorted({option.height for option in options}, reverse=True)[::5][:heights]
        usual, weak = Gauge.usual(wanted, task.ranges), Gauge.usual(wanted, task.ranges, FEW_POINTS)
        samples = Samples.of(task.area, None, 12_000 if usual.is_worst else 2000)
        flyer, found = Flyer(task, options, SILENT), []
        for row, option in enumerate(options):
            is_round = not (round(100 * option.forward) % 10 or round(100 * option.side) % 10)
            if not (is_round and option.height in levels and option.cross != 1):
                continue
            if flyer.photos[row] > most_photos:
                continue
            with suppress(InputError):
                flown = flyer.fly(row, np.append(samples.even[:1500], samples.rim))
                fitter = Fitter(task, samples, flown, SILENT)
                if (floor := fitter.floor(usual)) > 1:
                    continue
                fitter.prepare(usual, 1.0, weak)
                chosen = fitter.steadied(fitter.thinned(fitter.grow(40, floor)), 40)
                if (fit := fitter.confirm(chosen, 40, 1.002, 0)).passes:
                    found.append((flown.plan.hours, flown.plan.photos, len(fit.points)))
    return np.array(found)
