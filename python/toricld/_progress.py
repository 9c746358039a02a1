"""The line that tells how far a long call is."""
import sys
import time

QUIET_SECONDS = 2.0
# Between two reports: on a screen, where the line is rewritten, and in a log.
SCREEN_SECONDS, LOG_SECONDS = 0.5, 30.0


class Meter:
    """It follows one call at a time, from the main thread."""

    enabled = True
    start = due = 0.0
    width = 0

    @classmethod
    def begin(cls) -> None:
        cls.start = time.monotonic()
        cls.due = cls.start + QUIET_SECONDS

    @classmethod
    def show(cls, stage: str, fraction: float) -> None:
        now = time.monotonic()
        if now < cls.due or not cls.enabled or sys.stderr is None:
            return
        on_screen = sys.stderr.isatty() or "ipykernel" in sys.modules
        cls.due = now + (SCREEN_SECONDS if on_screen else LOG_SECONDS)
        line = f"toricld: {stage} {fraction:.0%} after {now - cls.start:.0f} s; Ctrl-C stops"
        print("\r" + line.ljust(cls.width) if on_screen else line + "\n", end="", file=sys.stderr, flush=True)
        cls.width = len(line) if on_screen else 0

    @classmethod
    def end(cls) -> None:
        if cls.width:
            print("\r" + " " * cls.width, end="\r", file=sys.stderr, flush=True)
            cls.width = 0


def show_progress(shown: bool = True) -> None:
    """A call that takes more than two seconds shows its progress on standard error. This turns that off, or on again.

    >>> toricld.show_progress(False)
    >>> toricld.show_progress()
    """
    Meter.enabled = shown
