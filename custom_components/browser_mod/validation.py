"""Catches mistakes in a call while its caller can still be told. Values go on to the browser unchanged."""

import re
from collections.abc import Callable
from typing import Any

from .const import DOMAIN, MAX_ID_LENGTH, MAX_SEQUENCE_DEPTH, Json, refusal

# A test, the key of its error text, and what that text calls `options`.
type Check = tuple[Callable[[Any], bool], str, str]


def _matches(pattern: str) -> Callable[[Any], bool]:
    return lambda value: re.fullmatch(pattern, str(value).strip(), re.IGNORECASE) is not None


def _choice(*options: str) -> Check:
    return _matches("|".join(options)), "invalid_choice", ", ".join(options)


def _is_action(value: Any) -> bool:
    return all(isinstance(item, dict | str) for item in (value if isinstance(value, list) else [value]))


def _is_colour(value: Any) -> bool:
    parts = re.findall(r"-?[\d.]+", str(value))
    is_triple = len(parts) == 3 and all(re.fullmatch(r"\d+(\.\d+)?", part) and float(part) <= 255 for part in parts)
    return is_triple or _matches(r"#?[\da-f]{6}")(value)


FLAG: Check = (_matches("true|false|yes|no|on|off|1|0"), "invalid_flag", "")
TEXT: Check = (lambda value: isinstance(value, str | int | float), "invalid_text", "")
TIME: Check = (_matches(r"-?[\d.]+|([\d.]+ ?[a-z]+ ?)+"), "invalid_time", "")
ACTION: Check = (_is_action, "invalid_action", "")
COLOUR: Check = (_is_colour, "invalid_colour", "")


def _all(check: Check, names: str) -> dict[str, Check]:
    return dict.fromkeys(names.split(), check)


def _button(name: str) -> dict[str, Check]:
    return {
        name: TEXT,
        f"{name}_action": ACTION,
        f"{name}_close": FLAG,
        f"{name}_variant": _choice("brand", "neutral", "danger", "warning", "success"),
        f"{name}_appearance": _choice("plain", "accent", "filled", "outlined"),
    }


PARAMETERS: dict[str, dict[str, Check]] = {
    "change_browser_id": _all(TEXT, "current_browser_id new_browser_id") | _all(FLAG, "register refresh"),
    "close_popup": {"all": FLAG, "tag": TEXT},
    "console": {},
    "delay": {"time": TIME},
    "javascript": {"code": TEXT},
    "more_info": _all(FLAG, "large ignore_popup_card close")
    | {"entity": TEXT, "view": _choice("info", "history", "settings", "related", "details", "add_to")},
    "navigate": {"path": TEXT},
    "notification": _all(TEXT, "message action_text") | {"duration": TIME, "dismissable": FLAG, "action": ACTION},
    "popup": _all(TEXT, "title popup_card_id tag icon icon_title icon_class dismiss_icon")
    | _all(FLAG, "dismissable autoclose timeout_hide_progress icon_close")
    | _all(FLAG, "adaptive adaptive_allow_mode_change adaptive_force_bottom_sheet")
    | _all(ACTION, "icon_action dismiss_action timeout_action")
    | {"timeout": TIME}
    | _button("left_button")
    | _button("right_button"),
    "refresh": {},
    "sequence": {"sequence": ACTION},
    "set_popup_style": {"all": FLAG, "tag": TEXT, "style": TEXT, "direction": _choice("forward", "back")},
    "set_theme": _all(COLOUR, "primaryColor accentColor")
    | {"theme": TEXT, "dark": _choice("auto", "dark", "light", "true", "false")},
}
REQUIRED = {
    "delay": "time",
    "javascript": "code",
    "navigate": "path",
    "notification": "message",
    "sequence": "sequence",
}


def _check_depth(data: Any, depth: int = 0) -> None:
    steps = data.get("sequence") if isinstance(data, dict) else None
    if steps and depth >= MAX_SEQUENCE_DEPTH:
        raise refusal("too_deep", limit=MAX_SEQUENCE_DEPTH)
    for step in steps if isinstance(steps, list) else [steps]:
        if isinstance(step, dict):
            _check_depth(step.get("data", step.get("service_data")), depth + 1)


def validate(service: str, data: Json) -> None:
    action = f"{DOMAIN}.{service}"
    if service in REQUIRED and REQUIRED[service] not in data:
        raise refusal("missing_parameter", action=action, parameter=REQUIRED[service])
    for parameter, (passes, error, options) in PARAMETERS[service].items():
        value = data.get(parameter)
        if value not in (None, "") and not passes(value):
            raise refusal(error, action=action, parameter=parameter, options=options)
    _check_depth(data)


def read_flag(value: Any) -> bool | None:
    return None if value in (None, "") else _matches("true|yes|on|1")(value)


def read_browser_id(value: Any) -> str:
    browser_id = str(value).strip()
    if browser_id in ("", "undefined", "null") or len(browser_id) > MAX_ID_LENGTH:
        raise refusal("invalid_browser_id", limit=MAX_ID_LENGTH)
    return browser_id
