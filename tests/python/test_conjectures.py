import numpy as np
import pytest

import smdd

SMALL = {"lengths": [1, 2], "due": "job", "jobs": "0..4", "cases": 50, "exhaustive_limit": 500}
THREE = {"machines": 1, "jobs": [{"length": 0.5, "due": 1, "weight": w} for w in (1, 2, 4)]}


def test_a_false_conjecture_has_its_smallest_counterexample():
    report = smdd.refute(lambda case: smdd.optimal_value(case) < 2, **SMALL)
    assert (report.verdict, report.holds) == ("refuted", False)
    assert report.counterexample["machines"] == 1 and len(report.counterexample["jobs"]) == 2
    assert smdd.optimal_value(report.counterexample) == 2


def test_a_true_one_has_none():
    report = smdd.refute(lambda case: np.bool_(smdd.optimal_value(case) <= len(case["jobs"])), **SMALL)
    assert report.holds and report.counterexample is None
    assert report.cases["random"] >= 50 and report.cases["exhaustive"] > 0
    with pytest.raises(TypeError, match="holds"):
        bool(report)


def test_one_that_is_never_exercised_does_not_hold():
    with pytest.warns(smdd.SmddWarning, match="too few cases"):
        report = smdd.refute(lambda _: None, **SMALL)
    assert (report.verdict, report.holds) == ("undecided", False)


def test_an_outcome_explains():
    def few(case):
        return smdd.Outcome(len(case["jobs"]) < 3, f"{len(case['jobs'])} jobs", score=len(case["jobs"]))

    assert smdd.refute(few, **SMALL).explanation == "3 jobs"


@pytest.mark.parametrize("said", [0, 1, "no", [], smdd.Outcome("yes")])
def test_a_test_must_say_true_or_false(said):
    with pytest.raises(TypeError, match="must return a bool"):
        smdd.refute(lambda _: said, **SMALL)


@pytest.mark.parametrize("search", [smdd.refute, smdd.maximise])
def test_an_exception_keeps_its_traceback(search):
    calls = []

    def fragile(case):
        calls.append(len(case["jobs"]))
        return 1 / (len(case["jobs"]) - 2) < 9

    with pytest.raises(ZeroDivisionError) as raised:
        search(fragile, **SMALL)
    assert raised.traceback[-1].name == "fragile"
    assert raised.value.__notes__[0].count("length") == 2 and calls.count(2) == 1


def test_an_exception_in_an_inner_search_does_not_stop_the_outer():
    def outer(_):
        with pytest.raises(ZeroDivisionError):
            smdd.refute(lambda _: 1 / 0, **SMALL)
        return 0

    assert smdd.check(outer, jobs=0, cases=3).cases == 3


def test_maximise():
    best = smdd.maximise(lambda case: sum(job["length"] for job in case["jobs"]) or None, **SMALL)
    assert best.value == 8 and [job["length"] for job in best.instance["jobs"]] == [2] * 4
    nothing = smdd.maximise(lambda _: None, **SMALL)
    assert (nothing.value, nothing.instance, nothing.cases) == (None, None, 0)


@pytest.mark.parametrize(
    ("objective", "value"), [("on-time", 6), ("max-tardiness", 0.5), ("total-tardiness", 0.5)]
)
def test_the_oracles_know_every_objective(objective, value):
    assert (
        smdd.optimal_value(THREE, objective) == smdd.optimal_value(THREE | {"objective": objective}) == value
    )
    schedule = smdd.optimal_schedule(THREE, objective)
    assert smdd.audit(THREE, {"schedule": schedule}, objective=objective).value == value


def test_the_gap_is_in_the_instances_unit():
    instance = {"machines": 2, "jobs": [{"length": 0.5, "due": 1}, {"length": 1.5, "due": 2}]}
    assert [smdd.best_value_within_gap(instance, gap) for gap in (0.4, 0.5, 0.99, 1)] == [0, 1, 1, 2]
    with pytest.raises(smdd.InputError, match="negative"):
        smdd.best_value_within_gap(instance, -1)
    with pytest.raises(smdd.InputError, match="identical machines"):
        smdd.best_value_within_gap({"machines": 2, "jobs": [{"length": 1, "due": [1, 2]}]}, 1)


def test_verify_reports_as_the_program_does(program):
    report = smdd.verify("thm1-as-printed", seed=3, cases=20)
    assert report.passed and report.claim("thm1-as-printed")["verdict"] == "refuted"
    assert report.to_json() == program("verify", "thm1-as-printed", "--seed=3", "--cases=20", "--json").stdout
    given = smdd.verify(
        ["thm1-as-printed"], instance=report.claim("thm1-as-printed")["counterexample"]["instance"]
    )
    assert given.claims[0]["verdict"] == "refuted"
    with pytest.raises(smdd.InputError, match="thm99"):
        smdd.verify("thm99")
