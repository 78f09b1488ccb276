"""The commands info and points."""
import tempfile
import unittest
from pathlib import Path

from program import ProgramTest


class InfoTest(ProgramTest):
    def test_a_quiver_has_a_cartan_matrix(self):
        self.assertEqual(self.answer('info', 'kronecker'),
                         {'dimension': 4, 'global_dimension': 1, 'center_dimension': 1, 'loewy_length': 2,
                          'self_injective': False, 'frobenius': False, 'symmetric': False, 'frobenius_form': None,
                          'nakayama': None, 'cartan_matrix': [[1, 2], [0, 1]], 'proved': True})

    def test_an_infinite_dimension_leaves_the_rest_out(self):
        self.assertNotIn('frobenius', self.answer('info', 'polynomial-3'))
        self.assertEqual(self.answer('info', 'sl2'),
                         {'dimension': 'infinite', 'global_dimension': None, 'proved': True})

    def test_a_connected_algebra_has_a_nakayama_automorphism(self) -> None:
        found = self.answer('info', 'jordan-plane')
        self.assertEqual([found[key] for key in ('as_regular', 'calabi_yau', 'nakayama', 'superpotential', 'proved')],
                         [True, False, ['x', 'y + 2*x'], 'y*x - x*y - x^2', True])

    def test_an_assumption_stands_beside_the_plain_value(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, 'braid.alg').write_text('generators: x, y\nrelations: y*x*y = x*y*x\n')
            found = self.answer('info', str(Path(folder, 'braid.alg')))
        self.assertEqual([found['as_regular'], found['global_dimension'], found['proved']], [False, None, False])
        self.assertIn('no generator of degree above', found['assumes'])

    def test_points_gives_equations_without_singular(self) -> None:
        found = self.answer('points', 'sklyanin-3-numeric', '--singular-time-limit', '0')
        self.assertEqual([len(found['equations']), found['is_graph'], found['components']], [1, True, None])

    def test_the_basic_algebra_reads_back(self):
        for field, cartan in [('GF(3)', [[2, 1], [1, 2]]), ('QQ', [[1, 0, 0], [0, 1, 0], [0, 0, 1]])]:
            text = self.answer('info', 'group-algebra-s3', '--field', field, '--basic')['basic_algebra']
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, 'basic.alg').write_text(text)
                self.assertEqual(self.answer('info', str(Path(folder, 'basic.alg')))['cartan_matrix'], cartan)


if __name__ == '__main__':
    unittest.main()
