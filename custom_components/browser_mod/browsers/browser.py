"""A browser while Home Assistant runs: its open pages, and what they have reported."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from homeassistant.auth.models import User
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.helpers.json import json_bytes, json_fragment

from ..const import Json
from .report import Report, combine

if TYPE_CHECKING:
    from ..entity import BrowserEntity


@dataclass(eq=False)
class Link:
    """One page's subscription. Its user is the one that logged in, whatever the page says."""

    browser_id: str
    connection: ActiveConnection
    subscription: int
    report: Report = field(default_factory=Report)
    # Whether this page, or its login, has counted as the browser. It then keeps the record while it gets no commands.
    belongs: bool = False
    # The digest of the secret that this page has shown, and whether it waits to be accepted as the camera.
    camera_device: str | None = None
    offers_camera: bool = False
    _sent: dict[str, bytes] = field(default_factory=dict)

    @property
    def user(self) -> User:
        return self.connection.user

    @property
    def login(self) -> str:
        return self.connection.refresh_token_id or ""

    def send(self, event: Any) -> None:
        self.connection.send_event(self.subscription, event)

    def is_news(self, topic: str, value: Json | None) -> bool:
        """True if this page has not been given this value yet. It is then taken to have been."""
        encoded = json_bytes(value)
        known = self._sent.get(topic) == encoded
        self._sent[topic] = encoded
        return not known


def send_command(links: list[Link], command: str, data: Json) -> None:
    encoded = json_fragment(json_bytes(data | {"command": command}))
    for link in links:
        link.send(encoded)


@dataclass(eq=False)
class Browser:
    id: str
    links: list[Link] = field(default_factory=list)
    # Those of the links that get commands, and whose reports count. None does until the browser is registered.
    active: list[Link] = field(default_factory=list)
    filming: Link | None = None
    offer_issues: set[str] = field(default_factory=set)
    reported: Json = field(default_factory=dict)
    entities: dict[str, BrowserEntity] = field(default_factory=dict)
    # What the last page reported before it closed. It stands until the next one speaks, so a reload is not "unknown".
    _left_behind: Json = field(default_factory=dict)

    def choose_active(self, owner: str | None) -> None:
        """An ID is a name and no secret, so while its owner or an administrator uses it, other users do not count."""
        entitled = [link for link in self.links if link.user.is_admin or link.user.id == owner]
        self.active = entitled or list(self.links)

    def settle_reports(self) -> set[str]:
        """Works out what the open pages say together, and gives the topics that changed."""
        before = self.reported
        if not self.active:
            self._left_behind = before
        reported = combine([link.report for link in self.active])
        self._left_behind = {topic: value for topic, value in self._left_behind.items() if topic not in reported}
        self.reported = self._left_behind | reported
        return {topic for topic in before | self.reported if before.get(topic) != self.reported.get(topic)}

    def drop_entities(self) -> dict[str, BrowserEntity]:
        entities, self.entities, self.reported = self.entities, {}, {}
        return entities

    def take_entities_of(self, other: Browser) -> None:
        self.reported = other.reported
        self.entities = other.drop_entities()
        for entity in self.entities.values():
            entity.belong_to(self)

    def send(self, command: str, **data: Any) -> None:
        send_command(self.active, command, data)

    def show(self, topics: set[str] | None = None) -> None:
        """Writes the state of the entities that show these parts of the report, or of all."""
        for entity in self.entities.values():
            if topics is None or not topics.isdisjoint(entity.topics):
                entity.show_report()
