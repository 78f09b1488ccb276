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
