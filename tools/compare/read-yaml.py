"""Prints a dashboard's YAML as JSON, read by Home Assistant's own loader.

Usage: python read-yaml.py FILE CONFIG_FOLDER
"""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from annotatedyaml import YAMLException, loader

file, config = (Path(argument).resolve() for argument in sys.argv[1:3])


def in_config_folder(construct: Callable[..., Any]) -> Callable[..., Any]:
    """On a real install, /config is the config folder."""

    def wrapped(reader: Any, node: Any) -> Any:
        if node.value.startswith("/config/"):
            node.value = str(config / node.value.removeprefix("/config/"))
        return construct(reader, node)

    return wrapped


def secret(reader: Any, node: Any) -> Any:
    """A dashboard that someone shared comes without its secrets."""
    try:
        return loader.secret_yaml(reader, node)
    except YAMLException:
        print(f"The secret {node.value} is missing; its name stands in for it.", file=sys.stderr)
        return node.value


for tag, constructor in list(loader.FastSafeLoader.yaml_constructors.items()):
    if tag and tag.startswith("!include"):
        loader.add_constructor(tag, in_config_folder(constructor))
loader.add_constructor("!secret", secret)

try:
    json.dump(loader.load_yaml(file, loader.Secrets(config)), sys.stdout, default=str)
except (YAMLException, OSError) as error:
    sys.exit(str(error))
