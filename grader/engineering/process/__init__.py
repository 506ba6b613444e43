"""Dimension analysis of a machining process, on graphs of surfaces and sizes."""
