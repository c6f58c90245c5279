// JavaScript templates. One that runs while a card is drawn gives the same result however often it runs, because
// neither plugin promises how often that is. Statements get a line each, so that they can be taken out one by one.
import fc, { type Arbitrary } from 'fast-check';
import { listOf, oneOf, text, weighted } from './choices';
import { entityId } from './home';

export const VARIABLES = ['first', 'second', 'third'];
export const COLOURS = ['red', '#123456', 'rgb(240, 240, 200)', 'rgba(0, 128, 0, 0.5)', 'var(--primary-color)'];

const variable = oneOf(...VARIABLES);
const part = oneOf('card', 'card', 'name', 'icon', 'container', 'label', 'one');
const someState = text`${oneOf('states', 'states', 'hass.states')}['${entityId}']`;
const variables = oneOf('variables', 'this._config.variables');

const condition: Arbitrary<string> = weighted(
  [6, text`entity?.state ${oneOf('===', '!==')} '${oneOf('on', 'on', 'off', 'unavailable')}'`],
  [
    4,
    text`states['${oneOf('switch.pump', 'light.hall', 'input_boolean.guest', 'binary_sensor.door')}'].state === 'on'`,
  ],
  [1, text`Number(states['sensor.warmth'].state) > ${oneOf(0, 20)}`],
  [1, text`Boolean(variables.${variable})`],
  [1, oneOf('user.is_admin', 'hass.themes.darkMode', 'Boolean(this.touched)', 'true', 'false')],
);

const helperCall = oneOf(
  "helpers.localize(states['cover.blind'])",
  "helpers.localize(states['sensor.warmth'], undefined, 2, false)",
  "entity ? helpers.localize(entity, 'off') : ''",
  "helpers.formatTime('2026-03-04T05:06:07Z')",
  "helpers.formatDateWeekdayDay('2026-03-04T05:06:07Z')",
  "helpers.formatShortDateTime('2026-03-04T05:06:07Z')",
  "helpers.formatDateNumeric('2026-03-04T05:06:07Z')",
  "helpers.parseDuration('1h 5m', 's')",
  "hass.localize('ui.common.close')",
);

const fromTheCard = oneOf(
  'this._config.entity',
  'this._config.layout',
  'this._config.size',
  'this._config.show_state',
  'this._config.hold_action?.action',
  'this._config.lock.duration',
  'this._config.state?.length',
  'this._config.styles?.card?.length',
  'this._stateObj?.state',
  "this._hass.states['switch.pump'].entity_id",
  'this.localName',
  'this.isConnected',
  'this.preview',
  'this.touched',
  'this.renderRoot === this.shadowRoot',
  'typeof this.updateComplete',
  'typeof this.requestUpdate',
  'typeof this.addController',
);

/** Throws where there is no entity, or the entity lacks the attribute. */
const careless = oneOf('entity.state', 'entity.attributes.rgb_color.join()', 'entity.attributes.friendly_name.length');

const plainValue: Arbitrary<string> = weighted(
  [8, oneOf('entity?.state', 'entity?.entity_id', 'entity?.attributes.friendly_name', 'entity?.attributes.brightness')],
  [6, text`${someState}.state`],
  [2, oneOf("'Text'", '0', '7.5', "''", 'null', 'undefined', 'false', 'true', 'user.name', "['a', 'b']")],
  [1, oneOf("Object.values(states).filter((one) => one.state === 'on').length", "'light.desk' in states")],
  [2, helperCall],
  [4, fromTheCard],
  [1, oneOf('Math.floor(Date.now() / 1000) % 1000')],
  [1, careless],
);

const value: Arbitrary<string> = weighted(
  [12, plainValue],
  [4, text`variables.${variable}`],
  [2, text`${variables}?.${oneOf('box?.size', 'list?.[0]', 'list?.length', 'note')}`],
);

