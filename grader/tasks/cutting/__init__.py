"""Cutting conditions and allowances from reference tables."""
