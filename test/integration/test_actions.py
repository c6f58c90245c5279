import json
from pathlib import Path

import pytest
import yaml
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import label_registry as lr
from homeassistant.helpers.service import async_get_all_descriptions
from homeassistant.setup import async_setup_component

from custom_components.browser_mod.browsers.devices import device_of

FOLDER = Path(__file__).parents[2] / "custom_components" / "browser_mod"


@pytest.fixture
async def house(hass, entry, open_page, guest):
    pages = {"hall": await open_page("hall"), "shed": await open_page("shed", guest)}
    pages["stranger"] = await open_page("stranger", register=False)
    floor = fr.async_get(hass).async_create("Outside")
    ar.async_get(hass).async_create("Garden", floor_id=floor.floor_id)
    ar.async_get(hass).async_create("Attic")
    lr.async_get(hass).async_create("Tablet")
    shed = device_of(hass, entry.entry_id, "shed")
    dr.async_get(hass).async_update_device(shed.id, area_id="garden", labels={"tablet"})
    hass.states.async_set("person.gus", "home", {"user_id": guest.id})
    hass.states.async_set("person.cat", "home")
    return pages


async def reached(pages):
    return [name for name, page in pages.items() for _ in await page.commands()]


async def test_targets_add_up_and_none_means_every_registered_browser(hass, entry, house, call, guest):
    device_id = device_of(hass, entry.entry_id, "shed").id
    for targets, expected in [
        ({}, ["hall", "shed"]),
        ({"browser_id": " hall "}, ["hall"]),
        ({"browser_id": [device_id, "offline", "stranger"]}, ["shed"]),
        ({"device_id": device_id}, ["shed"]),
        ({"area_id": "garden"}, ["shed"]),
        ({"floor_id": "outside"}, ["shed"]),
        ({"label_id": "tablet"}, ["shed"]),
        ({"entity_id": "light.shed_screen"}, ["shed"]),
        ({"user_id": "person.gus"}, ["shed"]),
        ({"user_id": [guest.id], "browser_id": ["hall", "shed"]}, ["hall", "shed"]),
    ]:
        await call("refresh", **targets)
        assert await reached(house) == expected, targets


async def test_a_target_that_matches_nothing_reaches_nobody(house, call):
    for key in ("browser_id", "device_id", "area_id", "user_id", "label_id", "entity_id"):
        for value in ([], "", None, "attic", "person.cat"):
            await call("refresh", **{key: value})
    assert await reached(house) == []


async def test_data_arrives_without_its_targets_and_cannot_change_the_command(house, call):
    await call("console", browser_id="hall", message="Hi", command="javascript", request_id="mine")
    assert await house["hall"].commands() == [{"command": "console", "message": "Hi"}]


def nested(depth):
    return {"sequence": [{"service": "sequence", "data": nested(depth - 1)} if depth > 1 else {"service": "refresh"}]}


@pytest.mark.parametrize(
    ("service", "data", "message"),
    [
        ("javascript", {}, "browser_mod.javascript needs code"),
        ("popup", {"timeout": "soon"}, "timeout must be a number of milliseconds"),
        ("popup", {"dismissable": "maybe"}, "dismissable must be true or false"),
        ("popup", {"right_button_variant": "red"}, "must be one of: brand, neutral"),
        ("popup", {"title": ["a"]}, "title must be text"),
        ("popup", {"dismiss_action": 3}, "dismiss_action must be an action"),
        ("set_theme", {"primaryColor": [0, 300, 0]}, "primaryColor must be three numbers"),
        ("sequence", nested(26), "nested more than 25 deep"),
        ("deregister_browser", {}, "Name browsers to remove"),
        ("deregister_browser", {"area_id_exclude": "attic"}, "must hold at least one browser"),
    ],
)
async def test_a_mistake_is_refused_in_words(house, call, service, data, message):
    with pytest.raises(ServiceValidationError, match=message):
        await call(service, **data)
    assert await reached(house) == []


async def test_values_pass_as_people_type_them(house, call):
    await call("popup", browser_id="hall", timeout="2000", dismissable="False", right_button=True, title=None)
    await call("notification", browser_id="hall", message=5, duration="1.5s", action={"service": "refresh"})
    await call("set_theme", browser_id="hall", dark=True, primaryColor="#00ff00", accentColor=[1, 2, 3])
    await call("sequence", browser_id="hall", **nested(25))
    assert await reached(house) == ["hall"] * 4


@pytest.mark.parametrize(
    ("data", "left"),
    [
        ({"browser_id": "hall"}, {"shed", "CAST"}),
        ({"area_id": "garden"}, {"hall", "CAST"}),
        ({"browser_id_exclude": ["hall"]}, {"hall"}),
        ({"area_id_exclude": "garden"}, {"shed"}),
    ],
)
async def test_deregistering_removes_record_device_and_entities(hass, entry, house, call, data, left):
    await house["hall"].ask("register", browserID="CAST")
    await call("deregister_browser", **data)
    await hass.async_block_till_done()
    assert set(entry.runtime_data.store.browsers) == left
    assert {device.name for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)} == left
    assert {entity.unique_id.split("-")[0] for entity in er.async_get(hass).entities.values()} == left


