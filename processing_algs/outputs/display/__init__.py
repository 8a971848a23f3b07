"""How results look: their `classes` of colour, `styles` and `charts`, and their `layer_order`."""
