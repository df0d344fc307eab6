"""Where a form gives its verdict, and what the words of a verdict amount to."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from jointcalc.catalog.verdict import FAIL, NOT_CHECKED, PASS
from jointcalc.errors import CellError
from jointcalc.filling.cells import as_text
from jointcalc.filling.usage import Usage
from jointcalc.headless.comparing.verdict_words import BAD, GOOD
from jointcalc.xlsx import syntax
from jointcalc.xlsx.address import Address
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.syntax import Token, Tokens

_OPEN = (
    r"not|no result|out of date|unchecked|if|unless|except|provided|condition\w*|pending|only|but|subject|when|after"
    r"|with(?! (?:a )?margin)|requires?|needs?|nicht|nur|wenn|aber|bedingt|не|только|если|при|условно"
)
_SAYS = {
    outcome: re.compile(rf"(?<![\w-])(?:{words})(?![\w-])", re.IGNORECASE)
    for outcome, words in ((FAIL, BAD), (NOT_CHECKED, _OPEN), (PASS, GOOD))
}
_ANSWERS = {"true": PASS, "yes": PASS, "ja": PASS, "да": PASS, "false": FAIL, "no": FAIL, "nein": FAIL, "нет": FAIL}
LABEL = re.compile(
    r"(?:overall |final )?(?:verdict|result|status|conclusion|ergebnis|nachweis|bewertung|вердикт|вывод|результат"
    r"|заключение):?",
    re.IGNORECASE,
)


def outcome(verdict: str, passing: str = "") -> str:
    """PASS, FAIL or NOT CHECKED. Only a pass with no reservation is one.

    >>> [outcome(text) for text in ("Годен", "NOT OK", "PASS (bolts not checked)", "OK with more bolts", "see note")]
    ['PASS', 'FAIL', 'NOT CHECKED', 'NOT CHECKED', 'NOT CHECKED']
    """
    plain = verdict.strip().casefold()
    if passing and plain == passing.casefold():
        return PASS
    found = _ANSWERS.get(plain) or next((name for name, words in _SAYS.items() if words.search(plain)), NOT_CHECKED)
    return NOT_CHECKED if passing and found == PASS else found


def named_verdict(results: Mapping[str, Address]) -> Address | None:
    return next((at for title, at in results.items() if title.lower() == "verdict"), None)


def is_verdict(value: Any) -> bool:
    """Whether a text starts with a word for a pass, a failure, or neither."""
    return type(value) is str and any(words.match(value.strip()) for words in _SAYS.values())


def _is_only(word: str, value: Any) -> bool:
    return type(value) is str and bool(_SAYS[word].fullmatch(value.strip(" !")))


def _walk(tokens: Tokens) -> Iterator[tuple[Token, bool]]:
    """Every token, and whether it stands in a comparison."""
    compares = any(token.text in ("=", "<", ">") for token in tokens)
    for token in tokens:
        yield token, compares
        for argument in token.arguments:
            yield from _walk(argument)


def _tokens(book: Book, address: Address) -> list[tuple[Token, bool]]:
    try:
        return list(_walk(syntax.parse(str(book.formulas[address].formula))))
    except ValueError:
        return []


def _words(tokens: list[tuple[Token, bool]]) -> list[str]:
    """The texts that a formula may give."""
    return [token.text[1:-1].strip() for token, compared in tokens if token.kind == "string" and not compared]


def _must_speak(book: Book, address: Address) -> bool:
    """Whether a formula has words for a pass and none for a failure, which then shows as a blank."""
    said = set(map(outcome, filter(None, _words(_tokens(book, address)))))
    return said == {PASS}


def _is_bare_check(book: Book, address: Address) -> bool:
    tokens = [token for token, _ in _tokens(book, address)]
    chooses = any(token.function.startswith("IF") or token.kind == "string" for token in tokens)
    return not chooses and any(token.text in ("<", ">") for token in tokens)


def _judges(book: Book, address: Address) -> bool:
    tokens, stored = _tokens(book, address), book.value(address)
    # OK from _CHECK says that nothing fails, not that all was checked.
    if any(token.function.endswith("_CHECK") or token.function.startswith("COUNTIF") for token, _ in tokens):
        return False
    if any(text.lower() == "verdict" or _SAYS[FAIL].match(text) or _SAYS[PASS].match(text) for text in _words(tokens)):
        return True
    return _is_only(PASS, stored) or _is_only(FAIL, stored)


def _shows_a_study(book: Book, address: Address) -> bool:
    """A cell of a scatter's table, whose titles speak of failing."""
    if "JOINT_SCATTER" not in str(book.formulas[address].formula).upper():
        return False
    tokens = _tokens(book, address)
    return not any(compared or token.function not in ("", "INDEX", "JOINT_SCATTER") for token, compared in tokens)


