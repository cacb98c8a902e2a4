"""Finds the `qsa` command that was installed with this package."""

from importlib import metadata
from pathlib import Path

__all__ = ["find_qsa_bin"]

_NAMES = ("qsa", "qsa.exe")


def find_qsa_bin() -> Path:
    """Returns the path of `qsa`, which need not be on `PATH`.

    Raises `FileNotFoundError` if the installation has lost it.
    """
    package = Path(__file__).parent
    # The installer's record says where it put the command, whatever the scheme.
    installed = metadata.distributions(
        name="qsharp-analyzer", path=[str(package.parent)]
    )
    candidates = [
        Path(str(file.locate()))
        for distribution in installed
        for file in distribution.files or []
        if file.name in _NAMES
    ]
    # `pip install --target` moves the command here after it has written the record.
    candidates += [package.parent / "bin" / name for name in _NAMES]
    for candidate in candidates:
        if candidate.is_file():
            return candidate.resolve()
    raise FileNotFoundError(
        f"the `qsa` command of {package} is missing; install qsharp-analyzer again"
    )
