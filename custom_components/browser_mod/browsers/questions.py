"""Popups whose caller waits for the answer."""

import asyncio
import secrets
from dataclasses import dataclass

from homeassistant.components.websocket_api.connection import ActiveConnection

from ..const import Json
from .browser import Link, send_command

ANSWERS = ("left_button", "right_button", "icon", "dismissed")
# One screen timing out, or being given another popup, is no answer: the others may still give one.
DROP_OUTS = {"timeout": "timeout", "closed": "dismissed", "replaced": "dismissed"}


def _unanswered(result: str) -> Json:
    return {"result": result, "data": {}, "browser_id": None, "user_id": None}


@dataclass
class Question:
    showing: list[Link]
    response: asyncio.Future[Json]
    result_if_unanswered: str = "no_browser"

    def drop(self, link: Link) -> None:
        if link in self.showing:
            self.showing.remove(link)
        if not self.showing and not self.response.done():
            self.response.set_result(_unanswered(self.result_if_unanswered))


class Questions:
    def __init__(self) -> None:
        self._open: dict[str, Question] = {}

    async def ask(self, links: list[Link], popup: Json, seconds: float) -> Json:
        if not links:
            return _unanswered("no_browser")
        request = {"request_id": secrets.token_hex(16)}
        question = self._open[request["request_id"]] = Question(list(links), asyncio.get_running_loop().create_future())
        try:
            send_command(links, "popup", popup | request)
            async with asyncio.timeout(seconds):
                return await question.response
        except TimeoutError:
            return _unanswered("timeout")
        finally:
            # This also runs when the script that asked is stopped.
            del self._open[request["request_id"]]
            send_command(question.showing, "close_popup", request)

    def answer(self, connection: ActiveConnection, request_id: str, result: str, data: Json, icon: int | None) -> bool:
        """False if this connection is not being asked that question."""
        question = self._open.get(request_id)
        if question is None or question.response.done():
            return False
        link = next((link for link in question.showing if link.connection is connection), None)
        if link is None:
            return False
        if result in DROP_OUTS:
            question.result_if_unanswered = DROP_OUTS[result]
        else:
            response: Json = {"result": result, "data": data, "browser_id": link.browser_id, "user_id": link.user.id}
            question.response.set_result(response | {"icon": icon} if result == "icon" else response)
        question.drop(link)
        return True

    def drop(self, link: Link) -> None:
        for question in self._open.values():
            question.drop(link)
