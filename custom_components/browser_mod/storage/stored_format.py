"""What is stored, and how it stands in a file that Browser Mod can read too."""

from dataclasses import dataclass, field
from typing import Any

from homeassistant.helpers.json import prepare_save_json
from homeassistant.util.json import json_loads

from ..const import Json
from ..limits import is_deeper
from .settings import KINDS, without_unset

STORAGE_KEY = "browser_mod.storage"
FORMAT_VERSION = 1

# Home Assistant's JSON writer stops at 254 levels, and a message to a page puts six around a value.
MAX_WRITABLE_DEPTH = 248

FLAGS = ("registered", "locked", "camera", "go2rtc")


def blank_record() -> Json:
    """Bobbin adds `owner`, `logins` and `camera_device`. Browser Mod drops unknown keys here, but not at the top."""
    return {"last_seen": 0, **dict.fromkeys(FLAGS, False), "meta": "default", "settings": {}}


@dataclass
class Contents:
    """Unset settings are absent here, and null on disk."""

    browsers: dict[str, Json] = field(default_factory=dict)
    settings: Json = field(default_factory=dict)
    user_settings: dict[str, Json] = field(default_factory=dict)
    # Both go from the ID of a login's refresh token to a browser ID.
    synced_sessions: dict[str, str] = field(default_factory=dict)
    recent_logins: dict[str, str] = field(default_factory=dict)
    other_keys: Json = field(default_factory=dict)


class _Reader:
    """Takes all that can be read, and notes each field that cannot."""

    def __init__(self) -> None:
        self.contents = Contents()
        self.faults: list[str] = []

    def _fits(self, value: Any, kind: Any, where: str, wanted: str) -> bool:
        if value is not None and not isinstance(value, kind):
            self.faults.append(f"{where} is not {wanted}")
        return isinstance(value, kind)

    def _map(self, value: Any, where: str) -> Json:
        return dict(value) if self._fits(value, dict, where, "a map") else {}

    def _writable(self, values: Json, where: str) -> Json:
        too_deep = [key for key, value in values.items() if is_deeper(value, MAX_WRITABLE_DEPTH)]
        self.faults += [f"{where}.{key} is nested too deep" for key in too_deep]
        return {key: value for key, value in values.items() if key not in too_deep}

    def _settings(self, value: Any, where: str) -> Json:
        """Their kinds are not checked, because Browser Mod stored whatever it was sent."""
        return without_unset(self._writable(self._map(value, where), where))

    def _logins(self, value: Any, where: str) -> list[str]:
        tokens = value if self._fits(value, list, where, "a list") else []
        return [token for token in tokens if self._fits(token, str, f"An item of {where}", "text")]

    def _read_record(self, browser_id: str, value: Any) -> None:
        where = f"browsers.{browser_id}"
        saved = self._map(value, where)
        settings = self._settings(saved.pop("settings", None), f"{where}.settings")
        for token in self._logins(saved.pop("logins", None), f"{where}.logins"):
            self.contents.recent_logins[token] = browser_id
        record = blank_record() | self._writable(saved, where) | {"settings": settings}
        for flag in FLAGS:
            if not self._fits(record[flag], bool, f"{where}.{flag}", "true or false"):
                # In doubt a browser stays registered and locked, and its camera off.
                record[flag] = bool(record[flag]) and flag in ("registered", "locked")
        if not self._fits(record["last_seen"], str | int | float, f"{where}.last_seen", "a time"):
            record["last_seen"] = 0
        for key in ("owner", "camera_device"):
            if key in record and not self._fits(record[key], str, f"{where}.{key}", "text"):
                record[key] = None
        self.contents.browsers[browser_id] = record

    def read(self, data: Json) -> None:
        contents = self.contents
        contents.settings = self._settings(data.pop("settings", None), "settings")
        for user_id, settings in self._map(data.pop("user_settings", None), "user_settings").items():
            contents.user_settings[user_id] = self._settings(settings, f"user_settings.{user_id}")
        for browser_id, record in self._map(data.pop("browsers", None), "browsers").items():
            self._read_record(browser_id, record)
        for token, browser_id in self._map(data.pop("session_browser_map", None), "session_browser_map").items():
            if self._fits(browser_id, str, "An entry of session_browser_map", "text"):
                contents.synced_sessions[token] = browser_id
        contents.other_keys = self._writable(data, "data")


def decode(content: bytes) -> tuple[Contents, list[str]]:
    """Gives the contents, and the fields that were damaged. Raises ValueError if nothing can be read."""
    # An editor on Windows may have added a byte-order mark.
    stored = json_loads(content.decode("utf-8-sig"))
    if stored == {}:
        return Contents(), []
    if not isinstance(stored, dict) or not isinstance(data := stored.get("data"), dict):
        raise ValueError("It has no map under data")
    if stored.get("version") != FORMAT_VERSION:
        raise ValueError(f"Its format is version {stored.get('version')}, and this release reads {FORMAT_VERSION}")
    reader = _Reader()
    reader.read(data)
    return reader.contents, reader.faults


def _with_unset(settings: Json) -> Json:
    return dict.fromkeys(KINDS) | settings


def encode(contents: Contents, release: str) -> bytes:
    browsers = {
        browser_id: record | {"settings": _with_unset(record["settings"])}
        for browser_id, record in contents.browsers.items()
    }
    for token, browser_id in contents.recent_logins.items():
        if browser_id in browsers:
            browsers[browser_id].setdefault("logins", []).append(token)
    data = contents.other_keys | {
        "version": release,
        "browsers": browsers,
        "settings": _with_unset(contents.settings),
        "user_settings": {user_id: _with_unset(settings) for user_id, settings in contents.user_settings.items()},
        "session_browser_map": contents.synced_sessions,
    }
    _, text = prepare_save_json({"version": FORMAT_VERSION, "minor_version": 1, "key": STORAGE_KEY, "data": data})
    return text.encode() if isinstance(text, str) else text
