"""The workbook edition, as XLSX."""
