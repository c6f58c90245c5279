"""The integration follows the server's language, and keeps its IDs."""

import pytest
from homeassistant.helpers import entity_registry as er


@pytest.mark.parametrize(
    ("language", "name"), [("en", "Browser path"), ("de", "Browser-Pfad"), ("fr", "Chemin du navigateur")]
)
async def test_an_entity_has_a_translated_name_and_the_same_id(hass, start, open_page, language, name):
    hass.config.language = language
    await start()
    page = await open_page("hall")
    await page.report(browser={"path": "/lovelace"})
    await hass.async_block_till_done()
    assert er.async_get(hass).async_get("sensor.hall_browser_path").original_name == name


async def test_a_form_gives_its_refusal_in_the_language_of_the_server(hass, start):
    hass.config.language = "nl"
    entry = await start()
    options = hass.config_entries.options
    flow_id = (await options.async_init(entry.entry_id))["flow_id"]
    await options.async_configure(flow_id, {"next_step_id": "foundry_menu"})
    await options.async_configure(flow_id, {"next_step_id": "add_foundry"})
    result = await options.async_configure(flow_id, {"name": "", "config": {"element": {}}})
    assert result["description_placeholders"]["reason"] == "De naam van een foundry moet 1 tot 255 tekens lang zijn."


async def test_a_denial_names_its_text_so_that_a_page_can_translate_it(entry, open_page, guest):
    page = await open_page(user=guest)
    error = (await page.send("browser_mod/subscribe_presence"))["error"]
    assert (error["translation_domain"], error["translation_key"]) == ("browser_mod", "administrators_only")
