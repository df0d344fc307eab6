"""Reading a workbook's parts, and patching them without loss. Knows nothing of joints or engines."""
