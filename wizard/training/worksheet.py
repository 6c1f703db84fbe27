"""A seeded worksheet and its answer key, as two documents."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

from wizard.basics.errors import within
from wizard.report.document import Block, Column, Document, Heading, Section, Table, Text, paragraph, row
from wizard.training.drawing import Drawn, draw, plot_point
from wizard.training.lesson import Lesson
from wizard.training.questions import RIGHT, SECOND_BEST, DrawnQuestion
from wizard.version import __version__


def worksheet(lessons: Sequence[Lesson], seed: int) -> tuple[Document, Document]:
    drawn = [[draw(lesson, exercise, seed) for exercise in lesson.exercises] for lesson in lessons]

    def document(title: str, opening: str, section: Callable[[list[Drawn]], Iterator[Block]]) -> Document:
        return Document(
            title=title,
            subtitle=f"{lessons[0].title if len(lessons) == 1 else 'The whole course'}, set {seed}",
            date=date.today(),
            footer=f"Bearing Wizard {__version__}, set {seed}",
            opening=[paragraph(opening)],
            sections=[Section(each[0].lesson.title, list(section(each))) for each in drawn],
        )

    return (
        document("Worksheet", "Name: ______________________________", _sheet),
        document("Answer key", "For the worksheet with the same set number.", _key),
    )


def _sheet(exercises: list[Drawn]) -> Iterator[Block]:
    """One lesson's exercises, after the text and tables that they draw on. A plot becomes readings."""
    for page in exercises[0].lesson.pages:
        yield Heading(f"Notes: {page.title}")
        yield from _lines(page.text, small=True)
        yield from _table(page.table)
        if plot := page.plot:
            xs = dict.fromkeys(plot.x.at(round(plot.x.intervals * share / 4)) for share in range(5))
            with within(f"{exercises[0].lesson.file}: plot"):
                readings = [plot_point(plot, x)[1] for x in xs]
            yield from _table([[f"{plot.y_label} against {plot.x_label}"], *([text] for text in readings)])
    for place, drawn in enumerate(exercises, 1):
        yield Heading(f"Exercise {place}")
        yield from _lines(drawn.story)
        yield from _table(drawn.table)
        for letter, question in _lettered(drawn):
            yield paragraph(Text(letter + question.prompt, strong=True))
            yield from _table(question.table)
            for number, option in enumerate(question.options, 1):
                yield paragraph(f"({number}) {option.label}")
            if not question.options:
                yield paragraph(f"Answer: ____________________ {question.unit}")


def _key(exercises: list[Drawn]) -> Iterator[Block]:
    for place, drawn in enumerate(exercises, 1):
        yield Heading(f"Exercise {place}")
        for letter, question in _lettered(drawn):
            right = [
                f"({n}) {o.label}" for n, o in enumerate(question.options, 1) if o.verdict.credit == RIGHT
            ]
            answer = " or ".join(right) or f"{question.answer_text} (within {question.tolerance * 100:g} %)"
            yield paragraph(Text(letter + answer, strong=True))
            yield from map(paragraph, question.solution)
            for slip in question.slips:
                yield paragraph(f"If {question.quantity(slip.value)}: {slip.text}", small=True)
            for option in question.options:
                if option.verdict.credit == SECOND_BEST:
                    yield paragraph(f"Part credit for {option.label}: {option.verdict.text}", small=True)


def _lettered(drawn: Drawn) -> Iterator[tuple[str, DrawnQuestion]]:
    for letter, question in zip("abcdefgh", drawn.questions, strict=False):
        yield f"({letter}) " if len(drawn.questions) > 1 else "", question


def _lines(text: str, *, small: bool = False) -> Iterator[Block]:
    return (paragraph(line.strip(), small=small) for line in text.splitlines() if line.strip())


def _table(rows: list[list[str]]) -> Iterator[Block]:
    if rows:
        yield Table([Column(heading) for heading in rows[0]], [row(*cells) for cells in rows[1:]], small=True)
