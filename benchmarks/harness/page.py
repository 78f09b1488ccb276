"""Keeps each suite's figures in results/, and writes the measured part of docs/performance.md from them."""
import datetime
import json
import os
import re
import subprocess
from pathlib import Path
from typing import Sequence, TypedDict

from .measure import BUILD, ROOT
from .tables import Filled, geometric_mean, ratio_text, worst

RESULTS = ROOT / 'benchmarks' / 'results'
PAGE = ROOT / 'docs' / 'performance.md'
PLOT = 'performance.png'
MARKER = '<!-- benchmarks/run writes everything below this line. -->'
# The Debian package behind each name that may stand in a table's column of peers.
PACKAGES = {'Plural': 'singular-ui', 'Letterplace': 'singular-ui', 'Macaulay2': 'macaulay2', 'GAP': 'gap-core'}


class Record(TypedDict):
    suite: str
    setting: str
    tables: list[Filled]


def output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()


def setting(tables: Sequence[Filled]) -> str:
    """The date, the machine, and the version of everything that took part."""
    cells = ' '.join(cell for table in tables for row in table['rows'] for cell in row)
    packages = ['g++', 'libflint-dev', *sorted({package for name, package in PACKAGES.items() if name in cells})]
    versions = [f'{name} {output("dpkg-query", "-Wf", "${source:Upstream-Version}", name)}' for name in packages]
    versions[0] = f'g++ {output("g++", "-dumpfullversion")}'
    processor = re.search(r'model name\s*: (.*)', Path('/proc/cpuinfo').read_text())
    return (f'{datetime.date.today()}, on {len(os.sched_getaffinity(0))} cores of '
            f'{processor[1] if processor else os.uname().machine}, with '
            + ', '.join([output(str(BUILD / 'lozenge'), '--version'), *versions]))


def markdown(columns: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [columns, ['---'] * len(columns), *rows]
    return '\n'.join('| ' + ' | '.join(re.sub(r'([|*<])', r'\\\1', cell) for cell in line) + ' |' for line in lines)


def plot(comparisons: Sequence[Filled], path: Path) -> None:
    from matplotlib.figure import Figure
    figure = Figure(figsize=(9, 1.2 + 0.5 * len(comparisons)), dpi=110, layout='constrained')
    axes = figure.subplots()
    for height, table in enumerate(comparisons):
        for ratio in table['ratios']:
            axes.plot(ratio['value'], height, '>' if ratio['lower_bound'] else 'o', alpha=0.6,
                      color='tab:blue' if ratio['value'] >= 1 else 'tab:red')
        axes.plot(geometric_mean(table['ratios'])['value'], height, '|', color='black', markersize=22)
    axes.axvline(1, color='grey')
    axes.set_xscale('log')
    axes.xaxis.set_major_formatter('{x:g}')
    axes.set_yticks(range(len(comparisons)), [table['title'] for table in comparisons])
    axes.set_ylim(len(comparisons) - 0.5, -0.5)
    axes.set_xlabel('times faster than the peer\n(dot: a case; triangle: a lower bound; bar: the geometric mean)')
    axes.grid(axis='x', alpha=0.3)
    figure.savefig(path)


def keep(suite: str, tables: list[Filled]) -> None:
    RESULTS.mkdir(exist_ok=True)
    record = Record(suite=suite, setting=setting(tables), tables=tables)
    (RESULTS / f'{suite}.json').write_text(json.dumps(record, indent=1) + '\n')


def write_page() -> None:
    records: list[Record] = [json.loads(path.read_text()) for path in sorted(RESULTS.glob('*.json'))]
    comparisons = [table for record in records for table in record['tables'] if table['ratios']]
    parts = [PAGE.read_text().partition(MARKER)[0].rstrip(), MARKER]
    if comparisons:
        plot(comparisons, PAGE.with_name(PLOT))
        rows = [[table['title'], str(len(table['ratios'])), ratio_text(geometric_mean(table['ratios'])),
                 ratio_text(worst(table['ratios']))] for table in comparisons]
        parts += ['## Summary', markdown(['workload', 'cases', 'times faster: geometric mean', 'worst case'], rows),
                  f'![The speed of each case beside its peer]({PLOT})']
    for record in records:
        for table in record['tables']:
            parts += [f'## {table["title"]}', table['method'], markdown(table['columns'], table['rows'])]
        parts.append(f'Measured by `benchmarks/run {record["suite"]}` on {record["setting"]}.')
    PAGE.write_text('\n\n'.join(parts) + '\n')
