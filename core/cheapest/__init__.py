"""The cheapest flight and control that pass a specification.

`terms` says what is asked and what it costs, and a `gauge` how far a block is from passing. The
`options` are the flights that the terms allow. The `chooser` plans the one that its `forecast`
finds most promising, has `fitting` find the fewest points for it, and learns from that.
"""
