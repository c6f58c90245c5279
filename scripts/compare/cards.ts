import { asList, isMap, type PlainMap } from '../../src/input/values';
import { DOMAINS } from './entities';

export interface Card {
  place: string;
  config: PlainMap;
}

/** Each distinct button-card that is not inside another, wherever it stands. */
export function buttonsIn(dashboard: PlainMap): Card[] {
  const found = new Map<string, Card>();
  const search = (value: unknown, place: string) => {
    if (isMap(value) && value.type === 'custom:button-card') {
      if (!found.has(JSON.stringify(value))) found.set(JSON.stringify(value), { place, config: value });
    } else if (value && typeof value === 'object') {
      for (const [key, child] of Object.entries(value)) search(child, `${place}.${key}`);
    }
  };
  search(dashboard.views, 'views');
  return [...found.values()];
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
      config: { type: 'custom:button-card', template: name, entity: entityFor(name), variables },
    };
  });
}
