"""Mission files, as the waypoints of `core.geometry.mission`.

`formats` tells which reader a file needs. QGroundControl's and Mission Planner's share `mavlink`.
"""
