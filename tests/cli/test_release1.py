"""Files that release 1 wrote still open, and mean the same."""

import json
import shutil
import sys
import unittest

from harness import ROOT, CliTest

STORED = ROOT / "tests" / "release1"


class Release1(CliTest):
    def answers(self):
        for path in sorted(STORED.glob("answers/*.answer.json")):
            name = path.name.removesuffix(".answer.json")
            (instance,) = [p for p in path.parent.glob(f"{name}.*") if p.stem == name]
            yield instance, path, json.loads(path.read_text(encoding="utf-8"))

    def test_each_kind_of_certificate_still_proves_its_answer(self):
        kinds, questions = set(), set()
        for instance, path, answer in self.answers():
            audit = self.json("audit", instance, path)
            self.assertEqual((audit["verdict"], audit["evidence"]), ("confirmed", "certificate"), path)
            self.assertEqual(audit["proved_bound"], answer["value"], path)
            kinds.add(answer["certificate"]["kind"])
            questions |= {node[0] for node in answer["certificate"].get("tree", []) if isinstance(node, list)}
        self.assertEqual(kinds, {"thresholds", "prices", "counting", "tree"})
        self.assertEqual(questions, {"on", "out", "before"})

    def test_solving_again_gives_the_same_value_and_keeps_every_key(self):
        for instance, path, answer in self.answers():
            again = self.json("solve", instance)
            self.assertLessEqual(answer.keys(), again.keys(), path)
            for key in ("value", "status", "bound"):
                self.assertEqual(again[key], answer[key], path)

    def test_a_schedule_in_csv(self):
        audit = self.json("audit", STORED / "answers/bakery.csv", STORED / "answers/bakery.schedule.csv")
        self.assertEqual((audit["verdict"], audit["worth"]), ("confirmed", 695.5))

    def test_a_saved_failure_is_tried_first(self):
        shutil.copytree(STORED / "failures", self.dir / "failures")
        (saved,) = (STORED / "failures").iterdir()
        solver = ["--", sys.executable, ROOT / "examples/solvers/wrong.py"]
        report = self.json("check", "--lengths", 1, "--stream", "--failures", "failures", *solver, status=1)
        self.assertEqual((report["verdict"], report["cases"]), ("suboptimal", 1))
        self.assertEqual(report["counterexample"]["jobs"], json.loads(saved.read_text())["jobs"])

    def test_counterexamples_still_refute_their_claims(self):
        claims = json.loads((STORED / "counterexamples.json").read_text(encoding="utf-8"))["claims"]
        self.assertEqual(len(claims), 2)
        for claim in claims:
            given = self.write("given.json", claim["counterexample"])
            rows = self.json("verify", claim["id"], "--instance", given)["claims"]
            self.assertEqual((rows[0]["id"], rows[0]["verdict"]), (claim["id"], "refuted"))


if __name__ == "__main__":
    unittest.main()
