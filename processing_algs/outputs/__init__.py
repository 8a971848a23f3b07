"""Layers and rasters.

`results` leads from any model's error field to its outputs. `summary` has the figures, `tables` the
result layers, `display` their look, and `storage` gets them safely onto disk.
"""
