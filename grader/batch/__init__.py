"""The jobs that need no database: files in, files out."""
