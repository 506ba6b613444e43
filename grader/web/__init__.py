"""The site and its JSON API. Each route parses, calls one use case, and presents."""
