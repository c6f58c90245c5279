import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { ROOT } from '../../harness/paths';
import { expect, test } from '../support/fixtures';
import { gridView } from './support';

const examplesIn = (name: string): any[] =>
  [...readFileSync(join(ROOT, 'docs', 'reference', `${name}.md`), 'utf8').matchAll(/```yaml\n([^`]|`(?!``))*/g)].map(
    ([block]) => parse(block.slice(8)),
  );

test("the manual's examples all draw, and the doctor finds nothing in them", async ({ open, page }) => {
  const examples = ['button', 'button-actions', 'button-templates'].flatMap(examplesIn);
  const { button_card_templates, views } = examples.find((example) => example.button_card_templates);
  const cards = [...examples.filter((example) => example.type), ...views[0].cards];
  expect(cards.length).toBeGreaterThan(15);
  await open({ button_card_templates, views: [gridView([...cards, { type: 'custom:bobbin-doctor' }])] });
  await expect(page.locator('hui-card > button-card')).toHaveCount(cards.length);
  await expect(page.locator('button-card:not(:has(#container))')).toHaveCount(0);
  await expect(page.locator('bobbin-doctor [role=status]')).toHaveText('Nothing is wrong.');
});
