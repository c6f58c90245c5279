"""Random sequences of what administrators and other users can do, each step checked against the model."""

import copy
import dataclasses
import json
from hashlib import sha256

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from .house import OWN_PANEL, Socket, Tab
from .model import Model, Record, Refused, require

NAMES = st.sampled_from(["Ada", "Gus", "Ivy"])
IDS = st.sampled_from(["hall", "shed", "porch"])
NEW_IDS = st.one_of(IDS, IDS, IDS, st.just("attic"), st.just("too long"))
TABS = st.integers(0, 5)
GOOD_SETTINGS = st.sampled_from(
    [
        *[(key, value) for key in ("hideHeader", "autoRegister", "lockRegister") for value in (True, None)],
        *[("defaultPanel", value) for value in ("one", "two", None)],
        ("titleTemplate", "secret"),
    ]
)
BAD_SETTINGS = st.sampled_from([("hideHeader", "wrong kind"), ("defaultAction", "deep"), ("defaultPanel", "large")])
SETTINGS = st.one_of(GOOD_SETTINGS, GOOD_SETTINGS.map(tuple), BAD_SETTINGS)
FIELDS = st.sampled_from([{}, {}, {"locked": True}, {"locked": False}, {"meta": "note"}, {"meta": "large"}])
SECRETS = st.sampled_from(["a" * 32, "b" * 32])
AGREEMENTS = st.sampled_from(["now", "earlier", "none"])
DAMAGE = st.sampled_from([{"logins": 5}, {"logins": [{}]}, {"last_seen": []}, {"go2rtc": "text"}])

# Short names keep a failing sequence readable.
BAD = {
    "too long": "x" * 256,
    "wrong kind": "text",
    "deep": json.loads("[" * 300 + "]" * 300),
    "large": "x" * 200_000,
}


def spelled_out(value):
    return BAD.get(value, value)


has_tabs = precondition(lambda self: self.model.tabs)


