"""The package inside an interpreter: Ctrl-C, threads and memory."""
import ctypes
import gc
import os
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import toricld

SMALL = toricld.Code(8, toricld.simplex(2, 1))
WORD = SMALL.corrupt(SMALL.encode([1, 2, 3]), 15)
LARGE = toricld.Code(128, toricld.simplex(2, 2))


def interrupted(long_call):
    """The signal comes from a thread, which can run only if the call has released the GIL."""
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    long_call()
    timer.cancel()


@pytest.mark.parametrize("long_call", [
    lambda: toricld.Code(16, monomials=[(i, i * i % 15) for i in range(15)] + [
        (i, (i**3 + 7) % 15) for i in range(1, 15, 2)]).distance(),
    lambda: LARGE.decoder(method="improved", r=3).decode(LARGE.corrupt(LARGE.encode(seed=1), 9000)),
    lambda: LARGE.decoder(method="improved").decode_many([LARGE.corrupt(LARGE.encode(seed=1), 5000)] * 300),
    lambda: LARGE.trial(trials=1000),
    lambda: toricld.rank(64, toricld.polygons(range(3, 17)), r=[8]),
])
def test_ctrl_c(long_call):
    with pytest.raises(KeyboardInterrupt):
        interrupted(long_call)
    assert SMALL.decoder(errors=15).decode(WORD)[0].coefficients == [1, 2, 3]


def test_other_signal_handlers():
    before = signal.signal(signal.SIGINT, lambda *_: SMALL.encode([1, 2, 3]))
    try:
        with pytest.raises(RuntimeError, match="signal handler"):
            interrupted(lambda: LARGE.trial(trials=1000))
    finally:
        signal.signal(signal.SIGINT, before)


def test_threads_share_a_code_and_a_decoder():
    code = toricld.Code(16, toricld.simplex(2, 2))
    decoder = code.decoder(errors=100)

    def work(seed):
        found = decoder.decode(code.corrupt(code.encode(seed=seed), 100, seed=seed))
        return found[0].coefficients, code.bounds(1, "pyramid")[0].radius

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(40))) == [(code.random_message(seed), 44) for seed in range(40)]


def test_a_decoder_outlives_its_code():
    decoder = toricld.Code(8, toricld.simplex(2, 1)).decoder(errors=15)
    gc.collect()
    assert decoder.decode(WORD)[0].coefficients == [1, 2, 3]


def bytes_in_use():
    """By malloc, and in Python's own small blocks."""
    class Usage(ctypes.Structure):
        _fields_ = [("counts", ctypes.c_size_t * 10)]

    gc.collect()
    mallinfo = ctypes.CDLL(None).mallinfo2
    mallinfo.restype = Usage
    counts = mallinfo().counts
    return counts[4] + counts[7] + 32 * sys.getallocatedblocks()


def refused():
    with pytest.raises(ValueError):
        SMALL.decoder(errors=15).decode_many([WORD, [9] * 49])


def in_a_thread():
    thread = threading.Thread(target=toricld.ehrhart, args=(toricld.box(2**30, 2**30, 2**30),))
    thread.start()
    thread.join()


DECODER = SMALL.decoder(errors=15)


@pytest.mark.parametrize("times, call", [
    (100000, lambda: DECODER.decode(WORD)), (5000, lambda: SMALL.corrupt(SMALL.encode(poly="a*x1"), 5)),
    *((300, call) for call in [
        lambda: DECODER.decode_many([WORD, WORD, [None] + WORD[1:]]), refused, in_a_thread, SMALL.distance,
        SMALL.layers,
        SMALL.certify, lambda: SMALL.bounds(1, lambda_=10**30), lambda: SMALL.ranges(1), lambda: SMALL.statement(2.5),
        lambda: SMALL.trial(errors=40, trials=1), lambda: toricld.Code(16, cyclic=(15, 5)).parity_check,
        lambda: toricld.rank(5, toricld.polygons(3), monomials=[toricld.hyperbolic(2, 9)], method="fine", r=1),
    ]),
])
def test_memory_stays_level(times, call):
    for _ in range(100):
        call()
    before = bytes_in_use()
    for _ in range(times):
        call()
    assert bytes_in_use() - before < 8000


def test_long_calls_show_progress(capsys, monkeypatch):
    monkeypatch.setattr(toricld._progress, "QUIET_SECONDS", 0)
    toricld.Code(32, toricld.simplex(2, 2)).trial("pyramid", 2, trials=20)
    assert "toricld: " in capsys.readouterr().err
    monkeypatch.setattr(toricld._progress.Meter, "enabled", True)
    toricld.show_progress(False)
    toricld.Code(32, toricld.simplex(2, 2)).trial("pyramid", 2, trials=20)
    assert capsys.readouterr().err == ""
