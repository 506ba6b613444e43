"""Long work, done outside the request that asked for it. Any of it is safe to do twice."""
