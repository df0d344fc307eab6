"""One sheet of 50,000 formulas with our calls among them, beside the engine alone on its twin without calls."""

import formulon

from benchmarks.measure import best_of, show
from jointcalc.xlsx import syntax
from jointcalc.xlsx.address import column_letters
from tests.support import books


def sheet(calls, rows=5000):
    """Ten formulas a row. The calls form one chain: each reads a result of the row with the call before it."""
    cells, step = {}, rows // calls if calls else 0
    for row in range(1, rows + 1):
        cells[f"A{row}"] = 50 + row / 100
        cells |= {
            f"{column_letters(at + 1)}{row}": f"={column_letters(at)}{row}*1.01+SQRT(A{row})" for at in range(1, 11)
        }
        if step and row % step == 0:
            earlier = f"K{row - step}/100" if row > step else "4"
            cells[f"F{row}"] = (
                f"=SHELL_DECAY(E{row},{earlier})" if row % (2 * step) else f"=2*SHELL_DECAY(E{row},{earlier})"
            )
    return books.make(cells)


def ours(content):
    def run():
        syntax.parse.cache_clear()
        books.recalculated(content)

    return run


def engine_alone(content):
    with formulon.Workbook.load(content) as workbook:
        workbook.recalc()
        workbook.save()


if __name__ == "__main__":
    plain, some, many = sheet(0), sheet(500), sheet(5000)
    stored = books.recalculated(some)
    engine, recalc, check, tenfold = best_of(
        3, lambda: engine_alone(plain), ours(some), lambda: books.checked(stored), ours(many)
    )
    show(
        "check with 500 calls / the engine's load, recalc and save",
        check / engine,
        f"{check:.2f} s, {engine:.2f} s",
        most=2,
    )
    show("recalc from no stored results / the same", recalc / engine, f"{recalc:.2f} s", most=2)
    show("5,000 calls / 500", tenfold / recalc, f"{tenfold:.2f} s", most=12)
