"""Getting a result safely onto disk.

`destinations` are checked before the work starts. `layers` and the `raster` are written as
`drafts`, with their `record` and `side_files`, and put in place when all are whole. `loading` then
opens them in the project.
"""
