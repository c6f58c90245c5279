"""A browser's camera: which device it is, who may choose that, and its frames."""
