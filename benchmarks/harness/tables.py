"""The two kinds of table that a suite yields, and how they are filled in."""
import math
import re
import statistics
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Callable, Iterable, Sequence, TypedDict

from .measure import BenchmarkError, Contender, Timing

OUR_CAP = 1200


def rounded(value: float, direction: str) -> str:
    exact = Decimal(repr(round(value, 9)))
    return f'{exact.quantize(Decimal(1).scaleb(exact.adjusted() - 2), direction):,f}' if value else '0'


def floor(value: float) -> str:
    """Three digits, rounded down: for ratios and for the peers' costs."""
    return rounded(value, ROUND_FLOOR)


def ceiling(value: float) -> str:
    """Three digits, rounded up: for our own costs."""
    return rounded(value, ROUND_CEILING)


class Ratio(TypedDict):
    value: float
    lower_bound: bool


class Filled(TypedDict):
    """A table with its figures, as it is kept in results/. A plain Table has no ratios."""
    title: str
    method: str
    columns: list[str]
    rows: list[list[str]]
    ratios: list[Ratio]


@dataclass(frozen=True)
class Case:
    """One input. Of several peers the fastest counts; list first the one that usually is, as it caps the others."""
    name: str
    ours: Contender
    peers: Sequence[Contender]

    def fastest_peer(self, cap: float) -> tuple[Contender, Timing]:
        expected = None
        runs: list[tuple[Contender, Timing]] = []
        for peer in self.peers:
            timing = peer.best(min([cap, *(run.seconds for _, run in runs if run.finished)]))
            runs.append((peer, timing))
            if timing.finished:
                answer = peer.answer(timing.output)
                if expected is not None and answer != expected:
                    raise BenchmarkError(f'{self.name}: {peer.name} gives {answer}, another peer {expected}')
                expected = answer
        return min(runs, key=lambda run: (not run[1].finished, run[1].seconds))


@dataclass(frozen=True)
class Comparison:
    """Our time beside a peer's, case by case. Answers must be equal."""
    title: str
    method: str
    cases: Sequence[Case]

    def fill(self, only: str, cap: float) -> Filled:
        filled = Filled(title=self.title, method=self.method, rows=[], ratios=[], columns=[
            'case', 'lozenge, s', 'peer, s', 'times faster', 'lozenge, MB', 'peer, MB', 'peer', 'answers'])
        for case in self.cases:
            if not re.search(only, f'{self.title} {case.name}'):
                continue
            ours = case.ours.best(OUR_CAP)
            if not ours.finished:
                raise BenchmarkError(f'{case.name}: lozenge did not finish in {OUR_CAP} s')
            peer, theirs = case.fastest_peer(cap)
            if theirs.finished and (got := case.ours.answer(ours.output)) != (wanted := peer.answer(theirs.output)):
                raise BenchmarkError(f'{case.name}: lozenge gives {str(got)[:500]}, {peer.name} {str(wanted)[:500]}')
            more = '' if theirs.finished else 'more than '
            ratio = theirs.seconds / ours.seconds
            filled['ratios'].append(Ratio(value=ratio, lower_bound=not theirs.finished))
            filled['rows'].append([
                case.name, ceiling(ours.seconds), more + floor(theirs.seconds), more + floor(ratio),
                ceiling(ours.megabytes), more + floor(theirs.megabytes), peer.name,
                'equal' if theirs.finished else 'not compared'])
            show(filled)
        return filled


@dataclass(frozen=True)
class Table:
    """Any other figures. `rows` is called only if the table is wanted."""
    title: str
    method: str
    columns: Sequence[str]
    rows: Callable[[], Iterable[Sequence[object]]]

    def fill(self, only: str, cap: float) -> Filled:
        filled = Filled(title=self.title, method=self.method, columns=list(self.columns), rows=[], ratios=[])
        if re.search(only, self.title):
            for row in self.rows():
                filled['rows'].append([str(cell) for cell in row])
                show(filled)
        return filled


def show(filled: Filled) -> None:
    """Print the row that was just measured."""
    if len(filled['rows']) == 1:
        print(f'\n{filled["title"]}\n  ' + ' | '.join(filled['columns']))
    print('  ' + ' | '.join(filled['rows'][-1]), flush=True)


def geometric_mean(ratios: Sequence[Ratio]) -> Ratio:
    return Ratio(value=math.exp(statistics.fmean(math.log(ratio['value']) for ratio in ratios)),
                 lower_bound=any(ratio['lower_bound'] for ratio in ratios))


def worst(ratios: Sequence[Ratio]) -> Ratio:
    return min(ratios, key=lambda ratio: ratio['value'])


def ratio_text(ratio: Ratio) -> str:
    return ('more than ' if ratio['lower_bound'] else '') + floor(ratio['value'])
