import { css, html, type PropertyValues } from 'lit';
import { hasOwn } from '../../../input/values';
import { t } from '../../../words';
import { button } from '../controls';
import { templatesOf } from '../model/definitions';
import { findUses, type Uses } from '../model/uses';
import { STYLES } from '../styles';
import { Page } from './page';
import { countOfUses } from './users';

/** The dashboard's templates. */
export class ListPage extends Page {
  static override styles = [
    STYLES,
    css`
      ul {
        padding: 0;
        list-style: none;
      }
      li button {
        display: flex;
        align-items: center;
        justify-content: space-between;
        width: 100%;
        padding: 10px 4px;
        border-bottom: 1px solid var(--divider-color);
        overflow-wrap: anywhere;
      }
      li button:hover {
        background: var(--primary-background-color);
      }
      small {
        display: block;
      }
    `,
  ];

  private rows: { name: string; uses: Uses; isBorrowed: boolean }[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('desk')) return;
    const { dashboard, draft } = this.desk;
    const own = templatesOf(dashboard);
    const usesOf = findUses(dashboard);
    const names = Object.keys({ ...draft.borrowed, ...own }).sort((a, b) => a.localeCompare(b));
    this.rows = names.map((name) => ({ name, uses: usesOf(name), isBorrowed: !hasOwn(own, name) }));
  }

  protected override render() {
    const { go } = this.desk;
    const items = this.rows.map(
      ({ name, uses, isBorrowed }) =>
        html`<li>
          <button @click=${() => go({ page: 'template', name })}>
            <span>
              ${name}
              <small class="hint">${countOfUses(uses)}${isBorrowed ? ` · ${t('Shared from elsewhere')}` : ''}</small>
            </span>
            <ha-icon-next></ha-icon-next>
          </button>
        </li>`,
    );
    const none = html`<p class="hint">
      ${t('This dashboard has no templates yet. Choose a look, save a card as a template, or import one.')}
    </p>`;
    return html`${
        items.length
          ? html`<ul>
              ${items}
            </ul>`
          : none
      }
      <div class="row">${button(t('Import'), () => go({ page: 'import' }), { icon: 'import' })}</div>`;
  }
}
