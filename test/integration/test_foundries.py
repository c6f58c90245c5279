"""Stored foundries, foundry files and UIX's settings, through the commands and the options flow."""

import json
import logging
import os
from pathlib import Path

import pytest
from homeassistant.components import websocket_api
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_capture_events

from custom_components.browser_mod.foundries import library as library_module
from custom_components.browser_mod.foundries.reading import Reader
from custom_components.browser_mod.repairs import async_create_fix_flow

TILE = {"element": {"type": "tile"}}
SECRET = {"element": {"name": "!secret word"}}


@pytest.fixture
def write(hass):
    def write_file(name, text):
        Path(hass.config.path(name)).write_text(text)

    write_file("secrets.yaml", "word: swordfish\ntag: '!env_var HOME'")
    return write_file


@pytest.fixture
async def page(entry, open_page, write):
    return await open_page()


async def ask(page, command, **fields):
    reply = await page.send(f"uix/{command}", **fields)
    assert reply["success"], reply
    return reply["result"]


async def refused(page, command, **fields):
    reply = await page.send(f"uix/{command}", **fields)
    assert not reply["success"], reply
    return reply["error"]["code"]


async def foundries(page):
    return (await ask(page, "get_foundries"))["foundries"]


def repairs(hass):
    return {issue for domain, issue in ir.async_get(hass).issues if domain == "browser_mod"}


async def repair_flow(hass, issue):
    flow = await async_create_fix_flow(hass, issue, None)
    flow.hass = hass
    return flow


async def through_options(hass, entry, *steps):
    """A text chooses from a menu, and a map fills in a form."""
    result = await hass.config_entries.options.async_init(entry.entry_id)
    for step in steps:
        answers = {"next_step_id": step} if isinstance(step, str) else step
        result = await hass.config_entries.options.async_configure(result["flow_id"], answers)
    return result


def uix_entry(hass, **options):
    entry = MockConfigEntry(domain="uix", options=options)
    entry.add_to_hass(hass)
    return entry


async def test_every_user_is_sent_a_foundry_as_it_comes_and_goes(page, open_page, guest):
    other = await open_page(user=guest)
    await ask(other, "connect", browserID="hall")
    assert (await other.config())["foundries"] == {}
    await ask(page, "set_foundry", name="lamp", config=TILE)
    assert (await other.config())["foundries"] == {"lamp": TILE}
    await ask(page, "delete_foundry", name="lamp")
    assert (await other.config())["foundries"] == {}


async def test_a_reading_that_changes_nothing_sends_nothing(page):
    await ask(page, "connect")
    await page.events()
    await ask(page, "reload_foundry_files")
    assert await page.events() == []


async def test_foundries_and_subscriptions_outlast_a_reload(hass, entry, page):
    await ask(page, "connect")
    await ask(page, "set_foundry", name="lamp", config=TILE)
    await hass.config_entries.async_reload(entry.entry_id)
    await ask(page, "set_foundry", name="fan", config=TILE)
    assert set((await page.config())["foundries"]) == {"lamp", "fan"}


async def test_a_change_is_told_on_the_bus(hass, page):
    events = async_capture_events(hass, "uix_foundries_updated")
    await ask(page, "set_foundry", name="lamp", config=TILE)
    assert len(events) == 1


async def test_the_bus_event_reads_the_files_again(hass, page, write):
    write("a.yaml", "uix_foundries: {old: {}}")
    await ask(page, "add_foundry_file", file_path="a.yaml")
    await ask(page, "connect")
    await foundries(page)
    write("a.yaml", "uix_foundries: {new: {}}")
    hass.bus.async_fire("uix_foundries_updated")
    await hass.async_block_till_done()
    assert (await page.config())["foundries"] == {"new": {}}


