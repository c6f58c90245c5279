// One save holds the card, the changes to templates, the looks that are new, and what others have saved meanwhile.
import type { DashboardLibrary } from '../../button/config/library';
import type { DashboardConfig } from '../../ha/core/types';
import { currentLovelace, fetchDashboard } from '../../ha/dashboard/dashboard';
import type { Save } from '../../ha/dashboard/own-saves';
import { showToast } from '../../ha/dialogs/toast';
import { sameTree } from '../../input/tree';
import { isMap, type PlainMap } from '../../input/values';
import { t } from '../../words';
import { withLooksCopied } from '../looks/copying';
import { borrowedIn, drafts } from './draft';
import { Changes } from './model/changes';
import { Conflict, mergeDashboards } from './model/merge';

/** As the server would keep it: without keys that have no value. */
const asSent = (config: PlainMap): PlainMap => JSON.parse(JSON.stringify(config));

/** What the server has, or `base` if that is what the page got from it. Home Assistant tidies a config as it loads. */
async function latestVersion(base: PlainMap): Promise<PlainMap> {
  const lovelace = currentLovelace();
  try {
    const stored = await fetchDashboard(lovelace?.urlPath ?? 'lovelace');
    const isUnchanged = lovelace?.config === base && sameTree(stored, asSent(lovelace.rawConfig ?? base));
    return isUnchanged ? base : stored;
  } catch (error) {
    // A new dashboard is stored only by its first save.
    if (isMap(error) && error.code === 'config_not_found') return base;
    throw error;
  }
}

function refusal({ template }: Conflict): Error {
  const message =
    template === undefined
      ? t(
          'Nothing was saved, because this part of the dashboard was changed elsewhere meanwhile. Reload the page, and make your change again.',
        )
      : t(
          'Nothing was saved, because the template "{name}" was changed elsewhere meanwhile. Export yours to keep it, then reload the page.',
          { name: template },
        );
  // Not every dialog shows why its save failed.
  showToast({ message, duration: -1, dismissable: true });
  return new Error(message);
}

export async function saveWithTemplates(config: DashboardConfig, save: Save, library: DashboardLibrary): Promise<void> {
  // The editor of the raw configuration takes the dashboard's place, and saves just what was typed.
  if (!currentLovelace()) return save(config);
  const draft = drafts.current?.dialog ? drafts.current : undefined;
  // Until shared templates have arrived, a look that seems to be lacking may be among them.
  const withLooks = (dashboard: PlainMap) =>
    library.loading ? dashboard : withLooksCopied(dashboard, borrowedIn(library));
  if (!draft && withLooks(config) === config) return save(config);

  const base = draft?.base ?? library.dashboard;
  const changes = draft?.changes ?? new Changes();
  const versions = { base: asSent(base), mine: asSent(config), theirs: asSent(await latestVersion(base)) };
  try {
    await save(asSent(withLooks(mergeDashboards(versions, changes))));
  } catch (error) {
    throw error instanceof Conflict ? refusal(error) : error;
  }
  draft?.end();
}
