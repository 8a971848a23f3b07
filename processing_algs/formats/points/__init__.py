"""Lists of points.

`control` finds the columns of a control list, from `headings`, from the user's `columns`, or by
their look (`unheaded`). That gives one or more readings (`reading`), among which `crs` chooses.
`lengths` and `roles` then read the heights, the accuracies and what each point is for.
"""
