"""One way in for all that users save or type: bytes, then a table or JSON, then values."""
