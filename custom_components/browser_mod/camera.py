"""A browser's camera."""

from functools import partial

from homeassistant.components.camera import Camera
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .browsers.browser import Browser
from .browsers.hub import HubEntry
from .cameras.frames import Frames
from .entity import BrowserEntity


async def async_setup_entry(hass: HomeAssistant, entry: HubEntry, add: AddConfigEntryEntitiesCallback) -> None:
    hub = entry.runtime_data
    hub.platforms["camera"] = (partial(BrowserCamera, hub.frames), add)


class BrowserCamera(BrowserEntity, Camera):
    topics = ("filming",)

    def __init__(self, frames: Frames, browser: Browser, key: str) -> None:
        Camera.__init__(self)
        BrowserEntity.__init__(self, browser, key)
        self._frames = frames

    @property
    def available(self) -> bool:
        link = self.browser.filming
        return link is not None and not link.report.values.get("camera_failed")

    async def async_camera_image(self, width: int | None = None, height: int | None = None) -> bytes | None:
        link = self.browser.filming
        # A stream that was open when the camera was switched off still asks, though go2rtc may keep the page filming.
        return await self._frames.get(link) if link and self._is_live else None
