"""What a stage worked out for each member last time, so that one member's edit recalculates one member."""

import json
from collections.abc import Callable
from typing import Any

from loadbook.base import files
from loadbook.project.paths import Paths
from loadbook.workflow import handover
from loadbook.workflow.watching import calculating_code


class Reuse:
    """An entry serves only while the engine, every setting and the member itself are all unchanged."""

    def __init__(self, paths: Paths, stage: str, resolved: dict[str, Any]) -> None:
        self.paths, self.file = paths, f"reuse/{stage}.json"
        self.basis = files.digest(calculating_code() + json.dumps([resolved["settings"], resolved["loads"]]))
        self.members = {member["key"]: json.dumps(member) for member in resolved["members"]}
        self.kept: dict[str, Any] = {}
        try:
            stored = handover.get(paths, self.file)
        except handover.DamagedError:
            stored = {}
        self.earlier: dict[str, Any] = stored["entries"] if stored.get("basis") == self.basis else {}

    def get(self, purpose: str, member: str, work_out: Callable[[], Any]) -> Any:
        key = purpose + self.members[member]
        self.kept[key] = self.earlier[key] if key in self.earlier else work_out()
        return self.kept[key]

    def save(self) -> None:
        handover.put(self.paths, self.file, {"basis": self.basis, "entries": self.kept})
