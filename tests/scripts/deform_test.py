"""The commands deform and report, as a user runs them."""
import shutil
import unittest

from program import ProgramTest

SINGULAR = shutil.which('Singular')
SLEEP = shutil.which('sleep')


class Deform(ProgramTest):
    def use_as_singular(self, script):
        self.environment['PATH'] = str(self.folder)
        if script is not None:
            (self.folder / 'Singular').write_text('#!/bin/sh\n' + script)
            (self.folder / 'Singular').chmod(0o755)

    @unittest.skipUnless(SINGULAR, 'Singular is not installed')
    def test_components_of_the_thesis_algebra(self):
        answer = self.answer('deform', 'thesis')
        self.assertEqual([(c['dimension'], c['degree']) for c in answer['components']], [(5, 1), (5, 2), (4, 3)])
        self.assertEqual(answer['irreducible_over'], 'QQ')

    def test_the_quadrics_come_whatever_becomes_of_singular(self):
        for script, message in [(None, 'need Singular'), ('echo "   ? out of sorts"; echo done', 'out of sorts'),
                                ('echo "component 5 1"', 'ended before'), (f'exec {SLEEP} 100', 'within 1 s')]:
            self.use_as_singular(script)
            answer = self.answer('deform', 'thesis', '--singular-time-limit', '1')
            self.assertEqual((answer['obstruction_count'], answer['components']), (5, None))
            self.assertIn(message, answer['note'])

    def test_a_time_limit_keeps_what_was_found(self):
        self.use_as_singular(f'exec {SLEEP} 100')
        answer = self.answer('deform', 'thesis', '--time-limit', '2', status=3)
        self.assertEqual((answer['obstruction_count'], answer['components'], answer['complete']), (5, None, False))

    def test_printed_cocycles_read_back(self):
        for algebra in ['as4-ore-y', 'heisenberg-cubic']:
            first = self.answer('deform', algebra, '--singular-time-limit', '0')
            (self.folder / 'f').write_text(''.join(', '.join(f) + '\n' for f in first['cocycles']))
            second = self.answer('deform', algebra, '--cocycles', 'f', '--singular-time-limit', '0')
            self.assertEqual(second['obstructions'], first['obstructions'])
            self.assertEqual(second['span_dimension'], first['tangent_dimension'])

    def test_generic_agrees_with_exact(self):
        for algebra in ['as4-ore-y', 'thesis-q']:
            exact, generic = (self.answer('deform', algebra, *more) for more in ([], ['--generic']))
            self.assertEqual((exact['proved'], generic['proved']), (True, False))
            for key in ['tangent_dimension', 'obstruction_count']:
                self.assertEqual(generic[key], exact[key])

    def test_bad_input(self):
        for arguments, message in [
                (['thesis', '--along', 'x4^2, 0, 0, 0, 0, 0'], 'not a cocycle'),
                (['thesis', '--order', '2', '--direction', '1,2'], 'here 8'),
                (['thesis', '--direction', '1'], '--order'),
                (['polynomial-2', '--along', 'x', '--weight', '0'], 'weight -1'),
                (['sl2', '--weight', 'all'], 'a weight must be given')]:
            self.assertIn(message, self.lozenge('deform', *arguments, status=2).stderr)


class Report(ProgramTest):
    @unittest.skipUnless(shutil.which('pdflatex'), 'pdflatex is not installed')
    def test_documents_compile_and_fit_the_page(self):
        (self.folder / 'odd.alg').write_text('name: 100% {odd}_\\name\nfield: GF(2)\ngenerators: α, f\n'
                                             'relations: α^2 = 1; f^2; α*f = f*α\n', encoding='utf-8')
        for arguments in [['thesis'], ['fk3'], ['sklyanin-3'], ['sl2'], ['odd.alg'], ['as4-ore-y', '--generic']]:
            (self.folder / 'a.tex').write_text(self.lozenge('report', *arguments).stdout)
            log = self.execute('pdflatex', '-interaction=nonstopmode', '-draftmode', 'a.tex').stdout
            self.assertNotIn('Overfull', log, arguments)

    def test_it_states_its_results(self):
        document = self.lozenge('report', 'thesis').stdout
        for phrase in ['$0$ & $1$ & $2$ & $8$ & $13$ & $6$', '5 quadratic equations', 'No result rests']:
            self.assertIn(phrase, document)

    def test_it_states_its_assumptions(self):
        answer = self.answer('report', 'sklyanin-3', '--generic')
        self.assertFalse(answer['proved'])
        for phrase in ['is generic', 'checked up to degree']:
            self.assertIn(phrase, answer['document'].split('What was assumed')[1])

    def test_a_stopped_run_gives_a_whole_document(self):
        arguments = ['report', 'thesis', '--weight', '0..1000']
        stopped = self.answer(*arguments, '--time-limit', '1', status=3)
        self.assertIn('this document is incomplete', stopped['document'])
        self.assertTrue(stopped['document'].endswith('\\end{document}\n'))
        page = self.lozenge(*arguments, '--time-limit', '1', status=3).stdout
        self.assertIn('this document is incomplete', page.split('\\section')[0])
        self.assertTrue(page.endswith('\\end{document}\n'))
        self.assertIn('further weights', self.answer(*arguments, '--step-time-limit', '1')['omissions'])


if __name__ == '__main__':
    unittest.main()
