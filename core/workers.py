"""Work on every core, from inside QGIS.

`multiprocessing` cannot be used there: on Windows and macOS `sys.executable` is QGIS itself, so
each worker would open another window, and forking a program that has threads is unsafe. So the
interpreter that QGIS carries is started directly, and sent pickled calls through its pipes. If it
cannot be found, differs from this one or dies, the calls run in this process instead.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np
import scipy

from .errors import Cancelled
from .monitor import SILENT, Monitor
from .text import set_translator, shown, tr

Item = TypeVar("Item")
Result = TypeVar("Result")

_START_COST = 0.5  # seconds for a worker to import scipy
_START_LIMIT = 60.0  # seconds; a virus scanner can make the first start slow
_MANY_EACH = 8  # items for each core, from which workers will most likely be needed
_MOST_WORKERS = 32  # each holds about 100 MB
_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
_BOOT = """
import importlib, importlib.util, os, pickle, sys
replies = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)
sys.path[:], name, start = pickle.load(sys.stdin.buffer)
spec = importlib.util.spec_from_file_location(name, start)
sys.modules[name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[name])
importlib.import_module(name + ".core.workers")._serve(sys.stdin.buffer, replies)
"""


def core_count() -> int:
    """The cores that this process may use, or the environment variable `MAGDIKE_WORKERS`."""
    stated = os.environ.get("MAGDIKE_WORKERS", "")
    if stated.isdecimal():
        return max(int(stated), 1)
    allowed = getattr(os, "sched_getaffinity", None)
    return min(len(allowed(0)) if allowed else os.cpu_count() or 1, _MOST_WORKERS)


def _interpreters() -> list[Path]:
    """Where the installers of QGIS put Python. None of these is ever QGIS itself."""
    program = Path(sys.executable or ".")
    names = ["python{}.{}".format(*sys.version_info), "python3", "python", "python.exe"]
    prefix = Path(sys.exec_prefix)
    folders = [prefix, prefix / "bin", program.parent, program.parent / "bin"]
    paths = [program, *(folder / name for folder in folders for name in names)]
    return [p for p in dict.fromkeys(paths) if p.name.lower().startswith("python") and p.is_file()]


def _versions() -> tuple[object, ...]:
    return tuple(sys.version_info[:2]), np.__version__, scipy.__version__


def _send(pipe: Any, message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


def _receive(pipe: Any) -> Any:
    return pickle.load(pipe)  # nosec B301: the other end is our own process


def _serve(calls: Any, replies: Any) -> None:
    """A worker's life. It ends when its pipe closes, so it never outlives QGIS."""

    @cache
    def translated(text: str) -> str:
        _send(replies, ("translate", text))
        return str(_receive(calls))

    _send(replies, _versions())
    set_translator(translated)
    while True:
        function, arguments, named = pickle.loads(_receive(calls))  # nosec B301
        try:
            _send(replies, ("done", function(*arguments, **named)))
        except Exception as error:
            _send(replies, ("failed", error))


