// What to do by hand on a dashboard that cannot be saved from the browser.
import { html, nothing } from 'lit';
import { sameTree } from '../../input/tree';
import { hasOwn, own, type PlainMap } from '../../input/values';
import { t } from '../../words';
import { alert } from './controls';
import type { Draft } from './draft';
import { ROOT_KEY, templatesOf } from './model/definitions';
import { asYaml } from './model/yaml-text';

export function renderTextToPaste(draft: Draft, outcome: PlainMap) {
  const before = templatesOf(draft.base);
  const after = templatesOf(outcome);
  const changed = Object.entries(after).filter(([name, template]) => !sameTree(template, own(before, name)));
  const steps = Object.keys(before).flatMap((name) => {
    const newName = draft.changes.renamed.get(name);
    if (newName)
      return t('In your YAML, remove the template "{name}", and write "{newName}" wherever a card names it.', {
        name,
        newName,
      });
    return hasOwn(after, name) ? [] : t('In your YAML, remove the template "{name}".', { name });
  });
  const templates = html`<bobbin-text-to-copy
    .label=${t('Paste this at the top of the dashboard\'s YAML. If "button_card_templates:" is there already, put the rest under it, in place of any template of the same name.')}
    .text=${asYaml({ [ROOT_KEY]: Object.fromEntries(changed) })}
  ></bobbin-text-to-copy>`;
  return [changed.length ? templates : nothing, steps.map((step) => alert('info', step))];
}
