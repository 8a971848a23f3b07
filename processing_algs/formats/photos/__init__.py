"""Lists of photos with their exterior orientation, and folders of images.

`lists` finds the columns of any list. `dji_marks`, `shots`, `matrices`, `pospac`, `rtklib` and
`images` (with `exif` and `xmp`) turn the other formats into such a table first. `angles` and
`cameras` then read the attitudes and the cameras from it.
"""
