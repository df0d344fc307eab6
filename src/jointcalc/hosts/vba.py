"""Names and text as VBA takes them."""

import re
import unicodedata
from dataclasses import replace

from jointcalc.catalog.function import Argument, Function

_RESERVED_WORDS = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl cdec cint
    circle clng close const csng cstr currency cvar cverr date debug decimal declare dim do doevents double each else
    elseif empty end endif enum eqv erase event exit false fix for friend function get global gosub goto if imp
    implements in input int integer is lbound len let like lock long loop lset me mod new next not nothing null on
    open option optional or paramarray preserve print private pset public put raiseevent redim rem resume return rset
    scale seek select set sgn shared single spc static stop string sub tab then to true type typeof ubound unlock
    until variant wend while with withevents write xor
"""
# Besides, what the wrappers themselves use, and statements that an argument's name would shadow.
RESERVED = frozenset(_RESERVED_WORDS.split()) | {"rest", "invoke", "k", "argsarray", "caller", "width", "name"}
_SPELLED = str.maketrans({"−": "-", "⁴": "^4", "∫": "integral of ", "√": "sqrt ", "′": "'", "≤": "<=", "≥": ">="})


def declarable(function: Function) -> Function:
    """VBA and xlwings allow no repeating argument after an optional one. There it becomes three optional pairs."""
    if not function.rest or not any(argument.optional for argument in function.arguments):
        return function
    pairs = [Argument(f"{part}{number}", function.rest.help, True) for number in "123" for part in ("name", "value")]
    return replace(function, arguments=(*function.arguments, *pairs), rest=None)


def argument_names(function: Function) -> list[str]:
    """The repeating one last. A name that VBA reserves, or that is the function's own, gets an underscore."""
    names = [argument.name for argument in function.every_argument]
    return [name + "_" * (name.lower() in RESERVED or name.upper() == function.name) for name in names]


def in_ascii(text: str) -> str:
    """A module is read in the code page of whichever Windows opens it, so only ASCII is safe."""

    def spell(found: re.Match[str]) -> str:
        words = unicodedata.name(found[0], "").split()
        if words[:1] == ["GREEK"]:
            return words[-1].lower()
        return {"²": "^2", "³": "^3", "·": "*", "±": "+/-", "×": "x", "°": " deg"}.get(found[0], "?")

    return re.sub(r"[^\x20-\x7e]", spell, text.translate(_SPELLED))


def literal(text: str) -> str:
    """An ASCII expression for any text, broken into lines that VBA accepts.

    >>> print(literal('"Я"'))
    \"\"\"\" & ChrW(1071) & \"\"\"\"
    """
    units = text.encode("utf-16-le", "surrogatepass")
    wide = "".join(chr(int.from_bytes(units[at : at + 2], "little")) for at in range(0, len(units), 2))
    pieces = [
        '"' + piece.replace('"', '""') + '"' if piece.isascii() else f"ChrW({ord(piece)})"
        for piece in re.findall(r"[\x20-\x7e]{1,40}|[^\x00-\x7f]", wide)
    ]
    return " & _\n        ".join(" & ".join(pieces[at : at + 12]) for at in range(0, len(pieces), 12)) or '""'
