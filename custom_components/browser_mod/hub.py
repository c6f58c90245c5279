"""Ties the stored browsers to their pages and their entities."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from ipaddress import IPv4Address
from typing import TYPE_CHECKING

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from .browser import Browser, Link
from .const import DOMAIN, Json, refusal
from .devices import ENTITIES, ONLY_IF_REPORTED, browser_id_of_entity, device_of, entity_map
from .questions import Questions
from .report import describe_user, read_report
from .store import BLANK_RECORD, BrowserStore

if TYPE_CHECKING:
    from .entity import BrowserEntity

type HubEntry = ConfigEntry[Hub]
type EntityFactory = Callable[[Browser, str], BrowserEntity]

OPEN_HUB: HassKey[Hub] = HassKey(DOMAIN)


def get_hub(hass: HomeAssistant) -> Hub:
    if OPEN_HUB not in hass.data:
        raise refusal("not_loaded")
    return hass.data[OPEN_HUB]


class Hub:
    def __init__(self, hass: HomeAssistant, entry: HubEntry, store: BrowserStore) -> None:
        self.hass = hass
        self.entry = entry
        self.store = store
        self.questions = Questions()
        self.platforms: dict[str, tuple[EntityFactory, AddConfigEntryEntitiesCallback]] = {}
        # A browser gets its entities when it is first needed, so those that never connect cost next to nothing.
        self._browsers: dict[str, Browser] = {}
        self.connected: dict[str, Browser] = {}

    def open(self) -> None:
        self.hass.data[OPEN_HUB] = self
        self.entry.async_on_unload(self.store.listen(self._on_store_changed))
        self.entry.async_on_unload(
            self.hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._on_entity_changed)
        )

    async def close(self) -> None:
        self.hass.data.pop(OPEN_HUB, None)
        self.store.changed("closed")
        for link in list(self.links()):
            link.send({"closed": True})
            self.disconnect(link)
        await self.store.flush()

    def links(self) -> Iterator[Link]:
        return (link for browser in self.connected.values() for link in browser.links)

    def connect(self, link: Link) -> None:
        browser = self.connected[link.browser_id] = self._browsers.setdefault(link.browser_id, Browser(link.browser_id))
        browser.links.append(link)
        self.auto_register(link.browser_id)
        self._refresh(browser)

    def disconnect(self, link: Link) -> None:
        browser = self.connected.get(link.browser_id)
        if browser is None or link not in browser.links:
            return
        browser.links.remove(link)
        self.questions.drop(link)
        if not browser.links:
            del self.connected[browser.id]
        self._refresh(browser)

    def auto_register(self, browser_id: str) -> None:
        settings = self.store.settings
        allowed = settings.get("autoRegister") and not settings.get("lockRegister") and self.store.damage is None
        if allowed and browser_id in self.connected and not self.store.is_registered(browser_id):
            self.register(browser_id, self.connected[browser_id].links[0].user.id)

    def register(self, browser_id: str, owner: str | None) -> None:
        record = self.store.browsers.get(browser_id, BLANK_RECORD | {"settings": {}})
        self.save(browser_id, record | {"registered": True, "owner": owner})

    def save(self, browser_id: str, record: Json) -> None:
        self.store.require_writable()
        self.store.browsers[browser_id] = record
        self._refresh(self._browsers.setdefault(browser_id, Browser(browser_id)))
        self.store.changed("browsers", browser_id)

    def rename(self, old_id: str, new_id: str) -> None:
        record = self.store.browsers[old_id]
        self.store.require_writable()
        for sessions in (self.store.synced_sessions, self.store.recent_logins):
            sessions.update({token: new_id for token, browser_id in sessions.items() if browser_id == old_id})
        self.remove(old_id)
        self.save(new_id, record)

    def forget(self, browser_id: str) -> None:
        """Drops the record. The entities go when the device does."""
        self.store.require_writable()
        self.store.browsers.pop(browser_id, None)
        if browser := self._browsers.get(browser_id):
            browser.entities = {}
            browser.reported = {}
            self._refresh(browser)
        self.store.changed("browsers", browser_id)

    def remove(self, browser_id: str) -> None:
        self.forget(browser_id)
        if device := device_of(self.hass, self.entry.entry_id, browser_id):
            dr.async_get(self.hass).async_remove_device(device.id)

    def update(self, link: Link, data: Json) -> None:
        browser = self.connected[link.browser_id]
        report = read_report(data) | {"user": describe_user(self.hass, link.user)}
        changed = {topic for topic, value in report.items() if browser.reported.get(topic) != value}
        browser.reported |= report
        browser.show(changed)
        if "browser" in changed:
            self._add_entities(browser)
            self._link_to_kiosk(browser.id, report["browser"].get("ip_address"))

    def _link_to_kiosk(self, browser_id: str, address: str | None) -> None:
        try:
            url = f"http://{IPv4Address(address)}:2323"
        except ValueError:
            return
        if device := device_of(self.hass, self.entry.entry_id, browser_id):
            dr.async_get(self.hass).async_update_device(device.id, configuration_url=url)

    def _add_entities(self, browser: Browser) -> None:
        reported = browser.reported.get("browser", {})
        for platform, (create, add) in self.platforms.items():
            new = {
                key: create(browser, key)
                for key, (kind, _) in ENTITIES.items()
                if kind == platform and key not in browser.entities and (key not in ONLY_IF_REPORTED or key in reported)
            }
            if new:
                browser.entities |= new
                add(new.values())

    def _refresh(self, browser: Browser) -> None:
        """Brings a browser's pages and entities in line with its record."""
        before = browser.active
        if self.store.is_registered(browser.id):
            browser.choose_active(self.store.owner_of(browser.id))
            self._note_arrivals(browser, before)
        else:
            browser.active = []
            if not browser.links:
                self._browsers.pop(browser.id, None)
        if browser.active != before:
            browser.show()
        for link in browser.links:
            if link in before and link not in browser.active:
                self.questions.drop(link)
            self._send_config(link)
        # After the config, as adding an entity may send the list of them, which means nothing to an unregistered page.
        if self.store.is_registered(browser.id):
            self._add_entities(browser)
        self._send_entities(browser)

    def _note_arrivals(self, browser: Browser, before: list[Link]) -> None:
        if browser.active == before:
            return
        self.store.browsers[browser.id]["last_seen"] = dt_util.utcnow().isoformat()
        for link in browser.active:
            browser.reported["user"] = describe_user(self.hass, link.user)
            if link.connection.refresh_token_id:
                self.store.recent_logins[link.connection.refresh_token_id] = browser.id
        self.store.changed("browsers", browser.id)

    def _send_config(self, link: Link) -> None:
        """A page hears only of changes to its own part of the store. An administrator's first gets it all."""
        store = self.store
        active = link in self.connected[link.browser_id].active
        own = {
            "version": store.version,
            "browsers": {link.browser_id: store.browsers[link.browser_id]} if active else {},
            "settings": store.settings,
            "user_settings": {link.user.id: store.user_settings.get(link.user.id, {})},
            "synced_id": store.synced_sessions.get(link.connection.refresh_token_id or ""),
            "in_use": store.is_registered(link.browser_id) and not active,
        }
        first = link.is_news("greeting", None)
        if link.is_news("config", own):
            link.send({"result": own | store.as_shared() if first and link.user.is_admin else own})

    def _send_entities(self, browser: Browser) -> None:
        entities = entity_map(self.hass, browser.id) if browser.active else None
        for link in browser.links:
            own = entities if link in browser.active else None
            if link.is_news("entities", own) and own:
                link.send({"command": None, "browserEntities": own})

    def _on_store_changed(self, section: str, key: str | None) -> None:
        if section == "settings":
            for browser_id in list(self.connected):
                self.auto_register(browser_id)
        if section in ("settings", "user_settings", "synced_sessions"):
            for link in self.links():
                self._send_config(link)

    @callback
    def _on_entity_changed(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if browser := self.connected.get(browser_id_of_entity(self.hass, event.data["entity_id"]) or ""):
            self._send_entities(browser)