class Sequences(RuleBasedStateMachine):
    """Hypothesis is not asynchronous, so Home Assistant's loop runs only during a step."""

    def __init__(self, house):
        super().__init__()
        self.house, self.model, self.backup = house, Model(), None
        self.run(house.empty())

    def run(self, work):
        return self.house.hass.loop.run_until_complete(work)

    def teardown(self):
        for tab in self.model.tabs:
            self.run(tab.socket.close())

    def tab(self, number):
        return self.model.tabs[number % len(self.model.tabs)]

    def everything(self):
        heard = [len(tab.socket.events()) for tab in self.model.tabs]
        return self.run(self.house.store()), self.run(self.house.devices()), heard

    def attempt(self, sender, kind, fields, expect, *values):
        """Sends a command that the model decides with `expect`, from a tab or a person. True if it was accepted."""
        before = self.everything()
        if isinstance(sender, Tab):
            reply = self.run(sender.socket.send(kind, **fields))
        else:
            reply, _ = self.run(self.house.ask(sender, kind, **fields))
        if not reply["success"]:
            assert self.everything() == before, "A refused command changed something"
            assert reply["error"]["code"] != "unknown_error", "A command failed without saying why"
        try:
            require(not any(value in BAD for value in values))
            expect()
        except Refused:
            assert not reply["success"], "A command was accepted that should be refused"
            return False
        assert reply["success"], f"A command was refused that should be accepted: {reply}"
        return True

    def call(self, person, service, data, expect, *values):
        fields = {"domain": "browser_mod", "service": service, "service_data": data}
        return self.attempt(person, "call_service", fields, expect, *values)

    def connect(self, tab, browser_id):
        """As a page does, also when it gets another ID or the integration is back."""
        if tab.subscription is not None:
            self.run(tab.socket.send("unsubscribe_events", subscription=tab.subscription))
            self.model.tabs.remove(tab)
        self.model.auto_register(tab.person, browser_id)
        tab.browser_id, tab.report, tab.camera_device = browser_id, {}, None
        tab.subscription = self.run(tab.socket.send("browser_mod/connect", browserID=browser_id))["id"]
        self.model.tabs.append(tab)

    def reconnect_all(self):
        tabs, self.model.tabs = self.model.tabs, []
        for tab in tabs:
            tab.subscription = None
            self.connect(tab, tab.browser_id)

    @initialize(name=NAMES, browser_id=IDS, camera=st.booleans())
    def start_with_a_browser(self, name, browser_id, camera):
        self.open_tab(name, 0, browser_id)
        self.register(name, browser_id, None, {"camera": camera}, None)

    @rule(name=NAMES, login=st.integers(0, 1), browser_id=IDS)
    def open_tab(self, name, login, browser_id):
        token = self.house.logins[name][login]
        tab = Tab(self.house.people[name], token, browser_id, Socket(self.house.hass, token))
        self.run(tab.socket.send("frontend/subscribe_user_data", key="core"))
        self.connect(tab, browser_id)

    @has_tabs
    @rule(number=TABS)
    def close_tab(self, number):
        tab = self.tab(number)
        self.run(tab.socket.close())
        self.model.tabs.remove(tab)

    @has_tabs
    @rule(number=TABS, lit=st.booleans())
    def report(self, number, lit):
        tab = self.tab(number)
        if tab.belongs:
            tab.report = {"screen_on": lit}
            self.run(tab.socket.send("browser_mod/update", browserID=tab.browser_id, data=tab.report))

    @has_tabs
    @rule(number=TABS)
    def flip_a_switch_in_the_profile(self, number):
        socket = self.tab(number).socket
        self.run(socket.send("frontend/set_user_data", key="core", value=socket.latest("value") | {"showAdvanced": 1}))

    @rule(name=NAMES, browser_id=IDS, new_id=st.none() | NEW_IDS, fields=FIELDS, setting=st.none() | SETTINGS)
    def register(self, name, browser_id, new_id, fields, setting):
        person, settings = self.house.people[name], dict([setting] if setting else [])
        data = {key: spelled_out(value) for key, value in fields.items()}
        data["settings"] = {key: spelled_out(value) for key, value in settings.items()}
        if new_id:
            data["browserID"] = spelled_out(new_id)
        self.attempt(
            person,
            "browser_mod/register",
            {"browserID": browser_id, "data": data},
            lambda: self.model.register(person, browser_id, new_id, fields, settings),
            *(new_id, *fields.values(), *settings.values()),
        )

    @has_tabs
    @rule(number=TABS, on=st.sampled_from([True, True, False]))
    def switch_the_camera(self, number, on):
        tab = self.tab(number)
        self.register(tab.person.name, tab.browser_id, None, {"camera": on}, None)

    @has_tabs
    @rule(number=TABS, secret=SECRETS, agreed=AGREEMENTS)
    def present_a_camera(self, number, secret, agreed):
        tab = self.tab(number)
        self.attempt(
            tab,
            "browser_mod/camera_device",
            {"browserID": tab.browser_id, "secret": secret, "agreed": agreed},
            lambda: self.model.present_camera(tab, sha256(secret.encode()).hexdigest(), agreed),
        )

    @precondition(lambda self: any(record.camera for record in self.model.browsers.values()))
    @rule(name=NAMES, secret=SECRETS, agreed=AGREEMENTS, alone=st.booleans())
    def stand_in_for_a_camera(self, name, secret, agreed, alone):
        """Chance alone seldom puts these steps in a row."""
        browser_id = next(known for known, record in self.model.browsers.items() if record.camera)
        for tab in self.model.tabs_of(browser_id) if alone else []:
            self.close_tab(self.model.tabs.index(tab))
        self.open_tab(name, 1, browser_id)
        self.present_a_camera(-1, secret, agreed)

    @rule(name=NAMES, browser_id=IDS)
    def unregister(self, name, browser_id):
        person = self.house.people[name]
        self.attempt(
            person,
            "browser_mod/unregister",
            {"browserID": browser_id},
            lambda: self.model.unregister(person, browser_id),
        )

    @has_tabs
    @rule(number=TABS, new_id=NEW_IDS, register=st.none() | st.booleans(), keep_record=st.booleans())
    def change_id(self, number, new_id, register, keep_record):
        tab = self.tab(number)
        fields = {"browserID": tab.browser_id, "new_id": spelled_out(new_id), "keep_record": keep_record}
        if self.attempt(
            tab,
            "browser_mod/change_id",
            fields if register is None else fields | {"register": register},
            lambda: self.model.change_id(tab.person, tab.browser_id, new_id, register, keep_record),
            new_id,
        ):
            self.connect(tab, new_id)

    @rule(name=NAMES, old_id=IDS, new_id=NEW_IDS, register=st.none() | st.booleans())
    def change_id_by_action(self, name, old_id, new_id, register):
        person, tabs = self.house.people[name], self.model.active_tabs(old_id)
        data = {"current_browser_id": old_id, "new_browser_id": spelled_out(new_id), "register": register}
        if self.call(
            person,
            "change_browser_id",
            data,
            lambda: self.model.change_id_by_action(person, old_id, new_id, register),
            new_id,
        ):
            for tab in tabs:
                self.connect(tab, new_id)

    @rule(name=NAMES, browser_id=IDS, excluding=st.booleans())
    def deregister(self, name, browser_id, excluding):
        person, key = self.house.people[name], "browser_id_exclude" if excluding else "browser_id"
        self.call(
            person,
            "deregister_browser",
            {key: browser_id},
            lambda: self.model.deregister(person, browser_id, excluding),
        )

    @rule(name=NAMES, whose=st.none() | NAMES, setting=SETTINGS)
    def set_setting(self, name, whose, setting):
        person, (key, value) = self.house.people[name], setting
        user_id = whose and self.house.people[whose].id
        stored = f"secret of {whose}" if value == "secret" and whose else spelled_out(value)
        fields = {"key": key, "value": stored} | ({"user": user_id} if whose else {})
        self.attempt(
            person, "browser_mod/settings", fields, lambda: self.model.set_setting(person, user_id, key, stored), value
        )

    @rule(name=NAMES, browser_id=IDS)
    def send_script(self, name, browser_id):
        person, expected = self.house.people[name], []
        heard = {tab: len(tab.socket.events()) for tab in self.model.tabs}
        data = {"browser_id": browser_id, "code": "1"}
        self.call(person, "javascript", data, lambda: expected.extend(self.model.send_script(person, browser_id)))
        ran = [tab for tab, count in heard.items() if len(tab.socket.events()) > count]
        assert ran == expected, "A script ran in other tabs than it should"

    @precondition(lambda self: self.model.devices)
    @rule(number=TABS)
    def choose_an_area(self, number):
        browser_id = sorted(self.model.devices)[number % len(self.model.devices)]
        self.run(self.house.put_in_garden(browser_id))
        device_id, _, entities = self.model.devices[browser_id]
        self.model.devices[browser_id] = (device_id, "garden", entities)

    @rule()
    def reload(self):
        self.run(self.house.reload())
        self.reconnect_all()

    @rule()
    def restart(self):
        tabs, self.model.tabs = self.model.tabs, []
        for tab in tabs:
            self.run(tab.socket.close())
        self.run(self.house.restart())
        for tab in tabs:
            self.open_tab(tab.person.name, self.house.logins[tab.person.name].index(tab.login), tab.browser_id)

    @precondition(lambda self: self.model.browsers)
    @rule(damage=st.none() | DAMAGE)
    def back_up(self, damage):
        self.run(self.house.save_now())
        data = self.house.file.data()
        first = next(iter(data["browsers"]))
        data["browsers"][first] |= damage or {}
        self.backup = data, copy.deepcopy((self.model.browsers, self.model.settings))

    @precondition(lambda self: self.backup)
    @rule()
    def restore_the_backup(self):
        data, promised = self.backup
        self.house.file.write(data)
        self.model.browsers, self.model.settings = copy.deepcopy(promised)
        self.reload()

    @invariant()
    def the_store_holds_what_was_asked_for(self):
        store = self.run(self.house.store())
        browsers = {
            browser_id: Record(*(record.get(field.name) for field in dataclasses.fields(Record)))
            for browser_id, record in store["browsers"].items()
        }
        assert browsers == self.model.browsers, "The stored browsers are not those that were asked for"
        for user_id in [None, *(person.id for person in self.house.people.values())]:
            stored = store["user_settings"].get(user_id, {}) if user_id else store["settings"]
            assert stored == self.model.settings.get(user_id, {}), "The settings are not those that were asked for"

    @invariant()
    def no_device_is_lost(self):
        devices = self.run(self.house.devices())
        for browser_id, device in self.model.devices.items():
            assert devices.get(browser_id) == device, "A device, its area or its entities were lost"
        assert all(map(self.model.knows, devices)), "A device is left that should be gone"
        self.model.devices = devices

    @invariant()
    def no_profile_takes_a_browsers_default_panel(self):
        for profile in self.run(self.house.profiles()):
            assert OWN_PANEL.items() <= profile.items(), "A user's own default panel was overwritten"

    @invariant()
    def each_tab_has_its_own_settings(self):
        for tab in self.model.tabs:
            config = tab.socket.latest("result")
            own = config["browsers"].get(tab.browser_id) or config.get("look") or {"locked": False, "settings": {}}
            settings = config["settings"] | own["settings"] | config["user_settings"].get(tab.person.id, {})
            expected = self.model.is_locked(tab.browser_id), self.model.setting_for(tab, "hideHeader")
            assert (own["locked"], settings.get("hideHeader")) == expected, "A tab has lost its lock or its settings"
            panel = self.model.setting_for(tab, "defaultPanel") or OWN_PANEL["default_panel"]
            assert tab.socket.latest("value")["default_panel"] == panel, "A tab has the wrong default panel"

    @invariant()
    def nobody_hears_what_is_anothers(self):
        for tab in (tab for tab in self.model.tabs if not tab.person.trusted):
            heard = str(tab.socket.messages).replace(f"secret of {tab.person.name}", "")
            assert "secret of" not in heard, "A user was sent another user's setting"
            assert tab.socket.latest("result")["browsers"].keys() <= {tab.browser_id}, "A user got others' records"

    @invariant()
    def one_tab_of_the_chosen_device_films(self):
        for browser_id in {tab.browser_id for tab in self.model.tabs}:
            tabs, allowed = self.model.tabs_of(browser_id), self.model.tabs_that_may_film(browser_id)
            filming = [tab for tab in tabs if tab.socket.latest("result")["camera_role"] == "films"]
            assert set(filming) <= set(allowed), "A tab films that is not on the chosen device"
            assert len(filming) == min(len(allowed), 1), "Not exactly one tab of the chosen device films"
            if self.model.browsers.get(browser_id, Record()).camera:
                state = self.run(self.house.state_of("camera", f"{browser_id}-camera"))
                assert state == ("idle" if filming else "unavailable"), "A camera does not follow its tabs"

    @invariant()
    def screens_follow_their_open_tabs(self):
        for browser_id in self.model.browsers.keys() & self.model.devices.keys():
            tabs = self.model.active_tabs(browser_id)
            reported = {"on" if tab.report["screen_on"] else "off" for tab in tabs if tab.report}
            state = self.run(self.house.state_of("light", f"{browser_id}-Screen"))
            assert (state == "unavailable") == (not tabs), "A screen's availability does not follow its tabs"
            assert not reported or state in reported, "A screen shows what none of its tabs reports"
