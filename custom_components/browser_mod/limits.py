"""How much a client may send. All are far above real use, and listed in docs/reference/limits.md.

They hold for what arrives, and never for what is already stored.
"""

from typing import Any

from homeassistant.helpers.json import json_bytes

from .refusals import refusal

KIB = 1024

MAX_DEPTH = 100
MAX_SEQUENCE_DEPTH = 25
MAX_WAIT_SECONDS = 600
MAX_ID_LENGTH = 255
MAX_REPORTED_TEXT_LENGTH = 4096

MAX_MESSAGE_BYTES = 1024 * KIB
# In base64 it still fits a message.
MAX_FRAME_BYTES = 750 * KIB
MAX_SETTING_BYTES = 128 * KIB
MAX_REPORT_BYTES = 64 * KIB
MAX_LOG_BYTES = 64 * KIB
MAX_META_BYTES = 4 * KIB

MAX_SUBSCRIPTIONS_PER_CONNECTION = 100
MAX_USERS_WITH_SETTINGS = 1_000
MAX_BROWSERS_PER_ADMINISTRATOR = 10_000
MAX_BROWSERS_PER_USER = 2_000
MAX_STORED_BYTES_PER_USER = 2048 * KIB

# For all stored foundries together, and for each file or foundry once its tags and aliases are expanded.
MAX_FOUNDRY_BYTES = 2048 * KIB
MAX_FOUNDRY_VALUES = 200_000
MAX_FOUNDRY_FILES = 100


def is_deeper(value: Any, limit: int) -> bool:
    """Goes level by level, as recursion would itself fail on what this is to catch."""
    level = [value]
    for _ in range(limit + 1):
        # By identity, so that YAML aliases cannot multiply the work.
        nested = {id(item): item for item in level if isinstance(item, dict | list | tuple | set)}.values()
        if not nested:
            return False
        level = [child for item in nested for child in (item.values() if isinstance(item, dict) else item)]
    return True


def check_depth(what: str, value: Any) -> None:
    """`what` is a name, such as that of a setting or a file, and no phrase: it stands in every language's text."""
    if is_deeper(value, MAX_DEPTH):
        raise refusal("nested_too_deep", what=what, limit=MAX_DEPTH)


def check_size(what: str, value: Any, max_bytes: int) -> None:
    check_depth(what, value)
    try:
        size = len(json_bytes(value))
    except TypeError as error:
        raise refusal("cannot_be_sent", what=what, fault=error) from error
    if size > max_bytes:
        raise refusal("too_large", what=what, limit=max_bytes // KIB)
