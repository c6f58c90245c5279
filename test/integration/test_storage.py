"""Nothing that is stored is lost: not to damage, a restored backup, a failed write or an upgrade."""

import json
from datetime import timedelta
from pathlib import Path

import pytest
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.browser_mod.diagnostics import async_get_config_entry_diagnostics
from custom_components.browser_mod.storage.settings import KINDS

VERSION = json.loads((Path(__file__).parents[2] / "package.json").read_text())["version"]
UNSET = dict.fromkeys(KINDS)
RECORD = {"last_seen": 0, "registered": True, "locked": True, "camera": True, "go2rtc": False, "meta": "default"}
OLD_DATA = {
    "version": "3.2.0",
    "browsers": {"a-b": RECORD | {"settings": UNSET | {"cameraResolution": "4 x 3"}}},
    "settings": UNSET | {"defaultAction": {"service": "lock.unlock", "data": {"code": "4711"}}},
    "user_settings": {"someone": UNSET | {"hideSidebar": False}},
    "session_browser_map": {},
}


def nested(depth):
    return json.loads("[" * depth + "]" * depth)


def repairs(hass):
    return {
        issue_id: issue for (domain, issue_id), issue in ir.async_get(hass).issues.items() if domain == "browser_mod"
    }


async def let_time_pass(hass, seconds):
    async_fire_time_changed(hass, dt_util.utcnow() + timedelta(seconds=seconds))
    await hass.async_block_till_done(wait_background_tasks=True)


async def test_browser_mods_file_is_kept_whole_and_in_its_shape(hass, file, start, open_page):
    file.write(OLD_DATA)
    entry = await start()
    assert "4711" not in str(await async_get_config_entry_diagnostics(hass, entry))
    await (await open_page()).ask("settings", key="hideHeader", value=True)
    await hass.config_entries.async_unload(entry.entry_id)
    assert file.data() == OLD_DATA | {"version": VERSION, "settings": OLD_DATA["settings"] | {"hideHeader": True}}
    assert not repairs(hass)


async def test_an_entity_keeps_the_id_that_it_had_under_browser_mod(hass, file, start, open_page):
    file.write(OLD_DATA)
    er.async_get(hass).async_get_or_create("light", "browser_mod", "a-b-Screen", suggested_object_id="my_wall")
    await start()
    await (await open_page("a-b")).report(screen_on=True)
    assert hass.states.get("light.my_wall").state == "on"


async def test_a_file_with_a_byte_order_mark_opens(hass, file, start, open_page):
    file.write(OLD_DATA)
    file.put(b"\xef\xbb\xbf" + file.content().replace(b", ", b",\r\n"))
    await start()
    assert set((await (await open_page()).whole_store())["browsers"]) == {"a-b"}
    assert not repairs(hass)


async def test_what_is_stored_opens_even_past_the_limits(hass, file, start, open_page):
    long_id, settings = "x" * 300, {"defaultAction": nested(200), "titleTemplate": "t" * 3_000_000}
    file.write({"browsers": {long_id: RECORD | {"meta": "m" * 100_000, "settings": settings}}})
    entry = await start()
    page = await open_page(long_id, register=False)
    await page.ask("register", browserID=long_id, data={"locked": False, "settings": {"hideHeader": True}})
    assert (await page.config())["browsers"][long_id]["settings"] == settings | {"hideHeader": True}
    await hass.config_entries.async_unload(entry.entry_id)
    assert file.data()["browsers"][long_id]["settings"] == UNSET | settings | {"hideHeader": True}
    assert not repairs(hass)


