"""Warnings and advice, from a rule or from a remark on the input."""

from wizard.basics.fields import Remark
from wizard.inference.rules import Rule
from wizard.model.results.common import Note


def note_of(rule: Rule) -> Note:
    fields = {"level": rule.level, "topic": rule.topic, "text": rule.reason, "points": rule.points}
    return Note.model_validate(fields | {"rule": rule.id, "source": rule.source, "caveat": rule.caveat})


def warning_from(rule: Rule, text: str, caveat: str) -> Note:
    """A warning that rests on a rule which concludes a fact, and so raises no note itself."""
    return Note(level="warning", topic=rule.topic, text=text, rule=rule.id, source=rule.source, caveat=caveat)


def note_on(remark: Remark, topic: str = "Input") -> Note:
    """A remark on how an input was read, which no rule stands behind."""
    return Note(level=remark.level, topic=topic, text=remark.text, caveat=remark.caveat, rule="", source="")
