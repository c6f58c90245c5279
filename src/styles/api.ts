// `applyToElement`, which other cards call on the class of `uix-node` or `card-mod`.
import { hide } from '../ha/styling/lifecycle';
import { rereadVariables } from '../ha/styling/style-variables';
import type { Base } from '../ha/core/tree';
import { isMap, type PlainMap } from '../input/values';
import { report } from '../problems';
import { OPTIONS } from './block';
import { countsChildren, markCounted } from './counting';
import { goesFirst, noteRules, type Spot } from './sheets';
import { stylingFor, type Styling } from './styling';

type Caller = Base & { modElement?: unknown; _uix?: StyleHolder[]; _cardMod?: StyleHolder[] };

/** What a caller gets back. It holds the CSS in a `<style>`, as callers expect. */
export class StyleHolder extends HTMLElement {
  type?: string;
  private styling?: Styling;
  private readonly sheet = document.createElement('style');

  static applyToElement(element: Caller, type: string, block?: unknown, variables?: PlainMap, ...rest: unknown[]) {
    let [shadow = true, className] = rest;
    // Once there was a bare style in place of the block, and `shadow` came last.
    const keys = isMap(block) ? Object.keys(block) : [];
    const bare = typeof block === 'string' || (keys[0] && !keys.some((key) => OPTIONS.includes(key)));
    const moved = typeof shadow !== 'boolean' || (className !== undefined && typeof className !== 'string');
    if (moved) [shadow, className] = [className !== false, undefined];
    if (bare) block = { style: block };
    if (bare || moved) {
      report({
        kind: 'call',
        where: 'applyToElement',
        what: 'A card calls it with its old arguments.',
        mend: 'That still works.',
      });
    }
    if (!element) return Promise.resolve(undefined);

    const target = {
      element,
      type,
      block,
      variables,
      light: !shadow && !element.modElement,
      className: className as string,
    };
    const styling = stylingFor(target);
    const holders = (element._cardMod = element._uix ??= []);
    let holder = holders.find((each) => each.type === type);
    if (!holder) {
      holders.push((holder = document.createElement(this === CardModHolder ? 'card-mod' : 'uix-node') as StyleHolder));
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
    styling.holder = (spot, texts) => this.show(spot, texts.join(''));
  }

  private show(spot: Spot, text: string): void {
    const { base } = spot;
    if (this.parentNode !== base) base[goesFirst(spot) ? 'prepend' : 'append'](this);
    if (this.sheet.textContent === text) return;
    this.sheet.textContent = text;
    if (countsChildren(noteRules(text))) markCounted(base.getRootNode());
    rereadVariables((base.getRootNode() as ShadowRoot).host);
    for (const type of ['uix-styles-update', 'card-mod-update']) this.dispatchEvent(new Event(type));
  }

  disconnectedCallback(): void {
    // The element may have rewritten its content.
    queueMicrotask(() => this.parentNode || this.styling?.node?.redraw());
  }

  private change(changes: object): void {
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
    this.change({ block: { ...(this.styling?.target.block as object), style } });
  }

  get updateComplete(): Promise<boolean> {
    return Promise.resolve(true);
  }

  get uix_input(): unknown {
    return (this.styling?.target.block as PlainMap | undefined)?.style ?? '';
  }

  get uix_children(): object {
    const promised = (item: unknown) => Promise.resolve(item);
    const paths = [...(this.styling?.node?.children ?? [])];
    return Object.fromEntries(paths.map(([path, nodes]) => [path, promised([...nodes.values()].map(promised))]));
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
