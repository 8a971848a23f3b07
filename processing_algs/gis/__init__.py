"""Layers, rasters and CRSs as arrays.

`features` and `rasters` read them, `height_units` and `point_heights` bring their heights into
metres, and `ground` brings their places into one plane. `provenance` reads what a result remembers.
"""
