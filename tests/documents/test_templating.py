"""Our shortcuts must print exactly what plain Jinja prints."""

import jinja2
from hypothesis import given, settings
from hypothesis import strategies as st
from markupsafe import Markup, escape

from grader.documents import pages
from grader.documents.templating import Environment

SOURCE = """
{% macro boxed(text, tail="!") %}<b>{{ text }}{{ caller() if caller }}{{ tail }}</b>{% endmacro %}
{{ value }} {{ value ~ "<" }} {{ value | e }} {{ value | e ~ value }} {{ boxed(value) }}
{% call boxed(value, tail=value) %}{{ value }}{% endcall %}
{% set kept %}{{ value }}{% endset %}{{ kept }} {{ kept ~ value }} {{ [kept, value] | join("&") }}
{% filter upper %}{{ value }}{% endfilter %} {{ same(value) }} {{ dict(a=value).get("a") }}
{% for each in [value] %}{% set near = 1 %}{{ same(each) }}{{ seen("near") }}{% endfor %}
{% block part %}{% set far = value %}{{ same(of=far) }}{{ reader.seen("far") }}{% endblock %}
"""
TEXT = st.text("&<>\"'{}aя ", max_size=6)


class Subclass(str):
    def __html__(self):
        return "<own>"


class Reader:
    @jinja2.pass_context
    def seen(self, context, name):
        return context[name]


@settings(derandomize=True, deadline=None)
@given(TEXT | TEXT.map(Markup) | TEXT.map(Subclass) | st.none() | st.integers() | st.lists(TEXT))
def test_any_value_is_escaped_and_passed_as_jinja_does_it(value):
    names = {"value": value, "same": lambda of: of, "reader": Reader()}
    names["seen"] = jinja2.pass_context(lambda context, name: context[name])
    assert OURS.render(names) == PLAIN.render(names)


OURS, PLAIN = (
    kind(autoescape=True).from_string(SOURCE) for kind in (Environment, jinja2.Environment)
)


@settings(derandomize=True, deadline=None)
@given(TEXT)
def test_a_value_in_a_sentence_stays_text(text):
    sentence = pages.environment().from_string('{{ _("Is {a} {b}?", a=text, b=text | safe) }}')
    assert sentence.render(text=text) == f"Is {escape(text)} {text}?"
