import { css, html, nothing, type PropertyValues } from 'lit';
import { borrowersOf, type OtherDashboard } from '../../../ha/dashboard/borrowers';
import { currentLovelace } from '../../../ha/dashboard/dashboard';
import { hasOwn, isMap, own, type PlainMap } from '../../../input/values';
import { t } from '../../../words';
import { STARTERS } from '../../looks/copying';
import { alert, button } from '../controls';
import { BUTTON_TYPE, namesIn, optionFor, ROOT_KEY, templatesOf } from '../model/definitions';
import { cardWithRenamedReferences, isNamedInCode, referencesIn } from '../model/references';
import { findUses } from '../model/uses';
import { exportTemplate } from '../model/yaml-text';
import { STYLES } from '../styles';
import { faultInName, nameField } from './names';
import { Page } from './page';
import { countOfUses, renderUsers, type Users } from './users';

type Task = 'rename' | 'export' | 'delete';

function withTemplateNames(card: PlainMap, names: string[]): PlainMap {
  const { template: _before, ...rest } = card;
  return names.length ? { ...card, template: optionFor(names) } : rest;
}

/** One template: its preview, what uses it, and its fields. */
export class TemplatePage extends Page {
  static override properties = {
    name: {},
    task: { state: true },
    newName: { state: true },
    fault: { state: true },
    borrowers: { state: true },
  };

  static override styles = [
    STYLES,
    css`
      .stage {
        position: sticky;
        top: 0;
        z-index: 2;
        max-height: 30vh;
        overflow: hidden;
      }
      .task {
        padding: 12px;
        border: 1px solid var(--divider-color);
        border-radius: 12px;
      }
      .users {
        padding-block: 4px 12px;
      }
    `,
  ];

  declare name: string;
  declare private task?: Task;
  declare private newName?: string;
  declare private fault?: string;
  declare private borrowers?: OtherDashboard[];
  private users!: Users;
  private borrowersKnown?: Promise<void>;

  protected override willUpdate(changed: PropertyValues): void {
    this.borrowersKnown ??= this.findBorrowers();
    if (['desk', 'name', 'borrowers'].some((key) => changed.has(key))) this.users = this.findUsers();
  }

  private async findBorrowers(): Promise<void> {
    this.borrowers = await borrowersOf(this.hass, currentLovelace()?.urlPath ?? 'lovelace', `${ROOT_KEY}_from`);
  }

  private findUsers(): Users {
    const { name, desk } = this;
    const all = { ...desk.dashboard, [ROOT_KEY]: { ...desk.draft.borrowed, ...templatesOf(desk.dashboard) } };
    const uses = findUses(all)(name);
    const family = [name, ...uses.templates];
    const usesIt = ({ config }: OtherDashboard) =>
      isNamedInCode(name, config) || referencesIn(config).some((reference) => family.includes(reference.name));
    const dashboards = (this.borrowers ?? []).filter(usesIt).map(({ title }) => title);
    return { ...uses, dashboards, isNamedInCode: isNamedInCode(name, all) };
  }

  private get template(): PlainMap {
    const template = own(this.desk.draft.templates, this.name);
    return isMap(template) ? template : {};
  }

  /** Whether something that a rename cannot rewrite has this name. */
  private get needsOldName(): boolean {
    const names = (config: PlainMap) => referencesIn(config).some(({ name }) => name === this.name);
    const others = [{ [ROOT_KEY]: this.desk.draft.borrowed }, ...(this.borrowers ?? []).map(({ config }) => config)];
    return this.users.isNamedInCode || others.some((config) => names(config) || isNamedInCode(this.name, config));
  }

  private edited(event: CustomEvent<{ config: PlainMap }>): void {
    // It is not the card's config, which Home Assistant would take it for.
    event.stopPropagation();
    const { draft } = this.desk;
    const { type: _added, ...options } = event.detail.config;
    draft.change(draft.changes.write(this.name, 'type' in this.template ? event.detail.config : options));
  }

  private async rename(): Promise<void> {
    await this.borrowersKnown;
    const { draft, card, setCard, go } = this.desk;
    const { name, template, needsOldName: keepOldName } = this;
    const newName = (this.newName ?? name).trim();
    this.fault = newName === name ? undefined : faultInName(newName, draft, name);
    if (this.fault) return;
    this.task = undefined;
    if (newName === name) return;
    draft.change(draft.changes.rename(name, newName, template, { keepOldName }));
    setCard(cardWithRenamedReferences(card, draft.changes.renamed));
    const note = keepOldName
      ? t('Renamed. A script or another dashboard still asks for "{name}", so that name stays too, and leads here.', {
          name,
        })
      : t('Renamed, also in every card and template that uses it.');
    go({ page: 'template', name: newName, note });
  }

