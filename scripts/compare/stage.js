// Runs in the page: a card that shows other cards, each in a cell of fixed size, and describes how they look.
const LOOKS = ['color', 'backgroundColor', 'backgroundImage', 'fontSize', 'opacity'];

const below = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? below(element.shadowRoot) : []),
  ]);

function describePart(element, origin) {
  const style = getComputedStyle(element);
  const { x, y, width, height } = element.getBoundingClientRect();
  return {
    text: element.id === 'card' ? '' : element.innerText?.replace(/\s+/g, ' ').trim(),
    picture: element.icon ?? element.getAttribute('src') ?? '',
    box: width || height ? [x - origin.x, y - origin.y, width, height] : [0, 0, 0, 0],
    ...Object.fromEntries(LOOKS.map((name) => [name, style[name]])),
  };
}

function describeCell(cell) {
  const elements = below(cell);
  const cards = elements.filter(({ localName }) => localName === 'button-card');
  const errors = elements.filter(
    (element) => element.localName === 'hui-error-card' && !/element doesn't exist/.test(element._config?.message),
  );
  const origin = cell.getBoundingClientRect();
  const parts = cards.flatMap(({ shadowRoot }, index) =>
    [...shadowRoot.querySelectorAll('#card, #icon, #container > *')].map((part) => [
      `${index ? `nested card ${index} ` : ''}#${part.id}`,
      describePart(part, origin),
    ]),
  );
  const [error] = errors.map((card) => card.textContent || card._config?.message || card._config?.error || 'an error');
  return { error, parts: Object.fromEntries(parts) };
}

class Stage extends HTMLElement {
  cards = [];

  setConfig() {
    window.stage = this;
    // Where a theme sets these, Bobbin's fallbacks for them make no difference.
    this.style.cssText = `display: flex; flex-wrap: wrap; --paper-item-icon-color: steelblue;
      --paper-item-icon-active-color: gold; --paper-card-background-color: ivory`;
  }

  set hass(hass) {
    // Home Assistant once had this, and without it many packs' cards are only an error under the other plugin.
    const resources = { [hass.language]: new Proxy({}, { get: (_, key) => hass.localize(String(key)) || undefined }) };
    this.latest = { resources, ...hass };
    for (const card of this.cards) card.hass = this.latest;
  }

  show(configs) {
    this.replaceChildren();
    this.cards = configs.map((config) => {
      const cell = this.appendChild(document.createElement('div'));
      cell.className = 'cell';
      cell.style.cssText = 'width: 320px; height: 260px; padding: 4px; contain: strict';
      const card = cell.appendChild(Object.assign(document.createElement('hui-card'), { hass: this.latest, config }));
      card.load();
      return card;
    });
  }

  describe() {
    for (const { localName, shadowRoot, style } of below(this)) {
      for (const animation of shadowRoot?.getAnimations() ?? []) animation.cancel();
      // Home Assistant shows its stand-in for a missing custom card after two seconds, which could fall between the pages.
      if (localName === 'hui-error-card') style.display = '';
    }
    return [...this.children].map(describeCell);
  }
}

customElements.define('compare-stage', Stage);
