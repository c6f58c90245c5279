// The camera and go2rtc, in this browser's own panel.
import { html, nothing } from 'lit';
import type { BrowserRecord, IntegrationApi } from '../browser/integration-api';
import type { HomeAssistant } from '../ha/core/types';
import { own } from '../input/values';
import type { Problem } from '../problems';
import { t } from '../words';
import { cardAction, renderForm, type Field } from './parts';

export const cameraSwitches = (): Field[] => [
  {
    name: 'camera',
    label: t('Camera entity'),
    helper: t('Every user of Home Assistant can look through it.'),
    selector: { boolean: null },
  },
  {
    name: 'go2rtc',
    label: t('Publish to go2rtc'),
    helper: t('Live video, without sound.'),
    selector: { boolean: null },
  },
];

const alert = (type: string, text: string, title = '') =>
  html`<ha-alert alert-type=${type} .title=${title}>${text}</ha-alert>`;

const renderFault = ({ where, what, mend }: Problem) => alert('error', `${what} ${mend}`, where);

function renderFilming({ cameraFaults, cameraStarting, go2rtcState }: IntegrationApi) {
  if (cameraFaults.length) return cameraFaults.map(renderFault);
  if (cameraStarting) return alert('info', t('Starting the camera. If the browser asks, allow it.'));
  if (go2rtcState === 'stopped') return alert('success', t('This device is the camera.'));
  if (go2rtcState === 'connected') return alert('success', t('This device is the camera, and publishes to go2rtc.'));
  return alert('info', t('Connecting to go2rtc…'));
}

function renderStatus(api: IntegrationApi, record: BrowserRecord) {
  switch (api.store.camera_role) {
    case 'films':
      return renderFilming(api);
    case 'spare_tab':
      return alert('info', t('Another tab on this device is filming.'));
    case 'offered':
      return alert('info', t('An administrator must accept this device under Settings > System > Repairs.'));
    default:
      return record.camera_device
        ? alert('info', t('Another device with this ID is the camera. This one is not being filmed.'))
        : alert('warning', t('No device is the camera yet. Press Use this device to let this one film.'));
  }
}

function renderAction(api: IntegrationApi) {
  if (!api.store.camera_role) return cardAction(t('Use this device'), () => api.useThisCamera());
  return api.cameraFaults.length ? cardAction(t('Try again'), () => api.retryCamera()) : nothing;
}

export function renderCameraCard(api: IntegrationApi, hass: HomeAssistant) {
  const record = own(api.store.browsers, api.browserID);
  if (!record?.registered) return nothing;
  const { camera, go2rtc } = record;
  const isOn = camera || go2rtc;
  const maySwitch = api.user?.is_admin || record.owner === api.user?.id;
  const schema = cameraSwitches().map((field) => ({ ...field, disabled: record.locked || !maySwitch }));
  const switches = renderForm(hass, schema, { camera, go2rtc }, (changed) => {
    if (changed.camera !== camera) api.cameraEnabled = changed.camera;
    if (changed.go2rtc !== go2rtc) api.go2rtcEnabled = changed.go2rtc;
  });
  return html`<ha-card .header=${t('Camera')}>
    <div class="card-content">
      ${maySwitch ? nothing : html`<p>${t('Only an administrator, or the user who registered this browser, can switch these.')}</p>`}
      ${switches} ${isOn ? renderStatus(api, record) : nothing}
    </div>
    ${isOn ? renderAction(api) : nothing}
  </ha-card>`;
}
