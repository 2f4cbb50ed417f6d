import time

from checks.processes.isolated import Lost, run_isolated


def test_a_crash_and_an_error_cost_the_others_nothing():
    items = ["__import__('os')._exit(3)", "__import__('signal').raise_signal(9)", "1 / 0", "6 * 7"]
    assert list(dict(run_isolated(eval, items, 1, 600)).values()) == [
        Lost("its process ended without a result (exit code 3)"),
        Lost("its process ended without a result (Killed)"),
        Lost("ZeroDivisionError: division by zero"),
        42,
    ]


def test_a_hang_is_ended():
    assert list(run_isolated(time.sleep, [3600], 2, 0.1)) == [
        (3600, Lost("no result within 0.1 s"))
    ]


def test_no_task_sees_what_another_has_left():
    seen = []

    def remember(item):
        seen.append(item)
        return seen

    assert dict(run_isolated(remember, "abc", 1, 600)) == {"a": ["a"], "b": ["b"], "c": ["c"]}
