"""`verify`, and the ledger's report."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

from . import _core
from ._errors import warn
from ._options import Objective, Path, each, flags, toggles
from ._reports import Field, Report, written
from ._text import to_json


class LedgerReport(Report):
    """The verdict on each statement. It is true only if all are as expected; `print` gives the table."""

    claims = Field[list[dict[str, Any]]]("A dict for each row, with its id, verdict, grade and evidence.")
    versions = Field[dict[str, str | None]]("Those of smdd, Z3 and Lean.")

    @property
    def passed(self) -> bool:
        """Whether no row is a fault, and none is undecided."""
        return self._passed

    def claim(self, id: str) -> dict[str, Any]:
        """The row with this id. Raises KeyError if it was not decided in this run."""
        return {row["id"]: row for row in self.claims}[id]

    def to_html(self, path: Path | None = None) -> str:
        """The report as a page, also written to `path` if there is one."""
        return written(self._html, path)

    def __bool__(self) -> bool:
        return self._passed

    def __repr__(self) -> str:
        return f"<LedgerReport {'passed' if self.passed else 'not passed'}, rows: {len(self.claims)}>"


def verify(
    *ids: str | Iterable[str],
    seed: int | None = None,
    cases: int | None = None,
    deep: bool = False,
    shard: str | None = None,
    threads: int | None = None,
    kernel: bool = False,
    proofs: Path | None = None,
    instance: Mapping[str, Any] | Path | None = None,
    machines: int | None = None,
    objective: Objective | None = None,
) -> LedgerReport:
    """Decides the paper's statements, and says on what evidence.

    Args:
        *ids: Decides only these claims and what they rest on. By default, the whole ledger.
        seed: That of the random search. By default 1.
        cases: The random cases that must exercise each claim: by default 1,000, or 10,000 if `deep`.
        deep: Widens every scope.
        shard: "K/N" does only part K of N.
        threads: By default, one for each core. The result is the same for any number.
        kernel: Has Lean check each claim's proof too, which grades it "proved". Needs Lean.
        proofs: The same, with another copy of the proofs than the package's own.
        instance: Tries the claims on this instance, or these triplets, only: a dict or a path.
        machines: With `instance`, if that does not say how many.
        objective: With `instance`, for the claims about smdd's own code.

    Raises:
        InputError: An id is unknown, the options do not go together, or Lean is needed and missing.
    """
    content = to_json(instance).encode() if isinstance(instance, Mapping) else None
    words = {"ID": [word for some in ids for word in each(some)]} | toggles(deep=deep, kernel=kernel)
    words |= flags(seed=seed, cases=cases, shard=shard, threads=threads, proofs=proofs)
    words |= flags(
        instance=instance if content is None else "instance", machines=machines, objective=objective
    )
    report = _core.verify(
        words, content, os.fsencode(os.path.join(os.path.dirname(_core.__file__), "proofs"))
    )
    warn(report.warnings)
    return LedgerReport(report)
