"""What trust.md and integration.md in docs/reference promise. Each command raises Refused or changes it."""

from dataclasses import dataclass, field, replace

CAN_RUN = {"defaultAction", "titleTemplate"}


class Refused(Exception):
    pass


def require(condition):
    if not condition:
        raise Refused


@dataclass(frozen=True)
class Person:
    name: str
    id: str | None
    trusted: bool


@dataclass(frozen=True)
class Record:
    owner: str | None = None
    locked: bool = False
    meta: str = "default"
    settings: dict = field(default_factory=dict)
    camera: bool = False
    camera_device: str | None = None


def with_settings(settings, changes):
    return {key: value for key, value in (settings | changes).items() if value is not None}


@dataclass
class Model:
    browsers: dict = field(default_factory=dict)
    # By user ID. None stands for everyone.
    settings: dict = field(default_factory=dict)
    # By browser ID: what identifies its device and entities, and the area that it was given.
    devices: dict = field(default_factory=dict)
    tabs: list = field(default_factory=list)

    def everyones(self, key):
        return self.settings.get(None, {}).get(key)

    def knows(self, browser_id):
        return browser_id in self.browsers or browser_id in self.devices

    def is_locked(self, browser_id):
        return browser_id in self.browsers and self.browsers[browser_id].locked

    def tabs_of(self, browser_id):
        return [tab for tab in self.tabs if tab.browser_id == browser_id]

    def active_tabs(self, browser_id):
        if browser_id not in self.browsers:
            return []
        tabs = self.tabs_of(browser_id)
        return [tab for tab in tabs if tab.person.trusted or tab.person.id == self.browsers[browser_id].owner] or tabs

    def setting_for(self, tab, key):
        browser = self.browsers.get(tab.browser_id, Record()).settings
        return (self.settings.get(None, {}) | browser | self.settings.get(tab.person.id, {})).get(key)

    def _require_control(self, person, record):
        require(person.trusted or (record.owner == person.id and not record.locked))

    def _require_unclaimed(self, person, browser_id):
        tabs = self.tabs_of(browser_id)
        require(person.trusted or not tabs or any(tab.person == person for tab in tabs))

    def _registered(self, person, browser_id):
        if browser_id in self.browsers:
            return self.browsers[browser_id]
        require(not self.everyones("lockRegister"))
        self._require_unclaimed(person, browser_id)
        return Record(owner=person.id if person.trusted or not self.knows(browser_id) else None)

    def _remove(self, browser_id):
        self.browsers.pop(browser_id, None)
        self.devices.pop(browser_id, None)

    def auto_register(self, person, browser_id):
        if self.everyones("autoRegister"):
            try:
                self.browsers[browser_id] = self._registered(person, browser_id)
            except Refused:
                return

    def _auto_register_all(self):
        for tab in self.tabs:
            self.auto_register(tab.person, tab.browser_id)

    def register(self, person, browser_id, new_id, fields, settings):
        renames = new_id not in (None, browser_id)
        require(not renames or (browser_id in self.browsers and not self.knows(new_id)))
        record = self._registered(person, browser_id)
        changed = replace(record, **fields, settings=with_settings(record.settings, settings))
        if not changed.camera:
            changed = replace(changed, camera_device=None)
        if changed != record:
            self._require_control(person, record)
            runs = any(changed.settings.get(key) != record.settings.get(key) for key in CAN_RUN)
            require(person.trusted or not (runs or changed.locked))
        if renames:
            self.change_id(person, browser_id, new_id, None, False)
        self.browsers[new_id or browser_id] = changed

    def unregister(self, person, browser_id):
        self._require_control(person, self.browsers.get(browser_id, Record()))
        self._remove(browser_id)

    def change_id(self, person, old_id, new_id, register, keep_record):
        record = self.browsers.get(old_id)
        if new_id == old_id and register in (None, record is not None):
            return
        require(not self.is_locked(old_id))
        if register is False:
            if record:
                self.unregister(person, old_id)
        elif record and not keep_record and not self.knows(new_id):
            self._require_control(person, record)
            self._require_unclaimed(person, new_id)
            self.browsers[new_id] = self.browsers.pop(old_id)
            if old_id in self.devices:
                self.devices[new_id] = self.devices.pop(old_id)
        elif register or (record and not keep_record):
            self.browsers[new_id] = self._registered(person, new_id)

    def change_id_by_action(self, person, old_id, new_id, register):
        if tabs := self.active_tabs(old_id):
            require(person.trusted or any(tab.person == person for tab in tabs))
            self.change_id(person, old_id, new_id, register, False)

    def deregister(self, person, browser_id, excluding):
        require(person.trusted or not excluding)
        doomed = [known for known in {*self.browsers, *self.devices} if (known == browser_id) != excluding]
        for known in doomed:
            self.unregister(person, known)
        self._auto_register_all()

    def set_setting(self, person, user_id, key, value):
        require(person.trusted or user_id == person.id)
        self.settings[user_id] = with_settings(self.settings.get(user_id, {}), {key: value})
        if user_id is None:
            self._auto_register_all()

    def present_camera(self, tab, device, agreed):
        record = self.browsers.get(tab.browser_id, Record())
        require(record.camera and tab.belongs)
        tab.camera_device = device
        is_free = record.camera_device is None
        may_choose = tab.person.trusted or (tab.person.id == record.owner and (is_free or not record.locked))
        if may_choose and (agreed == "now" or (agreed == "earlier" and is_free)):
            self.browsers[tab.browser_id] = replace(record, camera_device=device)

    def tabs_that_may_film(self, browser_id):
        device = self.browsers.get(browser_id, Record()).camera_device
        return [tab for tab in self.tabs_of(browser_id) if device and tab.camera_device == device and tab.belongs]

    def send_script(self, person, browser_id):
        """Gives the tabs that run it."""
        tabs = self.active_tabs(browser_id)
        allowed = [tab for tab in tabs if person.trusted or tab.person == person]
        require(allowed or not tabs)
        return allowed
