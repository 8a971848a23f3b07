"""The figures of a prediction, taken over a `grid` of sample points.

`figures` and `joint` go into its record. `counted` and `appraisal` judge a plan without writing it.
"""
