// The open dashboard's config templates.
import { asList } from '../../input/values';
import { Libraries, type Collection } from '../../library';
import { describe } from '../../problems';
import type { ButtonConfig } from './options';
import { resolveNames, type Library } from './resolve';

export interface DashboardLibrary extends Library, Omit<Collection, 'definitions'> {
  /** The templates to offer in the editor, if not all of them. */
  names?: string[];
}

function hintFor({ dashboard, problems: [firstProblem] }: Collection): string | undefined {
  if (asList(dashboard.views).some((view) => view?.button_card_templates))
    return "Move button_card_templates from the view to the dashboard's root, beside views.";
  return firstProblem && describe(firstProblem);
}

const libraries = new Libraries('button_card_templates', (collection): DashboardLibrary => {
  const { definitions, ...origin } = collection;
  return { ...origin, templates: definitions, merged: new Map(), hint: hintFor(collection) };
});

type WithDrafts = (saved: DashboardLibrary) => DashboardLibrary;

let withDrafts: WithDrafts | undefined;

export const savedLibrary = (): DashboardLibrary => libraries.current();

export const currentLibrary = (): DashboardLibrary => (withDrafts ? withDrafts(savedLibrary()) : savedLibrary());

/** Lets an editor show cards with templates that are not saved yet. */
export function showDrafts(change: WithDrafts): void {
  withDrafts = change;
}

export const onSharedTemplatesChanged = (listener: () => void): void => libraries.follow(listener);

export const templateNames = (): string[] => currentLibrary().names ?? Object.keys(currentLibrary().templates);

/** What a card inherits from these templates, without defaults. Throws if one is missing. Read it, never change it. */
export const inheritedConfig = (names: unknown): ButtonConfig => resolveNames(names, currentLibrary()).config;
