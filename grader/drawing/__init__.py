"""Vector drawings in millimetres of paper, with y pointing up. Knows no task family."""
