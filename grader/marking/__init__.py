"""Steps, acceptance rules, follow-through and diagnosis. Knows no task family."""
