"""Browsers in the device and entity registries."""

import re
from collections.abc import Iterable

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify

from ..const import DOMAIN, Json

# Each key of `browser_entities`, with its platform and the end of its unique ID. These are Browser Mod's.
ENTITIES = {
    "browserID": ("sensor", "Browser_ID"),
    "path": ("sensor", "Browser_path"),
    "visibility": ("sensor", "Browser_visibility"),
    "userAgent": ("sensor", "Browser_userAgent"),
    "currentUser": ("sensor", "Browser_user"),
    "width": ("sensor", "Browser_width"),
    "height": ("sensor", "Browser_height"),
    "battery_level": ("sensor", "Browser_battery"),
    "panel": ("sensor", "Panel"),
    "fullyKiosk": ("binary_sensor", "Browser_FullyKiosk"),
    "darkMode": ("binary_sensor", "Browser_dark_mode"),
    "charging": ("binary_sensor", "Browser_charging"),
    "activity": ("binary_sensor", "activity"),
    "screen": ("light", "Screen"),
    "player": ("media_player", "player"),
    "camera": ("camera", "camera"),
}
# These exist only if the browser reports them, or its camera is switched on.
OPTIONAL = ("battery_level", "charging", "camera")


def unique_id(browser_id: str, key: str) -> str:
    return f"{browser_id}-{ENTITIES[key][1]}"


def browser_id_of(device: dr.DeviceEntry | dr.ChildDeviceEntry | None) -> str | None:
    return next(
        (identifier[1] for identifier in (device.identifiers if device else ()) if identifier[0] == DOMAIN), None
    )


def browser_ids_of(devices: Iterable[dr.DeviceEntry | dr.ChildDeviceEntry | None]) -> set[str]:
    return {browser_id for device in devices if (browser_id := browser_id_of(device)) is not None}


def browser_id_of_entity(hass: HomeAssistant, entity_id: str) -> str | None:
    entry = er.async_get(hass).async_get(entity_id)
    return entry.unique_id.rpartition("-")[0] if entry and entry.platform == DOMAIN else None


def device_of(hass: HomeAssistant, entry_id: str, browser_id: str) -> dr.DeviceEntry | None:
    registry = dr.async_get(hass)
    if hasattr(registry, "async_get_device_by_identifier"):
        return registry.async_get_device_by_identifier((DOMAIN, browser_id), entry_id)
    # The only way on Home Assistant 2026.7. Later releases deprecate it.
    return registry.async_get_device({(DOMAIN, browser_id)})


def has_entities(hass: HomeAssistant, browser_id: str) -> bool:
    registry = er.async_get(hass)
    return any(
        registry.async_get_entity_id(platform, DOMAIN, unique_id(browser_id, key))
        for key, (platform, _) in ENTITIES.items()
    )


def remove_entity(hass: HomeAssistant, browser_id: str, key: str) -> None:
    registry = er.async_get(hass)
    if entity_id := registry.async_get_entity_id(ENTITIES[key][0], DOMAIN, unique_id(browser_id, key)):
        registry.async_remove(entity_id)


def _entity_id_after_move(registry: er.EntityRegistry, entry: er.RegistryEntry, old_id: str, new_id: str) -> str:
    """An entity ID that was made from the browser's ID follows it. One that a person chose stays."""
    name = entry.original_name or ""
    # For example light.hall_screen, or light.hall_screen_2 if that was taken.
    if not re.fullmatch(rf"{entry.domain}\.{slugify(f'{old_id} {name}')}(_\d+)?", entry.entity_id):
        return entry.entity_id
    return registry.async_get_available_entity_id(entry.domain, f"{new_id} {name}", current_entity_id=entry.entity_id)


def move_device(hass: HomeAssistant, entry_id: str, old_id: str, new_id: str) -> None:
    """The same device and entities under another ID, so that their areas, labels, names and history stay."""
    if (device := device_of(hass, entry_id, old_id)) is None:
        return
    dr.async_get(hass).async_update_device(device.id, new_identifiers={(DOMAIN, new_id)}, name=new_id)
    registry = er.async_get(hass)
    for entry in er.async_entries_for_device(registry, device.id, include_disabled_entities=True):
        if entry.platform == DOMAIN:
            registry.async_update_entity(
                entry.entity_id,
                new_unique_id=new_id + entry.unique_id.removeprefix(old_id),
                new_entity_id=_entity_id_after_move(registry, entry, old_id, new_id),
            )


def entity_map(hass: HomeAssistant, browser_id: str) -> Json | None:
    """The value of `browser_entities`, or None while its entities are still being added."""
    registry = er.async_get(hass)
    found: Json = {}
    for key, (platform, _) in ENTITIES.items():
        entity_id = registry.async_get_entity_id(platform, DOMAIN, unique_id(browser_id, key))
        if entity_id is None and key not in OPTIONAL:
            return None
        entry = registry.async_get(entity_id) if entity_id else None
        found[key] = {"entity_id": entity_id, "enabled": entry is not None and not entry.disabled}
    return found
