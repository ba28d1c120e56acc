"""What a job tells `loadbook build`, through Snakemake's error stream, and what a failure is called."""

import errno

from loadbook.base.errors import BuildError, InputError
from loadbook.workflow.handover import DamagedError

PROGRESS, WORKING, FAILURE = "loadbook", "loadbook working", "loadbook failed"
_REMEDIES = {
    errno.ENOSPC: "The disk is full. Free some room, and build again.",
    errno.EDQUOT: "The disk quota is used up. Free some room, and build again.",
    errno.EFBIG: "The file is larger than this system allows.",
    errno.EROFS: "The folder is read-only. Build in a copy that can be written.",
    **dict.fromkeys(
        (errno.EACCES, errno.EPERM, errno.EBUSY),
        "The folder is read-only, or the file is open in another program such as Excel. Close it, and build again.",
    ),
}


def tagged(tag: str, text: str) -> str:
    return "".join(f"[{tag}] {line}\n" for line in text.splitlines())


def untagged(line: str) -> tuple[str, str] | None:
    tag, bracket, text = line.partition("] ")
    return (tag[1:], text) if bracket and tag.startswith(f"[{PROGRESS}") else None


def describe(error: BaseException) -> tuple[str, str] | None:
    """The kind of failure and its message; None for a fault of Loadbook's own."""
    if isinstance(error, InputError):
        return "input", str(error)
    if isinstance(error, DamagedError):
        return "damaged", str(error)
    if isinstance(error, BuildError):
        return "build", str(error)
    if isinstance(error, OSError):
        remedy = _REMEDIES.get(error.errno or 0, "")
        return "build", f"Cannot write {error.filename or 'a file'}: {error.strerror}. {remedy}".strip()
    return None
