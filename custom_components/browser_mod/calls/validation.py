"""Catches mistakes in a call while its caller can still be told."""

import re
from collections.abc import Callable, Collection
from typing import Any

from ..const import DOMAIN, Json
from ..limits import MAX_MESSAGE_BYTES, MAX_SEQUENCE_DEPTH, check_depth, check_size
from ..refusals import refusal
from .template_values import as_written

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


def _is_time(value: Any) -> bool:
    """The page reads the many spellings, and reports what it cannot. Each has a number in it, but for `off`."""
    return value is False or (not isinstance(value, list) and re.search(r"\d", str(value)) is not None)


FLAG: Check = (_matches("true|false|yes|no|on|off|1|0"), "invalid_flag", "")
TEXT: Check = (lambda value: isinstance(value, str | int | float), "invalid_text", "")
TIME: Check = (_is_time, "invalid_time", "")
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


def _is_card_or_form(content: Any) -> bool:
    items = content if isinstance(content, list | tuple) else [content]
    return not items or any(isinstance(item, dict) for item in items)


def _check_sequence_depth(data: Any, depth: int = 0) -> None:
    steps = data.get("sequence") if isinstance(data, dict) else None
    if steps and depth >= MAX_SEQUENCE_DEPTH:
        raise refusal("too_deep", limit=MAX_SEQUENCE_DEPTH)
    for step in steps if isinstance(steps, list) else [steps]:
        if isinstance(step, dict):
            _check_sequence_depth(step.get("data", step.get("service_data")), depth + 1)


def read_data(action: str, given: Json, text_keys: Collection[str] = ()) -> Json:
    """Plain JSON within the limits. Depth comes first, because converting recurses."""
    check_depth(action, given)
    data = as_written(given, text_keys)
    check_size(action, data, MAX_MESSAGE_BYTES)
    return data


def read_call(service: str, given: Json) -> Json:
    """The data of a call, as it can go to a browser."""
    action = f"{DOMAIN}.{service}"
    _check_sequence_depth(given)
    parameters = PARAMETERS[service]
    texts = {name for name, check in parameters.items() if check is TEXT}
    if service == "popup" and not _is_card_or_form(given.get("content")):
        texts.add("content")
    data = read_data(action, given, texts)
    if service in REQUIRED and REQUIRED[service] not in data:
        raise refusal("missing_parameter", action=action, parameter=REQUIRED[service])
    for parameter, (passes, error, options) in parameters.items():
        value = data.get(parameter)
        if value not in (None, "") and not passes(value):
            raise refusal(error, action=action, parameter=parameter, options=options)
    return data


def read_flag(value: Any) -> bool | None:
    return None if value in (None, "") else _matches("true|yes|on|1")(value)
