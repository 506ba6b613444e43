from importlib import import_module

import pytest

from tests.benchmarks.run import PARTS


@pytest.mark.parametrize("part", PARTS)
def test_the_benchmark_still_fits_the_program(part):
    assert callable(import_module(f"tests.benchmarks.{part}").rows)
