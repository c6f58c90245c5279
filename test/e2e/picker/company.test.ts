import { sweep, SWEEP_WINDOW } from '../../../tools/sweep/sweep';
import { GREEN } from '../styles/support';
import { expect, PHONE, test } from '../support/fixtures';
import { editedConfig, leave, styleCard, viewsOf } from './stage';
import { fieldOf, pointAt, previewOf, sectionOf, setAnyColour } from './support';

/** Does to the dialog what card-mod-studio does: wraps `updated`, adds a button, and sends configs from in the editor. */
function installOtherEditor(): void {
  void customElements.whenDefined('hui-dialog-edit-card').then(({ prototype }) => {
    const { updated } = prototype;
    prototype.updated = function (changed: unknown) {
      updated.call(this, changed);
      requestAnimationFrame(() => {
        const first = this.shadowRoot.querySelector('ha-button[slot=secondaryAction]');
        if (!first || this.shadowRoot.querySelector('#other')) return;
        const onclick = () => {
          const { uix, ...rest } = this._cardConfig;
          const config = { ...rest, card_mod: { style: `${uix.style}ha-card {\n  border-radius: 2px;\n}` } };
          const panel = this.shadowRoot.querySelector('hui-card-element-editor').shadowRoot.firstElementChild;
          panel.dispatchEvent(new CustomEvent('config-changed', { bubbles: true, composed: true, detail: { config } }));
        };
        first.before(
          Object.assign(document.createElement('button'), {
            id: 'other',
            slot: first.slot,
            textContent: 'Other',
            onclick,
          }),
        );
      });
    };
  });
}

test.describe('on a phone', () => {
  test.use({ pageOptions: PHONE });

  test('a tap picks a part, the preview stays in sight, and another style editor works beside it', async ({
    page,
    open,
  }) => {
    const dashboard = await open(
      { views: viewsOf({ sun: { type: 'tile', entity: 'sun.sun' } }) },
      { suffix: '/sun?edit=1' },
    );
    await page.evaluate(installOtherEditor);
    await styleCard(page, `/${dashboard}/sun`);
    const name = previewOf(page).locator('span.primary');
    await pointAt(page, name, 'tap');
    await expect(fieldOf(page, 'part')).toContainText('Name “Sun”');
    await setAnyColour(page, '#0000ff');

    await page.locator('#other').tap();
    await expect(previewOf(page).locator('ha-card')).toHaveCSS('border-radius', '2px');
    await setAnyColour(page, '#008000');
    await expect(name).toHaveCSS('color', GREEN);
    const { uix, card_mod } = await editedConfig(page);
    expect(uix).toBeUndefined();
    expect(card_mod.style).toMatch(/^\S+ {\n {2}color: #008000 !important;\n}\nha-card {\n {2}border-radius: 2px;\n}$/);

    await page.locator('hui-card-element-editor ha-expansion-panel').last().scrollIntoViewIfNeeded();
    await expect(name).toBeInViewport();
  });
});

test.describe('a sample of the sweep', () => {
  test.use({ pageOptions: { viewport: SWEEP_WINDOW } });

  test('a heading’s badge, a feature and a glance entity in a stack keep their colours after a reload', async ({
    page,
    ha,
  }) => {
    const cards = [
      { type: 'heading', badges: [{ type: 'entity', entity: 'sun.sun' }] },
      { type: 'tile', entity: 'fan.living_room_fan', hide_state: true, features: [{ type: 'fan-oscillate' }] },
      { type: 'glance', entities: ['sun.sun'], show_state: false },
    ];
    const { results } = await sweep(page, ha, [{ type: 'vertical-stack', cards }], { quietMs: 500 });
    const [{ picks, faults }] = results;
    expect(faults).toEqual([]);
    expect(picks.filter(({ outcome }) => outcome !== 'coloured')).toEqual([]);
    for (const tag of ['hui-heading-badge', 'hui-card-feature[', 'hui-glance-card']) {
      expect(picks.map(({ mark }) => mark.place).join()).toContain(tag);
    }
  });
});

/** Cards that check their keys, as ApexCharts does. Their icon ignores `color`, as Bubble Card's buttons do. */
function defineStrictCards(): void {
  const known = { 'older-card': ['type', 'card_mod'], 'strict-card': ['type'] };
  for (const [tag, keys] of Object.entries(known)) {
    class Card extends HTMLElement {
      config?: object;

      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML =
          '<ha-card style="--icon-primary-color: red">Text <ha-icon icon="mdi:fan"></ha-icon></ha-card>';
      }

      setConfig(config: object) {
        if (Object.keys(config).some((key) => !keys.includes(key))) throw new Error('Unknown key');
        this.config = config;
      }
    }
    customElements.define(tag, Card);
  }
}

test('a card that refuses uix gets card_mod, and one that refuses both is left as it is', async ({ page, open }) => {
  const cards = { older: { type: 'custom:older-card' }, strict: { type: 'custom:strict-card' } };
  const dashboard = await open({ views: [{ cards: [] }, ...viewsOf(cards)] }, { suffix: '/0?edit=1' });
  await page.evaluate(defineStrictCards);
  const colourIcon = async (view: string) => {
    await styleCard(page, `/${dashboard}/${view}`);
    await pointAt(page, previewOf(page).locator('ha-svg-icon'));
    await setAnyColour(page, '#008000');
  };

  await colourIcon('older');
  await expect(previewOf(page).locator('path')).toHaveCSS('fill', GREEN);
  expect(Object.keys(await editedConfig(page))).toEqual(['type', 'card_mod']);
  await leave(page, 'Cancel');

  await colourIcon('strict');
  await expect(sectionOf(page).locator('ha-alert')).toContainText('refuses a style');
  expect(await editedConfig(page)).toEqual(cards.strict);
});
