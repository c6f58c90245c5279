"""A change of ID loses nothing, and one that is refused changes nothing."""

import pytest
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import CLIENT_ID

from custom_components.browser_mod.browsers.devices import device_of

SETTINGS = {"hideHeader": True}


@pytest.fixture
async def office(entry, open_page):
    page = await open_page("office")
    await page.ask("register", browserID="wall", data={"settings": SETTINGS})
    return page


@pytest.mark.parametrize("register", [{}, {"register": True}, {"register": False}])
async def test_taking_a_registered_id_takes_over_its_record_and_device(hass, entry, office, open_page, register):
    before, device = await office.whole_store(), device_of(hass, entry.entry_id, "wall")
    page = await open_page("fresh", register=False)
    assert await page.ask("change_id", browserID="fresh", new_id=" wall ", **register) == {"browserID": "wall"}
    assert await office.whole_store() == before
    assert device_of(hass, entry.entry_id, "wall") == device


async def test_a_registered_browser_that_takes_another_id_leaves_its_own_record(office):
    before = await office.whole_store()
    await office.ask("change_id", browserID="office", new_id="wall", register=True)
    assert await office.whole_store() == before


async def test_a_new_id_keeps_the_device_and_all_that_was_chosen_for_it(hass, entry, office, open_page):
    devices, entities = dr.async_get(hass), er.async_get(hass)
    area = ar.async_get(hass).async_create("Hall")
    device = devices.async_update_device(device_of(hass, entry.entry_id, "wall").id, area_id=area.id)
    entities.async_update_entity("light.wall_screen", new_entity_id="light.my_own", icon="mdi:star")
    entities.async_update_entity("media_player.wall", name="Chime", disabled_by=er.RegistryEntryDisabler.USER)
    await office.ask("change_id", browserID="wall", new_id="porch")
    await (await open_page("porch")).report(screen_on=True, activity=True)

    moved = device_of(hass, entry.entry_id, "porch")
    assert (moved.id, moved.area_id, moved.name) == (device.id, area.id, "porch")
    assert len(dr.async_entries_for_config_entry(devices, entry.entry_id)) == 2
    light = hass.states.get("light.my_own")
    assert (light.state, light.attributes["icon"], light.attributes["browserID"]) == ("on", "mdi:star", "porch")
    player = entities.async_get("media_player.porch")
    assert (player.name, player.disabled) == ("Chime", True)
    assert hass.states.get("binary_sensor.porch").state == "on"
    assert [entity_id for entity_id in hass.states.async_entity_ids() if "wall" in entity_id] == []


@pytest.mark.parametrize(
    "data",
    [
        {"locked": True},
        {"settings": {"nonsense": 1}},
        {"settings": {"hideHeader": "maybe"}},
        {"settings": {"kioskMode": True, "defaultAction": []}},
    ],
)
async def test_a_command_with_one_bad_part_is_not_half_done(hass, office, open_page, guest, data):
    phone = await open_page("phone", guest)
    before = await office.whole_store(), dict(er.async_get(hass).entities)
    assert await phone.refused("register", browserID="new", data=data)
    assert await phone.refused("register", browserID="phone", data=data | {"browserID": "new"})
    assert (await office.whole_store(), dict(er.async_get(hass).entities)) == before
    assert await phone.events() == []


async def test_no_way_to_another_id_passes_a_lock(office, open_page, guest):
    phone = await open_page("phone", guest)
    await office.ask("register", browserID="phone", data={"locked": True})
    for page in (phone, office):
        for change in ({"new_id": "free"}, {"new_id": "wall"}, {"new_id": "free", "keep_record": True}):
            assert await page.refused("change_id", browserID="phone", **change) == "locked"
        assert await page.refused("change_id", browserID="phone", register=False) == "locked"
        assert await page.refused("register", browserID="phone", data={"browserID": "free"}) == "locked"
        assert await page.call("change_browser_id", current_browser_id="phone", new_browser_id="wall") == "locked"
    assert await phone.refused("store_session", browserID="free") == "locked"
    await phone.ask("store_session", browserID="phone")


async def test_locked_registration_refuses_the_whole_change(office, open_page):
    await office.ask("settings", key="lockRegister", value=True)
    page = await open_page("fresh", register=False)
    assert await page.refused("change_id", browserID="fresh", new_id="new", register=True) == "register_locked"
    await page.ask("change_id", browserID="fresh", new_id="wall", register=True)


async def test_a_refused_user_is_told_who_may(office, open_page, guest):
    kiosk = await open_page("wall", guest, register=False)
    reply = await kiosk.send("browser_mod/change_id", browserID="wall", new_id="mine")
    assert reply["error"]["code"] == "unauthorized"
    assert "the user who registered the browser wall" in reply["error"]["message"]


async def test_a_user_cannot_rename_their_record_onto_anothers_page(office, open_page, guest):
    await open_page("laptop", register=False)
    phone = await open_page("phone", guest)
    assert await phone.refused("change_id", browserID="phone", new_id="laptop") == "unauthorized"


async def test_a_login_that_has_left_a_browser_is_not_led_back_to_it(hass, office, open_page, close_page, admin):
    token = await hass.auth.async_create_refresh_token(admin, CLIENT_ID)
    visit = await open_page("wall", token=token)
    await visit.ask("change_id", browserID="wall", new_id="laptop", keep_record=True)
    await close_page(visit)
    assert await (await open_page(token=token)).ask("recall_id") is None
