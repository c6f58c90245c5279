"""What a page may report about itself. Anything else, or of the wrong type, is dropped."""

from typing import Any

from homeassistant.auth.models import User
from homeassistant.core import HomeAssistant

from .const import Json

MAX_TEXT_LENGTH = 4096
NUMBER = (int, float)

PANEL_ATTRIBUTES: Json = {
    **dict.fromkeys(("panelTitle", "panelUrlPath", "panelComponentName", "panelIcon"), str),
    **dict.fromkeys(("viewTitle", "viewUrlPath", "fullUrlPath"), str),
    **dict.fromkeys(("panelNarrow", "panelRequireAdmin", "viewNarrow", "popupOpen"), bool),
    "openPopups": list,
}

SHAPE: Json = {
    "browser": {
        **dict.fromkeys(("path", "visibility", "userAgent", "ip_address"), str),
        **dict.fromkeys(("fullyKiosk", "darkMode", "charging"), bool),
        **dict.fromkeys(("width", "height", "battery_level"), NUMBER),
        "fully_data": (dict, str),
    },
    "activity": bool,
    "activityType": str,
    "screen_on": bool,
    "screen_brightness": NUMBER,
    "panel": {"title": str, "attributes": PANEL_ATTRIBUTES},
    "player": {
        **dict.fromkeys(("state", "src"), str),
        **dict.fromkeys(("volume", "media_duration", "media_position"), NUMBER),
        "muted": bool,
        "extra": {
            **dict.fromkeys(("media_content_id", "media_content_type", "title", "thumb"), str),
            **dict.fromkeys(("videoInteractionRequired", "audioInteractionRequired"), bool),
        },
    },
}


def _keep(data: Json, shape: Json) -> Json:
    kept: Json = {}
    for key, kind in shape.items():
        value: Any = data.get(key)
        if isinstance(kind, dict):
            if isinstance(value, dict):
                kept[key] = _keep(value, kind)
        elif isinstance(value, kind) and (kind is bool or not isinstance(value, bool)):
            kept[key] = value[:MAX_TEXT_LENGTH] if isinstance(value, str) else value
    return kept


def read_report(data: Json) -> Json:
    return _keep(data, SHAPE)


def describe_user(hass: HomeAssistant, user: User) -> Json:
    people = hass.states.async_all("person")
    return {
        "userData": {"id": user.id, "name": user.name, "is_admin": user.is_admin, "is_owner": user.is_owner},
        "person": next((person.entity_id for person in people if person.attributes.get("user_id") == user.id), None),
    }
