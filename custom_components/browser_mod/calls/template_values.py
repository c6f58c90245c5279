"""Undoes what Home Assistant does to a template's result: it reads `21,5` as a tuple, and `21.0` as a number."""

from collections.abc import Collection
from datetime import timedelta
from typing import Any

from homeassistant.helpers.template import ResultWrapper

# Keys that hold text wherever they stand: in steps, actions, icons, forms and cards.
TEXT_KEYS = {
    *("action_text", "content", "heading", "helper", "icon_title", "label", "left_button", "message", "name"),
    *("new_browser_id", "primary", "right_button", "secondary", "state_display", "text", "title"),
}


def _as_text(value: Any) -> Any:
    if isinstance(value, ResultWrapper) and value.render_result is not None:
        return value.render_result
    if isinstance(value, tuple):
        return ",".join(map(str, value))
    return str(value) if isinstance(value, int | float) and not isinstance(value, bool) else _as_plain(value)


def _as_plain(value: Any, key: object = None) -> Any:
    """Elsewhere a tuple stays a list, since `rgb_color: "{{ r }},{{ g }},{{ b }}"` means one."""
    if isinstance(value, dict):
        return {name: _as_plain(item, name) for name, item in value.items()}
    if isinstance(value, tuple) and key in TEXT_KEYS and not any(isinstance(item, dict) for item in value):
        return _as_text(value)
    if isinstance(value, list | tuple | set):
        return [_as_plain(item) for item in value]
    if isinstance(value, timedelta):
        return value.total_seconds() * 1000
    if isinstance(value, int) and abs(value) > 2**53:
        # A browser would round it.
        return str(value)
    return "..." if value is Ellipsis else value


def as_written(data: dict[str, Any], text_keys: Collection[str] = ()) -> dict[str, Any]:
    """Plain JSON. What stands under `text_keys` is the text that its template gave."""
    return {key: _as_text(value) if key in text_keys else _as_plain(value, key) for key, value in data.items()}
