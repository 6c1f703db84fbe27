"""The wizard's steps and questions for each kind of case, read from its questions file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from wizard.basics.fields import Choice, Choices, Reader, YesNo, readers_of
from wizard.basics.resources import data_folder
from wizard.inference.rules import Condition
from wizard.inference.syntax import parse_conditions, require_keys
from wizard.inference.vocabulary import answer_facts
from wizard.model.bearing import TYPES
from wizard.model.cases.answers import Answers, tables_of
from wizard.model.cases.kinds import ROLLING, case_model
from wizard.model.cases.labels import question_entry, questions_file
from wizard.model.type_names import type_name

_COMMON_KEYS = ("step", "label", "question", "help", "needed", "more", "ask_when")
_QUESTION_KEYS = (*_COMMON_KEYS, "example", "choices")
_TABLE_KEYS = (*_COMMON_KEYS, "single", "questions")
_WORDING = ("label", "question", "help", "example", "choices")

_Entry = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Question:
    """What the wizard asks for one answer or, if it has `columns`, for a table of them."""

    key: str
    step: str  # the name of its page
    label: str
    text: str
    help: str
    example: str
    needed: str
    more: bool  # waits behind "More questions"
    ask_when: tuple[tuple[Condition, ...], ...]  # any one group will do; with none it is never asked
    reader: Reader = field(default_factory=Reader)
    choices: tuple[tuple[Any, str], ...] = ()  # each value and its label; none for a typed answer
    columns: tuple["Question", ...] = ()
    single: bool = False  # a table of one row

    @property
    def several(self) -> bool:
        return isinstance(self.reader, Choices)

    @property
    def names_a_file(self) -> bool:
        return self.key.endswith("_file")

    def in_words(self, value: Any) -> str:
        if not self.choices:
            return self.reader.show(value)
        labels = dict(self.choices)
        return ", ".join(labels.get(one, str(one)) for one in (value if self.several else [value]))

    def row_name(self, index: int) -> str:
        return self.label if self.single else f"{self.label} {index + 1}"


@dataclass(frozen=True, eq=False)
class WizardStep:
    name: str
    title: str
    about: str
    questions: tuple[Question, ...]


@cache
def wizard_steps(kind: str = ROLLING) -> tuple[WizardStep, ...]:
    """A kind's pages of questions. Every key is on one, so whatever a file gives can be changed."""
    steps = questions_file(kind)["steps"]
    placed: dict[str, list[Question]] = {name: [] for name in steps}
    last = list(steps)[-1]
    order = _order_in_file(kind)
    questions = [*_case_questions(kind), *_tables(kind)]
    for question in sorted(questions, key=lambda question: order.get(question.key, len(order))):
        placed.get(question.step, placed[last]).append(question)
    return tuple(WizardStep(name, s["title"], s["about"], tuple(placed[name])) for name, s in steps.items())


@cache
def questions_of(kind: str) -> dict[str, Question]:
    return {question.key: question for step in wizard_steps(kind) for question in step.questions}


def _order_in_file(kind: str) -> dict[str, int]:
    """The place of each question and table in the file; TOML does not keep how the two interleave."""
    path = data_folder("knowledge") / ("questions.toml" if kind == ROLLING else f"questions/{kind}.toml")
    keys = re.findall(r"^\[(?:questions|tables)\.(\w+)\]", path.read_text(encoding="utf-8"), re.MULTILINE)
    return {key: place for place, key in enumerate(keys)}


def _case_questions(kind: str) -> Iterator[Question]:
    own, shared = questions_file(kind)["questions"], questions_file(ROLLING)["questions"]
    case = case_model(kind)
    for key in dict.fromkeys([*own, *readers_of(case)]):
        if key != "kind":
            yield _question(key, _inherit(shared.get(key, {}), case) | own.get(key, {"ask_when": []}), case)


def _tables(kind: str) -> Iterator[Question]:
    own, models = questions_file(kind).get("tables", {}), tables_of(case_model(kind))
    for key in dict.fromkeys([*own, *models]):
        model, single = models[key]
        entry = own.get(key, {"ask_when": []})
        require_keys(entry, _TABLE_KEYS, f"the table {key}")
        table = _worded(key, questions_file(ROLLING)["tables"].get(key, {}) | entry, case_model(kind))
        if not single and table.text == table.label:
            table = replace(table, text=f"{table.label}s")
        columns = tuple(_columns(kind, key, model, entry.get("questions", {})))
        yield replace(table, columns=columns, single=single)


def _columns(kind: str, table: str, model: type[Answers], own: Mapping[str, _Entry]) -> Iterator[Question]:
    """A table's questions. One that extends a rolling table also asks that one's, behind More."""
    keys, related, extends = readers_of(model), {}, False
    for name, (other, _) in tables_of(case_model(ROLLING)).items():
        if name == table or issubclass(model, other):
            related, extends = questions_file(ROLLING)["tables"][name]["questions"], issubclass(model, other)
    for key in dict.fromkeys([*own, *(key for key in related if key in keys), *keys]):
        wording = {name: text for name, text in question_entry(key, kind).items() if name in _WORDING}
        inherited = _inherit(related.get(key, {}), model)
        if key in own:
            entry = {"more": False, "ask_when": {}} | own[key]
        else:
            entry = {"more": True} if extends and inherited else {"ask_when": []}
        yield _question(key, wording | inherited | entry, model)


def _groups(entry: _Entry) -> list[_Entry]:
    groups = entry.get("ask_when", {})
    return groups if isinstance(groups, list) else [groups]


def _inherit(entry: _Entry, model: type[Answers]) -> _Entry:
    """The rolling case's entry, less its conditions on keys that this kind lacks."""
    if not entry:
        return {}
    keys = readers_of(model)
    groups = [{key: test for key, test in group.items() if key in keys} for group in _groups(entry)]
    return entry | {"ask_when": groups}


def _worded(key: str, entry: _Entry, model: type[Answers]) -> Question:
    label = entry.get("label") or key.replace("_", " ").capitalize()
    return Question(
        key=key,
        step=entry.get("step", ""),
        label=label,
        text=entry.get("question") or label,
        help=entry.get("help", ""),
        example=entry.get("example", ""),
        needed=entry.get("needed", ""),
        more=entry.get("more", False),
        ask_when=tuple(parse_conditions(group, answer_facts(model)) for group in _groups(entry)),
    )


def _question(key: str, entry: _Entry, model: type[Answers]) -> Question:
    require_keys(entry, _QUESTION_KEYS, f"the question {key}")
    reader = readers_of(model)[key]
    return replace(_worded(key, entry, model), reader=reader, choices=_choices(reader, entry))


def _choices(reader: Reader, entry: _Entry) -> tuple[tuple[Any, str], ...]:
    if isinstance(reader, YesNo):
        return (True, "Yes"), (False, "No")
    if not isinstance(reader, Choice | Choices):
        return ()
    labels = entry.get("choices", {})
    return tuple(
        (value, labels.get(value) or (type_name(value) if value in TYPES else value.replace("_", " ")))
        for value in reader.values
    )
