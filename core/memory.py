"""The memory that this machine can give, and the refusal of what needs more."""

from __future__ import annotations

import ctypes
import os
import re
import sys
from contextlib import suppress
from pathlib import Path

from .problems import InputError
from .text import tr

ASSUMED = 8e9  # bytes, where the system will not say


def _number(path: str, pattern: str = r"^(\d+)") -> float:
    """From one of Linux's files; infinite if it is not there, or sets no limit."""
    with suppress(OSError):
        if found := re.search(pattern, Path(path).read_text(encoding="ascii"), re.MULTILINE):
            return float(found[1])
    return float("inf")


def _on_linux() -> float:
    """The least of what is free, what a container allows, and what is left under `ulimit`."""
    resident, mapped, data = (
        1024 * _number("/proc/self/status", rf"^{name}:\s*(\d+)")
        for name in ("VmRSS", "VmSize", "VmData")
    )
    container = min(
        map(_number, ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"))
    )
    return min(
        1024 * _number("/proc/meminfo", r"^MemAvailable:\s*(\d+)"),
        container - resident,
        _number("/proc/self/limits", r"^Max address space\s+(\d+)") - mapped,
        _number("/proc/self/limits", r"^Max data size\s+(\d+)") - data,
    )


def free_memory() -> float:
    """Bytes that a run can take without swapping."""
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # a MEMORYSTATUSEX, which starts with its own size
        return float(status[2]) if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else ASSUMED
    if (free := _on_linux()) < float("inf"):
        return max(free, 0)
    with suppress(ValueError, OSError):
        # macOS keeps nothing free, and gives most of it up when asked.
        return 0.75 * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return ASSUMED


def check_memory(what: str, needed: float, cure: str) -> None:
    if needed > 1e8 and needed > (free := free_memory()):
        raise InputError(
            tr(
                "{what} needs about {needed:,.1f} GB of memory, and this machine has {free:,.1f} "
                "GB free. {cure}"
            ).format(what=what, needed=needed / 1e9, free=free / 1e9, cure=cure)
        )
