PYTHON ?= python3
VENV ?= .venv
export PATH := $(abspath $(VENV))/bin:$(PATH)

.PHONY: demo test lint export refresh lab paper

$(VENV)/ready: pyproject.toml constraints.txt
	test -x $(VENV)/bin/python || $(PYTHON) -m venv $(VENV)
	$(VENV)/bin/python -m pip install --quiet -c constraints.txt -e ".[dev]"
	touch $@

demo: $(VENV)/ready
	$(VENV)/bin/adaptive-bcm run --C 0.24 --beta 0.32 --seed 1 --plot demo.png

test: $(VENV)/ready
	bash .ci/test

lint: $(VENV)/ready
	$(VENV)/bin/ruff check .
	$(VENV)/bin/mypy

export: $(VENV)/ready
	$(VENV)/bin/nbdev_clean
	$(VENV)/bin/nbdev_export

# Run every notebook in a fresh kernel and store its outputs.
refresh: export
	find nbs -name '*.ipynb' -not -path '*/.*' | sort | xargs -n 1 jupyter execute --inplace
	$(VENV)/bin/nbdev_clean

lab: $(VENV)/ready
	$(VENV)/bin/jupyter lab nbs

paper: $(VENV)/ready
	$(VENV)/bin/adaptive-bcm reproduce --out paper-results
