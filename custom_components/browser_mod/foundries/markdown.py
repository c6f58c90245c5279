"""Lists for the descriptions of flows, which are Markdown."""

import re
from collections.abc import Iterable


def listed(items: Iterable[object]) -> str:
    """As code, so that a name that came from UIX's entry can hide nothing and link nowhere."""
    lines = [re.sub(r"[`\s]+", " ", str(item)) for item in items]
    return "\n".join(f"- `{line}`" for line in lines) or "-"
