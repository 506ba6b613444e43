"""Our shortcuts must print exactly what plain Jinja prints."""

import re
import threading
from concurrent.futures import ThreadPoolExecutor

import jinja2
from hypothesis import given, settings
from hypothesis import strategies as st
from jinja2 import nodes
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


def test_a_file_imported_without_context_keeps_nothing_of_its_first_reader():
    """Jinja runs it once for all pages, so its words and `shared` belong inside its macros."""
    jinja = pages.environment()
    names = jinja.list_templates(["html"])
    trees = {name: jinja.parse(jinja.loader.get_source(jinja, name)[0]) for name in names}
    imports = (
        i for tree in trees.values() for i in tree.find_all((nodes.Import, nodes.FromImport))
    )
    once = {each.template.as_const() for each in imports if not each.with_context}
    assert "web/parts/forms.html" in once
    for name in once:
        outside = (node for node in trees[name].body if not isinstance(node, nodes.Macro))
        used = {each.name for node in outside for each in node.find_all(nodes.Name)}
        assert not used & {"_", "ngettext", "language", "shared"}, name


def test_pages_rendered_at_once_each_have_their_own_variables():
    both = threading.Barrier(2, timeout=30)
    source = '{% import "web/parts.html" as ui %}{{ wait() }}{% call ui.form("/") %}{% endcall %}'
    page = pages.environment().from_string(source)
    with ThreadPoolExecutor(2) as pool:
        made = pool.map(lambda token: page.render(csrf=token, wait=both.wait), ["one", "two"])
    assert [re.findall('name="csrf" value="(.*?)"', html) for html in made] == [["one"], ["two"]]
