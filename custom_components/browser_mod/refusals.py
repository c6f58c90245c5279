"""The errors that tell a caller why nothing was done. Their texts are under `exceptions` in the translations."""

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN


def _as_text(placeholders: dict[str, object]) -> dict[str, str]:
    return {name: str(value) for name, value in placeholders.items()}


def refusal(key: str, /, **placeholders: object) -> ServiceValidationError:
    return ServiceValidationError(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders=_as_text(placeholders)
    )


def translated(hass: HomeAssistant, error: ServiceValidationError) -> str:
    """In the server's language, for a form: that is not told its user's. `str` always gives English."""
    texts = async_get_cached_translations(hass, hass.config.language, "exceptions", DOMAIN)
    text = texts.get(f"component.{DOMAIN}.exceptions.{error.translation_key}.message")
    return text.format_map(error.translation_placeholders or {}) if text else f"{error}."


class Denied(Unauthorized):
    """Home Assistant's own error says only "Unauthorized"."""

    def __init__(self, key: str, /, **placeholders: object) -> None:
        super().__init__()
        self.generate_message = True
        self.translation_domain = DOMAIN
        self.translation_key = key
        self.translation_placeholders = _as_text(placeholders)
