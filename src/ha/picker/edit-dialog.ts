// Home Assistant's dialog for a card or a badge, as the style picker uses it.
import type { PlainMap } from '../../input/values';
import { walk } from '../core/tree';
import type { HomeAssistant, Undo } from '../core/types';

interface ElementEditor extends HTMLElement {
  value?: PlainMap;
  hasError?: boolean;
  _yamlEditor?: { setValue(value: unknown): void } | null;
}

/** On a narrow screen the preview comes after the whole form, too far from the controls. */
const PREVIEW_IN_SIGHT = `
  @media (max-width: 999px) {
    .content > .element-preview {
      order: -1; position: sticky; top: calc(-1 * var(--ha-space-2, 8px)); z-index: 5;
      flex: none; max-height: 32vh; overflow: auto;
    }
  }`;

function refreshCode({ localName, _yamlEditor, value }: ElementEditor): void {
  if (localName.endsWith('-element-editor')) _yamlEditor?.setValue(value);
}

export class EditDialog {
  constructor(private readonly element: HTMLElement & { hass?: HomeAssistant }) {}

  private find<Found extends HTMLElement>(selector: string): Found | undefined {
    return this.element.shadowRoot?.querySelector<Found>(selector) ?? undefined;
  }

  private get editor(): ElementEditor | undefined {
    return this.find('hui-card-element-editor, hui-badge-element-editor');
  }

  get hass(): HomeAssistant | undefined {
    return this.element.hass;
  }

  get config(): PlainMap {
    return this.editor?.value ?? {};
  }

  /** A new config would then replace what the user is still typing. */
  get hasError(): boolean {
    return Boolean(this.editor?.hasError);
  }

  /** The box around the preview. It is positioned, and may scroll. */
  get stage(): HTMLElement | undefined {
    return this.find('.element-preview');
  }

  /** The card, its section or the badge. The card or badge is built anew at each change. */
  get preview(): HTMLElement | undefined {
    return this.find('.element-preview > :is(hui-card, hui-section, hui-badge)');
  }

  change(config: PlainMap): void {
    const { editor } = this;
    if (!editor) return;
    editor.value = config;
    // A code editor reads the config only as it opens. One for a card in a stack gets its part with the next render.
    requestAnimationFrame(() => walk(editor, refreshCode));
  }

  /** Keeps the preview in sight, and keeps presses and keys from working the real devices in it. */
  holdPreview(): Undo {
    const { preview } = this;
    const style = Object.assign(document.createElement('style'), { textContent: PREVIEW_IN_SIGHT });
    this.stage?.append(style);
    preview?.setAttribute('inert', '');
    return () => {
      style.remove();
      preview?.removeAttribute('inert');
    };
  }
}
