"""Turns the targets of a call into browsers."""

from typing import Any

from homeassistant.const import ENTITY_MATCH_ALL
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..browsers.browser import Link
from ..browsers.devices import browser_id_of, browser_id_of_entity, browser_ids_of
from ..browsers.hub import Hub
from ..const import Json

TARGET_KEYS = ("browser_id", "device_id", "area_id", "floor_id", "label_id", "entity_id", "user_id")


def names_in(value: Any) -> list[str]:
    items = value if isinstance(value, list | tuple | set) else [value]
    return [name for item in items if item is not None and (name := str(item).strip())]


def _entity_ids(hass: HomeAssistant, value: Any) -> list[str]:
    """As in Home Assistant's own actions: in any case, with commas between them, or by their ID in the registry."""
    names = [part.strip().lower() for name in names_in(value) for part in name.split(",")]
    return [er.async_resolve_entity_id(er.async_get(hass), name) or name for name in names]


def browser_ids(hass: HomeAssistant, targets: Json, suffix: str = "") -> set[str]:
    """The browsers that all targets but `user_id` name, whether or not they exist."""
    devices = dr.async_get(hass)
    given = {key: names_in(targets.get(key + suffix)) for key in TARGET_KEYS}
    given["entity_id"] = _entity_ids(hass, given["entity_id"])
    selected = async_extract_referenced_entity_ids(hass, TargetSelection(given))
    entity_ids = selected.referenced | selected.indirectly_referenced
    return (
        {browser_id_of(devices.async_get(name)) or name for name in given["browser_id"] + given["device_id"]}
        | browser_ids_of(devices.async_get(device_id) for device_id in selected.referenced_devices)
        | {name for entity_id in entity_ids if (name := browser_id_of_entity(hass, entity_id))}
    )


def user_ids(hass: HomeAssistant, targets: Json) -> set[str]:
    names = names_in(targets.get("user_id"))
    return {person.attributes.get("user_id", "") if (person := hass.states.get(name)) else name for name in names}


def targeted_links(hub: Hub, targets: Json) -> list[Link]:
    """Targets add up. None at all means every browser, and one that is given but empty means nobody."""
    everyone = not targets or names_in(targets.get("entity_id")) == [ENTITY_MATCH_ALL]
    names, users = browser_ids(hub.hass, targets), user_ids(hub.hass, targets)
    return [
        link
        for browser in hub.connected.values()
        for link in browser.active
        if everyone or browser.id in names or link.user.id in users
    ]
