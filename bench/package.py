"""The Python side of `bench/run python`. Its argument is the program that bench/many.c makes."""
import gc
import os
import resource
import signal
import subprocess
import sys
import threading
import time
import timeit
from collections.abc import Callable
from typing import Any

import numpy

import toricld


def many_words(q: int, degree: int, errors: int, threads: int) -> None:
    """The three take turns, so that a busy moment of the machine hits them alike. The least time of each counts."""
    code = toricld.Code(q, toricld.simplex(2, degree))
    decoder = code.decoder(errors, threads=threads)
    words = [code.corrupt(code.encode(seed=i), errors, seed=i) for i in range(1000)]
    forms: list[Any] = [words, numpy.array(words)]

    def turn() -> list[float]:
        return [float(subprocess.check_output([sys.argv[1], *map(str, (q, degree, errors, threads))])),
                *(min(timeit.repeat(lambda: decoder.decode_many(given), gc.enable, number=1, repeat=3))
                  for given in forms)]

    in_c, *in_python = numpy.min([turn() for _ in range(15)], axis=0)
    cells = " | ".join(f"{seconds:.4f} ({seconds / in_c:.2f})" for seconds in in_python)
    print(f"| q={q}, `simplex:2,{degree}`, {errors} errors | {threads} | {in_c:.4f} | {cells} |")


def seconds_to_stop(call: Callable[[], object], after: float) -> float:
    threading.Timer(after, os.kill, (os.getpid(), signal.SIGINT)).start()
    start = time.monotonic()
    try:
        call()
    except KeyboardInterrupt:
        return time.monotonic() - start - after
    raise RuntimeError("the call ended before the signal")


def memory() -> None:
    code = toricld.Code(8, toricld.simplex(2, 1))
    decoder, word, peaks = code.decoder(20), code.corrupt(code.encode(seed=1), 20), []
    for calls in 1000, 100000:
        for _ in range(calls):
            decoder.decode(word)
        peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    print(f"\nOver 100,000 decodes, the peak of memory grew by {peaks[1] - peaks[0]} KiB.")


def main() -> None:
    memory()
    print("\n| 1,000 words | Threads | C, seconds | From lists (times C) | From an array |")
    print("| --- | --: | --: | --: | --: |")
    for case in (8, 1, 20, 1), (16, 2, 80, 1), (16, 2, 80, 2), (16, 2, 110, 1):
        many_words(*case)
    code = toricld.Code(128, toricld.simplex(2, 2))
    word = code.corrupt(code.encode(seed=1), 9000)
    calls: list[Callable[[], object]] = [
        lambda: code.decoder(method="improved", r=3).decode(word),
        lambda: code.decoder(method="improved").decode_many([word] * 300),
        lambda: code.trial(trials=1000),
        lambda: toricld.Code(16, monomials=[(i, (i**e + e) % 15) for i in range(12) for e in (2, 3)]).distance(),
        lambda: toricld.Code(1024, toricld.simplex(3, 9)).bounds(range(1, 500), effort=1000),
        lambda: toricld.rank(64, toricld.polygons(range(3, 17)), r=8),
    ]
    longest = max(seconds_to_stop(call, after) for call in calls for after in (0.2, 0.7, 1.5))
    print(f"\nCtrl-C stopped each of {len(calls)} long calls, at three moments, within {longest:.2f} s.")


main()
