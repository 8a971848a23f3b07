"""From strips to the route that a craft flies: `legs` along them, `links` between, and `sorties`.

Every piece is held against the `floor`, the ground within reach of the route.
"""
