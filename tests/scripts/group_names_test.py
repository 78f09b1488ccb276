"""Named groups, against GAP."""
import shutil
import unittest

from program import ProgramTest

SPACES = {'Sp': ['2,4', '4,2', '4,3', '6,2'], 'PSp': ['2,9', '4,3'], 'GU': ['1,3', '2,2', '2,3', '3,2', '4,2'],
          'SU': ['2,4', '3,2', '3,3'], 'PGU': ['3,2'], 'PSU': ['3,2', '3,4', '4,2'], 'GL': ['1,8'],
          'PGammaL': ['2,8'], 'PSigmaL': ['2,9']}
QUADRICS = ['0,3,2', '0,3,3', '0,3,4', '0,3,5', '0,5,2', '1,2,4', '1,2,5', '1,2,7', '-1,2,2', '-1,2,3', '-1,2,5',
            '1,4,2', '1,4,3', '-1,4,2', '-1,4,3', '1,6,2']
NAMES = [f'{family}({size})' for family, sizes in SPACES.items() for size in sizes]
NAMES += [f'{family}({size})' for family in ['GO', 'SO', 'Omega', 'PGO', 'PSO', 'POmega'] for size in QUADRICS]
NAMES += ['WreathProduct(SymmetricGroup(3), AlternatingGroup(4))', 'DihedralGroup(IsPermGroup, 12)',
          'Group([[Z(9), 0*Z(3)], [Z(3), Z(3)^0]], [[1,1],[0,1]]*Z(3)^0)']

FACTORS = [('CyclicGroup(8)', 'CyclicGroup(4)'), ('AbelianGroup([2,4])', 'AbelianGroup([2,2])'),
           ('QuaternionGroup(8)', 'SymmetricGroup(3)'), ('AbelianGroup([3,3])', 'QuaternionGroup(8)'),
           ('AlternatingGroup(4)', 'CyclicGroup(4)'), ('AbelianGroup([5,5])', 'CyclicGroup(4)')]
PRINT_PRODUCTS = """
actions := Filtered(AllHomomorphismClasses(H, AutomorphismGroup(N)), f -> Size(Image(f)) > 1);;
Print(Set(actions, f -> IdGroup(SemidirectProduct(H, f, N))[2]), "\\n");
Print(SortedList(List(ours, G -> IdGroup(G)[2])), "\\n");
"""


class GroupNames(ProgramTest):
    def gap(self, script: str) -> list[str]:
        script = 'LoadPackage("smallgrp");;\n' + script
        return self.execute('gap', '-q', '-A', '--quitonbreak', input=script).stdout.splitlines()

    @unittest.skipUnless(shutil.which('gap'), 'GAP is not installed')
    def test_the_same_text_has_the_same_order_and_class_count_in_gap(self):
        lines = self.gap(''.join(f'G := {name};; Print(Size(G), " ", NrConjugacyClasses(G), "\\n");\n'
                                 for name in NAMES))
        for name, line in zip(NAMES, lines, strict=True):
            answer = self.answer('group', name)
            self.assertEqual(f'{answer["order"]} {answer["class_count"]}', line, name)

    @unittest.skipUnless(shutil.which('gap'), 'GAP is not installed')
    def test_the_choices_of_a_semidirect_product_are_the_groups_that_gap_finds(self):
        script = ''
        for normal, top in FACTORS:
            count = self.lozenge('group', f'{normal}:{top}', status=2).stderr.count('] for ')
            answers = [self.answer('group', f'{normal}:{top}[{k + 1}]', '--summary', '--permutations')
                       for k in range(count)]
            ours = ', '.join('Group(' + ', '.join(answer['permutations']) + ')' for answer in answers)
            script += f'N := {normal};; H := {top};; ours := [{ours}];;' + PRINT_PRODUCTS
        lines = self.gap(script)
        self.assertEqual(len(lines), 2 * len(FACTORS))
        self.assertEqual(lines[0::2], lines[1::2])

    @unittest.skipUnless(shutil.which('gap'), 'GAP is not installed')
    def test_small_groups_come_from_gap(self):
        answer = self.answer('group', 'SmallGroup(16,3)')
        self.assertEqual((answer['order'], answer['class_count'], answer['abelian_invariants']), (16, 10, [2, 4]))
        self.assertIn('1 to 14', self.lozenge('group', 'SmallGroup(16,15)', status=2).stderr)

    def test_without_gap_small_groups_say_that_they_need_it(self):
        self.environment['PATH'] = str(self.folder)
        done = self.lozenge('group', 'SmallGroup(16,3)', status=3)
        self.assertIn('needs GAP', done.stdout + done.stderr)

    def test_the_field_of_matrices_is_an_option_or_in_the_text(self):
        matrices = '[[1,1],[0,1]], [[1,0],[1,1]]'
        self.assertEqual(self.answer('group', matrices, '--field', 'GF(5)')['order'], 120)
        self.assertEqual(sorted(self.answer('characters', matrices + ' mod 2')['degrees']), [1, 1, 2])
        self.assertIn('only matrices', self.lozenge('group', 'S4', '--field', 'GF(5)', status=2).stderr)


if __name__ == '__main__':
    unittest.main()
