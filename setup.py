"""Take the version and the description from settings.ini; the rest is in pyproject.toml."""

from configparser import ConfigParser

from setuptools import setup

settings = ConfigParser()
settings.read("settings.ini", encoding="utf-8")
setup(version=settings["DEFAULT"]["version"], description=settings["DEFAULT"]["description"])
