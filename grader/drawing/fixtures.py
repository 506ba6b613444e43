"""The symbols of an operation sketch: supports, clamps, the V-block, a cutting plane."""

import math
from collections.abc import Sequence

from grader.drawing.geometry import Box, Point, Segment, arc, between, step
from grader.drawing.labels import Label, symbol
from grader.drawing.sketch import Pen, Sketch, box_for

Face = tuple[Segment, float]  # with the direction out of the metal, in degrees
SUPPORT = 4.2
CLAMP = 7.5


def support(sketch: Sketch, faces: Sequence[Face], share: float) -> None:
    tip, normal = _free_spot(sketch, faces, share, SUPPORT, 3)
    triangle = [tip, step(tip, normal - 30, SUPPORT), step(tip, normal + 30, SUPPORT)]
    sketch.line(triangle, Pen.FIXTURE, closed=True)
    sketch.reserved.append(Box.around(triangle))


def clamp(sketch: Sketch, faces: Sequence[Face], share: float = 0.5) -> None:
    clamp_at(sketch, *_free_spot(sketch, faces, share, CLAMP, 4.5))


def clamp_at(sketch: Sketch, tip: Point, normal: float) -> None:
    head = [tip, step(tip, normal - 20, 3.4), step(tip, normal + 20, 3.4)]
    tail = step(tip, normal, CLAMP)
    sketch.filled(head)
    sketch.line([step(tip, normal, 3), tail], Pen.OUTLINE)
    sketch.reserved.append(Box.around([*head, tail]))
    force = symbol("Q")
    turns = (-90, 90, 0)
    places = [box_for(force, step(step(tip, normal, 6), normal + turn, 3.3)) for turn in turns]
    sketch.write(force, next((box for box in places if sketch.is_free(box)), places[0]))


def _free_spot(
    sketch: Sketch, faces: Sequence[Face], share: float, height: float, half_width: float
) -> tuple[Point, float]:
    """The clear place nearest to `share` of the way along a surface that may come in pieces."""
    spots = [(between(face, i / 20), normal) for face, normal in faces for i in range(2, 19)]
    whole = Box.around(point for face, _normal in faces for point in face)
    wanted = between(((whole.left, whole.bottom), (whole.right, whole.top)), share)
    spots.sort(key=lambda spot: math.dist(spot[0], wanted))
    for tip, normal in spots:
        sides = [step(tip, normal + turn, half_width) for turn in (-90, 90)]
        room = Box.around(step(side, normal, out) for side in sides for out in (0.7, height))
        if sketch.is_free(room):
            return tip, normal
    return spots[0]


def cutting_plane(sketch: Sketch, x: float, clear: float) -> None:
    """The trace of a section that is drawn to the right, `clear` above and below the axis."""
    for side in (-1, 1):
        sketch.line([(x, side * clear), (x, side * (clear + 4.5))], Pen.OUTLINE)
        sketch.line([(x - 4.5, side * (clear + 3.2)), (x, side * (clear + 3.2))])
        sketch.arrowhead((x, side * (clear + 3.2)), 0, 2.4)


def v_block(sketch: Sketch, centre: Point, radius: float, angle: float, label: Label) -> Box:
    """Draw the block under a cylinder, with its angle marked below the apex; return its extent."""
    half = angle / 2
    x, y = apex = centre[0], centre[1] - radius / math.sin(math.radians(half))
    flank = radius / math.tan(math.radians(half)) + 5
    right, left = step(apex, 90 - half, flank), step(apex, 90 + half, flank)
    side, floor = max(right[0] - x + 5, 15), y - 16.5
    body = [(x - side, left[1]), left, apex, right, (x + side, right[1])]
    body += [(x + side, floor), (x - side, floor)]
    sketch.line(body, Pen.FIXTURE, closed=True)
    for sign in (-1, 1):
        sketch.line([apex, step(apex, 270 + sign * half, 11)])
        sketch.arrowhead(step(apex, 270 + sign * half, 9.5), 270 + sign * (half + 82), 2.4)
    sketch.line(arc(apex, 9.5, 270 - half, 270 + half))
    sketch.write(label, box_for(label, (x + 0.6, y - 12.8)))
    return Box.around(body)
