"""Works out how a DOCX paragraph or run is set, through Word's inheritance (ECMA-376, 17.7.2).

From the weakest to the strongest: the document's defaults, the paragraph's style and those that it
is based on, the character style likewise, and direct formatting.
"""

import re
from xml.etree.ElementTree import Element

from grader.reading.files.markup import attributes, child, elements, is_true, local

# Each attribute is inherited on its own, so properties are flat: {"spacing.line": "360"}.
Properties = dict[str, str]

_DEEPEST_STYLE = 50
_VALUES = ("jc", "outlineLvl", "sz", "szCs", "color")
_FLAGS = ("b", "cs", "rtl", "vanish", "pageBreakBefore", "framePr")
_SLOTS = {"ascii": "asciiTheme", "hAnsi": "hAnsiTheme", "cs": "cstheme"}
_THEME = "+"  # marks a font that is a theme's, such as +minorHAnsi
# What Word takes where a document says nothing.
_UNSTATED = {"sz": "20", "szCs": "20"} | {f"font.{slot}": "Times New Roman" for slot in _SLOTS}
_POINTS_IN = {"pt": 1, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72, "pc": 12, "pi": 12}
_MEASURE = re.compile(r"(-?[0-9]{1,9}(?:\.[0-9]{1,20})?)(pt|mm|cm|in|pc|pi)?")


def points(measure: str | None, in_a_point: int = 20) -> float:
    """A length in points. A bare number is in twentieths of one, or for a font's size in halves."""
    if not (match := _MEASURE.fullmatch(measure or "")):
        return 0
    return float(match[1]) * _POINTS_IN[match[2]] if match[2] else float(match[1]) / in_a_point


def value_of(parent: Element | None, name: str) -> str:
    return attributes(child(parent, name)).get("val", "")


def stated(element: Element | None) -> Properties:
    """What one `pPr` or `rPr` element itself says."""
    found: Properties = {}
    for each in () if element is None else element:
        name, given = local(each.tag), attributes(each)
        if name in _VALUES and "val" in given:
            found[name] = given["val"]
        elif name in _FLAGS:
            found[name] = given.get("val", "1")
        elif name == "numPr" and (number := value_of(each, "numId")):
            found["list"] = number
        elif name == "spacing" and "line" in given:
            found |= {"line": given["line"], "lineRule": given.get("lineRule", "auto")}
        elif name == "ind":
            found |= _indents(given)
        elif name == "rFonts":
            for slot, theme in _SLOTS.items():
                if font := _THEME + given[theme] if theme in given else given.get(slot):
                    found[f"font.{slot}"] = font
    return found


def _indents(given: dict[str, str]) -> Properties:
    names = {"left": "left", "start": "left", "right": "right", "end": "right"}
    names |= {"firstLine": "firstLine", "firstLineChars": "firstLineChars"}
    found = {names[name]: value for name, value in given.items() if name in names}
    return found | ({"firstLine": f"-{given['hanging']}"} if "hanging" in given else {})


class Styles:
    """A document's styles and its theme's fonts."""

    def __init__(self, styles: bytes, theme: bytes) -> None:
        self._defaults, self._usual = dict(_UNSTATED), ""
        self._own: dict[str, tuple[str, Properties]] = {}
        self._resolved: dict[str, Properties] = {}
        for each in elements(styles):
            if local(each.tag) == "docDefaults":
                for kind in ("rPr", "pPr"):
                    self._defaults |= stated(child(child(each, f"{kind}Default"), kind))
            elif id := (about := attributes(each)).get("styleId"):
                own = stated(child(each, "pPr")) | stated(child(each, "rPr"))
                self._own[id] = value_of(each, "basedOn"), own | {"style": value_of(each, "name")}
                if about.get("type") == "paragraph" and is_true(about.get("default")):
                    self._usual = id
        schemes = (child(each, "fontScheme") for each in elements(theme))
        scheme = next((each for each in schemes if each is not None), None)
        self._theme = {
            kind: attributes(child(child(scheme, f"{kind}Font"), "latin")).get("typeface", "")
            for kind in ("major", "minor")
        }

    def paragraph(self, properties: Element | None) -> Properties:
        """A paragraph's properties, with those that its runs inherit."""
        id = value_of(properties, "pStyle")
        styled = self._style(id if id in self._own else self._usual)
        return self._defaults | styled | stated(properties)

    def run(self, paragraph: Properties, properties: Element | None) -> Properties:
        return paragraph | self._style(value_of(properties, "rStyle")) | stated(properties)

    def font(self, run: Properties, slot: str) -> str:
        """The font of a run's ASCII letters (`ascii`), or of its Cyrillic ones (`hAnsi`)."""
        name = run[f"font.{slot}"]
        if name.startswith(_THEME):
            return self._theme.get(name[1:6]) or _UNSTATED[f"font.{slot}"]
        return name

    def _style(self, id: str) -> Properties:
        if id not in self._resolved:
            found, base = Properties(), id
            for _depth in range(_DEEPEST_STYLE):  # a damaged file's styles may form a ring
                if base not in self._own:
                    break
                base, own = self._own[base]
                found = own | found
            self._resolved[id] = found
        return self._resolved[id]
