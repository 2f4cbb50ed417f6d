import signal
import subprocess
import sys
import threading

import pytest

from checks.processes.child import Child, NoAnswerError, Stopped, TooSlowError

SLEEP = "__import__('time').sleep(3600)"


def test_a_child_answers_again_after_an_error_a_crash_and_a_time_out():
    child, stop = Child(eval), threading.Event()
    with pytest.raises(ZeroDivisionError):
        child.call("1 / 0", stop)
    with pytest.raises(NoAnswerError, match="exit code 3"):
        child.call("__import__('os')._exit(3)", stop)
    with pytest.raises(TooSlowError):
        child.call(SLEEP, stop, 0.1)
    assert child.call("6 * 7", stop) == 42
    stop.set()
    with pytest.raises(Stopped):
        child.call(SLEEP, stop)
    child.kill()


def test_after_sigterm_the_children_end_without_a_word():
    script = (
        "import time; from checks.processes.pool import Pool; pool = Pool(2);"
        "print(pool.submit(abs, -1).result(), flush=True); pool.submit(time.sleep, 3600).result()"
    )
    pipes = dict.fromkeys(["stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as parent:
        assert parent.stdout.readline() == b"1\n"
        parent.send_signal(signal.SIGTERM)
        assert parent.communicate() == (b"", b"")  # the pipes close when the last child ends
