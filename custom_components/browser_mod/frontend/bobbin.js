const roots = ['home-assistant', 'hc-main'];
    const start = () => { if (window.bobbin) return; window.bobbin = { version: '0.1.0' };

const describe$1 = ({ where, what, mend }) => `${where}: ${what} ${mend}`.trim();
const messageOf = (error) => String(error?.message ?? error);
class ProblemError extends Error {
  constructor(problem) {
    super(describe$1(problem));
    this.problem = problem;
  }
}
function problemFrom(error, fallback) {
  return error instanceof ProblemError ? error.problem : { ...fallback, what: messageOf(error) };
}
const MOST_KEPT$3 = 500;
const standing = /* @__PURE__ */ new Map();
const logged = /* @__PURE__ */ new Set();
const inspections = /* @__PURE__ */ new Set();
function dropOldest(collection) {
  if (collection.size > MOST_KEPT$3) collection.delete(collection.keys().next().value);
}
function report(problem, { quiet = false } = {}) {
  const text = describe$1(problem);
  if (!quiet && !logged.has(text)) {
    dropOldest(logged.add(text));
    console.warn(`Bobbin: ${text}`);
  }
  const entry = standing.get(text) ?? { problem, holders: 0 };
  if (entry.holders++ === 0) dropOldest(standing.set(text, entry));
  let withdrawn = false;
  return () => {
    if (withdrawn) return;
    withdrawn = true;
    if (--entry.holders === 0 && standing.get(text) === entry) standing.delete(text);
  };
}
function onInspect(inspect) {
  inspections.add(inspect);
  return () => void inspections.delete(inspect);
}
function currentProblems() {
  const inspected = [...inspections].flatMap((inspect) => {
    try {
      return inspect();
    } catch (error) {
      return problemFrom(error, { kind: "hook", where: "Checking the dashboard", mend: "Update Bobbin." });
    }
  });
  const all = [...standing.values()].map(({ problem }) => problem).concat(inspected);
  return [...new Map(all.map((problem) => [describe$1(problem), problem])).values()];
}

const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function asList(value) {
  if (Array.isArray(value)) return value;
  return value === void 0 || value === null ? [] : [value];
}
function asBoolean(value) {
  if (typeof value === "boolean") return value;
  if (typeof value !== "string" && typeof value !== "number") return void 0;
  const word = String(value).trim();
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  return /^(false|no|off|0)$/i.test(word) ? false : void 0;
}
function asNumber(value) {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : void 0;
}
function asText(value) {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? String(value) : void 0;
}
const hasOwn = (map, key) => Object.prototype.hasOwnProperty.call(map, key);
function own(map, key) {
  return map && hasOwn(map, key) ? map[key] : void 0;
}
function setOwn(map, key, value) {
  if (key === "__proto__")
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  else map[key] = value;
}

function wrapMethod(target, name, wrap) {
  let owner = target;
  while (!hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  owner[name] = wrap(owner[name]);
}

const ours$1 = /* @__PURE__ */ new Map();
let definitions;
function reportOldPlugin(plugin) {
  report({
    kind: "plugin",
    where: plugin,
    what: `${plugin} is still installed, and Bobbin replaces it.`,
    mend: `Remove ${plugin} (in HACS, and under Settings > Dashboards > Resources), then reload the page.`
  });
}
function watchDefinitions() {
  if (definitions) return;
  definitions = new EventTarget();
  wrapMethod(
    customElements,
    "define",
    (define) => function(tag, ...rest) {
      if (this !== customElements) return define.call(this, tag, ...rest);
      const plugin = ours$1.get(tag);
      if (plugin) return reportOldPlugin(plugin);
      define.call(this, tag, ...rest);
      definitions?.dispatchEvent(new Event(tag));
    }
  );
}
function onDefined(tag, callback) {
  let done = false;
  const run = (late) => {
    const constructor = !done && customElements.get(tag);
    if (!constructor) return;
    done = true;
    callback(constructor, late);
  };
  run();
  if (done) return;
  watchDefinitions();
  definitions?.addEventListener(tag, () => run(), { once: true });
  void customElements.whenDefined(tag).then(() => run(true));
}
function defineElement(tag, constructor, replacedPlugin) {
  if (customElements.get(tag)) {
    if (replacedPlugin && !ours$1.has(tag)) reportOldPlugin(replacedPlugin);
    return false;
  }
  customElements.define(tag, constructor);
  watchDefinitions();
  ours$1.set(tag, replacedPlugin);
  return true;
}
function registerCard(info, list = "customCards") {
  const entries = window[list] ??= [];
  if (!entries.some(({ type }) => type === info.type)) entries.push(info);
}

function reportBrokenHook(where, what) {
  report({
    kind: "hook",
    where,
    what,
    mend: "Home Assistant has probably changed. Update Bobbin; if it is current, report this with your Home Assistant version."
  });
}
function hookMethod(tag, method, { before, after }) {
  const failed = (what) => reportBrokenHook(`<${tag}>, ${method}()`, what);
  onDefined(tag, (constructor) => {
    const prototype = constructor.prototype;
    if (typeof prototype[method] !== "function") return failed("The method no longer exists.");
    const ownMethod = Object.getOwnPropertyDescriptor(prototype, method)?.value;
    const parent = Object.getPrototypeOf(prototype);
    prototype[method] = function(...args) {
      try {
        before?.(this, ...args);
      } catch (error) {
        failed(messageOf(error));
      }
      const result = (ownMethod ?? parent[method]).apply(this, args);
      try {
        after?.(this, result, ...args);
      } catch (error) {
        failed(messageOf(error));
      }
      return result;
    };
  });
}

const watchers$1 = /* @__PURE__ */ new Set();
let app = null;
let watchedApp;
let lastSeen;
function appElement() {
  if (!app?.isConnected) app = document.querySelector("home-assistant, hc-main");
  return app ?? void 0;
}
const isCast = () => appElement()?.localName === "hc-main";
const currentHass = () => appElement()?.hass;
function notify() {
  const hass = currentHass();
  const previous = lastSeen;
  if (!hass?.states || hass === previous) return;
  lastSeen = hass;
  for (const watcher of watchers$1) {
    try {
      watcher(hass, previous);
    } catch (error) {
      reportBrokenHook("Following the state of Home Assistant", messageOf(error));
    }
  }
}
function watchHass(watcher) {
  const element = appElement();
  if (element && element !== watchedApp) {
    watchedApp = element;
    lastSeen = element.hass?.states && element.hass;
    if (element.addController) element.addController({ hostUpdate: notify });
    else reportBrokenHook(`<${element.localName}>`, "It is no longer a Lit element, so changes of state go unseen.");
  }
  watchers$1.add(watcher);
  return () => void watchers$1.delete(watcher);
}
function whenHass() {
  return new Promise((resolve) => {
    const check = (hass) => {
      if (!hass?.states || !hass.config || !hass.user) return;
      stop();
      resolve(hass);
    };
    const stop = watchHass(check);
    check(currentHass());
  });
}

function atMost(milliseconds, promise) {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    const done = () => {
      clearTimeout(timer);
      resolve();
    };
    promise.then(done, done);
  });
}
function onceHass(test, callback) {
  const check = (hass) => {
    if (!hass || !test(hass)) return;
    stop();
    callback(hass);
  };
  const stop = watchHass(check);
  check(currentHass());
}

const hasActions = (hass) => !!hass?.services?.browser_mod?.popup;
const hasOurIntegration = (hass) => !!hass?.services?.browser_mod?.popup?.response;
const hasOldIntegration = (hass) => !!hass.services.browser_mod?.popup?.fields.title && !hasOurIntegration(hass);
let decision;
function replacesBrowserMod() {
  return decision ??= new Promise(
    (resolve) => onceHass(
      (hass) => hass.services,
      (hass) => {
        const started = "browser_mod" in window;
        resolve(!started && !hasOldIntegration(hass));
        onceHass(
          (later) => started || hasOldIntegration(later),
          () => reportOldPlugin("Browser Mod")
        );
      }
    )
  );
}

function fire(target, type, detail = {}) {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
function listen(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  return () => target.removeEventListener(type, listener, options);
}

const inShadow = (host, selector) => host?.shadowRoot?.querySelector(selector);
function panelElement() {
  return inShadow(inShadow(appElement(), "home-assistant-main"), "partial-panel-resolver > :last-child") ?? void 0;
}
let root;
function dashboardRoot() {
  if (!root?.isConnected) {
    root = inShadow(panelElement(), "hui-root") ?? inShadow(inShadow(appElement(), "hc-lovelace"), "hui-view") ?? void 0;
  }
  return root;
}
function shownViewIndex() {
  const root2 = dashboardRoot();
  const index = root2?._curView ?? root2?.index;
  return index === void 0 ? void 0 : Number(index) || 0;
}
const currentLovelace = () => dashboardRoot()?.lovelace;
function watchViews(shown) {
  let last;
  const after = (root2) => {
    const config = root2?.lovelace?.config;
    shown(root2, config && config !== last ? last = config : void 0);
  };
  hookMethod("hui-root", "_selectView", { after });
  after(dashboardRoot());
}
async function fetchDashboard(urlPath, force = false) {
  const hass = await whenHass();
  return hass.callWS({ type: "lovelace/config", url_path: urlPath === "lovelace" ? null : urlPath, force });
}

const showMoreInfo = (request) => fire(appElement() ?? window, "hass-more-info", request);
function closeMoreInfo() {
  appElement()?.shadowRoot?.querySelector("ha-more-info-dialog")?.closeDialog?.();
}
function interceptMoreInfo(replace) {
  return listen(
    window,
    "hass-more-info",
    (event) => event.detail && replace(event.detail) && event.stopPropagation(),
    { capture: true }
  );
}

const LIMITS = {
  templateChain: 50,
  cardNesting: 20,
  configDepth: 100,
  yamlBytes: 2e6,
  yamlNodes: 1e5,
  sequenceDepth: 25,
  /** Past these two, a Jinja template goes to the server, which gets a few seconds for it. */
  jinjaSteps: 1e5,
  jinjaOutput: 262144,
  jinjaServerSeconds: 3
};

function copyConfig(value, where, changeText = (text) => text, depth = 0) {
  if (depth > LIMITS.configDepth) {
    throw new ProblemError({
      kind: "limit",
      where,
      what: `It is nested more than ${LIMITS.configDepth} levels deep.`,
      mend: "Check that it does not contain itself."
    });
  }
  const copy = (item) => copyConfig(item, where, changeText, depth + 1);
  if (typeof value === "string") return changeText(value);
  if (Array.isArray(value)) return value.map(copy);
  if (!isMap(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

const fold$1 = (name) => name.toLowerCase().replace(/[-\s]/g, "_");
function distance(a, b) {
  const width = b.length + 1;
  const costs = [];
  const at = (i, j) => costs[i * width + j];
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs.push(
        i && j ? Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
          swapped ? at(i - 2, j - 2) + 1 : Infinity
        ) : i + j
      );
    }
  }
  return at(a.length, b.length);
}
function nearest(name, candidates, mostEdits = Math.min(4, Math.max(1, Math.floor(name.length / 3)))) {
  let best;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > mostEdits) continue;
    const edits = distance(fold$1(name), fold$1(candidate));
    if (edits <= mostEdits) {
      best = candidate;
      mostEdits = edits - 1;
    }
  }
  return best;
}

const unit$7 = /* @__PURE__ */ Object.create(null);
const m$2 = 6e4, h$2 = m$2 * 60, d$2 = h$2 * 24, y$2 = d$2 * 365.25;
unit$7.year = unit$7.yr = unit$7.y = y$2;
unit$7.month = unit$7.mo = unit$7.mth = y$2 / 12;
unit$7.week = unit$7.wk = unit$7.w = d$2 * 7;
unit$7.day = unit$7.d = d$2;
unit$7.hour = unit$7.hr = unit$7.h = h$2;
unit$7.minute = unit$7.min = unit$7.m = m$2;
unit$7.second = unit$7.sec = unit$7.s = 1e3;
unit$7.millisecond = unit$7.millisec = unit$7.ms = 1;
unit$7.microsecond = unit$7.microsec = unit$7.us = unit$7.\u00B5s = 1e-3;
unit$7.nanosecond = unit$7.nanosec = unit$7.ns = 1e-6;
unit$7.group = ",";
unit$7.decimal = ".";
unit$7.placeholder = " _";

const durationRE = /(\d+(?::\d+){1,2}(?:\.\d*)?|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*([\p{L}]{0,14})/gu;
parse$3.unit = unit$7;
let groupRE, placeholder = null, group$1;
const lookupUnit = (unit, name) => {
  name = String(name).toLowerCase();
  return unit[name] ?? (name.endsWith("s") ? unit[name.slice(0, -1)] : void 0);
};
const smaller = (unit, v) => {
  for (const u in unit) if (unit[u] < v) return unit[u];
};
function parse$3(str = "", format = "ms") {
  let result = null, prev, unit = parse$3.unit;
  if (unit.placeholder !== placeholder || unit.group !== group$1)
    groupRE = new RegExp(`(\\d)[${(placeholder = unit.placeholder) ?? ""}${(group$1 = unit.group) ?? ""}](?=\\d)`, "g");
  str = String(str);
  let s = str.replace(groupRE, "$1");
  if (unit.decimal !== ".") s = s.replaceAll(unit.decimal, ".");
  durationRE.lastIndex = 0;
  for (let m; m = durationRE.exec(s); ) {
    const segs = m[1].split(":");
    let v = m[2] ? lookupUnit(unit, m[2]) : segs.length > 1 ? 1e3 * 60 ** (segs.length - 1) : prev ? smaller(unit, prev) : lookupUnit(unit, format);
    for (const seg of segs) {
      if (typeof v == "number") result = (result || 0) + seg * v;
      prev = v, v = smaller(unit, v);
    }
  }
  return result && result / (lookupUnit(unit, format) || 1) * (str.trimStart()[0] === "-" ? -1 : 1);
}

const LONGEST_WAIT = 2 ** 31 - 1;
const CLOCK$1 = /^(?<sign>[-+]?)(?<hours>\d+):(?<minutes>\d+)(?::(?<seconds>\d+(?:\.\d*)?))?$/;
const NUMBER_WITH_UNIT = /\d\.?\s*\p{L}/u;
const THOUSANDS = /^\d{1,3}([,_ ]\d{3})+$/;
const DECIMAL_COMMA = /(\d),(\d\d?)(?!\d)/g;
const durationSpellings = (bare) => `${bare}, or a time such as 5s or "00:00:05"`;
function fromMap(amounts) {
  let total;
  for (const [unit, written] of Object.entries(amounts)) {
    const amount = asNumber(written ?? 0);
    const length = parse$3(`1 ${unit}`);
    if (amount === void 0 || !length) return void 0;
    total = (total ?? 0) + amount * length;
  }
  return total;
}
function asTimePeriod(value) {
  if (isMap(value)) return fromMap(value);
  const clock = typeof value === "string" ? CLOCK$1.exec(value.trim())?.groups : void 0;
  if (!clock) return void 0;
  const { sign, ...amounts } = clock;
  const length = fromMap(amounts) ?? 0;
  return sign === "-" ? -length : length;
}
function fromWords(value) {
  if (typeof value !== "string" || !NUMBER_WITH_UNIT.test(value)) return void 0;
  return parse$3(value.replace(DECIMAL_COMMA, "$1.$2")) ?? void 0;
}
function asMilliseconds(value, bare = "milliseconds") {
  const number = asNumber(typeof value === "string" && THOUSANDS.test(value) ? value.replace(/\D/g, "") : value);
  const scale = bare === "seconds" ? 1e3 : 1;
  const length = number === void 0 ? asTimePeriod(value) ?? fromWords(value) : number * scale;
  return length === void 0 ? void 0 : Math.min(length, LONGEST_WAIT);
}
const isNoDuration = (value) => value === void 0 || value === null || value === "" || value === false;

const suggest = (name, known, otherwise) => {
  const near = nearest(name, known);
  return near ? `Did you mean "${near}"?` : otherwise;
};
const asLabel = (value) => Array.isArray(value) && value.length > 1 && value.every((item) => typeof item === "number") ? value.join() : asText(value);
function readOptions(where, map) {
  const get = (key) => {
    const value = own(map, key);
    return value === null || value === "" ? void 0 : value;
  };
  const complain = (key, what, mend) => void report({ kind: "option", where: `${where}, ${key}`, what, mend });
  const read = (key, convert, wanted) => {
    const value = get(key);
    if (value === void 0) return void 0;
    return convert(value) ?? complain(key, "Its value cannot be read.", `Write ${wanted}.`);
  };
  const label = (key, words = ["Off", "On"]) => {
    const value = get(key);
    if (typeof value !== "boolean") return read(key, asLabel, "text");
    complain(key, `YAML read this word as ${value}.`, "Put it in quotes.");
    return words[Number(value)];
  };
  const name = (key) => read(key, asText, "text")?.trim() || void 0;
  return {
    get,
    complain,
    label,
    /** An id or a name, without the spaces around it. */
    name,
    flag: (key) => read(key, asBoolean, "true or false"),
    number: (key) => read(key, asNumber, "a number"),
    milliseconds: (key) => isNoDuration(get(key)) ? void 0 : read(key, asMilliseconds, durationSpellings("milliseconds")),
    choice(key, choices) {
      const word = name(key)?.toLowerCase();
      if (word === void 0 || choices.includes(word)) return word;
      return complain(key, `"${word}" is not known.`, suggest(word, choices, `Use one of: ${choices.join(", ")}.`));
    },
    /** Other keys are legal, so only likely misspellings are reported. */
    checkKeys(known) {
      for (const key of Object.keys(map)) {
        const mend = known.includes(key) ? "" : suggest(key, known, "");
        if (mend) complain(key, "There is no such option.", mend);
      }
    }
  };
}

function walk$1(value, visit, path = []) {
  visit(value, path);
  if (typeof value !== "object" || !value || path.length > LIMITS.configDepth) return;
  for (const [key, child] of Object.entries(value)) {
    path.push(key);
    walk$1(child, visit, path);
    path.pop();
  }
}
function walkData(data, visit) {
  const values = /* @__PURE__ */ new Set([data]);
  for (const value of values) {
    visit(value);
    const isData = Array.isArray(value) || isMap(value) && Object.getPrototypeOf(value) === Object.prototype;
    if (isData) for (const child of Object.values(value)) values.add(child);
  }
}

const known$2 = /* @__PURE__ */ new WeakMap();
const shapeOf = (entry) => `${String(entry.value)} ${Object.keys(entry).sort()}`;
function writtenIn(config) {
  const found = known$2.get(config);
  if (found) return found;
  const written = { templates: /* @__PURE__ */ new Set(), booleanEntries: /* @__PURE__ */ new Set() };
  walkData(config, (value) => {
    if (typeof value === "string" && /\{[{%]/.test(value)) written.templates.add(value);
    else if (isMap(value) && typeof value.value === "boolean") written.booleanEntries.add(shapeOf(value));
  });
  known$2.set(config, written);
  return written;
}
const borrowed = /* @__PURE__ */ new Map();
function noteBorrowed(name, config) {
  borrowed.set(name, config);
}
const borrowedConfigs = () => [...borrowed.values()];

const POPUP_CARD = "custom:popup-card";
const mapsIn = (parent, key) => asList(isMap(parent) ? parent[key] : void 0).filter(isMap);
const idsIn$1 = (value) => asList(value).flatMap((id) => asText(id)?.split(",") ?? []).map((id) => id.trim());
function popupCardsOf(view) {
  return [view, ...mapsIn(view, "sections")].flatMap((parent) => mapsIn(parent, "cards")).flatMap((card) => [card, ...mapsIn(card, "cards")]).filter((card) => card.type === POPUP_CARD);
}
const popupCardId = (card) => asText(card.popup_card_id)?.trim();
const allPopupCards = (dashboard) => mapsIn(dashboard, "views").flatMap(popupCardsOf);
function targets(card, entityId, { entities, devices }) {
  const target = isMap(card.target) ? card.target : { entity_id: card.target };
  const entity = own(entities, entityId);
  const device = own(devices, entity?.device_id ?? "");
  const names = (ids, candidates) => idsIn$1(ids).some((id) => candidates.includes(id));
  return names(card.entity, [entityId]) || names(target.entity_id, [entityId]) || names(target.device_id, [entity?.device_id]) || names(target.area_id, [entity?.area_id, device?.area_id]) || names(target.label_id, entity?.labels ?? []);
}
function popupCardFor(entityId, dashboard, openView, hass) {
  const shared = allPopupCards(dashboard).filter((card) => asBoolean(card.popup_card_all_views));
  return [...popupCardsOf(dashboard.views?.[openView]), ...shared].find((card) => targets(card, entityId, hass));
}
function paramsOf({
  type,
  entity,
  target,
  popup_card_id,
  popup_card_all_views,
  card,
  ...params
}) {
  return { content: card, ...params };
}

const URL_PARAMETER = "popup-more-info-entity-id";
async function paramsForId(reference) {
  const [id = "", urlPath] = reference.replace(/^\//, "").split("/").reverse();
  const dashboard = urlPath ? await fetchDashboard(urlPath).catch(() => void 0) : currentLovelace()?.config;
  const cards = allPopupCards(dashboard);
  const card = cards.find((candidate) => popupCardId(candidate) === id);
  const where = `popup_card_id "${reference}"`;
  if (card && urlPath) noteBorrowed(reference, card);
  if (card) return copyConfig(paramsOf(card), where);
  const known = cards.flatMap((candidate) => popupCardId(candidate) ?? []);
  report({
    kind: "config",
    where,
    what: dashboard ? "The dashboard has no popup card with this id." : "Its dashboard was not found.",
    mend: suggest(id, known, "Write dashboard-url/id, and keep the card at most one stack deep.")
  });
  return {};
}
function openFromAddress() {
  const address = new URL(location.href);
  const entityId = address.searchParams.get(URL_PARAMETER);
  if (!entityId) return;
  address.searchParams.delete(URL_PARAMETER);
  history.replaceState(history.state, "", address.href);
  const whenViewIsKnown = (tries) => {
    if (shownViewIndex() !== void 0 || !tries) showMoreInfo({ entityId });
    else setTimeout(whenViewIsKnown, 100, tries - 1);
  };
  whenViewIsKnown(300);
}
function replaceMoreInfo(open) {
  interceptMoreInfo(({ entityId, view, ignore_popup_card }) => {
    const root = dashboardRoot();
    const hass = currentHass();
    if (!entityId || ignore_popup_card || view && view !== "info" || !root?.lovelace || !hass) return false;
    const card = popupCardFor(entityId, root.lovelace.config, shownViewIndex() ?? 0, hass);
    if (card) open(copyConfig(paramsOf(card), POPUP_CARD, (text) => text.split("more_info.entityId").join(entityId)));
    return !!card;
  });
  openFromAddress();
}

const page$2 = window;
let loading$2;
async function loadPanelCode(component) {
  await whenHass();
  if (isCast()) return;
  await customElements.whenDefined("partial-panel-resolver");
  const resolver = document.createElement("partial-panel-resolver");
  await resolver._getRoutes?.({ panel: { component_name: component, url_path: "panel" } }).routes.panel?.load?.();
}
async function load$3() {
  if (!page$2.loadCardHelpers) await loadPanelCode("lovelace");
  if (page$2.loadCardHelpers) return page$2.loadCardHelpers();
  throw new ProblemError({
    kind: "hook",
    where: "loadCardHelpers",
    what: "Home Assistant's card helpers could not be loaded.",
    mend: "Open a dashboard first, and update Bobbin."
  });
}
function cardHelpers() {
  return loading$2 ??= load$3().catch((error) => {
    loading$2 = void 0;
    throw error;
  });
}

async function loadDialog(tag) {
  if (customElements.get(tag) && customElements.get("ha-button")) return;
  const detached = document.createElement("div");
  detached.addEventListener("show-dialog", (event) => event.detail.dialogImport());
  void (await cardHelpers()).showAlertDialog(detached, {});
  await atMost(2e4, customElements.whenDefined(tag));
  if (!customElements.get(tag)) reportBrokenHook(`<${tag}>`, "It did not load, and popups need it.");
}
function showDialog(dialogTag, dialogParams, addHistory) {
  fire(appElement() ?? document.body, "show-dialog", {
    dialogTag,
    dialogImport: async () => void 0,
    dialogParams,
    addHistory
  });
}
function announceClosed(dialog) {
  dialog.dispatchEvent(new CustomEvent("dialog-closed", { detail: { dialog: dialog.localName } }));
}
async function historyEntryGone(dialogTag) {
  if (history.state?.dialog !== dialogTag) return;
  await atMost(1e3, new Promise((resolve) => addEventListener("popstate", resolve, { once: true })));
}
function foreseeScrollLock(host) {
  listen(
    host,
    "wa-show",
    () => {
      const page = document.documentElement;
      if (page.classList.contains("wa-scroll-lock")) return;
      const scrollbar = Math.abs(innerWidth - page.clientWidth);
      page.style.setProperty("--wa-scroll-lock-gutter", scrollbar < 2 ? "" : "stable");
      page.style.setProperty("--wa-scroll-lock-size", `${scrollbar}px`);
    },
    { capture: true }
  );
}
function forceBottomSheet(adaptiveDialog) {
  Object.assign(adaptiveDialog, { mode: "bottom-sheet", _modeSet: true });
}
function focusedElement() {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

const STANDARD_STYLES = ["normal", "wide", "fullscreen", "classic"];
const attributesIn$1 = (name) => name.split(/\s+/).filter((word) => /^[a-z_][\w-]*$/i.test(word));
const names = (value) => asList(value).flatMap((item) => asText(item)?.trim().toLowerCase() || []);
function cssText(value) {
  if (Array.isArray(value)) return value.map(cssText).join(";");
  if (!isMap(value)) return asText(value) ?? "";
  return Object.entries(value).map(
    ([property, setting]) => isMap(setting) ? `${property}{${cssText(setting)}}` : `${property}:${cssText(setting)};`
  ).join("");
}
function styleEntries(value) {
  if (!isMap(value) || "style" in value || "styles" in value) return asList(value).filter(isMap);
  return Object.entries(value).map(([style, styles]) => ({ style, styles }));
}
function readLooks(options) {
  const initial = names(options.get("initial_style") ?? options.get("size"))[0] ?? "normal";
  const sequence = names(options.get("style_sequence")).map((name) => name === "initial" ? initial : name);
  const looks = { initial, sequence: sequence.length ? sequence : ["wide", "normal"], includes: [], rules: [] };
  for (const entry of [
    { style: "all", styles: options.get("style") },
    ...styleEntries(options.get("popup_styles"))
  ]) {
    const style = names(entry.style)[0] ?? "all";
    const attributes = attributesIn$1(style);
    const css = cssText(entry.styles);
    if (!attributes.length)
      options.complain("popup_styles", `"${style}" cannot be a name.`, "Use letters, digits and hyphens.");
    else if (css) looks.rules.push([style === "all" ? ":host" : `:host([${attributes.join("][")}])`, css]);
    for (const included of names(entry.include_styles)) looks.includes.push([style, included]);
  }
  return looks;
}
function attributesFor({ includes }, style) {
  return [style, ...includes.filter(([owner]) => owner === style).map(([, included]) => included)].flatMap(
    attributesIn$1
  );
}
function step({ sequence: { length } }, place, back) {
  return back ? (Math.max(place, 0) + length - 1) % length : (place + 1) % length;
}

const INPUT_EVENTS = ["pointerdown", "pointermove", "keydown"];
const CLOSE_WAIT = 1500;
const sessions = [];
class Session {
  constructor(config, content, owner, inHistory, onShown) {
    this.config = config;
    this.content = content;
    this.owner = owner;
    this.inHistory = inHistory;
    this.onShown = onShown;
    this.style = "";
    /** Set while a popup takes its place, and its entry in the history. */
    this.keepsHistory = false;
    this.place = -1;
    this.dismissalCounts = true;
    this.undo = [];
    this.closed = new Promise((resolve) => this.undo.push(resolve));
    this.setStyle("initial");
  }
  begin(host) {
    const { autoclose, timeout } = this.config;
    const opener = focusedElement();
    this.host = host;
    this.content.onChange = () => host.requestUpdate();
    this.undo.push(
      () => queueMicrotask(() => document.activeElement === document.body && opener?.focus({ preventScroll: true }))
    );
    if (autoclose)
      this.undo.push(...INPUT_EVENTS.map((type) => listen(window, type, () => void this.close("dismissed"))));
    if (timeout) this.countDown(host, timeout);
    sessions.push(this);
    this.owner.toggled?.("opened", host);
    this.onShown();
  }
  countDown(host, timeout) {
    const start = performance.now();
    const timer = setTimeout(
      () => void this.press({ action: this.config.timeoutAction, close: true }, "timeout"),
      timeout
    );
    const showProgress = () => host.style.setProperty("--progress", `${Math.min(100, (performance.now() - start) / timeout * 100)}%`);
    const ticker = this.config.hideProgress ? void 0 : setInterval(showProgress, 100);
    this.undo.push(() => {
      clearTimeout(timer);
      clearInterval(ticker);
      host.style.removeProperty("--progress");
    });
  }
  setStyle(name) {
    const { initial, sequence } = this.config.looks;
    this.style = name === "initial" ? initial : name;
    this.place = sequence.indexOf(this.style);
    this.host?.requestUpdate();
  }
  cycleStyle(back = false) {
    const place = step(this.config.looks, this.place, back);
    this.setStyle(this.config.looks.sequence[place]);
    this.place = place;
  }
  async press({ action, close }, ending, icon) {
    if (this.closing) return;
    const { values } = this.content;
    this.dismissalCounts = false;
    this.owner.answer?.(ending, values, icon);
    if (close) await this.close(ending);
    this.owner.perform(action, values, ending);
  }
  /** Closes without running the dismiss action. */
  withdraw() {
    this.dismissalCounts = false;
    return this.close("closed");
  }
  /** Plays the closing animation, and resolves when the popup is gone. */
  async close(ending) {
    const { host } = this;
    if (!host) return;
    this.closing ??= ending;
    host.requestUpdate();
    if (!document.hidden) await atMost(CLOSE_WAIT, this.closed);
    this.finish(ending);
    if (!sessions.length) await historyEntryGone(host.localName);
  }
  /** Removes the popup at once. */
  finish(cause) {
    const { host, owner, content } = this;
    if (!host) return;
    const ending = this.closing ??= cause;
    this.host = void 0;
    sessions.splice(sessions.indexOf(this), 1);
    host.release(this);
    this.undo.forEach((undo) => undo());
    owner.toggled?.("closed", host);
    if (!this.dismissalCounts) return;
    owner.answer?.(ending, content.values);
    owner.perform(this.config.dismissAction, content.values, ending);
  }
}

function showToast$1(params) {
  fire(appElement() ?? document.body, "hass-notification", params);
}

const FIELD_TYPES = /^(boolean|constant|float|integer|string|select|multi_select|positive_time_period_dict|expandable)$/;
const isField = (item) => "selector" in item || "schema" in item || !item.type || FIELD_TYPES.test(String(item.type));
function readFields(list, defaults) {
  return asList(list).filter(isMap).map((item) => {
    const field = { ...item };
    if (field.schema) field.schema = readFields(field.schema, defaults);
    else if (field.name && field.default !== void 0) setOwn(defaults, String(field.name), field.default);
    if (!field.type && !isMap(field.selector)) field.selector = { [String(field.selector ?? "text").trim()]: null };
    return field;
  });
}
function readContent(options) {
  const content = options.get("content") ?? options.get("card");
  if (typeof content !== "object" || asLabel(content)) return { kind: "html", html: options.label("content") ?? "" };
  if (content.nodeType === 1 && "localName" in content)
    return { kind: "element", element: content };
  if (isMap(content) && (content.type || !content.selector)) return { kind: "card", card: content };
  const items = asList(content).filter(isMap);
  if (items.length < asList(content).length) {
    options.complain(
      "content",
      "A list must hold the fields of a form.",
      "Give each a name and a selector, or write plain text."
    );
  }
  if (items.length && !items.some(isField)) {
    return {
      kind: "card",
      card: items.length > 1 ? { type: "vertical-stack", cards: items } : items[0]
    };
  }
  const defaults = {};
  return { kind: "form", schema: readFields(items, defaults), defaults };
}
function holdsIframe(value) {
  if (typeof value === "string") return /<iframe[\s>]/i.test(value);
  if (typeof value !== "object" || !value) return false;
  if ("outerHTML" in value) return holdsIframe(value.outerHTML);
  return /^iframe$/i.test(String(value.type)) || Object.values(value).some(holdsIframe);
}

const VARIANTS = ["brand", "neutral", "danger", "warning", "success"];
const APPEARANCES = ["plain", "accent", "filled", "outlined"];
const buttonKeys = (side) => ["", "_action", "_close", "_variant", "_appearance"].map((end) => `${side}_button${end}`);
const POPUP_KEYS = [
  ...buttonKeys("left"),
  ...buttonKeys("right"),
  ...`title content card popup_card_id tag size style initial_style style_sequence popup_styles icon icon_title icon_action icon_close
    icon_class icons dismissable dismiss_icon dismiss_action autoclose timeout timeout_action timeout_hide_progress adaptive
    adaptive_allow_mode_change adaptive_force_bottom_sheet uix card_mod`.split(/\s+/)
];
const readTag = (value) => asText(value)?.trim().toLowerCase().replace(/[^\w.-]+/g, "-");
function readButton(options, key) {
  const label = options.label(key, ["No", "Yes"]);
  if (label === void 0) return void 0;
  return {
    label,
    variant: options.choice(`${key}_variant`, VARIANTS) ?? "brand",
    appearance: options.choice(`${key}_appearance`, APPEARANCES) ?? "plain",
    action: options.get(`${key}_action`),
    close: options.flag(`${key}_close`) ?? true
  };
}
const readIcon$1 = (options, prefix = "") => ({
  icon: options.name("icon"),
  title: options.label(`${prefix}title`),
  className: options.name(`${prefix}class`),
  action: options.get(`${prefix}action`),
  close: options.flag(`${prefix}close`) ?? true
});
function readIcons(where, options) {
  if (!options.get("icons")) return options.get("icon") ? [readIcon$1(options, "icon_")] : [];
  return asList(options.get("icons")).map(
    (entry) => readIcon$1(readOptions(`${where}, icons`, isMap(entry) ? entry : { icon: entry }))
  );
}
const styleBlock = (value) => isMap(value) ? value : typeof value === "string" ? { style: value } : {};
function readPopup(params) {
  const name = asText(params.title ?? params.popup_card_id);
  const where = name ? `Popup "${name}"` : "A popup";
  const options = readOptions(where, params);
  options.checkKeys(POPUP_KEYS);
  const timeout = options.milliseconds("timeout");
  return {
    tag: readTag(params.tag) ?? "",
    title: params.title === false ? void 0 : options.label("title"),
    content: readContent(options),
    looks: readLooks(options),
    left: readButton(options, "left_button"),
    right: readButton(options, "right_button"),
    icons: readIcons(where, options),
    dismissable: options.flag("dismissable") ?? true,
    dismissIcon: options.name("dismiss_icon") ?? "mdi:close",
    dismissAction: options.get("dismiss_action"),
    autoclose: !!options.flag("autoclose"),
    timeout: timeout && timeout > 0 ? timeout : void 0,
    timeoutAction: options.get("timeout_action"),
    hideProgress: !!options.flag("timeout_hide_progress"),
    adaptive: !!options.flag("adaptive"),
    allowModeChange: !!options.flag("adaptive_allow_mode_change"),
    forceSheet: !!options.flag("adaptive_force_bottom_sheet"),
    uix: { style: {}, ...styleBlock(params.card_mod), ...styleBlock(params.uix) }
  };
}

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t$2 = globalThis, i$5 = (t2) => t2, s$2 = t$2.trustedTypes, e$4 = s$2 ? s$2.createPolicy("lit-html", { createHTML: (t2) => t2 }) : void 0, h$1 = "$lit$", o$4 = `lit$${Math.random().toFixed(9).slice(2)}$`, n$2 = "?" + o$4, r$2 = `<${n$2}>`, l$1 = document, c$2 = () => l$1.createComment(""), a$1 = (t2) => null === t2 || "object" != typeof t2 && "function" != typeof t2, u$1 = Array.isArray, d$1 = (t2) => u$1(t2) || "function" == typeof t2?.[Symbol.iterator], f$1 = "[ 	\n\f\r]", v = /<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g, _ = /-->/g, m$1 = />/g, p$2 = RegExp(`>|${f$1}(?:([^\\s"'>=/]+)(${f$1}*=${f$1}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`, "g"), g = /'/g, $ = /"/g, y$1 = /^(?:script|style|textarea|title)$/i, x = (t2) => (i2, ...s2) => ({ _$litType$: t2, strings: i2, values: s2 }), b$1 = x(1), E = /* @__PURE__ */ Symbol.for("lit-noChange"), A = /* @__PURE__ */ Symbol.for("lit-nothing"), C = /* @__PURE__ */ new WeakMap(), P = l$1.createTreeWalker(l$1, 129);
function V(t2, i2) {
  if (!u$1(t2) || !t2.hasOwnProperty("raw")) throw Error("invalid template strings array");
  return void 0 !== e$4 ? e$4.createHTML(i2) : i2;
}
const N = (t2, i2) => {
  const s2 = t2.length - 1, e2 = [];
  let n2, l2 = 2 === i2 ? "<svg>" : 3 === i2 ? "<math>" : "", c2 = v;
  for (let i3 = 0; i3 < s2; i3++) {
    const s3 = t2[i3];
    let a2, u2, d2 = -1, f2 = 0;
    for (; f2 < s3.length && (c2.lastIndex = f2, u2 = c2.exec(s3), null !== u2); ) f2 = c2.lastIndex, c2 === v ? "!--" === u2[1] ? c2 = _ : void 0 !== u2[1] ? c2 = m$1 : void 0 !== u2[2] ? (y$1.test(u2[2]) && (n2 = RegExp("</" + u2[2], "g")), c2 = p$2) : void 0 !== u2[3] && (c2 = p$2) : c2 === p$2 ? ">" === u2[0] ? (c2 = n2 ?? v, d2 = -1) : void 0 === u2[1] ? d2 = -2 : (d2 = c2.lastIndex - u2[2].length, a2 = u2[1], c2 = void 0 === u2[3] ? p$2 : '"' === u2[3] ? $ : g) : c2 === $ || c2 === g ? c2 = p$2 : c2 === _ || c2 === m$1 ? c2 = v : (c2 = p$2, n2 = void 0);
    const x2 = c2 === p$2 && t2[i3 + 1].startsWith("/>") ? " " : "";
    l2 += c2 === v ? s3 + r$2 : d2 >= 0 ? (e2.push(a2), s3.slice(0, d2) + h$1 + s3.slice(d2) + o$4 + x2) : s3 + o$4 + (-2 === d2 ? i3 : x2);
  }
  return [V(t2, l2 + (t2[s2] || "<?>") + (2 === i2 ? "</svg>" : 3 === i2 ? "</math>" : "")), e2];
};
let S$1 = class S {
  constructor({ strings: t2, _$litType$: i2 }, e2) {
    let r2;
    this.parts = [];
    let l2 = 0, a2 = 0;
    const u2 = t2.length - 1, d2 = this.parts, [f2, v2] = N(t2, i2);
    if (this.el = S.createElement(f2, e2), P.currentNode = this.el.content, 2 === i2 || 3 === i2) {
      const t3 = this.el.content.firstChild;
      t3.replaceWith(...t3.childNodes);
    }
    for (; null !== (r2 = P.nextNode()) && d2.length < u2; ) {
      if (1 === r2.nodeType) {
        if (r2.hasAttributes()) for (const t3 of r2.getAttributeNames()) if (t3.endsWith(h$1)) {
          const i3 = v2[a2++], s2 = r2.getAttribute(t3).split(o$4), e3 = /([.?@])?(.*)/.exec(i3);
          d2.push({ type: 1, index: l2, name: e3[2], strings: s2, ctor: "." === e3[1] ? I : "?" === e3[1] ? L : "@" === e3[1] ? z : H }), r2.removeAttribute(t3);
        } else t3.startsWith(o$4) && (d2.push({ type: 6, index: l2 }), r2.removeAttribute(t3));
        if (y$1.test(r2.tagName)) {
          const t3 = r2.textContent.split(o$4), i3 = t3.length - 1;
          if (i3 > 0) {
            r2.textContent = s$2 ? s$2.emptyScript : "";
            for (let s2 = 0; s2 < i3; s2++) r2.append(t3[s2], c$2()), P.nextNode(), d2.push({ type: 2, index: ++l2 });
            r2.append(t3[i3], c$2());
          }
        }
      } else if (8 === r2.nodeType) if (r2.data === n$2) d2.push({ type: 2, index: l2 });
      else {
        let t3 = -1;
        for (; -1 !== (t3 = r2.data.indexOf(o$4, t3 + 1)); ) d2.push({ type: 7, index: l2 }), t3 += o$4.length - 1;
      }
      l2++;
    }
  }
  static createElement(t2, i2) {
    const s2 = l$1.createElement("template");
    return s2.innerHTML = t2, s2;
  }
};
function M(t2, i2, s2 = t2, e2) {
  if (i2 === E) return i2;
  let h2 = void 0 !== e2 ? s2._$Co?.[e2] : s2._$Cl;
  const o2 = a$1(i2) ? void 0 : i2._$litDirective$;
  return h2?.constructor !== o2 && (h2?._$AO?.(false), void 0 === o2 ? h2 = void 0 : (h2 = new o2(t2), h2._$AT(t2, s2, e2)), void 0 !== e2 ? (s2._$Co ??= [])[e2] = h2 : s2._$Cl = h2), void 0 !== h2 && (i2 = M(t2, h2._$AS(t2, i2.values), h2, e2)), i2;
}
class R {
  constructor(t2, i2) {
    this._$AV = [], this._$AN = void 0, this._$AD = t2, this._$AM = i2;
  }
  get parentNode() {
    return this._$AM.parentNode;
  }
  get _$AU() {
    return this._$AM._$AU;
  }
  u(t2) {
    const { el: { content: i2 }, parts: s2 } = this._$AD, e2 = (t2?.creationScope ?? l$1).importNode(i2, true);
    P.currentNode = e2;
    let h2 = P.nextNode(), o2 = 0, n2 = 0, r2 = s2[0];
    for (; void 0 !== r2; ) {
      if (o2 === r2.index) {
        let i3;
        2 === r2.type ? i3 = new k(h2, h2.nextSibling, this, t2) : 1 === r2.type ? i3 = new r2.ctor(h2, r2.name, r2.strings, this, t2) : 6 === r2.type && (i3 = new Z(h2, this, t2)), this._$AV.push(i3), r2 = s2[++n2];
      }
      o2 !== r2?.index && (h2 = P.nextNode(), o2++);
    }
    return P.currentNode = l$1, e2;
  }
  p(t2) {
    let i2 = 0;
    for (const s2 of this._$AV) void 0 !== s2 && (void 0 !== s2.strings ? (s2._$AI(t2, s2, i2), i2 += s2.strings.length - 2) : s2._$AI(t2[i2])), i2++;
  }
}
class k {
  get _$AU() {
    return this._$AM?._$AU ?? this._$Cv;
  }
  constructor(t2, i2, s2, e2) {
    this.type = 2, this._$AH = A, this._$AN = void 0, this._$AA = t2, this._$AB = i2, this._$AM = s2, this.options = e2, this._$Cv = e2?.isConnected ?? true;
  }
  get parentNode() {
    let t2 = this._$AA.parentNode;
    const i2 = this._$AM;
    return void 0 !== i2 && 11 === t2?.nodeType && (t2 = i2.parentNode), t2;
  }
  get startNode() {
    return this._$AA;
  }
  get endNode() {
    return this._$AB;
  }
  _$AI(t2, i2 = this) {
    t2 = M(this, t2, i2), a$1(t2) ? t2 === A || null == t2 || "" === t2 ? (this._$AH !== A && this._$AR(), this._$AH = A) : t2 !== this._$AH && t2 !== E && this._(t2) : void 0 !== t2._$litType$ ? this.$(t2) : void 0 !== t2.nodeType ? this.T(t2) : d$1(t2) ? this.k(t2) : this._(t2);
  }
  O(t2) {
    return this._$AA.parentNode.insertBefore(t2, this._$AB);
  }
  T(t2) {
    this._$AH !== t2 && (this._$AR(), this._$AH = this.O(t2));
  }
  _(t2) {
    this._$AH !== A && a$1(this._$AH) ? this._$AA.nextSibling.data = t2 : this.T(l$1.createTextNode(t2)), this._$AH = t2;
  }
  $(t2) {
    const { values: i2, _$litType$: s2 } = t2, e2 = "number" == typeof s2 ? this._$AC(t2) : (void 0 === s2.el && (s2.el = S$1.createElement(V(s2.h, s2.h[0]), this.options)), s2);
    if (this._$AH?._$AD === e2) this._$AH.p(i2);
    else {
      const t3 = new R(e2, this), s3 = t3.u(this.options);
      t3.p(i2), this.T(s3), this._$AH = t3;
    }
  }
  _$AC(t2) {
    let i2 = C.get(t2.strings);
    return void 0 === i2 && C.set(t2.strings, i2 = new S$1(t2)), i2;
  }
  k(t2) {
    u$1(this._$AH) || (this._$AH = [], this._$AR());
    const i2 = this._$AH;
    let s2, e2 = 0;
    for (const h2 of t2) e2 === i2.length ? i2.push(s2 = new k(this.O(c$2()), this.O(c$2()), this, this.options)) : s2 = i2[e2], s2._$AI(h2), e2++;
    e2 < i2.length && (this._$AR(s2 && s2._$AB.nextSibling, e2), i2.length = e2);
  }
  _$AR(t2 = this._$AA.nextSibling, s2) {
    for (this._$AP?.(false, true, s2); t2 !== this._$AB; ) {
      const s3 = i$5(t2).nextSibling;
      i$5(t2).remove(), t2 = s3;
    }
  }
  setConnected(t2) {
    void 0 === this._$AM && (this._$Cv = t2, this._$AP?.(t2));
  }
}
class H {
  get tagName() {
    return this.element.tagName;
  }
  get _$AU() {
    return this._$AM._$AU;
  }
  constructor(t2, i2, s2, e2, h2) {
    this.type = 1, this._$AH = A, this._$AN = void 0, this.element = t2, this.name = i2, this._$AM = e2, this.options = h2, s2.length > 2 || "" !== s2[0] || "" !== s2[1] ? (this._$AH = Array(s2.length - 1).fill(new String()), this.strings = s2) : this._$AH = A;
  }
  _$AI(t2, i2 = this, s2, e2) {
    const h2 = this.strings;
    let o2 = false;
    if (void 0 === h2) t2 = M(this, t2, i2, 0), o2 = !a$1(t2) || t2 !== this._$AH && t2 !== E, o2 && (this._$AH = t2);
    else {
      const e3 = t2;
      let n2, r2;
      for (t2 = h2[0], n2 = 0; n2 < h2.length - 1; n2++) r2 = M(this, e3[s2 + n2], i2, n2), r2 === E && (r2 = this._$AH[n2]), o2 ||= !a$1(r2) || r2 !== this._$AH[n2], r2 === A ? t2 = A : t2 !== A && (t2 += (r2 ?? "") + h2[n2 + 1]), this._$AH[n2] = r2;
    }
    o2 && !e2 && this.j(t2);
  }
  j(t2) {
    t2 === A ? this.element.removeAttribute(this.name) : this.element.setAttribute(this.name, t2 ?? "");
  }
}
class I extends H {
  constructor() {
    super(...arguments), this.type = 3;
  }
  j(t2) {
    this.element[this.name] = t2 === A ? void 0 : t2;
  }
}
class L extends H {
  constructor() {
    super(...arguments), this.type = 4;
  }
  j(t2) {
    this.element.toggleAttribute(this.name, !!t2 && t2 !== A);
  }
}
class z extends H {
  constructor(t2, i2, s2, e2, h2) {
    super(t2, i2, s2, e2, h2), this.type = 5;
  }
  _$AI(t2, i2 = this) {
    if ((t2 = M(this, t2, i2, 0) ?? A) === E) return;
    const s2 = this._$AH, e2 = t2 === A && s2 !== A || t2.capture !== s2.capture || t2.once !== s2.once || t2.passive !== s2.passive, h2 = t2 !== A && (s2 === A || e2);
    e2 && this.element.removeEventListener(this.name, this, s2), h2 && this.element.addEventListener(this.name, this, t2), this._$AH = t2;
  }
  handleEvent(t2) {
    "function" == typeof this._$AH ? this._$AH.call(this.options?.host ?? this.element, t2) : this._$AH.handleEvent(t2);
  }
}
class Z {
  constructor(t2, i2, s2) {
    this.element = t2, this.type = 6, this._$AN = void 0, this._$AM = i2, this.options = s2;
  }
  get _$AU() {
    return this._$AM._$AU;
  }
  _$AI(t2) {
    M(this, t2);
  }
}
const B = t$2.litHtmlPolyfillSupport;
B?.(S$1, k), (t$2.litHtmlVersions ??= []).push("3.3.3");
const D = (t2, i2, s2) => {
  const e2 = s2?.renderBefore ?? i2;
  let h2 = e2._$litPart$;
  if (void 0 === h2) {
    const t3 = s2?.renderBefore ?? null;
    e2._$litPart$ = h2 = new k(i2.insertBefore(c$2(), t3), t3, void 0, s2 ?? {});
  }
  return h2._$AI(t2), h2;
};

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t$1 = { CHILD: 2}, e$3 = (t2) => (...e2) => ({ _$litDirective$: t2, values: e2 });
let i$4 = class i {
  constructor(t2) {
  }
  get _$AU() {
    return this._$AM._$AU;
  }
  _$AT(t2, e2, i2) {
    this._$Ct = t2, this._$AM = e2, this._$Ci = i2;
  }
  _$AS(t2, e2) {
    return this.update(t2, e2);
  }
  update(t2, e2) {
    return this.render(...e2);
  }
};

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
let e$2 = class e extends i$4 {
  constructor(i2) {
    if (super(i2), this.it = A, i2.type !== t$1.CHILD) throw Error(this.constructor.directiveName + "() can only be used in child bindings");
  }
  render(r2) {
    if (r2 === A || null == r2) return this._t = void 0, this.it = r2;
    if (r2 === E) return r2;
    if ("string" != typeof r2) throw Error(this.constructor.directiveName + "() called with a non-string value");
    if (r2 === this.it) return this._t;
    this.it = r2;
    const s2 = [r2];
    return s2.raw = s2, this._t = { _$litType$: this.constructor.resultType, strings: s2, values: [] };
  }
};
e$2.directiveName = "unsafeHTML", e$2.resultType = 1;
const o$3 = e$3(e$2);

async function loadNestedCardEditor() {
  (await cardHelpers()).createCardElement({ type: "vertical-stack", cards: [] });
  await customElements.whenDefined("hui-vertical-stack-card");
  await customElements.get("hui-vertical-stack-card").getConfigElement?.();
}
function guardSave(refuse) {
  const onClick = (event) => {
    const path = event.composedPath();
    const onSave = path.some(({ slot }) => slot === "primaryAction");
    const dialog = path.find(({ localName }) => /^(hui-)?dialog-/.test(localName));
    if (onSave && dialog?.localName === "hui-dialog-edit-card" && refuse()) event.stopPropagation();
  };
  return listen(window, "click", onClick, { capture: true });
}
function watchYamlFields(root, listener) {
  const invalid = /* @__PURE__ */ new Set();
  const onChange = (event) => {
    const field = event.composedPath()[0];
    if (event.detail?.isValid === false) invalid.add(field);
    else invalid.delete(field);
    listener(![...invalid].some(({ isConnected }) => isConnected));
  };
  return listen(root, "value-changed", onChange, { capture: true });
}

async function loadForm() {
  if (customElements.get("ha-form")) return;
  (await cardHelpers()).createCardElement({ type: "button" });
  await customElements.whenDefined("hui-button-card");
  await customElements.get("hui-button-card").getConfigElement?.();
  await customElements.whenDefined("ha-form");
}

const page$1 = window;
let loading$1;
function elementFor(type, address) {
  if (type === "css") return Object.assign(document.createElement("link"), { rel: "stylesheet", href: address });
  if (type === "js") return Object.assign(document.createElement("script"), { src: address });
  if (type === "module") return Object.assign(document.createElement("script"), { type, src: address });
  return void 0;
}
function addressesInPage() {
  const scripts = [...document.scripts].map(({ src }) => src);
  const sheets = [...document.querySelectorAll("link[rel=stylesheet]")].map(({ href }) => href);
  return /* @__PURE__ */ new Set([...scripts, ...sheets]);
}
async function load$2() {
  const hass = await whenHass();
  if (isCast() || hass.panels?.[hass.panelUrl]?.component_name === "lovelace") return;
  const resources = await hass.callWS({ type: "lovelace/resources" });
  const present = addressesInPage();
  for (const { type, url } of resources) {
    const address = new URL(url, hass.hassUrl()).href;
    const element = present.has(address) ? void 0 : elementFor(type, address);
    if (element) document.head.append(element);
  }
  page$1.llResProm = Promise.resolve(resources.filter(({ type }) => type === "module"));
}
function loadCustomCards() {
  loading$1 ??= load$2().catch((error) => {
    loading$1 = void 0;
    throw error;
  });
  return loading$1;
}

async function removeCardFrame(card) {
  await customElements.whenDefined(card.localName);
  await card.updateComplete;
  if (card.shadowRoot?.querySelector(".browser-mod-style")) return;
  const textContent = "ha-card{box-shadow:none!important;border:none!important}";
  card.shadowRoot?.append(
    Object.assign(document.createElement("style"), { className: "browser-mod-style", textContent })
  );
}
function buildCard(content, helpers, config) {
  const card = content.node = content.live = helpers.createCardElement(config);
  const giveHass = () => card.hass = currentHass();
  giveHass();
  listen(card, "ll-upgrade", giveHass);
  listen(card, "ll-rebuild", (event) => {
    event.stopPropagation();
    if (content.live !== card) return;
    buildCard(content, helpers, config);
    content.onChange?.();
  });
}
function buildForm(content, schema, defaults) {
  const form = Object.assign(document.createElement("ha-form"), {
    hass: currentHass(),
    schema,
    data: defaults,
    computeLabel: (field) => field.label ?? field.name,
    computeHelper: (field) => field.helper
  });
  Object.assign(content, { node: form, live: form, values: defaults });
  listen(form, "value-changed", ({ detail }) => content.values = detail.value);
  watchYamlFields(form, (valid) => {
    content.invalid = !valid;
    content.onChange?.();
  });
}
async function buildContent(config) {
  if (config.kind === "html") return { node: o$3(config.html) };
  if (config.kind === "element") return { node: config.element };
  const content = { node: void 0 };
  if (config.kind === "card") {
    loadCustomCards().catch(console.error);
    buildCard(content, await cardHelpers(), config.card);
  } else {
    await loadForm();
    buildForm(content, config.schema, config.defaults);
  }
  return content;
}

/**
 * @license
 * Copyright 2019 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t = globalThis, e$1 = t.ShadowRoot && (void 0 === t.ShadyCSS || t.ShadyCSS.nativeShadow) && "adoptedStyleSheets" in Document.prototype && "replace" in CSSStyleSheet.prototype, s$1 = /* @__PURE__ */ Symbol(), o$2 = /* @__PURE__ */ new WeakMap();
let n$1 = class n {
  constructor(t2, e2, o2) {
    if (this._$cssResult$ = true, o2 !== s$1) throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");
    this.cssText = t2, this.t = e2;
  }
  get styleSheet() {
    let t2 = this.o;
    const s2 = this.t;
    if (e$1 && void 0 === t2) {
      const e2 = void 0 !== s2 && 1 === s2.length;
      e2 && (t2 = o$2.get(s2)), void 0 === t2 && ((this.o = t2 = new CSSStyleSheet()).replaceSync(this.cssText), e2 && o$2.set(s2, t2));
    }
    return t2;
  }
  toString() {
    return this.cssText;
  }
};
const r$1 = (t2) => new n$1("string" == typeof t2 ? t2 : t2 + "", void 0, s$1), i$3 = (t2, ...e2) => {
  const o2 = 1 === t2.length ? t2[0] : e2.reduce((e3, s2, o3) => e3 + ((t3) => {
    if (true === t3._$cssResult$) return t3.cssText;
    if ("number" == typeof t3) return t3;
    throw Error("Value passed to 'css' function must be a 'css' function result: " + t3 + ". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.");
  })(s2) + t2[o3 + 1], t2[0]);
  return new n$1(o2, t2, s$1);
}, S = (s2, o2) => {
  if (e$1) s2.adoptedStyleSheets = o2.map((t2) => t2 instanceof CSSStyleSheet ? t2 : t2.styleSheet);
  else for (const e2 of o2) {
    const o3 = document.createElement("style"), n2 = t.litNonce;
    void 0 !== n2 && o3.setAttribute("nonce", n2), o3.textContent = e2.cssText, s2.appendChild(o3);
  }
}, c$1 = e$1 ? (t2) => t2 : (t2) => t2 instanceof CSSStyleSheet ? ((t3) => {
  let e2 = "";
  for (const s2 of t3.cssRules) e2 += s2.cssText;
  return r$1(e2);
})(t2) : t2;

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const { is: i$2, defineProperty: e, getOwnPropertyDescriptor: h, getOwnPropertyNames: r, getOwnPropertySymbols: o$1, getPrototypeOf: n } = Object, a = globalThis, c = a.trustedTypes, l = c ? c.emptyScript : "", p$1 = a.reactiveElementPolyfillSupport, d = (t2, s2) => t2, u = { toAttribute(t2, s2) {
  switch (s2) {
    case Boolean:
      t2 = t2 ? l : null;
      break;
    case Object:
    case Array:
      t2 = null == t2 ? t2 : JSON.stringify(t2);
  }
  return t2;
}, fromAttribute(t2, s2) {
  let i2 = t2;
  switch (s2) {
    case Boolean:
      i2 = null !== t2;
      break;
    case Number:
      i2 = null === t2 ? null : Number(t2);
      break;
    case Object:
    case Array:
      try {
        i2 = JSON.parse(t2);
      } catch (t3) {
        i2 = null;
      }
  }
  return i2;
} }, f = (t2, s2) => !i$2(t2, s2), b = { attribute: true, type: String, converter: u, reflect: false, useDefault: false, hasChanged: f };
Symbol.metadata ??= /* @__PURE__ */ Symbol("metadata"), a.litPropertyMetadata ??= /* @__PURE__ */ new WeakMap();
class y extends HTMLElement {
  static addInitializer(t2) {
    this._$Ei(), (this.l ??= []).push(t2);
  }
  static get observedAttributes() {
    return this.finalize(), this._$Eh && [...this._$Eh.keys()];
  }
  static createProperty(t2, s2 = b) {
    if (s2.state && (s2.attribute = false), this._$Ei(), this.prototype.hasOwnProperty(t2) && ((s2 = Object.create(s2)).wrapped = true), this.elementProperties.set(t2, s2), !s2.noAccessor) {
      const i2 = /* @__PURE__ */ Symbol(), h2 = this.getPropertyDescriptor(t2, i2, s2);
      void 0 !== h2 && e(this.prototype, t2, h2);
    }
  }
  static getPropertyDescriptor(t2, s2, i2) {
    const { get: e2, set: r2 } = h(this.prototype, t2) ?? { get() {
      return this[s2];
    }, set(t3) {
      this[s2] = t3;
    } };
    return { get: e2, set(s3) {
      const h2 = e2?.call(this);
      r2?.call(this, s3), this.requestUpdate(t2, h2, i2);
    }, configurable: true, enumerable: true };
  }
  static getPropertyOptions(t2) {
    return this.elementProperties.get(t2) ?? b;
  }
  static _$Ei() {
    if (this.hasOwnProperty(d("elementProperties"))) return;
    const t2 = n(this);
    t2.finalize(), void 0 !== t2.l && (this.l = [...t2.l]), this.elementProperties = new Map(t2.elementProperties);
  }
  static finalize() {
    if (this.hasOwnProperty(d("finalized"))) return;
    if (this.finalized = true, this._$Ei(), this.hasOwnProperty(d("properties"))) {
      const t3 = this.properties, s2 = [...r(t3), ...o$1(t3)];
      for (const i2 of s2) this.createProperty(i2, t3[i2]);
    }
    const t2 = this[Symbol.metadata];
    if (null !== t2) {
      const s2 = litPropertyMetadata.get(t2);
      if (void 0 !== s2) for (const [t3, i2] of s2) this.elementProperties.set(t3, i2);
    }
    this._$Eh = /* @__PURE__ */ new Map();
    for (const [t3, s2] of this.elementProperties) {
      const i2 = this._$Eu(t3, s2);
      void 0 !== i2 && this._$Eh.set(i2, t3);
    }
    this.elementStyles = this.finalizeStyles(this.styles);
  }
  static finalizeStyles(s2) {
    const i2 = [];
    if (Array.isArray(s2)) {
      const e2 = new Set(s2.flat(1 / 0).reverse());
      for (const s3 of e2) i2.unshift(c$1(s3));
    } else void 0 !== s2 && i2.push(c$1(s2));
    return i2;
  }
  static _$Eu(t2, s2) {
    const i2 = s2.attribute;
    return false === i2 ? void 0 : "string" == typeof i2 ? i2 : "string" == typeof t2 ? t2.toLowerCase() : void 0;
  }
  constructor() {
    super(), this._$Ep = void 0, this.isUpdatePending = false, this.hasUpdated = false, this._$Em = null, this._$Ev();
  }
  _$Ev() {
    this._$ES = new Promise((t2) => this.enableUpdating = t2), this._$AL = /* @__PURE__ */ new Map(), this._$E_(), this.requestUpdate(), this.constructor.l?.forEach((t2) => t2(this));
  }
  addController(t2) {
    (this._$EO ??= /* @__PURE__ */ new Set()).add(t2), void 0 !== this.renderRoot && this.isConnected && t2.hostConnected?.();
  }
  removeController(t2) {
    this._$EO?.delete(t2);
  }
  _$E_() {
    const t2 = /* @__PURE__ */ new Map(), s2 = this.constructor.elementProperties;
    for (const i2 of s2.keys()) this.hasOwnProperty(i2) && (t2.set(i2, this[i2]), delete this[i2]);
    t2.size > 0 && (this._$Ep = t2);
  }
  createRenderRoot() {
    const t2 = this.shadowRoot ?? this.attachShadow(this.constructor.shadowRootOptions);
    return S(t2, this.constructor.elementStyles), t2;
  }
  connectedCallback() {
    this.renderRoot ??= this.createRenderRoot(), this.enableUpdating(true), this._$EO?.forEach((t2) => t2.hostConnected?.());
  }
  enableUpdating(t2) {
  }
  disconnectedCallback() {
    this._$EO?.forEach((t2) => t2.hostDisconnected?.());
  }
  attributeChangedCallback(t2, s2, i2) {
    this._$AK(t2, i2);
  }
  _$ET(t2, s2) {
    const i2 = this.constructor.elementProperties.get(t2), e2 = this.constructor._$Eu(t2, i2);
    if (void 0 !== e2 && true === i2.reflect) {
      const h2 = (void 0 !== i2.converter?.toAttribute ? i2.converter : u).toAttribute(s2, i2.type);
      this._$Em = t2, null == h2 ? this.removeAttribute(e2) : this.setAttribute(e2, h2), this._$Em = null;
    }
  }
  _$AK(t2, s2) {
    const i2 = this.constructor, e2 = i2._$Eh.get(t2);
    if (void 0 !== e2 && this._$Em !== e2) {
      const t3 = i2.getPropertyOptions(e2), h2 = "function" == typeof t3.converter ? { fromAttribute: t3.converter } : void 0 !== t3.converter?.fromAttribute ? t3.converter : u;
      this._$Em = e2;
      const r2 = h2.fromAttribute(s2, t3.type);
      this[e2] = r2 ?? this._$Ej?.get(e2) ?? r2, this._$Em = null;
    }
  }
  requestUpdate(t2, s2, i2, e2 = false, h2) {
    if (void 0 !== t2) {
      const r2 = this.constructor;
      if (false === e2 && (h2 = this[t2]), i2 ??= r2.getPropertyOptions(t2), !((i2.hasChanged ?? f)(h2, s2) || i2.useDefault && i2.reflect && h2 === this._$Ej?.get(t2) && !this.hasAttribute(r2._$Eu(t2, i2)))) return;
      this.C(t2, s2, i2);
    }
    false === this.isUpdatePending && (this._$ES = this._$EP());
  }
  C(t2, s2, { useDefault: i2, reflect: e2, wrapped: h2 }, r2) {
    i2 && !(this._$Ej ??= /* @__PURE__ */ new Map()).has(t2) && (this._$Ej.set(t2, r2 ?? s2 ?? this[t2]), true !== h2 || void 0 !== r2) || (this._$AL.has(t2) || (this.hasUpdated || i2 || (s2 = void 0), this._$AL.set(t2, s2)), true === e2 && this._$Em !== t2 && (this._$Eq ??= /* @__PURE__ */ new Set()).add(t2));
  }
  async _$EP() {
    this.isUpdatePending = true;
    try {
      await this._$ES;
    } catch (t3) {
      Promise.reject(t3);
    }
    const t2 = this.scheduleUpdate();
    return null != t2 && await t2, !this.isUpdatePending;
  }
  scheduleUpdate() {
    return this.performUpdate();
  }
  performUpdate() {
    if (!this.isUpdatePending) return;
    if (!this.hasUpdated) {
      if (this.renderRoot ??= this.createRenderRoot(), this._$Ep) {
        for (const [t4, s3] of this._$Ep) this[t4] = s3;
        this._$Ep = void 0;
      }
      const t3 = this.constructor.elementProperties;
      if (t3.size > 0) for (const [s3, i2] of t3) {
        const { wrapped: t4 } = i2, e2 = this[s3];
        true !== t4 || this._$AL.has(s3) || void 0 === e2 || this.C(s3, void 0, i2, e2);
      }
    }
    let t2 = false;
    const s2 = this._$AL;
    try {
      t2 = this.shouldUpdate(s2), t2 ? (this.willUpdate(s2), this._$EO?.forEach((t3) => t3.hostUpdate?.()), this.update(s2)) : this._$EM();
    } catch (s3) {
      throw t2 = false, this._$EM(), s3;
    }
    t2 && this._$AE(s2);
  }
  willUpdate(t2) {
  }
  _$AE(t2) {
    this._$EO?.forEach((t3) => t3.hostUpdated?.()), this.hasUpdated || (this.hasUpdated = true, this.firstUpdated(t2)), this.updated(t2);
  }
  _$EM() {
    this._$AL = /* @__PURE__ */ new Map(), this.isUpdatePending = false;
  }
  get updateComplete() {
    return this.getUpdateComplete();
  }
  getUpdateComplete() {
    return this._$ES;
  }
  shouldUpdate(t2) {
    return true;
  }
  update(t2) {
    this._$Eq &&= this._$Eq.forEach((t3) => this._$ET(t3, this[t3])), this._$EM();
  }
  updated(t2) {
  }
  firstUpdated(t2) {
  }
}
y.elementStyles = [], y.shadowRootOptions = { mode: "open" }, y[d("elementProperties")] = /* @__PURE__ */ new Map(), y[d("finalized")] = /* @__PURE__ */ new Map(), p$1?.({ ReactiveElement: y }), (a.reactiveElementVersions ??= []).push("2.1.2");

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const s = globalThis;
let i$1 = class i extends y {
  constructor() {
    super(...arguments), this.renderOptions = { host: this }, this._$Do = void 0;
  }
  createRenderRoot() {
    const t2 = super.createRenderRoot();
    return this.renderOptions.renderBefore ??= t2.firstChild, t2;
  }
  update(t2) {
    const r2 = this.render();
    this.hasUpdated || (this.renderOptions.isConnected = this.isConnected), super.update(t2), this._$Do = D(r2, this.renderRoot, this.renderOptions);
  }
  connectedCallback() {
    super.connectedCallback(), this._$Do?.setConnected(true);
  }
  disconnectedCallback() {
    super.disconnectedCallback(), this._$Do?.setConnected(false);
  }
  render() {
    return E;
  }
};
i$1._$litElement$ = true, i$1["finalized"] = true, s.litElementHydrateSupport?.({ LitElement: i$1 });
const o = s.litElementPolyfillSupport;
o?.({ LitElement: i$1 });
(s.litElementVersions ??= []).push("4.2.2");

/**
 * @license
 * Copyright 2020 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const m = {}, p = (o2, t2 = m) => o2._$AH = t2;

/**
 * @license
 * Copyright 2021 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const i = e$3(class extends i$4 {
  constructor() {
    super(...arguments), this.key = A;
  }
  render(r2, t2) {
    return this.key = r2, t2;
  }
  update(r2, [t2, e2]) {
    return t2 !== this.key && (p(r2), this.key = t2), e2;
  }
});

const styles$2 = i$3` :is(ha-dialog,ha-adaptive-dialog){--padding-x:var(--popup-padding-x,24px);--padding-y:var(--popup-padding-y,20px);--popup-width:var(--popup-min-width,580px);--popup-viewport:100vh;--dialog-content-padding:0;--dialog-surface-margin-top:var(--ha-space-10,40px);--ha-dialog-border-radius:var(--popup-border-radius,28px);--ha-dialog-width-md:var(--popup-width);--ha-dialog-width-full:var(--popup-width-full,min(95vw,var(--safe-width)));--ha-dialog-max-width:var(--popup-max-width,600px);--ha-dialog-min-height:var(--popup-min-height);--ha-dialog-max-height:var(--popup-max-height,calc(var(--popup-viewport) - var(--dialog-surface-margin-top) - 8px - var(--safe-area-inset-bottom,0px)));--ha-bottom-sheet-max-width:var(--popup-max-width,600px)}@supports (height:1svh){:is(ha-dialog,ha-adaptive-dialog){--popup-viewport:100svh}}:host([wide]) :is(ha-dialog,ha-adaptive-dialog){--popup-width:var(--popup-wide-width,90vw)}:host([classic]) :is(ha-dialog,ha-adaptive-dialog){--dialog-surface-margin-top:var(--ha-space-10,40px);--popup-border-radius:inherit;--popup-min-height:10%;--popup-max-height:calc(100% - 80px)}:host([fullscreen]) :is(ha-dialog,ha-adaptive-dialog){--dialog-surface-margin-top:0px;--popup-border-radius:0px;--popup-min-height:100%;--popup-max-height:100%;--popup-width:100vw;--popup-max-width:100vw;--popup-width-full:100vw}@media (max-width:450px),(max-height:500px){:is(ha-dialog,ha-adaptive-dialog){--dialog-surface-margin-top:0px;--popup-border-radius:0px;--popup-min-height:100%;--popup-max-height:100%;--popup-width-full:calc(var(--popup-span,100vw) - var(--safe-area-inset-left,0px) - var(--safe-area-inset-right,0px));--popup-width:var(--popup-width-full);--popup-max-width:var(--popup-width-full)}:host([classic]) :is(ha-dialog,ha-adaptive-dialog){--popup-span:97vw;--dialog-surface-margin-top:calc(40px + var(--safe-area-inset-top,0px))}}a{color:var(--primary-color)}.content{outline:none;-webkit-tap-highlight-color:transparent}.content .container{padding:8px var(--padding-x) var(--padding-y)}:host([card]) .content .container{padding:8px 8px var(--padding-y)}.title{display:flex;flex-direction:column;align-items:flex-start;color:var(--primary-text-color);-webkit-user-select:none;user-select:none}ha-icon-button > *{display:flex}footer{display:flex;justify-content:space-between;align-items:center;gap:12px;width:100%}.browser-mod-progress-bar{position:absolute;top:0;left:0;height:3px;width:calc(100% - var(--progress,0%));transition:width 0.1s linear;background:var(--primary-color)}`;

const TOKENS = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\([^(){}]*\)|[^]/g;
function flatten$1(selector, css) {
  const open = [{ selectors: [selector], conditions: [] }];
  let rules = "";
  let pending = "";
  for (const token of `${css};`.match(TOKENS) ?? []) {
    const { selectors, conditions } = open[open.length - 1] ?? { selectors: [""], conditions: [] };
    if (!"{;}".includes(token)) {
      if (!token.startsWith("/*")) pending += token;
      continue;
    }
    const text = pending.trim();
    pending = "";
    if (token !== "{") {
      if (text)
        rules += conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, `${selectors}{${text}}`);
      if (token === "}") open.pop();
    } else if (text.startsWith("@")) open.push({ selectors, conditions: [...conditions, text] });
    else {
      const parts = text.split(/,\s*(?![^(]*\))/).map((part) => part.includes("&") ? part : `& ${part}`);
      open.push({
        selectors: selectors.flatMap((outer) => parts.map((part) => part.replace(/&/g, outer))),
        conditions
      });
    }
  }
  return rules;
}
function sheetText(rules) {
  const nests = CSS.supports("selector(&)");
  return rules.map(([selector, css]) => nests ? `${selector} {
${css}
}` : flatten$1(selector, css)).join("\n");
}

const iconButton$1 = ({ icon, title, className }, press) => b$1`<ha-icon-button slot="headerActionItems" class=${className ?? A} title=${title ?? A} .label=${title ?? icon} @click=${press}><ha-icon .icon=${icon}></ha-icon></ha-icon-button>`;
function renderHeader({ title, dismissable, dismissIcon, icons }, hass, session) {
  const close = dismissable ? b$1`<ha-icon-button slot="headerNavigationIcon" data-dialog=${session ? "close" : A} .label=${hass?.localize("ui.common.close")}><ha-icon .icon=${dismissIcon}></ha-icon></ha-icon-button>` : b$1`<div slot="headerNavigationIcon"></div>`;
  return b$1`${close}<span slot="headerTitle" class="title" title=${title ?? A} @click=${() => session?.cycleStyle()}>${title}</span>${icons.map((icon, index) => iconButton$1(icon, () => void session?.press(icon, "icon", index)))}`;
}
function renderFooter({ left, right }, session) {
  const button = (control, ending, disabled) => b$1`<ha-button class="action-button" variant=${control.variant} appearance=${control.appearance} ?disabled=${disabled} @click=${() => disabled || session?.press(control, ending)}>${control.label}</ha-button>`;
  if (!left && !right) return A;
  return b$1`<footer slot="footer" role="none">${left ? button(left, "left_button") : b$1`<div></div>`}${right && button(right, "right_button", session?.content.invalid)}</footer>`;
}
function renderDialog(session, classic, hass) {
  const { config, content } = session;
  const { title, right, dismissable, adaptive } = config;
  const showsProgress = config.timeout && !config.hideProgress && (title || adaptive);
  const submit = () => right && !content.invalid && session.press(right, "right_button");
  const closed = (event) => event.target === event.currentTarget && session.finish("dismissed");
  const inside = b$1`${title ? renderHeader(config, hass, session) : A}<div class="browser-mod-close-anchor" data-close-anchor="browser-mod-close-anchor" data-dialog="close" hidden></div><div class="content" tabindex="-1" ?autofocus=${!!content.values} @keypad-enter=${submit}><div class="container">${content.node}</div></div>${showsProgress ? b$1`<div class="browser-mod-progress-bar" slot=${title ? "headerActionItems" : A}></div>` : A} ${renderFooter(config, session)}<style .textContent=${sheetText(config.looks.rules)}></style>`;
  return adaptive ? b$1`<ha-adaptive-dialog flexcontent .open=${!session.closing} .accessibleLabel=${title} ?allow-mode-change=${config.allowModeChange} ?prevent-scrim-close=${!dismissable} ?without-header=${!title} @closed=${closed}>${inside}</ha-adaptive-dialog>` : b$1`<ha-dialog flexcontent type=${classic ? "" : "standard"} .open=${!session.closing} .accessibleLabel=${title} ?prevent-scrim-close=${!dismissable} ?without-header=${!title} @closed=${closed}>${inside}</ha-dialog>`;
}

class PopupElement extends i$1 {
  constructor() {
    super();
    this.marks = [];
    foreseeScrollLock(this);
  }
  get hass() {
    return this.latestHass;
  }
  set hass(hass) {
    this.latestHass = hass;
    const live = this.session?.content.live;
    try {
      if (live) live.hass = hass;
      this.unframeCard();
    } catch (error) {
      console.error(error);
    }
  }
  get open() {
    return !!this.session;
  }
  get tag() {
    return this.localName.slice("browser-mod-popup-".length) || void 0;
  }
  get dialog() {
    return this.shadowRoot?.querySelector("ha-dialog, ha-adaptive-dialog");
  }
  showDialog(session) {
    this.session = session;
    this.hass = this.latestHass;
    this.requestUpdate();
    session.begin(this);
  }
  /** Home Assistant calls this on Back, and before it navigates. */
  closeDialog() {
    this.session?.finish("dismissed");
    return true;
  }
  release({ keepsHistory }) {
    this.session = void 0;
    this.requestUpdate();
    if (!keepsHistory) announceClosed(this);
  }
  unframeCard() {
    const card = this.session?.config.content.kind === "card" && this.session.content.live;
    if (card) removeCardFrame(card).catch(() => void 0);
  }
  applyThemeStyles() {
    const name = customElements.get("uix-node") ? "uix" : "card_mod";
    const styler = customElements.get(name === "uix" ? "uix-node" : "card-mod");
    const type = this.tag ? this.localName : "more-info";
    styler?.applyToElement?.(this, type, this.session?.config.uix ?? { style: {} }, {}, true, `browser_mod-${name}`);
  }
  willUpdate() {
    const marks = [];
    if (this.session) {
      const { looks, content, right, hideProgress } = this.session.config;
      marks.push(...attributesFor(looks, this.session.style));
      if (content.kind === "card") marks.push("card");
      if (right) marks.push("actions");
      if (hideProgress) marks.push("timeout_hide_progress");
    }
    for (const mark of [...this.marks, ...marks]) this.toggleAttribute(mark, marks.includes(mark));
    this.marks = marks;
  }
  render() {
    const { session } = this;
    return session ? i(session, renderDialog(session, this.marks.includes("classic"), this.hass)) : A;
  }
  updated() {
    const { session, dialog } = this;
    this.unframeCard();
    if (session === this.drawn) return;
    this.drawn = session;
    if (dialog && session?.config.adaptive && session.config.forceSheet) forceBottomSheet(dialog);
    this.applyThemeStyles();
  }
}
PopupElement.styles = styles$2;

const LONGEST_TURN = 3e4;
let turn = Promise.resolve();
function inTurn(work) {
  const result = turn.then(work);
  turn = atMost(LONGEST_TURN, result);
  return result;
}
function select$2({ all, tag }) {
  if (all) return [...sessions].reverse();
  if (tag !== void 0) return sessions.filter(({ config }) => config.tag === tag);
  return sessions.filter(({ closing }) => !closing).slice(-1);
}
function openPopup(getParams, owner) {
  return inTurn(async () => {
    const config = readPopup(await getParams());
    const [content] = await Promise.all([
      buildContent(config.content),
      loadDialog(config.adaptive ? "ha-adaptive-dialog" : "ha-dialog")
    ]);
    const inHistory = !holdsIframe(config.content);
    const elementTag = config.tag ? `browser-mod-popup-${config.tag}` : "browser-mod-popup";
    if (!customElements.get(elementTag)) customElements.define(elementTag, class extends PopupElement {
    });
    for (const old of select$2({ tag: config.tag })) {
      old.keepsHistory = old.inHistory && inHistory;
      old.finish("replaced");
    }
    await new Promise(
      (shown) => showDialog(elementTag, new Session(config, content, owner, inHistory, shown), inHistory)
    );
  });
}
async function closePopups(selection) {
  await Promise.all(await inTurn(() => select$2(selection).map((session) => session.close("closed"))));
}
async function withdrawPopup(id) {
  await (await inTurn(() => sessions.find(({ owner }) => owner.id === id)))?.withdraw();
}
function stylePopups(selection, style, back) {
  return inTurn(
    () => select$2(selection).forEach((session) => style ? session.setStyle(style) : session.cycleStyle(back))
  );
}
const openTags = () => sessions.map(({ config }) => config.tag);

const ID_KEY = "browser_mod-browser-id";
const SYNC_KEY = "browser_mod-sync-session";
const MIRROR_KEY = "lovelace-player-device-id";
const MAX_ID_LENGTH = 255;
let remembered;
let madeUp;
const readId = (text) => typeof text === "string" && !/^(|undefined|null)$/.test(text.trim()) ? text.trim() : void 0;
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return void 0;
  }
}
function newId() {
  const device = window.fully?.getDeviceId?.();
  const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(16).padStart(8, "0"));
  return `browser_mod_${device ? device.replace(/-/g, "_") : random.join("_")}`;
}
const idFrom = (text) => readId(text) ?? newId();
function setBrowserId(text) {
  const id = idFrom(text);
  remembered = id;
  withStorage(
    (storage) => [ID_KEY, MIRROR_KEY].forEach((key) => storage.getItem(key) === id || storage.setItem(key, id))
  );
  return id;
}
function browserId() {
  if (isCast()) return "CAST";
  return setBrowserId(readId(withStorage((storage) => storage.getItem(ID_KEY))) ?? remembered ?? (madeUp = newId()));
}
const idIsNew = () => browserId() === madeUp;
const idInAddress = () => new URLSearchParams(location.search).get("BrowserID") ?? void 0;
function startIdentity() {
  browserId();
  const clear = Storage.prototype.clear;
  Storage.prototype.clear = function() {
    const kept = [ID_KEY, SYNC_KEY, "suspendWhenHidden"].map((key) => [key, this.getItem(key)]);
    clear.call(this);
    for (const [key, value] of kept) if (value !== null) this.setItem(key, value);
  };
}

const fireOnApp = (type, detail) => fire(appElement() ?? document.body, type, detail);
function runCardAction(action) {
  fireOnApp("hass-action", { action: "tap", config: { entity: action.entity, tap_action: action } });
}
async function navigateTo(path) {
  let stop;
  const changed = new Promise((resolve) => stop = listen(window, "location-changed", resolve));
  runCardAction({ action: "navigate", navigation_path: path });
  await atMost(1e3, changed);
  stop?.();
}
const chooseTheme = (choice) => fireOnApp("settheme", choice);
function reloadDashboard() {
  const root = dashboardRoot();
  if (root) fire(root, "config-refresh");
}

const DOMAIN = "browser_mod";
const CARD_ACTIONS = ["toggle", "url", "assist", "none"];
const word = (value) => asText(value)?.trim().toLowerCase().replace(/-/g, "_");
function refuse$2(what, mend) {
  throw new ProblemError({ kind: "call", where: "A browser call", what, mend });
}
function readCall(written) {
  const map = isMap(written) ? written : { service: written };
  const { action, service, perform_action, data, service_data, target, entity_id, ...rest } = map;
  const kind = word(action);
  const isCardAction = CARD_ACTIONS.includes(kind ?? "") || kind === "navigate" && rest.navigation_path || kind === "more_info" && rest.entity && !rest.view;
  if (isCardAction) return { cardAction: { ...map, action: kind?.replace("_", "-") } };
  const defers = !kind || kind === "call_service" || kind === "perform_action";
  const name = defers ? word(perform_action ?? service) : kind;
  if (!name) {
    refuse$2(
      rest.command ? '"command" is from Browser Mod 1.' : "It names no service.",
      'Write for example "service: browser_mod.popup".'
    );
  }
  const [domain = "", ownName = ""] = name.includes(".") ? name.split(".") : [DOMAIN, name];
  const given = data ?? service_data ?? (domain === DOMAIN ? rest : {});
  if (!isMap(given)) refuse$2(`The data for ${name} is not a map.`, 'Write it as "key: value" lines under "data:".');
  return {
    domain,
    service: ownName,
    data: given,
    target: isMap(target) ? target : entity_id ? { entity_id } : void 0
  };
}
function actionsIn(written) {
  return asList(written).flatMap(
    (item) => isMap(item) && item[DOMAIN] && !item.service ? actionsIn(item[DOMAIN]) : [item]
  );
}
function withFormValues(call, values) {
  const data = { ...call.data, ...values };
  if (values && "code" in values && call.domain === DOMAIN && call.service === "javascript") {
    Object.assign(data, { code: call.data.code, form_code: values.code });
  }
  return { ...call, data };
}
const hasTarget = (data) => (data.browser_id ?? data.user_id ?? void 0) !== void 0;
function replaceThis(data, replacements) {
  const replaced = Object.entries(replacements).filter(([key]) => asText(data[key])?.trim() === "THIS");
  return { ...data, ...Object.fromEntries(replaced) };
}

const idsIn = (value) => asList(value).flatMap((id) => asText(id)?.trim() ?? []);
const idOfDevice = (device) => device?.identifiers?.find(([domain]) => domain === DOMAIN)?.[1];
function deviceIdsByBrowser(hass) {
  const found = /* @__PURE__ */ new Map();
  for (const [deviceId, device] of Object.entries(hass.devices ?? {})) {
    const browserId = idOfDevice(device);
    if (browserId) found.set(browserId, deviceId);
  }
  return found;
}
const namesBrowser = (name, browserId, hass) => name === browserId || idOfDevice(own(hass.devices, name)) === browserId;
const TARGET_KEYS$1 = ["browser_id", "user_id", "device_id", "area_id", "floor_id", "label_id"];
function reaches(data, browserId, hass) {
  if (!TARGET_KEYS$1.some((key) => key in data)) return true;
  const userOf = (name) => own(hass.states, name)?.attributes.user_id ?? name;
  return idsIn(data.browser_id).some((name) => namesBrowser(name, browserId, hass)) || idsIn(data.user_id).some((name) => userOf(name) === hass.user?.id);
}
function withoutTargets({ browser_id, user_id, ...data }) {
  return data;
}

const COMMAND_EVENT = `${DOMAIN}_command`;
async function isTrusted({ origin, context: { user_id } }, hass) {
  if (origin === "LOCAL" || !user_id || user_id === hass.user?.id) return true;
  const users = await hass.callWS({ type: "config/auth/list" }).catch(() => []);
  return users.some(
    ({ id, is_owner, group_ids }) => id === user_id && (is_owner || group_ids.includes("system-admin"))
  );
}
async function listenForCommands(browserId, run) {
  const first = await whenHass();
  if (!first.user?.is_admin) return;
  const onEvent = async (event) => {
    const hass = currentHass() ?? first;
    const { data, service_data, ...call } = event.data;
    const given = data ?? service_data ?? {};
    if (!reaches({ ...call, ...isMap(given) && given }, browserId(), hass)) return;
    if (await isTrusted(event, hass)) return run({ ...call, data: isMap(given) ? withoutTargets(given) : given });
    report({
      kind: "call",
      where: COMMAND_EVENT,
      what: "It was not sent by an administrator.",
      mend: "Send it from a script."
    });
  };
  await first.connection.subscribeEvents((event) => void onEvent(event), COMMAND_EVENT);
}

const TARGET_KEYS = ["entity_id", "device_id", "area_id", "floor_id", "label_id"];
const OPEN_DOMAINS = ["script", "python_script", "pyscript", "rest_command", "shell_command"];
const SCRIPT_CONTROLS = ["reload", "toggle", "turn_off", "turn_on"];
function fieldNames(fields) {
  if (!isMap(fields)) return [];
  return Object.entries(fields).flatMap(
    ([name, field]) => isMap(field) && isMap(field.fields) ? fieldNames(field.fields) : [name]
  );
}
function serviceTakes(hass, domain, service, key) {
  if (domain === "script" && service === "turn_on" && key === "variables") return true;
  const isControl = domain === "script" ? SCRIPT_CONTROLS.includes(service) : service === "reload";
  if (OPEN_DOMAINS.includes(domain) && !isControl) return true;
  const description = own(own(hass.services, domain), service);
  return fieldNames(description?.fields).includes(key) || !!description?.target && TARGET_KEYS.includes(key);
}

const SHORTEST = 4e3;
const MANAGER = "notification-manager";
let count = 0;
function hide$1(id) {
  const showing = appElement()?.shadowRoot?.querySelector(
    MANAGER
  )?._parameters;
  if (!showing || showing.id === id) showToast$1({ id, message: "", duration: 0 });
}
function showTimedToast(params) {
  const { duration } = params;
  if (duration) count++;
  const id = `browser_mod-${count}`;
  showToast$1({ ...params, id });
  if (duration > 0 && duration < SHORTEST)
    void customElements.whenDefined(MANAGER).then(() => setTimeout(hide$1, duration, id));
}

const navigate = ({ options }) => {
  const path = options.name("path");
  if (!path) return;
  if (new URL(path, location.href).origin === location.origin) return navigateTo(path);
  options.complain(
    "path",
    "It leads out of Home Assistant.",
    "Write a path such as /lovelace/0, or use the url action."
  );
};
async function reloadPage() {
  try {
    await Promise.all((await caches.keys()).map((name) => caches.delete(name)));
  } catch {
  }
  location.reload();
}
const refresh = ({ data }) => {
  for (const entry of asList(data.local_storage_items))
    localStorage.removeItem(asText(isMap(entry) ? entry.item : entry)?.trim() ?? "");
  return reloadPage();
};
const moreInfo = ({ options }) => {
  const entityId = options.name("entity") ?? options.name("entity_id");
  if (!entityId || options.flag("close")) return closeMoreInfo();
  showMoreInfo({
    entityId,
    view: options.choice("view", ["info", "history", "settings", "related", "details", "add_to"]) ?? "info",
    large: options.flag("large"),
    ignore_popup_card: options.flag("ignore_popup_card")
  });
};
const notification = ({ data, options, start }) => {
  const text = options.label("action_text", ["No", "Yes"])?.trim();
  showTimedToast({
    message: options.label("message") ?? "",
    duration: options.milliseconds("duration") ?? 3e3,
    dismissable: options.flag("dismissable"),
    action: text ? { text, action: () => void start(data.action) } : void 0
  });
};

function ask({ api, hass, options, nested }) {
  const field = (name, label, selector, preset) => ({
    name,
    label,
    selector,
    default: preset
  });
  const known = [...deviceIdsByBrowser(hass).keys()];
  const content = [
    { ...field("current_browser_id", "Current browser ID", { text: null }, api.browserID), disabled: true },
    field(
      "new_browser_id",
      "New browser ID",
      known.length ? { select: { options: known, custom_value: true, sort: true } } : { text: null }
    ),
    ...hasOurIntegration(hass) ? [field("register", "Register", { boolean: null }, api.registered)] : [],
    field("refresh", "Reload the page", { boolean: null }, options.flag("refresh") ?? true)
  ];
  const buttons = { left_button: "Cancel", right_button: "Change", right_button_appearance: "accent" };
  return nested({
    service: "popup",
    data: { title: "Change browser ID", content, ...buttons, right_button_action: "change_browser_id" }
  });
}
const changeBrowserId = async (context) => {
  const { api, hass, options } = context;
  const current = options.name("current_browser_id");
  const next = options.name("new_browser_id");
  if (!current && !next) return ask(context);
  if (!current)
    return options.complain("current_browser_id", "It is missing.", "Give the ID that the browser has now.");
  if (!namesBrowser(current, api.browserID, hass)) return;
  const changed = await api.changeIdentity({ id: next, register: options.flag("register") });
  if (changed && (options.flag("refresh") ?? true)) await reloadPage();
};

const selection = ({ data, options }) => ({ all: options.flag("all"), tag: readTag(data.tag) });
const popup = ({ data, options, api, start }) => {
  const cardId = options.name("popup_card_id");
  const id = data.request_id;
  return openPopup(async () => ({ ...cardId && await paramsForId(cardId), ...data }), {
    id,
    perform(action, values, ending) {
      const submits = ending === "left_button" || ending === "right_button";
      void start(action, values && { values, onlyTaken: !submits }, ending === "replaced");
    },
    answer: (result, values, icon) => id && api.emit("browser-mod-popup-answered", { request_id: id, result, data: values, icon }),
    toggled: (state, element) => api.emit(`browser-mod-popup-${state}`, { popup: element })
  });
};
const closePopup = (context) => context.data.request_id ? withdrawPopup(context.data.request_id) : closePopups(selection(context));
const setPopupStyle = (context) => stylePopups(
  selection(context),
  context.options.name("style")?.toLowerCase(),
  context.options.choice("direction", ["forward", "back"]) === "back"
);

const sequence = async ({ data, nested }) => {
  for (const step of actionsIn(data.sequence)) await nested(step);
};
const delay = ({ options }) => new Promise((resolve) => setTimeout(resolve, options.milliseconds("time")));
const print = ({ data }) => Object.keys(data).join() === "message" ? console.log(data.message) : console.dir(data);
const javascript = ({ data: { form_code, ...data }, hass, start }) => {
  const code = asText(data.code) ?? "";
  let running = true;
  const helpers = {
    hass,
    data: form_code === void 0 ? data : { ...data, code: form_code },
    // A script may call itself again from a timer for as long as it likes.
    service: (service, serviceData) => start({ service, data: serviceData }, void 0, running),
    log: (text) => (hasOurIntegration(hass) ? hass.callWS({ type: "browser_mod/log", message: String(text) }) : hass.callService(
      "system_log",
      "write",
      { message: String(text), level: "info", logger: "browser_mod" },
      void 0,
      false
    )).catch(() => console.info(text)),
    lovelace_reload: reloadDashboard
  };
  try {
    new Function(...Object.keys(helpers), `"use strict";(()=>{${code}
})()`)(...Object.values(helpers));
  } catch (error) {
    const hint = /[‘’“”]/.test(code) ? "Replace its curly quotes with straight ones." : "Mend its code.";
    throw new ProblemError({
      kind: "script",
      where: "browser_mod.javascript",
      what: `${messageOf(error)}.`,
      mend: hint
    });
  } finally {
    running = false;
  }
};

function readColour(value) {
  const hex = /^#?([\da-f]{6})$/i.exec(String(value).trim())?.[1];
  if (hex) return `#${hex}`;
  const parts = String(value).split(",").map(asNumber);
  if (parts.length !== 3 || parts.some((part) => part === void 0 || part < 0 || part > 255)) return void 0;
  return `#${parts.map(
    (part) => Math.round(part).toString(16).padStart(2, "0")
  ).join("")}`;
}
function readThemeChoice(options, themes) {
  const choice = {};
  const name = options.name("theme");
  if (name) {
    const known = ["auto", "default", ...themes];
    const theme = known.includes(name) ? name : known.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
    if (theme) choice.theme = theme === "auto" ? "" : theme;
    else
      options.complain(
        "theme",
        `There is no theme "${name}".`,
        suggest(name, known, "Check the list in your profile.")
      );
  }
  const dark = asBoolean(options.get("dark"));
  const mode = dark === void 0 ? options.choice("dark", ["auto", "dark", "light"]) : dark ? "dark" : "light";
  if (mode) choice.dark = mode === "auto" ? void 0 : mode === "dark";
  for (const key of ["primaryColor", "accentColor"]) {
    if (options.get(key) === void 0) continue;
    const colour = readColour(options.get(key));
    if (colour) choice[key] = colour;
    else options.complain(key, "This is not a colour.", 'Write [0, 128, 255], or "#0080ff" in quotes.');
  }
  return choice;
}
const setTheme = ({ options, hass }) => chooseTheme(readThemeChoice(options, Object.keys(hass.themes?.themes ?? {})));

const SERVICES = {
  navigate: [navigate, "path"],
  refresh: [refresh, "local_storage_items"],
  change_browser_id: [changeBrowserId, "current_browser_id new_browser_id register refresh"],
  more_info: [moreInfo, "entity entity_id view large ignore_popup_card close"],
  popup: [popup],
  close_popup: [closePopup, "all tag"],
  set_popup_style: [setPopupStyle, "all tag style direction"],
  notification: [notification, "message duration dismissable action action_text"],
  set_theme: [setTheme, "theme dark primaryColor accentColor"],
  sequence: [sequence, "sequence"],
  delay: [delay, "time"],
  console: [print],
  javascript: [javascript]
};

function takes({ domain, service }, key, hass) {
  const local = domain === DOMAIN ? own(SERVICES, service) : void 0;
  if (!local) return serviceTakes(hass, domain, service, key);
  const [, parameters] = local;
  const known = service === "popup" ? POPUP_KEYS : parameters?.split(" ");
  return !known || [...known, "browser_id", "user_id"].includes(key);
}
const valuesTakenBy = (call, values, hass) => Object.fromEntries(Object.entries(values).filter(([key]) => takes(call, key, hass)));

const NEEDS_INTEGRATION = "Install Bobbin's integration.";
function refuse$1({ domain, service }, what, mend, kind = "call") {
  throw new ProblemError({ kind, where: `${domain}.${service}`, what, mend });
}
async function runHere(api, hass, call, depth) {
  const { service } = call;
  const [run, parameters] = own(SERVICES, service) ?? refuse$1(call, "There is no such service.", suggest(service, Object.keys(SERVICES), "Check its name."));
  const where = `${DOMAIN}.${service}`;
  const data = copyConfig(withoutTargets(call.data), where);
  const options = readOptions(where, data);
  if (parameters) options.checkKeys(parameters.split(" "));
  await run({
    data,
    options,
    hass,
    api,
    nested: (step) => runCall(api, step, void 0, depth + 1),
    start: (actions, form, nested) => startActions(api, actions, form, nested ? depth + 1 : 0)
  });
}
async function sendWithoutIntegration(api, hass, call, depth) {
  const { service, data } = call;
  if (hass.user?.is_admin)
    return hass.callWS({ type: "fire_event", event_type: COMMAND_EVENT, event_data: { service, data } });
  if (reaches(data, api.browserID, hass)) return runHere(api, hass, call, depth);
  refuse$1(call, "Only administrators can reach other browsers.", NEEDS_INTEGRATION);
}
async function runCall(api, written, form, depth) {
  const read = readCall(written);
  if ("cardAction" in read) return runCardAction(read.cardAction);
  if (depth > LIMITS.sequenceDepth) {
    refuse$1(
      read,
      `Calls are nested more than ${LIMITS.sequenceDepth} deep.`,
      "Check that none of them starts itself.",
      "limit"
    );
  }
  const known = currentHass();
  const hass = known?.user ? known : await whenHass();
  const call = withFormValues(read, form?.onlyTaken ? valuesTakenBy(read, form.values, hass) : form?.values);
  const { domain, service } = call;
  const serverOnly = domain !== DOMAIN || service === "deregister_browser";
  if (!serverOnly && !hasTarget(call.data)) return runHere(api, hass, call, depth);
  call.data = replaceThis(call.data, {
    browser_id: api.browserID,
    user_id: hass.user?.id,
    browser_entities: api.browserEntities
  });
  if (!serverOnly && !api.getsCommands && call.data.browser_id === api.browserID && !call.data.user_id)
    return runHere(api, hass, call, depth);
  try {
    if (domain !== DOMAIN || hasActions(hass)) await hass.callService(domain, service, call.data, call.target);
    else if (serverOnly) refuse$1(call, "It runs on the server.", NEEDS_INTEGRATION);
    else await sendWithoutIntegration(api, hass, call, depth);
  } catch (error) {
    throw new ProblemError(problemFrom(error, { kind: "call", where: `${domain}.${service}`, mend: "" }));
  }
}
async function startActions(api, actions, form, depth = 0) {
  const start = async (action) => {
    try {
      await (typeof action === "function" ? action(form?.values) : runCall(api, action, form, depth));
    } catch (error) {
      report(problemFrom(error, { kind: "call", where: "A browser call", mend: "Check its YAML." }));
    }
  };
  await Promise.all(actionsIn(actions).map(start));
}

class BrowserMod extends EventTarget {
  constructor() {
    super(...arguments);
    this.ready = false;
    this.registered = false;
    /** False while it is not registered, or while its owner or an administrator uses its ID elsewhere. */
    this.getsCommands = false;
    this.browsers = {};
    this.browserEntities = {};
    this.settings = {};
    this.global_settings = {};
    this.browser_settings = {};
    this.user_settings = {};
    this.connectionPromise = new Promise((resolve) => this.markConnected = resolve);
    this.linked = new Promise((resolve) => this.markLinked = resolve);
    this.idFromAddress = idInAddress();
    this.version = "0.1.0";
    this.onInspect = onInspect;
    this.idIsNew = idIsNew;
    this.storeId = setBrowserId;
    /** One action or a list, in any spelling. Resolves when all have ended, and never rejects. */
    this.perform = (actions) => startActions(this, actions);
    this.service = (service, data) => this.perform({ service, data });
    this.showPopup = (params) => this.service("popup", params);
    this.closePopup = (selection) => this.service("close_popup", selection);
    this.setPopupStyle = (params) => this.service("set_popup_style", params);
    this.browser_navigate = (path) => this.service("navigate", { path });
    this.showMoreInfo = (entity, view, large, ignore_popup_card, close) => this.service("more_info", { entity, view, large, ignore_popup_card, close });
  }
  get hass() {
    return currentHass();
  }
  get user() {
    return this.hass?.user;
  }
  get connection() {
    return this.hass?.connection;
  }
  get fully() {
    return "fully" in window;
  }
  get browserID() {
    return browserId();
  }
  set browserID(id) {
    if (typeof id === "string") void this.changeIdentity({ id });
  }
  get openPopups() {
    return openTags().map((tag) => tag || "standard");
  }
  get popupState() {
    return openTags().length > 0;
  }
  emit(type, detail) {
    if ("browser_mod_log" in window) console.log("browser_mod", type, detail);
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
  /** Tells the person at this browser why what they asked for was not done. */
  refuse(where, what) {
    report({ kind: "call", where, what, mend: "" });
    showToast$1({ message: what, duration: 8e3, dismissable: true });
    this.emit("browser-mod-refused", { message: what });
  }
  /** The one way to another ID. False if it was refused, and then nothing has changed. */
  async changeIdentity(wanted) {
    if (hasOurIntegration(this.hass)) await this.linked;
    return this.checkAndApply(wanted);
  }
  /** `?BrowserID=` says which browser this is, so unlike a change it never moves a record. */
  async takeIdFromAddress() {
    const id = this.idFromAddress;
    this.idFromAddress = void 0;
    if (id !== void 0 && id.trim() !== this.browserID) await this.checkAndApply({ id, keepRecord: true });
  }
  async checkAndApply({ id, ...rest }) {
    if (id === void 0) return this.applyIdChange(rest);
    if (!isCast()) return this.applyIdChange({ ...rest, id: idFrom(id) });
    this.refuse("This browser's ID", "A Cast screen is always called CAST.");
    return false;
  }
  /** With the integration, the server decides in place of this. */
  async applyIdChange({ id }) {
    if (id !== void 0 && id.length > MAX_ID_LENGTH) {
      this.refuse("This browser's ID", `A browser ID can be at most ${MAX_ID_LENGTH} characters long.`);
      return false;
    }
    if (id !== void 0) setBrowserId(id);
    this.emit("browser-mod-config-update");
    return true;
  }
  sendUpdate(_data) {
  }
  setSetting(_level, _target, _values) {
  }
  set_setting(_key, _value, _level) {
  }
  getSetting(_key) {
    return { global: void 0, browser: {}, user: {} };
  }
}

function loadCompanion(hass) {
  import(
    /* @vite-ignore */
    hass.hassUrl(`/browser_mod_companion.js?${"0.1.0"}`)
  ).catch(
    (error) => report({ kind: "hook", where: "The integration's script", what: messageOf(error), mend: "Reload the page." })
  );
}
async function startBrowser() {
  if (!await replacesBrowserMod()) return;
  startIdentity();
  const api = new BrowserMod();
  Object.assign(window, { [DOMAIN]: api });
  if (api.idIsNew() || !hasOurIntegration(api.hass)) void api.takeIdFromAddress();
  listen(document.body, "ll-custom", ({ detail }) => void api.perform(detail?.[DOMAIN]));
  for (const service of Object.keys(SERVICES)) {
    listen(api, `command-${service}`, ({ detail }) => {
      const { command, ...data } = detail ?? {};
      void api.service(service, data);
    });
  }
  for (const type of INPUT_EVENTS) listen(window, type, () => api.emit("browser-mod-activity"), { capture: true });
  replaceMoreInfo(api.showPopup);
  window.dispatchEvent(new Event("browser-mod-bootstrap"));
  onceHass(hasOurIntegration, loadCompanion);
  if (!hasOurIntegration(await whenHass())) api.markConnected();
  await listenForCommands(() => api.browserID, api.perform);
}

const page = window;
let helpers;
let loading;
function loadedCardHelpers(onLoaded) {
  if (helpers) return helpers;
  loading ??= cardHelpers().then(
    (loaded) => page.cardHelpers = helpers = loaded,
    (error) => report(problemFrom(error, { kind: "hook", where: "loadCardHelpers", mend: "Reload the page." }))
  );
  if (onLoaded) void loading.then(() => helpers && onLoaded());
  return void 0;
}
function loadCameraImage() {
  if (!customElements.get("hui-image"))
    loadedCardHelpers(loadCameraImage)?.createCardElement({ type: "picture-entity", entity: "camera.any" });
}
function hassFor(tag, hass) {
  const element = customElements.get(tag);
  return !element || "hass" in element.prototype ? hass : void 0;
}
async function mediaAddress(hass, id) {
  if (!id.startsWith("media-source://")) return id;
  try {
    return (await hass.callWS({ type: "media_source/resolve_media", media_content_id: id })).url;
  } catch (error) {
    report(problemFrom(error, { kind: "call", where: id, mend: "Check that the file is there, under Media." }));
    return "";
  }
}

const isBranch = (value) => Array.isArray(value) || typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype && !("_$litType$" in value);
function checkDepth(depth) {
  if (depth <= LIMITS.configDepth) return;
  throw new ProblemError({
    kind: "limit",
    where: "button-card",
    what: `Its config is more than ${LIMITS.configDepth} levels deep.`,
    mend: "Look for a YAML anchor or an object that contains itself."
  });
}
function mapValues(map, change) {
  const result = {};
  for (const key of Object.keys(map)) setOwn(result, key, change(map[key], key));
  return result;
}
function mapLeaves(value, change = (leaf) => leaf, depth = 0) {
  if (!isBranch(value)) return change(value);
  checkDepth(depth);
  const copy = (item) => mapLeaves(item, change, depth + 1);
  return Array.isArray(value) ? value.map(copy) : mapValues(value, copy);
}
function sameTree(a, b) {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (a === b || !isBranch(a) || !isBranch(b)) return Object.is(a, b);
  const keys = Object.keys(a);
  return Array.isArray(a) === Array.isArray(b) && keys.length === Object.keys(b).length && keys.every((key) => key in b && sameTree(a[key], b[key]));
}
function pathTo$1(text, tree, depth = 0) {
  if (!isBranch(tree) || depth > LIMITS.configDepth) return void 0;
  for (const [key, value] of Object.entries(tree)) {
    if (value === text) return key;
    const rest = pathTo$1(text, value, depth + 1);
    if (rest) return `${key}.${rest}`;
  }
  return void 0;
}

function merge(earlier, later, depth = 0) {
  checkDepth(depth);
  const merged = { ...earlier };
  for (const key of Object.keys(later)) {
    const before = own(earlier, key);
    let value = later[key];
    if (Array.isArray(before) && Array.isArray(value)) value = before.concat(...value);
    else if (isMap(before) && isMap(value)) value = merge(before, value, depth + 1);
    setOwn(merged, key, value);
  }
  return merged;
}
const sameId = (a, b) => Boolean(a.id) && a.id == b.id;
function mergeStates(earlier, later) {
  return [
    ...earlier.map((entry) => later.filter((other) => sameId(entry, other)).reduce((a, b) => merge(a, b), entry)),
    ...later.filter((entry) => !earlier.some((other) => sameId(entry, other)))
  ];
}
function mergeLayers(earlier, later) {
  const merged = merge(earlier, later);
  if (earlier.state && later.state) merged.state = mergeStates(earlier.state, later.state);
  return merged;
}

const CLOSER_OF = { "(": ")", "[": "]", "{": "}" };
const MAY_RUN_ON = /[([{}"'\\]|\/\*/;
const TOKEN = /\\[^]?|\/\*[^]*?(?:\*\/|$)|(["'])(?:\\[^]|(?!\1)[^\\\n])*(\1)?|url\((?!\s*["'])[^)]*\)?|[()[\]{};]/gi;
function scan(text) {
  const ends = [];
  const open = [];
  let broken = false;
  for (const { 0: token, 1: quote, 2: closingQuote, index = 0 } of text.matchAll(TOKEN)) {
    const closer = CLOSER_OF[token];
    if (closer) open.push(closer);
    else if (token === open[open.length - 1]) open.pop();
    else if (token === ";" && !open.length) ends.push(index);
    else if (token === "\\" || token === "}" && !open.length) broken = true;
    else if (quote && !closingQuote) {
      broken ||= index + token.length < text.length;
      open.push(quote);
    } else if (token.startsWith("/*") && !token.slice(2).endsWith("*/")) open.push("*/");
    else if (/^url/i.test(token) && !token.endsWith(")")) open.push(")");
  }
  return { ends, missing: open.reverse().join(""), broken };
}
const SIMPLE = /^[^()[\]{}"'\\*]*(?:\([^()[\]{}"'\\*]*\)[^()[\]{}"'\\*]*)*$/;
function selfContained(text) {
  if (!MAY_RUN_ON.test(text) || SIMPLE.test(text)) return text;
  const { missing, broken } = scan(text);
  return broken ? void 0 : text + missing;
}
function splitDeclarations(text) {
  const declarations = [];
  let start = 0;
  for (const end of [...scan(text).ends, text.length]) {
    const piece = text.slice(start, end).trim();
    const colon = piece.indexOf(":");
    if (piece) declarations.push([piece.slice(0, Math.max(colon, 0)).trim(), piece.slice(colon + 1).trim()]);
    start = end + 1;
  }
  return declarations;
}

const PROPERTY = /^[\w-]+$/;
const HOW = 'Write each style as "- property: value".';
const isRunTogether = (name, value) => value === null && name.includes(":");
function isClean(item) {
  if (!isMap(item)) return false;
  for (const name in item) if (isRunTogether(name, item[name])) return false;
  return true;
}
function fromText(text, complain) {
  const map = {};
  for (const [name, value] of splitDeclarations(text)) {
    if (PROPERTY.test(name)) setOwn(map, name, value);
    else complain?.(`"${text.trim().slice(0, 40)}" is not a style.`, HOW);
  }
  return map;
}
function mapsOf(item, complain, depth) {
  if (item === void 0 || item === null) return [];
  if (isClean(item)) return [item];
  if (typeof item === "string") return [fromText(item, complain)];
  if (isMap(item)) {
    return Object.entries(item).map(
      ([name, value]) => isRunTogether(name, value) ? fromText(name, complain) : { [name]: value }
    );
  }
  if (Array.isArray(item) && depth < LIMITS.configDepth)
    return item.flatMap((inner) => mapsOf(inner, complain, depth + 1));
  complain?.(`"${String(item)}" is not a style.`, HOW);
  return [];
}
function asStyleList(value, complain) {
  return Array.isArray(value) && value.every(isClean) ? value : mapsOf(value, complain, 0);
}

const mayBeScript = (value) => typeof value === "string" && value.includes("[[[");
function parseBrackets(text) {
  const trimmed = text.trim();
  let opening = 0;
  let closing = 0;
  while (trimmed[opening] === "[") opening++;
  while (trimmed[trimmed.length - 1 - closing] === "]") closing++;
  if (opening < 3 || opening !== closing) return { text };
  return opening === 3 ? { code: trimmed.slice(3, -3) } : { text: trimmed.slice(1, -1) };
}

const STYLED_PARTS = [
  "card",
  "grid",
  "img_cell",
  "icon",
  "entity_picture",
  "name",
  "state",
  "label",
  "lock",
  "spinner",
  "tooltip",
  "slider"
];
const GESTURES = ["tap", "hold", "double_tap", "press", "release"];
const ACTION_SLOTS = ["", "icon_"].flatMap((prefix) => GESTURES.map((gesture) => `${prefix}${gesture}_action`));

const COLOR_TYPES = ["icon", "card", "label-card", "blank-card"];
const OPERATORS = ["==", "!=", "<", "<=", ">", ">=", "regex", "template", "default"];
const LAYOUTS = [
  "vertical",
  "name_state",
  "icon_name_state",
  "icon_name",
  "icon_state",
  "icon_label",
  "icon_name_state2nd",
  "icon_state_name2nd"
];
const ACTIONS$1 = [
  "none",
  "toggle",
  "more-info",
  "navigate",
  "url",
  "perform-action",
  "call-service",
  "assist",
  "fire-dom-event",
  "javascript",
  "multi-actions",
  "toast"
];
const UNLOCK_GESTURES = ["tap", "hold", "double_tap"];
const FLAGS = [
  ...["name", "state", "icon", "units", "label", "entity_picture", "live_stream", "last_changed", "ripple"].map(
    (part) => `show_${part}`
  ),
  ...["section_mode", "group_expand", "disable_kbd", "hidden", "rotate", "spin", "spinner"]
];
const fold = (word) => word.trim().toLowerCase().replace(/[_ ]/g, "-");
const flag$1 = (value) => typeof value === "string" ? asBoolean(value) ?? value : value;
const number = (value) => asNumber(value) ?? value;
const single = (value) => Array.isArray(value) && value.length === 1 ? value[0] : value;
const trimmed = (value) => typeof (value = single(value)) === "string" ? value.trim() : value;
const list = (value) => value && !mayBeScript(value) ? asList(value) : value;
function respelt(value, words) {
  if (typeof value !== "string" || words.includes(value)) return value;
  return words.find((word) => fold(word) === fold(value)) ?? value;
}
const mapOf = (read) => (value) => {
  const isListOfMaps = Array.isArray(value) && value.every((item) => isMap(item) || item === null);
  const map = isListOfMaps ? value.reduce((all, item) => ({ ...all, ...item }), {}) : value;
  return isMap(map) ? mapValues(map, read) : map;
};
const shape = (readers) => mapOf((value, key) => (own(readers, key) ?? ((same) => same))(value));
const declarations$1 = (value) => value ? asStyleList(value) : null;
const styles$1 = mapOf((value, part) => part === "custom_fields" ? mapOf(declarations$1)(value) : declarations$1(value));
const confirmation = shape({ exemptions: list });
const EFFECTIVE_ACTIONS = ACTIONS$1.filter((action) => action !== "none");
const actionKeys = shape({
  action: (value) => respelt(value, EFFECTIVE_ACTIONS),
  entity: trimmed,
  service: trimmed,
  perform_action: trimmed,
  actions: list,
  confirmation
});
function readAction(value) {
  const action = single(value);
  if (Array.isArray(action)) return { action: action.length ? "multi-actions" : "none", actions: action };
  if (typeof action !== "string" || mayBeScript(action)) return actionKeys(action);
  const word = String(respelt(action, ACTIONS$1));
  return ACTIONS$1.includes(word) || /^\w+\.\w+$|\{[{%]/.test(word) ? { action: word } : action;
}
const LOOK = {
  spin: flag$1,
  styles: styles$1,
  custom_fields: mapOf((field) => isMap(field) ? fieldKeys(field) : field)
};
const fieldKeys = shape({ card: single });
const stateEntry = shape(LOOK);
const sliderKeys = shape({
  action: readAction,
  direction: (value) => typeof value === "string" ? fold(value) : value
});
const layer = shape({
  ...LOOK,
  ...Object.fromEntries(ACTION_SLOTS.map((slot) => [slot, readAction])),
  entity: trimmed,
  card_size: number,
  numeric_precision: number,
  confirmation,
  variables: mapOf((value) => value),
  state: (value) => asList(value).flat().filter(isMap).map(stateEntry),
  slider: (value) => sliderKeys(flag$1(value)),
  lock: shape({
    exemptions: list,
    unlock: (value) => respelt(value, UNLOCK_GESTURES)
  })
});
const normalise = (config) => layer(config);

const MOST_APPLIED = 2e3;
const NO_ACTION = { action: "none" };
const LOCK = {
  enabled: false,
  duration: 5,
  unlock: "tap",
  lock_icon: "mdi:lock-outline",
  unlock_icon: "mdi:lock-open-outline"
};
const DEFAULTS = {
  type: "custom:button-card",
  // The default of `tap_action` depends on the entity, which a template may give.
  ...Object.fromEntries(ACTION_SLOTS.slice(1).map((slot) => [slot, NO_ACTION])),
  layout: "vertical",
  size: "40%",
  color_type: "icon",
  card_size: 3,
  group_expand: false,
  show_name: true,
  show_icon: true,
  show_units: true,
  show_state: false,
  show_label: false,
  show_entity_picture: false,
  show_live_stream: false
};
const NOTHING = { config: {}, extraStyles: [], applied: [] };
function refuse(kind, chain, what, mend) {
  throw new ProblemError({ kind, where: `button-card, template ${chain.join(" \u2192 ")}`, what, mend });
}
function combine$1(earlier, later) {
  if (earlier === NOTHING) return later;
  const append = (a, b) => b.length ? a.concat(b) : a;
  const applied = append(earlier.applied, later.applied);
  if (applied.length > MOST_APPLIED) {
    refuse(
      "limit",
      applied.slice(-1),
      `More than ${MOST_APPLIED} templates are merged.`,
      "Include each base only once."
    );
  }
  return {
    config: mergeLayers(earlier.config, later.config),
    extraStyles: append(earlier.extraStyles, later.extraStyles),
    applied
  };
}
function resolveTemplate(name, library, above) {
  const chain = [...above, name];
  if (above.includes(name)) refuse("config", chain, "These templates include each other.", "Remove one of the links.");
  if (chain.length > LIMITS.templateChain) {
    refuse("limit", chain, `The chain is more than ${LIMITS.templateChain} templates long.`, "Shorten it.");
  }
  const template = own(library.templates, name);
  if (template === void 0) {
    const near = nearest(name, Object.keys(library.templates));
    const mend = library.hint ?? (near ? `Did you mean "${near}"?` : "Define it under button_card_templates, at the dashboard's root.");
    refuse("config", chain, `The template "${name}" is missing.`, mend);
  }
  if (template !== null && !isMap(template))
    refuse("config", chain, "It is not a map of options.", "Check its indentation.");
  return resolveLayer(template ?? {}, library, chain);
}
function resolveNames(value, library, chain = []) {
  const names = asList(value || null).flat().filter((name) => name !== null).map((name) => hasOwn(library.templates, String(name)) ? String(name) : String(name).trim());
  const key = JSON.stringify(names);
  let resolved = library.merged.get(key);
  if (!resolved) {
    resolved = names.length === 1 ? resolveTemplate(names[0], library, chain) : names.reduce((all, name) => combine$1(all, resolveNames([name], library, chain)), NOTHING);
    library.merged.set(key, resolved);
  }
  return resolved;
}
function resolveLayer(written, library, chain) {
  const config = normalise(written);
  const extraStyles = asList(config.extra_styles);
  if ("extra_styles" in config) delete config.extra_styles;
  return combine$1(resolveNames(config.template, library, chain), { config, extraStyles, applied: chain.slice(-1) });
}
function resolveCard(written, library) {
  const { config, extraStyles, applied } = resolveLayer(written, library, []);
  const lock = isMap(config.lock) ? { ...LOCK, ...config.lock } : LOCK;
  const merged = { ...DEFAULTS, ...config, lock };
  if (config.layout && !config.styles?.grid && !extraStyles.length)
    merged.layout = String(respelt(config.layout, LAYOUTS));
  return { config: merged, extraStyles, applied };
}

function watchDashboardSaves(listener) {
  void whenHass().then(({ connection }) => {
    connection.addEventListener("ready", () => listener());
    return connection.subscribeEvents(
      ({ data }) => listener(data.url_path ?? "lovelace"),
      "lovelace_updated"
    );
  });
}
function watchRefreshes(listener) {
  listen(window, "config-refresh", listener, { capture: true });
}
function authorHasReloaded() {
  const [navigation] = performance.getEntriesByType("navigation");
  return navigation?.type === "reload" && Boolean(currentHass()?.user?.is_admin);
}

var __defProp = Object.defineProperty;
var __defNormalProp = (obj, key, value) => key in obj ? __defProp(obj, key, { enumerable: true, configurable: true, writable: true, value }) : obj[key] = value;
var __publicField = (obj, key, value) => __defNormalProp(obj, typeof key !== "symbol" ? key + "" : key, value);
/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */
var NOT_RESOLVED = /* @__PURE__ */ (() => /* @__PURE__ */ Symbol("NOT_RESOLVED"))();
function defineScalarTag(tagName, options) {
  return {
    tagName,
    nodeKind: "scalar",
    implicit: options.implicit ?? false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    implicitFirstChars: options.implicitFirstChars ?? null,
    resolve: options.resolve,
    checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
    identify: options.identify,
    represent: options.represent ?? ((data) => String(data)),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineSequenceTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "sequence",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addItem: options.addItem,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data) => data),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineMappingTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "mapping",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addPair: options.addPair,
    has: options.has,
    keys: options.keys,
    get: options.get,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data) => data),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
var strTag = /* @__PURE__ */ (() => defineScalarTag("tag:yaml.org,2002:str", {
  resolve: (source) => source,
  identify: (data) => typeof data === "string"
}))();
var NULL_VALUES$1 = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
var nullCoreTag = /* @__PURE__ */ (() => defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: [
    "",
    "~",
    "n",
    "N"
  ],
  resolve: (source) => {
    if (NULL_VALUES$1.indexOf(source) !== -1) return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
}))();
var TRUE_VALUES$2 = [
  "true",
  "True",
  "TRUE"
];
var FALSE_VALUES$2 = [
  "false",
  "False",
  "FALSE"
];
var boolCoreTag = /* @__PURE__ */ (() => defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: [
    "t",
    "T",
    "f",
    "F"
  ],
  resolve: (source) => {
    if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
    if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
}))();
var YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ (() => /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$"))();
var YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ (() => /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$"))();
function parseYamlInteger$2(source) {
  let value = source;
  let sign = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
  return sign * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$2(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intCoreTag = /* @__PURE__ */ (() => defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ..."0123456789"
  ],
  resolve: resolveYamlInteger$2,
  checkPattern: checkYamlInteger$2,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
}))();
var YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ (() => /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$"))();
var YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ (() => /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$"))();
function checkYamlFloat$2(source) {
  return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
  if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
  let value = source.toLowerCase();
  const sign = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  const result = sign * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatCoreTag = /* @__PURE__ */ (() => defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ".",
    ..."0123456789"
  ],
  resolve: resolveYamlFloat$2,
  checkPattern: checkYamlFloat$2,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$2
}))();
var mergeTag = /* @__PURE__ */ (() => defineScalarTag("tag:yaml.org,2002:merge", {
  implicit: true,
  implicitFirstChars: ["<"],
  resolve: (source, isExplicit) => {
    if (source === "<<" || isExplicit && source === "") return "<<";
    return NOT_RESOLVED;
  },
  identify: () => false
}))();
var seqTag = /* @__PURE__ */ (() => defineSequenceTag("tag:yaml.org,2002:seq", {
  create: () => [],
  addItem: (container, item) => {
    container.push(item);
  },
  identify: Array.isArray
}))();
function isPlainObject(data) {
  if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
  const prototype = Object.getPrototypeOf(data);
  return prototype === null || prototype === Object.prototype;
}
function pick$1(object, keys) {
  const result = {};
  for (const key of keys) if (object[key] !== void 0) result[key] = object[key];
  return result;
}
var mapTag = /* @__PURE__ */ (() => defineMappingTag("tag:yaml.org,2002:map", {
  create: () => ({}),
  identify: isPlainObject,
  represent: (o) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of Object.keys(o)) map.set(key, o[key]);
    return map;
  },
  addPair: (container, key, value) => {
    if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
    const normalizedKey = String(key);
    if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
      value,
      enumerable: true,
      configurable: true,
      writable: true
    });
    else container[normalizedKey] = value;
    return "";
  },
  has: (container, key) => {
    if (key !== null && typeof key === "object") return false;
    return Object.prototype.hasOwnProperty.call(container, String(key));
  },
  keys: (container) => Object.keys(container),
  get: (container, key) => {
    const normalizedKey = String(key);
    if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
    return container[normalizedKey];
  }
}))();
function createTagDefinitionMap() {
  return {
    scalar: /* @__PURE__ */ Object.create(null),
    sequence: /* @__PURE__ */ Object.create(null),
    mapping: /* @__PURE__ */ Object.create(null)
  };
}
function createTagDefinitionListMap() {
  return {
    scalar: [],
    sequence: [],
    mapping: []
  };
}
function compileTags(tags) {
  const result = [];
  for (const tag of tags) {
    let index = result.length;
    for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
      const previous = result[previousIndex];
      if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
        index = previousIndex;
        break;
      }
    }
    result[index] = tag;
  }
  return result;
}
var Schema = class Schema2 {
  constructor(tags) {
    __publicField(this, "tags");
    /** @internal */
    __publicField(this, "implicitScalarTags");
    /**
    * Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
    * the resolvers that may match that key, in schema order; a key absent from
    * the map uses
    * {@link Schema.implicitScalarAnyFirstChar}
    * (resolvers that declared no first-char constraint, so they apply to any
    * first character).
    */
    __publicField(this, "implicitScalarByFirstChar");
    __publicField(this, "implicitScalarAnyFirstChar");
    /**
    * The default scalar tag (`!!str`), resolved once so the composer's fallback
    * for unresolved plain scalars avoids a keyed lookup per scalar.
    *
    * @internal
    */
    __publicField(this, "defaultScalarTag");
    /**
    * The default container tags (`!!seq` / `!!map`), used by the dumper: when a
    * value is identified by its default tag, the tag is implicit and not
    * printed. Undefined if the schema does not define them (then such values
    * can't be dumped).
    *
    * @internal
    */
    __publicField(this, "defaultSequenceTag");
    /** @internal */
    __publicField(this, "defaultMappingTag");
    __publicField(this, "exact");
    __publicField(this, "prefix");
    const compiledTags = compileTags(tags);
    const implicitScalarTags = [];
    const exact = createTagDefinitionMap();
    const prefix = createTagDefinitionListMap();
    for (const tag of compiledTags) {
      if (tag.nodeKind === "scalar" && tag.implicit) {
        if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
        implicitScalarTags.push(tag);
      }
      switch (tag.nodeKind) {
        case "scalar":
          if (tag.matchByTagPrefix) prefix.scalar.push(tag);
          else exact.scalar[tag.tagName] = tag;
          break;
        case "sequence":
          if (tag.matchByTagPrefix) prefix.sequence.push(tag);
          else exact.sequence[tag.tagName] = tag;
          break;
        case "mapping":
          if (tag.matchByTagPrefix) prefix.mapping.push(tag);
          else exact.mapping[tag.tagName] = tag;
      }
    }
    const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
    const keys = /* @__PURE__ */ new Set();
    for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
    const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
    for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
    const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
    if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
    this.tags = compiledTags;
    this.implicitScalarTags = implicitScalarTags;
    this.implicitScalarByFirstChar = implicitScalarByFirstChar;
    this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
    this.defaultScalarTag = defaultScalarTag;
    this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
    this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
    this.exact = exact;
    this.prefix = prefix;
  }
  /** @internal */
  lookupScalarTag(tagName) {
    const exactTag = this.exact.scalar[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupSequenceTag(tagName) {
    const exactTag = this.exact.sequence[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupMappingTag(tagName) {
    const exactTag = this.exact.mapping[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  resolveImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag2 of candidates) {
      const value = tag2.resolve(source, false, tag2.tagName);
      if (value !== NOT_RESOLVED) return {
        value,
        tag: tag2
      };
    }
    const tag = this.defaultScalarTag;
    return {
      value: tag.resolve(source, false, tag.tagName),
      tag
    };
  }
  /** @internal */
  checkImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag of candidates) if (tag.checkPattern(source)) return tag;
    return this.defaultScalarTag;
  }
  /**
  * Creates a new schema with the specified tags added. If a tag already
  * exists, it is replaced by the specified tag.
  *
  * @example
  *
  * ```javascript
  * import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
  *
  * const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
  * ```
  */
  withTags(...tags) {
    let flatTags = [];
    for (const tag of tags) flatTags = flatTags.concat(tag);
    return new Schema2([...this.tags, ...flatTags]);
  }
};
var FAILSAFE_SCHEMA = /* @__PURE__ */ (() => new Schema([
  strTag,
  seqTag,
  mapTag
]))();
var CORE_SCHEMA = /* @__PURE__ */ (() => new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullCoreTag,
  boolCoreTag,
  intCoreTag,
  floatCoreTag
]))();
function formatError(exception, compact) {
  let where = "";
  if (!exception.mark) return exception.reason;
  if (exception.mark.name) where += `in "${exception.mark.name}" `;
  where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
  if (!compact && exception.mark.snippet) where += `

${exception.mark.snippet}`;
  return `${exception.reason} ${where}`;
}
var YAMLException = class YAMLException2 extends Error {
  /**
  * Optional `mark` contains source snippet data. Usually, use
  * {@link YAMLException.throwAt} instead of passing it directly.
  */
  constructor(reason, mark) {
    super();
    __publicField(this, "reason");
    __publicField(this, "mark");
    this.name = "YAMLException";
    this.reason = reason;
    this.mark = mark;
    this.message = formatError(this, false);
    if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
  }
  /**
  * Returns the formatted error, omitting the source snippet in compact mode.
  */
  toString(compact) {
    return `${this.name}: ${formatError(this, compact)}`;
  }
  /**
  * Builds a YAMLException with a source snippet and throws it. `source` is
  * the raw input text; `position` is an offset into it.
  */
  static throwAt(source, position, message, filename = "") {
    let line = 0;
    let lineStart = 0;
    for (let index = 0; index < position; index++) {
      const ch = source.charCodeAt(index);
      if (ch === 10) {
        line++;
        lineStart = index + 1;
      } else if (ch === 13) {
        line++;
        if (source.charCodeAt(index + 1) === 10) index++;
        lineStart = index + 1;
      }
    }
    const mark = {
      name: filename,
      buffer: source,
      position,
      line,
      column: position - lineStart
    };
    throw new YAMLException2(message, mark);
  }
};
var EVENT_ID = {
  DOCUMENT: 1,
  SEQUENCE: 2,
  MAPPING: 3,
  SCALAR: 4,
  ALIAS: 5,
  POP: 6
};
var SCALAR_STYLE = {
  PLAIN: 1,
  SINGLE_QUOTED: 2,
  DOUBLE_QUOTED: 3,
  LITERAL_BLOCK: 4,
  FOLDED_BLOCK: 5
};
var COLLECTION_STYLE = {
  BLOCK: 1,
  FLOW: 2
};
var CHOMPING_MODE = {
  CLIP: 1,
  STRIP: 2,
  KEEP: 3
};
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
  switch (c) {
    case 48:
      return "\0";
    case 97:
      return "\x07";
    case 98:
      return "\b";
    case 116:
      return "	";
    case 9:
      return "	";
    case 110:
      return "\n";
    case 118:
      return "\v";
    case 102:
      return "\f";
    case 114:
      return "\r";
    case 101:
      return "\x1B";
    case 32:
      return " ";
    case 34:
      return '"';
    case 47:
      return "/";
    case 92:
      return "\\";
    case 78:
      return "\x85";
    case 95:
      return "\xA0";
    case 76:
      return "\u2028";
    case 80:
      return "\u2029";
    default:
      return "";
  }
}
var simpleEscapeCheck = /* @__PURE__ */ (() => new Array(256))();
var simpleEscapeMap = /* @__PURE__ */ (() => new Array(256))();
for (let i = 0; i < 256; i++) {
  simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
  simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
  if (c <= 65535) return String.fromCharCode(c);
  return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
  if (c >= 48 && c <= 57) return c - 48;
  return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  return 8;
}
function skipFoldedBreaks(input, position, end) {
  let breaks = 0;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 10) {
      breaks++;
      position++;
    } else if (ch === 13) {
      breaks++;
      position++;
      if (input.charCodeAt(position) === 10) position++;
    } else if (ch === 32 || ch === 9) position++;
    else break;
  }
  return {
    position,
    breaks
  };
}
function foldedBreaks(count) {
  if (count === 1) return " ";
  return "\n".repeat(count - 1);
}
function getPlainValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 39) {
      result += input.slice(captureStart, position) + "'";
      position += 2;
      captureStart = captureEnd = position;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 92) {
      result += input.slice(captureStart, position);
      position++;
      const escaped = input.charCodeAt(position);
      if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
      else if (escaped < 256 && simpleEscapeCheck[escaped]) {
        result += simpleEscapeMap[escaped];
        position++;
      } else {
        let hexLength = escapedHexLen$1(escaped);
        let hexResult = 0;
        for (; hexLength > 0; hexLength--) {
          position++;
          const digit = fromHexCode$1(input.charCodeAt(position));
          hexResult = (hexResult << 4) + digit;
        }
        result += charFromCodepoint(hexResult);
        position++;
      }
      captureStart = captureEnd = position;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
  const textIndent = indent < 0 ? 0 : indent;
  const region = input.slice(start, end).replace(/\r\n?/g, "\n");
  const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
  let result = "";
  let didReadContent = false;
  let emptyLines = 0;
  let atMoreIndented = false;
  for (const line of lines) {
    let column = 0;
    while (column < textIndent && line.charCodeAt(column) === 32) column++;
    if (indent < 0 || column >= line.length) {
      emptyLines++;
      continue;
    }
    const content = line.slice(textIndent);
    const first = content.charCodeAt(0);
    if (folded) {
      if (first === 32 || first === 9) {
        atMoreIndented = true;
        result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
      } else if (atMoreIndented) {
        atMoreIndented = false;
        result += "\n".repeat(emptyLines + 1);
      } else if (emptyLines === 0) {
        if (didReadContent) result += " ";
      } else result += "\n".repeat(emptyLines);
    } else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
    result += content;
    didReadContent = true;
    emptyLines = 0;
  }
  if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
  else if (chomping !== CHOMPING_MODE.STRIP) {
    if (didReadContent) result += "\n";
  }
  return result;
}
function getScalarValue(input, scalar) {
  if (scalar.valueStart === NO_RANGE$3) return "";
  const { valueStart, valueEnd } = scalar;
  if (scalar.fast) return input.slice(valueStart, valueEnd);
  switch (scalar.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
    default:
      return getPlainValue(input, valueStart, valueEnd);
  }
}
var DEFAULT_TAG_HANDLERS = /* @__PURE__ */ (() => Object.assign(/* @__PURE__ */ Object.create(null), {
  "!": "!",
  "!!": "tag:yaml.org,2002:"
}))();
function tagPercentDecode(source) {
  let result = "";
  let index = 0;
  while (index < source.length) {
    if (source.charCodeAt(index) !== 37) {
      result += source[index++];
      continue;
    }
    let ch = parseInt(source.slice(index + 1, index + 3), 16);
    index += 3;
    if (ch >= 192) {
      let remaining = ch < 224 ? 1 : ch < 240 ? 2 : 3;
      ch &= (1 << 6 - remaining) - 1;
      while (remaining-- > 0) {
        ch = ch << 6 | parseInt(source.slice(index + 1, index + 3), 16) & 63;
        index += 3;
      }
    }
    if (ch < 65536) result += String.fromCharCode(ch);
    else {
      ch -= 65536;
      result += String.fromCharCode(55296 | ch >> 10, 56320 | ch & 1023);
    }
  }
  return result;
}
function tagNameFull(rawTag2, tagHandlers) {
  if (rawTag2.startsWith("!<") && rawTag2.endsWith(">")) return tagPercentDecode(rawTag2.slice(2, -1));
  const handleEnd = rawTag2.indexOf("!", 1);
  const handle = handleEnd === -1 ? "!" : rawTag2.slice(0, handleEnd + 1);
  return tagPercentDecode(tagHandlers?.[handle] ?? DEFAULT_TAG_HANDLERS[handle] ?? handle) + tagPercentDecode(rawTag2.slice(handle.length));
}
var NO_RANGE$2 = -1;
var MERGE_TAG_NAME = "tag:yaml.org,2002:merge";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
  filename: "",
  schema: CORE_SCHEMA,
  json: false,
  maxTotalMergeKeys: 1e4,
  maxAliases: -1
};
function eventPosition$1(event) {
  if ("tagStart" in event && event.tagStart !== NO_RANGE$2) return event.tagStart;
  if ("anchorStart" in event && event.anchorStart !== NO_RANGE$2) return event.anchorStart;
  if ("valueStart" in event && event.valueStart !== NO_RANGE$2) return event.valueStart;
  if ("start" in event) return event.start;
  return 0;
}
function throwError$1(state, message) {
  YAMLException.throwAt(state.source, state.position, message, state.filename);
}
function finalizeCollection(state, position, tag, carrier) {
  try {
    return tag.finalize(carrier);
  } catch (error) {
    if (error instanceof YAMLException) throw error;
    YAMLException.throwAt(state.source, position, error instanceof Error ? error.message : String(error), state.filename);
  }
}
function constructScalar(state, event) {
  const source = getScalarValue(state.source, event);
  const rawTag2 = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
  const strTag2 = state.schema.defaultScalarTag;
  if (rawTag2 !== "") {
    if (rawTag2 === "!") return {
      value: source,
      tag: strTag2
    };
    const tagName = tagNameFull(rawTag2, state.tagHandlers);
    const scalarTag = state.schema.lookupScalarTag(tagName);
    if (scalarTag) {
      const result = scalarTag.resolve(source, true, tagName);
      if (result === NOT_RESOLVED) throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
      return {
        value: result,
        tag: scalarTag
      };
    }
    const collectionTagDef = state.schema.lookupMappingTag(tagName) ?? state.schema.lookupSequenceTag(tagName);
    if (collectionTagDef) {
      if (source !== "") throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
      const carrier = collectionTagDef.create(tagName);
      return {
        value: collectionTagDef.carrierIsResult ? carrier : finalizeCollection(state, state.position, collectionTagDef, carrier),
        tag: collectionTagDef
      };
    }
    throwError$1(state, `unknown scalar tag !<${tagName}>`);
  }
  if (event.style === SCALAR_STYLE.PLAIN) return state.schema.resolveImplicitScalarTag(source);
  return {
    value: strTag2.resolve(source, false, strTag2.tagName),
    tag: strTag2
  };
}
function collectionTagName(state, event, defaultTagName) {
  const rawTag2 = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
  return rawTag2 === "" || rawTag2 === "!" ? defaultTagName : tagNameFull(rawTag2, state.tagHandlers);
}
function isMappingTag(tag) {
  return tag.nodeKind === "mapping";
}
function chargeMergeWork(state) {
  state.totalMergeKeys++;
  if (state.maxTotalMergeKeys !== -1 && state.totalMergeKeys > state.maxTotalMergeKeys) throwError$1(state, `merge keys exceeded maxTotalMergeKeys (${state.maxTotalMergeKeys})`);
}
function mergeKeys(state, frame, source, sourceTag) {
  chargeMergeWork(state);
  for (const sourceKey of sourceTag.keys(source)) {
    chargeMergeWork(state);
    if (frame.tag.has(frame.value, sourceKey)) continue;
    const err = frame.tag.addPair(frame.value, sourceKey, sourceTag.get(source, sourceKey));
    if (err) throwError$1(state, err);
    frame.overridable ??= /* @__PURE__ */ new Set();
    frame.overridable.add(sourceKey);
  }
}
function mergeSource(state, frame, source, sourceTag) {
  state.position = frame.keyPosition;
  if (isMappingTag(sourceTag)) mergeKeys(state, frame, source, sourceTag);
  else if (sourceTag.nodeKind === "sequence" && Array.isArray(source)) {
    if (source.length > 100) throwError$1(state, "abnormal merge sequence size");
    for (const element of source) {
      const elementTag = state.nodeTags.get(element);
      if (!elementTag) throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
      mergeKeys(state, frame, element, elementTag);
    }
  } else throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
}
function addMappingValue(state, frame, key, value, tag) {
  state.position = frame.keyPosition;
  if (frame.keyIsMerge) {
    mergeSource(state, frame, value, tag);
    return;
  }
  if (!state.json && frame.tag.has(frame.value, key) && !frame.overridable?.has(key)) throwError$1(state, "duplicated mapping key");
  const err = frame.tag.addPair(frame.value, key, value);
  if (err) throwError$1(state, err);
  frame.overridable?.delete(key);
}
function addValue(state, value, tag) {
  const frame = state.frames[state.frames.length - 1];
  if (frame.kind === "document") {
    frame.value = value;
    frame.hasValue = true;
  } else if (frame.kind === "sequence") {
    if (isMappingTag(tag)) state.nodeTags.set(value, tag);
    const err = frame.tag.addItem(frame.value, value, frame.index++);
    if (err) throwError$1(state, err);
  } else if (frame.hasKey) {
    const key = frame.key;
    frame.key = void 0;
    frame.hasKey = false;
    addMappingValue(state, frame, key, value, tag);
  } else {
    frame.key = value;
    frame.keyPosition = state.position;
    frame.hasKey = true;
    frame.keyIsMerge = tag.tagName === MERGE_TAG_NAME;
  }
}
function storeAnchor(state, event, value, tag, isValueFinal) {
  if (event.anchorStart !== NO_RANGE$2) {
    const anchor = {
      value,
      tag,
      isValueFinal
    };
    state.anchors.set(state.source.slice(event.anchorStart, event.anchorEnd), anchor);
    return anchor;
  }
  return null;
}
function constructFromEvents(events, options) {
  const state = {
    ...DEFAULT_CONSTRUCTOR_OPTIONS,
    ...options,
    events,
    documents: [],
    eventIndex: 0,
    position: 0,
    frames: [],
    anchors: /* @__PURE__ */ new Map(),
    nodeTags: /* @__PURE__ */ new Map(),
    tagHandlers: /* @__PURE__ */ Object.create(null),
    totalMergeKeys: 0,
    aliasCount: 0
  };
  while (state.eventIndex < state.events.length) {
    const event = state.events[state.eventIndex++];
    state.position = eventPosition$1(event);
    switch (event.type) {
      case EVENT_ID.DOCUMENT:
        state.anchors = /* @__PURE__ */ new Map();
        state.nodeTags = /* @__PURE__ */ new Map();
        state.aliasCount = 0;
        state.tagHandlers = /* @__PURE__ */ Object.create(null);
        for (const directive of event.directives) if (directive.kind === "tag") state.tagHandlers[directive.handle] = directive.prefix;
        state.frames.push({
          kind: "document",
          position: state.position,
          value: void 0,
          hasValue: false
        });
        break;
      case EVENT_ID.SCALAR: {
        const { value, tag } = constructScalar(state, event);
        storeAnchor(state, event, value, tag, true);
        addValue(state, value, tag);
        break;
      }
      case EVENT_ID.SEQUENCE: {
        const tagName = collectionTagName(state, event, "tag:yaml.org,2002:seq");
        const tag = state.schema.lookupSequenceTag(tagName);
        if (!tag) throwError$1(state, `unknown sequence tag !<${tagName}>`);
        const value = tag.create(tagName);
        const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
        state.frames.push({
          kind: "sequence",
          position: state.position,
          value,
          tag,
          anchor,
          index: 0
        });
        break;
      }
      case EVENT_ID.MAPPING: {
        const tagName = collectionTagName(state, event, "tag:yaml.org,2002:map");
        const tag = state.schema.lookupMappingTag(tagName);
        if (!tag) throwError$1(state, `unknown mapping tag !<${tagName}>`);
        const value = tag.create(tagName);
        const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
        state.frames.push({
          kind: "mapping",
          position: state.position,
          value,
          tag,
          anchor,
          key: void 0,
          keyPosition: state.position,
          hasKey: false,
          keyIsMerge: false,
          overridable: null
        });
        break;
      }
      case EVENT_ID.ALIAS: {
        if (state.maxAliases !== -1 && ++state.aliasCount > state.maxAliases) throwError$1(state, `aliases exceeded maxAliases (${state.maxAliases})`);
        const name = state.source.slice(event.anchorStart, event.anchorEnd);
        const anchor = state.anchors.get(name);
        if (!anchor) throwError$1(state, `unidentified alias "${name}"`);
        if (!anchor.isValueFinal) throwError$1(state, `recursive alias "${name}" is not supported for tag ${anchor.tag.tagName} because it uses finalize()`);
        addValue(state, anchor.value, anchor.tag);
        break;
      }
      case EVENT_ID.POP: {
        const frame = state.frames.pop();
        if (frame.kind === "mapping" && frame.hasKey) {
          state.position = frame.keyPosition;
          throwError$1(state, "incomplete mapping pair in event stream");
        }
        if (frame.kind === "document") state.documents.push(frame.value);
        else {
          const value = frame.tag.carrierIsResult ? frame.value : finalizeCollection(state, frame.position, frame.tag, frame.value);
          if (frame.anchor) {
            frame.anchor.value = value;
            frame.anchor.isValueFinal = true;
          }
          addValue(state, value, frame.tag);
        }
        break;
      }
    }
  }
  return state.documents;
}
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = /* @__PURE__ */ (() => String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`)();
var NS_TAG_CHAR = /* @__PURE__ */ (() => String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`)();
var PATTERN_TAG_URI = /* @__PURE__ */ (() => new RegExp(`^(?:${NS_URI_CHAR})*$`))();
var PATTERN_TAG_SUFFIX = /* @__PURE__ */ (() => new RegExp(`^(?:${NS_TAG_CHAR})+$`))();
var PATTERN_TAG_PREFIX = /* @__PURE__ */ (() => new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`))();
var DEFAULT_PARSER_OPTIONS = {
  filename: "",
  maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
  state.events.push({
    type: EVENT_ID.DOCUMENT,
    explicitStart,
    explicitEnd,
    directives: state.directives
  });
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.SEQUENCE,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.MAPPING,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function insertFlowPairMappingEvent(state, snapshot) {
  state.events.splice(snapshot.eventsLength, 0, {
    type: EVENT_ID.MAPPING,
    start: snapshot.position,
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1,
    style: COLLECTION_STYLE.FLOW
  });
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
  state.events.push({
    type: EVENT_ID.SCALAR,
    valueStart,
    valueEnd,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style,
    chomping,
    indent,
    fast
  });
}
function addAliasEvent(state, anchorStart, anchorEnd) {
  state.events.push({
    type: EVENT_ID.ALIAS,
    anchorStart,
    anchorEnd
  });
}
function addPopEvent(state) {
  state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
  addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
  return {
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1
  };
}
function snapshotState(state) {
  return {
    position: state.position,
    line: state.line,
    lineStart: state.lineStart,
    lineIndent: state.lineIndent,
    firstTabInLine: state.firstTabInLine,
    eventsLength: state.events.length
  };
}
function restoreState(state, snapshot) {
  state.position = snapshot.position;
  state.line = snapshot.line;
  state.lineStart = snapshot.lineStart;
  state.lineIndent = snapshot.lineIndent;
  state.firstTabInLine = snapshot.firstTabInLine;
  state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
  YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
  return c === 10 || c === 13;
}
function isWhiteSpace(c) {
  return c === 9 || c === 32;
}
function isWsOrEol(c) {
  return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
  return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
  return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
  return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
  if (c >= 48 && c <= 57) return c - 48;
  const lc = c | 32;
  if (lc >= 97 && lc <= 102) return lc - 97 + 10;
  return -1;
}
function escapedHexLen(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  if (c === 85) return 8;
  return 0;
}
function isSimpleEscape(c) {
  return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
  if (state.input.charCodeAt(state.position) === 10) state.position++;
  else {
    state.position++;
    if (state.input.charCodeAt(state.position) === 10) state.position++;
  }
  state.line++;
  state.lineStart = state.position;
  state.lineIndent = 0;
  state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
  let lineBreaks = 0;
  let ch = state.input.charCodeAt(state.position);
  let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
  while (ch !== 0) {
    while (isWhiteSpace(ch)) {
      hasSeparation = true;
      if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
      ch = state.input.charCodeAt(++state.position);
    }
    if (allowComments && hasSeparation && ch === 35) do
      ch = state.input.charCodeAt(++state.position);
    while (!isEol(ch) && ch !== 0);
    if (!isEol(ch)) break;
    consumeLineBreak(state);
    lineBreaks++;
    hasSeparation = true;
    ch = state.input.charCodeAt(state.position);
    while (ch === 32) {
      state.lineIndent++;
      ch = state.input.charCodeAt(++state.position);
    }
  }
  return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
  const ch = state.input.charCodeAt(position);
  if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
    const following = state.input.charCodeAt(position + 3);
    return following === 0 || isWsOrEol(following);
  }
  return false;
}
function skipByteOrderMark(state) {
  if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
    state.position++;
    state.lineStart = state.position;
  }
}
function testDocumentBoundary(state) {
  if (state.position !== state.lineStart) return false;
  if (testDocumentSeparator(state)) return true;
  if (state.input.charCodeAt(state.position) !== 65279) return false;
  const snapshot = snapshotState(state);
  skipByteOrderMark(state);
  skipSeparationSpace(state, true);
  const ch = state.input.charCodeAt(state.position);
  const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
  restoreState(state, snapshot);
  return result;
}
function skipUntilLineEnd(state) {
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
  const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
  if (match !== null) {
    state.position = start + match.index + match[0].length - 1;
    throwError(state, "the stream contains non-printable characters");
  }
}
function readTagProperty(state, props, inFlow) {
  if (state.input.charCodeAt(state.position) !== 33) return false;
  if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
  const start = state.position;
  let isVerbatim = false;
  let isNamed = false;
  let tagHandle = "!";
  let ch = state.input.charCodeAt(++state.position);
  if (ch === 60) {
    isVerbatim = true;
    ch = state.input.charCodeAt(++state.position);
  } else if (ch === 33) {
    isNamed = true;
    tagHandle = "!!";
    ch = state.input.charCodeAt(++state.position);
  }
  let suffixStart = state.position;
  let tagName;
  if (isVerbatim) {
    while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
    if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
    tagName = state.input.slice(suffixStart, state.position);
    state.position++;
  } else {
    while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
      if (ch === 33) {
        if (!isNamed) {
          tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
          if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
          isNamed = true;
          suffixStart = state.position + 1;
        } else throwError(state, "tag suffix cannot contain exclamation marks");
      }
      ch = state.input.charCodeAt(++state.position);
    }
    tagName = state.input.slice(suffixStart, state.position);
    if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
  }
  if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
  if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
  props.tagStart = start;
  props.tagEnd = state.position;
  return true;
}
function readAnchorProperty(state, props) {
  if (state.input.charCodeAt(state.position) !== 38) return false;
  if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
  props.anchorStart = start;
  props.anchorEnd = state.position;
  return true;
}
function readAlias(state, props) {
  if (state.input.charCodeAt(state.position) !== 42) return false;
  if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
  addAliasEvent(state, start, state.position);
  return true;
}
function readFlowScalarBreak(state, nodeIndent) {
  skipSeparationSpace(state, false);
  if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 39) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 39) {
      if (state.input.charCodeAt(state.position + 1) === 39) {
        simple = false;
        state.position += 2;
        continue;
      }
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 34) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 34) {
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (ch === 92) {
      simple = false;
      const escaped = state.input.charCodeAt(++state.position);
      if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
      else if (isSimpleEscape(escaped)) state.position++;
      else {
        let hexLength = escapedHexLen(escaped);
        if (hexLength === 0) throwError(state, "unknown escape sequence");
        while (hexLength-- > 0) {
          state.position++;
          if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
        }
        state.position++;
      }
    } else if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  let chomping = CHOMPING_MODE.CLIP;
  let indent = -1;
  let detectedIndent = false;
  if (ch !== 124 && ch !== 62) return false;
  const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    const current = state.input.charCodeAt(state.position);
    const digit = fromDecimalCode(current);
    if (current === 43 || current === 45) {
      if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
      chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
      state.position++;
    } else if (digit >= 0) {
      if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
      if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
      indent = parentIndent + digit - 1;
      detectedIndent = true;
      state.position++;
    } else break;
  }
  let hadWhitespace = false;
  while (isWhiteSpace(state.input.charCodeAt(state.position))) {
    hadWhitespace = true;
    state.position++;
  }
  if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
  let contentIndent = detectedIndent ? indent : -1;
  let maxLeadingIndent = 0;
  const valueStart = state.position;
  let valueEnd = state.position;
  while (state.input.charCodeAt(state.position) !== 0) {
    const linePosition = state.position;
    let column = 0;
    while (state.input.charCodeAt(linePosition + column) === 32) column++;
    const first = state.input.charCodeAt(linePosition + column);
    if (first === 0) {
      if (contentIndent >= 0) {
        if (column > contentIndent) valueEnd = linePosition + column;
      } else if (column > 0) valueEnd = linePosition + column;
      break;
    }
    if (testDocumentBoundary(state)) break;
    if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
    if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
      if (first === 9 && column < parentIndent) {
        state.position = linePosition + column;
        throwError(state, "tab characters must not be used in indentation");
      }
      if (column >= parentIndent && column < maxLeadingIndent) {
        state.position = linePosition + column;
        throwError(state, "bad indentation of a mapping entry");
      }
    }
    if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
    const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
    if (first !== 0 && !isEol(first) && column < requiredIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    skipUntilLineEnd(state);
    valueEnd = state.position;
    if (isEol(state.input.charCodeAt(state.position))) {
      consumeLineBreak(state);
      valueEnd = state.position;
    }
  }
  checkPrintable(state, valueStart, valueEnd);
  addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
  return true;
}
function canStartPlainScalar(state, nodeContext) {
  const ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
  if (ch === 63 || ch === 45) {
    const following = state.input.charCodeAt(state.position + 1);
    if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
  }
  return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
  if (!canStartPlainScalar(state, nodeContext)) return false;
  const start = state.position;
  let end = state.position;
  let ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  let multiline = false;
  while (ch !== 0) {
    if (testDocumentBoundary(state)) break;
    if (ch === 58) {
      const following = state.input.charCodeAt(state.position + 1);
      if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
    } else if (ch === 35) {
      if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
    } else if (inFlow && isFlowIndicator(ch)) break;
    else if (isEol(ch)) {
      const savedPosition = state.position;
      const savedLine = state.line;
      const savedLineStart = state.lineStart;
      const savedLineIndent = state.lineIndent;
      skipSeparationSpace(state, false);
      if (state.lineIndent >= nodeIndent) {
        multiline = true;
        ch = state.input.charCodeAt(state.position);
        continue;
      }
      state.position = savedPosition;
      state.line = savedLine;
      state.lineStart = savedLineStart;
      state.lineIndent = savedLineIndent;
      break;
    }
    if (!isWhiteSpace(ch)) end = state.position + 1;
    ch = state.input.charCodeAt(++state.position);
  }
  if (end === start) return false;
  checkPrintable(state, start, end);
  addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
  return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
  const startLine = state.line;
  skipSeparationSpace(state, true);
  if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  const isMapping = ch === 123;
  const start = state.position;
  let readNext = true;
  if (ch !== 91 && ch !== 123) return false;
  const terminator = isMapping ? 125 : 93;
  if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    skipFlowSeparationSpace(state, nodeIndent);
    let ch2 = state.input.charCodeAt(state.position);
    if (ch2 === terminator) {
      state.position++;
      addPopEvent(state);
      return true;
    } else if (!readNext) throwError(state, "missed comma between flow collection entries");
    else if (ch2 === 44) throwError(state, "expected the node content, but found ','");
    let isPair = false;
    let isExplicitPair = false;
    if (ch2 === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
      isPair = isExplicitPair = true;
      state.position += 1;
      skipFlowSeparationSpace(state, nodeIndent);
    }
    const entryLine = state.line;
    const entryStart = snapshotState(state);
    const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
    skipFlowSeparationSpace(state, nodeIndent);
    ch2 = state.input.charCodeAt(state.position);
    if ((isMapping || isExplicitPair || state.line === entryLine) && ch2 === 58) {
      isPair = true;
      state.position++;
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) {
        insertFlowPairMappingEvent(state, entryStart);
        if (!keyWasRead) addEmptyScalarEvent(state);
      } else if (!keyWasRead) addEmptyScalarEvent(state);
      if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) addPopEvent(state);
    } else if (isMapping && isPair) {
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
    } else if (isMapping) addEmptyScalarEvent(state);
    else if (isPair) {
      insertFlowPairMappingEvent(state, entryStart);
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
      addPopEvent(state);
    }
    ch2 = state.input.charCodeAt(state.position);
    if (ch2 === 44) {
      readNext = true;
      state.position++;
    } else readNext = false;
  }
  throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
  if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
  addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
  while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
    if (state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const entryLine = state.line;
    state.position++;
    const hadBreak = skipSeparationSpace(state, true) > 0;
    if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
    if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
    else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
    skipSeparationSpace(state, true);
    if (state.lineIndent < nodeIndent || state.position >= state.length) break;
    if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
    if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
  }
  addPopEvent(state);
  return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
  let atExplicitKey = false;
  let detected = false;
  let mappingOpened = false;
  let pendingExplicitKey = false;
  if (state.firstTabInLine !== -1) return false;
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0) {
    if (!atExplicitKey && state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const following = state.input.charCodeAt(state.position + 1);
    const entryLine = state.line;
    if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
      if (!mappingOpened) {
        addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
        mappingOpened = true;
      }
      if (ch === 63) {
        if (atExplicitKey) addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = true;
      } else if (atExplicitKey) atExplicitKey = false;
      else {
        addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = false;
      }
      state.position += 1;
      pendingExplicitKey = true;
    } else {
      if (atExplicitKey) {
        addEmptyScalarEvent(state);
        atExplicitKey = false;
      }
      const beforeKey = snapshotState(state);
      if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
      if (state.line === entryLine) {
        ch = state.input.charCodeAt(state.position);
        while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
        if (ch === 58) {
          ch = state.input.charCodeAt(++state.position);
          if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
          if (!mappingOpened) {
            state.events.splice(beforeKey.eventsLength, 0, {
              type: EVENT_ID.MAPPING,
              start: beforeKey.position,
              anchorStart: props.anchorStart,
              anchorEnd: props.anchorEnd,
              tagStart: props.tagStart,
              tagEnd: props.tagEnd,
              style: COLLECTION_STYLE.BLOCK
            });
            mappingOpened = true;
          }
          detected = true;
          atExplicitKey = false;
          pendingExplicitKey = false;
        } else if (detected) throwError(state, "expected ':' after a mapping key");
        else {
          if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
            restoreState(state, beforeKey);
            return false;
          }
          return true;
        }
      } else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
      else {
        if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
          restoreState(state, beforeKey);
          return false;
        }
        return true;
      }
    }
    if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
    if (!atExplicitKey) {
      if (pendingExplicitKey) {
        addEmptyScalarEvent(state);
        pendingExplicitKey = false;
      }
    }
    skipSeparationSpace(state, true);
    ch = state.input.charCodeAt(state.position);
    if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
    else if (state.lineIndent < nodeIndent) break;
  }
  if (!detected) return false;
  if (atExplicitKey) addEmptyScalarEvent(state);
  if (mappingOpened) addPopEvent(state);
  return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
  if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
  state.depth++;
  let indentStatus = 1;
  let atNewLine = false;
  let hasContent = false;
  let propertyStart = null;
  const props = emptyProperties();
  let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
  let allowBlockCollections = allowBlockScalars;
  const allowBlockStyles = allowBlockScalars;
  if (allowToSeek && skipSeparationSpace(state, true)) {
    atNewLine = true;
    if (state.lineIndent > parentIndent) indentStatus = 1;
    else if (state.lineIndent === parentIndent) indentStatus = 0;
    else indentStatus = -1;
  }
  if (indentStatus === 1) while (true) {
    const ch = state.input.charCodeAt(state.position);
    if (ch !== 33 && ch !== 38) break;
    if (atNewLine && indentStatus !== 1) break;
    if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
      const fallbackState = snapshotState(state);
      const flowIndent = parentIndent + 1;
      if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
        state.depth--;
        return true;
      }
      restoreState(state, fallbackState);
    }
    if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
    const propertyState = snapshotState(state);
    if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
    if (propertyStart === null) propertyStart = propertyState;
    if (skipSeparationSpace(state, true)) {
      atNewLine = true;
      allowBlockCollections = allowBlockStyles;
      if (state.lineIndent > parentIndent) indentStatus = 1;
      else if (state.lineIndent === parentIndent) indentStatus = 0;
      else indentStatus = -1;
    } else allowBlockCollections = false;
  }
  if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
  if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
    const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
    const blockIndent = state.position - state.lineStart;
    if (indentStatus === 1) {
      if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
      else {
        const ch = state.input.charCodeAt(state.position);
        if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
          const fallbackState = snapshotState(state);
          const propertyIndent = propertyStart.position - propertyStart.lineStart;
          restoreState(state, propertyStart);
          if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
          else restoreState(state, fallbackState);
        }
        if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
      }
    } else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
  }
  allowBlockScalars = allowBlockScalars && !hasContent;
  if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
    addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
    hasContent = true;
  }
  state.depth--;
  return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
  if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
  state.position++;
  const nameStart = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
  const name = state.input.slice(nameStart, state.position);
  const args = [];
  if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
  while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
    while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
    if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
    const start = state.position;
    while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
    args.push(state.input.slice(start, state.position));
  }
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  if (name === "YAML") {
    if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
    if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
    const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
    if (match === null) throwError(state, "ill-formed argument of the YAML directive");
    if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
    state.directives.push({
      kind: "yaml",
      version: args[0]
    });
  } else if (name === "TAG") {
    if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
    const [handle, prefix] = args;
    if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
    if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
    if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
    state.tagHandlers[handle] = prefix;
    state.directives.push({
      kind: "tag",
      handle,
      prefix
    });
  }
  return true;
}
function readDocument(state) {
  state.directives = [];
  state.tagHandlers = /* @__PURE__ */ Object.create(null);
  let hasDirectives = false;
  skipSeparationSpace(state, true);
  while (readDirective(state)) {
    hasDirectives = true;
    skipSeparationSpace(state, true);
  }
  let explicitStart = false;
  let explicitEnd = false;
  let allowCompact = true;
  if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
    explicitStart = true;
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    allowCompact = state.line > markerLine;
  } else if (hasDirectives) throwError(state, "directives end mark is expected");
  const documentEventIndex = state.events.length;
  if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    return;
  }
  addDocumentEvent(state, explicitStart, false);
  if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
  skipSeparationSpace(state, true);
  if (state.position === state.lineStart && testDocumentSeparator(state)) {
    explicitEnd = state.input.charCodeAt(state.position) === 46;
    if (explicitEnd) {
      const markerLine = state.line;
      state.position += 3;
      skipSeparationSpace(state, true);
      if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    }
  }
  const documentEvent = state.events[documentEventIndex];
  if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
  addPopEvent(state);
  if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
function parseEvents(input, options) {
  const length = input.length;
  const state = {
    ...DEFAULT_PARSER_OPTIONS,
    ...options,
    input: `${input}\0`,
    length,
    position: 0,
    line: 0,
    lineStart: 0,
    lineIndent: 0,
    firstTabInLine: -1,
    depth: 0,
    directives: [],
    tagHandlers: /* @__PURE__ */ Object.create(null),
    events: []
  };
  const nullpos = input.indexOf("\0");
  if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
  while (state.position < state.length) {
    skipByteOrderMark(state);
    skipSeparationSpace(state, true);
    if (state.position >= state.length) break;
    const documentStart = state.position;
    readDocument(state);
    if (state.position === documentStart)
      throwError(state, "can not read a document");
  }
  return state.events;
}
var DEFAULT_LOAD_OPTIONS = {
  ...DEFAULT_PARSER_OPTIONS,
  ...DEFAULT_CONSTRUCTOR_OPTIONS
};
function loadDocuments(input, options = {}) {
  const opts = {
    ...DEFAULT_LOAD_OPTIONS,
    ...options
  };
  const source = String(input);
  const PARSER_OPT_KEYS = Object.keys(DEFAULT_PARSER_OPTIONS);
  const CONSTRUCTOR_OPT_KEYS = Object.keys(DEFAULT_CONSTRUCTOR_OPTIONS);
  return constructFromEvents(parseEvents(source, pick$1(opts, PARSER_OPT_KEYS)), {
    ...pick$1(opts, CONSTRUCTOR_OPT_KEYS),
    source
  });
}
function load$1(input, options) {
  const documents = loadDocuments(input, options);
  if (documents.length === 0) throw new YAMLException("expected a document, but the input is empty");
  if (documents.length === 1) return documents[0];
  throw new YAMLException("expected a single document in the stream, but found more");
}
function hasBit(mask, bit) {
  return (mask & 1 << bit) !== 0;
}
var DEFAULT_SCALAR_STYLE_RULES = {
  applyQuoteFlowKeysOption,
  doubleQuoteForInvisibles,
  doubleQuoteWhitespaceOnly,
  applyForceQuotesOption,
  tryLongOrMultilineAsBlock,
  forbidRootBlockScalarWithIndentIndicator,
  quoteInvalidPlain,
  fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
  if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
  return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
  if (!layout.presenterOptions.quoteFlowKeys) return;
  if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
  layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
  if (!layout.presenterOptions.forceQuotes) return;
  if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
  if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
  layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
  if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
  const value = layout.node.value;
  const multiline = value.indexOf("\n") !== -1;
  if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
    if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
    return;
  }
  const w = layout.presenterOptions.lineWidth;
  if (w === -1) {
    if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
    return;
  }
  const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
  let position = 0;
  let shouldFold = false;
  while (position <= value.length) {
    let lineEnd = value.length;
    const nextLineBreak = value.indexOf("\n", position);
    if (nextLineBreak !== -1) lineEnd = nextLineBreak;
    const line = value.slice(position, lineEnd);
    if (line.length > availableWidth && line[0] !== " " && / [^ \t]/.test(line)) shouldFold = true;
    if (nextLineBreak === -1) break;
    position = nextLineBreak + 1;
  }
  if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
  else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
  if (layout.parent !== null) return;
  if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
  if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
  if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
({
  scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name))});

function parse$2(text) {
  try {
    return load$1(text, { schema: CORE_SCHEMA.withTags(mergeTag), json: true });
  } catch (error) {
    if (error instanceof YAMLException)
      error.message = `It is not valid YAML: ${error.reason}, in line ${(error.mark?.line ?? 0) + 1}`;
    throw error;
  }
}
function readYamlData(text) {
  const tooLarge = () => new Error(`It is over the limit of ${LIMITS.yamlBytes} characters or ${LIMITS.yamlNodes} values`);
  if (text.length > LIMITS.yamlBytes) throw tooLarge();
  const data = parse$2(text);
  let values = 0;
  walk$1(data, () => {
    if (++values > LIMITS.yamlNodes) throw tooLarge();
  });
  return data;
}

const FILE_TIMEOUT_MS = 15e3;
const dashboards = /* @__PURE__ */ new Map();
const files = /* @__PURE__ */ new Map();
const listeners$1 = /* @__PURE__ */ new Set();
function onSourceChanged(listener) {
  listeners$1.add(listener);
}
async function readDashboard(address, afresh) {
  const config = await fetchDashboard(address, afresh);
  const { button_card_templates, button_card_templates_from, button_card_templates_url } = config;
  return { button_card_templates, button_card_templates_from, button_card_templates_url };
}
async function download(address) {
  const url = /^\/(?!\/)/.test(address) ? (await whenHass()).hassUrl(address) : address;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), FILE_TIMEOUT_MS);
  try {
    const response = await fetch(url, { cache: "no-cache", signal: controller.signal });
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    return await response.text();
  } catch (error) {
    throw controller.signal.aborted ? new Error(`No answer came in ${FILE_TIMEOUT_MS / 1e3} seconds`) : error;
  } finally {
    clearTimeout(timer);
  }
}
async function readFile(address) {
  const data = readYamlData(await download(address)) ?? {};
  if (!isMap(data)) throw new Error("It is not a map of templates");
  return { button_card_templates: data.button_card_templates ?? data };
}
async function load(known, afresh) {
  const request = ++known.requests;
  const source = await known.read(afresh).then(
    (config) => ({ config }),
    (error) => ({ fault: messageOf(error) })
  );
  if (request !== known.requests || JSON.stringify(source) === JSON.stringify(known.source)) return;
  known.source = source;
  listeners$1.forEach((listener) => listener());
}
function followChanges() {
  watchDashboardSaves((saved) => {
    for (const [address, known] of dashboards) if (saved === void 0 || saved === address) void load(known, false);
    for (const known of files.values()) if (known.source.fault) void load(known, false);
  });
  watchRefreshes(() => {
    for (const known of [...dashboards.values(), ...files.values()]) void load(known, true);
  });
}
function sourceIn(kind, address, read) {
  if (!dashboards.size && !files.size) followChanges();
  let known = kind.get(address);
  if (!known) {
    known = { source: {}, read: (afresh) => read(address, afresh), requests: 0 };
    kind.set(address, known);
    void load(known, authorHasReloaded());
  }
  return known.source;
}
const dashboardSource = (address) => sourceIn(dashboards, address, readDashboard);
const fileSource = (address) => sourceIn(files, address, readFile);

const NO_DASHBOARD = {};
let libraries = /* @__PURE__ */ new WeakMap();
function onSharedTemplatesChanged(listener) {
  onSourceChanged(() => {
    libraries = /* @__PURE__ */ new WeakMap();
    listener();
  });
}
const ownTemplates = ({ button_card_templates: templates }) => asList(templates).reduce((all, map) => isMap(map) ? { ...all, ...map } : all, {});
function fromDashboard(written, chain, library) {
  const address = /[^/\s]+/.exec(String(written))?.[0] ?? "";
  const complain = (what, mend) => library.problems.push({ kind: "config", where: "button_card_templates_from", what, mend });
  if (chain.includes(address)) {
    complain(`These dashboards include each other: ${[...chain, address].join(" \u2192 ")}.`, "Remove one of the links.");
    return {};
  }
  const { config, fault } = dashboardSource(address);
  if (config) return collect(config, [...chain, address], library);
  if (fault === void 0) library.loading = true;
  else complain(`The dashboard "${address}" could not be read (${fault}).`, "Give the first part of its address.");
  return {};
}
function fromFile(written, library) {
  const address = String(written).trim();
  const { config, fault } = fileSource(address);
  if (config) return ownTemplates(config);
  if (fault === void 0) library.loading = true;
  else {
    library.problems.push({
      kind: "config",
      where: "button_card_templates_url",
      what: `The file "${address}" could not be read (${fault}).`,
      mend: "Give the address of a YAML file of templates, without !include. The folder www is at /local."
    });
  }
  return {};
}
function collect(dashboard, chain, library) {
  const borrowed = [
    ...asList(dashboard.button_card_templates_from).map((address) => fromDashboard(address, chain, library)),
    ...asList(dashboard.button_card_templates_url).map((address) => fromFile(address, library))
  ];
  if (borrowed.length) library.shared = true;
  return [...borrowed, ownTemplates(dashboard)].reduce((all, templates) => ({ ...all, ...templates }));
}
function build$2(dashboard, address) {
  const library = {
    dashboard,
    templates: {},
    merged: /* @__PURE__ */ new Map(),
    shared: false,
    loading: false,
    problems: []
  };
  const templates = collect(dashboard, [address], library);
  library.templates = library.loading ? ownTemplates(dashboard) : templates;
  library.problems.forEach((problem) => report(problem)());
  if (asList(dashboard.views).some((view) => view?.button_card_templates)) {
    library.hint = "Move button_card_templates from the view to the dashboard's root, beside views.";
  } else if (library.problems[0]) library.hint = describe$1(library.problems[0]);
  return library;
}
function currentLibrary() {
  const lovelace = currentLovelace();
  const dashboard = lovelace?.config ?? NO_DASHBOARD;
  let library = libraries.get(dashboard);
  if (!library) {
    library = build$2(dashboard, lovelace?.urlPath ?? "lovelace");
    libraries.set(dashboard, library);
  }
  return library;
}
const templateNames = () => Object.keys(currentLibrary().templates);
const inheritedConfig = (names) => resolveNames(names, currentLibrary()).config;

const TWO_SIDES = /^\s*(?<width>[\d.]+)\s*[:/x×]\s*(?<height>[\d.]+)\s*$/i;
const PERCENT = /^\s*(?<height>[\d.]+)\s*%\s*$/;
const FAMILIAR = "1:1 1:2 2:1 2:3 3:1 3:2 3:4 4:1 4:3 4:5 5:4 9:16 16:9 16:10 21:9".split(" ");
const LONGEST_LIKELY_SIDE = 21;
function unquotedRatio(value) {
  if (typeof value !== "number" || !Number.isInteger(value)) return void 0;
  const sides = [Math.floor(value / 60), value % 60];
  return sides.every((side) => side >= 1 && side <= LONGEST_LIKELY_SIDE) ? sides.join(":") : void 0;
}
function asRatio(value) {
  const unquoted = unquotedRatio(value);
  const written = unquoted && FAMILIAR.includes(unquoted) ? unquoted : value;
  const sides = typeof written === "string" ? (TWO_SIDES.exec(written) ?? PERCENT.exec(written))?.groups : void 0;
  const width = asNumber(sides ? sides.width ?? 100 : written);
  const height = sides ? asNumber(sides.height) : 1;
  return width && height && width > 0 ? { width, height } : void 0;
}

const SHOWN_TEXTS = ["name", "label", "state_display"];
const TEXTS$1 = [...SHOWN_TEXTS, "icon", "entity_picture", "entity", "value"];
const OPTIONS$1 = [
  ...TEXTS$1,
  ...FLAGS,
  ...ACTION_SLOTS,
  ...`type template variables state styles style extra_styles custom_fields color color_type layout size aspect_ratio units
    numeric_precision card_size lock protect confirmation tooltip slider triggers_update update_timer id operator`.split(
    /\s+/
  )
];
const WORDS = { layout: LAYOUTS, color_type: COLOR_TYPES, operator: OPERATORS };
const INNER_FLAGS = ["enabled", "keep_unlock_icon", "arrow", "confirmation", "navigation_replace", "start_listening"];
const isTemplate = (value) => mayBeScript(value) || typeof value === "string" && /\{[{%]/.test(value);
function checkSpelling(note, path, word, known) {
  const near = typeof word === "string" && !known.includes(word) && nearest(word, known, word.length > 7 ? 2 : 1);
  if (near) note(path, `"${word}" is not known.`, `Did you mean "${near}"?`);
}
function checkScript(note, path, value) {
  if (!mayBeScript(value)) return;
  const { code, text } = parseBrackets(value);
  if (text === value) {
    const mend = "A template is the whole value, with nothing outside [[[ and ]]], and a space inside each.";
    note(path, "This is shown as text.", mend);
  } else if (code?.includes("return") === false) note(path, "The template gives no value.", 'Add "return".');
}
function checkFlag(note, path, value) {
  if (typeof value === "string" && asBoolean(value) === false)
    note(path, `"${value}" is text, and any text counts as true.`, "Write false, without quotes.");
}
function checkPin(note, path, protect) {
  if (!isMap(protect) || typeof protect.pin !== "number") return;
  const what = protect.pin ? "As a number, a PIN loses its leading zeros." : "As a number, this counts as no PIN.";
  note(`${path}protect.pin`, what, "Put it in quotes.");
}
function checkAction(note, path, action) {
  if (isMap(action)) {
    checkSpelling(note, path, action.action, ACTIONS$1);
    checkPin(note, `${path}.`, action.protect);
    if (isMap(action.toast)) checkFlag(note, `${path}.toast.dismissable`, action.toast.dismissable);
  } else if (action && !mayBeScript(action)) {
    note(path, `"${String(action)}" is not an action.`, 'Write a map with the key "action", such as "action: toggle".');
  }
}
function checkOption(note, path, key, value) {
  checkSpelling(note, path, key, OPTIONS$1);
  checkSpelling(note, path, value, own(WORDS, key) ?? []);
  if (TEXTS$1.includes(key)) checkScript(note, path, value);
  if (FLAGS.includes(key) || key === "confirmation") checkFlag(note, path, value);
  if (typeof value === "boolean" && SHOWN_TEXTS.includes(key))
    note(path, `YAML reads an unquoted On, Off, Yes or No as ${value}.`, "Put the word in quotes.");
  if (ACTION_SLOTS.includes(key)) checkAction(note, path, value);
  if (isMap(value) && (ACTION_SLOTS.includes(key) || key === "lock" || key === "tooltip"))
    for (const flag of INNER_FLAGS) checkFlag(note, `${path}.${flag}`, value[flag]);
  if (key === "lock" && isMap(value)) checkSpelling(note, `${path}.unlock`, value.unlock, UNLOCK_GESTURES);
}
function checkLook(note, look, prefix) {
  checkPin(note, prefix, look.protect);
  for (const [key, value] of Object.entries(look)) checkOption(note, prefix + key, key, value);
  if (prefix && typeof look.value === "boolean" && !look.id && !["template", "default"].includes(String(look.operator))) {
    const what = `YAML reads an unquoted on or off as ${look.value}, so any other entry that matches comes first.`;
    note(`${prefix}value`, what, "Put the word in quotes.");
  }
  for (const [part, list] of Object.entries(isMap(look.styles) ? look.styles : {})) {
    const path = `${prefix}styles.${part}`;
    checkSpelling(note, path, part, [...STYLED_PARTS, "custom_fields"]);
    for (const map of asList(list).filter(isMap))
      for (const name of Object.keys(map)) checkScript(note, `${path}.${name}`, map[name]);
  }
}
function checkRatio(note, path, value) {
  const unquoted = unquotedRatio(value);
  if (unquoted) {
    note(
      path,
      `YAML reads an unquoted ${unquoted} as ${String(value)}.`,
      `If you meant the ratio, write ${unquoted.replace(":", "/")}.`
    );
  } else if (value && !asRatio(value) && !/^[\d\s.*/()+-]+$|(var|calc)\(/.test(String(value))) {
    note(path, `"${String(value)}" is not a ratio.`, "Write one such as 16/9 or 1.5.");
  }
}
function checkStyleList(note, path, written, inherits) {
  const list = asStyleList(written || null, (what, mend) => note(path, what, mend));
  for (const [name, value] of list.flatMap((map) => Object.entries(map))) {
    if (typeof value === "object" && value)
      note(`${path}.${name}`, "YAML read this value as a list or a map.", "Put it in quotes.");
    else if (value === null && !inherits && /color|background/.test(name))
      note(`${path}.${name}`, "It has no value. To YAML, an unquoted # starts a comment.", "Put the colour in quotes.");
    else if (typeof value === "string" && !isTemplate(value) && selfContained(value) !== value)
      note(`${path}.${name}`, "Its brackets or quotes do not pair up.", "Close each one that it opens.");
  }
}
function checkStyles(note, path, styles, inherits) {
  for (const parts of asList(styles || null)) {
    if (!isMap(parts))
      note(path, "It is not a map of parts.", 'Name the part first, as in "card:", and list its styles below.');
    for (const [part, list] of Object.entries(isMap(parts) ? parts : {})) {
      if (part === "custom_fields" && path.endsWith("styles")) checkStyles(note, `${path}.${part}`, list, inherits);
      else if (!path.endsWith("styles") || STYLED_PARTS.some((known) => known === part))
        checkStyleList(note, `${path}.${part}`, list, inherits);
    }
  }
}
function notesOf(owner, check) {
  const problems = [];
  check((path, what, mend) => problems.push({ kind: "option", where: `${owner}, ${path}`, what, mend }));
  return problems;
}
const lintValues = (written, owner) => notesOf(owner, (note) => {
  for (const key of ["aspect_ratio", "live_stream_aspect_ratio"]) checkRatio(note, key, written[key]);
  checkStyles(note, "styles", written.styles, Boolean(written.template));
  asList(written.state || null).flat().forEach((entry, index) => {
    if (isMap(entry)) checkStyles(note, `state.${index}.styles`, entry.styles, true);
    else if (entry) note(`state.${index}`, "It is not an entry.", 'Write a list of maps, each with a "value".');
  });
});
function lint(written, owner) {
  const layer = normalise(written);
  const slips = notesOf(owner, (note) => {
    checkLook(note, layer, "");
    layer.state?.forEach((entry, index) => checkLook(note, entry, `state.${index}.`));
  });
  return slips.concat(lintValues(written, owner));
}

const SCRIPT_ERROR = "ButtonCardJSTemplateError";
function cardName({ written }) {
  const name = [written.name, written.entity].find((text) => text && typeof text === "string" && !mayBeScript(text));
  return name ? `button-card "${name}"` : "button-card";
}
const problemOf = (error, button) => problemFrom(error, { kind: "config", where: cardName(button), mend: "Correct the card." });
function placeOf$1(text, button) {
  const card = cardName(button);
  const ownPath = pathTo$1(text, button.written);
  if (ownPath) return `${card}, ${ownPath}`;
  for (const name of [...button.applied].reverse()) {
    const path = pathTo$1(text, button.library.templates[name]);
    if (path) return `${card}, ${path} of template "${name}"`;
  }
  return card;
}
function scriptError(error, source, button, lastMissing) {
  const where = placeOf$1(source, button);
  const code = source.trim().replace(/\s+/g, " ");
  const excerpt = /\bprotect\b/.test(where + code) ? "" : ` in ${code.length > 100 ? `${code.slice(0, 100)}\u2026` : code}`;
  const { entity } = button.config;
  let mend = "Correct the template.";
  if (error instanceof TypeError) {
    const missing = lastMissing ?? (!button.entity && /\bentity\b/.test(code) && (entity || null));
    if (missing === null) mend = "The card has no entity: give it one.";
    else if (missing && !mayBeScript(missing))
      mend = `The entity "${missing}" does not exist: correct the id, or read it with "?.".`;
  }
  const what = `${error instanceof Error ? `${error.name}: ` : ""}${messageOf(error)}${excerpt}.`;
  return Object.assign(new ProblemError({ kind: "script", where, what, mend }), { name: SCRIPT_ERROR });
}

const attached = /* @__PURE__ */ new Set();
const slipsOf = /* @__PURE__ */ new WeakMap();
function templateSlips(template, name) {
  if (!isMap(template)) return [];
  if (!slipsOf.has(template)) slipsOf.set(template, lint(template, `button-card template "${name}"`));
  return slipsOf.get(template);
}
const slips = (button) => button.applied.flatMap((name) => templateSlips(button.library.templates[name], name)).concat((button.parent ? lintValues : lint)(button.written, cardName(button)));
const refusalsInside = ({ nested }) => [...nested?.values() ?? []].flatMap(({ problems }) => problems);
const logSlips = (button) => slips(button).forEach((problem) => report(problem)());
const inspectButtons = () => [...attached].flatMap((button) => button.config ? [...slips(button), ...refusalsInside(button)] : []).concat(currentLibrary().problems);

function isSectionsView() {
  const view = currentLovelace()?.config.views?.[shownViewIndex() ?? 0];
  return view?.type === "sections" || Boolean(view?.sections && !view.type);
}
const sitsInSquareGrid = (card) => Boolean(card.getRootNode().host?.matches("hui-grid-card[square]"));

function showMessage(card, message) {
  const text = document.createElement("span");
  text.textContent = message;
  text.style.cssText = "display:block;white-space:normal;overflow-wrap:anywhere;font-weight:normal;text-align:start";
  card.replaceChildren(text);
}
function errorCard(card, title, message) {
  showMessage(card, `${message.startsWith(title) ? "" : `${title}: `}${message}`);
  if (!customElements.get("hui-error-card"))
    loadedCardHelpers(() => errorCard(card, title, message))?.createCardElement({ type: "error" });
  onDefined("hui-error-card", () => {
    customElements.upgrade(card);
    card.setConfig({ type: "error", error: title });
  });
}
const thrown = /* @__PURE__ */ new Set();
function explainInErrorCard(message) {
  if (!thrown.size) {
    hookMethod("hui-error-card", "setConfig", {
      after: (card, _, { message: shown = "" }) => thrown.has(shown) && !card.preview && showMessage(card, shown)
    });
  }
  thrown.add(message);
}
const isErrorCard = (card) => card.localName === "hui-error-card";

const RUN = /* @__PURE__ */ Symbol();
const runConfirmed = ({ detail }) => detail?.[RUN]?.();
function afterConfirmation(run) {
  listen(window, "ll-custom", runConfirmed, { capture: true });
  return { action: "fire-dom-event", [RUN]: run };
}
const originFor = (card) => !card.isConnected && appElement() || card;
const showToast = (card, params) => fire(originFor(card), "hass-notification", params);
function sendAction(card, entity, action, isNested) {
  const origin = originFor(card);
  const { haptic } = action;
  let asking = false;
  const mute = (event) => {
    asking ||= event.detail === "warning";
    if (event.detail !== "failure") event.stopImmediatePropagation();
  };
  if (haptic && haptic !== "none") fire(origin, "haptic", haptic);
  const unmute = haptic ? listen(window, "haptic", mute, { capture: true }) : void 0;
  const direct = isNested && !action.confirmation && action[RUN];
  if (direct) direct();
  else fire(origin, "hass-action", { config: { entity, tap_action: action }, action: "tap" });
  if (asking) listen(window, "dialog-closed", () => setTimeout(unmute), { capture: true, once: true });
  else unmute?.();
}
async function askSecret(origin, kind) {
  const helpers = await cardHelpers();
  if (kind === "pin") return helpers.showEnterCodeDialog(originFor(origin), { codeFormat: "number" });
  const title = currentHass()?.localize("ui.login-form.password") || "Password";
  return helpers.showPromptDialog(originFor(origin), { title, inputLabel: title, inputType: "password" });
}
const actionLabel = ({ localize }, type) => localize(`ui.panel.lovelace.editor.action-editor.actions.${type.replace("call-service", "perform-action")}`) || type.replace(/-/g, " ");

const PYTHON_SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
function strip(text, sides = "both", characters) {
  const goes = (index) => characters === void 0 ? PYTHON_SPACE.test(text.charAt(index)) : characters.includes(text.charAt(index));
  let [start, end] = [0, text.length];
  while (sides !== "end" && start < end && goes(start)) start++;
  while (sides !== "start" && start < end && goes(end - 1)) end--;
  return text.slice(start, end);
}

const run$1 = {
  hass: void 0,
  /** The entities read so far. */
  reads: /* @__PURE__ */ new Set(),
  exact: true,
  steps: 0,
  macroDepth: 0
};
const GIVEN_UP = new Error("Left to the server");
function giveUp() {
  throw GIVEN_UP;
}
function doubt(result) {
  run$1.exact = false;
  return result;
}
function spend(steps) {
  if ((run$1.steps += steps) > LIMITS.jinjaSteps) giveUp();
}
function spendOnLength(length) {
  spend(length > LIMITS.jinjaOutput ? Infinity : length / 16);
}

const UNDEFINED = { undefined: true };
class Float {
  constructor(value, mayBeInt = false) {
    this.value = value;
    this.mayBeInt = mayBeInt;
    if (!Number.isFinite(value)) giveUp();
  }
}
class Tuple {
  constructor(items) {
    this.items = items;
  }
}
class Dict {
  constructor(entries, read = (entry) => entry, ordered = true) {
    this.entries = entries;
    this.read = read;
    this.ordered = ordered;
  }
  get(key) {
    const entry = this.entries.get(toKey(key));
    return entry === void 0 ? void 0 : this.read(entry);
  }
  keys() {
    if (!this.ordered) doubt();
    return [...this.entries.keys()];
  }
}
class Generator {
  constructor(remaining) {
    this.remaining = remaining;
  }
  take() {
    const items = this.remaining ?? giveUp();
    this.remaining = void 0;
    return items;
  }
}
class PyObject {
}
const isString = (value) => typeof value === "string";
const isNumeric = (value) => typeof value === "number" || typeof value === "boolean" || value instanceof Float;
const needString = (value) => isString(value) ? value : giveUp();
const needNumber = (value) => value instanceof Float ? value.value : isNumeric(value) ? +value : giveUp();
function needInt(value) {
  if (value instanceof Float) return value.mayBeInt ? doubt(value.value) : giveUp();
  return needNumber(value);
}
const int = (value) => Number.isSafeInteger(value) ? value + 0 : giveUp();
const toKey = (value) => value === null || isString(value) ? value : needNumber(value);
const sequenceOf = (value) => Array.isArray(value) ? value : value instanceof Tuple ? value.items : void 0;
function listOf(value) {
  let items = sequenceOf(value);
  if (isString(value)) items = [...value];
  else if (value === UNDEFINED) items = [];
  else if (value instanceof Dict) items = value.keys();
  else if (value instanceof Generator) items = value.take();
  else if (value instanceof PyObject) items = value.list?.();
  spend((items ?? giveUp()).length);
  return items;
}
function isTruthy(value) {
  if (value === UNDEFINED) return false;
  if (typeof value !== "object" || !value) return Boolean(value);
  if (value instanceof Float) return value.value !== 0;
  if (value instanceof Dict) return value.entries.size > 0;
  if (value instanceof PyObject) return value.list ? value.list().length > 0 : value.magnitude !== 0;
  return (sequenceOf(value) ?? giveUp()).length > 0;
}
function fromJson(json) {
  if (typeof json === "number") return Number.isInteger(json) ? int(json) : new Float(json);
  if (json === null || isString(json) || typeof json === "boolean") return json;
  if (Array.isArray(json)) return json.map(fromJson);
  if (typeof json !== "object" || "toJSON" in json) giveUp();
  return new Dict(new Map(Object.entries(json).filter(([, entry]) => entry !== void 0)), fromJson);
}

const sameClass = (a, b) => typeof a === "object" && typeof b === "object" && a?.constructor === b?.constructor;
function equals(a, b) {
  spend(1);
  if (isNumeric(a) && isNumeric(b)) return needNumber(a) === needNumber(b);
  if (a === null || b === null || isString(a) || isString(b)) return a === b;
  if (a instanceof PyObject) return order(a, b) === 0;
  if (a === UNDEFINED && b === UNDEFINED || a instanceof Generator || typeof a === "function") giveUp();
  if (!sameClass(a, b)) return false;
  if (a instanceof Dict) {
    const other = b;
    return a.entries.size === other.entries.size && a.keys().every((key) => other.entries.has(key) && equals(a.get(key), other.get(key)));
  }
  const [left, right] = [listOf(a), listOf(b)];
  return left.length === right.length && left.every((item, index) => equals(item, right[index]));
}
function order(a, b) {
  if (isString(a) && isString(b)) {
    if (/[\ud800-\udfff]/.test(a + b)) doubt();
    return a < b ? -1 : Number(a > b);
  }
  if (a instanceof PyObject && sameClass(a, b))
    return (a.magnitude ?? giveUp()) - b.magnitude;
  return needNumber(a) - needNumber(b);
}
function contains(container, item) {
  if (isString(container)) return container.includes(needString(item));
  if (container instanceof Dict) return container.entries.has(toKey(item));
  if (container instanceof Generator) toKey(item);
  return (sequenceOf(container) ?? listOf(container)).some((candidate) => equals(candidate, item));
}
const COMPARISONS$1 = {
  "==": equals,
  "!=": (a, b) => !equals(a, b),
  "<": (a, b) => order(a, b) < 0,
  "<=": (a, b) => order(a, b) <= 0,
  ">": (a, b) => order(a, b) > 0,
  ">=": (a, b) => order(a, b) >= 0,
  in: (a, b) => contains(b, a)
};

const plain$1 = (text) => /[^\t-\r -~]/.test(text) ? doubt(text) : text;
function floatText(value) {
  const size = Math.abs(value);
  if (size && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
  return Object.is(value, -0) ? "-0.0" : Number.isInteger(value) ? `${value}.0` : String(value);
}
function fixed(value, digits) {
  const size = Math.abs(value);
  if (size >= 1e21 || digits < 0 || digits > 20) giveUp();
  const exact = size.toFixed(100);
  const cut = exact.indexOf(".") + 1 + digits;
  const kept = exact.slice(0, cut).replace(/\.$/, "");
  const text = /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : size.toFixed(digits);
  return value < 0 || Object.is(value, -0) ? `-${text}` : text;
}
function joinTexts(texts, separator) {
  spendOnLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}
function quote(text) {
  if (/[^ -~]/.test(text)) doubt();
  const escaped = text.replace(/\\/g, "\\\\");
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replace(/'/g, "\\'")}'`;
}
function repr(value) {
  spend(1);
  if (value === UNDEFINED || value instanceof PyObject) giveUp();
  return isString(value) ? quote(value) : str(value);
}
function str(value) {
  if (isString(value)) return value;
  if (typeof value === "number") return String(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null) return "None";
  if (value === UNDEFINED) return "";
  if (value instanceof Float) return value.mayBeInt ? doubt(String(value.value)) : floatText(value.value);
  if (value instanceof PyObject) return value.text?.() ?? giveUp();
  if (value instanceof Dict) {
    const pairs = value.keys().map((key) => `${repr(key)}: ${repr(value.get(key))}`);
    return `{${joinTexts(pairs, ", ")}}`;
  }
  const items = sequenceOf(value) ?? giveUp();
  const inside = joinTexts(items.map(repr), ", ");
  return value instanceof Tuple ? `(${inside}${items.length === 1 ? "," : ""})` : `[${inside}]`;
}
const capitalize = (text) => plain$1(text).charAt(0).toUpperCase() + text.slice(1).toLowerCase();
function replace(text, old, replacement, count = -1) {
  const parts = old ? text.split(old) : ["", ...text, ""];
  if (count >= 0 && count < parts.length) parts.push(parts.splice(count).join(old));
  return joinTexts(parts, replacement);
}

const SPEC = /^(\+?)(0?)([1-9]\d?)?(?:\.(\d\d?))?([dfxX])$/;
function formatNumber$1(value, spec) {
  const [, plus = "", zeros, width = 0, digits, type] = SPEC.exec(spec) ?? giveUp();
  if (digits && type !== "f") giveUp();
  let text = type === "f" ? fixed(needNumber(value), Number(digits ?? 6)) : needInt(value).toString(type === "d" ? 10 : 16);
  if (type === "X") text = text.toUpperCase();
  const sign = text.startsWith("-") ? "-" : plus;
  const size = text.replace("-", "");
  return zeros ? sign + size.padStart(+width - sign.length, "0") : (sign + size).padStart(+width);
}
function paidFor(text) {
  spendOnLength(text.length);
  return text;
}
function percentFormat(format, values) {
  let used = 0;
  const text = format.replace(/%([^a-zA-Z%]*.?)/g, (_, spec) => {
    if (spec === "%") return spec;
    const value = used < values.length ? values[used++] : giveUp();
    if (spec === "s") return paidFor(str(value));
    return formatNumber$1(spec.endsWith("d") ? int(Math.trunc(needNumber(value))) : value, spec);
  });
  return used === values.length ? text : giveUp();
}
function braceFormat(format, values) {
  let used = 0;
  return plain$1(format).replace(/\{\{|\}\}|\{(?::([^{}]*))?\}|[{}]/g, (field, spec) => {
    if (field === "{{" || field === "}}") return field.charAt(0);
    const value = field.length > 1 && used < values.length ? values[used++] : giveUp();
    return spec ? formatNumber$1(value, spec) : paidFor(str(value));
  });
}

const NO_KEYWORDS = /* @__PURE__ */ new Map();
function bind(names, args, keywords) {
  if (args.length > names.length) giveUp();
  const bound = [...args];
  for (const [name, value] of keywords) {
    const index = names.indexOf(name);
    if (index < args.length) giveUp();
    bound[index] = value;
  }
  return bound;
}
function signed(signature, body) {
  const parameters = signature.match(/\S+/g) ?? [];
  const names = parameters.map((parameter) => parameter.replace("?", "").replace(/^_$/, ""));
  return (args, keywords) => {
    const bound = bind(names, args, keywords);
    if (parameters.some((parameter, index) => bound[index] === void 0 && !parameter.endsWith("?"))) giveUp();
    return body(...bound);
  };
}
const variadic = (body) => (args, keywords) => keywords.size ? giveUp() : body(args);

const stripped = (text, sides, characters = null) => strip(text, sides, characters === null ? void 0 : plain$1(needString(characters)));
const stripper = (sides) => (text) => signed("_?", (characters) => stripped(text, sides, characters));
const affixTest = (method) => (text) => signed(
  "_",
  (affixes) => (affixes instanceof Tuple ? affixes.items : [affixes]).some((affix) => text[method](needString(affix)))
);
function split(text, separator = null, limit = -1) {
  const most = needInt(limit);
  if (separator === null) return most < 0 ? plain$1(text).match(/\S+/g) ?? [] : giveUp();
  const mark = needString(separator) || giveUp();
  const parts = text.split(mark);
  if (most >= 0 && most < parts.length) parts.push(parts.splice(most).join(mark));
  return parts;
}
const STRING = {
  lower: (text) => signed("", () => plain$1(text).toLowerCase()),
  upper: (text) => signed("", () => plain$1(text).toUpperCase()),
  capitalize: (text) => signed("", () => capitalize(text)),
  title: (text) => signed("", () => plain$1(text).replace(/[a-z]+/gi, capitalize)),
  isdigit: (text) => signed("", () => /^\d+$/.test(plain$1(text))),
  strip: stripper("both"),
  lstrip: stripper("start"),
  rstrip: stripper("end"),
  startswith: affixTest("startsWith"),
  endswith: affixTest("endsWith"),
  split: (text) => signed("sep? maxsplit?", (separator, limit) => split(text, separator, limit)),
  find: (text) => signed("_", (part) => plain$1(text).indexOf(needString(part))),
  replace: (text) => signed("_ _ _?", (old, next, count = -1) => replace(text, needString(old), needString(next), needInt(count))),
  join: (text) => signed("_", (items) => joinTexts(listOf(items).map(needString), text)),
  format: (text) => variadic((values) => braceFormat(text, values))
};
const view = (pick) => (dict) => signed("", () => new Generator(dict.keys().map((key) => pick(key, dict.get(key)))));
const DICT = {
  get: (dict) => signed("_ _?", (key, fallback = null) => {
    const value = dict.get(key);
    return value === void 0 ? fallback : value;
  }),
  keys: view((key) => key),
  values: view((_, value) => value),
  items: view((key, value) => new Tuple([key, value]))
};
const SEQUENCE = {
  count: (items) => signed("_", (wanted) => items.filter((item) => equals(item, wanted)).length),
  index: (items) => signed("_", (wanted) => (items.findIndex((item) => equals(item, wanted)) + 1 || giveUp()) - 1)
};
function methodOf(value, name) {
  if (isString(value)) return (own(STRING, name) ?? giveUp())(value);
  if (value instanceof Dict) return (own(DICT, name) ?? giveUp())(value);
  return (own(SEQUENCE, name) ?? giveUp())(sequenceOf(value) ?? giveUp());
}

const DICT_ATTRIBUTES = /^(_.*|clear|copy|fromkeys|get|items|keys|pop|popitem|setdefault|update|values|as_dict)$/;
function attributeOf$1(value, name) {
  if (value instanceof Dict && !DICT_ATTRIBUTES.test(name)) return orUndefined(value.get(name));
  if (name.startsWith("_")) giveUp();
  if (value === null) return UNDEFINED;
  return value instanceof PyObject ? value.attribute(name) : methodOf(value, name);
}
const orUndefined = (value) => value === void 0 ? UNDEFINED : value;
const indexable = (value) => isString(value) ? listOf(value) : sequenceOf(value) ?? giveUp();
function itemOf(value, key) {
  const entry = value instanceof Dict ? value.get(key) : void 0;
  if (entry !== void 0) return entry;
  if (isString(key)) return attributeOf$1(value, key);
  if (value === null || value instanceof Dict) return UNDEFINED;
  const items = indexable(value);
  const index = needInt(key);
  return orUndefined(items[index < 0 ? index + items.length : index]);
}
function sliceOf(value, bounds) {
  const [start, stop, step = 1] = bounds.map((bound) => bound === null ? void 0 : needInt(bound));
  if (step < 1 && (step !== -1 || start !== void 0 || stop !== void 0)) giveUp();
  const span = indexable(value).slice(start, stop);
  const items = step < 0 ? span.reverse() : span.filter((_, index) => index % step === 0);
  return isString(value) ? items.join("") : value instanceof Tuple ? new Tuple(items) : items;
}
function call(callee, args, keywords) {
  const callable = callee instanceof PyObject ? callee.call : callee;
  return typeof callable === "function" ? callable(args, keywords) : giveUp();
}

function modulo(a, b) {
  const rest = a % (b || giveUp());
  return rest === 0 ? 0 * b : rest < 0 !== b < 0 ? rest + b : rest;
}
function floorDivide(a, b) {
  const rest = a % (b || giveUp());
  const quotient = (a - rest) / b - Number(rest !== 0 && rest < 0 !== b < 0);
  if (!quotient) return 0 * (a / b);
  const whole = Math.floor(quotient);
  return quotient - whole > 0.5 ? whole + 1 : whole;
}
const NUMERIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "//": floorDivide,
  "%": modulo,
  // Jinja groups `-2 ** x` one way for constants and another for variables.
  "**": (a, b) => a < 0 || Object.is(a, -0) ? giveUp() : a ** b
};
const isSureFloat = (value) => value instanceof Float && !value.mayBeInt;
function numeric(operator, a, b) {
  const exponent = needNumber(b);
  const result = (NUMERIC[operator] ?? giveUp())(needNumber(a), exponent);
  const isFloat = operator === "/" || isSureFloat(a) || isSureFloat(b) || operator === "**" && exponent < 0;
  if (operator === "**" && (isFloat || result > 2 ** 32)) doubt();
  if (isFloat) return new Float(result);
  if (!(a instanceof Float || b instanceof Float)) return int(result);
  if (Object.is(result, -0)) doubt();
  return new Float(int(result), true);
}
function repeat(value, times) {
  const count = value.length ? Math.max(0, needInt(times)) : 0 * needInt(times);
  spendOnLength(value.length * count);
  return isString(value) ? value.repeat(count) : Array.from({ length: count }, () => value).flatMap((items) => items);
}
function operate(operator, a, b) {
  if (operator === "~") return joinTexts([str(a), str(b)], "");
  if (a instanceof PyObject) return a.operate?.(operator, b) ?? giveUp();
  if (operator === "+" && isString(a) && isString(b)) return joinTexts([a, b], "");
  if (operator === "+" && Array.isArray(a) && Array.isArray(b)) {
    spendOnLength(a.length + b.length);
    return [...a, ...b];
  }
  if (operator === "*" && (isString(a) || Array.isArray(a))) return repeat(a, b);
  if (operator === "%" && isString(a)) return percentFormat(a, b instanceof Tuple ? b.items : [b]);
  return numeric(operator, a, b);
}

function toFloat(value) {
  if (isNumeric(value)) return needNumber(value);
  if (value === UNDEFINED) giveUp();
  if (!isString(value)) return void 0;
  const text = plain$1(value).trim();
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return new Float(Number(text)).value;
  return /^[+-]?(nan|inf|infinity|[\d_.e+-]*\d_\d[\d_.e+-]*)$/i.test(text) ? giveUp() : void 0;
}
const orDefault = (fallback) => fallback === void 0 ? giveUp() : fallback;
function withFloat(value, fallback, use) {
  const number = toFloat(value);
  return number === void 0 ? orDefault(fallback) : use(number);
}
function round(number, digits, method) {
  if (digits < 0 || digits > 15) giveUp();
  const scale = Number(`1e${digits}`);
  let rounded = Number(fixed(number, digits));
  if (method === "ceil" || method === "floor") rounded = int(Math[method](number * scale)) / scale;
  if (method === "half") rounded = int(Number(fixed(number * 2, 0))) / 2;
  return digits ? new Float(rounded) : int(Math.trunc(rounded));
}
const withAmount = (operator) => signed(
  "value amount default?",
  (value, amount, fallback) => withFloat(value, fallback, (number) => operate(operator, new Float(number), amount))
);
const real = (compute) => signed("value default?", (value, fallback) => withFloat(value, fallback, (number) => new Float(compute(number))));
const isNumber = signed("value", (value) => toFloat(value) !== void 0);
const NUMBER_FUNCTIONS = {
  float: real((number) => number),
  sqrt: real(Math.sqrt),
  sin: real((number) => doubt(Math.sin(number))),
  cos: real((number) => doubt(Math.cos(number))),
  is_number: isNumber,
  int: signed("value default? base?", (value, fallback, base = 10) => {
    if (base === 16 && isString(value) && /^[\da-f]+$/i.test(value)) return int(parseInt(value, 16));
    return base === 10 ? withFloat(value, fallback, (number) => int(Math.trunc(number))) : giveUp();
  }),
  bool: signed("value default?", (value, fallback) => {
    if (isNumeric(value)) return needNumber(value) !== 0;
    const word = isString(value) ? plain$1(value).trim() : "";
    return /^(1|true|yes|on|enable)$/i.test(word) || (/^(0|false|no|off|disable)$/i.test(word) ? false : orDefault(fallback));
  }),
  clamp: signed("value min_value max_value", (...args) => {
    const [value, low, high] = args.map((arg) => toFloat(arg) ?? giveUp());
    const capped = value < high ? value : high;
    return new Float(capped > low ? capped : low);
  })
};
const NUMBER_FILTERS = {
  round: signed("value precision? method? default?", (value, precision = 0, method = "common", fallback) => {
    const digits = needInt(precision);
    return withFloat(value, fallback, (number) => round(number, digits, method));
  }),
  abs: signed(
    "_",
    (value) => value instanceof Float ? new Float(Math.abs(value.value), value.mayBeInt) : Math.abs(needNumber(value))
  ),
  add: withAmount("+"),
  multiply: withAmount("*")
};

const SHARED_SYNTAX = /^(?:(?:[^\\[\](){}*+?|^$]|\\[dwsDWS\W]|\[\^?(?:\w-\w|[\w .,:#%]|\\[dws.])+-?\])(?:[*+?]\??|\{\d\d?(?:,\d?\d?)?\})?|\((?:\?:)?|[)|^$])*$/;
function compile$2(pattern, subject, ignoreCase = false, flags = "") {
  const source = needString(pattern);
  if (source.length > 200 || /[^ -~]/.test(source + subject) || !SHARED_SYNTAX.test(source)) giveUp();
  const count = (marks) => source.match(marks)?.length ?? 0;
  spend(
    (subject.length + 1) ** (count(/[*+{]/g) + 1) * 2 ** count(/\?|\(/g) * (count(/\|/g) + 1) ** count(/\(/g) / 200
  );
  return new RegExp(source, isTruthy(ignoreCase) ? `i${flags}` : flags);
}
const tester = (flags) => signed(
  "value find ignorecase?",
  (value, find, ignoreCase) => compile$2(find, str(value), ignoreCase, flags).test(str(value))
);
const match = tester("y");
const search = tester("");
const REGEX_FILTERS = {
  regex_match: match,
  regex_search: search,
  regex_replace: signed("value find replace? ignorecase?", (value, find, replace = "", ignoreCase) => {
    const [subject, replacement] = [str(value), needString(replace)];
    if (replacement.includes("\\")) giveUp();
    spendOnLength(subject.length * replacement.length);
    return subject.replace(compile$2(find, subject, ignoreCase, "g"), (found) => found ? replacement : giveUp());
  })
};

const DAY = 864e5;
const pad = (number) => String(number).padStart(2, "0");
const method = (result) => signed("", result);
class TimeDelta extends PyObject {
  constructor(magnitude) {
    super();
    this.magnitude = magnitude;
    doubt();
  }
  attribute(name) {
    const days = Math.floor(this.magnitude / DAY);
    const seconds = Math.floor((this.magnitude - days * DAY) / 1e3);
    return own({ days, seconds, total_seconds: method(() => new Float(this.magnitude / 1e3)) }, name) ?? giveUp();
  }
}
let clock$1;
function localOffset(moment) {
  const zone = run$1.hass.config.time_zone;
  if (clock$1?.zone !== zone)
    clock$1 = {
      zone,
      format: new Intl.DateTimeFormat("sv", { timeZone: zone, dateStyle: "short", timeStyle: "medium" })
    };
  spend(50);
  return Date.parse(`${clock$1.format.format(moment).replace(" ", "T")}Z`) - Math.floor(moment / 1e3) * 1e3;
}
class DateTime extends PyObject {
  constructor(magnitude, offset = localOffset(magnitude)) {
    super();
    this.magnitude = magnitude;
    this.offset = offset;
    this.wall = new Date(doubt(magnitude) + offset);
  }
  attribute(name) {
    const { wall } = this;
    const weekday = (wall.getUTCDay() + 6) % 7;
    const attributes = {
      year: wall.getUTCFullYear(),
      month: wall.getUTCMonth() + 1,
      day: wall.getUTCDate(),
      hour: wall.getUTCHours(),
      minute: wall.getUTCMinutes(),
      second: wall.getUTCSeconds(),
      weekday: method(() => weekday),
      isoweekday: method(() => weekday + 1),
      timestamp: method(() => new Float(this.magnitude / 1e3)),
      strftime: signed("format", (format) => this.format(needString(format)))
    };
    return own(attributes, name) ?? giveUp();
  }
  format(format) {
    const fields = { Y: "year", m: "month", d: "day", H: "hour", M: "minute", S: "second" };
    return format.replace(/%(.?)/g, (_, code) => pad(this.attribute(own(fields, code) ?? giveUp())));
  }
  operate(operator, other) {
    if (operator === "-" && other instanceof DateTime) return new TimeDelta(this.magnitude - other.magnitude);
    const sign = own({ "+": 1, "-": -1 }, operator) ?? giveUp();
    return other instanceof TimeDelta ? new DateTime(this.magnitude + sign * other.magnitude, this.offset) : giveUp();
  }
}
function fromWallClock(wall) {
  return new DateTime(wall - localOffset(wall - localOffset(wall)));
}
function parse$1(value) {
  if (value instanceof DateTime) return value;
  const found = isString(value) && /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d[:.\d]*)(Z|[+-]\d\d:\d\d)?)?$/.exec(value);
  if (!found) return doubt(void 0);
  const [, date, time = "00:00", zone] = found;
  const [wall, moment] = ["Z", zone].map((suffix) => Date.parse(`${date}T${time}${suffix}`));
  if (Number.isNaN(wall)) giveUp();
  return zone ? new DateTime(moment, wall - moment) : fromWallClock(wall);
}
const UNITS$1 = {
  days: DAY,
  seconds: 1e3,
  microseconds: 1e-3,
  milliseconds: 1,
  minutes: 6e4,
  hours: 36e5,
  weeks: 7 * DAY
};
const TIME_GLOBALS = {
  now: method(() => new DateTime(Date.now())),
  utcnow: method(() => new DateTime(Date.now(), 0)),
  timedelta: signed(
    `${Object.keys(UNITS$1).join("? ")}?`,
    (...amounts) => new TimeDelta(Object.values(UNITS$1).reduce((sum, unit, index) => sum + unit * needNumber(amounts[index] ?? 0), 0))
  )
};
const TIME_FUNCTIONS = {
  as_timestamp: signed("value default?", (value, fallback) => {
    const time = parse$1(value);
    return time ? new Float(time.magnitude / 1e3) : orDefault(fallback);
  }),
  as_datetime: signed("value default?", (value, fallback) => {
    const seconds = toFloat(value);
    if (seconds !== void 0) return new DateTime(seconds * 1e3, 0);
    return parse$1(value) ?? (isString(value) ? fallback ?? null : orDefault(fallback));
  }),
  as_local: signed("value", (value) => value instanceof DateTime ? new DateTime(value.magnitude) : giveUp()),
  today_at: signed("time_str?", (time = "00:00") => {
    const today = new DateTime(Date.now()).format("%Y-%m-%d");
    return parse$1(`${today}T${needString(time).replace(/^\d:/, "0$&")}`) ?? giveUp();
  })
};
const timestampCustom = signed(
  "value date_format? local?",
  (value, format = "%Y-%m-%d %H:%M:%S", local = true) => new DateTime(needNumber(value) * 1e3, isTruthy(local) ? void 0 : 0).format(needString(format))
);

function read$2(entityId) {
  const id = plain$1(needString(entityId)).toLowerCase();
  run$1.reads.add(id);
  const entity = own(run$1.hass.states, id);
  if (!entity && run$1.hass.user?.is_admin === false) doubt();
  return entity;
}
function fromAttribute(json) {
  if (typeof json === "number")
    return Number.isInteger(json) && !Object.is(json, -0) ? new Float(int(json), true) : new Float(json);
  if (isString(json) ? /^(\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d)/.test(json) : typeof json === "object" && json) doubt();
  return fromJson(json);
}
function attributeOf(entityId, name) {
  const json = own(read$2(entityId)?.attributes, needString(name));
  return json === void 0 ? void 0 : fromAttribute(json);
}
class State extends PyObject {
  constructor(entity) {
    super();
    this.entity = entity;
  }
  attribute(name) {
    const { entity } = this;
    const [domain, objectId] = entity.entity_id.split(".");
    if (name === "attributes") return new Dict(new Map(Object.entries(entity.attributes)), fromAttribute, false);
    if (name === "last_changed" || name === "last_updated") return new DateTime(Date.parse(entity[name]), 0);
    if (name === "name") {
      const friendlyName = fromAttribute(entity.attributes.friendly_name ?? null);
      return isTruthy(friendlyName) ? friendlyName : objectId.replace(/_/g, " ");
    }
    return own({ state: entity.state, entity_id: entity.entity_id, domain, object_id: objectId }, name) ?? giveUp();
  }
}
const SLUG = /^[\da-z]+(_[\da-z]+)*$/;
class States extends PyObject {
  constructor(prefix = "") {
    super();
    this.prefix = prefix;
    if (!prefix) this.call = stateOf$1;
  }
  attribute(name) {
    const parts = (this.prefix + name).split(".");
    if (parts.length > 2 || !parts.every((part) => SLUG.test(part)) || /^jinja_|function$/.test(name)) giveUp();
    if (parts.length === 1) return new States(`${name}.`);
    const entity = read$2(parts.join("."));
    return entity ? new State(entity) : null;
  }
  list() {
    const entities = doubt(Object.values(run$1.hass.states));
    return entities.filter(({ entity_id }) => entity_id.startsWith(this.prefix)).map((entity) => new State(entity));
  }
}
const stateOf$1 = signed("entity_id", (id) => read$2(id)?.state ?? "unknown");
const allStates = new States();
const STATE_FILTERS = {
  states: stateOf$1,
  state_attr: signed("entity_id name", (id, name) => attributeOf(id, name) ?? null),
  has_value: signed("entity_id", (id) => !["unknown", "unavailable"].includes(read$2(id)?.state ?? "unknown"))
};
const STATE_TESTS = {
  has_value: STATE_FILTERS.has_value,
  is_state: signed("entity_id state", (id, wanted) => {
    const state = read$2(id)?.state;
    return state !== void 0 && (state === wanted || Array.isArray(wanted) && contains(wanted, state));
  }),
  is_state_attr: signed("entity_id name value", (id, name, wanted) => {
    const value = attributeOf(id, name);
    return value !== void 0 && equals(value, wanted);
  })
};

const unary = (test) => signed("_", test);
const binary = (operator) => signed("_ _", COMPARISONS$1[operator]);
function leaves(value, divisor, remainder) {
  needNumber(value);
  return equals(operate("%", value, divisor), remainder);
}
const isFloat = (value) => value instanceof Float && (value.mayBeInt ? doubt(false) : true);
const containsTest = signed(
  "_ _",
  (container, item) => container === null ? giveUp() : contains(container, item)
);
const TESTS = {
  ...STATE_TESTS,
  ...Object.fromEntries(Object.keys(COMPARISONS$1).map((operator) => [operator, binary(operator)])),
  eq: binary("=="),
  equalto: binary("=="),
  ne: binary("!="),
  lt: binary("<"),
  le: binary("<="),
  gt: binary(">"),
  ge: binary(">="),
  defined: unary((value) => value !== UNDEFINED),
  undefined: unary((value) => value === UNDEFINED),
  none: unary((value) => value === null),
  true: unary((value) => value === true),
  false: unary((value) => value === false),
  boolean: unary((value) => typeof value === "boolean"),
  string: unary(isString),
  number: unary(isNumeric),
  float: unary(isFloat),
  integer: unary((value) => typeof value === "number" || value instanceof Float && !isFloat(value)),
  mapping: unary((value) => value instanceof Dict),
  list: unary(Array.isArray),
  iterable: unary(
    (value) => value !== null && !isNumeric(value) && (isString(value) || value instanceof Dict || Boolean(sequenceOf(value) ?? giveUp()))
  ),
  even: unary((value) => leaves(value, 2, 0)),
  odd: unary((value) => leaves(value, 2, 1)),
  divisibleby: signed("_ num", (value, divisor) => leaves(value, divisor, 0)),
  is_number: isNumber,
  contains: containsTest,
  match,
  search
};

function follow$1(item, path = null, fallback = null) {
  if (path === null) return item;
  return needString(path).split(".").reduce((value, step) => {
    const next = itemOf(value, /^\d+$/.test(step) ? Number(step) : step);
    return next === UNDEFINED && fallback !== null ? fallback : next;
  }, item);
}
function sortKey(item, path) {
  const key = isString(path) && path.includes(",") ? giveUp() : follow$1(item, path);
  return isString(key) ? plain$1(key).toLowerCase() : key;
}
const settled = (value) => value instanceof Generator ? giveUp() : listOf(value);
function extreme(items, sign) {
  return items.length ? items.reduce((best, item) => sign * order(sortKey(item), sortKey(best)) > 0 ? item : best) : UNDEFINED;
}
const selector = (keep, byAttribute) => ([items, ...args], keywords) => {
  const path = byAttribute ? needString(args.shift() ?? null) : null;
  const [name, ...testArgs] = args;
  const test = name === void 0 ? ([value]) => value : own(TESTS, needString(name)) ?? giveUp();
  return new Generator(
    listOf(items).filter((item) => isTruthy(test([follow$1(item, path), ...testArgs], keywords)) === keep)
  );
};
const length = signed("_", (value) => value instanceof Dict ? value.entries.size : settled(value).length);
const COLLECTION_FILTERS = {
  length,
  count: length,
  list: signed("_", listOf),
  first: signed("_", (items) => orUndefined(listOf(items)[0])),
  last: signed("_", (items) => orUndefined(settled(items).slice(-1)[0])),
  min: signed("_", (items) => extreme(listOf(items), -1)),
  max: signed("_", (items) => extreme(listOf(items), 1)),
  join: signed(
    "_ d? attribute?",
    (items, separator = "", path) => joinTexts(
      listOf(items).map((item) => str(follow$1(item, path))),
      str(separator)
    )
  ),
  reverse: signed(
    "_",
    (items) => isString(items) ? sliceOf(items, [null, null, -1]) : new Generator([...settled(items)].reverse())
  ),
  sum: signed("_ attribute?", (items, path) => {
    const terms = listOf(items).map((item) => follow$1(item, path));
    if (terms.length > 2 && terms.some((term) => term instanceof Float && !term.mayBeInt)) doubt();
    return terms.reduce((sum, term) => operate("+", sum, term), 0);
  }),
  sort: signed("_ reverse? case_sensitive? attribute?", (items, reverse = false, caseSensitive = false, path) => {
    if (isTruthy(caseSensitive) || typeof reverse !== "boolean") giveUp();
    const keyed = listOf(items).map((item) => ({ item, key: sortKey(item, path) }));
    return keyed.sort((a, b) => (reverse ? -1 : 1) * order(a.key, b.key)).map(({ item }) => item);
  }),
  unique: signed("_", (items) => {
    const seen = /* @__PURE__ */ new Set();
    return new Generator(listOf(items).filter((item) => seen.size < seen.add(toKey(sortKey(item))).size));
  }),
  select: selector(true, false),
  reject: selector(false, false),
  selectattr: selector(true, true),
  rejectattr: selector(false, true)
};
const mapAttribute = signed(
  "_ attribute default?",
  (items, path, fallback) => new Generator(listOf(items).map((item) => follow$1(item, path, fallback)))
);
const mapWith = (filterNamed) => ([items, name, ...args], keywords) => {
  if (name === void 0) return mapAttribute([items], keywords);
  const filter = filterNamed(needString(name));
  return new Generator(listOf(items).map((item) => filter([item, ...args], keywords)));
};

class Namespace extends PyObject {
  constructor(values) {
    super();
    this.values = values;
  }
  attribute(name) {
    return orUndefined(this.values.get(name));
  }
}
class Macro extends PyObject {
  constructor(call) {
    super();
    this.call = call;
  }
  attribute() {
    return giveUp();
  }
}
function asFunction(macro) {
  if (!(macro instanceof Macro)) giveUp();
  return (args, keywords) => {
    let result = null;
    const returns = signed("value", (value) => result = value);
    macro.call(args, new Map(keywords.has("returns") ? giveUp() : keywords).set("returns", returns));
    return result;
  };
}
function range(...bounds) {
  const [start, stop, step = 1] = (bounds.length === 1 ? [0, ...bounds] : bounds).map(needInt);
  const length = Math.max(0, Math.ceil((stop - start) / (step || giveUp())));
  spend(length);
  return new Generator(Array.from({ length }, (_, index) => start + index * step));
}
const extremeOf = (sign) => variadic((args) => extreme(args.length > 1 ? args : listOf(args[0] ?? null), sign));
const ofText = (change) => signed("_", (value) => change(str(value)));
const withDefault = signed(
  "_ default_value? boolean?",
  (value, fallback = "", alsoFalse = false) => value === UNDEFINED || isTruthy(alsoFalse) && !isTruthy(value) ? fallback : value
);
const FUNCTIONS_AND_FILTERS = {
  ...NUMBER_FUNCTIONS,
  ...TIME_FUNCTIONS,
  ...STATE_FILTERS,
  as_function: signed("_", asFunction),
  iif: signed("value if_true? if_false? if_none?", (value, ifTrue = true, ifFalse = false, ifNone) => {
    if (value === null && ifNone !== void 0) return ifNone;
    return isTruthy(value) ? ifTrue : ifFalse;
  })
};
const GLOBALS = {
  ...FUNCTIONS_AND_FILTERS,
  ...STATE_TESTS,
  ...TIME_GLOBALS,
  states: allStates,
  pi: new Float(Math.PI),
  min: extremeOf(-1),
  max: extremeOf(1),
  range: signed("_ _? _?", range),
  namespace: (args, keywords) => args.length ? giveUp() : new Namespace(new Map(keywords))
};
const FILTERS = {
  ...FUNCTIONS_AND_FILTERS,
  ...NUMBER_FILTERS,
  ...COLLECTION_FILTERS,
  ...REGEX_FILTERS,
  timestamp_custom: timestampCustom,
  contains: containsTest,
  map: mapWith((name) => own(FILTERS, name) ?? giveUp()),
  default: withDefault,
  d: withDefault,
  string: ofText((text) => text),
  lower: ofText((text) => plain$1(text).toLowerCase()),
  upper: ofText((text) => plain$1(text).toUpperCase()),
  capitalize: ofText(capitalize),
  title: ofText((text) => plain$1(text).replace(/[^-\s({[<]+/g, capitalize)),
  trim: signed("_ chars?", (value, characters) => stripped(str(value), "both", characters)),
  replace: signed(
    "_ old new count?",
    (value, old, next, count) => replace(str(value), str(old), str(next), needInt(count ?? -1))
  ),
  format: variadic(([format, ...values]) => percentFormat(str(format), values))
};

const innerScope = (parent) => ({ names: /* @__PURE__ */ new Map(), parent, variables: parent.variables });
const OPTIONAL_VARIABLES = ["config", "params", "variables"];
function lookUp(scope, name, assigned) {
  for (let outer = scope; outer; outer = outer.parent) {
    const value = outer.names.get(name);
    if (value !== void 0) return value;
  }
  if (scope.parent && assigned.has(name)) doubt();
  const variable = own(scope.variables, name);
  if (variable !== void 0) return fromJson(variable);
  return own(GLOBALS, name) ?? (OPTIONAL_VARIABLES.includes(name) ? UNDEFINED : doubt(UNDEFINED));
}

const CONSTANTS$1 = {
  true: true,
  True: true,
  false: false,
  False: false,
  none: null,
  None: null
};
function parseLiteral(tokens, first) {
  let value = first;
  while (isString(value) && isString(tokens.peek()?.value)) value += tokens.next().value;
  return () => value;
}
function parseDict(tokens, { parseExpression }) {
  const pairs = tokens.listUntil("}", () => {
    const key = parseExpression(tokens);
    tokens.expect(":");
    return [key, parseExpression(tokens)];
  });
  const asKey = (key) => key === null || isString(key) || typeof key === "number" ? key : giveUp();
  return (scope) => new Dict(new Map(pairs.map(([key, value]) => [asKey(key(scope)), value(scope)])));
}
function parsePrimary(tokens, grammar) {
  const { mark, value = own(CONSTANTS$1, mark) } = tokens.next();
  if (value !== void 0) return parseLiteral(tokens, value);
  if (mark === "{") return parseDict(tokens, grammar);
  if (mark === "[") {
    const items = tokens.listUntil("]", () => grammar.parseExpression(tokens));
    return (scope) => items.map((item) => item(scope));
  }
  if (mark === "(") {
    const inside = tokens.sees(")") ? () => new Tuple([]) : grammar.parseTuple(tokens);
    tokens.expect(")");
    return inside;
  }
  const { assigned } = tokens;
  return /^\w/.test(mark) ? (scope) => lookUp(scope, mark, assigned) : giveUp();
}
function parseArguments(tokens, { parseExpression }) {
  const positional = [];
  const named = /* @__PURE__ */ new Map();
  if (tokens.take("(")) {
    tokens.listUntil(")", () => {
      if (tokens.peek(1)?.mark !== "=") return named.size ? giveUp() : positional.push(parseExpression(tokens));
      const name = tokens.name();
      tokens.next();
      return named.has(name) ? giveUp() : named.set(name, parseExpression(tokens));
    });
  }
  return (scope) => {
    spend(1);
    const args = positional.map((argument) => argument(scope));
    return [args, named.size ? new Map([...named].map(([name, argument]) => [name, argument(scope)])) : NO_KEYWORDS];
  };
}
function parseSubscript(tokens, target, { parseExpression }) {
  const bounds = [];
  do
    bounds.push(tokens.sees(":", "]") ? void 0 : parseExpression(tokens));
  while (bounds.length < 3 && tokens.take(":"));
  tokens.expect("]");
  if (bounds.length > 1)
    return (scope) => sliceOf(
      target(scope),
      bounds.map((bound) => bound ? bound(scope) : null)
    );
  const key = bounds[0] ?? giveUp();
  return (scope) => itemOf(target(scope), key(scope));
}
function parsePostfix(tokens, target, grammar) {
  let result;
  if (tokens.take(".")) {
    const index = tokens.peek()?.value;
    const name = typeof index === "number" ? tokens.next().mark : tokens.name();
    result = (scope) => name ? attributeOf$1(target(scope), name) : itemOf(target(scope), index);
  } else if (tokens.take("[")) result = parseSubscript(tokens, target, grammar);
  else if (tokens.sees("(")) {
    const args = parseArguments(tokens, grammar);
    result = (scope) => call(target(scope), ...args(scope));
  } else return target;
  return parsePostfix(tokens, result, grammar);
}
function parseTestArguments(tokens, grammar) {
  if (tokens.sees("(", "else", "or", "and") || !/^(\w|[[{]?$)/.test(tokens.peek()?.mark ?? ""))
    return parseArguments(tokens, grammar);
  const argument = tokens.sees("is") ? giveUp() : parsePostfix(tokens, parsePrimary(tokens, grammar), grammar);
  return (scope) => [[argument(scope)], NO_KEYWORDS];
}
function parseFilters(tokens, target, grammar) {
  const mark = tokens.take("|", "is");
  if (!mark) return target;
  const negated = mark === "is" && tokens.take("not");
  const known = own(mark === "|" ? FILTERS : TESTS, tokens.name());
  if (!known) tokens.hasUnknown = true;
  const apply = known ?? giveUp;
  const args = mark === "|" ? parseArguments(tokens, grammar) : parseTestArguments(tokens, grammar);
  const filtered = (scope) => {
    const subject = target(scope);
    if (isString(subject)) spend(subject.length / 16);
    const [rest, keywords] = args(scope);
    const result = apply([subject, ...rest], keywords);
    return negated ? !isTruthy(result) : result;
  };
  return parseFilters(tokens, filtered, grammar);
}
function parseSigned(tokens, grammar) {
  const sign = tokens.take("-", "+");
  if (!sign) return parsePostfix(tokens, parsePrimary(tokens, grammar), grammar);
  const operand = parseSigned(tokens, grammar);
  return (scope) => {
    const value = operand(scope);
    needNumber(value);
    return operate("*", sign === "-" ? -1 : 1, value);
  };
}
const parseUnary = (tokens, grammar) => parseFilters(tokens, parseSigned(tokens, grammar), grammar);

const TAG$1 = /\{([{%#])([-+]?)/g;
const IN_TAG = /[ \t\n]+|(\d+(?:\.\d+)?(?:e[+-]?\d+)?)|('(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*")|([a-z_]\w*|\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,])/iy;
const ESCAPES = { n: "\n", t: "	", "\\": "\\", "'": "'", '"': '"' };
function matchAt(pattern, source, position) {
  pattern.lastIndex = position;
  return pattern.exec(source);
}
const unescape = (literal) => literal.slice(1, -1).replace(
  /\\([^])/g,
  (escape, letter) => own(ESCAPES, letter) ?? (/[^ -~]|[\dabfrvxuUN]/.test(letter) ? giveUp() : escape)
);
function numberOf(digits, afterDot) {
  if (/^(0|[1-9]\d*)$/.test(digits)) return int(Number(digits));
  return afterDot || /^0\d/.test(digits) ? giveUp() : new Float(Number(digits));
}
function scanTag(source, start, end, tokens) {
  for (let position = start, depth = 0; ; ) {
    const closing = !depth && matchAt(end, source, position);
    if (closing) return closing;
    const [whole, digits, quoted, mark] = matchAt(IN_TAG, source, position) ?? giveUp();
    position += whole.length;
    if (digits) {
      if (/[_box]/i.test(source.charAt(position))) giveUp();
      tokens.push({ mark: "", value: numberOf(digits, tokens[tokens.length - 1]?.mark === ".") });
    } else if (quoted) tokens.push({ mark: "", value: unescape(quoted) });
    else if (mark) {
      depth += Number("([{".includes(mark)) - Number(")]}".includes(mark));
      tokens.push({ mark });
    }
  }
}
function tokenize(template) {
  const source = strip(template).replace(/\r\n?/g, "\n");
  const tokens = [];
  for (let position = 0, stripStart = false; ; ) {
    const tag = matchAt(TAG$1, source, position);
    let text = source.slice(position, tag?.index);
    if (stripStart) text = strip(text, "start");
    if (tag?.[2] === "-") text = strip(text, "end");
    if (text) tokens.push({ mark: "", value: text, isText: true });
    if (!tag) return tokens;
    const inside = tag.index + tag[0].length;
    let end;
    if (tag[1] === "#") end = matchAt(/-?#\}/g, source, inside) ?? giveUp();
    else {
      tokens.push({ mark: `{${tag[1]}` });
      end = scanTag(source, inside, tag[1] === "{" ? /-?\}\}/y : /[-+]?%\}/y, tokens);
      tokens.push({ mark: END });
    }
    position = end.index + end[0].length;
    stripStart = end[0].startsWith("-");
  }
}
const END = "%}";
class Tokens {
  constructor(template) {
    this.position = 0;
    /** The names that the template sets. */
    this.assigned = /* @__PURE__ */ new Set();
    /** It names a filter or test that we lack. Even in a branch not taken, the server may refuse that. */
    this.hasUnknown = false;
    this.tokens = tokenize(template);
  }
  peek(ahead = 0) {
    return this.tokens[this.position + ahead];
  }
  next() {
    return this.tokens[this.position++] ?? giveUp();
  }
  sees(...marks) {
    return marks.includes(this.peek()?.mark);
  }
  /** Takes the next token if it is one of these, and says which. */
  take(...marks) {
    return this.sees(...marks) ? this.next().mark : void 0;
  }
  expect(mark) {
    if (!this.take(mark)) giveUp();
  }
  name() {
    const { mark } = this.next();
    return /^\w/.test(mark) ? mark : giveUp();
  }
  /** Items with commas between them, up to and including the closing bracket. */
  listUntil(closer, item) {
    const items = [];
    while (!this.take(closer)) {
      items.push(item());
      if (!this.sees(closer)) this.expect(",");
    }
    return items;
  }
}

function parseTuple(tokens, parseItem = parseExpression) {
  const first = parseItem(tokens);
  if (!tokens.sees(",")) return first;
  const items = [first];
  while (tokens.take(",") && !tokens.sees(END, ")")) items.push(parseItem(tokens));
  return (scope) => new Tuple(items.map((item) => item(scope)));
}
function parseExpression(tokens) {
  let result = parseOr(tokens);
  while (tokens.take("if")) {
    const [then, condition] = [result, parseOr(tokens)];
    const otherwise = tokens.take("else") ? parseExpression(tokens) : () => UNDEFINED;
    result = (scope) => isTruthy(condition(scope)) ? then(scope) : otherwise(scope);
  }
  return result;
}
const leftToRight = (marks, parseOperand, combine) => (tokens) => {
  let result = parseOperand(tokens);
  for (let mark; mark = tokens.take(...marks); ) result = combine(mark, result, parseOperand(tokens));
  return result;
};
const logical = (mark, left, right) => (scope) => {
  const value = left(scope);
  return isTruthy(value) === (mark === "or") ? value : right(scope);
};
const parseOr = leftToRight(["or"], leftToRight(["and"], parseNot, logical), logical);
function parseNot(tokens) {
  if (!tokens.take("not")) return parseComparison(tokens);
  const operand = parseNot(tokens);
  return (scope) => !isTruthy(operand(scope));
}
function parseComparison(tokens) {
  const first = parseArithmetic(tokens);
  const links = [];
  for (; ; ) {
    const negated = tokens.peek(1)?.mark === "in" && Boolean(tokens.take("not"));
    const compare = own(COMPARISONS$1, tokens.peek()?.mark ?? "");
    if (!compare) break;
    tokens.next();
    links.push({ compare, negated, operand: parseArithmetic(tokens) });
  }
  if (!links.length) return first;
  return (scope) => {
    let left = first(scope);
    return links.every(({ compare, negated, operand }) => compare(left, left = operand(scope)) !== negated);
  };
}
const parseArithmetic = [["**"], ["*", "/", "//", "%"], ["~"], ["+", "-"]].reduce(
  (tighter, marks) => leftToRight(marks, tighter, (mark, left, right) => (scope) => operate(mark, left(scope), right(scope))),
  (tokens) => parseUnary(tokens, { parseExpression, parseTuple })
);

const DEEPEST_MACRO = 40;
function render(body, scope) {
  const output = [];
  body(scope, output);
  return joinTexts(output, "");
}
function parseBody(tokens, inLoop, ...enders) {
  const statements = [];
  const body = (scope, output) => {
    for (const statement of statements) {
      spend(1);
      const jump2 = statement(scope, output);
      if (jump2) return jump2;
    }
  };
  if (enders.length) tokens.expect(END);
  while (enders.length || tokens.peek()) {
    const { mark, value, isText } = tokens.next();
    if (isText) {
      statements.push((_, output) => void output.push(value));
      continue;
    }
    if (mark === "{{") {
      const expression = parseTuple(tokens);
      statements.push((scope, output) => void output.push(str(expression(scope))));
    } else {
      const tag = tokens.name();
      if (enders.includes(tag)) return [body, tag];
      statements.push((own(TAGS, tag) ?? giveUp())(tokens, inLoop));
    }
    tokens.expect(END);
  }
  return [body];
}
function parseNewName(tokens) {
  const name = tokens.name();
  if (hasOwn(CONSTANTS$1, name) || /^(loop|caller|varargs|kwargs|self)$/.test(name)) giveUp();
  tokens.assigned.add(name);
  return name;
}
function parseTarget(tokens) {
  const names = [parseNewName(tokens)];
  while (tokens.take(",")) names.push(parseNewName(tokens));
  return (scope, value) => {
    const values = names.length > 1 ? listOf(value) : [value];
    if (values.length !== names.length) giveUp();
    names.forEach((name, index) => scope.names.set(name, values[index]));
  };
}
function parseNamespaceTarget(tokens) {
  const [name, , attribute] = [tokens.name(), tokens.next(), tokens.name()];
  const { assigned } = tokens;
  return (scope, value) => {
    const namespace = lookUp(scope, name, assigned);
    (namespace instanceof Namespace ? namespace : giveUp()).values.set(attribute, value);
  };
}
const parseSet = (tokens) => {
  const assign = tokens.peek(1)?.mark === "." ? parseNamespaceTarget(tokens) : parseTarget(tokens);
  if (tokens.take("=")) {
    const value = parseTuple(tokens);
    return (scope) => assign(scope, value(scope));
  }
  const [body] = parseBody(tokens, false, "endset");
  return (scope) => assign(scope, render(body, innerScope(scope)));
};
const parseIf = (tokens, inLoop) => {
  const condition = parseTuple(tokens, parseOr);
  const [then, ender] = parseBody(tokens, inLoop, "elif", "else", "endif");
  const otherwise = ender === "elif" ? parseIf(tokens, inLoop) : ender === "else" ? parseBody(tokens, inLoop, "endif")[0] : void 0;
  return (scope, output) => (isTruthy(condition(scope)) ? then : otherwise)?.(scope, output);
};
class Loop extends PyObject {
  /** A loop with a condition does not know its length: the condition may depend on what the body does. */
  constructor(length) {
    super();
    this.length = length;
    this.index = -1;
  }
  attribute(name) {
    const { index, length } = this;
    const fromEnd = length ? { length, last: index === length - 1, revindex: length - index } : {};
    return own({ index0: index, index: index + 1, first: index === 0, ...fromEnd }, name) ?? giveUp();
  }
}
const parseFor = (tokens) => {
  const assign = parseTarget(tokens);
  tokens.expect("in");
  const iterable = parseTuple(tokens, parseOr);
  const condition = tokens.take("if") ? parseExpression(tokens) : void 0;
  const [body, ender] = parseBody(tokens, true, "else", "endfor");
  const otherwise = ender === "else" ? parseBody(tokens, false, "endfor")[0] : void 0;
  return (scope, output) => {
    const items = listOf(iterable(scope));
    const loop = new Loop(condition ? void 0 : items.length);
    let completedOne = false;
    for (const item of items) {
      const round = innerScope(scope);
      assign(round, item);
      if (condition && !isTruthy(condition(round))) continue;
      loop.index++;
      round.names.set("loop", loop);
      const jump2 = body(round, output);
      if (jump2 === "break") break;
      completedOne ||= !jump2;
    }
    if (!completedOne) otherwise?.(innerScope(scope), output);
  };
};
const parseMacro = (tokens) => {
  const name = parseNewName(tokens);
  const defaults = /* @__PURE__ */ new Map();
  tokens.expect("(");
  const parameters = tokens.listUntil(")", () => {
    const parameter = parseNewName(tokens);
    if (tokens.take("=")) defaults.set(parameter, parseExpression(tokens));
    else if (defaults.size) giveUp();
    return parameter;
  });
  if (new Set(parameters).size < parameters.length) giveUp();
  const [body] = parseBody(tokens, false, "endmacro");
  return (scope) => {
    const macro = new Macro((args, keywords) => {
      const given = bind(parameters, args, keywords);
      const inner = innerScope(scope);
      parameters.forEach(
        (parameter, index) => inner.names.set(parameter, given[index] === void 0 ? UNDEFINED : given[index])
      );
      for (const [parameter, fallback] of defaults) {
        if (given[parameters.indexOf(parameter)] === void 0) inner.names.set(parameter, fallback(inner));
      }
      if (++run$1.macroDepth > DEEPEST_MACRO) giveUp();
      const text = render(body, inner);
      run$1.macroDepth--;
      return text;
    });
    scope.names.set(name, macro);
  };
};
const jump = (kind) => (_, inLoop) => inLoop ? () => kind : giveUp();
const TAGS = {
  if: parseIf,
  for: parseFor,
  set: parseSet,
  macro: parseMacro,
  break: jump("break"),
  continue: jump("continue"),
  do: (tokens) => {
    const expression = parseTuple(tokens);
    return (scope) => void expression(scope);
  }
};

const MOST_COMPILED = 2e3;
const compiled = /* @__PURE__ */ new Map();
function compile$1(text) {
  try {
    const tokens = new Tokens(text);
    return { body: parseBody(tokens, false)[0], hasUnknown: tokens.hasUnknown };
  } catch {
    return null;
  }
}
function compileOnce(text) {
  let template = compiled.get(text);
  if (template === void 0) {
    if (compiled.size >= MOST_COMPILED) compiled.delete(compiled.keys().next().value);
    compiled.set(text, template = compile$1(text));
  }
  return template;
}
function evaluate$1(text, variables, hass) {
  const template = compileOnce(text);
  const reads = /* @__PURE__ */ new Set();
  if (!template || !hass?.states) return { kind: "remote", reads, runaway: false };
  Object.assign(run$1, { hass, reads, exact: !template.hasUnknown, steps: 0, macroDepth: 0 });
  try {
    const result = strip(render(template.body, { names: /* @__PURE__ */ new Map(), variables }));
    return { kind: run$1.exact ? "local" : "provisional", text: result, reads, runaway: false };
  } catch {
    return { kind: "remote", reads, runaway: run$1.steps > LIMITS.jinjaSteps };
  }
}

const readersOf = /* @__PURE__ */ new Map();
let stopWatching;
function wakeReaders({ states }, previous) {
  if (states === previous?.states) return;
  const due = /* @__PURE__ */ new Set();
  readersOf.forEach((readers, entityId) => {
    if (states[entityId] !== previous?.states[entityId]) readers.forEach((reader) => due.add(reader));
  });
  due.forEach((reader) => reader());
}
function moveReader(reader, last, next) {
  for (const entityId of next) {
    if (!last.has(entityId)) readersOf.set(entityId, (readersOf.get(entityId) ?? /* @__PURE__ */ new Set()).add(reader));
  }
  for (const entityId of last) {
    const readers = readersOf.get(entityId);
    if (!next.has(entityId) && readers?.delete(reader) && !readers.size) readersOf.delete(entityId);
  }
  if (readersOf.size) stopWatching ??= watchHass(wakeReaders);
  else stopWatching = void stopWatching?.();
}

const KEEP_AS_TEXT = "\xA7";
const TIMED_OUT = "Exceeded maximum execution time";
function subscribeTemplate(template, variables, ranLongHere, listener) {
  let active = true;
  const onEvent = ({ result, error, level }) => {
    if (!active) return;
    if (error === void 0) listener({ text: strip(String(result).slice(KEEP_AS_TEXT.length)) });
    else if (level !== "WARNING") listener({ error });
  };
  const subscribe = ({ connection }) => (
    // With `report_errors` a fault comes to us, and stays out of the server's log.
    connection.subscribeMessage(onEvent, {
      type: "render_template",
      template: KEEP_AS_TEXT + template,
      variables,
      report_errors: true,
      // Without this, an endless loop would stop the whole server.
      timeout: LIMITS.jinjaServerSeconds
    })
  );
  const subscribeWithSecondTry = (hass2) => subscribe(hass2).catch((error) => {
    if (!active || ranLongHere || !messageOf(error).includes(TIMED_OUT)) throw error;
    return subscribe(hass2);
  });
  const hass = currentHass();
  const subscription = (hass ? subscribeWithSecondTry(hass) : whenHass().then(subscribeWithSecondTry)).catch(
    (error) => onEvent({ error: messageOf(error) })
  );
  return () => {
    active = false;
    subscription.then((unsubscribe) => unsubscribe?.()).catch(() => void 0);
  };
}

const GRACE_MS = 2e4;
const subscriptions = /* @__PURE__ */ new Map();
const isRandom = (text) => /\b(random|shuffle|lipsum)\b/.test(text);
function variablesNamedIn(text, variables) {
  const words = new Set(text.match(/\w+/g));
  if (words.has("include") || words.has("context") || isRandom(text)) return variables;
  return Object.fromEntries(Object.entries(variables).filter(([name]) => words.has(name)));
}
function open(key, text, variables, runaway) {
  const shared = {
    listeners: /* @__PURE__ */ new Set(),
    unsubscribe: subscribeTemplate(text, variables, runaway, (result) => {
      shared.result = result;
      [...shared.listeners].forEach((listener) => shared.listeners.has(listener) && listener(result));
    })
  };
  subscriptions.set(key, shared);
  return shared;
}
function watchRemote(text, allVariables, runaway, listener) {
  const variables = variablesNamedIn(text, allVariables);
  const key = JSON.stringify(variables) + text;
  const shared = subscriptions.get(key) ?? open(key, text, variables, runaway);
  const own = (result) => listener(result);
  clearTimeout(shared.release);
  shared.listeners.add(own);
  if (shared.result) own(shared.result);
  return () => {
    if (!shared.listeners.delete(own) || shared.listeners.size) return;
    const close = () => {
      subscriptions.delete(key);
      shared.unsubscribe();
    };
    if (document.hidden) close();
    else shared.release = setTimeout(close, GRACE_MS);
  };
}

const isJinja = (text) => /\{[{%]/.test(text);
function watchTemplate(text, variables, listener) {
  let reads = /* @__PURE__ */ new Set();
  let last;
  let stopRemote;
  let serverAnswered = false;
  let active = true;
  const tell = (result) => {
    if (!active || last && last.text === result.text && last.error === result.error) return;
    listener(last = result);
  };
  const update = () => {
    if (!active) return;
    const local = evaluate$1(text, variables, currentHass());
    moveReader(update, reads, reads = local.reads);
    if (local.kind === "local") {
      stopRemote = void stopRemote?.();
      serverAnswered = false;
    } else {
      stopRemote ??= watchRemote(text, variables, local.runaway, (result) => {
        serverAnswered = true;
        tell(result);
      });
    }
    if (local.text !== void 0 && !serverAnswered) tell({ text: local.text });
  };
  update();
  return () => {
    active = false;
    moveReader(update, reads, reads = /* @__PURE__ */ new Set());
    stopRemote = void stopRemote?.();
  };
}

const TAG = /\{\{[^]*?\}\}|\{%[^]*?%\}/g;
const MOST_KEPT$2 = 2e3;
const foreignTags = /* @__PURE__ */ new Set();
const searched = /* @__PURE__ */ new WeakSet();
const tagsOf = (text) => (text.match(TAG) ?? []).map((tag) => tag.toLowerCase().replace(/\s/g, ""));
function noteTagsIn(value, isTyped) {
  walkData(value, (text) => {
    if (typeof text !== "string" || !isJinja(text) || isTyped?.(text)) return;
    for (const tag of tagsOf(text)) foreignTags.add(tag);
  });
  for (const oldest of foreignTags) {
    if (foreignTags.size <= MOST_KEPT$2) break;
    foreignTags.delete(oldest);
  }
}
function standsIn(text, config) {
  if (!isMap(config)) return false;
  const { templates } = writtenIn(config);
  return templates.has(text) || [...templates].some((longer) => longer.includes(text));
}
const inTemplates = (text, { applied, library }) => applied.some((name) => standsIn(text, library.templates[name]));
const dashboardsOf = ({ library }) => [library.dashboard, library.templates, ...borrowedConfigs()];
function noteScriptResult(result, button) {
  if (typeof result === "object" || typeof result === "string" && isJinja(result))
    noteTagsIn(result, (text) => standsIn(text, button.written) || inTemplates(text, button));
}
function isForeign(text, { hass }) {
  for (const entity of Object.values(hass.states)) {
    if (!searched.has(entity)) noteTagsIn([entity.state, entity.attributes]);
    searched.add(entity);
  }
  return tagsOf(text).some((tag) => foreignTags.has(tag));
}
function isAuthored(text, button) {
  if (inTemplates(text, button)) return true;
  if (!standsIn(text, button.written)) return false;
  return dashboardsOf(button).some((config) => standsIn(text, config)) || !isForeign(text, button);
}
function inPopup(node) {
  const { host } = node.getRootNode();
  return Boolean(host) && (host.localName.startsWith("browser-mod-popup") || inPopup(host));
}
function isTypedBoolean(entry, button) {
  let outer = button;
  while (outer.parent) outer = outer.parent;
  const configs = inPopup(outer.element) ? dashboardsOf(button) : [outer.written, ...dashboardsOf(button)];
  return configs.some((config) => writtenIn(config).booleanEntries.has(shapeOf(entry)));
}

const MARKUP = /[&<>"']/g;
const escapeHtml = (text) => String(text ?? "").replace(MARKUP, (sign) => `&#${sign.charCodeAt(0)};`);

const CLOSED_TAG = /\{\{[^]*\}\}|\{%[^]*%\}/;
const holdsJinja = (value) => typeof value === "string" && !mayBeScript(value) && isJinja(value) && CLOSED_TAG.test(value);
const isTrue = (result) => /^(true|yes|on|enable)$/i.test(result) || Boolean(asNumber(result));
const NUMBER$1 = /^[+-]?(0|[1-9]\d*)(\.\d+)?$/;
const CONSTANTS = /* @__PURE__ */ new Map([
  ["True", true],
  ["False", false],
  ["None", null]
]);
function asData(result) {
  if (CONSTANTS.has(result)) return CONSTANTS.get(result);
  if (NUMBER$1.test(result)) return Math.abs(Number(result)) <= Number.MAX_SAFE_INTEGER ? Number(result) : result;
  if (!/^(\[\s*[-\d'"[\]{TF][^]*\]|\[\]|\{\s*['"][^]*\})$/.test(result) || mayBeScript(result)) return result;
  try {
    return readYamlData(result);
  } catch {
    return result;
  }
}
const SIGNS = ["<", ">", "&", '"', "'"];
const STAND_IN = `\uE000${String(Math.random()).slice(2)}\uE001`;
const ANY_STAND_IN = new RegExp(`${STAND_IN}(\\d)`, "g");
const TYPED_SIGN = /[<>&"']/g;
const INSIDE_TAG = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]/g;
function endOfTag(template, start) {
  if (template[start + 1] === "#")
    return template.includes("#}", start) ? template.indexOf("#}", start) + 2 : template.length;
  let open = 0;
  for (const { 0: token, index = 0 } of template.slice(start).matchAll(INSIDE_TAG)) {
    if (token === "{") open++;
    if (token === "}") open--;
    if (!open) return start + index + 1;
  }
  return template.length;
}
function withMarkupSetAside(template) {
  if (!/[<&]/.test(template)) return template;
  let result = "";
  let rest = template;
  while (rest) {
    const found = rest.search(/\{[{%#]/);
    const start = found < 0 ? rest.length : found;
    const end = endOfTag(rest, start);
    result += rest.slice(0, start).replace(TYPED_SIGN, (sign) => STAND_IN + SIGNS.indexOf(sign)) + rest.slice(start, end);
    rest = rest.slice(end);
  }
  return result;
}
const asHtml = (result) => escapeHtml(result).replace(ANY_STAND_IN, (_, index) => SIGNS[Number(index)] ?? "");

const isLiveJinja = (button, written) => holdsJinja(written) && button.jinja.mayRun(written);
function textOf(button, written) {
  if (isLiveJinja(button, written)) return button.jinja.read(written).text ?? "";
  return button.scope.evaluate(written);
}
function htmlOf(button, written) {
  if (isLiveJinja(button, written)) return asHtml(button.jinja.read(written, withMarkupSetAside(written)).text ?? "");
  return button.scope.evaluate(written);
}
function dataOf(button, written) {
  if (!isLiveJinja(button, written)) return button.scope.evaluate(written);
  const { text } = button.jinja.read(written);
  return text === void 0 ? void 0 : asData(text);
}
function conditionOf(button, written, inDoubt = false) {
  if (!isLiveJinja(button, written)) return button.scope.evaluate(written);
  const { text } = button.jinja.read(written);
  return text === void 0 ? inDoubt : isTrue(text);
}
function readDuration(button, option, value, bare = "milliseconds") {
  if (isNoDuration(value)) return void 0;
  const length = asMilliseconds(value, bare);
  if (length === void 0) {
    const shown = asText(value) === void 0 ? "Its value" : `"${asText(value)}"`;
    button.complain(option, `${shown} is not a duration.`, `Write ${durationSpellings(bare)}.`);
  }
  return length;
}
const durationOf = (button, option, written, bare) => readDuration(button, option, dataOf(button, written), bare);

const complainTo = (take, kind, where) => (what, mend) => void take({ kind, where, what, mend });

function checkSize(bytes, nodes = 0) {
  if (bytes > LIMITS.yamlBytes || nodes > LIMITS.yamlNodes) {
    throw new Error(`It is over the limit of ${LIMITS.yamlBytes} characters or ${LIMITS.yamlNodes} values.`);
  }
}
function build$1(text) {
  const events = parseEvents(text, {});
  const anchors = /* @__PURE__ */ new Map();
  let next = 1;
  let bytes = 0;
  let nodes = 0;
  const ended = () => events[next]?.type === EVENT_ID.POP && ++next;
  function readMap() {
    const map = {};
    let merged = {};
    while (!ended()) {
      const keyEvent = events[next];
      const key = String(read());
      const value = read();
      if (key === "<<") for (const other of asList(value)) merged = { ...other, ...merged };
      else if (!hasOwn(map, key)) setOwn(map, key, value);
      else YAMLException.throwAt(text, keyEvent?.type === EVENT_ID.SCALAR ? keyEvent.valueStart : 0, "duplicated key");
    }
    return { ...merged, ...map };
  }
  function read() {
    const event = events[next++];
    if (!event) return null;
    const { anchorStart, anchorEnd } = event;
    const anchor = anchorStart >= 0 ? text.slice(anchorStart, anchorEnd) : "";
    const [bytesBefore, nodesBefore] = [bytes, nodes++];
    let value;
    if (event.type === EVENT_ID.ALIAS) {
      const known = anchors.get(anchor) ?? YAMLException.throwAt(text, anchorStart, `unknown alias "${anchor}"`);
      checkSize(bytes += known[1], nodes += known[2]);
      return known[0];
    }
    if (event.type === EVENT_ID.SCALAR) {
      const scalar = getScalarValue(text, event);
      bytes += scalar.length;
      value = event.style === SCALAR_STYLE.PLAIN && /^(~|null|)$/i.test(scalar) ? null : scalar;
    } else if (event.type === EVENT_ID.MAPPING) value = readMap();
    else for (value = []; !ended(); ) value.push(read());
    checkSize(bytes, nodes);
    if (anchor) anchors.set(anchor, [value, bytes - bytesBefore, nodes - nodesBefore]);
    return value;
  }
  return read();
}
function parse(text) {
  try {
    return build$1(text);
  } catch (error) {
    const spaced = text.replace(/^[ \t]+/gm, (indent) => indent.replace(/\t/g, "  "));
    if (spaced !== text) return parse(spaced);
    if (error instanceof YAMLException) {
      error.message = `It is not valid YAML: ${error.reason} (line ${(error.mark?.line ?? 0) + 1}).`;
    }
    throw error;
  }
}
function readYamlMap(text) {
  checkSize(text.length);
  const clean = text.replace(/^\s*\uFEFF/, "").replace(/\r\n?/g, "\n").replace(/(^|:)[ \xa0]+/gm, (spaces) => spaces.replace(/\xa0/g, " "));
  const document = parse(clean) ?? {};
  if (!isMap(document)) throw new Error("It is not a YAML mapping.");
  return document;
}

const hostOf = (base) => base instanceof ShadowRoot ? base.host : base;
function searchUp(start, ask) {
  for (let node = start; node; node = node.parentNode ?? node.host) {
    const answer = node.nodeType === 1 && ask(node);
    if (answer) return answer;
  }
}
function walk(element, visit) {
  visit(element);
  for (const parent of [element.shadowRoot, element]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) walk(child, visit);
  }
}
const shadowMakers = /* @__PURE__ */ new WeakMap();
const isOwnElement = ({ localName }) => /^(ha|hui)-/.test(localName) && localName !== "hui-element";
const waiting = /* @__PURE__ */ new WeakMap();
let contentChanges;
function wake$1(node) {
  waiting.get(node)?.forEach((retry) => queueMicrotask(retry));
  waiting.delete(node);
}
function startWaking() {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function(init) {
    wake$1(this);
    return attachShadow.call(this, init);
  };
  return new MutationObserver((records) => records.forEach(({ target }) => wake$1(target)));
}
function retryOn(node, retry, { content = false } = {}) {
  contentChanges ??= startWaking();
  waiting.set(node, (waiting.get(node) ?? /* @__PURE__ */ new Set()).add(retry));
  if (content) contentChanges.observe(node, { childList: true });
}
const whenFilled = (element, retry) => retryOn(element, retry, { content: true });
function followBorrowedRoot(element, retry) {
  const real = Reflect.get(Element.prototype, "shadowRoot", element);
  if (!real || real === element.shadowRoot) return;
  retryOn(real, retry, { content: true });
  if (!element.shadowRoot) for (const inner of real.children) retryOn(inner, retry);
}
function shadowOf(element, retry) {
  if (!element.shadowRoot) shadowMakers.get(element)?.(element);
  if (element.localName.includes("-")) {
    if (!element.shadowRoot) retryOn(element, retry);
    if (element.shadowRoot?.host !== element) followBorrowedRoot(element, retry);
  }
  return element.shadowRoot ?? null;
}

const MARKS = ["__themes", "_themes"];
const VARIABLES = ["--uix-theme", "--card-mod-theme", "--uix_theme", "--card_mod_theme"];
const localThemes = /* @__PURE__ */ new WeakMap();
let setByCss = false;
const expectThemeInCss = () => void (setByCss = true);
const carriesTheme = (element) => element.__themes || element._themes || localThemes.has(element);
function themeNameAt(element) {
  const styles = setByCss ? [getComputedStyle(element)] : [];
  if (!setByCss) searchUp(element, (around) => void (carriesTheme(around) && styles.push(around.style)));
  for (const variable of VARIABLES) {
    for (const style of styles) {
      const name = style.getPropertyValue(variable).trim();
      if (name) return name;
    }
  }
}
function setLocalTheme(element, theme) {
  const last = localThemes.get(element);
  if (theme === void 0 && !last?.theme) return false;
  const hass = currentHass();
  const container = customElements.get("hui-view-container");
  if (!container || last?.theme === theme && last?.themes === hass?.themes) return false;
  const standIn = Object.assign(last ?? { style: element.style }, { theme, themes: hass?.themes });
  localThemes.set(element, standIn);
  Object.defineProperty(standIn, "hass", { get: currentHass, configurable: true });
  container.prototype._applyTheme.call(standIn);
  return true;
}
function watchThemeScopes(changed) {
  const names = /* @__PURE__ */ new WeakMap();
  for (const mark of MARKS) {
    const values = /* @__PURE__ */ new WeakMap();
    Object.defineProperty(Element.prototype, mark, {
      configurable: true,
      get() {
        return values.get(this);
      },
      set(value) {
        values.set(this, value);
        queueMicrotask(() => {
          const name = VARIABLES.map((variable) => this.style.getPropertyValue(variable)).join("\n").trim();
          if (name !== names.get(this)) changed(this);
          names.set(this, name);
        });
      }
    });
  }
}
function adoptThemeScope(element) {
  for (const mark of MARKS) {
    if (!hasOwn(element, mark)) continue;
    const value = element[mark];
    if (Reflect.deleteProperty(element, mark)) element[mark] = value;
  }
}

let loaded;
let byName = /* @__PURE__ */ new Map();
const withdrawals = [];
function read$1(name, variables) {
  const keys = /* @__PURE__ */ new Map();
  for (const key in variables) {
    const value = /^(uix|card.mod)[-_]/.test(key) && String(variables[key] ?? "");
    if (!value) continue;
    keys.set(key, value);
    const spelled = key.replace(/_/g, "-");
    if (!own(variables, spelled)) keys.set(spelled, value);
  }
  const complainOf = (key) => complainTo((problem) => withdrawals.push(report(problem)), "theme", `Theme "${name}", ${key}`);
  return { name, keys, complainOf };
}
function styleThemes() {
  const themes = currentHass()?.themes?.themes;
  if (themes !== loaded) {
    loaded = themes;
    withdrawals.splice(0).forEach((withdraw) => withdraw());
    byName = new Map(Object.entries(themes ?? {}).map(([name, variables]) => [name, read$1(name, variables ?? {})]));
  }
  return byName;
}
const redirectOf = ({ keys }) => (keys.get("uix-theme") ?? keys.get("card-mod-theme"))?.trim();
function themeAt(element, name = themeNameAt(element)) {
  const themes = styleThemes();
  const theme = themes.get(name);
  return theme && themes.get(redirectOf(theme) ?? theme.name);
}
function yamlOf(theme, key) {
  try {
    return readYamlMap(theme.keys.get(key) ?? "");
  } catch (error) {
    theme.complainOf(key)(messageOf(error), 'Mend it and reload themes. Plain CSS goes under ".: |".');
    return {};
  }
}
const watchThemes = (changed) => watchHass((hass, previous) => hass.themes !== previous?.themes && changed());

function literal$1(value) {
  if (Array.isArray(value)) return `[${value.map(literal$1).join(", ")}]`;
  if (!isMap(value)) return JSON.stringify(value ?? void 0) ?? "none";
  return `{${Object.keys(value).map((key) => `${literal$1(key)}: ${literal$1(value[key])}`).join(", ")}}`;
}
function readDefinitions(config, complain, define) {
  const definitions = /* @__PURE__ */ new Map();
  if (!isMap(config)) complain("Macros and billets must be a map.", 'Write each as "name: \u2026".');
  else {
    for (const name of Object.keys(config)) {
      const source = /^[a-z_]\w*$/i.test(name) ? define(name, config[name]) : complain(`"${name}" cannot be a name in Jinja.`, "Use letters, digits and _.");
      if (source) definitions.set(name, `${source}
`);
    }
  }
  return definitions;
}
function parameter(param) {
  if (!isMap(param)) return String(param);
  if (param.default === void 0) return String(param.name);
  const text = asText(param.default) || literal$1(param.default);
  return `${param.name} = ${/^\D/.test(text) ? asBoolean(text) ?? text : text}`;
}
const readMacros = (config, complain) => readDefinitions(config, complain, (name, macro) => {
  if (typeof macro === "string" && !macro.includes("{")) return `{% from ${literal$1(macro)} import ${name} %}`;
  if (!isMap(macro) || asText(macro.template) === void 0) {
    return complain(`The macro "${name}" has no template.`, 'Put its text under "template:".');
  }
  const params = asList(macro.params).map(parameter).join(", ");
  const define = (head) => `{% macro ${head} %}${macro.template}{% endmacro %}`;
  if (!asBoolean(macro.returns)) return define(`${name}(${params})`);
  const last = `${params && ", "}returns${params.includes("=") ? " = none" : ""}`;
  return `${define(`macro_${name}(${params}${last})`)}
{% set ${name} = macro_${name} | as_function %}`;
});
function prelude(text, definitions) {
  const words = new Set(text.match(/\w+/g));
  for (const word of words) definitions.get(word)?.match(/\w+/g)?.forEach(words.add, words);
  return [...definitions].map(([name, source]) => words.has(name) ? source : "").join("");
}
const prepared = /* @__PURE__ */ new WeakMap();
function withDefinitions(text, macros) {
  if (!macros?.size) return text;
  const known = prepared.get(macros) ?? /* @__PURE__ */ new Map();
  prepared.set(macros, known);
  if (known.size > 500) known.clear();
  if (!known.has(text)) known.set(text, prelude(text, macros) + text);
  return known.get(text);
}

const KEY = "uix-macros-yaml";
const known$1 = /* @__PURE__ */ new WeakMap();
function macrosOf(theme) {
  if (theme && !known$1.has(theme)) known$1.set(theme, readMacros(yamlOf(theme, KEY), theme.complainOf(KEY)));
  return theme && known$1.get(theme);
}

const ANSWER_TIMEOUT_MS = 1e4;
const VARIABLE_USE = /\bvariables\b(?:\.(\w+)\b(?!\s*\()|\[\s*['"]([^'"]+)['"]\s*\])?/g;
function sendable(read) {
  try {
    return JSON.parse(JSON.stringify(read()));
  } catch {
    return void 0;
  }
}
function cardVariables(source, { scope: { variables } }) {
  const given = {};
  for (const [, attribute, key] of source.matchAll(VARIABLE_USE)) {
    const name = attribute ?? key;
    if (name === void 0) {
      for (const any of Object.keys(variables))
        setOwn(
          given,
          any,
          sendable(() => variables[any])
        );
    } else if (hasOwn(variables, name)) {
      const value = variables[name];
      setOwn(
        given,
        name,
        sendable(() => value)
      );
    }
  }
  return given;
}
function requestFor(template, button) {
  const source = withDefinitions(template, macrosOf(themeAt(button.hiding?.holder ?? button.element)));
  const variables = {
    user: button.hass.user?.name,
    config: /\bconfig\b/.test(source) || isRandom(source) ? sendable(() => button.config) : {},
    variables: cardVariables(source, button)
  };
  return { source, variables: JSON.stringify(variables) };
}
const failure = (written, button, what) => ({
  kind: "template",
  where: placeOf$1(written, button),
  what,
  mend: "Correct the Jinja template."
});
function renderOnce(written, button) {
  let stop;
  let timer;
  return new Promise((resolve, reject) => {
    const fail = (what) => reject(new ProblemError(failure(written, button, what)));
    const { source, variables } = requestFor(written, button);
    timer = window.setTimeout(fail, ANSWER_TIMEOUT_MS, "Home Assistant did not answer.");
    const draw = isRandom(source) ? { draw: Math.random() } : {};
    stop = watchTemplate(
      source,
      { ...JSON.parse(variables), ...draw },
      ({ text, error }) => error === void 0 ? resolve(text) : fail(error)
    );
  }).finally(() => {
    clearTimeout(timer);
    stop?.();
  });
}
class JinjaResults {
  constructor(button) {
    this.button = button;
    this.watches = /* @__PURE__ */ new Map();
    this.verdicts = /* @__PURE__ */ new Map();
  }
  get isWatching() {
    return this.watches.size > 0;
  }
  mayRun(written) {
    const verdict = this.verdicts.get(written) ?? isAuthored(written, this.button);
    this.verdicts.set(written, verdict);
    return verdict;
  }
  /** `template` is what runs for the text as it is written. */
  read(written, template = written) {
    const { source, variables } = requestFor(template, this.button);
    const key = source + variables;
    const watch = this.watches.get(key) ?? this.start(written, template, source, variables);
    this.watches.set(key, watch);
    watch.used = true;
    return watch;
  }
  start(written, template, source, variables) {
    const previous = [...this.watches.values()].find((other) => other.template === template);
    const watch = { template, text: previous?.text, used: true };
    watch.stop = watchTemplate(source, JSON.parse(variables), ({ text, error }) => {
      watch.withdraw?.();
      if (error) watch.withdraw = report(failure(written, this.button, error));
      const failed = error !== void 0;
      if (watch.stop && (text !== watch.text || failed !== watch.failed)) this.button.redraw();
      watch.text = text;
      watch.failed = failed;
    });
    return watch;
  }
  /** Call when the card has a new config. */
  forgetVerdicts() {
    this.verdicts.clear();
  }
  /** Ends the watches that nothing has read since the last sweep. */
  sweep() {
    for (const [key, watch] of this.watches) {
      if (!watch.used) {
        watch.stop?.();
        watch.withdraw?.();
        this.watches.delete(key);
      }
      watch.used = false;
    }
  }
  stopAll() {
    for (const watch of this.watches.values()) watch.used = false;
    this.sweep();
  }
}

const EVALUATING = /* @__PURE__ */ Symbol();
const shortForm = (definition) => isMap(definition) && "value" in definition ? definition.value : definition;
class VariableReads {
  constructor(button) {
    this.button = button;
    this.values = /* @__PURE__ */ new Map();
  }
  get(definitions, name) {
    const { values, button } = this;
    if (button.scope.handingOver && isLiveJinja(button, shortForm(definitions[name])))
      return shortForm(definitions[name]);
    let value = values.get(name);
    if (value === EVALUATING) throw new Error(`Detected a loop while evaluating variable "${name}"`);
    if (value !== void 0 || values.has(name)) return value;
    if (!hasOwn(definitions, name)) return definitions[name];
    values.set(name, EVALUATING);
    try {
      value = this.evaluate(shortForm(definitions[name]));
    } catch (error) {
      values.delete(name);
      throw error;
    }
    values.set(name, value);
    return value;
  }
  evaluate(definition) {
    const { button } = this;
    if (!isLiveJinja(button, definition)) return button.scope.evaluate(definition);
    const { text, failed } = button.jinja.read(definition);
    return failed ? definition : asData(text ?? "");
  }
}

const NO_ANSWERS = /* @__PURE__ */ new Map();
const OWN_KEYS = new Set(
  `action entity navigation_path navigation_replace url_path pipeline_id start_listening perform_action service data
  service_data target toast confirmation protect sound haptic browser_mod`.split(/\s+/)
);
const FOR_RECEIVER = /^(content|card|cards|code|card_mod|uix|styles?|popup_styles|\w*template)$/;
function mapAction(value, change, takesJinja, depth = 0) {
  if (!isBranch(value)) return change(value, takesJinja);
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => mapAction(item, change, takesJinja, depth + 1));
  return mapValues(value, (item, key) => mapAction(item, change, takesJinja && !FOR_RECEIVER.test(key), depth + 1));
}
function evaluateKey(button, key, written, answers) {
  const { scope } = button;
  return mapAction(
    written,
    (leaf, takesJinja) => {
      if (!takesJinja) return scope.handOver(leaf);
      if (typeof leaf === "string" && answers.has(leaf)) return answers.get(leaf);
      const result = scope.evaluate(leaf);
      if (mayBeScript(leaf)) noteScriptResult(result, button);
      return result;
    },
    OWN_KEYS.has(key)
  );
}
function templatesIn(button, action) {
  const texts = /* @__PURE__ */ new Set();
  const variables = /* @__PURE__ */ new Map();
  const collect = (leaf, takesJinja) => {
    if (takesJinja && isLiveJinja(button, leaf)) texts.add(leaf);
    if (!takesJinja || !mayBeScript(leaf)) return;
    for (const [, name = ""] of leaf.matchAll(/\bvariables\??\.(\w+)/g)) {
      const definition = shortForm(own(button.config.variables, name));
      if (isLiveJinja(button, definition)) variables.set(name, definition);
    }
  };
  const { confirmation, protect } = button.config;
  mapAction([confirmation, protect], collect, true);
  for (const [key, value] of Object.entries(action)) {
    if (OWN_KEYS.has(key) || key === "javascript") mapAction(value, collect, true);
  }
  return { texts, variables };
}
function answersFor(button, action) {
  const { texts, variables } = templatesIn(button, action);
  if (!texts.size && !variables.size) return void 0;
  const answers = /* @__PURE__ */ new Map();
  const answer = async (text) => answers.set(text, asData(await renderOnce(text, button)));
  const refresh = async ([name, text]) => {
    const result = await renderOnce(text, button).catch(() => text);
    button.scope.variableReads.values.set(name, asData(result));
  };
  return Promise.all([...[...texts].map(answer), ...[...variables].map(refresh)]).then(() => answers);
}
const lastInLine = /* @__PURE__ */ new WeakMap();
function withAnswers(button, action, send) {
  const answers = answersFor(button, action);
  const earlier = lastInLine.get(button);
  if (!answers && !earlier) return send(NO_ANSWERS);
  const turn = Promise.allSettled([answers, earlier]).then(() => new Promise((resolve) => setTimeout(resolve)));
  lastInLine.set(button, turn);
  return turn.then(async () => {
    if (lastInLine.get(button) === turn) lastInLine.delete(button);
    return send(await answers ?? NO_ANSWERS);
  });
}

const POLL_MS = 500;
async function sleep(button, milliseconds) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  button.catchUp();
}
async function lengthOf(button, step, key) {
  const written = step[key];
  const value = isLiveJinja(button, written) ? asData(await renderOnce(written, button)) : button.scope.evaluate(written);
  return readDuration(button, `actions, ${key}`, value);
}
async function isComplete(button, { wait_completion: written }) {
  return isLiveJinja(button, written) ? isTrue(await renderOnce(written, button)) : button.scope.evaluate(written);
}
async function waitForCompletion(button, step) {
  await sleep(button, POLL_MS);
  const timeout = await lengthOf(button, step, "timeout") || Infinity;
  for (let waited = 0; waited < timeout && !await isComplete(button, step); waited += POLL_MS) {
    await sleep(button, POLL_MS);
  }
}
async function runSequence(button, actions, perform) {
  const steps = asList(mayBeScript(actions) ? button.scope.evaluate(actions) : actions);
  const pauses = steps.some((step) => isMap(step) && (step.delay || step.wait_completion));
  const setWaiting = (change) => {
    if (!pauses) return;
    button.waitingSequences += change;
    button.redraw();
  };
  setWaiting(1);
  try {
    for (const step of steps) {
      if (isMap(step) && step.delay) await sleep(button, await lengthOf(button, step, "delay") ?? 0);
      else if (isMap(step) && step.wait_completion) await waitForCompletion(button, step);
      else {
        const sending = perform(step);
        if (sending) await sending;
      }
    }
  } finally {
    setWaiting(-1);
  }
}

const pick = (...keys) => (read) => Object.fromEntries(keys.map((key) => [key, read(key)]));
const ours = (run) => (read, button, written) => afterConfirmation(() => guarded$1(button, () => run(button, written, read)));
const performAction = (read, { config }) => {
  let data = read("data") || read("service_data");
  if (data?.entity_id === "entity") data = { ...data, entity_id: config.entity };
  const named = read("perform_action") || read("service") || /^\w+\.\w+$/.exec(String(read("action")))?.[0];
  return { action: "perform-action", perform_action: named, data, target: read("target") };
};
const BUILDERS = {
  toggle: pick(),
  "more-info": pick(),
  navigate: pick("navigation_path", "navigation_replace"),
  url: pick("url_path"),
  assist: pick("pipeline_id", "start_listening"),
  "perform-action": performAction,
  "call-service": performAction,
  "fire-dom-event": (read, _, { protect, ...written }) => ({
    ...mapValues(written, (_2, key) => read(key)),
    action: "fire-dom-event"
  }),
  javascript: ours(({ scope }, { javascript }) => scope.evaluate(javascript)),
  toast: ours((button, _, read) => toast(button, read("toast"))),
  "multi-actions": ours((button, { actions }) => runSequence(button, actions, (step) => perform(button, step, true)))
};
let depth = 0;
let tooDeep = false;
function toast(button, params) {
  const detail = typeof params === "string" ? { message: params } : params;
  if (!isMap(detail) || detail.message === void 0) return;
  const duration = readDuration(button, "toast.duration", detail.duration);
  showToast(button.element, "duration" in detail ? { ...detail, duration } : { ...detail });
}
function guarded$1(button, run) {
  const fail = (error) => {
    const problem = problemFrom(error, { kind: "call", where: cardName(button), mend: "Correct the action." });
    button.keepProblem(report(problem));
    toast(button, { message: describe$1(problem) });
  };
  try {
    const result = run();
    if (result instanceof Promise) result.catch(fail);
  } catch (error) {
    fail(error);
  }
}
function actionType(action) {
  if (!action || action === "none") return void 0;
  const type = String(respelt(action, ACTIONS$1));
  return type === "none" ? String(action) : type;
}
function send(button, entity, action) {
  if (tooDeep) return;
  if (depth >= LIMITS.sequenceDepth) {
    tooDeep = true;
    throw new ProblemError({
      kind: "limit",
      where: cardName(button),
      what: `Actions run other actions more than ${LIMITS.sequenceDepth} deep.`,
      mend: "Look for one that runs itself."
    });
  }
  if (action.sound) {
    guarded$1(
      button,
      async () => new Audio(await mediaAddress(button.hass, String(action.sound))).play().catch(() => void 0)
    );
  }
  sendAction(button.element, entity, action, depth++ > 0);
  if (--depth === 0) tooDeep = false;
}
async function passesProtection(button, protect) {
  const pin = protect.pin ? asText(protect.pin) : void 0;
  const answer = await askSecret(button.element, pin ? "pin" : "password");
  if (answer === null) return false;
  const right = answer === (pin || asText(protect.password));
  toast(button, {
    message: right ? protect.success_message : protect.failure_message || `Wrong ${pin ? "PIN" : "password"}. Nothing was done.`
  });
  return right;
}
function dispatch(button, written, isStep, answers) {
  const { config } = button;
  const read = (key) => isStep && /^(sound|haptic|protect)$/.test(key) ? void 0 : evaluateKey(button, key, written[key], answers);
  const ofCard = (key) => evaluateKey(button, key, config[key], answers);
  const type = actionType(read("action"));
  if (!type) return void 0;
  const build = own(BUILDERS, type) ?? (type.includes(".") && performAction);
  if (!build) {
    const mend = `Use ${nearest(type, ACTIONS$1) ?? `one of ${ACTIONS$1.join(", ")}`}.`;
    return button.keepProblem(
      report({ kind: "option", where: cardName(button), what: `There is no action "${type}".`, mend })
    );
  }
  const entity = type === "toggle" || type === "more-info" ? read("entity") || config.entity : void 0;
  const confirmation = isStep ? void 0 : read("confirmation") || ofCard("confirmation");
  const action = {
    action: type,
    ...build(read, button, written),
    confirmation,
    sound: read("sound"),
    haptic: read("haptic")
  };
  const protect = isStep ? {} : { ...ofCard("protect"), ...read("protect") };
  if (!protect.pin && !protect.password) return send(button, entity, action);
  return passesProtection(button, protect).then((passed) => passed ? send(button, entity, action) : void 0);
}
function perform(button, slot, isStep = false) {
  const written = readAction(mayBeScript(slot) ? button.scope.evaluate(slot) : slot);
  noteScriptResult(written, button);
  if (!isMap(written)) return void 0;
  return withAnswers(button, written, (answers) => dispatch(button, written, isStep, answers));
}
const runAction = (button, slot) => guarded$1(button, () => perform(button, slot));

const valueAt = (root, path) => path.reduce((value, key) => typeof value === "object" ? own(value, String(key)) : void 0, root);
function withValue(root, [key, ...rest], value) {
  if (key === void 0) return value;
  const child = withValue(valueAt(root, [key]), rest, value);
  if (typeof key === "number") {
    const list = Array.isArray(root) ? [...root] : [];
    list.splice(key, 1, ...child === void 0 ? [] : [child]);
    return list.length ? list : void 0;
  }
  const map = isMap(root) ? { ...root } : {};
  if (child === void 0) delete map[key];
  else setOwn(map, key, child);
  return Object.keys(map).length ? map : void 0;
}

const select$1 = (options, more) => ({
  select: { options, mode: "dropdown", ...more }
});
function labelOf$1({ localize }, key) {
  const known = ["generic", "tile"].map((card) => localize(`ui.panel.lovelace.editor.card.${card}.${key}`));
  const words = String(key).replace(/_action$/, " behavior").replace(/[_-]/g, " ");
  return known[0] || known[1] || words.charAt(0).toUpperCase() + words.slice(1);
}
const isCode = (value) => typeof value === "string" && /\[\[\[|\{[{%]|\n/.test(value);
const isStructured = (value) => typeof value === "object" && value !== null;
const brief = (value) => (isStructured(value) ? JSON.stringify(value) : String(value)).replace(/\s+/g, " ").replace(/^(.{80}).+/, "$1\u2026");
const iconButton = (icon, label, onClick) => b$1`<ha-icon-button .label=${label} @click=${onClick}><ha-icon .icon=${`mdi:${icon}`}></ha-icon></ha-icon-button>`;
function selectorForm(hass, schema, value, onChange) {
  const changed = (event) => {
    event.stopPropagation();
    onChange(event.detail.value.field);
  };
  return b$1`<ha-form .hass=${hass} .schema=${[{ name: "field", ...schema }]} .data=${{ field: value }} .computeLabel=${() => schema.label} .computeHelper=${() => schema.helper} @value-changed=${changed}></ha-form>`;
}
function renderField(editing, field, extra) {
  const { path, id = path.join("."), label = labelOf$1(editing.hass, path[path.length - 1]) } = field;
  const { inherited = valueAt(editing.inherited, path), toForm = (same) => same } = field;
  const value = valueAt(editing.config, path) ?? void 0;
  const inheriting = value === void 0 && inherited !== void 0 && inherited !== null;
  const helper = inheriting ? `From a template: ${brief(inherited)}` : void 0;
  const write = (next) => editing.set(path, field.fromForm ? field.fromForm(next) : next === "" || next === null ? void 0 : next);
  if (isCode(value) && !editing.view.has(id)) editing.view.set(id, true);
  const asCode = Boolean(editing.view.get(id));
  const kind = Object.keys(field.selector)[0];
  const takesStructure = ["object", "ui_action"].includes(kind) || Boolean(valueAt(field.selector, [kind, "multiple"]));
  const fits = takesStructure ? kind !== "ui_action" || isStructured(value ?? {}) : !isStructured(value);
  let input;
  if (asCode && !isStructured(value)) {
    const typed = (event) => {
      event.stopPropagation();
      write(event.detail.value);
    };
    input = b$1`<div class="code" role="group" aria-label=${label}>${label}<ha-code-editor mode="jinja2" linewrap .hass=${editing.hass} .value=${String(value ?? "")} .placeholder=${inheriting ? brief(inherited) : "[[[ return \u2026 ]]]"} @value-changed=${typed}></ha-code-editor></div>`;
  } else {
    const asYaml = asCode || !fits;
    const standing = inherited ?? field.fallback;
    const placeholder = isStructured(standing) || asYaml || isCode(standing) && kind !== "text" ? void 0 : standing;
    const schema = { selector: asYaml ? { object: {} } : field.selector, label, helper, default: placeholder };
    input = selectorForm(editing.hass, schema, asYaml ? value : toForm(value), write);
  }
  const toggle = () => editing.setView(id, !asCode);
  return b$1`<div class="field" data-path=${id}>${input}${field.literal ? "" : iconButton(asCode ? "form-textbox" : "code-braces", `${label}: ${asCode ? "simple field" : "code editor"}`, toggle)}${extra}</div>`;
}
function panel(editing, id, title, content, icon) {
  const [built, open] = [`built:${id}`, `open:${id}`];
  const note = (key) => (event) => {
    if (event.target === event.currentTarget) editing.setView(key, event.detail.expanded);
  };
  return b$1`<ha-expansion-panel outlined data-section=${id} .header=${title} .expanded=${Boolean(editing.view.get(open))} @expanded-will-change=${note(built)} @expanded-changed=${note(open)}>${icon && b$1`<ha-icon slot="leading-icon" .icon=${`mdi:${icon}`}></ha-icon>`}<div class="fields">${editing.view.has(built) || editing.view.has(open) ? content() : ""}</div></ha-expansion-panel>`;
}

const TEXT$1 = { text: {} };
const FLAG = { boolean: {} };
const NUMBER = { number: { mode: "box", step: "any" } };
const ICON = { icon: {} };
const ENTITY = { entity: {} };
const YAML = { object: {} };
const isThemeColour = (name) => /^[a-z-]+$/.test(String(name)) && getComputedStyle(document.documentElement).getPropertyValue(`--${name}-color`);
const COLOUR = {
  selector: {
    ui_color: {
      extra_options: [
        { value: "auto", label: "The light's colour" },
        { value: "auto-no-temperature", label: "The light's colour, without its temperature" }
      ]
    }
  },
  toForm: (colour) => /^var\(--([a-z-]+)-color\)$/.exec(String(colour))?.[1] ?? colour,
  fromForm: (name) => name && isThemeColour(name) ? `var(--${name}-color)` : name || void 0
};
function selectorForVariable(name, value) {
  if (typeof value === "boolean") return FLAG;
  if (typeof value === "number") return NUMBER;
  if (typeof value === "object" && value) return YAML;
  if (/^mdi:/.test(String(value)) || !value && /icon$/.test(name)) return ICON;
  return /entity(_id)?$/.test(name) && (!value || /^\w+\.\w+$/.test(String(value))) ? ENTITY : TEXT$1;
}

const OF_KIND = {
  toggle: { entity: ENTITY },
  javascript: { javascript: TEXT$1 },
  toast: { "toast.message": TEXT$1, "toast.duration": NUMBER, "toast.dismissable": FLAG },
  "multi-actions": { actions: YAML },
  "fire-dom-event": { browser_mod: YAML }
};
const OF_ANY = {
  "confirmation.text": TEXT$1,
  "protect.pin": TEXT$1,
  haptic: select$1(["success", "warning", "failure", "light", "medium", "heavy", "selection", "none"]),
  sound: TEXT$1
};
const OF_HOLD = { repeat: NUMBER, repeat_limit: NUMBER };
const KEPT_ACROSS_KINDS = ["confirmation", "protect", "haptic", "sound", ...Object.keys(OF_HOLD)];
function renderSlot(editing, slot) {
  const action = editing.config[slot];
  const kind = isMap(action) ? String(action.action) : "";
  const { hass } = editing;
  const localize = (key, values) => hass.localize(key, values) || (key.includes("action-editor.actions.") ? labelOf$1(hass, key.split(".").pop()) : "");
  const fromForm = (next) => {
    if (!isMap(next) || !isMap(action) || next.action === action.action) return next || void 0;
    return {
      ...next,
      ...Object.fromEntries(Object.entries(action).filter(([key]) => KEPT_ACROSS_KINDS.includes(key)))
    };
  };
  const extras = (fields = {}) => Object.entries(fields).map(([name, selector2]) => {
    if (name === "javascript" && !editing.view.has(`${slot}.${name}`)) editing.view.set(`${slot}.${name}`, true);
    return renderField(editing, {
      path: [slot, ...name.split(".")],
      selector: selector2,
      label: labelOf$1(hass, name.replace(".", " "))
    });
  });
  const selector = { ui_action: { actions: ACTIONS$1.filter((name) => name !== "call-service") } };
  const options = () => extras({ ...OF_ANY, ...slot.endsWith("hold_action") && OF_HOLD });
  return [
    renderField({ ...editing, hass: { ...hass, localize } }, { path: [slot], selector, fromForm }),
    editing.view.get(slot) ? "" : extras(own(OF_KIND, kind)),
    kind && kind !== "none" && !editing.view.get(slot) ? panel(editing, slot, "Confirmation, feedback and more", options) : ""
  ];
}
function renderActions(editing) {
  const inUse = (slot) => /^(tap|hold)/.test(slot) || valueAt(editing.inherited, [slot]) || editing.view.get(`used:${slot}`);
  for (const slot of ACTION_SLOTS) {
    if (!editing.view.has(`used:${slot}`)) editing.view.set(`used:${slot}`, editing.config[slot]);
  }
  const slots = (used) => ACTION_SLOTS.filter((slot) => Boolean(inUse(slot)) === used).map((slot) => renderSlot(editing, slot));
  return [slots(true), panel(editing, "gestures", "Other gestures", () => slots(false))];
}

const keysOf = (value) => isMap(value) ? Object.keys(value) : [];
function declarations(styles, part) {
  const written = valueAt(styles, part);
  return new Map(
    asList(written).flatMap(
      (map, index) => keysOf(map).map((name) => [name, [...part, ...Array.isArray(written) ? [index] : [], name]])
    )
  );
}
function newPlace(styles, part, name) {
  const written = valueAt(styles, part);
  return [...part, ...isMap(written) ? [] : [asList(written).length], name];
}
function renderStyles(editing, base, inherited) {
  const styles = valueAt(editing.config, base);
  const fieldNames = [editing.config, editing.inherited].map(({ custom_fields }) => custom_fields).concat([styles, inherited].map((from) => valueAt(from, ["custom_fields"])));
  const parts = [
    ...STYLED_PARTS.map((part2) => [part2]),
    ...[...new Set(fieldNames.flatMap(keysOf))].map((name) => ["custom_fields", name])
  ];
  const rows = parts.map((part2) => {
    const [own, fromTemplates] = [declarations(styles, part2), declarations(inherited, part2)];
    return [.../* @__PURE__ */ new Set([...fromTemplates.keys(), ...own.keys()])].map((name) => {
      const path = [...base, ...own.get(name) ?? newPlace(styles, part2, name)];
      const label = `${part2[part2.length - 1]}: ${name}`;
      const origin = fromTemplates.get(name);
      const remove = own.has(name) ? iconButton("delete-outline", `Remove ${label}`, () => editing.set(path, void 0)) : void 0;
      const fromForm = (value) => value || (origin ? void 0 : "");
      const id = [...base, ...part2, name].join(".");
      return renderField(
        editing,
        { path, id, label, selector: TEXT$1, inherited: origin ? valueAt(inherited, origin) : null, fromForm },
        remove
      );
    });
  });
  const [partKey, nameKey] = ["part", "property"].map((name) => `new ${name}:${base}`);
  const part = parts.find((candidate) => candidate.join(".") === editing.view.get(partKey)) ?? ["card"];
  const add = () => {
    const name = String(editing.view.get(nameKey) ?? "").trim();
    if (name && !declarations(styles, part).has(name)) editing.set([...base, ...newPlace(styles, part, name)], "");
    editing.setView(nameKey, "");
  };
  const partSchema = { selector: select$1(parts.map((candidate) => candidate.join("."))), label: "Part", required: true };
  return b$1`${rows}<div class="field" data-path="${base.join(".")}.new">${selectorForm(editing.hass, partSchema, part.join("."), (value) => editing.setView(partKey, value))} ${selectorForm(editing.hass, { selector: TEXT$1, label: "CSS property" }, editing.view.get(nameKey), (value) => editing.setView(nameKey, value))} ${iconButton("plus", "Add style", add)}</div>`;
}

const FIELDS = {
  operator: { selector: select$1(OPERATORS), literal: true },
  value: { selector: TEXT$1 },
  name: { selector: TEXT$1 },
  icon: { selector: ICON },
  color: COLOUR,
  label: { selector: TEXT$1 },
  state_display: { selector: TEXT$1 },
  rotate: { selector: FLAG },
  id: { selector: TEXT$1, literal: true }
};
const asOperand = (operator) => (value) => /^[<>]/.test(String(operator)) && String(Number(value)) === value ? Number(value) : value ?? "";
function renderStates(editing) {
  const written = editing.config.state;
  const entries = asList(written);
  const fromTemplates = asList(editing.inherited.state);
  const rewrite = (next) => {
    for (const key of editing.view.keys()) if (/(^|:)state[.,]/.test(key)) editing.view.delete(key);
    editing.set(["state"], next.length ? next : void 0);
  };
  const renderEntry = (entry, index) => {
    const base = Array.isArray(written) ? ["state", index] : ["state"];
    const read = (key) => valueAt(entry, [key]);
    const inherited = read("id") ? fromTemplates.find((other) => valueAt(other, ["id"]) == read("id")) : void 0;
    const others = entries.filter((_, at) => at !== index);
    const content = () => b$1`${Object.entries(FIELDS).map(([key, field]) => {
      const operand = key === "value" && { fromForm: asOperand(read("operator")) };
      return renderField(editing, {
        ...field,
        ...operand,
        path: [...base, key],
        inherited: valueAt(inherited, [key]) ?? null
      });
    })} ${renderStyles(editing, [...base, "styles"], valueAt(inherited, ["styles"]))}<div>${index ? iconButton("arrow-up", "Try this entry earlier", () => rewrite([...others.slice(0, index - 1), entry, ...others.slice(index - 1)])) : ""} ${iconButton("delete-outline", "Remove this entry", () => rewrite(others))}</div>`;
    const title = `${labelOf$1(editing.hass, "state")} ${read("operator") ?? "=="} ${String(read("value") ?? "").slice(0, 30)}`;
    return panel(editing, `state.${index}`, title, content);
  };
  const add = () => {
    rewrite([...entries, { value: "" }]);
    editing.setView(`open:state.${entries.length}`, true);
  };
  return b$1`${fromTemplates.length ? `The templates' entries (${fromTemplates.length}) are tried first. One here with the same id adds to theirs.` : ""} ${entries.map(renderEntry)}<ha-button appearance="filled" size="small" @click=${add}>Add a state</ha-button>`;
}

const templatable = (selector) => ({ selector });
const literal = (selector, fallback) => ({ selector, fallback, literal: true });
const CONTENT = {
  name: templatable(TEXT$1),
  icon: templatable(ICON),
  label: templatable(TEXT$1),
  state_display: templatable(TEXT$1),
  entity_picture: templatable(TEXT$1),
  units: literal(TEXT$1),
  show_name: literal(FLAG, true),
  show_icon: literal(FLAG, true),
  show_state: literal(FLAG),
  show_label: literal(FLAG),
  show_units: literal(FLAG, true),
  show_last_changed: literal(FLAG),
  show_entity_picture: literal(FLAG)
};
const LAYOUT = {
  layout: literal(select$1(LAYOUTS)),
  size: { ...literal(TEXT$1, "40%"), label: "Icon size" },
  aspect_ratio: literal(TEXT$1),
  section_mode: { ...literal(FLAG), label: "Fill the cell in a section" },
  slider: { selector: FLAG, label: "Drag to set" }
};
const COLOURS = {
  color: COLOUR,
  color_type: { ...literal(select$1(COLOR_TYPES)), label: "What takes the colour" }
};
const MORE = {
  hidden: templatable(FLAG),
  rotate: templatable(FLAG),
  spinner: templatable(FLAG),
  tooltip: templatable(TEXT$1),
  "lock.enabled": { selector: FLAG, label: "Lock" },
  numeric_precision: literal(NUMBER),
  custom_fields: literal(YAML),
  extra_styles: templatable({ text: { multiline: true } })
};
const renderAll = (editing, fields) => Object.entries(fields).map(([name, field]) => renderField(editing, { ...field, path: name.split(".") }));
function renderTemplates(editing) {
  const wasList = Array.isArray(editing.config.template);
  return renderField(editing, {
    ...literal(select$1(templateNames(), { multiple: true, reorder: true, custom_value: true })),
    path: ["template"],
    label: "Templates",
    inherited: null,
    toForm: asList,
    fromForm: (chosen) => asList(chosen).length > (wasList ? 0 : 1) ? chosen : asList(chosen)[0]
  });
}
function renderVariables(editing) {
  const [inherited, own] = [editing.inherited, editing.config].map(
    ({ variables }) => isMap(variables) ? variables : {}
  );
  if (Array.isArray(editing.config.variables)) return renderAll(editing, { variables: literal(YAML) });
  return Object.entries({ ...inherited, ...own }).map(([name, value]) => {
    const key = `kind:${name}`;
    if (!editing.view.has(key)) editing.view.set(key, selectorForVariable(name, value));
    const fromForm = (next) => next === "" || next === void 0 ? name in inherited ? void 0 : "" : next;
    return renderField(editing, {
      path: ["variables", name],
      label: name,
      selector: editing.view.get(key),
      fromForm
    });
  });
}
function renderSections(editing) {
  const section = (id, icon, content) => panel(editing, id, labelOf$1(editing.hass, id), content, icon);
  return [
    renderAll(editing, { entity: templatable(ENTITY) }),
    renderTemplates(editing),
    editing.config.variables || editing.inherited.variables ? section("variables", "variable", () => renderVariables(editing)) : "",
    section("content", "text-short", () => renderAll(editing, CONTENT)),
    section("layout", "view-dashboard-outline", () => renderAll(editing, LAYOUT)),
    section("color", "palette-outline", () => renderAll(editing, COLOURS)),
    section("states", "state-machine", () => renderStates(editing)),
    section("styles", "brush", () => renderStyles(editing, ["styles"], editing.inherited.styles)),
    section("interactions", "gesture-tap", () => renderActions(editing)),
    section("more", "dots-horizontal", () => renderAll(editing, MORE))
  ];
}

class ButtonCardEditor extends i$1 {
  constructor() {
    super(...arguments);
    this.view = /* @__PURE__ */ new Map();
  }
  setConfig(config) {
    this.config = config;
  }
  render() {
    const { hass, config, view } = this;
    if (!hass || !config) return "";
    let inherited = {};
    let fault;
    try {
      inherited = inheritedConfig(config.template);
    } catch (error) {
      fault = b$1`<ha-alert alert-type="warning">${messageOf(error)}</ha-alert>`;
    }
    const sections = renderSections({
      hass,
      config,
      inherited,
      view,
      set: (path, value) => {
        const next = withValue(this.config, path, value);
        if (JSON.stringify(next) !== JSON.stringify(this.config))
          fire(this, "config-changed", { config: this.config = next });
      },
      setView: (key, value) => {
        view.set(key, value);
        this.requestUpdate();
      }
    });
    return [fault, sections];
  }
}
ButtonCardEditor.properties = { hass: { attribute: false }, config: { state: true } };
ButtonCardEditor.styles = i$3` :host,.fields{display:flex;flex-direction:column;gap:16px}.fields{padding:12px 4px}.field{display:flex;align-items:flex-start;gap:4px}ha-form,.code{flex:1;min-width:0}ha-icon{display:flex;color:var(--secondary-text-color)}ha-button{align-self:flex-start}`;
async function createEditor() {
  await loadForm();
  defineElement("button-card-editor", ButtonCardEditor);
  return document.createElement("button-card-editor");
}

const HOLD_MS = 500;
const DOUBLE_TAP_MS = 250;
const DRIFT_PX = 10;
let spentClick;
let firstTap;
let current$1;
const emit = (element, action) => fire(element, "action", { action });
const isMomentary = ({ press, release }) => press || release;
const pointOf = (event) => event.touches?.[0] ?? event;
function ignoreNextClick(element) {
  spentClick = element;
  setTimeout(() => spentClick = void 0);
}
function cancelGestureIn(root) {
  if (current$1 && root.contains(current$1.element)) current$1.cancel();
}
function showHoldCircle(x, y, size) {
  const circle = document.body.appendChild(document.createElement("div"));
  circle.style.cssText = `position:fixed;z-index:999;left:${x - size / 2}px;top:${y - size / 2}px;width:${size}px;height:${size}px;border-radius:50%;background:var(--primary-color);opacity:.2;pointer-events:none`;
  circle.animate({ transform: ["scale(0)", "none"] }, 180);
  return () => circle.remove();
}
function tap(element, wanted) {
  if (!wanted.double_tap) return emit(element, "tap");
  if (firstTap?.element === element) {
    clearTimeout(firstTap.timer);
    firstTap = void 0;
    return emit(element, "double_tap");
  }
  const timer = window.setTimeout(() => {
    if (firstTap?.timer === timer) firstTap = void 0;
    emit(element, "tap");
  }, DOUBLE_TAP_MS);
  firstTap = { element, timer };
}
function begin(element, wanted, undos) {
  current$1?.cancel();
  const cancel = () => {
    if (current$1?.cancel !== cancel) return;
    current$1 = void 0;
    undos.forEach((undo) => undo());
    if (isMomentary(wanted)) emit(element, "release");
  };
  current$1 = { element, cancel };
  undos.push(listen(window, "blur", cancel));
  if (isMomentary(wanted)) emit(element, "press");
  return cancel;
}
function followPointer(element, wanted, down) {
  const touch = down.type === "touchstart";
  const { clientX, clientY } = pointOf(down);
  let held = false;
  let moved = false;
  let timer;
  let hideCircle;
  const stopHold = () => {
    clearTimeout(timer);
    hideCircle?.();
  };
  const repeat = (left) => {
    timer = window.setTimeout(() => {
      if (left > 1) repeat(left - 1);
      emit(element, "hold");
    }, wanted.repeat);
  };
  const hold = () => {
    held = true;
    hideCircle = showHoldCircle(clientX, clientY, touch ? 100 : 50);
    if (wanted.repeat) repeat(wanted.repeatLimit || Infinity);
  };
  const move = (event) => {
    const point = pointOf(event);
    if (held) return void (event.cancelable && event.preventDefault());
    moved ||= Math.hypot(point.clientX - clientX, point.clientY - clientY) > DRIFT_PX;
    if (moved) stopHold();
  };
  const complete = (event) => {
    if (moved) return;
    if (touch && event.cancelable) event.preventDefault();
    if (held || isMomentary(wanted)) ignoreNextClick(element);
    else if (touch) tap(element, wanted);
    if (held && !wanted.repeat) emit(element, "hold");
  };
  const source = touch ? down.composedPath()[0] : window;
  const up = (event) => {
    const path = event.composedPath();
    if (!touch || source === element || !path.includes(element)) {
      if (touch || path.includes(element)) complete(event);
    } else {
      setTimeout(listen(element, "touchend", complete, { once: true }));
    }
    end();
  };
  const options = { capture: !touch, passive: false };
  if (wanted.hold) timer = window.setTimeout(hold, HOLD_MS);
  const end = begin(element, wanted, [
    stopHold,
    // A mouse may wander as it likes, as it does not scroll by moving.
    touch ? listen(source, "touchmove", move, options) : listen(source, "wheel", stopHold, { capture: true, passive: true }),
    listen(source, touch ? "touchend" : "mouseup", up, options),
    listen(source, touch ? "touchcancel" : "dragstart", () => end(), options)
  ]);
}
const isActivationKey = ({ key }) => key === "Enter" || key === " ";
const hasFocus = (element, { target }) => target === element || target.id === "card-control";
function pressKey(element, wanted, event) {
  if (!wanted.keyboard || !isActivationKey(event) || !hasFocus(element, event)) return;
  event.preventDefault();
  if (event.repeat) return;
  if (isMomentary(wanted)) {
    const end = begin(element, wanted, [listen(window, "keyup", () => end(), { capture: true })]);
  } else
    emit(element, event.shiftKey && wanted.hold ? "hold" : event.ctrlKey && wanted.double_tap ? "double_tap" : "tap");
}
function click(element, wanted, event) {
  event.preventDefault();
  if (spentClick?.contains(element)) spentClick = void 0;
  else if (isMomentary(wanted)) begin(element, wanted, [])();
  else tap(element, wanted);
}
const FOR_RIPPLE = {};
function bindGestures(element, wanted) {
  const handle = (event) => {
    const now = wanted();
    if (!now || event.detail === FOR_RIPPLE) return;
    if (event.type === "click") click(element, now, event);
    else if (event.type === "keydown") pressKey(element, now, event);
    else if (event.type === "contextmenu") event.preventDefault();
    else if (!event.button) followPointer(element, now, event);
  };
  element.addEventListener("touchstart", handle, { passive: true });
  for (const type of ["mousedown", "click", "keydown", "contextmenu"]) element.addEventListener(type, handle);
}

const exposed = /* @__PURE__ */ new WeakSet();
const isObject = (value) => typeof value === "object" && value !== null;
const isExposed = (value) => isObject(value) && exposed.has(value);
function expose(config, key) {
  const value = config[key];
  if (!isObject(value) || exposed.has(value) || key === "__proto__") return value;
  const copy = mapLeaves(value);
  exposed.add(copy);
  config[key] = copy;
  return copy;
}
const TRAPS = {
  get: expose,
  set(config, key, value) {
    if (isObject(value)) exposed.add(value);
    return Reflect.set(config, key, value);
  }
};
const writableView = (config) => new Proxy(config, TRAPS);
function exposeAll(config) {
  for (const key of Object.keys(config)) expose(config, key);
  return config;
}
function adoptConfig(config) {
  if (Object.isFrozen(config)) return exposeAll({ ...config });
  for (const value of Object.values(config)) if (isObject(value)) exposed.add(value);
  return config;
}

const MOST_KEPT$1 = 20;
const withdrawAll = (reports) => reports?.forEach((withdraw) => withdraw());
class Faults {
  constructor() {
    this.ofRender = void 0;
    this.ofLastRender = void 0;
    this.ofConfig = void 0;
  }
  keepUntilNextRender(withdraw) {
    (this.ofRender ??= []).push(withdraw);
  }
  keepWithConfig(withdraw) {
    this.ofConfig ??= [];
    this.ofConfig.push(withdraw);
    if (this.ofConfig.length > MOST_KEPT$1) this.ofConfig.shift()?.();
  }
  startRender() {
    this.ofLastRender = this.ofRender;
    this.ofRender = void 0;
  }
  /** A problem that both renders met has been listed all along. */
  endRender() {
    withdrawAll(this.ofLastRender);
    this.ofLastRender = void 0;
  }
  clear() {
    withdrawAll(this.ofRender);
    withdrawAll(this.ofConfig);
    this.ofRender = void 0;
    this.ofConfig = void 0;
  }
}

function announceVisibility(element, holder) {
  const value = !element.hidden;
  const isRow = holder?.parentElement?.id === "states";
  fire(element, "card-visibility-changed", { value });
  if (isRow) fire(element, "row-visibility-changed", { row: element, value });
  else if (holder?.localName === "hui-badge") fire(element, "badge-visibility-changed", { value });
  else if (holder?.localName === "hui-heading-badge") holder._updateVisibility?.();
}
const keepsAside = (holder, element) => Boolean(holder?.isConnected) && holder?._element === element;

class Hiding {
  /** `onAbandoned` is called when the place that the card left has gone too, which no callback of the element tells. */
  constructor(element, onAbandoned) {
    this.element = element;
    this.onAbandoned = onAbandoned;
    this.isHidden = false;
  }
  /** Whether the card is out of the page, with a place to come back to. */
  get isAside() {
    return !this.element.isConnected && keepsAside(this.holder, this.element);
  }
  set(hidden) {
    const { element } = this;
    if (!hidden && !this.isHidden) return;
    this.isHidden = hidden;
    const holder = element.parentElement ?? this.holder;
    this.holder = hidden ? holder : void 0;
    if (hidden) this.stopWatching ??= watchHass(() => this.check());
    else this.stop();
    if (hidden === element.hidden) return;
    element.hidden = hidden;
    announceVisibility(element, holder);
  }
  check() {
    if (this.element.isConnected || this.isAside) return;
    this.stop();
    this.onAbandoned();
  }
  stop() {
    this.stopWatching?.();
    this.stopWatching = void 0;
  }
}

const MOST_INSIDE_ONE = 2e3;
const outermost = (button) => button.parent ? outermost(button.parent) : button;
function checkNesting(button) {
  let depth = 0;
  let repeats = 0;
  for (let around = button.parent; around; around = around.parent) {
    depth++;
    if (sameTree(around.written, button.written)) repeats++;
  }
  if (repeats < 2 && depth <= LIMITS.cardNesting && outermost(button).cardsInside <= MOST_INSIDE_ONE) return;
  const template = button.applied[button.applied.length - 1];
  const outer = outermost(button);
  outer.nestingFault = new ProblemError({
    kind: "limit",
    where: cardName(outer) + (template ? `, template "${template}"` : ""),
    what: `Its cards nest without end (the limits are ${LIMITS.cardNesting} deep and ${MOST_INSIDE_ONE} in all).`,
    mend: "Look for a custom field that inherits the template which makes it."
  });
  outer.redraw();
  throw outer.nestingFault;
}

const retiredFields = ({ language, localize }) => ({
  resources: { [language]: new Proxy({}, { get: (_, key) => localize(String(key)) || void 0 }) }
});

const MOST_KEPT = 5e3;
const known = /* @__PURE__ */ new Map();
const describeScript = (code) => ({
  code,
  usesHass: /hass|eval|arguments/.test(code),
  usesHelpers: /helpers|eval|arguments/.test(code),
  usesElement: code.includes("this"),
  clones: code.includes("structuredClone")
});
function scriptIn(source) {
  let found = known.get(source);
  if (found === void 0) {
    const { code, text } = parseBrackets(source);
    found = code === void 0 ? text : describeScript(code);
    if (known.size >= MOST_KEPT) known.delete(known.keys().next().value);
    known.set(source, found);
  }
  return found;
}
const build = (code) => new Function(
  "localize",
  `return(function(states,entity,user,hass,variables,html,helpers){'use strict';${code}
})`
);
function compile(code) {
  try {
    return build(code);
  } catch (error) {
    const straight = code.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
    if (straight === code) throw error;
    return build(straight);
  }
}
function bodyOf(script, localize) {
  if (script.body) return script.body;
  script.bind ??= compile(script.code);
  return script.code.includes("localize") ? script.bind(localize()) : script.body = script.bind(void 0);
}

const domainOf = (entityId) => entityId.slice(0, entityId.indexOf("."));
const INACTIVE = {
  alarm_control_panel: /^disarmed$/,
  alert: /^idle$/,
  cover: /^closed$/,
  device_tracker: /^not_home$/,
  person: /^not_home$/,
  lock: /^locked$/,
  media_player: /^standby$/,
  vacuum: /^(idle|docked|paused)$/
};
const ACTIVE_ONLY = {
  plant: /^problem$/,
  timer: /^active$/,
  camera: /^streaming$/,
  group: /^(on|home|open|locked|problem)$/
};
const COLOURED = /^(alarm_control_panel|alert|automation|binary_sensor|calendar|camera|climate|cover|device_tracker|fan|group|humidifier|input_boolean|light|lock|media_player|person|plant|remote|schedule|script|siren|sun|switch|timer|update|vacuum)$/;
function isActive({ entity_id, state }) {
  const domain = domainOf(entity_id);
  if (state === "unavailable") return false;
  if (/^(button|input_button|event|scene)$/.test(domain)) return true;
  if (state === "unknown" || state === "off" && domain !== "alert") return false;
  return own(ACTIVE_ONLY, domain)?.test(state) ?? !own(INACTIVE, domain)?.test(state);
}
function colourDomain({ entity_id, attributes }) {
  const domain = domainOf(entity_id);
  if (domain !== "group" || !Array.isArray(attributes.entity_id)) return domain;
  const [only = "", other] = new Set(attributes.entity_id.map((id) => domainOf(String(id))));
  return !other && COLOURED.test(only) ? only : domain;
}
const slug = (text) => String(text).toLowerCase().replace(/[^a-z\d]+/g, "_");
function stateColour(entity, whenPlain) {
  const { state, attributes } = entity;
  const domain = colourDomain(entity);
  if (state === "unavailable") return "var(--state-unavailable-color)";
  if (domain === "sensor" && attributes.device_class === "battery" && !isNaN(+state)) {
    return `var(--state-sensor-battery-${+state >= 70 ? "high" : +state >= 30 ? "medium" : "low"}-color)`;
  }
  const activity = isActive(entity) ? "active" : "inactive";
  if (!COLOURED.test(domain) || whenPlain && activity === "inactive") return whenPlain;
  const chain = `var(--state-${domain}-${slug(state)}-color, var(--state-${domain}-${activity}-color, var(--state-${activity}-color)))`;
  return attributes.device_class ? `var(--state-${domain}-${slug(attributes.device_class)}-${slug(state)}-color, ${chain})` : chain;
}

const NUMBER_LOCALES = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH"
};
const SECONDS_IN = { ms: 1e-3, s: 1, min: 60, h: 3600, d: 86400 };
const UPDATE_SHOWS_PROGRESS = 4;
const numberFormats = /* @__PURE__ */ new Map();
function decimals(state, step, precision, currency) {
  if (typeof precision === "number") return [precision, precision];
  if (step !== void 0 && step !== null)
    return [0, Math.max(0, Math.ceil(-Math.log10(Number(step) || 1)), Number(step) % 1 ? 1 : 0)];
  if (currency) return [2, 2];
  if (typeof state !== "string") return [0, 2];
  const written = state.split(".")[1]?.length ?? 0;
  return [written, written];
}
function formatNumber({ locale, entities }, entity, state, precision, currency) {
  if (locale.number_format === "none" || isNaN(Number(state))) return String(state);
  const language = locale.number_format === "system" ? void 0 : NUMBER_LOCALES[locale.number_format] ?? locale.language;
  const [least, most] = decimals(
    state,
    entity.attributes.step,
    precision ?? entities[entity.entity_id]?.display_precision,
    currency
  );
  const key = `${language} ${least} ${most} ${currency}`;
  let format = numberFormats.get(key);
  if (!format) {
    const digits = { minimumFractionDigits: Math.min(least, 20), maximumFractionDigits: Math.min(most, 20) };
    numberFormats.set(
      key,
      format = new Intl.NumberFormat(language, { ...digits, style: currency ? "currency" : void 0, currency })
    );
  }
  return format.format(Number(state));
}
function clock(seconds) {
  const [hours, minutes, rest] = [seconds / 3600, seconds % 3600 / 60, seconds % 60].map(Math.floor);
  const padded = (number) => `:${String(number).padStart(2, "0")}`;
  return hours ? hours + padded(minutes) + padded(rest) : minutes ? minutes + padded(rest) : String(rest);
}
function duration(seconds) {
  if (!(seconds > 0)) return "0";
  const milliseconds = seconds < 60 && Math.floor(seconds * 1e3) % 1e3;
  return clock(seconds) + (milliseconds ? `.${String(milliseconds).padStart(3, "0")}` : "");
}
function updateText({ localize }, { attributes }, state) {
  const { in_progress, latest_version, skipped_version, supported_features = 0 } = attributes;
  if (state !== "on")
    return skipped_version === latest_version ? latest_version ?? localize("state.default.unavailable") : localize("ui.card.update.up_to_date");
  if (typeof in_progress === "number" && supported_features & UPDATE_SHOWS_PROGRESS) {
    return localize("ui.card.update.installing_with_progress", { progress: in_progress });
  }
  return in_progress ? localize("ui.card.update.installing") : latest_version;
}
function stateText(hass, entity, options) {
  const { state = entity.state, precision, showUnits, units, escape = (text) => text } = options;
  const { unit_of_measurement: unit, state_class, device_class } = entity.attributes;
  const domain = domainOf(entity.entity_id);
  if (state === "unknown" || state === "unavailable") return hass.localize(`state.default.${state}`);
  if (!unit && !state_class) {
    if (/^(counter|number|input_number)$/.test(domain)) return escape(formatNumber(hass, entity, state, precision));
    return escape(domain === "update" ? updateText(hass, entity, state) : hass.formatEntityState(entity, state));
  }
  const seconds = device_class === "duration" && own(SECONDS_IN, String(unit));
  if (seconds) return duration(parseFloat(state) * seconds);
  const currency = units || unit;
  if (device_class === "monetary" && /^[a-z]{3}$/i.test(String(currency)))
    return escape(formatNumber(hass, entity, state, precision, currency));
  const suffix = showUnits && (units || unit && escape(unit));
  const space = suffix === "%" && !/^(cs|de|fi|fr|sk|sv)$/.test(hass.locale.language) ? "" : " ";
  return escape(formatNumber(hass, entity, state, precision)) + (suffix ? space + suffix : "");
}
function timerText({ state, attributes, last_changed }, localised) {
  if (state === "idle") return void 0;
  let seconds = String(attributes.remaining ?? attributes.duration).split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  if (state === "active" && attributes.remaining) seconds -= (Date.now() - Date.parse(last_changed)) / 1e3;
  return seconds > 0 ? clock(seconds) + (state === "paused" ? ` (${localised})` : "") : void 0;
}

const day = "numeric";
const year = "numeric";
const CLOCK = { hour: "2-digit", minute: "2-digit" };
const SECONDS = { ...CLOCK, second: "2-digit" };
const LONG = { year, month: "long", day };
const SHORT = { month: "short", day };
const formats = /* @__PURE__ */ new Map();
function formatFor(language, options) {
  const key = language + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(language, options));
  return formats.get(key);
}
function usesAmPm({ time_format, language }) {
  if (time_format !== "language" && time_format !== "system") return time_format === "12";
  return formatFor(time_format === "system" ? void 0 : language, CLOCK).resolvedOptions().hour12;
}
const zoneOf = ({ locale, config }) => locale.time_zone === "server" ? config.time_zone : void 0;
const format = (options) => (hass, date) => {
  const clock = options.hour && (usesAmPm(hass.locale) ? { hour: "numeric", hourCycle: "h12" } : { hourCycle: "h23" });
  return formatFor(hass.locale.language, { ...options, ...clock, timeZone: zoneOf(hass) }).format(date);
};
const formatTime = format({ ...CLOCK, hour: "numeric" });
const formatDateNumeric = (hass, date) => {
  const { date_format: order, language } = hass.locale;
  const parts = formatFor(order === "system" ? void 0 : language, {
    year,
    month: "numeric",
    day,
    timeZone: zoneOf(hass)
  }).formatToParts(date);
  const wanted = /^[DMY]{3}$/.test(order) ? [...order.toLowerCase()] : [];
  const valueAt = (part) => {
    const initial = part.type !== "literal" && wanted.shift();
    return (parts.find(({ type }) => type[0] === initial) ?? part).value;
  };
  return parts.map(valueAt).join("").replace(/\u202f/g, " ");
};
const DATE_FORMATS = {
  formatTime,
  formatTimeWithSeconds: format(SECONDS),
  formatTimeWeekday: format({ weekday: "long", ...CLOCK }),
  formatTime24h: (hass, date) => formatFor("en-GB", { ...CLOCK, hour: "numeric", hour12: false, timeZone: zoneOf(hass) }).format(date),
  formatDate: format(LONG),
  formatDateNumeric,
  formatDateShort: format(SHORT),
  formatDateMonth: format({ month: "long" }),
  formatDateMonthYear: format({ month: "long", year }),
  formatDateYear: format({ year }),
  formatDateWeekday: format({ weekday: "long" }),
  formatDateWeekdayShort: format({ weekday: "short" }),
  formatDateWeekdayDay: format({ weekday: "long", month: "long", day }),
  formatDateTime: format({ ...LONG, ...CLOCK }),
  formatDateTimeNumeric: (hass, date) => `${formatDateNumeric(hass, date)}, ${formatTime(hass, date)}`,
  formatDateTimeWithSeconds: format({ ...LONG, ...SECONDS }),
  formatShortDateTime: format({ ...SHORT, ...CLOCK }),
  formatShortDateTimeWithYear: format({ year, ...SHORT, ...CLOCK })
};

const unit$6 = Object.create(unit$7);
unit$6.jahr = unit$6.j = unit$7.y;
unit$6.monat = unit$7.mo;
unit$6.woche = unit$7.w;
unit$6.tag = unit$6.t = unit$7.d;
unit$6.stunde = unit$7.h;
unit$6.minute = unit$7.m;
unit$6.sekunde = unit$7.s;
unit$6.millisekunde = unit$7.ms;
unit$6.mikrosekunde = unit$7.us;
unit$6.nanosekunde = unit$7.ns;
unit$6.group = ".";
unit$6.decimal = ",";

const unit$5 = Object.create(unit$7);
unit$5.a\u00F1o = unit$5.a = unit$7.y;
unit$5.mes = unit$7.mo;
unit$5.semana = unit$7.w;
unit$5.d\u00EDa = unit$7.d;
unit$5.hora = unit$7.h;
unit$5.minuto = unit$7.m;
unit$5.segundo = unit$7.s;
unit$5.milisegundo = unit$7.ms;
unit$5.microsegundo = unit$7.us;
unit$5.nanosegundo = unit$7.ns;
unit$5.group = ".";
unit$5.decimal = ",";

const unit$4 = Object.create(unit$7);
unit$4.ann\u00E9e = unit$4.an = unit$4.a = unit$7.y;
unit$4.mois = unit$7.mo;
unit$4.semaine = unit$4.sem = unit$7.w;
unit$4.jour = unit$4.j = unit$7.d;
unit$4.heure = unit$7.h;
unit$4.minute = unit$7.m;
unit$4.seconde = unit$7.s;
unit$4.milliseconde = unit$7.ms;
unit$4.microseconde = unit$7.us;
unit$4.nanoseconde = unit$7.ns;
unit$4.group = "\xA0";
unit$4.decimal = ",";

const unit$3 = Object.create(unit$7);
unit$3.\u5E74 = unit$3.\u5E74\u9593 = unit$7.y;
unit$3.\u6708 = unit$3.\u30F6\u6708 = unit$7.mo;
unit$3.\u9031 = unit$3.\u9031\u9593 = unit$7.w;
unit$3.\u65E5 = unit$7.d;
unit$3.\u6642\u9593 = unit$3.\u6642 = unit$7.h;
unit$3.\u5206 = unit$3.\u5206\u9593 = unit$7.m;
unit$3.\u79D2 = unit$3.\u79D2\u9593 = unit$7.s;
unit$3.\u30DF\u30EA\u79D2 = unit$7.ms;
unit$3.\u30DE\u30A4\u30AF\u30ED\u79D2 = unit$7.us;
unit$3.\u30CA\u30CE\u79D2 = unit$7.ns;
unit$3.group = ",";
unit$3.decimal = ".";

const unit$2 = Object.create(unit$7);
unit$2.ano = unit$2.a = unit$7.y;
unit$2.m\u00EAs = unit$2.meses = unit$2.mes = unit$7.mo;
unit$2.semana = unit$2.sem = unit$7.w;
unit$2.dia = unit$7.d;
unit$2.hora = unit$7.h;
unit$2.minuto = unit$7.m;
unit$2.segundo = unit$2.seg = unit$7.s;
unit$2.milissegundo = unit$7.ms;
unit$2.microssegundo = unit$7.us;
unit$2.nanossegundo = unit$7.ns;
unit$2.group = ".";
unit$2.decimal = ",";

const unit$1 = Object.create(unit$7);
unit$1.\u0433\u043E\u0434 = unit$1.\u0433 = unit$7.y;
unit$1.\u043C\u0435\u0441\u044F\u0446 = unit$1.\u043C\u0435\u0441 = unit$7.mo;
unit$1.\u043D\u0435\u0434\u0435\u043B\u044F = unit$1.\u043D\u0435\u0434 = unit$7.w;
unit$1.\u0434\u0435\u043D\u044C = unit$1.\u0434 = unit$7.d;
unit$1.\u0447\u0430\u0441 = unit$1.\u0447 = unit$7.h;
unit$1.\u043C\u0438\u043D\u0443\u0442\u0430 = unit$1.\u043C\u0438\u043D = unit$7.m;
unit$1.\u0441\u0435\u043A\u0443\u043D\u0434\u0430 = unit$1.\u0441\u0435\u043A = unit$7.s;
unit$1.\u043C\u0438\u043B\u043B\u0438\u0441\u0435\u043A\u0443\u043D\u0434\u0430 = unit$1.\u043C\u0441 = unit$7.ms;
unit$1.\u043C\u0438\u043A\u0440\u043E\u0441\u0435\u043A\u0443\u043D\u0434\u0430 = unit$1.\u043C\u043A\u0441 = unit$7.us;
unit$1.\u043D\u0430\u043D\u043E\u0441\u0435\u043A\u0443\u043D\u0434\u0430 = unit$1.\u043D\u0441 = unit$7.ns;
unit$1.group = "\xA0";
unit$1.decimal = ",";

const unit = Object.create(unit$7);
unit.\u5E74 = unit$7.y;
unit.\u6708 = unit$7.mo;
unit.\u5468 = unit.\u661F\u671F = unit$7.w;
unit.\u5929 = unit.\u65E5 = unit$7.d;
unit.\u5C0F\u65F6 = unit.\u65F6 = unit$7.h;
unit.\u5206\u949F = unit.\u5206 = unit$7.m;
unit.\u79D2 = unit.\u79D2\u949F = unit$7.s;
unit.\u6BEB\u79D2 = unit$7.ms;
unit.\u5FAE\u79D2 = unit$7.us;
unit.\u7EB3\u79D2 = unit$7.ns;
unit.group = ",";
unit.decimal = ".";

const UNITS = { de: unit$6, es: unit$5, fr: unit$4, ja: unit$3, pt: unit$2, ru: unit$1, zh: unit };
function parseDuration(text, unit = "ms", language = "en") {
  if (text === void 0 || text === null) return void 0;
  const period = asTimePeriod(text);
  if (period !== void 0) return period / (parse$3(`1 ${unit}`) || 1);
  parse$3.unit = own(UNITS, language.slice(0, 2).toLowerCase()) ?? unit$7;
  const duration = parse$3(String(text), unit);
  parse$3.unit = unit$7;
  return duration ?? void 0;
}

function createHelpers(button) {
  const helpers = {
    localize: (entity, state, precision, showUnits = true, units) => stateText(button.hass, entity, {
      state,
      precision: precision === "card" ? button.config.numeric_precision : precision,
      showUnits,
      units
    }),
    relativeTime: (date, capitalize = false) => date ? b$1`<ha-relative-time id="relative-time" class="ellipsis" .hass=${button.hass} .datetime=${date} .capitalize=${capitalize}></ha-relative-time>` : "",
    parseDuration: (text, unit, language = button.hass.locale.language) => parseDuration(text, unit, language),
    toastMessage: (message) => toast(button, { message }),
    toast: (params) => toast(button, params),
    runAction: (action) => runAction(button, action),
    escape: escapeHtml
  };
  for (const [name, format] of Object.entries(DATE_FORMATS)) {
    helpers[name] = (date) => format(button.hass, new Date(date));
  }
  return helpers;
}

class StateReads {
  constructor(button) {
    this.button = button;
    this.tracked = /* @__PURE__ */ new Set();
    this.lastMissing = void 0;
  }
  get(_, id) {
    const entity = this.button.hass.states[id];
    if (typeof id === "string") {
      if (id.includes(".")) this.tracked.add(id);
      if (!entity) this.lastMissing = id;
    }
    return entity;
  }
  has(_, id) {
    return id in this.button.hass.states;
  }
  ownKeys() {
    return Object.keys(this.button.hass.states);
  }
  getOwnPropertyDescriptor(_, id) {
    const value = own(this.button.hass.states, id);
    return value && { value, enumerable: true, configurable: true };
  }
}
class Scope {
  constructor(button) {
    this.button = button;
    this.variables = {};
    /** Whether the result of the script that runs goes to another card. */
    this.handingOver = false;
    /** Home Assistant's object with our `states`. Dropped whenever there is a new one. */
    this.hass = void 0;
    this.helpers = void 0;
    this.stateReads = new StateReads(button);
    this.states = new Proxy({}, this.stateReads);
    this.variableReads = new VariableReads(button);
  }
  /** Scripts assign to variables, so these are a copy. Where the card defines none, what is assigned is just kept. */
  takeVariables() {
    const { variables } = this.button.config;
    if (!variables) return;
    const definitions = isExposed(variables) ? mapLeaves(variables) : { ...variables };
    this.variables = new Proxy(definitions, this.variableReads);
  }
  /** Forgets the last render's variables, and evaluates those that are there for their side effects. */
  startRender() {
    this.variableReads.values.clear();
    const definitions = this.button.config.variables;
    for (const name in definitions) {
      if (definitions[name]?.force_eval) void this.variables[name];
    }
  }
  /** The value with every template in it, however deep, replaced by its result. Maps and lists are copies. */
  evaluate(value) {
    if (typeof value === "object" && value)
      return mapLeaves(value, (leaf) => mayBeScript(leaf) ? this.evaluate(leaf) : leaf);
    if (!mayBeScript(value)) return value;
    const script = scriptIn(value);
    return typeof script === "string" ? script : this.run(script, value);
  }
  /** The same, for config that another card gets. Jinja stays as it is written, for that card to run. */
  handOver(value) {
    const { handingOver } = this;
    this.handingOver = true;
    try {
      return mapLeaves(value, (leaf) => {
        if (!mayBeScript(leaf)) return leaf;
        const result = this.evaluate(leaf);
        noteScriptResult(result, this.button);
        return result;
      });
    } finally {
      this.handingOver = handingOver;
    }
  }
  /** Home Assistant's object as scripts get it. */
  trackingHass() {
    const { hass } = this.button;
    return this.hass ??= { ...retiredFields(hass), ...hass, states: this.states };
  }
  run(script, source) {
    const { button, states } = this;
    const { hass } = button;
    this.stateReads.lastMissing = void 0;
    if (script.usesHass) this.trackingHass();
    if (script.usesElement) button.hostStyles.share();
    if (script.clones) button.publicConfig = exposeAll(button.config);
    if (script.usesHelpers) this.helpers ??= createHelpers(button);
    try {
      const body = bodyOf(script, () => window.localize ?? this.bareLocalize());
      return body.call(button.element, states, button.entity, hass.user, this.hass, this.variables, b$1, this.helpers);
    } catch (error) {
      throw error instanceof ProblemError ? error : scriptError(error, source, button, this.stateReads.lastMissing);
    }
  }
  bareLocalize() {
    const { localize } = this.helpers ??= createHelpers(this.button);
    return (entity, ...rest) => localize(typeof entity === "string" ? this.states[entity] : entity, ...rest);
  }
}

const TOGGLES = /^(fan|input_boolean|light|switch|group|automation|humidifier)$/;
const TOGGLE = { action: "toggle" };
const MORE_INFO$1 = { action: "more-info" };
const POINTER_EVENTS = ["click", "mousedown", "mouseup", "touchstart", "touchend", "touchcancel"];
function gesturesOf(button, prefix) {
  const { config, scope } = button;
  let gestures;
  for (let index = 0; index < GESTURES.length; index++) {
    const written = config[ACTION_SLOTS[prefix ? index + GESTURES.length : index]];
    if (!written || written === NO_ACTION) continue;
    const gesture = GESTURES[index];
    const action = isMap(written) ? written : readAction(scope.evaluate(written));
    const type = isMap(action) && actionType(textOf(button, action.action));
    if (!type) continue;
    gestures ??= { keyboard: !config.disable_kbd };
    gestures[gesture] = type;
    if (gesture === "hold" && action.repeat) {
      gestures.repeat = durationOf(button, `${prefix}hold_action.repeat`, action.repeat);
      gestures.repeatLimit = asNumber(dataOf(button, action.repeat_limit));
    }
  }
  return gestures;
}
function defaultTap(entity) {
  if (!entity) return NO_ACTION;
  if (domainOf(entity) === "input_button")
    return { action: "call-service", service: "input_button.press", target: { entity_id: entity } };
  return TOGGLES.test(domainOf(entity)) ? TOGGLE : MORE_INFO$1;
}
function settleSlots(button, hasDefaultTap) {
  const { config } = button;
  if (hasDefaultTap && config.tap_action) config.tap_action = NO_ACTION;
  let momentary = false;
  for (const prefix of ["icon_", ""]) {
    const used = prefix ? config.icon_press_action !== NO_ACTION || config.icon_release_action !== NO_ACTION : config.press_action !== NO_ACTION || config.release_action !== NO_ACTION;
    const { tap, hold, double_tap, press, release } = used && gesturesOf(button, prefix) || {};
    momentary = Boolean(press || release);
    if (momentary && (tap || hold || double_tap)) {
      const what = "Press and release cannot be combined with tap, hold or double tap.";
      throw new ProblemError({
        kind: "config",
        where: `${cardName(button)}, ${prefix}press_action`,
        what,
        mend: 'Set the others to "none".'
      });
    }
  }
  if (hasDefaultTap) config.tap_action = momentary ? NO_ACTION : defaultTap(config.entity);
}
const runSlot = (button, prefix, { detail }) => runAction(button, button.config[`${prefix}${detail?.action}_action`]);
function bindCard(card, button) {
  bindGestures(card, () => button.controls?.cardGestures);
  card.addEventListener("action", (event) => runSlot(button, "", event));
}
function keepInputInside(element, button, applies = () => true) {
  const divert = (event) => {
    const { type } = event;
    if (!applies()) return;
    event.stopPropagation();
    if (type === "action") return;
    button.element.parentElement?.dispatchEvent(new event.constructor(type, event));
    button.root.getElementById("card")?.dispatchEvent(new CustomEvent(type, { detail: FOR_RIPPLE }));
  };
  for (const type of [...POINTER_EVENTS, "action"]) element.addEventListener(type, divert, { passive: true });
}
function fitRippleToIcon(icon, button, fitted) {
  const ripple = button.root.querySelector("#card > ha-ripple");
  if (!ripple?.parentElement || !ripple.toggleAttribute("icon", fitted)) return;
  const inner = icon.getBoundingClientRect();
  const outer = ripple.parentElement.getBoundingClientRect();
  const padding = parseFloat(
    getComputedStyle(icon).getPropertyValue("--button-card-ripple-icon-inset-padding") || "12"
  );
  const gaps = [inner.top - outer.top, outer.right - inner.right, outer.bottom - inner.bottom, inner.left - outer.left];
  ripple.style.setProperty("--icon-inset", gaps.map((gap) => `${Math.max(0, gap - padding)}px`).join(" "));
}
function bindIcon(icon, button) {
  const gestures = () => button.controls?.iconGestures;
  bindGestures(icon, gestures);
  keepInputInside(icon, button, gestures);
  listen(icon, "action", (event) => runSlot(button, "icon_", event));
  listen(icon, "pointerenter", () => fitRippleToIcon(icon, button, Boolean(gestures())));
  listen(icon, "pointerleave", () => fitRippleToIcon(icon, button, false));
}

class Subject {
  constructor(button) {
    this.button = button;
    /** `triggers_update: all`. */
    this.followsAll = false;
    this.slotsSettled = false;
    const { config } = button;
    this.entity = config.entity;
    this.triggers = config.triggers_update;
    this.hasDefaultTap = !("tap_action" in config);
  }
  /** Call at the start of each render. A fault in `entity` or `triggers_update` leaves the card without them. */
  update() {
    const { button } = this;
    if (this.entity) button.attempt(() => this.findEntity());
    const { entity } = button.config;
    button.entity = entity ? button.hass.states[entity] : void 0;
    if (entity) button.scope.stateReads.tracked.add(entity);
    if (this.triggers) button.attempt(() => this.followTriggers());
    if (this.slotsSettled) return;
    settleSlots(button, this.hasDefaultTap);
    this.slotsSettled = true;
  }
  findEntity() {
    const { button, entity: written } = this;
    button.entity = void 0;
    const id = String(textOf(button, written) || "").trim() || void 0;
    if (id !== button.config.entity) this.slotsSettled = false;
    button.config.entity = id;
    if (!holdsJinja(written)) this.entity = void 0;
  }
  followTriggers() {
    const { button } = this;
    const written = asList(this.triggers);
    const { tracked } = button.scope.stateReads;
    for (const id of written.flatMap((item) => dataOf(button, item))) tracked.add(String(id).trim());
    this.followsAll = tracked.delete("all");
    if (!written.some(holdsJinja)) this.triggers = void 0;
  }
}

const SHORTEST_TIMER_MS = 100;
const ONE_SECOND = 1e3;
const lookChanged = (before, now) => before.themes !== now.themes || before.locale !== now.locale || before.localize !== now.localize || before.formatEntityState !== now.formatEntityState;
function trackedChanged(tracked, before, now) {
  for (const id of tracked) if (before.states[id] !== now.states[id]) return true;
  return false;
}
function trackGroupMembers(tracked, { states }) {
  for (const id of tracked) asList(states[id]?.attributes.entity_id).forEach((member) => tracked.add(member));
}
function updatePeriod(button) {
  const period = durationOf(button, "update_timer", button.config.update_timer) ?? 0;
  return period >= SHORTEST_TIMER_MS ? period : 0;
}
function periodChanged(button, period) {
  try {
    return updatePeriod(button) !== period;
  } catch {
    return true;
  }
}
const isCountingDown = ({ entity }) => entity?.state === "active" && domainOf(entity.entity_id) === "timer";

const SUCCESSORS = {
  "item-icon": "--state-icon-color",
  "item-icon-active": "--state-active-color",
  "card-background": "--card-background-color"
};
const RETIRED = /var\(\s*(--paper-(item-icon|item-icon-active|card-background)-color)\s*\)/g;
const RETIRED_BACKGROUND = "var(--paper-card-background-color)";
const withoutRetiredVariables = (css) => css.includes("--paper-") ? css.replace(RETIRED, (_, name, key) => `var(${name}, var(${SUCCESSORS[key]}))`) : css;

const PRESETS = {
  light: ["turn_on", "brightness_pct", "brightness", 255],
  cover: ["set_cover_position", "position", "current_position", 100],
  valve: ["set_valve_position", "position", "current_position", 100],
  fan: ["set_percentage", "percentage", "percentage", 100],
  media_player: ["volume_set", "volume_level", "volume_level", 1],
  number: ["set_value", "value"],
  input_number: ["set_value", "value"]
};
const DIRECTIONS = {
  horizontal: "right",
  right: "right",
  left: "left",
  vertical: "up",
  up: "up",
  down: "down"
};
const clamp = (value, min, max) => Math.min(max, Math.max(min, value));
function sliderOf(button) {
  const { config, entity } = button;
  const written = isMap(config.slider) ? config.slider : dataOf(button, config.slider);
  if (written !== true && !isMap(written)) return void 0;
  const options = written === true ? {} : written;
  const refuse = (what, mend) => {
    throw new ProblemError({ kind: "config", where: `${cardName(button)}, slider`, what, mend });
  };
  const domain = domainOf(config.entity ?? "");
  const [service, key = "", attribute, fullScale = 100] = own(PRESETS, domain) ?? [];
  if (!service && !options.action) refuse("This entity has no level to set.", "Give the slider a value and an action.");
  const attributes = entity?.attributes ?? {};
  const read = (name, fallback) => asNumber(dataOf(button, options[name])) ?? asNumber(fallback);
  const range = attribute ? { step: attributes.percentage_step } : attributes;
  const min = read("min", range.min) ?? 0;
  const max = read("max", range.max) ?? 100;
  const step = read("step", range.step) ?? 1;
  if (min >= max || step <= 0) refuse("The range is empty.", "Make max greater than min, and step greater than 0.");
  const direction = own(DIRECTIONS, String(options.direction ?? "right")) ?? refuse(`There is no direction "${options.direction}".`, "Use right, left, up or down.");
  const level = attribute ? Math.round(Number(attributes[attribute] ?? 0) * 100 / fullScale) : entity?.state;
  const value = clamp(button.draggedValue ?? read("value", level) ?? min, min, max);
  const actionFor = (chosen) => options.action ?? {
    action: `${domain}.${service}`,
    // A fan with three speeds steps by 33.3, and takes whole numbers.
    data: {
      entity_id: config.entity,
      [key]: !attribute ? chosen : fullScale === 1 ? chosen / 100 : Math.floor(chosen)
    }
  };
  const unit = attribute ? "%" : ` ${attributes.unit_of_measurement ?? ""}`.trimEnd();
  return { min, max, step, value, unit, direction, vertical: direction === "up" || direction === "down", actionFor };
}

const firstAction = ({ tap, hold, double_tap, press, release }) => tap ?? hold ?? double_tap ?? press ?? release ?? "";
function spokenName({ config, entity, hass }, gestures) {
  const literal = (value) => typeof value === "string" && !value.includes("[[[") ? value.replace(/<[^>]*>|^\w+:(?=\S)/g, "").trim() : "";
  return literal(config.name) || entity?.attributes.friendly_name || literal(config.tooltip) || literal(config.icon) || config.entity || actionLabel(hass, gestures ? firstAction(gestures) : "perform-action");
}
const hasWords = (content) => typeof content === "string" ? /\S/.test(content.replace(/<[^>]*>/g, "")) : typeof content === "number";
const tabindex = ({ config }) => config.disable_kbd ? void 0 : 0;
function controlAttributes(button, container, gestures, slider, standsApart) {
  const { entity } = button;
  const attributes = { role: slider ? "slider" : "button", tabindex: tabindex(button) };
  const name = container.children?.[1];
  if (!name || !hasWords(name.content)) attributes["aria-label"] = spokenName(button, gestures);
  else if (slider || standsApart) attributes["aria-labelledby"] = slider ? "name" : "name state label";
  if (slider) {
    attributes["aria-valuemin"] = slider.min;
    attributes["aria-valuemax"] = slider.max;
    attributes["aria-valuenow"] = slider.value;
    attributes["aria-valuetext"] = slider.value + slider.unit;
    attributes["aria-orientation"] = slider.vertical ? "vertical" : void 0;
  } else if (entity && gestures?.tap === "toggle") attributes["aria-pressed"] = String(isActive(entity));
  return attributes;
}
const iconAttributes = (button, gestures) => ({
  role: "button",
  tabindex: tabindex(button),
  "aria-label": `${spokenName(button, gestures)}: ${actionLabel(button.hass, firstAction(gestures))}`
});

const TEXT = "var(--primary-text-color)";
const CARD_BACKGROUND = "var(--ha-card-background, var(--card-background-color))";
const COLD = [166, 209, 255];
const WHITE = [255, 255, 255];
const WARM = [255, 160, 0];
const MID_LUMINANCE = 0.199;
let canvas;
function inheritedStyle(host) {
  const own = getComputedStyle(host);
  if (own.display) return own;
  return getComputedStyle(searchUp(host, (around) => getComputedStyle(around).display && around) || host);
}
function channelsOf(colour, host) {
  if (/^\s*var/.test(colour)) {
    const style = inheritedStyle(host);
    colour = colour.match(/--[\w-]+/g)?.reduce((found, name) => found || style.getPropertyValue(name), "") ?? "";
  }
  if (!/^rgb\([\d, ]+\)$/.test(colour)) {
    if (!CSS.supports("color", colour) || !(canvas ??= document.createElement("canvas").getContext("2d")))
      return void 0;
    canvas.fillStyle = "#000";
    canvas.fillStyle = colour;
    colour = canvas.fillStyle;
  }
  if (colour[0] === "#") return colour.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
  return colour.startsWith("rgb") ? colour.match(/[\d.]+/g)?.map(Number) : void 0;
}
const mix = (from, to, share) => `rgb(${to.map((target, index) => Math.round(from[index] * (1 - share) + target * share)).join(", ")})`;
function contrastColour(background, host) {
  const [red = 0, green = 0, blue = 0] = (channelsOf(background, host) ?? []).map(
    (channel) => channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < MID_LUMINANCE ? "rgb(225, 225, 225)" : "rgb(28, 28, 28)";
}
function keepingTextReadable(styles, host) {
  const hidesText = styles["background-color"] === RETIRED_BACKGROUND && styles.color && contrastColour(String(styles.color), host) === contrastColour(CARD_BACKGROUND, host);
  return hidesText ? { ...styles, "background-color": RETIRED_BACKGROUND.replace(")", ",transparent)") } : styles;
}
const iconColours = /* @__PURE__ */ new WeakMap();
function themeColour(entity, fillsCard) {
  if (!entity) return TEXT;
  if (fillsCard) return stateColour(entity, CARD_BACKGROUND) ?? TEXT;
  let colour = iconColours.get(entity);
  if (!colour) iconColours.set(entity, colour = stateColour(entity) ?? TEXT);
  return colour;
}
function lightColour(entity, host, byTemperature, fillsCard) {
  let colour = themeColour(entity, fillsCard);
  if (!entity) return colour;
  const { rgb_color, color_temp, min_mireds, max_mireds, brightness } = entity.attributes;
  if (!(rgb_color || color_temp || brightness) || !isActive(entity)) return colour;
  if (Array.isArray(rgb_color)) colour = `rgb(${rgb_color.map(Number)})`;
  else if (byTemperature && color_temp && min_mireds && max_mireds) {
    const warmth = 2 * (color_temp - min_mireds) / (max_mireds - min_mireds);
    colour = warmth < 1 ? mix(COLD, WHITE, warmth) : mix(WHITE, WARM, warmth - 1);
  }
  const channels = brightness && channelsOf(colour, host);
  return channels ? mix(channels, [0, 0, 0], (255 - brightness) / 500) : colour;
}
const isAuto = (colour) => colour === "auto" || colour === "auto-no-temperature";
function mainColour(ofEntry, ofCard, entity, host, fillsCard) {
  if (ofEntry && !isAuto(ofEntry)) return ofEntry;
  if (ofCard && !isAuto(ofCard)) return !entity || isActive(entity) ? ofCard : themeColour(entity, fillsCard);
  const auto = ofEntry || ofCard;
  return auto && entity && domainOf(entity.entity_id) === "light" ? lightColour(entity, host, auto === "auto", fillsCard) : themeColour(entity, fillsCard);
}

const NO_LIST = [];
const NO_STYLES = { values: {}, live: [], text: "" };
const flattened = /* @__PURE__ */ new WeakMap();
const cssName = (name) => name.includes("-") ? name : name.replace(/^(?=webkit|moz|ms[A-Z])|(?=[A-Z])/g, "-").toLowerCase();
function combine(ofCard, ofEntry) {
  const values = {};
  for (const map of [...ofCard, ...ofEntry]) for (const name in map) values[cssName(name)] = map[name];
  const live = Object.keys(values).filter((name) => mayBeScript(values[name]) || holdsJinja(values[name]));
  return { values, live, text: live.length ? void 0 : styleText(values) };
}
function flatten({ config }, cardList, entryList) {
  if (!cardList && !entryList) return NO_STYLES;
  if (isExposed(config.styles) || isExposed(config.state))
    return combine(asStyleList(cardList), asStyleList(entryList));
  const ofCard = cardList ?? NO_LIST;
  const ofEntry = entryList ?? NO_LIST;
  let byEntry = flattened.get(ofCard);
  if (!byEntry) flattened.set(ofCard, byEntry = /* @__PURE__ */ new WeakMap());
  let result = byEntry.get(ofEntry);
  if (!result) byEntry.set(ofEntry, result = combine(ofCard, ofEntry));
  return result;
}
function evaluate(button, { values, live }) {
  if (!live.length) return values;
  const result = { ...values };
  for (const name of live) result[name] = textOf(button, values[name]);
  return result;
}
const ofPart = (button, entry, part) => flatten(button, button.config.styles?.[part], entry.styles?.[part]);
const partStyles = (button, entry, part) => evaluate(button, ofPart(button, entry, part));
function partStyleText(button, entry, part) {
  const styles = ofPart(button, entry, part);
  return styles.text ?? styleText(evaluate(button, styles));
}
function fieldStyleText(button, entry, key) {
  const styles = flatten(button, own(button.config.styles?.custom_fields, key), own(entry.styles?.custom_fields, key));
  return styles.text === void 0 || "grid-area" in styles.values ? styleText({ ...evaluate(button, styles), "grid-area": key }) : `${styles.text}grid-area:${key};`;
}
function styleText(styles) {
  let text = "";
  for (const name in styles) {
    const value = styles[name];
    if (value === void 0 || value === null || value === "") continue;
    const declaration = selfContained(`${name}:${value}`);
    if (declaration) text += `${declaration};`;
  }
  return withoutRetiredVariables(text);
}

function giveHass(button, card) {
  try {
    card.hass = button.hass;
  } catch (error) {
    const where = `${cardName(button)}, <${card.localName}>`;
    button.keepProblem(report(problemFrom(error, { kind: "config", where, mend: "Correct the nested card." })));
  }
}
function mayReuse(button, key, known, config) {
  if (known.config.type !== config.type || isErrorCard(known.element)) return false;
  if (known.fromEarlierConfig && known.element.localName !== button.element.localName) return false;
  const field = own(button.config.custom_fields, key);
  return !(isMap(field) && asBoolean(field.force_recreate));
}
function reconfigured({ element }, config) {
  try {
    element.setConfig(config);
    return element;
  } catch {
    return void 0;
  }
}
function nestedCard(button, key, config) {
  const known = button.nested?.get(key);
  if (known && sameTree(known.config, config)) {
    known.fromEarlierConfig = false;
    return known;
  }
  const copy = mapLeaves(config);
  const { problems } = button.library;
  const problemsBefore = problems.length;
  const reused = known && mayReuse(button, key, known, config) ? reconfigured(known, config) : void 0;
  const element = reused ?? loadedCardHelpers(() => button.redraw())?.createCardElement(config);
  if (!element) return void 0;
  element.preview = button.preview;
  giveHass(button, element);
  return { element, config: copy, problems: problems.splice(problemsBefore), fromEarlierConfig: false };
}

const cardIn = (field) => field?.card;
function hasNestedCards({ custom_fields: fields }) {
  for (const key in fields) if (cardIn(fields[key])) return true;
  return false;
}
function setUpCardField(field, button) {
  keepInputInside(field, button);
  listen(field, "ll-rebuild", (event) => {
    event.stopPropagation();
    button.nested?.delete(field.id);
    button.redraw();
  });
}
const cardConfig = ({ scope }, { card, do_not_eval }) => do_not_eval ? mapLeaves(card) : scope.handOver(card);
function fieldParts(button, entry) {
  const { config } = button;
  const fields = entry.custom_fields ? { ...config.custom_fields, ...entry.custom_fields } : config.custom_fields;
  const texts = [];
  const cards = [];
  let nested;
  for (const id in fields) {
    const field = fields[id];
    const card = cardIn(field);
    const value = card ? cardConfig(button, field) : htmlOf(button, field);
    if (value === void 0 || value === null) continue;
    const built = card ? nestedCard(button, id, value) : void 0;
    if (built) (nested ??= /* @__PURE__ */ new Map()).set(id, built);
    if (card) cards.push({ tag: "div", key: "card", id, style: "", content: built?.element, setUp: setUpCardField });
    else texts.push({ tag: "div", key: "text", id, classes: "ellipsis", style: "", content: value });
  }
  button.nested = nested;
  const parts = texts.concat(cards);
  for (const part of parts) part.style = fieldStyleText(button, entry, part.id);
  return parts;
}

const REQUEST = "context-request";
const byContext = /* @__PURE__ */ new Map();
function askApp$1(context) {
  const shared = { consumers: /* @__PURE__ */ new Map() };
  const callback = (value) => {
    shared.provided = true;
    shared.value = value;
    shared.consumers.forEach((unsubscribe, consumer) => consumer(value, unsubscribe));
  };
  byContext.set(context, shared);
  appElement()?.dispatchEvent(
    Object.assign(new Event(REQUEST), { context, callback, subscribe: true, contextTarget: document.body })
  );
  return shared;
}
function dispatchEvent(event) {
  const { context, callback } = event;
  const shared = event.subscribe && event.type === REQUEST && (byContext.get(context) ?? askApp$1(context));
  if (!shared || !shared.provided) return EventTarget.prototype.dispatchEvent.call(this, event);
  const unsubscribe = shared.consumers.delete.bind(shared.consumers, callback);
  shared.consumers.set(callback, unsubscribe);
  callback(shared.value, unsubscribe);
  return true;
}
const stateIconProperties = (hass, stateObj, icon) => ({
  hass: hassFor("ha-state-icon", hass),
  stateObj,
  icon,
  dispatchEvent
});

function cssRatio(written) {
  const ratio = asRatio(written);
  if (!ratio || String(written).includes("/") || Number(written) === ratio.width) return String(written);
  return `${ratio.width}/${ratio.height}`;
}
function streamRatio(written) {
  const ratio = asRatio(written);
  const isUnderstood = typeof written === "string" && /^[\d.:x%]+$/.test(written);
  return ratio && !isUnderstood ? `${ratio.width}:${ratio.height}` : written;
}

function addressOf(button, picture) {
  if (!picture.startsWith("media-source://")) return picture;
  if (button.media?.id !== picture) {
    const media = button.media = { id: picture };
    void mediaAddress(button.hass, picture).then((address) => {
      media.address = address;
      button.redraw();
    });
  }
  return button.media.address;
}
function iconPart(button, entry, { iconColour, hasHeight, clickable, iconGestures }) {
  const { config, entity, hass } = button;
  const icon = config.show_icon ? textOf(button, entry.icon || config.icon) : void 0;
  const writtenPicture = entry.entity_picture || config.entity_picture;
  const picture = config.show_entity_picture && (writtenPicture ? textOf(button, writtenPicture) : entity?.attributes.entity_picture);
  const pictureStyles = partStyles(button, entry, "entity_picture");
  const styles = {
    color: iconColour,
    width: config.size,
    "--ha-icon-display": hasHeight ? "inline" : void 0,
    position: hasHeight || config.aspect_ratio ? "absolute" : "relative",
    ...partStyles(button, entry, "icon")
  };
  const cellStyle = partStyleText(button, entry, "img_cell");
  if (!picture && !(config.show_icon && (icon || entity))) return void 0;
  const live = config.show_live_stream && config.entity && domainOf(config.entity) === "camera";
  const style = styleText(picture || live ? { ...styles, ...pictureStyles } : styles);
  let part;
  if (live) {
    const { entity: camera, live_stream_fit_mode: fitMode } = config;
    const aspectRatio = streamRatio(config.live_stream_aspect_ratio);
    const properties = { hass, cameraImage: camera, entity: camera, cameraView: "live", aspectRatio, fitMode };
    part = { tag: "hui-image", style, properties, setUp: loadCameraImage };
  } else {
    const rotating = Boolean(
      conditionOf(button, entry.rotate ?? entry.spin) ?? conditionOf(button, config.rotate ?? config.spin)
    );
    const attributes = picture ? { rotating, src: addressOf(button, String(picture)), draggable: "false", role: "presentation" } : { rotating, "data-state": entity?.state, "data-domain": Boolean(entity) };
    part = {
      tag: picture ? "img" : "ha-state-icon",
      id: "icon",
      classes: clickable || iconGestures ? "enabled" : "",
      style,
      attributes: iconGestures ? { ...attributes, ...iconAttributes(button, iconGestures) } : attributes,
      properties: picture ? void 0 : stateIconProperties(hass, entity, icon),
      setUp: iconGestures && bindIcon
    };
  }
  return { tag: "div", id: "img-cell", style: cellStyle, children: [part] };
}

function entityName({ entity }) {
  return entity && (entity.attributes.friendly_name || entity.entity_id.split(".")[1]);
}
function nameOf(button, written) {
  const { entity, hass } = button;
  const isStructured = typeof written === "object" && asList(written).some((part) => isMap(part) && part.type);
  if (written && !isStructured) return htmlOf(button, written);
  return escapeHtml(isStructured && entity && hass.formatEntityName?.(entity, written) || entityName(button));
}
function stateOf(button, written) {
  const { entity, config } = button;
  const display = written ? htmlOf(button, written) : void 0;
  if (display !== void 0 || !entity?.state) return display;
  const text = stateText(button.hass, entity, {
    precision: config.numeric_precision,
    showUnits: config.show_units,
    units: config.units,
    escape: escapeHtml
  });
  return domainOf(entity.entity_id) === "timer" && timerText(entity, text) || text;
}
function textPart(button, entry, id, content) {
  const { config, entity, hass } = button;
  const style = partStyleText(button, entry, id);
  if (id === "label" && config.show_last_changed && entity) {
    const tag = "ha-relative-time";
    return {
      tag,
      id,
      classes: "ellipsis",
      style,
      properties: { hass: hassFor(tag, hass), datetime: entity.last_changed }
    };
  }
  return content ? { tag: "div", id, classes: "ellipsis", style, content } : void 0;
}
function containerPart(button, entry, context) {
  const { config } = button;
  const { layout } = config;
  let name = config.show_name === false ? void 0 : nameOf(button, entry.name || config.name);
  let state = config.show_state ? stateOf(button, entry.state_display || config.state_display) : void 0;
  if (layout === "name_state" || layout === "icon_name_state") {
    name = name && state ? `${name}: ${state}` : name || state;
    state = void 0;
  }
  const icon = iconPart(button, entry, context);
  const label = config.show_label ? htmlOf(button, entry.label || config.label) : void 0;
  const children = [
    icon,
    textPart(button, entry, "name", name),
    textPart(button, entry, "state", state),
    textPart(button, entry, "label", label)
  ];
  const classes = `${layout ?? ""}${icon ? "" : " no-icon"}${name ? "" : " no-name"}${state ? "" : " no-state"}${children[3] ? "" : " no-label"}`;
  const style = partStyleText(button, entry, "grid");
  return { tag: "div", id: "container", classes, style, children: children.concat(fieldParts(button, entry)) };
}

const REFUSAL_MS = 3e3;
const UNLOCKED_MS = 5e3;
const guarded = /* @__PURE__ */ new WeakSet();
function unlock(button) {
  const { exemptions } = button.config.lock;
  const { id, name } = button.hass.user ?? {};
  const allowed = !exemptions || asList(exemptions).some((exempt) => id && (exempt?.user === id || exempt?.username === name));
  const setState = (state) => {
    button.lockState = state;
    button.redraw();
  };
  if (button.lockState) return;
  setState(allowed ? "open" : "refused");
  setTimeout(() => setState(void 0), allowed ? button.unlocksFor ?? UNLOCKED_MS : REFUSAL_MS);
}
function guardCovered(_overlay, button) {
  if (guarded.has(button)) return;
  guarded.add(button);
  const intercept = (event) => {
    const locked = button.controls?.locked && button.lockState !== "open";
    const isKey = event.type === "keydown";
    const bypasses = isKey ? /^(Enter| |Arrow.+|Page.+|Home|End)$/.test(event.key) : !event.detail && event.target.closest("#card");
    if (!bypasses || !(locked || button.controls?.spinning)) return;
    event.stopPropagation();
    event.preventDefault();
    if (locked && (!isKey || isActivationKey(event))) unlock(button);
  };
  for (const type of ["keydown", "click"]) listen(button.root, type, intercept, { capture: true });
}
function bindLock(overlay, button) {
  guardCovered(overlay, button);
  bindGestures(overlay, () => ({ [button.config.lock.unlock]: true }));
  listen(overlay, "action", ({ detail }) => detail.action === button.config.lock.unlock && unlock(button));
}

const TOOLTIP_DELAY_MS = 150;
function lockPart(button, styles, contrast) {
  const { lock } = button.config;
  if (!conditionOf(button, lock?.enabled, true)) return void 0;
  button.unlocksFor = durationOf(button, "lock.duration", lock.duration, "seconds");
  const open = button.lockState === "open";
  const classes = open && !lock.keep_unlock_icon ? "hidden" : button.lockState === "refused" ? "invalid" : "";
  return {
    tag: "div",
    id: "overlay",
    style: styleText({
      color: contrast,
      ...styles,
      ...open && { "pointer-events": "none" }
    }),
    setUp: bindLock,
    children: [{ tag: "ha-icon", id: "lock", classes, attributes: { icon: open ? lock.unlock_icon : lock.lock_icon } }]
  };
}
function spinnerPart(button, entry, style) {
  const isConfigured = conditionOf(button, entry.spinner) || conditionOf(button, button.config.spinner);
  if (!isConfigured && !button.waitingSequences && !button.spunByScript) return void 0;
  return {
    tag: "div",
    id: "spinner",
    style,
    setUp: guardCovered,
    children: [{ tag: "div", id: "spinner-background" }, { tag: "ha-spinner" }]
  };
}
function closeOuterTooltips(tooltip, button) {
  listen(tooltip, "wa-show", (event) => {
    event.stopPropagation();
    for (let outer = button.parent; outer; outer = outer.parent) {
      const other = outer.root.querySelector("wa-tooltip");
      if (other) setTimeout(() => other.hide?.(), Number(other.getAttribute("hide-delay")));
    }
  });
}
function tooltipOptions(button, { tooltip }) {
  if (!tooltip || tooltip === true) return {};
  const written = isMap(tooltip) ? tooltip : { content: tooltip };
  return mapValues(written, (value, key) => key === "content" ? htmlOf(button, value) : dataOf(button, value));
}
function tooltipPart(button, entry, style) {
  if (!button.config.tooltip && !entry.tooltip) return void 0;
  const options = { ...tooltipOptions(button, button.config), ...tooltipOptions(button, entry) };
  const { content, placement, distance, skidding, arrow } = options;
  if (!content) return void 0;
  const delay = readDuration(button, "tooltip.delay", options.delay) ?? TOOLTIP_DELAY_MS;
  return {
    tag: "wa-tooltip",
    id: "tooltip",
    // The element stops listening for good once it has been detached, so each attachment gets a new one.
    key: String(button.attachments),
    style,
    attributes: {
      for: "card",
      placement: placement || void 0,
      distance,
      skidding,
      "show-delay": delay,
      "hide-delay": readDuration(button, "tooltip.hide_delay", options.hide_delay) ?? delay,
      "without-arrow": !arrow
    },
    setUp: closeOuterTooltips,
    children: [{ tag: "span", classes: "tooltip", content }]
  };
}

function wake() {
  this.querySelector("ha-ripple.unused")?.classList.remove("unused");
}
function wakeOnPointer(_ripple, { root }) {
  root.addEventListener("pointerover", wake, { capture: true, once: true });
}
const ripple = (disabled) => ({
  tag: "ha-ripple",
  classes: "unused",
  properties: { disabled },
  setUp: wakeOnPointer
});
const [ENABLED, DISABLED] = [ripple(false), ripple(true)];
const ripplePart = (enabled) => enabled ? ENABLED : DISABLED;

const CALL_INTERVAL_MS = 300;
const SETTLE_MS = 2e3;
const KEY_STEPS = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity
};
const bound = /* @__PURE__ */ new WeakSet();
function snap(value, { min, max, step }) {
  return value >= max ? max : clamp(Number((min + Math.round((value - min) / step) * step).toFixed(6)), min, max);
}
function valueSender(button) {
  let waiting;
  let cooling = false;
  let sent;
  let settle;
  const flush = () => {
    cooling = Boolean(waiting);
    if (waiting) setTimeout(flush, CALL_INTERVAL_MS);
    waiting?.();
    waiting = void 0;
  };
  return (value, slider, final) => {
    button.draggedValue = value;
    button.redraw();
    clearTimeout(settle);
    if (final) {
      settle = window.setTimeout(() => {
        button.draggedValue = sent = void 0;
        button.redraw();
      }, SETTLE_MS);
    }
    const action = slider.actionFor(value);
    const asks = [button.config, action].some((owner) => isMap(owner) && (owner.confirmation || owner.protect));
    if (value === sent || asks && !final) return;
    sent = value;
    waiting = () => {
      button.scope.variableReads.values.set("slider_value", value);
      button.scope.variables.slider_value = value;
      runAction(button, action);
    };
    if (!cooling) flush();
  };
}
function bindSlider(_fill, button) {
  queueMicrotask(() => {
    const card = button.root.getElementById("card");
    if (card && !bound.has(card)) listenForInput(card, button);
  });
}
function listenForInput(card, button) {
  const choose = valueSender(button);
  bound.add(card);
  listen(card, "keydown", (event) => {
    const slider = button.controls?.slider;
    const steps = KEY_STEPS[event.key];
    if (!slider || !steps || button.config.disable_kbd || !hasFocus(card, event)) return;
    event.preventDefault();
    const { direction, vertical } = slider;
    const backwards = vertical ? direction === "down" && /w(Up|Down)/.test(event.key) : direction === "left" && /Left|Right/.test(event.key);
    choose(
      snap((button.draggedValue ?? slider.value) + (backwards ? -steps : steps) * slider.step, slider),
      slider,
      true
    );
  });
  listen(card, "pointerdown", (down) => {
    const slider = button.controls?.slider;
    const inNestedCard = [...button.nested?.values() ?? []].some(
      ({ element }) => down.composedPath().includes(element)
    );
    if (!slider || down.button || !down.isPrimary || inNestedCard) return;
    const { min, max, vertical, direction } = slider;
    let value;
    const move = ({ clientX, clientY, pointerId }) => {
      const travelled = Math.abs(vertical ? clientY - down.clientY : clientX - down.clientX);
      if (pointerId !== down.pointerId || value === void 0 && travelled <= DRIFT_PX) return;
      cancelGestureIn(card);
      const box = card.getBoundingClientRect();
      const share = vertical ? (clientY - box.top) / box.height : (clientX - box.left) / box.width;
      value = snap(min + (direction === "up" || direction === "left" ? 1 - share : share) * (max - min), slider);
      choose(value, slider, false);
    };
    const end = ({ pointerId }) => {
      if (pointerId !== down.pointerId) return;
      undos.forEach((undo) => undo());
      if (value === void 0) return;
      ignoreNextClick(card);
      choose(value, slider, true);
    };
    const undos = [
      listen(window, "pointermove", move, { capture: true }),
      ...["pointerup", "pointercancel"].map((type) => listen(window, type, end, { capture: true }))
    ];
  });
}

function sliderPart(button, entry, { min, max, value, direction }) {
  const empty = `${100 - 100 * (value - min) / (max - min)}%`;
  const edge = direction === "up" ? "top" : direction === "down" ? "bottom" : direction;
  return {
    tag: "div",
    id: "slider-fill",
    style: styleText({ [edge]: empty, ...partStyles(button, entry, "slider") }),
    setUp: bindSlider
  };
}

const COMPARE = {
  "==": (state, value) => state == value,
  "!=": (state, value) => state != value,
  "<": (state, value) => state < value,
  "<=": (state, value) => state <= value,
  ">": (state, value) => state > value,
  ">=": (state, value) => state >= value,
  regex: (state, value) => state.match(value)
};
function compares(button, state, operator, written) {
  const compare = own(COMPARE, operator);
  if (!isLiveJinja(button, written)) return compare?.(state, button.scope.evaluate(written));
  const { text } = button.jinja.read(written);
  return text !== void 0 && compare?.(state, operator === "regex" ? text : asNumber(text) ?? text);
}
function standsFor(entry, state, button) {
  const { id, operator, value } = entry;
  if (typeof value !== "boolean" || id !== void 0 || operator && operator !== "==") return false;
  return value === asBoolean(state) && isTypedBoolean(entry, button);
}
function matchState(button) {
  const { entity } = button;
  const entries = button.config.state;
  if (!entries || !entity && !entries.some(({ operator }) => operator === "template")) return void 0;
  let fallback;
  for (const entry of entries) {
    const operator = entry.operator || "==";
    if (operator === "default") fallback = entry;
    else if (operator === "template") {
      if (conditionOf(button, entry.value)) return entry;
    } else if (entity && compares(button, entity.state, operator, entry.value)) return entry;
  }
  return fallback ?? (entity && entries.find((entry) => standsFor(entry, entity.state, button)));
}

const NO_ENTRY = {};
const HAS_CONTROLS = /<(a|button|input|select|textarea|[\w-]+-(slider|switch|button|toggle))[\s>]/;
function hostStyles({ element }, card) {
  const styles = card.width ? { flex: "0 0 auto", "max-width": "fit-content" } : {};
  if (card.height === "100%" && sitsInSquareGrid(element)) styles.height = "100%";
  return styles;
}
function blankView(button, card) {
  const style = styleText({ background: "none", "box-shadow": "none", "border-style": "none", ...card });
  button.hostStyles.want(hostStyles(button, card));
  return {
    parts: [{ tag: "ha-card", classes: "disabled", style, children: [{ tag: "div" }] }]
  };
}
const writtenColour = (button, { color }) => color ? withoutRetiredVariables(String(isLiveJinja(button, color) ? textOf(button, color) : color)) : "";
function describeCard(button) {
  const { config, entity, element } = button;
  const entry = matchState(button) ?? NO_ENTRY;
  const cardGestures = gesturesOf(button, "");
  const iconGestures = gesturesOf(button, "icon_");
  const ripples = conditionOf(button, config.show_ripple) ?? cardGestures ?? iconGestures;
  const lockStyles = partStyles(button, entry, "lock");
  const spinnerStyle = partStyleText(button, entry, "spinner");
  const declared = keepingTextReadable(partStyles(button, entry, "card"), element);
  const tooltipStyle = partStyleText(button, entry, "tooltip");
  if (config.color_type === "blank-card") return blankView(button, declared);
  const fillsCard = config.color_type === "card" || config.color_type === "label-card";
  const colour = mainColour(writtenColour(button, entry), writtenColour(button, config), entity, element, fillsCard);
  const contrast = fillsCard ? contrastColour(colour, element) : void 0;
  const iconColour = fillsCard ? "inherit" : colour;
  const host = hostStyles(button, declared);
  host["--button-card-color"] = contrast ?? colour;
  host["--button-card-light-color"] = lightColour(entity, element, true);
  host["--button-card-light-color-no-temperature"] = lightColour(entity, element, false);
  host["--button-card-ripple-color"] = iconColour;
  button.hostStyles.want(host);
  let cardStyles = fillsCard ? { color: contrast, "background-color": colour, ...declared } : declared;
  if (config.aspect_ratio) cardStyles = { ...cardStyles, position: "absolute" };
  let extraStyles = "";
  for (const text of button.extraStyles) extraStyles += `${String(textOf(button, text) || "").trim()}
`;
  extraStyles = extraStyles.trim();
  const slider = sliderOf(button);
  const nests = hasNestedCards(config) || hasNestedCards(entry);
  const clickable = Boolean(cardGestures || slider || nests);
  const container = containerPart(button, entry, {
    iconColour,
    hasHeight: Boolean(declared.height),
    clickable,
    iconGestures
  });
  const lock = lockPart(button, lockStyles, contrast);
  const spinner = spinnerPart(button, entry, spinnerStyle);
  const holdsControls = nests || iconGestures || container.children?.some((part) => part && typeof part.content === "string" && HAS_CONTROLS.test(part.content));
  const control = (cardGestures || slider) && controlAttributes(button, container, cardGestures, slider, Boolean(holdsControls));
  const card = {
    tag: "ha-card",
    id: "card",
    classes: `button-card-main${clickable ? "" : " disabled"}${config.section_mode ? " section" : ""}${slider ? ` slider-${slider.vertical ? "y" : "x"}` : ""}`,
    style: styleText(cardStyles),
    attributes: holdsControls ? void 0 : control,
    properties: { config: button.publicConfig },
    setUp: control && bindCard,
    children: [
      container,
      ripplePart(Boolean(ripples)),
      slider && sliderPart(button, entry, slider),
      holdsControls && control ? { tag: "div", id: "card-control", attributes: control } : void 0
    ]
  };
  const wrapper = {
    tag: "div",
    id: "aspect-ratio",
    style: config.aspect_ratio ? `--aspect-ratio:${cssRatio(config.aspect_ratio)};` : "display:inline;",
    children: [card, lock, spinner, tooltipPart(button, entry, tooltipStyle)]
  };
  const parts = extraStyles ? [{ tag: "style", content: extraStyles }, wrapper] : [wrapper];
  return {
    parts,
    controls: { cardGestures, iconGestures, slider, locked: Boolean(lock), spinning: Boolean(spinner) }
  };
}

function errorView(problem) {
  const message = describe$1(problem);
  const title = problem.kind === "script" ? SCRIPT_ERROR : "button-card";
  return { parts: [{ tag: "hui-error-card", key: message, setUp: (card) => errorCard(card, title, message) }] };
}

class HostStyleWriter {
  constructor(element) {
    this.element = element;
    this.written = void 0;
    this.wanted = void 0;
    this.due = false;
    /** Whether a script has had the element, and so may have written here too. */
    this.shared = false;
  }
  want(styles) {
    this.wanted = styles;
    this.due = true;
  }
  /** Call before a script that can reach the element: it reads this render's colours, and what it writes stays. */
  share() {
    this.write();
    this.shared = true;
  }
  write() {
    if (!this.due) return;
    const { written, wanted } = this;
    const { style } = this.element;
    for (const name in written) if (!wanted?.[name]) style.removeProperty(name);
    for (const name in wanted) {
      const present = this.shared ? style.getPropertyValue(name) : written?.[name];
      if (wanted[name] !== present) style.setProperty(name, wanted[name] ?? null);
    }
    this.written = wanted;
    this.due = false;
  }
}

const MOST_BLANKS = 500;
const inert = document.implementation.createHTMLDocument();
const blanks = /* @__PURE__ */ new Map();
function create({ tag, key, id, classes, style }) {
  const name = `${tag}#${id}.${classes}{${style}`;
  let blank = blanks.get(name);
  if (!blank) {
    if (blanks.size > MOST_BLANKS) blanks.clear();
    blanks.set(name, blank = inert.createElement(tag));
    writeAttributes(blank, void 0, { id, class: classes, style: style || void 0 });
  }
  return {
    tag,
    key,
    id,
    classes,
    style,
    element: document.importNode(blank),
    attributes: void 0,
    properties: void 0,
    content: void 0,
    children: void 0,
    setUp: void 0,
    litAnchor: void 0
  };
}
const IMPORTANT = /\s*!\s*important$/i;
function writeDeclarations({ style }, before, text) {
  const wanted = new Map(splitDeclarations(text));
  for (const [name] of splitDeclarations(before)) if (!wanted.has(name)) style.removeProperty(name);
  for (const [name, value] of wanted) {
    style.setProperty(name, value.replace(IMPORTANT, ""), IMPORTANT.test(value) ? "important" : "");
  }
}
function writeStyle(element, before = "", text = "") {
  if (!before && !text) return;
  if ((element.getAttribute("style") ?? "") !== before) writeDeclarations(element, before, text);
  else if (text !== before) element.setAttribute("style", text);
}
const CONTEXT_MATTERS = /<\/?(t[rdh]|tbody|thead|tfoot|col|colgroup|caption|form|script|noscript)\b/i;
function writeHtml(element, markup) {
  if (CONTEXT_MATTERS.test(markup)) {
    const template = document.createElement("template");
    template.innerHTML = markup;
    element.replaceChildren(document.importNode(template.content, true));
  } else element.innerHTML = markup;
}
function writeClasses(element, before, classes = "") {
  const foreign = before === void 0 ? [] : [...element.classList].filter((name) => !before.split(" ").includes(name));
  element.className = [classes, ...foreign].join(" ").trim();
}
function writeContent(drawn, content, host) {
  const { element, litAnchor } = drawn;
  drawn.litAnchor = void 0;
  if (typeof content === "object" && content) {
    if (content instanceof Node) return element.replaceChildren(content);
    if ("values" in content || "strings" in content) {
      drawn.litAnchor = litAnchor ?? document.createComment("");
      if (!litAnchor) element.replaceChildren(drawn.litAnchor);
      return void D(content, element, { host, renderBefore: drawn.litAnchor });
    }
  }
  const text = withoutRetiredVariables(String(content ?? ""));
  const first = drawn.content !== void 0 && element.firstChild;
  if (drawn.tag !== "style" && /[<&]/.test(text)) writeHtml(element, text);
  else if (first instanceof Text && !first.nextSibling) first.data = text;
  else element.textContent = text;
}
function writeAttributes(element, before, attributes) {
  let kept = before;
  for (const name in before) {
    if (attributes && name in attributes) continue;
    element.removeAttribute(name);
    kept = attributes;
  }
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (value !== void 0 && value !== false) element.setAttribute(name, value === true ? "" : String(value));
    else if (before) element.removeAttribute(name);
    kept = attributes;
  }
  return kept;
}
function write$1(drawn, part, button, isNew) {
  const { element, properties: before } = drawn;
  const { classes, style, attributes, properties, content, children, setUp } = part;
  if (classes !== drawn.classes) writeClasses(element, drawn.classes, drawn.classes = classes);
  if (!isNew) writeStyle(element, drawn.style, style);
  drawn.style = style;
  if (attributes !== drawn.attributes) drawn.attributes = writeAttributes(element, drawn.attributes, attributes);
  for (const name in properties) {
    if (properties[name] === before?.[name]) continue;
    element[name] = properties[name];
    drawn.properties = properties;
  }
  if (content !== drawn.content || Array.isArray(content)) {
    writeContent(drawn, content, button.element);
    drawn.content = content;
  }
  if (children) drawParts(element, drawn.children ??= [], children, button);
  if (setUp && !drawn.setUp) (drawn.setUp = setUp)(element, button);
}
function placeAfter(parent, drawn, count) {
  while (count--) {
    const { element } = drawn[count];
    if (element.parentNode === parent) return element.nextSibling;
  }
  return parent.firstChild;
}
function drawParts(parent, drawn, parts, button) {
  let count = 0;
  for (const part of parts) {
    if (!part) continue;
    const { tag, key, id } = part;
    let index = count;
    let known;
    while ((known = drawn[index]) && (known.id !== id || known.key !== key || known.tag !== tag)) index++;
    const next = known ?? create(part);
    if (index > count) drawn[index] = drawn[count];
    drawn[count++] = next;
    write$1(next, part, button, !known);
    if (!known) parent.insertBefore(next.element, placeAfter(parent, drawn, count - 1));
  }
  while (drawn.length > count) drawn.pop()?.element.remove();
}

class Button {
  constructor(element, root, updates) {
    this.element = element;
    this.root = root;
    this.updates = updates;
    this.preview = false;
    this.cardsInside = 0;
    this.attachments = 0;
    this.waitingSequences = 0;
    this.spunByScript = false;
    this.drawn = [];
    this.inSection = false;
    this.rendering = false;
    /** A hidden card whose timer and Jinja were stopped when its view went. */
    this.asleep = false;
    this.period = 0;
    this.drawnAt = 0;
    this.faults = new Faults();
    this.hostStyles = new HostStyleWriter(element);
  }
  get jinja() {
    return this.jinjaResults ??= new JinjaResults(this);
  }
  get awaitsTemplates() {
    return Boolean(this.failure) && this.library.loading;
  }
  get canRender() {
    const isLive = this.element.isConnected || Boolean(this.hiding?.isHidden);
    return isLive && Boolean(this.config && this.hass) && !this.rendering && !this.awaitsTemplates;
  }
  /** Throws if the config cannot be used, unless templates from elsewhere may yet put that right. */
  configure(written) {
    const library = currentLibrary();
    const before = this.publicConfig;
    let resolved;
    let failure;
    try {
      resolved = resolveCard(written, library);
    } catch (error) {
      if (!library.shared) throw error;
      failure = error;
      resolved = resolveCard({}, library);
    }
    this.written = Object.isFrozen(written) ? written : { ...written };
    this.library = library;
    this.failure = failure;
    ({ config: this.config, extraStyles: this.extraStyles, applied: this.applied } = resolved);
    this.publicConfig = writableView(this.config);
    this.scope = new Scope(this);
    this.subject = void 0;
    this.nestingFault = void 0;
    this.jinjaResults?.forgetVerdicts();
    this.nested?.forEach((card) => card.fromEarlierConfig = true);
    this.faults.clear();
    this.redraw("_config", before);
  }
  /** Takes a merged config from a script. */
  replaceConfig(config) {
    const before = this.publicConfig;
    if (config === before) return;
    if (!this.scope) this.configure({});
    this.config = adoptConfig(config);
    this.publicConfig = this.config;
    this.redraw("_config", before);
  }
  followSharedTemplates() {
    if (!this.library?.shared || this.library === currentLibrary() || !currentLibrary().shared) return;
    this.configure(this.written);
    fire(this.element, "card-updated");
  }
  setHass(hass) {
    const before = this.hass;
    this.hass = hass;
    if (this.nested) for (const card of this.nested.values()) giveHass(this, card.element);
    if (this.scope) this.scope.hass = void 0;
    if (this.hiding?.isAside) this.followSharedTemplates();
    if (!before || !this.subject || this.asleep) this.redraw("_hass", before);
    else this.compareWith(before);
  }
  /** Renders if anything that the card shows differs from that earlier `hass`. */
  compareWith(earlier) {
    if (!isMap(earlier) || !earlier.states || !this.subject) return;
    const { hass } = this;
    const before = earlier;
    if (lookChanged(before, hass)) return this.redraw("_hass", before);
    if (trackedChanged(this.scope.stateReads.tracked, before, hass)) {
      this.nestingFault = void 0;
      if (!this.period || periodChanged(this, this.period)) this.redraw("_hass", before);
    } else if (this.subject.followsAll && !this.timer && before.states !== hass.states && this.canRender) {
      this.redrawIn(this.drawnAt + ONE_SECOND - performance.now());
    }
  }
  /** A card in a view that is not open is given no new states, but a sequence that it began needs them. */
  catchUp() {
    const hass = currentHass();
    if (this.element.isConnected || !hass) return;
    this.setHass(hass);
    this.entity = hass.states[this.config.entity ?? ""];
    this.scope.variableReads.values.clear();
  }
  setPreview(preview) {
    this.preview = preview;
    this.nested?.forEach(({ element }) => element.preview = preview);
    this.redraw("preview", !preview);
  }
  attach(parent) {
    this.parent = parent;
    this.attachments++;
    if (parent) outermost(parent).cardsInside++;
    attached.add(this);
    this.followSharedTemplates();
    this.redraw();
  }
  detach() {
    attached.delete(this);
    if (this.parent) outermost(this.parent).cardsInside--;
    cancelGestureIn(this.root);
    if (!this.hiding?.isAside) this.rest();
  }
  /** What the card's own scripts ask for while it renders is dropped, as Lit drops it, or they would never stop. */
  redraw(property, before) {
    if (this.canRender) this.updates.request(property, before);
  }
  /** Keeps a reported problem listed: until the next render if a render met it, or else while the config stays. */
  keepProblem(withdraw) {
    if (this.rendering) this.faults.keepUntilNextRender(withdraw);
    else this.faults.keepWithConfig(withdraw);
  }
  complain(option, what, mend) {
    this.keepProblem(report({ kind: "option", where: `${cardName(this)}, ${option}`, what, mend }));
  }
  /** For a step whose fault is reported, and leaves the rest of the card as it is. */
  attempt(step) {
    try {
      return step();
    } catch (error) {
      this.keepProblem(report(problemOf(error, this)));
      return void 0;
    }
  }
  /** Runs the templates, and gives the function that writes the outcome to the DOM. */
  prepare() {
    if (!this.canRender) return void 0;
    this.faults.startRender();
    this.rendering = true;
    let view;
    try {
      view = this.describe();
      this.period = updatePeriod(this);
    } catch (error) {
      view = this.describeError(error);
      this.period = this.attempt(() => updatePeriod(this)) ?? 0;
    }
    const hidden = this.shouldHide();
    this.rendering = false;
    this.faults.endRender();
    this.jinjaResults?.sweep();
    if (this.config.group_expand) trackGroupMembers(this.scope.stateReads.tracked, this.hass);
    return () => {
      try {
        this.draw(view, hidden);
      } catch (error) {
        this.draw(this.describeError(error), hidden);
      }
    };
  }
  /** Stops all that would keep the card alive. */
  rest() {
    this.asleep = Boolean(this.hiding?.isHidden && (this.period || this.jinjaResults?.isWatching || this.asleep));
    this.redrawIn();
    this.jinjaResults?.stopAll();
    this.faults.clear();
  }
  shouldHide() {
    const { hidden } = this.config;
    if (!hidden || this.preview) return false;
    const wasHidden = Boolean(this.hiding?.isHidden);
    return this.attempt(() => Boolean(conditionOf(this, hidden, wasHidden))) ?? wasHidden;
  }
  redrawIn(delay) {
    if (this.timer) clearTimeout(this.timer);
    this.timer = delay === void 0 ? void 0 : window.setTimeout(() => this.redraw(), delay);
  }
  describe() {
    if (this.failure ?? this.nestingFault) throw this.failure ?? this.nestingFault;
    if (!this.subject) {
      if (this.parent) checkNesting(this);
      logSlips(this);
      this.scope.takeVariables();
      this.subject = new Subject(this);
    }
    this.scope.variableReads.values.clear();
    this.subject.update();
    this.scope.startRender();
    return describeCard(this);
  }
  describeError(error) {
    const problem = problemOf(error, this);
    this.faults.keepUntilNextRender(report(problem));
    this.nested = void 0;
    return errorView(problem);
  }
  draw({ parts, controls }, hidden) {
    const { element } = this;
    this.controls = controls;
    this.asleep = false;
    this.hostStyles.write();
    if (this.config.section_mode || this.inSection)
      this.inSection = element.classList.toggle("section", Boolean(this.config.section_mode));
    drawParts(this.root, this.drawn, parts, this);
    if (this.subject?.followsAll) this.drawnAt = performance.now();
    this.redrawIn(this.period || (isCountingDown(this) ? ONE_SECOND : void 0));
    if (hidden) this.hiding ??= new Hiding(element, () => this.rest());
    this.hiding?.set(hidden);
    if (!element.isConnected && !this.hiding?.isAside) this.rest();
  }
}

let due = /* @__PURE__ */ new Set();
let flushed;
function flush() {
  const batch = due;
  due = /* @__PURE__ */ new Set();
  flushed = void 0;
  const draws = Array.from(batch, (render) => render());
  draws.forEach((draw) => draw?.());
}
function schedule(render) {
  due.add(render);
  flushed ??= Promise.resolve().then(flush);
}
const isDue = (render) => due.has(render);
function renderNowIfDue(render) {
  if (due.delete(render)) render()?.();
}
const whenFlushed = () => flushed;

const FLUID = "1fr";
const TIGHT = "min-content";
const TEXTS = { n: "name", s: "state", l: "label" };
function grid(classes, areas, rows) {
  const columns = areas.includes(" ") ? "40% 1fr" : FLUID;
  return `#container.${classes}{grid-template-areas:'${areas.replace(/\//g, "' '")}';grid-template-columns:${columns};grid-template-rows:${rows.join(" ")}}`;
}
const align = (classes, area, to) => `#container.${classes} #${TEXTS[area]}{align-self:${to}}`;
function stacked(layout, areas, sizedInSections = true) {
  const rest = areas.split("/").slice(1).map(() => TIGHT);
  const inSections = `.section #container.${layout}{grid-template-rows:auto ${rest.join(" ")}}`;
  return grid(layout, areas, [FLUID, ...rest]) + (sizedInSections ? inSections : "");
}
function centred(classes, lines) {
  const areas = [...lines];
  const places = [["center"], ["end", "start"], ["end", "center", "start"]][areas.length - 1];
  const rows = places.map((_, index) => areas.length === 3 && index === 1 ? TIGHT : FLUID);
  return grid(classes, areas.join("/"), rows) + areas.map((area, index) => align(classes, area, places[index])).join("");
}
function column(layout, variants) {
  const all = variants[0];
  const absent = (lines) => [...all].map((area) => lines.includes(area) ? "" : `.no-${TEXTS[area]}`).join("");
  return stacked(layout, ["i", ...all].join("/")) + `.section #container.${layout}:not(.no-icon) #name{margin-top:8px}` + variants.map((lines) => centred(`${layout}.no-icon${absent(lines)}`, lines)).join("");
}
const beside = (layout, first, second) => grid(layout, `i ${first}/i ${second}/i l`, [FLUID, TIGHT, FLUID]) + grid(`${layout}.no-label`, `i ${first}/i ${second}`, [FLUID, FLUID]) + align(layout, first, "end") + align(layout, second, "start") + align(layout, "l", "start");
const LAYOUT_RULES = [
  column("vertical", ["nsl", "sl", "nl", "ns", "s", "n", "l"]),
  column("name_state", ["nl", "n"]),
  stacked("icon_name_state", "i n/l l", false),
  stacked("icon_name", "i n/s s/l l"),
  stacked("icon_state", "i s/n n/l l"),
  stacked("icon_label", "i l/n n/s s", false),
  beside("icon_name_state2nd", "n", "s"),
  beside("icon_state_name2nd", "s", "n")
].join("");

const fromTooltipVariables = (prefix, fallbacks) => r$1(
  Object.entries(fallbacks).map(([name, fallback]) => `${prefix}${name}:var(--button-card-tooltip-${name}${fallback && `,${fallback}`});`).join("")
);
const tooltip = i$3` wa-tooltip{${fromTooltipVariables("--wa-tooltip-", {
  "background-color": "var(--secondary-background-color)",
  "content-color": "var(--primary-text-color)",
  "font-family": "var(--ha-tooltip-font-family,var(--ha-font-family-body))",
  "font-size": "var(--ha-tooltip-font-size,var(--ha-font-size-s))",
  "line-height": "var(--ha-tooltip-line-height,var(--ha-line-height-condensed))",
  "border-radius": "var(--ha-tooltip-border-radius,var(--ha-border-radius-sm))",
  "arrow-size": "var(--ha-tooltip-arrow-size,8px)",
  "border-width": "",
  "border-color": "",
  "border-style": ""
})} ${fromTooltipVariables("--", { "max-width": "30ch" })}}wa-tooltip::part(base__popup){${fromTooltipVariables("--", { "show-duration": "100ms", "hide-duration": "100ms" })} ${fromTooltipVariables("", { opacity: "1" })}}wa-tooltip::part(body){${fromTooltipVariables("", {
  padding: ".25em .5em",
  "box-shadow": "var(--ha-card-box-shadow,none)",
  "font-weight": "var(--ha-tooltip-font-weight,normal)",
  "font-family": "var(--ha-tooltip-font-family,inherit)",
  "text-align": "center",
  "text-decoration": "none",
  "text-transform": "none",
  "overflow-wrap": "normal"
})}}`;
const SHEET = i$3` :host{display:block;position:relative;--state-inactive-color:var(--state-icon-color)}:host(.section){display:unset;position:static}:host([hidden]){display:none !important}ha-card{display:flex;align-items:center;justify-content:center;position:relative;box-sizing:border-box;overflow:hidden;line-height:normal;cursor:pointer;-webkit-touch-callout:none;-webkit-user-select:none;user-select:none;--ha-ripple-color:var(--mdc-ripple-color,var(--button-card-ripple-color));--ha-ripple-hover-color:var(--button-card-ripple-hover-color,var(--ha-ripple-color));--ha-ripple-pressed-color:var(--button-card-ripple-pressed-color,var(--ha-ripple-color));--ha-ripple-hover-opacity:var(--button-card-ripple-hover-opacity,0.04);--ha-ripple-pressed-opacity:var(--button-card-ripple-pressed-opacity,var(--mdc-ripple-press-opacity,0.12))}ha-card.button-card-main{align-items:center;width:100%;padding:4% 0;font-size:1.2rem;font-weight:400;letter-spacing:normal;text-align:center;text-transform:none}ha-card.disabled{cursor:default;pointer-events:none}ha-card.section{height:100%}ha-ripple,ha-state-icon#icon{isolation:isolate}ha-ripple.unused{display:none}ha-ripple[icon]{inset:var(--button-card-ripple-icon-inset,var(--icon-inset));border-radius:var(--button-card-ripple-icon-border-radius,var(--ha-card-border-radius,12px));--ha-ripple-hover-color:var(--button-card-ripple-icon-color,var(--ha-ripple-color));--ha-ripple-pressed-color:var(--button-card-ripple-pressed-color,var(--ha-ripple-hover-color));--ha-ripple-hover-opacity:var(--button-card-ripple-icon-hover-opacity,calc(var(--button-card-ripple-hover-opacity,0.04) + 0.05));--ha-ripple-pressed-opacity:var(--button-card-ripple-icon-pressed-opacity,calc(var(--button-card-ripple-pressed-opacity,0.12) + 0.05))}[style*='--aspect-ratio']{position:relative}[style*='--aspect-ratio']::before{content:'';display:block;padding-bottom:calc(100% / (var(--aspect-ratio)));pointer-events:none}[style*='--aspect-ratio'] > :first-child{position:absolute;top:0;left:0;width:100%;height:100%}:host(.section) > div{height:100%}#container{display:grid;align-items:center;width:100%;height:100%;text-align:center}.section #container{align-content:center}#img-cell,#name,#state,#label{align-self:center;justify-self:center;max-width:100%}#name{grid-area:n}#state{grid-area:s}#label{grid-area:l}#img-cell{grid-area:i;display:flex;align-items:center;justify-content:center;position:relative;width:100%;height:100%;max-height:100%;overflow:hidden}.ellipsis{overflow:hidden;text-overflow:ellipsis;white-space:nowrap}ha-state-icon,:not(ha-state-icon) ha-icon{display:inline-block;margin:auto;--mdc-icon-size:100%}ha-state-icon#icon,img#icon{position:absolute;width:100%}ha-state-icon#icon{height:100%;max-height:100%}img#icon{display:block;height:auto}ha-state-icon#icon.enabled,img#icon.enabled{cursor:pointer;pointer-events:auto}#overlay,#spinner,#spinner-background,#card-control,#slider-fill{position:absolute;inset:0}#overlay,#spinner{display:flex;align-items:flex-start;padding:8px 7px}#overlay{justify-content:flex-end;opacity:0.5}#lock{width:24px;margin:unset;animation-fill-mode:both}#spinner{justify-content:flex-start;pointer-events:auto;--ha-spinner-indicator-color:var(--button-card-spinner-color,var(--button-card-color));--ha-spinner-size:var(--button-card-spinner-size,1.5vw)}#spinner-background{background:var(--button-card-spinner-background-color,var(--card-background-color,white));opacity:var(--button-card-spinner-background-opacity,0.4)}#card-control,#slider-fill{pointer-events:none}#card-control{border-radius:inherit}[role]:focus-visible{outline:2px solid var(--button-card-focus-color,var(--primary-color));outline-offset:-2px}.slider-x{isolation:isolate;touch-action:pan-y}.slider-y{isolation:isolate;touch-action:pan-x}#slider-fill{z-index:-1;background:var(--button-card-slider-color,var(--button-card-color));opacity:var(--button-card-slider-opacity,0.25)}.hidden{opacity:0;visibility:hidden;transition:opacity 1s linear,visibility 0s 1s}.invalid{animation:blink 1s cubic-bezier(0.68,-0.55,0.27,1.55) infinite}[rotating]{animation:rotating 2s linear infinite}@keyframes blink{0%,100%{opacity:1}50%{opacity:0}}@keyframes rotating{0%{transform:rotate(0)}100%{transform:rotate(1turn)}}${tooltip} ${r$1(LAYOUT_RULES)} `;

var _a$1, _b, _c;
const BUTTON = /* @__PURE__ */ Symbol();
const CYCLE = /* @__PURE__ */ Symbol();
const RENDERED = ["_config", "preview", "_spinnerActive", "_timeRemaining", "_updateTimerMS"];
class Cycle {
  constructor(host) {
    this.host = host;
    this.controllers = void 0;
    this.changes = void 0;
    this.wasConnected = false;
    /** Those who wait for the card to be put in the page, or for its templates to arrive. */
    this.waiting = void 0;
    this.render = () => {
      const { host, changes = /* @__PURE__ */ new Map() } = this;
      this.changes = void 0;
      if (!host[BUTTON].canRender || !this.guarded(() => this.begin(changes))) return void 0;
      const isPatched = host.update !== LitSurface.prototype.update;
      const draw = isPatched ? () => host.update(changes) : host[BUTTON].prepare();
      return () => this.guarded(() => {
        draw?.();
        this.finish(changes);
      });
    };
  }
  /** Lit holds back the first update until the element is connected. */
  get isHeldBack() {
    return !this.wasConnected || this.host[BUTTON].awaitsTemplates;
  }
  request(property, before) {
    if (property && !this.changes?.has(property)) (this.changes ??= /* @__PURE__ */ new Map()).set(property, before);
    schedule(this.render);
    this.release();
  }
  connect() {
    this.wasConnected = true;
    this.release();
    this.controllers?.forEach((controller) => controller.hostConnected?.());
  }
  async complete() {
    while (this.isHeldBack) await new Promise((resolve) => (this.waiting ??= []).push(resolve));
    await whenFlushed();
    return !isDue(this.render);
  }
  release() {
    this.waiting?.splice(0).forEach((resolve) => resolve());
  }
  begin(changes) {
    if (!this.host.shouldUpdate(changes)) return false;
    this.host.willUpdate(changes);
    this.controllers?.forEach((controller) => controller.hostUpdate?.());
    return true;
  }
  finish(changes) {
    const { host } = this;
    this.controllers?.forEach((controller) => controller.hostUpdated?.());
    if (!host.hasUpdated) {
      host.hasUpdated = true;
      host.firstUpdated(changes);
    }
    host.updated(changes);
  }
  /** Other people's code runs here, and many cards render in one go. */
  guarded(run) {
    try {
      return run();
    } catch (error) {
      const button = this.host[BUTTON];
      const fallback = {
        kind: "script",
        where: cardName(button),
        mend: "Correct the script that hooks its updates."
      };
      button.keepProblem(report(problemFrom(error, fallback)));
      return void 0;
    }
  }
}
class LitSurface extends (_c = HTMLElement, _b = CYCLE, _a$1 = BUTTON, _c) {
  constructor() {
    super(...arguments);
    this[_b] = new Cycle(this);
    this[_a$1] = new Button(this, this.attachShadow({ mode: "open" }), this[CYCLE]);
    this.hasUpdated = false;
  }
  get renderRoot() {
    return this[BUTTON].root;
  }
  get renderOptions() {
    return { host: this };
  }
  get isUpdatePending() {
    return this[CYCLE].isHeldBack || isDue(this[CYCLE].render);
  }
  get updateComplete() {
    return this.getUpdateComplete();
  }
  getUpdateComplete() {
    return this[CYCLE].complete();
  }
  addController(controller) {
    (this[CYCLE].controllers ??= /* @__PURE__ */ new Set()).add(controller);
    if (this.isConnected) controller.hostConnected?.();
  }
  removeController(controller) {
    this[CYCLE].controllers?.delete(controller);
  }
  requestUpdate(property, before) {
    if (property === "_hass") this[BUTTON].compareWith(before);
    else if (property && RENDERED.includes(property)) this[BUTTON].redraw(property, before);
  }
  performUpdate() {
    renderNowIfDue(this[CYCLE].render);
  }
  scheduleUpdate() {
    this.performUpdate();
  }
  createRenderRoot() {
    return this.renderRoot;
  }
  /** The card draws itself, in `update`. */
  render() {
    return E;
  }
  shouldUpdate(_changes) {
    return true;
  }
  willUpdate(_changes) {
  }
  update(_changes) {
    this[BUTTON].prepare()?.();
  }
  firstUpdated(_changes) {
  }
  updated(_changes) {
  }
  connectedCallback() {
    this[CYCLE].connect();
  }
  disconnectedCallback() {
    this[CYCLE].controllers?.forEach((controller) => controller.hostDisconnected?.());
  }
}
LitSurface.styles = SHEET;
LitSurface.elementStyles = [SHEET];

var _a;
const CONFIG = /* @__PURE__ */ Symbol();
const ownLists = /* @__PURE__ */ new WeakSet();
function buttonAround(element) {
  const { host } = element.getRootNode();
  return host && (host[BUTTON] ?? buttonAround(host));
}
class ButtonCard extends (_a = LitSurface, _a) {
  constructor() {
    super();
    S(this[BUTTON].root, [SHEET]);
    loadedCardHelpers();
  }
  static getStubConfig(_hass, entities = [], fallbacks = []) {
    const entity = [...entities, ...fallbacks].find((id) => /^(light|switch)\./.test(id)) ?? "";
    return isSectionsView() ? { entity, section_mode: true, grid_options: { rows: 2, columns: 6 } } : { entity };
  }
  setConfig(config) {
    try {
      if (!isMap(config)) throw new Error("button-card: The config must be a map of options.");
      this[BUTTON].configure(config);
      this[CONFIG] = this._config;
    } catch (error) {
      const { problems } = currentLibrary();
      if (error instanceof ProblemError && !problems.some(({ where }) => where === error.problem.where)) {
        problems.push(error.problem);
        report(error.problem)();
      }
      explainInErrorCard(messageOf(error));
      throw error;
    }
  }
  // There is no getter: scripts tell this card from others by `hass` being undefined.
  set hass(hass) {
    if (hass) this[BUTTON].setHass(hass);
  }
  get preview() {
    return this[BUTTON].preview;
  }
  set preview(preview) {
    if (Boolean(preview) !== this.preview) this[BUTTON].setPreview(this.toggleAttribute("preview", Boolean(preview)));
  }
  get _hass() {
    return this[BUTTON].hass;
  }
  set _hass(hass) {
    this.hass = hass;
  }
  get _config() {
    return this[BUTTON].publicConfig;
  }
  set _config(config) {
    if (isMap(config)) this[BUTTON].replaceConfig(config);
    this[CONFIG] = this._config;
  }
  get _extraStyles() {
    const button = this[BUTTON];
    if (!ownLists.has(button.extraStyles)) this._extraStyles = [...button.extraStyles ?? []];
    return button.extraStyles;
  }
  set _extraStyles(styles) {
    this[BUTTON].extraStyles = asList(styles);
    ownLists.add(this[BUTTON].extraStyles);
  }
  get _stateObj() {
    return this[BUTTON].entity;
  }
  set _stateObj(entity) {
    this[BUTTON].entity = entity;
  }
  get _cards() {
    return Object.fromEntries([...this[BUTTON].nested ?? []].map(([key, { element }]) => [key, element]));
  }
  /** Scripts empty this to have the nested cards built anew. */
  set _cards(kept) {
    const { nested } = this[BUTTON];
    nested?.forEach(({ element }, key) => kept?.[key] === element || nested.delete(key));
  }
  get _spinnerActive() {
    return this[BUTTON].spunByScript || this[BUTTON].waitingSequences > 0;
  }
  set _spinnerActive(active) {
    if (Boolean(active) === this[BUTTON].spunByScript) return;
    this[BUTTON].spunByScript = Boolean(active);
    this[BUTTON].redraw("_spinnerActive", !active);
  }
  get _pVariables() {
    return this[BUTTON].scope?.variables;
  }
  get _pStates() {
    return this[BUTTON].scope?.states;
  }
  get _pHass() {
    return this._hass && this[BUTTON].scope?.trackingHass();
  }
  _getTemplateOrValue(entity, value) {
    const button = this[BUTTON];
    const own = button.entity;
    button.entity = entity;
    try {
      return button.scope.evaluate(value);
    } finally {
      button.entity = own;
    }
  }
  _objectEvalTemplate(entity, value) {
    return this._getTemplateOrValue(entity, value);
  }
  _evalTemplate(entity, code) {
    return this._getTemplateOrValue(entity, `[[[ ${code} ]]]`);
  }
  _handleAction({ detail }, options) {
    const button = this[BUTTON];
    runAction(button, button.config[`${options?.isIcon ? "icon_" : ""}${detail?.action}_action`]);
  }
  connectedCallback() {
    this[BUTTON].attach(buttonAround(this));
    super.connectedCallback();
  }
  disconnectedCallback() {
    this[BUTTON].detach();
    super.disconnectedCallback();
  }
  getCardSize() {
    return this[BUTTON].config?.card_size || 3;
  }
  getGridOptions() {
    return this[BUTTON].config?.section_mode ? { rows: 2, columns: 6, min_rows: 1, min_columns: 1 } : void 0;
  }
}
ButtonCard.getConfigElement = createEditor;

function startButton() {
  if (!defineElement("button-card", ButtonCard, "button-card")) return;
  registerCard({
    type: "button-card",
    name: "Button card",
    description: "A button with templates, styles and actions of your own"
  });
  onInspect(inspectButtons);
  onSharedTemplatesChanged(() => [...attached].forEach((button) => button.followSharedTemplates()));
  if ("loadCardHelpers" in window) loadedCardHelpers();
}

const ENTITY_KEY = /(^|\.)(entity|entity_id|entities|badges)(\.\d+)?$/;
function missingEntities(dashboard, states) {
  const problems = [];
  dashboard.views?.forEach((view, index) => {
    let popupCard;
    walk$1(view, (value, keys) => {
      const path = keys.join(".");
      if (value?.type === "custom:popup-card") popupCard = path;
      if (typeof value !== "string" || !ENTITY_KEY.test(path)) return;
      if (["entity", "target"].some((key) => path.startsWith(`${popupCard}.${key}`))) return;
      const id = value.trim();
      if (!/^\w+\.\w+$/.test(id) || id.startsWith("browser_entities.") || hasOwn(states, id)) return;
      problems.push({
        kind: "entity",
        where: `View "${view.title ?? view.path ?? index + 1}", ${path}`,
        what: `The entity "${id}" does not exist.`,
        mend: suggest(id, Object.keys(states), "Correct the id, or remove it.")
      });
    });
  });
  return problems;
}

const HIDDEN = "[hidden]";
const SECRET_KEY = /(^|[_-])(pin|code|pass(word|code)?|secret|token|(api)?key)($|[_-])/i;
const PATTERNS = [
  // A name that suggests a secret, and what it is set to or compared with.
  /((?:\b|_)(?:pin|code|pass\w*|secret|\w*token|\w*key|authSig)['"\]]*\s*(?:[!=]=+|[:=])\s*)(?:'[^']*'?|"[^"]*"?|[^\s&'",;)]+)/gi,
  /(Bearer\s+)\S+/gi,
  /(:\/\/)[^/\s@]+(?=@)/g,
  // Long tokens, and digits in quotes, which may be a PIN under any name.
  /()(?:eyJ[\w.-]{8,}|[\da-f]{32,})/gi,
  /(['"`])\d{4,}(?=\1)/g
];
function redact(text, config) {
  const secrets = [];
  walk$1(config, (value, path) => {
    const isText = typeof value === "string" || typeof value === "number";
    if (isText && String(value).length > 2 && SECRET_KEY.test(path[path.length - 1] ?? "")) secrets.push(String(value));
  });
  const longestFirst = secrets.sort((a, b) => b.length - a.length);
  const known = longestFirst.reduce((rest, secret) => rest.split(secret).join(HIDDEN), text);
  return PATTERNS.reduce((rest, pattern) => rest.replace(pattern, `$1${HIDDEN}`), known);
}

const HEADINGS = {
  plugin: "Plugins to remove",
  hook: "Changes in Home Assistant",
  config: "Cards that cannot be built",
  limit: "Limits reached",
  script: "Script errors",
  template: "Template errors",
  theme: "Theme mistakes",
  path: "Style paths",
  entity: "Missing entities",
  option: "Options",
  call: "Failed actions"
};
function examine(hass) {
  const findings = /* @__PURE__ */ new Map();
  const ofFeatures = currentProblems();
  const ofDashboard = missingEntities(currentLovelace()?.config ?? {}, hass.states);
  const named = new Set(ofDashboard.map(({ what }) => what));
  for (const problem of [...ofDashboard, ...ofFeatures.filter(({ what }) => !named.has(what))]) {
    const key = /"/.test(problem.what) ? problem.kind + problem.what : describe$1(problem);
    const known = findings.get(key);
    if (known) known.more++;
    else findings.set(key, { ...problem, more: 0 });
  }
  return [...findings.values()];
}
const placeOf = ({ where, more }) => more ? `${where} (and ${more} more)` : where;
function reportText(findings, hass) {
  const lines = findings.map((finding) => `- ${describe$1({ ...finding, where: placeOf(finding) })}`);
  const faults = redact(lines.join("\n") || "Nothing is wrong.", currentLovelace()?.config);
  return `Bobbin ${"0.1.0"}, Home Assistant ${hass.config.version}
${navigator.userAgent}

${faults}
`;
}

const LOOK_EVERY_MS = 2e3;
async function copy(text, parent) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const field = parent.appendChild(document.createElement("textarea"));
    field.value = text;
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (!copied) throw new Error("The browser did not allow copying.");
  }
}
class DoctorCard extends i$1 {
  setConfig() {
  }
  getCardSize() {
    return 3 + (this.findings?.length ?? 0);
  }
  connectedCallback() {
    super.connectedCallback();
    const look = () => {
      if (this.hass && !document.hidden) this.findings = examine(this.hass);
      this.timer = setTimeout(look, LOOK_EVERY_MS);
    };
    this.timer = setTimeout(look);
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }
  copyReport() {
    const hass = this.hass;
    copy(reportText(examine(hass), hass), this.renderRoot).then(
      () => showToast$1({ message: "The report is copied, without tokens, PINs or passwords." }),
      ({ message }) => showToast$1({ message })
    );
  }
  render() {
    const { findings } = this;
    const count = findings?.length;
    const groups = Object.entries(HEADINGS).map(([kind, heading]) => {
      const items = findings?.filter((finding) => finding.kind === kind).map((finding) => b$1`<li><small>${placeOf(finding)}</small>${finding.what} <b>${finding.mend}</b></li>`);
      return items?.length ? b$1`<h2>${heading}</h2><ul>${items}</ul>` : "";
    });
    const summary = count ? `${count} ${count > 1 ? "things" : "thing"} to mend.` : "Nothing is wrong.";
    return b$1`<ha-card header="Bobbin doctor"><div class="card-content"><div role="status">${findings ? summary : "Looking\u2026"}</div><small>Scripts and styles are checked where they are drawn: put this card on the view that misbehaves.</small>${groups}</div><div class="card-actions"><ha-button appearance="plain" @click=${this.copyReport}>Copy report</ha-button></div></ha-card>`;
  }
}
DoctorCard.properties = {
  findings: {
    state: true,
    hasChanged: (next, last) => JSON.stringify(next) !== JSON.stringify(last)
  }
};
DoctorCard.styles = i$3` .card-content{overflow-wrap:anywhere}h2{margin:16px 0 4px;font-size:1.1em;font-weight:500}ul{margin:0;padding:0;list-style:none}li{margin:8px 0;padding-inline-start:12px;border-inline-start:3px solid var(--warning-color)}small{display:block;color:var(--secondary-text-color)}`;

function startDoctor() {
  defineElement("bobbin-doctor", DoctorCard);
  registerCard({
    type: "bobbin-doctor",
    name: "Bobbin doctor",
    description: "Lists what is wrong on this dashboard, and how to mend it."
  });
}

const canName = (hass) => hass?.formatEntityName?.length !== 1;
function redrawEarlyButtons() {
  hookMethod("hui-button-card", "update", {
    after: (card) => canName(card.hass) || onceHass(canName, (hass) => Object.assign(card, { hass }).requestUpdate())
  });
}

async function keepMessageNumbersUnique() {
  const { connection } = await whenHass();
  const numbering = connection;
  let highest = numbering.commandId;
  connection.addEventListener("disconnected", () => {
    numbering.commandId = highest = Math.max(highest, ...numbering.oldSubscriptions?.keys() ?? []);
  });
}

function applyMissedTheme() {
  onceHass(
    (hass) => hass.config && hass.themes,
    ({ themes }) => {
      const app = appElement();
      if (!themes.theme) app?._applyTheme?.(matchMedia("(prefers-color-scheme: dark)").matches);
    }
  );
}

function startFlowFieldsEmpty(selector) {
  const fill = (field) => {
    field.schema?.forEach(fill);
    if (field.required && field.selector && selector in field.selector) field.default ??= "";
  };
  hookMethod("step-flow-form", "performUpdate", {
    before: ({ step }) => step?.data_schema?.forEach(fill)
  });
}

const DELETE = "__DELETE__";
const CLEAR = "__CLEAR__";
const WHERE = "The keypad selector";
const DEFAULT_KEYS = [7, 8, 9, 4, 5, 6, 1, 2, 3, DELETE, 0, CLEAR];
function iconFor(label) {
  if (label === DELETE) return "mdi:backspace-outline";
  if (label === CLEAR) return "mdi:close-circle-outline";
  return /^mdi:[\w-]+$/.test(label.trim()) ? label.trim() : void 0;
}
function readKey(entry, index) {
  const key = readOptions(`${WHERE}, key ${index + 1}`, isMap(entry) ? entry : { key: entry });
  key.checkKeys(["key", "value"]);
  const value = key.label("value", ["off", "on"]);
  const label = key.label("key") ?? value ?? "";
  return { label, value: value ?? label, icon: iconFor(label) };
}
function readKeypad(raw) {
  const options = readOptions(WHERE, isMap(raw) ? raw : {});
  options.checkKeys(["columns", "mask", "show_code", "show_label", "keys"]);
  const columns = Math.floor(options.number("columns") ?? 3);
  if (columns < 1) options.complain("columns", "A row needs a key.", "Write 1 or more.");
  const mask = options.get("mask");
  return {
    columns: columns < 1 ? 3 : columns,
    mask: typeof mask === "boolean" ? mask ? "\u2022" : void 0 : options.label("mask"),
    showCode: options.flag("show_code") ?? true,
    showLabel: options.flag("show_label") ?? true,
    keys: asList(options.get("keys") ?? DEFAULT_KEYS).map(readKey)
  };
}

function enclosingDialog(element) {
  let node = element;
  while (node && node.nodeName !== "DIALOG")
    node = node.assignedSlot ?? node.parentNode ?? node.host;
  return node ?? void 0;
}
function isMeantFor(keypad, event) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  const path = event.composedPath();
  if (path.includes(keypad)) return true;
  const inOtherField = path.some(
    (node) => node.isContentEditable || /^(input|textarea|select|ha-selector.*)$/.test(node.localName)
  );
  return !inOtherField && path.includes(enclosingDialog(keypad));
}

const styles = i$3` :host{display:block;--text-color:var(--hakp-text-color,var(--primary-text-color,#ddd));--key-padding:var(--hakp-key-padding,8px)}.container{font-family:var(--hakp-font-family,Roboto,system-ui,sans-serif);color:var(--text-color);text-align:center;outline:none}.code-label{font-size:var(--hakp-code-label-font-size,1.75rem);font-weight:var(--hakp-code-label-font-weight,500);color:var(--hakp-code-label-color,var(--text-color))}.code-value{font-size:var(--hakp-code-font-size,2.5rem);font-weight:var(--hakp-code-font-weight,600);color:var(--hakp-code-color,var(--text-color));min-height:1em;line-height:1;letter-spacing:0.5em;text-indent:0.5em;margin:12px 0;word-break:break-all}.keypad{display:flex;flex-wrap:wrap;justify-content:center;box-sizing:border-box;max-width:var(--hakp-keypad-max-width,300px);margin:auto;padding:0 calc(min(var(--columns),3) * var(--key-padding))}.key-wrapper{position:relative;width:calc(99.99% / var(--columns));padding-top:calc(99.99% / var(--columns))}.key{all:unset;position:absolute;inset:0;display:flex;justify-content:center;align-items:center;padding:var(--key-padding);font-size:var(--hakp-key-font-size,1.5rem);font-weight:var(--hakp-key-font-weight,600);color:var(--hakp-key-color,var(--text-color));cursor:pointer;touch-action:manipulation;-webkit-tap-highlight-color:transparent;-webkit-user-select:none;user-select:none}.key:disabled{cursor:default;opacity:0.38}md-ripple{position:absolute;inset:var(--key-padding);border-radius:50%;--md-ripple-pressed-color:var(--mdc-ripple-color,#aaa)}.key:enabled:active md-ripple{background:var(--md-ripple-pressed-color);opacity:0.3}.key:focus-visible md-ripple{box-shadow:0 0 0 2px var(--primary-color)}.helper{color:var(--secondary-text-color)}[role='alert']{color:var(--error-color)}`;

function afterPress(tokens, value) {
  if (value === CLEAR) return [];
  if (value === DELETE) return tokens.slice(0, -1);
  return value ? [...tokens, value] : tokens;
}
function tokensOf(code, keys) {
  const values = keys.map(({ value }) => value).sort((a, b) => b.length - a.length);
  const tokens = [];
  while (code) {
    const token = values.find((value) => value && code.startsWith(value)) ?? String.fromCodePoint(code.codePointAt(0));
    tokens.push(token);
    code = code.slice(token.length);
  }
  return tokens;
}
function valueForKeystroke(keystroke, keys) {
  if (keystroke === "Backspace") return DELETE;
  if (keystroke === "Delete") return CLEAR;
  const character = keystroke.toLowerCase();
  if ([...character].length > 1) return void 0;
  const match = (part) => keys.find((key) => key[part] === keystroke) ?? keys.find((key) => key[part].toLowerCase() === character);
  return (match("label") ?? match("value"))?.value;
}

class Keypad extends i$1 {
  constructor() {
    super(...arguments);
    this.tokens = [];
    this.missing = false;
    this.config = readKeypad(void 0);
  }
  connectedCallback() {
    super.connectedCallback();
    this.stopListening = listen(window, "keydown", (event) => this.type(event), { capture: true });
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    this.stopListening?.();
  }
  focus() {
    this.renderRoot?.querySelector(".container")?.focus({ preventScroll: true });
  }
  reportValidity() {
    this.missing = !!this.required && !this.tokens.length;
    return !this.missing;
  }
  press(value) {
    const tokens = afterPress(this.tokens, value);
    if (this.disabled || tokens.length === this.tokens.length) return;
    this.tokens = tokens;
    this.missing = false;
    this.value = tokens.join("");
    fire(this, "value-changed", { value: this.value });
  }
  type(event) {
    if (this.disabled || !event.key || !isMeantFor(this, event)) return;
    const value = valueForKeystroke(event.key, this.config.keys);
    if (value) {
      this.focus();
      this.press(value);
    } else if (event.key === "Enter" && this.shadowRoot?.activeElement?.matches(".container"))
      fire(this, "keypad-enter");
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  willUpdate(changed) {
    if (changed.has("selector")) this.config = readKeypad(this.selector?.keypad);
    const code = asText(this.value) ?? "";
    if (code !== this.tokens.join("")) this.tokens = tokensOf(code, this.config.keys);
  }
  spokenName({ label, value, icon }) {
    if (value === DELETE) return this.hass?.localize("ui.common.delete") || "Delete";
    if (value === CLEAR) return this.hass?.localize("ui.common.clear") || "Clear";
    return icon ? value.replace("mdi:", "") : label;
  }
  renderKey(key, index) {
    return b$1`<div class="key-wrapper"><button class="key" aria-label=${this.spokenName(key)} ?disabled=${this.disabled || !key.value} @click=${() => this.press(key.value)}><md-ripple></md-ripple><div id="key-${index}">${key.icon ? b$1`<ha-icon icon=${key.icon}></ha-icon>` : key.label}</div></button></div>`;
  }
  render() {
    const { columns, mask, showCode, showLabel, keys } = this.config;
    const shown = mask ? mask.repeat(this.tokens.length) : this.tokens.join("");
    const note = this.missing ? this.hass?.localize("ui.common.error_required") || "Required" : this.helper;
    return b$1`<div class="container" role="group" tabindex="-1" aria-label=${this.label || A}><div class="code">${showLabel ? b$1`<div class="code-label">${this.label}</div>` : A} ${showCode ? b$1`<div class="code-value" role="status">${shown}</div>` : A}</div><div class="keypad" style="--columns:${columns}">${keys.map((key, index) => this.renderKey(key, index))}</div>${note ? b$1`<div class="helper" role=${this.missing ? "alert" : A}>${note}</div>` : A}</div>`;
  }
}
Keypad.styles = styles;
Keypad.properties = {
  selector: { attribute: false },
  value: {},
  label: {},
  helper: {},
  disabled: { type: Boolean },
  required: { type: Boolean },
  tokens: { state: true },
  missing: { state: true }
};

function startKeypad() {
  if (defineElement("ha-selector-keypad", Keypad, "ha-selector-keypad")) startFlowFieldsEmpty("keypad");
}

class PopupCard extends i$1 {
  constructor() {
    super(...arguments);
    /** Otherwise Home Assistant takes the hidden card out of the page, where it would miss the start of edit mode. */
    this.connectedWhileHidden = true;
  }
  static async getConfigElement() {
    await loadNestedCardEditor();
    return document.createElement("popup-card-editor");
  }
  static getStubConfig() {
    return {
      title: "My popup",
      dismissable: true,
      card: { type: "markdown", content: "Give this popup an ID or a target to open it." }
    };
  }
  setConfig(config) {
    this.config = config;
    this.hidden = !this.preview;
  }
  getCardSize() {
    return 0;
  }
  willUpdate() {
    if (this.hidden === !this.preview) return;
    this.hidden = !this.preview;
    fire(this, "card-visibility-changed", { value: this.preview });
  }
  render() {
    if (!this.preview || !this.config) return A;
    const popup = readPopup(paramsOf(this.config));
    const { card } = this.config;
    return b$1`<ha-card><header>${renderHeader(popup, this.hass)}</header><div class="content">${card ? b$1`<hui-card .hass=${this.hass} .config=${card} .preview=${true}></hui-card>` : A}</div><div>${renderFooter(popup)}</div></ha-card><style .textContent=${sheetText(popup.looks.rules)}></style>`;
  }
}
PopupCard.properties = { hass: { attribute: false }, preview: { type: Boolean }, config: { state: true } };
PopupCard.styles = i$3` header,footer{display:flex;align-items:center;justify-content:space-between;padding:8px}.title{flex:1;padding:8px;font-size:20px}ha-icon{display:flex}.content{padding:8px}`;

const field = (name, kind, options = {}) => ({ name, selector: { [kind]: options } });
const text = (name) => field(name, "text");
const flag = (name) => field(name, "boolean");
const action = (name) => field(name, "object");
const choice = (name, options, more) => field(name, "select", { options, mode: "dropdown", ...more });
const group = (title, schema) => ({ name: "", type: "expandable", title, schema });
const button = (name) => [
  text(name),
  choice(`${name}_variant`, VARIANTS),
  choice(`${name}_appearance`, APPEARANCES),
  flag(`${name}_close`),
  action(`${name}_action`)
];
const ON_BY_DEFAULT = { dismissable: true, icon_close: true, left_button_close: true, right_button_close: true };
function labelOf({ name }) {
  return name.replace(/_/g, " ").replace(/^.|\bid$/g, (part) => part.toUpperCase());
}
function schemaFor(config) {
  const own = asList(config.popup_styles).flatMap((entry) => isMap(entry) && entry.style ? String(entry.style) : []);
  const styles = [.../* @__PURE__ */ new Set([...STANDARD_STYLES, ...own])].filter((name) => name !== "all" && name !== "card");
  const pickStyles = (name, multiple, extra = []) => choice(name, [...extra, ...styles], { custom_value: true, multiple });
  const ifSet = (old) => config[old.name] ? [old] : [];
  const multiline = (name) => field(name, "text", { multiline: true });
  const styleFields = [
    pickStyles("style", false, ["all", "card"]),
    pickStyles("include_styles", true),
    multiline("styles")
  ];
  return [
    text("popup_card_id"),
    ...ifSet(field("entity", "entity")),
    field("target", "target"),
    flag("popup_card_all_views"),
    text("title"),
    group("Header icon", [
      field("icon", "icon"),
      text("icon_title"),
      text("icon_class"),
      flag("icon_close"),
      action("icon_action")
    ]),
    group("Buttons", [...button("left_button"), ...button("right_button")]),
    group("Closing", [
      flag("dismissable"),
      field("dismiss_icon", "icon"),
      action("dismiss_action"),
      flag("autoclose"),
      field("timeout", "number", { mode: "box", min: 0, unit_of_measurement: "ms" }),
      flag("timeout_hide_progress"),
      action("timeout_action")
    ]),
    group("Style", [
      ...ifSet(pickStyles("size")),
      ...ifSet(multiline("style")),
      pickStyles("initial_style"),
      pickStyles("style_sequence", true, ["initial"]),
      field("popup_styles", "object", {
        multiple: true,
        label_field: "style",
        fields: Object.fromEntries(
          styleFields.map(({ name, selector }) => [name, { label: labelOf({ name }), selector }])
        )
      }),
      ...["adaptive", "adaptive_allow_mode_change", "adaptive_force_bottom_sheet"].map(flag)
    ]),
    text("tag")
  ];
}

const INVALID = "A field holds YAML that cannot be read. Mend or empty it first.";
class PopupCardEditor extends i$1 {
  constructor() {
    super(...arguments);
    this.config = {};
    this.tab = "Settings";
    this.invalid = false;
    this.schema = [];
    this.undo = [];
  }
  setConfig(config) {
    this.config = config;
  }
  connectedCallback() {
    super.connectedCallback();
    const refuse = () => {
      if (this.invalid) showToast$1({ message: INVALID });
      return this.invalid;
    };
    this.undo = [watchYamlFields(this, (valid) => this.invalid = !valid), guardSave(refuse)];
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    this.undo.forEach((undo) => undo());
  }
  save(event, config) {
    event.stopPropagation();
    const untouchedDefault = (key) => key in ON_BY_DEFAULT && config[key] === true && !(key in this.config);
    this.config = Object.fromEntries(
      Object.entries(config).filter(([key, value]) => value !== void 0 && !untouchedDefault(key))
    );
    fire(this, "config-changed", { config: this.config });
  }
  willUpdate(changed) {
    if (changed.has("config")) this.schema = schemaFor(this.config);
  }
  renderCardTab() {
    const { hass, lovelace, config } = this;
    const setCard = (event) => this.save(event, { ...config, card: event.detail?.config });
    if (!config.card)
      return b$1`<hui-card-picker .hass=${hass} .lovelace=${lovelace} @config-changed=${setCard}></hui-card-picker>`;
    const toggleMode = () => this.renderRoot.querySelector("hui-card-element-editor")?.toggleMode();
    return b$1`<ha-button appearance="plain" @click=${toggleMode}>Code or visual editor</ha-button><ha-button appearance="plain" @click=${setCard}>Change card type</ha-button><hui-card-element-editor .hass=${hass} .lovelace=${lovelace} .value=${config.card} @config-changed=${setCard} @GUImode-changed=${(event) => event.stopPropagation()}></hui-card-element-editor>`;
  }
  render() {
    const tab = (name) => b$1`<ha-tab-group-tab slot="nav" .panel=${name} .active=${this.tab === name} .disabled=${this.invalid && this.tab !== name}>${name}</ha-tab-group-tab>`;
    return b$1`<ha-tab-group style="margin-bottom:16px" @wa-tab-show=${({ detail }) => this.tab = detail.name}>${["Settings", "Card"].map(tab)}</ha-tab-group>${this.invalid ? b$1`<ha-alert alert-type="error">${INVALID}</ha-alert>` : A} ${this.tab === "Card" ? this.renderCardTab() : b$1`<ha-form .hass=${this.hass} .data=${{ ...ON_BY_DEFAULT, ...this.config }} .schema=${this.schema} .computeLabel=${labelOf} @value-changed=${(event) => this.save(event, { ...this.config, ...event.detail.value })}></ha-form>`}`;
  }
}
PopupCardEditor.properties = {
  hass: { attribute: false },
  config: { state: true },
  tab: { state: true },
  invalid: { state: true }
};

const ignore = () => void 0;
let rehearsed = false;
async function rehearse() {
  rehearsed = true;
  await loadDialog("ha-dialog");
  const session = new Session(readPopup({ title: "-" }), { node: "" }, { perform: ignore }, false, ignore);
  const stage = document.createElement("div");
  session.closing = "closed";
  stage.hidden = true;
  D(renderDialog(session, false), stage);
  appElement()?.shadowRoot?.append(stage);
  setTimeout(() => stage.remove());
}
function rehearseWhereNeeded() {
  watchViews((_, config) => {
    if (!config) return;
    requestAnimationFrame(
      () => setTimeout(
        () => !rehearsed && /browser_mod\.popup|popup-card/.test(JSON.stringify(config)) && rehearse().catch(ignore)
      )
    );
  });
}

async function startPopup() {
  if (!await replacesBrowserMod()) return;
  rehearseWhereNeeded();
  defineElement("popup-card", PopupCard, "Browser Mod");
  defineElement("popup-card-editor", PopupCardEditor, "Browser Mod");
  registerCard({
    type: "popup-card",
    name: "Popup card",
    description: "A popup to open by its ID, or in place of more-info."
  });
}

const blockOf = (config) => config?.uix ?? config?.card_mod;
const bareStyleOf = (config) => typeof config?.style === "string" && config.style.includes("{") ? config.style : void 0;
const isCustom = (config) => /^custom:/.test(`${config?.type}`);
const typeClass = (type) => `type-${type}`.replace(":", "-");
const select = (host, selector) => [
  ...host.shadowRoot?.querySelectorAll(selector) ?? []
];
const reconfigure = /* @__PURE__ */ new WeakMap();
const watchedTags = /* @__PURE__ */ new Set();
const configured = (host, _, config) => reconfigure.get(host)?.forEach((each) => each(config));
function hasMethod(prototype, name) {
  const descriptor = prototype && Object.getOwnPropertyDescriptor(prototype, name);
  if (descriptor) return typeof descriptor.value === "function" && !!descriptor.writable;
  return !!prototype && hasMethod(Object.getPrototypeOf(prototype), name);
}
function onNewConfig(element, callback, forFrame = false) {
  const tag = element.localName;
  if (!tag.includes("-")) return;
  onDefined(tag, ({ prototype }) => {
    if (!hasMethod(prototype, "setConfig")) return;
    const callbacks = reconfigure.get(element) ?? [];
    callbacks[+forFrame] = callback;
    reconfigure.set(element, callbacks);
    if (watchedTags.has(tag)) return;
    watchedTags.add(tag);
    hookMethod(tag, "setConfig", { after: configured });
  });
}

const tolerant = /* @__PURE__ */ new WeakSet();
const hasBareStyle = (config) => !isCustom(config) && bareStyleOf(config);
function blocksIn(config) {
  const isBlock = ([key]) => key === "uix" || key === "card_mod" || key === "style" && hasBareStyle(config);
  return isMap(config) ? Object.fromEntries(Object.entries(config).filter(isBlock)) : {};
}
function without(config) {
  if (!isMap(config)) return config;
  const rest = { ...config };
  for (const key in blocksIn(config)) delete rest[key];
  return rest;
}
function makeTolerant(editor) {
  if (!editor?.setConfig || tolerant.has(editor)) return;
  tolerant.add(editor);
  const setConfig = editor.setConfig.bind(editor);
  editor.setConfig = (config) => {
    try {
      return setConfig(config);
    } catch {
      const copy = without(config);
      const lists = Object.keys(copy).filter((key) => Array.isArray(copy[key]));
      for (const key of lists) copy[key] = copy[key].map(without);
      setConfig(copy);
      for (const key of lists) {
        for (const items of [copy[key], editor._config?.[key], key === "entities" && editor._configEntities]) {
          asList(items).forEach((item, at) => isMap(item) && Object.assign(item, blocksIn(asList(config[key])[at])));
        }
      }
    }
  };
}
function showBrush(dialog) {
  const [button] = select(dialog, "ha-button[slot=secondaryAction]");
  const brush = button?.querySelector(".uix-brush");
  const styled = /"(uix|card_mod)":/.test(JSON.stringify(dialog._cardConfig ?? dialog._badgeConfig));
  if (!styled) brush?.remove();
  else if (!brush) button?.insertAdjacentHTML("beforeend", '<ha-icon class="uix-brush" slot="end" icon="mdi:brush">');
}
function keepBlocksInEditors() {
  for (const kind of ["card", "row", "badge", "heading-badge", "card-feature", "picture-element", "form"]) {
    const tag = `hui-${kind}-element-editor`;
    hookMethod(tag, "loadConfigElement", {
      // Home Assistant awaits the same promise after us, and deals with its failure.
      after: (host, loading) => void loading.then(() => makeTolerant(host._configElement)).catch(() => void 0)
    });
    hookMethod(tag, "_handleUIConfigChanged", {
      before: ({ value }, { detail }) => {
        const blocks = blocksIn(value);
        const changed = detail.config;
        if (isMap(changed) && Object.keys(blocks).some((key) => !(key in changed)))
          detail.config = { ...changed, ...blocks };
      }
    });
  }
  for (const kind of ["card", "badge"]) hookMethod(`hui-dialog-edit-${kind}`, "update", { after: showBrush });
}

const PATIENCE_MS = 1e4;
const expected = /* @__PURE__ */ new Set();
function expectElement(names) {
  if (expected.has(names)) return;
  expected.add(names);
  const tags = names.split(" ");
  const missing = () => !tags.some((tag) => customElements.get(tag));
  if (!missing()) return;
  setTimeout(() => {
    if (!missing()) return;
    const withdraw = report({
      kind: "hook",
      where: `<${tags[0]}>`,
      what: "Home Assistant no longer seems to have this element, so it gets no styles.",
      mend: "Update Bobbin."
    });
    for (const tag of tags) void customElements.whenDefined(tag).then(withdraw);
  }, PATIENCE_MS);
}

const WRAPPER = "first _loadElement _updateElement";
const NEEDED_BY = {
  entities: "hui-entities-card",
  glance: "hui-glance-card",
  "picture-elements": "hui-picture-elements-card",
  heading: "hui-heading-badge"
};
const GLANCE_RULES = "div{width:100%;text-align:center;white-space:nowrap;overflow:hidden;text-overflow:ellipsis}.name{min-height:20px}state-badge{margin:8px 0}";
const strategyBlocks = /* @__PURE__ */ new WeakMap();
function ownConfig(element) {
  try {
    return element.config ?? element._config;
  } catch {
    return void 0;
  }
}
const cardBlock = (card, config) => blockOf(config) ?? (card.localName === `hui-${config?.type}-card` ? bareStyleOf(config) : void 0);
function offerPart(offer, type, element, config) {
  if (!element) throw new Error(`Its ${type} was not found.`);
  const className = typeClass(config?.type ?? (type === "row" ? "entity" : void 0));
  const blockIn = (config2) => blockOf(config2) ?? (type === "element" ? void 0 : bareStyleOf(config2));
  const update = (config2) => offer({ element, type, block: blockIn(config2), variables: { config: config2 }, className });
  update(config);
  onNewConfig(element, update);
}
function offerRow(offer, element, config) {
  if (config?.type !== "custom:mod-card") offerPart(offer, "row", element, config);
}
const findCard = (wrapper, offer) => {
  const element = wrapper._element;
  const type = `${wrapper.config?.type}`;
  if (!element || /^(conditional|entity-filter)$/i.test(type)) return;
  if (own(NEEDED_BY, type)) expectElement(NEEDED_BY[type]);
  const update = (given) => {
    const config = blockOf(ownConfig(element)) ? ownConfig(element) : given;
    const block = strategyBlocks.get(wrapper) ?? cardBlock(element, config);
    offer({ element, type: "card", block, variables: { config }, className: typeClass(type) });
  };
  update(wrapper.config);
  onNewConfig(element, update);
};
const findFrame = (element, offer) => {
  const wrapper = element.parentNode?.host?.parentElement;
  if (wrapper?.localName === "hui-card")
    return blockOf(ownConfig(wrapper._element ?? wrapper)) && findCard(wrapper, offer);
  const owner = searchUp(element, (around) => {
    const endsSearch = around !== element && /^(ha|hui)-/.test(around.localName) && around.localName !== "ha-card";
    return (ownConfig(around) || endsSearch) && around;
  });
  if (!owner || !ownConfig(owner)) return;
  const update = (given) => {
    const config = blockOf(given) && !blockOf(ownConfig(owner)) ? given : ownConfig(owner);
    const className = typeClass(config?.type);
    offer({ element, type: "card", block: cardBlock(owner, config), variables: { config }, light: true, className });
  };
  update();
  onNewConfig(owner, update, true);
};
const findElements = (host, offer) => host._config?.elements?.forEach((config, index) => {
  const element = host._elements?.[index];
  offerPart(offer, "element", element, config);
  if (element?._elements) findElements(element, offer);
});
function isolate(entity) {
  const style = document.createElement("style");
  style.textContent = GLANCE_RULES;
  entity.attachShadow({ mode: "open" }).append(...entity.childNodes, style);
}
const findSectionBackground = (element, offer) => {
  const block = blockOf(element.background);
  const config = element.parentElement?.querySelector("hui-section")?.config;
  const type = "section-background";
  if (block || element.classList.contains(typeClass(type))) {
    offer({ element, type, block, variables: { config }, className: typeClass(type) });
  }
};
const findMarker = (element, offer) => {
  const { entityId, entityColor, entityName, entityUnit, entityPicture } = element;
  const card = searchUp(element, (around) => around.localName === "hui-map-card" && around);
  const listed = (card || void 0)?._config?.entities ?? [];
  const config = listed.find((item) => (item.entity ?? item) === entityId);
  const variables = {
    marker: { entityId, entityColor, entityName, entityUnit, entityPicture },
    ...config && { config }
  };
  const type = "entity-marker";
  if (entityId) offer({ element, type, block: blockOf(config), variables, className: typeClass(type) });
};
const itself = (type) => (element, offer) => {
  const update = (config) => offer({ element, type, block: blockOf(config), variables: { config }, className: typeClass(type) });
  update(ownConfig(element));
  onNewConfig(element, update);
};
const DASHBOARD_TARGETS = {
  "hui-card": [WRAPPER, findCard],
  "ha-card": ["first", findFrame],
  "hui-badge": [
    WRAPPER,
    ({ _element, config }, offer) => _element && config?.type !== "entity-filter" && offerPart(offer, "badge", _element, config)
  ],
  "hui-heading-badge": [
    WRAPPER,
    ({ _element, config }, offer) => _element && offerPart(offer, "heading-badge", _element, config)
  ],
  "hui-entities-card": [
    "update",
    (card, offer) => {
      const rows = select(card, "#states > div");
      if (!select(card, "ha-card")[0]) return;
      if (!card._configEntities) throw new Error("Its rows were not found.");
      card._configEntities.forEach((config, index) => offerRow(offer, rows[index]?.firstElementChild, config));
    }
  ],
  "hui-conditional-row": [
    "first setConfig",
    ({ _element, _config }, offer) => _config && offerRow(offer, _element, _config.row)
  ],
  "hui-glance-card": [
    "update",
    (card, offer) => {
      const cardStyled = cardBlock(card, card._config) || themeAt(card);
      for (const element of select(card, "div.entity")) {
        const { config } = element;
        shadowMakers.set(element, isolate);
        if (cardStyled && !element.shadowRoot) isolate(element);
        offer({ element, type: "glance", block: blockOf(config), variables: { config } });
      }
    }
  ],
  "hui-picture-elements-card": ["first setConfig", findElements],
  "hui-conditional-element": ["setConfig", findElements],
  "hui-section": [
    "first _createCards",
    (section, offer) => {
      const blocks = blockOf(section.config?.strategy);
      if (section._config?.type === "grid") expectElement("hui-grid-section");
      if (!blocks) return;
      for (const card of section._cards ?? []) {
        strategyBlocks.set(card, own(blocks, `${card.config?.type}`));
        findCard(card, offer);
      }
    }
  ],
  "hui-grid-section": ["first", itself("grid-section")],
  "hui-section-background": ["update", findSectionBackground],
  "ha-assist-chip": ["first", itself("assist-chip")],
  "ha-entity-marker": ["update", findMarker]
};

function openView() {
  const views = dashboardRoot()?.lovelace?.config.views ?? [];
  const onCast = dashboardRoot()?.index;
  if (onCast !== void 0) return [views[onCast], onCast];
  const wanted = location.pathname.split("/")[2];
  const index = Math.max(
    0,
    views.findIndex(({ path }, at) => encodeURI(path ?? "/") === wanted || `${at}` === wanted)
  );
  return [views[index], index];
}
function read() {
  const hass = currentHass();
  const app = appElement();
  const [, panelUrlPath = "", ...rest] = location.pathname.replace(/\/$/, "").split("/");
  const panel = hass?.panels?.[panelUrlPath];
  const onDashboard = panel?.component_name === "lovelace";
  const [view, index] = onDashboard ? openView() : [];
  const titleKey = panelUrlPath === "lovelace" ? "states" : panelUrlPath === "profile" ? panelUrlPath : panel?.title;
  const panelTitle = hass?.localize(`panel.${titleKey}`) || panel?.title || "";
  const viewTitle = view?.title ?? "";
  const viewUrlPath = onDashboard ? view?.path || `${index}` : rest.join("/");
  const narrow = !!app?.shadowRoot?.querySelector("home-assistant-main")?.narrow;
  return {
    user: hass?.user?.name,
    browser: app?.localName === "hc-main" ? "CAST" : localStorage.getItem("browser_mod-browser-id") ?? "",
    hash: location.hash.slice(1),
    panel: {
      title: [panelTitle, viewTitle].filter(Boolean).join(" - "),
      fullUrlPath: [panelUrlPath, viewUrlPath].filter(Boolean).join("/"),
      panelTitle,
      panelUrlPath,
      panelComponentName: panel?.component_name ?? "",
      panelIcon: panel?.icon ?? "",
      panelNarrow: narrow,
      panelRequireAdmin: !!panel?.require_admin,
      viewTitle,
      viewUrlPath,
      viewNarrow: narrow,
      ...view?.theme && { theme: view.theme },
      globalTheme: hass?.themes?.theme
    }
  };
}
const watchers = /* @__PURE__ */ new Set();
let current;
function check() {
  const next = read();
  if (JSON.stringify(next) === JSON.stringify(current)) return;
  current = next;
  [...watchers].forEach((watcher) => watchers.has(watcher) && watcher());
}
function pageVariables() {
  if (!current) {
    for (const type of ["popstate", "location-changed"]) listen(window, type, check);
    for (const tag of ["hui-root", "ha-drawer", "ha-sidebar"]) hookMethod(tag, "update", { after: check });
    for (const method of ["pushState", "replaceState"]) {
      wrapMethod(
        history,
        method,
        (original) => function(...args) {
          original.apply(this, args);
          queueMicrotask(check);
        }
      );
    }
  }
  return current ??= read();
}
function watchPage(watcher) {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

const MORE_INFO = "ha-more-info-dialog";
const FRAMES = ["ha-dialog", "ha-adaptive-dialog", "ha-adaptive-popover", "ha-drawer", "ha-md-dialog", "ha-wa-dialog"];
const opened = /* @__PURE__ */ new Map();
let viewTheme;
function plain(value, around = []) {
  if (typeof value === "function" || value instanceof Node || around.includes(value)) return void 0;
  if (!value || typeof value !== "object" || value instanceof Date) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, around.length < 12 ? plain(item, [...around, value]) : void 0]).filter(([, item]) => item !== void 0);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
const copies = /* @__PURE__ */ new WeakMap();
const lazily = (name, params) => ({
  get [name]() {
    const key = Object(params);
    if (!copies.has(key)) copies.set(key, plain(params ?? {}));
    return copies.get(key);
  }
});
const frameOf = (dialog) => FRAMES.map((tag) => dialog.shadowRoot?.querySelector(tag)).find(Boolean);
const findDialog = (dialog, offer) => {
  const element = frameOf(dialog);
  const tag = dialog.localName;
  const className = typeClass(tag.replace(/^hui-(?=dialog-edit-(card|badge)$)|ha-/, ""));
  const variables = lazily("params", opened.get(tag) ?? dialog._params ?? dialog.params);
  if (element) offer({ element, type: "dialog", variables, light: true, className });
};
function noteMoreInfo(params) {
  const theme = openView()[0]?.theme;
  opened.set(MORE_INFO, params);
  viewTheme = theme && theme !== "default" ? { theme } : void 0;
}
const DIALOG_TARGETS = {
  [MORE_INFO]: [
    "update",
    (dialog, offer) => {
      const element = select(dialog, "ha-adaptive-dialog")[0] ?? frameOf(dialog);
      if (!element) return;
      if (!opened.has(MORE_INFO)) noteMoreInfo({ entityId: dialog._entityId });
      offer({
        element,
        type: "more-info",
        block: viewTheme,
        variables: lazily("config", opened.get(MORE_INFO)),
        light: true
      });
    }
  ],
  "notification-manager": [
    "update",
    (manager, offer) => {
      const stacked = manager._notifications;
      select(manager, "ha-toast").forEach((element, index) => {
        const variables = lazily("params", stacked?.[index]?.parameters ?? manager._parameters);
        offer({ element, type: "toast", variables, light: true, className: typeClass(manager.localName) });
      });
    }
  ],
  "persistent-notification-item": [
    "update",
    (element, offer) => {
      const type = element.localName;
      offer({ element, type, variables: { notification: element.notification }, className: typeClass(type) });
    }
  ]
};
const hooked = /* @__PURE__ */ new Set([MORE_INFO]);
function hookDialog(tag, offer) {
  if (hooked.has(tag)) return;
  hooked.add(tag);
  onDefined(tag, ({ prototype }) => {
    if ("update" in prototype) hookMethod(tag, "update", { after: (dialog) => findDialog(dialog, offer) });
  });
}
function watchDialogs(app, offer) {
  const capture = { capture: true };
  listen(
    window,
    "show-dialog",
    ({ detail }) => {
      if (!detail?.dialogTag) return;
      opened.set(detail.dialogTag, detail.dialogParams);
      hookDialog(detail.dialogTag, offer);
    },
    capture
  );
  listen(window, "hass-more-info", () => expectElement(MORE_INFO), capture);
  listen(window, "hass-notification", () => expectElement("notification-manager"), capture);
  hookMethod(MORE_INFO, "showDialog", { before: (_, params) => noteMoreInfo(params) });
  for (const dialog of select(app, "*")) {
    if (!dialog.closeDialog || hooked.has(dialog.localName)) continue;
    hookDialog(dialog.localName, offer);
    findDialog(dialog, offer);
  }
}

const FRAME = [
  ["root", "hui-root", /^lovelace /],
  ["view", "hui-view", /^lovelace /],
  ["sidebar", "ha-sidebar", /^/],
  ["drawer", "ha-drawer", /^/],
  ["config", "ha-panel-config", /^config /],
  ["panel-custom", "ha-panel-custom", /^custom /],
  ["top-app-bar-fixed", "ha-top-app-bar-fixed", /^history /],
  ["developer-tools", "ha-panel-tools ha-panel-developer-tools", /^config .*\/(developer-)?tools/],
  ["calendar", "ha-panel-calendar", /^calendar /],
  ["todo", "ha-panel-todo", /^todo /],
  ["history", "ha-panel-history", /^history /],
  ["state-history-charts", "state-history-charts", /^history /],
  ["profile", "ha-panel-profile", /^profile /]
];
const LIGHT = ["view", "config", "panel-custom", "profile"];
const THEME_TYPES = [
  ...FRAME.map(([type]) => type),
  ..."card row glance badge heading-badge assist-chip element grid-section more-info dialog toast".split(" "),
  ..."entity-marker persistent-notification-item section-background view-background".split(" ")
];
const HOOKED = { ...DASHBOARD_TARGETS, ...DIALOG_TARGETS };
for (const [type, tags] of FRAME) {
  for (const tag of tags.split(" ")) {
    HOOKED[tag] = ["first", (element, offer) => offer({ element, type, light: LIGHT.includes(type) })];
  }
}
function expectFrame() {
  const component = currentHass()?.panels?.[location.pathname.split("/")[1]]?.component_name;
  if (!component) return;
  for (const [, tags, page] of FRAME) if (page?.test(`${component} ${location.pathname}`)) expectElement(tags);
  if (component === "lovelace") ["hui-card", "hui-badge", "ha-card"].forEach(expectElement);
}
function sweep(start, offer, only) {
  walk(start, (element) => {
    const host = element;
    if (only && host.localName !== only) return;
    const [when, find] = HOOKED[host.localName] ?? [];
    try {
      adoptThemeScope(host);
      if (when !== "first" || host.hasUpdated) find?.(host, offer);
    } catch (error) {
      reportBrokenHook(`<${host.localName}>`, messageOf(error));
    }
    if (!host.localName.startsWith("hui-")) return;
    for (const held of [host._element, ...Object.values(host._viewCache ?? {})]) {
      if (held instanceof Element && !held.parentNode) sweep(held, offer);
    }
  });
}
function findStyleTargets(offer) {
  for (const [tag, [when, find]] of Object.entries(HOOKED)) {
    const searched = /* @__PURE__ */ new WeakSet();
    for (const method of when.split(" ")) {
      const once = method === "first";
      const after = (host) => once && searched.has(host) || (searched.add(host), find(host, offer));
      hookMethod(tag, once ? "update" : method, { after });
    }
    onDefined(tag, (_, late) => late && sweep(document.body, offer, tag));
  }
  sweep(document.documentElement, offer);
  watchDialogs(appElement() ?? document.body, offer);
  listen(window, "location-changed", expectFrame);
  void whenHass().then(expectFrame);
}

const replaced = /* @__PURE__ */ new WeakMap();
function override(target, key, value) {
  if (!target || !value && !replaced.has(target)) return;
  const fields = target;
  const style = target instanceof CSSStyleDeclaration && target;
  const get = () => style ? style.getPropertyValue(key) : fields[key];
  const state = replaced.get(target) ?? {};
  const last = state[key];
  const original = last && last.ours === get() ? last.original : get();
  const next = value || original;
  if (next !== get()) {
    if (style) style.setProperty(key, next);
    else fields[key] = next;
  }
  state[key] = value ? { original, ours: get() } : void 0;
  replaced.set(target, state);
}
const hostAround = (element) => element.parentNode?.host;
const entityOf = (element) => element?.stateObj?.entity_id;
const forEntity = (read, name, entity) => read(name) || (entity ? read(`${name}-for-${`${entity}`.replace(".", "_")}`) : "");
function overridePath(element, icon) {
  let lookup = element.querySelector("ha-icon");
  if (icon && !lookup) {
    lookup = element.appendChild(document.createElement("ha-icon"));
    lookup.addController?.call(lookup, {
      hostUpdated: () => overridePath(element, lookup?.icon)
    });
  }
  if (lookup) lookup.icon = icon;
  override(element, "path", icon && lookup?._path);
  override(element, "secondaryPath", icon && lookup?._secondaryPath);
}
const readIcon = (element, read) => {
  const host = hostAround(element);
  const tag = element.localName;
  if (/^ha-(state-|svg-)?icon$/.test(`${(host ?? element.parentElement)?.localName}`)) return;
  const entity = entityOf(tag === "ha-icon" ? host : element);
  const icon = forEntity(read, "icon", entity);
  const color = forEntity(read, "icon-color", entity);
  const undimmed = read("icon-dim") === "none";
  if (tag === "ha-svg-icon") overridePath(element, icon);
  else override(element, "icon", icon);
  override(element.style, "color", color);
  override(element.style, "filter", undimmed && "none");
};
function imageFor(read, entity) {
  const path = forEntity(read, "image", entity);
  return path && currentHass()?.hassUrl(path);
}
const readPicture = (badge, read) => {
  const { person, user } = badge;
  const entity = Object.values(currentHass()?.states ?? {}).find(
    ({ entity_id, attributes }) => entity_id.startsWith("person.") && (person ? attributes.id === person.id : attributes.user_id === user?.id)
  );
  const url = imageFor(read, entity?.entity_id);
  override(select(badge, ".picture")[0]?.style, "background-image", url && `url(${JSON.stringify(url)})`);
};
const READERS = {
  icon: { "ha-state-icon": readIcon, "ha-icon": readIcon, "ha-svg-icon": readIcon },
  image: {
    "ha-tile-icon": (tile, read) => {
      const url = imageFor(
        read,
        searchUp(tile, (around) => around._config?.entity)
      );
      override(tile, "imageUrl", url);
      override(tile.querySelector("ha-state-icon"), "slot", url && "none");
    },
    "state-badge": (badge, read) => override(badge, "overrideImage", imageFor(read, entityOf(badge))),
    "ha-entity-marker": (marker, read) => override(marker, "entityPicture", imageFor(read, marker.entityId)),
    "ha-user-badge": readPicture,
    "ha-person-badge": readPicture
  },
  "section-background": {
    "hui-grid-section": (section, read) => {
      const background = section.closest(".section-container")?.querySelector("hui-section-background");
      for (const name of ["section-background-color", "section-background-opacity"]) {
        override(background?.style, `--${name}`, read(name));
      }
    }
  }
};

const NAME = "view-background";
const RULES = ":host{position:fixed;inset:0;overflow:hidden;pointer-events:none;display:flex;flex-direction:column;align-items:var(--x,center);justify-content:var(--y,center)}.uix-bg-image,video{width:100%;height:100%;object-fit:cover;background:center/cover no-repeat}ha-camera-stream{width:100%;flex:none;transform:translate(var(--uix-camera-pan-x,0),var(--uix-camera-pan-y,0)) scale(var(--uix-camera-zoom,1))}.uix-spinner{position:absolute;inset:0;margin:auto;width:48px;height:48px;border-radius:50%;border:3px solid #fff3;border-top-color:#fffb;animation:uix-spin .8s linear infinite}@keyframes uix-spin{to{transform:rotate(1turn)}}";
const UNCOVER = "partial-panel-resolver::before{display:none!important}ha-panel-lovelace{--lovelace-background:none}";
const add = (root, tag, properties) => root.appendChild(Object.assign(document.createElement(tag), properties));
const addImage = (root) => add(root, "div", { className: "uix-bg-image" }).style;
function showImage(style, src, loaded) {
  style.backgroundImage = `url(${JSON.stringify(src)})`;
  Object.assign(new Image(), { onload: loaded, onerror: loaded, src });
}
function withPicture(entity, loaded, show) {
  let shown = null;
  let withdraw;
  const check = () => {
    const picture = currentHass()?.states[entity]?.attributes.entity_picture;
    if (picture === shown) return;
    shown = picture;
    withdraw?.();
    if (picture) return show(picture);
    loaded();
    withdraw = report({
      kind: "entity",
      where: `--uix-${NAME}`,
      what: `${entity} has no picture.`,
      mend: "Check its id."
    });
  };
  const stop = watchHass(check);
  check();
  return () => {
    stop();
    withdraw?.();
  };
}
function askApp(event) {
  const { context, contextTarget, callback, subscribe } = event;
  appElement()?.dispatchEvent(Object.assign(new Event(event.type), { context, contextTarget, callback, subscribe }));
}
const FILLS = {
  "-camera-entity": (root, entity, loaded) => withPicture(entity, loaded, () => {
    const show = () => {
      const hass = currentHass();
      const stream = root.querySelector("ha-camera-stream") ?? add(root, "ha-camera-stream", { muted: true });
      Object.assign(stream, { hass, stateObj: hass?.states[entity] });
      if (stream.shadowRoot) listen(stream.shadowRoot, "load", loaded, { capture: true, once: true });
    };
    root.addEventListener("context-request", askApp);
    void cardHelpers().then((helpers) => helpers.createCardElement({ type: "picture-entity", entity }));
    void customElements.whenDefined("ha-camera-stream").then(show);
  }),
  "-image-entity": (root, entity, loaded) => {
    const style = addImage(root);
    return withPicture(entity, loaded, (path) => {
      void currentHass()?.callWS({ type: "auth/sign_path", path, expires: 3600 }).catch(() => ({ path })).then((signed) => showImage(style, path.startsWith("/") ? signed.path : path, loaded));
    });
  },
  "-video": (root, src, loaded) => {
    add(root, "video", {
      muted: true,
      loop: true,
      autoplay: true,
      playsInline: true,
      oncanplay: loaded,
      onerror: loaded,
      src
    });
  },
  "-image": (root, src, loaded) => showImage(addImage(root), src, loaded),
  "": (root, value, loaded) => {
    addImage(root).background = value;
    loaded();
  }
};
const layers = /* @__PURE__ */ new Map();
function drop(suffix) {
  const layer = layers.get(suffix);
  layer?.stop?.();
  layer?.element.remove();
  layers.delete(suffix);
}
function position({ style }, sidebar, read) {
  const full = read(`${NAME}-cover`) === "full";
  style.top = full ? "0" : "var(--header-height,0)";
  const [sidebarSide, otherSide] = sidebar && getComputedStyle(sidebar).direction === "rtl" ? ["right", "left"] : ["left", "right"];
  style.setProperty(sidebarSide, `${!full && sidebar?.offsetWidth || 0}px`);
  style.setProperty(otherSide, "0");
  for (const name of ["zoom", "pan-x", "pan-y"]) style.setProperty(`--uix-camera-${name}`, read(`camera-${name}`));
  const place = read("camera-position");
  const side = (start, end) => place.includes(start) ? "flex-start" : place.includes(end) ? "flex-end" : "";
  style.setProperty("--x", side("left", "right"));
  style.setProperty("--y", side("top", "bottom"));
}
function viewBackgroundReader(offer, reread) {
  let main;
  const uncover = Object.assign(document.createElement("style"), { textContent: UNCOVER });
  const resizes = new ResizeObserver(() => main && reread(main));
  watchHass((hass, previous) => hass.language !== previous?.language && main && reread(main));
  listen(document, "visibilitychange", () => {
    if (document.hidden || !main) return;
    ["-camera-entity", "-video"].forEach(drop);
    reread(main);
  });
  return (drawer, read) => {
    const sidebar = drawer.querySelector("ha-sidebar");
    if (!sidebar) return;
    main = drawer;
    resizes.observe(sidebar);
    let above;
    for (const [suffix, fill] of Object.entries(FILLS)) {
      const value = read(NAME + suffix).replace(/[^]*\{[^]*/, "");
      if (value !== layers.get(suffix)?.value) drop(suffix);
      if (!value) continue;
      let element = layers.get(suffix)?.element;
      if (!element) {
        element = document.createElement("div");
        element.toggleAttribute(`uix-${NAME}`);
        const root = element.attachShadow({ mode: "open" });
        add(root, "style", { textContent: RULES });
        const spinner = add(root, "div", { className: "uix-spinner" });
        const loaded = () => spinner.remove();
        setTimeout(loaded, 3e4);
        layers.set(suffix, { value, element, stop: fill(root, value, loaded) });
        (above ?? appElement())?.before(element);
        offer({ element, type: NAME });
      }
      position(element, drawer.type === "modal" ? null : sidebar, read);
      above = element;
    }
    if (!above) uncover.remove();
    else if (!uncover.parentNode) drawer.before(uncover);
  };
}

const MENTION = /(?:uix|card-mod)-(?:[\w-]+-(?=debug))?(icon|image|section-background|view-background|debug)/g;
const mentioned = /* @__PURE__ */ new Set();
const readers = /* @__PURE__ */ new Map();
const stale = /* @__PURE__ */ new Set();
let offerLayer;
function variablesAt(element) {
  const style = getComputedStyle(element);
  return (name) => (style.getPropertyValue(`--uix-${name}`) || style.getPropertyValue(`--card-mod-${name}`)).trim().replace(/^(["'])(.*)\1$/, "$2");
}
function readStale() {
  const found = /* @__PURE__ */ new Set();
  for (const start of stale)
    if (start.isConnected) walk(start, (element) => readers.has(element.localName) && found.add(element));
  stale.clear();
  for (const element of found) {
    try {
      readers.get(element.localName)?.(element, variablesAt(element));
    } catch (error) {
      reportBrokenHook(`<${element.localName}>`, messageOf(error));
    }
  }
}
function rereadVariables(element = document.body) {
  if (!readers.size) return;
  if (!stale.size) requestAnimationFrame(readStale);
  stale.add(element);
}
const isDebugMentioned = () => mentioned.has("debug");
function noteMentions(text) {
  if (/--(uix|card-mod)-theme\s*:/.test(text)) expectThemeInCss();
  for (const [, kind = ""] of text.matchAll(MENTION)) {
    if (mentioned.has(kind)) continue;
    mentioned.add(kind);
    const group = kind === "view-background" ? { "ha-drawer": viewBackgroundReader(offerLayer, rereadVariables) } : READERS[kind];
    for (const [tag, reader] of Object.entries(group ?? {})) {
      readers.set(tag, reader);
      hookMethod(tag, "update", { after: (element) => rereadVariables(element) });
    }
    rereadVariables();
  }
}
function watchStyleVariables(offer) {
  offerLayer = offer;
  watchViews((root, newConfig) => {
    if (newConfig) noteMentions(JSON.stringify(newConfig));
    rereadVariables(root);
  });
}

const tell = (type, detail) => fire(appElement() ?? document.body, type, detail);
const toastButton = (button) => isMap(button) ? {
  ...button,
  action: () => tell("hass-action", { config: { tap_action: button.tap_action ?? {} }, action: "tap" })
} : void 0;
const ACTIONS = {
  "clear-cache": async () => {
    try {
      await Promise.all((await caches.keys()).map((name) => caches.delete(name)));
    } catch {
    }
    location.reload();
  },
  "more-info": ({ entity, entity_id, ...rest }) => tell("hass-more-info", { ...rest, entityId: entity ?? entity_id ?? rest.entityId }),
  toast: ({ action, secondary_action, ...rest }) => showToast$1({
    ...rest,
    action: toastButton(action),
    secondaryAction: toastButton(secondary_action)
  }),
  javascript: ({ code, variables }) => {
    if (typeof code !== "string" || !isMap(variables ??= {}))
      throw new Error('It needs text in "code", and a map in "variables".');
    return new Function("hass", "variables", `"use strict";
${code}`)(currentHass(), variables);
  }
};
async function run({ action, data }) {
  try {
    const perform = own(ACTIONS, `${action}`.trim().toLowerCase().replace("_", "-"));
    if (!perform) throw new Error(`The actions are ${Object.keys(ACTIONS).join(", ")}.`);
    await perform(isMap(data) ? data : {});
  } catch (error) {
    report(problemFrom(error, { kind: "call", where: `The uix action "${action}"`, mend: "Check its options." }));
  }
}
function listenForActions() {
  listen(document, "ll-custom", ({ detail }) => {
    const call = blockOf(detail);
    if (isMap(call) && call.action) void run(call);
  });
}

function keepsFirstPlaceFree(owner) {
  const before = owner.renderOptions?.renderBefore;
  return before === null || before instanceof HTMLStyleElement && !document.adoptedStyleSheets;
}
function hide(element) {
  element.slot = "none";
  element.style.display = "none";
}
const drawsInLightDom = (element) => !element.localName.includes("-") || element.renderRoot === element || [...element.childNodes].some((child) => !(child instanceof Anchor));
class Anchor extends HTMLElement {
  connectedCallback() {
    this.follower?.hostConnected();
  }
  disconnectedCallback() {
    queueMicrotask(() => this.parentNode || this.host?.append(this));
    this.follower?.hostDisconnected();
  }
}
function follow(host, follower) {
  const tag = host.localName;
  if (host.addController) return host.addController(follower);
  if (tag.includes("-") && !host.shadowRoot && !customElements.get(tag)) {
    void customElements.whenDefined(tag).then(() => {
      customElements.upgrade(host);
      follow(host, follower);
    });
    return;
  }
  defineElement("bobbin-anchor", Anchor);
  const anchor = Object.assign(new Anchor(), { host, follower });
  hide(anchor);
  host.append(anchor);
}

const REFERENCE = /\{\s*(\w+)\s*(?:\[\s*(\d+)\s*\])?\s*\}/g;
function readBillets(config, complain) {
  const billets = config;
  const resolved = /* @__PURE__ */ new Map();
  const fault = (name, what) => complain(`The billet "${name}" ${what}.`, "It is left as written.");
  function resolve(name, chain) {
    if (chain.includes(name)) throw new Error(`is in a cycle: ${[...chain, name].join(" > ")}`);
    let room = LIMITS.jinjaOutput;
    const insert = (match, other, index) => {
      if (!hasOwn(billets, other)) return match;
      let value = resolve(other, [...chain, name]);
      if (index) value = Array.isArray(value) ? value[+index] : void 0;
      if (value === void 0 || value && typeof value === "object") {
        fault(name, `uses ${match}, which is not a single value`);
        return match;
      }
      const text = String(value ?? "");
      if ((room -= text.length) < 0) throw new Error(`grows past ${LIMITS.jinjaOutput} characters`);
      return text;
    };
    const fill = (value, mayHoldJinja) => {
      if (Array.isArray(value)) return value.map((item) => fill(item, mayHoldJinja));
      if (isMap(value)) {
        return Object.fromEntries(
          Object.keys(value).map((key) => [key, fill(value[key], mayHoldJinja || key === "uix")])
        );
      }
      if (typeof value !== "string") return value;
      if (mayHoldJinja || !/\{[{%#]|[}%#]\}/.test(value)) return value.replace(REFERENCE, insert);
      fault(name, "holds Jinja, which needs a macro");
      return value;
    };
    if (!resolved.has(name)) resolved.set(name, fill(billets[name]));
    return resolved.get(name);
  }
  return readDefinitions(config, complain, (name, value) => {
    try {
      value = resolve(name, []);
    } catch (error) {
      fault(name, messageOf(error));
    }
    return `{%- set ${name} = ${literal$1(value)} -%}`;
  });
}

const COUNTS = /:(nth-(last-)?|first-|last-|only-)child/i;
const counted = /* @__PURE__ */ new WeakSet();
const listeners = [];
const countsChildren = (selectors) => COUNTS.test(selectors);
const isCounted = (root) => !!root && counted.has(root);
function onCounted(listener) {
  listeners.push(listener);
}
function markCounted(root) {
  if (counted.has(root) || !(root instanceof ShadowRoot)) return;
  counted.add(root);
  for (const listener of listeners) listener(root);
}

function splitPath(path) {
  const steps = [];
  let depth = 0;
  let open = false;
  for (const token of path.match(/"[^"]*"|'[^']*'|\\.|\$\$|\s*[>+~,]\s*|\s+|[^]/g) ?? []) {
    if (!depth && /^(\s+|\$\$?)$/.test(token)) {
      if (token.trim()) steps.push(token);
      open = false;
      continue;
    }
    if ("[{(".includes(token)) depth++;
    else if (depth && "]})".includes(token)) depth--;
    steps.push(open ? steps.pop() + token : token);
    open = true;
  }
  return steps;
}
const TEST = /(^[a-z][\w-]*)|([.#])([\w-]+)|([[{])\s*([^\]}=~|^$*\s]+)\s*(?:([~|^$*]?)=\s*(?:"([^"]*)"|'([^']*)'|([^\]}]*?)))?\s*[\]}]|:[\w-]+(?:\([^)]*\))?/gi;
const COMPARISONS = {
  "": (actual, wanted) => actual === wanted,
  "^": (actual, wanted) => actual.startsWith(wanted),
  $: (actual, wanted) => actual.endsWith(wanted),
  "*": (actual, wanted) => actual.includes(wanted),
  "~": (actual, wanted) => actual.split(/\s+/).includes(wanted),
  "|": (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`)
};
function passes(element, filter) {
  return [...filter.replace(/^\((.*)\)$/, "$1").matchAll(TEST)].every(
    ([, tag, sign, word = "", bracket, name, operator, double, single, bare]) => {
      if (tag) return element.localName === tag.toLowerCase();
      if (sign) return sign === "#" ? element.id === word : element.classList.contains(word);
      if (!name) return true;
      const follow = (value2, key) => value2?.[key];
      const value = bracket === "[" ? element.getAttribute(name) : name.split(".").slice(1).reduce(follow, element);
      const compare = COMPARISONS[operator];
      return compare ? compare(String(value ?? ""), double ?? single ?? bare ?? "") : value !== null && value !== void 0;
    }
  );
}
function searchDeep(base, selector, search) {
  const found = [...base.querySelectorAll(selector)];
  for (const element of [base, ...base.querySelectorAll("*")]) {
    const root = element instanceof Element && shadowOf(element, search.retry);
    if (!root) continue;
    search.enter(root);
    found.push(...searchDeep(root, selector, search));
  }
  return found;
}
function matchPath(base, steps, search) {
  let current = [base];
  let previous = "&";
  for (const step of steps) {
    const [first] = current;
    if (step[0] === "&" && step === steps[0]) {
      if (!passes(hostOf(base), step.slice(1))) return [];
      continue;
    }
    if (step === "$") current = current.map((each) => each instanceof Element ? shadowOf(each, search.retry) : null);
    else if (step === "$$") current = previous === "&" ? [] : current;
    else if (previous === "$$") current = current.flatMap((each) => each ? searchDeep(each, step, search) : []);
    else {
      if (first instanceof ShadowRoot) search.enter(first);
      current = first ? [...first.querySelectorAll(step)] : [];
    }
    previous = step;
  }
  return current.filter((each) => !!each);
}
const attributesIn = (path) => [...path.matchAll(/[.#]|\[\s*([\w-]+)/g)].map(([sign, name]) => name ?? (sign === "." ? "class" : "id"));

function readStyle(style, where, complain, depth = 0) {
  const tree = { sources: [], paths: /* @__PURE__ */ new Map() };
  if (depth > LIMITS.configDepth) {
    complain(`Its paths are nested more than ${LIMITS.configDepth} deep.`, "Flatten them.");
    return tree;
  }
  if (Array.isArray(style)) {
    return style.reduce((all, item) => mergeStyles(all, readStyle(item, where, complain, depth + 1)), tree);
  }
  for (const [path, value] of Object.entries(isMap(style) ? style : { ".": style })) {
    if (value === null || value === void 0 || value === "") continue;
    if (path.trim() !== ".") {
      const branch = readStyle(value, where, complain, depth + 1);
      tree.paths.set(path, {
        steps: splitPath(path),
        attributes: attributesIn(path),
        counts: countsChildren(path),
        where,
        tree: branch
      });
    } else if (typeof value === "string" && /[{@]|\/\*|^\s*$/.test(value)) {
      tree.sources.push({ text: value.replace(/^\uFEFF/, ""), isTemplate: isJinja(value), where });
    } else
      complain(`${JSON.stringify(value).slice(0, 60)} is not CSS.`, 'Write rules as text: "ha-card { color: red; }".');
  }
  return tree;
}
function mergeStyles(first, second) {
  const paths = new Map(first.paths);
  for (const [path, branch] of second.paths) {
    const earlier = paths.get(path);
    paths.set(path, earlier ? { ...branch, tree: mergeStyles(earlier.tree, branch.tree) } : branch);
  }
  return { sources: [...first.sources, ...second.sources], paths };
}
const parsed = /* @__PURE__ */ new WeakMap();
function readThemeStyle(theme, type) {
  const key = [`uix-${type}-yaml`, `card-mod-${type}-yaml`, `uix-${type}`, `card-mod-${type}`].find(
    (each) => theme.keys.has(each)
  );
  if (!key) return void 0;
  const style = key.endsWith("-yaml") ? yamlOf(theme, key) : theme.keys.get(key);
  return readStyle(style, `Theme "${theme.name}", ${key}`, theme.complainOf(key));
}
function themeStyle(theme, type) {
  if (!theme) return void 0;
  const known = parsed.get(theme) ?? /* @__PURE__ */ new Map();
  if (!known.has(type)) parsed.set(theme, known.set(type, readThemeStyle(theme, type)));
  return known.get(type);
}

const OPTIONS = ["style", "class", "theme", "macros", "billets", "debug", "prepend"];
function readBlock(config, where) {
  const options = isMap(config) ? config : { style: config };
  const problems = [];
  const complain = complainTo((problem) => problems.push(problem), "option", where);
  for (const key of Object.keys(options)) {
    if (OPTIONS.includes(key)) continue;
    const meant = nearest(key, OPTIONS);
    complain(`There is no option "${key}".`, meant ? `Did you mean "${meant}"?` : 'CSS and paths go under "style:".');
  }
  const { macros, billets } = options;
  const definitions = new Map([
    ...macros ? readMacros(macros, complain) : [],
    ...billets ? readBillets(billets, complain) : []
  ]);
  return {
    style: readStyle(options.style, where, complain),
    classes: asList(options.class).join(" ").match(/[^\s,.][^\s,]*/g) ?? [],
    theme: asText(options.theme)?.trim() || void 0,
    definitions: definitions.size ? definitions : void 0,
    debug: asBoolean(options.debug),
    prepend: asBoolean(options.prepend),
    problems
  };
}

const LIST = "adoptedStyleSheets";
const oursIn = /* @__PURE__ */ new WeakMap();
const realList = (root) => Reflect.get(Object.getPrototypeOf(root), LIST, root);
const theirsIn = (root) => realList(root).filter((sheet) => !oursIn.get(root)?.includes(sheet));
function setList(root, theirs) {
  Reflect.set(Object.getPrototypeOf(root), LIST, [...oursIn.get(root) ?? [], ...theirs], root);
}
const OWN_SHEETS_ONLY = {
  configurable: true,
  get() {
    return new Proxy(theirsIn(this), {
      set: (sheets, key, value) => {
        const done = Reflect.set(sheets, key, value);
        setList(this, sheets.filter(Boolean));
        return done;
      }
    });
  },
  set(sheets) {
    setList(this, sheets);
  }
};
function adopt(root, sheets, { guarded }) {
  if (guarded && !oursIn.has(root)) Object.defineProperty(root, LIST, OWN_SHEETS_ONLY);
  const theirs = theirsIn(root);
  oursIn.set(root, sheets);
  setList(root, theirs);
}

const OUR_MARK = "bobbin";
const THEIR_STYLES = `style:not([${OUR_MARK}]), link[rel=stylesheet]`;
const byText = /* @__PURE__ */ new Map();
const unused = new FinalizationRegistry((text) => byText.get(text)?.deref() ?? byText.delete(text));
const contents = /* @__PURE__ */ new WeakMap();
const spotOfElement = /* @__PURE__ */ new WeakMap();
const fonts = /* @__PURE__ */ new Set();
let changes;
const goesFirst = ({ prepend, owner }) => !!prepend || keepsFirstPlaceFree(owner);
const isChildsElement = (node) => !!spotOfElement.get(node)?.isChild;
function styleElement(text) {
  const element = document.createElement("style");
  element.toggleAttribute(OUR_MARK);
  element.textContent = text;
  return element;
}
function noteRules(text) {
  const rules = text.replace(/\/\*[^]*?\*\//g, "");
  noteMentions(rules);
  for (const font of rules.match(/@font-face\s*\{[^}]*\}/gi) ?? []) {
    if (!fonts.has(font)) document.head.append(styleElement(font));
    fonts.add(font);
  }
  return rules;
}
function cssFor(text) {
  const known = byText.get(text)?.deref();
  if (known) return known;
  const rules = noteRules(text);
  const css = { text, counts: countsChildren(rules) };
  byText.set(text, new WeakRef(css));
  unused.register(css, text);
  if (!/@import/i.test(rules) && document.adoptedStyleSheets) {
    css.sheet = new CSSStyleSheet();
    css.sheet.replaceSync(text);
  }
  return css;
}
const sameItems = (a, b) => a.length === b.length && a.every((item, index) => item === b[index]);
function comesBefore(spot, node) {
  if (spot.base.contains(node)) return goesFirst(spot);
  return !!(spot.base.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);
}
function inTreeOrder(a, b) {
  if (a.base === b.base) return Number(goesFirst(b)) - Number(goesFirst(a));
  if (b.base.contains(a.base)) return goesFirst(b) ? 1 : -1;
  return comesBefore(a, b.base) ? -1 : 1;
}
function isInPlace(spot, element) {
  const outwards = goesFirst(spot) ? "previousElementSibling" : "nextElementSibling";
  let neighbour = element[outwards];
  while (neighbour && spotOfElement.has(neighbour)) neighbour = neighbour[outwards];
  return element.parentNode === spot.base && !neighbour;
}
function removeElement(spot) {
  spot.element?.remove();
  spot.element = void 0;
}
function writeElement(spot, texts) {
  if (!spot.element) {
    spot.element = document.createElement("uix-node");
    hide(spot.element);
    spotOfElement.set(spot.element, spot);
  }
  const { element, base } = spot;
  const shown = [...element.children].map(({ textContent }) => textContent);
  if (!sameItems(texts, shown)) element.replaceChildren(...texts.map(styleElement));
  if (!isInPlace(spot, element)) base[goesFirst(spot) ? "prepend" : "append"](element);
}
function watch({ root, base }) {
  changes ??= new MutationObserver(
    (records) => new Set(records.map(({ target }) => target.getRootNode())).forEach(write)
  );
  if (root instanceof ShadowRoot) changes.observe(root, { childList: true, subtree: true });
  else changes.observe(base, { childList: true });
}
function countNeedingElements(root, spots) {
  const theirs = root.querySelectorAll(THEIR_STYLES);
  const last = theirs[theirs.length - 1];
  let count = 0;
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    const yields = css.length > 0 && last && comesBefore(spot, last);
    if (yields || css.some(({ sheet }) => !sheet)) count = index + 1;
  });
  return count;
}
function write(root) {
  const ours = root && contents.get(root);
  if (!ours) return;
  const spots = ours.spots.sort(inTreeOrder);
  const elementCount = countNeedingElements(root, spots);
  const sheets = [];
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    const texts = index < elementCount ? css.map(({ text }) => text) : [];
    if (!texts.length) sheets.push(...css.flatMap(({ sheet }) => sheet ?? []));
    if (texts.length || isCounted(root)) writeElement(spot, texts);
    else removeElement(spot);
  });
  if (sameItems(sheets, ours.sheets)) return;
  ours.sheets = sheets;
  adopt(root, sheets, { guarded: root instanceof ShadowRoot && !isOwnElement(root.host) });
}
onCounted((root) => {
  contents.get(root)?.spots.forEach(watch);
  write(root);
});
function move(spot, root) {
  const left = spot.root;
  spot.root = root;
  removeElement(spot);
  const spots = left && contents.get(left)?.spots;
  spots?.splice(spots.indexOf(spot), 1);
  write(left);
  if (root && !contents.has(root)) contents.set(root, { spots: [], sheets: [] });
  if (root) contents.get(root)?.spots.push(spot);
}
function show(spot, texts) {
  const css = (texts ?? []).filter(Boolean).map(cssFor);
  const top = texts && spot.base.getRootNode();
  const root = top instanceof ShadowRoot || top instanceof Document ? top : void 0;
  const { root: left, css: before = [] } = spot;
  if (root === left && sameItems(css, before)) return;
  spot.css = css;
  if (root !== left) move(spot, root);
  if (root && css.some(({ counts }) => counts)) markCounted(root);
  if (!css.length && !before.length && !isCounted(root ?? null)) return;
  if (root && (root !== left || !before.length)) watch(spot);
  write(root);
  rereadVariables((root ?? left)?.host);
}

const debugLog = (...parts) => console.log("Bobbin debug:", ...parts);
function watchText(text, { definitions, variables }, listener) {
  const template = withDefinitions(text, definitions);
  const usesPage = /\b(user|browser|hash|panel)\b/.test(template);
  const log = /(uix|card_mod)\.debug/.test(template) ? debugLog : void 0;
  let stop;
  const bind = () => {
    const stopLast = stop;
    const all = { ...usesPage && pageVariables(), ...variables };
    log?.("binding", template, all);
    stop = watchTemplate(template, all, (result) => {
      log?.("result", result);
      listener(result);
    });
    stopLast?.();
  };
  bind();
  const leavePage = usesPage ? watchPage(bind) : void 0;
  return () => {
    log?.("released", template);
    stop?.();
    leavePage?.();
  };
}
function watchSource({ text, isTemplate, where }, context, listener) {
  if (!isTemplate) {
    listener(text);
    return () => void 0;
  }
  let withdraw;
  const stop = watchText(text, context, ({ text: css = "", error }) => {
    const mend = /[‘’“”]/.test(text) ? "Replace its curly quotes with straight ones." : "Mend the template.";
    withdraw?.();
    const what = error?.replace(/ when rendering template '[^]*' but/, " but");
    withdraw = what ? report({ kind: "template", where, what, mend }) : void 0;
    listener(css);
  });
  return () => {
    stop();
    withdraw?.();
  };
}
function watchCss(sources, context, shown, listener) {
  const texts = sources.map((_, index) => shown.length === sources.length && shown[index] || "");
  let settled = false;
  let apart;
  let stopJoined;
  const changed = () => settled && listener([...texts]);
  const renderApart = () => apart ??= sources.map(
    (source, index) => watchSource(source, context, (css) => {
      texts[index] = css;
      changed();
    })
  );
  const stopApart = () => {
    apart?.forEach((stop) => stop());
    apart = void 0;
  };
  if (sources[1] && sources.some(({ isTemplate }) => isTemplate) && sources.every(({ text }) => /\{[{%#]/.test(text))) {
    stopJoined = watchText(sources.map(({ text }) => text).join(""), context, ({ text }) => {
      if (text === void 0) return renderApart();
      stopApart();
      texts.fill("")[0] = text;
      changed();
    });
  } else renderApart();
  settled = true;
  changed();
  return () => {
    stopJoined?.();
    stopApart();
  };
}

const mayChangeMatches = ({ type, target, addedNodes, removedNodes }) => type === "attributes" || !(isChildsElement(target) || [...addedNodes, ...removedNodes].every(isChildsElement));
class StyleNode {
  constructor(type, spot, output = (texts) => show(spot, texts)) {
    this.type = type;
    this.spot = spot;
    this.output = output;
    this.texts = [];
    /** By path, then by what the path matched. */
    this.children = /* @__PURE__ */ new Map();
    this.withdrawals = [];
    /** Follows each path again, and watches the trees that it passes through. */
    this.match = () => {
      const { context, tree, children } = this;
      const { base } = this.spot;
      if (!context || !(tree?.paths.size || children.size)) return;
      const lastReports = this.withdrawals.splice(0);
      this.observer?.disconnect();
      this.children = /* @__PURE__ */ new Map();
      const searched = /* @__PURE__ */ new Set([base]);
      const attributeFilter = [];
      for (const [path, branch] of tree?.paths ?? []) {
        const last = children.get(path);
        const reached = /* @__PURE__ */ new Map();
        const enter = (root) => {
          searched.add(root);
          if (branch.counts) markCounted(root.getRootNode());
        };
        let matches = [];
        try {
          enter(base);
          matches = matchPath(base, branch.steps, { enter, retry: this.match });
          this.children.set(path, reached);
        } catch {
          const mend = "Write CSS selectors, with $ to enter a shadow root.";
          this.withdrawals.push(
            report({ kind: "path", where: branch.where, what: `"${path}" is not a valid path.`, mend })
          );
        }
        if (context.debug) debugLog(this.type, path, matches);
        for (const match of new Set(matches)) {
          const child = last?.get(match) ?? new StyleNode(`${this.type}-child`, { base: match, owner: match, isChild: true });
          last?.delete(match);
          reached.set(match, child);
          child.update(branch.tree, context);
        }
        attributeFilter.push(...branch.attributes);
      }
      lastReports.forEach((withdraw) => withdraw());
      children.forEach((lost) => lost.forEach((child) => child.rest(true)));
      if (!tree?.paths.size) return;
      const observer = this.observer ??= new MutationObserver(
        (records) => records.some(mayChangeMatches) && this.match()
      );
      const attributes = attributeFilter[0] && { attributeFilter };
      if (attributes) observer.observe(hostOf(base), attributes);
      for (const root of searched) observer.observe(root, { childList: true, subtree: true, ...attributes });
    };
  }
  update(own, context) {
    if (own === this.own && context === this.context) return;
    const themed = themeStyle(context.theme, this.type);
    const tree = themed && own ? mergeStyles(themed, own) : themed ?? own;
    const stopLast = this.stopCss;
    this.own = own;
    this.context = context;
    this.tree = tree;
    this.stopCss = watchCss(tree?.sources ?? [], context, this.texts, (texts) => {
      if (context.debug) debugLog(this.type, this.spot.base, texts.join(""));
      this.output(this.texts = texts);
    });
    stopLast?.();
    this.match();
  }
  /** Ends all watching. Unless cleared, the CSS stays with the element, which so comes back as it left. */
  rest(clear) {
    this.stopCss?.();
    this.stopCss = this.context = void 0;
    this.observer?.disconnect();
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
    this.children.forEach((reached) => reached.forEach((child) => child.rest(clear)));
    if (clear) this.texts = [];
    this.output(clear ? void 0 : this.texts);
  }
  /** A style that acts in the tree around its element moves with it. */
  redraw() {
    this.output(this.texts);
  }
  /** This node and all below it. */
  family() {
    return [
      this,
      ...[...this.children.values()].flatMap((reached) => [...reached.values()].flatMap((child) => child.family()))
    ];
  }
}

const typeOf = (key) => key.replace(/^(uix|card.mod).|-yaml$/g, "");
let indexed;
let types = /* @__PURE__ */ new Set();
function isThemed(type) {
  const themes = styleThemes();
  if (themes !== indexed) {
    indexed = themes;
    const keys = [...themes.values()].flatMap((theme) => [...theme.keys.keys()]);
    types = new Set(keys.map(typeOf));
    noteMentions(keys.join());
  }
  return types.has(type);
}
const checked = /* @__PURE__ */ new WeakSet();
function checkTheme(name) {
  const themes = styleThemes();
  const theme = themes.get(name);
  if (!theme || checked.has(theme)) return;
  checked.add(theme);
  const redirect = redirectOf(theme);
  const complain = theme.complainOf("uix-theme");
  const inModes = /"(uix|card.mod).theme"/.test(JSON.stringify(currentHass()?.themes.themes[theme.name]?.modes));
  const mend = `Write "uix-theme: ${nearest(redirect ?? "", themes.keys()) ?? name}", in exactly this case.`;
  if (redirect && !themes.has(redirect)) complain(`There is no theme "${redirect}", so no styles apply.`, mend);
  for (const [key, value] of theme.keys) {
    const type = typeOf(key);
    if (type === "macros") macrosOf(theme);
    else if (THEME_TYPES.includes(type)) {
      themeStyle(theme, type);
      if (!redirect && !inModes) complain("It is missing, so the styles of this theme do not apply.", mend);
      if (!key.endsWith("yaml") && /^\s*["']?\.["']?: *[|>]/m.test(value)) {
        theme.complainOf(key)("It holds YAML, not CSS.", `Name it ${key}-yaml.`);
      }
    } else if (!key.includes("_")) {
      const meant = nearest(type, [...THEME_TYPES, "theme", "macros"], type.length > 4 ? 2 : 1);
      if (meant && meant !== type)
        theme.complainOf(key)("Nothing uses this key.", `Did you mean ${key.replace(type, meant)}?`);
    }
  }
  checkTheme(redirect);
}
function checkThemesInUse() {
  checkTheme(currentHass()?.themes?.theme);
  checkTheme(openView()[0]?.theme);
}

const byElement = /* @__PURE__ */ new WeakMap();
const everyStyling = /* @__PURE__ */ new Set();
const collected = new FinalizationRegistry((reference) => everyStyling.delete(reference));
function describe({ type, variables }) {
  const config = variables?.config;
  const name = config?.entity ?? config?.title ?? config?.name;
  return `The style of the ${[config?.type, type].filter(Boolean).join(" ")}${name ? ` "${name}"` : ""}`;
}
class Styling {
  constructor(target) {
    this.target = target;
    this.classes = [];
  }
  retarget(target, force) {
    const { element, block, className } = target;
    if (force || block !== this.target.block || !this.block) {
      this.block = block ? readBlock(block, describe(target)) : void 0;
    }
    this.target = target;
    const { classList } = element;
    const classes = [...this.block?.classes ?? [], ...className?.match(/\S+/g) ?? []];
    for (const name of this.classes) if (!classes.includes(name)) classList?.remove(name);
    this.classes = classes.filter(
      (name) => classList?.contains(name) ? this.classes.includes(name) : (classList?.add(name), true)
    );
    this.refresh(force);
  }
  refresh(force) {
    const { element, type } = this.target;
    if (force) this.inputs = void 0;
    try {
      if (this.followed) {
        if (element.isConnected) this.apply();
      } else if (isThemed(type) || this.block || this.holder || this.standsInCountedTree()) {
        this.followed = true;
        follow(hostOf(element), this);
      }
    } catch (error) {
      report(problemFrom(error, { kind: "config", where: describe(this.target), mend: "Check its options." }));
    }
  }
  standsInCountedTree() {
    const { element, light } = this.target;
    return isCounted(light ? element.getRootNode() : hostOf(element).shadowRoot);
  }
  /** None while it cannot be told. In the element itself a style acts on all around it, so that is never a guess. */
  findBase() {
    const { element, light } = this.target;
    if (light || element instanceof ShadowRoot) return element;
    this.retry ??= () => this.refresh();
    const root = shadowOf(element, this.retry);
    if (root) return root;
    if (drawsInLightDom(element)) return element;
    whenFilled(element, this.retry);
    return void 0;
  }
  apply() {
    const { target, block, holder } = this;
    const { element, type, variables } = target;
    const host = hostOf(element);
    const rethemed = (block?.theme || this.setsTheme) && setLocalTheme(host, this.setsTheme = block?.theme);
    const theme = themeAt(host, block?.theme);
    const wanted = block || holder || themeStyle(theme, type) || this.standsInCountedTree();
    const base = wanted ? this.findBase() : void 0;
    const inputs = wanted ? [base, theme, block, holder, ...Object.values(variables ?? {})] : [];
    if (!this.inputs || !sameItems(inputs, this.inputs)) {
      this.inputs = inputs;
      this.withdraw();
      this.withdrawals = block?.problems.map((problem) => report(problem));
      const prepend = block?.prepend;
      if (this.node?.spot.base !== base || this.node?.spot.prepend !== prepend) this.dropNode();
      if (base) {
        const spot = { base, owner: element, prepend };
        const macros = macrosOf(theme);
        const definitions = block?.definitions ? new Map([...macros ?? [], ...block.definitions]) : macros;
        this.node ??= new StyleNode(type, spot, holder && ((texts = []) => holder(spot, texts)));
        this.node.update(block?.style, {
          theme,
          variables,
          definitions,
          debug: block?.debug || this.debugsByVariable()
        });
        this.testsProperties = [...this.node.tree?.paths.keys() ?? []].some((path) => path.includes("{"));
      }
    }
    if (rethemed) restyleBelow(host);
  }
  debugsByVariable() {
    if (!isDebugMentioned()) return false;
    const { element, type } = this.target;
    const read = variablesAt(hostOf(element));
    return [type, ...this.classes.map((name) => `${type}-${name}`)].some((name) => asBoolean(read(`${name}-debug`)));
  }
  withdraw() {
    this.withdrawals?.forEach((withdraw) => withdraw());
  }
  dropNode() {
    this.node?.rest(true);
    this.node = void 0;
  }
  hostConnected() {
    this.refresh();
    this.node?.redraw();
  }
  hostDisconnected() {
    queueMicrotask(() => {
      if (this.target.element.isConnected) return;
      this.inputs = void 0;
      this.withdraw();
      this.node?.rest();
    });
  }
  hostUpdated() {
    if (this.testsProperties) this.node?.match();
  }
}
const stylingsOf = (element) => byElement.get(element) ?? [];
const allStylings = () => [...everyStyling].flatMap((reference) => reference.deref() ?? []);
function stylingFor(target) {
  const known = stylingsOf(target.element);
  let styling = known.find((each) => each.target.type === target.type);
  if (!styling) {
    styling = new Styling(target);
    byElement.set(target.element, [...known, styling]);
    const reference = new WeakRef(styling);
    everyStyling.add(reference);
    collected.register(styling, reference);
  }
  return styling;
}
function styleTarget(target) {
  const styling = stylingFor(target);
  if (!styling.holder) styling.retarget(target);
}
onCounted((root) => {
  for (const element of [root.host, root, ...root.querySelectorAll("*")])
    for (const styling of stylingsOf(element)) styling.refresh();
});
function restyleBelow(start) {
  walk(start, (element) => byElement.get(element)?.forEach((styling) => styling.refresh()));
  rereadVariables(start);
}

class StyleHolder extends HTMLElement {
  constructor() {
    super(...arguments);
    this.sheet = document.createElement("style");
  }
  static applyToElement(element, type, block, variables, ...rest) {
    let [shadow = true, className] = rest;
    const keys = isMap(block) ? Object.keys(block) : [];
    const bare = typeof block === "string" || keys[0] && !keys.some((key) => OPTIONS.includes(key));
    const moved = typeof shadow !== "boolean" || className !== void 0 && typeof className !== "string";
    if (moved) [shadow, className] = [className !== false, void 0];
    if (bare) block = { style: block };
    if (bare || moved) {
      report({
        kind: "call",
        where: "applyToElement",
        what: "A card calls it with its old arguments.",
        mend: "That still works."
      });
    }
    if (!element) return Promise.resolve(void 0);
    const target = {
      element,
      type,
      block,
      variables,
      light: !shadow && !element.modElement,
      className
    };
    const styling = stylingFor(target);
    const holders = element._cardMod = element._uix ??= [];
    let holder = holders.find((each) => each.type === type);
    if (!holder) {
      holders.push(holder = document.createElement(this === CardModHolder ? "card-mod" : "uix-node"));
      holder.hold(styling, type);
    }
    styling.retarget(target, true);
    return Promise.resolve(holder);
  }
  hold(styling, type) {
    this.styling = styling;
    this.type = type;
    hide(this);
    for (const plugin of ["uix", "card-mod"]) this.setAttribute(`${plugin}-type`, type);
    this.append(this.sheet);
    styling.dropNode();
    styling.holder = (spot, texts) => this.show(spot, texts.join(""));
  }
  show(spot, text) {
    const { base } = spot;
    if (this.parentNode !== base) base[goesFirst(spot) ? "prepend" : "append"](this);
    if (this.sheet.textContent === text) return;
    this.sheet.textContent = text;
    if (countsChildren(noteRules(text))) markCounted(base.getRootNode());
    rereadVariables(base.getRootNode().host);
    for (const type of ["uix-styles-update", "card-mod-update"]) this.dispatchEvent(new Event(type));
  }
  disconnectedCallback() {
    queueMicrotask(() => this.parentNode || this.styling?.node?.redraw());
  }
  change(changes) {
    this.styling?.retarget({ ...this.styling.target, ...changes });
  }
  get variables() {
    return this.styling?.target.variables;
  }
  set variables(variables) {
    this.change({ variables });
  }
  get styles() {
    return this.styling?.node?.tree?.sources.map(({ text }) => text).join("") ?? "";
  }
  set styles(style) {
    this.change({ block: { ...this.styling?.target.block, style } });
  }
  get updateComplete() {
    return Promise.resolve(true);
  }
  get uix_input() {
    return this.styling?.target.block?.style ?? "";
  }
  get uix_children() {
    const promised = (item) => Promise.resolve(item);
    const paths = [...this.styling?.node?.children ?? []];
    return Object.fromEntries(paths.map(([path, nodes]) => [path, promised([...nodes.values()].map(promised))]));
  }
  refresh() {
    this.styling?.refresh(true);
  }
  /** A UIX that loads after us calls this on our element. */
  cancelStyleChild() {
  }
}
class CardModHolder extends StyleHolder {
  get card_mod_input() {
    return this.uix_input;
  }
  get card_mod_children() {
    return this.uix_children;
  }
}

function unmatchedPaths() {
  const paths = /* @__PURE__ */ new Map();
  for (const { node, target } of allStylings()) {
    for (const { tree, children } of target.element.isConnected && node?.family() || []) {
      for (const [path, { where }] of tree?.paths ?? []) {
        const key = where + path;
        const what = `The path "${path}" matches nothing on this page.`;
        if (children.get(path)?.size !== 0) paths.set(key, void 0);
        else if (!paths.has(key)) {
          paths.set(key, {
            kind: "path",
            where,
            what,
            mend: "If it should, run uix_path($0) on the element in the console."
          });
        }
      }
    }
  }
  return [...paths.values()].filter((problem) => !!problem);
}
function selectorFor(element) {
  const { localName, id, classList, parentElement } = element;
  const own = localName + (id ? `#${CSS.escape(id)}` : classList[0] ? `.${CSS.escape(classList[0])}` : "");
  const isFirst = (selector) => element.getRootNode().querySelector(selector) === element;
  const position = `${localName}:nth-of-type(${[...element.parentNode?.children ?? []].filter((each) => each.localName === localName).indexOf(element) + 1})`;
  return [localName, own].find(isFirst) ?? (parentElement ? `${selectorFor(parentElement)}>${position}` : position);
}
function pathTo(element, base) {
  const { host } = element.getRootNode();
  if (!host || element.getRootNode() === base.getRootNode()) return "";
  return host === base ? "$" : `${pathTo(host, base)} ${selectorFor(host)} $`.trim();
}
function nearestStyled(element) {
  const target = searchUp(element, (around) => stylingsOf(around)[0]);
  if (!target) throw new Error("Nothing around this element can be styled. Select one, and pass $0.");
  const { element: styled, light } = target.target;
  return { ...target.target, node: target.node, base: !light && styled.shadowRoot || styled };
}
function uix_tree(start) {
  const { element, type, variables, node, base } = nearestStyled(start);
  const possible = /* @__PURE__ */ new Set();
  walk(element, (each) => each !== element && possible.add(pathTo(each, base) || "."));
  const active = [...node?.children ?? []].flatMap(([path, reached]) => reached.size ? path : []);
  return { element, type, variables, active, possible: [...possible] };
}
function uix_path(start) {
  const { element, type, base } = nearestStyled(start);
  const path = start !== element && pathTo(start, base) || ".";
  const selector = start.shadowRoot === base ? ":host" : selectorFor(start);
  const rule = (indent) => `
${indent}${JSON.stringify(path)}: |
${indent}  ${selector} {
${indent}  }`;
  const yaml = `uix:
  style:${rule("    ")}

uix-${type}-yaml: |${rule("  ")}`;
  console.log(yaml);
  return { path, selector, yaml };
}
const CONSOLE_HELPERS = { uix_tree, uix_path, uix_style_path: uix_path, uix_forge_path: uix_path };

const NO_FRAME = "ha-card{background:none;box-shadow:none;border:none;transition:none}";
class ModCard extends i$1 {
  setConfig(config) {
    if (!isMap(config.card)) throw new Error('mod-card needs the card to wrap under "card:".');
    const given = blockOf(config);
    const block = isMap(given) ? given : { style: given };
    this._config = { ...config, uix: { ...block, style: [NO_FRAME, block.style ?? config.style] } };
    void this.build();
  }
  async build() {
    const card = (await cardHelpers()).createCardElement(this._config?.card);
    card.addEventListener("ll-rebuild", (event) => {
      event.stopPropagation();
      void this.build();
    });
    card.preview = this.previewed;
    if (this.latestHass) card.hass = this.latestHass;
    this.card = card;
  }
  set hass(hass) {
    this.latestHass = hass;
    if (this.card) this.card.hass = hass;
  }
  set preview(preview) {
    this.previewed = preview;
    if (this.card) this.card.preview = preview;
  }
  getCardSize() {
    return asNumber(this._config?.report_size) || 1;
  }
  render() {
    return b$1`<ha-card>${this.card}</ha-card>`;
  }
}
ModCard.properties = { card: { state: true } };

const PLUGINS = [
  ["UIX", "uix-node", "uix_patch_state", StyleHolder],
  ["card-mod", "card-mod", "cardMod_patch_state", CardModHolder]
];
function restyleAll(force) {
  checkThemesInUse();
  for (const styling of allStylings()) styling.refresh(force);
  rereadVariables();
}
function startStyles() {
  const installed = PLUGINS.find(([, tag, hooks]) => hooks in window || customElements.get(tag));
  if (installed) return reportOldPlugin(installed[0]);
  for (const [plugin, tag, hooks, holder] of PLUGINS) {
    const allHooked = new Proxy({}, { get: () => ({ patched: true, version: "Bobbin" }) });
    Object.defineProperty(window, hooks, {
      get: () => allHooked,
      set: () => reportOldPlugin(plugin),
      configurable: true
    });
    defineElement(tag, holder, plugin);
  }
  defineElement("mod-card", ModCard, "card-mod");
  watchThemeScopes((element) => {
    checkThemesInUse();
    restyleBelow(element);
  });
  watchThemes(restyleAll);
  watchStyleVariables(styleTarget);
  findStyleTargets(styleTarget);
  keepBlocksInEditors();
  listenForActions();
  onInspect(unmatchedPaths);
  Object.assign(window, CONSOLE_HELPERS);
  for (const type of ["uix_update", "cm_update"]) listen(document, type, () => restyleAll(true));
  for (const type of ["uix-bootstrap", "card-mod-bootstrap"]) window.dispatchEvent(new Event(type));
}

const FEATURES = {
  keypad: startKeypad,
  "built-in buttons": redrawEarlyButtons,
  "the default theme": applyMissedTheme,
  reconnecting: keepMessageNumbersUnique,
  popups: startPopup,
  "browser calls": startBrowser,
  styles: startStyles,
  buttons: startButton,
  "the doctor": startDoctor
};
for (const [name, start] of Object.entries(FEATURES)) {
  new Promise((resolve) => resolve(start())).catch(
    (error) => report(
      problemFrom(error, {
        kind: "hook",
        where: `Starting ${name}`,
        mend: "Update Bobbin. Its other features still work."
      })
    )
  );
}

};
    if (roots.some((tag) => customElements.get(tag))) start();
    else Promise.race(roots.map((tag) => customElements.whenDefined(tag))).then(start);
