"""An assignment's files: uploaded, downloaded, and stored as snapshots.

A snapshot is a copy of the files in the database, so editing the originals changes no grade.
"""

import hashlib
import io
import json
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from pathlib import PurePosixPath
from typing import Any
from weakref import WeakValueDictionary

from sqlmodel import col, select

from grader.assignments import picture_files
from grader.assignments.assignment import Assignment
from grader.assignments.folders import decoded
from grader.assignments.loading import assignment_from
from grader.assignments.personal import numbers_from_json
from grader.assignments.yaml_files import parse_yaml
from grader.marking.marker import RULES
from grader.reading.archives import Archive, Budget, member_name
from grader.reading.submissions import is_clutter
from grader.records.access.reach import is_shown
from grader.records.access.unit_of_work import Transaction
from grader.records.storage.tables import Opening, StudyGroup, Submission, rules_of
from grader.support.errors import Refusal
from grader.support.lookalikes import visible
from grader.support.wording import _

MOST_UPLOADED = 100 * 2**20  # unpacked
MOST_YAML = 10 * 2**20
# By digest, for as long as `from_snapshot` or anything else keeps them. If the stored copy is
# altered meanwhile, marking goes on by the true one, and an audit reports the other.
_loaded = WeakValueDictionary[str, Assignment]()


def to_snapshot(assignment: Assignment) -> bytes:
    """The texts of the files as one blob. Its digest is stored, so the format must not change."""
    return json.dumps(dict(assignment.files), sort_keys=True, ensure_ascii=False).encode()


@lru_cache(maxsize=64)
def from_snapshot(data: bytes) -> Assignment:
    return assignment_from(json.loads(data))


def load_snapshot(tx: Transaction, digest: str) -> Assignment:
    """A stored snapshot as its files give it.

    To mark or print, use `opened_assignment` or `assignment_of`, which know the rules that apply.
    """
    if (assignment := _loaded.get(digest)) is None:
        assignment = _loaded[digest] = from_snapshot(tx.blob(digest))
    return assignment


@lru_cache(maxsize=128)  # other caches know an assignment by its identity
def under_rules(assignment: Assignment, rules: int) -> Assignment:
    if rules not in range(1, RULES + 1):
        raise Refusal(_("The database was made by a newer version of the program."))
    return assignment.under_rules(rules)


def names_rules(files: Assignment) -> bool:
    """Whether the files of an assignment, as loaded, set the version of the rules themselves."""
    return "rules" in files.settings.marking.model_fields_set


def opened_assignment(tx: Transaction, opening: Opening) -> Assignment:
    """An opening's assignment, under the opening's rules."""
    return under_rules(load_snapshot(tx, opening.snapshot), rules_of(opening))


def content_of(name: str, text: str) -> Any:
    """What a file says: its parsed YAML, or its picture."""
    return text if picture_files.is_picture(name) else parse_yaml(name, text)


@lru_cache(maxsize=64)
def content_digest(assignment: Assignment) -> str:
    """A hash of what the files say: their names and their content, in its order.

    Assignments with equal hashes are the same one. The digests of their snapshots may differ: those
    cover comments and spacing, which a new release may change in the built-in files.
    """
    parsed = {name: content_of(name, text) for name, text in sorted(assignment.files.items())}
    digest = hashlib.sha256()
    for piece in json.JSONEncoder().iterencode(parsed):  # in pieces: aliases can make it huge
        digest.update(piece.encode())
    return digest.hexdigest()


def same_key_openings(tx: Transaction, opening: Opening) -> list[Opening]:
    """The other openings of its course whose files say the same, whoever teaches them."""
    groups = select(StudyGroup.id).where(StudyGroup.course_id == tx.course_of(opening).id)
    alike = Opening.assignment == opening.assignment, col(Opening.group_id).in_(groups)
    content = content_digest(load_snapshot(tx, opening.snapshot))
    return [
        each
        for each in tx.all(Opening, *alike, Opening.id != opening.id, is_shown(Opening))
        if content_digest(load_snapshot(tx, each.snapshot)) == content
    ]


with_numbers = lru_cache(maxsize=256)(numbers_from_json)


def assignment_of(
    tx: Transaction, submission: Submission, files: Assignment | None = None
) -> Assignment:
    """The assignment that an attempt is marked by, with the student's personal numbers if any.

    It is the attempt's own snapshot and rules, unless other `files` are given.
    """
    assignment = files or under_rules(load_snapshot(tx, submission.snapshot), rules_of(submission))
    return with_numbers(assignment, tx.blob(submission.givens)) if submission.givens else assignment


def uploaded_files(uploads: Iterable[tuple[str, bytes]]) -> dict[str, str]:
    """An assignment's YAML files and pictures by name, whether sent one by one or in a ZIP.

    A picture is checked when the assignment is loaded, and only if a task shows it.
    """
    files, budget, yaml_budget = dict[str, str](), Budget(MOST_UPLOADED), Budget(MOST_YAML)
    for name, data in uploads:
        members = _members(Archive(data, budget)) if data.startswith(b"PK") else [(name, data)]
        for path, content in members:
            if not _is_wanted(path):
                continue
            if (file := visible(PurePosixPath(path).name)) in files:
                raise Refusal(_("Two of the files are named {file}.", file=file))
            if picture_files.is_picture(file):
                files[file] = picture_files.unchecked_text(content)
            else:
                yaml_budget.spend(len(content))
                files[file] = decoded(file, content)
        if not files:
            raise Refusal(_("An assignment is its YAML files and pictures, or a ZIP of them."))
    return files


def _is_wanted(path: str) -> bool:
    return (_is_yaml(path) or picture_files.is_picture(path)) and not is_clutter(path)


def _is_yaml(path: str) -> bool:
    return visible(path).endswith((".yaml", ".yml"))


def _members(archive: Archive) -> Iterator[tuple[str, bytes]]:
    """Its YAML files, and the pictures beside them: as in a folder, those deeper down are not."""
    paths = [(path, each) for each in archive.members if _is_wanted(path := member_name(each))]
    folders = {PurePosixPath(path).parent for path, _member in paths if _is_yaml(path)}
    for path, member in paths:
        if not folders or PurePosixPath(path).parent in folders:
            yield path, archive.read(member, picture_files.MOST_BYTES + 1)


def zipped(
    files: Mapping[str, str] | Mapping[str, bytes], method: int = zipfile.ZIP_DEFLATED
) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", method) as archive:
        for name, content in files.items():
            data = picture_files.file_bytes(name, content) if isinstance(content, str) else content
            archive.writestr(name, data)
    return output.getvalue()
