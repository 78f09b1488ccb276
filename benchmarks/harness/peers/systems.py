"""How to start Singular, Macaulay2 and GAP, and to time one step of a script by the system's own CPU clock."""
import dataclasses
import functools
import json
import re
from typing import Any, Callable

from ..measure import BenchmarkError, Contender, Timing, measure

CLOCK_TICK = 0.001


@dataclasses.dataclass(frozen=True)
class System:
    """`template` runs {setup}, times {work}, prints "@@" and the milliseconds, runs {report} and prints "@@"."""
    command: tuple[str, ...]
    template: str

    def launch(self, setup: str, work: str, report: str, cap: float) -> Timing:
        script = self.template.format(setup=setup, work=work, report=report)
        return measure([*self.command, 'job'], cap, {'job': script})

    @functools.cache
    def before_work(self, setup: str) -> float:
        """The CPU seconds that pass before the timed step."""
        return self.launch(setup, '', '', 600).seconds

    def run(self, setup: str, work: str, report: str, cap: float) -> Timing:
        before = self.before_work(setup)
        timing = self.launch(setup, work, report, before + cap + 0.5)
        if not timing.finished:
            if '@@' not in timing.output:
                return dataclasses.replace(timing, seconds=min(cap, timing.seconds - before))
            timing = self.launch(setup, work, report, 3600)  # It was only the printing that ran over.
        found = re.search(r'@@\s*([\d.]+)(.*)@@', timing.output, re.S)
        # Singular marks an error with "?" and carries on.
        if not found or re.search(r'^\s*\? ', timing.output, re.M):
            raise BenchmarkError(f'{self.command[0]} failed: {timing.output[-500:]}')
        return dataclasses.replace(timing, seconds=max(float(found[1]) / 1000, CLOCK_TICK), output=found[2])

    def contender(self, name: str, setup: str, work: str, report: str, answer: Callable[[str], object]) -> Contender:
        return Contender(name, functools.partial(self.run, setup, work, report), answer)


SINGULAR = System(('Singular', '-q', '--no-rc', '--no-warn', '--ticks-per-sec=1000'), '''{setup}
int started = timer;
{work}
"@@" + string(timer - started);
{report}
"@@"; quit;
''')

MACAULAY2 = System(('M2', '--script'), '''needsPackage "AssociativeAlgebras";
{setup}
started = cpuTime();
{work}
print("@@" | toString floor(1000 * (cpuTime() - started)));
{report}
print "@@"; exit 0
''')

GAP = System(('gap', '-q', '-b', '-o', '8g', '--quitonbreak'), '''SetPrintFormattingStatus("*stdout*", false);
{setup}
started := Runtime();;
{work}
Print("@@", Runtime() - started, "\\n");
{report}
Print("@@\\n"); QuitGap(0);
''')


def gap(setup: str, work: str, result: str, answer: Callable[[Any], object] = lambda value: value) -> Contender:
    """Time the statements `work` after `setup`. `result` is a GAP expression for nested lists of integers."""
    return GAP.contender('GAP', setup, work, f'Print({result}, "\\n");', lambda output: answer(json.loads(output)))
