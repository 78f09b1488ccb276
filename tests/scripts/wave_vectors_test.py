"""Wave vectors by letter and with parameters, and compatibility relations."""
import cmath
import unittest

from program import ProgramTest


def value_at(entry: str, **parameters: float) -> complex:
    names = {'exp': cmath.exp, 'pi': cmath.pi, 'i': 1j, 'zeta': lambda n: cmath.exp(2j * cmath.pi / n)}
    return eval(entry.replace('^', '**'), {**names, **parameters})


class WaveVectors(ProgramTest):
    def test_a_letter_is_its_coordinates(self):
        for entry in self.answer('wave-vectors', '--space-group', 'R-3c:R')['wave_vectors']:
            query = ('irreps', '--space-group', 'R-3c:R', '--summary', '--k')
            found = self.answer(*query, entry['letter'])
            self.assertEqual(found, self.answer(*query, ','.join(entry['k'])))
            self.assertEqual((found['k'], found['k_letter'], found['little_cogroup_order']),
                             (entry['k'], entry['letter'], entry['little_cogroup_order']))

    def test_the_product_law_holds_at_any_value_of_a_parameter(self):
        found = self.answer('irreps', '--space-group', 'P6_1', '--k', '0,0,w', '--spinor')
        turns = [operation['translation'][2] for operation in found['operations']]
        sixths = [round(6 * value_at(turn).real) for turn in turns]
        for irrep in found['irreps']:
            values = [value_at(matrix[0][0], w=0.137) for matrix in irrep['matrices']]
            for a, row in enumerate(found['factor_system']):
                for b, factor in enumerate(row):
                    c = sixths.index((sixths[a] + sixths[b]) % 6)
                    self.assertAlmostEqual(values[a] * values[b], value_at(factor, w=0.137) * values[c])

    def test_relations_use_the_labels_of_the_characters(self):
        group = ('--space-group', '227', '--spinor')
        relations = self.answer('compatibility', *group, '--k', 'X')['relations']
        self.assertEqual([(line['letter'], line['parameters']) for line in relations],
                         [('DT', ['1']), ('SM', ['1']), ('V', ['0'])])
        for line in relations:
            self.assertCountEqual(line['line']['labels'],
                                  self.answer('characters', *group, '--k', line['letter'])['labels'])

    def test_g_is_gamma_unless_a_line_is_asked_for(self):
        self.assertIn('1/2, 0, w', self.lozenge('irreps', '--space-group', '62', '--k', 'G', '--summary').stderr)
        found = self.answer('compatibility', '--space-group', '62', '--k', 'X', '--along', 'G')
        self.assertEqual(found['relations'][0]['along'], ['1/2', '0', 'w'])

    def test_refusals_name_the_cause(self):
        for arguments, cause in [(('--k', 'K'), 'points GM X L W'), (('--k', 'DT'), 'must be a point'),
                                 (('--k', 'X', '--along', 'L'), 'this is a point'),
                                 (('--k', 'L', '--along', 'DT'), 'does not pass through')]:
            self.assertIn(cause, self.lozenge('compatibility', '--space-group', '227', *arguments, status=2).stderr)


if __name__ == '__main__':
    unittest.main()
