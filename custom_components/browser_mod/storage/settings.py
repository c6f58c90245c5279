"""The settings that exist for a user, for a browser and for everyone."""

from typing import Any

from ..const import Json
from ..limits import MAX_SETTING_BYTES, check_size
from ..refusals import refusal

FLAGS = (
    "autoRegister",
    "forceFullInteraction",
    "fullInteraction",
    "hideHeader",
    "hideInteractIcon",
    "hideSidebar",
    "kioskMode",
    "lockRegister",
    "saveScreenState",
)
TEXTS = (
    "cameraResolution",
    "defaultPanel",
    "faviconTemplate",
    "go2rtcBaseUrl",
    "sidebarTitle",
    "titleTemplate",
)
KINDS: dict[str, tuple[type, ...]] = {
    **dict.fromkeys(FLAGS, (bool,)),
    **dict.fromkeys(TEXTS, (str,)),
    "sidebarHiddenPanels": (str, list),
    "sidebarPanelOrder": (str, list),
    "defaultAction": (dict, list),
    "overlayIcon": (dict,),
}

# These hold actions, HTML or templates, which would run for whoever logs in on the browser next.
CAN_RUN = {"defaultAction", "faviconTemplate", "overlayIcon", "sidebarTitle", "titleTemplate"}


def without_unset(settings: Json) -> Json:
    return {key: value for key, value in settings.items() if value is not None}


def check_setting(key: str, value: Any) -> None:
    if key not in KINDS:
        raise refusal("unknown_setting", key=key[:100])
    if value is not None and not isinstance(value, KINDS[key]):
        raise refusal("invalid_setting", key=key)
    check_size(key, value, MAX_SETTING_BYTES)