class _Worker:
    """One process. Any fault of the process itself is a `ChildProcessError`."""

    def __init__(self, python: Path) -> None:
        environment = {**os.environ, **dict.fromkeys(_THREAD_LIMITS, "1")}
        if python != Path(sys.executable or ".") and sys.prefix == sys.base_prefix:
            environment.setdefault("PYTHONHOME", sys.prefix)  # the macOS bundle needs it
        self._process = subprocess.Popen(  # nosec B603
            [str(python), "-c", _BOOT],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=python.parent,  # which `-c` puts on the path
            env=environment,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def greet(self) -> None:
        """Have it load this package, and check that its libraries are the same as ours."""
        package = __name__.removesuffix(".core.workers")
        start = str(Path(__file__).parent.parent / "__init__.py")
        watchdog = threading.Timer(_START_LIMIT, self._process.kill)
        watchdog.start()
        try:
            paths = [os.path.abspath(folder) for folder in sys.path]
            if self._exchange((paths, package, start)) != _versions():
                raise ChildProcessError
        finally:
            watchdog.cancel()

    def _exchange(self, message: object) -> Any:
        try:
            _send(self._process.stdin, message)
            return _receive(self._process.stdout)
        except Exception as error:
            raise ChildProcessError from error

    def call(self, pickled: bytes) -> tuple[str, Any]:
        """`done` and the result, or `failed` and the exception."""
        outcome, value = self._exchange(pickled)
        while outcome == "translate":
            outcome, value = self._exchange(shown(value))
        return outcome, value

    def stop(self) -> None:
        """End it at once."""
        self._process.kill()
        self._process.wait()
        for pipe in (self._process.stdin, self._process.stdout):
            with suppress(OSError):
                pipe.close()  # type: ignore[union-attr]


class Workers(ThreadPoolExecutor):
    """An executor whose calls run in processes, which start as they are needed.

    A call's function must be at the top level of a module of `core`, and its arguments and result
    must pickle. Leaving a `with` block through an exception stops the running calls at once.
    """

    def __init__(self, count: int | None = None) -> None:
        self._count = count or core_count()
        super().__init__(self._count)
        self._own = threading.local()
        self._started: list[_Worker] = []
        self._guard, self._abandoned = threading.Lock(), False

    def submit(
        self, function: Callable[..., Result], /, *args: Any, **named: Any
    ) -> Future[Result]:
        """Schedule a call."""
        return super().submit(self._run, function, args, named)

    def warm_up(self, function: Callable[..., Any]) -> None:
        """Start the processes and have them import a function, while this one is busy."""
        for _ in range(self._count):
            self.submit(callable, function)

    def _run(self, function: Callable[..., Any], arguments: Any, named: Any) -> Any:
        if not hasattr(self._own, "worker"):
            self._own.worker = self._start()
        if self._own.worker:
            try:
                outcome, value = self._own.worker.call(pickle.dumps((function, arguments, named)))
            except ChildProcessError:
                self._own.worker = None
            else:
                if outcome == "failed":
                    raise value
                return value
        if self._abandoned:
            raise Cancelled(tr("Cancelled."))
        return function(*arguments, **named)

    def _start(self) -> _Worker | None:
        for python in _interpreters():
            with suppress(OSError):
                with self._guard:
                    if self._abandoned:
                        return None
                    worker = _Worker(python)
                    self._started.append(worker)
                worker.greet()
                return worker
        return None

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """End the processes: after their calls, or at once if `cancel_futures`."""
        super().shutdown(wait=not cancel_futures, cancel_futures=cancel_futures)
        with self._guard:
            self._abandoned = True
        for worker in self._started:
            worker.stop()
        super().shutdown(wait)

    def __exit__(self, kind: Any, *_: Any) -> None:
        self.shutdown(wait=kind is None, cancel_futures=kind is not None)


def _with_log(
    work: Callable[[Item, Monitor], Result], item: Item
) -> tuple[Result, list[tuple[bool, str]]]:
    log: list[tuple[bool, str]] = []
    monitor = replace(
        SILENT,
        info=lambda text: log.append((False, text)),
        warn=lambda text: log.append((True, text)),
    )
    return work(item, monitor), log


def in_parallel(
    work: Callable[[Item, Monitor], Result], items: Sequence[Item], monitor: Monitor = SILENT
) -> Iterator[Result]:
    """`work(item, monitor)` for each item, in order, with its log, progress and cancelling.

    Work that is too short to repay starting processes stays in this one. See `Workers` for what
    `work` may be; a `functools.partial` of such a function will do.
    """
    began, count, done = time.perf_counter(), core_count(), 0
    with Workers(count) as workers:
        if count > 1 and len(items) > _MANY_EACH * count:
            workers.warm_up(work)  # while the first item is timed
        while done < len(items):
            spent, left = time.perf_counter() - began, len(items) - done
            if count > 1 and left > 1 and done and spent * left / done > 3 * _START_COST:
                break
            part = monitor.part(done / len(items), (done + 1) / len(items))
            part.progress(0)
            yield work(items[done], part)
            done += 1
        running: deque[Future[Any]] = deque()
        for index in range(done, len(items)):
            for ahead in range(index + len(running), min(index + 8 * count, len(items))):
                running.append(workers.submit(_with_log, work, items[ahead]))
            while not wait([running[0]], timeout=0.1).done:
                monitor.check()
            result, log = running.popleft().result()
            for is_warning, text in log:
                (monitor.warn if is_warning else monitor.info)(text)
            monitor.progress((index + 1) / len(items))
            yield result
        workers.shutdown(cancel_futures=True)  # any that were not needed may still be starting
