// The module's side of the starter looks and the template editor, whose code is in the editing bundle.
import type { DashboardConfig, HomeAssistant } from '../../ha/core/types';
import { currentLovelace, onEditMode } from '../../ha/dashboard/dashboard';
import { interceptSaves, type Save } from '../../ha/dashboard/own-saves';
import { loadEditingTools } from '../../ha/editors/editing-tools';
import type { PlainMap } from '../../input/values';
import { savedLibrary, showDrafts, type DashboardLibrary } from '../config/library';

/** An offer under "By entity" in Home Assistant's picker. */
export interface Suggestion {
  label: string;
  config: PlainMap;
}

export interface TemplateTools {
  /** The library with the starter looks and with what is not saved yet, for as long as someone is editing. */
  withDrafts(saved: DashboardLibrary): DashboardLibrary;
  /** Adds to a save the templates that belong with it. */
  save(config: DashboardConfig, save: Save): Promise<void>;
  /** The card with which the gallery opens. */
  firstCard(hass: HomeAssistant): PlainMap;
  suggest(entityId: string): Suggestion[];
}

interface Bundle {
  startTemplateTools(savedLibrary: () => DashboardLibrary): TemplateTools;
}

let tools: TemplateTools | undefined;

/** Rejects, with how to mend it, if their file is not installed. */
export async function loadTemplateTools(): Promise<TemplateTools> {
  const bundle = await loadEditingTools<Bundle>();
  tools ??= bundle.startTemplateTools(savedLibrary);
  showDrafts(tools.withDrafts);
  return tools;
}

export const suggestLooks = (_hass: HomeAssistant, entityId: string): Suggestion[] => tools?.suggest(entityId) ?? [];

function prepare(): void {
  interceptSaves((config, save) => (tools ? tools.save(config, save) : save(config)));
  // The editor tells of a missing file.
  loadTemplateTools().catch(() => undefined);
}

export function prepareTemplateToolsForEditing(): void {
  onEditMode(prepare);
  if (currentLovelace()?.editMode) prepare();
}
