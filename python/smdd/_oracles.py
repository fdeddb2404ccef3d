"""Ground truth for conjectures, from the oracles. They share no code with the solvers."""

import json
from collections.abc import Mapping
from typing import Any

from . import _core
from ._errors import warn
from ._options import Objective, Problem, flags
from ._sources import source_of
from ._text import text


def _read(instance: Problem, objective: Objective | None, machines: int | None) -> _core.Plan:
    if objective is None and isinstance(instance, Mapping):
        objective = instance.get("objective")
    words = flags(objective=objective, machines=machines)
    plan = _core.Plan(words, source_of("instance", instance, words).file, None, None)
    warn(plan.warnings(), depth=2)
    return plan


def optimal_value(
    instance: Problem, objective: Objective | None = None, *, machines: int | None = None
) -> int | float:
    """The optimum, by enumeration, or past its reach of about 20 jobs by Z3.

    Args:
        instance: As for `solve`.
        objective: By default that of the dict's key "objective", which a search fills in, or "on-time".
        machines: How many machines, for an instance that does not say.

    Raises:
        OutOfReach: The instance is too large for both.
    """
    value: int | float = json.loads(_read(instance, objective, machines).optimum())["value"]
    return value


def optimal_schedule(
    instance: Problem, objective: Objective | None = None, *, machines: int | None = None
) -> list[dict[str, Any]]:
    """The job, machine and start of each job in an optimal schedule. All else is as for `optimal_value`."""
    schedule: list[dict[str, Any]] = json.loads(_read(instance, objective, machines).optimum())["schedule"]
    return schedule


def best_value_within_gap(instance: Problem, gap: float, *, machines: int | None = None) -> int | float:
    """The most weight on time while the machines' loads stay within a gap of each other.

    The jobs are taken by due date, ties in the order given. Each is rejected or added to a machine, and
    after each the largest load is at most `gap` above the smallest.

    Raises:
        InputError: The machines are not identical, a job has a release, or the objective is a tardiness.
        OutOfReach: There are too many loads within the gap.
    """
    value: int | float = json.loads(_read(instance, None, machines).best_within(text(gap)))
    return value
