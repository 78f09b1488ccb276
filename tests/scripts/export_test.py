"""lozenge export, judged by what each peer computes from the script. Each peer is started once."""
import re
import shutil
import subprocess
import unittest

from program import ProgramTest

# Each case is a heading and relations. The names are reserved in the peers, or are those that the export gives out.
GRADED = [
    ('generators: E, I', 'I*E*I = 2/3*E*I*E + 12345678901234567890*E^3\n0'),
    ('generators: g2, g1\nparameters: p2, p1, w', 'g1*g2 = (p1 + 2*p2)/(3*w - 1)*g2*g1'),
    ('generators: ring, end\nparameters: K', 'end^2 = (K + 1)/(2*K)*ring*end'),
    ('generators: x, y', 'y^2 = zeta(3)*x*y + zeta(4)/2*x^2'),
    ('generators: x, y\nfield: GF(2147483647)', 'y^2 = 2/3*x*y + 1234567890*x^2'),
    ('generators: x, y\nfield: GF(536870909)\nparameters: q', 'y*x = 123456789/(q + 2)*x*y + x^2\ny^3'),
    ('generators: x, y\nfield: QQ[E]/(2*E^3 - 3)', 'y^2 = E*x*y + x^2/(E + 1)'),
    ('generators: x, y\nfield: GF(9)', 'y^2 = zeta(8)*x*y + zeta(4)*x^2'),
    ('generators: x, y\nweights: 2, 3', 'y*x = 5/7*x*y\nx^3'),
    ('generators: x', 'x^2 = 2/3*x'),
    ('generators: x, y', '2 = 0'),
    ('generators: x, y', ''),
    ('generators: x, y', 'x = x'),
]
# Macaulay2 orders weighted words in its own way, and version 1.21 misses elements of the inhomogeneous basis.
NOT_FOR_MACAULAY2 = [
    ('generators: x, y\nfield: GF(7)\nweights: 1, 2', 'y^2 = 3*x*y*x + x^2*y'),
    ('generators: x, y', 'y*x + x = 1/2\ny^3'),
]
PRIME_BELOW_2_32 = ('generators: x, y\nfield: GF(4294967291)', 'y^2 = 2/3*x*y + 3000000000*x^2')
PRIME_PAST_2_32 = ('generators: x, y\nfield: GF(4294967311)', 'y*x = 2/3*x*y')
PARAMETER_PAST_2_29 = ('generators: x, y\nfield: GF(536870923)\nparameters: q', 'y*x = 2/(3*q)*x*y')
PARAMETER_AND_ROOT = ('generators: x, y\nparameters: q', 'y*x = (zeta(3)*q + 2)/(5*q + zeta(4))*x*y')
PARAMETER_AND_EXTENSION = ('generators: x, y\nfield: GF(9)(q)', 'y*x = q*x*y')
ROOT_AND_EXTENSION = ('generators: x, y\nfield: QQ[a]/(a^3 - 2)', 'y*x = zeta(3)*x*y')
DEGREE = '6'

PRINT_GAP_RELATORS = """
relators := [];;
if not IsIdenticalObj(A, F) then relators := RelatorsOfFpAlgebra(A); fi;
for r in relators do
  t := CoefficientsAndMagmaElements(r);
  for i in [1, 3 .. Length(t) - 1] do Print("+(", String(t[i + 1]), ")*", String(t[i])); od;
  Print("\\n");
od;
"""


