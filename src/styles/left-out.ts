// The parts of UIX that Bobbin does not have, for the doctor to name where it meets them.
import { currentHass } from '../ha/core/hass';
import { currentLovelace } from '../ha/dashboard/dashboard';
import { currentAnswer } from '../ha/uix/link';
import { own } from '../input/values';
import type { Problem } from '../problems';

const FEATURES: Record<string, string> = {
  uix_broker: "UIX's Broker",
  uix_broker_files: "UIX's Broker",
  element_config: "UIX's defaults for elements",
};

const featureOf = (key: string) => own(FEATURES, key.replace(/^uix-(?=element)|-yaml$/g, '').replaceAll('-', '_'));

function problemOf(where: string, key: string): Problem {
  const what = `Bobbin does not have ${featureOf(key) ?? 'this part of UIX'}, so ${key} does nothing.`;
  return { kind: 'option', where, what, mend: 'Remove it, or keep UIX if you need it.' };
}

function problemsIn(where: string, config: object = {}): Problem[] {
  const keys = Object.keys(config).filter(featureOf);
  return keys.map((key) => problemOf(where, key));
}

export function leftOutProblems(): Problem[] {
  const themes = Object.entries(currentHass()?.themes.themes ?? {});
  return [
    ...problemsIn('This dashboard', currentLovelace()?.config),
    ...themes.flatMap(([name, theme]) => problemsIn(`Theme "${name}"`, theme)),
    ...(currentAnswer()?.left_out ?? []).map((key) => problemOf("UIX's entry under Devices & services", key)),
  ];
}
