"""Assignments as folders of YAML: loading them, the variant rule, marking, self-check."""
