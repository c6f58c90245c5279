"""Who may send what to whose browser."""

import re
from collections.abc import Callable
from typing import Any

from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers.script import script_stack_cv

from ..const import DOMAIN, Json


async def restricted_user(hass: HomeAssistant, context: Context | None) -> str | None:
    """The ID of the user, if one who is no administrator is calling directly. None for a trusted call."""
    # A script runs under the context of whoever started it, so only the stack tells it from a direct call.
    if context is None or context.user_id is None or script_stack_cv.get():
        return None
    user = await hass.auth.async_get_user(context.user_id)
    return None if user is not None and user.is_admin else context.user_id


def _plain(value: Any) -> bool:
    return isinstance(value, str | int | float)


def _no_markup(value: Any) -> bool:
    return _plain(value) and "<" not in str(value)


def _style_name(value: Any) -> bool:
    return value in ("normal", "wide", "fullscreen", "classic", "initial")


def _own_page(value: Any) -> bool:
    """A query could hand the browser another ID, or start a login."""
    return isinstance(value, str) and re.fullmatch(r"(/[\w-]+)+/?|/", value) is not None


def _harmless_steps(value: Any) -> bool:
    return isinstance(value, list) and all(_harmless_step(step) for step in value)


def _harmless_step(step: Any) -> bool:
    if not isinstance(step, dict) or set(step) - {"data"} not in ({"service"}, {"action"}):
        return False
    name, data = step.get("service", step.get("action")), step.get("data", {})
    if not isinstance(name, str) or not isinstance(data, dict):
        return False
    return unsafe_part(name.removeprefix(f"{DOMAIN}."), data) is None


def _allow(names: str) -> dict[str, Callable[[Any], bool]]:
    return dict.fromkeys(names.split(), _plain)


_BUTTONS = " ".join(
    f"{side}_button{end}" for side in ("left", "right") for end in ("", "_close", "_variant", "_appearance")
)

# All that may go to another user's browser. Whatever is not listed is refused, also if it is added later.
HARMLESS: dict[str, dict[str, Callable[[Any], bool]]] = {
    "close_popup": _allow("all tag"),
    "console": _allow("message"),
    "delay": _allow("time"),
    "more_info": _allow("entity entity_id view large ignore_popup_card close"),
    "navigate": {"path": _own_page},
    "notification": _allow("message duration dismissable"),
    "popup": _allow(f"title tag dismissable dismiss_icon autoclose timeout timeout_hide_progress {_BUTTONS}")
    | _allow("adaptive adaptive_allow_mode_change adaptive_force_bottom_sheet icon icon_title icon_close")
    | {"content": _no_markup, "size": _style_name, "initial_style": _style_name},
    "refresh": {},
    "sequence": {"sequence": _harmless_steps},
    "set_popup_style": _allow("all tag direction") | {"style": _style_name},
}


def unsafe_part(service: str, data: Json) -> str | None:
    """Names what keeps this call from going to another user's browser, if anything does."""
    if service not in HARMLESS:
        return f"{DOMAIN}.{service}"
    allowed = HARMLESS[service]
    return next(
        (key for key, value in data.items() if key not in allowed or not (value is None or allowed[key](value))), None
    )