def decides_in_words(book: Book) -> bool:
    """Whether some formula turns a comparison of sizes into words, which might be a verdict that we cannot read."""
    formulas = (_tokens(book, address) for address in book.formulas)
    return any(
        any(token.text in ("<", ">") for token, _ in tokens)
        and any(token.kind == "string" and len(token.text) > 2 and not compared for token, compared in tokens)
        for tokens in formulas
    )


class Verdicts(NamedTuple):
    """`named` is the cell that the form or the mapping calls its verdict, and `passing` the mapping's word for a pass.

    `worded` are other cells that can say PASS or FAIL, and `labelled` those that are called a result. None of them,
    nor of the `watched` formulas, is a step on the way to `named`. `terse` ones fail by showing a blank or FALSE.
    """

    named: Address | None = None
    passing: str = ""
    worded: tuple[Address, ...] = ()
    labelled: tuple[Address, ...] = ()
    watched: tuple[Address, ...] = ()
    terse: tuple[Address, ...] = ()

    @classmethod
    def find(cls, usage: Usage, named: Address | None) -> "Verdicts":
        book, behind = usage.book, usage.upstream(filter(None, [named]))
        others = [at for at in book.formulas if at not in behind and not _shows_a_study(book, at)]
        worded = tuple(at for at in others if _judges(book, at))
        labelled = tuple(at for at in others if LABEL.fullmatch(book.label(at)) and type(book.value(at)) is not float)
        bare = [at for at in others if _is_bare_check(book, at) and not usage.readers(at)]
        return cls(named, "", worded, labelled, tuple(others), (*bare, *(at for at in worded if _must_speak(book, at))))

    @property
    def cells(self) -> tuple[Address, ...]:
        return tuple(dict.fromkeys([*filter(None, [self.named]), *self.worded, *self.labelled]))

    def _said(self, value: Callable[[Address], Any]) -> dict[Address, str]:
        """What each cell but the named one says. A result that is lost or an error is a verdict withheld."""
        said = {at: value(at) for at in self.watched if _is_only(FAIL, value(at))}
        for at in (*self.worded, *self.labelled):
            if value(at) is None or type(value(at)) is CellError:
                said[at] = NOT_CHECKED
            elif type(value(at)) is not float and value(at) != "":
                said[at] = as_text(value(at))
        return {at: NOT_CHECKED for at in self.terse if value(at) is False or value(at) == ""} | said

    def spread(self, book: Book) -> "Verdicts":
        """With the cells that these spill into, where those may be verdicts and not a table's other words."""

        def spilled(cells: tuple[Address, ...]) -> list[Address]:
            extents = (book.formulas[at].extent for at in cells if at in book.formulas)
            return [at for extent in extents if extent for at in extent.cells() if at != extent.corner]

        judging = spilled(self.cells)
        worded = (at for at in judging if type(book.value(at)) is CellError or is_verdict(book.value(at)))
        failed = (at for at in spilled(self.terse) if book.value(at) is False)
        return self._replace(
            worded=(*self.worded, *worded),
            watched=(*self.watched, *spilled(self.watched)),
            terse=(*self.terse, *failed),
        )

    def among(self, wanted: Callable[[Address], bool]) -> "Verdicts":
        parts = (tuple(filter(wanted, cells)) for cells in (self.worded, self.labelled, self.watched, self.terse))
        return Verdicts(self.named if self.named and wanted(self.named) else None, self.passing, *parts)

    def read(self, book: Book) -> str:
        """The verdict that a written form shows: the worst, if it has several. Nothing if it shows none."""
        said = self._said(book.value)
        failing = next((at for at, text in said.items() if outcome(text) == FAIL), None)
        if self.named:
            verdict = as_text(book.value(self.named)) or NOT_CHECKED
            if failing and outcome(verdict) != FAIL:
                return f"{FAIL} in {book.where(failing)}, though the verdict says {verdict}"
            return verdict
        if failing:
            return said[failing]
        return next((text for text in said.values() if outcome(text) != PASS), next(reversed(said.values()), ""))
