"""One kind of result layer a file."""
