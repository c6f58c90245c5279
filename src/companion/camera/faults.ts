// What can go wrong with the camera and go2rtc, in words for the panel.
import { messageOf, type Problem } from '../../problems';

const ofCamera = (what: string, mend: string): Problem => ({ kind: 'call', where: 'Camera', what, mend });
const ofGo2rtc = (what: string, mend: string): Problem => ({ kind: 'call', where: 'go2rtc', what, mend });

const IN_SETTINGS = 'under All browsers and settings';
const LONGEST_QUOTE = 200;

export const faults = {
  plainHttp: () =>
    ofCamera(
      'This page is on plain HTTP, where browsers allow no camera.',
      'Open Home Assistant at an https:// address.',
    ),
  unsupported: () =>
    ofCamera('This browser or app gives pages no camera.', 'Switch on webcam access in its settings, or use another.'),
  denied: () =>
    ofCamera(
      'Permission to use the camera was denied.',
      "Allow the camera for this site, behind the icon beside the address or in the app's settings. Then press Try again.",
    ),
  noCamera: () => ofCamera('No camera was found.', 'Connect one, or switch it on in the settings of this device.'),
  lost: () => ofCamera('The camera has stopped.', 'Check that it is connected, and that no other app has taken it.'),
  busy: (error: unknown) =>
    ofCamera(`The camera could not be started (${messageOf(error)}).`, 'Close any other app or tab that uses it.'),
  noCamshot: () =>
    ofCamera(
      'Fully Kiosk gives no picture.',
      'In its settings, switch on Motion Detection > Enable Visual Motion Detection, and let the app use the camera.',
    ),
  badResolution: () =>
    ofCamera('The camera resolution cannot be read, and is ignored.', `Write it as 1280 x 720 ${IN_SETTINGS}.`),

  noAddress: () =>
    ofGo2rtc('There is no address to publish to.', `An administrator can set the go2rtc address ${IN_SETTINGS}.`),
  badAddress: () =>
    ofGo2rtc(
      'The go2rtc address cannot be used.',
      `Write it as https://host:port or as /path, without a name or password, ${IN_SETTINGS}.`,
    ),
  mixedContent: (server: string) =>
    ofGo2rtc(
      `This page is on HTTPS, so the browser will not let it reach ${server}.`,
      'Give go2rtc an https:// address.',
    ),
  unreachable: (server: string) =>
    ofGo2rtc(
      `${server} does not answer.`,
      'Check that go2rtc is running there, that this device trusts its certificate, and that its config has origin: "*" under api.',
    ),
  noStream: (server: string, name: string) =>
    ofGo2rtc(`${server} has no stream called ${name}.`, `Add that name under streams in go2rtc's config.`),
  refused: (server: string, reply: string) =>
    ofGo2rtc(
      `${server} answered "${reply.slice(0, LONGEST_QUOTE)}".`,
      'Check that this is the address of go2rtc, that go2rtc is running, and that it asks for no password.',
    ),
  noVideo: (server: string) =>
    ofGo2rtc(
      `The video does not get through to ${server}.`,
      'Check that go2rtc is running, and that this device can reach its WebRTC port, which is 8555 by default.',
    ),
  failed: (error: unknown) =>
    ofGo2rtc(
      `The stream could not be set up (${messageOf(error)}).`,
      'Check that the address is that of go2rtc, and that this browser has WebRTC.',
    ),
};
