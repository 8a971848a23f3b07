"""From a flight and its control to a model that is ready to adjust.

`plan` joins the strips and the control. `chain` adds the chain's constants, and `bundle` the photos
and the terrain. `setup` hands either to an algorithm.
"""
