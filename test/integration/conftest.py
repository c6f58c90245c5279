"""A Home Assistant with the integration, real users, and pages that talk to it over real websockets."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pytest
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockConfigEntry

# Otherwise the test plugin's own custom_components is found first.
import custom_components.browser_mod  # noqa: F401


@pytest.fixture
def hass_config_dir(hass_tmp_config_dir):
    return hass_tmp_config_dir


@pytest.fixture(autouse=True)
def _custom_integrations(enable_custom_integrations):
    return


@dataclass
class Page:
    socket: Any
    user: Any
    browser_id: str | None = None
    received: list = field(default_factory=list)

    async def send(self, kind, **fields):
        """Gives the reply, and keeps the events that came before it."""
        await self.socket.send_json_auto_id({"type": kind, **fields})
        while (message := await self.socket.receive_json())["type"] == "event":
            self.received.append(message["event"])
        return message

    async def ask(self, command, **fields):
        reply = await self.send(f"browser_mod/{command}", **fields)
        assert reply["success"], reply
        return reply["result"]

    async def refused(self, command, **fields):
        reply = await self.send(f"browser_mod/{command}", **fields)
        assert not reply["success"], reply
        code = reply["error"]["code"]
        return code if code == "unauthorized" else reply["error"].get("translation_key") or code

    async def call(self, service, domain="browser_mod", **data):
        """Gives the key of the error, or None."""
        reply = await self.send("call_service", domain=domain, service=service, service_data=data)
        return None if reply["success"] else reply["error"].get("translation_key") or reply["error"]["message"]

    async def events(self):
        """All that has arrived since this was last asked."""
        await self.send("ping")
        events, self.received = self.received, []
        return events

    async def commands(self):
        return [event for event in await self.events() if event.get("command")]

    async def config(self):
        return [event["result"] for event in await self.events() if "result" in event][-1]

    async def whole_store(self):
        await self.events()
        subscription = (await self.send("browser_mod/subscribe_store"))["id"]
        await self.send("unsubscribe_events", subscription=subscription)
        return next(event["store"] for event in await self.events() if "store" in event)

    async def report(self, **data):
        await self.ask("update", browserID=self.browser_id, data=data)


@dataclass
class StoredFile:
    path: Path

    def write(self, data, version=1):
        self.put(json.dumps({"version": version, "minor_version": 1, "key": self.path.name, "data": data}).encode())

    def put(self, content):
        self.path.parent.mkdir(exist_ok=True)
        self.path.write_bytes(content)

    def content(self):
        return self.path.read_bytes()

    def data(self):
        return json.loads(self.content())["data"]

    def beside(self, pattern):
        return [StoredFile(path) for path in self.path.parent.glob(f"{self.path.name}.{pattern}")]


@pytest.fixture
def file(hass):
    return StoredFile(Path(hass.config.path(".storage", "browser_mod.storage")))


@pytest.fixture
def start(hass):
    async def set_up():
        assert await async_setup_component(hass, "homeassistant", {})
        entry = MockConfigEntry(domain="browser_mod", version=2, title="Browser Mod")
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        await hass.async_block_till_done()
        return entry

    return set_up


@pytest.fixture
async def entry(start):
    return await start()


@pytest.fixture
async def admin(hass):
    return await hass.auth.async_create_user("Ada", group_ids=["system-admin"])


@pytest.fixture
async def guest(hass, admin):
    """Made second, because the first user becomes the owner."""
    user = await hass.auth.async_create_user("Gus", group_ids=["system-users"])
    assert not user.is_admin
    return user


@pytest.fixture
def open_page(hass, hass_ws_client, admin):
    async def connect(browser_id=None, user=admin, *, register=True, token=None):
        token = token or await hass.auth.async_create_refresh_token(user, CLIENT_ID)
        page = Page(await hass_ws_client(hass, hass.auth.async_create_access_token(token)), user, browser_id)
        if browser_id:
            await page.ask("connect", browserID=browser_id)
            if register:
                await page.ask("register", browserID=browser_id)
                await hass.async_block_till_done()
                await page.events()
        return page

    return connect


@pytest.fixture
def close_page(hass):
    async def close(page):
        await page.socket.close()
        await hass.async_block_till_done()

    return close


@pytest.fixture
def call(hass):
    """Calls an action as Home Assistant itself."""

    def call_action(service, *, respond=False, **data):
        return hass.services.async_call("browser_mod", service, data, True, Context(), return_response=respond)

    return call_action
