"""lozenge characters, irreps and decompose."""
import json
import unittest

from program import ProgramTest


class Representations(ProgramTest):
    def test_power_maps_count_from_one(self):
        self.assertEqual(self.answer('characters', 'S3')['power_maps'], {'2': [1, 1, 3], '3': [1, 2, 1]})

    def test_printed_matrices_read_back_as_their_character(self):
        found = self.answer('irreps', 'SL(2,3)')['irreps']
        for row, irrep in enumerate(found):
            (self.folder / 'given.json').write_text(json.dumps(irrep['matrices']))
            parts = self.answer('decompose', 'SL(2,3)', '--matrices', 'given.json')
            self.assertEqual(parts['multiplicities'], [int(i == row) for i in range(len(found))])

    def test_a_hermitian_form_stands_in_for_unitary_matrices(self):
        found = self.answer('irreps', 'M11', '--unitary')['irreps']
        forms = [irrep for irrep in found if 'hermitian_form' in irrep]
        self.assertTrue(forms)
        for irrep in forms:
            self.assertIs(irrep['unitary'], False)
            self.assertEqual(len(irrep['hermitian_form']), irrep['degree'])

    def test_settings_of_a_space_group_agree(self):
        first, second = (self.answer('irreps', '--hall', hall, '--k', '0,1,0') for hall in ('525', '526'))
        self.assertEqual((first['space_group'], second['space_group']), (227, 227))
        self.assertNotEqual(first['operations'], second['operations'])
        self.assertEqual(first['degrees'], second['degrees'])

    def test_a_rounded_wave_vector_is_exact_and_noted(self):
        for decimal, fraction in [('0.333333', '1/3'), ('-0.667', '-2/3'), ('0.16666666666666666', '1/6'),
                                  ('0.25', None), ('0.3', None), ('0.0123', None)]:
            done = self.lozenge('irreps', '--space-group', '191', f'--k={decimal},{decimal},0', '--summary')
            self.assertIn('co-group: 4\n', done.stdout)
            if fraction:
                self.assertIn(f'write {fraction} ', done.stderr)
            else:
                self.assertEqual(done.stderr, '')

    def test_matrices_past_the_limit_point_to_the_summary(self):
        arguments = ('irreps', '--space-group', '76', '--k', '0,0,0.123457')
        self.assertIn('--summary', self.lozenge(*arguments, status=2).stderr)
        self.assertEqual(self.answer(*arguments, '--summary')['degrees'], [1, 1, 1, 1])

    def test_large_cyclic_and_dihedral_groups(self):
        self.assertEqual(self.answer('irreps', 'C1009', '--summary')['degrees'], [1] * 1009)
        self.assertEqual(self.answer('irreps', 'D300', '--summary')['degrees'], [1] * 4 + [2] * 149)
        found = self.answer('irreps', 'C101')['irreps']
        self.assertEqual(len({str(irrep['matrices']) for irrep in found}), 101)

    def test_real_forms_of_a_large_table_have_their_characters(self):
        found = self.answer('irreps', 'D131', '--real')['irreps']
        for row in (2, 3, 40, 66):
            (self.folder / 'given.json').write_text(json.dumps(found[row]['matrices']))
            parts = self.answer('decompose', 'D131', '--matrices', 'given.json')
            self.assertEqual(parts['multiplicities'], [int(i == row) for i in range(len(found))])

    def test_refusals_name_the_cause(self):
        (self.folder / 'mu.json').write_text('[["i", "i"], ["i", "i"]]')
        for arguments, cause in [(('irreps',), 'give a GROUP'),
                                 (('irreps', 'S3', '--k', '0,0,0'), 'needs --space-group'),
                                 (('irreps', '--space-group', '7', '--hall', '5', '--k', '0,0,0'), 'space group 3'),
                                 (('irreps', 'C2', '--factor-system', 'mu.json', '--real'), 'real factor system'),
                                 (('decompose', 'S3', '--matrices', '[[1]], [[2]]'), 'not a representation'),
                                 (('characters', 'S30'), 'limit')]:
            self.assertIn(cause, self.lozenge(*arguments, status=2).stderr)


if __name__ == '__main__':
    unittest.main()
