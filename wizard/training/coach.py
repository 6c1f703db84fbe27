"""Coach mode: predict a selection's type, fit and lubricant before they are shown."""

from wizard.model.cases.labels import answer_text
from wizard.model.results.rolling import Candidate, Selection
from wizard.training.choices import type_option
from wizard.training.questions import RIGHT, SECOND_BEST, WRONG, DrawnQuestion, Judgement, Option

# Each runs in order, and its first place stands apart from the rest: loose from tight, grease from oil.
_SHAFT_FITS = {
    "Loose (f, g or h)": ("f", "g", "h"),
    "Barely tight (j or js)": ("j", "js"),
    "Tight (k or m)": ("k", "m"),
    "Very tight (n, p, r or s)": ("n", "p", "r", "s"),
}
_LUBRICANTS = {
    "Grease": ("grease",),
    "Oil bath or ring": ("oil_bath", "oil_ring"),
    "Circulating oil": ("oil_circulation",),
    "Oil jet, oil-air or mist": ("oil_jet", "oil_air", "oil_mist"),
}


def predictions(selection: Selection) -> list[DrawnQuestion]:
    """The questions to ask: none when nothing fits, and none on what the user has already decided."""
    if not selection.candidates:
        return []
    first = selection.candidates[0]
    types = [type_option(selection, each.type) for each in selection.types]
    questions = [DrawnQuestion("Which type will come first?", options=types)]
    letters = first.shaft_fit[:2].rstrip("0123456789")
    lead = f"The first choice is {first.designation}, with P = {first.P_N / first.C_N:.2f} × C."
    questions += _on_scale(
        f"{lead} How tight is it on the shaft?", _SHAFT_FITS, letters, _why(first, "shaft_fit")
    )
    if not any(given.key == "lubrication" for given in selection.inputs):
        speed_text = next((each.text for each in selection.inputs if each.key == "speed"), "")
        lead = f"Its mean diameter is {(first.d_mm + first.D_mm) / 2:g} mm"
        lead += f", and it runs at {speed_text}." if speed_text else "."
        why = _why(first, "lubrication") or answer_text("lubrication", first.lubrication)
        questions += _on_scale(f"{lead} How is it lubricated?", _LUBRICANTS, first.lubrication, why)
    return questions


def _why(bearing: Candidate, key: str) -> str:
    item = next((item for item in bearing.specification if item.key == key), None)
    return f"{item.text}. {item.reason}".strip() if item else ""


def _on_scale(prompt: str, scale: dict[str, tuple[str, ...]], value: str, why: str) -> list[DrawnQuestion]:
    """A question whose options are a scale. A neighbour earns part credit, unless either is the first."""
    right = next((place for place, group in enumerate(scale.values()) if value in group), None)
    if right is None:
        return []
    options = []
    for place, label in enumerate(scale):
        is_near = abs(place - right) == 1 and 0 not in (place, right)
        credit = RIGHT if place == right else SECOND_BEST if is_near else WRONG
        options.append(Option(label, Judgement(credit, why)))
    return [DrawnQuestion(prompt, options=options)]
