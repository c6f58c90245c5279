import asyncio
from datetime import timedelta

import pytest
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

NOBODY = {"data": {}, "browser_id": None, "user_id": None}


@pytest.fixture
async def asked(hass, entry, open_page, guest, call):
    """Two browsers that are being asked, the waiting call, and the id of its question."""
    hall, shed = await open_page("hall"), await open_page("shed", guest)
    waiting = asyncio.ensure_future(call("popup", respond=True, browser_id=["hall", "shed"], title="Tea?"))
    [question] = await hall.commands()
    assert await shed.commands() == [question]
    yield hall, shed, waiting, question["request_id"]
    waiting.cancel()


async def test_the_first_answer_is_the_response_and_closes_the_others(asked, guest):
    hall, shed, waiting, request_id = asked
    assert await shed.ask("answer", request_id=request_id, result="right_button", data={"pin": "007"}) == {
        "counted": True
    }
    assert await waiting == {
        "result": "right_button",
        "data": {"pin": "007"},
        "browser_id": "shed",
        "user_id": guest.id,
    }
    assert await hall.ask("answer", request_id=request_id, result="left_button") == {"counted": False}
    assert await hall.commands() == [{"command": "close_popup", "request_id": request_id}]
    assert await shed.commands() == []


async def test_only_browsers_that_were_asked_can_answer(asked, open_page):
    hall, _, waiting, request_id = asked
    for outsider in (await open_page("cellar"), await open_page("hall")):
        assert await outsider.ask("answer", request_id=request_id, result="right_button") == {"counted": False}
    await hall.ask("answer", request_id=request_id, result="icon", icon=1)
    assert await waiting == {"result": "icon", "icon": 1, "data": {}, "browser_id": "hall", "user_id": hall.user.id}


async def test_one_screen_dropping_out_leaves_the_question_open(asked):
    hall, shed, waiting, request_id = asked
    await hall.ask("answer", request_id=request_id, result="replaced")
    assert not waiting.done()
    await shed.ask("answer", request_id=request_id, result="timeout")
    assert await waiting == {"result": "timeout", **NOBODY}


async def test_no_browser_if_none_is_there_or_all_leave(asked, close_page, call):
    hall, shed, waiting, _ = asked
    assert await call("popup", respond=True, browser_id="offline") == {"result": "no_browser", **NOBODY}
    await close_page(hall)
    await close_page(shed)
    assert await waiting == {"result": "no_browser", **NOBODY}


async def test_waiting_ends_after_ten_minutes(hass, asked):
    _, _, waiting, _ = asked
    async_fire_time_changed(hass, dt_util.utcnow() + timedelta(seconds=590))
    await asyncio.sleep(0)
    assert not waiting.done()
    async_fire_time_changed(hass, dt_util.utcnow() + timedelta(seconds=601))
    assert await waiting == {"result": "timeout", **NOBODY}


async def test_stopping_the_script_closes_its_popups(asked):
    hall, _, waiting, request_id = asked
    waiting.cancel()
    assert await hall.commands() == [{"command": "close_popup", "request_id": request_id}]
