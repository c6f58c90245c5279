import { currentLovelace } from '../ha/dashboard/dashboard';
import type { HomeAssistant } from '../ha/core/types';
import { currentProblems, describe, type Problem, type ProblemKind } from '../problems';
import { missingEntities } from './entities';
import { redact } from './redact';

/** In the order in which to mend them: the first ones can cause the later ones. */
export const HEADINGS: Record<ProblemKind, string> = {
  plugin: 'Plugins to remove',
  hook: 'Changes in Home Assistant',
  config: 'Cards that cannot be built',
  limit: 'Limits reached',
  script: 'Script errors',
  template: 'Template errors',
  theme: 'Theme mistakes',
  path: 'Style paths',
  entity: 'Missing entities',
  option: 'Options',
  call: 'Failed actions',
};

export interface Finding extends Problem {
  /** How many more places have the same fault. */
  more: number;
}

export function examine(hass: HomeAssistant): Finding[] {
  const findings = new Map<string, Finding>();
  const ofFeatures = currentProblems();
  const ofDashboard = missingEntities(currentLovelace()?.config ?? {}, hass.states);
  const named = new Set(ofDashboard.map(({ what }) => what));
  for (const problem of [...ofDashboard, ...ofFeatures.filter(({ what }) => !named.has(what))]) {
    // A fault that names its cause is the same one wherever it shows; one that does not is told apart by its place.
    const key = /"/.test(problem.what) ? problem.kind + problem.what : describe(problem);
    const known = findings.get(key);
    if (known) known.more++;
    else findings.set(key, { ...problem, more: 0 });
  }
  return [...findings.values()];
}

export const placeOf = ({ where, more }: Finding): string => (more ? `${where} (and ${more} more)` : where);

export function reportText(findings: Finding[], hass: HomeAssistant): string {
  const lines = findings.map((finding) => `- ${describe({ ...finding, where: placeOf(finding) })}`);
  const faults = redact(lines.join('\n') || 'Nothing is wrong.', currentLovelace()?.config);
  return `Bobbin ${BOBBIN_VERSION}, Home Assistant ${hass.config.version}\n${navigator.userAgent}\n\n${faults}\n`;
}
