"""Each call here would run far longer than its test. The time-outs only keep a failure from hanging."""

import itertools
import os
import random
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import smdd


def hard(jobs=400, machines=10):
    rng = random.Random(1)

    def each(least, most):
        return [rng.randint(least, most) for _ in range(machines)]

    def terms():
        return {"length": each(50, 999), "due": each(500, 9000), "release": each(0, 4000)}

    return {"machines": machines, "jobs": [terms() | {"weight": each(1, 999)} for _ in range(jobs)]}


ALL_LATE = {
    "machines": 1,
    "jobs": [{"length": 2**k + 999, "due": 0, "weight": 2**k + 997} for k in range(12)],
}
SIZES = random.Random(1).sample(range(10**16, 10**17), 60)
SUBSET_SUM = {"machines": 1, "jobs": [{"length": size, "due": 10**18, "weight": size} for size in SIZES]}
MANY_LOADS = {"machines": 4, "jobs": [{"length": 3**k, "due": 10**18} for k in range(30)]}
CALLS = {
    "solve": lambda: smdd.solve(hard()),
    "solve, of a few jobs": lambda: smdd.solve(ALL_LATE, algorithm="z3", objective="total-tardiness"),
    "audit": lambda: smdd.audit(SUBSET_SUM, {"schedule": [], "bound": 10**18 - 1}, time_limit=1e6),
    "check": lambda: smdd.check(lambda _: 0, ratio=0, time_limit=1e6),
    "check, in the solver": lambda: smdd.check(lambda _: next(n for n in itertools.count() if n < 0)),
    "check, in a solve": lambda: smdd.check(lambda _: smdd.solve(hard())),
    "check, on two workers": lambda: smdd.check(lambda _: 0, ratio=0, time_limit=1e6, workers=2),
    "refute": lambda: smdd.refute(lambda _: True, cases=10**12),
    "maximise": lambda: smdd.maximise(lambda _: 1, cases=10**12),
    "verify": lambda: smdd.verify("thm6", cases=10**12),
    "optimal_value": lambda: smdd.optimal_value(SUBSET_SUM),
    "best_value_within_gap": lambda: smdd.best_value_within_gap(MANY_LOADS, 10**18),
}


def signal_once_under_way(number):
    """Needs the GIL to send it. It waits for CPU time, so that a busy machine does not send it early."""
    began = time.process_time()

    def send():
        while time.process_time() < began + 0.4:
            time.sleep(0.01)
        os.kill(os.getpid(), number)

    threading.Thread(target=send, daemon=True).start()


def in_a_process(*words):
    ran = subprocess.run([sys.executable, __file__, *words], capture_output=True, text=True, timeout=120)
    assert ran.returncode == 0, ran.stderr
    return ran.stdout.split()


@pytest.mark.parametrize("name", CALLS)
def test_it_releases_the_gil_and_stops_on_ctrl_c(name):
    assert in_a_process(name, "SIGINT")[0] == "KeyboardInterrupt"


def test_ctrl_c_keeps_the_best_answer_so_far():
    assert in_a_process("solve", "SIGINT") == ["KeyboardInterrupt", "feasible"]


@pytest.mark.parametrize("name", ["solve", "check"])
def test_any_handler_that_raises_stops_it(name):
    assert in_a_process(name, "SIGALRM") == ["TimeoutError"]


@pytest.mark.parametrize(
    "call", [lambda: smdd.verify("thm1", kernel=True), lambda: smdd.audit(ALL_LATE, 0, kernel=True)]
)
def test_ctrl_c_stops_lean(call, handler, tmp_path, monkeypatch):
    version = (Path(smdd.__file__).parent / "proofs/lean-toolchain").read_text().split(":v")[1].strip()
    (tmp_path / "lake").write_text(f"""#!/bin/sh
        [ "$1" = --version ] && echo "Lean version {version}" && exit
        kill -INT {os.getpid()}; sleep 60; touch {tmp_path}/finished""")
    (tmp_path / "lake").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    handler(signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        call()
    assert not (tmp_path / "finished").exists()


@pytest.fixture
def handler():
    before = signal.getsignal(signal.SIGINT)
    yield lambda function: signal.signal(signal.SIGINT, function)
    signal.signal(signal.SIGINT, before)


def test_a_handler_that_does_not_raise_stops_nothing(handler):
    handler(lambda *_: None)
    assert smdd.check(lambda _: signal.raise_signal(signal.SIGINT) or 0, jobs=0, cases=5).cases == 5


def test_a_solver_cannot_swallow_ctrl_c(handler):
    def careless(_):
        with pytest.raises(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
        return 0

    handler(signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        smdd.check(careless, jobs=0, cases=5)
    assert smdd.check(lambda _: 0, jobs=0, cases=5).passed


def test_calls_from_several_threads():
    def work(seed):
        return smdd.check(smdd.solve, jobs="0..5", seed=seed, cases=50).passed

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(work, range(4)))


def assert_clean_exit_during(call):
    """The process lingers after the interpreter and the library's static objects are gone."""
    script = f"""
import ctypes, threading, time
libc = ctypes.CDLL(None)
libc.__cxa_atexit(libc.usleep, ctypes.c_void_p(300_000), None)
import smdd
case, under_way = dict(machines=1, jobs=[]), threading.Event()
def solver(case):
    under_way.set()
    return smdd.optimal_value(case)
def work():
    {call}
threading.Thread(target=work, daemon=True).start()
under_way.wait()
time.sleep(0.2)
"""
    done = subprocess.run([sys.executable, "-c", script], timeout=120, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    "call",
    [
        "smdd.check(solver, ratio=0, time_limit=1e6)",
        "smdd.refute(lambda case: not under_way.set(), cases=10**9, time_limit=1e6)",
        "under_way.set(); smdd.verify('edd', cases=10**9)",
        "while True: solver(case)",
    ],
)
def test_python_can_exit_while_a_daemon_thread_is_in_a_call(call):
    assert_clean_exit_during(call)


def test_an_exit_gives_up_on_a_function_that_never_returns():
    assert_clean_exit_during("smdd.check(lambda case: under_way.set() or time.sleep(1e6))")


def time_out(*_):
    raise TimeoutError


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGALRM, time_out)
    signal_once_under_way(signal.Signals[sys.argv[2]])
    try:
        CALLS[sys.argv[1]]()
    except (KeyboardInterrupt, TimeoutError) as stop:
        print(type(stop).__name__, getattr(getattr(stop, "answer", None), "status", ""))
    assert time.process_time() < 8, "it ran on to its own limit"
    assert smdd.solve(hard(3, 1)).status == "optimal"