@pytest.mark.parametrize(
    ("command", "fields"),
    [
        ("set_foundry", {"name": "mine", "config": SECRET}),
        ("delete_foundry", {"name": "lamp"}),
        ("add_foundry_file", {"file_path": "b.yaml"}),
        ("remove_foundry_file", {"file_path": "a.yaml"}),
        ("reload_foundry_files", {}),
        ("check_foundry_files", {}),
    ],
)
async def test_other_users_change_and_check_nothing(entry, page, write, open_page, guest, command, fields):
    for name in ("a.yaml", "b.yaml"):
        write(name, "uix_foundries: {}")
    await ask(page, "add_foundry_file", file_path="a.yaml")
    await ask(page, "set_foundry", name="lamp", config=TILE)
    before = dict(entry.options)
    assert await refused(await open_page(user=guest), command, **fields) == "unauthorized"
    assert entry.options == before


async def test_faults_are_for_administrators_only(hass, page, open_page, guest):
    await ask(page, "set_foundry", name="lamp", config={"a": "!secret unheard_of"})
    other = await open_page(user=guest)
    for each in (page, other):
        await ask(each, "connect")
    assert "!secret unheard_of, which cannot be resolved" in (await page.config())["faults"][0]
    assert "faults" not in await other.config()
    assert not ir.async_get(hass).async_get_issue("browser_mod", "foundry_faults").translation_placeholders


async def test_tags_are_resolved_once_and_stored_as_written(entry, page, write):
    write("part.yaml", "name: !secret word")
    config = {"a": ["!include part.yaml"], "b": "!secret tag", "c": "!important", "d": "!secret nope"}
    await ask(page, "set_foundry", name="lamp", config=config)
    assert (await foundries(page))["lamp"] == config | {"a": [{"name": "swordfish"}], "b": "!env_var HOME"}
    assert entry.options["foundries"]["lamp"] == config


async def test_later_files_win_and_stored_foundries_win_over_files(hass, page, write):
    write("a.yaml", "uix_foundries: {one: &a {by: a}, two: *a, three: *a}")
    write("b.yaml", "uix_foundries: {two: {by: !secret word, 1: 2026-01-02}}")
    await ask(page, "set_foundry", name="three", config=TILE)
    for path in ("a.yaml", hass.config.path("b.yaml")):
        await ask(page, "add_foundry_file", file_path=path)
    assert await foundries(page) == {"one": {"by": "a"}, "two": {"by": "swordfish", "1": "2026-01-02"}, "three": TILE}


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
BAD_FILES = {
    "not YAML": ("a: [", "file_parse_error"),
    "includes itself": ("uix_foundries: !include bad.yaml", "file_parse_error"),
    "a list": ("- a", "file_invalid_structure"),
    "another key": ("foundries: {}", "file_missing_key"),
    "a list of foundries": ("uix_foundries: [a]", "file_invalid_foundries"),
    "holds itself": ("uix_foundries: &a {a: [*a]}", None),
    "endless aliases": (ALIASES + "uix_foundries: {a: *a59}", "too_many_values"),
    "bytes": ("uix_foundries: {a: !!binary aGk=}", "unusable_value"),
    "large": ("#" * 2_100_000, "too_large"),
}


@pytest.mark.parametrize("fault", BAD_FILES)
async def test_a_bad_file_is_refused_and_later_costs_only_itself(hass, page, write, fault):
    text, key = BAD_FILES[fault]
    write("bad.yaml", text)
    code = await refused(page, "add_foundry_file", file_path="bad.yaml")
    assert code == key if key else code in ("file_parse_error", "nested_too_deep")
    for name in ("bad", "good"):
        write(f"{name}.yaml", f"uix_foundries: {{{name}: {{}}}}")
        await ask(page, "add_foundry_file", file_path=f"{name}.yaml")
    write("bad.yaml", text)
    checked = await ask(page, "check_foundry_files")
    assert [(error["file_path"], error["error_key"]) for error in checked["errors"]] == [("bad.yaml", code)]
    assert (checked["file_count"], await foundries(page), repairs(hass)) == (2, {"good": {}}, {"foundry_faults"})


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_a_file_in_an_older_encoding_is_told_how_to_be_saved(tmp_path, encoding):
    (tmp_path / "old.yaml").write_text("uix_foundries: {küche: {}}", encoding=encoding)
    with pytest.raises(ServiceValidationError) as refusal:
        Reader(tmp_path).read_file("old.yaml")
    assert "Save it as UTF-8" in refusal.value.translation_placeholders["fault"]


