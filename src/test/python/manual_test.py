"""Keeps the manual's links and Python true. The Python of docs/clients.md runs against the service at LCPA_URL."""

import os
import re
import unittest
from pathlib import Path


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", re.sub(r"```.*?```", "", page.read_text(), flags=re.S), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


class Manual(unittest.TestCase):
    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in [*Path().glob("*.md"), *Path("docs").glob("*.md")]:
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
                with self.subTest(page=page.name, link=f"{path}#{anchor}"):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors_of(target))

    def test_the_trainer_is_that_of_the_example(self):
        trainer, = re.findall(r"```python\n(.*?)```", Path("docs/training-loop.md").read_text(), re.S)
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
