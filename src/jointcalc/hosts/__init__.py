"""The programs that our functions run in: Excel through xlwings, and LibreOffice Calc."""
