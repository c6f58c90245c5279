"""Each sentence of docs/reference/trust.md, tried by a user who is no administrator."""

import pytest
from homeassistant.setup import async_setup_component

SCRIPT = {"service": "browser_mod.javascript", "data": {"code": "1"}}

CAN_RUN = [
    ("javascript", {"code": "1"}),
    ("popup", {"content": "<img src=x>"}),
    ("popup", {"content": {"type": "markdown"}}),
    ("popup", {"card": {"type": "markdown"}}),
    ("popup", {"popup_card_id": "a/b"}),
    ("popup", {"content": [{"name": "pin", "selector": {"keypad": None}}]}),
    ("popup", {"dismiss_action": SCRIPT}),
    ("popup", {"icons": [{"icon": "mdi:x", "action": SCRIPT}]}),
    ("popup", {"style": "color: red"}),
    ("popup", {"uix": {"style": "{{ 1 }}"}}),
    ("notification", {"message": "Hi", "action_text": "OK", "action": SCRIPT}),
    ("sequence", {"sequence": [SCRIPT]}),
    ("sequence", {"sequence": [{"service": "sequence", "data": {"sequence": [SCRIPT]}}]}),
    ("sequence", {"sequence": [{"service": "lock.unlock"}]}),
    ("sequence", {"sequence": [{"service": "console", "action": "javascript", "data": {"message": "1"}}]}),
    ("sequence", {"sequence": [{"service": "popup", "content": "<b>"}]}),
    ("sequence", {"sequence": [{"service": "refresh", "data": {"browser_id": "other"}}]}),
    ("navigate", {"path": "/lovelace?BrowserID=mine"}),
    ("navigate", {"path": "//elsewhere"}),
    ("refresh", {"local_storage_items": ["hassTokens"]}),
    ("set_theme", {"dark": "dark"}),
    ("change_browser_id", {}),
]


@pytest.fixture
async def pages(entry, open_page, guest):
    return await open_page("office"), await open_page("phone", guest)


async def test_nothing_that_can_run_reaches_another_users_browser(pages):
    office, phone = pages
    for service, data in CAN_RUN:
        assert await phone.call(service, browser_id="office", **data) == "not_trusted", data
    assert await office.commands() == []


async def test_a_call_has_full_effect_on_the_users_own_browsers_and_only_there(pages):
    office, phone = pages
    for service, data in CAN_RUN:
        assert await phone.call(service, **data) is None
        assert await phone.commands() == [{"command": service, **data}]
    assert await office.commands() == []


async def test_plain_messages_and_navigation_reach_anyone(pages):
    office, phone = pages
    steps = [{"action": "browser_mod.delay", "data": {"time": 5}}, {"service": "refresh"}]
    for service, data in [
        ("popup", {"title": "<Dinner>", "content": "Is ready", "right_button": "OK", "timeout": 500}),
        ("notification", {"message": "Hello"}),
        ("navigate", {"path": "/lovelace/0"}),
        ("sequence", {"sequence": steps}),
    ]:
        assert await phone.call(service, browser_id="office", **data) is None
        assert await office.commands() == [{"command": service, **data}]


async def test_scripts_and_automations_are_trusted_whoever_starts_them(hass, pages):
    office, phone = pages
    actions = [{"action": "browser_mod.javascript", "data": {"code": "1", "browser_id": "office"}}]
    automation = {"alias": "ring", "triggers": [], "actions": actions}
    assert await async_setup_component(hass, "script", {"script": {"ring": {"sequence": actions}}})
    assert await async_setup_component(hass, "automation", {"automation": automation})
    assert await phone.call("ring", "script") is None
    assert await phone.call("turn_on", "script", entity_id="script.ring") is None
    assert await phone.call("trigger", "automation", entity_id="automation.ring") is None
    await hass.async_block_till_done()
    assert len(await office.commands()) == 3
    assert await phone.call("javascript", browser_id="office", code="1") == "not_trusted"


async def test_the_media_player_carries_no_popup_to_another_user(pages):
    office, phone = pages
    media = {"media_content_id": "/local/a.mp4", "media_content_type": "video/mp4", "extra": {"popup": {"a": 1}}}
    await phone.call("play_media", "media_player", entity_id=["media_player.office", "media_player.phone"], **media)
    assert ["popup" in command["extra"] for command in await office.commands()] == [False]
    assert ["popup" in command["extra"] for command in await phone.commands()] == [True]


async def test_the_user_of_a_browser_comes_from_its_login(hass, pages, admin, call):
    _, phone = pages
    await phone.report(browser={"currentUser": "Ada", "userData": {"id": admin.id}}, user={"userData": {"name": "Ada"}})
    assert hass.states.get("sensor.phone_browser_user").state == "Gus"
    await call("refresh", user_id=admin.id)
    assert await phone.commands() == []


