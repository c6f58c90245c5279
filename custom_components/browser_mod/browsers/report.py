"""What a page may report about itself, and what several pages of one browser say together."""

from dataclasses import dataclass, field
from itertools import count
from typing import Any

from homeassistant.auth.models import User
from homeassistant.core import HomeAssistant

from ..const import Json
from ..limits import MAX_REPORTED_TEXT_LENGTH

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
    "camera_failed": bool,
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
            kept[key] = value[:MAX_REPORTED_TEXT_LENGTH] if isinstance(value, str) else value
    return kept


def read_report(data: Json) -> Json:
    """Anything unknown, or of the wrong type, is dropped."""
    return _keep(data, SHAPE)


_moments = count()


@dataclass
class Report:
    """All that one page has said, by topic."""

    values: Json = field(default_factory=dict)
    said_at: dict[str, int] = field(default_factory=dict)

    def take(self, news: Json) -> None:
        self.values |= news
        self.said_at |= dict.fromkeys(news, next(_moments))

    def leads_in(self, topic: str) -> bool:
        """A browser is in use if any tab is, and plays if any does. Otherwise a visible tab comes first."""
        if topic in ("activity", "activityType"):
            return bool(self.values.get("activity"))
        if topic == "player":
            return bool(self.values["player"].get("state") == "playing")
        return self.is_visible()

    def is_visible(self) -> bool:
        return bool(self.values.get("browser", {}).get("visibility") != "hidden")


def combine(reports: list[Report]) -> Json:
    """Each topic comes from the page that leads in it, and among equals from the one that spoke last."""
    claims = [
        (report.leads_in(topic), report.said_at[topic], topic, value)
        for report in reports
        for topic, value in report.values.items()
    ]
    return {topic: value for _, _, topic, value in sorted(claims, key=lambda claim: claim[:2])}


def describe_user(hass: HomeAssistant, user: User) -> Json:
    people = hass.states.async_all("person")
    return {
        "userData": {"id": user.id, "name": user.name, "is_admin": user.is_admin, "is_owner": user.is_owner},
        "person": next((person.entity_id for person in people if person.attributes.get("user_id") == user.id), None),
    }
