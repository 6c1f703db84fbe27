"""What can be made of the wizard's answers so far, and which of its questions they call for."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from wizard.basics.errors import InputError
from wizard.basics.fields import is_unanswered
from wizard.inference.consultation import Consultation
from wizard.inference.rules import Condition, Known, Rule, RuleBase
from wizard.interview.questionnaire import Question, questions_of
from wizard.kinds.registry import kind_of
from wizard.model.cases.answers import KeyedError
from wizard.model.cases.kinds import ROLLING
from wizard.model.files.casefile import CaseError, parse_case, parse_draft
from wizard.model.results.common import in_sentence
from wizard.reasoning.job import Job


@dataclass
class Answered:
    """One set of answers: a row of a table, or the case's own."""

    questions: Mapping[str, Question]
    typed: Mapping[str, Any]
    faults: dict[str, str] = field(default_factory=dict)
    missing: dict[str, str] = field(default_factory=dict)  # the next required answer, once none is at fault

    def is_answered(self, key: str) -> bool:
        return key in self.faults or not is_unanswered(self.typed.get(key))

    def value(self, key: str) -> Any:
        """An answer in base units; None if it is not given or is at fault."""
        if key in self.faults or not self.is_answered(key):
            return None
        try:
            return self.questions[key].reader.read(self.typed[key])
        except InputError:
            return None

    def applies(self, question: Question) -> bool:
        return any(all(map(self._holds, group)) for group in question.ask_when)

    def is_shown(self, question: Question, *, more: bool) -> bool:
        """Whether a question is in view. An answered one always is, since it acts on the result."""
        if self.is_answered(question.key) or question.key in self.missing:
            return True
        return self.applies(question) and (more or not question.more)

    def understood(self, key: str) -> str:
        value = self.value(key)
        return "" if value is None else self.questions[key].in_words(value)

    def assumption(self, key: str) -> tuple[str, Rule] | None:
        """The value that "don't know" stands for, and the rule that says so."""
        return None

    def is_optional(self, key: str) -> bool:
        """Whether it is sure that the answer can be left out."""
        return False

    def _holds(self, condition: Condition) -> bool:
        return condition.holds(self.value(condition.fact))


@dataclass(kw_only=True)
class Progress(Answered):
    """The answers of the whole case. A row's fault is also its table's, worded with the row's name."""

    rows: dict[str, list[Answered]]
    draft: Any = None  # of the answers that are valid
    job: Any = None  # the draft with the rules' assumptions
    case: Any = None  # when nothing is at fault or missing

    @property
    def kind(self) -> str:
        return self.typed.get("kind") or ROLLING

    def assumption(self, key: str) -> tuple[str, Rule] | None:
        rule = self.job.consultation.winners.get(key)
        return (self.questions[key].in_words(rule.then[key]), rule) if rule else None

    def is_optional(self, key: str) -> bool:
        return key not in self.missing and bool(self.case or not self.questions[key].needed)

    def _holds(self, condition: Condition) -> bool:
        assumed = None if isinstance(condition, Known) else self.job.facts.get(condition.fact)
        return super()._holds(condition) if assumed is None else condition.holds(assumed)


def rows_of(answers: Mapping[str, Any], table: Question) -> list[dict[str, Any]]:
    given = answers.get(table.key)
    return [dict(row) for row in ([given] if table.single else given)] if given else []


def progress_of(answers: Mapping[str, Any], rules: RuleBase | None = None) -> Progress:
    """Read the answers so far. Faulty ones are set aside, so that one slip does not stop the rest."""
    questions = questions_of(answers.get("kind") or ROLLING)
    rows = {
        key: [Answered({column.key: column for column in table.columns}, r) for r in rows_of(answers, table)]
        for key, table in questions.items()
        if table.columns
    }
    progress = Progress(questions, answers, rows=rows)
    valid = _set_faults_aside(progress)
    if not progress.faults:
        try:
            progress.case = parse_case(valid)
        except CaseError as error:
            for place, cause in error.faults.items():
                _note(progress, place, cause, is_missing=True)
    _prepare(progress, valid, rules)
    return progress


