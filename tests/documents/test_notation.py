import pytest

from grader.documents.notation import math


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("b_1² + d_0³", "b<sub>1</sub>² + d<sub>0</sub>³"),
        ("l_2max − l1", "<i>l</i><sub>2max</sub> − <i>l</i>1"),
        ("a < b", "a &lt; b"),
    ],
)
def test_formulas_are_typeset(text, html):
    assert math(text) == html
