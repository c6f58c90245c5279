"""The camera's entity and its frames."""

import asyncio
from base64 import b64encode

import pytest
from homeassistant.components.camera import async_get_image
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.browser_mod.cameras import frames
from custom_components.browser_mod.limits import MAX_FRAME_BYTES

JPEG = b"\xff\xd8\xff\xe0 a picture"
SECRET = "s" * 32


@pytest.fixture
async def hall(hass, entry, open_page):
    page = await open_page("hall")
    await page.ask("register", browserID="hall", data={"camera": True})
    await page.ask("camera_device", browserID="hall", secret=SECRET, agreed="now")
    await hass.async_block_till_done()
    return page


def look(hass):
    return asyncio.create_task(async_get_image(hass, "camera.hall"))


async def request_to(page):
    [command] = await page.commands()
    assert command["command"] == "camera_frame"
    return command["request_id"]


async def answer(page, frame=JPEG):
    await page.ask("camera_frame", request_id=await request_to(page), image=b64encode(frame).decode())


async def test_the_switch_makes_and_removes_the_entity(hass, hall):
    assert er.async_get(hass).async_get("camera.hall").unique_id == "hall-camera"
    assert hass.states.get("camera.hall").state == "idle"
    for on in (False, True, False):
        await hall.ask("register", browserID="hall", data={"camera": on})
        *_, entities = [event["browserEntities"] for event in await hall.events() if "browserEntities" in event]
        assert entities["camera"] == {"entity_id": "camera.hall" if on else None, "enabled": on}
        assert (hass.states.get("camera.hall") is not None) == on


async def test_a_page_is_asked_only_while_someone_looks_and_viewers_share_a_frame(hass, hall):
    assert await hall.commands() == []
    leaving, *staying = look(hass), look(hass), look(hass)
    request_id = await request_to(hall)
    leaving.cancel()
    await asyncio.gather(leaving, return_exceptions=True)
    await hall.ask("camera_frame", request_id=request_id, image=b64encode(JPEG).decode())
    assert [image.content for image in await asyncio.gather(*staying)] == [JPEG, JPEG]
    assert await hall.commands() == []


@pytest.mark.parametrize(("fresh_seconds", "is_asked_again"), [(1000, False), (0, True)])
async def test_a_frame_is_used_again_only_while_it_is_fresh(hass, hall, monkeypatch, fresh_seconds, is_asked_again):
    monkeypatch.setattr(frames, "FRESH_SECONDS", fresh_seconds)
    first = look(hass)
    await answer(hall)
    await first
    second = look(hass)
    if is_asked_again:
        await answer(hall, JPEG + b"2")
    assert (await second).content == (JPEG + b"2" if is_asked_again else JPEG)


async def test_a_bad_frame_is_refused_and_the_largest_good_one_still_counts(hass, hall):
    still = look(hass)
    request_id = await request_to(hall)
    largest = JPEG.ljust(MAX_FRAME_BYTES)
    for image, reason in [
        (b64encode(largest + b" ").decode(), "frame_too_large"),
        (b64encode(b"<svg>").decode(), "invalid_frame"),
        ("é", "invalid_frame"),
        ("a", "invalid_frame"),
    ]:
        assert await hall.refused("camera_frame", request_id=request_id, image=image) == reason
    await hall.ask("camera_frame", request_id=request_id, image=b64encode(largest).decode())
    assert (await still).content == largest


async def test_only_the_page_that_is_asked_can_answer_and_only_once(hass, hall, open_page, guest):
    others = [await open_page("hall", guest, register=False), await open_page("hall"), await open_page()]
    still = look(hass)
    frame = {"request_id": await request_to(hall), "image": b64encode(JPEG).decode()}
    for page in others:
        assert await page.refused("camera_frame", **frame) == "frame_not_asked"
        assert await page.commands() == []
    assert await hall.refused("camera_frame", **frame | {"request_id": "another"}) == "frame_not_asked"
    assert not still.done()
    await hall.ask("camera_frame", **frame)
    assert await hall.refused("camera_frame", **frame) == "frame_not_asked"
    await still


