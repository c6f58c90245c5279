"""What each release stored opens whole.

Each folder under released/ holds the files that a real Home Assistant 2026.7.4 wrote with that release, less the
registries' entries for other integrations. Never change them: add a folder when the format changes.
"""

import json
from pathlib import Path

import pytest
from homeassistant import bootstrap
from homeassistant.auth.models import RefreshToken
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import category_registry as cr
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers import label_registry as lr
from homeassistant.helpers import restore_state
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockConfigEntry, MockUser

from custom_components.browser_mod.browsers.devices import device_of

FILES = {path.name: path.read_bytes() for path in (Path(__file__).parent / "released" / "0.1.0").iterdir()}
STORED = {name: json.loads(content)["data"] for name, content in FILES.items()}
DATA = STORED["browser_mod.storage"]


@pytest.fixture
def load_registries():
    return False


@pytest.fixture
async def upgraded(hass, hass_storage, file):
    """The entry, and the kiosk's user with its login as it was."""
    hass_storage.update({name: json.loads(content) for name, content in FILES.items() if name.startswith("core.")})
    file.put(FILES["browser_mod.storage"])
    [saved] = STORED["core.config_entries"]["entries"]
    entry = MockConfigEntry(domain="browser_mod", version=saved["version"], entry_id=saved["entry_id"])
    entry.add_to_hass(hass)
    dr.async_setup(hass)
    for registry in (ar, cr, dr, er, fr, ir, lr, restore_state):
        await registry.async_load(hass)
    hass.data[bootstrap.DATA_REGISTRIES_LOADED] = None

    kiosk = DATA["browsers"]["hall-tablet"]
    user = MockUser(id=kiosk["owner"], name="Kiosk").add_to_hass(hass)
    template = await hass.auth.async_create_refresh_token(user, CLIENT_ID)
    login = RefreshToken(user, CLIENT_ID, template.access_token_expiration, id=kiosk["logins"][0])
    user.refresh_tokens[login.id] = login
    hass.auth._store._token_id_to_user_id[login.id] = user.id

    assert await async_setup_component(hass, "homeassistant", {})
    assert await hass.config_entries.async_setup(entry.entry_id)
    return entry, user, login


async def test_the_file_is_written_back_with_nothing_missing(hass, file, upgraded, open_page):
    await (await open_page()).ask("settings", key="kioskMode", value=True)
    await hass.config_entries.async_unload(upgraded[0].entry_id)
    written = file.data()
    assert written == DATA | {"version": written["version"], "settings": DATA["settings"] | {"kioskMode": True}}
    assert not ir.async_get(hass).issues


async def test_a_browser_finds_its_id_settings_device_and_entities(hass, upgraded, open_page):
    entry, user, login = upgraded
    page = await open_page("hall-tablet", user, register=False, token=login)
    assert await page.ask("recall_id") == {"browserID": "hall-tablet", "via_session": True}
    config = await page.config()
    record = config["browsers"]["hall-tablet"]
    assert (record["locked"], record["settings"]["defaultPanel"]) == (True, "wall-panel")
    assert config["user_settings"][user.id]["defaultAction"] == DATA["user_settings"][user.id]["defaultAction"]

    await page.report(screen_on=True, browser={"battery_level": 7, "charging": False})
    await hass.async_block_till_done()
    assert hass.states.get("light.door_panel").state == "on"
    device = device_of(hass, entry.entry_id, "hall-tablet")
    assert (device.area_id, device.name_by_user) == ("hall", "Door panel")
    assert {device.id for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)} == {
        saved["id"] for saved in STORED["core.device_registry"]["devices"]
    }
    kept = {(saved["entity_id"], saved["disabled_by"]) for saved in STORED["core.entity_registry"]["entities"]}
    # That release kept the camera's switch, but made no entity for it.
    camera = (er.async_get(hass).async_get_entity_id("camera", "browser_mod", "hall-tablet-camera"), None)
    assert {(entity.entity_id, entity.disabled_by) for entity in er.async_get(hass).entities.values()} == {
        *kept,
        camera,
    }


async def test_a_locked_kiosk_whose_camera_was_on_films(hass, upgraded, open_page):
    _, user, login = upgraded
    page = await open_page("hall-tablet", user, register=False, token=login)
    await page.ask("camera_device", browserID="hall-tablet", secret="k" * 32, agreed="earlier")
    assert (await page.config())["camera_role"] == "films"
