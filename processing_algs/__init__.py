"""The Processing algorithms, one a file, in the folder of their toolbox group.

Each is an `algorithm.Algorithm`, whose `execute` gets a `run.Run`. The run's `settings` decide each
value, with the help of a `profile`. An algorithm reads its plan through `inputs`, which stand on
`formats` and `gis`; calls `core`; and gives the `handover` to `outputs`. `workflows` loads the
shipped models. `crs_cache` and `gdal_state` guard a run against what QGIS and GDAL share among
threads.
"""
