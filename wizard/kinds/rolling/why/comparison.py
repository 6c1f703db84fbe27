"""Two ranked bearings, compared in words."""

from wizard.basics.numerals import figure
from wizard.basics.statements import joined, quantity, say, sizes
from wizard.model.results.rolling import Candidate


def size_text(bearing: Candidate, *, bare: bool = False) -> str:
    return sizes(bearing.d_mm, bearing.D_mm, bearing.B_mm, bare=bare)


def margin_name(bearing: Candidate) -> str:
    """What the life points are given for."""
    return "life" if bearing.required_life_h else "static safety"


def margin_text(bearing: Candidate) -> str:
    margin = bearing.life_h if bearing.required_life_h else bearing.s0
    return "n/a" if margin is None else figure(margin)


def why_it_lost(winner: Candidate, rival: Candidate) -> str:
    """The parts of the score in which the rival fell behind, the largest first, and those it led in."""
    if winner.score is None or rival.score is None:
        return f"{rival.designation} also passes."
    ours, theirs = winner.score, rival.score
    friction = joined(" against ", (quantity(c.friction_Nmm, "N·mm") for c in (rival, winner)))
    margins = f"{margin_text(rival)} against {margin_text(winner)}{' h' if winner.required_life_h else ''}"
    gaps = {
        f"{margin_name(winner)} ({margins})": ours.life - theirs.life,
        say("friction ({}, in the bearing itself)", friction): ours.friction - theirs.friction,
        say("size ({} against {})", size_text(rival, bare=True), size_text(winner)): ours.size - theirs.size,
        "penalties": theirs.penalty - ours.penalty,
    }
    ranked = sorted(gaps.items(), key=lambda gap: -abs(gap[1]))
    lost = [f"{gap:.1f} on " + part for part, gap in ranked if gap >= 0.05]
    gained = [f"{-gap:.1f} on " + part for part, gap in ranked if gap <= -0.05]
    text = f"{rival.designation} also passes, and scores {theirs.total:.1f} against {ours.total:.1f}."
    text += say(" It loses {}.", joined("; ", lost)) if lost else " It is not behind on points."
    text += say(" It gains {}.", joined("; ", gained)) if gained else ""
    if own := [note.text for note in rival.notes if note.points > 0 and note not in winner.notes]:
        text += f" Against it alone: {' '.join(own)}"
    return text
