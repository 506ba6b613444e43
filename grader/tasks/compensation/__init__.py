"""Assembly by fitting, by adjusting and by selection."""
