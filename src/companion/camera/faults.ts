// What can go wrong with the camera and go2rtc, in words for the panel.
import { messageOf, type Problem } from '../../problems';
import { t } from '../../words';

const ofCamera = (what: string, mend: string): Problem => ({ kind: 'call', where: t('Camera'), what, mend });
const ofGo2rtc = (what: string, mend: string): Problem => ({ kind: 'call', where: 'go2rtc', what, mend });

const LONGEST_QUOTE = 200;

export const faults = {
  plainHttp: () =>
    ofCamera(
      t('This page is on plain HTTP, where browsers allow no camera.'),
      t('Open Home Assistant at an https:// address.'),
    ),
  unsupported: () =>
    ofCamera(
      t('This browser or app gives pages no camera.'),
      t('Switch on webcam access in its settings, or use another.'),
    ),
  denied: () =>
    ofCamera(
      t('Permission to use the camera was denied.'),
      t(
        "Allow the camera for this site, behind the icon beside the address or in the app's settings. Then press Try again.",
      ),
    ),
  noCamera: () =>
    ofCamera(t('No camera was found.'), t('Connect one, or switch it on in the settings of this device.')),
  lost: () =>
    ofCamera(t('The camera has stopped.'), t('Check that it is connected, and that no other app has taken it.')),
  busy: (error: unknown) =>
    ofCamera(
      t('The camera could not be started ({reason}).', { reason: messageOf(error) }),
      t('Close any other app or tab that uses it.'),
    ),
  noCamshot: () =>
    ofCamera(
      t('Fully Kiosk gives no picture.'),
      t(
        'In its settings, switch on Motion Detection > Enable Visual Motion Detection, and let the app use the camera.',
      ),
    ),
  badResolution: () =>
    ofCamera(
      t('The camera resolution cannot be read, and is ignored.'),
      t('Write it as 1280 x 720 under All browsers and settings.'),
    ),

  noAddress: () =>
    ofGo2rtc(
      t('There is no address to publish to.'),
      t('An administrator can set the go2rtc address under All browsers and settings.'),
    ),
  badAddress: () =>
    ofGo2rtc(
      t('The go2rtc address cannot be used.'),
      t('Write it as https://host:port or as /path, without a name or password, under All browsers and settings.'),
    ),
  mixedContent: (server: string) =>
    ofGo2rtc(
      t('This page is on HTTPS, so the browser will not let it reach {server}.', { server }),
      t('Give go2rtc an https:// address.'),
    ),
  unreachable: (server: string) =>
    ofGo2rtc(
      t('{server} does not answer.', { server }),
      t(
        'Check that go2rtc is running there, that this device trusts its certificate, and that its config has origin: "*" under api.',
      ),
    ),
  noStream: (server: string, name: string) =>
    ofGo2rtc(
      t('{server} has no stream called {name}.', { server, name }),
      t("Add that name under streams in go2rtc's config."),
    ),
  refused: (server: string, reply: string) =>
    ofGo2rtc(
      t('{server} answered "{reply}".', { server, reply: reply.slice(0, LONGEST_QUOTE) }),
      t('Check that this is the address of go2rtc, that go2rtc is running, and that it asks for no password.'),
    ),
  noVideo: (server: string) =>
    ofGo2rtc(
      t('The video does not get through to {server}.', { server }),
      t('Check that go2rtc is running, and that this device can reach its WebRTC port, which is 8555 by default.'),
    ),
  failed: (error: unknown) =>
    ofGo2rtc(
      t('The stream could not be set up ({reason}).', { reason: messageOf(error) }),
      t('Check that the address is that of go2rtc, and that this browser has WebRTC.'),
    ),
};
