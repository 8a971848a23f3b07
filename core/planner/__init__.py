"""Flights that are fitted to the terrain.

`brief` says what is asked, and `parts` divides the ground. `cells` lays a grid over one part,
`bands` fits one strip to it, and `strips` covers it. `survey` chooses the direction and checks the
result. A `site` has either such a flight, or one over flat ground.
"""
