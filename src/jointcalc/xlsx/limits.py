"""Limits on a workbook, set above real use. docs/libraries.md states them."""

FILE_BYTES = 256 * 2**20
UNPACKED_BYTES = 1024 * 2**20
PART_BYTES = 256 * 2**20
PARTS = 20_000
CELLS = 3_000_000
# Excel itself stops at 64 levels and 8,192 characters, counted without the prefixes that a file adds.
NESTING = 100
FORMULA_LENGTH = 32_768
SPILL_CELLS = 1_048_576
