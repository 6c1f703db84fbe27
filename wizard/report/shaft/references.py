"""References for several bearings, for each of which one rule may have fired on other values."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from wizard.model.results.common import Firing
from wizard.report.references import References


class ShaftReferences(References):
    def __init__(self, trace: Iterable[Firing]) -> None:
        super().__init__(trace)
        self._own: dict[str, str] = {}  # a rule's id -> its name for the bearing in hand

    @contextmanager
    def about(self, bearing: str, trace: Iterable[Firing]) -> Iterator[None]:
        """Cite this bearing's rules. One that fired just as it did for an earlier bearing is listed once."""
        firings = list(trace)
        for firing in firings:
            if self._firings.get(firing.rule, firing) != firing:
                self._own[firing.rule] = f"{firing.rule} ({bearing})"
        for firing in firings:
            name, winner = (
                self._own.get(firing.rule, firing.rule),
                self._own.get(firing.lost_to or "", firing.lost_to),
            )
            self._firings.setdefault(name, firing.model_copy(update={"rule": name, "lost_to": winner}))
        yield
        self._own = {}

    def cite(self, source: str, rule: str = "") -> tuple[str, ...]:
        return super().cite(source, self._own.get(rule, rule))
