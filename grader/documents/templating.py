"""Jinja, less the work that it would repeat for each import, call and value in each page."""

import re
from collections.abc import Callable, Mapping, MutableMapping
from types import BuiltinFunctionType, CodeType, FunctionType, MethodType
from typing import Any

import jinja2
from jinja2.environment import TemplateModule
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape

# A page and each file of its macros import this. It reads only what all pages are given.
PARTS = "web/parts.html"
IMPORTED = "#imported"  # a key of the context that no template can name
_HTML_SIGN = re.compile("[&<>\"']")


def _as_html(value: object) -> str:
    """What `{{ value }}` prints: as `escape`, but text that needs none is not copied."""
    if type(value) is Markup or (type(value) is str and not _HTML_SIGN.search(value)):
        return value
    return escape(value)


class _Context(Context):
    def call(self, callee: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        """Call a macro or an ordinary function without searching it for Jinja's decorators."""
        function = callee.__func__ if type(callee) is MethodType else callee
        if type(function) is Macro:
            args = self.eval_ctx, *args
        elif type(function) is not BuiltinFunctionType and (
            type(function) is not FunctionType or "jinja_pass_arg" in function.__dict__
        ):
            return super().call(callee, *args, **kwargs)
        if kwargs:
            kwargs.pop("_block_vars", None)
            kwargs.pop("_loop_vars", None)
        return callee(*args, **kwargs)


class _Template(jinja2.Template):
    @classmethod
    def from_code(
        cls, environment: jinja2.Environment, code: CodeType, *args: Any, **kwargs: Any
    ) -> jinja2.Template:
        template = super().from_code(environment, code, *args, **kwargs)
        template.root_render_func.__globals__["escape"] = _as_html
        return template

    def render(self, *args: Any, **kwargs: Any) -> str:
        return super().render(*args, **kwargs, **{IMPORTED: {}})

    def make_module(
        self,
        vars: dict[str, Any] | None = None,
        shared: bool = False,
        locals: Mapping[str, Any] | None = None,
    ) -> TemplateModule:
        """`PARTS` is run once for a page."""
        made: dict[str, TemplateModule] | None = vars.get(IMPORTED) if vars else None
        if made is None or self.name != PARTS:
            return super().make_module(vars, shared, locals)
        if PARTS not in made:
            made[PARTS] = super().make_module(vars, shared, locals)
        return made[PARTS]


class Environment(jinja2.Environment):
    """The environment of all documents and pages."""

    template_class, context_class = _Template, _Context

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Not a `ChainMap` where there is nothing to chain: each import would walk through it."""
        return super().make_globals(d) if d else self.globals
