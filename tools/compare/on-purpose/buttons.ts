import { asList, isMap, type PlainMap } from '../../../src/input/values';
import type { Trial } from '../scene';
import { allow, allPlaces, buttonsOf, entriesOf, hasStep, isButton, mentions, type Purpose } from './purpose';

/** The brackets that open, the code, and those that close, as in `[[[ return 1 ]]]`. */
const SCRIPT = /^\s*(\[{3,})(.*?)(\]{3,})\s*$/s;
const HOLDERS_THAT_HIDE = ['conditional', 'grid', 'horizontal-stack', 'vertical-stack'];

const looksOf = (trial: Trial) => [...buttonsOf(trial), ...entriesOf(trial)];

function removing(key: string): (trial: Trial) => void {
  return (trial) => looksOf(trial).forEach((look) => delete look[key]);
}

function declarationsOf({ styles }: PlainMap): PlainMap[] {
  if (!isMap(styles)) return [];
  const { custom_fields: fields, ...parts } = styles;
  return [...Object.values(parts), ...Object.values(isMap(fields) ? fields : {})].flatMap(asList).filter(isMap);
}

/** Only the browser knows whether a value is faulty, and only while the card is drawn. */
function mendStyleValues(trial: Trial): void {
  for (const declarations of new Set(looksOf(trial).flatMap(declarationsOf))) {
    for (const [written, value] of Object.entries(declarations)) {
      const name = written.includes('-') ? written : written.replace(/[A-Z]/g, '-$&').toLowerCase();
      const [, open = '[[[', code, close = ']]]'] = SCRIPT.exec(String(value)) ?? [];
      const result = code === undefined ? JSON.stringify(value) : `(() => {${code}\n})()`;
      delete declarations[written];
      declarations[name] = `${open} return probe.soundStyle('${name}', ${result}); ${close}`;
    }
  }
}

/** vertical-stack-in-card sets these on the card, and an empty value removes them at each of button-card's later renders. */
function dropEmptyFrameStyles(trial: Trial): void {
  if (!mentions(trial, /vertical-stack-in-card/)) return;
  const mayBeEmpty = (value: unknown) => /^$|^null$|[?:] (""|null)[ ;]/.test(String(value));
  for (const declarations of looksOf(trial).flatMap(declarationsOf))
    for (const [name, value] of Object.entries(declarations))
      if (/^(border|box-?shadow)/i.test(name) && mayBeEmpty(value)) delete declarations[name];
}

function hasSequenceThatMayLeave(trial: Trial): boolean {
  const mayLeave =
    hasStep(trial, 'visit another view') || mentions(trial, /"(conditions|visibility|hidden|force_recreate)":/);
  return mayLeave && mentions(trial, /multi-actions/);
}

function showUnavailableTimers(trial: Trial): void {
  const { states, steps } = trial.setting;
  const all = [states, ...steps.map((step) => (step.do === 'set states' ? step.states : {}))].flatMap(Object.entries);
  const goes = all.some(([id, { state }]) => id.startsWith('timer.') && state === 'unavailable');
  if (goes && mentions(trial, /timer\./)) allow(trial, 'unavailable timers say so');
}

/** Rewrites each text of the nested cards. */
function inNestedCards(trial: Trial, change: (text: string) => string): void {
  for (const { map, key } of allPlaces(trial)) {
    if (key !== 'custom_fields') continue;
    for (const field of Object.values(map))
      if (isMap(field) && field.card)
        field.card = JSON.parse(JSON.stringify(field.card), (_, value) =>
          typeof value === 'string' ? change(value) : value,
        );
  }
}

/** A card that is built anew shows a refusal in its own field, as Bobbin's does. */
function rebuildScriptedCards(trial: Trial): void {
  const fields = buttonsOf(trial).flatMap(({ custom_fields: all }) => (isMap(all) ? Object.values(all) : []));
  for (const field of fields.filter(isMap)) {
    const { card } = field;
    if (isMap(card) && !isButton(card) && JSON.stringify(card).includes('[[[')) field.force_recreate = true;
  }
}

