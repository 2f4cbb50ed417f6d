import multiprocessing
import os
import time

from checks.processes.pool import Pool


def test_leaving_the_block_kills_a_busy_worker():
    with Pool(1) as pool:
        worker = pool.submit(os.getpid).result()
        pool.submit(time.sleep, 3600)
        assert worker in [child.pid for child in multiprocessing.active_children()]
    assert worker not in [child.pid for child in multiprocessing.active_children()]


def test_a_worker_may_be_killed_with_half_its_result_sent():
    for _ in range(3):
        with Pool(2) as pool:
            results = [pool.submit(bytes, 200_000) for _ in range(200)]
            assert len(results[3].result()) == 200_000
        assert not multiprocessing.active_children()
