"""Groups of parameters, each with the reader that turns it into what `core` takes.

`flight` says how the lines or photos are flown. With `control` and the `dem`, `models` makes an
adjustment of that. `request` says which results are wanted. `parameters` declares them all.
"""
