"""The tables. Changing one needs a migration in `migrations/versions`.

The log keeps a hash (a "seal") of each row of the `SEALED` tables, under the table's SQL name, so
that name can never change. The hash leaves out null columns. A column added later must therefore be
null in old rows, or they would all look tampered with.
"""

from datetime import datetime
from functools import cache
from typing import Any

from sqlalchemy import JSON, Column, UniqueConstraint
from sqlmodel import Field, SQLModel

from grader.support.wording import Text, _, joined

# Every store has this course. What was stored before there were courses belongs to it.
FIRST_COURSE = 1


class Record(SQLModel):
    """The base of the tables whose key is an integer id."""

    id: int = Field(default=None, primary_key=True)

    def __init__(self, **values: Any) -> None:
        """As SQLModel's, which checks nothing either, but is far slower."""
        defaults, factories = _defaults(type(self))
        vars(self).update(defaults | {name: make() for name, make in factories.items()} | values)


@cache
def _defaults(table: type[Record]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The default values of a table's columns, and the functions that make the others."""
    optional = {name: f for name, f in table.model_fields.items() if not f.is_required()}
    factories = {name: f.default_factory for name, f in optional.items() if f.default_factory}
    return {name: f.default for name, f in optional.items()}, factories


class Account(Record, table=True):
    """A member of staff. Students have no account: they sign in with an access code."""

    login: str = Field(unique=True)
    role: str
    password_hash: str
    active: bool = True


# An assignment copied with a course: its `assignment` id, `snapshot`, `source` and `terms`.
PlannedAssignment = dict[str, Any]


class Course(Record, table=True):
    """One subject in one term. An archived course is read-only."""

    subject: str = ""
    term: str = ""
    archived: bool = False
    admission_passes: int | None = None  # assignments to pass for admission; none means all
    admission_mean: int | None = None  # the least mean score for admission
    planned: list[PlannedAssignment] | None = Field(
        default=None, sa_column=Column(JSON(none_as_null=True))
    )
    platform_id: int | None = None  # of the LTI platform that it came from

    @property
    def title(self) -> Text:
        subject = self.subject or _("Manufacturing engineering")
        return joined([subject, self.term]) if self.term else subject


class CourseStaff(Record, table=True):
    """An instructor's right to every group of a course. It is withdrawn by clearing `active`."""

    __table_args__ = (UniqueConstraint("account_id", "course_id"),)
    account_id: int = Field(foreign_key="account.id")
    course_id: int = Field(foreign_key="course.id")
    active: bool = True


class StudyGroup(Record, table=True):
    """A group of students, such as ТМ-21. Its name means something only within its course."""

    name: str
    course_id: int = Field(default=FIRST_COURSE, foreign_key="course.id", index=True)
    hidden: bool | None = None  # removed by a lecturer; a sealed row is never erased


class Teaching(Record, table=True):
    """An instructor's right to a group. It is withdrawn by clearing `active`."""

    __table_args__ = (UniqueConstraint("account_id", "group_id"),)
    account_id: int = Field(foreign_key="account.id")
    group_id: int = Field(foreign_key="studygroup.id")
    active: bool = True


class Enrolled(Record, table=True):
    """A student's place in one course. `Student` is the same person as a roster lists them."""

    __table_args__ = (UniqueConstraint("canonical", "course_id"),)
    course_id: int = Field(default=FIRST_COURSE, foreign_key="course.id")
    record_book: str
    canonical: str  # the record-book number in the form used for matching
    name: str
    group_id: int = Field(foreign_key="studygroup.id", index=True)
    code_hash: str | None = None  # of the access code
    former: str | None = Field(default=None, index=True)  # the last corrected one; the log has all
    withdrawn: bool = False


class Blob(SQLModel, table=True):
    """Bytes under their SHA-256: a file as it was sent, or an assignment's files or numbers."""

    digest: str = Field(primary_key=True)
    data: bytes


class Opening(Record, table=True):
    """An assignment opened to a group, with its terms."""

    __table_args__ = (UniqueConstraint("group_id", "assignment"),)
    group_id: int = Field(foreign_key="studygroup.id")
    assignment: str  # its id
    snapshot: str = Field(foreign_key="blob.digest")  # the stored copy of its files
    source: str | None = None  # the id or folder that a regrade reads; none for uploaded files
    timezone: str
    due: datetime | None = None
    late_until: datetime | None = None
    late_penalty: int = 0
    attempts: int | None = None
    counts: str = "best"
    feedback: str = "diagnoses"
    reveal: str = "after_close"
    institution: str = ""
    individual: bool | None = None  # whether each student has personal numbers
    practice: bool | None = None
    rules: int | None = None  # the version of the marking rules; see `rules_of`
    opens: datetime | None = None  # until then its students cannot see the task
    needs_note: bool | None = None  # whether passing takes an accepted calculation note
    solution_held: bool | None = None  # see `solutions`
    hidden: bool | None = None  # removed by a lecturer; its attempts stay


# When a retake was `granted`, and the student's `attempts`, `variant` and `due` until then. The
# `due` is cleared by an extension, which pardons the attempts that came after it.
GrantedRetake = dict[str, Any]


class Work(Record, table=True):
    """One student's work in one opening: what the instructor has decided for them alone.

    Their attempts, notes and appeals refer to it.
    """

    __table_args__ = (UniqueConstraint("opening_id", "student_id"),)
    opening_id: int = Field(foreign_key="opening.id")
    student_id: int = Field(foreign_key="enrolled.id", index=True)
    pinned: int | None = None  # a variant in place of the one that the record-book number gives
    due: datetime | None = Field(default=None, index=True)  # an extension
    extra_attempts: int = 0
    override: str | None = None  # a score set by hand
    override_reason: str | None = None
    override_after: int | None = None  # attempts made by then; a later, better one outdoes it
    override_is_final: bool | None = None  # unless this is set
    on_time_until: datetime | None = None  # what was on time in a former group stays so
    retakes: list[GrantedRetake] | None = Field(
        default=None, sa_column=Column(JSON(none_as_null=True))
    )
    note_state: str | None = None  # ACCEPTED or RETURNED; none while the note awaits review
    note_comment: str | None = None


ACCEPTED, RETURNED = "accepted", "returned"


class IssuedNumbers(Record, table=True):
    """The personal numbers that a student was given for one variant."""

    __tablename__ = "issue"
    __table_args__ = (UniqueConstraint("work_id", "variant"),)
    work_id: int = Field(foreign_key="work.id")
    variant: int
    givens: str = Field(foreign_key="blob.digest")
    key: dict[str, Any] = Field(sa_type=JSON)  # for finding copies; marking solves the givens anew


# An attempt's automatic `marks` under a version of the `rules` that it has left, and the `program`
# that gave them.
EarlierMarks = dict[str, Any]


class Submission(Record, table=True):
    """One attempt: the file, the answers read from it, and their marks."""

    __table_args__ = (UniqueConstraint("work_id", "number"),)
    work_id: int = Field(foreign_key="work.id")
    number: int
    received: datetime
    by_student: bool
    file: str
    original: str = Field(foreign_key="blob.digest")  # the file as it was sent
    answers: list[list[str]] = Field(sa_type=JSON)  # field and text, as typed
    variant: int
    snapshot: str = Field(foreign_key="blob.digest")
    program: str  # the version of the code that gave the marks
    marks: dict[str, Any] = Field(sa_type=JSON)  # automatic: field -> status, credit, mistake
    manual: dict[str, Any] = Field(sa_type=JSON)  # an instructor's: field -> credit, comment
    score: str  # from `marks` or, if higher, `earlier`; with `manual`, and before any penalty
    givens: str | None = None  # the blob of the personal numbers that it is marked by
    rules: int | None = None  # the version that gave `marks`, which is always its opening's
    earlier: list[EarlierMarks] | None = Field(
        default=None, sa_column=Column(JSON(none_as_null=True))
    )
    unkept_score: str | None = None  # what `marks` give, where `score` is kept from `earlier`


def rules_of(row: Opening | Submission) -> int:
    """The version of the marking rules. A row from before versions were recorded has the first."""
    return 1 if row.rules is None else row.rules


class Note(Record, table=True):
    """A written calculation note."""

    work_id: int = Field(foreign_key="work.id", index=True)
    received: datetime
    file: str
    size: int
    original: str = Field(foreign_key="blob.digest")
    removed: bool | None = None  # by its student


class Appeal(Record, table=True):
    """A student's objection to their grade. It is open until it has an `answer`."""

    work_id: int = Field(foreign_key="work.id", index=True)
    received: datetime
    comment: str
    answer: str | None = None


class GradeNotice(Record, table=True):
    """Tells a student that staff changed their grade. The log has the proof; this is the news."""

    student_id: int = Field(foreign_key="enrolled.id", index=True)
    assignment: str
    at: datetime
    action: str  # as in the log
    reason: str
    before: list[Any] = Field(sa_type=JSON)  # a `Grade`, as it is stored
    after: list[Any] = Field(sa_type=JSON)
    seen: bool = False


class LogEntry(Record, table=True):
    """One entry of the log. Its `mac` covers all its other columns and the previous entry."""

    __tablename__ = "entry"
    at: datetime
    actor: str
    role: str
    action: str
    group_id: int | None = Field(default=None, index=True)
    opening_id: int | None = Field(default=None, index=True)
    student_id: int | None = Field(default=None, index=True)
    submission_id: int | None = Field(default=None, index=True)
    reason: str = ""
    details: dict[str, Any] = Field(sa_type=JSON)
    # Each changed row's hash before and after, so that a later honest change cannot hide an edit.
    seals: dict[str, list[str]] = Field(sa_type=JSON)
    mac: str = ""


class Credential(Record, table=True):
    """A browser's session, an API token, or the link that makes the first administrator."""

    secret_hash: str = Field(unique=True)
    kind: str
    account_id: int | None = Field(default=None, foreign_key="account.id", index=True)
    student_id: int | None = Field(default=None, foreign_key="enrolled.id", index=True)
    created: datetime
    expires: datetime
    platform_id: int | None = None  # of the LTI platform whose launch made the session


class SignInTry(Record, table=True):
    """A recent try to sign in that has not succeeded, counted by the throttle."""

    who: str = Field(index=True)
    address: str = Field(index=True)
    at: datetime = Field(index=True)


class Draft(SQLModel, table=True):
    """What a student has typed into the web form and not yet handed in."""

    opening_id: int = Field(foreign_key="opening.id", primary_key=True)
    student_id: int = Field(foreign_key="enrolled.id", primary_key=True)
    answers: dict[str, str] = Field(sa_type=JSON)


class AssignmentDraft(Record, table=True):
    """An assignment that a lecturer is writing in the site's editor. It need not load."""

    account_id: int = Field(foreign_key="account.id", index=True)  # its author
    assignment: str = Field(unique=True)  # its id, the same in all its versions
    origin: str | None = None  # the id of the assignment that it was copied from
    title: str
    changed: datetime
    revision: int = 0  # how many times it has been saved
    shared: bool = False  # whether colleagues may open and copy its published versions
    removed: bool = False


class DraftFields(SQLModel, table=True):
    """What is typed into a draft; see `authoring.fields`. Lists of drafts do not read it."""

    draft_id: int = Field(foreign_key="assignmentdraft.id", primary_key=True)
    fields: dict[str, str] = Field(sa_type=JSON)


class DraftPicture(SQLModel, table=True):
    """A picture of a draft, as the files of an assignment hold it."""

    draft_id: int = Field(foreign_key="assignmentdraft.id", primary_key=True)
    name: str = Field(primary_key=True)
    text: str


class Version(Record, table=True):
    """A draft as it was published. It never changes."""

    __table_args__ = (UniqueConstraint("draft_id", "number"),)
    draft_id: int = Field(foreign_key="assignmentdraft.id")
    number: int
    snapshot: str = Field(foreign_key="blob.digest")
    settings: str  # its assignment.yaml, so that a list of versions loads none of them
    revision: int  # of the draft
    published: datetime
    comment: str


class PendingUpload(SQLModel, table=True):
    """An upload between its preview and its confirmation."""

    __tablename__ = "held"
    token: str = Field(primary_key=True)
    purpose: str = Field(index=True)  # who may confirm it, and for what
    file: str
    data: bytes
    created: datetime = Field(index=True)
    submission_id: int | None = None  # set once confirmed, so that a second click adds nothing


class Setting(SQLModel, table=True):
    """A value that a store keeps for itself, such as the time of its last backup."""

    name: str = Field(primary_key=True)
    value: str


class Job(Record, table=True):
    """Long work that runs in the background; see `grader.jobs`."""

    kind: str
    opening_id: int = Field(foreign_key="opening.id")
    order: dict[str, Any] = Field(sa_type=JSON)  # who asked, and for what
    created: datetime
    state: str
    starts: int = 0  # how many times it has been started
    done: int = 0
    total: int = 0
    message: str = ""


class JobPart(SQLModel, table=True):
    """A piece of the file that a job makes."""

    job_id: int = Field(foreign_key="job.id", primary_key=True)
    number: int = Field(primary_key=True)
    data: bytes


# These belong to one running store, and are not restored from a backup.
TRANSIENT = (Setting, Job, JobPart, PendingUpload, SignInTry)
# These change only through `Transaction.record`, and an audit checks them against the log.
SEALED: tuple[type[Record], ...] = (
    Account,
    Course,
    CourseStaff,
    StudyGroup,
    Teaching,
    Enrolled,
    Opening,
    Work,
    IssuedNumbers,
    Submission,
    Note,
    Appeal,
)
