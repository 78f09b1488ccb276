"""The commands construct and derive."""
import unittest

from program import ProgramTest


class Construct(ProgramTest):
    def dimensions(self, *arguments: str) -> list[int]:
        file = self.lozenge('construct', *arguments).stdout
        self.assertEqual(self.answer('construct', *arguments)['file'], file)
        self.assertIn('\\', self.lozenge('construct', *arguments, '--format', 'latex').stdout)
        return list(self.answer('hilbert', '-', '--degree', '3', input=file)['dimensions'])

    def refusal(self, *arguments: str) -> str:
        return str(self.lozenge(*arguments, status=2).stderr)

    def test_each_kind_prints_a_file_that_reads_back(self) -> None:
        space = [1, 3, 6, 10]
        volume = 'xyz + yzx + zxy - xzy - zyx - yxz'
        for expected, *arguments in [
            ([1, 2, 1, 0], 'quotient', 'polynomial-2', 'x^2 = y^2 = 0'),
            ([2, 2, 0, 0], 'opposite', 'kronecker'),
            ([1, 4, 10, 20], 'tensor', 'weyl', 'quantum-plane', '--set', 'q=2', '--field', 'GF(9)'),
            (space, 'ore', 'weyl', '--inner', 'x*d', '--name', 'z'),
            (space, 'twist', 'polynomial-3', '--sigma', 'y, z, x'),
            (space, 'graded', 'sl2'),
            (space, 'homogenisation', 'weyl'),
            (space, 'enveloping', 'sl2'),
            (space, 'enveloping', 'z, y, x', '[x,y] = i*y', '--field', 'QQ[i]'),
            (space, 'enveloping', '[x,y] = a*x, [y,z] = y, [z,x] = a*z', '--parameters', 'a', '--set', 'a=0'),
            (space, 'potential', 'x, y, z', 'xyz - q*xzy', '--parameters', 'q'),
            ([3, 3, 0, 0], 'potential', 'a: 1 -> 2, b: 2 -> 3, c: 3 -> 1', 'abc'),
            (space, 'superpotential', 'x, y, z', volume, '--order', '1'),
        ]:
            with self.subTest(arguments=arguments):
                self.assertEqual(self.dimensions(*arguments), expected)

    def test_divisors_are_reported(self) -> None:
        file = 'parameters: q\ngenerators: x\nrelations: (q - 1)*x^2 = x'
        self.assertIn('zero: q - 1\n', self.lozenge('construct', 'graded', '-', input=file).stdout)
        self.assertEqual(self.answer('construct', 'homogenization', '-', input=file)['nonzero'], ['q - 1'])
        twist = self.answer('construct', 'twist', 'polynomial-2', '--parameters', 'p', '--sigma', 'x -> 2*p*x')
        self.assertEqual(twist['nonzero'], ['p'])

    def test_refusals(self) -> None:
        self.assertIn("did you mean 'opposite'", self.refusal('construct', 'oposite', 'weyl'))
        self.assertIn('takes no --delta', self.refusal('construct', 'twist', 'weyl', '--delta', '1, 0'))
        self.assertIn('needs a second algebra', self.refusal('construct', 'tensor', 'weyl'))
        self.assertIn('d*x = x*d + 1', self.refusal('construct', 'ore', 'weyl', '--sigma', 'x -> 2*x'))
        self.assertIn('declared twice', self.refusal('construct', 'ore', 'weyl', '--parameters', 'x'))
        self.assertIn('--delta or --inner', self.refusal('derive', 'weyl', 'x'))

    def test_derive(self) -> None:
        found = self.answer('derive', 'sl2', 'f', '--inner', 'e', '--times', '2')
        self.assertEqual((found['image'], found['derivation']), ('-2*e', ['0', 'h', '-2*e']))


if __name__ == '__main__':
    unittest.main()
