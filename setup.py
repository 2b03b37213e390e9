"""Take the version and the description from settings.ini, and ship the pages' files.

The rest is in pyproject.toml.
"""

import shutil
from configparser import ConfigParser
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class BuildWithFilesOfPages(build_py):
    """Add the playground and the stored tables, so that a downloaded page needs no clone."""

    def run(self) -> None:
        super().run()
        clone_only = shutil.ignore_patterns("*.lua", "biome.json", "released-*")
        for folder in ("playground", "data"):
            target = Path(self.build_lib, "adaptive_bcm", folder)
            shutil.copytree(f"nbs/{folder}", target, ignore=clone_only, dirs_exist_ok=True)


settings = ConfigParser()
settings.read("settings.ini", encoding="utf-8")
setup(
    version=settings["DEFAULT"]["version"],
    description=settings["DEFAULT"]["description"],
    cmdclass={"build_py": BuildWithFilesOfPages},
)
