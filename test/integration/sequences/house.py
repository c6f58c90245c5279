"""The real integration in a real Home Assistant, with connections that skip the socket so that sequences are quick."""

import json
import logging
from dataclasses import dataclass, field
from typing import Any

from homeassistant.components.frontend.storage import async_user_store
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import CLIENT_ID

from .model import Person

OWN_PANEL = {"default_panel": "chosen-in-profile"}


class Socket:
    def __init__(self, hass, login):
        self.hass = hass
        self.messages = []
        self.connection = ActiveConnection(logging.getLogger(__name__), hass, self._receive, login.user, login, None)

    def _receive(self, message):
        self.messages.append(message if isinstance(message, dict) else json.loads(message))

    async def send(self, kind, **fields):
        request = self.connection.last_id + 1
        self.connection.async_handle(json.loads(json.dumps({"id": request, "type": kind, **fields})))
        await self.hass.async_block_till_done(wait_background_tasks=True)
        return next(message for message in self.messages if message["id"] == request and message["type"] == "result")

    def events(self):
        return [message["event"] for message in self.messages if message["type"] == "event"]

    def latest(self, key):
        return next((event[key] for event in reversed(self.events()) if key in event), None)

    async def close(self):
        self.connection.async_handle_close()
        await self.hass.async_block_till_done()


@dataclass(eq=False)
class Tab:
    person: Person
    login: Any
    browser_id: str
    socket: Socket
    subscription: int | None = None
    # What this page last reported of its screen, and of its address.
    report: dict = field(default_factory=dict)
    # The device that this page has said it is on.
    camera_device: str | None = None

    @property
    def belongs(self):
        return self.browser_id in self.socket.latest("result")["browsers"]


class House:
    def __init__(self, hass, entry, file):
        self.hass, self.entry, self.file = hass, entry, file
        self.people, self.logins = {}, {}

    async def move_in(self):
        ar.async_get(self.hass).async_create("Garden")
        for name, group in (("Ada", "system-admin"), ("Gus", "system-users"), ("Ivy", "system-users")):
            user = await self.hass.auth.async_create_user(name, group_ids=[group])
            self.people[name] = Person(name, user.id, user.is_admin)
            self.logins[name] = [await self.hass.auth.async_create_refresh_token(user, CLIENT_ID) for _ in range(3)]

    async def empty(self):
        await self.hass.config_entries.async_unload(self.entry.entry_id)
        devices, entities = dr.async_get(self.hass), er.async_get(self.hass)
        for device in dr.async_entries_for_config_entry(devices, self.entry.entry_id):
            devices.async_remove_device(device.id)
        for path in self.file.path.parent.glob(f"{self.file.path.name}*"):
            path.unlink()
        for person in self.people.values():
            (await async_user_store(self.hass, person.id)).data["core"] = dict(OWN_PANEL)
        await self.hass.async_block_till_done()
        assert not entities.entities, f"These outlived their device: {list(entities.entities)}"
        # Hypothesis seeds `random` alike for each sequence, so new registry IDs would clash with these.
        entities.deleted_entities.clear()
        devices._deleted_devices.clear()
        await self.hass.config_entries.async_setup(self.entry.entry_id)

    async def ask(self, person, kind, **fields):
        """From a connection that is no tab."""
        socket = Socket(self.hass, self.logins[person.name][-1])
        reply = await socket.send(kind, **fields)
        await socket.close()
        return reply, socket

    async def reload(self):
        await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.hass.async_block_till_done()

    async def save_now(self):
        self.hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
        await self.hass.async_block_till_done()

    async def restart(self):
        """Home Assistant unloads nothing as it stops, so only what is on disk after its final write survives."""
        await self.save_now()
        on_disk = self.file.content() if self.file.path.exists() else None
        await self.hass.config_entries.async_unload(self.entry.entry_id)
        self.file.path.unlink(missing_ok=True)
        if on_disk is not None:
            self.file.put(on_disk)
        await self.hass.config_entries.async_setup(self.entry.entry_id)

    async def store(self):
        _, socket = await self.ask(self.people["Ada"], "browser_mod/subscribe_store")
        store = socket.latest("store")
        assert store is not None, f"An administrator can no longer read the store: {socket.messages}"
        return store

    def _devices(self):
        devices = dr.async_entries_for_config_entry(dr.async_get(self.hass), self.entry.entry_id)
        return {next(iter(device.identifiers))[1]: device for device in devices}

    async def devices(self):
        """Less their cameras, which come and go with a switch."""
        registry = er.async_get(self.hass)
        return {
            browser_id: (
                device.id,
                device.area_id,
                {item.id for item in er.async_entries_for_device(registry, device.id) if item.domain != "camera"},
            )
            for browser_id, device in self._devices().items()
        }

    async def put_in_garden(self, browser_id):
        dr.async_get(self.hass).async_update_device(self._devices()[browser_id].id, area_id="garden")

    async def state_of(self, platform, unique_id):
        entity_id = er.async_get(self.hass).async_get_entity_id(platform, "browser_mod", unique_id)
        return self.hass.states.get(entity_id).state

    async def profiles(self):
        return [(await async_user_store(self.hass, person.id)).data["core"] for person in self.people.values()]
