import { html, nothing, render } from 'lit';
import type { HomeAssistant } from '../../../ha/core/types';
import { detailsOf, infoOf, registryEntryOf, showChildViewsInDialog } from '../../../ha/sparks/more-info';
import { MORE_INFO_CSS } from '../../../ha/sparks/sheets';
import { flag, text } from '../../../input/kinds';
import type { ConfigOf, OptionTable } from '../../../input/option-table';
import { asText } from '../../../input/values';
import { styleTarget } from '../../../styles/styling';
import { keepInputFromCard } from '../parts/input';
import { insertSibling, markedElement, styleElement } from '../parts/own-elements';
import { sparkType, type Place, type Spark, type SparkContext } from '../spark';

const OPTIONS = {
  entity: { kind: text },
  info: { kind: flag, default: true },
  details: { kind: flag, default: false },
} satisfies OptionTable;

type Config = ConfigOf<typeof OPTIONS>;

class MoreInfo implements Spark<Config> {
  private readonly wrapper: HTMLElement;
  private subject: { entity: string; entry?: unknown } = { entity: '' };
  private isUnfolded = false;
  private showsYaml = false;

  constructor(private readonly context: SparkContext) {
    this.wrapper = markedElement('div', 'data-uix-forge-more-info-id', context.id);
    this.wrapper.className = 'uix-forge-more-info';
    this.wrapper.append(styleElement(MORE_INFO_CSS.cssText));
    keepInputFromCard(this.wrapper);
    showChildViewsInDialog(this.wrapper, () => this.subject.entity);
  }

  reads(hass: HomeAssistant): unknown {
    return hass;
  }

  show(config: Config, place: Place): void {
    const { hass, builtConfig } = this.context.host;
    const entity = config.entity ?? asText(builtConfig.entity);
    if (!entity) return;
    if (entity !== this.subject.entity) void this.turnTo(entity);
    const info = config.info ? infoOf(hass, this.subject) : nothing;
    render([info, config.details ? this.details(!config.info) : nothing], this.wrapper);
    insertSibling(this.wrapper, place);
  }

  private async turnTo(entity: string): Promise<void> {
    const subject: typeof this.subject = { entity };
    const config = { entity, entity_id: entity, entityId: entity };
    this.subject = subject;
    styleTarget({ element: this.wrapper, type: 'more-info', variables: { config }, light: true });
    subject.entry = await registryEntryOf(this.context.host.hass, entity);
    this.context.refresh();
  }

  private readonly toggleFold = () => {
    this.isUnfolded = !this.isUnfolded;
    this.context.refresh();
  };

  private readonly toggleYaml = (event: Event) => {
    event.stopPropagation();
    this.showsYaml = !this.showsYaml;
    this.context.refresh();
  };

  private details(standsAlone: boolean): unknown {
    const { isUnfolded } = this;
    const expanded = isUnfolded ? 'expanded' : '';
    return html`<div class="uix-forge-more-info-details-wrap" ?no-info=${standsAlone}>
      <div class="uix-forge-more-info-details ${expanded}">
        <div class="uix-forge-more-info-details-head ${expanded}" @click=${this.toggleFold}>
          <div class="uix-forge-more-info-details-title">Details</div>
          <ha-icon-button
            class="uix-forge-more-info-yaml-toggle"
            .label=${'Toggle YAML mode'}
            @click=${this.toggleYaml}
          >
            <ha-icon icon="mdi:code-braces"></ha-icon>
          </ha-icon-button>
          <ha-icon-button
            class="uix-forge-more-info-details-toggle ${isUnfolded ? 'open' : ''}"
            .label=${'Toggle details'}
          >
            <ha-icon icon="mdi:chevron-down"></ha-icon>
          </ha-icon-button>
        </div>
        <div class="uix-forge-more-info-details-content">
          ${detailsOf(this.context.host.hass, this.subject, this.showsYaml)}
        </div>
      </div>
    </div>`;
  }
}

/** Adds what the more-info dialog shows of an entity. */
export const moreInfo = sparkType({ isSibling: true, options: OPTIONS, create: (context) => new MoreInfo(context) });
