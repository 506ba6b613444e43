"""The families of process dimension analysis."""
