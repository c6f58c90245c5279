"""Which browsers are online, and who uses them, for the administrators' list."""

from collections.abc import Callable, Iterable

from homeassistant.components.websocket_api.connection import ActiveConnection

from ..browsers.hub import Hub
from ..const import Json
from ..refusals import Denied


def _presence_of(hub: Hub, browser_ids: Iterable[str]) -> Json:
    """An offline browser has the users whose logins were last used in it."""
    last_users: dict[str, set[str]] = {browser_id: set() for browser_id in browser_ids}
    for login, browser_id in hub.store.recent_logins.items():
        if browser_id in last_users and (token := hub.hass.auth.async_get_refresh_token(login)):
            last_users[browser_id].add(token.user.name or "")
    presence = {}
    for browser_id, names in last_users.items():
        links = browser.active if (browser := hub.connected.get(browser_id)) else []
        present = {link.user.name or "" for link in links}
        presence[browser_id] = {"online": bool(links), "users": sorted((present or names) - {""})}
    return presence


def subscribe_presence(hub: Hub, connection: ActiveConnection, message: Json) -> Callable[[], None]:
    """All browsers, and then each one that comes, goes or changes."""
    if not connection.user.is_admin:
        raise Denied("administrators_only")

    def send(browser_ids: Iterable[str]) -> None:
        connection.send_event(message["id"], {"presence": _presence_of(hub, browser_ids)})

    def send_change(section: str, key: str | None) -> None:
        if section == "closed":
            connection.send_event(message["id"], {"closed": True})
        elif section == "browsers" and key in hub.store.browsers:
            send([key])

    connection.subscriptions[message["id"]] = hub.store.listen(send_change)
    return lambda: send(hub.store.browsers)
