"""An invented company's allowable stresses, and a flange that is described by names alone."""

COMPANY = [
    ["material", "temperature", "max_size", "allowable", "source"],
    ["A105", 20, None, 138, "Standard 7"],
    ["A105", 200, None, 130, "Standard 7"],
    ["A105", 300, None, 110, "Standard 7"],
    ["B7", 20, 64, 172, None],
    ["B7", 250, 64, 160, None],
    ["B7", 20, 100, 158, None],
    ["B7", 250, 100, 150, None],
]
HOT_FLANGE = {
    "size": "NPS 8", "class": 300, "schedule": 40, "gasket": "spiral_wound_stainless", "pressure": 3,
    "temperature": 250, "flange_material": "A105", "bolt_material": "A193 B7",
}  # fmt: skip
