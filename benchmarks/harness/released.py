"""The program of an earlier commit, as a contender."""
import dataclasses
import functools
import json
import os
import subprocess
from pathlib import Path
from typing import Any, Callable

from .measure import BUILD, ROOT, BenchmarkError, Contender, Timing, measure

COMMIT = '8d6125c'
MOST_MEGABYTES = 4000
STOPPED = 3  # the exit status at a limit


@functools.cache
def executable() -> Path:
    """The program that LOZENGE_RELEASED names, or else one that is built from git, once, inside the build folder."""
    if given := os.environ.get('LOZENGE_RELEASED'):
        if not os.access(given, os.X_OK):
            raise BenchmarkError(f'LOZENGE_RELEASED is {given}, which is not a program')
        return Path(given).resolve()
    source = BUILD / f'released-{COMMIT}'
    built = source / 'build' / 'lozenge'
    if not built.exists():
        archive = subprocess.run(['git', '-C', ROOT, 'archive', COMMIT], capture_output=True)
        if archive.returncode != 0:
            raise BenchmarkError(f'git does not have commit {COMMIT}; set LOZENGE_RELEASED to a build of it')
        source.mkdir(parents=True, exist_ok=True)
        subprocess.run(['tar', '-x', '-C', source], input=archive.stdout, check=True)
        subprocess.run(['cmake', '-S', source, '-B', built.parent, '-G', 'Ninja', '-DCMAKE_BUILD_TYPE=Release',
                        '--log-level=WARNING'], check=True)
        subprocess.run(['cmake', '--build', built.parent, '--parallel', str(len(os.sched_getaffinity(0))),
                        '--target', 'lozenge_cli'], check=True)
    return built


def released(*arguments: str, answer: Callable[[Any], object], least_cap: float = 0) -> Contender:
    """A whole command of that program, on one thread. It stops at the cap, or at `least_cap` if that is longer, and
    at a limit on memory."""
    def run(cap: float) -> Timing:
        timing = measure([str(executable()), *arguments, '--format', 'json', '--threads', '1',
                          '--memory-limit', str(MOST_MEGABYTES)], max(cap, least_cap), statuses=(0, STOPPED))
        return dataclasses.replace(timing, finished=timing.finished and timing.status == 0)
    return Contender(COMMIT, run, lambda output: answer(json.loads(output)))
