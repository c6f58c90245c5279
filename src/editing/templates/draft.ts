// The templates as they stand while a card is edited. Nothing reaches the dashboard before the card is saved.
import type { DashboardLibrary } from '../../button/config/library';
import type { Undo } from '../../ha/core/types';
import { currentLovelace } from '../../ha/dashboard/dashboard';
import {
  cardsOf,
  countAsChanged,
  dashboardOf,
  onClosed,
  refreshDialog,
  type CardDialog,
} from '../../ha/editors/card-dialog';
import { mapValues } from '../../input/tree';
import { hasOwn, isMap, type PlainMap } from '../../input/values';
import { STARTERS, withLooksCopied } from '../looks/copying';
import { Changes } from './model/changes';
import { ROOT_KEY, templatesOf } from './model/definitions';

/** Of the dashboard's templates, those that come from other dashboards and from files. */
export function borrowedIn({ templates, dashboard }: DashboardLibrary): PlainMap {
  const own = templatesOf(dashboard);
  return Object.fromEntries(Object.entries(templates).filter(([name]) => !hasOwn(own, name)));
}

function presentIn(saved: DashboardLibrary, changes: Changes): PlainMap {
  const own = templatesOf(changes.applyTo({ [ROOT_KEY]: templatesOf(saved.dashboard) }));
  return { ...borrowedIn(saved), ...own };
}

function withCard(dashboard: PlainMap, edited: unknown, replaced: unknown): PlainMap {
  let isPlaced = false;
  function copy(value: unknown): unknown {
    if (value === replaced && isMap(value)) {
      isPlaced = true;
      return edited;
    }
    if (Array.isArray(value)) return value.map(copy);
    return isMap(value) ? mapValues(value, copy) : value;
  }
  const copied = mapValues(dashboard, copy);
  return isPlaced ? copied : { ...copied, new_card: edited };
}

export class Draft {
  changes = new Changes();
  private readonly listeners = new Set<() => void>();
  private readonly undos: Undo[] = [];

  /** Without a dialog nothing can be saved, and the user gets text to paste. */
  constructor(
    readonly saved: () => DashboardLibrary,
    readonly dialog?: CardDialog,
  ) {
    if (!dialog) return;
    this.undos.push(
      countAsChanged(dialog, () => !this.changes.isEmpty),
      onClosed(dialog, () => this.end()),
    );
  }

  /** The dashboard that the edit began with. */
  get base(): PlainMap {
    return (this.dialog && dashboardOf(this.dialog)) ?? this.saved().dashboard;
  }

  get borrowed(): PlainMap {
    return borrowedIn(this.saved());
  }

  /** The dashboard as a save would leave it. `card` is the editor's own. */
  outcome(card: PlainMap): PlainMap {
    const { edited = card, replaced } = this.dialog ? cardsOf(this.dialog) : { replaced: undefined };
    return withLooksCopied(this.changes.applyTo(withCard(this.base, edited, replaced)), this.borrowed);
  }

  /** The dashboard's own templates and those that it borrows. */
  get present(): PlainMap {
    return presentIn(this.saved(), this.changes);
  }

  /** All that a card can name: also the starter looks, and the names that were given up. */
  get templates(): PlainMap {
    return drafts.library(this.saved()).templates;
  }

  /** A name that was given up stays taken, as the cards that have it are only rewritten by the save. */
  isTaken(name: string): boolean {
    return hasOwn(this.templates, name) || this.changes.renamed.has(name);
  }

  change(changes: Changes): void {
    this.changes = changes;
    if (this.dialog) refreshDialog(this.dialog);
    this.listeners.forEach((listener) => listener());
  }

  follow(listener: () => void): Undo {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  end(): void {
    this.undos.splice(0).forEach((undo) => undo());
    if (drafts.current === this) drafts.current = undefined;
  }
}

const NO_CHANGES = new Changes();

function libraryWith(saved: DashboardLibrary, changes: Changes): DashboardLibrary {
  const present = presentIn(saved, changes);
  const formerNames = Object.fromEntries([...changes.renamed].map(([old, template]) => [old, { template }]));
  const templates = { ...STARTERS, ...formerNames, ...present };
  return { ...saved, templates, names: Object.keys(present), merged: new Map() };
}

/** There is one draft at a time, which outlasts the editor: Home Assistant drops that on the way to its other tabs. */
class Drafts {
  current?: Draft;
  private saved?: () => DashboardLibrary;
  private last?: { saved: DashboardLibrary; changes: Changes; library: DashboardLibrary };

  start(saved: () => DashboardLibrary): void {
    this.saved = saved;
  }

  /** The present draft unless it belongs to another dialog, or else a new one. */
  open(dialog?: CardDialog): Draft {
    if (this.current && (!dialog || this.current.dialog === dialog)) return this.current;
    if (!this.saved) throw new Error('The template tools have not been started.');
    this.current?.end();
    this.current = new Draft(this.saved, dialog);
    return this.current;
  }

  library(saved: DashboardLibrary): DashboardLibrary {
    if (!this.current && !currentLovelace()?.editMode) return saved;
    const changes = this.current?.changes ?? NO_CHANGES;
    if (this.last?.saved !== saved || this.last.changes !== changes)
      this.last = { saved, changes, library: libraryWith(saved, changes) };
    return this.last.library;
  }
}

export const drafts = new Drafts();
