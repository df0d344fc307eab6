"""Solvers that know no joint. Each imports scipy or scikit-fem only when it runs."""


class SolverError(ArithmeticError):
    """There is no solution, or the solver did not reach one."""
