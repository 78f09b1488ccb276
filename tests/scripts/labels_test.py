"""lozenge characters, for point groups and little groups."""
import unittest

from program import ProgramTest


class Labels(ProgramTest):
    def test_labels_go_row_by_row(self) -> None:
        table = self.answer('characters', 'Td')
        row = table['table'][table['labels'].index('T2')]
        self.assertEqual(dict(zip(table['class_symbols'], row)),
                         {'E': '3', '8C3': '0', '3C2': '-1', '6S4': '-1', '6σd': '1'})

    def test_a_taken_name_stays_abstract(self) -> None:
        self.assertNotIn('labels', self.answer('characters', 'S4'))
        self.assertEqual(sorted(self.answer('characters', 'PointGroup(S4)')['labels']), ['1E', '2E', 'A', 'B'])
        self.assertIn('PointGroup(S4)', self.lozenge('characters', 'S4', '--spinor', status=2).stderr)
        self.assertEqual(sorted(self.answer('characters', 'D4', '--spinor')['labels']), ['E1/2', 'E3/2'])

    def test_a_file_may_name_a_point_group(self) -> None:
        (self.folder / 'water.txt').write_text('C2v\n')
        self.assertEqual(sorted(self.answer('characters', 'water.txt')['labels']), ['A1', 'A2', 'B1', 'B2'])

    def test_labels_are_typeset(self) -> None:
        for arguments, pieces in [(['D3h'], ["$A_{2}''$", r'$3\sigma_{v}$']),
                                  (['Th', '--spinor'], ['${}^{1}F_{3/2,g}$']),
                                  (['--space-group', '227', '--k', 'GM', '--spinor'],
                                   [r'$\overline{\Gamma}_{8}^{+}$', r'\bar{4}^{+}_{001}'])]:
            printed = self.lozenge('characters', *arguments, '--format', 'latex').stdout
            for piece in pieces:
                self.assertIn(piece, printed)

    def test_the_rows_of_a_little_group_are_the_traces_of_its_irreps(self) -> None:
        for spin in [], ['--spinor']:
            arguments = ['--space-group', '76', '--k', '0,0,1/3', *spin]
            table, found = self.answer('characters', *arguments), self.answer('irreps', *arguments)
            self.assertEqual(table['table'], [[matrix[0][0] for matrix in one['matrices']] for one in found['irreps']])
            self.assertIn("lozenge's own", table['numbering'])

    def test_mulliken_labels_need_a_trivial_factor_system(self) -> None:
        self.assertIsNone(self.answer('characters', '--space-group', '227', '--k', 'X')['mulliken_labels'])
        self.assertIn('Eu', self.answer('characters', '--space-group', '225', '--k', 'X')['mulliken_labels'])


if __name__ == '__main__':
    unittest.main()
