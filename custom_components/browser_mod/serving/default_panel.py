"""The `defaultPanel` setting.

The frontend picks its first page before any script of ours has run, from user and system data that it asks the server
for. So the commands that give that data are wrapped, and the setting is put into their replies. The frontend saves such
data by sending all of it back, so the commands that take it are wrapped too, and the setting is taken out again.
"""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from homeassistant.components.frontend.storage import async_system_store, async_user_store
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import DOMAIN as HANDLERS
from homeassistant.components.websocket_api.decorators import async_response
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..browsers.hub import OPEN_HUB
from ..browsers.logins import browser_of
from ..const import DOMAIN, SETTINGS_MAY_DIFFER, Json

_LOGGER = logging.getLogger(__name__)

type Handler = Callable[[HomeAssistant, ActiveConnection, Json], None]

DATA_KEY = "core"
FIELD = "default_panel"


def _chosen_panel(connection: ActiveConnection, scope: str) -> str | None:
    if (hub := connection.hass.data.get(OPEN_HUB)) is None:
        return None
    store = hub.store
    levels = [store.settings]
    if scope == "user":
        browser = store.record_of(browser_of(hub, connection) or "")
        levels = [store.user_settings.get(connection.user.id, {}), browser["settings"], store.settings]
    panels = (level.get("defaultPanel") for level in levels)
    return next((panel for panel in panels if panel and isinstance(panel, str)), None)


@dataclass
class Lent:
    """The panel that a connection was last given. It is kept among its subscriptions, and so ends with it."""

    panel: str | None

    def __call__(self) -> None:
        """There is nothing to unsubscribe from."""


def _was_lent(connection: ActiveConnection, scope: str, panel: object) -> bool:
    last = connection.subscriptions.get((DOMAIN, scope))
    return panel is not None and (last == Lent(str(panel)) or panel == _chosen_panel(connection, scope))


class AmendingConnection:
    """Stands in for the connection towards Home Assistant's own handler, for one request."""

    def __init__(self, connection: ActiveConnection, scope: str, request_id: int) -> None:
        self._connection = connection
        self._scope = scope
        self._id = request_id
        self._event: Json | None = None
        self._panel: str | None = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._connection, name)

    def _amend(self, reply: Json) -> Json:
        self._panel = _chosen_panel(self._connection, self._scope)
        self._connection.subscriptions[DOMAIN, self._scope] = Lent(self._panel)
        stored = reply["value"] if isinstance(reply["value"], dict) else {}
        return {"value": stored | {FIELD: self._panel}} if self._panel else reply

    def send_event(self, request_id: int, event: Json) -> None:
        self._event = event
        self._connection.send_event(request_id, self._amend(event))

    def send_result(self, request_id: int, result: Json | None = None) -> None:
        self._connection.send_result(request_id, result and self._amend(result))
        if stop_theirs := self._connection.subscriptions.get(request_id):
            stop_ours = async_dispatcher_connect(self._connection.hass, SETTINGS_MAY_DIFFER, self._send_if_changed)
            self._connection.subscriptions[request_id] = lambda: (stop_ours(), stop_theirs())

    @callback
    def _send_if_changed(self) -> None:
        if self._event is not None and _chosen_panel(self._connection, self._scope) != self._panel:
            self.send_event(self._id, self._event)


def _wrap_reading(handler: Callable[..., None], scope: str) -> Handler:
    def handle(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
        amends = message.get("key") == DATA_KEY
        handler(hass, AmendingConnection(connection, scope, message["id"]) if amends else connection, message)

    return handle


def _wrap_saving(handler: Callable[..., None], scope: str) -> Handler:
    @async_response
    async def save_with_own_panel(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
        for_user = scope == "user"
        store = await async_user_store(hass, connection.user.id) if for_user else await async_system_store(hass)
        stored = store.data.get(DATA_KEY)
        value = {key: item for key, item in message["value"].items() if key != FIELD}
        if isinstance(stored, dict) and FIELD in stored:
            value[FIELD] = stored[FIELD]
        handler(hass, connection, message | {"value": value})

    def handle(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
        value = message["value"]
        if message["key"] == DATA_KEY and isinstance(value, dict) and _was_lent(connection, scope, value.get(FIELD)):
            save_with_own_panel(hass, connection, message)
        else:
            handler(hass, connection, message)

    return handle


def override_default_panel(hass: HomeAssistant) -> None:
    """For as long as Home Assistant runs, as pages keep their subscriptions through a reload of the entry."""
    handlers = hass.data[HANDLERS]
    for scope in ("user", "system"):
        wrappers = {
            f"frontend/get_{scope}_data": _wrap_reading,
            f"frontend/subscribe_{scope}_data": _wrap_reading,
            f"frontend/set_{scope}_data": _wrap_saving,
        }
        if not wrappers.keys() <= handlers.keys():
            _LOGGER.warning("Home Assistant has changed, so the default dashboard setting may not work. Update Bobbin")
            continue
        for command, wrap in wrappers.items():
            handler, schema = handlers[command]
            handlers[command] = (wrap(handler, scope), schema)
