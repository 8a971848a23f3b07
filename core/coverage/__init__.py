"""What a flight's photos cover on the terrain, and whether that meets a specification.

`views` measures each place, `achieved` sums the places up and gives the verdict, and `outlines`
finds each photo's footprint.
"""
