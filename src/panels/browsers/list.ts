import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { IntegrationApi } from '../../browser/integration-api';
import { keepSubscribed } from '../../ha/core/subscription';
import type { HomeAssistant, Undo } from '../../ha/core/types';
import { t } from '../../words';
import { cardAction, renderForm } from '../parts';
import { confirmRemoval, register } from './changes';
import { renderRow } from './row';
import { matching, rowsOf, STALE_DAYS, type Filter, type Presence, type Row } from './rows';
import { styles } from './styles';

const ROWS_AT_A_TIME = 60;
const MOST_WITHOUT_SEARCH = 5;

interface Query {
  search?: string;
  filter: Filter;
}

function queryFields() {
  const options = [
    { value: 'all', label: t('All browsers') },
    { value: 'online', label: t('Online') },
    { value: 'offline', label: t('Offline') },
    { value: 'stale', label: t('Not seen for {days} days', { days: STALE_DAYS }) },
  ];
  return [
    { name: 'search', label: t('Search by ID, area or user'), selector: { text: { type: 'search' } } },
    { name: 'filter', label: t('Show'), required: true, selector: { select: { mode: 'dropdown', options } } },
  ];
}

/** Every registered browser, for administrators. */
export class BrowserList extends LitElement {
  static override styles = styles;
  static override properties = {
    api: { attribute: false },
    hass: { attribute: false },
    // The store changes in place, so the panel counts its changes.
    revision: { attribute: false },
    query: { state: true },
    selected: { state: true },
    unfolded: { state: true },
    mostRows: { state: true },
  };

  declare api: IntegrationApi;
  declare hass: HomeAssistant;
  private query: Query = { filter: 'all' };
  private selected: string[] = [];
  private unfolded?: string = undefined;
  private mostRows = ROWS_AT_A_TIME;
  private readonly presence = new Map<string, Presence>();
  private stopFollowing?: Undo;

  override connectedCallback(): void {
    super.connectedCallback();
    const take = ({ presence }: { presence: Record<string, Presence> }) => {
      for (const [id, now] of Object.entries(presence)) this.presence.set(id, now);
      // The panel draws at most once a frame.
      this.api.emit('browser-mod-store-update');
    };
    this.stopFollowing = keepSubscribed(this.hass.connection, { type: 'browser_mod/subscribe_presence' }, take);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopFollowing?.();
  }

  /** Only what the search and the filter leave counts as selected, so nothing is removed unseen. */
  private renderSelection(rows: Row[]) {
    const selected = new Set(this.selected);
    const chosen = rows.map(({ id }) => id).filter((id) => selected.has(id));
    const isAll = chosen.length === rows.length;
    const toggleAll = () => {
      this.selected = isAll ? [] : rows.map(({ id }) => id);
    };
    const remove = () => confirmRemoval(this.api, chosen);
    return html`<div class="selection">
      <label>
        <input type="checkbox" .checked=${isAll} .indeterminate=${chosen.length > 0 && !isAll} @change=${toggleAll} />
        ${t('Select all ({count})', { count: rows.length })}
      </label>
      <ha-button variant="danger" appearance="plain" ?disabled=${chosen.length === 0} @click=${remove}>
        ${t('Remove selected ({count})', { count: chosen.length })}
      </ha-button>
    </div>`;
  }

  private renderRow(row: Row) {
    const { id } = row;
    const isSelected = this.selected.includes(id);
    const isUnfolded = this.unfolded === id;
    return renderRow(this.api, this.hass, row, {
      isSelected,
      isUnfolded,
      toggleSelected: () => {
        this.selected = isSelected ? this.selected.filter((other) => other !== id) : [...this.selected, id];
      },
      toggleUnfolded: () => {
        this.unfolded = isUnfolded ? undefined : id;
      },
    });
  }

  private renderRows(rows: Row[]) {
    if (rows.length === 0) return html`<p>${t('No browser matches.')}</p>`;
    const showMore = () => {
      this.mostRows += ROWS_AT_A_TIME;
    };
    const more = html`<ha-button appearance="plain" @click=${showMore}>${t('Show more')}</ha-button>`;
    return html`${this.renderSelection(rows)}
      <ul>
        ${repeat(
          rows.slice(0, this.mostRows),
          ({ id }) => id,
          (row) => this.renderRow(row),
        )}
      </ul>
      ${rows.length > this.mostRows ? more : nothing}`;
  }

  private renderContent(all: Row[]) {
    if (all.length === 0) {
      return html`<p>${t('None yet. Open Browser Mod in the sidebar of each, or register automatically.')}</p>`;
    }
    const { search = '', filter } = this.query;
    const offersSearch = all.length > MOST_WITHOUT_SEARCH || search !== '' || filter !== 'all';
    const setQuery = (query: Query) => {
      this.query = query;
    };
    return [
      offersSearch ? renderForm(this.hass, queryFields(), this.query, setQuery) : nothing,
      this.renderRows(matching(all, search, filter)),
    ];
  }

  protected override willUpdate(): void {
    // A browser that registers again under a removed one's ID starts unselected.
    const stillThere = this.selected.filter((id) => id in this.api.store.browsers);
    if (stillThere.length < this.selected.length) this.selected = stillThere;
  }

  protected override render() {
    const { api } = this;
    const all = rowsOf(api.store, this.presence, this.hass);
    return html`<ha-card .header=${t('Browsers ({count})', { count: all.length })}>
      <div class="card-content">${this.renderContent(all)}</div>
      ${api.store.browsers.CAST ? nothing : cardAction(t('Register Cast'), () => register(api, 'CAST'))}
    </ha-card>`;
  }
}
