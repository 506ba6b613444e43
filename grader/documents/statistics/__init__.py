"""A class's statistics as a page, a workbook and JSON."""
