"""Data for other programs: the model in, products.json and products.csv out."""
