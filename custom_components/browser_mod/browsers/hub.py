"""Ties the stored browsers to their pages and their entities. It changes what it is told to: `registration` decides."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from ipaddress import IPv4Address
from typing import TYPE_CHECKING

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..cameras.filming import choose_filming, is_switched_on
from ..cameras.frames import Frames
from ..cameras.offers import show_offers
from ..const import DOMAIN, SETTINGS_MAY_DIFFER, Json
from ..refusals import refusal
from ..storage.store import BrowserStore
from .browser import Browser, Link
from .devices import ENTITIES, OPTIONAL, browser_id_of_entity, device_of, has_entities, move_device, remove_entity
from .page_config import send_config, send_entities
from .questions import Questions
from .report import describe_user, read_report

if TYPE_CHECKING:
    from ..entity import BrowserEntity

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
        self.frames = Frames()
        self.platforms: dict[str, tuple[EntityFactory, AddConfigEntryEntitiesCallback]] = {}
        # A browser gets its entities when it is first needed, so those that never connect cost next to nothing.
        self._browsers: dict[str, Browser] = {}
        self._links: dict[ActiveConnection, list[Link]] = {}
        self.connected: dict[str, Browser] = {}

    def open(self) -> None:
        self.hass.data[OPEN_HUB] = self
        self.entry.async_on_unload(self.store.listen(self._on_store_changed))
        self.entry.async_on_unload(
            self.hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._on_entity_changed)
        )
        async_dispatcher_send(self.hass, SETTINGS_MAY_DIFFER)

    async def close(self) -> None:
        self.hass.data.pop(OPEN_HUB, None)
        for link in self.links():
            link.send({"closed": True})
            self.questions.drop(link)
            self.frames.drop(link)
        for browser in self.connected.values():
            show_offers(self.hass, browser, [])
        self.connected.clear()
        await self.store.close()

    def links(self) -> Iterator[Link]:
        return (link for browser in self.connected.values() for link in browser.links)

    def links_of(self, connection: ActiveConnection) -> list[Link]:
        return self._links.get(connection, [])

    def device_of(self, browser_id: str) -> dr.DeviceEntry | None:
        return device_of(self.hass, self.entry.entry_id, browser_id)

    def knows(self, browser_id: str) -> bool:
        """A device can outlive its record, as when an older file was restored."""
        return (
            browser_id in self.store.browsers
            or self.device_of(browser_id) is not None
            or has_entities(self.hass, browser_id)
        )

    def _browser(self, browser_id: str) -> Browser:
        return self._browsers.setdefault(browser_id, Browser(browser_id))

    def connect(self, link: Link) -> None:
        browser = self.connected[link.browser_id] = self._browser(link.browser_id)
        link.belongs = self.store.recent_logins.get(link.login) == browser.id
        link.report.take({"user": describe_user(self.hass, link.user)})
        browser.links.append(link)
        self._links.setdefault(link.connection, []).append(link)
        self._refresh(browser)
        async_dispatcher_send(self.hass, SETTINGS_MAY_DIFFER)

    def disconnect(self, link: Link) -> None:
        browser = self.connected.get(link.browser_id)
        if browser is None or link not in browser.links:
            return
        browser.links.remove(link)
        self._links[link.connection].remove(link)
        if not self._links[link.connection]:
            del self._links[link.connection]
        self.questions.drop(link)
        if not browser.links:
            del self.connected[browser.id]
        self._refresh(browser)

    def save(self, browser_id: str, record: Json) -> None:
        browser = self._browser(browser_id)
        # Only at the switch: an entity that outlived its flag, as through a damaged or restored file, is left alone.
        if self.store.record_of(browser_id)["camera"] and not record["camera"]:
            self._remove_camera(browser)
        self.store.browsers[browser_id] = record
        self._refresh(browser)
        self.store.changed("browsers", browser_id)

    def rename(self, old_id: str, new_id: str) -> None:
        """The record, the logins, the device and the entities all go along."""
        record = self.store.browsers[old_id]
        for logins in (self.store.synced_sessions, self.store.recent_logins):
            logins.update({token: new_id for token, browser_id in logins.items() if browser_id == old_id})
        self._browser(new_id).take_entities_of(self._browser(old_id))
        move_device(self.hass, self.entry.entry_id, old_id, new_id)
        self.forget(old_id)
        self.save(new_id, record)
        self.store.changed("synced_sessions")

    def forget(self, browser_id: str) -> None:
        """Drops the record. The entities go when the device does."""
        self.store.browsers.pop(browser_id, None)
        for token in [token for token, known in self.store.recent_logins.items() if known == browser_id]:
            del self.store.recent_logins[token]
        if browser := self._browsers.get(browser_id):
            browser.drop_entities()
            self._refresh(browser)
        self.store.changed("browsers", browser_id)

    def remove(self, browser_id: str) -> None:
        self.forget(browser_id)
        if device := self.device_of(browser_id):
            dr.async_get(self.hass).async_remove_device(device.id)

    def update(self, link: Link, data: Json) -> None:
        if not link.belongs:
            return
        link.report.take(read_report(data) | {"user": describe_user(self.hass, link.user)})
        browser = self.connected[link.browser_id]
        changed = browser.settle_reports()
        browser.show(changed)
        if "browser" in changed:
            self._add_entities(browser)
            self._link_to_kiosk(browser.id, browser.reported["browser"].get("ip_address"))
        if "camera_failed" in data:
            browser.show({"filming"})
        # Which tab films depends on which is visible.
        if "browser" in data and browser.filming:
            self.refresh_camera(browser)

    def refresh_camera(self, browser: Browser) -> None:
        self._settle_camera(browser)
        for link in browser.links:
            send_config(self.store, browser, link)

    def _settle_camera(self, browser: Browser) -> None:
        record = self.store.record_of(browser.id)
        if not is_switched_on(record):
            for link in browser.links:
                link.offers_camera = False
        show_offers(self.hass, browser, [link for link in browser.links if link.offers_camera])
        before, browser.filming = browser.filming, choose_filming(browser, record)
        if browser.filming is not before:
            if before:
                self.frames.drop(before)
            browser.show({"filming"})

    def _remove_camera(self, browser: Browser) -> None:
        if browser.filming:
            self.frames.drop(browser.filming)
        browser.entities.pop("camera", None)
        remove_entity(self.hass, browser.id, "camera")

    def _link_to_kiosk(self, browser_id: str, address: str | None) -> None:
        try:
            url = f"http://{IPv4Address(address)}:2323"
        except ValueError:
            return
        if device := self.device_of(browser_id):
            dr.async_get(self.hass).async_update_device(device.id, configuration_url=url)

    def _add_entities(self, browser: Browser) -> None:
        present = set(browser.reported.get("browser", {}))
        if self.store.record_of(browser.id)["camera"]:
            present.add("camera")
        for platform, (create, add) in self.platforms.items():
            new = {
                key: create(browser, key)
                for key, (kind, _) in ENTITIES.items()
                if kind == platform and key not in browser.entities and (key not in OPTIONAL or key in present)
            }
            if new:
                browser.entities |= new
                add(new.values())

    def _refresh(self, browser: Browser) -> None:
        """Brings a browser's pages and entities in line with its record."""
        before = browser.active
        registered = self.store.is_registered(browser.id)
        if registered:
            browser.choose_active(self.store.owner_of(browser.id))
        else:
            browser.active = []
            for link in browser.links:
                link.belongs = False
            if not browser.links:
                self._browsers.pop(browser.id, None)
        browser.settle_reports()
        if registered and browser.active != before:
            self._note_arrivals(browser)
            browser.show()
        self._settle_camera(browser)
        for link in browser.links:
            if link in before and link not in browser.active:
                self.questions.drop(link)
            send_config(self.store, browser, link)
        # After the config, as adding an entity may send the list of them, which means nothing to an unregistered page.
        if registered:
            self._add_entities(browser)
        send_entities(self.hass, browser)

    def _note_arrivals(self, browser: Browser) -> None:
        self.store.browsers[browser.id]["last_seen"] = dt_util.utcnow().isoformat()
        for link in browser.active:
            link.belongs = True
            if link.login:
                self.store.recent_logins[link.login] = browser.id
        self.store.changed("browsers", browser.id)

    def _on_store_changed(self, section: str, key: str | None) -> None:
        if section in ("settings", "user_settings", "synced_sessions"):
            for link in self.links():
                send_config(self.store, self.connected[link.browser_id], link)
        # Through a reload, pages keep what they have.
        if section != "closed":
            async_dispatcher_send(self.hass, SETTINGS_MAY_DIFFER)

    @callback
    def _on_entity_changed(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if browser := self.connected.get(browser_id_of_entity(self.hass, event.data["entity_id"]) or ""):
            send_entities(self.hass, browser)
