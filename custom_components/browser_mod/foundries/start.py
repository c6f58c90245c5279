"""Opens the library, and keeps it in step with Bobbin's config entry and UIX's."""

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.start import async_at_started

from ..const import DOMAIN
from .commands import register_commands
from .library import LIBRARY, UPDATED_EVENT, Library
from .takeover import UIX, take_over, take_over_unless_running


async def start_library(hass: HomeAssistant, version: str) -> None:
    library = hass.data[LIBRARY] = Library(hass, version)

    async def on_updated(event: Event) -> None:
        if event.context is not library.context:
            await library.reread()

    async def on_removed(entry: ConfigEntry) -> None:
        # The last chance for an entry that is deleted while UIX runs.
        if entry.domain == UIX:
            await take_over(hass, library, entry)
        await library.reread()

    @callback
    def on_entry_changed(change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if change is ConfigEntryChange.REMOVED and entry.domain in (DOMAIN, UIX):
            hass.async_create_task(on_removed(entry))

    hass.bus.async_listen(UPDATED_EVENT, on_updated)
    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_entry_changed)
    await library.reread()
    register_commands(hass)


async def open_library(hass: HomeAssistant, entry: ConfigEntry) -> None:
    library = hass.data[LIBRARY]

    async def on_started(hass: HomeAssistant) -> None:
        # Only now is it known whether UIX runs.
        await take_over_unless_running(hass, library)

    await library.reread()
    entry.async_on_unload(async_at_started(hass, on_started))
