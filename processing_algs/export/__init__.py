"""Algorithms that write files for a craft, a pilot or a field crew."""
