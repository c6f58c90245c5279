// `applyToElement`, which other cards call on the class of `uix-node` or `card-mod`.
import { hide } from '../ha/styling/lifecycle';
import { rereadVariables } from '../ha/styling/style-variables';
import type { StyleTarget } from '../ha/styling/style-target';
import { hostAround, type Base } from '../ha/core/tree';
import { isMap, type PlainMap } from '../input/values';
import { readArguments } from './api-arguments';
import { announce } from './events';
import { countsChildren, markCounted } from './sheets/counting';
import { noteRules } from './sheets/css';
import { putAt, type Spot } from './sheets/spot';
import { stylingFor, type Styling } from './styling';

type Caller = Base & { modElement?: unknown; _uix?: StyleHolder[]; _cardMod?: StyleHolder[] };

/** Callers look for their holders under either name. */
function holdersOf(element: Caller): StyleHolder[] {
  element._uix ??= [];
  element._cardMod = element._uix;
  return element._uix;
}

/** What a caller gets back. It holds the CSS in a `<style>`, as callers expect. */
export class StyleHolder extends HTMLElement {
  type?: string;
  private styling?: Styling;
  private readonly sheet = document.createElement('style');

  static applyToElement(element: Caller, type: string, style?: unknown, variables?: PlainMap, ...rest: unknown[]) {
    const { block, shadow, className } = readArguments(style, ...rest);
    if (!element) return Promise.resolve(undefined);

    const target = { element, type, block, variables, light: !shadow && !element.modElement, className };
    const styling = stylingFor(target);
    const holders = holdersOf(element);
    let holder = holders.find((each) => each.type === type);
    if (!holder) {
      holder = this === CardModHolder ? new CardModHolder() : new StyleHolder();
      holders.push(holder);
      holder.hold(styling, type);
    }
    styling.retarget(target, true);
    return Promise.resolve(holder);
  }

  private hold(styling: Styling, type: string): void {
    this.styling = styling;
    this.type = type;
    hide(this);
    for (const plugin of ['uix', 'card-mod']) this.setAttribute(`${plugin}-type`, type);
    this.append(this.sheet);
    styling.dropNode();
    styling.holderElement = this;
    styling.holder = (spot, texts) => this.show(spot, texts.join(''));
  }

  private show(spot: Spot, text: string): void {
    const { base } = spot;
    if (this.parentNode !== base) putAt(spot, this);
    if (this.sheet.textContent === text) return;
    this.sheet.textContent = text;
    if (countsChildren(noteRules(text))) markCounted(base.getRootNode());
    rereadVariables(hostAround(base));
    announce('uix-styles-update', this, this);
    this.dispatchEvent(new Event('card-mod-update'));
  }

  disconnectedCallback(): void {
    // The element may have rewritten its content.
    queueMicrotask(() => {
      if (!this.parentNode) this.styling?.node?.redraw();
    });
  }

  private get block(): PlainMap {
    const block = this.styling?.target.block;
    return isMap(block) ? block : {};
  }

  private change(changes: Partial<StyleTarget>): void {
    this.styling?.retarget({ ...this.styling.target, ...changes });
  }

  get variables(): PlainMap | undefined {
    return this.styling?.target.variables;
  }

  set variables(variables) {
    this.change({ variables });
  }

  get styles(): unknown {
    return this.styling?.node?.tree?.sources.map(({ text }) => text).join('') ?? '';
  }

  set styles(style) {
    this.change({ block: { ...this.block, style } });
  }

  get _rendered_styles(): string {
    return this.sheet.textContent ?? '';
  }

  get updateComplete(): Promise<boolean> {
    return Promise.resolve(true);
  }

  get uix_input(): unknown {
    return this.block.style ?? '';
  }

  /** By path, a promise of a list of promises, as UIX has it. */
  get uix_children(): object {
    const paths = [...(this.styling?.node?.children ?? [])];
    const entries = paths.map(([path, reached]) => {
      const nodes = [...reached.values()].map((node) => Promise.resolve(node));
      return [path, Promise.resolve(nodes)];
    });
    return Object.fromEntries(entries);
  }

  refresh(): void {
    this.styling?.refresh(true);
  }

  /** A UIX that loads after us calls this on our element. */
  cancelStyleChild(): void {}
}

export class CardModHolder extends StyleHolder {
  get card_mod_input(): unknown {
    return this.uix_input;
  }

  get card_mod_children(): object {
    return this.uix_children;
  }
}