async def test_an_automation_renames_a_browser_whose_user_may_not(entry, open_page, close_page, guest, call):
    await close_page(await open_page("hall"))
    kiosk = await open_page("hall", guest)
    await call("change_browser_id", current_browser_id="hall", new_browser_id="porch")
    assert set(entry.runtime_data.store.browsers) == {"porch"}
    assert [command["new_browser_id"] for command in await kiosk.commands()] == ["porch"]


async def test_every_action_and_field_has_a_selector_and_a_name_for_the_editor(hass, entry):
    described = yaml.safe_load((FOLDER / "services.yaml").read_text())
    names = json.loads((FOLDER / "translations" / "en.json").read_text())["services"]
    assert set(described) == set(names) == set(hass.services.async_services_for_domain("browser_mod"))
    for service, description in (await async_get_all_descriptions(hass))["browser_mod"].items():
        fields = {}
        for name, field in description["fields"].items():
            fields |= field.get("fields", {name: field})
        # hassfest refuses a translation's key that has a capital, so services.yaml names such a field itself.
        untranslatable = {name for name in fields if name != name.lower()}
        assert set(fields) - untranslatable == set(names[service]["fields"])
        assert all(fields[name]["name"] for name in untranslatable)
        assert all(field["selector"] for field in fields.values())


async def test_targets_mean_what_they_mean_in_home_assistants_own_actions(hass, house, call):
    labels, entities = lr.async_get(hass), er.async_get(hass)
    ar.async_get(hass).async_update("garden", labels={labels.async_create("Green").label_id})
    screen = entities.async_update_entity(
        "light.hall_screen", area_id="attic", labels={labels.async_create("Bright").label_id}
    )
    assert await async_setup_component(hass, "group", {"group": {"both": ["light.hall_screen", "light.shed_screen"]}})
    for targets, expected in [
        ({"label_id": "green"}, ["shed"]),
        ({"label_id": "bright"}, ["hall"]),
        ({"area_id": "attic"}, ["hall"]),
        ({"entity_id": "group.both"}, ["hall", "shed"]),
        ({"entity_id": "light.hall_screen, Light.shed_screen"}, ["hall", "shed"]),
        ({"entity_id": screen.id}, ["hall"]),
        ({"entity_id": "all"}, ["hall", "shed"]),
        ({"entity_id": "none"}, []),
    ]:
        await call("refresh", **targets)
        assert await reached(house) == expected, targets


@pytest.mark.parametrize("text", ["21,5", "1, 2, 3", "21.0", "7", "[1]", "{1}", "...", "()", "1" * 30])
async def test_text_from_a_template_arrives_as_that_text(hass, house, text):
    data = {"browser_id": "hall", "title": "{{ text }}", "content": "{{ text }}", "right_button": "{{ text }}"}
    if text == "()":
        del data["content"]
    script = {"sequence": [{"action": "browser_mod.popup", "data": data}]}
    assert await async_setup_component(hass, "script", {"script": {"show": script}})
    await hass.services.async_call("script", "show", {"text": text}, blocking=True)
    assert await house["hall"].commands() == [{"command": "popup"} | dict.fromkeys(data.keys() - {"browser_id"}, text)]


async def test_a_tuple_from_a_template_is_text_in_a_step_and_a_list_in_a_colour(hass, house):
    def steps(message, colour):
        return [
            {"service": "notification", "data": {"message": message}},
            {"service": "light.turn_on", "data": {"rgb_color": colour}},
        ]

    data = {"browser_id": "{{ ('hall',) }}", "sequence": steps("{{ '21,5' }}", "{{ '1,2,3' }}")}
    script = {"sequence": [{"action": "browser_mod.sequence", "data": data}]}
    assert await async_setup_component(hass, "script", {"script": {"show": script}})
    await hass.services.async_call("script", "show", blocking=True)
    assert await house["hall"].commands() == [{"command": "sequence", "sequence": steps("21,5", [1, 2, 3])}]


@pytest.mark.parametrize("time", [2000, "2s", "1m 30s", "00:00:02", "0:02", {"seconds": 2}])
async def test_a_time_passes_in_every_spelling(house, call, time):
    await call("popup", browser_id="hall", timeout=time)
    assert await house["hall"].commands() == [{"command": "popup", "timeout": time}]


@pytest.mark.parametrize("media_id", ["", "  ", "http://[broken"])
async def test_media_that_cannot_be_played_is_refused_in_words(house, media_id):
    media = {"entity_id": "media_player.hall", "media_content_id": media_id, "media_content_type": "music"}
    assert await house["hall"].call("play_media", "media_player", **media) == "invalid_media"
    assert await reached(house) == []
