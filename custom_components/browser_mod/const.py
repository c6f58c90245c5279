"""Names that several modules share."""

from typing import Any

from homeassistant.util.signal_type import SignalType

DOMAIN = "browser_mod"

type Json = dict[str, Any]

# Sent when a page may have other settings than before, also across a reload of the entry.
SETTINGS_MAY_DIFFER: SignalType[()] = SignalType(f"{DOMAIN}_settings_may_differ")
