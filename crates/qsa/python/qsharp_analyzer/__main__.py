"""`python -m qsharp_analyzer`, which is `qsa` with the same arguments and exit code."""

import os
import signal
import subprocess
import sys
from typing import NoReturn

from qsharp_analyzer import find_qsa_bin

# What `qsa` itself exits with when it cannot run.
_CANNOT_RUN = 2


def _become(command: list[str]) -> NoReturn:
    if sys.platform == "win32":
        # `exec` would return to the shell at once. Ctrl-C reaches the child by itself.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    else:
        os.execv(command[0], command)


if __name__ == "__main__":
    try:
        _become([str(find_qsa_bin()), *sys.argv[1:]])
    except OSError as error:
        print(f"error: cannot start qsa: {error}", file=sys.stderr)
        sys.exit(_CANNOT_RUN)
