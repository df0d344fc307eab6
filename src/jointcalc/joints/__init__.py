"""The joints. Each module or package here that has a `joint` is in the catalogue; none knows a spreadsheet."""