async def test_the_repair_names_a_missing_file_until_it_is_back(hass, page, write):
    write("a.yaml", "uix_foundries: {}")
    await ask(page, "add_foundry_file", file_path="a.yaml")
    os.remove(hass.config.path("a.yaml"))
    flow = await repair_flow(hass, "foundry_faults")
    assert "There is no file a.yaml" in (await flow.async_step_init())["description_placeholders"]["faults"]
    write("a.yaml", "uix_foundries: {}")
    assert ((await flow.async_step_confirm({}))["type"], repairs(hass)) == ("create_entry", set())


async def test_a_refusal_says_why_and_changes_nothing(entry, page, write, monkeypatch):
    monkeypatch.setattr(library_module, "MAX_FOUNDRY_FILES", 1)
    large = {"text": "x" * 800_000}
    for name in ("a", "b"):
        write(f"{name}.yaml", "uix_foundries: {}")
        await ask(page, "set_foundry", name=name, config=large)
    await ask(page, "add_foundry_file", file_path="a.yaml")
    before = json.dumps(dict(entry.options))
    assert await refused(page, "set_foundry", name="c", config=large) == "too_large"
    assert await refused(page, "set_foundry", name=" ", config=TILE) == "invalid_foundry_name"
    assert await refused(page, "set_foundry", name="a", config=[]) == "invalid_foundry"
    assert await refused(page, "delete_foundry", name="c") == "not_found"
    assert await refused(page, "add_foundry_file", file_path="a.yaml") == "already_added"
    assert await refused(page, "add_foundry_file", file_path="b.yaml") == "too_many_files"
    assert await refused(page, "add_foundry_file", file_path=".") == "file_not_found"
    assert await refused(page, "remove_foundry_file", file_path="b.yaml") == "not_found"
    assert json.dumps(dict(entry.options)) == before


async def test_without_an_entry_there_are_no_foundries(hass, entry, page):
    await ask(page, "set_foundry", name="lamp", config=TILE)
    await hass.config_entries.async_remove(entry.entry_id)
    assert await refused(page, "set_foundry", name="fan", config=TILE) == "no_entry"
    assert await foundries(page) == {}


async def test_any_user_can_write_to_the_log(entry, open_page, guest, caplog):
    caplog.set_level(logging.INFO)
    await ask(await open_page(user=guest), "log", message="Hello")
    assert "From a browser of Gus: Hello" in caplog.text


async def test_the_options_add_edit_and_delete_a_foundry(hass, entry, page):
    await through_options(hass, entry, "foundry_menu", "add_foundry", {"name": " lamp ", "config": TILE})
    assert await foundries(page) == {"lamp": TILE}
    await through_options(hass, entry, "foundry_menu", "edit_foundry", {"name": "lamp"}, {"config": SECRET})
    assert await foundries(page) == {"lamp": {"element": {"name": "swordfish"}}}
    await through_options(hass, entry, "foundry_menu", "delete_foundry", {"name": "lamp"})
    assert await foundries(page) == {}


async def test_the_options_register_reload_and_deregister_a_file(hass, entry, page, write):
    register = ("foundry_file_menu", "register_foundry_file", {"file_path": "a.yaml"})
    form = await through_options(hass, entry, *register)
    assert form["description_placeholders"]["reason"].startswith("There is no file a.yaml.")
    write("a.yaml", "uix_foundries: {a: {}}")
    await through_options(hass, entry, *register)
    assert await foundries(page) == {"a": {}}
    write("a.yaml", "- a")
    reloaded = await through_options(hass, entry, "foundry_file_menu", "reload_foundry_files")
    assert "a.yaml must be a map" in reloaded["description_placeholders"]["faults"]
    await through_options(hass, entry, "foundry_file_menu", "deregister_foundry_file", {"file_path": "a.yaml"})
    assert entry.options["foundry_files"] == []


async def test_settings_reach_the_pages(hass, entry, page):
    await ask(page, "connect")
    await through_options(hass, entry, "performance_settings", {"disable_icon_styling": True, "hass_throttle_ms": 500})
    await through_options(hass, entry, "experimental_settings", {"style_frame_panels": True})
    sent = await page.config()
    names = ("disable_icon_styling", "hass_throttle_ms", "style_frame_panels", "always_patch_ha_card")
    assert [sent[name] for name in names] == [True, 500, True, False]


