# nbs/_quarto.yml includes this file, so the paths below are relative to nbs/.
project:
  type: website
  output-dir: _docs
  # The rest of the library is rendered faster: see library/site/plain_pages.ipynb.
  render:
    - index.ipynb
    - /paper/*.ipynb
    - /beyond/*.ipynb
    - /guide/*.ipynb
    - /appendix/*.ipynb
    - library/architecture.ipynb
    - library/notebooks.ipynb
    - library/names.ipynb

lang: en-GB
# Our figures have letters, so that a figure with a number is always the paper's.
crossref:
  fig-labels: alpha A

filters:
  - at: pre-ast
    path: playground/embed.lua
  - at: pre-ast
    path: library/site/links.lua
  - at: pre-ast
    path: library/site/scripts.lua
  - at: post-render
    path: library/site/math.lua
  - at: post-quarto
    path: library/site/tables.lua

website:
  title: adaptive-bcm
  search: true
  page-navigation: true
  bread-crumbs: true
  sidebar:
    style: docked
    search: true
    collapse-level: 1
    # Within a section, the order is that of the folder's _contents.ipynb.
    contents:
      - href: index.ipynb
        text: Start here
      - section: The paper
        contents: paper/**
      - section: Beyond the paper
        contents: beyond/**
      - section: Guide
        contents: guide/**
      - section: Appendix
        contents: appendix/**
      - section: Library
        contents:
          - library/architecture.ipynb
          - library/notebooks.ipynb
          - library/names.ipynb
  page-footer:
    border: true
    center: >-
      The model is that of Unchitta Kan, Michelle Feng and Mason A. Porter,
      *An Adaptive Bounded-Confidence Model of Opinion Dynamics on Networks*,
      [arXiv:2112.05856](https://arxiv.org/abs/2112.05856).
      This is an independent implementation: the paper's authors did not write or review it.

format:
  html:
    theme: default
    css: library/site/styles.css
    toc: true
    html-math-method: mathml
    highlight-style: a11y
    code-copy: hover
    fig-cap-location: bottom
    fig-align: center
    lightbox: true
    notebook-links: false
    grid:
      sidebar-width: 290px
      body-width: 900px
      margin-width: 220px
