"""Who may change a browser's record, and how.

Each function checks all before it changes anything, so a refusal leaves the store, the registries and the pages alone.
"""

from contextlib import suppress
from dataclasses import dataclass

from homeassistant.auth.models import User
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.json import json_bytes

from ..cameras.filming import after_switching
from ..const import Json
from ..limits import (
    KIB,
    MAX_BROWSERS_PER_ADMINISTRATOR,
    MAX_BROWSERS_PER_USER,
    MAX_ID_LENGTH,
    MAX_META_BYTES,
    MAX_STORED_BYTES_PER_USER,
    check_size,
)
from ..refusals import Denied, refusal
from ..storage.settings import CAN_RUN, check_setting, without_unset
from .hub import Hub


@dataclass(frozen=True)
class Caller:
    user_id: str | None
    # An administrator, a script or an automation.
    trusted: bool

    @classmethod
    def of(cls, user: User) -> Caller:
        return cls(user.id, user.is_admin)


def read_browser_id(hub: Hub, value: object) -> str:
    """A known ID passes as it is, because Browser Mod stored any text."""
    if hub.knows(str(value)):
        return str(value)
    browser_id = str(value).strip()
    if not hub.knows(browser_id) and (browser_id in ("", "undefined", "null") or len(browser_id) > MAX_ID_LENGTH):
        raise refusal("invalid_browser_id", limit=MAX_ID_LENGTH)
    return browser_id


def require_unlocked(browser_id: str, record: Json) -> None:
    if record["locked"]:
        raise refusal("locked", browser_id=browser_id)


def require_control(hub: Hub, caller: Caller, browser_id: str, record: Json | None = None) -> None:
    """Connecting under an ID proves nothing, so only the user who registered a browser may change it."""
    record = record or hub.store.record_of(browser_id)
    if not caller.trusted:
        if record.get("owner") != caller.user_id:
            raise Denied("not_owner", browser_id=browser_id)
        require_unlocked(browser_id, record)
    hub.store.require_writable()


def _require_unclaimed(hub: Hub, caller: Caller, browser_id: str) -> None:
    browser = hub.connected.get(browser_id)
    if not caller.trusted and browser and all(link.user.id != caller.user_id for link in browser.links):
        raise Denied("id_in_use", browser_id=browser_id)


def _registered_record(hub: Hub, caller: Caller, browser_id: str) -> Json:
    """The record as it would be once this caller has registered it."""
    store = hub.store
    record = store.record_of(browser_id)
    if record["registered"]:
        return record
    if store.settings.get("lockRegister"):
        raise refusal("register_locked")
    store.require_writable()
    _require_unclaimed(hub, caller, browser_id)
    if not caller.trusted and hub.knows(browser_id):
        require_unlocked(browser_id, record)
        # To own it would be the right to delete a device and settings that someone else made.
        return record | {"registered": True}
    limit = MAX_BROWSERS_PER_ADMINISTRATOR if caller.trusted else MAX_BROWSERS_PER_USER
    if len(store.records_owned_by(caller.user_id)) >= limit:
        raise refusal("too_many_browsers", limit=limit)
    return record | {"registered": True, "owner": caller.user_id}


def _size_of(record: Json) -> int:
    return len(json_bytes([record["meta"], record["settings"]]))


def _require_room(hub: Hub, caller: Caller, growth: int) -> None:
    if caller.trusted or growth <= 0:
        return
    if growth + sum(map(_size_of, hub.store.records_owned_by(caller.user_id))) > MAX_STORED_BYTES_PER_USER:
        raise refusal("too_much_stored", limit=MAX_STORED_BYTES_PER_USER // KIB)


def _changed_record(hub: Hub, caller: Caller, browser_id: str, record: Json, data: Json) -> Json:
    """Clients may send the whole record back, so only what differs needs permission."""
    fields = ("locked", "camera", "go2rtc", "meta")
    changes = {key: data[key] for key in fields if key in data and data[key] != record[key]}
    settings = {key: value for key, value in data.get("settings", {}).items() if record["settings"].get(key) != value}
    if not changes and not settings:
        return record
    require_control(hub, caller, browser_id, record)
    reserved = sorted((changes.keys() & {"locked"}) | (settings.keys() & CAN_RUN))
    if reserved and not caller.trusted:
        raise Denied("reserved_field", key=reserved[0])
    check_size("meta", changes.get("meta"), MAX_META_BYTES)
    for key, value in settings.items():
        check_setting(key, value)
    changed = record | changes | {"settings": without_unset(record["settings"] | settings)}
    _require_room(hub, caller, _size_of(changed) - _size_of(record))
    return after_switching(record, changed)


def _save_if_changed(hub: Hub, browser_id: str, record: Json) -> None:
    if record != hub.store.record_of(browser_id):
        hub.save(browser_id, record)


def register(hub: Hub, caller: Caller, browser_id: str, data: Json) -> None:
    """Registers a browser if it is not yet, and changes its record. `browserID` in the data renames it."""
    new_id = read_browser_id(hub, data.get("browserID", browser_id))
    renames = new_id != browser_id
    if renames and not hub.store.is_registered(browser_id):
        raise refusal("not_registered", browser_id=browser_id)
    record = _changed_record(hub, caller, browser_id, _registered_record(hub, caller, browser_id), data)
    if renames and hub.knows(new_id):
        raise refusal("id_taken", browser_id=new_id)
    if renames:
        change_id(hub, caller, browser_id, new_id)
    _save_if_changed(hub, new_id, record)


def auto_register(hub: Hub, browser_id: str, user: User) -> None:
    if hub.store.settings.get("autoRegister") and not hub.store.is_registered(browser_id):
        # Nobody asked, so there is nobody to tell. The switch in the browser's panel gives the reason.
        with suppress(HomeAssistantError):
            register(hub, Caller.of(user), browser_id, {})


def auto_register_connected(hub: Hub) -> None:
    for browser in list(hub.connected.values()):
        auto_register(hub, browser.id, browser.links[0].user)


def change_id(
    hub: Hub, caller: Caller, old_id: str, new_id: str, *, registered: bool | None = None, keep_record: bool = False
) -> None:
    """The one way in which a browser gets another ID. Its page takes that ID only after this has passed.

    An unused ID takes the record along, unless `keep_record` is set. A known ID is taken over as it is, and the old
    record stays. `registered` is what the browser should be afterwards; False removes only its own old record.
    """
    store = hub.store
    was_registered = store.is_registered(old_id)
    if new_id == old_id and registered in (None, was_registered):
        return
    require_unlocked(old_id, store.record_of(old_id))
    if registered is None and was_registered and not keep_record:
        registered = True

    if registered is False and was_registered:
        require_control(hub, caller, old_id)
        hub.remove(old_id)
    elif registered and was_registered and not keep_record and not hub.knows(new_id):
        require_control(hub, caller, old_id)
        _require_unclaimed(hub, caller, new_id)
        hub.rename(old_id, new_id)
    elif registered:
        _save_if_changed(hub, new_id, _registered_record(hub, caller, new_id))
