"""UIX's settings. The pages act on them; the server only keeps them."""

from collections.abc import Mapping
from typing import Any

from ..const import Json

THROTTLE_MS = "hass_throttle_ms"

PERFORMANCE: Json = {
    "disable_hash_template_variable": False,
    "disable_icon_styling": False,
    "disable_entity_picture_image_override": False,
    "dialog_apply_after_show": False,
    "hass_throttle_enable": False,
    THROTTLE_MS: 200,
}
EXPERIMENTAL: Json = {"always_patch_ha_card": False, "style_frame_panels": False}
DEFAULTS = PERFORMANCE | EXPERIMENTAL

FORMER_NAMES = {"style_custom_panels": "style_frame_panels"}


def settings_in(options: Mapping[str, Any]) -> Json:
    """Those that are set, and to a value of the right kind. Home Assistant's forms give every number as a float."""
    named = {new: options[old] for old, new in FORMER_NAMES.items() if old in options} | dict(options)
    return {
        name: type(default)(named[name])
        for name, default in DEFAULTS.items()
        if isinstance(named.get(name), int | float)
    }
