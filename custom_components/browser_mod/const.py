"""Names and limits that several modules share."""

from typing import Any

from homeassistant.exceptions import ServiceValidationError

DOMAIN = "browser_mod"

MAX_SEQUENCE_DEPTH = 25
MAX_WAIT_SECONDS = 600
MAX_ID_LENGTH = 255

type Json = dict[str, Any]


def refusal(key: str, /, **placeholders: object) -> ServiceValidationError:
    """An error whose text is under `exceptions` in the translations."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={name: str(value) for name, value in placeholders.items()},
    )
