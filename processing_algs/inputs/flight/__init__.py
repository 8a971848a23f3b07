"""How the survey is flown: the camera, the lines or the photos, and what is measured on board.

`drawn` lines become `strips`, and their `line_fields` become `flights`. A layer of `photos` takes
their place. `camera_class` gives the defaults that depend on the `camera`.
"""
