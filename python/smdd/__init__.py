"""Scheduling with machine-dependent due dates: solve with proof, check a solver, test a conjecture.

>>> import smdd
>>> instance = {"machines": 2, "jobs": [{"length": 2, "due": [2, 1]}, {"length": 1, "due": [2, 1]}]}
>>> answer = smdd.solve(instance)
>>> answer.value, answer.status, smdd.audit(instance, answer).confirmed
(2, 'optimal', True)

Keyword arguments are the flags of the `smdd` program, and messages are the program's too: where one
says `--time-limit`, write `time_limit=`. Every long call releases the GIL and stops on Ctrl-C.
"""

from . import _core
from ._audit import Audit, audit
from ._check import CheckReport, check
from ._conjectures import ConjectureReport, Maximum, Outcome, maximise, refute
from ._errors import InputError, OutOfReach, RequiredJobsClash, SmddWarning
from ._options import Family, Instance, ReadOptions
from ._oracles import best_value_within_gap, optimal_schedule, optimal_value
from ._solve import Answer, solve
from ._verify import LedgerReport, verify

__version__: str = _core.version

__all__ = [
    "Answer",
    "Audit",
    "CheckReport",
    "ConjectureReport",
    "Family",
    "InputError",
    "Instance",
    "LedgerReport",
    "Maximum",
    "OutOfReach",
    "Outcome",
    "ReadOptions",
    "RequiredJobsClash",
    "SmddWarning",
    "audit",
    "best_value_within_gap",
    "check",
    "maximise",
    "optimal_schedule",
    "optimal_value",
    "refute",
    "solve",
    "verify",
]
