"""A browser's screen, as a light."""

from typing import Any

from homeassistant.components.light import LightEntity
from homeassistant.components.light.const import ColorMode
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .browsers.hub import HubEntry
from .entity import BrowserEntity


async def async_setup_entry(hass: HomeAssistant, entry: HubEntry, add: AddConfigEntryEntitiesCallback) -> None:
    entry.runtime_data.platforms["light"] = (Screen, add)


class Screen(BrowserEntity, LightEntity):
    _attr_color_mode = ColorMode.BRIGHTNESS
    _attr_supported_color_modes = {ColorMode.BRIGHTNESS}  # noqa: RUF012
    topics = ("screen_on", "screen_brightness")

    @property
    def is_on(self) -> bool | None:
        lit: bool | None = self.reported("screen_on")
        return lit

    @property
    def brightness(self) -> int:
        return max(1, min(255, int(self.reported("screen_brightness", default=255))))

    async def async_turn_on(self, **kwargs: Any) -> None:
        self.browser.send("screen_on", brightness=kwargs.get("brightness"))

    async def async_turn_off(self, **kwargs: Any) -> None:
        self.browser.send("screen_off")
