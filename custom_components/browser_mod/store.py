"""What is kept on disk, in a file that Browser Mod can read too."""

import logging
from collections.abc import Callable
from pathlib import Path
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util.json import json_loads

from .const import DOMAIN, Json, refusal
from .settings import KINDS, without_unset

_LOGGER = logging.getLogger(__name__)

STORAGE_KEY = "browser_mod.storage"
SAVE_DELAY_SECONDS = 1
DAMAGE_ISSUE = "damaged_store"

# Bobbin adds `owner` and `logins`. Browser Mod drops unknown keys here, but fails on any at the top level.
BLANK_RECORD: Json = {
    "last_seen": 0,
    "registered": False,
    "locked": False,
    "camera": False,
    "go2rtc": False,
    "meta": "default",
}

type Listener = Callable[[str, str | None], None]


def _check_syntax(path: Path) -> None:
    """Home Assistant would move a file that is not JSON aside, and start afresh."""
    if path.exists():
        json_loads(path.read_bytes())


def _with_unset(settings: Json) -> Json:
    return dict.fromkeys(KINDS) | settings


class BrowserStore:
    """Unset settings are absent in memory, and null on disk."""

    def __init__(self, hass: HomeAssistant, version: str) -> None:
        self._hass = hass
        self._file = Store[Json](hass, 1, STORAGE_KEY, atomic_writes=True)
        self._listeners: set[Listener] = set()
        self._other_keys: Json = {}
        self._unsaved = False
        self.version = version
        self.damage: str | None = None
        self.browsers: dict[str, Json] = {}
        self.settings: Json = {}
        self.user_settings: dict[str, Json] = {}
        # Both go from the ID of a login's refresh token to a browser ID.
        self.synced_sessions: dict[str, str] = {}
        self.recent_logins: dict[str, str] = {}

    async def load(self) -> None:
        try:
            await self._hass.async_add_executor_job(_check_syntax, Path(self._file.path))
            self._read(await self._file.async_load())
        except (HomeAssistantError, KeyError, NotImplementedError, OSError, TypeError, ValueError) as error:
            self.damage = f"{type(error).__name__}: {error}"
        if self.damage is None:
            ir.async_delete_issue(self._hass, DOMAIN, DAMAGE_ISSUE)
            return
        _LOGGER.error("%s is damaged and will be left as it is: %s", self._file.path, self.damage)
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            DAMAGE_ISSUE,
            is_fixable=False,
            severity=ir.IssueSeverity.ERROR,
            translation_key=DAMAGE_ISSUE,
            translation_placeholders={"path": self._file.path, "fault": self.damage},
        )

    def _map(self, value: Any, where: str) -> Json:
        if isinstance(value, dict):
            return dict(value)
        if value is not None:
            self.damage = f"{where} is not a map"
        return {}

    def _read(self, stored: Any) -> None:
        """Takes all that can be read, even from a damaged file."""
        data = self._map(stored, "data")
        self.settings = without_unset(self._map(data.pop("settings", None), "settings"))
        for user_id, settings in self._map(data.pop("user_settings", None), "user_settings").items():
            self.user_settings[user_id] = without_unset(self._map(settings, f"user_settings.{user_id}"))
        for browser_id, saved in self._map(data.pop("browsers", None), "browsers").items():
            record = self.browsers[browser_id] = BLANK_RECORD | self._map(saved, f"browsers.{browser_id}")
            record["settings"] = without_unset(self._map(record.get("settings"), f"browsers.{browser_id}.settings"))
            self.recent_logins |= self._current(dict.fromkeys(record.pop("logins", None) or [], browser_id))
        self.synced_sessions = self._current(self._map(data.pop("session_browser_map", None), "session_browser_map"))
        self._other_keys = data

    def _current(self, logins: Json) -> dict[str, str]:
        return {token: str(name) for token, name in logins.items() if self._hass.auth.async_get_refresh_token(token)}

    def as_stored(self) -> Json:
        browsers = {
            browser_id: record | {"settings": _with_unset(record["settings"])}
            for browser_id, record in self.browsers.items()
        }
        for token, browser_id in self._current(self.recent_logins).items():
            if browser_id in browsers:
                browsers[browser_id].setdefault("logins", []).append(token)
        return self._other_keys | {
            "version": self.version,
            "browsers": browsers,
            "settings": _with_unset(self.settings),
            "user_settings": {user_id: _with_unset(settings) for user_id, settings in self.user_settings.items()},
            "session_browser_map": self._current(self.synced_sessions),
        }

    def as_shared(self) -> Json:
        """All that an administrator may read, which leaves out the logins."""
        return {
            "version": self.version,
            "browsers": self.browsers,
            "settings": self.settings,
            "user_settings": self.user_settings,
        }

    def is_registered(self, browser_id: str) -> bool:
        return bool(self.browsers.get(browser_id, BLANK_RECORD)["registered"])

    def is_locked(self, browser_id: str) -> bool:
        return bool(self.browsers.get(browser_id, BLANK_RECORD)["locked"])

    def owner_of(self, browser_id: str) -> str | None:
        return self.browsers.get(browser_id, BLANK_RECORD).get("owner")

    def require_writable(self) -> None:
        if self.damage is not None:
            raise refusal("damaged_store")

    def listen(self, listener: Listener) -> CALLBACK_TYPE:
        self._listeners.add(listener)
        return lambda: self._listeners.discard(listener)

    def changed(self, section: str, key: str | None = None) -> None:
        """Call after each change, with the attribute that changed and the key within it."""
        if self.damage is None:
            self._unsaved = True
            self._file.async_delay_save(self.as_stored, SAVE_DELAY_SECONDS)
        for listener in list(self._listeners):
            listener(section, key)

    async def flush(self) -> None:
        if self._unsaved:
            await self._file.async_save(self.as_stored())
