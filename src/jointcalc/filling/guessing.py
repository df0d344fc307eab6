"""Which input a column probably means. A guess is only ever proposed."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from jointcalc.catalog.kinds import Text
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.errors import InputError
from jointcalc.filling.cells import as_text, is_figure, is_filler
from jointcalc.filling.data import Column
from jointcalc.filling.origins import FormInput
from jointcalc.reading import units
from jointcalc.reading.names import split_header, split_last_words
from jointcalc.reading.vocabulary import likeness, terms

POSSIBLE, PROBABLE, CLEAR = 0.45, 0.7, 0.85
_BY_SYMBOL, _BY_VALUES = 0.8, 0.9
# A list's pressure is a form's highest one. Its operating pressure will do only where it has no other.
_UNSAID, _LESSER = frozenset({"max"}), frozenset({"max", "operating"})
_ANSWERS = frozenset({"yes", "no", "y", "n", "ja", "nein", "да"})


class Guess(NamedTuple):
    score: float
    target: FormInput


def _wordings(title: str) -> list[str]:
    name, bracketed = split_header(title)
    if bracketed and not units.is_unit(bracketed) and bracketed not in units.NO_UNIT:
        name = f"{name} {bracketed}"
    shorter, last = split_last_words(name)
    return [name, shorter] if last and not units.WORDLIKE.fullmatch(last) else [name]


def by_heading(title: str, target: FormInput) -> float:
    names = [target.name, *(target.item.aliases if target.item else ())]
    labels = [wording for label in target.labels for wording in _wordings(label)]
    score = 0.0
    for wording in _wordings(title):
        score = max(
            score, *(likeness(wording, name) for name in names), *(0.95 * likeness(wording, at) for at in labels)
        )
        if terms(wording) and terms(wording) == terms(target.name) - _UNSAID:
            score = max(score, CLEAR)
        elif terms(wording) - _LESSER and terms(wording) - _LESSER == terms(target.name) - _UNSAID:
            score = max(score, PROBABLE + 0.05 * ("max" in terms(wording)))
        if wording in ([target.item.symbol] if target.item else target.labels):
            score = max(score, _BY_SYMBOL if target.item else 1)
    # Between equals, a list speaks of the service, and of what cannot be left out.
    preferred = "service" in target.name or bool(target.item and target.item.default is REQUIRED)
    return score + 0.001 * preferred


def are_choices(raws: Sequence[Any], target: FormInput) -> bool:
    """Whether the values are words that the input takes, such as threads."""
    texts, taken = {text for raw in raws if not is_filler(text := as_text(raw))}, 0
    if not target.item or not isinstance(target.item.kind, Text):
        choices = target.choices | (_ANSWERS if target.choices & _ANSWERS else set())
        return any(text.casefold() in choices for text in texts)
    for text in texts:
        try:
            taken += target.item.kind.knows(target.item.kind.read(target.name, text) or "")
        except InputError:
            continue
    return 2 * taken > len(texts)


def _score(column: Column, raws: Sequence[Any], target: FormInput) -> float:
    score = by_heading(column.title, target)
    stated = [unit for unit in (*column.units, *(getattr(raw, "unit", "") for raw in raws[:1])) if units.is_unit(unit)]
    if are_choices(raws, target):
        return max(score, _BY_VALUES) if score > 0.1 or not any(map(is_figure, raws)) else POSSIBLE
    if target.item and isinstance(target.item.kind, Text):
        return 0.0 if any(map(is_figure, raws)) and score < 1 else score
    if stated and (target.item or target.unit) and not units.are_alike(stated[0], target.unit):
        return 0.0
    # Threads or words are no size, however they are headed.
    return score * 0.9 if (target.item or target.unit) and not any(map(is_figure, raws)) else score


def guesses(columns: dict[Column, list[Any]], targets: Sequence[FormInput]) -> dict[Column, list[Guess]]:
    """For each column its guesses, best first. An input that two columns would want goes to the likelier."""
    pairs = [
        (Guess(_score(column, raws, target), target), column) for column, raws in columns.items() for target in targets
    ]
    pairs.sort(key=lambda pair: (-pair[0].score, not pair[0].target.decisive))
    found: dict[Column, list[Guess]] = {column: [] for column in columns}
    taken: set[FormInput] = set()
    for guess, column in pairs:
        if guess.score >= POSSIBLE and guess.target not in taken:
            taken.update([guess.target] * (not found[column]))
            found[column].append(guess)
    return found
