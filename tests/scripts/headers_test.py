"""The umbrella header leaves nothing out."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Headers(unittest.TestCase):
    def test_the_umbrella_includes_every_public_header(self):
        public = {str(path.relative_to(folder)) for folder in (ROOT / 'include', ROOT / 'rewriting' / 'include')
                  for path in folder.rglob('*.hpp')}
        included = set(re.findall(r'#include "(.*)"', (ROOT / 'include/lozenge/lozenge.hpp').read_text()))
        self.assertEqual(public - included, {'lozenge/lozenge.hpp'})


if __name__ == '__main__':
    unittest.main()
