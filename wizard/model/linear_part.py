"""A linear bearing: a carriage on a rail, or a ball bushing on a shaft."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.fields import Quantity, Text
from wizard.model.cases.answers import Answers, KeyedError
from wizard.model.cases.rolling import Rating, Size, Word, number, one_of

MomentRating = Annotated[float | None, Quantity(units.MOMENT, 0.01, 1e7)]
MOMENT_RATINGS = ("roll_rating", "pitch_rating", "yaw_rating")


class LinearRatings(Answers):
    """What a case and a maker's table both say of a part."""

    designation: Annotated[Word, Text(60)] = None
    guide: Annotated[Word, one_of("rail", "bushing")] = None
    element: Annotated[Word, one_of("ball", "roller")] = None
    dynamic_rating: Rating = None
    static_rating: Rating = None
    rating_distance: Annotated[float | None, Quantity(units.DISTANCE, 50, 100)] = None
    roll_rating: MomentRating = None
    pitch_rating: MomentRating = None
    yaw_rating: MomentRating = None
    ball_rows: Annotated[float | None, number(3, 10)] = None
    bore: Size = None

    def _require_agreement(self) -> None:
        if self.rating_distance not in (None, 50, 100):
            raise KeyedError("rating_distance", "makers rate for 50 km or for 100 km.")
        if (self.ball_rows or 0) % 1:
            raise KeyedError("ball_rows", "give a whole number.")
        if self.guide == "bushing" and self.element == "roller":
            raise KeyedError("element", "a bushing has balls. Rollers run on a rail.")
        if (
            self.dynamic_rating
            and self.static_rating
            and not 0.05 < self.static_rating / self.dynamic_rating < 20
        ):
            raise KeyedError(
                "static_rating", "too far from the dynamic rating. Is one in N and the other in kN?"
            )


class LinearPart(LinearRatings):
    maker: Annotated[Word, Text(60)] = None
    size: Size = None  # of the rail
    height: Size = None  # of the carriage on its rail
    outside_diameter: Size = None
    table: Annotated[Word, Text(60)] = None  # that it was imported from
