"""Flights that are fitted to the terrain.

`brief` says what is asked, `cells` lays a grid over one part of the area, `bands` fits one strip
to it, `strips` covers the part, and `survey` chooses the direction and checks the result.
"""
