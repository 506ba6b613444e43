"""The subject itself: pure arithmetic, with no input, output or wording."""
