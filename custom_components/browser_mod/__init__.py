"""Bobbin's integration: actions that reach browsers, and a device for each. It takes the place of Browser Mod."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.device_registry import DeviceEntry
from homeassistant.helpers.typing import ConfigType
from homeassistant.loader import async_get_integration
from homeassistant.util.hass_dict import HassKey

from .browsers.devices import browser_id_of
from .browsers.hub import OPEN_HUB, Hub, HubEntry
from .calls.services import register_services
from .const import DOMAIN
from .foundries.start import open_library, start_library
from .serving.default_panel import override_default_panel
from .serving.pages import ScriptView, add_to_pages, remove_dashboard_resource, served_build
from .serving.websocket import register_commands
from .storage.persistence import Persistence
from .storage.store import BrowserStore

CONFIG_SCHEMA = cv.empty_config_schema(DOMAIN)
PLATFORMS = [Platform.BINARY_SENSOR, Platform.CAMERA, Platform.LIGHT, Platform.MEDIA_PLAYER, Platform.SENSOR]
PERSISTENCE: HassKey[Persistence] = HassKey(f"{DOMAIN}_persistence")


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    hass.data[PERSISTENCE] = Persistence(hass, str((await async_get_integration(hass, DOMAIN)).version))
    hass.http.register_view(ScriptView(hass))
    await start_library(hass, hass.data[PERSISTENCE].release)
    register_commands(hass)
    register_services(hass)
    override_default_panel(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: HubEntry) -> bool:
    persistence = hass.data[PERSISTENCE]
    await persistence.load()
    hub = entry.runtime_data = Hub(hass, entry, BrowserStore(persistence, await served_build(hass)))
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    entry.async_on_unload(await add_to_pages(hass, persistence.release))
    hub.open()
    await open_library(hass, entry)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: HubEntry) -> bool:
    await entry.runtime_data.close()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: HubEntry) -> None:
    await remove_dashboard_resource(hass)


async def async_remove_config_entry_device(hass: HomeAssistant, entry: HubEntry, device: DeviceEntry) -> bool:
    if (browser_id := browser_id_of(device)) is not None and (hub := hass.data.get(OPEN_HUB)):
        hub.store.require_writable()
        hub.forget(browser_id)
    return True