class Export(ProgramTest):
    def write(self, heading, relations):
        (self.folder / 'a.alg').write_text(f'{heading}\nrelations:\n{relations}\n')

    def script(self, case, peer, **options):
        self.write(*case)
        return self.lozenge('export', 'a.alg', '--to', peer, '--degree', DEGREE, **options)

    def basis(self, heading, relations):
        self.write(heading, relations)
        return self.answer('groebner', 'a.alg', '--degree', DEGREE)['basis']

    def printed(self, command, scripts, ending):
        """The lines that the peer prints for each script. `ending` makes it print a line of @."""
        (self.folder / 'script').write_text(''.join(script + ending for script in scripts))
        parts = self.execute(*command, 'script', stdin=subprocess.DEVNULL).stdout.split('@\n')
        self.assertEqual(len(parts), len(scripts) + 1, parts)
        return [part.splitlines() for part in parts[:-1]]

    def assert_same_ideal(self, case, script, polynomials):
        """Gives the size of the basis."""
        names = dict(re.findall(r'^\S+ (\w+) is (.*)$', script, re.M))
        theirs = re.sub(r'\b([gp]\d+|w)\b', lambda name: names[name[0]], '\n'.join(polynomials))
        ours = self.basis(*case)
        self.assertEqual(self.basis(case[0], theirs), ours, theirs)
        return len(ours)

    @unittest.skipUnless(shutil.which('Singular'), 'Singular is not installed')
    def test_singular_finds_the_same_basis(self):
        cases = GRADED + NOT_FOR_MACAULAY2
        scripts = [self.script(case, 'singular').stdout.removesuffix('quit;\n') for case in cases]
        scripts[1:] = [script.replace('LIB "freegb.lib";', '') for script in scripts[1:]]
        outputs = self.printed(['Singular', '-q', '--no-rc'], scripts, 'degBound = 0; kill r, R; print("@");\n')
        for case, script, lines in zip(cases, scripts, outputs):
            with self.subTest(case):
                self.assertEqual([line for line in lines if line.lstrip().startswith('?')], [])
                basis = [line.partition('=')[2] for line in lines if line.startswith('G[') and line != 'G[1]=0']
                self.assertEqual(self.assert_same_ideal(case, script, basis), len(basis))

    @unittest.skipUnless(shutil.which('M2'), 'Macaulay2 is not installed')
    def test_macaulay2_finds_the_same_basis(self):
        cases = [*GRADED, PRIME_BELOW_2_32]
        scripts = [self.script(case, 'macaulay2').stdout for case in cases]
        ending = 'print "@";\n' + ''.join(f'{name} = symbol {name};\n' for name in 'g1 g2 p1 p2 p3 w'.split())
        for case, script, lines in zip(cases, scripts, self.printed(['M2', '--script'], scripts, ending)):
            with self.subTest(case):
                basis = [line for line in lines if not line.startswith(('Warning', 'Converting'))]
                self.assertEqual(self.assert_same_ideal(case, script, basis), len(basis), basis)

    @unittest.skipUnless(shutil.which('gap'), 'GAP is not installed')
    def test_gap_has_the_same_relations(self):
        cases = [*GRADED, *NOT_FOR_MACAULAY2, PRIME_PAST_2_32, PARAMETER_PAST_2_29, PARAMETER_AND_ROOT]
        scripts = [self.script(case, 'gap').stdout for case in cases]
        unwrapped = ['SetPrintFormattingStatus("*stdout*", false);\n' + script for script in scripts]
        outputs = self.printed(['gap', '-q', '-A', '--quitonbreak'], unwrapped, PRINT_GAP_RELATORS + 'Print("@\\n");\n')
        for case, script, lines in zip(cases, scripts, outputs):
            with self.subTest(case):
                text = re.sub(r'ZmodpZObj\( *(\d+), *\d+ *\)', r'\1', '\n'.join(lines))
                # Z(7) is the least primitive root modulo 7.
                text = text.replace('Z(7)', '3').replace('E(', 'zeta(').replace('<identity ...>', '1')
                # GAP calls the root of a modulus a, and marks the rationals in its field with !.
                text = re.sub(r'\ba\b', 'w', text).replace('!', '').replace('Z(3^2)', 'w').replace('Z(3)', '2')
                self.assert_same_ideal(case, script, [line.removeprefix('+') for line in text.splitlines()])

    def test_a_field_that_the_peer_lacks_is_refused(self):
        for peer, case, cause in (('macaulay2', PRIME_PAST_2_32, 'characteristic 4294967311'),
                                  ('macaulay2', PARAMETER_PAST_2_29, 'characteristic 536870923'),
                                  ('macaulay2', PARAMETER_AND_ROOT, 'root of unity'),
                                  ('singular', PRIME_BELOW_2_32, 'characteristic 4294967291'),
                                  ('singular', PARAMETER_PAST_2_29, 'characteristic 536870923'),
                                  ('singular', PARAMETER_AND_EXTENSION, 'algebraic generator'),
                                  ('gap', ROOT_AND_EXTENSION, 'one generator'),
                                  ('singular', PARAMETER_AND_ROOT, 'root of unity')):
            self.assertIn(cause, self.script(case, peer, status=2).stderr)


if __name__ == '__main__':
    unittest.main()
