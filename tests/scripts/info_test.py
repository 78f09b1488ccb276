"""The command info."""
import tempfile
import unittest
from pathlib import Path

from program import ProgramTest


class InfoTest(ProgramTest):
    def test_a_quiver_has_a_cartan_matrix(self):
        self.assertEqual(self.answer('info', 'kronecker'),
                         {'dimension': 4, 'global_dimension': 1, 'center_dimension': 1, 'loewy_length': 2,
                          'self_injective': False, 'cartan_matrix': [[1, 2], [0, 1]], 'proved': True})

    def test_an_infinite_dimension_leaves_the_rest_out(self):
        self.assertEqual(self.answer('info', 'polynomial-3'),
                         {'dimension': 'infinite', 'global_dimension': 3, 'proved': True})
        self.assertEqual(self.answer('info', 'sl2'),
                         {'dimension': 'infinite', 'global_dimension': None, 'proved': True})

    def test_the_basic_algebra_reads_back(self):
        for field, cartan in [('GF(3)', [[2, 1], [1, 2]]), ('QQ', [[1, 0, 0], [0, 1, 0], [0, 0, 1]])]:
            text = self.answer('info', 'group-algebra-s3', '--field', field, '--basic')['basic_algebra']
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, 'basic.alg').write_text(text)
                self.assertEqual(self.answer('info', str(Path(folder, 'basic.alg')))['cartan_matrix'], cartan)


if __name__ == '__main__':
    unittest.main()
