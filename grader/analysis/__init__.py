"""What a whole class shows: statistics, and signs of copying. Nothing here changes a grade."""
