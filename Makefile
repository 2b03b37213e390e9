PYTHON ?= python3
VENV ?= .venv
export PATH := $(abspath $(VENV))/bin:$(PATH)

.PHONY: demo test lint export refresh lab paper paper-data docs readme quarto pages

$(VENV)/ready: pyproject.toml constraints.txt
	test -x $(VENV)/bin/python || $(PYTHON) -m venv $(VENV)
	$(VENV)/bin/python -m pip install --quiet -c constraints.txt -e ".[dev]"
	touch $@

demo: $(VENV)/ready
	$(VENV)/bin/adaptive-bcm run --C 0.24 --beta 0.32 --seed 3 --plot demo.png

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
	find nbs -name '*.ipynb' -not -path '*/.*' | sort | xargs -t -n 1 -P 2 \
	  $(VENV)/bin/python -c "import sys, adaptive_bcm._site.refresh as r; r.refresh(sys.argv[1])"
	$(VENV)/bin/nbdev_clean

lab: $(VENV)/ready
	$(VENV)/bin/jupyter lab nbs

paper: $(VENV)/ready
	$(VENV)/bin/adaptive-bcm reproduce --out paper-results

# Make the tables that the pages on the paper read.
paper-data: paper
	cp paper-results/tables/*.parquet nbs/data/paper/

# nbdev's own commands would install Quarto with sudo. This one puts it into the environment.
quarto: $(VENV)/ready
	@command -v quarto > /dev/null || $(VENV)/bin/python -m pip install "quarto-cli>=1.7,<2" || \
	  { echo "Quarto could not be installed: get it from https://quarto.org, then try again."; exit 1; }

# Copy the notebooks to _proc, as the site shows them. No cell is run.
pages: $(VENV)/ready
	rm -rf _proc
	$(VENV)/bin/python -c "from nbdev.serve import proc_nbs; proc_nbs(n_workers=0)"

docs: quarto pages
	cd _proc && quarto render
	rm -rf _docs && mv _proc/_docs _docs
	@echo "To read and search the site: $(PYTHON) -m http.server --bind 127.0.0.1 --directory _docs"

readme: quarto pages
	cd _proc && rm _quarto.yml && mv index.ipynb README.ipynb && \
	  quarto render README.ipynb --to gfm --output README.md --wrap none -M filters:[readme.lua] --quiet
	rm -rf README_files && mv _proc/README.md README.md
	if [ -d _proc/README_files ]; then mv _proc/README_files README_files; fi
