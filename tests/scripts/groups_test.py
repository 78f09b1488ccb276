"""The commands group, word, abelian and regular, as scripts see them."""
import unittest

from program import ProgramTest

HIGMAN = '<a, b, c, d | a^b = a^2, b^c = b^2, c^d = c^2, d^a = d^2>'


class Groups(ProgramTest):
    def test_every_form_of_a_group_gives_the_same_structure(self):
        self.lozenge('group', 'Q8', '--save', 'q8.csv', '--save', 'q8.json')
        (self.folder / 'q8.txt').write_text('# quaternions\n<i, j |\n i^2 = j^2 = (ij)^2\n>\n', encoding='utf-16')
        expected = dict(kind='group', order=8, abelian=False, abelian_invariants=[2, 2], exponent=4, class_count=5,
                        center_order=2, element_orders={'1': 1, '2': 1, '4': 6}, derived_series=[8, 2, 1])
        for group in ['Q8', 'q8.csv', 'q8.json', 'q8.txt', '(1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6)',
                      '[[0,-1],[1,0]], [[zeta(4),0],[0,-zeta(4)]]']:
            answer = self.answer('group', group)
            self.assertEqual({key: answer[key] for key in expected}, expected, group)

    def test_an_undecided_order_is_null_beside_what_is_known(self):
        answer = self.answer('group', HIGMAN, '--time-limit', '0.3', status=3)
        self.assertEqual((answer['order'], answer['abelian_invariants'], answer['complete']), (None, [], False))

    def test_what_is_printed_of_a_presentation_reads_back(self):
        answer = self.answer('group', '<a, b | a^2, b^3, (ab)^4>', '--subgroups', '4', '--permutations')
        self.assertEqual(self.answer('group', ', '.join(answer['permutations']))['order'], 24)
        self.assertEqual([self.answer('group', subgroup['presentation'])['order'] for subgroup in answer['subgroups']],
                         [24, 12, 8, 6])

    def test_the_centre_of_a_group_algebra_has_one_dimension_for_each_class(self):
        for group, classes in [('A4', 4), ('<a, b | a^4, b^2, (ab)^2>', 5)]:
            self.lozenge('group', group, '--save', 'g.alg')
            self.assertEqual(self.answer('hochschild', 'g.alg', '--up-to', '1')['dimensions'], {'all': [classes, 0]})

    def test_the_identity_is_1_unless_another_element_is(self):
        (self.folder / 'z2.csv').write_text(',0,1\n0,0,1\n1,1,0\n')
        self.assertEqual(self.answer('word', 'V4', 'h*v*r')['normal_form'], '1')
        self.assertEqual(self.answer('word', '4', 'a^4')['normal_form'], '1')
        self.assertEqual(self.answer('word', 'z2.csv', '1*1')['normal_form'], '0')

    def test_an_endless_listing_is_stopped_as_valid_json(self):
        answer = self.answer('abelian', '2^200', '--time-limit', '0.2', status=3)
        self.assertEqual(answer['count'], 3972999029388)
        self.assertEqual(answer['groups'][0]['invariant_factors'], [2] * 200)

    def test_refusals_name_the_cause(self):
        for cause, *command in [('associativity', 'regular', 'RPS'), ('--sparse csr', 'regular', 'S7'),
                                ('infinite', 'regular', '<a | >'), ('csc', 'regular', 'C2', '--sparse', 'crs'),
                                ('presentation', 'group', 'S3', '--rules'), ('positive', 'abelian', '0')]:
            self.assertIn(cause, self.lozenge(*command, status=2).stderr)


if __name__ == '__main__':
    unittest.main()
