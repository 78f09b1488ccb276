"""The options --structure and --operations."""
import unittest
from fractions import Fraction

from program import ROOT, ProgramTest

SILICON = str(ROOT / 'examples/structures/silicon.poscar')
WURTZITE = ROOT / 'examples/structures/wurtzite.cif'


class Structures(ProgramTest):
    def summary(self, *arguments):
        return self.answer('irreps', *arguments, '--summary')

    def test_k_is_in_the_cell_of_the_file(self):
        found = self.summary('--structure', SILICON, '--k', '1/2,0,1/2')
        self.assertEqual((found['space_group'], found['k_letter'], found['degrees']), (227, 'X', [2, 2, 2, 2]))
        self.assertEqual((found['symprec'], found['origin'], found['hall_number']), ('0.001', None, None))

    def test_the_usual_primitive_cell_keeps_its_axes(self):
        (self.folder / 'POSCAR').write_text('\n5.65\n0 .5 .5\n.5 0 .5\n.5 .5 0\n1 1\nDirect\n0 0 0\n.25 .25 .25\n')
        found = self.summary('--structure', 'POSCAR', '--k', 'W')
        self.assertEqual((found['space_group'], found['k']), (216, ['1/2', '1/4', '3/4']))

    def test_the_centre_of_inversion_is_in_the_cell(self):
        (self.folder / 'POSCAR').write_text('\n5.43\n0 .5 .5\n.5 0 .5\n.5 .5 0\n2\nDirect\n0 0 0\n.75 .75 .75\n')
        centre = self.summary('--structure', 'POSCAR', '--k', 'L')['inversion_centre']
        self.assertTrue(all(0 <= Fraction(x) < 1 for x in centre), centre)

    def test_a_cif_is_told_by_its_content(self):
        (self.folder / 'POSCAR').write_text(WURTZITE.read_text())
        found = self.summary('--structure', 'POSCAR', '--k', '0,0,0', '--symprec', '1e-5')
        self.assertEqual((found['hall_number'], found['degrees']), (480, [1, 1, 1, 1, 2, 2]))

    def test_a_moved_origin_is_reported(self):
        (self.folder / 'POSCAR').write_text('\n1\n3 0 0\n0 4 0\n0 0 5\n1\nDirect\n0.11 0.07 0.03\n')
        origin = self.summary('--structure', 'POSCAR', '--k', '0,0,0')['origin']
        self.assertEqual([round(float(x) % 0.5, 6) for x in origin], [0.11, 0.07, 0.03])

    def test_operations_come_as_text_or_in_a_file(self):
        (self.folder / 'list').write_text('-x, y+1/2, -z+1/2\n-x, -y, -z\n')
        expected = self.answer('irreps', '--space-group', '14', '--k', '0,1/2,0')
        for operations in 'list', '-x,y+1/2,-z+1/2; -x,-y,-z':
            self.assertEqual(self.answer('irreps', '--operations', operations, '--k', '0,1/2,0'), expected)

    def test_refusals_name_the_cause(self):
        for arguments, cause in ((('--structure', SILICON, '--space-group', '1'), '--space-group'),
                                 (('--space-group', '1', '--symprec', '0.1'), 'needs --structure'),
                                 (('--structure', SILICON, '--symprec', '0'), 'must be positive'),
                                 (('--structure', str(WURTZITE), '--block', 'ZnS'), "are 'ZnO'")):
            with self.subTest(arguments):
                self.assertIn(cause, self.lozenge('irreps', *arguments, '--k', '0,0,0', status=2).stderr)


if __name__ == '__main__':
    unittest.main()