def _set_faults_aside(progress: Progress) -> dict[str, Any]:
    """The answers that make a draft. A row that cannot do without a faulty answer is left out whole."""
    valid = {key: value for key, value in progress.typed.items() if not progress.rows.get(key)}
    tables = {key: {n: dict(row.typed) for n, row in enumerate(rows)} for key, rows in progress.rows.items()}
    while True:
        for key, rows in tables.items():
            valid.pop(key, None)
            if rows:
                valid[key] = rows[0] if progress.questions[key].single else list(rows.values())
        try:
            progress.draft = parse_draft(valid)
            return valid
        except CaseError as error:
            place, cause = next(iter(error.faults.items()))
            key, position, column = _split(progress, place)
            if position is not None:
                index = list(tables[key])[position]
                if column in tables[key][index]:
                    del tables[key][index][column]
                else:
                    del tables[key][index]
                place = f"{key}.{index + 1}.{column}"
            elif key in valid:
                del valid[key]
                tables.get(key, {}).clear()
            else:
                raise
            _note(progress, place, cause)


def _split(progress: Progress, place: str) -> tuple[str, int | None, str]:
    """A place as table, row and key: "load.2.at" is `at` in the row of index 1."""
    key, *rest = place.split(".")
    if not rest or not progress.rows.get(key):
        return key, None, ""
    return (key, int(rest[0]) - 1, "".join(rest[1:2])) if rest[0].isdigit() else (key, 0, rest[0])


def _note(progress: Progress, place: str, cause: str, *, is_missing: bool = False) -> None:
    """Record a fault. The first cause is kept: a later one may follow from setting the answer aside."""

    def note(sheet: Answered, key: str, text: str) -> None:
        (sheet.missing if is_missing else sheet.faults).setdefault(key, text)

    def worded(sheet: Answered, key: str) -> str:
        needed = sheet.questions[key].needed if is_missing and key in sheet.questions else ""
        return needed if needed and not sheet.is_answered(key) else _in_words(cause, sheet.questions)

    key, index, column = _split(progress, place)
    if index is None:
        note(progress, key, worded(progress, key))
        return
    row, name = progress.rows[key][index], progress.questions[key].row_name(index)
    if column in row.questions:
        note(row, column, worded(row, column))
        name += f", {in_sentence(row.questions[column].label)}"
    note(progress, key, f"{name}: {worded(row, column)}")


def _prepare(progress: Progress, valid: dict[str, Any], rules: RuleBase | None) -> None:
    """Make the job. Only now is a file read and a table taken whole, so more faults may show."""
    try:
        progress.job = kind_of(progress.draft).prepare(progress.draft)
        return
    except InputError as error:
        fault = error
    for key in _suspects(progress, valid, fault):
        try:
            draft = parse_draft({other: value for other, value in valid.items() if other != key})
            progress.job = kind_of(draft).prepare(draft)
        except InputError:
            continue
        progress.draft, progress.case = draft, None
        _note_late_fault(progress, key, str(fault))
        return
    if rules is None:
        raise fault
    # A rule file has broken while the case is open. Nothing is assumed, and the results name the fault.
    progress.job = Job(progress.draft, rules, {}, Consultation({}, (), {}))


def _suspects(progress: Progress, valid: Mapping[str, Any], fault: InputError) -> Sequence[str]:
    named = fault.key.partition(".")[0] if isinstance(fault, KeyedError) else ""
    asked = [question for key, question in progress.questions.items() if key in valid]
    return [q.key for q in sorted(asked, key=lambda q: (q.key != named, not q.names_a_file, not q.columns))]


def _note_late_fault(progress: Progress, key: str, cause: str) -> None:
    question = progress.questions[key]
    cause = cause.replace(f"{Path.cwd()}{os.sep}", "")
    lacking = re.search(r"(\w+) is missing\.$", cause)
    if lacking and lacking[1] in progress.questions:
        # What a step leaves out is the case's own, which a later question may yet give.
        progress.missing.setdefault(lacking[1], f"Give it here, or in every step. ({cause})")
    elif question.columns:
        progress.missing.setdefault(key, _in_words(cause.removeprefix(f"{key}: "), progress.questions))
    else:
        progress.faults[key] = cause if question.names_a_file else _in_words(cause, progress.questions)


def _in_words(cause: str, questions: Mapping[str, Question]) -> str:
    """A case file's message, with the wizard's questions in place of its keys."""

    def label(match: re.Match[str]) -> str:
        return f"the {in_sentence(questions[match[0]].label)}" if match[0] in questions else match[0]

    cause = re.sub(r"(?<!['\[])\b[a-z]+(?:_[a-z0-9]+)+\b", label, cause)
    return cause[:1].upper() + cause[1:]
