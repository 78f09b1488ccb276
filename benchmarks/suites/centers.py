"""Centres of G-algebras up to a degree, beside Singular's central.lib."""
import tempfile
from pathlib import Path
from typing import Iterator

from harness import Case, Comparison, lozenge, peers
from harness.families import Ring, shipped, weyl


def case(ring: Ring, degree: int, path: Path) -> Case:
    path.write_text(ring.text())
    ours = lozenge('center', str(path), '--degree', str(degree), answer=lambda result: result['dimensions'])
    return Case(f'{ring.label()}, to degree {degree}', ours, [peers.plural_center(ring, degree)])


def tables() -> Iterator[Comparison]:
    centers = [(shipped('sl2'), 16), (shipped('sl2').modulo(5), 15), (shipped('sl3'), 6), (shipped('g2'), 4),
               (weyl(2).modulo(3), 9)]
    with tempfile.TemporaryDirectory() as folder:
        yield Comparison(
            'Centres',
            "`lozenge center ALGEBRA --degree D`, which finds generators too, beside Plural's `centerVS`, which finds "
            'a basis. The dimensions in each degree are compared.',
            [case(ring, degree, Path(folder) / f'{i}.alg') for i, (ring, degree) in enumerate(centers)])