@pytest.mark.parametrize("reason", ["no picture", "closed", "off", "reload"])
async def test_a_viewer_does_not_wait_for_a_frame_that_cannot_come(hass, entry, hall, open_page, close_page, reason):
    bystander = await open_page()
    still = look(hass)
    request_id = await request_to(hall)
    if reason == "no picture":
        await hall.ask("camera_frame", request_id=request_id)
    elif reason == "closed":
        await close_page(hall)
    elif reason == "off":
        await hall.ask("register", browserID="hall", data={"camera": False, "go2rtc": True})
    else:
        await hass.config_entries.async_reload(entry.entry_id)
    # A round trip gives the viewer its turn, and takes nothing like the seconds that it would otherwise wait.
    await bystander.events()
    assert isinstance(still.exception(), HomeAssistantError)


async def test_a_page_that_did_not_answer_is_asked_again(hass, hall, monkeypatch):
    with monkeypatch.context() as impatient:
        impatient.setattr(frames, "PATIENCE_SECONDS", 0)
        for _ in range(2):
            with pytest.raises(HomeAssistantError):
                await look(hass)
    assert len({command["request_id"] for command in await hall.commands()}) == 2


async def test_it_is_unavailable_while_the_page_that_films_has_no_camera(hass, hall, open_page):
    await (await open_page("hall")).report(camera_failed=True)
    assert hass.states.get("camera.hall").state == "idle"
    await hall.report(camera_failed=True)
    assert hass.states.get("camera.hall").state == "unavailable"
    await hall.report(camera_failed=False)
    assert hass.states.get("camera.hall").state == "idle"


async def test_the_newest_visible_tab_films_and_another_takes_over(hall, open_page, close_page):
    second = await open_page("hall")
    await second.ask("camera_device", browserID="hall", secret=SECRET)
    assert [(await tab.config())["camera_role"] for tab in (hall, second)] == ["spare_tab", "films"]
    await second.report(browser={"visibility": "hidden"})
    await hall.report(browser={"visibility": "hidden"})
    assert [(await tab.config())["camera_role"] for tab in (hall, second)] == ["films", "spare_tab"]
    await close_page(hall)
    assert (await second.config())["camera_role"] == "films"


async def test_the_camera_goes_along_to_a_new_id(hass, hall, open_page):
    await hall.ask("change_id", browserID="hall", new_id="porch")
    porch = await open_page("porch")
    await porch.ask("camera_device", browserID="porch", secret=SECRET)
    assert hass.states.get("camera.porch").state == "idle"
    assert hass.states.get("camera.hall") is None


@pytest.mark.parametrize("flag", [True, False, "damaged"])
async def test_browser_mods_entity_and_settings_are_kept(hass, file, open_page, flag):
    settings = {"cameraResolution": "640 x 480", "go2rtcBaseUrl": "/go2rtc"}
    file.write({"browsers": {"hall": {"registered": True, "camera": flag, "go2rtc": True, "settings": settings}}})
    entry = MockConfigEntry(domain="browser_mod", version=2)
    entry.add_to_hass(hass)
    registry = er.async_get(hass)
    old = registry.async_get_or_create(
        "camera", "browser_mod", "hall-camera", config_entry=entry, suggested_object_id="front_door"
    )
    assert await hass.config_entries.async_setup(entry.entry_id)
    page = await open_page("hall", register=False)
    await page.ask("camera_device", browserID="hall", secret=SECRET, agreed="earlier")
    await page.ask("register", browserID="hall", data={"meta": "By the door"})
    assert (await page.config())["browsers"]["hall"]["settings"] == settings
    assert registry.async_get("camera.front_door").id == old.id
    if flag is True:
        assert hass.states.get("camera.front_door").state == "idle"
