"""Past a limit there is a refusal that names it, and nothing is stored or passed on."""

import json

import pytest

from custom_components.browser_mod.browsers import registration
from custom_components.browser_mod.serving import websocket

HUGE = "x" * 3_000_000
LARGE = "x" * 200_000
DEEP = json.loads("[" * 300 + "]" * 300)


@pytest.mark.parametrize(
    ("command", "fields", "reason"),
    [
        ("settings", {"key": "defaultAction", "value": DEEP}, "nested_too_deep"),
        ("settings", {"key": "titleTemplate", "value": HUGE}, "too_large"),
        ("settings", {"key": "titleTemplate", "value": LARGE}, "too_large"),
        ("settings", {"key": LARGE, "value": True}, "unknown_setting"),
        ("register", {"browserID": "phone", "data": {"meta": LARGE}}, "too_large"),
        ("register", {"browserID": "new", "data": {"meta": HUGE}}, "too_large"),
        ("register", {"browserID": "new", "data": {"settings": {"sidebarPanelOrder": [LARGE]}}}, "too_large"),
        ("register", {"browserID": "new", "data": {"settings": {"sidebarPanelOrder": DEEP}}}, "nested_too_deep"),
        ("register", {"browserID": "x" * 256}, "invalid_browser_id"),
        ("change_id", {"browserID": "phone", "new_id": "x" * 256}, "invalid_browser_id"),
        ("store_session", {"browserID": "x" * 256}, "invalid_browser_id"),
        ("update", {"browserID": "phone", "data": {"panel": {"attributes": {"openPopups": [LARGE]}}}}, "too_large"),
        ("update", {"browserID": "phone", "data": {"browser": {"fully_data": {"a": DEEP}}}}, "nested_too_deep"),
        ("answer", {"request_id": "a", "result": "icon", "data": {"a": HUGE}}, "too_large"),
        ("log", {"message": LARGE}, "too_large"),
        ("log", {"message": DEEP}, "nested_too_deep"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
async def test_a_command_past_a_limit_is_refused(hass, entry, open_page, guest, command, fields, reason):
    office, phone = await open_page("office"), await open_page("phone", guest)
    before = await office.whole_store(), hass.states.async_all()
    user = {"user": guest.id} if command == "settings" else {}
    assert await phone.refused(command, **fields, **user) == reason
    assert (await office.whole_store(), hass.states.async_all()) == before


@pytest.mark.parametrize(("message", "reason"), [(HUGE, "too_large"), (DEEP, "nested_too_deep")], ids=["large", "deep"])
async def test_an_action_past_a_limit_reaches_nobody(entry, open_page, guest, message, reason):
    office, phone = await open_page("office"), await open_page("phone", guest)
    media = {"entity_id": "media_player.office", "media_content_id": "/local/a.mp3", "media_content_type": "music"}
    assert await phone.call("console", message=message) == reason
    assert await phone.call("deregister_browser", browser_id=["phone", message]) == reason
    assert await phone.call("play_media", "media_player", extra={"title": message}, **media) == reason
    assert await office.commands() == await phone.commands() == []


async def test_one_user_can_register_only_so_many_browsers(entry, open_page, guest, monkeypatch):
    monkeypatch.setattr(registration, "MAX_BROWSERS_PER_USER", 2)
    office, phone = await open_page("office"), await open_page("phone", guest)
    await phone.ask("register", browserID="second")
    assert await phone.refused("register", browserID="third") == "too_many_browsers"
    await office.ask("settings", key="autoRegister", value=True)
    await open_page("automatic", guest, register=False)
    await phone.ask("change_id", browserID="second", new_id="renamed")
    assert set((await office.whole_store())["browsers"]) == {"office", "phone", "renamed"}


async def test_one_user_can_store_only_so_much(entry, open_page, guest):
    phone = await open_page("phone", guest)
    data = {"settings": dict.fromkeys(("defaultPanel", "cameraResolution", "go2rtcBaseUrl"), "x" * 130_000)}
    for number in range(5):
        await phone.ask("register", browserID=f"b{number}", data=data)
    assert await phone.refused("register", browserID="more", data=data) == "too_much_stored"
    await phone.ask("register", browserID="b0", data={"settings": dict.fromkeys(data["settings"])})
    await phone.ask("register", browserID="more", data=data)


async def test_one_connection_can_stand_for_only_so_many_browsers(entry, open_page, guest):
    page = await open_page(None, guest)
    for number in range(100):
        await page.ask("connect", browserID=f"b{number}")
    assert await page.refused("connect", browserID="more") == "too_many_subscriptions"


async def test_only_so_many_users_can_have_settings(entry, open_page, monkeypatch):
    monkeypatch.setattr(websocket, "MAX_USERS_WITH_SETTINGS", 1)
    page = await open_page()
    await page.ask("settings", key="hideHeader", value=True, user="first")
    assert await page.refused("settings", key="hideHeader", value=True, user="second") == "too_many_users"
    await page.ask("settings", key="hideHeader", user="first")
    await page.ask("settings", key="hideHeader", value=True, user="second")
