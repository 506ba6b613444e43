"""The HTML of every document."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any

from jinja2 import (
    ChoiceLoader,
    FileSystemLoader,
    PackageLoader,
    PrefixLoader,
    StrictUndefined,
    pass_context,
)
from jinja2.runtime import Context
from markupsafe import Markup, escape

from grader.assignments.assignment import Assignment, Section
from grader.assignments.edition_codes import edition_code
from grader.assignments.grading import Graded
from grader.assignments.settings import Feedback
from grader.documents import instructions, line_breaks, notation
from grader.documents.defence import defence
from grader.documents.losses import is_reduced
from grader.documents.review import review
from grader.documents.solutions import lead_in
from grader.documents.statements import family_page
from grader.documents.statuses import STATUS_NAMES, is_unmarked, outcome
from grader.documents.templating import Environment, PageVariables
from grader.marking.marks import UNSUPPORTED
from grader.reading.rosters import Student
from grader.support.caches import cache_short_texts
from grader.support.lookalikes import visible
from grader.support.resources import bundled
from grader.support.wording import (
    LANGUAGES,
    Text,
    _,
    current_language,
    number,
    shown,
    translate,
    translate_plural,
)

COMPACT_LINES = 5  # the room for the student's lines in a compact heading
_STUDENT, _GROUP, _RECORD_BOOK = _("Student"), _("Group"), _("Record book")


def _sentence(message: str, **values: object) -> Markup:
    """`_()` in a template: notation in the sentence is typeset, and its values are escaped."""
    return _filled(translate(message), values) if values else _PLAIN[current_language()](message)


def _plain_sentence(code: str, message: str) -> Markup:
    return _filled(translate(message, code), {})


_PLAIN = {code: cache_short_texts(partial(_plain_sentence, code)) for code in LANGUAGES}


def _counted_sentence(singular: str, plural: str, count: int, **values: object) -> Markup:
    """`ngettext()` in a template: as `_()`, in the form that goes with `{count}`."""
    return _filled(translate_plural(singular, plural, count), {"count": count, **values})


def _filled(sentence: str, values: Mapping[str, object]) -> Markup:
    escaped = {name: v if isinstance(v, Markup) else escape(shown(v)) for name, v in values.items()}
    return Markup(str.format_map(notation.math(sentence), escaped))  # Markup's own is far slower


@pass_context
def _solution_page(page: Context, section: Section, variant: int) -> Any:
    """As `family_page`, but with the formulas even where the sheet leaves them out."""
    if (assignment := page.get("assignment")) and not assignment.settings.sheet.formulas:
        sheet = assignment.settings.sheet.model_copy(update={"formulas": True})
        settings = assignment.settings.model_copy(update={"sheet": sheet})
        page = page.derived({"assignment": replace(assignment, settings=settings)})
    return family_page(page, section, variant)


@cache
def environment() -> Environment:
    statements = PrefixLoader({"families": PackageLoader("grader.families", "")})
    jinja = Environment(
        loader=ChoiceLoader([FileSystemLoader(bundled("templates")), statements]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.filters.update(
        math=notation.math,
        flat=notation.flat,
        indexed=notation.indexed,
        slanted=notation.slanted,
        size=notation.size,
        answer=notation.answer,
        powers_of_ten=notation.powers_of_ten,
        tied=line_breaks.tied,
        stages=line_breaks.stages,
        number=number,
        visible=visible,
    )
    jinja.globals.update(
        _=_sentence,
        shared=PageVariables(),
        ngettext=_counted_sentence,
        language=current_language,
        edition_code=edition_code,
        lead_in=lead_in,
        instructions=instructions,
        status_names=STATUS_NAMES,
        step_outcome=outcome,
        is_unmarked=is_unmarked,
        is_reduced=is_reduced,
        UNSUPPORTED=UNSUPPORTED,
        review_of=review,
        defence_of=defence,
        family_page=family_page,
        solution_page=_solution_page,
        student_lines=student_lines,
        needs_small_type=needs_small_type,
    )
    return jinja


def render(template: str, context: Mapping[str, object]) -> str:
    return environment().get_template(template).render(context)


def _render(name: str, **context: object) -> str:
    return render(f"documents/{name}.html", context)


def student_lines(student: Student) -> list[str]:
    group = [f"{_GROUP}: {student.group}"] if student.group else []
    return [f"{_STUDENT}: {student.name}", *group, f"{_RECORD_BOOK}: {student.record_book}"]


def needs_small_type(student: Student) -> bool:
    """Whether the name and group are too long for the title page at its usual size."""
    return len(student.name + student.group) > 100


def blank_title(assignment: Assignment, variant: int, institution: str, alphabet: str) -> str:
    """A title page without the student, and the specimen page that `stamps` reads."""
    context = {"variant": variant, "institution": institution, "alphabet": alphabet}
    return _render("titles", assignment=assignment, students=[None], **context)


def title_pages(assignment: Assignment, students: Iterable[Student], institution: str = "") -> str:
    """One title page for each student."""
    return _render("titles", assignment=assignment, students=students, institution=institution)


def sheet_body(assignment: Assignment, variant: int, has_form: bool = True) -> str:
    """The pages after the title page. A sheet that comes with no form lists the field ids."""
    return _render("sheet", assignment=assignment, variant=variant, has_form=has_form, heading=None)


def compact_sheet(
    assignment: Assignment,
    variant: int,
    institution: str,
    student: Student | None = None,
    *,
    alphabet: str = "",
    has_form: bool = True,
) -> str:
    """A whole sheet, with a heading in place of the title page.

    With an `alphabet` in place of the student, it ends in the specimen page that `stamps` reads.
    """
    heading = {
        "institution": institution,
        "student": student,
        "alphabet": alphabet,
        "lines": COMPACT_LINES,
    }
    context = {"variant": variant, "has_form": has_form, "heading": heading}
    return _render("sheet", assignment=assignment, **context)


def statement(assignment: Assignment, section: Section, variant: int) -> str:
    """One task as the sheet states it, without a page around it."""
    return _render("statement", assignment=assignment, section=section, variant=variant)


def solution(title: Text, sections: Iterable[Section], variant: int, owner: str = "") -> str:
    """A worked solution. With personal numbers, `owner` is their record-book number."""
    return _render("solution", title=title, sections=sections, variant=variant, owner=owner)


def key_table(assignment: Assignment, tables: object) -> str:
    return _render("keys", assignment=assignment, tables=tables)


def report(
    graded: Graded,
    student: Student,
    file: str,
    warnings: Iterable[Text],
    *,
    feedback: Feedback | None = None,
    reveal: bool = False,
    is_closed: bool = False,
) -> str:
    """A sheet's report. Once the work `is_closed`, it may tell what an answer can be found from."""
    return _render(
        "report",
        graded=graded,
        score=graded.score,
        student=student,
        file=file,
        warnings=list(warnings),
        feedback="diagnoses" if reveal else feedback or graded.assignment.settings.marking.feedback,
        reveal=reveal,
        is_lecturers_copy=reveal,
        is_closed=is_closed,
    )
