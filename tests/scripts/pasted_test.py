"""Text as it is pasted from papers and other systems gives the value that was meant, a note, or a refusal."""
import unittest

from program import ProgramTest

HEAD = 'generators: x, y\nparameters: q\n'


class Relations(ProgramTest):
    def check(self, text, **options):
        return self.lozenge('check', '-', input=HEAD + text, **options)

    def assert_reads_as(self, pasted, clean, note=None):
        done, expected = (self.check('relations:\n' + text) for text in (pasted, clean))
        bases = [self.answer('groebner', '-', '--degree', '4', input=HEAD + 'relations:\n' + text)['basis']
                 for text in (pasted, clean)]
        self.assertEqual(bases[0], bases[1], pasted)
        self.assertEqual((done.stdout, expected.stderr), (expected.stdout, ''), pasted)
        if note is not None:
            self.assertIn(note, done.stderr, pasted)

    def test_a_line_end_in_math_mode_parts_only_equations(self):
        for form in ['\\[ %s \\]', '$%s$', '$$\n%s\n$$', '\\begin{equation}\n%s\n\\end{equation}',
                     '\\begin{align*}%s\\end{align*}', '\\[ \\langle %s \\rangle \\]']:
            self.assert_reads_as(form % 'yx = 2\nxy', 'yx = 2xy')
            self.assert_reads_as(form % 'yx = xy\n+ x^2\ny^2 = 0', 'yx = xy + x^2; y^2')
        for text in ['$yx - xy$\n$x^2$', '\\[ yx - xy\n\\]\n\\[\nx^2 \\]', '\\[ yx - xy \\\\\nx^2 \\]']:
            self.assert_reads_as(text, 'yx - xy; x^2')

    def test_a_relation_goes_on(self):
        self.assert_reads_as('y*x - 12\\\n34*x*y', 'yx - 1234xy')
        self.assert_reads_as('yx = xy\\\nx^2 = 0', 'yx = xy; x^2')
        self.assert_reads_as('\\begin{multline} yx = xy \\\\\n + x^2 \\end{multline}', 'yx = xy + x^2')
        for text in ['yx = 4 •\nxy/2', 'yx = 4xy ⁄\n2', 'yx = 4xy ∕\n2', 'yx = 2ˆ\n1 xy']:
            self.assert_reads_as(text, 'yx = 2xy')
        self.assertIn(':6:1:', self.check('relations:\ny*x - 1\\\n2*x\nz', status=2).stderr)

    def test_labels_are_left_out(self):
        for text in ['yx = xy (2–4)\nx^2', 'yx = xy   (2-4)\nx^2', '\\[ yx = xy \\eqno(2.1) \\]\nx^2',
                     'R1: yx = xy\nR_2: x^2', '(R1): yx = xy, (R2): x^2']:
            self.assert_reads_as(text, 'yx = xy; x^2')
        self.assertIn('not a section', self.check('relations: x^2\nweigths: 1 2', status=2).stderr)

    def test_other_notations(self):
        self.assert_reads_as('I := ideal<F | y*x - x*y, x^2>;', 'yx - xy; x^2')
        self.assert_reads_as('[x,y]_+\n[x,x]_{+}', 'xy + yx; x^2')
        self.assert_reads_as('[x,y]_- = x', 'xy - yx = x')
        self.assertIn('two elements', self.check('relations: [x]_+', status=2).stderr)

    def test_a_second_meaning_is_noted(self):
        for pasted, clean, note in [('yx = q−1xy', 'yx = q - xy', 'exponent'),
                                    ('yx = (q − q−1)xy', 'yx = -xy', 'exponent'),
                                    ('x^{(2)}', 'x^(2) = 0', 'divided'), ('x^{[2]}', 'x^{2}', 'divided'),
                                    ('yx -- x', 'yx + x', 'comment'), ('yx = xy (2-4)', 'yx = -2xy', 'factor'),
                                    ('yx = xy \\quad (x + y)', 'yx = xy; x + y', 'new relation'),
                                    ('x^3, y^2\nxy', 'x^3, y^2,\nxy', 'no comma'),
                                    ('yx = 1 x', 'yx = x', 'product')]:
            self.assert_reads_as(pasted, clean, note)
        for names in ['x y or z', 'x, y respectively']:
            self.assertIn('one more name', self.lozenge('check', '-', input='generators: ' + names).stderr)

    def test_a_title_swallows_no_relation(self):
        self.assertIn("put 'relations:'", self.check('name: plane\n yx = xy', status=2).stderr)
        self.assertIn('part of the title', self.check('name: the plane\n at q = 2').stderr)

    def test_images_may_stand_in_brackets(self):
        expected = self.answer('invariants', 'polynomial-2', '--action', 'y, x')
        for images in ['(y, x)', '[y, x]', '[x -> y, y -> x]']:
            self.assertEqual(self.answer('invariants', 'polynomial-2', '--action', images), expected)


