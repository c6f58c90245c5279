"""Where a browser is, who uses it, and its size and battery."""

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity
from homeassistant.const import MAX_LENGTH_STATE_STATE, EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .browsers.browser import Browser
from .browsers.hub import HubEntry
from .const import Json
from .entity import BrowserEntity

ICONS = {
    "browserID": "mdi:server",
    "path": "mdi:web",
    "userAgent": "mdi:account-details",
    "currentUser": "mdi:account",
    "width": "mdi:arrow-left-right",
    "height": "mdi:arrow-up-down",
    "panel": "mdi:view-dashboard",
}
UNITS = {"width": "px", "height": "px", "battery_level": "%"}
SOURCES = {"currentUser": ("user", "userData", "name"), "panel": ("panel", "title")}


async def async_setup_entry(hass: HomeAssistant, entry: HubEntry, add: AddConfigEntryEntitiesCallback) -> None:
    entry.runtime_data.platforms["sensor"] = (BrowserSensor, add)


class BrowserSensor(BrowserEntity, SensorEntity):
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, browser: Browser, key: str) -> None:
        super().__init__(browser, key)
        self._source = SOURCES.get(key, ("browser", key))
        self.topics = self._source[:1]
        self._attr_icon = ICONS.get(key)
        self._attr_native_unit_of_measurement = UNITS.get(key)
        self._attr_device_class = SensorDeviceClass.BATTERY if key == "battery_level" else None

    @property
    def native_value(self) -> str | float | None:
        value: str | float | None = self.browser.id if self.key == "browserID" else self.reported(*self._source)
        return f"{value[:250]}..." if isinstance(value, str) and len(value) > MAX_LENGTH_STATE_STATE else value

    def own_attributes(self) -> Json:
        match self.key:
            case "currentUser":
                return dict(self.reported("user", default={}))
            case "panel":
                return dict(self.reported("panel", "attributes", default={}))
            case "path":
                return {"pathSegments": self.reported(*self._source, default="").split("/")}
            case "userAgent":
                return {"userAgent": self.reported(*self._source)}
        return {}
