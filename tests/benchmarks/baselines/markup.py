"""The product's own sheet rewritten for LaTeX and Typst: the same words, tables and strokes."""

import json
import re
from pathlib import Path

import lxml.html

POINTS = 72 / 25.4


class Markup:
    """Walks the HTML. A subclass spells each construct in its language."""

    def document(self, html, variant):
        body = self.inside(lxml.html.fromstring(html).body)
        template = Path(__file__).with_name(self.template).read_text(encoding="utf-8")
        head, _mark, tail = template.replace("VARIANT", str(variant)).rpartition("BODY")
        return head + body + tail

    def inside(self, node):
        parts = [self.words(node.text)]
        for child in node:
            parts += [self.element(child), self.words(child.tail)]
        return "".join(parts).strip(" ")

    def words(self, text):
        return self.escaped(re.sub(r"[ \n]+", " ", text or ""))

    def element(self, node):
        kind = next((name for name in [*node.classes, node.tag] if name in self.forms), None)
        if "footer" in node.classes:
            return ""
        if node.tag == "svg":
            return self.figure(node)
        if node.tag == "table":
            rows = [[self.inside(cell) for cell in row] for row in node.iter("tr")]
            # Columns share the width by their longest text.
            texts = zip(*node.iter("tr"), strict=True)
            sizes = [min(40, 3 + max(len(c.text_content()) for c in cells)) for cells in texts]
            return self.table(rows, [170 * size / sum(sizes) for size in sizes])
        if kind in ("fraction", "deviations"):
            return self.forms[kind] % tuple(map(self.inside, node))
        if node.tag == "span" and "formula" in node.getparent().classes:
            kind = "term"
        if kind == "formula" and node.getparent().tag == "td":
            kind = None
        return self.forms.get(kind, "%s") % self.inside(node)

    def figure(self, svg):
        left, top, width, height = map(float, svg.get("viewbox").split())
        drawn = []
        for path in svg.iter("path"):
            for stroke in path.get("d").split("M")[1:]:
                pairs = re.findall(r"([-\d.]+) ([-\d.]+)", stroke)
                points = [(float(x) - left, float(y) - top) for x, y in pairs]
                points += points[:1] if stroke.endswith("Z") else []
                drawn.append(self.stroke(points, path.get("stroke-width")))
        for label in svg.iter("g"):
            x, y, *turn = map(float, re.findall(r"[-\d.]+", label.get("transform")))
            for run in label:
                dx, dy = float(run.get("x")), float(run.get("y"))
                dx, dy = (dy, -dx) if turn else (dx, dy)
                place = x + dx - left, y + dy - top, 90 if turn else 0
                drawn.append(self.label(self.words(run.text), *place, float(run.get("font-size"))))
        return self.forms["canvas"] % (width, height, "\n".join(drawn))


class Latex(Markup):
    template = "sheet.tex"
    forms = {
        "h2": "\\heading{%s}\n",
        "p": "%s\n\n",
        "fields": "{\\small\\noindent %s\\par}\n",
        "formula": "{\\centering %s\\par}\n",
        "term": "\\mbox{%s}\\quad ",
        "br": "%s\\\\\n",
        "sub": "\\sub{%s}",
        "i": "\\textit{%s}",
        "fraction": "\\fraction{%s}{%s}",
        "deviations": "\\deviations{%s}{%s}",
        "ol": "\\begin{enumerate}\\itemsep=0pt %s\\end{enumerate}\n",
        "li": "\\item %s\n",
        "figcaption": "{\\centering\\small %s\\par}\n",
        "canvas": "{\\centering\\begin{tikzpicture}[x=1mm,y=-1mm]\\path(0,0)(%s,%s);\n%s\n"
        "\\end{tikzpicture}\\par}\n",
    }

    def escaped(self, text):
        return re.sub("([_%&#])", r"\\\1", text)

    def table(self, rows, widths):
        columns = "".join(f"p{{{width - 3:.1f}mm}}|" for width in widths)
        lines = "".join(" & ".join(row) + "\\\\\\hline\n" for row in rows)
        start = f"\\smallskip\\noindent{{\\small\\begin{{tabular}}{{|{columns}}}\\hline\n"
        return start + lines + "\\end{tabular}}\\smallskip\n\n"

    def stroke(self, points, width):
        path = "--".join(f"({x:.2f},{y:.2f})" for x, y in points)
        return f"\\draw[line width={width}mm]{path};" if width else f"\\fill{path};"

    def label(self, text, x, y, turn, size):
        font = "\\small" if size > 3 else "\\fontsize{8}{8}\\selectfont"
        options = f"anchor=base west,inner sep=0,rotate={turn}"
        return f"\\node[{options}]at({x:.2f},{y:.2f}){{{font} {text}}};"


class Typst(Markup):
    template = "sheet.typ"
    forms = {
        "h2": "#title[%s]\n",
        "p": "#par[%s]\n",
        "fields": "#par(first-line-indent: 0pt, justify: false, text(10pt)[%s])\n",
        "formula": "#align(center, block[%s])\n",
        "term": "#box[%s]#h(1em)",
        "br": "%s#linebreak()",
        "sub": "#sub(typographic: false)[%s]",
        "i": "#emph[%s]",
        "fraction": "#fraction[%s][%s]",
        "deviations": "#deviations[%s][%s]",
        "ol": "#enum(%s)\n",
        "li": "[%s],",
        "figcaption": "#align(center, block(text(11pt)[%s]))\n",
        "canvas": "#align(center, block(width: %smm, height: %smm, {\n%s\n}))\n",
    }

    def escaped(self, text):
        return "#" + json.dumps(text, ensure_ascii=False) + ";" if text.strip(" ") else text

    def table(self, rows, widths):
        columns = "".join(f"{width:.1f}mm," for width in widths)
        cells = "".join(f"[{cell}]," for row in rows for cell in row)
        return f"#block(breakable: false, table(columns: ({columns}), {cells}))\n"

    def stroke(self, points, width):
        first, *rest = (f"(({x:.2f}mm, {y:.2f}mm))" for x, y in points)
        paint = f"stroke: {width}mm" if width else "fill: black"
        lines = "".join(f", curve.line{point}" for point in rest)
        return f"place(top + left, curve({paint}, curve.move{first}{lines}))"

    def label(self, text, x, y, turn, size):
        run = f"text({size * POINTS:.1f}pt, top-edge: 0pt, bottom-edge: 0pt)[{text}]"
        turned = f"rotate(-{turn}deg, origin: top + left, {run})"
        return f"place(top + left, dx: {x:.2f}mm, dy: {y:.2f}mm, {turned})"
