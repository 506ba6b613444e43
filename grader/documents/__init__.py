"""Sheets, forms, solutions, reports and tables: HTML, PDF, XLSX, CSV and JSON."""
