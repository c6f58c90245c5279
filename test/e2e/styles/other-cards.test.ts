import { expect, navigate, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { expectMark, tile } from './support';

/** Small cards, each with one habit of cards that people use. */
function defineCards() {
  const Lit = Object.getPrototypeOf(customElements.get('ha-card')!);
  const helpers = () => (window as any).loadCardHelpers();
  const define = (tag: string, constructor: any) => customElements.define(tag, constructor);
  define(
    'borrowing-row',
    class extends HTMLElement {
      real = this.attachShadow({ mode: 'open' });
      override get shadowRoot() {
        return this.real.firstElementChild?.shadowRoot as ShadowRoot;
      }
      async setConfig() {
        await new Promise((resolve) => ((window as any).buildRow = resolve));
        const card = (await helpers()).createCardElement({ type: 'entity', entity: 'sun.sun' });
        this.real.append(Object.assign(card, { hass: (document.querySelector('home-assistant') as any).hass }));
      }
    },
  );
  define(
    'own-stack',
    class extends HTMLElement {
      async setConfig({ card }: any) {
        const inner = (await helpers()).createCardElement(card);
        inner.hass = (document.querySelector('home-assistant') as any).hass;
        const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
        root.appendChild(document.createElement('div')).append(inner);
      }
    },
  );
  define(
    'own-chip',
    class extends HTMLElement {
      _config: any;
      connectedCallback() {
        (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).innerHTML = '<ha-card>Chip</ha-card>';
      }
    },
  );
  define(
    'own-chips',
    class extends HTMLElement {
      setConfig({ chips }: any) {
        const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
        root.replaceChildren(
          ...chips.map((_config: any) => Object.assign(document.createElement('own-chip'), { _config })),
        );
      }
    },
  );
  define(
    'getter-card',
    class extends Lit {
      own = () => this.requestUpdate();
      get setConfig() {
        return this.own;
      }
      render = () => 'Getter';
    },
  );
  define(
    'own-style-card',
    class extends HTMLElement {
      setConfig() {
        this.textContent = 'Own style';
      }
      static getConfigElement() {
        const button = Object.assign(document.createElement('button'), { textContent: 'Clear style', setConfig() {} });
        const detail = { config: { type: 'custom:own-style-card' } };
        button.onclick = () =>
          button.dispatchEvent(new CustomEvent('config-changed', { detail, bubbles: true, composed: true }));
        return button;
      }
    },
  );
}

const MARK = 'ha-card { --mark: styled; }';

test.describe("beside other people's cards", () => {
  const counted = { type: 'entities', title: 'Counted', entities: ['sun.sun'] };
  const cards = [
    { type: 'entities', entities: [{ type: 'custom:borrowing-row', card_mod: { style: MARK } }] },
    {
      type: 'custom:own-stack',
      card: { ...counted, card_mod: { style: 'ha-card > :nth-child(2) { --mark: second; }' } },
    },
    {
      type: 'custom:own-chips',
      chips: [
        { type: 'template', style: MARK },
        { type: 'template', card_mod: { style: MARK } },
      ],
    },
    { type: 'custom:getter-card', uix: { style: ':host { --mark: styled; }' } },
  ];

  sharePage(async ({ open, page }) => {
    const path = await open({
      views: [{ cards: [tile('sun.sun')] }, { type: 'sections', sections: [{ type: 'grid', cards }] }],
    });
    await page.locator('hui-tile-card ha-card').waitFor();
    await page.evaluate(defineCards);
    await navigate(page, `/${path}/1`);
  });

  test('a style waits for a borrowed root, and never lands on the card around', async ({ page }) => {
    const around = page.locator('hui-entities-card > ha-card').filter({ has: page.locator('borrowing-row') });
    await expectMark(around, '');
    await page.evaluate('buildRow()');
    await expect
      .poll(() =>
        page.locator('borrowing-row').evaluate((row) => {
          const card = row.shadowRoot?.querySelector('ha-card');
          return card && getComputedStyle(card).getPropertyValue('--mark');
        }),
      )
      .toBe('styled');
    await expectMark(around, '');
  });

  test("the header of a card in another's stack is its second child, as under UIX", async ({ page }) => {
    await expectMark(page.locator('own-stack .card-header'), 'second');
    await expectMark(page.locator('own-stack #states'), '');
  });

  test("a bare style in another author's part is ignored", async ({ page }) => {
    await expectMark(page.locator('own-chip ha-card').nth(1), 'styled');
    await expectMark(page.locator('own-chip ha-card').nth(0), '');
  });

  test('a card whose setConfig is a getter is styled', async ({ page }) => {
    await expectMark(page.locator('getter-card'), 'styled');
  });
});

test("another card's editor can clear that card's own style option", async ({ open, page, ha }) => {
  const path = await open([{ type: 'custom:own-style-card', style: 'p { color: red }' }, tile('sun.sun')]);
  await page.locator('hui-tile-card ha-card').waitFor();
  await page.evaluate(defineCards);
  await page.getByRole('button', { name: 'Edit dashboard' }).click();
  await page.locator('hui-card-options').getByRole('button', { name: 'Edit', exact: true }).first().click();
  await page.getByRole('button', { name: 'Clear style' }).click();
  await page.locator('hui-dialog-edit-card').getByRole('button', { name: 'Save' }).click();
  const saved = async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: path })).views[0].cards[0];
  await expect.poll(saved).toEqual({ type: 'custom:own-style-card' });
});

test('a later plugin that wraps a prototype is not bypassed', async ({ open, page }) => {
  await open([tile('sun.sun', { uix: { style: ':host { --mark: {{ hash }}; }' } })], { suffix: '/0#here' });
  await expectMark(page.locator('hui-tile-card'), 'here');
  const seen = await page.evaluate(() => {
    const calls: string[] = [];
    for (const [prototype, name] of [
      [CustomElementRegistry.prototype, 'define'],
      [History.prototype, 'pushState'],
    ] as [any, string][]) {
      const original = prototype[name];
      prototype[name] = function (...args: unknown[]) {
        calls.push(name);
        return original.apply(this, args);
      };
    }
    customElements.define('later-element', class extends HTMLElement {});
    history.pushState(null, '', '#there');
    return calls;
  });
  expect(seen).toEqual(['define', 'pushState']);
  await expectMark(page.locator('hui-tile-card'), 'there');
});
