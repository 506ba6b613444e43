// The control work for Typst. markup.py puts a variant's tasks at the end; the student is an input.
#set text(font: ("Times New Roman", "Liberation Serif"), size: 14pt, lang: "ru", hyphenate: false)
#set text(top-edge: 0.8em, bottom-edge: -0.2em)
#set page(paper: "a4", margin: (left: 30mm, right: 10mm, y: 20mm))
#set par(leading: 0.5em, spacing: 0.5em, linebreaks: "simple")
#let title(body) = block(width: 100%, above: 14pt, sticky: true, align(center, strong(body)))
#let fraction(over, under) = box(baseline: 35%, grid(
  align: center, inset: 2pt, over, grid.hline(stroke: 0.6pt), under,
))
#let deviations(upper, lower) = box(baseline: 25%, text(0.72em, stack(upper, lower)))
#align(center)[
  Кафедра технологии машиностроения #v(75mm)
  #text(20pt)[*КОНТРОЛЬНАЯ РАБОТА*] \
  по дисциплине «Основы технологии машиностроения» \
  Вариант VARIANT
]
#v(50mm)
#pad(left: 75mm, sys.inputs.student)
#set page(footer: text(11pt)[Контрольная работа. Вариант VARIANT #h(1fr) #context here().page()])
#set par(justify: true, first-line-indent: (amount: 12.5mm, all: true))
#show table: set text(11pt)
#show table: set par(justify: false, leading: 0.15em, first-line-indent: 0pt)
#set table(stroke: 0.5pt, inset: (x: 4pt, y: 2.5pt), align: horizon)
BODY
