import signal
from concurrent.futures import Future

import pytest

from bcast.internal.waiting import finished


@pytest.fixture
def listening():
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_comes_only_when_the_futures_are_left_alone(listening):
    steps = []

    def pressed_midway():
        signal.raise_signal(signal.SIGINT)
        steps.append("went on")
        yield Future()

    with pytest.raises(KeyboardInterrupt):
        finished(pressed_midway(), 0)
    assert steps == ["went on"]
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
