"""Asks the administrators, under Repairs, about devices that offer to be a camera and may not decide that alone."""

from hashlib import sha256

from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from ..browsers.browser import Browser, Link
from ..const import DOMAIN

OFFER_ISSUE = "camera_offer"


def _issue_id(link: Link) -> str:
    return f"{OFFER_ISSUE}_{sha256(f'{link.user.id} {link.browser_id}'.encode()).hexdigest()[:16]}"


def _as_code(text: str) -> str:
    """An administrator reads this as Markdown, and a page may have chosen it."""
    return " ".join(text.replace("`", "'").split())


def _create_issue(hass: HomeAssistant, link: Link) -> None:
    shown = {"browser": _as_code(link.browser_id), "user": _as_code(link.user.name or link.user.id)}
    ir.async_create_issue(
        hass,
        DOMAIN,
        _issue_id(link),
        data={"browser_id": link.browser_id, "device": link.camera_device},
        is_fixable=True,
        severity=ir.IssueSeverity.WARNING,
        translation_key=OFFER_ISSUE,
        translation_placeholders=shown,
    )


def show_offers(hass: HomeAssistant, browser: Browser, offering: list[Link]) -> None:
    """One notice for each user, for as long as a page of theirs offers."""
    offers = {_issue_id(link): link for link in offering}
    for issue_id in browser.offer_issues - offers.keys():
        ir.async_delete_issue(hass, DOMAIN, issue_id)
    for link in offers.values():
        _create_issue(hass, link)
    browser.offer_issues = set(offers)
