// Stills and go2rtc from one capture, and what `window.browser_mod` tells of them.
import { log, type Problem } from '../../problems';
import { api, request } from '../api';
import { fully } from '../fully';
import { link } from '../link';
import { sendUpdate } from '../updates';
import { Camshots } from './camshots';
import { Capture } from './capture';
import { faults } from './faults';
import { Go2rtc } from './go2rtc';
import { readAddress, readResolution } from './settings';

const capture = new Capture(followChange);
const camshots = new Camshots(followChange);
const go2rtc = new Go2rtc(followChange);

/** What this page does now. */
let doing = { stills: false, publishing: false };
let settingFaults: Problem[] = [];
let announced: string | undefined;

/** Fully Kiosk has the camera to itself, unless go2rtc has opened it. */
const stillsSource = () => (fully && !capture.stream ? camshots : capture);

export function currentFaults(): Problem[] {
  return [capture.fault, camshots.fault, go2rtc.fault, ...settingFaults].filter((fault) => fault !== undefined);
}

function go2rtcFault(): Problem | undefined {
  if (!doing.publishing) return undefined;
  return settingFaults.find(({ where }) => where === 'go2rtc') ?? capture.fault ?? go2rtc.fault;
}

function announce(): void {
  const fault = go2rtcFault();
  api.cameraFaults = currentFaults();
  api.cameraStarting = capture.isStarting;
  api.cameraError = Boolean(capture.fault ?? camshots.fault);
  api.go2rtcError = fault && new Error(`${fault.what} ${fault.mend}`);
  api.go2rtcState = go2rtc.state === 'stopped' ? stateWithoutStream(fault) : go2rtc.state;
  sendUpdate({ camera_failed: doing.stills && stillsSource().fault !== undefined });

  const news = JSON.stringify([api.cameraFaults, api.cameraStarting, api.go2rtcState]);
  if (news === announced) return;
  announced = news;
  api.cameraFaults.forEach(log);
  // This may be running inside that very event.
  queueMicrotask(() => api.emit('browser-mod-config-update'));
}

function stateWithoutStream(fault: Problem | undefined): string {
  if (fault) return 'error';
  return doing.publishing ? 'starting' : 'stopped';
}

function run(): void {
  const { stills, publishing } = doing;
  const address = publishing ? readAddress(api.settings.go2rtcBaseUrl, link.id) : {};
  const needsCapture = (stills && !fully) || address.endpoint !== undefined;
  const resolution = readResolution(api.settings.cameraResolution);
  const badResolution = needsCapture && !resolution ? faults.badResolution() : undefined;
  settingFaults = [address.fault, badResolution].filter((fault) => fault !== undefined);

  capture.want(needsCapture ? (resolution ?? {}) : undefined);
  camshots.want(stills && stillsSource() === camshots);
  go2rtc.want(capture.stream, address.endpoint);
  announce();
}

function followChange(): void {
  queueMicrotask(run);
}

export function film(stills: boolean, publishing: boolean): void {
  const wasIdle = !doing.stills && !doing.publishing;
  doing = { stills, publishing };
  if (stills || publishing || !wasIdle) run();
}

export async function sendFrame(request_id: unknown): Promise<void> {
  const image = doing.stills ? await stillsSource().frame() : undefined;
  // If it is refused, the viewer has gone or another tab films.
  await request('camera_frame', { request_id, image }).catch(() => undefined);
}

export function retryNow(): void {
  for (const part of [capture, camshots, go2rtc]) part.retryNow();
}
