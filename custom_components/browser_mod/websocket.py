"""The websocket commands. Their names and fields are Browser Mod's, but for `answer` and `subscribe_store`."""

import logging
from collections.abc import Callable
from typing import Any

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import issue_registry as ir

from . import registration
from .browser import Link
from .const import DOMAIN, Json, refusal
from .hub import OPEN_HUB, Hub, get_hub
from .questions import ANSWERS, DROP_OUTS
from .settings import check_setting, without_unset
from .validation import read_browser_id

_LOGGER = logging.getLogger(__name__)

CONFLICT_ISSUE = "default_dashboard_plugin_conflict"
BROWSER: dict[Any, Any] = {vol.Required("browserID"): str}
RECORD = vol.Schema(
    {"browserID": str, "locked": bool, "camera": bool, "go2rtc": bool, "meta": str, "settings": dict},
    extra=vol.REMOVE_EXTRA,
)

type Handler = Callable[[Hub, ActiveConnection, Json], Any]


def _restricted(connection: ActiveConnection) -> str | None:
    return None if connection.user.is_admin else connection.user.id


def _link_of(hub: Hub, connection: ActiveConnection, browser_id: str) -> Link | None:
    browser = hub.connected.get(browser_id)
    return next((link for link in (browser.active if browser else ()) if link.connection is connection), None)


def _connect(hub: Hub, connection: ActiveConnection, message: Json) -> Callable[[], None]:
    link = Link(read_browser_id(message["browserID"]), connection, message["id"])
    connection.subscriptions[message["id"]] = lambda: hub.disconnect(link)
    return lambda: hub.connect(link)


def _subscribe_store(hub: Hub, connection: ActiveConnection, message: Json) -> Callable[[], None]:
    """The whole store, and then each part that changes."""
    if not connection.user.is_admin:
        raise Unauthorized
    store = hub.store

    def send_change(section: str, key: str | None) -> None:
        if section == "closed":
            connection.send_event(message["id"], {"closed": True})
        elif (part := store.as_shared().get(section)) is not None:
            connection.send_event(
                message["id"], {"section": section, "key": key, "value": part.get(key) if key else part}
            )

    connection.subscriptions[message["id"]] = store.listen(send_change)
    return lambda: connection.send_event(message["id"], {"store": store.as_shared(), "damage": store.damage})


def _register(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    browser_id, data = read_browser_id(message["browserID"]), message["data"]
    user_id = _restricted(connection)
    new_id = read_browser_id(data.get("browserID", browser_id))
    if new_id == browser_id:
        registration.register(hub, browser_id, connection.user.id, user_id)
    else:
        registration.rename(hub, browser_id, new_id, user_id)
    registration.change_record(hub, new_id, data, user_id)


def _unregister(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    registration.require_control(hub, message["browserID"], _restricted(connection))
    hub.remove(message["browserID"])


def _update(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    if link := _link_of(hub, connection, message["browserID"]):
        hub.update(link, message["data"])


def _settings(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    store, user_id = hub.store, message.get("user")
    if not connection.user.is_admin and user_id != connection.user.id:
        raise Unauthorized
    check_setting(message["key"], message.get("value"))
    store.require_writable()
    change = {message["key"]: message.get("value")}
    if user_id is None:
        store.settings = without_unset(store.settings | change)
        store.changed("settings")
    else:
        store.user_settings[user_id] = without_unset(store.user_settings.get(user_id, {}) | change)
        store.changed("user_settings", user_id)


def _recall_id(hub: Hub, connection: ActiveConnection, message: Json) -> Json | None:
    token = connection.refresh_token_id or ""
    if synced := hub.store.synced_sessions.get(token):
        return {"browserID": synced, "via_session": True}
    recent = hub.store.recent_logins.get(token, "")
    # If another page has that ID, this is a second browser with a copy of the login.
    if hub.store.is_registered(recent) and (recent not in hub.connected or _link_of(hub, connection, recent)):
        return {"browserID": recent, "via_session": False}
    return None


def _bind_session(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    """Without an ID, this unbinds."""
    store, token = hub.store, connection.refresh_token_id
    browser_id = read_browser_id(message["browserID"]) if "browserID" in message else None
    if token is None or (bound := store.synced_sessions.get(token)) == browser_id:
        return
    if bound and store.is_locked(bound) and not connection.user.is_admin:
        raise refusal("locked", browser_id=bound)
    store.require_writable()
    if browser_id is None:
        del store.synced_sessions[token]
    else:
        store.synced_sessions[token] = browser_id
    store.changed("synced_sessions")


def _answer(hub: Hub, connection: ActiveConnection, message: Json) -> Json:
    counted = hub.questions.answer(
        connection, message["request_id"], message["result"], message["data"], message.get("icon")
    )
    return {"counted": counted}


def _log(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    _LOGGER.info("From a browser of %s: %s", connection.user.name, message["message"])


def _create_issue(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    # An administrator reads this, so none of its text or links comes from the page.
    warning = ir.IssueSeverity.WARNING
    ir.async_create_issue(
        hub.hass, DOMAIN, CONFLICT_ISSUE, is_fixable=False, severity=warning, translation_key=CONFLICT_ISSUE
    )


def _delete_issue(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    ir.async_delete_issue(hub.hass, DOMAIN, CONFLICT_ISSUE)


ISSUE: dict[Any, Any] = {vol.Required("issue_id"): CONFLICT_ISSUE}
DATA: dict[Any, Any] = {vol.Optional("data", default=dict): dict}

COMMANDS: dict[str, tuple[Handler, dict[Any, Any]]] = {
    "connect": (_connect, BROWSER),
    "subscribe_store": (_subscribe_store, {}),
    "register": (_register, BROWSER | {vol.Optional("data", default=dict): RECORD}),
    "unregister": (_unregister, BROWSER),
    "update": (_update, BROWSER | DATA),
    "settings": (_settings, {vol.Required("key"): str, "value": object, "user": vol.All(str, vol.Length(min=1))}),
    "recall_id": (_recall_id, {}),
    "store_session": (_bind_session, BROWSER),
    "delete_session": (_bind_session, {}),
    "answer": (
        _answer,
        {vol.Required("request_id"): str, vol.Required("result"): vol.In([*ANSWERS, *DROP_OUTS]), "icon": int} | DATA,
    ),
    "log": (_log, {vol.Required("message"): str}),
    "create_issue": (_create_issue, ISSUE | {"severity": str, "translation_placeholders": dict, "learn_more_url": str}),
    "delete_issue": (_delete_issue, ISSUE),
}


def _register_command(hass: HomeAssistant, name: str, handle: Handler, fields: dict[Any, Any]) -> None:
    @callback
    def respond(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
        if OPEN_HUB not in hass.data:
            # Pages keep asking while the integration is disabled, which must not fill the log.
            connection.send_error(message["id"], "not_loaded", "The integration is not loaded.")
            return
        result = handle(get_hub(hass), connection, message)
        # A subscription gives the function that starts it, as its events must follow its result.
        connection.send_result(message["id"], None if callable(result) else result)
        if callable(result):
            result()

    command = f"{DOMAIN}/{name}"
    schema = websocket_api.messages.BASE_COMMAND_MESSAGE_SCHEMA.extend({vol.Required("type"): command} | fields)
    websocket_api.async_register_command(hass, command, respond, schema)


def register_commands(hass: HomeAssistant) -> None:
    for name, (handle, fields) in COMMANDS.items():
        _register_command(hass, name, handle, fields)
