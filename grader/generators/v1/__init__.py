"""Version 1. What these modules draw is on issued sheets, so a change belongs in a new version."""
