"""Jinja, less the work that it would repeat for each call and each value in a page."""

import re
from collections.abc import Callable, Mapping, MutableMapping
from contextvars import ContextVar
from types import BuiltinFunctionType, CodeType, FunctionType, MethodType
from typing import Any

import jinja2
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape

_rendered = ContextVar[Mapping[str, Any]]("rendered")  # the variables of the present page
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
        token = _rendered.set(variables := dict(*args, **kwargs))
        try:
            return super().render(variables)
        finally:
            _rendered.reset(token)


class PageVariables:
    """`shared.csrf` in a macro is the `csrf` of the page that is being rendered.

    With it a file of macros needs no import `with context`, which would run it anew for each page.
    """

    def __getitem__(self, name: str) -> Any:
        return _rendered.get()[name]


class Environment(jinja2.Environment):
    """The environment of all documents and pages."""

    template_class, context_class = _Template, _Context

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Not a `ChainMap` where there is nothing to chain: each import would walk through it."""
        return super().make_globals(d) if d else self.globals
