PYTHON ?= python3
BIN := .venv/bin
CATALOGUE := grader/locale/ru/LC_MESSAGES/grader.po
ROSTER := submissions/roster.csv

.PHONY: serve demo test lint bench setup system translations

demo: setup
	$(BIN)/grader issue $(ROSTER) --out demo-output/sheets
	$(BIN)/grader check submissions --roster $(ROSTER) --out demo-output/reports
	$(BIN)/grader key 210433 --out demo-output/solution-210433.pdf
	@echo
	@echo "Результаты / results: demo-output/sheets, demo-output/reports, demo-output/solution-210433.pdf"

serve: setup
	$(BIN)/grader serve

test: setup
	@sh scripts/system-packages.sh $(BIN)/python --for-tests
	PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -q -n auto --dist worksteal

bench: setup
	$(BIN)/pip install --quiet --disable-pip-version-check typst==0.15.2
	PYTHONDONTWRITEBYTECODE= $(BIN)/python -m tests.benchmarks.run $(ONLY)

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

setup: .venv/installed system

system: .venv/installed
	@sh scripts/system-packages.sh $(BIN)/python

.venv/installed: pyproject.toml requirements-dev.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed, for example: make demo PYTHON=python3.12")'
	$(PYTHON) -m venv .venv || { echo "On Debian and Ubuntu: sudo apt-get install python3-venv"; exit 1; }
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements-dev.txt -e .
	touch $@

translations: .venv/installed
	$(BIN)/pybabel extract -F babel.cfg --no-location --project techmash-grader -o .venv/messages.pot .
	$(BIN)/pybabel update -i .venv/messages.pot -o $(CATALOGUE) -l ru -w 100 \
		--no-fuzzy-matching --ignore-obsolete --ignore-pot-creation-date
