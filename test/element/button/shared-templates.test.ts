import { expect, test, vi } from 'vitest';
import { callWS, errorOf, part, problems, root, serverEvents, setDashboard, settle, show, textOf } from './stage';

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

test('Refresh has the server read the files of a shared dashboard again', async () => {
  serve({ 'e-yaml': named('old', 'x') });
  setDashboard({ button_card_templates_from: 'e-yaml' });
  const card = await show({ template: 'x' });
  callWS.mockImplementation(async ({ force }) => named(force ? 'new' : 'old', 'x'));
  root.dispatchEvent(new Event('config-refresh', { bubbles: true, composed: true }));
  await settle();
  expect(textOf(card)).toBe('new');
});

function serveFiles(files: Record<string, string>) {
  const fetch = vi.fn(async (url: string) => {
    const text = files[url.replace('http://ha.test', '')];
    const arrayBuffer = async () => new TextEncoder().encode(text).buffer;
    return { ok: text !== undefined, status: text === undefined ? 404 : 200, arrayBuffer };
  });
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

test('templates come from files, each fetched once: later ones win, and the own win over all', async () => {
  const fetch = serveFiles({
    '/local/one.yaml': 'x: &base {name: one, show_icon: false}\ny: {name: one}\nw: {<<: *base, entity: light.desk}',
    '/local/two.yaml': 'button_card_templates: {y: {name: two}, z: {name: two}}',
  });
  setDashboard({ button_card_templates_url: ['/local/one.yaml', '/local/two.yaml'], ...named('local', 'z') });
  const cards = await Promise.all([...'wxyz'].map((template) => show({ template })));
  expect(cards.map((card) => textOf(card))).toEqual(['one', 'one', 'two', 'local']);
  expect([part(cards[0]!, 'icon'), fetch.mock.calls.length]).toEqual([null, 2]);
});

const EXPLODING = [...'bcdefgh'].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${'abcdefg'[at]}`)}]`);

test.each([
  ['missing', undefined, 'The server answered 404'],
  ['broken', 'x:\n  a: [', 'It is not valid YAML'],
  ['including', 'x: !include x.yaml', '!include'],
  ['listed', '- x', 'It is not a map of templates'],
  ['exploding', ['a: &a [1]', ...EXPLODING].join('\n'), 'over the limit'],
])('a file that is %s is named, and costs only the cards that need it', async (name, text, reason) => {
  const address = `/local/${name}.yaml`;
  serveFiles(text === undefined ? {} : { [address]: text });
  setDashboard({ button_card_templates_url: address, ...named('local', 'y') });
  const [needy, other] = [await show({ template: 'x' }), await show({ template: 'y' })];
  expect(errorOf(needy)).toContain(`The file "${address}" could not be read`);
  expect(errorOf(needy)).toContain(reason);
  expect(textOf(other)).toBe('local');
});

test('updateComplete waits for the templates to arrive', async () => {
  let arrive!: (value?: unknown) => void;
  serve({ 'f-slow': named('late', 'x') }, new Promise((resolve) => (arrive = resolve)));
  setDashboard({ button_card_templates_from: 'f-slow' });
  const card = await show({ template: 'x' });
  const shown = card.updateComplete.then(() => textOf(card));
  await settle();
  arrive();
  expect(await shown).toBe('late');
});

test('templates under a view are told where they belong', async () => {
  setDashboard({ views: [named('misplaced', 'x')] });
  await expect(show({ template: 'x' })).rejects.toThrow("from the view to the dashboard's root");
});
