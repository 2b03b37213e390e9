PYTHON ?= python3
VENV = .venv
BIN = $(abspath $(VENV))/bin
# A command that calls other tools of the environment starts with this.
ACTIVE = PATH="$(BIN):$$PATH"
CONDA ?= $(shell command -v micromamba || command -v mamba || command -v conda)
QUARTO_VERSION = 1.9.38
# The real panels s50 and Glasgow, which are not a part of the project.
SURVEYS ?= ../shared/surveys

.PHONY: demo test lint export refresh lab paper paper-data evidence pins quarto pages docs serve readme

demo: $(VENV)/ready
	$(VENV)/bin/adaptive-bcm run --C 0.24 --beta 0.32 --seed 3 --plot demo.png

define CHECK_PYTHON
import sys; sys.version_info >= (3, 11) or sys.exit("adaptive-bcm needs Python 3.11 or newer, \
and this is %d.%d. Name another, as in: make demo PYTHON=python3.11" % sys.version_info[:2])
endef

# An environment that lacks our command, or whose Python is gone, is made again.
$(VENV)/ready: pyproject.toml constraints.txt $(VENV)/bin/python
	@if ! { test -x $(VENV)/bin/adaptive-bcm && test -x $(VENV)/bin/python; }; then \
	  $(PYTHON) -c '$(CHECK_PYTHON)' && \
	  echo "Making $(VENV) with $$($(PYTHON) --version). The install takes a few minutes." && \
	  $(PYTHON) -m venv --clear $(VENV); \
	fi
	$(VENV)/bin/python -m pip install -c constraints.txt -e ".[dev]"
	@touch $@

$(VENV)/bin/python: ;

test: $(VENV)/ready
	@$(ACTIVE) bash .ci/test

lint: $(VENV)/ready
	$(VENV)/bin/ruff check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports --no-cache --no-logo

# ruff names the notebook and the cell of a syntax error, which nbdev does not.
# The package is then emptied, so that a module goes when its notebook does.
export: $(VENV)/ready
	$(VENV)/bin/ruff check --quiet --select E9 nbs
	$(VENV)/bin/nbdev_clean
	find adaptive_bcm -mindepth 1 ! -name py.typed -delete
	$(VENV)/bin/nbdev_export

# Run every notebook in a fresh kernel and store its outputs.
refresh: export GLASGOW = $(abspath $(SURVEYS))/glasgow
refresh: export
	find nbs -name '*.ipynb' -not -path '*/.*' | sort | $(ACTIVE) xargs -t -n 1 -P 2 \
	  python -c "import sys, adaptive_bcm._site.refresh as r; r.refresh(sys.argv[1])"
	$(VENV)/bin/nbdev_clean

lab: $(VENV)/ready
	$(ACTIVE) jupyter lab nbs --LabApp.default_url=/lab/tree/index.ipynb --ContentsManager.hide_globs='*.yml'

paper: $(VENV)/ready
	$(VENV)/bin/adaptive-bcm reproduce --out paper-results

# Make the tables that the pages on the paper read.
paper-data: paper
	cp paper-results/tables/*.parquet nbs/data/paper/

# Make the tables of nbs/appendix/inference.ipynb: all of them, or those named in TABLES.
evidence: $(VENV)/ready
	OPENBLAS_NUM_THREADS=1 $(VENV)/bin/python -c "from adaptive_bcm.evidence.remake import remake; \
	  remake('nbs/data/evidence', '$(SURVEYS)', '$(TABLES)'.split())"

# Pins that are there stay, unless you add UPGRADE=--upgrade. This needs uv on the PATH, and no
# environment, since the pins may be what keeps one from being made.
pins:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11.0 $(UPGRADE) \
	  --no-annotate --custom-compile-command "make pins" --quiet --output-file constraints.txt

# nbdev's own commands would install Quarto with sudo. This puts it into the environment.
# conda-forge's Quarto works only with its own environment active, hence the two-line script.
quarto: $(VENV)/ready
	@if $(ACTIVE) command -v quarto > /dev/null; then :; \
	elif [ -n "$(CONDA)" ]; then \
	  set -- "$(CONDA)" "$(abspath $(VENV))/quarto" && \
	  "$$1" create --yes -p "$$2" --override-channels -c conda-forge quarto=$(QUARTO_VERSION) && \
	  printf '#!/bin/sh\nexec "%s" run -p "%s" quarto "$$@"\n' "$$@" > $(VENV)/bin/quarto && \
	  chmod +x $(VENV)/bin/quarto; \
	else \
	  $(VENV)/bin/python -m pip install quarto-cli==$(QUARTO_VERSION); \
	fi || { echo "Quarto could not be installed: get it from https://quarto.org, then try again."; exit 1; }

# Copy the notebooks to _proc, as the site shows them. No cell is run.
pages: $(VENV)/ready
	rm -rf _proc
	$(VENV)/bin/python -c "from nbdev.serve import proc_nbs; proc_nbs(n_workers=0)"

docs: quarto
	$(ACTIVE) python -m adaptive_bcm._site.build

serve: $(VENV)/ready
	@test -f _docs/index.html || $(MAKE) docs
	$(ACTIVE) python -m http.server --bind 127.0.0.1 --directory _docs

readme: quarto pages
	cd _proc && rm _quarto.yml && mv readme.ipynb README.ipynb && \
	  $(ACTIVE) quarto render README.ipynb --to gfm --output README.md --wrap none -M filters:[library/site/readme.lua]
	rm -rf README_files && mv _proc/README.md README.md
	if [ -d _proc/README_files ]; then mv _proc/README_files README_files; fi
