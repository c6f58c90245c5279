"""UIX's websocket commands."""

import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import DOMAIN as HANDLERS
from homeassistant.components.websocket_api.const import ERR_UNAUTHORIZED
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from ..const import DOMAIN, Json
from ..limits import MAX_LOG_BYTES, MAX_MESSAGE_BYTES, MAX_SUBSCRIPTIONS_PER_CONNECTION, check_size
from ..refusals import Denied, refusal
from .library import LIBRARY, Library
from .settings import DEFAULTS
from .takeover import left_out_options

_LOGGER = logging.getLogger(__name__)


@dataclass
class Request:
    hass: HomeAssistant
    library: Library
    connection: ActiveConnection
    message: Json


class Subscription:
    """Sends a page its foundries and settings whenever they differ from what it has. Calling it ends it."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self._sent: Json | None = None
        self._stop = request.library.listen(self.send_news)

    def __call__(self) -> None:
        self._stop()

    def send_news(self) -> None:
        library, connection = self._request.library, self._request.connection
        result = DEFAULTS | library.stored.settings
        result |= {"version": library.version, "foundries": library.reading.foundries}
        if connection.user.is_admin:
            result["faults"] = [str(fault) for fault in library.reading.faults]
            result["left_out"] = left_out_options(self._request.hass)
        if result != self._sent:
            self._sent = result
            connection.send_event(self._request.message["id"], {"result": result})


async def _connect(request: Request) -> Subscription:
    subscriptions = request.connection.subscriptions
    if sum(isinstance(each, Subscription) for each in subscriptions.values()) >= MAX_SUBSCRIPTIONS_PER_CONNECTION:
        raise refusal("too_many_subscriptions", limit=MAX_SUBSCRIPTIONS_PER_CONNECTION)
    subscription = subscriptions[request.message["id"]] = Subscription(request)
    return subscription


async def _get_foundries(request: Request) -> Json:
    await request.library.reread()
    return {"foundries": request.library.reading.foundries}


async def _check_files(request: Request) -> Json:
    library = request.library
    await library.reread()
    errors = [
        {"file_path": path, "error_key": fault.translation_key, "message": str(fault)}
        for path, fault in library.reading.bad_files.items()
    ]
    return {"errors": errors, "file_count": len(library.stored.foundry_files)}


async def _log(request: Request) -> None:
    check_size(request.message["type"], request.message["message"], MAX_LOG_BYTES)
    _LOGGER.info("From a browser of %s: %s", request.connection.user.name, request.message["message"])


@dataclass
class Command:
    run: Callable[[Request], Awaitable[Any]]
    fields: dict[Any, Any] = field(default_factory=dict)
    for_everyone: bool = False


NAME: dict[Any, Any] = {vol.Required("name"): str}
FILE: dict[Any, Any] = {vol.Required("file_path"): str}

COMMANDS = {
    "uix/connect": Command(_connect, {"browserID": object}, for_everyone=True),
    "uix/get_foundries": Command(_get_foundries, for_everyone=True),
    "uix/log": Command(_log, {vol.Required("message"): str}, for_everyone=True),
    "uix/set_foundry": Command(
        lambda request: request.library.set_foundry(request.message["name"], request.message["config"]),
        NAME | {vol.Required("config"): object},
    ),
    "uix/delete_foundry": Command(lambda request: request.library.delete_foundry(request.message["name"]), NAME),
    "uix/add_foundry_file": Command(lambda request: request.library.add_file(request.message["file_path"]), FILE),
    "uix/remove_foundry_file": Command(lambda request: request.library.remove_file(request.message["file_path"]), FILE),
    "uix/reload_foundry_files": Command(lambda request: request.library.reload()),
    "uix/check_foundry_files": Command(_check_files),
}


@websocket_api.decorators.async_response
async def _respond(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
    command, library = COMMANDS[message["type"]], hass.data[LIBRARY]
    try:
        if not (command.for_everyone or connection.user.is_admin):
            raise Denied("administrators_only")
        check_size(message["type"], message, MAX_MESSAGE_BYTES)
        result = await command.run(Request(hass, library, connection, message))
    except Denied as error:
        connection.send_error(message["id"], ERR_UNAUTHORIZED, str(error))
    except ServiceValidationError as error:
        # UIX's clients tell errors apart by their code.
        key = str(error.translation_key)
        connection.send_error(message["id"], key, str(error), key, DOMAIN, error.translation_placeholders)
    else:
        if isinstance(result, Subscription):
            connection.send_result(message["id"])
            # The page draws with the last reading. A file that was edited since follows in a moment.
            result.send_news()
            await library.reread()
        else:
            connection.send_result(message["id"], result or {})


def register_commands(hass: HomeAssistant) -> None:
    """If UIX has started, the commands stay its own. If it starts later, it replaces these."""
    if "uix/connect" in hass.data.get(HANDLERS, {}):
        return
    for name, command in COMMANDS.items():
        schema = websocket_api.messages.BASE_COMMAND_MESSAGE_SCHEMA.extend(
            {vol.Required("type"): name} | command.fields
        )
        websocket_api.async_register_command(hass, name, _respond, schema)
