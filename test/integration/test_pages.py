"""What belongs to one page stays with it."""

import pytest
from homeassistant.components.frontend.storage import async_system_store, async_user_store
from pytest_homeassistant_custom_component.common import CLIENT_ID

pytestmark = pytest.mark.usefixtures("entry")

KIOSK = {"locked": True, "settings": {"hideHeader": True, "titleTemplate": "Private"}}


async def values_heard(page):
    return [event["value"] for event in await page.events() if "value" in event]


async def test_a_kiosk_keeps_its_record_while_an_administrator_uses_its_id(hass, open_page, close_page, guest):
    await (await open_page()).ask("register", browserID="wall", data=KIOSK)
    token = await hass.auth.async_create_refresh_token(guest, CLIENT_ID)
    kiosk = await open_page("wall", guest, register=False, token=token)
    await open_page("wall")
    assert KIOSK.items() <= (await kiosk.config())["browsers"]["wall"].items()
    await close_page(kiosk)
    reloaded = await open_page("wall", guest, register=False, token=token)
    assert KIOSK.items() <= (await reloaded.config())["browsers"]["wall"].items()


async def test_a_page_that_is_new_to_an_id_in_use_gets_its_look_and_no_more(open_page, guest):
    await (await open_page("wall")).ask("register", browserID="wall", data=KIOSK)
    events = await (await open_page("wall", guest, register=False)).events()
    assert events[-1]["result"]["look"] == {"locked": True, "settings": {"hideHeader": True}}
    assert "Private" not in str(events)


async def test_entities_fall_back_to_the_tab_that_stays_open(hass, open_page, close_page):
    first, second = await open_page("hall"), await open_page("hall")
    await first.report(screen_on=False, activity=False, browser={"path": "/first"}, player={"state": "off"})
    await second.report(screen_on=True, activity=True, browser={"path": "/second"}, player={"state": "playing"})
    entities = ("light.hall_screen", "binary_sensor.hall", "sensor.hall_browser_path", "media_player.hall")
    assert [hass.states.get(entity).state for entity in entities] == ["on", "on", "/second", "playing"]
    await close_page(second)
    assert [hass.states.get(entity).state for entity in entities] == ["off", "off", "/first", "off"]


async def test_an_idle_tab_does_not_speak_over_one_that_is_in_use(hass, open_page):
    first, second = await open_page("hall"), await open_page("hall")
    await first.report(activity=True, browser={"path": "/seen", "visibility": "visible"}, player={"state": "playing"})
    await second.report(activity=False, browser={"path": "/behind", "visibility": "hidden"}, player={"state": "off"})
    entities = ("binary_sensor.hall", "sensor.hall_browser_path", "media_player.hall")
    assert [hass.states.get(entity).state for entity in entities] == ["on", "/seen", "playing"]


async def test_a_kiosks_entities_return_when_the_administrator_leaves(hass, open_page, close_page, guest):
    await (await open_page()).ask("register", browserID="wall")
    kiosk = await open_page("wall", guest, register=False)
    visit = await open_page("wall")
    await visit.report(browser={"path": "/config"})
    await kiosk.report(browser={"path": "/meanwhile"})
    entities = ("sensor.wall_browser_path", "sensor.wall_browser_user")
    assert [hass.states.get(entity).state for entity in entities] == ["/config", "Ada"]
    await close_page(visit)
    assert [hass.states.get(entity).state for entity in entities] == ["/meanwhile", "Gus"]


@pytest.mark.parametrize("own", [{}, {"default_panel": "my-own"}])
@pytest.mark.parametrize("scope", ["user", "system"])
async def test_the_default_panel_setting_is_never_saved_as_a_users_choice(hass, open_page, admin, scope, own):
    page = await open_page("hall")
    await page.send(f"frontend/set_{scope}_data", key="core", value=own)
    await page.ask("settings", key="defaultPanel", value="lent")
    seen = (await page.send(f"frontend/get_{scope}_data", key="core"))["result"]["value"]
    assert seen == {"default_panel": "lent"}
    await page.ask("settings", key="defaultPanel")
    await page.send(f"frontend/set_{scope}_data", key="core", value=seen | {"showAdvanced": True})
    store = await (async_user_store(hass, admin.id) if scope == "user" else async_system_store(hass))
    assert store.data["core"] == own | {"showAdvanced": True}

    await page.send(f"frontend/set_{scope}_data", key="core", value={"default_panel": "chosen"})
    assert store.data["core"] == {"default_panel": "chosen"}


async def test_open_pages_follow_the_default_panel_after_a_reload(hass, entry, open_page):
    page = await open_page("hall")
    await page.ask("settings", key="defaultPanel", value="before")
    await page.send("frontend/subscribe_user_data", key="core")
    await hass.config_entries.async_reload(entry.entry_id)
    await page.ask("settings", key="defaultPanel", value="after")
    assert await values_heard(page) == [{"default_panel": "before"}, {"default_panel": "after"}]
