"""The websocket commands. All but `answer`, `change_id`, `subscribe_*` and the camera's two are Browser Mod's."""

import logging
from collections.abc import Callable
from typing import Any

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_HOME_ASSISTANT_ERROR, ERR_UNAUTHORIZED
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir

from ..browsers import logins, registration
from ..browsers.browser import Link
from ..browsers.hub import OPEN_HUB, Hub, get_hub
from ..browsers.questions import ANSWERS, DROP_OUTS
from ..browsers.registration import Caller, read_browser_id
from ..cameras.choosing import AGREEMENTS, present_device
from ..const import DOMAIN, Json
from ..limits import (
    MAX_LOG_BYTES,
    MAX_MESSAGE_BYTES,
    MAX_REPORT_BYTES,
    MAX_SUBSCRIPTIONS_PER_CONNECTION,
    MAX_USERS_WITH_SETTINGS,
    check_size,
)
from ..refusals import Denied, refusal
from ..storage.settings import check_setting
from .presence import subscribe_presence

_LOGGER = logging.getLogger(__name__)

CONFLICT_ISSUE = "default_dashboard_plugin_conflict"

type Handler = Callable[[Hub, ActiveConnection, Json], Any]


def _connect(hub: Hub, connection: ActiveConnection, message: Json) -> Callable[[], None]:
    link = Link(read_browser_id(hub, message["browserID"]), connection, message["id"])
    if len(hub.links_of(connection)) >= MAX_SUBSCRIPTIONS_PER_CONNECTION:
        raise refusal("too_many_subscriptions", limit=MAX_SUBSCRIPTIONS_PER_CONNECTION)
    registration.auto_register(hub, link.browser_id, link.user)
    connection.subscriptions[message["id"]] = lambda: hub.disconnect(link)
    return lambda: hub.connect(link)


def _subscribe_store(hub: Hub, connection: ActiveConnection, message: Json) -> Callable[[], None]:
    """The whole store, and then each part that changes."""
    if not connection.user.is_admin:
        raise Denied("administrators_only")
    store = hub.store

    def send_change(section: str, key: str | None) -> None:
        if section == "closed":
            connection.send_event(message["id"], {"closed": True})
        elif (part := store.as_shared().get(section)) is not None:
            connection.send_event(
                message["id"], {"section": section, "key": key, "value": part if key is None else part.get(key)}
            )

    connection.subscriptions[message["id"]] = store.listen(send_change)
    return lambda: connection.send_event(message["id"], {"store": store.as_shared(), "damage": store.damage})