  private delete(): void {
    const { draft, card, setCard, go } = this.desk;
    const { name } = this;
    const names = namesIn(card);
    if (names.includes(name) && !hasOwn(STARTERS, name))
      setCard(
        withTemplateNames(
          card,
          names.filter((other) => other !== name),
        ),
      );
    draft.change(draft.changes.delete(name));
    const isReset = hasOwn(STARTERS, name) && (this.users.cards.length > 0 || this.users.templates.length > 0);
    go({
      page: 'list',
      note: isReset ? t('"{name}" is the starter look again.', { name }) : t('Deleted "{name}".', { name }),
    });
  }

  private use(): void {
    const { card, setCard, go } = this.desk;
    setCard(withTemplateNames(card, [...namesIn(card), this.name]));
    go({ page: 'card' });
  }

  private start(task?: Task): void {
    this.task = task === this.task ? undefined : task;
    this.newName = undefined;
    this.fault = undefined;
  }

  private renderRename() {
    const typed = (name: string) => {
      this.newName = name;
      this.fault = undefined;
    };
    return html`${nameField(this.hass, this.newName ?? this.name, typed)} ${alert('error', this.fault)}
      <div class="row">${button(t('Rename everywhere'), () => this.rename(), { appearance: 'accent' })}</div>`;
  }

  private renderDelete() {
    if (!this.borrowers) return html`<p>${t('Looking for cards that use it…')}</p>`;
    const users = renderUsers(this.hass, this.desk.dashboard, this.users);
    const warning = hasOwn(STARTERS, this.name)
      ? t('This template is in use. If you delete it, these go back to the starter look, without your changes to it:')
      : t(
          'This template is in use. If you delete it, these lose their design, and all but the card that you are editing show an error:',
        );
    return html`${users ? [alert('warning', warning), users] : html`<p>${t('Nothing uses this template.')}</p>`}
      <div class="row">
        ${button(users ? t('Delete anyway') : t('Delete template'), () => this.delete(), { appearance: 'accent', isDangerous: true })}
        ${button(t('Keep it'), () => this.start(), { appearance: 'plain' })}
      </div>`;
  }

  private renderExport() {
    return html`<bobbin-text-to-copy
      .label=${t('This template, with those that it needs. Before you share it, look for PINs and other private things.')}
      .text=${exportTemplate(this.name, this.desk.draft.templates)}
      .fileName=${`${this.name}.yaml`}
    ></bobbin-text-to-copy>`;
  }

  private renderTask() {
    if (!this.task) return nothing;
    const tasks = { rename: this.renderRename, export: this.renderExport, delete: this.renderDelete };
    return html`<div class="task stack">${tasks[this.task].call(this)}</div>`;
  }

  private renderFields() {
    const config = { type: BUTTON_TYPE, ...this.template };
    return html`<button-card-editor
      .isTemplate=${true}
      .hass=${this.hass}
      .config=${config}
      @config-changed=${this.edited}
    ></button-card-editor>`;
  }

  protected override render() {
    const { hass, name, desk, users } = this;
    const isOwn = hasOwn(templatesOf(desk.dashboard), name);
    const isOnCard = namesIn(desk.card).includes(name);
    const entity =
      (isOnCard ? undefined : users.cards.find((use) => use.entity)?.entity) ??
      this.template.entity ??
      desk.card.entity;
    const list = renderUsers(hass, desk.dashboard, users);
    return html`<div class="stage" role="img" aria-label=${t('Preview')}>
        <bobbin-button-preview
          .hass=${hass}
          .config=${{ template: name, entity }}
          .templates=${desk.draft.templates}
        ></bobbin-button-preview>
      </div>
      <div class="row">
        ${isOnCard ? nothing : button(t('Use for this card'), () => this.use())}
        ${isOwn ? button(t('Rename'), () => this.start('rename'), { icon: 'rename-outline' }) : nothing}
        ${button(t('Export'), () => this.start('export'), { icon: 'export' })}
        ${isOwn ? button(t('Delete'), () => this.start('delete'), { icon: 'delete-outline', isDangerous: true }) : nothing}
      </div>
      ${this.renderTask()}
      ${list ? html`<ha-expansion-panel outlined data-section="users" .header=${countOfUses(users)}>${list}</ha-expansion-panel>` : html`<p class="hint">${countOfUses(users)}</p>`}
      ${isOwn ? this.renderFields() : alert('info', t('This template comes from another dashboard or from a file. Change it there.'))}`;
  }
}
