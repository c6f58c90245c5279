import copy
import json
from pathlib import Path

import pytest
from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL, DATA_PANELS
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir

from custom_components.browser_mod import pages
from custom_components.browser_mod.diagnostics import async_get_config_entry_diagnostics
from custom_components.browser_mod.settings import KINDS

ROOT = Path(__file__).parents[2]
VERSION = json.loads((ROOT / "package.json").read_text())["version"]
KEY = "browser_mod.storage"
UNSET = dict.fromkeys(KINDS)
RECORD = {"last_seen": 0, "registered": True, "locked": True, "camera": True, "go2rtc": False, "meta": "default"}
OLD_DATA = {
    "version": "3.2.0",
    "browsers": {"a-b": RECORD | {"settings": UNSET | {"cameraResolution": "4 x 3"}}},
    "settings": UNSET | {"defaultAction": {"service": "lock.unlock", "data": {"code": "4711"}}},
    "user_settings": {"someone": UNSET | {"hideSidebar": False}},
    "session_browser_map": {},
}


def stored(data, version=1):
    return {"version": version, "minor_version": 1, "key": KEY, "data": copy.deepcopy(data)}


async def test_the_flow_makes_one_entry(hass):
    flow = hass.config_entries.flow
    assert (await flow.async_init("browser_mod", context={"source": "user"}))["result"].version == 2
    assert (await flow.async_init("browser_mod", context={"source": "user"}))["reason"] == "single_instance_allowed"


async def test_the_module_is_on_every_page_until_the_integration_is_removed(hass, entry):
    def listed():
        resources = [item["url"] for item in hass.data[LOVELACE_DATA].resources.async_items()]
        panels = sorted(path for path in hass.data[DATA_PANELS] if "browser" in path)
        return list(hass.data[DATA_EXTRA_MODULE_URL].urls), resources, panels

    url = f"/browser_mod.js?{VERSION}"
    await hass.config_entries.async_reload(entry.entry_id)
    assert listed() == ([url], [url], ["browser-mod", "browser-mod-config"])
    await hass.config_entries.async_remove(entry.entry_id)
    assert listed() == ([], [], [])


async def test_scripts_are_served_compressed_and_revalidated(entry, hass_client_no_auth, tmp_path, monkeypatch):
    (tmp_path / "bobbin.js").write_text("let a")
    monkeypatch.setattr(pages, "FOLDER", tmp_path)
    client = await hass_client_no_auth()
    response = await client.get("/browser_mod.js?1")
    assert (await response.text(), response.headers["Content-Encoding"]) == ("let a", "gzip")
    assert (await client.get("/browser_mod.js", headers={"If-None-Match": response.headers["ETag"]})).status == 304


async def test_browser_mods_file_is_kept_whole_and_in_its_shape(hass, hass_storage, start, open_page):
    hass_storage[KEY] = stored(OLD_DATA)
    entry = await start()
    assert "4711" not in str(await async_get_config_entry_diagnostics(hass, entry))
    await (await open_page()).ask("settings", key="hideHeader", value=True)
    await hass.config_entries.async_unload(entry.entry_id)
    assert hass_storage[KEY]["data"] == OLD_DATA | {
        "version": VERSION,
        "settings": OLD_DATA["settings"] | {"hideHeader": True},
    }


async def test_an_entity_keeps_the_id_that_it_had_under_browser_mod(hass, hass_storage, start, open_page):
    hass_storage[KEY] = stored(OLD_DATA)
    er.async_get(hass).async_get_or_create("light", "browser_mod", "a-b-Screen", suggested_object_id="my_wall")
    await start()
    await (await open_page("a-b")).report(screen_on=True)
    assert hass.states.get("light.my_wall").state == "on"


@pytest.mark.parametrize(
    "content",
    [
        stored([1]),
        stored(OLD_DATA | {"browsers": {"a-b": "text"}}),
        stored(OLD_DATA | {"settings": 5}),
        stored(OLD_DATA, version=9),
        '{"version": 1, "data": {"brows',
        "",
    ],
)
async def test_a_damaged_store_is_reported_and_never_overwritten(hass, hass_storage, start, open_page, content):
    path = Path(hass.config.path(".storage", KEY))
    if isinstance(content, str):
        await hass.async_add_executor_job(lambda: (path.parent.mkdir(exist_ok=True), path.write_text(content)))
    else:
        hass_storage[KEY] = copy.deepcopy(content)
    entry = await start()
    assert ir.async_get(hass).async_get_issue("browser_mod", "damaged_store")
    assert hass.data[DATA_EXTRA_MODULE_URL].urls
    page = await open_page("a-b", register=False)
    assert await page.refused("register", browserID="new") == "damaged_store"
    assert await page.refused("settings", key="hideHeader", value=True) == "damaged_store"
    await hass.config_entries.async_unload(entry.entry_id)
    if isinstance(content, str):
        assert (await hass.async_add_executor_job(path.read_text), KEY in hass_storage) == (content, False)
        await hass.async_add_executor_job(path.unlink)
    else:
        assert hass_storage.pop(KEY) == content

    await hass.config_entries.async_setup(entry.entry_id)
    assert not ir.async_get(hass).async_get_issue("browser_mod", "damaged_store")


def test_the_layout_suits_both_ways_of_installing():
    hacs = json.loads((ROOT / "hacs.json").read_text())
    # With either of these, an install as an integration would fetch only the dashboard's file.
    assert not {"content_in_root", "zip_release"} & set(hacs)
    assert hacs["filename"] == "bobbin.js"
    assert [path.name for path in (ROOT / "custom_components").iterdir() if path.name != "__pycache__"] == [
        "browser_mod"
    ]
    assert json.loads((ROOT / "custom_components/browser_mod/manifest.json").read_text())["version"] == VERSION
