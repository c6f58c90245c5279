"""Who can switch a camera on, and whose device then films."""

import pytest
from homeassistant.helpers import issue_registry as ir

TABLET, PHONE = "t" * 32, "p" * 32


async def present(page, secret, agreed="none"):
    """Gives the page's role afterwards."""
    await page.ask("camera_device", browserID=page.browser_id, secret=secret, agreed=agreed)
    return await role_of(page)


async def role_of(page):
    await page.send("ping")
    return [event["result"]["camera_role"] for event in page.received if "result" in event][-1]


async def switch(page, **flags):
    await page.ask("register", browserID="hall", data=flags)


def offers(hass):
    return [issue for issue in ir.async_get(hass).issues.values() if issue.translation_key == "camera_offer"]


@pytest.fixture
def repair(hass, hass_client):
    async def post(path, **body):
        return await (await (await hass_client()).post(f"/api/repairs/issues/fix{path}", json=body)).json()

    async def open_form(issue):
        form = await post("", handler="browser_mod", issue_id=issue.issue_id)
        return form, lambda: post(f"/{form['flow_id']}")

    return open_form


@pytest.fixture
async def absent_tablet(entry, open_page, close_page):
    """An administrator's tablet that is the camera of `hall`, and has no page open."""
    tablet = await open_page("hall")
    await switch(tablet, camera=True)
    assert await present(tablet, TABLET, "now") == "films"
    await close_page(tablet)


@pytest.mark.parametrize("flag", ["camera", "go2rtc"])
async def test_only_an_administrator_or_the_owner_switches_it_on(hass, entry, open_page, close_page, guest, flag):
    other = await hass.auth.async_create_user("Ivy", group_ids=["system-users"])
    owner = await open_page("hall", guest)
    await switch(owner, **{flag: True})
    await switch(owner, **{flag: False})
    await close_page(owner)
    stand_in, admin = await open_page("hall", other, register=False), await open_page()
    before = await admin.whole_store()
    assert await stand_in.refused("register", browserID="hall", data={flag: True}) == "unauthorized"
    assert await stand_in.refused("camera_device", browserID="hall", secret=PHONE, agreed="now") == "camera_off"
    assert await admin.whole_store() == before
    await switch(admin, **{flag: True})


@pytest.mark.usefixtures("absent_tablet")
@pytest.mark.parametrize("agreed", ["none", "earlier"])
async def test_a_page_that_takes_the_id_is_not_filmed(hass, open_page, guest, admin, agreed):
    for user in (guest, admin):
        assert await present(await open_page("hall", user, register=False), PHONE, agreed) is None
    assert hass.states.get("camera.hall").state == "unavailable"
    assert not offers(hass)


@pytest.mark.usefixtures("absent_tablet")
async def test_what_a_stand_in_can_read_of_the_record_does_not_make_it_the_device(open_page, guest):
    stand_in = await open_page("hall", guest, register=False)
    await stand_in.send("ping")
    assert TABLET not in str(stand_in.received)
    record = next(event["result"] for event in stand_in.received if "result" in event)["browsers"]["hall"]
    assert await present(stand_in, record["camera_device"]) is None


@pytest.mark.usefixtures("absent_tablet")
async def test_the_device_films_whoever_logs_in_on_it_also_after_a_reload(hass, entry, open_page, guest):
    await hass.config_entries.async_reload(entry.entry_id)
    assert await present(await open_page("hall", guest, register=False), TABLET) == "films"


@pytest.mark.usefixtures("absent_tablet")
async def test_switching_off_ends_the_choice_of_device(open_page):
    tablet = await open_page("hall", register=False)
    await switch(tablet, camera=False)
    await switch(tablet, camera=True)
    assert await present(tablet, TABLET) is None


@pytest.mark.usefixtures("absent_tablet")
async def test_a_stand_in_films_only_once_an_administrator_accepts_it(hass, open_page, guest, repair):
    stand_in = await open_page("hall", guest, register=False)
    assert await present(stand_in, PHONE, "now") == "offered"
    assert hass.states.get("camera.hall").state == "unavailable"
    [offer] = offers(hass)
    form, submit = await repair(offer)
    assert form["description_placeholders"] == {"browser": "hall", "user": "Gus"}
    assert (await submit())["type"] == "create_entry"
    assert await role_of(stand_in) == "films"
    assert not offers(hass)


@pytest.mark.usefixtures("absent_tablet")
@pytest.mark.parametrize("change", ["closed", "off", "another device", "unloaded"])
async def test_an_offer_that_no_longer_stands_cannot_be_accepted(
    hass, entry, open_page, close_page, guest, repair, change
):
    stand_in, admin = await open_page("hall", guest, register=False), await open_page()
    await present(stand_in, PHONE, "now")
    _, submit = await repair(*offers(hass))
    if change == "closed":
        await close_page(stand_in)
    elif change == "off":
        await switch(admin, camera=False)
    elif change == "another device":
        await present(stand_in, "x" * 32, "now")
    else:
        await hass.config_entries.async_unload(entry.entry_id)
    assert (await submit())["reason"] == "withdrawn"


async def test_a_page_that_does_not_count_as_the_browser_cannot_offer(entry, open_page, guest):
    await switch(await open_page("hall"), camera=True)
    for page in (await open_page("hall", guest, register=False), await open_page("phone", guest)):
        assert await page.refused("camera_device", browserID="hall", secret=PHONE, agreed="now") == "not_this_browser"


async def test_switched_on_from_afar_an_old_permission_counts_only_for_the_owner(
    entry, open_page, close_page, guest, hass
):
    await close_page(await open_page("hall", guest))
    await switch(await open_page(), camera=True, locked=True)
    other = await hass.auth.async_create_user("Ivy", group_ids=["system-users"])
    assert await present(await open_page("hall", other, register=False), PHONE, "earlier") is None
    assert await present(await open_page("hall", guest, register=False), TABLET, "earlier") == "films"
    # The lock keeps even its owner from moving the camera.
    assert await present(await open_page("hall", guest, register=False), PHONE, "now") == "offered"


async def test_a_kiosk_from_browser_mod_offers_by_itself(hass, file, start, open_page, guest):
    file.write({"browsers": {"hall": {"registered": True, "camera": True}}})
    await start()
    assert await present(await open_page("hall", guest, register=False), TABLET, "earlier") == "offered"
    assert len(offers(hass)) == 1
