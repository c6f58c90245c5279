// Runs the camera and go2rtc as this browser's record asks, if this is the page that films.
import { api, change, on } from '../api';
import { link, ownRecord } from '../link';
import { agreeToFilm, forgetAgreement, forgetPresentation, isPresented, presentDevice } from './device';
import { currentFaults, film, retryNow, sendFrame } from './filming';

function stop(): void {
  forgetAgreement();
  forgetPresentation();
  film(false, false);
}

function followRecord(): void {
  if (!api.ready) return;
  const record = ownRecord();
  if (!record?.camera && !record?.go2rtc) {
    stop();
  } else if (isPresented()) {
    const films = link.store.camera_role === 'films';
    film(films && record.camera, films && record.go2rtc);
  } else {
    presentDevice(followRecord);
  }
}

/** A stream outlasts a restart of Home Assistant: it goes on until the server has said that it should not. */
function followLoss(): void {
  if (api.browserID === link.id) forgetPresentation();
  else stop();
}

function useThisCamera(): void {
  agreeToFilm();
  followRecord();
}

/** Whoever switches it on at a device means that device, unless another already films. */
export async function switchCamera(key: 'camera' | 'go2rtc', isOn: boolean): Promise<void> {
  if (!api.registered) return;
  const allowed = await change('register', { browserID: api.browserID, data: { [key]: isOn } });
  if (allowed && isOn && !ownRecord()?.camera_device) useThisCamera();
}

export function startCamera(): void {
  api.cameraFaults = [];
  api.cameraStarting = false;
  api.cameraError = false;
  api.go2rtcState = 'stopped';
  api.useThisCamera = useThisCamera;
  api.retryCamera = retryNow;
  api.onInspect(currentFaults);
  on('browser-mod-config-update', followRecord);
  on('browser-mod-disconnected', followLoss);
  on('command-camera_frame', ({ request_id }) => sendFrame(request_id));
}
