"""Changes to a browser's record, and who may make them. `user_id` is None for a trusted caller."""

from homeassistant.exceptions import Unauthorized

from .const import Json, refusal
from .hub import Hub
from .settings import CAN_RUN, check_setting, without_unset


def _require_unlocked(hub: Hub, browser_id: str) -> None:
    if hub.store.is_locked(browser_id):
        raise refusal("locked", browser_id=browser_id)


def require_control(hub: Hub, browser_id: str, user_id: str | None) -> None:
    """Connecting under an ID proves nothing, so only the user who registered a browser may change it."""
    if user_id is None:
        return
    if hub.store.owner_of(browser_id) != user_id:
        raise Unauthorized(user_id=user_id)
    _require_unlocked(hub, browser_id)


def register(hub: Hub, browser_id: str, owner: str | None, user_id: str | None) -> None:
    if hub.store.is_registered(browser_id):
        return
    if hub.store.settings.get("lockRegister"):
        raise refusal("register_locked")
    browser = hub.connected.get(browser_id)
    if user_id is not None and browser and all(link.user.id != user_id for link in browser.links):
        raise Unauthorized(user_id=user_id)
    hub.register(browser_id, owner)


def rename(hub: Hub, old_id: str, new_id: str, user_id: str | None) -> None:
    if not hub.store.is_registered(old_id):
        raise refusal("not_registered", browser_id=old_id)
    require_control(hub, old_id, user_id)
    _require_unlocked(hub, old_id)
    if new_id in hub.store.browsers:
        raise refusal("id_taken", browser_id=new_id)
    hub.rename(old_id, new_id)


def change_record(hub: Hub, browser_id: str, data: Json, user_id: str | None) -> None:
    """Clients may send the whole record back, so only what differs needs permission."""
    record = hub.store.browsers[browser_id]
    changes = {
        key: data[key] for key in ("locked", "camera", "go2rtc", "meta") if data.get(key, record[key]) != record[key]
    }
    settings = {key: value for key, value in data.get("settings", {}).items() if record["settings"].get(key) != value}
    if not changes and not settings:
        return
    require_control(hub, browser_id, user_id)
    if user_id is not None and ("locked" in changes or not CAN_RUN.isdisjoint(settings)):
        raise Unauthorized(user_id=user_id)
    for key, value in settings.items():
        check_setting(key, value)
    hub.save(browser_id, record | changes | {"settings": without_unset(record["settings"] | settings)})
