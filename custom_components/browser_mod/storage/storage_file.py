"""The file on disk.

Home Assistant's own `Store` is not used: it swallows a failed write, moves a file that it cannot parse aside, reads
from a cache, and overwrites a backup that was put in its file's place. The format is the same. All here blocks, so it
runs in the executor.
"""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from homeassistant.util.file import write_utf8_file_atomic

DAMAGED_SUFFIX = ".damaged-"
BEFORE_RESTORE_SUFFIX = ".before-restore"


@dataclass(frozen=True)
class Sighting:
    digest: str
    modified: float


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    write_utf8_file_atomic(str(path), content, mode="wb")


class StorageFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._last_seen: Sighting | None = None

    def _sighting(self, content: bytes) -> Sighting:
        return Sighting(_digest(content), self.path.stat().st_mtime)

    def read(self) -> bytes | None:
        self._last_seen = None
        if not self.path.exists():
            return None
        content = self.path.read_bytes()
        self._last_seen = self._sighting(content)
        return content

    def _was_replaced(self, changed_at: float) -> bool:
        if not self.path.exists():
            return False
        now, last = self._sighting(self.path.read_bytes()), self._last_seen
        if last is None or now.digest != last.digest:
            return True
        # The same content counts only if it was put there after the change, to undo it.
        return now.modified != last.modified and now.modified >= changed_at

    def write(self, content: bytes, changed_at: float) -> bool:
        """False if someone else has replaced the file. Theirs then stays, and this content is kept beside it."""
        if self._was_replaced(changed_at):
            _write(self._beside(BEFORE_RESTORE_SUFFIX), content)
            return False
        _write(self.path, content)
        self._last_seen = self._sighting(content)
        return True

    def keep_damaged(self, content: bytes) -> Path:
        """Named by its content, so that the same damage is kept once and other damage never replaces it."""
        copy = self._beside(DAMAGED_SUFFIX + _digest(content)[:8])
        _write(copy, content)
        return copy

    def has_damaged_copy(self) -> bool:
        return any(self.path.parent.glob(f"{self.path.name}{DAMAGED_SUFFIX}*"))

    def _beside(self, suffix: str) -> Path:
        return self.path.with_name(self.path.name + suffix)
