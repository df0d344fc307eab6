"""Formulas and joints, each declared once; and the reading of what users give them."""
