"""Which of the pages under a browser's ID films.

Any user can connect under any ID, so the ID does not say whose camera it is. The device that does the filming keeps a
secret, and the record has the digest of that as `camera_device`. This is None while no device has been chosen, and
absent in a record whose camera was switched on by Browser Mod or Bobbin 0.1.0.
"""

from ..browsers.browser import Browser, Link
from ..const import Json


def is_switched_on(record: Json) -> bool:
    return bool(record["camera"] or record["go2rtc"])


def after_switching(before: Json, after: Json) -> Json:
    """A choice of device lasts until the camera and go2rtc are both off."""
    if is_switched_on(before) == is_switched_on(after):
        return after
    return after | {"camera_device": None}


def is_the_device(record: Json, link: Link) -> bool:
    is_chosen = link.camera_device is not None and link.camera_device == record.get("camera_device")
    return is_chosen and link.belongs and is_switched_on(record)


def choose_filming(browser: Browser, record: Json) -> Link | None:
    """One tab films, so that go2rtc gets one stream. Phones take the camera from a tab that is hidden."""
    tabs = [link for link in browser.links if is_the_device(record, link)]
    visible = [link for link in tabs if link.report.is_visible()]
    if not visible and browser.filming in tabs:
        return browser.filming
    # The newest, because a page that has lost its network is back before its old connection is seen to be dead.
    return next(reversed(visible or tabs), None)


def role_of(browser: Browser, record: Json, link: Link) -> str | None:
    if link is browser.filming:
        return "films"
    if is_the_device(record, link):
        return "spare_tab"
    return "offered" if link.offers_camera else None
