"""Where a recalculation cannot be held against the workbook: volatile functions, and the engine's known differences."""

import math
import re
from collections.abc import Collection, Iterable

from jointcalc.errors import VALUE, CellError
from jointcalc.xlsx.sheet import CellValue

CHANGEABLE = "gives another value each time"
VOLATILE = frozenset({"NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY"})
# Excel's own, but fed by something that the engine is not given.
OUTSIDE = frozenset({
    "CELL", "INFO", "GETPIVOTDATA", "PHONETIC", "RTD", "WEBSERVICE", "STOCKHISTORY", "IMAGE", "PY", "FIELDVALUE",
})  # fmt: skip
# These look at how a cell is written, and the engine sees it rewritten.
INTROSPECTIVE = frozenset({"FORMULATEXT", "ISFORMULA", "SHEETS"})

_REGIONAL = "it depends on the regional settings, which a workbook does not record"
_KNOWN = {
    "TEXT": "the engine is known to differ from Excel on rare and regional TEXT formats",
    "SUBTOTAL": "the engine is known to differ from Excel on hidden and filtered rows",
    "AGGREGATE": "the engine is known to differ from Excel on hidden and filtered rows",
    "iteration": "it is found by iteration, where the engine is known to differ from Excel",
    "undefined name": "it uses a name that the workbook does not define, perhaps an add-in's",
    **dict.fromkeys(
        ["DATEVALUE", "TIMEVALUE", "DOLLAR", "CHAR", "CODE", "LENB", "LEFTB", "MIDB", "RIGHTB"], _REGIONAL
    ),
}
_SEARCHING = re.compile(r"X?IRR|RATE|YIELD|ODDFYIELD|BESSEL.|.*INV(?:\..*)?|ERFC?|LINEST|LOGEST|COT|CSC|SEC")
# Excel refuses text, blanks or TRUE in these functions' ranges, where the engine skips or converts them.
_LENIENT = frozenset({"MMULT", "MODE", "DEVSQ", "SUMPRODUCT", "SUMX2MY2", "SUMX2PY2", "SUMXMY2"})
_REGIONAL_TEXT = re.compile(r"\s*-?[0-9 ]+,[0-9]+\s*|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{2,4}")
PLAIN_FORMAT = re.compile(r'"(?:[#0.,%()+ -]|E[+-]|""[^"]*"")+"')


def is_noted(function: str) -> bool:
    return function in _KNOWN or function in _LENIENT or bool(_SEARCHING.fullmatch(function))


def excuse(features: Collection[str], stored: CellValue, computed: CellValue, inputs: Iterable[CellValue]) -> str:
    """Why a difference may be the engine's and not the workbook's, or nothing."""
    if known := next((_KNOWN[feature] for feature in sorted(features) if feature in _KNOWN), ""):
        return known
    if type(stored) is type(computed) is str and re.sub("[,. \xa0]", ".", stored) == re.sub(
        "[,. \xa0]", ".", computed
    ):
        return _REGIONAL
    if computed == VALUE and any(type(text) is str and _REGIONAL_TEXT.fullmatch(text) for text in inputs):
        return _REGIONAL
    for function in sorted(features):
        if function in _LENIENT:
            if type(stored) is CellError:
                return f"the engine is known to differ from Excel on when {function} gives an error"
        elif type(stored) is type(computed) is float and math.isclose(stored, computed, rel_tol=1e-6):
            return f"the engine and Excel approximate {function} differently, beyond the sixth digit"
    return ""
