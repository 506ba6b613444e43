"""Shared by the tests: the control work, variant 1 worked by hand, and ways to mark and to save."""

import csv
import io
import json
import zipfile
from decimal import Decimal
from functools import cache
from pathlib import Path

import openpyxl
import pdfplumber
import yaml

from grader.assignments.grading import grade
from grader.assignments.loading import load_assignment
from grader.batch.checking import mark
from grader.reading.submissions import Refused, read_submission
from grader.reading.values import read_answer

ROOT = Path(__file__).parent.parent
bundled = cache(load_assignment)
WORK = bundled("control-work")
VARIANTS = range(1, 33)

MINUTES_1 = {"05": 0.9, "10": 2.3, "15": 2.5, "20": 3.8, "25": 4.1, "30": 1.3, "35": 3.0}
MINUTES_1 |= {"60": 4.2, "65": 2.8}
PO_1 = {f"production.po_{number}": 250536 / (8000 * time) for number, time in MINUTES_1.items()}
# Increasing 14 -0.1, 10 ±0.1, 5 +0.1/-0.2; decreasing A1 = 20 +0.2 and A5 = 4 -0.1/-0.2.
CHAIN_1 = {
    **{f"chain.t_{i}": t for i, t in enumerate(["0.2", "0.1", "0.2", "0.3", "0.1"], 1)},
    **{f"chain.ec_{i}": c for i, c in enumerate(["0.1", "-0.05", "0", "-0.05", "-0.15"], 1)},
    "chain.nominal": "5",
    "chain.tolerance": "0.9",
    "chain.middle": "-0.05",
    "chain.upper": "0.4",
    "chain.lower": "-0.5",
    "chain.max": "5.4",
    "chain.min": "4.5",
}
VARIANT_1 = {
    **{field: f"{value:.2f}" for field, value in PO_1.items()},
    "production.workplaces": "9",
    "production.k": "14.44",
    "production.type": "medium_batch",
    "production.traits": "1 6 8",
    **CHAIN_1,
    "locating.datum": "B",
    "locating.support": "A",
    "locating.links": "L1",
    "locating.error": "0.2",
    "locating.acceptable": "yes",
}


def typed_key(variant, assignment=WORK):
    return {f.id: f.step.kind.written(f.key) for f in assignment.fields(variant)}


def marked(variant, typed, assignment=WORK):
    """Mark answers as typed; None leaves a field blank."""
    kinds = {field.id: field.step.kind for field in assignment.fields(variant)}
    answers = {
        id: read_answer(kinds[id], str(text))
        for id, text in typed.items()
        if text is not None and id in kinds
    }
    return grade(assignment, variant, answers)


def with_status(graded, status):
    return {id for id, mark in graded.fields.items() if mark.status == status}


def prefixed(task, **values):
    return {f"{task}.{step}": value for step, value in values.items()}


def outcomes(data, name="answers.csv", record_book=None):
    """A result or a refusal for each sheet in a file."""
    data = data.encode() if isinstance(data, str) else data
    items = read_submission(name, data)
    return [i if isinstance(i, Refused) else mark(i, None, record_book) for i in items]


def result_of(data, name="answers.csv", record_book=None):
    (outcome,) = outcomes(data, name, record_book)
    assert not isinstance(outcome, Refused), str(outcome.message)
    return outcome


def refusal_of(data, name="answers.csv"):
    (outcome,) = outcomes(data, name)
    assert isinstance(outcome, Refused)
    return str(outcome.message)


def long_rows(answers=VARIANT_1, number="210433"):
    return [["field", "value"], ["record_book", number], *map(list, answers.items())]


def as_text(rows, delimiter=";", end="\n"):
    return "".join(delimiter.join(row) + end for row in rows)


def as_xlsx(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def as_zip(files):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return output.getvalue()


def filled(format, form, answers):
    if format == "json":
        document = json.loads(form)
        document["answers"] = {field: answers[field] for field in document["answers"]}
        return json.dumps(document)
    if format == "csv":
        text, output = form.decode("utf-8-sig"), io.StringIO()
        rows = csv.reader(io.StringIO(text), delimiter=text[5])
        filled_rows = ([field, answers.get(field, value), *rest] for field, value, *rest in rows)
        csv.writer(output, delimiter=text[5]).writerows(filled_rows)
        return output.getvalue()
    book, output = openpyxl.load_workbook(io.BytesIO(form)), io.BytesIO()
    for field, value, *_rest in book.active.iter_rows():
        value.value = answers.get(field.value, value.value)
    book.save(output)
    return output.getvalue()


def pdf_pages(source):
    with pdfplumber.open(io.BytesIO(source) if isinstance(source, bytes) else source) as pdf:
        return [" ".join(page.extract_text().split()) for page in pdf.pages]


@cache
def raw_table(name, assignment="control-work"):
    """A table of a built-in assignment, read without the product."""
    path = ROOT / "variants" / assignment / f"{name}.yaml"
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def raw_givens(assignment, task, variant):
    table = raw_table(task, assignment)
    row = dict(table["variants"][str(variant)])
    return table["blocks"][row.pop("use")] | row


def raw_limits(text):
    """The smallest and largest value of a size in those tables, parsed without the product."""
    nominal, deviations = text.split()
    if deviations[0] == "±":
        deviations = f"+{deviations[1:]}/-{deviations[1:]}"
    both = [*deviations.split("/"), "0"][:2]
    return sorted(Decimal(nominal) + Decimal(each) for each in both)
