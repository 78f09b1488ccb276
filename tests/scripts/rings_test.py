"""hochschild --ring and --lie, the classes of cup and bracket, and files that are known up to a degree."""
import shutil
import unittest

from program import ProgramTest


class RingsTest(ProgramTest):
    def test_a_saved_ring_has_its_dimensions_and_no_more(self) -> None:
        ring = self.answer('hochschild', 'fk3', '--ring', '--up-to', '3', '--save', 'ring.alg')
        self.assertEqual((self.folder / 'ring.alg').read_text(), ring['presentation'])
        counted = self.answer('hilbert', 'ring.alg', '--degree', '9')
        self.assertEqual((counted['dimensions'], counted['series']), (ring['dimensions']['all'], None))
        reduced = self.answer('reduce', 'ring.alg', ring['generators'][0]['name'])
        self.assertFalse(reduced['proved'])
        self.assertIn('beyond degree 3', reduced['assumes'])

    def test_info_ends_on_a_saved_ring(self) -> None:
        self.answer('hochschild', 'fk3', '--ring', '--save', 'ring.alg')
        self.assertIn('beyond degree 3', self.answer('info', 'ring.alg', '--time-limit', '30')['assumes'])

    def test_people_see_the_identity_as_one(self) -> None:
        shown = self.lozenge('hochschild', 'truncated-cubic', '--field', 'GF(3)', '--ring').stdout
        self.assertIn('[h0_2, h1_1] = -1\n', shown)
        self.assertNotIn('h0_1', shown)

    def test_a_report_has_the_yoneda_algebra_without_a_grading(self) -> None:
        self.assertIn('has the dimensions $1$, $0$, $0$, $1$', self.lozenge('report', 'sl2').stdout)

    def test_a_cut_in_the_weights_leaves_no_degree_known(self) -> None:
        self.answer('hochschild', 'quantum-plane', '--ring', '--save', 'ring.alg')
        self.assertIn('or weight 0', self.answer('hilbert', 'ring.alg')['assumes'])

    def test_cup_and_bracket_agree_with_the_tables(self) -> None:
        ring = self.answer('hochschild', 'polynomial-2', '--ring', '--up-to', '2')
        cocycles = {each['name']: each['representative'] for each in ring['classes'] if each['degree'] == 1}
        for command, key in [('cup', 'products'), ('bracket', 'brackets')]:
            entries = [entry for entry in ring[key] if entry[0] in cocycles and entry[1] in cocycles]
            self.assertGreater(len(entries), 4)
            for left, right, value in entries[::4]:
                arguments = [', '.join(cocycles[name]) for name in (left, right)]
                self.assertEqual(self.answer(command, 'polynomial-2', *arguments, '--degrees', '1,1')['class'], value)

    def test_only_cocycles_have_a_class(self) -> None:
        self.assertIsNone(self.answer('cup', 'skew-plane', 'y, 0', 'x, 0', '--degrees', '1,1')['class'])

    def test_a_class_on_a_resolution_that_was_cut_short_says_so(self) -> None:
        (self.folder / 'braid.alg').write_text('generators: x, y\nrelations: y*x*y = x*y*x\n')
        product = self.answer('cup', 'braid.alg', 'x, y', '1', '--degrees', '1,0')
        self.assertTrue(product['class'].startswith('h1_'))
        product = self.answer('cup', 'braid.alg', 'x', '1', '--degrees', '2,0')
        self.assertIn('no generator', product['class_assumes'])

    def test_the_basic_algebra_is_named(self) -> None:
        ring = self.answer('hochschild', 'group-algebra-s3', '--field', 'GF(3)', '--ring', '--up-to', '8')
        self.assertIn('vertices: 1, 2', ring['basic_algebra'])
        self.assertEqual(ring['indecomposables'], [1, 1, 1, 1, 0, 0, 0, 0])

    def test_a_range_that_is_no_lie_algebra_has_no_series(self) -> None:
        outer = self.answer('hochschild', 'polynomial-2', '--lie', '--weight', '0..1')
        self.assertIsNone(outer['derived_series'])
        self.assertIn(None, [value for _, _, value in outer['structure_constants']])
        self.assertEqual(outer['lie_quotient']['derived_series'], [10, 9])

    def test_options_that_do_not_go_together(self) -> None:
        for options, message in [(['--ring', '--homology'], 'does not go with'), (['--save', 'a.alg'], 'needs --ring')]:
            self.assertIn(message, self.lozenge('hochschild', 'fk3', *options, status=2).stderr)

    @unittest.skipUnless(shutil.which('pdflatex'), 'pdflatex is not installed')
    def test_latex_compiles_and_fits_the_page(self) -> None:
        for arguments in [['fk3'], ['thesis'], ['conifold'],
                          ['group-algebra-s3', '--field', 'GF(3)', '--up-to', '8']]:
            body = self.lozenge('hochschild', *arguments, '--ring', '--lie', '--format', 'latex').stdout
            preamble = '\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}\n'
            (self.folder / 'a.tex').write_text(preamble + body + '\\end{document}\n')
            log = self.execute('pdflatex', '-interaction=nonstopmode', '-draftmode', 'a.tex').stdout
            self.assertNotIn('Overfull', log, arguments)


if __name__ == '__main__':
    unittest.main()
