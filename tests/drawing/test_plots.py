from decimal import Decimal as D

from hypothesis import given
from hypothesis import strategies as st

from grader.drawing import labels
from grader.drawing.plots import Plot, ticks


def test_ticks_are_round():
    assert ticks((0.03, 0.26)) == [D(n) / 100 for n in range(0, 31, 5)]


@given(st.integers(-5000, 5000), st.integers(1, 5000), st.sampled_from([0.001, 1, 100]))
def test_a_few_ticks_cover_any_span(low, width, scale):
    span = low * scale, (low + width) * scale
    found = ticks(span)
    assert float(found[0]) <= span[0] + 1e-6 and float(found[-1]) >= span[1] - 1e-6
    assert 2 <= len(found) <= 10


def test_a_curve_stays_inside_and_its_name_finds_room():
    plot = Plot((0, 10), (-20, 50), "x", "y")
    plot.curve(lambda x: x * x - 10, (0, 10))
    plot.mark(5, 15)
    plot.name(labels.words("A"), [(3, -1), (6, 26)])
    assert plot.sketch.overlapping_labels() == []
    assert plot.sketch.extent.top < plot.size[1] + 15
