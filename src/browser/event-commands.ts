import { currentHass, whenHass } from '../ha/core/hass';
import type { HomeAssistant } from '../ha/core/types';
import { isMap, type PlainMap } from '../input/values';
import { report } from '../problems';
import { DOMAIN } from './call';
import { reaches, targetsOfEvent, withoutTargets } from './targets';

export const COMMAND_EVENT = `${DOMAIN}_command`;

interface CommandEvent {
  data: PlainMap;
  origin: string;
  context: { user_id: string | null };
}

interface User {
  id: string;
  is_owner: boolean;
  group_ids: string[];
}

const isAdministrator = (user: User) => user.is_owner || user.group_ids.includes('system-admin');

/** Any user's phone can fire events through its webhook. Those from scripts and automations have a local origin. */
export async function isTrusted({ origin, context: { user_id } }: CommandEvent, hass: HomeAssistant): Promise<boolean> {
  if (origin === 'LOCAL' || !user_id || user_id === hass.user?.id) return true;
  const users = await hass.callWS<User[]>({ type: 'config/auth/list' }).catch(() => []);
  return users.some((user) => user.id === user_id && isAdministrator(user));
}

/** Home Assistant lets only administrators listen to an event like this. */
export async function listenForCommands(browserId: () => string, run: (call: PlainMap) => void): Promise<void> {
  const first = await whenHass();
  if (!first.user?.is_admin) return;
  const onEvent = async (event: CommandEvent) => {
    const hass = currentHass() ?? first;
    const { data, service_data, ...call } = event.data;
    const given = data ?? service_data ?? {};
    if (!reaches(targetsOfEvent(event.data), browserId(), hass)) return;
    if (await isTrusted(event, hass)) return run({ ...call, data: isMap(given) ? withoutTargets(given) : given });
    report({
      kind: 'call',
      where: COMMAND_EVENT,
      what: 'It was not sent by an administrator.',
      mend: 'Send it from a script.',
    });
  };
  await first.connection.subscribeEvents(onEvent, COMMAND_EVENT);
}
