"""lozenge irreps with --spinor, --time-reversal and --magnetic-group."""
import unittest

from program import ProgramTest


class Spin(ProgramTest):
    def test_every_operation_has_its_matrices(self) -> None:
        found = self.answer('irreps', '--space-group', '198', '--k', 'R', '--spinor', '--time-reversal')
        self.assertEqual(found['degrees'], [2, 2, 6])
        self.assertEqual([operation['time_reversal'] for operation in found['operations']], [False] * 12 + [True] * 12)
        self.assertEqual(found['spin_matrices'][12], [['0', '-1'], ['1', '0']])
        self.assertEqual(found['factor_system'][12][12], '-1')
        self.assertEqual([len(each['matrices']) for each in found['corepresentations']], [24] * 3)

    def test_point_groups_agree_with_the_centre_of_the_zone(self) -> None:
        for name, number in ('23', '195'), ('-6m2', '187'), ('4/m', '83'), ('D3', '149'):
            for flags in ['--spinor'], ['--time-reversal'], ['--spinor', '--time-reversal']:
                crystal = self.answer('irreps', '--space-group', number, '--k', '0,0,0', *flags)
                self.assertEqual(self.answer('irreps', name, *flags)['degrees'], crystal['degrees'])

    def test_point_groups_have_labels(self) -> None:
        self.assertEqual(self.answer('irreps', '3m')['labels'], ['A1', 'A2', 'E'])
        self.assertEqual(self.answer('irreps', 'I', '--spinor', '--summary')['labels'][2:], ['F3/2', 'I5/2'])

    def test_without_spin_time_reversal_gives_the_real_degrees(self) -> None:
        for number, k in ('230', 'H'), ('198', 'R'), ('176', 'A'):
            arguments = ('irreps', '--space-group', number, '--k', k, '--summary')
            real, joined = self.answer(*arguments, '--real'), self.answer(*arguments, '--time-reversal')
            self.assertEqual(sorted(zip(real['degrees'], real['labels'])),
                             sorted(zip(joined['degrees'], joined['labels'])))

    def test_a_grey_group_is_time_reversal(self) -> None:
        grey = self.answer('irreps', '--magnetic-group', '62.442', '--k', 'S', '--spinor')
        plain = self.answer('irreps', '--space-group', '62', '--k', 'S', '--spinor', '--time-reversal')
        self.assertEqual(grey, {**plain, 'bns_number': '62.442', 'uni_number': 540, 'magnetic_type': 2})

    def test_a_line_keeps_its_parameter(self) -> None:
        found = self.answer('irreps', '--space-group', '11', '--k', '0,u,0', '--spinor', '--time-reversal')
        self.assertEqual(found['degrees'], [2])
        self.assertIn('u', found['factor_system'][1][1])

    def test_degrees_are_found_at_any_wave_vector(self) -> None:
        arguments = ('irreps', '--space-group', '92', '--k', '1/2,1/2,0.123457', '--spinor', '--time-reversal')
        self.assertIn('--summary', self.lozenge(*arguments, status=2).stderr)
        self.assertEqual(self.answer(*arguments, '--summary')['degrees'], [2, 2])

    def test_refusals_say_why(self) -> None:
        magnetic = ('--magnetic-group', '62.448', '--k', 'X')
        for arguments, cause in [(('3m', '--spinor', '--real'), '--real'), (('S4', '--spinor'), 'PointGroup(S4)'),
                                 ((*magnetic, '--time-reversal'), 'its own'), ((*magnetic, '--hall', '1'), 'one of 62'),
                                 ((*magnetic, '--space-group', '62'), 'not both')]:
            self.assertIn(cause, self.lozenge('irreps', *arguments, status=2).stderr)


if __name__ == '__main__':
    unittest.main()
