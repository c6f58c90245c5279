import { expect, test } from 'vitest';
import { callWS, errorOf, problems, serverEvents, setDashboard, settle, show, textOf } from './stage';

/** Fetched dashboards are kept for the life of the page, so each test has addresses of its own. */
function serve(dashboards: Record<string, object>, ready: Promise<unknown> = Promise.resolve()) {
  callWS.mockReset().mockImplementation(async ({ url_path }) => {
    await ready;
    return dashboards[url_path] ?? Promise.reject({ message: 'Unknown config' });
  });
}

const named = (name: string, ...templates: string[]) => ({
  button_card_templates: Object.fromEntries(templates.map((template) => [template, { name }])),
});

test('later dashboards win, local templates win over all, and each is fetched once', async () => {
  serve({
    'a-one': { ...named('one', 'x', 'y', 'z'), button_card_templates_from: 'a-base' },
    'a-two': named('two', 'y', 'z'),
    'a-base': named('base', 'w', 'x'),
  });
  setDashboard({ button_card_templates_from: ['a-one', ' /a-two/0'], ...named('local', 'z') });
  const cards = await Promise.all([...'wxyz'].map((template) => show({ template })));
  expect(cards.map((card) => textOf(card))).toEqual(['base', 'one', 'two', 'local']);
  expect(callWS).toHaveBeenCalledTimes(3);
});

test('a card waits for its template without an error, and others do not wait', async () => {
  let arrive!: (value?: unknown) => void;
  serve({ 'b-slow': named('late', 'x') }, new Promise((resolve) => (arrive = resolve)));
  setDashboard({ button_card_templates_from: 'b-slow' });
  const [waiting, plain] = [await show({ template: 'x' }), await show({ name: 'plain' })];
  expect([waiting.shadowRoot!.childElementCount, textOf(plain)]).toEqual([0, 'plain']);
  arrive();
  await settle();
  expect(textOf(waiting)).toBe('late');
});

test('a missing dashboard is named, and cards follow when it is saved', async () => {
  serve({});
  setDashboard({ button_card_templates_from: 'c-new' });
  const card = await show({ template: 'x' });
  expect(errorOf(card)).toContain('The dashboard "c-new" could not be read');
  for (const name of ['made', 'edited']) {
    serve({ 'c-new': named(name, 'x') });
    serverEvents.lovelace_updated!({ data: { url_path: 'c-new' } });
    await settle();
    expect(textOf(card)).toBe(name);
  }
});

test('a cycle is named, and its templates still work', async () => {
  serve({ 'd-back': { ...named('back', 'x'), button_card_templates_from: 'this-one' } });
  setDashboard({ button_card_templates_from: 'd-back' });
  expect(textOf(await show({ template: 'x' }))).toBe('back');
  expect(problems()).toContain('this-one → d-back → this-one');
});

test('templates under a view are told where they belong (R-10)', async () => {
  setDashboard({ views: [named('misplaced', 'x')] });
  await expect(show({ template: 'x' })).rejects.toThrow("from the view to the dashboard's root");
});
