"""What each page is told of the store: its own part, and only when that changes."""

from homeassistant.core import HomeAssistant

from ..cameras.filming import role_of
from ..const import Json
from ..storage.settings import CAN_RUN
from ..storage.store import BrowserStore
from .browser import Browser, Link
from .devices import entity_map


def _look_of(record: Json) -> Json:
    """Enough for a kiosk to stay one. Actions and templates are left out, as they may hold secrets."""
    settings = {key: value for key, value in record["settings"].items() if key not in CAN_RUN}
    return {"locked": record["locked"], "settings": settings}


def send_config(store: BrowserStore, browser: Browser, link: Link) -> None:
    record = store.record_of(browser.id)
    in_use = record["registered"] and link not in browser.active
    own = {
        "version": store.version,
        "build": store.build,
        "browsers": {browser.id: record} if link.belongs else {},
        "settings": store.settings,
        "user_settings": {link.user.id: store.user_settings.get(link.user.id, {})},
        "synced_id": store.synced_sessions.get(link.login),
        "in_use": in_use,
        "look": _look_of(record) if in_use and not link.belongs else None,
        "camera_role": role_of(browser, record, link),
    }
    first = link.is_news("greeting", None)
    if link.is_news("config", own):
        link.send({"result": own | store.as_shared() if first and link.user.is_admin else own})


def send_entities(hass: HomeAssistant, browser: Browser) -> None:
    entities = entity_map(hass, browser.id) if browser.active else None
    for link in browser.links:
        own = entities if link.belongs else None
        if link.is_news("entities", own) and own:
            link.send({"command": None, "browserEntities": own})
