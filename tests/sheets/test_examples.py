"""The marks on values that are still the example's."""

import pytest

from jointcalc.catalog import outline, registry
from jointcalc.headless.comparing.own_sheets import own_sheets
from jointcalc.sheets import build_sheet
from jointcalc.sheets.upgrading.rebuild import rebuild
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.patch import Edit, Patcher
from tests.released import released
from tests.support import books
from tests.support.sheets import JOINTS, input_cell, sheet


def marked(content):
    """The inputs that are marked, once the first page is seen to count as many."""
    (own,) = own_sheets(book := Book(content))
    (label,) = (at for at, cell in book.cells.items() if cell.value == "Inputs that are still the example's")
    names = own.examples({})
    assert book.value((*label[:2], 2)) == len(names)
    return set(names)


@pytest.mark.parametrize("joint", JOINTS)
def test_all_of_an_example_is_marked_and_every_input_is_in_one_group(joint):
    found = registry.joint(joint)
    assert marked(sheet(joint)) == set(found.example)
    grouped = [item.name for items in outline.groups(found).values() for item in items]
    assert sorted(grouped) == sorted(set(found.inputs) - set(found.ranges)) and "Other inputs" not in outline.groups(
        found
    )


@pytest.mark.parametrize("portable", [False, True])
def test_a_mark_goes_when_the_value_is_changed_or_accepted(portable):
    content = build_sheet("bolt", {"thread": "M12"}, portable)
    lent = marked(content)
    assert "thread" not in lent and {"shank_length", "bolt_modulus", "clamp_length"} <= lent
    changed = Book(books.edited(content, {"shank_length": 20, "bolt_modulus": 210_000}))
    mark = (0, input_cell(changed, "clamp_length")[1], 8)
    accepted = Patcher(changed).content({mark: Edit(None, typed=True, formula="")})
    assert lent - marked(books.recalculated(accepted)) == {"shank_length", "bolt_modulus", "clamp_length"}


def test_an_upgraded_sheet_marks_what_equals_the_example():
    assert marked(rebuild(released("rings-no-weight"))[1]) == set(registry.joint("rings").bare_example) - {"weight"}
