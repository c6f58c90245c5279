// The least that it takes to show the buttons workload: the same elements of Home Assistant, and no templates.
const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  :host { display: block; position: relative; }
  #card { display: flex; flex-direction: column; align-items: center; justify-content: center; box-sizing: border-box; position: relative;
    overflow: hidden; height: 96px; padding: 6px; border-radius: 14px; line-height: normal; text-align: center; cursor: pointer; }
  #icon { flex: 1; min-height: 0; width: 40%; --mdc-icon-size: 100%; }
  #name, #state, #label { max-width: 100%; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  #name { font-size: 12px; font-weight: 600; }
  #state { font-size: 11px; }
  #label { font-size: 10px; opacity: 0.7; }
  #bar { position: absolute; left: 0; bottom: 0; height: 3px; background: gray; }
  floor-card { position: absolute; top: 2px; right: 2px; width: 36px; }
  :host(.chip) #card { height: 20px; padding: 0; }
`);

function add(parent, tag, id) {
  const element = parent.appendChild(document.createElement(tag));
  if (id) element.id = id;
  return element;
}

function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

class FloorCard extends HTMLElement {
  setConfig(config) {
    this.config = config;
    this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
    this.card = add(this.shadowRoot, 'ha-card', 'card');
    const parts = config.isChip ? ['state'] : ['icon', 'name', 'state', 'label', 'bar'];
    this.parts = Object.fromEntries(
      parts.map((id) => [id, add(this.card, id === 'icon' ? 'ha-state-icon' : 'div', id)]),
    );
    if (config.hasChip) {
      this.chip = add(this.card, 'floor-card');
      this.chip.className = 'chip';
      this.chip.setConfig({ entity: config.entity, limit: 50, isChip: true });
    }
    add(this.card, 'ha-ripple');
  }

  set hass(hass) {
    if (this.chip) this.chip.hass = hass;
    const entity = hass.states[this.config.entity];
    const budget = !this.config.isChip && hass.states['sensor.budget'];
    if (entity === this.entity && budget === this.budget) return;
    Object.assign(this, { entity, budget });

    const { icon, name, state, label, bar } = this.parts;
    const level = Number(entity.state);
    const high = level > this.config.limit;
    this.card.style.background = high ? 'rgb(255, 224, 178)' : 'rgb(227, 242, 253)';
    this.card.style.opacity = level ? '' : '0.5';
    setText(state, hass.formatEntityState(entity));
    if (!budget) return;
    Object.assign(icon, { stateObj: entity, icon: high ? 'mdi:flash' : 'mdi:leaf' });
    icon.style.color = high ? 'darkorange' : 'steelblue';
    setText(name, entity.attributes.friendly_name.toUpperCase());
    setText(label, `${Math.round((100 * level) / budget.state)} % of budget`);
    bar.style.width = `${Math.min(100, level)}%`;
  }
}

customElements.define('floor-card', FloorCard);