async def test_an_entry_whose_files_are_gone_is_taken_over_and_left_as_it_was(hass, start, open_page, write):
    write("a.yaml", "uix_foundries: {a: {name: !secret word}}")
    options = {"foundries": {"lamp": TILE}, "foundry_files": ["a.yaml"], "style_custom_panels": True, "uix_broker": [1]}
    theirs = uix_entry(hass, **options)
    before = json.dumps(options)
    await start()
    page = await open_page()
    await ask(page, "connect")
    sent = await page.config()
    assert sent["foundries"] == {"a": {"name": "swordfish"}, "lamp": TILE}
    assert (sent["style_frame_panels"], sent["left_out"], repairs(hass)) == (True, ["uix_broker"], set())
    await ask(page, "delete_foundry", name="lamp")
    assert json.dumps(dict(theirs.options)) == before


async def test_a_deleted_foundry_is_not_taken_over_again(hass, start, open_page):
    theirs = uix_entry(hass, foundries={"lamp": TILE})
    entry = await start()
    page = await open_page()
    await ask(page, "delete_foundry", name="lamp")
    await hass.config_entries.async_reload(entry.entry_id)
    await hass.config_entries.async_remove(theirs.entry_id)
    await hass.async_block_till_done()
    assert await foundries(page) == {}


async def test_tags_and_outside_files_from_uix_wait_for_approval(hass, start, open_page, write, tmp_path_factory):
    outside = tmp_path_factory.mktemp("uploads") / "a.yaml"
    outside.write_text("uix_foundries: {a: {}}")
    uix_entry(hass, foundries={"lamp": SECRET}, foundry_files=[str(outside)])
    await start()
    page = await open_page()
    assert (await foundries(page), repairs(hass)) == ({"lamp": SECRET}, {"held_foundries"})
    flow = await repair_flow(hass, "held_foundries")
    assert (await flow.async_step_init())["description_placeholders"]["held"] == (
        f"- `lamp: !secret word`\n- `{outside}`"
    )
    await flow.async_step_confirm({})
    assert (await foundries(page), repairs(hass)) == ({"a": {}, "lamp": {"element": {"name": "swordfish"}}}, set())


async def test_saving_one_held_foundry_approves_only_that_one(hass, start, open_page, write):
    uix_entry(hass, foundries={"lamp": SECRET, "fan": SECRET})
    await start()
    page = await open_page()
    await ask(page, "set_foundry", name="lamp", config=SECRET)
    assert await foundries(page) == {"lamp": {"element": {"name": "swordfish"}}, "fan": SECRET}


async def test_damaged_options_of_uix_cost_only_themselves(hass, start, open_page):
    uix_entry(hass, foundries={"lamp": TILE, "bad": 3}, foundry_files=[None, "a\0.yaml"], hass_throttle_ms="soon")
    await start()
    assert await foundries(await open_page()) == {"lamp": TILE}


async def test_a_running_uix_keeps_its_commands(hass, start, open_page):
    assert await async_setup_component(hass, "websocket_api", {})
    for name in ("uix/connect", "uix/get_foundries"):
        answer = websocket_api.websocket_command({"type": name})(
            lambda hass, connection, message: connection.send_result(message["id"], {"foundries": "theirs"})
        )
        websocket_api.async_register_command(hass, answer)
    await start()
    assert await foundries(await open_page()) == "theirs"


async def test_a_uix_that_starts_later_is_taken_over_only_when_its_entry_is_deleted(hass, start):
    theirs = uix_entry(hass, foundries={"old": TILE})
    hass.set_state(CoreState.starting)
    entry = await start()
    hass.config.components.add("uix")
    hass.set_state(CoreState.running)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await hass.async_block_till_done()
    assert not entry.options
    hass.config_entries.async_update_entry(theirs, options={"foundries": {"new": TILE}})
    await hass.config_entries.async_remove(theirs.entry_id)
    await hass.async_block_till_done()
    assert entry.options["foundries"] == {"new": TILE}
