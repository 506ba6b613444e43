"""Assembly by full and incomplete interchangeability."""
