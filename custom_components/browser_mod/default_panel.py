"""The `defaultPanel` setting.

The frontend picks its first page before any script of ours has run, from user and system data that it asks the server
for. So the commands that give that data are wrapped, and the setting is put into their replies.
"""

import logging
from collections.abc import Callable
from typing import Any

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import DOMAIN as HANDLERS
from homeassistant.core import CALLBACK_TYPE, HomeAssistant

from .const import Json
from .hub import OPEN_HUB
from .store import BrowserStore

_LOGGER = logging.getLogger(__name__)

COMMANDS = [f"frontend/{verb}_{scope}_data" for verb in ("get", "subscribe") for scope in ("user", "system")]


def _chosen_panel(store: BrowserStore, connection: ActiveConnection, for_user: bool) -> str | None:
    token = connection.refresh_token_id or ""
    browser = store.browsers.get(store.synced_sessions.get(token) or store.recent_logins.get(token, ""), {})
    levels = [store.user_settings.get(connection.user.id, {}), browser.get("settings", {})] if for_user else []
    return next((level["defaultPanel"] for level in [*levels, store.settings] if level.get("defaultPanel")), None)


class AmendingConnection:
    """Stands in for the connection towards Home Assistant's own handler, for one request."""

    def __init__(self, connection: ActiveConnection, store: BrowserStore, message: Json) -> None:
        self._connection = connection
        self._store = store
        self._id = message["id"]
        self._for_user = "user" in message["type"]
        self._event: Json | None = None
        self._panel: str | None = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._connection, name)

    def _current_panel(self) -> str | None:
        hub = self._connection.hass.data.get(OPEN_HUB)
        return _chosen_panel(hub.store, self._connection, self._for_user) if hub else None

    def _amend(self, reply: Json) -> Json:
        self._panel = self._current_panel()
        return {"value": (reply["value"] or {}) | {"default_panel": self._panel}} if self._panel else reply

    def send_event(self, request_id: int, event: Json) -> None:
        self._event = event
        self._connection.send_event(request_id, self._amend(event))

    def send_result(self, request_id: int, result: Json | None = None) -> None:
        self._connection.send_result(request_id, result and self._amend(result))
        if stop_theirs := self._connection.subscriptions.get(request_id):
            stop_ours = self._store.listen(self._on_store_changed)
            self._connection.subscriptions[request_id] = lambda: (stop_ours(), stop_theirs())

    def _on_store_changed(self, section: str, key: str | None) -> None:
        if self._event is not None and self._current_panel() != self._panel:
            self.send_event(self._id, self._event)


def _wrap(handler: Callable[..., None], store: BrowserStore) -> Callable[..., None]:
    def handle(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
        handler(
            hass,
            AmendingConnection(connection, store, message) if message.get("key") == "core" else connection,
            message,
        )

    return handle


def override_default_panel(hass: HomeAssistant, store: BrowserStore) -> CALLBACK_TYPE:
    handlers = hass.data[HANDLERS]
    originals = {command: handlers[command] for command in COMMANDS if command in handlers}
    if len(originals) < len(COMMANDS):
        _LOGGER.warning("Home Assistant has changed, so the default dashboard setting may not work. Update Bobbin")
    handlers.update({command: (_wrap(handler, store), schema) for command, (handler, schema) in originals.items()})
    return lambda: handlers.update(originals)
