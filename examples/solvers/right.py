"""The most unit jobs on time, by matching jobs to time slots.

    smdd check --lengths 1 -- python3 right.py

It answers each line that it reads, so it works with --stream too.
"""

import json
import sys

Slot = tuple[int, int]  # a machine and a start time


def solve(dues: list[list[int]]) -> dict[Slot, int]:
    holder: dict[Slot, int] = {}

    def place(job: int, seen: set[Slot]) -> bool:
        """Gives the job a slot, moving whoever holds it to another."""
        for machine, due in enumerate(dues[job]):
            for start in range(min(due, len(dues))):
                slot = (machine, start)
                if slot not in seen:
                    seen.add(slot)
                    if slot not in holder or place(holder[slot], seen):
                        holder[slot] = job
                        return True
        return False

    for job in range(len(dues)):
        place(job, set())
    return holder


for line in sys.stdin:
    slots = solve([job["due"] for job in json.loads(line)["jobs"]])
    schedule = [{"job": job, "machine": machine, "start": start} for (machine, start), job in slots.items()]
    print(json.dumps({"schedule": schedule}), flush=True)
