"""The database and every use case on it. The pages, the API and the commands all call these."""
