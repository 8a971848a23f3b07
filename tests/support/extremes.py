"""Run every algorithm with each number at its extremes, in a process of its own with capped memory.

The algorithms named as arguments are also run at both ends of each range.
"""

import math
import re
import resource
import sys
import time

import checkout  # noqa: F401
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from support.examples import EXAMPLES, every_output
from support.maps import algorithm, rows, run

from flight_accuracy.plugin.command import start_qgis

CAP = 4 * 2**30
COMPOSED = ("compareoptions", "compareblocks", "designsurvey")


def values(definition, thorough):
    """The ends of the range are run through, and so take most of the time."""
    low, high = definition.minimum(), definition.maximum()
    return dict.fromkeys([0, -1, 1e300, math.nan, *([low, high] if thorough else [])])


def fault(name, parameters):
    try:
        results = run(name, **parameters)
    except QgsProcessingException as error:
        unclear = re.search(r"Traceback|\bnan\b(?!\. Give)|\binf\b|There were errors", str(error))
        return unclear and str(error)
    tables = [rows(value) for value in results.values() if isinstance(value, QgsVectorLayer)]
    numbers = [*results.values(), *(v for table in tables for row in table for v in row.values())]
    return any(isinstance(v, float) and not math.isfinite(v) for v in numbers) and "not finite"


def sweep(name, thorough):
    example, own = EXAMPLES[name]() | every_output(name), algorithm(name)
    numbers = [d for d in own.parameterDefinitions() if d.type() == "number"]
    changes = [{d.name(): value} for d in numbers for value in values(d, thorough)]
    if own.groupId() == "models" or name in COMPOSED:
        # Their steps get each zero on its own. Here all that they share go in one run.
        steps = ["bundleaccuracy", "blockaccuracy"] + ["designsurvey"] * (name != "designsurvey")
        owners = list(map(algorithm, steps))  # their definitions end with them
        shared = {d.name() for step in owners for d in step.parameterDefinitions()}
        zeros = {d.name(): 0 for d in numbers if d.minimum() <= 0 and d.name() in shared}
        changes = [one for one in changes if not one.items() <= zeros.items()] + [zeros]
    for change in changes:
        start = time.perf_counter()
        found = fault(name, example | change)
        print("FAULT" if found else "fine", name, change, f"{time.perf_counter() - start:.1f} s")
        print(found or "", end="", flush=True)
        QgsProject.instance().layoutManager().clear()


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_DATA, (CAP, CAP))
    application, plugin = start_qgis()
    sys.path.append(f"{application.pkgDataPath()}/python/plugins")
    for name in EXAMPLES:
        sweep(name, thorough=name in sys.argv[1:])
    plugin.unload()
    application.exitQgis()
