"""Users' files as plain records. They may be in any encoding and any state.

`content` reads bytes within limits, `cells` splits them into rows, and `table` finds named columns
of `numbers` there. `points`, `photos` and `missions` know the formats, and `presets` the cameras.
Nothing here declares or reads a parameter.
"""