export const MARKUP = [
  '<b>Bold</b> text',
  '<ha-icon icon="mdi:star" style="width: 20px"></ha-icon> 3',
  '<span style="color: red">open',
  '<div class="hidden">a</div><p>b',
  '<td>cell</td>',
  'a &amp; b < c',
  '<svg viewBox="0 0 9 9" width="20"><circle r="4"/></svg>',
  '<style>#name { color: green }</style>styled',
];

const content: Arbitrary<string> = weighted(
  [8, value],
  [2, text`\`\${${value}} and \${${value}}\``],
  [2, text`${condition} ? ${value} : ${value}`],
  [1, oneOf(...MARKUP).map((markup) => `'${markup}'`)],
  [1, text`html\`<i>\${${value}}</i>\``],
);

const settled = oneOf('entity?.entity_id', "'kept'", '5');

/** Each line writes, and the expression reads back what was written. */
const writeThenRead: Arbitrary<[string, string]> = weighted(
  ...[
    variables.map((map) => `if (${map}) ${map}.note`),
    variables.map((map) => `if (${map}?.box) ${map}.box.size`),
    text`this.remembered`,
    text`this._config.remembered`,
    text`this.dataset.note`,
  ].map((place): [number, Arbitrary<[string, string]>] => [
    1,
    fc
      .tuple(place, oneOf('=', '??='), settled)
      .map(([where, operator, what]) => [
        `${where} ${operator} ${what};`,
        where.replace(/^if \(.*\) /, '').replace(/\.(?=note|box|size)/g, '?.'),
      ]),
  ]),
);

const styleWrite = text`style.setProperty('${oneOf('background', 'color', 'border-color', '--mark')}', '${oneOf(...COLOURS)}')`;
const domWrite: Arbitrary<string> = weighted(
  [3, text`this.shadowRoot.getElementById('${part}')?.${styleWrite}`],
  [1, text`this.shadowRoot.getElementById('${part}')?.classList.add('marked')`],
  [1, text`this.${styleWrite}`],
);

const sideEffect: Arbitrary<string> = weighted(
  [2, text`setTimeout(() => ${domWrite}, ${oneOf(0, 20)});`],
  [1, text`this.updateComplete.then(() => ${domWrite});`],
  [1, text`this.${styleWrite};`],
);

const wrap = (lines: string[]) => (lines.length > 1 ? `[[[\n${lines.join('\n')}\n]]]` : `[[[ ${lines[0]} ]]]`);

export const returning = (expression: Arbitrary<string>): Arbitrary<string> =>
  expression.map((code) => wrap([`return ${code};`]));

export const conditionScript = returning(condition);
/** Reads no other variable, so that variables form no circle. */
export const plainScript = returning(plainValue);

export const contentScript: Arbitrary<string> = weighted(
  [12, returning(content)],
  [2, writeThenRead.map(([write, read]) => wrap([write, `return ${read};`]))],
  [1, fc.tuple(sideEffect, content).map(([effect, result]) => wrap([effect, `return ${result};`]))],
);

/** One of the values, or a script that chooses between them. */
export function scripted(values: Arbitrary<unknown>): Arbitrary<unknown> {
  const literal = values.map((one) => JSON.stringify(one));
  return weighted([3, values], [1, returning(text`${condition} ? ${literal} : ${literal}`)]);
}

const deed: Arbitrary<string> = weighted(
  [3, text`hass.callService('script', 'note', { value: ${value} });`],
  [1, text`helpers.toastMessage(String(${value}));`],
  [1, oneOf("helpers.runAction({ action: 'toggle' });", "helpers.runAction({ action: 'more-info' });")],
  [3, text`${domWrite};`],
  [2, writeThenRead.map(([write, read]) => `${write} hass.callService('script', 'note', { value: ${read} });`)],
  [1, text`variables.${variable} = ${settled};`],
  [2, oneOf('this.touched = (this.touched ?? 0) + 1;', 'this.requestUpdate();', 'this.update();')],
  [1, text`setTimeout(() => hass.callService('script', 'later', {}), ${oneOf(100, 1500)});`],
);

/** For an action of the type `javascript`. */
export const actionScript: Arbitrary<string> = listOf(deed, 1, 3).map(wrap);
