"""What all of a browser's entities share."""

from typing import Any

from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity

from .browsers.browser import Browser
from .browsers.devices import ENTITIES, unique_id
from .const import DOMAIN, Json

NAMED_AFTER_DEVICE = ("activity", "camera", "player")


class BrowserEntity(Entity):
    _attr_has_entity_name = True
    _attr_should_poll = False

    # The parts of the browser's report that this entity shows.
    topics: tuple[str, ...] = ("browser",)
    _is_live = False

    def __init__(self, browser: Browser, key: str) -> None:
        self.key = key
        if key in NAMED_AFTER_DEVICE:
            self._attr_name = None
        else:
            self._attr_translation_key = ENTITIES[key][1].lower()
        self.belong_to(browser)

    def belong_to(self, browser: Browser) -> None:
        self.browser = browser
        self._attr_unique_id = unique_id(browser.id, self.key)
        self._attr_device_info = DeviceInfo(
            identifiers={(DOMAIN, browser.id)}, name=browser.id, manufacturer="Browser Mod"
        )

    async def async_added_to_hass(self) -> None:
        self.show_report()
        self._is_live = True

    async def async_will_remove_from_hass(self) -> None:
        self._is_live = False

    @callback
    def show_report(self) -> None:
        # An entity that is disabled, or is still being added, has no state to write.
        if self._is_live:
            self.async_write_ha_state()

    def reported(self, *path: str, default: Any = None) -> Any:
        value: Any = self.browser.reported
        for key in path:
            if key not in value:
                return default
            value = value[key]
        return value

    def own_attributes(self) -> Json:
        return {}

    @property
    def suggested_object_id(self) -> str | None:
        """Names follow the language, but dashboards and automations count on the same entity IDs everywhere."""
        return None if self.key in NAMED_AFTER_DEVICE else ENTITIES[self.key][1].replace("_", " ")

    @property
    def available(self) -> bool:
        return bool(self.browser.active)

    @property
    def extra_state_attributes(self) -> Json:
        return self.own_attributes() | {"type": DOMAIN, "browserID": self.browser.id}