@pytest.mark.parametrize(
    ("damage", "left"),
    [
        ({"logins": 5}, {}),
        ({"logins": [["a"]]}, {}),
        ({"owner": ["a"]}, {"owner": None}),
        ({"last_seen": {}}, {}),
        ({"registered": "yes", "locked": 1, "camera": "no"}, {"camera": False}),
        ({"settings": "text"}, {"settings": {}}),
        ({"settings": {"hideHeader": True, "defaultAction": nested(300)}}, {}),
        ({"meta": nested(300)}, {}),
    ],
)
async def test_a_damaged_field_costs_only_itself(hass, file, start, open_page, damage, left):
    record = RECORD | {"settings": {"hideHeader": True}}
    file.write(
        {"browsers": {"first": record, "hurt": record | damage, "last": record}, "settings": {"kioskMode": True}}
    )
    original = file.content()
    entry = await start()
    page = await open_page()
    store = await page.whole_store()
    assert store["browsers"] == {"first": record, "hurt": record | left, "last": record}
    assert store["settings"] == {"kioskMode": True}
    assert "browsers.hurt." in repairs(hass)["damaged_fields"].translation_placeholders["faults"]

    await page.ask("register", browserID="new")
    await hass.config_entries.async_reload(entry.entry_id)
    assert set(file.data()["browsers"]) == {"first", "hurt", "last", "new"}
    assert [copy.content() for copy in file.beside("damaged-*")] == [original]


@pytest.mark.parametrize("section", ["settings", "user_settings", "session_browser_map"])
async def test_a_damaged_section_leaves_the_browsers(hass, file, start, open_page, section):
    file.write(OLD_DATA | {section: 5})
    await start()
    assert set((await (await open_page()).whole_store())["browsers"]) == {"a-b"}
    assert set(repairs(hass)) == {"damaged_fields"}


async def test_the_repair_for_damaged_fields_stays_until_the_copy_is_deleted(hass, file, start):
    file.write(OLD_DATA | {"settings": 5})
    entry = await start()
    await hass.config_entries.async_reload(entry.entry_id)
    assert set(repairs(hass)) == {"damaged_fields"}
    file.beside("damaged-*")[0].path.unlink()
    await hass.config_entries.async_reload(entry.entry_id)
    assert not repairs(hass)


@pytest.mark.parametrize(
    "content",
    [
        b'{"version": 1, "data": [1]}',
        b'{"version": 9, "data": {}}',
        b'{"version": 1, "data": {"brows',
        b"",
        b"\xff\xfe",
    ],
)
async def test_a_file_that_cannot_be_read_is_reported_and_never_overwritten(hass, file, start, open_page, content):
    file.put(content)
    entry = await start()
    assert set(repairs(hass)) == {"damaged_store"}
    page = await open_page("a-b", register=False)
    assert await page.refused("register", browserID="new") == "damaged_store"
    assert await page.refused("settings", key="hideHeader", value=True) == "damaged_store"
    await hass.config_entries.async_unload(entry.entry_id)
    assert file.content() == content

    file.path.unlink()
    await hass.config_entries.async_setup(entry.entry_id)
    assert not repairs(hass)


@pytest.mark.parametrize("seconds_before_restoring", [0, 2])
async def test_a_restored_backup_is_read_on_reload(hass, file, start, open_page, seconds_before_restoring):
    entry = await start()
    page = await open_page("hall")
    await let_time_pass(hass, seconds_before_restoring)
    file.write(OLD_DATA)
    await hass.config_entries.async_reload(entry.entry_id)
    assert set((await page.whole_store())["browsers"]) == set(file.data()["browsers"]) == {"a-b"}


async def test_a_backup_survives_a_change_that_comes_before_the_reload(hass, file, entry, open_page, close_page):
    hall = await open_page("hall")
    await let_time_pass(hass, 2)
    file.write(OLD_DATA)
    await close_page(hall)
    await let_time_pass(hass, 2)
    assert set((await (await open_page()).whole_store())["browsers"]) == set(file.data()["browsers"]) == {"a-b"}
    assert [set(kept.data()["browsers"]) for kept in file.beside("before-restore")] == [{"hall"}]


async def test_a_backup_survives_a_restart(hass, file, entry, open_page):
    await open_page("hall")
    file.write(OLD_DATA)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    assert file.data() == OLD_DATA


async def test_a_failed_write_raises_a_repair_and_is_tried_again(hass, file, entry, open_page):
    file.path.mkdir(parents=True)
    page = await open_page("hall")
    await let_time_pass(hass, 2)
    assert set(repairs(hass)) == {"write_failed"}

    await hass.config_entries.async_reload(entry.entry_id)
    assert set((await page.whole_store())["browsers"]) == {"hall"}
    file.path.rmdir()
    await let_time_pass(hass, 61)
    assert set(file.data()["browsers"]) == {"hall"}
    assert not repairs(hass)
