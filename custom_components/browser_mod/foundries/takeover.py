"""Copies the foundries and settings of UIX's config entry, once. That entry is only ever read."""

from pathlib import Path

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant

from .library import Library
from .reading import tags_in
from .settings import DEFAULTS, FORMER_NAMES
from .stored import Stored

UIX = "uix"
TAKEN_OPTIONS = {"foundries", "foundry_files", *DEFAULTS, *FORMER_NAMES}


def uix_entry(hass: HomeAssistant) -> ConfigEntry | None:
    """Home Assistant keeps it even when the integration's files are gone."""
    return next(iter(hass.config_entries.async_entries(UIX)), None)


def left_out_options(hass: HomeAssistant) -> list[str]:
    """What is set in UIX's entry that Bobbin does not have, such as the Broker."""
    options = entry.options if (entry := uix_entry(hass)) else {}
    return [name for name, value in options.items() if value and name not in TAKEN_OPTIONS]


def _is_config_file(config_folder: Path, file_path: str) -> bool:
    """Only an administrator can have put such a file there. Other users can upload to other places and names."""
    path = config_folder / file_path
    return ".." not in path.parts and path.is_relative_to(config_folder) and path.suffix in (".yaml", ".yml")


async def take_over(hass: HomeAssistant, library: Library, entry: ConfigEntry) -> None:
    """What Bobbin already has under the same name stays."""
    ours, theirs = library.stored, Stored.of(entry.options)
    if ours.taken_over or not library.has_entry:
        return
    foundries = {name: config for name, config in theirs.foundries.items() if name not in ours.foundries}
    files = [path for path in theirs.foundry_files if path not in ours.foundry_files]
    folder = Path(hass.config.config_dir)
    merged = Stored(
        foundries=foundries | ours.foundries,
        foundry_files=files + ours.foundry_files,
        settings=theirs.settings | ours.settings,
        taken_over=True,
        held_foundries=[name for name, config in foundries.items() if tags_in(config)],
        held_files=[path for path in files if not _is_config_file(folder, path)],
    )
    await library.save(merged)


async def take_over_unless_running(hass: HomeAssistant, library: Library) -> None:
    """While UIX runs, its foundries can still change, and a copy would miss that."""
    entry = uix_entry(hass)
    if entry and UIX not in hass.config.components and entry.state is not ConfigEntryState.SETUP_IN_PROGRESS:
        await take_over(hass, library, entry)
