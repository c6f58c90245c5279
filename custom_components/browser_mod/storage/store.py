"""The browsers and settings while the entry is loaded, and who is told when they change."""

from collections.abc import Callable

from homeassistant.core import CALLBACK_TYPE

from ..const import Json
from ..refusals import refusal
from .persistence import Persistence
from .stored_format import blank_record

type Listener = Callable[[str, str | None], None]


class BrowserStore:
    def __init__(self, persistence: Persistence, build: str) -> None:
        self._persistence = persistence
        self._listeners: set[Listener] = set()
        self.version = persistence.release
        self.build = build
        self.damage = persistence.damage
        contents = persistence.contents
        self.browsers = contents.browsers
        self.settings = contents.settings
        self.user_settings = contents.user_settings
        self.synced_sessions = contents.synced_sessions
        self.recent_logins = contents.recent_logins

    def as_shared(self) -> Json:
        """All that an administrator may read, which leaves out the logins."""
        return {
            "version": self.version,
            "browsers": self.browsers,
            "settings": self.settings,
            "user_settings": self.user_settings,
        }

    def record_of(self, browser_id: str) -> Json:
        return self.browsers.get(browser_id) or blank_record()

    def is_registered(self, browser_id: str) -> bool:
        return bool(self.record_of(browser_id)["registered"])

    def is_locked(self, browser_id: str) -> bool:
        return bool(self.record_of(browser_id)["locked"])

    def owner_of(self, browser_id: str) -> str | None:
        return self.record_of(browser_id).get("owner")

    def records_owned_by(self, user_id: str | None) -> list[Json]:
        return [record for record in self.browsers.values() if record.get("owner") == user_id]

    def require_writable(self) -> None:
        if self.damage is not None:
            raise refusal("damaged_store")

    def set_setting(self, user_id: str | None, key: str, value: object) -> None:
        """For everyone, without a user. None clears it."""
        level = self.settings if user_id is None else self.user_settings.get(user_id, {})
        if value is None:
            level.pop(key, None)
        else:
            level[key] = value
        if user_id is not None and not level:
            self.user_settings.pop(user_id, None)
        elif user_id is not None:
            self.user_settings[user_id] = level
        self.changed("settings" if user_id is None else "user_settings", user_id)

    def listen(self, listener: Listener) -> CALLBACK_TYPE:
        self._listeners.add(listener)
        return lambda: self._listeners.discard(listener)

    def changed(self, section: str, key: str | None = None) -> None:
        """Call after each change, with the attribute that changed and the key within it."""
        self._persistence.save_soon()
        self._tell(section, key)

    async def close(self) -> None:
        self._tell("closed", None)
        await self._persistence.flush()

    def _tell(self, section: str, key: str | None) -> None:
        for listener in list(self._listeners):
            listener(section, key)
