"""What the config entry's options hold. The names are UIX's, apart from those for taking its entry over."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Self

from ..const import Json
from .settings import settings_in


def _texts(value: Any) -> list[str]:
    return [item for item in value if isinstance(item, str)] if isinstance(value, list) else []


@dataclass
class Stored:
    foundries: dict[str, Json] = field(default_factory=dict)
    foundry_files: list[str] = field(default_factory=list)
    settings: Json = field(default_factory=dict)
    taken_over: bool = False
    # These came from UIX, where any user could store them. Until an administrator has approved them, the foundries'
    # tags are not resolved, and the files are not read.
    held_foundries: list[str] = field(default_factory=list)
    held_files: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, options: Mapping[str, Any]) -> Self:
        foundries = options.get("foundries")
        by_name = foundries if isinstance(foundries, dict) else {}
        return cls(
            foundries={name: config for name, config in by_name.items() if isinstance(config, dict)},
            foundry_files=_texts(options.get("foundry_files")),
            settings=settings_in(options),
            taken_over=options.get("taken_over") is True,
            held_foundries=_texts(options.get("held_foundries")),
            held_files=_texts(options.get("held_files")),
        )

    def as_options(self) -> Json:
        options = asdict(self)
        settings: Json = options.pop("settings")
        return options | settings
