"""Run the benchmarks. docs/performance.md has their method and figures."""

import sys

import bundle
import checkout  # noqa: F401
import control
import design
import field_trials
import flown
import large
import network
import speed
import terrain

from flight_accuracy.plugin.command import start_qgis

BENCHMARKS = {
    "network": network.measure,
    "bundle": bundle.measure,
    "speed": speed.measure,
    "large": large.measure,
    "flown": flown.measure,
    "terrain": terrain.measure,
    "control": control.measure,
    "design": design.measure,
    "grid": design.against_the_grid,
    "trials": field_trials.measure,
}

if __name__ == "__main__":
    application, plugin = start_qgis()
    for name in sys.argv[1:] or BENCHMARKS:
        print(f"\n{name}")
        BENCHMARKS[name]()
    plugin.unload()
    application.exitQgis()
