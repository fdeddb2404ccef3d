"""Unit jobs again, with a fault: a job may push another aside, but that one may not push a third.

smdd check --lengths 1 -- python3 wrong.py
"""

import json
import sys


def solve(dues: list[list[int]]) -> list[dict[str, int]]:
    options = [[(i, t) for i, due in enumerate(row) for t in range(min(due, len(dues)))] for row in dues]
    holder: dict[tuple[int, int], int] = {}
    for job, slots in enumerate(options):
        free = [slot for slot in slots if slot not in holder]
        if free:
            holder[free[0]] = job
            continue
        moves = [(old, new) for old in slots for new in options[holder[old]] if new not in holder]
        if moves:
            old, new = moves[0]
            holder[new], holder[old] = holder[old], job
    return [{"job": job, "machine": i, "start": t} for (i, t), job in holder.items()]


for line in sys.stdin:
    print(json.dumps({"schedule": solve([job["due"] for job in json.loads(line)["jobs"]])}), flush=True)
