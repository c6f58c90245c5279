"""Keeps the stored contents and their file in step, and raises a repair when it cannot."""

import asyncio
import logging
import time
from pathlib import Path

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.storage import STORAGE_DIR

from ..const import DOMAIN
from .storage_file import BEFORE_RESTORE_SUFFIX, StorageFile
from .stored_format import STORAGE_KEY, Contents, decode, encode

_LOGGER = logging.getLogger(__name__)

SAVE_DELAY_SECONDS = 1
RETRY_SECONDS = 60
MOST_FAULTS_SHOWN = 20

UNREADABLE_ISSUE = "damaged_store"
FIELDS_ISSUE = "damaged_fields"
WRITE_ISSUE = "write_failed"


class Persistence:
    """It outlives the config entry, so that a reload does not drop changes that could not be written yet."""

    def __init__(self, hass: HomeAssistant, release: str) -> None:
        self._hass = hass
        self._file = StorageFile(Path(hass.config.path(STORAGE_DIR, STORAGE_KEY)))
        self._lock = asyncio.Lock()
        self._unsaved_since: float | None = None
        self._cancel_timer: CALLBACK_TYPE | None = None
        self._due = 0.0
        self.release = release
        self.contents = Contents()
        # Why the file cannot be used. It is then never written.
        self.damage: str | None = None
        hass.bus.async_listen(EVENT_HOMEASSISTANT_FINAL_WRITE, self._on_final_write)

    async def load(self) -> None:
        await self.flush()
        if self._unsaved_since is not None:
            return
        self.contents, self.damage = Contents(), None
        try:
            await self._read()
        except (HomeAssistantError, OSError, ValueError) as error:
            self.damage = str(error)
            _LOGGER.error("%s is damaged and will be left as it is: %s", self._file.path, error)
            self._raise_issue(UNREADABLE_ISSUE, fault=self.damage)
        else:
            ir.async_delete_issue(self._hass, DOMAIN, UNREADABLE_ISSUE)

    async def _read(self) -> None:
        in_executor = self._hass.async_add_executor_job
        content = await in_executor(self._file.read)
        faults: list[str] = []
        if content is not None:
            self.contents, faults = await in_executor(decode, content)
            self._drop_ended_logins()
        if content and faults:
            copy = await in_executor(self._file.keep_damaged, content)
            _LOGGER.warning("Parts of %s were damaged, and it is kept as %s: %s", self._file.path, copy, faults)
            listed = "\n".join(f"- `{fault}`" for fault in faults[:MOST_FAULTS_SHOWN])
            self._raise_issue(FIELDS_ISSUE, faults=listed, copy=str(copy))
            self.save_soon()
        elif not await in_executor(self._file.has_damaged_copy):
            ir.async_delete_issue(self._hass, DOMAIN, FIELDS_ISSUE)

    def _drop_ended_logins(self) -> None:
        for logins in (self.contents.synced_sessions, self.contents.recent_logins):
            for token in [token for token in logins if not self._hass.auth.async_get_refresh_token(token)]:
                del logins[token]

    def save_soon(self) -> None:
        if self.damage is None:
            self._unsaved_since = self._unsaved_since or time.time()
            self._start_timer(SAVE_DELAY_SECONDS)

    def _start_timer(self, seconds: float) -> None:
        due = time.monotonic() + seconds
        if self._cancel_timer is None or due < self._due:
            self._stop_timer()
            job = HassJob(self._on_timer, cancel_on_shutdown=True)
            self._cancel_timer, self._due = async_call_later(self._hass, seconds, job), due

    def _stop_timer(self) -> None:
        if self._cancel_timer is not None:
            self._cancel_timer()
            self._cancel_timer = None

    async def _on_timer(self, _now: object) -> None:
        if await self.flush():
            for entry in self._hass.config_entries.async_loaded_entries(DOMAIN):
                self._hass.config_entries.async_schedule_reload(entry.entry_id)

    async def _on_final_write(self, _event: object) -> None:
        await self.flush()

    async def flush(self) -> bool:
        """Writes what is unsaved. True if the file turned out to be replaced, so that it has to be read."""
        async with self._lock:
            self._stop_timer()
            since, self._unsaved_since = self._unsaved_since, None
            if since is None:
                return False
            try:
                self._drop_ended_logins()
                content = encode(self.contents, self.release)
                written = await self._hass.async_add_executor_job(self._file.write, content, since)
            except (HomeAssistantError, OSError) as error:
                _LOGGER.error("%s could not be written: %s", self._file.path, error)
                self._raise_issue(WRITE_ISSUE, fault=str(error))
                self._unsaved_since = since
                self._start_timer(RETRY_SECONDS)
                return False
            ir.async_delete_issue(self._hass, DOMAIN, WRITE_ISSUE)
            if not written:
                path = self._file.path
                _LOGGER.warning("%s was replaced. What it would hold is in %s%s", path, path, BEFORE_RESTORE_SUFFIX)
            return not written

    def _raise_issue(self, issue: str, **placeholders: str) -> None:
        # Damaged fields are gone from the file by the next start, so that repair has to be remembered.
        past = issue == FIELDS_ISSUE
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            issue,
            is_fixable=False,
            is_persistent=past,
            severity=ir.IssueSeverity.WARNING if past else ir.IssueSeverity.ERROR,
            translation_key=issue,
            translation_placeholders={"path": str(self._file.path), **placeholders},
        )
