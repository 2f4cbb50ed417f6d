"""Kill a process together with all processes that it has started."""

import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial

if sys.platform == "win32":
    import ctypes

    def killer_of(pid: int) -> Callable[[], object]:
        """Put the new process into a job object. Windows kills a job when its handle is closed."""
        system = ctypes.windll.kernel32
        job = system.CreateJobObjectW(None, None)
        limits = (ctypes.c_uint64 * 18)()  # JOBOBJECT_EXTENDED_LIMIT_INFORMATION
        limits[2] = 0x2000  # JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
        system.SetInformationJobObject(job, 9, limits, ctypes.sizeof(limits))  # 9 names that type
        process = system.OpenProcess(0x0101, False, pid)  # PROCESS_SET_QUOTA | PROCESS_TERMINATE
        system.AssignProcessToJobObject(job, process)
        system.CloseHandle(process)
        return partial(system.CloseHandle, job)

else:

    def killer_of(pid: int) -> Callable[[], object]:
        """The new process must start a session of its own. Its children then share its group."""
        return partial(_kill_group, pid)

    def _kill_group(leader: int) -> None:
        with suppress(ProcessLookupError, PermissionError):  # none of them is left
            os.killpg(leader, signal.SIGKILL)
