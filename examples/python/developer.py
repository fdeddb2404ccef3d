"""A solver under test: pytest examples/python/developer.py"""

import heapq

import smdd


def moore_hodgson(instance: smdd.Instance) -> int:
    """The most jobs on time on one machine: go by due date, and drop the longest so far when one is late."""
    kept: list[int] = []
    for job in sorted(instance["jobs"], key=lambda job: job["due"]):
        heapq.heappush(kept, -job["length"])
        if -sum(kept) > job["due"]:
            heapq.heappop(kept)
    return len(kept)


def test_it_is_optimal() -> None:
    assert smdd.check(moore_hodgson, machines=1, due="job", cases=2000).passed
