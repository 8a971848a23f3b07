"""The print report.

`layout` fills a template's `items` with `maps`, `content` and `tables`. `sections` lets the tables
flow on to further pages.
"""
