import math
import re

import pytest

from grader.marking.formulas import working
from tests.helpers import VARIANTS, WORK


def evaluated(numbers):
    text = re.sub(r"\[(.+?) // (.+?)\]", r"((\1) / (\2))", numbers)
    text = re.sub(r"sin ([\d.]+)°", r"sin(radians(\1))", text)
    return eval(text.replace("−", "-").replace("·", "*"), vars(math).copy())


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_printed_formula_gives_the_printed_result(variant):
    checked = 0
    for field in WORK.fields(variant):
        if shown := working(field.section.tasks[variant], field.step):
            assert evaluated(shown.numbers) == pytest.approx(float(field.key), rel=1e-4, abs=1e-9)
            checked += 1
    assert checked >= 26


def test_a_formula_is_shown_in_symbols_and_in_numbers():
    task = WORK.sections[1].tasks[1]
    shown = working(task, task.by_name["min"])
    assert (shown.symbols, shown.numbers) == ("A_Δ + EI_Δ", "5 + (−0.5)")
