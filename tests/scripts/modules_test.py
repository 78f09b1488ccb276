"""The command on modules."""
import shutil
import unittest

from program import ROOT, ProgramTest

EXAMPLES = ROOT / 'examples' / 'modules'


class Modules(ProgramTest):
    def test_a_quotient_has_its_size_and_betti_numbers(self) -> None:
        found = self.answer('module', 'polynomial-2', '--left-ideal', 'x^2, y^3', '--degree', '4', '--up-to', '3')
        self.assertEqual([found[key] for key in ('dimension', 'gk_dimension', 'dimensions', 'betti')],
                         [6, 0, [1, 2, 2, 1, 0], [1, 2, 1, 0]])

    def test_the_side_matters(self) -> None:
        (self.folder / 'a.alg').write_text('generators: x, y\nrelations: y*x\n')
        left, right = (self.answer('module', 'a.alg', option, 'y', '--degree', '3')['dimensions']
                       for option in ('--left-ideal', '--right-ideal'))
        self.assertEqual((left, right), ([1, 1, 1, 1], [1, 1, 2, 3]))

    def test_a_parameter_of_the_module_takes_a_value(self) -> None:
        verma = ['module', 'sl2', '--module', str(EXAMPLES / 'sl2-verma.mod')]
        self.assertEqual(self.answer(*verma, '--reduce', 'e*f^3')['members'], [False])
        self.assertEqual(self.answer(*verma, '--reduce', 'e*f^3, f', '--set', 'lambda=2')['members'], [True, False])
        generic = self.answer(*verma, '--quotient', 'f^2')
        self.assertEqual((generic['dimension'], generic['nonzero']), (0, ['lambda', 'lambda - 1']))
        self.assertIn('is not a parameter', self.lozenge(*verma, '--set', 'mu=2', status=2).stderr)

    def test_elements_may_bring_a_parameter(self) -> None:
        family = ['module', 'kronecker', '--module', 'projective:1', '--parameters', 't', '--quotient', 'a - t*b']
        self.assertEqual(self.answer(*family, '--reduce', 'a - t*b, a - 3*b')['members'], [True, False])
        self.assertEqual(self.answer(*family, '--reduce', 'a - 3*b', '--set', 't=3')['members'], [True])
        scaled = self.answer('module', 'sl2', '--left-ideal', '', '--parameters', 't', '--map', 't', '--take', 'kernel')
        self.assertEqual((scaled['dimension'], scaled['nonzero']), (0, ['t']))

    def test_an_infinite_basis_is_cut_at_a_degree(self) -> None:
        found = self.answer('module', 'sl2', '--left-ideal', 'e, h - 2', '--side', 'left', '--basis', '--degree', '2')
        self.assertEqual((found['basis'], found['basis_up_to_degree']), ([['1'], ['f'], ['f^2']], 2))

    def test_a_step_has_powers(self) -> None:
        simple = ['module', 'kronecker', '--module', 'simple:2', '--take']
        self.assertEqual(self.answer(*simple, 'tau^-3')['dimension_vector'], [6, 7])
        self.assertEqual(self.answer(*simple, 'tau-inverse^3, tau^{2}')['dimension_vector'], [2, 3])

    def test_the_trivial_module_takes_an_augmentation(self) -> None:
        (self.folder / 'a.alg').write_text('generators: g\nrelations: g^2 = 1\n')
        trivial = ['module', 'a.alg', '--module', 'trivial']
        self.assertIn('augmentation', self.lozenge(*trivial, status=2).stderr)
        self.assertEqual(self.answer(*trivial, '--augmentation=-1', '--matrices')['matrices'], {'g': [['-1']]})

    def test_a_saved_module_keeps_its_conditions(self) -> None:
        self.lozenge('module', 'polynomial-2', '--left-ideal', 't*x', '--parameters', 't', '--submodule', 'x',
                     '--save', 'zero.mod')
        self.assertIn('# assumed not zero: t\n', (self.folder / 'zero.mod').read_text())
        self.assertEqual(self.answer('module', 'polynomial-2', '--module', 'zero.mod')['dimension'], 0)

    def test_a_saved_module_reads_back(self) -> None:
        self.lozenge('module', 'kronecker', '--module', 'simple:1', '--take', 'tau', '--save', 'tau.mod')
        self.assertEqual(self.answer('module', 'kronecker', '--module', 'tau.mod')['dimension_vector'], [3, 2])
        back = self.answer('module', 'kronecker', '--module', 'tau.mod', '--take', 'tau-inverse', '--degree', '1')
        self.assertEqual((back['dimension_vector'], back['dimensions']), ([1, 0], [1, 0]))

    def test_maps_sums_and_shifts(self) -> None:
        line = ['module', 'polynomial-2', '--left-ideal', 'x*y', '--degree', '3']
        self.assertEqual(self.answer(*line, '--map', 'x', '--take', 'kernel')['dimensions'], [0, 1, 1, 1])
        self.assertEqual(self.answer(*line, '--map', '1', '--to', 'trivial', '--take', 'image,dual')['side'], 'right')
        shifted = self.answer(*line, '--plus', 'trivial', '--shift', '1')
        self.assertEqual((shifted['lowest_degree'], shifted['dimensions']), (-1, [2, 2, 2, 2, 2]))

    def test_the_examples_are_what_they_say(self) -> None:
        def answer(algebra: str, name: str, *options: str) -> dict:
            return self.answer('module', algebra, '--module', str(EXAMPLES / name), *options)

        self.assertEqual(answer('sl2', 'sl2-adjoint.mod', '--submodule', '[0, 1, 0]')['dimension'], 3)
        self.assertEqual(answer('kronecker', 'kronecker-regular.mod', '--take', 'tau')['dimension_vector'], [2, 2])
        ideal = answer('quantum-plane', 'quantum-plane-ideal.mod', '--degree', '3', '--groebner', '--syzygies')
        self.assertEqual((ideal['dimensions'], ideal['syzygies'], ideal['up_to_degree']), ([0, 2, 3, 4], [], 3))

    def test_requests_that_make_no_sense_are_refused(self) -> None:
        for options, cause in [([], 'give the module with'),
                               (['--left-ideal', 'e', '--right-ideal', 'f'], '--right-ideal'),
                               (['--left-ideal', 'e', '--matrices'], 'infinite dimension'),
                               (['--left-ideal', 'e', '--basis'], 'needs --degree'),
                               (['--left-ideal', 'e', '--side', 'right'], 'other side'),
                               (['--left-ideal', 'e', '--take', 'kernel'], 'needs --map'),
                               (['--module', 'trivial', '--take', 'top^-1'], 'at least 1'),
                               (['--module', 'trivial', '--parameters', 'h', '--reduce', 'h'], 'is a generator'),
                               (['--left-ideal', 'e', '--differentials'], 'needs --up-to'),
                               (['--left-ideal', 'e', '--map', '1'], 'needs --take'),
                               (['--left-ideal', 'e', '--map', 'f', '--take', 'kernel'], 'no homomorphism'),
                               (['--left-ideal', 'e', '--shift', '1'], 'only a graded module'),
                               (['--module', 'trivial', '--take', 'radicl'], "did you mean 'radical'"),
                               (['--module', 'simple:1'], 'no quiver'),
                               (['--module', 'simpel'], 'no such file'),
                               (['--module', str(EXAMPLES / 'sl2-verma.mod'), '--side', 'right'], 'other side')]:
            with self.subTest(options=options):
                self.assertIn(cause, self.lozenge('module', 'sl2', *options, status=2).stderr)

    @unittest.skipUnless(shutil.which('pdflatex'), 'needs LaTeX')
    def test_the_latex_compiles(self) -> None:
        everything = ['--presentation', '--basis', '--matrices', '--groebner', '--syzygies', '--up-to', '2',
                      '--differentials', '--format', 'latex']
        body = ''.join(self.lozenge('module', *given, *everything).stdout for given in (
            ['kronecker', '--module', 'simple:2', '--take', 'tau-inverse'], ['fk3', '--module', 'regular'],
            ['sl2', '--left-ideal', 'e, h - 1, f^2', '--reduce', 'e*f']))
        (self.folder / 'page.tex').write_text(
            '\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}\n' + body + '\\end{document}\n')
        self.execute('pdflatex', '-interaction=nonstopmode', '-halt-on-error', 'page.tex', errors='replace')


if __name__ == '__main__':
    unittest.main()
