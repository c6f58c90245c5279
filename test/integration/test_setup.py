import json
from pathlib import Path

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL, DATA_PANELS
from homeassistant.components.lovelace.const import LOVELACE_DATA

from custom_components.browser_mod.serving import pages

ROOT = Path(__file__).parents[2]
VERSION = json.loads((ROOT / "package.json").read_text())["version"]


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


def test_the_layout_suits_both_ways_of_installing():
    hacs = json.loads((ROOT / "hacs.json").read_text())
    # With either of these, an install as an integration would fetch only the dashboard's file.
    assert not {"content_in_root", "zip_release"} & set(hacs)
    assert hacs["filename"] == "bobbin.js"
    assert [path.name for path in (ROOT / "custom_components").iterdir() if path.name != "__pycache__"] == [
        "browser_mod"
    ]
    assert json.loads((ROOT / "custom_components/browser_mod/manifest.json").read_text())["version"] == VERSION
