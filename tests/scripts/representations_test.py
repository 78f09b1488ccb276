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

    def test_unitary_matrices_are_reported_under_summary(self):
        self.assertFalse([irrep for irrep in self.answer('irreps', 'M11', '--unitary')['irreps']
                          if 'hermitian_form' in irrep])
        summary = self.answer('irreps', 'S6', '--unitary', '--summary')
        self.assertIs(summary['unitary'], True)
        self.assertNotIn('not_unitary', summary)

    def test_a_hermitian_form_stands_in_for_orthogonal_matrices(self):
        answer = self.answer('irreps', 'PSL(2,17)', '--unitary', '--real')
        forms = [number for number, irrep in enumerate(answer['irreps'], 1) if 'hermitian_form' in irrep]
        self.assertIs(answer['unitary'], False)
        self.assertEqual(answer['not_unitary'], forms)
        self.assertEqual([len(answer['irreps'][number - 1]['hermitian_form']) for number in forms], [18, 18])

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

    def labelled(self, *arguments: str) -> list[str]:
        return sorted(self.answer('decompose', *arguments)['labelled_decomposition'].split(' + '))

    def test_expressions_are_printed_with_labels(self) -> None:
        self.assertEqual(self.labelled('Oh', 'Sym^2(vector)'), ['A1g', 'Eg', 'T2g'])
        self.assertEqual(self.labelled('Oh', 'Eg x spin'), ['F3/2g'])
        self.assertEqual(self.labelled('Oh', 'A1', '--induce', 'C4v'), ['A1g', 'Eg', 'T1u'])
        self.assertEqual(self.labelled('Td', 'T2', '--restrict', 'S4'), ['1E', '2E', 'B'])
        self.assertEqual(self.labelled('Oh', 'T1u', '--restrict', 'a, c'), ['1Eu', '2Eu', 'Au'])

    def test_cyclic_and_dihedral_groups_are_point_groups_where_the_names_say_so(self) -> None:
        self.assertEqual(self.labelled('D3', 'E x E'), ['A1', 'A2', 'E'])
        self.assertEqual(self.labelled('C2', 'vector', '--restrict', 'C1'), ['3*A'])
        self.assertEqual(sorted(self.answer('decompose', 'D4', '--spinor')['labels']), ['E1/2', 'E3/2'])
        self.assertIn('B', self.answer('decompose', 'D4', '--restrict', 'C4')['labels'])
        for expression in 'Alt^2(regular)', '[1, E(3), E(3)^2]', 'chi2':
            self.assertNotIn('labels', self.answer('decompose', 'C3', expression))

    def test_the_order_of_listed_values_is_noted_in_a_point_group(self) -> None:
        for expression in '[9,-1,1,3]', '[9,-1,1,3] x spin':
            self.assertIn("E, σv(xz), C2, σv'(yz)", self.lozenge('decompose', 'C2v', expression).stderr)
        self.assertEqual(self.lozenge('decompose', 'Oh', 'E_{1/2,g}').stderr, '')

    def test_an_expression_has_matrices(self) -> None:
        self.assertEqual(self.answer('decompose', '[[0,-1],[1,-1]]', 'Alt^2(natural)')['decomposition'], 'chi1')
        found = self.answer('decompose', '(1,2,3)', 'Sym^2(M)', '--matrices', '[[0,-1],[1,-1]]', '--basis')
        self.assertEqual((found['multiplicities'], len(found['basis'])), ([1, 1, 1], 3))
        found = self.answer('decompose', 'S4', 'chi1', '--induce', '(1,2), (1,2,3)', '--basis')
        self.assertEqual(found['character'], self.answer('decompose', 'S4', '--permutation')['character'])

    def test_the_correlation_tables_of_restriction_and_induction_are_transposes(self) -> None:
        down, up = (self.answer('decompose', 'Oh', way, 'D4h', '--embedding', '2')['correlation']
                    for way in ('--restrict', '--induce'))
        self.assertEqual(down, [list(column) for column in zip(*up)])

    def test_the_regular_representation_of_a_little_group_has_each_as_often_as_its_degree(self) -> None:
        for spin in (), ('--spinor',):
            where = ('--space-group', '227', '--k', 'X', *spin)
            degrees = self.answer('irreps', *where)['degrees']
            self.assertEqual(self.answer('decompose', *where)['multiplicities'], degrees)

    def test_operations_refuse_what_they_cannot_mean(self) -> None:
        for arguments, cause in [(('Oh', '--restrict', 'C5v'), 'not a subgroup'),
                                 (('Oh', '--restrict', 'D4h', '--embedding', '3'), '--embedding'),
                                 (('Oh', 'T1u', '--spinor'), 'single-valued'),
                                 (('S3', '--spinor'), 'point group'),
                                 (('S3', 'chi2', '--matrices', '[[1]], [[1]]'), 'does not use'),
                                 (('S3', 'Alt^3(chi3)', '--basis'), 'zero representation'),
                                 (('--space-group', '221', '--k', 'X', 'vector'), 'not to k')]:
            self.assertIn(cause, self.lozenge('decompose', *arguments, status=2).stderr)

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
