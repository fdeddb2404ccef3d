# label: long
"""smdd check against solvers with the faults that real ones have, and against the same once mended."""

import signal
import subprocess
import sys
import time
import unittest

from harness import ROOT, SMDD, CliTest


def solver(*words):
    return ["--stream", "--", sys.executable, "-S", ROOT / "tests" / "check" / "wrong_solvers.py", *words]


class Power(CliTest):
    def caught(self, name, *flags):
        """Interrupts the check once it has saved a failure, since shrinking these takes many seconds."""
        self.json("check", "--no-saved", "--cases", 60, *flags, *solver(name, "fixed"))
        arguments = [str(word) for word in (SMDD, "check", "--cases", 20000, *flags, *solver(name))]
        with subprocess.Popen(
            arguments, cwd=self.dir, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        ) as smdd:
            while smdd.poll() is None and not list(self.dir.glob(".smdd/*.json")):
                time.sleep(0.05)
            smdd.send_signal(signal.SIGTERM)
            return smdd.stdout.read().partition(":")[0]

    def test_a_false_status(self):
        self.assertEqual(self.caught("false_optimal", "--ratio", "1/2", "--jobs", "0..4"), "overclaim")

    def test_a_bound_in_floats(self):
        flags = [
            "--machines",
            1,
            "--due",
            "job",
            "--weight",
            "job",
            "--lengths",
            "1..100",
            "--max-weight",
            100,
        ]
        self.assertEqual(self.caught("float_bound", *flags), "suboptimal")

    def test_a_mask_of_64_jobs(self):
        self.assertEqual(self.caught("mask_64", "--lengths", 1, "--jobs", "0..100"), "suboptimal")

    def test_a_stamp_that_wraps_round(self):
        flags = ["--lengths", 1, "--cases", 20000]
        self.json("check", "--lengths", 1, "--cases", 300, *solver("wrapping_stamp", "fixed"))
        arguments = [str(word) for word in (SMDD, "check", *flags, *solver("wrapping_stamp"))]
        with subprocess.Popen(
            arguments, cwd=self.dir, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        ) as smdd:
            while smdd.poll() is None and not self.has_saved('"earlier"'):
                time.sleep(0.05)
            smdd.send_signal(signal.SIGTERM)
        [saved] = self.dir.glob(".smdd/*.json")
        report = self.json("check", "--only", saved.read_text(), *solver("wrapping_stamp"), status=1)
        self.assertEqual((report["verdict"], report["earlier_cases"] > 0), ("flaky", True))

    def has_saved(self, text):
        try:
            return any(text in path.read_text() for path in self.dir.glob(".smdd/*.json"))
        except FileNotFoundError:
            return False

    def test_quadratic_time(self):
        large = self.write(
            "large.json", {"machines": 1, "jobs": [{"length": 1, "due": 60000, "weight": 1}] * 60000}
        )
        self.json("check", "--from", large, "--timeout", 60, *solver("quadratic", "fixed"))
        report = self.json(
            "check", "--from", large, "--timeout", 0.5, "--time-limit", 5, *solver("quadratic"), status=1
        )
        self.assertEqual(report["verdict"], "timeout")


if __name__ == "__main__":
    unittest.main()
