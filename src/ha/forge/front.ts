import type { PlainMap } from '../../input/values';
import type { Inner, Surroundings } from './built';
import { pictureElementIn } from './picture-element';

type Given = { -readonly [Name in keyof Surroundings]: Surroundings[Name] };

/** A picture hands a tap to the nearest of the elements that have these. */
interface TapTarget extends Inner {
  delegatedActions?: boolean;
  getHitInfo?(): unknown;
}

/** The properties that Home Assistant sets and reads on an element, in any of the places where a forge can stand. */
export abstract class ForgeFront extends HTMLElement implements Surroundings {
  /** Its templates must go on running, to tell when it should show again. */
  readonly connectedWhileHidden = true;
  private readonly given: Given = {};

  constructor() {
    super();
    this.addEventListener('action', this.handOnAction);
  }

  get preview(): boolean | undefined {
    return this.given.preview;
  }

  set preview(preview: boolean | undefined) {
    this.take('preview', preview);
  }

  get layout(): string | undefined {
    return this.given.layout;
  }

  set layout(layout: string | undefined) {
    this.take('layout', layout);
  }

  get lovelace(): Surroundings['lovelace'] {
    return this.given.lovelace;
  }

  set lovelace(lovelace: Surroundings['lovelace']) {
    this.take('lovelace', lovelace);
  }

  get color(): string | undefined {
    return this.given.color;
  }

  set color(color: string | undefined) {
    this.take('color', color);
  }

  get position(): string | undefined {
    return this.given.position;
  }

  set position(position: string | undefined) {
    this.take('position', position);
  }

  get context(): PlainMap | undefined {
    return this.given.context;
  }

  set context(context: PlainMap | undefined) {
    // A card may make the same context anew for each render.
    if (JSON.stringify(context) === JSON.stringify(this.given.context)) return;
    this.given.context = context;
    this.contextChanged();
  }

  get delegatedActions(): boolean {
    return Boolean(this.tapTarget?.delegatedActions);
  }

  getHitInfo(): unknown {
    return this.tapTarget?.getHitInfo?.() ?? null;
  }

  protected abstract surroundingsChanged(): void;

  protected abstract contextChanged(): void;

  private get tapTarget(): TapTarget | undefined {
    return pictureElementIn(this);
  }

  private take<Name extends keyof Given>(name: Name, value: Given[Name]): void {
    if (this.given[name] === value) return;
    this.given[name] = value;
    this.surroundingsChanged();
  }

  /** It is a listener of the element itself, so `this` is the element. */
  private handOnAction(event: Event & { detail?: unknown }): void {
    const isFromPicture = event.composedPath()[0] === this;
    if (!isFromPicture || !this.delegatedActions) return;
    event.stopPropagation();
    this.tapTarget?.dispatchEvent(new CustomEvent('action', { detail: event.detail }));
  }
}
