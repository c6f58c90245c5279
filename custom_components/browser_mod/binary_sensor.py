"""A browser's activity, dark mode, charging, and whether it is Fully Kiosk."""

from homeassistant.components.binary_sensor import (  # type: ignore[attr-defined]
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .browsers.browser import Browser
from .browsers.hub import HubEntry
from .const import Json
from .entity import BrowserEntity

ICONS = {"fullyKiosk": "mdi:alpha-f", "darkMode": "mdi:theme-light-dark", "charging": "mdi:power-plug"}


async def async_setup_entry(hass: HomeAssistant, entry: HubEntry, add: AddConfigEntryEntitiesCallback) -> None:
    entry.runtime_data.platforms["binary_sensor"] = (_create, add)


def _create(browser: Browser, key: str) -> BrowserEntity:
    return ActivitySensor(browser, key) if key == "activity" else FlagSensor(browser, key)


class FlagSensor(BrowserEntity, BinarySensorEntity):
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, browser: Browser, key: str) -> None:
        super().__init__(browser, key)
        self._attr_icon = ICONS[key]

    @property
    def is_on(self) -> bool | None:
        flag: bool | None = self.reported("browser", self.key)
        return flag

    def own_attributes(self) -> Json:
        return {"data": self.reported("browser", "fully_data")} if self.key == "fullyKiosk" else {}


class ActivitySensor(BrowserEntity, BinarySensorEntity):
    _attr_device_class = BinarySensorDeviceClass.MOTION
    topics = ("activity", "activityType")

    @property
    def is_on(self) -> bool:
        return bool(self.reported("activity"))

    def own_attributes(self) -> Json:
        return {"activityType": self.reported("activityType", default="unknown")}
