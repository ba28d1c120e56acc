"""What Windows does its own way, and the standard library does not reach."""

import sys

if sys.platform == "win32":
    import ctypes
    import msvcrt
    import os
    from ctypes import wintypes

    _GENERIC_READ = 0x80000000
    _SHARE_READ_WRITE_AND_DELETE = 0x7
    _OPEN_EXISTING = 3
    _INVALID_HANDLE = wintypes.HANDLE(-1).value
    _LONGEST_PATH = 32768
    _EXTENDED_LIMIT_INFORMATION = 9
    _KILL_ON_JOB_CLOSE = 0x2000

    class _JobLimits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of 64-bit Windows."""

        _fields_ = (("times", ctypes.c_int64 * 2), ("flags", wintypes.DWORD), ("others", ctypes.c_int64 * 15))

    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateFileW.restype = wintypes.HANDLE
    _kernel.CreateJobObjectW.restype = wintypes.HANDLE
    _kernel.GetCurrentProcess.restype = wintypes.HANDLE

    def open_shared(path: str, flags: int) -> int:
        """An `opener` for reading. Python's own is refused while another program has the right to delete the file."""
        access = wintypes.DWORD(_GENERIC_READ)
        handle = _kernel.CreateFileW(path, access, _SHARE_READ_WRITE_AND_DELETE, None, _OPEN_EXISTING, 0, None)
        if handle == _INVALID_HANDLE:
            number = ctypes.get_last_error()
            raise OSError(0, ctypes.FormatError(number).rstrip(". \r\n"), path, number)
        return msvcrt.open_osfhandle(handle, os.O_RDONLY | os.O_NOINHERIT)

    def short_path(path: str) -> str:
        """In the names of eight letters that most disks keep beside the long ones. Else it is as it was."""
        room = ctypes.create_unicode_buffer(_LONGEST_PATH)
        return room.value if _kernel.GetShortPathNameW(path, room, _LONGEST_PATH) else path

    def end_descendants_with_this_process() -> None:
        """Put it in a job object, which Windows empties when its one handle closes, as it does on any exit."""
        job = wintypes.HANDLE(_kernel.CreateJobObjectW(None, None))
        limits = _JobLimits(flags=_KILL_ON_JOB_CLOSE)
        _kernel.SetInformationJobObject(job, _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits))
        _kernel.AssignProcessToJobObject(job, wintypes.HANDLE(_kernel.GetCurrentProcess()))
