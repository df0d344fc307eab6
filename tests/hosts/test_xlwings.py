import io
import subprocess
import sys
from decimal import Decimal
from types import SimpleNamespace

import pytest

from jointcalc.catalog import registry
from jointcalc.errors import NA
from jointcalc.hosts import worksheet
from jointcalc.verification import cases
from tests.support import com

TABLE = list(map(list, cases.load()[0].design.items()))


def test_every_reference_case_holds_through_the_call_path():
    assert [case.call for case in cases.load() if not case.accepts(com.call(case.function, *case.cells))] == []


def test_xlwings_own_generator_writes_a_wrapper_for_every_function():
    from xlwings import udfs

    udfs.generate_vba_wrapper(worksheet.__name__, worksheet, text := io.StringIO(), SimpleNamespace(Name="a.xlam"))
    assert text.getvalue().count("End Function") == len(registry.functions())
    assert "Function ZSEAL_DEPRESS_P(table, ParamArray overrides())" in text.getvalue()
    assert "Function SHELL_DECAY(pipe_radius, pipe_wall, Optional poisson)" in text.getvalue()


def test_each_function_carries_its_help():
    for name, function in registry.functions().items():
        registered = getattr(worksheet, name).__xlfunc__
        assert registered["ret"]["doc"] == function.help
        assert [item["doc"] for item in registered["args"]][: len(function.arguments)] == [
            item.help for item in function.arguments
        ]


def test_a_blank_an_error_and_a_skipped_argument_stay_apart():
    usual = com.call("SHELL_DECAY", 52, 4, 0.3)
    assert com.call("SHELL_DECAY", 52, 4, com.MISSING) == com.call("SHELL_DECAY", Decimal(52), 4, None) == usual
    assert com.call("SHELL_DECAY", 52, 4, NA) == "#N/A"
    assert com.call("SHELL_DECAY", 52, None) == com.call("SHELL_DECAY", 52, True) == "#VALUE!"
    assert com.call("ZSEAL_DEPRESS_P", [*TABLE, ["seal_yield", NA]]) == "#N/A"


def test_a_column_spills_down_and_a_row_across():
    down = com.call("ZSEAL_DEPRESS_P", TABLE, "ends", "open", "bolt_preload", [[1000], [2000], [-1]])
    assert down == [[pytest.approx(down[1][0] / 2)], [down[1][0]], ["#NUM!"]]
    assert com.call("ZSEAL_DEPRESS_P", TABLE, "ends", "open", "bolt_preload", [1000, 2000]) == [
        down[0][0],
        down[1][0],
    ]


def test_a_remembered_array_is_not_given_for_other_arguments():
    assert com.call("SHELL_DECAY", [[52], [53]], 1)[0] != com.call("SHELL_DECAY", [[52], [53]], True)[0] == ["#VALUE!"]


def test_the_module_imports_without_the_heavy_libraries():
    code = "import sys, jointcalc.hosts.worksheet; print({'scipy', 'pandas', 'pint', 'matplotlib'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "set()"
