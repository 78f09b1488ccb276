"""Gradings by Z^n, and the commands beyond dimensions on algebras that are only filtered."""
import unittest

from program import ProgramTest


class Gradings(ProgramTest):
    def test_a_declared_grading_splits_words_and_cohomology(self):
        (self.folder / 'a.alg').write_text('generators: x, y\ngrading: 1, −1\nrelations: y*x = x*y\n')
        counts = self.answer('hilbert', 'a.alg', '--degree', '1')['multigraded_dimensions']
        self.assertEqual([(it['degree'], it['multidegree']) for it in counts], [(0, [0]), (1, [-1]), (1, [1])])
        found = self.answer('hochschild', 'a.alg', '--up-to', '2', '--multidegree=-2', '--basis')
        self.assertEqual(found['dimensions'], {'0': [0, 1, 1]})
        self.assertEqual([len(basis) for basis in found['cocycles']['0']], [0, 1, 1])
        self.assertIn('graded by Z^1', self.lozenge('hochschild', 'a.alg', '--multidegree', '1,0', status=2).stderr)

    def test_a_multidegree_implies_its_weight(self):
        found = self.answer('hochschild', 'polynomial-2', '--up-to', '2', '--multidegree', '(3, 2)')
        self.assertEqual(found['dimensions'], {'5': [1, 2, 1]})


class FilteredStructure(ProgramTest):
    def test_the_two_derivations_of_a_quantum_torus_multiply_to_its_top_class(self):
        found = self.answer('cup', 'quantum-torus', 'x, -x^-1, 0, 0', '0, 0, y, -y^-1', '--degrees', '1,1')
        self.assertEqual((found['coboundary'], [it['weight'] for it in found['class_basis']]), (False, [0]))

    def test_a_report_has_the_associated_graded_algebra_and_no_gaps(self):
        found = self.answer('report', 'q-weyl')
        self.assertIn('The associated graded algebra', found['document'])
        self.assertIn('first-order filtered deformations', found['document'])
        self.assertNotIn('We leave out', found['document'])


if __name__ == '__main__':
    unittest.main()
