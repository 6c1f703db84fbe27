"""One go at an exercise: its hints, wrong tries and score."""

from wizard.training.drawing import Drawn
from wizard.training.questions import DrawnQuestion, Judgement, grade

_HINT_COST, _WRONG_TRY_COST, _LEAST_SHARE = 0.1, 0.35, 0.25


class Attempt:
    def __init__(self, drawn: Drawn) -> None:
        self.drawn = drawn
        self.place = 0
        self.scores: list[float] = []
        self.hints_shown = 0
        self.wrong_replies: set[str] = set()
        self.total_hints = self.total_wrong = 0

    @property
    def question(self) -> DrawnQuestion:
        return self.drawn.questions[self.place]

    @property
    def is_settled(self) -> bool:
        """Whether the present question has been answered, or its solution shown."""
        return len(self.scores) > self.place

    @property
    def is_finished(self) -> bool:
        return len(self.scores) == len(self.drawn.questions)

    @property
    def score(self) -> float:
        return round(sum(self.scores) / len(self.drawn.questions), 3)

    def answer(self, reply: str) -> Judgement:
        """Grade a reply and score it. One that cannot be read raises InputError, and costs nothing."""
        verdict = grade(self.question, reply)
        if verdict.credit:
            share = 1 - _HINT_COST * self.hints_shown - _WRONG_TRY_COST * len(self.wrong_replies)
            self.scores.append(verdict.credit * max(share, _LEAST_SHARE))
        elif reply not in self.wrong_replies:
            self.wrong_replies.add(reply)
            self.total_wrong += 1
        return verdict

    def hint(self) -> None:
        """Show the next hint or, after the last, the solution."""
        if self.hints_shown < len(self.question.hints):
            self.hints_shown += 1
            self.total_hints += 1
        elif not self.is_settled:
            self.scores.append(0)

    def next_question(self) -> None:
        self.place += 1
        self.hints_shown, self.wrong_replies = 0, set()
