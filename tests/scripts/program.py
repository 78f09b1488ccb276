"""What the tests of the program share."""
import json
import os
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get('LOZENGE', ROOT / 'build' / 'lozenge')).resolve()

# Tests that run in the background inherit an ignored SIGINT, which the program would then ignore too.
signal.signal(signal.SIGINT, signal.default_int_handler)


class ProgramTest(unittest.TestCase):
    """Each test has an empty folder, which is also its home."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {**os.environ, 'HOME': str(self.folder), 'XDG_CACHE_HOME': str(self.folder / 'cache')}

    def execute(self, *command, status=0, **options):
        done = subprocess.run(command, cwd=self.folder, env=self.environment, capture_output=True, text=True,
                              timeout=300, **options)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def lozenge(self, *arguments, **options):
        return self.execute(PROGRAM, *arguments, **options)

    def answer(self, *arguments, **options):
        return json.loads(self.lozenge(*arguments, '--format', 'json', **options).stdout)

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.005)
