"""What "Download diagnostics" gives."""

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.core import HomeAssistant

from .browsers.hub import HubEntry
from .const import DOMAIN, Json

# An action in a setting may hold a PIN.
SECRETS = {"code", "password", "pin", "token"}


async def async_get_config_entry_diagnostics(hass: HomeAssistant, entry: HubEntry) -> Json:
    hub = entry.runtime_data
    return {
        DOMAIN: async_redact_data(hub.store.as_shared(), SECRETS),
        "damage": hub.store.damage,
        "open_pages": {browser.id: len(browser.links) for browser in hub.connected.values()},
    }
