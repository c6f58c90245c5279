"""Takes WHIP streams as go2rtc does, and decodes them with aiortc. All of it stays on loopback.

    python whip-receiver.py PORT

`PUT /streams/NAME` makes a stream to publish to, and `GET /sessions` tells what each publisher has sent.
"""

import asyncio
import sys
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import asdict, dataclass
from typing import Any

import aioice.ice
from aiohttp import web
from aiortc import RTCConfiguration, RTCPeerConnection, RTCSessionDescription
from aiortc.mediastreams import MediaStreamError

LOOPBACK = "127.0.0.1"


@dataclass
class Session:
    stream: str
    kinds: list[str]
    frames: int = 0
    width: int = 0
    deleted: bool = False


streams: set[str] = set()
sessions: list[Session] = []
peers: list[Any] = []


async def count_frames(track: Any, session: Session) -> None:
    with suppress(MediaStreamError):
        while True:
            session.width = (await track.recv()).width
            session.frames += 1


def on_loopback_only(offer: str) -> str:
    lines = offer.splitlines(keepends=True)
    return "".join(line for line in lines if not line.startswith("a=candidate:") or f" {LOOPBACK} " in line)


async def publish(request: web.Request) -> web.Response:
    if request.query["dst"] not in streams:
        return web.Response(status=404, text="stream not found\n")
    if request.content_type != "application/sdp":
        return web.Response(status=415)
    peer = RTCPeerConnection(RTCConfiguration(iceServers=[]))
    await peer.setRemoteDescription(RTCSessionDescription(on_loopback_only(await request.text()), "offer"))
    await peer.setLocalDescription(await peer.createAnswer())
    tracks = [receiver.track for receiver in peer.getReceivers()]
    session = Session(request.query["dst"], [track.kind for track in tracks])
    headers = {"Location": f"webrtc?id={len(sessions)}"}
    sessions.append(session)
    peers.append((peer, asyncio.create_task(count_frames(tracks[0], session))))
    return web.Response(status=201, text=peer.localDescription.sdp, content_type="application/sdp", headers=headers)


async def delete(request: web.Request) -> web.Response:
    number = int(request.query["id"])
    sessions[number].deleted = True
    await peers[number][0].close()
    return web.Response()


async def add_stream(request: web.Request) -> web.Response:
    streams.add(request.match_info["name"])
    return web.Response()


async def list_sessions(request: web.Request) -> web.Response:
    return web.json_response([asdict(session) for session in sessions])


@web.middleware
async def any_origin(
    request: web.Request, handler: Callable[[web.Request], Awaitable[web.StreamResponse]]
) -> web.StreamResponse:
    response = web.Response(status=204) if request.method == "OPTIONS" else await handler(request)
    for kind in ("Allow-Origin", "Allow-Methods", "Allow-Headers", "Expose-Headers"):
        response.headers[f"Access-Control-{kind}"] = "*"
    return response


def receive_from_loopback(protocol: Any, data: bytes, sender: tuple[str, int]) -> None:
    if sender[0] == LOOPBACK:
        receive(protocol, data, sender)


# Left to itself, aioice listens on every address but this one, and answers any.
aioice.ice.get_host_addresses = lambda **_: [LOOPBACK]
receive = aioice.ice.StunProtocol.datagram_received
aioice.ice.StunProtocol.datagram_received = receive_from_loopback

app = web.Application(middlewares=[any_origin])
app.router.add_post("/api/webrtc", publish)
app.router.add_delete("/api/webrtc", delete)
app.router.add_put("/streams/{name}", add_stream)
app.router.add_get("/sessions", list_sessions)
web.run_app(app, host=LOOPBACK, port=int(sys.argv[1]), print=None)
