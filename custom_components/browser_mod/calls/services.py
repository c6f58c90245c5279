"""The `browser_mod.*` actions."""

import asyncio
import logging

from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import device_registry as dr

from ..browsers import registration
from ..browsers.browser import Link, send_command
from ..browsers.devices import browser_ids_of
from ..browsers.hub import OPEN_HUB, Hub, get_hub
from ..browsers.registration import Caller
from ..const import DOMAIN, Json
from ..limits import MAX_WAIT_SECONDS
from ..refusals import Denied, refusal
from .targets import TARGET_KEYS, browser_ids, targeted_links
from .trust import restricted_user, unsafe_part
from .validation import PARAMETERS, read_call, read_data, read_flag

_LOGGER = logging.getLogger(__name__)

# Browsers count down for themselves, from when the popup shows.
TIMEOUT_GRACE_SECONDS = 5
# Every open page copies all states for each entity that goes, and freezes if they go faster than it can.
PAUSE_PER_STATE_SECONDS = 0.00001


def register_services(hass: HomeAssistant) -> None:
    for service in PARAMETERS:
        response = SupportsResponse.OPTIONAL if service == "popup" else SupportsResponse.NONE
        hass.services.async_register(DOMAIN, service, _send_to_browsers, supports_response=response)
    hass.services.async_register(DOMAIN, "deregister_browser", _deregister)


def _permitted(links: list[Link], service: str, data: Json, user_id: str | None) -> list[Link]:
    if user_id is None or (part := unsafe_part(service, data)) is None:
        return links
    own = [link for link in links if link.user.id == user_id]
    if links and not own:
        raise refusal("not_trusted", part=part)
    if len(own) < len(links):
        _LOGGER.warning("%s.%s went only to the browsers of user %s, because of %s", DOMAIN, service, user_id, part)
    return own


def _seconds_to_wait(popup: Json) -> float:
    try:
        seconds = float(popup["timeout"]) / 1000
    except KeyError, TypeError, ValueError:
        return MAX_WAIT_SECONDS
    return min(seconds + TIMEOUT_GRACE_SECONDS, MAX_WAIT_SECONDS) if seconds > 0 else MAX_WAIT_SECONDS


async def _send_to_browsers(call: ServiceCall) -> ServiceResponse:
    user_id = await restricted_user(call.hass, call.context)
    hub = get_hub(call.hass)
    data = read_call(call.service, {key: value for key, value in call.data.items() if key != "request_id"})
    if call.service == "more_info" and "entity" not in data and "entity_id" in data:
        named = data.pop("entity_id")
        data["entity"] = named[0] if isinstance(named, list) and named else named
    links = targeted_links(hub, {key: data.pop(key) for key in TARGET_KEYS if key in data})
    if call.service == "change_browser_id" and (data.get("current_browser_id") or data.get("new_browser_id")):
        _change_id(hub, Caller(call.context.user_id, trusted=user_id is None), links, data)
    elif call.return_response:
        return await hub.questions.ask(_permitted(links, call.service, data, user_id), data, _seconds_to_wait(data))
    else:
        send_command(_permitted(links, call.service, data, user_id), call.service, data)
    return None


def _change_id(hub: Hub, caller: Caller, links: list[Link], data: Json) -> None:
    """The record is changed here, as the user of the browser may not be allowed to. Its pages then take the new ID."""
    if not data.get("current_browser_id"):
        raise refusal("missing_parameter", action=f"{DOMAIN}.change_browser_id", parameter="current_browser_id")
    typed = str(data.get("new_browser_id") or "").strip()
    new_id = registration.read_browser_id(hub, typed) if typed else None
    named = browser_ids(hub.hass, {"browser_id": data["current_browser_id"]})
    links = [link for link in links if link.browser_id in named]
    if not _permitted(links, "change_browser_id", data, None if caller.trusted else caller.user_id):
        return
    old_id = links[0].browser_id
    pages = [link for link in hub.connected[old_id].links if link.belongs]
    registration.change_id(hub, caller, old_id, new_id or old_id, registered=read_flag(data.pop("register", None)))
    own = pages if caller.trusted else [link for link in pages if link.user.id == caller.user_id]
    send_command(own, "change_browser_id", data | {"current_browser_id": old_id})


async def _deregister(call: ServiceCall) -> None:
    caller = Caller(call.context.user_id, trusted=await restricted_user(call.hass, call.context) is None)
    hub = get_hub(call.hass)
    targets = read_data(f"{DOMAIN}.{call.service}", call.data)
    named, kept = browser_ids(call.hass, targets), browser_ids(call.hass, targets, "_exclude")
    if not named and not kept:
        raise refusal("nothing_to_deregister")
    if kept and not caller.trusted:
        raise Denied("administrators_only")
    # A device can outlive its record.
    devices = dr.async_entries_for_config_entry(dr.async_get(call.hass), hub.entry.entry_id)
    known = set(hub.store.browsers) | browser_ids_of(devices)
    doomed = (known & named) | (known - kept if kept else set())
    for browser_id in doomed:
        registration.require_control(hub, caller, browser_id)
    for browser_id in sorted(doomed):
        if call.hass.data.get(OPEN_HUB) is not hub:
            raise refusal("interrupted")
        hub.remove(browser_id)
        await asyncio.sleep(0.002 + PAUSE_PER_STATE_SECONDS * call.hass.states.async_entity_ids_count())
    registration.auto_register_connected(hub)
