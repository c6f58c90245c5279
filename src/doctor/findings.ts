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

/** The dashboard's own check says best where an entity is missing, so a card's word on the same one is left out. */
function allProblems(hass: HomeAssistant): Problem[] {
  const ofFeatures = currentProblems();
  const ofDashboard = missingEntities(currentLovelace()?.config ?? {}, hass.states);
  const told = new Set(ofDashboard.map(({ what }) => what));
  return [...ofDashboard, ...ofFeatures.filter(({ what }) => !told.has(what))];
}

/** A fault that quotes its cause is the same one wherever it shows. Any other is told apart by its place. */
function identityOf(problem: Problem): string {
  const quotesCause = problem.what.includes('"');
  return quotesCause ? problem.kind + problem.what : describe(problem);
}

export function examine(hass: HomeAssistant): Finding[] {
  const findings = new Map<string, Finding>();
  for (const problem of allProblems(hass)) {
    const identity = identityOf(problem);
    const known = findings.get(identity);
    if (known) known.more += 1;
    else findings.set(identity, { ...problem, more: 0 });
  }
  return [...findings.values()];
}

export const placeOf = ({ where, more }: Finding): string => (more ? `${where} (and ${more} more)` : where);

export function reportText(findings: Finding[], hass: HomeAssistant): string {
  const lines = findings.map((finding) => `- ${describe({ ...finding, where: placeOf(finding) })}`);
  const faults = redact(lines.join('\n') || 'Nothing is wrong.', currentLovelace()?.config);
  return `Bobbin ${BOBBIN_VERSION}, Home Assistant ${hass.config.version}\n${navigator.userAgent}\n\n${faults}\n`;
}
