// Tells a page that it does not run the Bobbin that the server has.
import { loadWords, t } from '../words';
import { api, on } from './api';

const UNTIL_DISMISSED = -1;

/** What the server was serving when this page first connected. A download between two releases keeps the version. */
let firstBuild: string | undefined;

/** The integration serves the module under another name. */
const hasOwnCopy = () =>
  performance.getEntriesByType('resource').some(({ name }) => new URL(name).pathname.endsWith('/bobbin.js'));

function noticeFor(
  page: string,
  server: string,
  isRebuilt: boolean,
): { message: string; reloads: boolean } | undefined {
  const order = page.localeCompare(server, 'en', { numeric: true });
  const values = { page, server };
  if (order > 0) {
    const message = t(
      'This page runs Bobbin {page}, and the integration {server}. Update the integration, and restart Home Assistant.',
      values,
    );
    return { message, reloads: false };
  }
  if (order === 0) return isRebuilt ? { message: t('Bobbin has been updated.'), reloads: true } : undefined;
  const message = hasOwnCopy()
    ? t(
        'This page runs Bobbin {page}, and the integration has {server}. Remove bobbin.js under Settings > Dashboards > Resources, then reload.',
        values,
      )
    : t('This page runs Bobbin {page}, and the integration has {server}.', values);
  return { message, reloads: true };
}

async function compareWithServer(): Promise<void> {
  const { version, build } = api.store;
  firstBuild ??= build;
  await loadWords();
  const notice = version && noticeFor(api.version, version, build !== firstBuild);
  if (!notice) return;
  await api.service('notification', {
    message: notice.message,
    duration: UNTIL_DISMISSED,
    dismissable: true,
    ...(notice.reloads && { action_text: t('Reload'), action: 'refresh' }),
  });
}

export function offerReloadAfterUpdate(): void {
  on('browser-mod-ready', () => {
    void compareWithServer();
  });
}
