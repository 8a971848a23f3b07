"""The bundle adjustment of planned photos, for the covariances alone.

`exposures` lays out `photos` as each strip's `flight` says, several at once for a `rig`. With their
`footprints` on the `terrain` they form a `block`. A `projection` casts `rays` from `stacks` of
`tie_points` and control: the linearised collinearity equations, with those of the `lens`.
`equations` reduces them to the photos' unknowns, `datum` checks that these are fixed, and
`adjustment` inverts them. A `sweep` then gives the errors of new points. `constants` fits a chain
to it.
"""
