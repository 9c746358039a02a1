"""Calls into the C library: its errors, Ctrl-C, and who frees what. cffi releases the GIL for each call."""
import sys
import threading
import warnings
from typing import Any

from ._native import ffi, lib
from ._progress import Meter

__version__: str = ffi.string(lib.version).decode()


class LimitError(ValueError):
    """A valid request that is past one of toricld's limits, such as that on memory.

    >>> try:
    ...     toricld.Code(2**16, toricld.simplex(2, 1)).encode([1, 2, 3])
    ... except toricld.LimitError:
    ...     print("too long to list")
    too long to list
    """

    __module__ = "toricld"


EXCEPTIONS = {
    lib.TLD_ERROR_INPUT: ValueError,
    lib.TLD_ERROR_LIMIT: LimitError,
    lib.TLD_ERROR_MEMORY: MemoryError,
    lib.TLD_ERROR_SYSTEM: OSError,
}


class Watch:
    """Python handles signals on the main thread, and only while it runs Python. So during a call from
    there, a monitor runs some Python ten times a second. What a handler then raises cancels the call."""

    monitor: Any = None
    raised: BaseException | None = None
    busy = False


def cancel(kind: object, exception: BaseException, traceback: object) -> None:
    Watch.raised = exception
    lib.tld_monitor_cancel(Watch.monitor)


def run_signal_handlers(context: object, stage: Any, fraction: float) -> None:
    """The interpreter runs them as it enters a function."""
    if Watch.busy:
        Meter.show(ffi.string(stage).decode(), fraction)


ffi.def_extern(onerror=cancel)(run_signal_handlers)


class Hearer:
    """The notices of one Python thread's call, which any of the library's threads may bring."""

    def __init__(self) -> None:
        self.notices: list[str] = []
        self.handle = ffi.new_handle(self.notices)

    def new_monitor(self, report: Any) -> Any:
        made = ffi.new("tld_monitor **")
        if lib.tld_monitor_new(made, (report, ffi.NULL), ffi.NULL) != lib.TLD_OK:
            raise MemoryError
        lib.tld_monitor_on_notice(made[0], lib.hear_notice, self.handle)
        return made[0]

    def warn(self) -> None:
        """Each warning points at the caller's own line."""
        notices, level, frame = dict.fromkeys(self.notices), 1, sys._getframe()
        while frame.f_back and frame.f_globals.get("__name__", "").startswith("toricld."):
            level, frame = level + 1, frame.f_back
        for notice in notices:
            warnings.warn(notice, stacklevel=level)


def hear_notice(context: Any, kind: int, text: Any) -> None:
    if kind == lib.TLD_NOTICE_INPUT:
        ffi.from_handle(context).append(ffi.string(text).decode(errors="replace"))


ffi.def_extern(onerror=cancel)(hear_notice)
main_hearer = Hearer()


def attach_monitor() -> None:
    """A monitor is freed only once another is attached, wherever an interrupt may come."""
    spent = ffi.NULL
    if Watch.monitor is None or lib.tld_monitor_is_cancelled(Watch.monitor):
        spent, Watch.monitor = Watch.monitor or ffi.NULL, main_hearer.new_monitor(lib.run_signal_handlers)
    lib.tld_monitor_attach(Watch.monitor)
    if spent:
        lib.tld_monitor_free(spent)


def call_watched(function: Any, arguments: tuple[object, ...]) -> Any:
    if Watch.busy:
        raise RuntimeError("a signal handler cannot call toricld while it interrupts toricld")
    try:
        Watch.busy = True
        Meter.begin()
        attach_monitor()
        return function(*arguments)
    finally:
        Watch.busy = False
        raised, Watch.raised = Watch.raised, None
        try:
            Meter.end()
            if raised is not None:
                raise raised
        finally:
            del raised  # or it would keep itself alive through this frame, which brings SageMath to a crawl


class OtherThread(Hearer):
    """Its monitor only hears notices. FLINT keeps caches for each thread, which would outlive it."""

    def __init__(self) -> None:
        super().__init__()
        self.thread = threading.get_ident()
        self.monitor = ffi.gc(self.new_monitor(ffi.NULL), lib.tld_monitor_free)

    def call(self, function: Any, arguments: tuple[object, ...]) -> Any:
        lib.tld_monitor_attach(self.monitor)
        try:
            return function(*arguments)
        finally:
            lib.tld_monitor_attach(ffi.NULL)

    def __del__(self, thread: Any = threading.get_ident, clean: Any = lib.flint_cleanup) -> None:
        if thread() == self.thread:
            clean()


of_thread = threading.local()


def call(function: Any, *arguments: object) -> None:
    """Calls a function whose last argument is a tld_error, and raises what that says. Notices become warnings."""
    error = ffi.new("tld_error *")
    if threading.get_ident() == threading.main_thread().ident:
        hearer, run = main_hearer, call_watched
    else:
        if not hasattr(of_thread, "hearer"):
            of_thread.hearer = OtherThread()
        hearer, run = of_thread.hearer, of_thread.hearer.call
    hearer.notices.clear()
    status = run(function, (*arguments, error))
    if status != lib.TLD_OK:
        raise EXCEPTIONS.get(status, RuntimeError)(ffi.string(error.message).decode(errors="replace"))
    if hearer.notices:
        hearer.warn()


def cell(kind: str, free: Any = None) -> Any:
    """A place for the library to put a new object, which is freed with it, or at the end of a `with`."""
    free = free or getattr(lib, kind + "_free")
    return ffi.gc(ffi.new(kind + " **"), lambda place: free(place[0]))


def struct(kind: str) -> Any:
    """An initialised struct, which is likewise cleared."""
    made = ffi.new(kind + " *")
    if hasattr(lib, kind + "_init") and kind not in ("tld_points", "tld_index_set"):  # these start zeroed
        getattr(lib, kind + "_init")(made)
    return ffi.gc(made, getattr(lib, kind + "_clear"))


class Request:
    """A struct, with the arrays that its members point to. A member that is None stays zeroed."""

    def __init__(self, kind: str, **members: object) -> None:
        self.members = {name: value for name, value in members.items() if value is not None}
        self.pointer = ffi.new(kind + " *", self.members)
        if kind.endswith("_request"):
            self.pointer.size = ffi.sizeof(kind)
