"""Frames on demand: a page sends one only when it is asked, and all who want one at that moment share it."""

import asyncio
import secrets
from base64 import b64decode
from dataclasses import dataclass, field

from ..browsers.browser import Link, send_command
from ..limits import KIB, MAX_FRAME_BYTES
from ..refusals import refusal

# A little under the half second of Home Assistant's streams, so that one viewer gets a new frame each time.
FRESH_SECONDS = 0.4
# Home Assistant gives a still ten.
PATIENCE_SECONDS = 8

JPEG_START = b"\xff\xd8\xff"


def _read_frame(image: str) -> bytes:
    try:
        frame = b64decode(image)
    except ValueError as error:
        raise refusal("invalid_frame") from error
    if len(frame) > MAX_FRAME_BYTES:
        raise refusal("frame_too_large", limit=MAX_FRAME_BYTES // KIB)
    if not frame.startswith(JPEG_START):
        raise refusal("invalid_frame")
    return frame


@dataclass
class Request:
    asked_at: float
    frame: asyncio.Future[bytes | None]
    id: str = field(default_factory=lambda: secrets.token_hex(16))

    def is_current(self, now: float) -> bool:
        return now - self.asked_at < (FRESH_SECONDS if self.frame.done() else PATIENCE_SECONDS)


class Frames:
    def __init__(self) -> None:
        self._latest: dict[Link, Request] = {}

    async def get(self, link: Link) -> bytes | None:
        loop = asyncio.get_running_loop()
        request = self._latest.get(link)
        if request is None or not request.is_current(loop.time()):
            request = self._latest[link] = Request(loop.time(), loop.create_future())
            send_command([link], "camera_frame", {"request_id": request.id})
        # Unlike awaiting it, this leaves the frame to the others when one viewer goes.
        await asyncio.wait([request.frame], timeout=request.asked_at + PATIENCE_SECONDS - loop.time())
        return request.frame.result() if request.frame.done() else None

    def take(self, links: list[Link], request_id: str, image: str | None) -> None:
        """`links` are those of the sender. Without an image, the page says that it has no picture."""
        requests = (self._latest.get(link) for link in links)
        request = next((request for request in requests if request and request.id == request_id), None)
        if request is None or request.frame.done():
            raise refusal("frame_not_asked")
        request.frame.set_result(None if image is None else _read_frame(image))

    def drop(self, link: Link) -> None:
        request = self._latest.pop(link, None)
        if request and not request.frame.done():
            request.frame.set_result(None)
