"""The panel in which control is moved by hand, and the errors follow.

`dock` lays out the `form` and the `readout`, and `session` runs them. On the map, `tool` edits the
control and `picture` shows the errors, among the `map_layers`. The `worker` thread does the
`jobs`, on copies of the layers. `choices` applies an option and saves a profile.
"""
