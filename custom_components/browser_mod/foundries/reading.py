"""Reads foundry files and resolves tags. That blocks, so it runs in the executor."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from io import StringIO
from pathlib import Path
from typing import Any

from homeassistant.exceptions import ServiceValidationError
from homeassistant.util.yaml import Secrets, load_yaml, parse_yaml

from ..const import Json
from ..limits import KIB, MAX_DEPTH, MAX_FOUNDRY_BYTES, MAX_FOUNDRY_VALUES
from ..refusals import refusal
from .stored import Stored

ROOT_KEY = "uix_foundries"

NOT_UTF8 = "it, or a file that it includes, is in an older encoding. Save it as UTF-8"

# A form cannot hold a YAML tag, so there it is written as text: "!secret door_code".
TAG = re.compile(r"!(?:secret|env_var|include|include_dir_\w+)\s")

# What JSON can carry, as Home Assistant writes it.
INTEGERS = range(-(2**63), 2**64)


@dataclass
class Reading:
    foundries: Json = field(default_factory=dict)
    # By the path as it was registered.
    bad_files: dict[str, ServiceValidationError] = field(default_factory=dict)
    # All the faults, those files' too.
    faults: list[ServiceValidationError] = field(default_factory=list)


class _Copier:
    """Makes plain JSON of what YAML gave. It counts as it goes, since aliases can make a small file endless."""

    def __init__(self, what: str, resolve: Callable[[str], Any] | None) -> None:
        self._what = what
        self._resolve = resolve
        self._values = 0
        self._characters = 0

    def _count(self, value: Any, depth: int) -> None:
        self._values += 1
        self._characters += len(value) if isinstance(value, str) else 0
        if depth > MAX_DEPTH:
            raise refusal("nested_too_deep", what=self._what, limit=MAX_DEPTH)
        if self._values > MAX_FOUNDRY_VALUES:
            raise refusal("too_many_values", what=self._what, limit=MAX_FOUNDRY_VALUES)
        if self._characters > MAX_FOUNDRY_BYTES:
            raise refusal("too_large", what=self._what, limit=MAX_FOUNDRY_BYTES // KIB)

    def _key(self, key: Any, depth: int) -> str:
        text = str(key).lower() if isinstance(key, bool) else str(key)
        self._count(text, depth)
        return text

    def copy(self, value: Any, depth: int = 0, *, from_tag: bool = False) -> Any:
        """What a tag gave is never searched for more tags: a secret may look like one."""
        self._count(value, depth)
        if isinstance(value, dict):
            return {self._key(key, depth): self.copy(item, depth + 1, from_tag=from_tag) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [self.copy(item, depth + 1, from_tag=from_tag) for item in value]
        if isinstance(value, str):
            if self._resolve and not from_tag and TAG.match(value):
                return self.copy(self._resolve(value), depth, from_tag=True)
            return str(value)
        if isinstance(value, date):
            return value.isoformat()
        if value is None or isinstance(value, float) or (isinstance(value, int) and value in INTEGERS):
            return value
        raise refusal("unusable_value", what=self._what, kind=type(value).__name__)


def _is_about_encoding(error: BaseException | None) -> bool:
    return error is not None and (isinstance(error, UnicodeDecodeError) or _is_about_encoding(error.__cause__))


class Reader:
    def __init__(self, config_folder: Path) -> None:
        self._folder = config_folder
        self._secrets = Secrets(config_folder)
        self._reading = Reading()

    def _resolve(self, what: str, tag: str) -> Any:
        """A tag that fails stays as it was written."""
        stream = StringIO(tag)
        # The loader looks for included files and secrets beside the file that it takes itself to be reading.
        stream.name = str(self._folder / "configuration.yaml")
        try:
            return parse_yaml(stream, self._secrets)
        except Exception as error:
            self._reading.faults.append(refusal("tag_failed", what=what, tag=tag, fault=error))
            return tag

    def _copy(self, what: str, value: Json, *, resolve_tags: bool = True) -> Json:
        resolve = (lambda tag: self._resolve(what, tag)) if resolve_tags else None
        copied: Json = _Copier(what, resolve).copy(value)
        return copied

    def _load(self, file_path: str) -> Any:
        path = self._folder / file_path
        if not path.is_file():
            raise refusal("file_not_found", path=file_path)
        try:
            if path.stat().st_size <= MAX_FOUNDRY_BYTES:
                return load_yaml(path, self._secrets)
        # The loader lets through whatever a value raises, such as an impossible date or a file that includes itself.
        except Exception as error:
            fault = NOT_UTF8 if _is_about_encoding(error) else error
            raise refusal("file_parse_error", path=file_path, fault=fault) from error
        raise refusal("too_large", what=file_path, limit=MAX_FOUNDRY_BYTES // KIB)

    def read_file(self, file_path: str) -> Json:
        content = self._load(file_path)
        if not isinstance(content, dict):
            raise refusal("file_invalid_structure", path=file_path)
        if content.get(ROOT_KEY) is None:
            raise refusal("file_missing_key", path=file_path)
        if not isinstance(content[ROOT_KEY], dict):
            raise refusal("file_invalid_foundries", path=file_path)
        return self._copy(file_path, content[ROOT_KEY])

    def read_all(self, stored: Stored) -> Reading:
        """Later files win, and stored foundries win over all files."""
        reading = self._reading
        for file_path in stored.foundry_files:
            try:
                if file_path in stored.held_files:
                    raise refusal("file_held", path=file_path)
                reading.foundries |= self.read_file(file_path)
            except ServiceValidationError as fault:
                reading.bad_files[file_path] = fault
                reading.faults.append(fault)
        for name, config in stored.foundries.items():
            is_held = name in stored.held_foundries
            if is_held:
                reading.faults.append(refusal("tags_held", name=name))
            try:
                reading.foundries[name] = self._copy(name, config, resolve_tags=not is_held)
            except ServiceValidationError as fault:
                reading.faults.append(fault)
        return reading


def tags_in(value: Any) -> list[str]:
    if isinstance(value, dict):
        return tags_in(list(value.values()))
    if isinstance(value, list):
        return [tag for item in value for tag in tags_in(item)]
    return [value] if isinstance(value, str) and TAG.match(value) else []
