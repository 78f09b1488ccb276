"""The CPU time and peak memory of one process, and our own side of a comparison."""
import json
import math
import os
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Mapping, Sequence

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get('LOZENGE_BUILD', ROOT / 'build')).resolve()
BARE_SECONDS = 0.4
REPEATS = 3
REPEAT_SECONDS = 1.0


class BenchmarkError(Exception):
    """A program failed, or two answers differ."""


@dataclass(frozen=True)
class Timing:
    """One run. If it is not `finished`, it was stopped at the cap and `seconds` is a lower bound."""
    seconds: float
    megabytes: float
    wall_seconds: float
    finished: bool
    output: str
    status: int


@dataclass(frozen=True)
class Contender:
    """One program on one input: `run(cap)` times it, and `answer(output)` gives what is compared."""
    name: str
    run: Callable[[float], Timing]
    answer: Callable[[str], object]

    def best(self, cap: float) -> Timing:
        """The fastest of a few runs; a long run is made once."""
        runs = [self.run(cap)]
        while runs[-1].finished and len(runs) < REPEATS and sum(r.wall_seconds for r in runs) < REPEAT_SECONDS:
            runs.append(self.run(cap))
        return min(runs, key=lambda run: run.seconds)


def execute(command: Sequence[str], folder: Path) -> tuple[int, float, float]:
    """The exit status, CPU time and wall-clock time of a command; its output is left in the folder."""
    start = time.monotonic()
    with open(folder / 'out', 'w') as out, open(folder / 'err', 'w') as err:
        child = subprocess.Popen(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=out, stderr=err,
                                 env={**os.environ, 'GC_MARKERS': '1'})
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    return child.returncode, usage.ru_utime + usage.ru_stime, time.monotonic() - start


def measure(command: Sequence[str], cap: float, files: Mapping[str, str] = {},
            statuses: Sequence[int] = (0,)) -> Timing:
    """Run a command in a fresh folder that holds `files`, for at most `cap` seconds of CPU time."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in files.items():
            (folder / file).write_text(text)
        # A child of Python starts with Python's peak memory, so GNU time, which is small, reads it for us.
        limit = math.ceil(cap)
        wrapped = ['time', '-qf', '%M', '-o', 'peak', 'prlimit', f'--cpu={limit}', '--core=0', *command]
        status, seconds, wall = execute(wrapped, folder)
        if status in statuses and wall < BARE_SECONDS:  # starting the two wrappers would be much of such a run
            status, seconds, wall = execute(command, folder)
        capped = status == 128 + signal.SIGKILL and seconds > 0.9 * limit
        output = (folder / 'out').read_text(errors='replace')
        if status not in statuses and not capped:
            complaint = (output + (folder / 'err').read_text(errors='replace'))[-500:]
            raise BenchmarkError(f'{" ".join(command)[:200]} ended with status {status}: {complaint}')
        return Timing(seconds, int((folder / 'peak').read_text()) / 1024, wall, not capped, output, status)


def algebra(name: str) -> str:
    """The path of a .alg file of the benchmarks or the examples."""
    for folder in 'benchmarks', 'examples':
        if (path := ROOT / folder / 'algebras' / f'{name}.alg').exists():
            return str(path)
    raise BenchmarkError(f'there is no algebra {name}')


def program(name: str, *arguments: str, answer: Callable[[Any], object] = lambda result: result,
            label: str = 'lozenge', statuses: Sequence[int] = (0,)) -> Contender:
    """A program of the build folder that prints one JSON value; `answer` picks from that what is compared."""
    return Contender(label, lambda cap: measure([str(BUILD / name), *arguments], cap, statuses=statuses),
                     lambda output: answer(json.loads(output)))


def lozenge(*arguments: str, answer: Callable[[Any], object] = lambda result: result, threads: int = 1,
            statuses: Sequence[int] = (0,)) -> Contender:
    """A whole command of ours, start-up included."""
    return program('lozenge', *arguments, '--format', 'json', '--threads', str(threads), answer=answer,
                   statuses=statuses)


def ask(*arguments: str) -> Any:
    """The JSON of a command of ours that is not timed: the full answer behind a --summary, say."""
    return json.loads(measure([str(BUILD / 'lozenge'), *arguments, '--format', 'json'], 3600).output)