class Groups(ProgramTest):
    def assert_order(self, group, order, note=''):
        done = self.lozenge('group', group, '--summary')
        self.assertRegex(done.stdout, rf'(?m)^order: {order}$', group)
        self.assertIn(note, done.stderr, group)
        self.assertEqual(bool(note), bool(done.stderr), group)

    def test_presentations(self):
        self.assert_order('<a,b | a^2, b^3, ababab\nabab>', 1, 'no comma')
        self.assert_order('$\\langle a,b \\mid a^2, b^3, ababab\nabab \\rangle$', 60, 'product')
        self.assert_order('<a,b | a^2=b^2=1 (ab)^3>', 6, 'new relation')
        self.assert_order('F := FreeGroup("a");; G := F/[F.1^1\\\n2];', 12, 'joining')

    def test_sage_counts_from_zero(self):
        self.assert_order('F.<a,b> = FreeGroup(); G = F/[F.1^2, a, b^3]', 1)
        self.assert_order('F.<a,b> = FreeGroup(); G = F.quotient([F.0^2, F.1^3, (a*b)^5])', 60)
        self.assert_order('F = FreeGroup(2); G = F/[F.1^2, F.2]', 2, 'Sage')
        self.assertIn('from 0', self.lozenge('group', 'F.<a,b> = FreeGroup(); G = F/[F.2]', status=2).stderr)

    def test_permutations(self):
        self.assert_order('Group([ (1,2)\n (3,4) ])', 2, 'one permutation')
        self.assert_order('(1,2)\n(3,4)', 4)
        self.assert_order('(1 2) (3 4)', 2)
        self.assert_order('(1 2)   (3 4)', 2, 'one permutation')
        self.assert_order('(1,2) (1,2,3)', 2, 'one permutation')
        self.assert_order('PermutationGroup([[(1,2),(3,4)],[(1,2,3)]])', 12)

    def test_a_rounded_matrix_is_noted(self):
        self.assert_order('[[0.5,-0.866],[0.866,0.5]]', 'infinite', 'rounded')
        self.assert_order('[[0,0.25],[(4),0]]', 2)

    def test_a_table_may_mix_minus_signs(self):
        self.assert_order(',1,−1\n1,1,-1\n-1,−1,1\n', 2)

    def test_a_relator_that_is_too_long_is_named(self):
        refusal = self.lozenge('group', '<a,b | a^1000000007, b^2, (ab)^2>', status=2).stderr
        self.assertIn("GROUP:1:1: the relator 'a^1000000007'", refusal)

    def test_saving_replaces_only_what_could_have_been_saved(self):
        for name, text in [('k.alg', 'generators: x\n'), ('k.csv', 'day,rain\n1,20\n'), ('k.json', '{"a": 1}')]:
            file = self.folder / name
            file.write_text(text)
            self.assertIn('left alone', self.lozenge('group', 'S3', '--save', name, status=2).stderr)
            self.assertEqual(file.read_text(), text)
            file.write_text('')
            self.lozenge('group', 'S3', '--save', name)
            saved = file.read_text()
            self.lozenge('group', 'C2', '--save', name)
            self.assertNotIn(file.read_text(), ['', saved])
        file = self.folder / 'k.alg'
        marked = file.read_text()
        file.write_text(marked.split('\n', 1)[1])
        self.lozenge('group', 'S3', '--save', 'k.alg', status=2)
        self.lozenge('group', 'C2', '--save', 'k.alg')
        self.assertEqual(file.read_text(), marked)


class SpaceGroups(ProgramTest):
    def read(self, symbol, **options):
        return self.lozenge('irreps', '--space-group', symbol, '--k', '0,0,0', '--summary', **options)

    def test_a_second_meaning_is_noted(self):
        for symbol, number, note in [('P 4 32', 207, 'no screw'), ('P 31 m', 157, 'no screw'),
                                     ('P 3 21', 150, 'no screw'), ('p2', 3, 'plane'), ('p4mm', 99, 'plane'),
                                     ('P4mm', 99, ''), ("'P n m a'", 62, '')]:
            done = self.read(symbol)
            self.assertIn(f'space group: {number}\n', done.stdout)
            self.assertIn(note, done.stderr)
            self.assertEqual(bool(note), bool(done.stderr), symbol)

    def test_a_refusal_suggests_no_other_group(self):
        for symbol, cause in [("Pn'ma", 'magnetic'), ("P6_3'/m'mc'", 'magnetic'), ("'Pnm′a'", 'magnetic'),
                              ('H3', "did you mean 'R3'"), ('P1-', "did you mean 'P-1'"), ('p4m', 'plane group')]:
            self.assertIn(cause, self.read(symbol, status=2).stderr)
        self.assertNotIn('did you mean', self.read('P4m', status=2).stderr)


if __name__ == '__main__':
    unittest.main()
