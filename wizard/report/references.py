"""Number rules and sources as they are first cited, so that each is written out only once."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from wizard.basics.resources import knowledge_toml
from wizard.model.results.common import Firing
from wizard.report.document import Block, Column, Heading, Row, Section, Table, Text, folded, paragraph, row


class References:
    def __init__(self, trace: Iterable[Firing] = ()) -> None:
        self._firings = {firing.rule: firing for firing in trace}
        self._rules: dict[str, str] = {}  # id -> label
        self._sources: dict[str, str] = {}
        self._own: dict[str, str] = {}  # a rule's id -> its name for the bearing in hand

    @contextmanager
    def about(self, bearing: str, trace: Sequence[Firing]) -> Iterator[None]:
        """Cite the rules of one of several bearings. One that fired just as it did before is listed once."""
        self._own = {f.rule: f"{f.rule} ({bearing})" for f in trace if self._firings.get(f.rule, f) != f}
        for firing in trace:
            name = self._own.get(firing.rule, firing.rule)
            winner = self._own.get(firing.lost_to or "", firing.lost_to)
            self._firings.setdefault(name, firing.model_copy(update={"rule": name, "lost_to": winner}))
        yield
        self._own = {}

    def cite(self, source: str, rule: str = "") -> tuple[str, ...]:
        """Cite a source and rule, as labels such as ("R3", "7"). Only a rule in the trace gets one."""
        labels, rule = [], self._own.get(rule, rule)
        if rule in self._firings:
            labels.append(self._rules.setdefault(rule, f"R{len(self._rules) + 1}"))
        if source:
            labels.append(self._sources.setdefault(source, str(len(self._sources) + 1)))
        return tuple(labels)

    def cited(self, text: str, record: Any, note: str = "") -> Text:
        """A text that cites a record's source and, if it has one, its rule."""
        return Text(text, cites=self.cite(record.source, getattr(record, "rule", "")), note=note)

    def section(self) -> Section:
        """The list of what has been cited so far, so call it last."""
        self._cite_overruled()
        cited = [self._firings[rule] for rule in self._rules]
        number = Column("No.", 0.55)
        blocks: list[Block] = []
        if rows := [self._rule_row(firing) for firing in cited if firing.because]:
            blocks += [
                Heading("Rules"),
                paragraph("The command “bearing-wizard rules show RULE” prints a rule in full.", small=True),
                Table(
                    [number, Column("Rule", 3.2), Column("If", 4.8), Column("Then", 3.2)], rows, small=True
                ),
            ]
        if rows := [row(*self._rule_row(firing).cells[:2]) for firing in cited if not firing.because]:
            table = Table([number, Column("Rule", 3.2)], rows, head=False, small=True)
            blocks += [Heading("Defaults and standing rules"), folded(table, 3)]
        if rows := [row(Text(label, anchor=label), source) for source, label in self._sources.items()]:
            table = Table([number, Column("Source", 8)], rows, head=False, small=True)
            blocks += [Heading("Sources"), folded(table, 2)]
        cited_text = " ".join(self._sources).lower()
        notes = knowledge_toml("sources.toml")["notes"]
        blocks += [paragraph(note, small=True) for name, note in notes.items() if name.lower() in cited_text]
        return Section("Rules and sources", blocks)

    def _cite_overruled(self) -> None:
        """A reviewer should see where the user, or a cited rule, overruled more than a default."""
        for firing in self._firings.values():
            if firing.because and (firing.lost_to == "case" or firing.lost_to in self._rules):
                winner = self._firings.get(firing.lost_to or "")
                if winner is None or winner.conclusion != firing.conclusion:
                    self.cite(firing.source, firing.rule)

    def _rule_row(self, firing: Firing) -> Row:
        label = self._rules[firing.rule]
        winner = (
            "the case" if firing.lost_to == "case" else self._rules.get(firing.lost_to or "", firing.lost_to)
        )
        return row(
            Text(label, anchor=label),
            Text(firing.rule, cites=self.cite(firing.source)),
            "; ".join(firing.because),
            Text(firing.conclusion, note=f"Overruled by {winner}." if winner else ""),
        )
