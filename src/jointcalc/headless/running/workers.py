"""Long-lived worker processes. One that dies or overruns its time costs only the job that it had."""

import faulthandler
import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from importlib import import_module
from typing import Any, TypeVar

from jointcalc.errors import FileError
from jointcalc.headless.running.cluster import Cluster, ClusterError
from jointcalc.system import failures
from jointcalc.system.fingerprint import fingerprint
from jointcalc.system.starting import ONE_THREAD

TIME_LIMIT = 120.0
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
# Not multiprocessing, which on Windows would run the caller's own script again in each worker.
_BOOT = f"import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); from {__name__} import serve; serve()"


def _prepare() -> type[Exception]:
    """What every job needs, so that it is not charged to the first file's time. Gives the engine's own error."""
    from jointcalc.headless.calculating import engine

    engine.knows("SUM")
    # What is loaded by now stays, and the collector need not walk it after every file.
    gc.freeze()
    return engine.EngineError


def _next_answer(engine_error: type[Exception]) -> bytes:
    """After a "broken" one this process is not used again."""
    try:
        job, arguments, seconds = pickle.load(sys.stdin.buffer)
        # If the parent is killed, nobody else would end a job that never does.
        faulthandler.dump_traceback_later(seconds + 10, exit=True)
        module, _, name = job.partition(":")
        return pickle.dumps(("done", getattr(import_module(module), name)(*arguments)))
    except Exception as error:
        harmless = isinstance(error, FileError) and not isinstance(error, engine_error)
        answer = "refused" if harmless else "broken", failures.described(error)
    finally:
        faulthandler.cancel_dump_traceback_later()
    return pickle.dumps(answer)


def serve() -> None:
    """A worker's life: answer jobs until the pipe closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)

    def send(answer: bytes) -> None:
        answers.write(answer)
        answers.flush()

    with suppress(OSError):
        try:
            engine_error = _prepare()
        except Exception as error:
            why = failures.NO_MEMORY if isinstance(error, MemoryError) else f"{type(error).__name__}: {error}"
            send(pickle.dumps(("broken", f"the formula engine could not start: {why}")))
        else:
            send(pickle.dumps(("ready", None)))
            while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
                send(_next_answer(engine_error))
    os._exit(0)


class Worker:
    """Starts with its first job, and again after it has died."""

    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None

    def _exchange(self, message: Any) -> Any:
        process = self.process
        assert process and process.stdin and process.stdout
        pickle.dump(message, process.stdin)
        process.stdin.flush()
        return pickle.load(process.stdout)

    def run(self, job: str, arguments: tuple[Any, ...], seconds: float) -> Any:
        """`job` names a function as module:name."""
        overran = threading.Event()

        def give_up() -> None:
            overran.set()
            self.kill()

        timer = threading.Timer(seconds, give_up)
        timer.daemon = True
        state, answer = "ready", None
        try:
            if self.process is None or self.process.poll() is not None:
                self.close()
                command, pipe = [sys.executable, "-P", "-c", _BOOT], subprocess.PIPE
                self.process = subprocess.Popen(
                    command,
                    stdin=pipe,
                    stdout=pipe,
                    stderr=None if sys.stderr else subprocess.DEVNULL,
                    env=os.environ | ONE_THREAD,
                )
                state, answer = self._exchange(sys.path)
            if state == "ready":
                timer.start()
                state, answer = self._exchange((job, arguments, seconds))
        except MemoryError:
            state, answer = "broken", failures.NO_MEMORY
        except (EOFError, OSError, pickle.UnpicklingError):
            state, answer = "broken", "its worker process died, perhaps for lack of memory. Try --jobs 1"
            if overran.is_set():
                answer = f"it took longer than the time limit of {seconds:g} s. --timeout sets that"
        finally:
            timer.cancel()
        if state == "broken" or overran.is_set():
            self.close()
        if state != "done":
            raise FileError(answer)
        return answer

    def kill(self) -> None:
        if process := self.process:
            process.kill()

    def close(self) -> None:
        if process := self.process:
            self.process = None
            process.kill()
            with suppress(OSError):
                process.communicate()


@cache
def _worker_of_thread(_: int) -> Worker:
    return Worker()


def _on_cluster(expected: str, job: str, arguments: tuple[Any, ...], seconds: float) -> Any:
    if fingerprint() != expected:
        raise ClusterError("a Dask worker has another version of jointcalc or its engine than this computer")
    return _worker_of_thread(threading.get_ident()).run(job, arguments, seconds)


class Pool:
    """Runs jobs here, or with a `scheduler` on Dask. Jobs carry their bytes, so a cluster needs no shared disk."""

    def __init__(self, jobs: int | None = None, scheduler: str | None = None, timeout: float = TIME_LIMIT) -> None:
        if (jobs is not None and jobs < 1) or not 0 < timeout < 1e6:
            raise FileError("jobs must be 1 or more, and the timeout between 0 and a million seconds")
        self.timeout, self.cluster = timeout, Cluster(scheduler) if scheduler else None
        self.size = jobs or (2 * self.cluster.threads if self.cluster else min(os.cpu_count() or 1, 8))
        self._workers = [Worker() for _ in range(self.size)]
        self._idle: queue.LifoQueue[Worker] = queue.LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(2 * self.size)
        self._closing = False

    def __enter__(self) -> "Pool":
        return self

    def __exit__(self, *_: object) -> None:
        self._closing = True
        for worker in self._workers:
            worker.kill()
        if self.cluster:
            self.cluster.close()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._workers:
            worker.close()

    def run(self, job: str, *arguments: Any) -> Any:
        worker = self._idle.get()
        try:
            if self._closing:
                raise FileError("the run was interrupted")
            if self.cluster:
                return self.cluster.run(_on_cluster, fingerprint(), job, arguments, self.timeout)
            return worker.run(job, arguments, self.timeout)
        finally:
            self._idle.put(worker)

    def map(self, function: Callable[[_Item], _Result], items: Iterable[_Item]) -> Iterator[_Result]:
        """Results in order. Only a few are in flight, so that memory does not grow with the number of items."""
        waiting: deque[Future[_Result]] = deque()
        for item in items:
            waiting.append(self._threads.submit(function, item))
            if len(waiting) > 8 * self.size:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
