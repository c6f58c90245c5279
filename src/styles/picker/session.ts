// The state of the picker while its dialog is open: the chosen part and condition, and the changes made to them.
import type { EditDialog } from '../../ha/picker/edit-dialog';
import type { Owner } from '../../ha/picker/owners';
import { isMap } from '../../input/values';
import { phrase } from '../../words';
import { holds, sameCondition, type Condition } from './block/conditions';
import { UnfinishedCss, valueAt, valuesAt, withValueAt, type Place } from './block/places';
import type { Declaration } from './block/rules';
import { itemAt, withAcceptedStyle, withItem } from './block/sheets';
import { CONTROLS, type Control } from './effect/controls';
import { withoutTransitions } from './effect/probe';
import { findPlace, writtenPlace, type Aim } from './effect/routes';
import { ownerOf, styleFor } from './effect/survey';
import { CANNOT, DRAWN, isDrawn, isShowing, OVERRULED, readingsOf, UNCHANGED, whyUnseen } from './effect/verdict';
import { History } from './history';
import type { Part } from './parts/parts';
import { Preview } from './preview';

const UNFINISHED = phrase(
  'Nothing was changed, because the CSS there has an open bracket, quote or comment. Mend it under CSS.',
);
const HAS_ERROR = phrase('Nothing was changed, because the card’s configuration has an error. Mend that first.');
const TAKES_NO_STYLE = phrase(
  'Nothing was changed, because this card refuses a style in its configuration. A theme can still style it.',
);
const OTHER_CONDITION = phrase('You cannot see this right now, because another condition holds and takes its place.');

/** A card may draw a part late, so a change that does not show is looked at this often before it counts as failed. */
const LOOKS = 6;

export interface Notice {
  /** In English. */
  text: string;
  control?: Control;
}

export class Session {
  readonly preview: Preview;
  readonly history = new History();
  part?: Part;
  /** The part's card, row or badge; without a part, the one that is being edited. */
  owner?: Owner;
  /** What the controls are for. None stands for "always". */
  condition?: Condition;
  notice?: Notice;
  /** How many changes have yet to be checked. */
  private pending = 0;
  private lastChange = 0;
  /** Where the block has, or will have, each control of the part. */
  private places = new Map<Control, Place>();

  constructor(
    readonly dialog: EditDialog,
    private readonly redraw: () => void,
  ) {
    this.preview = new Preview(dialog, () => this.findAgain());
  }

  get isBusy(): boolean {
    return this.pending > 0;
  }

  get parts(): Part[] {
    return this.preview.survey?.parts ?? [];
  }

  get style(): unknown {
    const { owner } = this;
    return owner && styleFor(owner, this.dialog.config);
  }

  /** Those that the part has values for, and the one being made. */
  get conditions(): Condition[] {
    const used = [...this.places.values()].flatMap((place) => valuesAt(this.style, place));
    const all = [...used.map(({ condition }) => condition), this.condition].flatMap((each) => each ?? []);
    return all.filter((one, index) => all.findIndex((other) => sameCondition(one, other)) === index);
  }

  writtenFor(control: Control): Declaration | undefined {
    const place = this.places.get(control);
    return place && valueAt(this.style, place, this.condition);
  }

  choose(wanted: Part | undefined): void {
    if (wanted?.key === this.part?.key) return;
    if (wanted && !wanted.element.isConnected) this.preview.look();
    const part = this.parts.find(({ key }) => key === wanted?.key);
    this.part = part;
    this.preview.wanted = part?.key;
    this.notice = undefined;
    this.readPlaces();
    const hasAlways = [...this.places.values()].some((place) => valueAt(this.style, place, undefined));
    // A part that has only a condition would otherwise seem to have no style.
    this.condition = undefined;
    if (!hasAlways) [this.condition] = this.conditions;
    this.redraw();
  }

  chooseCondition(condition: Condition | undefined): void {
    this.condition = condition;
    this.notice = undefined;
    this.redraw();
  }

  private aimOf(control: Control): Aim | undefined {
    const { part, owner } = this;
    const { survey } = this.preview;
    return part?.element.isConnected && owner && survey ? { survey, owner, part, control } : undefined;
  }

  private findAgain(): void {
    this.part = this.parts.find(({ key }) => key === this.part?.key);
    this.preview.wanted = this.part?.key;
    this.readPlaces();
    this.redraw();
  }

  private readPlaces(): void {
    const { survey } = this.preview;
    const part = this.part ?? this.parts[0];
    this.owner = survey && part ? ownerOf(part, survey) : survey?.owners[0];
    const aims = CONTROLS.flatMap((control) => this.aimOf(control) ?? []);
    this.places = new Map();
    if (!aims.length || !survey?.written.length) return;
    withoutTransitions(survey.element, () => {
      for (const aim of aims) {
        const written = writtenPlace(aim);
        if (written) this.places.set(aim.control, written.place);
      }
    });
  }

  say(text: string | undefined, control?: Control): void {
    this.notice = text ? { text, control } : undefined;
    this.redraw();
  }

  private show(config: unknown): void {
    if (!isMap(config)) return;
    this.preview.expectChange();
    this.dialog.change(config);
    this.say(undefined);
  }

