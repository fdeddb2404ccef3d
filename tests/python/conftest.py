"""Tests of the package that run.sh installs. SMDD is the program that it must agree with."""

import os
import subprocess
from pathlib import Path

import pytest


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "error")


@pytest.fixture
def root(monkeypatch):
    """The checkout, as the working directory."""
    path = Path(__file__).parents[2]
    monkeypatch.chdir(path)
    return path


@pytest.fixture
def program():
    def run(*words):
        return subprocess.run([os.environ["SMDD"], *map(str, words)], capture_output=True, encoding="utf-8")

    return run
