"""A heuristic, before and after a change: unit jobs, each on the first machine that has a free slot.

smdd check --lengths 1 --stream --baseline 'python3 heuristic.py before' -- python3 heuristic.py after
"""

import json
import sys


def urgency(dues: list[int]) -> int:
    """The change: a job goes by its latest due date, where it went by its number of slots."""
    return max(dues) if sys.argv[1] == "after" else sum(dues)


def solve(dues: list[list[int]]) -> list[dict[str, int]]:
    holder: dict[tuple[int, int], int] = {}
    for job in sorted(range(len(dues)), key=lambda job: urgency(dues[job])):
        slots = [(i, t) for i, due in enumerate(dues[job]) for t in reversed(range(min(due, len(dues))))]
        if free := [slot for slot in slots if slot not in holder]:
            holder[free[0]] = job
    return [{"job": job, "machine": i, "start": t} for (i, t), job in holder.items()]


for line in sys.stdin:
    print(json.dumps({"schedule": solve([job["due"] for job in json.loads(line)["jobs"]])}), flush=True)
