import asyncio

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import CLIENT_ID

from custom_components.browser_mod.browsers.devices import device_of

pytestmark = pytest.mark.usefixtures("entry")


async def test_registering_gives_entities_and_commands_without_a_new_connection(hass, open_page, call):
    page = await open_page("hall", register=False)
    await page.ask("register", browserID="hall")
    await hass.async_block_till_done()
    *_, config, last = await page.events()
    assert config["result"]["browsers"]["hall"]["registered"]
    entities = last["browserEntities"]
    assert entities["path"] == {"entity_id": "sensor.hall_browser_path", "enabled": True}
    assert entities["camera"] == entities["battery_level"] == {"entity_id": None, "enabled": False}
    assert er.async_get(hass).async_get("binary_sensor.hall").unique_id == "hall-activity"
    await call("refresh")
    assert await page.commands() == [{"command": "refresh"}]


async def test_sensors_show_what_a_page_reports_of_its_browser(hass, open_page):
    page = await open_page("hall")
    await page.report(browser={"path": "/a/b", "battery_level": 40}, activity=True)
    await hass.async_block_till_done()
    assert hass.states.get("sensor.hall_browser_path").attributes["pathSegments"] == ["", "a", "b"]
    assert hass.states.get("sensor.hall_browser_battery").state == "40"
    assert hass.states.get("binary_sensor.hall").state == "on"


async def test_a_value_that_does_not_fit_its_sensor_is_unknown_or_cut_short(hass, open_page):
    page = await open_page("hall")
    await page.report(browser={"path": "/a/b", "width": "wide", "userAgent": "x" * 300})
    await hass.async_block_till_done()
    assert hass.states.get("sensor.hall_browser_width").state == "unknown"
    assert len(hass.states.get("sensor.hall_browser_useragent").state) == 253
    assert hass.states.get("sensor.hall_browser_path").state == "/a/b"


async def test_a_page_gives_the_panel_sensor_attributes_but_not_a_name(hass, open_page):
    page = await open_page("hall")
    await page.report(panel={"title": "Home - Hall", "attributes": {"viewTitle": "Hall", "friendly_name": "Forged"}})
    await hass.async_block_till_done()
    panel = hass.states.get("sensor.hall_panel")
    assert (panel.name, panel.attributes["viewTitle"]) == ("hall Panel", "Hall")


async def test_a_stopped_player_is_idle_with_its_title(hass, open_page):
    page = await open_page("hall")
    await page.report(player={"state": "stopped", "volume": 0.5, "extra": {"title": "Chime"}})
    await hass.async_block_till_done()
    player = hass.states.get("media_player.hall")
    assert (player.state, player.attributes["media_title"]) == ("idle", "Chime")


async def test_the_screen_has_the_reported_brightness(hass, open_page):
    page = await open_page("hall")
    await page.report(screen_on=True, screen_brightness=80)
    await hass.async_block_till_done()
    assert hass.states.get("light.hall_screen").attributes["brightness"] == 80


async def test_the_device_links_to_the_address_that_its_page_reports(hass, entry, open_page):
    page = await open_page("hall")
    await page.report(browser={"ip_address": "192.0.2.7"})
    await hass.async_block_till_done()
    assert device_of(hass, entry.entry_id, "hall").configuration_url == "http://192.0.2.7:2323"


async def test_entities_are_unavailable_once_the_last_page_has_closed(hass, open_page, close_page):
    page, second_tab = await open_page("hall"), await open_page("hall")
    await page.report(screen_on=True)
    await second_tab.report(screen_on=True)
    await close_page(page)
    assert hass.states.get("light.hall_screen").state == "on"
    await close_page(second_tab)
    assert hass.states.get("light.hall_screen").state == "unavailable"


async def test_a_renamed_or_disabled_entity_is_passed_on(hass, open_page):
    page = await open_page("hall")
    er.async_get(hass).async_update_entity("light.hall_screen", new_entity_id="light.wall")
    er.async_get(hass).async_update_entity("media_player.hall", disabled_by=er.RegistryEntryDisabler.USER)
    await hass.async_block_till_done()
    entities = (await page.events())[-1]["browserEntities"]
    assert (entities["screen"]["entity_id"], entities["player"]["enabled"]) == ("light.wall", False)


