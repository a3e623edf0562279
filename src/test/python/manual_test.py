"""Keeps the manual's Python true. That of docs/clients.md runs against the service at LCPA_URL."""

import os
import re
import unittest
from pathlib import Path


class Manual(unittest.TestCase):
    def test_the_trainer_is_that_of_the_example(self):
        trainer, = re.findall(r"```python\n(.*?)```", Path("docs/controller.md").read_text(), re.S)
        self.assertTrue(Path("examples/trainer.py").read_text().endswith(trainer))

    def test_json_and_typed_arrays_give_the_same_answer(self):
        manual = Path("docs/clients.md").read_text().replace("http://localhost:8080", os.environ["LCPA_URL"])
        with_json, with_cbor = re.findall(r"```python\n(.*?)```", manual, re.S)
        names = {}
        exec(with_json, names)
        first = names["answer"]
        self.assertEqual(first["warnings"], [])
        self.assertTrue(0 < names["watts"].sum() <= 0.02)
        exec(with_cbor, names)
        self.assertIsNot(names["answer"], first)
        self.assertAlmostEqual(names["answer"]["worstError"], first["worstError"], places=6)
        exec(with_cbor.replace("cbor2.dumps(cell,", "cbor2.dumps(cell, value_sharing=True,"), names)
        self.assertIn(b"\xd8\x1c", names["body"])
        self.assertAlmostEqual(names["answer"]["worstError"], first["worstError"], places=6)
