"""The errors that tell a caller why nothing was done. Their texts are under `exceptions` in the translations."""

from homeassistant.exceptions import ServiceValidationError, Unauthorized

from .const import DOMAIN


def _as_text(placeholders: dict[str, object]) -> dict[str, str]:
    return {name: str(value) for name, value in placeholders.items()}


def refusal(key: str, /, **placeholders: object) -> ServiceValidationError:
    return ServiceValidationError(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders=_as_text(placeholders)
    )


class Denied(Unauthorized):
    """Home Assistant's own error says only "Unauthorized"."""

    def __init__(self, key: str, /, **placeholders: object) -> None:
        super().__init__()
        self.generate_message = True
        self.translation_domain = DOMAIN
        self.translation_key = key
        self.translation_placeholders = _as_text(placeholders)
