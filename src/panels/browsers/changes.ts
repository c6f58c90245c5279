// What an administrator can do to a browser in the list.
import type { IntegrationApi } from '../../browser/integration-api';
import { refusalText } from '../../ha/core/refusals';
import { showToast } from '../../ha/dialogs/toast';
import type { PlainMap } from '../../input/values';
import { t } from '../../words';
import { cameraSwitches } from '../camera-card';
import type { Row } from './rows';

/** False if the server refused, and then the user is told why. */
async function send(api: IntegrationApi, command: string, fields: PlainMap): Promise<boolean> {
  try {
    await api.hass?.callWS({ type: `browser_mod/${command}`, ...fields });
    return true;
  } catch (error) {
    showToast({ message: await refusalText(error) });
    return false;
  }
}

export const register = (api: IntegrationApi, browserID: string, data: PlainMap = {}): Promise<boolean> =>
  send(api, 'register', { browserID, data });

/** One at a time, as every open page has work with each device that goes. */
async function remove(api: IntegrationApi, ids: string[]): Promise<void> {
  for (const browserID of ids) {
    if (!(await send(api, 'unregister', { browserID }))) return;
  }
}

export function confirmRemoval(api: IntegrationApi, ids: string[]): void {
  const [name = ''] = ids;
  const isOne = ids.length === 1;
  void api.showPopup({
    title: isOne ? t('Remove {name}?', { name }) : t('Remove {count} browsers?', { count: ids.length }),
    content: isOne
      ? t('Its device, entities and settings go with it.')
      : t('Their devices, entities and settings go with them.'),
    left_button: t('Cancel'),
    right_button: t('Remove'),
    right_button_variant: 'danger',
    right_button_appearance: 'accent',
    right_button_action: () => remove(api, ids),
  });
}

export function editCamera(api: IntegrationApi, { id, camera, go2rtc }: Row): void {
  const now: PlainMap = { camera, go2rtc };
  void api.showPopup({
    title: t('Camera of {name}', { name: id }),
    content: cameraSwitches().map((field) => ({ ...field, default: now[field.name] })),
    left_button: t('Cancel'),
    right_button: t('Save'),
    right_button_appearance: 'accent',
    right_button_action: (data: PlainMap) => register(api, id, data),
  });
}
