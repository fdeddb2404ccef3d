"""docs/claims.md and the README say what `smdd verify` says.

The generated parts of the page sit between `<!-- ledger: FILES -->` and `<!-- end -->`, and hold the rows
that those files in properties/ledger define. To rewrite them, run this file with --update.
"""

import functools
import json
import re
import subprocess
import sys
import unittest

from harness import ROOT, SMDD

PAGE = ROOT / "docs" / "claims.md"


@functools.cache
def ledger():
    """Nothing that is compared depends on the number of random cases."""
    return json.loads(subprocess.check_output([SMDD, "verify", "--json", "--cases", "1"]))["claims"]


def cases(row, kind):
    return next((f"{e['cases']:,}" for e in row["evidence"] if e["kind"] == kind), "-")


def cell(text):
    return text.replace("|", r"\|").replace("<=", "≤")


def listed(counterexample):
    if "triplets" in counterexample:
        return "T = {" + ", ".join("".join(map(str, t)) for t in counterexample["triplets"]) + "}"
    instance = counterexample["instance"]
    jobs = [
        f"({job['length']}, {job['due']})" + (f" released at {job['release']}" if job.get("release") else "")
        for job in instance["jobs"]
    ]
    return f"m = {instance['machines']}; " + ", ".join(jobs)


def section(files):
    rows = []
    for file in files:
        source = (ROOT / "properties" / "ledger" / file).read_text(encoding="utf-8")
        rows += [
            (f"[{r['id']}](../properties/ledger/{file})", r)
            for r in ledger()
            if f'.id = "{r["id"]}"' in source
        ]
    lines = ["| holds | statement | exhaustive cases | Z3 steps |", "|---|---|--:|--:|"]
    lines += [
        f"| {link} | {cell(row['statement'])} | {cases(row, 'exhaustive')} | {cases(row, 'z3')} |"
        for link, row in rows
        if row["verdict"] == "holds"
    ]
    if refuted := [(link, row) for link, row in rows if row["verdict"] == "refuted"]:
        lines += [
            "",
            "| refuted | statement | smallest counterexample | holds instead |",
            "|---|---|---|---|",
        ]
        for link, row in refuted:
            shown = f"{listed(row['counterexample'])}. {row['counterexample']['explanation']}"
            lines.append(f"| {link} | {cell(row['statement'])} | {cell(shown)} | {row['repair']} |")
    if proofs := [row for _, row in rows if row["assumed"]]:
        lines += ["", "| row | proved for every size | still assumed |", "|---|---|---|"]
        lines += [
            f"| {r['id']} | {cell(r['proved'] or 'Nothing of its own.')} | {cell(r['assumed'])} |"
            for r in proofs
        ]
    return "\n".join(lines)


def gaps():
    lines = ["| P | gap needed | paper's bound | witness, jobs in the order added |", "|---|--:|--:|---|"]
    for gap in next(row for row in ledger() if row["id"] == "thm8-gap")["gaps"]:
        lengths = ", ".join(map(str, gap["lengths"]))
        lines.append(f"| {{{lengths}}} | {gap['needed']} | {gap['paper_bound']} | {listed(gap['witness'])} |")
    return "\n".join(lines)


def regenerated():
    def fill(match):
        return f"{match[1]}\n{section(match[2].split()) if match[2] else gaps()}\n<!-- end -->"

    return re.sub(
        r"(<!-- (?:ledger: (.*?)|gaps) -->).*?<!-- end -->", fill, PAGE.read_text("utf-8"), flags=re.S
    )


class ClaimsPage(unittest.TestCase):
    maxDiff = None

    def test_the_page_is_current(self):
        self.assertEqual(PAGE.read_text("utf-8"), regenerated(), "run this file with --update")

    def test_the_page_has_every_row_once(self):
        shown = re.findall(r"^\| \[(.*?)\]\(\.\./properties/ledger/", PAGE.read_text("utf-8"), re.M)
        self.assertEqual(sorted(shown), sorted(row["id"] for row in ledger()))

    def test_the_readme_shows_real_rows(self):
        readme = (ROOT / "README.md").read_text("utf-8")
        shown = re.findall(r"^(\S+) +(holds|refuted) +([\d,]+) +([\d,]+) +(\S+)", readme, re.M)
        self.assertGreater(len(shown), 3)
        rows = {row["id"]: row for row in ledger()}
        for claim, verdict, random, exhaustive, steps in shown:
            row = rows[claim]
            default = "1,000" if row["verdict"] == "holds" else cases(row, "random")
            self.assertEqual(
                (verdict, random, exhaustive, steps),
                (row["verdict"], default, cases(row, "exhaustive"), cases(row, "z3")),
                claim,
            )
        holding = sum(row["verdict"] == "holds" for row in ledger())
        self.assertIn(
            f"{len(rows)} claims: {holding} holding, {len(rows) - holding} refuted as expected", readme
        )


if __name__ == "__main__":
    if sys.argv[1:] == ["--update"]:
        PAGE.write_text(regenerated(), "utf-8")
    else:
        unittest.main()
