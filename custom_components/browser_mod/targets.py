"""Turns the targets of a call into browsers."""

from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr

from .browser import Link
from .const import Json
from .devices import browser_id_of, browser_id_of_entity, browser_ids_of
from .hub import Hub

TARGET_KEYS = ("browser_id", "device_id", "area_id", "floor_id", "label_id", "entity_id", "user_id")


def names_in(value: Any) -> list[str]:
    items = value if isinstance(value, list | tuple | set) else [value]
    return [name for item in items if item is not None and (name := str(item).strip())]


def browser_ids(hass: HomeAssistant, targets: Json, suffix: str = "") -> set[str]:
    """The browsers that all targets but `user_id` name, whether or not they exist."""
    devices = dr.async_get(hass)

    def given(key: str) -> list[str]:
        return names_in(targets.get(key + suffix))

    found = {browser_id_of(devices.async_get(name)) or name for name in given("browser_id") + given("device_id")}
    floors = [area.id for floor in given("floor_id") for area in ar.async_entries_for_floor(ar.async_get(hass), floor)]
    for area_id in given("area_id") + floors:
        found |= browser_ids_of(dr.async_entries_for_area(devices, area_id))
    for label_id in given("label_id"):
        found |= browser_ids_of(dr.async_entries_for_label(devices, label_id))
    return found | {name for entity_id in given("entity_id") if (name := browser_id_of_entity(hass, entity_id))}


def user_ids(hass: HomeAssistant, targets: Json) -> set[str]:
    names = names_in(targets.get("user_id"))
    return {person.attributes.get("user_id", "") if (person := hass.states.get(name)) else name for name in names}


def targeted_links(hub: Hub, targets: Json) -> list[Link]:
    """Targets add up. None at all means every browser, and one that is given but empty means nobody."""
    names, users = browser_ids(hub.hass, targets), user_ids(hub.hass, targets)
    return [
        link
        for browser in hub.connected.values()
        for link in browser.active
        if not targets or browser.id in names or link.user.id in users
    ]
