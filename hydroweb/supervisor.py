"""Keeps workers alive, and ends them with the process that started them."""

import logging
import os
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

logger = logging.getLogger(__name__)


@contextmanager
def in_the_background(*loops: Callable[[threading.Event], None]) -> Iterator[None]:
    """Each loop runs in a thread until the event that it is given is set."""
    stopping = threading.Event()
    threads = [threading.Thread(target=loop, args=(stopping,)) for loop in loops]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stopping.set()
        for thread in threads:
            thread.join()


def keep_worker_alive(queue: str, stopping: threading.Event) -> None:
    while not stopping.is_set():
        # Its own group keeps Ctrl-C from it; in a session of its own, Linux could ignore its
        # niceness. Leaving the block closes its input, which ends it.
        with subprocess.Popen(
            [sys.executable, "-P", "-m", "hydroweb.worker", queue],
            stdin=subprocess.PIPE,
            process_group=0,
            # Celery's warning about root is for pickled messages, and ours are JSON.
            env=os.environ | {"PYTHONWARNINGS": "ignore:You're running the worker"},
        ) as worker:
            while worker.poll() is None and not stopping.wait(0.2):
                pass
        if worker.returncode and not stopping.wait(1):
            logger.warning("The %s worker ended (%s): restarting it", queue, worker.returncode)
