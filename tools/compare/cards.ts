import { asList, isMap, type PlainMap } from '../../src/input/values';
import { DOMAINS } from './entities';
import type { Exhibit } from './scene';

export interface Card extends Exhibit {
  place: string;
}

const isForge = (config: unknown) => isMap(config) && config.type === 'custom:uix-forge';

/** Each distinct button-card, wherever it stands, unless another button or a forge has yet to fill in its config. */
function buttonsIn(dashboard: PlainMap): Card[] {
  const found = new Map<string, Card>();
  const search = (value: unknown, place: string) => {
    if (isMap(value) && value.type === 'custom:button-card') {
      if (!found.has(JSON.stringify(value))) found.set(JSON.stringify(value), { place, kind: 'card', config: value });
    } else if (value && typeof value === 'object' && !isForge(value)) {
      for (const [key, child] of Object.entries(value)) search(child, `${place}.${key}`);
    }
  };
  search(dashboard.views, 'views');
  return [...found.values()];
}

function itemsOf(holder: PlainMap, place: string, key: string, kind: Card['kind']): Card[] {
  return asList(holder[key]).flatMap((config, index) =>
    isMap(config) ? [{ place: `${place}.${key}.${index}`, kind, config }] : [],
  );
}

/** What stands straight in a view or a section, and each section that has a style of its own or is forged. */
function outermostIn(dashboard: PlainMap): Card[] {
  return asList(dashboard.views).flatMap((view, index) => {
    if (!isMap(view)) return [];
    const place = `views.${index}`;
    const sections = itemsOf(view, place, 'sections', 'section');
    return [
      ...itemsOf(view, place, 'badges', 'badge'),
      ...itemsOf(view, place, 'cards', 'card'),
      ...sections.flatMap((section) => itemsOf(section.config, section.place, 'cards', 'card')),
      ...sections.filter(({ config }) => config.uix || config.card_mod || isForge(config)),
    ];
  });
}

/**
 * Each button by itself, and again among the cards that hold it. With styles, every card counts, for a theme can style
 * any of them.
 */
export function cardsIn(dashboard: PlainMap, withStyles: boolean): Card[] {
  const holdsButton = ({ config }: Card) => /"custom:(button|decluttering)-card"/.test(JSON.stringify(config));
  const all = [...buttonsIn(dashboard), ...outermostIn(dashboard).filter((card) => withStyles || holdsButton(card))];
  const keys = all.map(({ kind, config }) => kind + JSON.stringify(config));
  return all.filter((_, index) => keys.indexOf(keys[index]) === index);
}

const HINTS: Record<string, string> = {
  media: 'media_player',
  thermostat: 'climate',
  battery: 'sensor',
  temperature: 'sensor',
  alarm: 'alarm_control_panel',
  power: 'sensor',
};

function entityFor(name: string): string {
  const domain =
    DOMAINS.find((candidate) => name.includes(candidate)) ??
    Object.entries(HINTS).find(([word]) => name.includes(word))?.[1];
  return `${domain ?? 'light'}.example`;
}

/** A card for each config template, with an entity that suits its name, also for each variable that awaits one. */
export function oneOfEachTemplate({ button_card_templates: templates }: PlainMap): Card[] {
  return Object.entries(isMap(templates) ? templates : {}).map(([name, template]) => {
    const declared = isMap(template) ? asList(template.variables).find(isMap) : undefined;
    const awaited = Object.entries(declared ?? {}).filter(
      ([key, value]) => /entity|sensor/.test(key) && !value && value !== false,
    );
    const variables = Object.fromEntries(awaited.map(([key]) => [key, entityFor(key + name)]));
    return {
      place: `template ${name}`,
      kind: 'card',
      config: { type: 'custom:button-card', template: name, entity: entityFor(name), variables },
    };
  });
}
