"""The commands group, word, abelian and regular, as scripts see them."""
import ctypes
import ctypes.util
import json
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

    def test_oriented_point_groups_have_the_rotations_of_their_space_groups(self):
        library = ctypes.util.find_library('symspg')
        if library is None:
            self.skipTest('spglib is no shared library here')
        hall_numbers = {
            '1': 1, '-1': 2, '2': 3, '121': 3, '112': 4, '211': 5, 'm': 18, '1m1': 18, '11m': 19, 'm 1 1': 20,
            '2/m': 57, '12/m1': 57, '112/m': 58, '2/m11': 59, '222': 108, 'mm2': 125, '2mm': 126, 'm2m': 127,
            'mmm': 227, '4': 349, '-4': 355, '4/m': 357, '422': 366, '4mm': 376, '-42m': 388, '-4m2': 392,
            '4/mmm': 400, '3': 430, '-3': 435, '312': 438, '321': 439, '3m1': 446, '31m': 447, '-31m': 454,
            '-3 1 2/m': 454, '-3m1': 456, '-3 2/m 1': 456, '6': 462, '-6': 468, '6/m': 469, '622': 471, '6mm': 477,
            '-6m2': 481, '-62m': 483, '6/mmm': 485, '23': 489, 'm-3': 494, '432': 503, '-43m': 511, 'm-3m': 517}
        rotations, translations = (ctypes.c_int * 3 * 3 * 192)(), (ctypes.c_double * 3 * 192)()
        for symbol, hall in hall_numbers.items():
            count = ctypes.CDLL(library).spg_get_symmetry_from_database(rotations, translations, hall)
            elements = self.answer('regular', ' ' + symbol, '--summary')['elements']
            self.assertCountEqual([json.loads(name) for name in elements],
                                  [[list(row) for row in rotation] for rotation in rotations[:count]], symbol)

    def test_large_cyclic_factors_need_no_permutations(self):
        p = 1000000007
        answer = self.answer('group', f'C{p}xS3')
        self.assertEqual([answer[key] for key in ['order', 'class_count', 'center_order', 'derived_series']],
                         [6 * p, 3 * p, p, [6 * p, 3, 1]])
        self.assertEqual(self.answer('group', 'C20000000^2')['abelian_invariants'], [20000000] * 2)
        self.assertEqual(self.answer('group', 'Z x A4')['abelian_invariants'], [3, 0])
        self.assertEqual(self.answer('word', f'C{p}xC2', 'a1*a2')['order'], 2 * p)
        self.assertIn('order and structure', self.lozenge('group', f'C{p}xS3', '--classes', status=2).stderr)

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
