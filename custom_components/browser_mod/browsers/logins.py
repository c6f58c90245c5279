"""Which browser a login belongs to: the one that it is tied to, or else the one that last used it."""

from homeassistant.components.websocket_api.connection import ActiveConnection

from ..const import Json
from .hub import Hub
from .registration import require_unlocked


def browser_of(hub: Hub, connection: ActiveConnection) -> str | None:
    """A page asks for its first dashboard before it says which browser it is, so until then its login decides."""
    if links := hub.links_of(connection):
        return links[-1].browser_id
    token = connection.refresh_token_id or ""
    return hub.store.synced_sessions.get(token) or hub.store.recent_logins.get(token)


def recall(hub: Hub, connection: ActiveConnection) -> Json | None:
    token = connection.refresh_token_id or ""
    if synced := hub.store.synced_sessions.get(token):
        return {"browserID": synced, "via_session": True}
    recent = hub.store.recent_logins.get(token, "")
    # If another page has that ID, this is a second browser with a copy of the login.
    is_free = recent not in hub.connected or any(link.browser_id == recent for link in hub.links_of(connection))
    return {"browserID": recent, "via_session": False} if is_free and hub.store.is_registered(recent) else None


def tie(hub: Hub, connection: ActiveConnection, browser_id: str | None) -> None:
    """None unties. A tie hands its ID to the login's pages, so it may not lead away from a locked browser."""
    store, token = hub.store, connection.refresh_token_id
    if token is None or (tied := store.synced_sessions.get(token)) == browser_id:
        return
    if not connection.user.is_admin:
        in_use = [link.browser_id for link in hub.links_of(connection)]
        for current in [tied, *in_use]:
            if current not in (None, browser_id):
                require_unlocked(str(current), store.record_of(str(current)))
    store.require_writable()
    if browser_id is None:
        del store.synced_sessions[token]
    else:
        store.synced_sessions[token] = browser_id
    store.changed("synced_sessions")


def follow_change(hub: Hub, connection: ActiveConnection, old_id: str, new_id: str) -> None:
    """A login that has left a browser must not be led back to it, nor to its default dashboard."""
    store, token = hub.store, connection.refresh_token_id or ""
    if new_id == old_id:
        return
    if store.recent_logins.get(token) == old_id:
        del store.recent_logins[token]
        store.changed("recent_logins")
    if store.synced_sessions.get(token) == old_id:
        store.synced_sessions[token] = new_id
        store.changed("synced_sessions")
