"""Who may make a device the camera of a browser. Each function checks all before it changes anything."""

from hashlib import sha256

from ..browsers.browser import Link
from ..browsers.hub import Hub
from ..const import Json
from ..refusals import refusal
from .filming import is_switched_on

# How far the person at a page has agreed to be filmed: not at all; earlier, by giving the site the camera; or just now.
AGREEMENTS = ("none", "earlier", "now")


def _may_choose(link: Link, record: Json) -> bool:
    is_fixed = record["locked"] and record.get("camera_device") is not None
    return link.user.is_admin or (link.user.id == record.get("owner") and not is_fixed)


def _volunteers(link: Link, record: Json, agreement: str) -> bool:
    """An old permission never takes the camera from a device, and a stand-in's counts only for an upgraded browser."""
    if agreement != "earlier":
        return agreement == "now"
    is_upgraded = "camera_device" not in record
    return is_upgraded or (record["camera_device"] is None and _may_choose(link, record))


def _require_switched_on(hub: Hub, browser_id: str) -> Json:
    record = hub.store.record_of(browser_id)
    if not is_switched_on(record):
        raise refusal("camera_off", browser_id=browser_id)
    hub.store.require_writable()
    return record


def choose_device(hub: Hub, browser_id: str, device: str) -> None:
    record = _require_switched_on(hub, browser_id)
    if browser := hub.connected.get(browser_id):
        for link in browser.links:
            link.offers_camera = False
    hub.save(browser_id, record | {"camera_device": device})


def present_device(hub: Hub, link: Link, secret: str, agreement: str) -> None:
    """A page says which device it is. If it volunteers but may not choose, an administrator is asked."""
    if not link.belongs:
        raise refusal("not_this_browser", browser_id=link.browser_id)
    record = _require_switched_on(hub, link.browser_id)
    link.camera_device = sha256(secret.encode()).hexdigest()
    volunteers = link.camera_device != record.get("camera_device") and _volunteers(link, record, agreement)
    if volunteers and _may_choose(link, record):
        choose_device(hub, link.browser_id, link.camera_device)
    else:
        link.offers_camera = volunteers
        hub.refresh_camera(hub.connected[link.browser_id])
