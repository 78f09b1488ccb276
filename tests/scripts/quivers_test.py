"""The commands on quivers, and what other programs make of their output."""
import re
import shutil
import subprocess
import unittest

from program import ProgramTest

DRAWN = ['conifold', 's4-mod-2', 'beilinson-p2', '~D6', '~A3', 'x, y, z: 1 -> 1',
         'a: 1 -> 2, b: 2 -> 3, c: 3 -> 1, d: 1 -> 3, \\alpha: 3 -> 3, u†: v_1 -> w']

# Stands in for the three functions of QPA that a script calls, with a representation by matrices in which every arrow
# is an indeterminate. So it sees the ends and the coefficients of the paths, and GAP itself checks the syntax.
QPA_ON_MATRICES = """
MakeReadWriteGlobal("LoadPackage");; LoadPackage := name -> true;;
Quiver := function(count, arrows) return rec(count := count, arrows := arrows); end;;
PathAlgebra := function(field, quiver)
  local letters, entry, v, arrow;
  letters := rec();
  entry := function(i, j, value)
    local matrix;
    matrix := NullMat(quiver.count, quiver.count) * value;
    matrix[i][j] := value;
    return matrix;
  end;
  for v in [1 .. quiver.count] do letters.(Concatenation("v", String(v))) := entry(v, v, One(field)); od;
  for arrow in quiver.arrows do letters.(arrow[3]) := entry(arrow[1], arrow[2], Indeterminate(field, arrow[3])); od;
  return letters;
end;;
"""


def has_tikz():
    return shutil.which('kpsewhich') and subprocess.run(['kpsewhich', 'tikz.sty'], capture_output=True).returncode == 0


class Quivers(ProgramTest):
    def test_a_family_is_read_back(self):
        for arguments, dimension in ((['path', 'A4'], 10), (['path', 'a, b: 1 → 2'], 4), (['preprojective', 'D4'], 28),
                                     (['preprojective', 'A2', '--deform', 't, -t', '--field', 'GF(3)'], 4),
                                     (['path', 'beilinson-p2'], 18), (['nakayama', '3,3,4'], 10),
                                     (['incidence', '1 < {2, 3} < 4'], 9)):
            with self.subTest(arguments):
                file = self.lozenge('quiver', *arguments).stdout
                self.assertEqual(self.answer('hilbert', '-', input=file)['dimension'], dimension)
                self.assertEqual(self.answer('quiver', *arguments)['file'], file)

    def test_bad_data_and_what_takes_no_quiver_are_refused(self):
        for arguments, cause in ((['quiver', 'nakayma', '2'], "did you mean 'nakayama'"),
                                 (['quiver', 'nakayama', '1,2,3'], 'its reverse is one'),
                                 (['quiver', 'path', 'D3'], 'Dn for n >= 4'),
                                 (['quiver', 'path', 'A2', '--deform', '1, 1'], 'only a preprojective'),
                                 (['draw', 'sl2'], 'has no quiver'),
                                 (['export', 'weyl', '--to', 'qpa'], 'relation 1 has a term outside'),
                                 (['invariants', 'kronecker', '--action', 'a -> -a'], 'given by a quiver')):
            with self.subTest(arguments):
                self.assertIn(cause, self.lozenge(*arguments, status=2).stderr)

    def test_a_certificate_is_verified_in_the_path_algebra(self):
        answer = self.answer('member', 'preprojective-a3', 'e_1*a1*a2*b2 + a1*a1 + 1 - e1 - e2 - e3', '--certificate')
        self.assertEqual((answer['member'], answer['verified']), (True, True))

    def test_the_shell_knows_the_quiver(self):
        lines = self.lozenge('shell', 'kronecker', input='u = 1 + a\nu^3 == 3*u - 2\n:algebra\n').stdout.splitlines()
        self.assertEqual(lines, ['a + e_2 + e_1', 'yes', 'kQ'])

    @unittest.skipUnless(has_tikz(), 'TikZ is not installed')
    def test_latex_compiles_the_pictures(self):
        pictures = '\n'.join(self.lozenge('draw', quiver).stdout for quiver in DRAWN)
        (self.folder / 'a.tex').write_text(
            f'\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{pictures}\\end{{document}}\n')
        self.execute('pdflatex', '-interaction=nonstopmode', '-halt-on-error', 'a.tex')

    @unittest.skipUnless(shutil.which('dot'), 'Graphviz is not installed')
    def test_graphviz_finds_the_arrows(self):
        laid_out = self.execute('dot', '-Tplain', input=self.lozenge('draw', 's4-mod-2', '--to', 'dot').stdout).stdout
        self.assertEqual(re.findall(r'^edge v(\d) v(\d) .* ([a-d]) ', laid_out, re.M),
                         [('1', '1', 'a'), ('1', '2', 'b'), ('2', '1', 'c'), ('2', '2', 'd')])

    @unittest.skipUnless(shutil.which('Singular'), 'Singular is not installed')
    def test_singular_finds_the_same_dimension(self):
        script = self.lozenge('export', 'preprojective-a3', '--to', 'singular', '--degree', '6').stdout
        script = script.replace('G;\nquit;', 'LIB "fpadim.lib";\nprint(lpKDim(G));\nquit;')
        self.assertEqual(self.execute('Singular', '-q', '--no-rc', input=script).stdout.split()[-1], '10')

    @unittest.skipUnless(shutil.which('gap'), 'GAP is not installed')
    def test_gap_runs_the_script_for_qpa(self):
        file = 'arrows: E: 1 -> 2, Z: 2 -> 3, od: 1 -> 3\nrelations: E*Z = zeta(3)/2*od'
        script = self.lozenge('export', '-', '--to', 'qpa', input=file).stdout
        script, quotient = script.rstrip().rsplit('\n', 1)
        self.assertEqual(quotient, 'A := kQ / relations;;')
        check = 'Print(Q.arrows, relations = [g1*g2 - E(3)/2*g3], IsZero(relations[1][1][3]), "\\n");\n'
        (self.folder / 'script').write_text(QPA_ON_MATRICES + script + check)
        printed = self.execute('gap', '-q', '-A', '--quitonbreak', 'script', stdin=subprocess.DEVNULL).stdout
        self.assertEqual(printed, '[ [ 1, 2, "g1" ], [ 2, 3, "g2" ], [ 1, 3, "g3" ] ]truefalse\n')


if __name__ == '__main__':
    unittest.main()
