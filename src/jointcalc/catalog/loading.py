"""Gathering what the installed packages offer. A plugin is taken whole, or left out with its reason."""

import sys
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from jointcalc.catalog import offer
from jointcalc.catalog.families import formula_function, formulas_of, joint_functions
from jointcalc.catalog.formula import Formula
from jointcalc.catalog.function import Function
from jointcalc.catalog.joint import Joint
from jointcalc.system import entry_points


class Installed(NamedTuple):
    """Another package's plugin: what it gave, or the `fault` for which it is left out."""

    title: str
    plugin: offer.Plugin = offer.Plugin()
    functions: tuple[str, ...] = ()
    fault: str = ""

    def __str__(self) -> str:
        if self.fault:
            return f"The plugin {self.title} is left out: {self.fault}"
        joints = "".join(f", the joint {joint.name}" for joint in self.plugin.joints)
        return f"The plugin {self.title} gives {len(self.functions)} functions{joints}."


def _place_of(error: BaseException, entry: entry_points.EntryPoint) -> str:
    """The last line of the plugin's own code that was running."""
    place, frames = "", error.__traceback__
    while frames:
        if frames.tb_frame.f_globals.get("__name__", "").partition(".")[0] == entry.top_module:
            place = f" ({Path(frames.tb_frame.f_code.co_filename).name}, line {frames.tb_lineno})"
        frames = frames.tb_next
    return place


@dataclass
class Catalogue:
    functions: dict[str, Function]
    joints: dict[str, Joint] = field(default_factory=dict)
    formulas: set[Formula] = field(default_factory=set)
    plugins: list[Installed] = field(default_factory=list)

    def _homes(self, plugin: offer.Plugin) -> dict[Formula, Joint | None]:
        """A shared formula takes its help from the joint whose prefix it has, or else from the first to use it."""
        homes: dict[Formula, Joint | None] = dict.fromkeys(plugin.formulas)
        for joint in plugin.joints:
            for formula in formulas_of(joint):
                if not homes.get(formula) or str(formula.worksheet_name).startswith(f"{joint.prefix}_"):
                    homes[formula] = joint
        return {formula: home for formula, home in homes.items() if formula not in self.formulas}

    def _refuse_taken(self, plugin: offer.Plugin, functions: list[Function]) -> None:
        # A joint is also called by its prefix, and a prefix says whose table a call takes.
        taken = {*self.joints, *(name.partition("_")[0].lower() for name in self.functions)}
        for joint in plugin.joints:
            if clash := {joint.name, joint.prefix.lower()} & taken:
                raise TypeError(f"the name {clash.pop()} is taken by another joint or family of functions")
            taken |= {joint.name, joint.prefix.lower()}
        # A sheet's defined names give way to functions that are spelled like them.
        named = (name for joint in self.joints.values() for name in (*joint.inputs, *joint.results.values()))
        names = {*self.functions, *map(str.upper, named)}
        for function in functions:
            if function.name in names:
                raise TypeError(f"the name {function.name} is taken by another function, or by a cell of a sheet")
            names.add(function.name)

    def add(self, plugin: offer.Plugin, trusted: bool) -> tuple[str, ...]:
        """Gives the names of the new functions. Our own are checked by the tests, since Excel waits for this."""
        homes = self._homes(plugin)
        functions = [*plugin.functions, *(item for joint in plugin.joints for item in joint_functions(joint))]
        functions += [formula_function(formula, home) for formula, home in homes.items()]
        self._refuse_taken(plugin, functions)
        if not trusted:
            offer.check(plugin, functions)
        self.joints |= {joint.name: joint for joint in plugin.joints}
        self.functions |= {function.name: function for function in functions}
        self.formulas |= homes.keys()
        return tuple(function.name for function in functions)

    def _install(self, entry: entry_points.EntryPoint) -> Installed:
        try:
            # Our output may be a report, or a pipe to LibreOffice.
            with redirect_stdout(sys.stderr):
                plugin = offer.as_plugin(entry.load())
            return Installed(entry.title, plugin, self.add(plugin, trusted=False))
        except (Exception, SystemExit) as error:
            return Installed(entry.title, fault=f"{type(error).__name__}: {error}{_place_of(error, entry)}")

    def load(self) -> None:
        """Ours come first, so that no plugin can take one of our names."""
        ours, others = entry_points.declared()
        if not ours:
            raise ImportError("jointcalc's own entry point is missing: install it again, with pip")
        for entry in ours:
            self.add(offer.as_plugin(entry.load()), trusted=True)
        for entry in others:
            self.plugins.append(self._install(entry))