def _register(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    registration.register(hub, Caller.of(connection.user), read_browser_id(hub, message["browserID"]), message["data"])


def _unregister(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    browser_id = read_browser_id(hub, message["browserID"])
    registration.require_control(hub, Caller.of(connection.user), browser_id)
    hub.remove(browser_id)


def _change_id(hub: Hub, connection: ActiveConnection, message: Json) -> Json:
    old_id = read_browser_id(hub, message["browserID"])
    new_id = read_browser_id(hub, message.get("new_id", old_id))
    caller = Caller.of(connection.user)
    registration.change_id(
        hub, caller, old_id, new_id, registered=message.get("register"), keep_record=message["keep_record"]
    )
    logins.follow_change(hub, connection, old_id, new_id)
    return {"browserID": new_id}


def _update(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    check_size(message["type"], message["data"], MAX_REPORT_BYTES)
    for link in hub.links_of(connection):
        if link.browser_id == message["browserID"]:
            hub.update(link, message["data"])


def _settings(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    user_id, key, value = message.get("user"), message["key"], message.get("value")
    if not connection.user.is_admin and user_id != connection.user.id:
        raise Denied("administrators_only")
    check_setting(key, value)
    users = hub.store.user_settings
    if value is not None and user_id and user_id not in users and len(users) >= MAX_USERS_WITH_SETTINGS:
        raise refusal("too_many_users", limit=MAX_USERS_WITH_SETTINGS)
    hub.store.require_writable()
    hub.store.set_setting(user_id, key, value)
    if user_id is None:
        registration.auto_register_connected(hub)


def _recall_id(hub: Hub, connection: ActiveConnection, message: Json) -> Json | None:
    return logins.recall(hub, connection)


def _store_session(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    logins.tie(hub, connection, read_browser_id(hub, message["browserID"]))


def _delete_session(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    logins.tie(hub, connection, None)


def _answer(hub: Hub, connection: ActiveConnection, message: Json) -> Json:
    counted = hub.questions.answer(
        connection, message["request_id"], message["result"], message["data"], message.get("icon")
    )
    return {"counted": counted}


def _camera_device(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    link = next((link for link in hub.links_of(connection) if link.browser_id == message["browserID"]), None)
    if link is None:
        raise refusal("not_this_browser", browser_id=read_browser_id(hub, message["browserID"]))
    present_device(hub, link, message["secret"], message["agreed"])


def _camera_frame(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    hub.frames.take(hub.links_of(connection), message["request_id"], message.get("image"))


def _log(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    check_size(message["type"], message["message"], MAX_LOG_BYTES)
    _LOGGER.info("From a browser of %s: %s", connection.user.name, message["message"])


def _create_issue(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    # An administrator reads this, so none of its text or links comes from the page.
    warning = ir.IssueSeverity.WARNING
    ir.async_create_issue(
        hub.hass, DOMAIN, CONFLICT_ISSUE, is_fixable=False, severity=warning, translation_key=CONFLICT_ISSUE
    )


def _delete_issue(hub: Hub, connection: ActiveConnection, message: Json) -> None:
    ir.async_delete_issue(hub.hass, DOMAIN, CONFLICT_ISSUE)


BROWSER: dict[Any, Any] = {vol.Required("browserID"): str}
ISSUE: dict[Any, Any] = {vol.Required("issue_id"): CONFLICT_ISSUE}
DATA: dict[Any, Any] = {vol.Optional("data", default=dict): dict}
RECORD = vol.Schema(
    {"browserID": str, "locked": bool, "camera": bool, "go2rtc": bool, "meta": str, "settings": dict},
    extra=vol.REMOVE_EXTRA,
)
# A user's ID has 32 characters.
USER_ID = vol.All(str, vol.Length(min=1, max=64))
SECRET = vol.All(str, vol.Length(min=32, max=128))

COMMANDS: dict[str, tuple[Handler, dict[Any, Any]]] = {
    "connect": (_connect, BROWSER),
    "subscribe_store": (_subscribe_store, {}),
    "subscribe_presence": (subscribe_presence, {}),
    "register": (_register, BROWSER | {vol.Optional("data", default=dict): RECORD}),
    "unregister": (_unregister, BROWSER),
    "change_id": (
        _change_id,
        BROWSER | {"new_id": str, "register": bool, vol.Optional("keep_record", default=False): bool},
    ),
    "update": (_update, BROWSER | DATA),
    "settings": (_settings, {vol.Required("key"): str, "value": object, "user": USER_ID}),
    "recall_id": (_recall_id, {}),
    "store_session": (_store_session, BROWSER),
    "delete_session": (_delete_session, {}),
    "answer": (
        _answer,
        {vol.Required("request_id"): str, vol.Required("result"): vol.In([*ANSWERS, *DROP_OUTS]), "icon": int} | DATA,
    ),
    "camera_device": (
        _camera_device,
        BROWSER | {vol.Required("secret"): SECRET, vol.Optional("agreed", default="none"): vol.In(AGREEMENTS)},
    ),
    "camera_frame": (_camera_frame, {vol.Required("request_id"): str, "image": str}),
    "log": (_log, {vol.Required("message"): str}),
    "create_issue": (_create_issue, ISSUE | {"severity": str, "translation_placeholders": dict, "learn_more_url": str}),
    "delete_issue": (_delete_issue, ISSUE),
}


def _register_command(hass: HomeAssistant, name: str, handle: Handler, fields: dict[Any, Any]) -> None:
    command = f"{DOMAIN}/{name}"
    envelope = websocket_api.messages.BASE_COMMAND_MESSAGE_SCHEMA.extend({vol.Required("type"): command})
    schema = envelope.extend(fields)

    @callback
    def respond(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
        request = message["id"]
        if OPEN_HUB not in hass.data:
            connection.send_error(request, "not_loaded", "The integration is not loaded.")
            return
        # Refusals are answered here, because Home Assistant would write each to its log.
        try:
            check_size(command, message, MAX_MESSAGE_BYTES)
            result = handle(get_hub(hass), connection, schema(message))
        except Denied as error:
            key, placeholders = error.translation_key, error.translation_placeholders
            connection.send_error(request, ERR_UNAUTHORIZED, str(error), key, DOMAIN, placeholders)
        except ServiceValidationError as error:
            key, placeholders = error.translation_key, error.translation_placeholders
            connection.send_error(request, ERR_HOME_ASSISTANT_ERROR, str(error), key, DOMAIN, placeholders)
        else:
            # A subscription gives the function that starts it, as its events must follow its result.
            connection.send_result(request, None if callable(result) else result)
            if callable(result):
                result()

    # The fields are checked only once the message is known to be within the limits.
    websocket_api.async_register_command(hass, command, respond, envelope.extend({}, extra=vol.ALLOW_EXTRA))


def register_commands(hass: HomeAssistant) -> None:
    for name, (handle, fields) in COMMANDS.items():
        _register_command(hass, name, handle, fields)
