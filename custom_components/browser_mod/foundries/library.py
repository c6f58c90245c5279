"""The foundries and settings as pages get them, and every change to them. A change is checked in full first."""

import asyncio
from collections.abc import Callable
from pathlib import Path

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant
from homeassistant.helpers import issue_registry as ir
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, Json
from ..limits import MAX_FOUNDRY_BYTES, MAX_FOUNDRY_FILES, MAX_ID_LENGTH, check_size
from ..refusals import refusal
from .reading import Reader, Reading
from .settings import settings_in
from .stored import Stored

UPDATED_EVENT = "uix_foundries_updated"
FAULTS_ISSUE = "foundry_faults"
HELD_ISSUE = "held_foundries"
HELD_FAULTS = ("file_held", "tags_held")


class Library:
    """It outlives the config entry, so that pages stay subscribed through a reload."""

    def __init__(self, hass: HomeAssistant, version: str) -> None:
        self._hass = hass
        self._listeners: set[Callable[[], None]] = set()
        self._lock = asyncio.Lock()
        self._reads_begun = 0
        self.version = version
        self.reading = Reading()
        # Tells our own bus events from those that ask for a reload.
        self.context = Context()

    @property
    def _entry(self) -> ConfigEntry | None:
        return next(iter(self._hass.config_entries.async_entries(DOMAIN, include_disabled=False)), None)

    @property
    def has_entry(self) -> bool:
        return self._entry is not None

    @property
    def stored(self) -> Stored:
        """A copy, which takes effect only through `save`."""
        return Stored.of(self._entry.options if self._entry else {})

    def _reader(self) -> Reader:
        return Reader(Path(self._hass.config.config_dir))

    def listen(self, listener: Callable[[], None]) -> CALLBACK_TYPE:
        """Calls back after each reading, whether or not anything has changed."""
        self._listeners.add(listener)
        return lambda: self._listeners.discard(listener)

    async def reread(self) -> None:
        """One reading runs at a time, and all who wait meanwhile share the next."""
        begun_before = self._reads_begun
        async with self._lock:
            if self._reads_begun > begun_before:
                return
            self._reads_begun += 1
            self.reading = await self._hass.async_add_executor_job(self._reader().read_all, self.stored)
        keys = [fault.translation_key for fault in self.reading.faults]
        self._show_issue(HELD_ISSUE, any(key in HELD_FAULTS for key in keys))
        self._show_issue(FAULTS_ISSUE, any(key not in HELD_FAULTS for key in keys))
        for listener in list(self._listeners):
            listener()

    def _show_issue(self, issue: str, stands: bool) -> None:
        """Any user can list repairs, so the details are in their flows, which only administrators can open."""
        if stands:
            severity = ir.IssueSeverity.WARNING
            ir.async_create_issue(self._hass, DOMAIN, issue, is_fixable=True, severity=severity, translation_key=issue)
        else:
            ir.async_delete_issue(self._hass, DOMAIN, issue)

    async def reload(self) -> None:
        await self.reread()
        self._hass.bus.async_fire(UPDATED_EVENT, context=self.context)

    async def save(self, stored: Stored) -> None:
        if (entry := self._entry) is None:
            raise refusal("no_entry")
        stored.held_foundries = [name for name in stored.held_foundries if name in stored.foundries]
        stored.held_files = [path for path in stored.held_files if path in stored.foundry_files]
        self._hass.config_entries.async_update_entry(entry, options=entry.options | stored.as_options())
        await self.reload()

    async def set_foundry(self, name: str, config: object) -> None:
        if not name.strip() or len(name) > MAX_ID_LENGTH:
            raise refusal("invalid_foundry_name", limit=MAX_ID_LENGTH)
        if not isinstance(config, dict):
            raise refusal("invalid_foundry")
        stored = self.stored
        stored.foundries[name] = config
        check_size("foundries", stored.foundries, MAX_FOUNDRY_BYTES)
        # An administrator has now written all of it.
        stored.held_foundries = [held for held in stored.held_foundries if held != name]
        await self.save(stored)

    async def delete_foundry(self, name: str) -> None:
        stored = self.stored
        if stored.foundries.pop(name, None) is None:
            raise refusal("not_found", what=name)
        await self.save(stored)

    async def add_file(self, file_path: str) -> None:
        await self._hass.async_add_executor_job(self._reader().read_file, file_path)
        stored = self.stored
        if file_path in stored.foundry_files:
            raise refusal("already_added", path=file_path)
        if len(stored.foundry_files) >= MAX_FOUNDRY_FILES:
            raise refusal("too_many_files", limit=MAX_FOUNDRY_FILES)
        stored.foundry_files.append(file_path)
        await self.save(stored)

    async def remove_file(self, file_path: str) -> None:
        stored = self.stored
        if file_path not in stored.foundry_files:
            raise refusal("not_found", what=file_path)
        stored.foundry_files.remove(file_path)
        await self.save(stored)

    async def set_settings(self, settings: Json) -> None:
        stored = self.stored
        stored.settings |= settings_in(settings)
        await self.save(stored)

    async def approve_held(self) -> None:
        stored = self.stored
        stored.held_foundries, stored.held_files = [], []
        await self.save(stored)


LIBRARY: HassKey[Library] = HassKey(f"{DOMAIN}_foundries")