async def test_a_new_id_takes_the_record_along(hass, entry, open_page):
    page = await open_page("hall")
    await page.ask("register", browserID="hall", data={"settings": {"hideHeader": True}})
    await page.ask("register", browserID="hall", data={"browserID": "__proto__"})
    await hass.async_block_till_done()
    assert entry.runtime_data.store.browsers["__proto__"]["settings"] == {"hideHeader": True}
    assert [device.name for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)] == [
        "__proto__"
    ]


async def test_a_login_recalls_its_id(hass, open_page, close_page, guest):
    token = await hass.auth.async_create_refresh_token(guest, CLIENT_ID)
    first, reloaded = await open_page("hall", guest, token=token), await open_page(None, guest, token=token)
    assert await reloaded.ask("recall_id") is None
    await close_page(first)
    assert await reloaded.ask("recall_id") == {"browserID": "hall", "via_session": False}
    assert await (await open_page(None, guest)).ask("recall_id") is None
    await reloaded.ask("store_session", browserID="app")
    assert await reloaded.ask("recall_id") == {"browserID": "app", "via_session": True}
    await reloaded.ask("delete_session")
    assert (await reloaded.ask("recall_id"))["browserID"] == "hall"


async def test_the_default_panel_is_the_users_then_the_browsers_then_everyones(open_page, admin):
    page = await open_page("hall")
    await page.send("frontend/set_user_data", key="core", value={"showAdvanced": True})
    await page.send("frontend/subscribe_user_data", key="core")
    await page.ask("settings", key="defaultPanel", value="for-all")
    await page.ask("register", browserID="hall", data={"settings": {"defaultPanel": "for-hall"}})
    await page.ask("settings", key="defaultPanel", value="for-ada", user=admin.id)
    await page.ask("settings", key="hideHeader", value=True)
    values = [event["value"] for event in await page.events() if "value" in event]
    assert [value.get("default_panel") for value in values] == [None, "for-all", "for-hall", "for-ada"]
    assert values[-1]["showAdvanced"]
    assert (await page.send("frontend/get_system_data", key="core"))["result"] == {
        "value": {"default_panel": "for-all"}
    }
    assert (await page.send("frontend/get_user_data", key="other"))["result"] == {"value": None}


async def test_pages_are_told_to_connect_again_when_the_integration_reloads(hass, entry, open_page, call):
    page = await open_page("hall")
    assert await hass.config_entries.async_reload(entry.entry_id)
    assert {"closed": True} in await page.events()
    await page.ask("connect", browserID="hall")
    await call("refresh")
    assert await page.commands() == [{"command": "refresh"}]


async def test_among_a_thousand_browsers_each_hears_only_what_it_needs(hass, file, entry, open_page, guest):
    await hass.config_entries.async_unload(entry.entry_id)
    browsers = {f"b{number}": {"registered": True} for number in range(1000)}
    file.write({"browsers": browsers})
    await hass.config_entries.async_setup(entry.entry_id)
    users = [guest] * 95 + [(await open_page()).user] * 5
    pages = [await open_page(f"b{number}", user, register=False) for number, user in enumerate(users)]
    await hass.async_block_till_done()
    for page in pages:
        await page.events()

    newcomer = await open_page("newcomer")
    await newcomer.report(browser={"path": "/moved"}, activity=True)
    await newcomer.ask("register", browserID="b3", data={"settings": {"hideHeader": True}})
    await newcomer.ask("unregister", browserID="b999")
    await hass.async_block_till_done()
    assert [page.browser_id for page in pages if await page.events()] == ["b3"]


async def test_the_server_keeps_answering_while_a_thousand_browsers_are_cleared_out(hass, entry, open_page, call):
    hub, page = entry.runtime_data, await open_page()
    await page.ask("settings", key="autoRegister", value=True)
    await page.ask("connect", browserID="kept")
    # Their devices are enough here. The benchmark registers them all for real, with their entities.
    for number in range(1000):
        hub.store.browsers[f"b{number}"] = hub.store.browsers["kept"]
        dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id, identifiers={("browser_mod", f"b{number}")}
        )
    clearing = asyncio.ensure_future(call("deregister_browser", browser_id_exclude="kept"))
    left_at_each_ping = set()
    while not clearing.done():
        await page.events()
        left_at_each_ping.add(len(hub.store.browsers))
    assert len(left_at_each_ping) > 100
    assert set(hub.store.browsers) == {"kept"}
    assert len(dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)) == 1