  /** Changes the style of the part's owner. False if that was refused. */
  edit(change: (style: unknown) => unknown, topic?: string): boolean {
    const { owner, style } = this;
    const { config, hasError } = this.dialog;
    if (hasError) this.say(HAS_ERROR);
    if (!owner || hasError) return false;
    try {
      const changed = change(style);
      if (changed === style) return true;
      const before = itemAt(config, owner.path);
      const after = withAcceptedStyle(before, owner, changed);
      if (!after) {
        this.say(TAKES_NO_STYLE);
        return false;
      }
      this.history.record({ path: owner.path, type: owner.type, before, after, topic });
      this.show(withItem(config, owner.path, after));
      return true;
    } catch (error) {
      if (!(error instanceof UnfinishedCss)) throw error;
      this.say(UNFINISHED);
      return false;
    }
  }

  step(direction: 'undo' | 'redo'): void {
    if (this.dialog.hasError) this.say(HAS_ERROR);
    else this.show(this.history.take(direction, this.dialog.config));
  }

  /** A border has no width until it has a style, and with a style alone it has a width of its own. */
  private withValue(style: unknown, place: Place, condition: Condition | undefined, value: string | undefined) {
    const changed = withValueAt(style, place, condition, value);
    if (place.property !== 'border-width') return changed;
    const companion = { ...place, property: 'border-style' };
    const standing = valueAt(changed, companion, condition)?.value;
    if (value === undefined)
      return standing === 'solid' ? withValueAt(changed, companion, condition, undefined) : changed;
    return standing || valueAt(changed, companion, undefined)
      ? changed
      : withValueAt(changed, companion, condition, 'solid');
  }

  /** Gives the values of the chosen condition to another one, or removes them. */
  replaceCondition(condition: Condition | undefined): void {
    const moved = (style: unknown, place: Place) => {
      const value = valueAt(style, place, this.condition)?.value;
      if (value === undefined) return style;
      const without = this.withValue(style, place, this.condition, undefined);
      return condition ? this.withValue(without, place, condition, value) : without;
    };
    const topic = condition && `${this.part?.key} condition`;
    if (this.edit((style) => [...this.places.values()].reduce(moved, style), topic)) this.chooseCondition(condition);
  }

  private holdsNow(condition: Condition | undefined): boolean {
    return !condition || holds(condition, this.dialog.hass?.states ?? {});
  }

  /** Of the values at a place, the one that should show now. */
  private valueInForce(place: Place): Declaration | undefined {
    return valuesAt(this.style, place)
      .filter(({ condition }) => this.holdsNow(condition))
      .pop();
  }

  /** No value removes it. */
  async set(control: Control, value: string | undefined): Promise<void> {
    const { condition, part } = this;
    const change = ++this.lastChange;
    this.pending++;
    this.redraw();
    try {
      if (!this.places.has(control)) await this.preview.settled();
      if (this.part?.key !== part?.key) return;
      const aim = this.aimOf(control);
      const { place, before } = this.prepare(control, value);
      if (!place) return this.say(value && (aim && isDrawn(aim.part) && control.reaches ? DRAWN : CANNOT), control);
      this.places.set(control, place);
      const topic = control.field.type === 'number' ? JSON.stringify([part?.key, control.id, condition]) : undefined;
      const isDone = this.edit((style) => this.withValue(style, place, condition, value), topic);
      if (isDone && value !== undefined && this.holdsNow(condition)) await this.check(control, value, before, change);
      else await this.preview.settled();
    } finally {
      this.pending--;
      this.redraw();
    }
  }

  /** Finds the place for a value, and what the part shows before it has that. */
  private prepare(control: Control, value: string | undefined): { place?: Place; before?: string } {
    const aim = this.aimOf(control);
    const known = this.places.get(control);
    if (!aim || value === undefined) return { place: known };
    return withoutTransitions(aim.survey.element, () => {
      if (!known) return { place: findPlace(aim), before: readingsOf(aim) };
      // What someone has typed may never have worked.
      const inForce = this.isChecking ? undefined : this.valueInForce(known);
      const isOverruled = inForce && !isShowing(aim, inForce.value, writtenPlace(aim)?.element);
      return { place: isOverruled ? { ...known, important: true } : known };
    });
  }

  private get isChecking(): boolean {
    return this.pending > 1;
  }

  private judge(control: Control, value: string, before: string | undefined): string | undefined {
    const aim = this.aimOf(control);
    if (!aim) return OVERRULED;
    return withoutTransitions(aim.survey.element, () => {
      const written = writtenPlace(aim);
      const inForce = written && this.valueInForce(written.place);
      if (inForce?.condition && !sameCondition(inForce.condition, this.condition)) return OTHER_CONDITION;
      if (!isShowing(aim, value, written?.element)) return OVERRULED;
      const isSame = !this.condition && readingsOf(aim) === before && control.id !== 'animation';
      return whyUnseen(aim, value, written?.element) ?? (isSame ? UNCHANGED : undefined);
    });
  }

  private async check(control: Control, value: string, before: string | undefined, change: number): Promise<void> {
    const key = this.part?.key;
    for (let look = 1; look <= LOOKS; look++) {
      await this.preview.settled();
      if (change !== this.lastChange || key !== this.part?.key) return;
      const verdict = this.judge(control, value, before);
      if (verdict !== OVERRULED || look === LOOKS) return this.say(verdict, control);
      this.preview.expectChange();
    }
  }
}