/** The commonest come first, for they are tried in this order. */
export const BUTTON_PURPOSES: Purpose[] = [
  {
    name: 'a card renders when the theme changes',
    line: 'A card also renders when the language or the theme changes',
    inTheirs(trial) {
      if (hasStep(trial, 'switch dark mode') && mentions(trial, /button-card/))
        allow(trial, 'buttons render with the theme');
    },
  },
  { name: 'a faulty style value is the same at every render', line: 'A faulty style value', inTheirs: mendStyleValues },
  {
    name: 'an empty style value leaves what the card around it has set',
    line: 'an empty one takes away what the card around it has set',
    inBoth: dropEmptyFrameStyles,
  },
  {
    name: 'a card whose `width` no longer applies fills its place',
    line: 'A card whose `width` no longer applies',
    inTheirs(trial) {
      const setsWidth = ({ styles }: PlainMap) =>
        isMap(styles) && asList(styles.card).some((item) => isMap(item) && 'width' in item);
      if (looksOf(trial).some(setsWidth)) allow(trial, 'a width is forgotten');
    },
  },
  {
    name: 'a result of `html` reaches a nested button',
    line: 'A result of `html` can be handed to a nested button',
    inBoth: (trial) => inNestedCards(trial, (text) => text.replace(/\bhtml`/g, '`')),
  },
  {
    name: 'an action that a protected action runs is carried out',
    line: 'An action that a protected action runs',
    inBoth(trial) {
      if (mentions(trial, /runAction|multi-actions/)) for (const button of buttonsOf(trial)) delete button.protect;
    },
  },
  {
    name: "a sequence's spinner shows at once",
    line: "A sequence's spinner shows at once",
    inBoth(trial) {
      if (mentions(trial, /"(delay|wait_completion)":/)) removing('update_timer')(trial);
    },
  },
  {
    name: 'a spinner stays until the last sequence has ended',
    line: 'until the last sequence has ended',
    inTheirs(trial) {
      if (mentions(trial, /"(delay|wait_completion)":/)) allow(trial, 'the spinner waits for the last sequence');
    },
  },
  {
    name: 'an invalid `color` or `size` does not leave the last one standing',
    line: 'an invalid value leaves the last one standing',
    inBoth(trial) {
      for (const look of looksOf(trial)) {
        if (typeof look.size === 'number') delete look.size;
        if (typeof look.color === 'string' && !/^(#[\da-f]+|[a-z-]+(\(.*\))?)$/i.test(look.color)) delete look.color;
      }
    },
  },
  {
    name: 'a timer with `update_timer` shows its true time',
    line: 'one in a card with `update_timer` shows its true time',
    inBoth(trial) {
      if (mentions(trial, /"entity":"[^}]*timer\./)) removing('update_timer')(trial);
    },
  },
  {
    name: '`white-space: pre` shows only the text',
    line: 'With `white-space: pre`',
    inBoth(trial) {
      for (const declarations of looksOf(trial).flatMap(declarationsOf))
        if (/pre|break-spaces/.test(String(declarations['white-space']))) delete declarations['white-space'];
    },
  },
  {
    name: '`!important` before another value for the same thing stays',
    line: 'before another value for the same thing',
    inBoth(trial) {
      if (!mentions(trial, /"background":/) || !mentions(trial, /"background(-c|C)olor":|"color_type":/)) return;
      for (const declarations of looksOf(trial).flatMap(declarationsOf))
        for (const [name, value] of Object.entries(declarations))
          if (name.startsWith('background') && typeof value === 'string')
            declarations[name] = value.replaceAll(' !important', '');
    },
  },
  { name: '`spin` works again', line: '`spin`', inBoth: removing('spin') },
  { name: '`triggers_update` works again', line: '`triggers_update`', inBoth: removing('triggers_update') },
  {
    name: 'an unquoted `on` or `off` matches',
    line: 'An unquoted `on` or `off`',
    // Bobbin makes no such guess for an entry with an id.
    inBoth(trial) {
      for (const [index, entry] of entriesOf(trial).entries())
        if (typeof entry.value === 'boolean' && (entry.operator ?? '==') === '==') entry.id ??= `literal ${index}`;
    },
  },
  {
    name: 'an action may be spelt `more_info`',
    line: 'with `_` for `-`',
    inTheirs(trial) {
      for (const { map, key } of allPlaces(trial))
        if (key.endsWith('_action') && typeof map.action === 'string')
          map.action = map.action.replace(/\bmore_info\b/g, 'more-info');
    },
  },
  {
    name: 'a tooltip may be a number',
    line: 'a tooltip as a number',
    inTheirs(trial) {
      for (const look of looksOf(trial)) {
        // An outer card's script can leave a number too.
        const { tooltip } = look;
        if (typeof tooltip === 'number' || SCRIPT.test(String(tooltip))) look.tooltip = { content: tooltip };
      }
    },
  },
  {
    name: '`hidden` hides a row, a badge, an element or a nested button',
    line: '`hidden` also hides a row',
    inTheirs(trial) {
      const standsBare = allPlaces(trial).some(
        ({ map, key, holder }) =>
          isButton(map) && (holder ? !HOLDERS_THAT_HIDE.includes(String(holder.type)) : key === 'badge'),
      );
      if (standsBare && mentions(trial, /"hidden":/)) allow(trial, 'hidden buttons are out of sight');
    },
  },
  {
    name: "a hidden card's `update_timer` keeps running",
    line: "a hidden card's `update_timer` keeps running",
    inBoth(trial) {
      if (mentions(trial, /"hidden":/)) removing('update_timer')(trial);
    },
  },
  {
    name: 'a sequence goes on while its card is out of the page',
    line: 'A sequence sends its steps while you are in another view, while a condition hides its card',
    inTheirs(trial) {
      if (hasSequenceThatMayLeave(trial)) allow(trial, 'actions arrive from outside the page');
    },
  },
  {
    name: 'a sequence reads the present states while its card is out of the page',
    line: 'Its scripts read the present states',
    inTheirs(trial) {
      if (hasSequenceThatMayLeave(trial)) allow(trial, 'scripts read the present states');
    },
  },
  {
    name: 'a card with `section_mode` fills its cell',
    line: 'a card fills its cell even if it has an `aspect_ratio`',
    inBoth(trial) {
      if (mentions(trial, /"aspect_ratio":/)) removing('section_mode')(trial);
    },
  },
  {
    name: '`height: 100%` fills the cell of a square grid',
    line: '`height: 100%` in a square grid',
    inBoth(trial) {
      if (!mentions(trial, /"height":"[^}]*100%/)) return;
      for (const { map, key } of allPlaces(trial)) if (map.type === 'grid' && key !== 'section') map.square = false;
    },
  },
  {
    name: 'Enter presses and releases, opens a lock first, and stops at a spinner',
    line: 'Enter or Space presses and releases, opens a lock first, and never gets past a spinner',
    inBoth(trial) {
      if (
        hasStep(trial, 'press Enter') &&
        mentions(trial, /"(press_action|release_action|lock|spinner|delay|wait_completion)":/)
      )
        allow(trial, 'no keys');
    },
  },
  {
    name: "a key's tap does not wait for a second one",
    line: "A key's tap does not wait for a second one",
    inBoth(trial) {
      if (
        hasStep(trial, 'press Enter') &&
        mentions(trial, /double_tap_action":/) &&
        mentions(trial, /setTimeout|Date|"delay":/)
      )
        allow(trial, 'no keys');
    },
  },
  {
    name: 'a card renders when it comes back into the page',
    line: 'A card renders when it comes back into the page',
    inTheirs(trial) {
      if (mentions(trial, /"custom_fields":/) && mentions(trial, /"color_type":/))
        allow(trial, 'buttons render on their return');
    },
  },
  {
    name: '`update_timer` does not hold back edit mode',
    line: 'renders as soon as edit mode starts or ends',
    inBoth(trial) {
      if (hasStep(trial, 'switch edit mode') && mentions(trial, /this\.preview/)) removing('update_timer')(trial);
    },
  },
  {
    name: 'every press gets its release',
    line: 'Every press gets its release',
    inTheirs(trial) {
      if (mentions(trial, /release_action":/)) allow(trial, 'a click ends where it began');
    },
    // A press on the icon that ends on the card is a tap or a release on the card under both, unless that click is moved.
    inBoth(trial) {
      if (!mentions(trial, /icon_release_action":/)) return;
      const drifts = trial.setting.steps.some((step) => 'drift' in step);
      for (const button of buttonsOf(trial)) {
        if (!button.icon_release_action) continue;
        button.tap_action = { action: 'none' };
        if (drifts) button.release_action = { action: 'none' };
      }
    },
  },
  {
    name: 'a tap on an icon whose actions come and go acts once',
    line: 'When a script takes away all of an icon',
    inTheirs(trial) {
      if (mentions(trial, /"icon_\w+_action":/)) allow(trial, 'an icon forgets its former actions');
    },
  },
  {
    name: 'a card follows what its `entity` script has read',
    line: 'or an entity that its `entity` script has read',
    inTheirs(trial) {
      for (const button of buttonsOf(trial)) {
        const { entity, variables = {} } = button;
        if (SCRIPT.test(String(entity)) && isMap(variables))
          button.variables = { ...variables, entity_read_again: { value: entity, force_eval: true } };
      }
    },
  },
  {
    name: 'an action that fails says why',
    line: 'An action that fails says why in a toast',
    explains({ aspect, theirs, ours }) {
      const rest = ours.split('\n').filter((entry) => !entry.startsWith('hass-notification {"message":"button-card'));
      return aspect === 'sent' && (rest.join('\n') || 'nothing') === theirs;
    },
  },
  {
    name: 'an unavailable timer says so',
    line: 'A timer that becomes unavailable says so',
    inTheirs: showUnavailableTimers,
  },
  {
    name: 'a timer that is unavailable from the start gets its card',
    line: 'a timer that is unavailable from the start',
    inBoth(trial) {
      const isGone = (id: unknown) =>
        /^timer\./.test(String(id)) && trial.setting.states[String(id)]?.state === 'unavailable';
      for (const button of buttonsOf(trial)) if (isGone(button.entity)) delete button.entity;
    },
  },
  {
    name: 'a script can write to all of its config',
    line: 'A script can write to any part of `this._config`',
    inTheirs(trial) {
      if (mentions(trial, /_config\.\w+[.[][^;]* (\?\?|\|\|)?= /)) allow(trial, 'no part of a config is frozen');
    },
  },
  {
    name: 'a nested card that refuses a later config shows why',
    line: 'A nested card that refuses a new config',
    inTheirs: rebuildScriptedCards,
  },
  {
    name: 'a badge that starts hidden comes back',
    line: 'a badge that starts hidden',
    inBoth(trial) {
      if (trial.exhibit.kind === 'badge') removing('hidden')(trial);
    },
  },
];
