"""Serves the scripts, and adds them and the two panels to the frontend."""

import gzip
import hashlib
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from aiohttp import hdrs, web
from homeassistant.components import frontend
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers.http import HomeAssistantView

from ..const import DOMAIN, Json

FOLDER = Path(__file__).parents[1] / "frontend"
MODULE_URL = "/browser_mod.js"
PANELS_URL = "/browser_mod_panels.js"
# The module looks for these beside itself.
ON_DEMAND = [f"bobbin-{part}.js" for part in ("editing", "de", "es", "fr", "nl")]
FILES = {
    MODULE_URL: "bobbin.js",
    "/browser_mod_companion.js": "companion.js",
    PANELS_URL: "panels.js",
    **{f"/{name}": name for name in ON_DEMAND},
}

PANELS: dict[str, tuple[str, Json]] = {
    "browser-mod": ("browser-mod-browser-panel", {"sidebar_title": "Browser Mod", "sidebar_icon": "mdi:server"}),
    "browser-mod-config": ("browser-mod-config-panel", {"require_admin": True, "config_panel_domain": DOMAIN}),
}


@dataclass(frozen=True)
class Script:
    plain: bytes
    zipped: bytes
    etag: str


@lru_cache(maxsize=len(FILES))
def _read(path: Path, modified: int) -> Script:
    plain = path.read_bytes()
    return Script(plain, gzip.compress(plain), f'W/"{hashlib.sha256(plain).hexdigest()[:16]}"')


def _load(path: Path) -> Script:
    return _read(path, path.stat().st_mtime_ns)


async def served_build(hass: HomeAssistant) -> str:
    """Differs whenever the module does, also within one version."""
    return (await hass.async_add_executor_job(_load, FOLDER / FILES[MODULE_URL])).etag


class ScriptView(HomeAssistantView):
    """Unlike a static path, this compresses, and a browser never keeps an outdated copy."""

    name = f"{DOMAIN}:scripts"
    url = MODULE_URL
    extra_urls = [url for url in FILES if url != MODULE_URL]  # noqa: RUF012
    requires_auth = False

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass

    async def get(self, request: web.Request) -> web.Response:
        script = await self._hass.async_add_executor_job(_load, FOLDER / FILES[request.path])
        headers = {"ETag": script.etag, "Cache-Control": "no-cache", "Vary": "Accept-Encoding"}
        if request.headers.get(hdrs.IF_NONE_MATCH) == script.etag:
            return web.Response(status=304, headers=headers)
        body = script.plain
        if "gzip" in request.headers.get(hdrs.ACCEPT_ENCODING, ""):
            body, headers["Content-Encoding"] = script.zipped, "gzip"
        return web.Response(body=body, headers=headers, content_type="text/javascript", charset="utf-8")


async def _our_resources(hass: HomeAssistant) -> list[Json]:
    resources = hass.data[LOVELACE_DATA].resources
    # This loads the collection, which is otherwise left until a dashboard asks.
    await resources.async_get_info()
    return [item for item in resources.async_items() if item["url"].partition("?")[0] == MODULE_URL]


async def _set_dashboard_resource(hass: HomeAssistant, url: str) -> None:
    """Cast loads only dashboard resources. Elsewhere it is the same address again, so it is not fetched twice."""
    resources, listed = hass.data[LOVELACE_DATA].resources, await _our_resources(hass)
    if not isinstance(resources, ResourceStorageCollection):
        if not listed:
            resources.data.append({"type": "module", "url": url})
    elif not listed:
        await resources.async_create_item({"res_type": "module", "url": url})
    elif listed[0]["url"] != url:
        await resources.async_update_item(listed[0]["id"], {"res_type": "module", "url": url})


async def remove_dashboard_resource(hass: HomeAssistant) -> None:
    if LOVELACE_DATA in hass.data:
        resources = hass.data[LOVELACE_DATA].resources
        if isinstance(resources, ResourceStorageCollection):
            for item in await _our_resources(hass):
                await resources.async_delete_item(item["id"])


async def add_to_pages(hass: HomeAssistant, version: str) -> CALLBACK_TYPE:
    url = f"{MODULE_URL}?{version}"
    await _set_dashboard_resource(hass, url)
    frontend.add_extra_js_url(hass, url)
    for path, (element, options) in PANELS.items():
        config = {"_panel_custom": {"name": element, "module_url": f"{PANELS_URL}?{version}"}}
        frontend.async_register_built_in_panel(
            hass, "custom", frontend_url_path=path, config=config, update=True, **options
        )

    def remove() -> None:
        frontend.remove_extra_js_url(hass, url)
        for path in PANELS:
            frontend.async_remove_panel(hass, path, warn_if_unknown=False)

    return remove
