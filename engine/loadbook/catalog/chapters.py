"""A publication's settings, as a chapter of another has them."""

from typing import Any, TypeVar

from pydantic import BaseModel

from loadbook.catalog.settings import Settings

Model = TypeVar("Model", bound=BaseModel)
OF_THE_WHOLE = ("languages", "brand", "paper", "draft", "document", "evaluation_reports")
_NAMING_A_TABLE = ("id", "print_with", "table", "after", "before")
_LISTS = ("tables", "examples", "sheets", "signature_curves", "pages", "details")


def bound_id(chapter: str, table: str) -> str:
    """Two chapters may each have a table of one id."""
    return f"{chapter}.{table}"


def _renamed(item: Model, chapter: str) -> Model:
    named = {field: getattr(item, field, None) for field in _NAMING_A_TABLE}
    return item.model_copy(update={field: bound_id(chapter, table) for field, table in named.items() if table})


def with_chapters_standing(whole: Settings, chapters: list[Settings]) -> Settings:
    """Binding a chapter neither lifts its draft nor lowers the approvals that it needs."""
    draft = any(each.draft for each in (whole, *chapters))
    needed = max(each.approvals_needed for each in (whole, *chapters))
    return whole.model_copy(update={"draft": draft, "approvals_needed": needed})


def as_a_chapter(own: Settings, name: str, whole: Settings) -> Settings:
    """It keeps all that it is calculated from, and takes the book's brand, languages and document control."""
    update: dict[str, Any] = {key: [_renamed(item, name) for item in getattr(own, key)] for key in _LISTS}
    update |= {key: getattr(whole, key) for key in OF_THE_WHOLE}
    update["brand"] = whole.brand.model_copy(update={"colour_code": own.brand.colour_code})
    update["evaluation_reports"] = whole.evaluation_reports or own.evaluation_reports
    return own.model_copy(update=update)
