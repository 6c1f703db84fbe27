"""Why a question is asked."""

from rich.console import RenderableType
from rich.text import Text

from wizard.inference.rules import Rule, RuleBase
from wizard.interview.progress import Answered
from wizard.interview.questionnaire import Question
from wizard.tui.pages.text import MUTED, cited, lines, listing, plain, spaced

_MOST_RULES = 40


def question_page(question: Question, answered: Answered, rules: RuleBase | None) -> RenderableType:
    """A question's help and the rules that read it. `rules` is None for a row of a table."""
    parts = [lines((question.text, "bold"), (question.help, ""))]
    if assumption := answered.assumption(question.key):
        value, rule = assumption
        parts.append(lines((f"If you don't know: {value}", "bold")) + plain("\n") + _reason(rule))
    readers = [
        rule
        for rule in (rules.rules.values() if rules else ())
        if any(condition.fact == question.key for condition in rule.when)
    ]
    rows = [("•", _reason(rule, when=True)) for rule in readers[:_MOST_RULES]]
    if len(readers) > _MOST_RULES:
        more = f"And {len(readers) - _MOST_RULES} more: see bearing-wizard rules list."
        rows.append(("•", plain(more, MUTED)))
    return spaced([*parts, listing(f"Rules that read this answer ({len(readers)})", rows, 1)])


def _reason(rule: Rule, *, when: bool = False) -> Text:
    conditions = "If " + ", and ".join(str(condition) for condition in rule.when).replace("_", " ") + ":"
    return cited(rule.reason, rule.id, rule.source, lead=(conditions if when else "", "cyan"))