async def test_connecting_under_anothers_id_gives_nothing(hass, pages, open_page, guest, call):
    office, _ = pages
    await office.report(browser={"path": "/real"})
    claimant = await open_page("office", guest, register=False)
    assert (await claimant.config())["browsers"] == {}
    await claimant.report(browser={"path": "/forged"})
    assert await claimant.call("javascript", browser_id="office", code="1") == "not_trusted"
    await call("console", browser_id="office", message="Private")
    assert await claimant.commands() == []
    assert hass.states.get("sensor.office_browser_path").state == "/real"


async def test_settings_of_others_and_of_everyone_need_an_administrator(pages, admin, guest):
    _, phone = pages
    assert await phone.refused("settings", key="hideHeader", value=True) == "unauthorized"
    assert await phone.refused("settings", key="hideHeader", value=True, user=admin.id) == "unauthorized"
    assert (
        await phone.refused("register", browserID="office", data={"settings": {"hideHeader": True}}) == "unauthorized"
    )
    # It would run for the next user to log in on that browser.
    own_action = {"settings": {"defaultAction": SCRIPT}}
    assert await phone.refused("register", browserID="phone", data=own_action) == "unauthorized"
    await phone.ask("settings", key="hideHeader", value=True, user=guest.id)
    await phone.ask("register", browserID="phone", data={"settings": {"kioskMode": True}})
    config = await phone.config()
    assert config["user_settings"] == {guest.id: {"hideHeader": True}}
    assert config["browsers"]["phone"]["settings"] == {"kioskMode": True}


async def test_removing_or_renaming_another_browser_needs_an_administrator(entry, pages, open_page, close_page, guest):
    office, phone = pages
    assert await phone.call("change_browser_id", current_browser_id="office", new_browser_id="x") == "not_trusted"
    await close_page(office)
    for page in (phone, await open_page("office", guest, register=False)):
        assert await page.refused("unregister", browserID="office") == "unauthorized"
        assert await page.refused("register", browserID="office", data={"browserID": "mine"}) == "unauthorized"
        assert await page.call("deregister_browser", browser_id=["phone", "office"]) == "not_owner"
        assert await page.call("deregister_browser", browser_id_exclude="phone") == "administrators_only"
    assert await phone.call("change_browser_id", current_browser_id="office", new_browser_id="x") == "not_owner"
    assert await phone.refused("register", browserID="phone", data={"browserID": "office"}) == "id_taken"
    assert set(entry.runtime_data.store.browsers) == {"office", "phone"}
    await phone.ask("register", browserID="phone", data={"browserID": "pocket"})
    await phone.ask("unregister", browserID="pocket")
    assert set(entry.runtime_data.store.browsers) == {"office"}


async def test_reading_the_whole_store_needs_an_administrator(pages, open_page, admin, guest):
    office, phone = pages
    await office.ask("settings", key="titleTemplate", value="Private", user=admin.id)
    assert await phone.refused("subscribe_store") == "unauthorized"
    assert "Private" not in str(await phone.events())
    seen = await (await open_page("phone", guest, register=False)).config()
    assert (set(seen["browsers"]), set(seen["user_settings"])) == ({"phone"}, {guest.id})
    seen = await (await open_page("new", register=False)).config()
    assert (set(seen["browsers"]), set(seen["user_settings"])) == ({"office", "phone"}, {admin.id})


async def test_locked_holds_on_the_server(pages):
    office, phone = pages
    assert await phone.refused("register", browserID="phone", data={"locked": True}) == "unauthorized"
    await phone.ask("store_session", browserID="phone")
    await office.ask("register", browserID="phone", data={"locked": True})
    for data in ({"locked": False}, {"browserID": "free"}, {"settings": {"hideHeader": False}}):
        assert await phone.refused("register", browserID="phone", data=data) == "locked"
    assert await phone.refused("unregister", browserID="phone") == "locked"
    assert await phone.refused("delete_session") == "locked"
    assert await phone.call("deregister_browser", browser_id="phone") == "locked"
    assert await phone.call("change_browser_id", current_browser_id="phone", new_browser_id="free") == "locked"


async def test_lock_register_holds_on_the_server(entry, pages, open_page, guest):
    office, phone = pages
    await office.ask("settings", key="lockRegister", value=True)
    await office.ask("settings", key="autoRegister", value=True)
    assert await phone.refused("register", browserID="second") == "register_locked"
    assert await phone.refused("register", browserID="ghost", data={"browserID": "second"}) == "not_registered"
    await open_page("third", guest, register=False)
    assert set(entry.runtime_data.store.browsers) == {"office", "phone"}
