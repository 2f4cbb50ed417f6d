import multiprocessing
import os
import time

from checks.pool import process_pool


def test_leaving_the_block_kills_a_busy_worker():
    with process_pool(1) as pool:
        worker = pool.submit(os.getpid).result()
        pool.submit(time.sleep, 3600)
        assert worker in [child.pid for child in multiprocessing.active_children()]
    assert worker not in [child.pid for child in multiprocessing.active_children()]
