"""How far from the optimum can the ½-approximation be?"""

import smdd


def loss(instance: smdd.Instance) -> float | None:
    value = smdd.solve(instance, algorithm="half").value
    return smdd.optimal_value(instance) / value if value else None


print(smdd.maximise(loss, lengths=[1, 2], machines=2, jobs="1..4", cases=200, exhaustive_limit=2000))
