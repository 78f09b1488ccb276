"""SciPy rebuilds the regular representation from each sparse layout, and from the Matrix Market files."""
import json
import os
import subprocess
import tempfile
import unittest

import numpy
import scipy.io
import scipy.sparse

GROUPS = ['Z4', 'Mod6', 'S4', 'F4', 'C1']


def regular(*arguments):
    command = [os.environ['LOZENGE'], 'regular', *arguments, '--format', 'json']
    return json.loads(subprocess.run(command, check=True, capture_output=True, text=True).stdout)


def rebuild(arrays):
    layout, shape = arrays['format'], tuple(arrays['shape'])
    if layout == 'dok':
        matrix = scipy.sparse.dok_array(shape, dtype=int)
        for key, value in zip(arrays['keys'], arrays['values'], strict=True):
            matrix[tuple(key)] = value
        return matrix
    if layout == 'lil':
        matrix = scipy.sparse.lil_array(shape, dtype=int)
        for i in range(shape[0]):
            matrix.rows[i], matrix.data[i] = arrays['rows'][i], arrays['data'][i]
        return matrix
    if layout == 'coo':
        parts = (arrays['data'], (arrays['row'], arrays['col']))
    elif layout == 'dia':
        parts = (arrays['data'], arrays['offsets'])
    else:
        parts = (arrays['data'], arrays['indices'], arrays['indptr'])
    return getattr(scipy.sparse, layout + '_array')(parts, shape=shape)


class SparseLayouts(unittest.TestCase):
    def test_each_layout_gives_the_dense_matrices(self):
        for group in GROUPS:
            dense = regular(group)['matrices']
            for layout in ['bsr', 'coo', 'csc', 'csr', 'dia', 'dok', 'LIL']:
                with self.subTest(group=group, layout=layout):
                    sparse = regular(group, '--sparse', layout)['matrices']
                    self.assertEqual({name: rebuild(arrays).toarray().tolist() for name, arrays in sparse.items()},
                                     dense)

    def test_the_arrays_are_those_that_scipy_makes(self):
        fields = {'csr': 'data indices indptr', 'csc': 'data indices indptr', 'coo': 'data row col',
                  'lil': 'rows data', 'dia': 'offsets data'}
        for layout, names in fields.items():
            ours = regular('Mod6', '--sparse', layout)['matrices']
            for element, rows in regular('Mod6')['matrices'].items():
                theirs = getattr(scipy.sparse, layout + '_array')(numpy.array(rows))
                for name in names.split():
                    self.assertEqual(ours[element][name], getattr(theirs, name).tolist(), (layout, element, name))

    def test_blocks(self):
        for group, size in [('Mod6', 2), ('Mod6', 3), ('S4', 4)]:
            blocks = regular(group, '--sparse', 'bsr', '--block-size', str(size))['matrices']
            for element, rows in regular(group)['matrices'].items():
                self.assertEqual(rebuild(blocks[element]).blocksize, (size, size))
                self.assertEqual(rebuild(blocks[element]).toarray().tolist(), rows)

    def test_matrix_market(self):
        for group in GROUPS:
            with tempfile.TemporaryDirectory() as folder:
                elements = regular(group, '--matrix-market', folder)['elements']
                read = {name: scipy.io.mmread(f'{folder}/{i}.mtx').toarray().tolist()
                        for i, name in enumerate(elements)}
                self.assertEqual(read, regular(group)['matrices'])


if __name__ == '__main__':
    unittest.main()
