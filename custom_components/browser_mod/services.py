"""The `browser_mod.*` actions."""

import asyncio
import logging

from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr

from . import registration
from .browser import Link, send_command
from .const import DOMAIN, MAX_WAIT_SECONDS, Json, refusal
from .devices import browser_ids_of
from .hub import Hub, get_hub
from .targets import TARGET_KEYS, browser_ids, targeted_links
from .trust import restricted_user, unsafe_part
from .validation import PARAMETERS, read_browser_id, read_flag, validate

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
    data = {key: value for key, value in call.data.items() if key != "request_id"}
    if call.service == "more_info" and "entity" not in data and "entity_id" in data:
        named = data.pop("entity_id")
        data["entity"] = named[0] if isinstance(named, list) and named else named
    targets = {key: data.pop(key) for key in TARGET_KEYS if key in data}
    validate(call.service, data)
    links = targeted_links(hub, targets)
    if call.service == "change_browser_id" and data.get("current_browser_id"):
        _change_id(hub, links, data, user_id)
    elif call.return_response:
        return await hub.questions.ask(_permitted(links, call.service, data, user_id), data, _seconds_to_wait(data))
    else:
        send_command(_permitted(links, call.service, data, user_id), call.service, data)
    return None


def _change_id(hub: Hub, links: list[Link], data: Json, user_id: str | None) -> None:
    """The record is changed here, as the user of the browser may not be allowed to."""
    named = browser_ids(hub.hass, {"browser_id": data["current_browser_id"]})
    links = _permitted([link for link in links if link.browser_id in named], "change_browser_id", data, user_id)
    if not links:
        return
    old_id = links[0].browser_id
    if hub.store.is_locked(old_id):
        raise refusal("locked", browser_id=old_id)
    typed = data.get("new_browser_id")
    new_id = read_browser_id(typed) if typed is not None and str(typed).strip() else old_id
    if read_flag(data.pop("register", None)) is False:
        registration.require_control(hub, old_id, user_id)
        hub.remove(old_id)
    elif new_id not in hub.store.browsers:
        registration.rename(hub, old_id, new_id, user_id)
    send_command(links, "change_browser_id", data | {"current_browser_id": old_id})


async def _deregister(call: ServiceCall) -> None:
    user_id = await restricted_user(call.hass, call.context)
    hub = get_hub(call.hass)
    named, kept = browser_ids(call.hass, call.data), browser_ids(call.hass, call.data, "_exclude")
    if not named and not kept:
        raise refusal("nothing_to_deregister")
    if kept and user_id is not None:
        raise Unauthorized(call.context)
    # A device can outlive its record.
    devices = dr.async_entries_for_config_entry(dr.async_get(call.hass), hub.entry.entry_id)
    known = set(hub.store.browsers) | browser_ids_of(devices)
    doomed = (known & named) | (known - kept if kept else set())
    for browser_id in doomed:
        registration.require_control(hub, browser_id, user_id)
    for browser_id in sorted(doomed):
        hub.remove(browser_id)
        await asyncio.sleep(0.002 + PAUSE_PER_STATE_SECONDS * call.hass.states.async_entity_ids_count())
    for browser_id in doomed:
        hub.auto_register(browser_id)
