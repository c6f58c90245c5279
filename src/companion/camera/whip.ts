// One attempt to publish a stream by WHIP: an offer is posted, and the reply is the answer.
import { listen } from '../../ha/core/events';
import type { Undo } from '../../ha/core/types';
import { atMost } from '../../ha/core/waiting';
import { ProblemError, type Problem } from '../../problems';
import { faults } from './faults';

const GATHERING_MS = 5000;
const REPLY_MS = 15_000;
const CONNECTING_MS = 20_000;
/** A connection that is interrupted often comes back by itself. */
const INTERRUPTION_MS = 5000;

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

interface Watcher {
  onState(state: RTCPeerConnectionState): void;
  onFault(fault: Problem): void;
}

/** WHIP has one request, so the offer must already hold this device's addresses. */
async function completeOffer(peer: RTCPeerConnection, stream: MediaStream): Promise<string | undefined> {
  for (const track of stream.getTracks()) peer.addTransceiver(track, { direction: 'sendonly', streams: [stream] });
  const gathered = new Promise<void>((resolve) => {
    peer.onicegatheringstatechange = () => {
      if (peer.iceGatheringState === 'complete') resolve();
    };
  });
  await peer.setLocalDescription(await peer.createOffer());
  await atMost(GATHERING_MS, gathered);
  return peer.localDescription?.sdp;
}

/** A browser does not say why a request failed. */
function whyUnreachable({ protocol, hostname, origin }: URL): Problem {
  const isMixed = location.protocol === 'https:' && protocol === 'http:' && !LOOPBACK.test(hostname);
  return isMixed ? faults.mixedContent(origin) : faults.unreachable(origin);
}

async function whyRefused(url: URL, response: Response): Promise<Problem> {
  const isPage = response.headers.get('Content-Type')?.includes('html');
  const reply = isPage ? '' : (await response.text()).trim();
  if (response.status === 404 && reply === 'stream not found') {
    return faults.noStream(url.origin, url.searchParams.get('dst') ?? '');
  }
  return faults.refused(url.origin, reply || String(response.status));
}

async function post(url: URL, body: string | undefined, signal: AbortSignal): Promise<Response> {
  const request = { method: 'POST', headers: { 'Content-Type': 'application/sdp' }, body, signal };
  const response = await fetch(url.href, request).catch(() => undefined);
  if (!response) throw new ProblemError(whyUnreachable(url));
  if (!response.ok) throw new ProblemError(await whyRefused(url, response));
  return response;
}

/** After a fault or the undo, the watcher hears nothing more. */
export function publish(stream: MediaStream, endpoint: string, watcher: Watcher): Undo {
  const url = new URL(endpoint);
  const ended = new AbortController();
  let peer: RTCPeerConnection | undefined;
  let session: string | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  const endSession = () => {
    if (session) fetch(session, { method: 'DELETE', keepalive: true }).catch(() => undefined);
    session = undefined;
  };
  const stopListening = listen(window, 'pagehide', endSession);
  const stop = () => {
    ended.abort();
    clearTimeout(deadline);
    stopListening();
    endSession();
    peer?.close();
  };
  const fail = (fault: Problem) => {
    if (ended.signal.aborted) return;
    stop();
    watcher.onFault(fault);
  };
  const failAfter = (milliseconds: number, fault: Problem) => {
    clearTimeout(deadline);
    deadline = setTimeout(() => fail(fault), milliseconds);
  };
  const follow = (state: RTCPeerConnectionState) => {
    if (ended.signal.aborted) return;
    watcher.onState(state);
    if (state === 'connected') clearTimeout(deadline);
    else if (state === 'disconnected') failAfter(INTERRUPTION_MS, faults.noVideo(url.origin));
    else if (state === 'failed' || state === 'closed') fail(faults.noVideo(url.origin));
  };

  async function start(): Promise<void> {
    const connection = new RTCPeerConnection();
    peer = connection;
    connection.onconnectionstatechange = () => follow(connection.connectionState);
    const offer = await completeOffer(connection, stream);
    if (ended.signal.aborted) return;
    failAfter(REPLY_MS, faults.unreachable(url.origin));
    const response = await post(url, offer, ended.signal);
    // Another origin may keep this to itself. Its session then ends with the connection.
    const address = response.headers.get('Location');
    session = address ? new URL(address, url).href : undefined;
    const sdp = await response.text();
    failAfter(CONNECTING_MS, faults.noVideo(url.origin));
    await connection.setRemoteDescription({ type: 'answer', sdp });
  }

  start().catch((error: unknown) => fail(error instanceof ProblemError ? error.problem : faults.failed(error)));
  return stop;
}
