const BOBBIN_VERSION = '0.1.0';
// The build puts this file around the whole of dist/bobbin.js: `index.ts`, with all that it imports, takes the place of
// the call to `bundledCode`.
//
// Home Assistant replaces HTMLElement and customElements as it starts, so nothing that extends them, Lit included, may be
// evaluated before its root element is defined. An import cannot wait for that: a static one runs first, a dynamic one
// needs a second file and never runs at once, and top-level await is broken in Safari 15.

/* global BOBBIN_VERSION, bundledCode */

/** The app's, and that of a Cast receiver. */
const ROOT_ELEMENTS = ['home-assistant', 'hc-main'];

function startOnce() {
  // Another copy, loaded from another address, has started.
  if (window.bobbin) return;
  window.bobbin = { version: BOBBIN_VERSION };
  

class BoundedMap extends Map {
  constructor(capacity) {
    super();
    this.capacity = capacity;
  }
  set(key, value) {
    super.set(key, value);
    for (const oldest of this.keys()) {
      if (this.size <= this.capacity) break;
      this.delete(oldest);
    }
    return this;
  }
  /** The value for the key, which is made and kept if there is none. */
  remember(key, make) {
    const known = this.get(key);
    if (known !== void 0) return known;
    const made = make(key);
    this.set(key, made);
    return made;
  }
}

const describe$1 = ({ where, what, mend }) => `${where}: ${what} ${mend}`.trim();
function messageOf(error) {
  const message = typeof error === "object" && error !== null && "message" in error ? error.message : void 0;
  return String(message ?? error);
}
class ProblemError extends Error {
  constructor(problem) {
    super(describe$1(problem));
    this.problem = problem;
  }
}
function problemFrom(error, fallback) {
  return error instanceof ProblemError ? error.problem : { ...fallback, what: messageOf(error) };
}
const MOST_KEPT = 500;
const standing = new BoundedMap(MOST_KEPT);
const logged = new BoundedMap(MOST_KEPT);
const inspections = /* @__PURE__ */ new Set();
function log(problem) {
  const text = describe$1(problem);
  if (logged.has(text)) return;
  logged.set(text, true);
  console.warn(`Bobbin: ${text}`);
}
function report(problem, { quiet = false } = {}) {
  if (!quiet) log(problem);
  const text = describe$1(problem);
  const entry = standing.remember(text, () => ({ problem, holders: 0 }));
  entry.holders += 1;
  let withdrawn = false;
  return () => {
    if (withdrawn) return;
    withdrawn = true;
    entry.holders -= 1;
    if (entry.holders === 0 && standing.get(text) === entry) standing.delete(text);
  };
}
function onInspect(inspect) {
  inspections.add(inspect);
  return () => {
    inspections.delete(inspect);
  };
}
function runInspection(inspect) {
  try {
    return inspect();
  } catch (error) {
    return [problemFrom(error, { kind: "hook", where: "Checking the dashboard", mend: "Update Bobbin." })];
  }
}
function currentProblems() {
  const inspected = [...inspections].flatMap(runInspection);
  const reported = [...standing.values()].map(({ problem }) => problem);
  const byText = /* @__PURE__ */ new Map();
  for (const problem of [...reported, ...inspected]) byText.set(describe$1(problem), problem);
  return [...byText.values()];
}

const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function asList(value) {
  if (Array.isArray(value)) return value;
  return value === void 0 || value === null ? [] : [value];
}
const TRUE_WORDS$1 = ["true", "yes", "on", "1"];
const FALSE_WORDS$1 = ["false", "no", "off", "0"];
function asBoolean(value) {
  if (typeof value === "boolean") return value;
  if (typeof value !== "string" && typeof value !== "number") return void 0;
  const word = String(value).trim().toLowerCase();
  if (TRUE_WORDS$1.includes(word)) return true;
  return FALSE_WORDS$1.includes(word) ? false : void 0;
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
  if (key === "__proto__") {
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    map[key] = value;
  }
}

function wrapMethod(target, name, wrap) {
  let owner = target;
  while (!hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  owner[name] = wrap(owner[name]);
}

const ours = /* @__PURE__ */ new Map();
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
      const plugin = ours.get(tag);
      if (plugin) return reportOldPlugin(plugin);
      define.call(this, tag, ...rest);
      definitions?.dispatchEvent(new Event(tag));
    }
  );
}
function onDefined(tag, callback) {
  let done = false;
  const run = (late) => {
    const constructor = customElements.get(tag);
    if (done || !constructor) return;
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
    if (replacedPlugin && !ours.has(tag)) reportOldPlugin(replacedPlugin);
    return false;
  }
  customElements.define(tag, constructor);
  watchDefinitions();
  ours.set(tag, replacedPlugin);
  return true;
}
function registerCard(info, list = "customCards") {
  const page = window;
  const entries = page[list] ?? [];
  page[list] = entries;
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
    const ownMethod = hasOwn(prototype, method) ? prototype[method] : void 0;
    const parent = Object.getPrototypeOf(prototype);
    prototype[method] = function(...args) {
      try {
        before?.(this, ...args);
      } catch (error) {
        failed(messageOf(error));
      }
      const result = (ownMethod ?? parent[method])?.apply(this, args);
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
const originFor = (card) => card.isConnected ? card : appElement() ?? card;
const isCast = () => appElement()?.localName === "hc-main";
const mainElement = () => appElement()?.shadowRoot?.querySelector("home-assistant-main") ?? void 0;
const isNarrow = () => Boolean(mainElement()?.narrow);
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
function watchApp(element) {
  watchedApp = element;
  lastSeen = element.hass?.states ? element.hass : void 0;
  if (element.addController) element.addController({ hostUpdate: notify });
  else reportBrokenHook(`<${element.localName}>`, "It is no longer a Lit element, so changes of state go unseen.");
}
function watchHass(watcher) {
  const element = appElement();
  if (element && element !== watchedApp) watchApp(element);
  watchers$1.add(watcher);
  return () => {
    watchers$1.delete(watcher);
  };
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
function whenHass() {
  return new Promise((resolve) => onceHass((hass) => hass.states && hass.config && hass.user, resolve));
}

const hasActions = (hass) => Boolean(hass?.services?.browser_mod?.popup);
const hasOurIntegration = (hass) => Boolean(hass?.services?.browser_mod?.popup?.response);
const hasOldIntegration = (hass) => Boolean(hass.services.browser_mod?.popup?.fields.title) && !hasOurIntegration(hass);
function decide(hass) {
  const hasStarted = "browser_mod" in window;
  onceHass(
    (later) => hasStarted || hasOldIntegration(later),
    () => reportOldPlugin("Browser Mod")
  );
  return !hasStarted && !hasOldIntegration(hass);
}
let decision;
function replacesBrowserMod() {
  decision ??= new Promise((resolve) => {
    onceHass(
      (hass) => hass.services,
      (hass) => resolve(decide(hass))
    );
  });
  return decision;
}

var t$4,r$4;!function(e){e.language="language",e.system="system",e.comma_decimal="comma_decimal",e.decimal_comma="decimal_comma",e.space_comma="space_comma",e.none="none";}(t$4||(t$4={})),function(e){e.language="language",e.system="system",e.am_pm="12",e.twenty_four="24";}(r$4||(r$4={}));function E$2(e){return e.substr(0,e.indexOf("."))}var ne$1=function(e,t,r,n){n=n||{},r=null==r?{}:r;var i=new Event(t,{bubbles:void 0===n.bubbles||n.bubbles,cancelable:Boolean(n.cancelable),composed:void 0===n.composed||n.composed});return i.detail=r,e.dispatchEvent(i),i};

function fire(target, type, detail) {
  ne$1(target, type, detail);
}
function listen(target, type, listener, options) {
  const forAnyEvent = listener;
  target.addEventListener(type, forAnyEvent, options);
  return () => target.removeEventListener(type, forAnyEvent, options);
}

const inShadow = (host, selector) => host?.shadowRoot?.querySelector(selector) ?? void 0;
function panelElement() {
  return inShadow(mainElement(), "partial-panel-resolver > :last-child");
}
let root;
function dashboardRoot() {
  if (root?.isConnected) return root;
  root = inShadow(panelElement(), "hui-root") ?? inShadow(inShadow(appElement(), "hc-lovelace"), "hui-view");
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
    const newConfig = config === last ? void 0 : config;
    if (newConfig) last = newConfig;
    shown(root2, newConfig);
  };
  hookMethod("hui-root", "_selectView", { after });
  after(dashboardRoot());
}
async function fetchDashboard(urlPath, force = false) {
  const hass = await whenHass();
  return hass.callWS({ type: "lovelace/config", url_path: urlPath === "lovelace" ? null : urlPath, force });
}

function closeDialog(tag) {
  appElement()?.shadowRoot?.querySelector(tag)?.closeDialog?.();
}

const showMoreInfo = (request) => fire(appElement() ?? window, "hass-more-info", request);
const closeMoreInfo = () => closeDialog("ha-more-info-dialog");
function interceptMoreInfo(replace) {
  const onRequest = (event) => {
    if (event.detail && replace(event.detail)) event.stopPropagation();
  };
  return listen(window, "hass-more-info", onRequest, { capture: true });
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

function copyAt(depth, value, where, changeText) {
  if (depth > LIMITS.configDepth) {
    throw new ProblemError({
      kind: "limit",
      where,
      what: `It is nested more than ${LIMITS.configDepth} levels deep.`,
      mend: "Check that it does not contain itself."
    });
  }
  const copy = (item) => copyAt(depth + 1, item, where, changeText);
  if (typeof value === "string") return changeText(value);
  if (Array.isArray(value)) return value.map(copy);
  if (!isMap(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}
function copyConfig(value, where, changeText = (text) => text) {
  return copyAt(0, value, where, changeText);
}

const fold$2 = (name) => name.toLowerCase().replace(/[-\s]/g, "_");
function distance(from, to) {
  const table = [];
  const edits = (row, column) => table[row * (to.length + 1) + column] ?? Infinity;
  function fewestEdits(row, column) {
    if (row === 0 || column === 0) return row + column;
    const isSame = from[row - 1] === to[column - 1];
    const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
    const byDeleting = edits(row - 1, column) + 1;
    const byInserting = edits(row, column - 1) + 1;
    const byReplacing = edits(row - 1, column - 1) + (isSame ? 0 : 1);
    const bySwapping = isSwap ? edits(row - 2, column - 2) + 1 : Infinity;
    return Math.min(byDeleting, byInserting, byReplacing, bySwapping);
  }
  for (let row = 0; row <= from.length; row++) {
    for (let column = 0; column <= to.length; column++) table.push(fewestEdits(row, column));
  }
  return edits(from.length, to.length);
}
const editsAllowedIn = (name) => Math.min(4, Math.max(1, Math.floor(name.length / 3)));
function nearest(name, candidates, mostEdits = editsAllowedIn(name)) {
  let best;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > mostEdits) continue;
    const edits = distance(fold$2(name), fold$2(candidate));
    if (edits <= mostEdits) {
      best = candidate;
      mostEdits = edits - 1;
    }
  }
  return best;
}

function suggest(name, known, otherwise) {
  const near = nearest(name, known);
  return near ? `Did you mean "${near}"?` : otherwise;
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
    if (!isData) continue;
    for (const child of Object.values(value)) values.add(child);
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

const spellingsOf = (name, { oldNames = [] }) => [name, ...oldNames];
const keysOf$1 = (table) => Object.entries(table).flatMap(([name, option]) => spellingsOf(name, option));
function defaultsOf(table) {
  const withDefault = Object.entries(table).filter(([, option]) => "default" in option);
  return Object.fromEntries(withDefault.map(([name, option]) => [name, option.default]));
}

const placeOf$2 = (whole, part) => part ? `${whole}, ${part}` : whole;
function complainTo(take, kind, where) {
  return (what, mend, part) => {
    take({ kind, where: placeOf$2(where, part), what, mend });
  };
}
function within(complain, part) {
  return (what, mend, innerPart) => complain(what, mend, placeOf$2(part, innerPart));
}
const reportOptionsOf = (where) => complainTo(report, "option", where);

const isGiven = (written) => written !== void 0 && written !== null && written !== "";
function readOption(name, option, map, complain) {
  const { kind } = option;
  const readKey = (key2) => kind.read(map[key2], within(complain, key2));
  const [key, ...olderKeys] = spellingsOf(name, option).filter((spelling) => isGiven(own(map, spelling)));
  if (key === void 0) return void 0;
  let value = readKey(key);
  if (kind.merge) {
    for (const olderKey of olderKeys) value = kind.merge(readKey(olderKey), value);
  }
  return value;
}
function readTable(table, map, complain) {
  const config = {};
  for (const [name, option] of Object.entries(table)) {
    const value = readOption(name, option, map, complain) ?? option.default;
    if (value !== void 0) config[name] = value;
  }
  return config;
}
function checkKeys(table, map, complain) {
  const known = keysOf$1(table);
  for (const key of Object.keys(map)) {
    if (known.includes(key)) continue;
    const mend = suggest(key, known, "");
    if (mend) complain("There is no such option.", mend, key);
  }
}

const unit$7 = Object.create(null);
const m$3 = 60000, h$3 = m$3 * 60, d$3 = h$3 * 24, y$3 = d$3 * 365.25;

unit$7.year = unit$7.yr = unit$7.y = y$3;
unit$7.month = unit$7.mo = unit$7.mth = y$3 / 12;
unit$7.week = unit$7.wk = unit$7.w = d$3 * 7;
unit$7.day = unit$7.d = d$3;
unit$7.hour = unit$7.hr = unit$7.h = h$3;
unit$7.minute = unit$7.min = unit$7.m = m$3;
unit$7.second = unit$7.sec = unit$7.s = 1000;
unit$7.millisecond = unit$7.millisec = unit$7.ms = 1;
unit$7.microsecond = unit$7.microsec =  unit$7.us = unit$7.µs = 1e-3;
unit$7.nanosecond = unit$7.nanosec = unit$7.ns = 1e-6;

unit$7.group = ',';
unit$7.decimal = '.';
unit$7.placeholder = ' _';

const durationRE = /(\d+(?::\d+){1,2}(?:\.\d*)?|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*([\p{L}]{0,14})/gu;

parse$2.unit = unit$7;

// group/placeholder cleanup regex — rebuilt only when the locale strings change
let groupRE, placeholder = null, group;

/**
 * look up a unit name, ignoring case and a trailing plural `s`
 *
 * @param {object} unit
 * @param {string} name
 * @return {number|undefined}
 */
const lookupUnit = (unit, name) => {
  name = String(name).toLowerCase();
  return unit[name] ?? (name.endsWith('s') ? unit[name.slice(0, -1)] : undefined)
};

/**
 * next smaller unit than `v`, eg. h -> m
 *
 * @param {object} unit
 * @param {number} v
 * @return {number|undefined}
 */
const smaller = (unit, v) => { for (const u in unit) if (unit[u] < v) return unit[u] };

/**
 * convert `str` to ms
 *
 * @param {string} str
 * @param {string} format
 * @return {number|null}
 */
function parse$2(str = '', format = 'ms') {
  let result = null, prev, unit = parse$2.unit;

  if (unit.placeholder !== placeholder || unit.group !== group)
    groupRE = new RegExp(`(\\d)[${(placeholder = unit.placeholder) ?? ''}${(group = unit.group) ?? ''}](?=\\d)`, 'g');

  str = String(str);
  let s = str.replace(groupRE, '$1'); // clean up group separators / placeholders
  if (unit.decimal !== '.') s = s.replaceAll(unit.decimal, '.'); // normalize decimal separator

  durationRE.lastIndex = 0;
  for (let m; (m = durationRE.exec(s));) {
    const segs = m[1].split(':');
    // if no units: clock ends in seconds, else find next smallest units or fall back to format value
    // eg. 1:30:00 -> 1h30m0s, 1:30 -> 1m30s, 1h30 -> 1h30m
    let v = m[2] ? lookupUnit(unit, m[2])
      : segs.length > 1 ? 1000 * 60 ** (segs.length - 1)
      : prev ? smaller(unit, prev) : lookupUnit(unit, format);

    // clock segments descend through units, eg. 1:30 h -> 1h30m
    for (const seg of segs) {
      if (typeof v == 'number') result = (result || 0) + seg * v;
      prev = v, v = smaller(unit, v);
    }
  }

  return result && ((result / (lookupUnit(unit, format) || 1)) * (str.trimStart()[0] === '-' ? -1 : 1))
}

const LONGEST_WAIT = 2 ** 31 - 1;
const CLOCK$1 = /^(?<sign>[-+]?)(?<hours>\d+):(?<minutes>\d+)(?::(?<seconds>\d+(?:\.\d*)?))?$/;
const NUMBER_WITH_UNIT = /\d\.?\s*\p{L}/u;
const THOUSANDS = /^\d{1,3}(?:[,_ ]\d{3})+$/;
const DECIMAL_COMMA = /(?<whole>\d),(?<fraction>\d\d?)(?!\d)/g;
const durationSpellings = (bare) => `${bare}, or a time such as 5s or "00:00:05"`;
function fromMap(amounts) {
  let total;
  for (const [unit, written] of Object.entries(amounts)) {
    const amount = asNumber(written ?? 0);
    const length = parse$2(`1 ${unit}`);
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
  return parse$2(value.replace(DECIMAL_COMMA, "$<whole>.$<fraction>")) ?? void 0;
}
function asBareNumber(value) {
  const hasSeparators = typeof value === "string" && THOUSANDS.test(value);
  return asNumber(hasSeparators ? value.replace(/\D/g, "") : value);
}
function asMilliseconds(value, bare = "milliseconds") {
  const number = asBareNumber(value);
  const scale = bare === "seconds" ? 1e3 : 1;
  const length = number === void 0 ? asTimePeriod(value) ?? fromWords(value) : number * scale;
  return length === void 0 ? void 0 : Math.min(length, LONGEST_WAIT);
}
const isNoDuration = (value) => value === void 0 || value === null || value === "" || value === false;

function expecting(wanted, convert) {
  return (written, complain) => {
    const value = convert(written);
    if (value === void 0) complain("Its value cannot be read.", `Write ${wanted}.`);
    return value;
  };
}
const readText = expecting("text", asText);
const text = {
  name: "text",
  selector: { text: {} },
  read: (written, complain) => readText(written, complain)?.trim() || void 0
};
const icon = { ...text, name: "icon", selector: { icon: {} } };
function asLabel(written) {
  const isSplitNumber = Array.isArray(written) && written.length > 1 && written.every((item) => typeof item === "number");
  return isSplitNumber ? written.join(",") : asText(written);
}
const readLabel = expecting("text", asLabel);
function labelGuessing(words) {
  return {
    ...text,
    read(written, complain) {
      if (typeof written !== "boolean") return readLabel(written, complain);
      complain(`YAML read this word as ${written}.`, "Put it in quotes.");
      return written ? words.true : words.false;
    }
  };
}
const label = labelGuessing({ true: "On", false: "Off" });
const buttonLabel = labelGuessing({ true: "Yes", false: "No" });
const flag = {
  name: "true or false",
  selector: { boolean: {} },
  read: expecting("true or false", asBoolean)
};
const number = {
  name: "number",
  selector: { number: { mode: "box" } },
  read: expecting("a number", asNumber)
};
function orOff(kind) {
  return { ...kind, read: (written, complain) => written === false ? void 0 : kind.read(written, complain) };
}
const duration = orOff({
  name: "duration",
  selector: { number: { mode: "box", min: 0, unit_of_measurement: "ms" } },
  read: expecting(durationSpellings("milliseconds"), asMilliseconds)
});
function choice(choices) {
  return {
    name: "choice",
    choices,
    selector: { select: { options: choices, mode: "dropdown" } },
    read(written, complain) {
      const word = text.read(written, complain)?.toLowerCase();
      if (word === void 0) return void 0;
      const chosen = choices.find((candidate) => candidate === word);
      if (!chosen) complain(`"${word}" is not known.`, suggest(word, choices, `Use one of: ${choices.join(", ")}.`));
      return chosen;
    }
  };
}
function listOf$2(kind) {
  return {
    name: `list of ${kind.name}`,
    selector: { object: {} },
    fields: kind.fields,
    read: (written, complain) => asList(written).map((item) => kind.read(item, complain)).filter((item) => item !== void 0)
  };
}
function mapOf$1(fields, mainOption) {
  return {
    name: "map",
    selector: { object: {} },
    fields,
    read: (written, complain) => readTable(fields, isMap(written) ? written : { [mainOption]: written }, complain)
  };
}
const isCallback = (written) => typeof written === "function";
const action = {
  name: "action",
  selector: { object: {} },
  read: (written) => asList(written).map((call) => isMap(call) || isCallback(call) ? call : { service: call })
};

const NO_CONTENT = { kind: "html", html: "" };
const FIELD_TYPES = [
  "boolean",
  "constant",
  "float",
  "integer",
  "string",
  "select",
  "multi_select",
  "positive_time_period_dict",
  "expandable"
];
const isField$1 = (item) => "selector" in item || "schema" in item || !item.type || FIELD_TYPES.includes(String(item.type));
const isElement = (value) => isMap(value) && value.nodeType === 1 && "localName" in value;
function readField(written) {
  const field = { ...written };
  if (field.schema) field.schema = mapsIn$1(field.schema).map(readField);
  if (!field.type && !isMap(field.selector)) field.selector = { [String(field.selector ?? "text").trim()]: null };
  return field;
}
const mapsIn$1 = (list) => asList(list).filter(isMap);
const innermost = (fields) => fields.flatMap((field) => field.schema ? innermost(mapsIn$1(field.schema)) : [field]);
function readForm(fields) {
  const defaults = {};
  for (const field of innermost(fields)) {
    if (field.name && field.default !== void 0) setOwn(defaults, String(field.name), field.default);
  }
  return { kind: "form", schema: fields.map(readField), defaults };
}
function readList$1(list, complain) {
  const items = list.filter(isMap);
  if (items.length < list.length) {
    complain("A list must hold the fields of a form.", "Give each a name and a selector, or write plain text.");
  }
  const [first] = items;
  if (!first || items.some(isField$1)) return readForm(items);
  return { kind: "card", card: items.length > 1 ? { type: "vertical-stack", cards: items } : first };
}
const content = {
  name: "text, card or form",
  selector: { object: {} },
  read(written, complain) {
    const isText = typeof written !== "object" || asLabel(written) !== void 0;
    if (isText) return { kind: "html", html: label.read(written, complain) ?? "" };
    if (isElement(written)) return { kind: "element", element: written };
    if (isMap(written) && (written.type || !written.selector)) return { kind: "card", card: written };
    return readList$1(asList(written), complain);
  }
};
const IFRAME_TAG = /<iframe[\s>]/i;
function holdsIframe(value) {
  if (typeof value === "string") return IFRAME_TAG.test(value);
  if (Array.isArray(value)) return value.some(holdsIframe);
  if (!isMap(value)) return false;
  if ("outerHTML" in value) return holdsIframe(value.outerHTML);
  return String(value.type).toLowerCase() === "iframe" || Object.values(value).some(holdsIframe);
}

const UNFIT_FOR_A_NAME = /[^\w.-]+/g;
const asTag = (written) => asText(written)?.trim().toLowerCase().replace(UNFIT_FOR_A_NAME, "-");
const tag = { ...text, read: asTag };
const timeout = {
  ...duration,
  read(written, complain) {
    const milliseconds = duration.read(written, complain);
    return milliseconds !== void 0 && milliseconds > 0 ? milliseconds : void 0;
  }
};
const styleBlock = {
  name: "style block",
  selector: { object: {} },
  read(written) {
    if (typeof written === "string") return { style: written };
    return isMap(written) ? written : {};
  },
  merge: (old, present) => ({ ...old, ...present })
};
const ids = {
  name: "list of IDs",
  selector: { text: { multiple: true } },
  read: (written) => asList(written).flatMap((item) => asText(item)?.split(",") ?? []).map((id) => id.trim())
};
const entityIds = { ...ids, selector: { entity: {} } };
const TARGET_OPTIONS = {
  entity_id: { kind: entityIds },
  device_id: { kind: ids },
  area_id: { kind: ids },
  label_id: { kind: ids }
};
const target = { ...mapOf$1(TARGET_OPTIONS, "entity_id"), name: "target", selector: { target: {} } };

const STANDARD_STYLES = ["normal", "wide", "fullscreen", "classic"];
const AUTOMATIC_STYLES = ["all", "card"];
const ATTRIBUTE_NAME = /^[a-z_][\w-]*$/i;
const attributesIn$1 = (name) => name.split(/\s+/).filter((word) => ATTRIBUTE_NAME.test(word));
function cssText(written) {
  if (Array.isArray(written)) return written.map(cssText).join(";");
  if (!isMap(written)) return asText(written) ?? "";
  const parts = Object.entries(written).map(
    ([key, value]) => isMap(value) ? `${key}{${cssText(value)}}` : `${key}:${cssText(value)};`
  );
  return parts.join("");
}
const css = { name: "CSS", selector: { text: { multiline: true } }, read: cssText };
function namesIn$1(written) {
  const names = asList(written).map((item) => asText(item)?.trim().toLowerCase() ?? "");
  return names.filter((name) => name !== "");
}
function stylesOffered(config) {
  const entries = asList(config.popup_styles).filter(isMap);
  const madeUp = entries.filter(({ style }) => style).map(({ style }) => String(style));
  return [.../* @__PURE__ */ new Set([...STANDARD_STYLES, ...madeUp])].filter((name) => !AUTOMATIC_STYLES.includes(name));
}
function stylePicker({ first = [], multiple }) {
  const selectorIn = (config) => ({
    select: { options: [...first, ...stylesOffered(config)], mode: "dropdown", custom_value: true, multiple }
  });
  return { selector: selectorIn({}), selectorIn };
}
const styleName = {
  name: "style name",
  ...stylePicker({}),
  read: (written) => namesIn$1(written)[0]
};
const styleNames = {
  name: "list of style names",
  ...stylePicker({ multiple: true }),
  read(written) {
    const names = namesIn$1(written);
    return names.length > 0 ? names : void 0;
  }
};
const styleSequence = { ...styleNames, ...stylePicker({ first: ["initial"], multiple: true }) };
const NAMED_STYLE_OPTIONS = {
  style: { kind: { ...styleName, ...stylePicker({ first: AUTOMATIC_STYLES, multiple: false }) }, default: "all" },
  include_styles: { kind: styleNames, default: [] },
  styles: { kind: css, default: "" }
};
function entriesIn(written) {
  const isByName = isMap(written) && !("style" in written) && !("styles" in written);
  if (isByName) return Object.entries(written).map(([style, styles]) => ({ style, styles }));
  return asList(written).filter(isMap);
}
function readNamedStyle(entry, complain) {
  const named = readTable(NAMED_STYLE_OPTIONS, entry, complain);
  if (attributesIn$1(named.style).length > 0) return named;
  complain(`"${named.style}" cannot be a name.`, "Use letters, digits and hyphens.");
  return { ...named, styles: "" };
}
const namedStyles = {
  name: "list of styles",
  selector: { object: { multiple: true, label_field: "style" } },
  fields: NAMED_STYLE_OPTIONS,
  read: (written, complain) => entriesIn(written).map((entry) => readNamedStyle(entry, complain))
};

const TOP = { section: "Top" };
const HEADER_ICON = { section: "Header icon" };
const BUTTONS = { section: "Buttons" };
const CLOSING = { section: "Closing" };
const STYLE = { section: "Style" };
const BOTTOM = { section: "Bottom" };
const OPEN_SECTIONS = [TOP.section, BOTTOM.section];
const variant = choice(["brand", "neutral", "danger", "warning", "success"]);
const appearance = choice(["plain", "accent", "filled", "outlined"]);
const ICON_OPTIONS = {
  icon: { kind: icon },
  title: { kind: label },
  class: { kind: text },
  close: { kind: flag, default: true },
  action: { kind: action }
};
const POPUP_OPTIONS = {
  popup_card_id: { kind: text, editor: TOP },
  title: { kind: orOff(label), editor: TOP },
  content: { kind: content, default: NO_CONTENT, oldNames: ["card"] },
  icon: { kind: orOff(icon), editor: HEADER_ICON },
  icon_title: { kind: label, editor: HEADER_ICON },
  icon_class: { kind: text, editor: HEADER_ICON },
  icon_close: { kind: flag, default: true, editor: HEADER_ICON },
  icon_action: { kind: action, editor: HEADER_ICON },
  icons: { kind: orOff(listOf$2(mapOf$1(ICON_OPTIONS, "icon"))) },
  left_button: { kind: buttonLabel, editor: BUTTONS },
  left_button_variant: { kind: variant, default: "brand", editor: BUTTONS },
  left_button_appearance: { kind: appearance, default: "plain", editor: BUTTONS },
  left_button_close: { kind: flag, default: true, editor: BUTTONS },
  left_button_action: { kind: action, editor: BUTTONS },
  right_button: { kind: buttonLabel, editor: BUTTONS },
  right_button_variant: { kind: variant, default: "brand", editor: BUTTONS },
  right_button_appearance: { kind: appearance, default: "plain", editor: BUTTONS },
  right_button_close: { kind: flag, default: true, editor: BUTTONS },
  right_button_action: { kind: action, editor: BUTTONS },
  dismissable: { kind: flag, default: true, editor: CLOSING },
  dismiss_icon: { kind: icon, default: "mdi:close", editor: CLOSING },
  dismiss_action: { kind: action, editor: CLOSING },
  autoclose: { kind: flag, default: false, editor: CLOSING },
  timeout: { kind: timeout, editor: CLOSING },
  timeout_hide_progress: { kind: flag, default: false, editor: CLOSING },
  timeout_action: { kind: action, editor: CLOSING },
  style: { kind: css, editor: { ...STYLE, onlyIfSet: true } },
  initial_style: { kind: styleName, default: "normal", oldNames: ["size"], editor: STYLE },
  style_sequence: { kind: styleSequence, default: ["wide", "normal"], editor: STYLE },
  popup_styles: { kind: namedStyles, default: [], editor: STYLE },
  adaptive: { kind: flag, default: false, editor: STYLE },
  adaptive_allow_mode_change: { kind: flag, default: false, editor: STYLE },
  adaptive_force_bottom_sheet: { kind: flag, default: false, editor: STYLE },
  uix: { kind: styleBlock, oldNames: ["card_mod"] },
  tag: { kind: tag, default: "", editor: BOTTOM }
};
const OPENING_OPTIONS = {
  popup_card_id: POPUP_OPTIONS.popup_card_id,
  entity: { kind: entityIds, editor: { ...TOP, onlyIfSet: true } },
  target: { kind: target, editor: TOP },
  popup_card_all_views: { kind: flag, default: false, editor: TOP }
};
const POPUP_CARD_OPTIONS = { ...OPENING_OPTIONS, ...POPUP_OPTIONS };

const POPUP_CARD = "custom:popup-card";
const mapsIn = (parent, key) => asList(isMap(parent) ? parent[key] : void 0).filter(isMap);
const openingOf = (card) => readTable(OPENING_OPTIONS, card, () => void 0);
function popupCardsOf(view) {
  return [view, ...mapsIn(view, "sections")].flatMap((parent) => mapsIn(parent, "cards")).flatMap((card) => [card, ...mapsIn(card, "cards")]).filter((card) => card.type === POPUP_CARD);
}
const popupCardId = (card) => openingOf(card).popup_card_id;
const allPopupCards = (dashboard) => mapsIn(dashboard, "views").flatMap(popupCardsOf);
function targets(card, entityId, { entities, devices }) {
  const { entity: named = [], target = {} } = openingOf(card);
  const { entity_id = [], device_id = [], area_id = [], label_id = [] } = target;
  const entity = own(entities, entityId);
  const device = own(devices, entity?.device_id ?? "");
  return named.includes(entityId) || entity_id.includes(entityId) || device_id.some((id) => id === entity?.device_id) || area_id.some((id) => id === entity?.area_id || id === device?.area_id) || label_id.some((id) => entity?.labels?.includes(id));
}
function popupCardFor(entityId, dashboard, openView, hass) {
  const shared = allPopupCards(dashboard).filter((card) => openingOf(card).popup_card_all_views);
  return [...popupCardsOf(dashboard.views?.[openView]), ...shared].find((card) => targets(card, entityId, hass));
}
function paramsOf({ type, card, ...rest }) {
  const params = { content: card, ...rest };
  for (const key of keysOf$1(OPENING_OPTIONS)) delete params[key];
  return params;
}

const URL_PARAMETER = "popup-more-info-entity-id";
const ENTITY_PLACEHOLDER = "more_info.entityId";
const LOOK_FOR_VIEW_EVERY_MS = 100;
const MOST_LOOKS_FOR_VIEW = 300;
function readReference(reference) {
  const parts = reference.split("/");
  const id = parts.pop() ?? "";
  const urlPath = parts.pop();
  return { id, urlPath };
}
async function paramsForId(reference) {
  const { id, urlPath } = readReference(reference);
  const dashboard = urlPath ? await fetchDashboard(urlPath).catch(() => void 0) : currentLovelace()?.config;
  const cards = allPopupCards(dashboard);
  const card = cards.find((candidate) => popupCardId(candidate) === id);
  const where = `popup_card_id "${reference}"`;
  if (card) {
    if (urlPath) noteBorrowed(reference, card);
    return copyConfig(paramsOf(card), where);
  }
  const known = cards.flatMap((candidate) => popupCardId(candidate) ?? []);
  report({
    kind: "config",
    where,
    what: dashboard ? "The dashboard has no popup card with this id." : "Its dashboard was not found.",
    mend: suggest(id, known, "Write dashboard-url/id, and keep the card at most one stack deep.")
  });
  return {};
}
function showOnceViewIsKnown(entityId, looksLeft) {
  if (shownViewIndex() !== void 0 || looksLeft === 0) showMoreInfo({ entityId });
  else setTimeout(() => showOnceViewIsKnown(entityId, looksLeft - 1), LOOK_FOR_VIEW_EVERY_MS);
}
function openFromAddress() {
  const address = new URL(location.href);
  const entityId = address.searchParams.get(URL_PARAMETER);
  if (!entityId) return;
  address.searchParams.delete(URL_PARAMETER);
  history.replaceState(history.state, "", address.href);
  showOnceViewIsKnown(entityId, MOST_LOOKS_FOR_VIEW);
}
function replaceMoreInfo(open) {
  interceptMoreInfo(({ entityId, view, ignore_popup_card }) => {
    const root = dashboardRoot();
    const hass = currentHass();
    const asksForOtherView = view && view !== "info";
    if (!entityId || ignore_popup_card || asksForOtherView || !root?.lovelace || !hass) return false;
    const card = popupCardFor(entityId, root.lovelace.config, shownViewIndex() ?? 0, hass);
    if (!card) return false;
    open(copyConfig(paramsOf(card), POPUP_CARD, (text) => text.split(ENTITY_PLACEHOLDER).join(entityId)));
    return true;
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
  const router = resolver._getRoutes?.({ panel: { component_name: component, url_path: "panel" } });
  await router?.routes.panel?.load?.();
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
  loading$2 ??= load$3().catch((error) => {
    loading$2 = void 0;
    throw error;
  });
  return loading$2;
}

const hostOf = (base) => base instanceof ShadowRoot ? base.host : base;
function hostAround(node) {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? hostOf(root) : void 0;
}
const directHost = ({ parentNode }) => parentNode instanceof ShadowRoot ? hostOf(parentNode) : void 0;
const parentOf = (element) => element.parentElement ?? directHost(element);
function searchUp(start, ask) {
  for (let element = hostOf(start); element; element = parentOf(element)) {
    const answer = ask(element);
    if (answer) return answer;
  }
  return void 0;
}
function walk(element, visit) {
  visit(hostOf(element));
  for (const parent of [element.shadowRoot, element]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) walk(child, visit);
  }
}
const isOwnElement = ({ localName }) => /^(?:ha|hui)-/.test(localName) && localName !== "hui-element";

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

async function loadDialog(tag) {
  if (customElements.get(tag) && customElements.get("ha-button")) return;
  const detached = document.createElement("div");
  listen(detached, "show-dialog", ({ detail }) => detail.dialogImport());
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
function setScrollLockVariables() {
  const page = document.documentElement;
  if (page.classList.contains("wa-scroll-lock")) return;
  const scrollbar = Math.abs(innerWidth - page.clientWidth);
  page.style.setProperty("--wa-scroll-lock-gutter", scrollbar < 2 ? "" : "stable");
  page.style.setProperty("--wa-scroll-lock-size", `${scrollbar}px`);
}
function foreseeScrollLock(host) {
  listen(host, "wa-show", setScrollLockVariables, { capture: true });
}
function forceBottomSheet(adaptiveDialog) {
  Object.assign(adaptiveDialog, { mode: "bottom-sheet", _modeSet: true });
}
function focusedElement() {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused ? hostOf(focused) : null;
}

function selectorFor$1(style) {
  if (style === "all") return ":host";
  const attributes = attributesIn$1(style).map((attribute) => `[${attribute}]`);
  return `:host(${attributes.join("")})`;
}
function rulesOf(config) {
  const entries = [{ style: "all", styles: config.style ?? "" }, ...config.popup_styles];
  return entries.filter(({ styles }) => styles !== "").map(({ style, styles }) => ({ selector: selectorFor$1(style), css: styles }));
}
function attributesFor({ popup_styles }, style) {
  const included = popup_styles.filter((entry) => entry.style === style).flatMap((entry) => entry.include_styles);
  return [style, ...included].flatMap(attributesIn$1);
}
class CurrentStyle {
  constructor(config) {
    this.config = config;
    this.name = "";
    /** A style may be in the sequence twice, so its name does not tell its place. It is -1 outside the sequence. */
    this.place = -1;
    this.sequence = config.style_sequence.map((name) => this.resolve(name));
    this.set("initial");
  }
  resolve(name) {
    return name === "initial" ? this.config.initial_style : name;
  }
  set(name) {
    this.name = this.resolve(name);
    this.place = this.sequence.indexOf(this.name);
  }
  /** Wraps around, and enters the sequence at one of its ends. */
  step(direction) {
    const last = this.sequence.length - 1;
    if (direction === "forward") this.place = this.place < last ? this.place + 1 : 0;
    else this.place = this.place > 0 ? this.place - 1 : last;
    this.name = this.sequence[this.place] ?? this.name;
  }
}

const INPUT_EVENTS = ["pointerdown", "pointermove", "keydown"];
const CLOSE_WAIT = 1500;
const PROGRESS_EVERY_MS = 100;
const sessions = [];
class Session {
  constructor(config, content, owner, inHistory, onShown) {
    this.config = config;
    this.content = content;
    this.owner = owner;
    this.inHistory = inHistory;
    this.onShown = onShown;
    /** Set while a popup takes its place, and its entry in the history. */
    this.keepsHistory = false;
    /** False once something has been pressed, after which closing is no dismissal. */
    this.dismissalCounts = true;
    this.undo = [];
    this.closed = new Promise((resolve) => {
      this.undo.push(resolve);
    });
    this.style = new CurrentStyle(config);
  }
  begin(host) {
    const { autoclose, timeout } = this.config;
    this.host = host;
    this.content.onChange = () => host.requestUpdate();
    this.giveFocusBackLater();
    if (autoclose) this.closeOnInput();
    if (timeout) this.countDown(host, timeout);
    sessions.push(this);
    this.owner.toggled?.("opened", host);
    this.onShown();
  }
  giveFocusBackLater() {
    const opener = focusedElement();
    const giveBack = () => {
      if (document.activeElement === document.body) opener?.focus({ preventScroll: true });
    };
    this.undo.push(() => queueMicrotask(giveBack));
  }
  closeOnInput() {
    for (const type of INPUT_EVENTS) this.undo.push(listen(window, type, () => this.close("dismissed")));
  }
  countDown(host, timeout) {
    const { timeout_action, timeout_hide_progress } = this.config;
    const start = performance.now();
    const showProgress = () => {
      const percent = Math.min(100, (performance.now() - start) / timeout * 100);
      host.style.setProperty("--progress", `${percent}%`);
    };
    const timer = setTimeout(() => this.press({ action: timeout_action, close: true }, "timeout"), timeout);
    const ticker = timeout_hide_progress ? void 0 : setInterval(showProgress, PROGRESS_EVERY_MS);
    this.undo.push(() => {
      clearTimeout(timer);
      clearInterval(ticker);
      host.style.removeProperty("--progress");
    });
  }
  setStyle(name) {
    this.style.set(name);
    this.host?.requestUpdate();
  }
  cycleStyle(direction) {
    this.style.step(direction);
    this.host?.requestUpdate();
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
    const ending = this.closing ?? cause;
    this.closing = ending;
    this.host = void 0;
    sessions.splice(sessions.indexOf(this), 1);
    host.release(this);
    this.undo.forEach((undo) => undo());
    owner.toggled?.("closed", host);
    if (!this.dismissalCounts) return;
    owner.answer?.(ending, content.values);
    owner.perform(this.config.dismiss_action, content.values, ending);
  }
}

function showToast(params, card) {
  const origin = card ? originFor(card) : appElement();
  fire(origin ?? document.body, "hass-notification", params);
}

function readPopup(params) {
  const name = asText(params.title ?? params.popup_card_id);
  const complain = reportOptionsOf(name ? `Popup "${name}"` : "A popup");
  checkKeys(POPUP_OPTIONS, params, complain);
  return readTable(POPUP_OPTIONS, params, complain);
}

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t$3=globalThis,i$6=t=>t,s$3=t$3.trustedTypes,e$5=s$3?s$3.createPolicy("lit-html",{createHTML:t=>t}):void 0,h$2="$lit$",o$5=`lit$${Math.random().toFixed(9).slice(2)}$`,n$3="?"+o$5,r$3=`<${n$3}>`,l$2=document,c$3=()=>l$2.createComment(""),a$2=t=>null===t||"object"!=typeof t&&"function"!=typeof t,u$2=Array.isArray,d$2=t=>u$2(t)||"function"==typeof t?.[Symbol.iterator],f$2="[ \t\n\f\r]",v$1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,_$1=/-->/g,m$2=/>/g,p$3=RegExp(`>|${f$2}(?:([^\\s"'>=/]+)(${f$2}*=${f$2}*(?:[^ \t\n\f\r"'\`<>=]|("|')|))|$)`,"g"),g$1=/'/g,$=/"/g,y$2=/^(?:script|style|textarea|title)$/i,x$1=t=>(i,...s)=>({_$litType$:t,strings:i,values:s}),b$2=x$1(1),E$1=Symbol.for("lit-noChange"),A$1=Symbol.for("lit-nothing"),C$1=new WeakMap,P$1=l$2.createTreeWalker(l$2,129);function V$1(t,i){if(!u$2(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return void 0!==e$5?e$5.createHTML(i):i}const N$1=(t,i)=>{const s=t.length-1,e=[];let n,l=2===i?"<svg>":3===i?"<math>":"",c=v$1;for(let i=0;i<s;i++){const s=t[i];let a,u,d=-1,f=0;for(;f<s.length&&(c.lastIndex=f,u=c.exec(s),null!==u);)f=c.lastIndex,c===v$1?"!--"===u[1]?c=_$1:void 0!==u[1]?c=m$2:void 0!==u[2]?(y$2.test(u[2])&&(n=RegExp("</"+u[2],"g")),c=p$3):void 0!==u[3]&&(c=p$3):c===p$3?">"===u[0]?(c=n??v$1,d=-1):void 0===u[1]?d=-2:(d=c.lastIndex-u[2].length,a=u[1],c=void 0===u[3]?p$3:'"'===u[3]?$:g$1):c===$||c===g$1?c=p$3:c===_$1||c===m$2?c=v$1:(c=p$3,n=void 0);const x=c===p$3&&t[i+1].startsWith("/>")?" ":"";l+=c===v$1?s+r$3:d>=0?(e.push(a),s.slice(0,d)+h$2+s.slice(d)+o$5+x):s+o$5+(-2===d?i:x);}return [V$1(t,l+(t[s]||"<?>")+(2===i?"</svg>":3===i?"</math>":"")),e]};let S$2 = class S{constructor({strings:t,_$litType$:i},e){let r;this.parts=[];let l=0,a=0;const u=t.length-1,d=this.parts,[f,v]=N$1(t,i);if(this.el=S.createElement(f,e),P$1.currentNode=this.el.content,2===i||3===i){const t=this.el.content.firstChild;t.replaceWith(...t.childNodes);}for(;null!==(r=P$1.nextNode())&&d.length<u;){if(1===r.nodeType){if(r.hasAttributes())for(const t of r.getAttributeNames())if(t.endsWith(h$2)){const i=v[a++],s=r.getAttribute(t).split(o$5),e=/([.?@])?(.*)/.exec(i);d.push({type:1,index:l,name:e[2],strings:s,ctor:"."===e[1]?I$1:"?"===e[1]?L$1:"@"===e[1]?z$1:H$1}),r.removeAttribute(t);}else t.startsWith(o$5)&&(d.push({type:6,index:l}),r.removeAttribute(t));if(y$2.test(r.tagName)){const t=r.textContent.split(o$5),i=t.length-1;if(i>0){r.textContent=s$3?s$3.emptyScript:"";for(let s=0;s<i;s++)r.append(t[s],c$3()),P$1.nextNode(),d.push({type:2,index:++l});r.append(t[i],c$3());}}}else if(8===r.nodeType)if(r.data===n$3)d.push({type:2,index:l});else {let t=-1;for(;-1!==(t=r.data.indexOf(o$5,t+1));)d.push({type:7,index:l}),t+=o$5.length-1;}l++;}}static createElement(t,i){const s=l$2.createElement("template");return s.innerHTML=t,s}};function M$1(t,i,s=t,e){if(i===E$1)return i;let h=void 0!==e?s._$Co?.[e]:s._$Cl;const o=a$2(i)?void 0:i._$litDirective$;return h?.constructor!==o&&(h?._$AO?.(false),void 0===o?h=void 0:(h=new o(t),h._$AT(t,s,e)),void 0!==e?(s._$Co??=[])[e]=h:s._$Cl=h),void 0!==h&&(i=M$1(t,h._$AS(t,i.values),h,e)),i}let R$1 = class R{constructor(t,i){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=i;}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){const{el:{content:i},parts:s}=this._$AD,e=(t?.creationScope??l$2).importNode(i,true);P$1.currentNode=e;let h=P$1.nextNode(),o=0,n=0,r=s[0];for(;void 0!==r;){if(o===r.index){let i;2===r.type?i=new k$1(h,h.nextSibling,this,t):1===r.type?i=new r.ctor(h,r.name,r.strings,this,t):6===r.type&&(i=new Z(h,this,t)),this._$AV.push(i),r=s[++n];}o!==r?.index&&(h=P$1.nextNode(),o++);}return P$1.currentNode=l$2,e}p(t){let i=0;for(const s of this._$AV) void 0!==s&&(void 0!==s.strings?(s._$AI(t,s,i),i+=s.strings.length-2):s._$AI(t[i])),i++;}};let k$1 = class k{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,i,s,e){this.type=2,this._$AH=A$1,this._$AN=void 0,this._$AA=t,this._$AB=i,this._$AM=s,this.options=e,this._$Cv=e?.isConnected??true;}get parentNode(){let t=this._$AA.parentNode;const i=this._$AM;return void 0!==i&&11===t?.nodeType&&(t=i.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,i=this){t=M$1(this,t,i),a$2(t)?t===A$1||null==t||""===t?(this._$AH!==A$1&&this._$AR(),this._$AH=A$1):t!==this._$AH&&t!==E$1&&this._(t):void 0!==t._$litType$?this.$(t):void 0!==t.nodeType?this.T(t):d$2(t)?this.k(t):this._(t);}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t));}_(t){this._$AH!==A$1&&a$2(this._$AH)?this._$AA.nextSibling.data=t:this.T(l$2.createTextNode(t)),this._$AH=t;}$(t){const{values:i,_$litType$:s}=t,e="number"==typeof s?this._$AC(t):(void 0===s.el&&(s.el=S$2.createElement(V$1(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===e)this._$AH.p(i);else {const t=new R$1(e,this),s=t.u(this.options);t.p(i),this.T(s),this._$AH=t;}}_$AC(t){let i=C$1.get(t.strings);return void 0===i&&C$1.set(t.strings,i=new S$2(t)),i}k(t){u$2(this._$AH)||(this._$AH=[],this._$AR());const i=this._$AH;let s,e=0;for(const h of t)e===i.length?i.push(s=new k(this.O(c$3()),this.O(c$3()),this,this.options)):s=i[e],s._$AI(h),e++;e<i.length&&(this._$AR(s&&s._$AB.nextSibling,e),i.length=e);}_$AR(t=this._$AA.nextSibling,s){for(this._$AP?.(false,true,s);t!==this._$AB;){const s=i$6(t).nextSibling;i$6(t).remove(),t=s;}}setConnected(t){ void 0===this._$AM&&(this._$Cv=t,this._$AP?.(t));}};let H$1 = class H{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,i,s,e,h){this.type=1,this._$AH=A$1,this._$AN=void 0,this.element=t,this.name=i,this._$AM=e,this.options=h,s.length>2||""!==s[0]||""!==s[1]?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=A$1;}_$AI(t,i=this,s,e){const h=this.strings;let o=false;if(void 0===h)t=M$1(this,t,i,0),o=!a$2(t)||t!==this._$AH&&t!==E$1,o&&(this._$AH=t);else {const e=t;let n,r;for(t=h[0],n=0;n<h.length-1;n++)r=M$1(this,e[s+n],i,n),r===E$1&&(r=this._$AH[n]),o||=!a$2(r)||r!==this._$AH[n],r===A$1?t=A$1:t!==A$1&&(t+=(r??"")+h[n+1]),this._$AH[n]=r;}o&&!e&&this.j(t);}j(t){t===A$1?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"");}};let I$1 = class I extends H$1{constructor(){super(...arguments),this.type=3;}j(t){this.element[this.name]=t===A$1?void 0:t;}};let L$1 = class L extends H$1{constructor(){super(...arguments),this.type=4;}j(t){this.element.toggleAttribute(this.name,!!t&&t!==A$1);}};let z$1 = class z extends H$1{constructor(t,i,s,e,h){super(t,i,s,e,h),this.type=5;}_$AI(t,i=this){if((t=M$1(this,t,i,0)??A$1)===E$1)return;const s=this._$AH,e=t===A$1&&s!==A$1||t.capture!==s.capture||t.once!==s.once||t.passive!==s.passive,h=t!==A$1&&(s===A$1||e);e&&this.element.removeEventListener(this.name,this,s),h&&this.element.addEventListener(this.name,this,t),this._$AH=t;}handleEvent(t){"function"==typeof this._$AH?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t);}};class Z{constructor(t,i,s){this.element=t,this.type=6,this._$AN=void 0,this._$AM=i,this.options=s;}get _$AU(){return this._$AM._$AU}_$AI(t){M$1(this,t);}}const B$1=t$3.litHtmlPolyfillSupport;B$1?.(S$2,k$1),(t$3.litHtmlVersions??=[]).push("3.3.3");const D$1=(t,i,s)=>{const e=s?.renderBefore??i;let h=e._$litPart$;if(void 0===h){const t=s?.renderBefore??null;e._$litPart$=h=new k$1(i.insertBefore(c$3(),t),t,void 0,s??{});}return h._$AI(t),h};

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t$2={CHILD:2},e$4=t=>(...e)=>({_$litDirective$:t,values:e});let i$5 = class i{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,i){this._$Ct=t,this._$AM=e,this._$Ci=i;}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}};

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */let e$3 = class e extends i$5{constructor(i){if(super(i),this.it=A$1,i.type!==t$2.CHILD)throw Error(this.constructor.directiveName+"() can only be used in child bindings")}render(r){if(r===A$1||null==r)return this._t=void 0,this.it=r;if(r===E$1)return r;if("string"!=typeof r)throw Error(this.constructor.directiveName+"() called with a non-string value");if(r===this.it)return this._t;this.it=r;const s=[r];return s.raw=s,this._t={_$litType$:this.constructor.resultType,strings:s,values:[]}}};e$3.directiveName="unsafeHTML",e$3.resultType=1;const o$4=e$4(e$3);

async function editorOf(tag) {
  await customElements.whenDefined(tag);
  const constructor = customElements.get(tag);
  return constructor?.getConfigElement?.();
}
async function loadCardEditor(config) {
  const helpers = await cardHelpers();
  helpers.createCardElement(config);
  await editorOf(`hui-${config.type}-card`);
}

async function loadNestedCardEditor() {
  await loadCardEditor({ type: "vertical-stack", cards: [] });
}
function guardSave(refuse) {
  const onClick = (event) => {
    const path = event.composedPath().filter((target) => target instanceof Element);
    const onSave = path.some(({ slot }) => slot === "primaryAction");
    const dialog = path.find(({ localName }) => /^(?:hui-)?dialog-/.test(localName));
    if (onSave && dialog?.localName === "hui-dialog-edit-card" && refuse()) event.stopPropagation();
  };
  return listen(window, "click", onClick, { capture: true });
}
function watchYamlFields(root, listener) {
  const invalid = /* @__PURE__ */ new Set();
  const onChange = (event) => {
    const [field] = event.composedPath();
    if (!(field instanceof Node)) return;
    if (event.detail?.isValid === false) invalid.add(field);
    else invalid.delete(field);
    listener(![...invalid].some(({ isConnected }) => isConnected));
  };
  return listen(root, "value-changed", onChange, { capture: true });
}

async function loadForm() {
  if (customElements.get("ha-form")) return;
  await loadCardEditor({ type: "button" });
  await customElements.whenDefined("ha-form");
}

const page$1 = window;
let loading$1;
function elementFor$1(type, address) {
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
    const element = present.has(address) ? void 0 : elementFor$1(type, address);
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
  const style = document.createElement("style");
  style.className = "browser-mod-style";
  style.textContent = "ha-card{box-shadow:none!important;border:none!important}";
  card.shadowRoot?.append(style);
}
function buildCard(content, helpers, config) {
  const card = helpers.createCardElement(config);
  content.node = card;
  content.live = card;
  const giveHass = () => {
    card.hass = currentHass();
  };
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
  content.node = form;
  content.live = form;
  content.values = defaults;
  listen(form, "value-changed", ({ detail }) => {
    content.values = detail.value;
  });
  watchYamlFields(form, (valid) => {
    content.invalid = !valid;
    content.onChange?.();
  });
}
async function buildContent(config) {
  if (config.kind === "html") return { node: o$4(config.html) };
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
const t$1=globalThis,e$2=t$1.ShadowRoot&&(void 0===t$1.ShadyCSS||t$1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,s$2=Symbol(),o$3=new WeakMap;let n$2 = class n{constructor(t,e,o){if(this._$cssResult$=true,o!==s$2)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e;}get styleSheet(){let t=this.o;const s=this.t;if(e$2&&void 0===t){const e=void 0!==s&&1===s.length;e&&(t=o$3.get(s)),void 0===t&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),e&&o$3.set(s,t));}return t}toString(){return this.cssText}};const r$2=t=>new n$2("string"==typeof t?t:t+"",void 0,s$2),i$4=(t,...e)=>{const o=1===t.length?t[0]:e.reduce((e,s,o)=>e+(t=>{if(true===t._$cssResult$)return t.cssText;if("number"==typeof t)return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+t[o+1],t[0]);return new n$2(o,t,s$2)},S$1=(s,o)=>{if(e$2)s.adoptedStyleSheets=o.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(const e of o){const o=document.createElement("style"),n=t$1.litNonce;void 0!==n&&o.setAttribute("nonce",n),o.textContent=e.cssText,s.appendChild(o);}},c$2=e$2?t=>t:t=>t instanceof CSSStyleSheet?(t=>{let e="";for(const s of t.cssRules)e+=s.cssText;return r$2(e)})(t):t;

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const{is:i$3,defineProperty:e$1,getOwnPropertyDescriptor:h$1,getOwnPropertyNames:r$1,getOwnPropertySymbols:o$2,getPrototypeOf:n$1}=Object,a$1=globalThis,c$1=a$1.trustedTypes,l$1=c$1?c$1.emptyScript:"",p$2=a$1.reactiveElementPolyfillSupport,d$1=(t,s)=>t,u$1={toAttribute(t,s){switch(s){case Boolean:t=t?l$1:null;break;case Object:case Array:t=null==t?t:JSON.stringify(t);}return t},fromAttribute(t,s){let i=t;switch(s){case Boolean:i=null!==t;break;case Number:i=null===t?null:Number(t);break;case Object:case Array:try{i=JSON.parse(t);}catch(t){i=null;}}return i}},f$1=(t,s)=>!i$3(t,s),b$1={attribute:true,type:String,converter:u$1,reflect:false,useDefault:false,hasChanged:f$1};Symbol.metadata??=Symbol("metadata"),a$1.litPropertyMetadata??=new WeakMap;let y$1 = class y extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t);}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,s=b$1){if(s.state&&(s.attribute=false),this._$Ei(),this.prototype.hasOwnProperty(t)&&((s=Object.create(s)).wrapped=true),this.elementProperties.set(t,s),!s.noAccessor){const i=Symbol(),h=this.getPropertyDescriptor(t,i,s);void 0!==h&&e$1(this.prototype,t,h);}}static getPropertyDescriptor(t,s,i){const{get:e,set:r}=h$1(this.prototype,t)??{get(){return this[s]},set(t){this[s]=t;}};return {get:e,set(s){const h=e?.call(this);r?.call(this,s),this.requestUpdate(t,h,i);},configurable:true,enumerable:true}}static getPropertyOptions(t){return this.elementProperties.get(t)??b$1}static _$Ei(){if(this.hasOwnProperty(d$1("elementProperties")))return;const t=n$1(this);t.finalize(),void 0!==t.l&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties);}static finalize(){if(this.hasOwnProperty(d$1("finalized")))return;if(this.finalized=true,this._$Ei(),this.hasOwnProperty(d$1("properties"))){const t=this.properties,s=[...r$1(t),...o$2(t)];for(const i of s)this.createProperty(i,t[i]);}const t=this[Symbol.metadata];if(null!==t){const s=litPropertyMetadata.get(t);if(void 0!==s)for(const[t,i]of s)this.elementProperties.set(t,i);}this._$Eh=new Map;for(const[t,s]of this.elementProperties){const i=this._$Eu(t,s);void 0!==i&&this._$Eh.set(i,t);}this.elementStyles=this.finalizeStyles(this.styles);}static finalizeStyles(s){const i=[];if(Array.isArray(s)){const e=new Set(s.flat(1/0).reverse());for(const s of e)i.unshift(c$2(s));}else void 0!==s&&i.push(c$2(s));return i}static _$Eu(t,s){const i=s.attribute;return  false===i?void 0:"string"==typeof i?i:"string"==typeof t?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=false,this.hasUpdated=false,this._$Em=null,this._$Ev();}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this));}addController(t){(this._$EO??=new Set).add(t),void 0!==this.renderRoot&&this.isConnected&&t.hostConnected?.();}removeController(t){this._$EO?.delete(t);}_$E_(){const t=new Map,s=this.constructor.elementProperties;for(const i of s.keys())this.hasOwnProperty(i)&&(t.set(i,this[i]),delete this[i]);t.size>0&&(this._$Ep=t);}createRenderRoot(){const t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return S$1(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(true),this._$EO?.forEach(t=>t.hostConnected?.());}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.());}attributeChangedCallback(t,s,i){this._$AK(t,i);}_$ET(t,s){const i=this.constructor.elementProperties.get(t),e=this.constructor._$Eu(t,i);if(void 0!==e&&true===i.reflect){const h=(void 0!==i.converter?.toAttribute?i.converter:u$1).toAttribute(s,i.type);this._$Em=t,null==h?this.removeAttribute(e):this.setAttribute(e,h),this._$Em=null;}}_$AK(t,s){const i=this.constructor,e=i._$Eh.get(t);if(void 0!==e&&this._$Em!==e){const t=i.getPropertyOptions(e),h="function"==typeof t.converter?{fromAttribute:t.converter}:void 0!==t.converter?.fromAttribute?t.converter:u$1;this._$Em=e;const r=h.fromAttribute(s,t.type);this[e]=r??this._$Ej?.get(e)??r,this._$Em=null;}}requestUpdate(t,s,i,e=false,h){if(void 0!==t){const r=this.constructor;if(false===e&&(h=this[t]),i??=r.getPropertyOptions(t),!((i.hasChanged??f$1)(h,s)||i.useDefault&&i.reflect&&h===this._$Ej?.get(t)&&!this.hasAttribute(r._$Eu(t,i))))return;this.C(t,s,i);} false===this.isUpdatePending&&(this._$ES=this._$EP());}C(t,s,{useDefault:i,reflect:e,wrapped:h},r){i&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,r??s??this[t]),true!==h||void 0!==r)||(this._$AL.has(t)||(this.hasUpdated||i||(s=void 0),this._$AL.set(t,s)),true===e&&this._$Em!==t&&(this._$Eq??=new Set).add(t));}async _$EP(){this.isUpdatePending=true;try{await this._$ES;}catch(t){Promise.reject(t);}const t=this.scheduleUpdate();return null!=t&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(const[t,s]of this._$Ep)this[t]=s;this._$Ep=void 0;}const t=this.constructor.elementProperties;if(t.size>0)for(const[s,i]of t){const{wrapped:t}=i,e=this[s];true!==t||this._$AL.has(s)||void 0===e||this.C(s,void 0,i,e);}}let t=false;const s=this._$AL;try{t=this.shouldUpdate(s),t?(this.willUpdate(s),this._$EO?.forEach(t=>t.hostUpdate?.()),this.update(s)):this._$EM();}catch(s){throw t=false,this._$EM(),s}t&&this._$AE(s);}willUpdate(t){}_$AE(t){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=true,this.firstUpdated(t)),this.updated(t);}_$EM(){this._$AL=new Map,this.isUpdatePending=false;}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return  true}update(t){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM();}updated(t){}firstUpdated(t){}};y$1.elementStyles=[],y$1.shadowRootOptions={mode:"open"},y$1[d$1("elementProperties")]=new Map,y$1[d$1("finalized")]=new Map,p$2?.({ReactiveElement:y$1}),(a$1.reactiveElementVersions??=[]).push("2.1.2");

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const s$1=globalThis;let i$2 = class i extends y$1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0;}createRenderRoot(){const t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){const r=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=D$1(r,this.renderRoot,this.renderOptions);}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(true);}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(false);}render(){return E$1}};i$2._$litElement$=true,i$2["finalized"]=true,s$1.litElementHydrateSupport?.({LitElement:i$2});const o$1=s$1.litElementPolyfillSupport;o$1?.({LitElement:i$2});(s$1.litElementVersions??=[]).push("4.2.2");

/**
 * @license
 * Copyright 2020 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const m$1={},p$1=(o,t=m$1)=>o._$AH=t;

/**
 * @license
 * Copyright 2021 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const i$1=e$4(class extends i$5{constructor(){super(...arguments),this.key=A$1;}render(r,t){return this.key=r,t}update(r,[t,e]){return t!==this.key&&(p$1(r),this.key=t),e}});

const styles$1 = i$4`
  :is(ha-dialog, ha-adaptive-dialog) {
    --padding-x: var(--popup-padding-x, 24px);
    --padding-y: var(--popup-padding-y, 20px);
    --popup-width: var(--popup-min-width, 580px);
    --popup-viewport: 100vh;
    --dialog-content-padding: 0;
    --dialog-surface-margin-top: var(--ha-space-10, 40px);
    --ha-dialog-border-radius: var(--popup-border-radius, 28px);
    --ha-dialog-width-md: var(--popup-width);
    --ha-dialog-width-full: var(--popup-width-full, min(95vw, var(--safe-width)));
    --ha-dialog-max-width: var(--popup-max-width, 600px);
    --ha-dialog-min-height: var(--popup-min-height);
    --ha-dialog-max-height: var(
      --popup-max-height,
      calc(var(--popup-viewport) - var(--dialog-surface-margin-top) - 8px - var(--safe-area-inset-bottom, 0px))
    );
    --ha-bottom-sheet-max-width: var(--popup-max-width, 600px);
  }
  @supports (height: 1svh) {
    :is(ha-dialog, ha-adaptive-dialog) {
      --popup-viewport: 100svh;
    }
  }
  :host([wide]) :is(ha-dialog, ha-adaptive-dialog) {
    --popup-width: var(--popup-wide-width, 90vw);
  }
  :host([classic]) :is(ha-dialog, ha-adaptive-dialog) {
    --dialog-surface-margin-top: var(--ha-space-10, 40px);
    --popup-border-radius: inherit;
    --popup-min-height: 10%;
    --popup-max-height: calc(100% - 80px);
  }
  :host([fullscreen]) :is(ha-dialog, ha-adaptive-dialog) {
    --dialog-surface-margin-top: 0px;
    --popup-border-radius: 0px;
    --popup-min-height: 100%;
    --popup-max-height: 100%;
    --popup-width: 100vw;
    --popup-max-width: 100vw;
    --popup-width-full: 100vw;
  }
  @media (max-width: 450px), (max-height: 500px) {
    :is(ha-dialog, ha-adaptive-dialog) {
      --dialog-surface-margin-top: 0px;
      --popup-border-radius: 0px;
      --popup-min-height: 100%;
      --popup-max-height: 100%;
      --popup-width-full: calc(
        var(--popup-span, 100vw) - var(--safe-area-inset-left, 0px) - var(--safe-area-inset-right, 0px)
      );
      --popup-width: var(--popup-width-full);
      --popup-max-width: var(--popup-width-full);
    }
    :host([classic]) :is(ha-dialog, ha-adaptive-dialog) {
      --popup-span: 97vw;
      --dialog-surface-margin-top: calc(40px + var(--safe-area-inset-top, 0px));
    }
  }
  a {
    color: var(--primary-color);
  }
  .content {
    outline: none;
    -webkit-tap-highlight-color: transparent;
  }
  .content .container {
    padding: 8px var(--padding-x) var(--padding-y);
  }
  :host([card]) .content .container {
    padding: 8px 8px var(--padding-y);
  }
  .title {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    color: var(--primary-text-color);
    -webkit-user-select: none;
    user-select: none;
  }
  ha-icon-button > * {
    display: flex;
  }
  footer {
    display: flex;
    justify-content: space-between;
    align-items: center;
    gap: 12px;
    width: 100%;
  }
  .browser-mod-progress-bar {
    position: absolute;
    top: 0;
    left: 0;
    height: 3px;
    width: calc(100% - var(--progress, 0%));
    transition: width 0.1s linear;
    background: var(--primary-color);
  }
`;

function buttonOf(config, name) {
  const label = config[name];
  if (label === void 0) return void 0;
  return {
    name,
    label,
    variant: config[`${name}_variant`],
    appearance: config[`${name}_appearance`],
    action: config[`${name}_action`],
    close: config[`${name}_close`]
  };
}
function iconsOf(config) {
  const { icons, icon, icon_title, icon_class, icon_action, icon_close } = config;
  if (icons) return icons;
  if (!icon) return [];
  return [{ icon, title: icon_title, class: icon_class, action: icon_action, close: icon_close }];
}

const COMMENT$2 = /\/\*[^]*?\*\//;
const DOUBLE_QUOTED = /"(?:\\.|[^"\\])*"/;
const SINGLE_QUOTED = /'(?:\\.|[^'\\])*'/;
const BRACKETED$1 = /\([^(){}]*\)/;
const ANY_CHARACTER$1 = /[^]/;
const TOKENS = new RegExp(
  [COMMENT$2, DOUBLE_QUOTED, SINGLE_QUOTED, BRACKETED$1, ANY_CHARACTER$1].map(({ source }) => source).join("|"),
  "g"
);
const COMMA_BETWEEN_SELECTORS = /,\s*(?![^(]*\))/;
const OUTSIDE = { selectors: [""], conditions: [] };
function blockInside({ selectors, conditions }, heading) {
  if (heading.startsWith("@")) return { selectors, conditions: [...conditions, heading] };
  const inner = heading.split(COMMA_BETWEEN_SELECTORS).map((part) => part.includes("&") ? part : `& ${part}`);
  return { selectors: selectors.flatMap((outer) => inner.map((part) => part.replace(/&/g, outer))), conditions };
}
function ruleFor({ selectors, conditions }, declaration) {
  const rule = `${selectors.join(",")}{${declaration}}`;
  return conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, rule);
}
function flatten$1(selector, css) {
  const open = [{ selectors: [selector], conditions: [] }];
  let rules = "";
  let pending = "";
  for (const token of `${css};`.match(TOKENS) ?? []) {
    const block = open[open.length - 1] ?? OUTSIDE;
    if (token === "{") {
      open.push(blockInside(block, pending.trim()));
      pending = "";
    } else if (token === ";" || token === "}") {
      if (pending.trim()) rules += ruleFor(block, pending.trim());
      if (token === "}") open.pop();
      pending = "";
    } else if (!token.startsWith("/*")) {
      pending += token;
    }
  }
  return rules;
}
function sheetText(rules) {
  const nests = CSS.supports("selector(&)");
  return rules.map(({ selector, css }) => nests ? `${selector} {
${css}
}` : flatten$1(selector, css)).join("\n");
}

const renderIcon = ({ icon, title, class: className }, press) => b$2`<ha-icon-button
    slot="headerActionItems"
    class=${className ?? A$1}
    title=${title ?? A$1}
    .label=${title ?? icon}
    @click=${press}
    ><ha-icon .icon=${icon}></ha-icon
  ></ha-icon-button>`;
function renderHeader(config, hass, session) {
  const { title, dismissable, dismiss_icon } = config;
  const icons = iconsOf(config).map((icon, index) => renderIcon(icon, () => session?.press(icon, "icon", index)));
  const close = dismissable ? b$2`<ha-icon-button
        slot="headerNavigationIcon"
        data-dialog=${session ? "close" : A$1}
        .label=${hass?.localize("ui.common.close")}
        ><ha-icon .icon=${dismiss_icon}></ha-icon
      ></ha-icon-button>` : b$2`<div slot="headerNavigationIcon"></div>`;
  return b$2`${close}<span
      slot="headerTitle"
      class="title"
      title=${title ?? A$1}
      @click=${() => session?.cycleStyle("forward")}
      >${title}</span
    >${icons}`;
}
function renderButton(button, session, { disabled = false } = {}) {
  const press = () => {
    if (!disabled) void session?.press(button, button.name);
  };
  return b$2`<ha-button
    class="action-button"
    variant=${button.variant}
    appearance=${button.appearance}
    ?disabled=${disabled}
    @click=${press}
    >${button.label}</ha-button
  >`;
}
function renderFooter(config, session) {
  const left = buttonOf(config, "left_button");
  const right = buttonOf(config, "right_button");
  if (!left && !right) return A$1;
  const leftPart = left ? renderButton(left, session) : b$2`<div></div>`;
  const rightPart = right ? renderButton(right, session, { disabled: session?.content.invalid }) : A$1;
  return b$2`<footer slot="footer" role="none">${leftPart}${rightPart}</footer>`;
}
function renderProgress({ timeout, timeout_hide_progress, title, adaptive }) {
  const hasRoom = title || adaptive;
  if (!timeout || timeout_hide_progress || !hasRoom) return A$1;
  return b$2`<div class="browser-mod-progress-bar" slot=${title ? "headerActionItems" : A$1}></div>`;
}
function renderInside(session, hass) {
  const { config, content } = session;
  const submit = () => {
    const right = buttonOf(config, "right_button");
    if (right && !content.invalid) void session.press(right, right.name);
  };
  return b$2`${config.title ? renderHeader(config, hass, session) : A$1}
    <div class="browser-mod-close-anchor" data-close-anchor="browser-mod-close-anchor" data-dialog="close" hidden></div>
    <div class="content" tabindex="-1" ?autofocus=${config.content.kind === "form"} @keypad-enter=${submit}>
      <div class="container">${content.node}</div>
    </div>
    ${renderProgress(config)} ${renderFooter(config, session)}
    <style .textContent=${sheetText(rulesOf(config))}></style>`;
}
function renderDialog(session, classic, hass) {
  const { title, dismissable, adaptive, adaptive_allow_mode_change } = session.config;
  const closed = (event) => {
    if (event.target === event.currentTarget) session.finish("dismissed");
  };
  const inside = renderInside(session, hass);
  return adaptive ? b$2`<ha-adaptive-dialog
        flexcontent
        .open=${!session.closing}
        .accessibleLabel=${title}
        ?allow-mode-change=${adaptive_allow_mode_change}
        ?prevent-scrim-close=${!dismissable}
        ?without-header=${!title}
        @closed=${closed}
        >${inside}</ha-adaptive-dialog
      >` : b$2`<ha-dialog
        flexcontent
        type=${classic ? "" : "standard"}
        .open=${!session.closing}
        .accessibleLabel=${title}
        ?prevent-scrim-close=${!dismissable}
        ?without-header=${!title}
        @closed=${closed}
        >${inside}</ha-dialog
      >`;
}

const POPUP_ELEMENT = "browser-mod-popup";
function marksOf({ config, style }) {
  const marks = attributesFor(config, style.name);
  if (config.content.kind === "card") marks.push("card");
  if (config.right_button !== void 0) marks.push("actions");
  if (config.timeout_hide_progress) marks.push("timeout_hide_progress");
  return marks;
}
class PopupElement extends i$2 {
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
    this.passHassOn();
  }
  passHassOn() {
    const live = this.session?.content.live;
    try {
      if (live) live.hass = this.latestHass;
      this.unframeCard();
    } catch (error) {
      console.error(error);
    }
  }
  get open() {
    return this.session !== void 0;
  }
  get tag() {
    return this.localName.slice(`${POPUP_ELEMENT}-`.length) || void 0;
  }
  get dialog() {
    return this.shadowRoot?.querySelector("ha-dialog, ha-adaptive-dialog");
  }
  showDialog(session) {
    this.session = session;
    this.passHassOn();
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
    if (this.session?.config.content.kind !== "card") return;
    const card = this.session.content.live;
    if (card) removeCardFrame(card).catch(() => void 0);
  }
  applyThemeStyles() {
    const uix = customElements.get("uix-node");
    const styler = uix ?? customElements.get("card-mod");
    const className = uix ? "browser_mod-uix" : "browser_mod-card_mod";
    const type = this.tag ? this.localName : "more-info";
    styler?.applyToElement?.(this, type, { style: {}, ...this.session?.config.uix }, {}, true, className);
  }
  willUpdate() {
    const marks = this.session ? marksOf(this.session) : [];
    for (const mark of [...this.marks, ...marks]) this.toggleAttribute(mark, marks.includes(mark));
    this.marks = marks;
  }
  render() {
    const { session } = this;
    return session ? i$1(session, renderDialog(session, this.marks.includes("classic"), this.hass)) : A$1;
  }
  updated() {
    const { session, dialog } = this;
    this.unframeCard();
    if (session === this.drawn) return;
    this.drawn = session;
    if (dialog && session?.config.adaptive && session.config.adaptive_force_bottom_sheet) forceBottomSheet(dialog);
    this.applyThemeStyles();
  }
}
PopupElement.styles = styles$1;

const LONGEST_TURN = 3e4;
let turn = Promise.resolve();
function inTurn$1(work) {
  const result = turn.then(work);
  turn = atMost(LONGEST_TURN, result);
  return result;
}
function select$2({ all, tag }) {
  if (all) return [...sessions].reverse();
  if (tag !== void 0) return sessions.filter(({ config }) => config.tag === tag);
  return sessions.filter(({ closing }) => !closing).slice(-1);
}
function elementFor(tag) {
  const name = tag ? `${POPUP_ELEMENT}-${tag}` : POPUP_ELEMENT;
  if (!customElements.get(name)) customElements.define(name, class extends PopupElement {
  });
  return name;
}
function openPopup(getParams, owner) {
  return inTurn$1(async () => {
    const config = readPopup(await getParams());
    const [content] = await Promise.all([
      buildContent(config.content),
      loadDialog(config.adaptive ? "ha-adaptive-dialog" : "ha-dialog")
    ]);
    const inHistory = !holdsIframe(config.content);
    const elementTag = elementFor(config.tag);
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
  const closings = await inTurn$1(() => select$2(selection).map((session) => session.close("closed")));
  await Promise.all(closings);
}
async function withdrawPopup(id) {
  const session = await inTurn$1(() => sessions.find(({ owner }) => owner.id === id));
  await session?.withdraw();
}
function stylePopups(selection, style, direction) {
  return inTurn$1(() => {
    for (const session of select$2(selection)) {
      if (style) session.setStyle(style);
      else session.cycleStyle(direction);
    }
  });
}
const openTags = () => sessions.map(({ config }) => config.tag);

const fullyKiosk = () => window.fully;

const ID_KEY = "browser_mod-browser-id";
const SYNC_KEY = "browser_mod-sync-session";
const MIRROR_KEY = "lovelace-player-device-id";
const KEPT_AT_LOGOUT = [ID_KEY, SYNC_KEY, "suspendWhenHidden"];
const NOT_IDS = ["", "undefined", "null"];
const MAX_ID_LENGTH = 255;
let remembered;
let madeUp;
function readId(text) {
  const id = typeof text === "string" ? text.trim() : "";
  return NOT_IDS.includes(id) ? void 0 : id;
}
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return void 0;
  }
}
function newId() {
  const device = fullyKiosk()?.getDeviceId?.();
  const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(16).padStart(8, "0"));
  return `browser_mod_${device ? device.replace(/-/g, "_") : random.join("_")}`;
}
const idFrom = (text) => readId(text) ?? newId();
function setBrowserId(text) {
  const id = idFrom(text);
  remembered = id;
  withStorage((storage) => {
    for (const key of [ID_KEY, MIRROR_KEY]) {
      if (storage.getItem(key) !== id) storage.setItem(key, id);
    }
  });
  return id;
}
function browserId() {
  if (isCast()) return "CAST";
  const stored = withStorage((storage) => storage.getItem(ID_KEY));
  const known = readId(stored) ?? remembered;
  if (known) return setBrowserId(known);
  madeUp = newId();
  return setBrowserId(madeUp);
}
const idIsNew = () => browserId() === madeUp;
const idInAddress = () => new URLSearchParams(location.search).get("BrowserID") ?? void 0;
function keepThroughLogout() {
  const clear = Storage.prototype.clear;
  Storage.prototype.clear = function() {
    const kept = KEPT_AT_LOGOUT.map((key) => ({ key, value: this.getItem(key) }));
    clear.call(this);
    for (const { key, value } of kept) {
      if (value !== null) this.setItem(key, value);
    }
  };
}
function startIdentity() {
  browserId();
  keepThroughLogout();
}

const fireOnApp = (type, detail) => fire(appElement() ?? document.body, type, detail);
function runCardAction(action) {
  fireOnApp("hass-action", { action: "tap", config: { entity: action.entity, tap_action: action } });
}
async function navigateTo(path) {
  let stop;
  const changed = new Promise((resolve) => {
    stop = listen(window, "location-changed", resolve);
  });
  runCardAction({ action: "navigate", navigation_path: path });
  await atMost(1e3, changed);
  stop?.();
}
const chooseTheme = (choice) => fireOnApp("settheme", choice);
async function reloadPage() {
  try {
    const names = await caches.keys();
    await Promise.all(names.map((name) => caches.delete(name)));
  } catch {
  }
  location.reload();
}
function reloadDashboard() {
  const root = dashboardRoot();
  if (root) fire(root, "config-refresh");
}

const DOMAIN = "browser_mod";
const CARD_ACTIONS = ["toggle", "url", "assist", "none"];
const word = (value) => asText(value)?.trim().toLowerCase().replace(/-/g, "_");
function refuse$3(what, mend) {
  throw new ProblemError({ kind: "call", where: "A browser call", what, mend });
}
function isCardAction(kind, { navigation_path, entity, view }) {
  if (kind === "navigate") return Boolean(navigation_path);
  if (kind === "more_info") return Boolean(entity) && !view;
  return CARD_ACTIONS.includes(kind);
}
function serviceName({ action, perform_action, service, command }) {
  const kind = word(action);
  const isNamedElsewhere = !kind || kind === "call_service" || kind === "perform_action";
  const name = isNamedElsewhere ? word(perform_action ?? service) : kind;
  if (name) return name;
  const what = command ? '"command" is from Browser Mod 1.' : "It names no service.";
  refuse$3(what, 'Write for example "service: browser_mod.popup".');
}
function targetOf({ target, entity_id }) {
  if (isMap(target)) return target;
  return entity_id ? { entity_id } : void 0;
}
function keysBeside({ action, service, perform_action, data, service_data, target, entity_id, ...rest }) {
  return rest;
}
function readCall(written) {
  const map = isMap(written) ? written : { service: written };
  const kind = word(map.action);
  if (kind && isCardAction(kind, map)) return { cardAction: { ...map, action: kind.replace("_", "-") } };
  const name = serviceName(map);
  const [domain = "", service = ""] = name.includes(".") ? name.split(".") : [DOMAIN, name];
  const data = map.data ?? map.service_data ?? (domain === DOMAIN ? keysBeside(map) : {});
  if (!isMap(data)) refuse$3(`The data for ${name} is not a map.`, 'Write it as "key: value" lines under "data:".');
  return { domain, service, data, target: targetOf(map) };
}
function actionsIn(written) {
  return asList(written).flatMap(
    (item) => isMap(item) && item[DOMAIN] && !item.service ? actionsIn(item[DOMAIN]) : [item]
  );
}
function withFormValues(call, values) {
  const data = { ...call.data, ...values };
  if (values && "code" in values && call.domain === DOMAIN && call.service === "javascript") {
    data.code = call.data.code;
    data.form_code = values.code;
  }
  return { ...call, data };
}
function hasTarget({ browser_id, user_id }) {
  const target = browser_id ?? user_id;
  return target !== void 0 && target !== null;
}
function replaceThis(data, replacements) {
  const replaced = Object.entries(replacements).filter(([key]) => asText(data[key])?.trim() === "THIS");
  return { ...data, ...Object.fromEntries(replaced) };
}

const idsIn = (value) => asList(value).flatMap((id) => asText(id)?.trim() ?? []);
function idOfDevice(device) {
  for (const [domain, id] of device?.identifiers ?? []) {
    if (domain === DOMAIN) return id;
  }
  return void 0;
}
function deviceIdsByBrowser(hass) {
  const found = /* @__PURE__ */ new Map();
  for (const [deviceId, device] of Object.entries(hass.devices ?? {})) {
    const browserId = idOfDevice(device);
    if (browserId) found.set(browserId, deviceId);
  }
  return found;
}
const namesBrowser = (name, browserId, hass) => name === browserId || idOfDevice(own(hass.devices, name)) === browserId;
const BROWSER_TARGET_KEYS = ["browser_id", "user_id"];
const TARGET_KEYS$1 = [...BROWSER_TARGET_KEYS, "device_id", "area_id"];
const SERVER_TARGET_KEYS = ["floor_id", "label_id", "entity_id", "target"];
const MORE_INFO_TARGET_KEYS = ["floor_id", "label_id"];
const MORE_INFO$2 = /more.info$/;
const mapOrEmpty = (value) => isMap(value) ? value : {};
function reaches(data, browserId, hass) {
  if (!TARGET_KEYS$1.some((key) => key in data)) return true;
  const userOf = (name) => own(hass.states, name)?.attributes.user_id ?? name;
  return idsIn(data.browser_id).some((name) => namesBrowser(name, browserId, hass)) || idsIn(data.user_id).some((name) => userOf(name) === hass.user?.id);
}
function targetsOfEvent({ data, service_data, ...call }) {
  const all = { ...call, ...mapOrEmpty(data ?? service_data) };
  const name = asText(call.perform_action ?? call.service ?? call.action) ?? "";
  const aimsAtBrowsers = name.startsWith(`${DOMAIN}.`) || !name.includes(".");
  const keys = MORE_INFO$2.test(name) ? MORE_INFO_TARGET_KEYS : SERVER_TARGET_KEYS;
  if (!aimsAtBrowsers || !keys.some((key) => key in all)) return all;
  return { browser_id: [], ...mapOrEmpty(call.target), ...all };
}
function withoutTargets({ browser_id, user_id, ...data }) {
  return data;
}

const COMMAND_EVENT = `${DOMAIN}_command`;
const isAdministrator = (user) => user.is_owner || user.group_ids.includes("system-admin");
async function isTrusted({ origin, context: { user_id } }, hass) {
  if (origin === "LOCAL" || !user_id || user_id === hass.user?.id) return true;
  const users = await hass.callWS({ type: "config/auth/list" }).catch(() => []);
  return users.some((user) => user.id === user_id && isAdministrator(user));
}
async function listenForCommands(browserId, run) {
  const first = await whenHass();
  if (!first.user?.is_admin) return;
  const onEvent = async (event) => {
    const hass = currentHass() ?? first;
    const { data, service_data, ...call } = event.data;
    const given = data ?? service_data ?? {};
    if (!reaches(targetsOfEvent(event.data), browserId(), hass)) return;
    if (await isTrusted(event, hass)) return run({ ...call, data: isMap(given) ? withoutTargets(given) : given });
    report({
      kind: "call",
      where: COMMAND_EVENT,
      what: "It was not sent by an administrator.",
      mend: "Send it from a script."
    });
  };
  await first.connection.subscribeEvents(onEvent, COMMAND_EVENT);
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
  if (description?.target && TARGET_KEYS.includes(key)) return true;
  return fieldNames(description?.fields).includes(key);
}

function service(parameters, run) {
  return {
    keys: keysOf$1(parameters),
    run(context) {
      const { data, complain } = context;
      checkKeys(parameters, data, complain);
      return run(readTable(parameters, data, complain), context);
    }
  };
}

function formFields({ browser, hass }, refresh) {
  const known = [...deviceIdsByBrowser(hass).keys()];
  const idSelector = known.length > 0 ? { select: { options: known, custom_value: true, sort: true } } : { text: null };
  const fields = [
    {
      name: "current_browser_id",
      label: "Current browser ID",
      selector: { text: null },
      default: browser.browserID,
      disabled: true
    },
    { name: "new_browser_id", label: "New browser ID", selector: idSelector }
  ];
  if (hasOurIntegration(hass)) {
    fields.push({ name: "register", label: "Register", selector: { boolean: null }, default: browser.registered });
  }
  fields.push({ name: "refresh", label: "Reload the page", selector: { boolean: null }, default: refresh });
  return fields;
}
function askForId(context, refresh) {
  return context.runStep({
    service: "popup",
    data: {
      title: "Change browser ID",
      content: formFields(context, refresh),
      left_button: "Cancel",
      right_button: "Change",
      right_button_appearance: "accent",
      right_button_action: "change_browser_id"
    }
  });
}
const changeBrowserId = service(
  {
    current_browser_id: { kind: text },
    new_browser_id: { kind: text },
    register: { kind: flag },
    refresh: { kind: flag, default: true }
  },
  async ({ current_browser_id, new_browser_id, register, refresh }, context) => {
    const { browser, hass, complain } = context;
    if (!current_browser_id && !new_browser_id) return askForId(context, refresh);
    if (!current_browser_id) {
      complain("It is missing.", "Give the ID that the browser has now.", "current_browser_id");
      return;
    }
    if (!namesBrowser(current_browser_id, browser.browserID, hass)) return;
    const changed = await browser.changeIdentity({ id: new_browser_id, register });
    if (changed && refresh) await reloadPage();
  }
);

const SHORTEST_MS = 4e3;
const MANAGER = "notification-manager";
let count = 0;
function hide$1(id) {
  const showing = appElement()?.shadowRoot?.querySelector(MANAGER)?._parameters;
  if (!showing || showing.id === id) showToast({ id, message: "", duration: 0 });
}
function showTimedToast(params) {
  const { duration } = params;
  if (duration) count++;
  const id = `browser_mod-${count}`;
  showToast({ ...params, id });
  if (duration > 0 && duration < SHORTEST_MS) {
    void customElements.whenDefined(MANAGER).then(() => setTimeout(() => hide$1(id), duration));
  }
}

const navigate = service({ path: { kind: text } }, ({ path }, { complain }) => {
  if (!path) return;
  if (new URL(path, location.href).origin === location.origin) return navigateTo(path);
  complain("It leads out of Home Assistant.", "Write a path such as /lovelace/0, or use the url action.", "path");
});
const storageItem = mapOf$1({ item: { kind: text, default: "" } }, "item");
const refresh = service(
  { local_storage_items: { kind: listOf$2(storageItem), default: [] } },
  ({ local_storage_items }) => {
    for (const { item } of local_storage_items) localStorage.removeItem(item);
    return reloadPage();
  }
);
const moreInfo$1 = service(
  {
    entity: { kind: text, oldNames: ["entity_id"] },
    view: { kind: choice(["info", "history", "settings", "related", "details", "add_to"]), default: "info" },
    large: { kind: flag },
    ignore_popup_card: { kind: flag },
    close: { kind: flag }
  },
  ({ entity, view, large, ignore_popup_card, close }) => {
    if (!entity || close) closeMoreInfo();
    else showMoreInfo({ entityId: entity, view, large, ignore_popup_card });
  }
);
const notification = service(
  {
    message: { kind: label, default: "" },
    duration: { kind: duration, default: 3e3 },
    dismissable: { kind: flag },
    action: { kind: action },
    action_text: { kind: buttonLabel }
  },
  (options, { start }) => {
    const buttonText = options.action_text?.trim();
    showTimedToast({
      message: options.message,
      duration: options.duration,
      dismissable: options.dismissable,
      action: buttonText ? { text: buttonText, action: () => start(options.action) } : void 0
    });
  }
);

function ownerFor({ data, browser, start }) {
  const { request_id } = data;
  return {
    id: request_id,
    perform(action, values, ending) {
      const submits = ending === "left_button" || ending === "right_button";
      const form = values && { values, onlyTaken: !submits };
      void start(action, { form, nested: ending === "replaced" });
    },
    answer(result, values, icon) {
      if (request_id) browser.emit("browser-mod-popup-answered", { request_id, result, data: values, icon });
    },
    toggled: (state, element) => browser.emit(`browser-mod-popup-${state}`, { popup: element })
  };
}
async function paramsOfCall({ data, complain }) {
  const { popup_card_id } = readTable({ popup_card_id: POPUP_OPTIONS.popup_card_id }, data, complain);
  const ofCard = popup_card_id ? await paramsForId(popup_card_id) : {};
  return { ...ofCard, ...data };
}
const popup = {
  keys: keysOf$1(POPUP_OPTIONS),
  run: (context) => openPopup(() => paramsOfCall(context), ownerFor(context))
};
const SELECTION = { all: { kind: flag }, tag: { kind: tag } };
const selectionOf = ({ all }, { data }) => ({ all, tag: asTag(data.tag) });
const closePopup = service(SELECTION, (options, context) => {
  const { request_id } = context.data;
  return request_id ? withdrawPopup(request_id) : closePopups(selectionOf(options, context));
});
const setPopupStyle = service(
  { ...SELECTION, style: { kind: text }, direction: { kind: choice(["forward", "back"]), default: "forward" } },
  (options, context) => stylePopups(selectionOf(options, context), options.style?.toLowerCase(), options.direction)
);

const sequence = service({ sequence: { kind: action } }, async (options, { runStep }) => {
  for (const step of actionsIn(options.sequence)) await runStep(step);
});
const delay = service(
  { time: { kind: duration } },
  ({ time }) => new Promise((resolve) => setTimeout(resolve, time))
);
const print = {
  run({ data }) {
    const isOnlyMessage = "message" in data && Object.keys(data).length === 1;
    if (isOnlyMessage) console.log(data.message);
    else console.dir(data);
  }
};
function logOnServer(hass, message) {
  if (hasOurIntegration(hass)) return hass.callWS({ type: "browser_mod/log", message });
  const entry = { message, level: "info", logger: "browser_mod" };
  const notifyOnError = false;
  return hass.callService("system_log", "write", entry, void 0, notifyOnError);
}
const CURLY_QUOTE$1 = /[‘’“”]/;
function runScript(code, helpers) {
  try {
    const script = new Function(...Object.keys(helpers), `"use strict";(()=>{${code}
})()`);
    script(...Object.values(helpers));
  } catch (error) {
    throw new ProblemError({
      kind: "script",
      where: "browser_mod.javascript",
      what: `${messageOf(error)}.`,
      mend: CURLY_QUOTE$1.test(code) ? "Replace its curly quotes with straight ones." : "Mend its code."
    });
  }
}
const javascript$1 = {
  run({ data: { form_code, ...data }, hass, start }) {
    let nested = true;
    try {
      runScript(asText(data.code) ?? "", {
        hass,
        data: form_code === void 0 ? data : { ...data, code: form_code },
        service: (name, serviceData) => start({ service: name, data: serviceData }, { nested }),
        log: (text) => logOnServer(hass, String(text)).catch(() => console.info(text)),
        lovelace_reload: reloadDashboard
      });
    } finally {
      nested = false;
    }
  }
};

const HEX_COLOUR = /^#?(?<digits>[\da-f]{6})$/i;
const isChannel = (value) => value !== void 0 && value >= 0 && value <= 255;
const twoHexDigits = (channel) => Math.round(channel).toString(16).padStart(2, "0");
const colour = {
  name: "colour",
  selector: { color_rgb: {} },
  read(written, complain) {
    const digits = HEX_COLOUR.exec(String(written).trim())?.groups?.digits;
    if (digits) return `#${digits}`;
    const channels = String(written).split(",").map(asNumber);
    if (channels.length === 3 && channels.every(isChannel)) return `#${channels.map(twoHexDigits).join("")}`;
    complain("This is not a colour.", 'Write [0, 128, 255], or "#0080ff" in quotes.');
    return void 0;
  }
};
const modeName = choice(["auto", "dark", "light"]);
const mode = {
  ...modeName,
  read(written, complain) {
    const isDark = asBoolean(written);
    if (isDark === void 0) return modeName.read(written, complain);
    return isDark ? "dark" : "light";
  }
};
const THEME_OPTIONS = {
  theme: { kind: text },
  dark: { kind: mode },
  primaryColor: { kind: colour },
  accentColor: { kind: colour }
};
function findTheme(name, themes, complain) {
  const known = ["auto", "default", ...themes];
  const theme = known.includes(name) ? name : known.find((other) => other.toLowerCase() === name.toLowerCase());
  if (!theme) complain(`There is no theme "${name}".`, suggest(name, known, "Check the list in your profile."));
  return theme === "auto" ? "" : theme;
}
function themeChoice(options, themes, complain) {
  const { theme: name, dark, ...colours } = options;
  const chosen = colours;
  const theme = name && findTheme(name, themes, within(complain, "theme"));
  if (theme !== void 0) chosen.theme = theme;
  if (dark) chosen.dark = dark === "auto" ? void 0 : dark === "dark";
  return chosen;
}
const setTheme = service(
  THEME_OPTIONS,
  (options, { hass, complain }) => chooseTheme(themeChoice(options, Object.keys(hass.themes?.themes ?? {}), complain))
);

const SERVICES = {
  navigate,
  refresh,
  change_browser_id: changeBrowserId,
  more_info: moreInfo$1,
  popup,
  close_popup: closePopup,
  set_popup_style: setPopupStyle,
  notification,
  set_theme: setTheme,
  sequence,
  delay,
  console: print,
  javascript: javascript$1
};

function takes({ domain, service }, key, hass) {
  const local = domain === DOMAIN ? own(SERVICES, service) : void 0;
  if (!local) return serviceTakes(hass, domain, service, key);
  return !local.keys || local.keys.includes(key) || BROWSER_TARGET_KEYS.includes(key);
}
const valuesTakenBy = (call, values, hass) => Object.fromEntries(Object.entries(values).filter(([key]) => takes(call, key, hass)));

const NEEDS_INTEGRATION = "Install Bobbin's integration.";
const nameOf$2 = ({ domain, service }) => `${domain}.${service}`;
function refuse$2(call, what, mend) {
  throw new ProblemError({ kind: "call", where: nameOf$2(call), what, mend });
}
function checkDepth$1(call, depth) {
  if (depth <= LIMITS.sequenceDepth) return;
  throw new ProblemError({
    kind: "limit",
    where: nameOf$2(call),
    what: `Calls are nested more than ${LIMITS.sequenceDepth} deep.`,
    mend: "Check that none of them starts itself."
  });
}
const onlyServerCanRun = ({ domain, service }) => domain !== DOMAIN || service === "deregister_browser";
async function runHere(call, { browser, hass, depth }) {
  const service = own(SERVICES, call.service);
  if (!service) {
    refuse$2(call, "There is no such service.", suggest(call.service, Object.keys(SERVICES), "Check its name."));
  }
  await service.run({
    data: copyConfig(withoutTargets(call.data), nameOf$2(call)),
    complain: reportOptionsOf(nameOf$2(call)),
    hass,
    browser,
    runStep: (step) => runCall(browser, step, void 0, depth + 1),
    start: (actions, { form, nested } = {}) => startActions(browser, actions, form, nested ? depth + 1 : 0)
  });
}
async function sendWithoutIntegration(call, setting) {
  const { service, data } = call;
  const { browser, hass } = setting;
  if (onlyServerCanRun(call)) refuse$2(call, "It runs on the server.", NEEDS_INTEGRATION);
  if (hass.user?.is_admin) {
    return hass.callWS({ type: "fire_event", event_type: COMMAND_EVENT, event_data: { service, data } });
  }
  if (reaches(data, browser.browserID, hass)) return runHere(call, setting);
  refuse$2(call, "Only administrators can reach other browsers.", NEEDS_INTEGRATION);
}
async function send(call, setting) {
  const { domain, service, data, target } = call;
  const { hass } = setting;
  try {
    if (domain !== DOMAIN || hasActions(hass)) await hass.callService(domain, service, data, target);
    else await sendWithoutIntegration(call, setting);
  } catch (error) {
    throw new ProblemError(problemFrom(error, { kind: "call", where: nameOf$2(call), mend: "" }));
  }
}
function route(call, setting) {
  const { browser, hass } = setting;
  const couldRunHere = !onlyServerCanRun(call);
  if (couldRunHere && !hasTarget(call.data)) return runHere(call, setting);
  const data = replaceThis(call.data, {
    browser_id: browser.browserID,
    user_id: hass.user?.id,
    browser_entities: browser.browserEntities
  });
  const isOnlyForThisBrowser = data.browser_id === browser.browserID && !data.user_id;
  if (couldRunHere && isOnlyForThisBrowser && !browser.getsCommands) return runHere({ ...call, data }, setting);
  return send({ ...call, data }, setting);
}
async function runCall(browser, written, form, depth) {
  const call = readCall(written);
  if ("cardAction" in call) return runCardAction(call.cardAction);
  checkDepth$1(call, depth);
  const known = currentHass();
  const hass = known?.user ? known : await whenHass();
  const values = form?.onlyTaken ? valuesTakenBy(call, form.values, hass) : form?.values;
  return route(withFormValues(call, values), { browser, hass, depth });
}
async function startActions(browser, actions, form, depth = 0) {
  const start = async (action) => {
    try {
      if (typeof action === "function") await action(form?.values);
      else await runCall(browser, action, form, depth);
    } catch (error) {
      report(problemFrom(error, { kind: "call", where: "A browser call", mend: "Check its YAML." }));
    }
  };
  await Promise.all(actionsIn(actions).map(start));
}

const REFUSAL_SHOWS_MS = 8e3;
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
    this.connectionPromise = new Promise((resolve) => {
      this.markConnected = resolve;
    });
    this.linked = new Promise((resolve) => {
      this.markLinked = resolve;
    });
    this.idFromAddress = idInAddress();
    this.version = BOBBIN_VERSION;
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
    showToast({ message: what, duration: REFUSAL_SHOWS_MS, dismissable: true });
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
  // These need the server, so the integration's script replaces them.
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
    hass.hassUrl(`/browser_mod_companion.js?${BOBBIN_VERSION}`)
  ).catch(
    (error) => report({ kind: "hook", where: "The integration's script", what: messageOf(error), mend: "Reload the page." })
  );
}
function listenForCalls(api) {
  listen(document.body, "ll-custom", ({ detail }) => api.perform(detail?.[DOMAIN]));
  for (const service of Object.keys(SERVICES)) {
    listen(api, `command-${service}`, ({ detail }) => {
      const { command, ...data } = detail ?? {};
      void api.service(service, data);
    });
  }
}
async function startBrowser() {
  if (!await replacesBrowserMod()) return;
  startIdentity();
  const api = new BrowserMod();
  Object.assign(window, { [DOMAIN]: api });
  if (api.idIsNew() || !hasOurIntegration(api.hass)) void api.takeIdFromAddress();
  listenForCalls(api);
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
function keepHelpers(loaded) {
  helpers = loaded;
  page.cardHelpers = loaded;
}
function reportFailure(error) {
  report(problemFrom(error, { kind: "hook", where: "loadCardHelpers", mend: "Reload the page." }));
}
function loadedCardHelpers(onLoaded) {
  if (helpers) return helpers;
  loading ??= cardHelpers().then(keepHelpers, reportFailure);
  if (onLoaded) {
    void loading.then(() => {
      if (helpers) onLoaded();
    });
  }
  return void 0;
}
function loadCameraImage() {
  if (customElements.get("hui-image")) return;
  loadedCardHelpers(loadCameraImage)?.createCardElement({ type: "picture-entity", entity: "camera.any" });
}
function hassFor(tag, hass) {
  const element = customElements.get(tag);
  return !element || "hass" in element.prototype ? hass : void 0;
}
async function mediaAddress(hass, id) {
  if (!id.startsWith("media-source://")) return id;
  try {
    const { url } = await hass.callWS({ type: "media_source/resolve_media", media_content_id: id });
    return url;
  } catch (error) {
    report(problemFrom(error, { kind: "call", where: id, mend: "Check that the file is there, under Media." }));
    return "";
  }
}

function viewAt(index) {
  const config = currentLovelace()?.config.views?.[index];
  return config && { index, config };
}
const shownView = () => viewAt(shownViewIndex() ?? 0);
function indexInAddress() {
  const [, , wanted] = location.pathname.split("/");
  const views = currentLovelace()?.config.views ?? [];
  const found = views.findIndex(({ path }, index) => encodeURI(path ?? "/") === wanted || String(index) === wanted);
  return Math.max(0, found);
}
function addressedView() {
  const indexOnCast = dashboardRoot()?.index;
  return viewAt(indexOnCast ?? indexInAddress());
}

function isSectionsView() {
  const view = shownView()?.config;
  return view?.type === "sections" || Boolean(view?.sections && !view.type);
}
const sitsInSquareGrid = (card) => Boolean(hostAround(card)?.matches("hui-grid-card[square]"));

function showMessage(card, message) {
  const text = document.createElement("span");
  text.textContent = message;
  text.style.cssText = "display:block;white-space:normal;overflow-wrap:anywhere;font-weight:normal;text-align:start";
  card.replaceChildren(text);
}
function errorCard(card, title, message) {
  showMessage(card, message.startsWith(title) ? message : `${title}: ${message}`);
  if (!customElements.get("hui-error-card")) {
    loadedCardHelpers(() => errorCard(card, title, message))?.createCardElement({ type: "error" });
  }
  onDefined("hui-error-card", () => {
    customElements.upgrade(card);
    card.setConfig?.({ type: "error", error: title });
  });
}
const thrown = /* @__PURE__ */ new Set();
function explainInErrorCard(message) {
  if (!thrown.size) {
    hookMethod("hui-error-card", "setConfig", {
      after(card, _, { message: shown = "" }) {
        if (thrown.has(shown) && !card.preview) showMessage(card, shown);
      }
    });
  }
  thrown.add(message);
}
const isErrorCard = (card) => card.localName === "hui-error-card";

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
  const wasReloaded = navigation !== void 0 && "type" in navigation && navigation.type === "reload";
  return wasReloaded && Boolean(currentHass()?.user?.is_admin);
}

const UNREADABLE = "\uFFFD";
function encodingOf([first, second]) {
  if (first === 255 && second === 254) return "utf-16le";
  return first === 254 && second === 255 ? "utf-16be" : "utf-8";
}
function textOfFile(bytes, complain) {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const index = text.split("\n").findIndex((line) => line.includes(UNREADABLE));
  if (index >= 0) complain(`Line ${index + 1} has letters that cannot be read.`, "Save the file as UTF-8.");
  return text;
}

/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */
//#region src/tag.ts
var e = Symbol("NOT_RESOLVED");
function t(t, n) {
	var r, i, a, o, s, c;
	return {
		tagName: t,
		nodeKind: "scalar",
		implicit: (r = n.implicit) != null && r,
		matchByTagPrefix: (i = n.matchByTagPrefix) != null && i,
		implicitFirstChars: (a = n.implicitFirstChars) == null ? null : a,
		resolve: n.resolve,
		checkPattern: (o = n.checkPattern) == null ? ((r) => n.resolve(r, false, t) !== e) : o,
		identify: n.identify,
		represent: (s = n.represent) == null ? ((e) => String(e)) : s,
		representTagName: (c = n.representTagName) == null ? (() => t) : c
	};
}
function n(e, t) {
	var n, r, i, a;
	let o = t.finalize === void 0;
	return {
		tagName: e,
		nodeKind: "sequence",
		implicit: false,
		matchByTagPrefix: (n = t.matchByTagPrefix) != null && n,
		create: t.create,
		addItem: t.addItem,
		finalize: (r = t.finalize) == null ? ((e) => e) : r,
		carrierIsResult: o,
		identify: t.identify,
		represent: (i = t.represent) == null ? ((e) => e) : i,
		representTagName: (a = t.representTagName) == null ? (() => e) : a
	};
}
function r(e, t) {
	var n, r, i, a;
	let o = t.finalize === void 0;
	return {
		tagName: e,
		nodeKind: "mapping",
		implicit: false,
		matchByTagPrefix: (n = t.matchByTagPrefix) != null && n,
		create: t.create,
		addPair: t.addPair,
		has: t.has,
		keys: t.keys,
		get: t.get,
		finalize: (r = t.finalize) == null ? ((e) => e) : r,
		carrierIsResult: o,
		identify: t.identify,
		represent: (i = t.represent) == null ? ((e) => e) : i,
		representTagName: (a = t.representTagName) == null ? (() => e) : a
	};
}
//#endregion
//#region src/tag/scalar/str.ts
var i = t("tag:yaml.org,2002:str", {
	resolve: (e) => e,
	identify: (e) => typeof e == "string"
}), a = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
], o = t("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (t) => a.indexOf(t) === -1 ? e : null,
	identify: (e) => e === null,
	represent: () => "null"
}), s = t("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: ["n"],
	resolve: (t, n) => t === "null" || n && t === "" ? null : e,
	identify: (e) => e === null,
	represent: () => "null"
}), c = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
], l = t("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (t) => c.indexOf(t) === -1 ? e : null,
	identify: (e) => e === null,
	represent: () => "null"
}), u = [
	"true",
	"True",
	"TRUE"
], d = [
	"false",
	"False",
	"FALSE"
], f = t("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"t",
		"T",
		"f",
		"F"
	],
	resolve: (t) => u.indexOf(t) !== -1 || d.indexOf(t) === -1 && e,
	identify: (e) => Object.prototype.toString.call(e) === "[object Boolean]",
	represent: (e) => e ? "true" : "false"
}), p = ["true"], m = ["false"], h = t("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: ["t", "f"],
	resolve: (t) => p.indexOf(t) !== -1 || m.indexOf(t) === -1 && e,
	identify: (e) => Object.prototype.toString.call(e) === "[object Boolean]",
	represent: (e) => e ? "true" : "false"
}), ee = [
	"true",
	"True",
	"TRUE",
	"y",
	"Y",
	"yes",
	"Yes",
	"YES",
	"on",
	"On",
	"ON"
], te = [
	"false",
	"False",
	"FALSE",
	"n",
	"N",
	"no",
	"No",
	"NO",
	"off",
	"Off",
	"OFF"
], ne = t("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"y",
		"Y",
		"n",
		"N",
		"t",
		"T",
		"f",
		"F",
		"o",
		"O"
	],
	resolve: (t) => ee.indexOf(t) !== -1 || te.indexOf(t) === -1 && e,
	identify: (e) => Object.prototype.toString.call(e) === "[object Boolean]",
	represent: (e) => e ? "true" : "false"
}), re = /* @__PURE__ */ RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$"), ie = /* @__PURE__ */ RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function ae(e) {
	let t = e, n = 1;
	return (t[0] === "-" || t[0] === "+") && (t[0] === "-" && (n = -1), t = t.slice(1)), t.startsWith("0b") ? n * parseInt(t.slice(2), 2) : t.startsWith("0o") ? n * parseInt(t.slice(2), 8) : t.startsWith("0x") ? n * parseInt(t.slice(2), 16) : n * parseInt(t, 10);
}
function oe(e) {
	return re.test(e);
}
function se(t, n) {
	if (n) {
		if (!ie.test(t)) return e;
	} else if (!oe(t)) return e;
	let r = ae(t);
	return Number.isFinite(r) ? r : e;
}
var ce = t("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: se,
	checkPattern: oe,
	identify: (e) => Number.isInteger(e) && !Object.is(e, -0) && e.toString(10).indexOf("e") < 0,
	represent: (e) => e.toString(10)
}), le = /* @__PURE__ */ RegExp("^-?(?:0|[1-9][0-9]*)$"), ue = /* @__PURE__ */ RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function de(e) {
	let t = e, n = 1;
	return (t[0] === "-" || t[0] === "+") && (t[0] === "-" && (n = -1), t = t.slice(1)), t.startsWith("0b") ? n * parseInt(t.slice(2), 2) : t.startsWith("0o") ? n * parseInt(t.slice(2), 8) : t.startsWith("0x") ? n * parseInt(t.slice(2), 16) : n * parseInt(t, 10);
}
function fe(e) {
	return le.test(e);
}
function pe(t, n) {
	if (n) {
		if (!ue.test(t)) return e;
	} else if (!fe(t)) return e;
	let r = de(t);
	return Number.isFinite(r) ? r : e;
}
var me = t("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: pe,
	checkPattern: fe,
	identify: (e) => Number.isInteger(e) && !Object.is(e, -0) && e.toString(10).indexOf("e") < 0,
	represent: (e) => e.toString(10)
}), he = /* @__PURE__ */ RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function ge(e) {
	let t = e.replace(/_/g, ""), n = 1;
	if ((t[0] === "-" || t[0] === "+") && (t[0] === "-" && (n = -1), t = t.slice(1)), t.startsWith("0b")) return n * parseInt(t.slice(2), 2);
	if (t.startsWith("0x")) return n * parseInt(t.slice(2), 16);
	if (t.includes(":")) {
		let e = 0;
		for (let n of t.split(":")) e = e * 60 + Number(n);
		return n * e;
	}
	return t !== "0" && t[0] === "0" ? n * parseInt(t, 8) : n * parseInt(t, 10);
}
function _e(e) {
	return he.test(e);
}
function ve(t) {
	if (!_e(t)) return e;
	let n = ge(t);
	return Number.isFinite(n) ? n : e;
}
var g = t("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: ve,
	checkPattern: _e,
	identify: (e) => Number.isInteger(e) && !Object.is(e, -0) && e.toString(10).indexOf("e") < 0,
	represent: (e) => e.toString(10)
}), ye = /* @__PURE__ */ RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$"), be = /* @__PURE__ */ RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function xe(e) {
	return ye.test(e);
}
function Se(t) {
	if (!xe(t)) return e;
	let n = t.toLowerCase(), r = n[0] === "-" ? -1 : 1;
	if ("+-".includes(n[0]) && (n = n.slice(1)), n === ".inf") return r === 1 ? Infinity : -Infinity;
	if (n === ".nan") return NaN;
	let i = r * parseFloat(n);
	return Number.isFinite(i) || be.test(t) ? i : e;
}
function Ce(e) {
	if (isNaN(e)) return ".nan";
	if (e === Infinity) return ".inf";
	if (e === -Infinity) return "-.inf";
	if (Object.is(e, -0)) return "-0.0";
	let t = e.toString(10);
	return /^[-+]?[0-9]+e/.test(t) ? t.replace("e", ".e") : t;
}
var we = t("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: Se,
	checkPattern: xe,
	identify: (e) => typeof e == "number" && (!Number.isInteger(e) || Object.is(e, -0) || e.toString(10).indexOf("e") >= 0),
	represent: Ce
}), Te = /* @__PURE__ */ RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$"), Ee = /* @__PURE__ */ RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function De(e) {
	return Te.test(e);
}
function Oe(t, n) {
	if (n) {
		if (!Ee.test(t)) return e;
		let n = t.toLowerCase(), r = n[0] === "-" ? -1 : 1;
		if ("+-".includes(n[0]) && (n = n.slice(1)), n === ".inf") return r === 1 ? Infinity : -Infinity;
		if (n === ".nan") return NaN;
		let i = r * parseFloat(n);
		return Number.isFinite(i) ? i : e;
	}
	if (!De(t)) return e;
	let r = Number(t);
	return Number.isFinite(r) ? r : e;
}
function ke(e) {
	if (isNaN(e)) return ".nan";
	if (e === Infinity) return ".inf";
	if (e === -Infinity) return "-.inf";
	if (Object.is(e, -0)) return "-0.0";
	let t = e.toString(10);
	return /^[-+]?[0-9]+e/.test(t) ? t.replace("e", ".e") : t;
}
var Ae = t("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: Oe,
	checkPattern: De,
	identify: (e) => typeof e == "number" && (!Number.isInteger(e) || Object.is(e, -0) || e.toString(10).indexOf("e") >= 0),
	represent: ke
}), je = /* @__PURE__ */ RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$"), Me = /* @__PURE__ */ RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function Ne(e) {
	return je.test(e);
}
function Pe(t) {
	if (!Ne(t)) return e;
	let n = t.toLowerCase().replace(/_/g, ""), r = n[0] === "-" ? -1 : 1;
	if ("+-".includes(n[0]) && (n = n.slice(1)), n === ".inf") return r === 1 ? Infinity : -Infinity;
	if (n === ".nan") return NaN;
	let i = 0;
	if (n.includes(":")) {
		for (let e of n.split(":")) i = i * 60 + Number(e);
		i *= r;
	} else i = r * parseFloat(n);
	return Number.isFinite(i) || Me.test(t) ? i : e;
}
function Fe(e) {
	if (isNaN(e)) return ".nan";
	if (e === Infinity) return ".inf";
	if (e === -Infinity) return "-.inf";
	if (Object.is(e, -0)) return "-0.0";
	let t = e.toString(10);
	return /^[-+]?[0-9]+e/.test(t) ? t.replace("e", ".e") : t;
}
var _ = t("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: Pe,
	checkPattern: Ne,
	identify: (e) => typeof e == "number" && (!Number.isInteger(e) || Object.is(e, -0) || e.toString(10).indexOf("e") >= 0),
	represent: Fe
}), Ie = t("tag:yaml.org,2002:merge", {
	implicit: true,
	implicitFirstChars: ["<"],
	resolve: (t, n) => t === "<<" || n && t === "" ? "<<" : e,
	identify: () => false
}), Le = /^[A-Za-z0-9+/]*={0,2}$/;
function Re(t) {
	let n = t.replace(/\s/g, "");
	if (n.length % 4 != 0 || !Le.test(n)) return e;
	let r = atob(n), i = new Uint8Array(r.length);
	for (let e = 0; e < r.length; e++) i[e] = r.charCodeAt(e);
	return i;
}
function ze(e) {
	let t = "";
	for (let n = 0; n < e.length; n++) t += String.fromCharCode(e[n]);
	return btoa(t);
}
var Be = t("tag:yaml.org,2002:binary", {
	resolve: Re,
	identify: (e) => Object.prototype.toString.call(e) === "[object Uint8Array]",
	represent: ze
}), Ve = /* @__PURE__ */ RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$"), He = /* @__PURE__ */ RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function Ue(e, t, n, r = 0, i = 0, a = 0, o = 0) {
	let s = new Date(Date.UTC(e, t, n, r, i, a, o));
	return s.setUTCFullYear(e, t, n), s;
}
function We(e) {
	return Ve.test(e) || He.test(e);
}
function Ge(t) {
	let n = Ve.exec(t);
	if (n === null && (n = He.exec(t)), n === null) return e;
	let r = +n[1], i = n[2] - 1, a = +n[3];
	if (!n[4]) {
		let t = Ue(r, i, a);
		return t.getUTCFullYear() !== r || t.getUTCMonth() !== i || t.getUTCDate() !== a ? e : t;
	}
	let o = +n[4], s = +n[5], c = +n[6], l = 0;
	if (o > 23 || s > 59 || c > 59) return e;
	if (n[7]) {
		let e = n[7].slice(0, 3);
		for (; e.length < 3;) e += "0";
		l = +e;
	}
	let u = Ue(r, i, a, o, s, c, l);
	if (u.getUTCFullYear() !== r || u.getUTCMonth() !== i || u.getUTCDate() !== a) return e;
	if (n[9]) {
		let t = +n[10], r = +(n[11] || 0);
		if (t > 23 || r > 59) return e;
		let i = (t * 60 + r) * 6e4;
		u.setTime(u.getTime() - (n[9] === "-" ? -i : i));
	}
	return u;
}
var Ke = t("tag:yaml.org,2002:timestamp", {
	implicit: true,
	implicitFirstChars: [..."0123456789"],
	resolve: Ge,
	checkPattern: We,
	identify: (e) => e instanceof Date,
	represent: (e) => e.toISOString()
}), qe = n("tag:yaml.org,2002:seq", {
	create: () => [],
	addItem: (e, t) => {
		e.push(t);
	},
	identify: Array.isArray
});
//#endregion
//#region src/common/object.ts
function Je(e) {
	if (typeof e != "object" || !e || Array.isArray(e)) return false;
	let t = Object.getPrototypeOf(e);
	return t === null || t === Object.prototype;
}
function Ye(e, t) {
	let n = {};
	for (let r of t) e[r] !== void 0 && (n[r] = e[r]);
	return n;
}
//#endregion
//#region src/tag/sequence/omap.ts
var Xe = n("tag:yaml.org,2002:omap", {
	create: () => ({
		list: [],
		seen: /* @__PURE__ */ new Set()
	}),
	addItem: (e, t) => {
		let n;
		if (t instanceof Map) {
			if (t.size !== 1) return "cannot resolve an ordered map item";
			n = t.keys().next().value;
		} else if (Je(t)) {
			let e = Object.keys(t);
			if (e.length !== 1) return "cannot resolve an ordered map item";
			n = e[0];
		} else return "cannot resolve an ordered map item";
		return e.seen.has(n) ? "duplicate key in ordered map" : (e.seen.add(n), e.list.push(t), "");
	},
	finalize: (e) => e.list,
	identify: () => false
}), Ze = n("tag:yaml.org,2002:pairs", {
	create: () => [],
	addItem: (e, t) => {
		if (t instanceof Map) return t.size === 1 ? (e.push(t.entries().next().value), "") : "cannot resolve a pairs item";
		if (Object.prototype.toString.call(t) !== "[object Object]") return "cannot resolve a pairs item";
		let n = t, r = Object.keys(n);
		return r.length === 1 ? (e.push([r[0], n[r[0]]]), "") : "cannot resolve a pairs item";
	},
	identify: () => false
}), Qe = r("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: Je,
	represent: (e) => {
		let t = /* @__PURE__ */ new Map();
		for (let n of Object.keys(e)) t.set(n, e[n]);
		return t;
	},
	addPair: (e, t, n) => {
		if (typeof t == "object" && t) return "object-based map does not support complex keys";
		let r = String(t);
		return r === "__proto__" ? Object.defineProperty(e, r, {
			value: n,
			enumerable: true,
			configurable: true,
			writable: true
		}) : e[r] = n, "";
	},
	has: (e, t) => typeof t == "object" && t ? false : Object.prototype.hasOwnProperty.call(e, String(t)),
	keys: (e) => Object.keys(e),
	get: (e, t) => {
		let n = String(t);
		return Object.prototype.hasOwnProperty.call(e, n) ? e[n] : null;
	}
}), $e = r("tag:yaml.org,2002:set", {
	create: () => /* @__PURE__ */ new Set(),
	identify: (e) => e instanceof Set,
	represent: (e) => {
		let t = /* @__PURE__ */ new Map();
		for (let n of e) t.set(n, null);
		return t;
	},
	addPair: (e, t, n) => n === null ? (e.add(t), "") : "cannot resolve a set item",
	has: (e, t) => e.has(t),
	keys: (e) => e.keys(),
	get: () => null
});
//#endregion
//#region \0@oxc-project+runtime@0.154.0/helpers/esm/typeof.js
function v(e) {
	"@babel/helpers - typeof";
	return v = typeof Symbol == "function" && typeof Symbol.iterator == "symbol" ? function(e) {
		return typeof e;
	} : function(e) {
		return e && typeof Symbol == "function" && e.constructor === Symbol && e !== Symbol.prototype ? "symbol" : typeof e;
	}, v(e);
}
//#endregion
//#region \0@oxc-project+runtime@0.154.0/helpers/esm/toPrimitive.js
function et(e, t) {
	if (v(e) != "object" || !e) return e;
	var n = e[Symbol.toPrimitive];
	if (n !== void 0) {
		var r = n.call(e, t);
		if (v(r) != "object") return r;
		throw TypeError("@@toPrimitive must return a primitive value.");
	}
	return (t === "string" ? String : Number)(e);
}
//#endregion
//#region \0@oxc-project+runtime@0.154.0/helpers/esm/toPropertyKey.js
function tt(e) {
	var t = et(e, "string");
	return v(t) == "symbol" ? t : t + "";
}
//#endregion
//#region \0@oxc-project+runtime@0.154.0/helpers/esm/defineProperty.js
function y(e, t, n) {
	return (t = tt(t)) in e ? Object.defineProperty(e, t, {
		value: n,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[t] = n, e;
}
//#endregion
//#region \0@oxc-project+runtime@0.154.0/helpers/esm/objectSpread2.js
function nt(e, t) {
	var n = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var r = Object.getOwnPropertySymbols(e);
		t && (r = r.filter(function(t) {
			return Object.getOwnPropertyDescriptor(e, t).enumerable;
		})), n.push.apply(n, r);
	}
	return n;
}
function b(e) {
	for (var t = 1; t < arguments.length; t++) {
		var n = arguments[t] == null ? {} : arguments[t];
		t % 2 ? nt(Object(n), true).forEach(function(t) {
			y(e, t, n[t]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(n)) : nt(Object(n)).forEach(function(t) {
			Object.defineProperty(e, t, Object.getOwnPropertyDescriptor(n, t));
		});
	}
	return e;
}
//#endregion
//#region src/schema.ts
function rt() {
	return {
		scalar: Object.create(null),
		sequence: Object.create(null),
		mapping: Object.create(null)
	};
}
function it() {
	return {
		scalar: [],
		sequence: [],
		mapping: []
	};
}
function at(e) {
	let t = [];
	for (let n of e) {
		let e = t.length;
		for (let r = 0; r < t.length; r++) {
			let i = t[r];
			if (i.nodeKind === n.nodeKind && i.tagName === n.tagName && i.matchByTagPrefix === n.matchByTagPrefix) {
				e = r;
				break;
			}
		}
		t[e] = n;
	}
	return t;
}
var x = class t {
	constructor(e) {
		y(this, "tags", void 0), y(this, "implicitScalarTags", void 0), y(this, "implicitScalarByFirstChar", void 0), y(this, "implicitScalarAnyFirstChar", void 0), y(this, "defaultScalarTag", void 0), y(this, "defaultSequenceTag", void 0), y(this, "defaultMappingTag", void 0), y(this, "exact", void 0), y(this, "prefix", void 0);
		let t = at(e), n = [], r = rt(), i = it();
		for (let e of t) {
			if (e.nodeKind === "scalar" && e.implicit) {
				if (e.matchByTagPrefix) throw Error("Implicit scalar tags cannot match by tag prefix");
				n.push(e);
			}
			switch (e.nodeKind) {
				case "scalar":
					e.matchByTagPrefix ? i.scalar.push(e) : r.scalar[e.tagName] = e;
					break;
				case "sequence":
					e.matchByTagPrefix ? i.sequence.push(e) : r.sequence[e.tagName] = e;
					break;
				case "mapping": e.matchByTagPrefix ? i.mapping.push(e) : r.mapping[e.tagName] = e;
			}
		}
		let a = n.filter((e) => e.implicitFirstChars === null), o = /* @__PURE__ */ new Set();
		for (let e of n) if (e.implicitFirstChars !== null) for (let t of e.implicitFirstChars) o.add(t);
		let s = /* @__PURE__ */ new Map();
		for (let e of o) s.set(e, n.filter((t) => t.implicitFirstChars === null || t.implicitFirstChars.indexOf(e) !== -1));
		let c = r.scalar["tag:yaml.org,2002:str"];
		if (!c) throw Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
		this.tags = t, this.implicitScalarTags = n, this.implicitScalarByFirstChar = s, this.implicitScalarAnyFirstChar = a, this.defaultScalarTag = c, this.defaultSequenceTag = r.sequence["tag:yaml.org,2002:seq"], this.defaultMappingTag = r.mapping["tag:yaml.org,2002:map"], this.exact = r, this.prefix = i;
	}
	lookupScalarTag(e) {
		let t = this.exact.scalar[e];
		if (t) return t;
		for (let t of this.prefix.scalar) if (e.startsWith(t.tagName)) return t;
	}
	lookupSequenceTag(e) {
		let t = this.exact.sequence[e];
		if (t) return t;
		for (let t of this.prefix.sequence) if (e.startsWith(t.tagName)) return t;
	}
	lookupMappingTag(e) {
		let t = this.exact.mapping[e];
		if (t) return t;
		for (let t of this.prefix.mapping) if (e.startsWith(t.tagName)) return t;
	}
	resolveImplicitScalarTag(t) {
		var n;
		let r = (n = this.implicitScalarByFirstChar.get(t.charAt(0))) == null ? this.implicitScalarAnyFirstChar : n;
		for (let n of r) {
			let r = n.resolve(t, false, n.tagName);
			if (r !== e) return {
				value: r,
				tag: n
			};
		}
		let i = this.defaultScalarTag;
		return {
			value: i.resolve(t, false, i.tagName),
			tag: i
		};
	}
	checkImplicitScalarTag(e) {
		var t;
		let n = (t = this.implicitScalarByFirstChar.get(e.charAt(0))) == null ? this.implicitScalarAnyFirstChar : t;
		for (let t of n) if (t.checkPattern(e)) return t;
		return this.defaultScalarTag;
	}
	withTags(...e) {
		let n = [];
		for (let t of e) n = n.concat(t);
		return new t([...this.tags, ...n]);
	}
}, ot = new x([
	i,
	qe,
	Qe
]); new x([
	...ot.tags,
	s,
	h,
	me,
	Ae
]); var ct = new x([
	...ot.tags,
	o,
	f,
	ce,
	we
]), lt = new x([
	...ot.tags,
	l,
	ne,
	g,
	_,
	Ke,
	Ie,
	Be,
	Xe,
	Ze,
	$e
]), ut = lt.withTags(b(b({}, g), {}, { checkPattern: (e) => g.checkPattern(e) || ce.checkPattern(e) }), b(b({}, _), {}, { checkPattern: (e) => _.checkPattern(e) || we.checkPattern(e) })); r("tag:yaml.org,2002:map", {
	create: () => /* @__PURE__ */ new Map(),
	addPair: (e, t, n) => (e.set(t, n), ""),
	has: (e, t) => e.has(t),
	keys: (e) => e.keys(),
	get: (e, t) => e.get(t),
	identify: (e) => e instanceof Map || Je(e),
	represent: (e) => {
		if (e instanceof Map) return e;
		let t = /* @__PURE__ */ new Map(), n = e;
		for (let e of Object.keys(n)) t.set(e, n[e]);
		return t;
	}
}); var ft = 20, pt = 256;
function mt(e) {
	if (Array.isArray(e)) {
		let t = "";
		for (let n = 0; n < e.length; n++) {
			if (n === ft || t.length === pt) return t + "...";
			let r = e[n];
			if (Array.isArray(r)) return null;
			n > 0 && (t += ",");
			let i = pt - t.length;
			if (r == null) r = "";
			else if (typeof r == "object") {
				let e = Object.prototype.toString.call(r);
				e === "[object Object]" ? r = "[object Object]" : e === "[object Uint8Array]" && (r = "[Binary]");
			}
			let a = String(r);
			if (a.length > i) return t + a.slice(0, i) + "...";
			t += a;
		}
		return t;
	}
	if (typeof e == "object" && e) {
		let t = Object.prototype.toString.call(e);
		if (t === "[object Object]") return "[object Object]";
		if (t === "[object Uint8Array]") return null;
	}
	return String(e);
}
var ht = r("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: Je,
	represent: (e) => {
		let t = /* @__PURE__ */ new Map();
		for (let n of Object.keys(e)) t.set(n, e[n]);
		return t;
	},
	addPair: (e, t, n) => {
		let r = mt(t);
		return r === null ? Array.isArray(t) ? "nested arrays are not supported inside keys" : "binary keys are not supported" : (r === "__proto__" ? Object.defineProperty(e, r, {
			value: n,
			enumerable: true,
			configurable: true,
			writable: true
		}) : e[r] = n, "");
	},
	has: (e, t) => {
		let n = mt(t);
		return n !== null && Object.prototype.hasOwnProperty.call(e, n);
	},
	keys: (e) => Object.keys(e),
	get: (e, t) => {
		let n = String(t);
		return Object.prototype.hasOwnProperty.call(e, n) ? e[n] : null;
	}
}), gt = {
	maxLength: 79,
	indent: 1,
	linesBefore: 3,
	linesAfter: 2
};
function _t(e, t, n, r, i) {
	let a = "", o = "", s = Math.floor(i / 2) - 1;
	return r - t > s && (a = " ... ", t = r - s + a.length), n - r > s && (o = " ...", n = r + s - o.length), {
		str: a + e.slice(t, n).replace(/\t/g, "→") + o,
		pos: r - t + a.length
	};
}
function vt(e, t) {
	return " ".repeat(Math.max(t - e.length, 0)) + e;
}
function yt(e, t) {
	if (!e.buffer) return null;
	let n = b(b({}, gt), t), r = /\r?\n|\r|\0/g, i = [0], a = [], o, s = -1;
	for (; o = r.exec(e.buffer);) a.push(o.index), i.push(o.index + o[0].length), e.position <= o.index && s < 0 && (s = i.length - 2);
	s < 0 && (s = i.length - 1);
	let c = "", l = Math.min(e.line + n.linesAfter, a.length).toString().length, u = n.maxLength - (n.indent + l + 3);
	for (let t = 1; t <= n.linesBefore && !(s - t < 0); t++) {
		let r = _t(e.buffer, i[s - t], a[s - t], e.position - (i[s] - i[s - t]), u);
		c = `${" ".repeat(n.indent)}${vt((e.line - t + 1).toString(), l)} | ${r.str}\n${c}`;
	}
	let d = _t(e.buffer, i[s], a[s], e.position, u);
	c += `${" ".repeat(n.indent)}${vt((e.line + 1).toString(), l)} | ${d.str}\n`, c += `${"-".repeat(n.indent + l + 3 + d.pos)}^\n`;
	for (let t = 1; t <= n.linesAfter && !(s + t >= a.length); t++) {
		let r = _t(e.buffer, i[s + t], a[s + t], e.position - (i[s] - i[s + t]), u);
		c += `${" ".repeat(n.indent)}${vt((e.line + t + 1).toString(), l)} | ${r.str}\n`;
	}
	return c.replace(/\n$/, "");
}
//#endregion
//#region src/common/exception.ts
function bt(e, t) {
	let n = "";
	return e.mark ? (e.mark.name && (n += `in "${e.mark.name}" `), n += `(${e.mark.line + 1}:${e.mark.column + 1})`, !t && e.mark.snippet && (n += `\n\n${e.mark.snippet}`), `${e.reason} ${n}`) : e.reason;
}
var S = class e extends Error {
	constructor(e, t) {
		super(), y(this, "reason", void 0), y(this, "mark", void 0), this.name = "YAMLException", this.reason = e, this.mark = t, this.message = bt(this, false), Error.captureStackTrace && Error.captureStackTrace(this, this.constructor);
	}
	toString(e) {
		return `${this.name}: ${bt(this, e)}`;
	}
	static throwAt(t, n, r, i = "") {
		let a = 0, o = 0;
		for (let e = 0; e < n; e++) {
			let n = t.charCodeAt(e);
			n === 10 ? (a++, o = e + 1) : n === 13 && (a++, t.charCodeAt(e + 1) === 10 && e++, o = e + 1);
		}
		let s = {
			name: i,
			buffer: t,
			position: n,
			line: a,
			column: n - o
		};
		throw s.snippet = yt(s), new e(r, s);
	}
}, C = {
	DOCUMENT: 1,
	SEQUENCE: 2,
	MAPPING: 3,
	SCALAR: 4,
	ALIAS: 5,
	POP: 6
}, w = {
	PLAIN: 1,
	SINGLE_QUOTED: 2,
	DOUBLE_QUOTED: 3,
	LITERAL_BLOCK: 4,
	FOLDED_BLOCK: 5
}, T = {
	BLOCK: 1,
	FLOW: 2
}, E = {
	CLIP: 1,
	STRIP: 2,
	KEEP: 3
}, xt = -1;
function St(e) {
	switch (e) {
		case 48: return "\0";
		case 97: return "\x07";
		case 98: return "\b";
		case 116: return "	";
		case 9: return "	";
		case 110: return "\n";
		case 118: return "\v";
		case 102: return "\f";
		case 114: return "\r";
		case 101: return "\x1B";
		case 32: return " ";
		case 34: return "\"";
		case 47: return "/";
		case 92: return "\\";
		case 78: return "";
		case 95: return "\xA0";
		case 76: return "\u2028";
		case 80: return "\u2029";
		default: return "";
	}
}
var Ct = Array(256), wt = Array(256);
for (let e = 0; e < 256; e++) Ct[e] = +!!St(e), wt[e] = St(e);
function Tt(e) {
	return e <= 65535 ? String.fromCharCode(e) : String.fromCharCode((e - 65536 >> 10) + 55296, (e - 65536 & 1023) + 56320);
}
function Et(e) {
	return e >= 48 && e <= 57 ? e - 48 : (e | 32) - 97 + 10;
}
function Dt(e) {
	return e === 120 ? 2 : e === 117 ? 4 : 8;
}
function D(e, t, n) {
	let r = 0;
	for (; t < n;) {
		let n = e.charCodeAt(t);
		if (n === 10) r++, t++;
		else if (n === 13) r++, t++, e.charCodeAt(t) === 10 && t++;
		else if (n === 32 || n === 9) t++;
		else break;
	}
	return {
		position: t,
		breaks: r
	};
}
function Ot(e) {
	return e === 1 ? " " : "\n".repeat(e - 1);
}
function kt(e, t, n) {
	let r = "", i = t, a = t, o = t;
	for (; i < n;) {
		let t = e.charCodeAt(i);
		if (t === 10 || t === 13) {
			r += e.slice(a, o);
			let t = D(e, i, n);
			r += Ot(t.breaks), i = a = o = t.position;
		} else i++, t !== 32 && t !== 9 && (o = i);
	}
	return r + e.slice(a, o);
}
function At(e, t, n) {
	let r = "", i = t, a = t, o = t;
	for (; i < n;) {
		let t = e.charCodeAt(i);
		if (t === 39) r += e.slice(a, i) + "'", i += 2, a = o = i;
		else if (t === 10 || t === 13) {
			r += e.slice(a, o);
			let t = D(e, i, n);
			r += Ot(t.breaks), i = a = o = t.position;
		} else i++, t !== 32 && t !== 9 && (o = i);
	}
	return r + e.slice(a, n);
}
function jt(e, t, n) {
	let r = "", i = t, a = t, o = t;
	for (; i < n;) {
		let t = e.charCodeAt(i);
		if (t === 92) {
			r += e.slice(a, i), i++;
			let t = e.charCodeAt(i);
			if (t === 10 || t === 13) i = D(e, i, n).position;
			else if (t < 256 && Ct[t]) r += wt[t], i++;
			else {
				let n = Dt(t), a = 0;
				for (; n > 0; n--) {
					i++;
					let t = Et(e.charCodeAt(i));
					a = (a << 4) + t;
				}
				r += Tt(a), i++;
			}
			a = o = i;
		} else if (t === 10 || t === 13) {
			r += e.slice(a, o);
			let t = D(e, i, n);
			r += Ot(t.breaks), i = a = o = t.position;
		} else i++, t !== 32 && t !== 9 && (o = i);
	}
	return r + e.slice(a, n);
}
function Mt(e, t, n, r, i, a) {
	let o = r < 0 ? 0 : r, s = e.slice(t, n).replace(/\r\n?/g, "\n"), c = s === "" ? [] : (s.endsWith("\n") ? s.slice(0, -1) : s).split("\n"), l = "", u = false, d = 0, f = false;
	for (let e of c) {
		let t = 0;
		for (; t < o && e.charCodeAt(t) === 32;) t++;
		if (r < 0 || t >= e.length) {
			d++;
			continue;
		}
		let n = e.slice(o), i = n.charCodeAt(0);
		a ? i === 32 || i === 9 ? (f = true, l += "\n".repeat(u ? 1 + d : d)) : f ? (f = false, l += "\n".repeat(d + 1)) : d === 0 ? u && (l += " ") : l += "\n".repeat(d) : l += "\n".repeat(u ? 1 + d : d), l += n, u = true, d = 0;
	}
	return i === E.KEEP ? l += "\n".repeat(u ? 1 + d : d) : i !== E.STRIP && u && (l += "\n"), l;
}
function Nt(e, t) {
	if (t.valueStart === xt) return "";
	let { valueStart: n, valueEnd: r } = t;
	if (t.fast) return e.slice(n, r);
	switch (t.style) {
		case w.SINGLE_QUOTED: return At(e, n, r);
		case w.DOUBLE_QUOTED: return jt(e, n, r);
		case w.LITERAL_BLOCK: return Mt(e, n, r, t.indent, t.chomping, false);
		case w.FOLDED_BLOCK: return Mt(e, n, r, t.indent, t.chomping, true);
		default: return kt(e, n, r);
	}
}
//#endregion
//#region src/common/tagname.ts
var Pt = Object.assign(Object.create(null), {
	"!": "!",
	"!!": "tag:yaml.org,2002:"
});
function zt(e) {
	let t = "", n = 0;
	for (; n < e.length;) {
		if (e.charCodeAt(n) !== 37) {
			t += e[n++];
			continue;
		}
		let r = parseInt(e.slice(n + 1, n + 3), 16);
		if (n += 3, r >= 192) {
			let t = r < 224 ? 1 : r < 240 ? 2 : 3;
			for (r &= (1 << 6 - t) - 1; t-- > 0;) r = r << 6 | parseInt(e.slice(n + 1, n + 3), 16) & 63, n += 3;
		}
		r < 65536 ? t += String.fromCharCode(r) : (r -= 65536, t += String.fromCharCode(55296 | r >> 10, 56320 | r & 1023));
	}
	return t;
}
function Bt(e, t) {
	var n, r;
	if (e.startsWith("!<") && e.endsWith(">")) return zt(e.slice(2, -1));
	let i = e.indexOf("!", 1), a = i === -1 ? "!" : e.slice(0, i + 1);
	return zt((n = (r = t == null ? void 0 : t[a]) == null ? Pt[a] : r) == null ? a : n) + zt(e.slice(a.length));
}
//#endregion
//#region src/parser/constructor.ts
var k = -1, Ht = "tag:yaml.org,2002:merge", Ut = {
	filename: "",
	schema: ct,
	json: false,
	maxTotalMergeKeys: 1e4,
	maxAliases: -1
};
function Wt(e) {
	return "tagStart" in e && e.tagStart !== k ? e.tagStart : "anchorStart" in e && e.anchorStart !== k ? e.anchorStart : "valueStart" in e && e.valueStart !== k ? e.valueStart : "start" in e ? e.start : 0;
}
function A(e, t) {
	S.throwAt(e.source, e.position, t, e.filename);
}
function Gt(e, t, n, r) {
	try {
		return n.finalize(r);
	} catch (n) {
		if (n instanceof S) throw n;
		S.throwAt(e.source, t, n instanceof Error ? n.message : String(n), e.filename);
	}
}
function Kt(t, n) {
	let r = Nt(t.source, n), i = n.tagStart === k ? "" : t.source.slice(n.tagStart, n.tagEnd), a = t.schema.defaultScalarTag;
	if (i !== "") {
		var o;
		if (i === "!") return {
			value: r,
			tag: a
		};
		let n = Bt(i, t.tagHandlers), s = t.schema.lookupScalarTag(n);
		if (s) {
			let i = s.resolve(r, true, n);
			return i === e && A(t, `cannot resolve a node with !<${n}> explicit tag`), {
				value: i,
				tag: s
			};
		}
		let c = (o = t.schema.lookupMappingTag(n)) == null ? t.schema.lookupSequenceTag(n) : o;
		if (c) {
			r !== "" && A(t, `cannot resolve a node with !<${n}> explicit tag`);
			let e = c.create(n);
			return {
				value: c.carrierIsResult ? e : Gt(t, t.position, c, e),
				tag: c
			};
		}
		A(t, `unknown scalar tag !<${n}>`);
	}
	return n.style === w.PLAIN ? t.schema.resolveImplicitScalarTag(r) : {
		value: a.resolve(r, false, a.tagName),
		tag: a
	};
}
function qt(e, t, n) {
	let r = t.tagStart === k ? "" : e.source.slice(t.tagStart, t.tagEnd);
	return r === "" || r === "!" ? n : Bt(r, e.tagHandlers);
}
function Jt(e) {
	return e.nodeKind === "mapping";
}
function Yt(e) {
	e.totalMergeKeys++, e.maxTotalMergeKeys !== -1 && e.totalMergeKeys > e.maxTotalMergeKeys && A(e, `merge keys exceeded maxTotalMergeKeys (${e.maxTotalMergeKeys})`);
}
function Xt(e, t, n, r) {
	Yt(e);
	for (let i of r.keys(n)) {
		if (Yt(e), t.tag.has(t.value, i)) continue;
		let a = t.tag.addPair(t.value, i, r.get(n, i));
		a && A(e, a), t.overridable != null || (t.overridable = /* @__PURE__ */ new Set()), t.overridable.add(i);
	}
}
function Zt(e, t, n, r) {
	if (e.position = t.keyPosition, Jt(r)) Xt(e, t, n, r);
	else if (r.nodeKind === "sequence" && Array.isArray(n)) {
		n.length > 100 && A(e, "abnormal merge sequence size");
		for (let r of n) {
			let n = e.nodeTags.get(r);
			n || A(e, "cannot merge mappings; the provided source object is unacceptable"), Xt(e, t, r, n);
		}
	} else A(e, "cannot merge mappings; the provided source object is unacceptable");
}
function Qt(e, t, n, r, i) {
	var a, o;
	if (e.position = t.keyPosition, t.keyIsMerge) {
		Zt(e, t, r, i);
		return;
	}
	!e.json && t.tag.has(t.value, n) && !((a = t.overridable) != null && a.has(n)) && A(e, "duplicated mapping key");
	let s = t.tag.addPair(t.value, n, r);
	s && A(e, s), (o = t.overridable) == null || o.delete(n);
}
function $t(e, t, n) {
	let r = e.frames[e.frames.length - 1];
	if (r.kind === "document") r.value = t, r.hasValue = true;
	else if (r.kind === "sequence") {
		Jt(n) && e.nodeTags.set(t, n);
		let i = r.tag.addItem(r.value, t, r.index++);
		i && A(e, i);
	} else if (r.hasKey) {
		let i = r.key;
		r.key = void 0, r.hasKey = false, Qt(e, r, i, t, n);
	} else r.key = t, r.keyPosition = e.position, r.hasKey = true, r.keyIsMerge = n.tagName === Ht;
}
function en(e, t, n, r, i) {
	if (t.anchorStart !== k) {
		let a = {
			value: n,
			tag: r,
			isValueFinal: i
		};
		return e.anchors.set(e.source.slice(t.anchorStart, t.anchorEnd), a), a;
	}
	return null;
}
function tn(e, t) {
	let n = b(b(b({}, Ut), t), {}, {
		events: e,
		documents: [],
		eventIndex: 0,
		position: 0,
		frames: [],
		anchors: /* @__PURE__ */ new Map(),
		nodeTags: /* @__PURE__ */ new Map(),
		tagHandlers: Object.create(null),
		totalMergeKeys: 0,
		aliasCount: 0
	});
	for (; n.eventIndex < n.events.length;) {
		let e = n.events[n.eventIndex++];
		switch (n.position = Wt(e), e.type) {
			case C.DOCUMENT:
				n.anchors = /* @__PURE__ */ new Map(), n.nodeTags = /* @__PURE__ */ new Map(), n.aliasCount = 0, n.tagHandlers = Object.create(null);
				for (let t of e.directives) t.kind === "tag" && (n.tagHandlers[t.handle] = t.prefix);
				n.frames.push({
					kind: "document",
					position: n.position,
					value: void 0,
					hasValue: false
				});
				break;
			case C.SCALAR: {
				let { value: t, tag: r } = Kt(n, e);
				en(n, e, t, r, true), $t(n, t, r);
				break;
			}
			case C.SEQUENCE: {
				let t = qt(n, e, "tag:yaml.org,2002:seq"), r = n.schema.lookupSequenceTag(t);
				r || A(n, `unknown sequence tag !<${t}>`);
				let i = r.create(t), a = en(n, e, i, r, r.carrierIsResult);
				n.frames.push({
					kind: "sequence",
					position: n.position,
					value: i,
					tag: r,
					anchor: a,
					index: 0
				});
				break;
			}
			case C.MAPPING: {
				let t = qt(n, e, "tag:yaml.org,2002:map"), r = n.schema.lookupMappingTag(t);
				r || A(n, `unknown mapping tag !<${t}>`);
				let i = r.create(t), a = en(n, e, i, r, r.carrierIsResult);
				n.frames.push({
					kind: "mapping",
					position: n.position,
					value: i,
					tag: r,
					anchor: a,
					key: void 0,
					keyPosition: n.position,
					hasKey: false,
					keyIsMerge: false,
					overridable: null
				});
				break;
			}
			case C.ALIAS: {
				n.maxAliases !== -1 && ++n.aliasCount > n.maxAliases && A(n, `aliases exceeded maxAliases (${n.maxAliases})`);
				let t = n.source.slice(e.anchorStart, e.anchorEnd), r = n.anchors.get(t);
				r || A(n, `unidentified alias "${t}"`), r.isValueFinal || A(n, `recursive alias "${t}" is not supported for tag ${r.tag.tagName} because it uses finalize()`), $t(n, r.value, r.tag);
				break;
			}
			case C.POP: {
				let e = n.frames.pop();
				if (e.kind === "mapping" && e.hasKey && (n.position = e.keyPosition, A(n, "incomplete mapping pair in event stream")), e.kind === "document") n.documents.push(e.value);
				else {
					let t = e.tag.carrierIsResult ? e.value : Gt(n, e.position, e.tag, e.value);
					e.anchor && (e.anchor.value = t, e.anchor.isValueFinal = true), $t(n, t, e.tag);
				}
				break;
			}
		}
	}
	return n.documents;
}
//#endregion
//#region src/parser/parser.ts
var j = -1, nn = Object.prototype.hasOwnProperty, M = 1, rn = 2, an = 3, on = 4, sn = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/, cn = /[,\[\]{}]/, ln = /^(?:!|!!|![0-9A-Za-z-]+!)$/, un = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`, dn = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`, fn = RegExp(`^(?:${un})*$`), pn = RegExp(`^(?:${dn})+$`), mn = RegExp(`^(?:!(?:${un})*|${dn}(?:${un})*)$`), hn = {
	filename: "",
	maxDepth: 100
};
function gn(e, t, n) {
	e.events.push({
		type: C.DOCUMENT,
		explicitStart: t,
		explicitEnd: n,
		directives: e.directives
	});
}
function _n(e, t, n, r, i, a, o) {
	e.events.push({
		type: C.SEQUENCE,
		start: t,
		anchorStart: n,
		anchorEnd: r,
		tagStart: i,
		tagEnd: a,
		style: o
	});
}
function vn(e, t, n, r, i, a, o) {
	e.events.push({
		type: C.MAPPING,
		start: t,
		anchorStart: n,
		anchorEnd: r,
		tagStart: i,
		tagEnd: a,
		style: o
	});
}
function yn(e, t) {
	e.events.splice(t.eventsLength, 0, {
		type: C.MAPPING,
		start: t.position,
		anchorStart: j,
		anchorEnd: j,
		tagStart: j,
		tagEnd: j,
		style: T.FLOW
	});
}
function N(e, t, n, r, i, a, o, s, c = E.CLIP, l = -1, u = false) {
	e.events.push({
		type: C.SCALAR,
		valueStart: t,
		valueEnd: n,
		anchorStart: r,
		anchorEnd: i,
		tagStart: a,
		tagEnd: o,
		style: s,
		chomping: c,
		indent: l,
		fast: u
	});
}
function bn(e, t, n) {
	e.events.push({
		type: C.ALIAS,
		anchorStart: t,
		anchorEnd: n
	});
}
function P(e) {
	e.events.push({ type: C.POP });
}
function F(e) {
	N(e, j, j, j, j, j, j, w.PLAIN);
}
function xn() {
	return {
		anchorStart: j,
		anchorEnd: j,
		tagStart: j,
		tagEnd: j
	};
}
function I(e) {
	return {
		position: e.position,
		line: e.line,
		lineStart: e.lineStart,
		lineIndent: e.lineIndent,
		firstTabInLine: e.firstTabInLine,
		eventsLength: e.events.length
	};
}
function L(e, t) {
	e.position = t.position, e.line = t.line, e.lineStart = t.lineStart, e.lineIndent = t.lineIndent, e.firstTabInLine = t.firstTabInLine, e.events.length = t.eventsLength;
}
function R(e, t) {
	S.throwAt(e.input.slice(0, e.length), e.position, t, e.filename);
}
function z(e) {
	return e === 10 || e === 13;
}
function B(e) {
	return e === 9 || e === 32;
}
function V(e) {
	return B(e) || z(e);
}
function H(e) {
	return e === 0 || V(e);
}
function U(e) {
	return e === 44 || e === 91 || e === 93 || e === 123 || e === 125;
}
function Sn(e) {
	return e >= 48 && e <= 57 ? e - 48 : -1;
}
function Cn(e) {
	if (e >= 48 && e <= 57) return e - 48;
	let t = e | 32;
	return t >= 97 && t <= 102 ? t - 97 + 10 : -1;
}
function wn(e) {
	return e === 120 ? 2 : e === 117 ? 4 : e === 85 ? 8 : 0;
}
function Tn(e) {
	return e === 48 || e === 97 || e === 98 || e === 116 || e === 9 || e === 110 || e === 118 || e === 102 || e === 114 || e === 101 || e === 32 || e === 34 || e === 47 || e === 92 || e === 78 || e === 95 || e === 76 || e === 80;
}
function En(e) {
	e.input.charCodeAt(e.position) === 10 ? e.position++ : (e.position++, e.input.charCodeAt(e.position) === 10 && e.position++), e.line++, e.lineStart = e.position, e.lineIndent = 0, e.firstTabInLine = -1;
}
function W(e, t) {
	let n = 0, r = e.input.charCodeAt(e.position), i = e.position === e.lineStart || V(e.input.charCodeAt(e.position - 1));
	for (; r !== 0;) {
		for (; B(r);) i = true, r === 9 && e.firstTabInLine === -1 && (e.firstTabInLine = e.position), r = e.input.charCodeAt(++e.position);
		if (t && i && r === 35) do
			r = e.input.charCodeAt(++e.position);
		while (!z(r) && r !== 0);
		if (!z(r)) break;
		for (En(e), n++, i = true, r = e.input.charCodeAt(e.position); r === 32;) e.lineIndent++, r = e.input.charCodeAt(++e.position);
	}
	return n;
}
function G(e, t = e.position) {
	let n = e.input.charCodeAt(t);
	if ((n === 45 || n === 46) && n === e.input.charCodeAt(t + 1) && n === e.input.charCodeAt(t + 2)) {
		let n = e.input.charCodeAt(t + 3);
		return n === 0 || V(n);
	}
	return false;
}
function Dn(e) {
	e.position === e.lineStart && e.input.charCodeAt(e.position) === 65279 && (e.position++, e.lineStart = e.position);
}
function On(e) {
	if (e.position !== e.lineStart) return false;
	if (G(e)) return true;
	if (e.input.charCodeAt(e.position) !== 65279) return false;
	let t = I(e);
	Dn(e), W(e, true);
	let n = e.input.charCodeAt(e.position), r = e.position === e.lineStart && (n === 37 || n === 45 && G(e));
	return L(e, t), r;
}
function kn(e) {
	let t = e.input.charCodeAt(e.position);
	for (; t !== 0 && !z(t);) t = e.input.charCodeAt(++e.position);
}
function An(e, t, n) {
	let r = sn.exec(e.input.slice(t, n));
	r !== null && (e.position = t + r.index + r[0].length - 1, R(e, "the stream contains non-printable characters"));
}
function jn(e, t, n) {
	if (e.input.charCodeAt(e.position) !== 33) return false;
	t.tagStart !== j && R(e, "duplication of a tag property");
	let r = e.position, i = false, a = false, o = "!", s = e.input.charCodeAt(++e.position);
	s === 60 ? (i = true, s = e.input.charCodeAt(++e.position)) : s === 33 && (a = true, o = "!!", s = e.input.charCodeAt(++e.position));
	let c = e.position, l;
	if (i) {
		for (; s !== 0 && s !== 62;) s = e.input.charCodeAt(++e.position);
		s !== 62 && R(e, "unexpected end of the stream within a verbatim tag"), l = e.input.slice(c, e.position), e.position++;
	} else {
		for (; s !== 0 && !V(s) && !(n && U(s));) s === 33 && (a ? R(e, "tag suffix cannot contain exclamation marks") : (o = e.input.slice(c - 1, e.position + 1), ln.test(o) || R(e, "named tag handle cannot contain such characters"), a = true, c = e.position + 1)), s = e.input.charCodeAt(++e.position);
		l = e.input.slice(c, e.position), cn.test(l) && R(e, "tag suffix cannot contain flow indicator characters");
	}
	return l && !(i ? fn.test(l) : pn.test(l)) && R(e, `tag name cannot contain such characters: ${l}`), !i && o !== "!" && o !== "!!" && !nn.call(e.tagHandlers, o) && R(e, `undeclared tag handle "${o}"`), t.tagStart = r, t.tagEnd = e.position, true;
}
function Mn(e, t) {
	if (e.input.charCodeAt(e.position) !== 38) return false;
	t.anchorStart !== j && R(e, "duplication of an anchor property"), e.position++;
	let n = e.position;
	for (; e.input.charCodeAt(e.position) !== 0 && !V(e.input.charCodeAt(e.position)) && !U(e.input.charCodeAt(e.position));) e.position++;
	return e.position === n && R(e, "name of an anchor node must contain at least one character"), t.anchorStart = n, t.anchorEnd = e.position, true;
}
function Nn(e, t) {
	if (e.input.charCodeAt(e.position) !== 42) return false;
	(t.anchorStart !== j || t.tagStart !== j) && R(e, "alias node should not have any properties"), e.position++;
	let n = e.position;
	for (; e.input.charCodeAt(e.position) !== 0 && !V(e.input.charCodeAt(e.position)) && !U(e.input.charCodeAt(e.position));) e.position++;
	return e.position === n && R(e, "name of an alias node must contain at least one character"), bn(e, n, e.position), true;
}
function Pn(e, t) {
	W(e, false), e.lineIndent < t && R(e, "deficient indentation");
}
function Fn(e, t, n) {
	if (e.input.charCodeAt(e.position) !== 39) return false;
	e.position++;
	let r = e.position, i = true;
	for (; e.input.charCodeAt(e.position) !== 0;) {
		let a = e.input.charCodeAt(e.position);
		if (a === 39) {
			if (e.input.charCodeAt(e.position + 1) === 39) {
				i = false, e.position += 2;
				continue;
			}
			let t = e.position;
			return e.position++, N(e, r, t, n.anchorStart, n.anchorEnd, n.tagStart, n.tagEnd, w.SINGLE_QUOTED, E.CLIP, -1, i), true;
		}
		z(a) ? (i = false, Pn(e, t)) : e.position === e.lineStart && G(e) ? R(e, "unexpected end of the document within a single quoted scalar") : a !== 9 && a < 32 ? R(e, "expected valid JSON character") : e.position++;
	}
	R(e, "unexpected end of the stream within a single quoted scalar");
}
function In(e, t, n) {
	if (e.input.charCodeAt(e.position) !== 34) return false;
	e.position++;
	let r = e.position, i = true;
	for (; e.input.charCodeAt(e.position) !== 0;) {
		let a = e.input.charCodeAt(e.position);
		if (a === 34) {
			let t = e.position;
			return e.position++, N(e, r, t, n.anchorStart, n.anchorEnd, n.tagStart, n.tagEnd, w.DOUBLE_QUOTED, E.CLIP, -1, i), true;
		}
		if (a === 92) {
			i = false;
			let n = e.input.charCodeAt(++e.position);
			if (z(n)) Pn(e, t);
			else if (Tn(n)) e.position++;
			else {
				let t = wn(n);
				for (t === 0 && R(e, "unknown escape sequence"); t-- > 0;) e.position++, Cn(e.input.charCodeAt(e.position)) < 0 && R(e, "expected hexadecimal character");
				e.position++;
			}
		} else z(a) ? (i = false, Pn(e, t)) : e.position === e.lineStart && G(e) ? R(e, "unexpected end of the document within a double quoted scalar") : a !== 9 && a < 32 ? R(e, "expected valid JSON character") : e.position++;
	}
	R(e, "unexpected end of the stream within a double quoted scalar");
}
function Ln(e, t, n) {
	let r = e.input.charCodeAt(e.position), i = E.CLIP, a = -1, o = false;
	if (r !== 124 && r !== 62) return false;
	let s = r === 124 ? w.LITERAL_BLOCK : w.FOLDED_BLOCK;
	for (e.position++; e.input.charCodeAt(e.position) !== 0;) {
		let n = e.input.charCodeAt(e.position), r = Sn(n);
		if (n === 43 || n === 45) i !== E.CLIP && R(e, "repeat of a chomping mode identifier"), i = n === 43 ? E.KEEP : E.STRIP, e.position++;
		else if (r >= 0) r === 0 && R(e, "bad explicit indentation width of a block scalar; it cannot be less than one"), o && R(e, "repeat of an indentation width identifier"), a = t + r - 1, o = true, e.position++;
		else break;
	}
	let c = false;
	for (; B(e.input.charCodeAt(e.position));) c = true, e.position++;
	c && e.input.charCodeAt(e.position) === 35 && kn(e), z(e.input.charCodeAt(e.position)) ? En(e) : e.input.charCodeAt(e.position) !== 0 && R(e, "a line break is expected");
	let l = o ? a : -1, u = 0, d = e.position, f = e.position;
	for (; e.input.charCodeAt(e.position) !== 0;) {
		let n = e.position, r = 0;
		for (; e.input.charCodeAt(n + r) === 32;) r++;
		let i = e.input.charCodeAt(n + r);
		if (i === 0) {
			l >= 0 ? r > l && (f = n + r) : r > 0 && (f = n + r);
			break;
		}
		if (On(e)) break;
		if (!o && l === -1 && z(i) && (u = Math.max(u, r)), !o && l === -1 && !z(i) && (i === 9 && r < t && (e.position = n + r, R(e, "tab characters must not be used in indentation")), r >= t && r < u && (e.position = n + r, R(e, "bad indentation of a mapping entry"))), l === -1 && i !== 0 && !z(i) && r < t) {
			e.lineIndent = r, e.position = n + r;
			break;
		}
		!o && i !== 0 && !z(i) && l === -1 && (l = r);
		let a = l === -1 ? t + 1 : l;
		if (i !== 0 && !z(i) && r < a) {
			e.lineIndent = r, e.position = n + r;
			break;
		}
		kn(e), f = e.position, z(e.input.charCodeAt(e.position)) && (En(e), f = e.position);
	}
	return An(e, d, f), N(e, d, f, n.anchorStart, n.anchorEnd, n.tagStart, n.tagEnd, s, i, l), true;
}
function Rn(e, t) {
	let n = e.input.charCodeAt(e.position), r = t === M;
	if (n === 0 || V(n) || n === 35 || n === 38 || n === 42 || n === 33 || n === 124 || n === 62 || n === 39 || n === 34 || n === 37 || n === 64 || n === 96 || U(n)) return false;
	if (n === 63 || n === 45) {
		let t = e.input.charCodeAt(e.position + 1);
		if (H(t) || r && U(t)) return false;
	}
	return true;
}
function zn(e, t, n, r) {
	if (!Rn(e, n)) return false;
	let i = e.position, a = e.position, o = e.input.charCodeAt(e.position), s = n === M, c = false;
	for (; o !== 0 && !On(e);) {
		if (o === 58) {
			let t = e.input.charCodeAt(e.position + 1);
			if (H(t) || s && U(t)) break;
		} else if (o === 35) {
			if (V(e.input.charCodeAt(e.position - 1))) break;
		} else if (s && U(o)) break;
		else if (z(o)) {
			let n = e.position, r = e.line, i = e.lineStart, a = e.lineIndent;
			if (W(e, false), e.lineIndent >= t) {
				c = true, o = e.input.charCodeAt(e.position);
				continue;
			}
			e.position = n, e.line = r, e.lineStart = i, e.lineIndent = a;
			break;
		}
		B(o) || (a = e.position + 1), o = e.input.charCodeAt(++e.position);
	}
	return a !== i && (An(e, i, a), N(e, i, a, r.anchorStart, r.anchorEnd, r.tagStart, r.tagEnd, w.PLAIN, E.CLIP, -1, !c), true);
}
function K(e, t) {
	let n = e.line;
	W(e, true), (e.line > n && e.lineIndent < t || e.firstTabInLine !== -1 && e.lineIndent < t) && R(e, "deficient indentation");
}
function Bn(e, t, n) {
	let r = e.input.charCodeAt(e.position), i = r === 123, a = e.position, o = true;
	if (r !== 91 && r !== 123) return false;
	let s = i ? 125 : 93;
	for (i ? vn(e, a, n.anchorStart, n.anchorEnd, n.tagStart, n.tagEnd, T.FLOW) : _n(e, a, n.anchorStart, n.anchorEnd, n.tagStart, n.tagEnd, T.FLOW), e.position++; e.input.charCodeAt(e.position) !== 0;) {
		K(e, t);
		let n = e.input.charCodeAt(e.position);
		if (n === s) return e.position++, P(e), true;
		o ? n === 44 && R(e, "expected the node content, but found ','") : R(e, "missed comma between flow collection entries");
		let r = false, a = false;
		n === 63 && V(e.input.charCodeAt(e.position + 1)) && (r = a = true, e.position += 1, K(e, t));
		let c = e.line, l = I(e), u = q(e, t, M, false, true);
		K(e, t), n = e.input.charCodeAt(e.position), (i || a || e.line === c) && n === 58 ? (r = true, e.position++, K(e, t), i || yn(e, l), u || F(e), q(e, t, M, false, true) || F(e), K(e, t), i || P(e)) : i && r ? (u || F(e), F(e)) : i ? F(e) : r && (yn(e, l), u || F(e), F(e), P(e)), n = e.input.charCodeAt(e.position), n === 44 ? (o = true, e.position++) : o = false;
	}
	R(e, "unexpected end of the stream within a flow collection");
}
function Vn(e, t, n) {
	if (e.firstTabInLine !== -1 || e.input.charCodeAt(e.position) !== 45 || !H(e.input.charCodeAt(e.position + 1))) return false;
	for (_n(e, e.position, n.anchorStart, n.anchorEnd, n.tagStart, n.tagEnd, T.BLOCK); e.input.charCodeAt(e.position) === 45 && H(e.input.charCodeAt(e.position + 1));) {
		e.firstTabInLine !== -1 && (e.position = e.firstTabInLine, R(e, "tab characters must not be used in indentation"));
		let n = e.line;
		e.position++;
		let r = W(e, true) > 0;
		if (e.firstTabInLine !== -1 && e.input.charCodeAt(e.position) === 45 && H(e.input.charCodeAt(e.position + 1)) && R(e, "bad indentation of a sequence entry"), r && e.lineIndent <= t ? F(e) : q(e, t, an, false, true), W(e, true), e.lineIndent < t || e.position >= e.length) break;
		e.lineIndent > t && R(e, "bad indentation of a sequence entry"), e.line === n && e.input.charCodeAt(e.position) === 45 && H(e.input.charCodeAt(e.position + 1)) && R(e, "bad indentation of a sequence entry");
	}
	return P(e), true;
}
function Hn(e, t, n, r) {
	let i = false, a = false, o = false, s = false;
	if (e.firstTabInLine !== -1) return false;
	let c = e.input.charCodeAt(e.position);
	for (; c !== 0;) {
		!i && e.firstTabInLine !== -1 && (e.position = e.firstTabInLine, R(e, "tab characters must not be used in indentation"));
		let l = e.input.charCodeAt(e.position + 1), u = e.line;
		if ((c === 63 || c === 58) && H(l)) o || (vn(e, e.position, r.anchorStart, r.anchorEnd, r.tagStart, r.tagEnd, T.BLOCK), o = true), c === 63 ? (i && F(e), a = true, i = true) : (i || (F(e), a = true), i = false), e.position += 1, s = true;
		else {
			i && (F(e), i = false);
			let t = I(e);
			if (!q(e, n, rn, false, true)) break;
			if (e.line === u) {
				for (c = e.input.charCodeAt(e.position); B(c);) c = e.input.charCodeAt(++e.position);
				if (c === 58) c = e.input.charCodeAt(++e.position), H(c) || R(e, "a whitespace character is expected after the key-value separator within a block mapping"), o || (e.events.splice(t.eventsLength, 0, {
					type: C.MAPPING,
					start: t.position,
					anchorStart: r.anchorStart,
					anchorEnd: r.anchorEnd,
					tagStart: r.tagStart,
					tagEnd: r.tagEnd,
					style: T.BLOCK
				}), o = true), a = true, i = false, s = false;
				else if (a) R(e, "expected ':' after a mapping key");
				else return r.anchorStart !== j || r.tagStart !== j ? (L(e, t), false) : true;
			} else if (a) R(e, "can not read a block mapping entry; a multiline key may not be an implicit key");
			else return r.anchorStart !== j || r.tagStart !== j ? (L(e, t), false) : true;
		}
		if (q(e, t, on, true, s) && (s = false), i || s && (F(e), s = false), W(e, true), c = e.input.charCodeAt(e.position), (e.line === u || e.lineIndent > t) && c !== 0) R(e, "bad indentation of a mapping entry");
		else if (e.lineIndent < t) break;
	}
	return a ? (i && F(e), o && P(e), true) : false;
}
function q(e, t, n, r, i, a = true) {
	e.depth >= e.maxDepth && R(e, `nesting exceeded maxDepth (${e.maxDepth})`), e.depth++;
	let o = 1, s = false, c = false, l = null, u = xn(), d = n === on || n === an, f = d, p = d;
	if (r && W(e, true) && (s = true, o = e.lineIndent > t ? 1 : e.lineIndent === t ? 0 : -1), o === 1) for (;;) {
		let r = e.input.charCodeAt(e.position);
		if (r !== 33 && r !== 38 || s && o !== 1) break;
		if (s && p && (u.tagStart !== j || u.anchorStart !== j)) {
			var m;
			let n = I(e), r = t + 1;
			if (Hn(e, e.position - e.lineStart, r, u) && ((m = e.events[n.eventsLength]) == null ? void 0 : m.type) === C.MAPPING) return e.depth--, true;
			L(e, n);
		}
		if (s && (r === 33 && u.tagStart !== j || r === 38 && u.anchorStart !== j)) break;
		let i = I(e);
		if (!jn(e, u, n === M) && !Mn(e, u)) break;
		l === null && (l = i), W(e, true) ? (s = true, f = p, o = e.lineIndent > t ? 1 : e.lineIndent === t ? 0 : -1) : f = false;
	}
	if (f && (f = s || i), o === 1 || n === on) {
		let r = n === M || n === rn ? t : t + 1, i = e.position - e.lineStart;
		if (o === 1) {
			if (f && (Vn(e, i, u) || Hn(e, i, r, u)) || Bn(e, r, u)) c = true;
			else {
				let t = e.input.charCodeAt(e.position);
				if (l !== null && a && p && !f && t !== 124 && t !== 62) {
					var h;
					let t = I(e), n = l.position - l.lineStart;
					L(e, l), Hn(e, n, r, xn()) && ((h = e.events[t.eventsLength]) == null ? void 0 : h.type) === C.MAPPING ? c = true : L(e, t);
				}
				!c && (d && Ln(e, r, u) || Fn(e, r, u) || In(e, r, u) || Nn(e, u) || zn(e, r, n, u)) && (c = true);
			}
		} else o === 0 && (c = f && Vn(e, i, u));
	}
	return d = d && !c, !c && (u.anchorStart !== j || u.tagStart !== j || d) && (N(e, j, j, u.anchorStart, u.anchorEnd, u.tagStart, u.tagEnd, w.PLAIN), c = true), e.depth--, c || u.anchorStart !== j || u.tagStart !== j;
}
function Un(e) {
	if (e.lineIndent > 0 || e.input.charCodeAt(e.position) !== 37) return false;
	e.position++;
	let t = e.position;
	for (; e.input.charCodeAt(e.position) !== 0 && !V(e.input.charCodeAt(e.position));) e.position++;
	let n = e.input.slice(t, e.position), r = [];
	for (n.length === 0 && R(e, "directive name must not be less than one character in length"); e.input.charCodeAt(e.position) !== 0 && !z(e.input.charCodeAt(e.position));) {
		for (; B(e.input.charCodeAt(e.position));) e.position++;
		if (e.input.charCodeAt(e.position) === 35 || z(e.input.charCodeAt(e.position)) || e.input.charCodeAt(e.position) === 0) break;
		let t = e.position;
		for (; e.input.charCodeAt(e.position) !== 0 && !V(e.input.charCodeAt(e.position));) e.position++;
		r.push(e.input.slice(t, e.position));
	}
	if (z(e.input.charCodeAt(e.position)) && En(e), n === "YAML") {
		e.directives.some((e) => e.kind === "yaml") && R(e, "duplication of %YAML directive"), r.length !== 1 && R(e, "YAML directive accepts exactly one argument");
		let t = /^([0-9]+)\.([0-9]+)$/.exec(r[0]);
		t === null && R(e, "ill-formed argument of the YAML directive"), parseInt(t[1], 10) !== 1 && R(e, "unacceptable YAML version of the document"), e.directives.push({
			kind: "yaml",
			version: r[0]
		});
	} else if (n === "TAG") {
		r.length !== 2 && R(e, "TAG directive accepts exactly two arguments");
		let [t, n] = r;
		ln.test(t) || R(e, "ill-formed tag handle (first argument) of the TAG directive"), nn.call(e.tagHandlers, t) && R(e, `there is a previously declared suffix for "${t}" tag handle`), mn.test(n) || R(e, "ill-formed tag prefix (second argument) of the TAG directive"), e.tagHandlers[t] = n, e.directives.push({
			kind: "tag",
			handle: t,
			prefix: n
		});
	}
	return true;
}
function Wn(e) {
	e.directives = [], e.tagHandlers = Object.create(null);
	let t = false;
	for (W(e, true); Un(e);) t = true, W(e, true);
	let n = false, r = false, i = true;
	if (e.lineIndent === 0 && e.input.charCodeAt(e.position) === 45 && e.input.charCodeAt(e.position + 1) === 45 && e.input.charCodeAt(e.position + 2) === 45 && H(e.input.charCodeAt(e.position + 3))) {
		n = true;
		let t = e.line;
		e.position += 3, W(e, true), i = e.line > t;
	} else t && R(e, "directives end mark is expected");
	let a = e.events.length;
	if (!n && e.position === e.lineStart && e.input.charCodeAt(e.position) === 46 && G(e)) {
		let t = e.line;
		e.position += 3, W(e, true), e.line === t && e.position < e.length && R(e, "end of the stream or a document separator is expected");
		return;
	}
	if (gn(e, n, false), q(e, e.lineIndent - 1, on, false, i, i) || F(e), W(e, true), e.position === e.lineStart && G(e) && (r = e.input.charCodeAt(e.position) === 46, r)) {
		let t = e.line;
		e.position += 3, W(e, true), e.line === t && e.position < e.length && R(e, "end of the stream or a document separator is expected");
	}
	let o = e.events[a];
	(o == null ? void 0 : o.type) === C.DOCUMENT && (o.explicitEnd = r), P(e), !r && e.position < e.length && !On(e) && R(e, "end of the stream or a document separator is expected");
}
function Gn(e, t) {
	let n = e.length, r = b(b(b({}, hn), t), {}, {
		input: `${e}\0`,
		length: n,
		position: 0,
		line: 0,
		lineStart: 0,
		lineIndent: 0,
		firstTabInLine: -1,
		depth: 0,
		directives: [],
		tagHandlers: Object.create(null),
		events: []
	}), i = e.indexOf("\0");
	for (i !== -1 && S.throwAt(e, i, "null byte is not allowed in input", r.filename); r.position < r.length && (Dn(r), W(r, true), !(r.position >= r.length));) {
		let e = r.position;
		Wn(r), r.position === e && 
		/* c8 ignore next */
		R(r, "can not read a document");
	}
	return r.events;
}
//#endregion
//#region src/load.ts
var Kn = b(b({}, hn), Ut);
function qn(e, t = {}) {
	let n = b(b({}, Kn), t), r = String(e), i = Object.keys(hn), a = Object.keys(Ut);
	return tn(Gn(r, Ye(n, i)), b(b({}, Ye(n, a)), {}, { source: r }));
}
function Jn(e, t, n) {
	let r = null;
	typeof t == "function" ? r = t : typeof t == "object" && t && (n = t);
	let i = qn(e, n);
	if (r === null) return i;
	for (let e of i) r(e);
}
function Yn(e, t) {
	let n = qn(e, t);
	if (n.length === 0) throw new S("expected a document, but the input is empty");
	if (n.length === 1) return n[0];
	throw new S("expected a single document in the stream, but found more");
}
//#endregion
//#region src/ast/styler_defaults.ts
function rr(e, t) {
	return !!(e & 1 << t);
}
var ir = {
	applyQuoteFlowKeysOption: or,
	doubleQuoteForInvisibles: sr,
	doubleQuoteWhitespaceOnly: cr,
	applyForceQuotesOption: lr,
	tryLongOrMultilineAsBlock: ur,
	forbidRootBlockScalarWithIndentIndicator: dr,
	quoteInvalidPlain: fr,
	fallbackToDoubleQuoted: pr
};
function ar(e) {
	return e.presenterOptions.quoteStyle === "single" && rr(e.allowedStylesMask, w.SINGLE_QUOTED) ? w.SINGLE_QUOTED : w.DOUBLE_QUOTED;
}
function or(e) {
	e.presenterOptions.quoteFlowKeys && e.isKey && e.flowOnly && e.style === w.PLAIN && (e.style = w.DOUBLE_QUOTED);
}
function sr(e) {
	e.style === w.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(e.node.value) && (e.style = w.DOUBLE_QUOTED);
}
function cr(e) {
	e.style === w.PLAIN && /^\s+$/.test(e.node.value) && (e.style = w.DOUBLE_QUOTED);
}
function lr(e) {
	e.presenterOptions.forceQuotes && (e.isKey || e.style !== w.PLAIN || e.node.tag === e.presenterOptions.schema.defaultScalarTag.tagName && (e.style = e.node.value.includes("\n") ? w.DOUBLE_QUOTED : ar(e)));
}
function ur(e) {
	if (e.style !== w.PLAIN || e.isKey) return;
	let t = e.node.value, n = t.indexOf("\n") !== -1;
	if (!rr(e.allowedStylesMask, w.LITERAL_BLOCK)) {
		n && (e.style = w.DOUBLE_QUOTED);
		return;
	}
	let r = e.presenterOptions.lineWidth;
	if (r === -1) {
		n && (e.style = w.LITERAL_BLOCK);
		return;
	}
	let i = Math.max(Math.min(r, 40), r - e.shiftOfContent), a = 0, o = false;
	for (; a <= t.length;) {
		let e = t.length, n = t.indexOf("\n", a);
		n !== -1 && (e = n);
		let r = t.slice(a, e);
		if (r.length > i && r[0] !== " " && / [^ \t]/.test(r) && (o = true), n === -1) break;
		a = n + 1;
	}
	o ? e.style = w.FOLDED_BLOCK : n && (e.style = w.LITERAL_BLOCK);
}
function dr(e) {
	e.parent === null && (e.style === w.LITERAL_BLOCK || e.style === w.FOLDED_BLOCK) && /^\n* /.test(e.node.value) && (e.style = w.DOUBLE_QUOTED);
}
function fr(e) {
	e.style === w.PLAIN && !rr(e.allowedStylesMask, w.PLAIN) && (e.style = ar(e));
}
function pr(e) {
	rr(e.allowedStylesMask, e.style) || (e.style = w.DOUBLE_QUOTED);
}
//#endregion
//#region src/ast/presenter.ts
var hi = {
	indent: 2,
	seqNoIndent: false,
	seqInlineFirst: true,
	lineWidth: 80,
	flowBracketPadding: false,
	flowSkipCommaSpace: false,
	flowSkipColonSpace: false,
	quoteFlowKeys: false,
	quoteStyle: "single",
	forceQuotes: false,
	scalarStyleRules: Object.keys(ir).map((e) => Reflect.get(ir, e)),
	tagBeforeAnchor: false
};
//#endregion
//#region src/dump.ts
b(b({}, hi), {}, {
	schema: ut,
	skipInvalid: false,
	noRefs: false,
	flowLevel: -1,
	sortKeys: false,
	transform: () => {}
});

function checkSize({ characters = 0, values = 0 }) {
  if (characters > LIMITS.yamlBytes || values > LIMITS.yamlNodes) {
    throw new Error(`It is over the limit of ${LIMITS.yamlBytes} characters or ${LIMITS.yamlNodes} values`);
  }
}
function explained(error) {
  if (!(error instanceof S)) return error;
  const reason = error.reason.replace(/ for tag .*/, "");
  return new Error(`It is not valid YAML: ${reason}, in line ${(error.mark?.line ?? 0) + 1}`);
}

const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
function parse$1(text) {
  if (text.split("\n").every((line) => BLANK_OR_COMMENT.test(line))) return void 0;
  try {
    return Yn(text, { schema: ct.withTags(Ie), json: true });
  } catch (error) {
    throw explained(error);
  }
}
function readYamlData(text) {
  checkSize({ characters: text.length });
  const data = parse$1(text);
  let values = 0;
  walk$1(data, () => {
    values += 1;
    checkSize({ values });
  });
  return data;
}

const ROOT_KEYS = ["button_card_templates", "uix_foundries"];
const FILE_TIMEOUT_MS = 15e3;
const dashboards = /* @__PURE__ */ new Map();
const files = /* @__PURE__ */ new Map();
const listeners$2 = /* @__PURE__ */ new Set();
function onSourceChanged(listener) {
  listeners$2.add(listener);
}
async function readDashboard(address, afresh) {
  const config = await fetchDashboard(address, afresh);
  return Object.fromEntries(Object.entries(config).filter(([key]) => ROOT_KEYS.some((root) => key.startsWith(root))));
}
async function download(address) {
  const isOnOwnServer = address.startsWith("/") && !address.startsWith("//");
  const url = isOnOwnServer ? (await whenHass()).hassUrl(address) : address;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), FILE_TIMEOUT_MS);
  try {
    const response = await fetch(url, { cache: "no-cache", signal: controller.signal });
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    return textOfFile(new Uint8Array(await response.arrayBuffer()), complainTo(report, "config", address));
  } catch (error) {
    throw controller.signal.aborted ? new Error(`No answer came in ${FILE_TIMEOUT_MS / 1e3} seconds`) : error;
  } finally {
    clearTimeout(timer);
  }
}
async function readFile(address) {
  const data = readYamlData(await download(address)) ?? {};
  if (!isMap(data)) throw new Error("It is not a map of names");
  return data;
}
async function load$1(known, afresh) {
  known.requests += 1;
  const request = known.requests;
  const source = await known.read(afresh).then(
    (data) => ({ data }),
    (error) => ({ fault: messageOf(error) })
  );
  if (request !== known.requests || JSON.stringify(source) === JSON.stringify(known.source)) return;
  known.source = source;
  listeners$2.forEach((listener) => listener());
}
function followChanges() {
  watchDashboardSaves((saved) => {
    for (const [address, known] of dashboards) if (saved === void 0 || saved === address) void load$1(known, false);
    for (const known of files.values()) if (known.source.fault) void load$1(known, false);
  });
  watchRefreshes(() => {
    for (const known of [...dashboards.values(), ...files.values()]) void load$1(known, true);
  });
}
function sourceIn(sources, address, read) {
  if (!dashboards.size && !files.size) followChanges();
  let known = sources.get(address);
  if (!known) {
    known = { source: {}, read: (afresh) => read(address, afresh), requests: 0 };
    sources.set(address, known);
    void load$1(known, authorHasReloaded());
  }
  return known.source;
}
const dashboardSource = (address) => sourceIn(dashboards, address, readDashboard);
const fileSource = (address) => sourceIn(files, address, readFile);

const NOUNS = { button_card_templates: "templates", uix_foundries: "foundries" };
const NO_DASHBOARD = {};
const FIRST_PART = /[^/\s]+/;
const joined = (maps) => asList(maps).reduce((all, map) => isMap(map) ? { ...all, ...map } : all, {});
class Collector {
  constructor(key) {
    this.key = key;
    this.shared = false;
    this.loading = false;
    this.problems = [];
  }
  /** `chain` holds the addresses of this dashboard and of those that have led to it. */
  collect(dashboard, chain) {
    const borrowed = [
      ...asList(dashboard[`${this.key}_from`]).map((address) => this.fromDashboard(String(address), chain)),
      ...asList(dashboard[`${this.key}_url`]).map((address) => this.fromFile(String(address).trim()))
    ];
    if (borrowed.length) this.shared = true;
    return joined([...borrowed, joined(dashboard[this.key])]);
  }
  complain(option, what, mend) {
    this.problems.push({ kind: "config", where: `${this.key}_${option}`, what, mend });
  }
  fromDashboard(written, chain) {
    const address = FIRST_PART.exec(written)?.[0] ?? "";
    if (chain.includes(address)) {
      const what = `These dashboards include each other: ${[...chain, address].join(" \u2192 ")}.`;
      this.complain("from", what, "Remove one of the links.");
      return {};
    }
    const { data, fault } = dashboardSource(address);
    if (data) return this.collect(data, [...chain, address]);
    if (fault === void 0) this.loading = true;
    else {
      const what = `The dashboard "${address}" could not be read (${fault}).`;
      this.complain("from", what, "Give the first part of its address.");
    }
    return {};
  }
  fromFile(address) {
    const { data, fault } = fileSource(address);
    if (data) return joined(data[this.key] ?? data);
    if (fault === void 0) this.loading = true;
    else {
      const mend = `Give the address of a YAML file of ${NOUNS[this.key]}, without !include. The folder www is at /local.`;
      this.complain("url", `The file "${address}" could not be read (${fault}).`, mend);
    }
    return {};
  }
}
function collect(key, dashboard, address) {
  const collector = new Collector(key);
  const all = collector.collect(dashboard, [address]);
  const { shared, loading, problems } = collector;
  problems.forEach(log);
  return { dashboard, definitions: loading ? joined(dashboard[key]) : all, shared, loading, problems };
}
class Libraries {
  constructor(key, prepare) {
    this.key = key;
    this.prepare = prepare;
    this.byDashboard = /* @__PURE__ */ new WeakMap();
  }
  /** That of the open dashboard. */
  current() {
    const lovelace = currentLovelace();
    const dashboard = lovelace?.config ?? NO_DASHBOARD;
    const known = this.byDashboard.get(dashboard);
    if (known) return known;
    const library = this.prepare(collect(this.key, dashboard, lovelace?.urlPath ?? "lovelace"));
    this.byDashboard.set(dashboard, library);
    return library;
  }
  /** Calls back when a dashboard or a file that was borrowed from has changed. */
  follow(listener) {
    onSourceChanged(() => {
      this.byDashboard = /* @__PURE__ */ new WeakMap();
      listener();
    });
  }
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
const mayBeTemplate = (text) => /\[\[\[|\{[{%]/.test(text);

const isBranch = (value) => Array.isArray(value) || typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype && !("_$litType$" in value);
function checkDepth(depth) {
  if (depth <= LIMITS.configDepth) return;
  throw new ProblemError({
    kind: "limit",
    where: "A card",
    what: `Its config is more than ${LIMITS.configDepth} levels deep.`,
    mend: "Look for a YAML anchor or an object that contains itself."
  });
}
function mapValues(map, change) {
  const result = {};
  for (const key of Object.keys(map)) setOwn(result, key, change(map[key], key));
  return result;
}
function mapLeaves(value, change, depth = 0) {
  if (!isBranch(value)) return change(value);
  checkDepth(depth);
  const copy = (item) => mapLeaves(item, change, depth + 1);
  return Array.isArray(value) ? value.map(copy) : mapValues(value, copy);
}
const copyTree = (tree) => mapLeaves(tree, (leaf) => leaf);
function sameTree(a, b) {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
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

class Place {
  constructor(notes, owner, path) {
    this.notes = notes;
    this.owner = owner;
    this.path = path;
  }
  at(key) {
    return new Place(this.notes, this.owner, this.path === void 0 ? String(key) : `${this.path}.${key}`);
  }
  note(what, mend) {
    this.notes.push({ kind: "option", where: `${this.owner}, ${this.path}`, what, mend });
  }
}
function defineKind(kind) {
  const { tidy = (written) => written } = kind;
  return { ...kind, read: (written) => tidy(written) };
}
const kindsOfTables = /* @__PURE__ */ new WeakMap();
function kindsByKey(table) {
  const known = kindsOfTables.get(table);
  if (known) return known;
  const kinds = /* @__PURE__ */ new Map();
  for (const [name, option] of Object.entries(table)) {
    for (const key of spellingsOf(name, option)) kinds.set(key, key !== name && option.oldKind || option.kind);
  }
  kindsOfTables.set(table, kinds);
  return kinds;
}
function joinMaps(written) {
  if (!Array.isArray(written) || !written.every((item) => isMap(item) || item === null)) return written;
  return written.reduce((all, item) => ({ ...all, ...item }), {});
}
function readOptions(table, written) {
  if (!isMap(written)) return written;
  const kinds = kindsByKey(table);
  return mapValues(written, (value, key) => {
    const kind = kinds.get(key);
    return kind ? kind.read(value) : value;
  });
}
const readIfPlain = (table, written) => isBranch(written) ? readOptions(table, written) : written;
function noteDoubts(table, options, place) {
  const kinds = kindsByKey(table);
  for (const [key, value] of Object.entries(options)) {
    const kind = kinds.get(key);
    kind?.doubts?.(value, place.at(key));
    if (kind?.fields && isMap(value)) noteDoubts(kind.fields, value, place.at(key));
  }
}
function noteFaults(table, written, place, inherits) {
  const kinds = kindsByKey(table);
  for (const [key, value] of Object.entries(written)) kinds.get(key)?.faults?.(value, place.at(key), inherits);
}

const TWO_SIDES = /^\s*(?<width>[\d.]+)\s*[:/x×]\s*(?<height>[\d.]+)\s*$/i;
const PERCENT = /^\s*(?<height>[\d.]+)\s*%\s*$/;
const FAMILIAR = [
  "1:1",
  "1:2",
  "2:1",
  "2:3",
  "3:1",
  "3:2",
  "3:4",
  "4:1",
  "4:3",
  "4:5",
  "5:4",
  "9:16",
  "16:9",
  "16:10",
  "21:9"
];
const LONGEST_LIKELY_SIDE = 21;
function unquotedRatio(value) {
  if (typeof value !== "number" || !Number.isInteger(value)) return void 0;
  const sides = [Math.floor(value / 60), value % 60];
  return sides.every((side) => side >= 1 && side <= LONGEST_LIKELY_SIDE) ? sides.join(":") : void 0;
}
function ratioOf(writtenWidth, writtenHeight) {
  const width = asNumber(writtenWidth);
  const height = asNumber(writtenHeight);
  return width && height && width > 0 ? { width, height } : void 0;
}
function asRatio(value) {
  const unquoted = unquotedRatio(value);
  const written = unquoted && FAMILIAR.includes(unquoted) ? unquoted : value;
  if (typeof written === "string") {
    const sides = TWO_SIDES.exec(written)?.groups;
    if (sides) return ratioOf(sides.width, sides.height);
    const percent = PERCENT.exec(written)?.groups;
    if (percent) return ratioOf(100, percent.height);
  }
  return ratioOf(written, 1);
}

const TEXT_FIELD = { text: {} };
const NUMBER_FIELD = { number: { mode: "box", step: "any" } };
const SWITCH_FIELD = { boolean: {} };
const YAML_FIELD = { object: {} };
const single = (written) => Array.isArray(written) && written.length === 1 ? written[0] : written;
function trimmed(written) {
  const value = single(written);
  return typeof value === "string" ? value.trim() : value;
}
const wordAsBoolean = (written) => typeof written === "string" ? asBoolean(written) ?? written : written;
function doubtScript(value, place) {
  if (!mayBeScript(value)) return;
  const { code, text } = parseBrackets(value);
  if (text === value) {
    const mend = "A template is the whole value, with nothing outside [[[ and ]]], and a space inside each.";
    place.note("This is shown as text.", mend);
  } else if (code !== void 0 && !code.includes("return")) {
    place.note("The template gives no value.", 'Add "return".');
  }
}
function doubtFlag(value, place) {
  if (typeof value === "string" && asBoolean(value) === false)
    place.note(`"${value}" is text, and any text counts as true.`, "Write false, without quotes.");
}
function doubtShownText(value, place) {
  doubtScript(value, place);
  if (typeof value === "boolean")
    place.note(`YAML reads an unquoted On, Off, Yes or No as ${value}.`, "Put the word in quotes.");
}
function doubtPin(value, place) {
  if (typeof value !== "number") return;
  const what = value ? "As a number, a PIN loses its leading zeros." : "As a number, this counts as no PIN.";
  place.note(what, "Put it in quotes.");
}
const CSS_NUMBER = /^[\d\s.*/()+-]+$|(?:var|calc)\(/;
function faultRatio(written, place) {
  const unquoted = unquotedRatio(written);
  if (unquoted) {
    const mend = `If you meant the ratio, write ${unquoted.replace(":", "/")}.`;
    place.note(`YAML reads an unquoted ${unquoted} as ${String(written)}.`, mend);
  } else if (written && !asRatio(written) && !CSS_NUMBER.test(String(written))) {
    place.note(`"${String(written)}" is not a ratio.`, "Write one such as 16/9 or 1.5.");
  }
}
const TEXT$1 = defineKind({ name: "text", selector: TEXT_FIELD });
const SHOWN_TEXT = defineKind({
  name: "text or HTML",
  selector: TEXT_FIELD,
  doubts: doubtShownText
});
const CSS$1 = defineKind({ name: "CSS", selector: { text: { multiline: true } } });
const CODE = defineKind({ name: "JavaScript", selector: TEXT_FIELD });
const ICON$1 = defineKind({ name: "icon", selector: { icon: {} }, doubts: doubtScript });
const PICTURE = defineKind({ name: "address", selector: TEXT_FIELD, doubts: doubtScript });
const ENTITY = defineKind({
  name: "entity",
  selector: { entity: {} },
  tidy: trimmed,
  doubts: doubtScript
});
const ACTION_NAME = defineKind({ name: "text", selector: TEXT_FIELD, tidy: trimmed });
const COLOUR = defineKind({
  name: "colour",
  selector: {
    ui_color: {
      extra_options: [
        { value: "auto", label: "The light's colour" },
        { value: "auto-no-temperature", label: "The light's colour, without its temperature" }
      ]
    }
  }
});
const OPERAND = defineKind({
  name: "text or number",
  selector: TEXT_FIELD,
  doubts: doubtScript
});
const ID$1 = defineKind({ name: "text or number", selector: TEXT_FIELD });
const PIN = defineKind({ name: "text", selector: TEXT_FIELD, doubts: doubtPin });
const FLAG = defineKind({ name: "true or false", selector: SWITCH_FIELD, doubts: doubtFlag });
const OWN_FLAG = defineKind({ name: "true or false", selector: SWITCH_FIELD, tidy: wordAsBoolean });
const NUMBER$3 = defineKind({
  name: "number",
  selector: NUMBER_FIELD,
  tidy: (written) => asNumber(written) ?? written
});
const AMOUNT = defineKind({ name: "number", selector: NUMBER_FIELD });
const DURATION = defineKind({ name: "duration", selector: NUMBER_FIELD });
const RATIO = defineKind({ name: "ratio", selector: TEXT_FIELD, faults: faultRatio });
const NAMES = defineKind({ name: "one name or a list", selector: YAML_FIELD });
const DATA = defineKind({ name: "map", selector: YAML_FIELD });
const listOf$1 = () => defineKind({
  name: "list",
  selector: YAML_FIELD,
  tidy: (written) => written && !mayBeScript(written) ? asList(written) : written
});

const fold$1 = (word) => word.trim().toLowerCase().replace(/[_ ]/g, "-");
function respelt(value, words) {
  if (typeof value !== "string" || words.includes(value)) return value;
  return words.find((word) => fold$1(word) === fold$1(value)) ?? value;
}
function doubtSpelling(word, known, place) {
  if (typeof word !== "string" || known.includes(word)) return;
  const mostEdits = word.length > 7 ? 2 : 1;
  const near = nearest(word, known, mostEdits);
  if (near) place.note(`"${word}" is not known.`, `Did you mean "${near}"?`);
}
const oneOf = (choices, tidy) => defineKind({
  name: "word",
  choices,
  selector: { select: { options: choices, mode: "dropdown" } },
  tidy,
  doubts: (word, place) => doubtSpelling(word, choices, place)
});

const ACTION_TYPES = [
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
const EFFECTIVE_TYPES = ACTION_TYPES.filter((type) => type !== "none");
const HAPTICS = ["success", "warning", "failure", "light", "medium", "heavy", "selection", "none"];
const EXEMPTIONS = listOf$1();
const CONFIRMATION_OPTIONS = {
  text: { kind: TEXT$1, templates: true, editor: { section: "any" } },
  exemptions: { kind: EXEMPTIONS, templates: true }
};
const CONFIRMATION = defineKind({
  name: "true, or a map",
  selector: YAML_FIELD,
  fields: CONFIRMATION_OPTIONS,
  tidy: (written) => readOptions(CONFIRMATION_OPTIONS, joinMaps(written)),
  doubts: doubtFlag
});
const mapOf = (fields) => defineKind({
  name: "map",
  selector: YAML_FIELD,
  fields,
  tidy: (written) => readIfPlain(fields, written)
});
const PROTECTION = mapOf({
  pin: { kind: PIN, templates: true, editor: { section: "any" } },
  password: { kind: TEXT$1, templates: true },
  success_message: { kind: TEXT$1, templates: true },
  failure_message: { kind: TEXT$1, templates: true }
});
const TOAST = mapOf({
  message: { kind: TEXT$1, templates: true, editor: { section: "toast" } },
  duration: { kind: DURATION, templates: true, editor: { section: "toast" } },
  dismissable: { kind: FLAG, templates: true, editor: { section: "toast" } }
});
const SENT_OPTIONS = {
  action: { kind: oneOf(ACTION_TYPES, (written) => respelt(written, EFFECTIVE_TYPES)), templates: true },
  entity: { kind: ENTITY, templates: true, editor: { section: "toggle" } },
  navigation_path: { kind: TEXT$1, templates: true },
  navigation_replace: { kind: FLAG, templates: true },
  url_path: { kind: TEXT$1, templates: true },
  pipeline_id: { kind: TEXT$1, templates: true },
  start_listening: { kind: FLAG, templates: true },
  perform_action: { kind: ACTION_NAME, oldNames: ["service"], templates: true },
  data: { kind: DATA, oldNames: ["service_data"], templates: true },
  target: { kind: DATA, templates: true },
  toast: { kind: TOAST, templates: true },
  browser_mod: { kind: DATA, templates: true, editor: { section: "fire-dom-event" } },
  confirmation: { kind: CONFIRMATION, templates: true },
  protect: { kind: PROTECTION, templates: true },
  haptic: { kind: oneOf(HAPTICS), templates: true, editor: { section: "any" } },
  sound: { kind: TEXT$1, templates: true, editor: { section: "any" } }
};
const ACTION_OPTIONS = {
  ...SENT_OPTIONS,
  javascript: { kind: CODE, templates: true, editor: { section: "javascript" } },
  // Each step is read when its turn comes, as a script may give it.
  actions: { kind: listOf$1(), templates: true, editor: { section: "multi-actions" } },
  repeat: { kind: DURATION, templates: true, editor: { section: "hold" } },
  repeat_limit: { kind: AMOUNT, templates: true, editor: { section: "hold" } }
};
const NO_ACTION = { action: "none" };
const isActionName = (word) => /^\w+\.\w+$/.test(word);
function tidyAction(written) {
  const action = single(written);
  if (Array.isArray(action)) return { action: action.length ? "multi-actions" : "none", actions: action };
  if (typeof action !== "string" || mayBeScript(action)) return readOptions(ACTION_OPTIONS, action);
  const word = respelt(action, ACTION_TYPES);
  return ACTION_TYPES.includes(word) || isActionName(word) || mayBeTemplate(word) ? { action: word } : action;
}
function doubtAction(action, place) {
  if (action && !isMap(action) && !mayBeScript(action))
    place.note(`"${String(action)}" is not an action.`, 'Write a map with the key "action", such as "action: toggle".');
}
const ACTION = defineKind({
  name: "action",
  selector: { ui_action: { actions: ACTION_TYPES.filter((type) => type !== "call-service") } },
  fields: ACTION_OPTIONS,
  tidy: tidyAction,
  doubts: doubtAction
});

const UNLOCK_GESTURES = ["tap", "hold", "double_tap"];
const LOCK_OPTIONS = {
  enabled: { kind: FLAG, default: false, templates: true, editor: { section: "more", label: "Lock" } },
  duration: { kind: DURATION, default: 5, templates: true },
  unlock: { kind: oneOf(UNLOCK_GESTURES, (written) => respelt(written, UNLOCK_GESTURES)), default: "tap" },
  lock_icon: { kind: ICON$1, default: "mdi:lock-outline" },
  unlock_icon: { kind: ICON$1, default: "mdi:lock-open-outline" },
  keep_unlock_icon: { kind: FLAG },
  exemptions: { kind: EXEMPTIONS }
};
const LOCK = defineKind({
  name: "map",
  selector: YAML_FIELD,
  fields: LOCK_OPTIONS,
  tidy: (written) => readOptions(LOCK_OPTIONS, joinMaps(written))
});
const TOOLTIP_OPTIONS = {
  content: { kind: TEXT$1, templates: true },
  placement: { kind: TEXT$1, templates: true },
  distance: { kind: AMOUNT, templates: true },
  skidding: { kind: AMOUNT, templates: true },
  arrow: { kind: FLAG, templates: true },
  delay: { kind: DURATION, default: 150, templates: true },
  hide_delay: { kind: DURATION, templates: true }
};
const TOOLTIP = defineKind({
  name: "text, or a map",
  selector: TEXT$1.selector,
  fields: TOOLTIP_OPTIONS,
  tidy: (written) => readIfPlain(TOOLTIP_OPTIONS, written)
});
const DIRECTIONS$1 = ["right", "left", "up", "down", "horizontal", "vertical"];
const SLIDER_OPTIONS = {
  value: { kind: AMOUNT, templates: true },
  min: { kind: AMOUNT, default: 0, templates: true },
  max: { kind: AMOUNT, default: 100, templates: true },
  step: { kind: AMOUNT, default: 1, templates: true },
  direction: {
    kind: oneOf(DIRECTIONS$1, (written) => typeof written === "string" ? fold$1(written) : written),
    default: "right"
  },
  action: { kind: ACTION, templates: true }
};
const SLIDER = defineKind({
  name: "true, or a map",
  selector: FLAG.selector,
  fields: SLIDER_OPTIONS,
  tidy: (written) => readOptions(SLIDER_OPTIONS, joinMaps(wordAsBoolean(written)))
});
const CARD_FIELD_OPTIONS = {
  card: { kind: defineKind({ name: "card", selector: DATA.selector, tidy: single }), templates: true },
  do_not_eval: { kind: FLAG },
  force_recreate: { kind: FLAG }
};
const isCardField = (field) => isMap(field) && Boolean(field.card);
const CUSTOM_FIELDS = defineKind({
  name: "map of fields",
  selector: YAML_FIELD,
  tidy(written) {
    const fields = joinMaps(written);
    return isMap(fields) ? mapValues(fields, (field) => readOptions(CARD_FIELD_OPTIONS, field)) : fields;
  }
});

const CLOSER_OF = { "(": ")", "[": "]", "{": "}" };
const MORE_THAN_BRACKETS = /[[{}"'\\]|\/\*|url/i;
const ESCAPE$2 = /\\[^]?/;
const COMMENT$1 = /\/\*[^]*?(?:\*\/|$)/;
const STRING$3 = /(?<quote>["'])(?:\\[^]|(?!\k<quote>)[^\\\n])*(?<closingQuote>\k<quote>)?/;
const BARE_ADDRESS = /url\((?!\s*["'])[^)]*\)?/;
const SIGN = /[()[\]{};]/;
const TOKEN$2 = new RegExp([ESCAPE$2, COMMENT$1, STRING$3, BARE_ADDRESS, SIGN].map(({ source }) => source).join("|"), "gi");
function scan(text) {
  const ends = [];
  const open = [];
  let broken = false;
  for (const match of text.matchAll(TOKEN$2)) {
    const [token] = match;
    const { index, groups } = match;
    const closer = CLOSER_OF[token];
    if (closer) open.push(closer);
    else if (token === open[open.length - 1]) open.pop();
    else if (token === ";" && !open.length) ends.push(index);
    else if (token === "\\" || token === "}" && !open.length) broken = true;
    else if (groups?.quote && !groups.closingQuote) {
      const endsAtLineBreak = index + token.length < text.length;
      if (endsAtLineBreak) broken = true;
      open.push(groups.quote);
    } else if (token.startsWith("/*") && !token.slice(2).endsWith("*/")) open.push("*/");
    else if (/^url/i.test(token) && !token.endsWith(")")) open.push(")");
  }
  return { ends, missing: open.reverse().join(""), broken };
}
function isPlainlyClosed(text) {
  if (MORE_THAN_BRACKETS.test(text)) return false;
  let open = 0;
  for (let index = text.indexOf("("); index >= 0 && index < text.length; index++) {
    if (text[index] === "(") open++;
    else if (text[index] === ")" && open > 0) open--;
  }
  return open === 0;
}
function selfContained(text) {
  if (isPlainlyClosed(text)) return text;
  const { missing, broken } = scan(text);
  return broken ? void 0 : text + missing;
}
function splitDeclarations(text) {
  const declarations = [];
  let start = 0;
  for (const end of [...scan(text).ends, text.length]) {
    const piece = text.slice(start, end).trim();
    const colon = piece.indexOf(":");
    const name = colon < 0 ? "" : piece.slice(0, colon).trim();
    const value = piece.slice(colon + 1).trim();
    if (piece) declarations.push([name, value]);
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
const KEYS$1 = [...STYLED_PARTS, "custom_fields"];
const readList = (written) => written ? asStyleList(written) : null;
function readParts(written, readPart) {
  const parts = joinMaps(written);
  return isMap(parts) ? mapValues(parts, readPart) : parts;
}
function doubtStyles(styles, place) {
  if (!isMap(styles)) return;
  for (const [part, list] of Object.entries(styles)) {
    const ofPart = place.at(part);
    doubtSpelling(part, KEYS$1, ofPart);
    const declarations = asList(list).filter(isMap).flatMap(Object.entries);
    for (const [property, value] of declarations) doubtScript(value, ofPart.at(property));
  }
}
function faultDeclaration(property, value, place, inherits) {
  if (value === null) {
    if (!inherits && /color|background/.test(property))
      place.note("It has no value. To YAML, an unquoted # starts a comment.", "Put the colour in quotes.");
  } else if (typeof value === "object") {
    place.note("YAML read this value as a list or a map.", "Put it in quotes.");
  } else if (typeof value === "string" && !mayBeTemplate(value) && selfContained(value) !== value) {
    place.note("Its brackets or quotes do not pair up.", "Close each one that it opens.");
  }
}
function faultList(written, place, inherits) {
  const list = asStyleList(written || null, (what, mend) => place.note(what, mend));
  for (const [property, value] of list.flatMap(Object.entries))
    faultDeclaration(property, value, place.at(property), inherits);
}
function writtenParts(written, place) {
  return asList(written || null).flatMap((parts) => {
    if (isMap(parts)) return Object.entries(parts);
    place.note("It is not a map of parts.", 'Name the part first, as in "card:", and list its styles below.');
    return [];
  });
}
function faultStyles(written, place, inherits) {
  for (const [part, list] of writtenParts(written, place)) {
    const ofPart = place.at(part);
    if (part === "custom_fields") {
      for (const [field, ofField] of writtenParts(list, ofPart)) faultList(ofField, ofPart.at(field), inherits);
    } else if (KEYS$1.includes(part)) faultList(list, ofPart, inherits);
  }
}
const STYLES = defineKind({
  name: "styles",
  selector: YAML_FIELD,
  tidy: (written) => readParts(written, (list, part) => part === "custom_fields" ? readParts(list, readList) : readList(list)),
  doubts: doubtStyles,
  faults: faultStyles
});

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
const COLOR_TYPES = ["icon", "card", "label-card", "blank-card"];
const OPERATORS = ["==", "!=", "<", "<=", ">", ">=", "regex", "template", "default"];
const LOOK_OPTIONS = {
  name: { kind: SHOWN_TEXT, templates: true, editor: { section: "content" } },
  icon: { kind: ICON$1, templates: true, editor: { section: "content" } },
  label: { kind: SHOWN_TEXT, templates: true, editor: { section: "content" } },
  state_display: { kind: SHOWN_TEXT, templates: true, editor: { section: "content" } },
  entity_picture: { kind: PICTURE, templates: true, editor: { section: "content" } },
  color: { kind: COLOUR, templates: true, editor: { section: "color" } },
  rotate: { kind: FLAG, oldNames: ["spin"], oldKind: OWN_FLAG, templates: true, editor: { section: "more" } },
  spinner: { kind: FLAG, templates: true, editor: { section: "more" } },
  tooltip: { kind: TOOLTIP, templates: true, editor: { section: "more" } },
  custom_fields: { kind: CUSTOM_FIELDS, editor: { section: "more" } },
  styles: { kind: STYLES }
};
const ENTRY_OPTIONS = {
  operator: { kind: oneOf(OPERATORS), default: "==", editor: { section: "match" } },
  value: { kind: OPERAND, templates: true, editor: { section: "match" } },
  ...LOOK_OPTIONS,
  id: { kind: ID$1, editor: { section: "more" } }
};
function faultEntries(written, place) {
  const entries = asList(written || null).flat();
  entries.forEach((entry, index) => {
    if (isMap(entry)) noteFaults(ENTRY_OPTIONS, entry, place.at(index), true);
    else if (entry) place.at(index).note("It is not an entry.", 'Write a list of maps, each with a "value".');
  });
}
const ENTRIES = defineKind({
  name: "list of entries",
  selector: YAML_FIELD,
  fields: ENTRY_OPTIONS,
  isList: true,
  tidy(written) {
    const entries = asList(written).flat().filter(isMap);
    return entries.map((entry) => readOptions(ENTRY_OPTIONS, entry));
  },
  faults: faultEntries
});
const VARIABLES$1 = defineKind({
  name: "map",
  selector: YAML_FIELD,
  tidy: (written) => readOptions({}, joinMaps(written))
});
const UNUSED_SLOT = { kind: ACTION, default: NO_ACTION, templates: true };
const BUTTON_OPTIONS = {
  type: { kind: TEXT$1, default: "custom:button-card" },
  entity: { kind: ENTITY, templates: true, editor: { section: "top" } },
  template: { kind: NAMES },
  variables: { kind: VARIABLES$1 },
  state: { kind: ENTRIES },
  ...LOOK_OPTIONS,
  units: { kind: TEXT$1, editor: { section: "content" } },
  numeric_precision: { kind: NUMBER$3, editor: { section: "more" } },
  show_name: { kind: FLAG, default: true, editor: { section: "content" } },
  show_icon: { kind: FLAG, default: true, editor: { section: "content" } },
  show_state: { kind: FLAG, default: false, editor: { section: "content" } },
  show_label: { kind: FLAG, default: false, editor: { section: "content" } },
  show_units: { kind: FLAG, default: true, editor: { section: "content" } },
  show_last_changed: { kind: FLAG, editor: { section: "content" } },
  show_entity_picture: { kind: FLAG, default: false, editor: { section: "content" } },
  show_live_stream: { kind: FLAG, default: false },
  live_stream_aspect_ratio: { kind: RATIO },
  live_stream_fit_mode: { kind: TEXT$1 },
  show_ripple: { kind: FLAG, templates: true },
  layout: { kind: oneOf(LAYOUTS), default: "vertical", editor: { section: "layout" } },
  size: { kind: TEXT$1, default: "40%", editor: { section: "layout", label: "Icon size" } },
  aspect_ratio: { kind: RATIO, editor: { section: "layout" } },
  section_mode: { kind: FLAG, editor: { section: "layout", label: "Fill the cell in a section" } },
  card_size: { kind: NUMBER$3, default: 3 },
  hidden: { kind: FLAG, templates: true, editor: { section: "more" } },
  color_type: {
    kind: oneOf(COLOR_TYPES),
    default: "icon",
    editor: { section: "color", label: "What takes the colour" }
  },
  extra_styles: { kind: CSS$1, templates: true, editor: { section: "more" } },
  // These two are for Bobbin's styles, or for UIX, to read.
  uix: { kind: DATA },
  card_mod: { kind: DATA },
  triggers_update: { kind: NAMES, templates: true },
  group_expand: { kind: FLAG, default: false },
  update_timer: { kind: DURATION, templates: true },
  // Its default depends on the entity, which a template may give.
  tap_action: { kind: ACTION, templates: true },
  hold_action: UNUSED_SLOT,
  double_tap_action: UNUSED_SLOT,
  press_action: UNUSED_SLOT,
  release_action: UNUSED_SLOT,
  icon_tap_action: UNUSED_SLOT,
  icon_hold_action: UNUSED_SLOT,
  icon_double_tap_action: UNUSED_SLOT,
  icon_press_action: UNUSED_SLOT,
  icon_release_action: UNUSED_SLOT,
  confirmation: { kind: CONFIRMATION, templates: true },
  protect: { kind: PROTECTION, templates: true },
  lock: { kind: LOCK },
  slider: { kind: SLIDER, templates: true, editor: { section: "layout", label: "Drag to set" } },
  disable_kbd: { kind: FLAG }
};
const BUTTON$1 = defineKind({
  name: "button",
  selector: YAML_FIELD,
  tidy: (written) => readOptions(BUTTON_OPTIONS, written)
});
const normalise = (written) => BUTTON$1.read(written);

const DEFAULTS = defaultsOf(BUTTON_OPTIONS);
const LOCK_DEFAULTS = defaultsOf(LOCK_OPTIONS);
const NO_ENTRIES = [];
const renamingsIn = (table) => Object.entries(table).flatMap(([name, { oldNames = [] }]) => oldNames.map((oldName) => ({ name, oldName })));
const CARD_RENAMINGS = renamingsIn(BUTTON_OPTIONS);
const ENTRY_RENAMINGS = renamingsIn(ENTRY_OPTIONS);
function withPresentNames(options, renamings) {
  let renamed = options;
  for (const { name, oldName } of renamings) {
    if (oldName in options) renamed = { ...renamed, [name]: own(renamed, name) ?? own(options, oldName) };
  }
  return renamed;
}
function entriesWithPresentNames(entries) {
  const renamed = entries.map((entry) => withPresentNames(entry, ENTRY_RENAMINGS));
  return renamed.every((entry, index) => entry === entries[index]) ? entries : renamed;
}
function complete(merged, { hasTemplates, hasExtraStyles }) {
  const lock = isMap(merged.lock) ? { ...LOCK_DEFAULTS, ...merged.lock } : LOCK_DEFAULTS;
  const config = { ...DEFAULTS, ...withPresentNames(merged, CARD_RENAMINGS), lock };
  if (config.state) config.state = entriesWithPresentNames(config.state);
  else if (hasTemplates) config.state = NO_ENTRIES;
  if (merged.layout && !merged.styles?.grid && !hasExtraStyles) config.layout = String(respelt(merged.layout, LAYOUTS));
  return config;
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
  const withAdditions = (entry) => later.filter((other) => sameId(entry, other)).reduce((merged, addition) => merge(merged, addition), entry);
  const newEntries = later.filter((entry) => !earlier.some((other) => sameId(entry, other)));
  return [...earlier.map(withAdditions), ...newEntries];
}
function mergeLayers(earlier, later) {
  const merged = merge(earlier, later);
  if (earlier.state && later.state) merged.state = mergeStates(earlier.state, later.state);
  return merged;
}

const MOST_APPLIED = 2e3;
const NOTHING = { config: {}, extraStyles: [], applied: [] };
function refuse$1(kind, chain, what, mend) {
  throw new ProblemError({ kind, where: `button-card, template ${chain.join(" \u2192 ")}`, what, mend });
}
const append = (list, more) => more.length ? list.concat(more) : list;
function combine$1(earlier, later) {
  if (earlier === NOTHING) return later;
  const applied = append(earlier.applied, later.applied);
  if (applied.length > MOST_APPLIED) {
    refuse$1(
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
  if (above.includes(name)) refuse$1("config", chain, "These templates include each other.", "Remove one of the links.");
  if (chain.length > LIMITS.templateChain) {
    refuse$1("limit", chain, `The chain is more than ${LIMITS.templateChain} templates long.`, "Shorten it.");
  }
  const template = own(library.templates, name);
  if (template === void 0) {
    const near = nearest(name, Object.keys(library.templates));
    const mend = library.hint ?? (near ? `Did you mean "${near}"?` : "Define it under button_card_templates, at the dashboard's root.");
    refuse$1("config", chain, `The template "${name}" is missing.`, mend);
  }
  if (template !== null && !isMap(template))
    refuse$1("config", chain, "It is not a map of options.", "Check its indentation.");
  return resolveLayer(template ?? {}, library, chain);
}
function namesIn(written, { templates }) {
  const names = asList(written || null).flat();
  return names.filter((name) => name !== null).map(String).map((name) => hasOwn(templates, name) ? name : name.trim());
}
function mergeTemplates(names, library, chain) {
  const [first, ...others] = names;
  if (first !== void 0 && !others.length) return resolveTemplate(first, library, chain);
  return names.reduce((all, name) => combine$1(all, resolveNames([name], library, chain)), NOTHING);
}
function resolveNames(written, library, chain = []) {
  const names = namesIn(written, library);
  const key = JSON.stringify(names);
  const resolved = library.merged.get(key) ?? mergeTemplates(names, library, chain);
  library.merged.set(key, resolved);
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
  const origins = { hasTemplates: applied.length > 0, hasExtraStyles: extraStyles.length > 0 };
  return { config: complete(config, origins), extraStyles, applied };
}

function hintFor({ dashboard, problems: [firstProblem] }) {
  if (asList(dashboard.views).some((view) => view?.button_card_templates))
    return "Move button_card_templates from the view to the dashboard's root, beside views.";
  return firstProblem && describe$1(firstProblem);
}
const libraries = new Libraries("button_card_templates", (collection) => {
  const { definitions, ...origin } = collection;
  return { ...origin, templates: definitions, merged: /* @__PURE__ */ new Map(), hint: hintFor(collection) };
});
const currentLibrary = () => libraries.current();
const onSharedTemplatesChanged = (listener) => libraries.follow(listener);
const templateNames = () => Object.keys(currentLibrary().templates);
const inheritedConfig = (names) => resolveNames(names, currentLibrary()).config;

class ViewState {
  constructor() {
    /** Whether each field, by its id, is shown as code. */
    this.showsCode = /* @__PURE__ */ new Map();
    /** A panel's fields are built when it starts to open, and then stay. */
    this.builtPanels = /* @__PURE__ */ new Set();
    this.openPanels = /* @__PURE__ */ new Set();
    /** The selector that was first guessed for each variable. */
    this.variableSelectors = /* @__PURE__ */ new Map();
    /** Whether each action was set when its section was opened. */
    this.usedSlots = /* @__PURE__ */ new Map();
    /** The row that adds a style, by the path of its `styles`. */
    this.newStyles = /* @__PURE__ */ new Map();
  }
  /** Entries are known by their place in the list, so call this when those change. */
  forgetEntries() {
    for (const known of [this.showsCode, this.builtPanels, this.openPanels, this.newStyles]) {
      for (const id of known.keys()) if (id.startsWith("state.")) known.delete(id);
    }
  }
}

function childOf(value, key) {
  if (Array.isArray(value)) return typeof key === "number" ? value[key] : void 0;
  return isMap(value) ? own(value, String(key)) : void 0;
}
const valueAt$1 = (root, path) => path.reduce(childOf, root);
function withValue(root, [key, ...rest], value) {
  if (key === void 0) return value;
  const child = withValue(childOf(root, key), rest, value);
  if (typeof key === "number") {
    const list = Array.isArray(root) ? [...root] : [];
    if (typeof root === "string" && key > 0) list.push(root);
    if (child === void 0) list.splice(key, 1);
    else list.splice(key, 1, child);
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
  const ofCard = (card) => localize(`ui.panel.lovelace.editor.card.${card}.${key}`);
  const words = String(key).replace(/_action$/, " behavior").replace(/[_-]/g, " ");
  return ofCard("generic") || ofCard("tile") || words.charAt(0).toUpperCase() + words.slice(1);
}
const iconButton = (icon, label, onClick) => b$2`<ha-icon-button .label=${label} @click=${onClick}><ha-icon .icon=${`mdi:${icon}`}></ha-icon></ha-icon-button>`;
function selectorForm(hass, schema, value, onChange) {
  const changed = (event) => {
    event.stopPropagation();
    onChange(event.detail.value.field);
  };
  return b$2`<ha-form
    .hass=${hass}
    .schema=${[{ name: "field", ...schema }]}
    .data=${{ field: value }}
    .computeLabel=${() => schema.label}
    .computeHelper=${() => schema.helper}
    @value-changed=${changed}
  ></ha-form>`;
}
function codeEditor(hass, code, onChange) {
  const typed = (event) => {
    event.stopPropagation();
    onChange(event.detail.value);
  };
  return b$2`<div class="code" role="group" aria-label=${code.label}>
    ${code.label}
    <ha-code-editor
      mode="jinja2"
      linewrap
      .hass=${hass}
      .value=${code.text}
      .placeholder=${code.placeholder}
      @value-changed=${typed}
    ></ha-code-editor>
  </div>`;
}
function panel({ view, refresh }, { id, title, icon }, content) {
  const willChange = ({ target, currentTarget }) => {
    if (target !== currentTarget) return;
    view.builtPanels.add(id);
    refresh();
  };
  const changed = ({ target, currentTarget, detail }) => {
    if (target !== currentTarget) return;
    if (detail.expanded) view.openPanels.add(id);
    else view.openPanels.delete(id);
    refresh();
  };
  const isOpen = view.openPanels.has(id);
  return b$2`<ha-expansion-panel
    outlined
    data-section=${id}
    .header=${title}
    .expanded=${isOpen}
    @expanded-will-change=${willChange}
    @expanded-changed=${changed}
  >
    ${icon ? b$2`<ha-icon slot="leading-icon" .icon=${`mdi:${icon}`}></ha-icon>` : A$1}
    <div class="fields">${isOpen || view.builtPanels.has(id) ? content() : A$1}</div>
  </ha-expansion-panel>`;
}

const LONGEST_HINT = 80;
const isCode = (value) => typeof value === "string" && (mayBeTemplate(value) || value.includes("\n"));
const isStructured$1 = (value) => typeof value === "object" && value !== null;
function brief(value) {
  const text = (isStructured$1(value) ? JSON.stringify(value) : String(value)).replace(/\s+/g, " ");
  return text.length > LONGEST_HINT ? `${text.slice(0, LONGEST_HINT)}\u2026` : text;
}
const needsCode = (value, selector) => isCode(value) || "number" in selector && typeof value === "string" && asNumber(value) === void 0;
function fits(value, selector) {
  if ("ui_action" in selector) return value === void 0 || isStructured$1(value);
  const takesStructure = "object" in selector || valueAt$1(selector, ["select", "multiple"]) === true;
  return takesStructure || !isStructured$1(value);
}
const inheritedHint = ({ value, inherited }) => value === void 0 && inherited !== void 0 ? brief(inherited) : void 0;
function codeInput({ hass }, shown) {
  const placeholder = inheritedHint(shown) ?? "[[[ return \u2026 ]]]";
  return codeEditor(hass, { label: shown.label, text: String(shown.value ?? ""), placeholder }, shown.write);
}
function placeholderOf({ field, inherited }) {
  const standing = inherited ?? field.fallback;
  const canShow = isCode(standing) ? "text" in field.selector : !isStructured$1(standing);
  return canShow ? standing : void 0;
}
function selectorInput({ hass }, shown, asYaml) {
  const { field, label, value, write } = shown;
  const hint = inheritedHint(shown);
  const helper = hint === void 0 ? void 0 : `From a template: ${hint}`;
  if (asYaml) return selectorForm(hass, { selector: YAML_FIELD, label, helper }, value, write);
  const schema = { selector: field.selector, label, helper, default: placeholderOf(shown) };
  return selectorForm(hass, schema, field.toForm ? field.toForm(value) : value, write);
}
const removingEmpty = (value) => value === "" || value === null ? void 0 : value;
function renderField(editing, field, extra) {
  const { path, id = path.join("."), label = labelOf$1(editing.hass, path[path.length - 1]) } = field;
  const { inherited = valueAt$1(editing.inherited, path), fromForm = removingEmpty } = field;
  const value = valueAt$1(editing.config, path) ?? void 0;
  const write = (next) => editing.set(path, fromForm(next));
  const shown = { field, label, value, inherited: inherited ?? void 0, write };
  const { showsCode } = editing.view;
  if (!showsCode.has(id) && needsCode(value, field.selector)) showsCode.set(id, true);
  const asCode = showsCode.get(id) ?? false;
  const input = asCode && !isStructured$1(value) ? codeInput(editing, shown) : selectorInput(editing, shown, asCode || !fits(value, field.selector));
  const switchMode = () => {
    showsCode.set(id, !asCode);
    editing.refresh();
  };
  const modeButton = asCode ? iconButton("form-textbox", `${label}: simple field`, switchMode) : iconButton("code-braces", `${label}: code editor`, switchMode);
  return b$2`<div class="field" data-path=${id}>${input}${field.literal ? A$1 : modeButton}${extra}</div>`;
}

const THEME_COLOUR = /^var\(--(?<name>[a-z-]+)-color\)$/;
function isThemeColour(name) {
  return /^[a-z-]+$/.test(name) && getComputedStyle(document.documentElement).getPropertyValue(`--${name}-color`) !== "";
}
const COLOUR_CONVERSION = {
  toForm: (colour) => THEME_COLOUR.exec(String(colour))?.groups?.name ?? colour,
  fromForm: (name) => typeof name === "string" && isThemeColour(name) ? `var(--${name}-color)` : name || void 0
};
const fieldOf = (name, option) => ({
  path: [name],
  selector: option.kind.selector,
  label: option.editor?.label,
  fallback: option.default,
  literal: !option.templates,
  ...option.kind === COLOUR ? COLOUR_CONVERSION : {}
});
function fieldsIn(table, section) {
  return Object.entries(table).flatMap(([name, option]) => {
    if (option.editor) return option.editor.section === section ? [fieldOf(name, option)] : [];
    if (!option.kind.fields || option.kind.isList) return [];
    return fieldsIn(option.kind.fields, section).map((field) => ({ ...field, path: [name, ...field.path] }));
  });
}

const ALWAYS_SHOWN = ["tap_action", "hold_action"];
const slotNames = () => Object.entries(BUTTON_OPTIONS).filter(([, { kind }]) => kind === ACTION).map(([name]) => name);
function withOwnWords(hass) {
  const ownWord = (key) => key.includes("action-editor.actions.") ? labelOf$1(hass, key.split(".").pop()) : "";
  return { ...hass, localize: (key, values) => hass.localize(key, values) || ownWord(key) };
}
function keepingSharedKeys(before, next) {
  if (!isMap(next) || !isMap(before) || next.action === before.action) return next || void 0;
  const shared = [...fieldsIn(ACTION_OPTIONS, "any"), ...fieldsIn(ACTION_OPTIONS, "hold")].map(({ path }) => path[0]);
  return { ...next, ...Object.fromEntries(Object.entries(before).filter(([key]) => shared.includes(key))) };
}
function renderOwnFields(editing, slot, section) {
  return fieldsIn(ACTION_OPTIONS, section).map((field) => {
    const label = labelOf$1(editing.hass, field.path.join(" "));
    return renderField(editing, { ...field, path: [slot, ...field.path], label });
  });
}
function renderSlot(editing, slot) {
  const action = editing.config[slot];
  const main = renderField(
    { ...editing, hass: withOwnWords(editing.hass) },
    { path: [slot], selector: ACTION.selector, fromForm: (next) => keepingSharedKeys(action, next) }
  );
  const { showsCode } = editing.view;
  if (!isMap(action) || showsCode.get(slot)) return [main];
  const type = String(action.action);
  if (!showsCode.has(`${slot}.javascript`)) showsCode.set(`${slot}.javascript`, true);
  const sections = slot.endsWith("hold_action") ? ["any", "hold"] : ["any"];
  const more = () => sections.map((section) => renderOwnFields(editing, slot, section));
  return [
    main,
    renderOwnFields(editing, slot, type),
    type === "none" ? A$1 : panel(editing, { id: slot, title: "Confirmation, feedback and more" }, more)
  ];
}
function renderActions(editing) {
  const { usedSlots } = editing.view;
  const slots = slotNames();
  for (const slot of slots) if (!usedSlots.has(slot)) usedSlots.set(slot, Boolean(editing.config[slot]));
  const inUse = slots.filter((slot) => ALWAYS_SHOWN.includes(slot) || editing.inherited[slot] || usedSlots.get(slot));
  const others = slots.filter((slot) => !inUse.includes(slot));
  return [
    inUse.map((slot) => renderSlot(editing, slot)),
    panel(editing, { id: "gestures", title: "Other gestures" }, () => others.map((slot) => renderSlot(editing, slot)))
  ];
}

const keysOf = (value) => isMap(value) ? Object.keys(value) : [];
function placesOfProperties(styles, part) {
  const written = valueAt$1(styles, part);
  const places = /* @__PURE__ */ new Map();
  asList(written).forEach((map, index) => {
    const ofMap = Array.isArray(written) ? [...part, index] : part;
    for (const property of keysOf(map)) places.set(property, [...ofMap, property]);
  });
  return places;
}
function newPlace(styles, part, property) {
  const written = valueAt$1(styles, part);
  return isMap(written) ? [...part, property] : [...part, asList(written).length, property];
}
function partsOf({ config, inherited }, sheet) {
  const owners = [config, inherited, sheet.own, sheet.inherited];
  const fieldNames = new Set(owners.flatMap((owner) => keysOf(valueAt$1(owner, ["custom_fields"]))));
  return [...STYLED_PARTS.map((part) => [part]), ...[...fieldNames].map((name) => ["custom_fields", name])];
}
function renderDeclarations(editing, { base, own, inherited }, part) {
  const ownPlaces = placesOfProperties(own, part);
  const inheritedPlaces = placesOfProperties(inherited, part);
  return [.../* @__PURE__ */ new Set([...inheritedPlaces.keys(), ...ownPlaces.keys()])].map((property) => {
    const path = [...base, ...ownPlaces.get(property) ?? newPlace(own, part, property)];
    const label = `${part[part.length - 1]}: ${property}`;
    const origin = inheritedPlaces.get(property);
    const whenEmptied = origin ? void 0 : "";
    const field = {
      path,
      id: [...base, ...part, property].join("."),
      label,
      selector: TEXT$1.selector,
      inherited: origin ? valueAt$1(inherited, origin) : null,
      fromForm: (value) => value || whenEmptied
    };
    const remove = iconButton("delete-outline", `Remove ${label}`, () => editing.set(path, void 0));
    return renderField(editing, field, ownPlaces.has(property) ? remove : void 0);
  });
}
function renderNewDeclaration(editing, { base, own }, parts) {
  const id = base.join(".");
  const { newStyles } = editing.view;
  const draft = () => newStyles.get(id) ?? {};
  const change = (changes) => {
    newStyles.set(id, { ...draft(), ...changes });
    editing.refresh();
  };
  const part = parts.find((candidate) => candidate.join(".") === draft().part) ?? ["card"];
  const add = () => {
    const property = String(draft().property ?? "").trim();
    const isNew = property && !placesOfProperties(own, part).has(property);
    if (isNew) editing.set([...base, ...newPlace(own, part, property)], "");
    change({ property: "" });
  };
  const partSchema = { selector: select$1(parts.map((candidate) => candidate.join("."))), label: "Part", required: true };
  const propertySchema = { selector: TEXT$1.selector, label: "CSS property" };
  return b$2`<div class="field" data-path="${id}.new">
    ${selectorForm(editing.hass, partSchema, part.join("."), (chosen) => change({ part: chosen }))}
    ${selectorForm(editing.hass, propertySchema, draft().property, (property) => change({ property }))}
    ${iconButton("plus", "Add style", add)}
  </div>`;
}
function renderStyles(editing, base, inherited) {
  const sheet = { base, own: valueAt$1(editing.config, base), inherited };
  const parts = partsOf(editing, sheet);
  return [parts.map((part) => renderDeclarations(editing, sheet, part)), renderNewDeclaration(editing, sheet, parts)];
}

const SECTIONS = ["match", "content", "color", "more"];
const LONGEST_TITLE = 30;
function asOperand(typed, operator) {
  const comparesSize = /^[<>]/.test(String(operator));
  return comparesSize && String(Number(typed)) === typed ? Number(typed) : typed ?? "";
}
function rewrite(editing, entries) {
  editing.view.forgetEntries();
  editing.set(["state"], entries.length ? entries : void 0);
}
function renderEntryFields(editing, entry, base) {
  const hasSameId = (other) => valueAt$1(other, ["id"]) == entry.id;
  const inherited = entry.id ? asList(editing.inherited.state).find(hasSameId) : void 0;
  const fields = SECTIONS.flatMap((section) => fieldsIn(ENTRY_OPTIONS, section)).map((field) => {
    const isOperand = field.path[0] === "value";
    return renderField(editing, {
      ...field,
      path: [...base, ...field.path],
      inherited: valueAt$1(inherited, field.path) ?? null,
      fromForm: isOperand ? (typed) => asOperand(typed, entry.operator) : field.fromForm
    });
  });
  return [fields, renderStyles(editing, [...base, "styles"], valueAt$1(inherited, ["styles"]))];
}
function renderEntry(editing, entries, index) {
  const written = entries[index];
  const entry = isMap(written) ? written : {};
  const base = Array.isArray(editing.config.state) ? ["state", index] : ["state"];
  const others = entries.filter((_entry, at) => at !== index);
  const moveUp = () => rewrite(editing, [...others.slice(0, index - 1), written, ...others.slice(index - 1)]);
  const content = () => b$2`${renderEntryFields(editing, entry, base)}
      <div>
        ${index > 0 ? iconButton("arrow-up", "Try this entry earlier", moveUp) : A$1}
        ${iconButton("delete-outline", "Remove this entry", () => rewrite(editing, others))}
      </div>`;
  const operator = String(entry.operator ?? ENTRY_OPTIONS.operator.default);
  const title = `${labelOf$1(editing.hass, "state")} ${operator} ${String(entry.value ?? "").slice(0, LONGEST_TITLE)}`;
  return panel(editing, { id: `state.${index}`, title }, content);
}
function renderStates(editing) {
  const entries = asList(editing.config.state);
  const inheritedCount = asList(editing.inherited.state).length;
  const note = `The templates' entries (${inheritedCount}) are tried first. One here with the same id adds to theirs.`;
  const add = () => {
    rewrite(editing, [...entries, { value: "" }]);
    editing.view.openPanels.add(`state.${entries.length}`);
    editing.refresh();
  };
  return b$2`${inheritedCount ? note : A$1} ${entries.map((_entry, index) => renderEntry(editing, entries, index))}
    <ha-button appearance="filled" size="small" @click=${add}>Add a state</ha-button>`;
}

const ENTITY_ID$1 = /^\w+\.\w+$/;
function guessKind(name, value) {
  if (typeof value === "boolean") return FLAG;
  if (typeof value === "number") return NUMBER$3;
  if (typeof value === "object" && value) return DATA;
  const text = String(value ?? "");
  if (text ? text.startsWith("mdi:") : name.endsWith("icon")) return ICON$1;
  const isNamedEntity = name.endsWith("entity") || name.endsWith("entity_id");
  return isNamedEntity && (!text || ENTITY_ID$1.test(text)) ? ENTITY : TEXT$1;
}
const variablesOf = ({ variables }) => isMap(variables) ? variables : {};
function renderVariables(editing) {
  if (Array.isArray(editing.config.variables))
    return renderField(editing, fieldOf("variables", BUTTON_OPTIONS.variables));
  const inherited = variablesOf(editing.inherited);
  const { variableSelectors } = editing.view;
  return Object.entries({ ...inherited, ...variablesOf(editing.config) }).map(([name, value]) => {
    const selector = variableSelectors.get(name) ?? guessKind(name, value).selector;
    variableSelectors.set(name, selector);
    const whenEmptied = name in inherited ? void 0 : "";
    const fromForm = (next) => next === "" || next === void 0 ? whenEmptied : next;
    return renderField(editing, { path: ["variables", name], label: name, selector, fromForm });
  });
}

function renderTemplates(editing) {
  const wasList = Array.isArray(editing.config.template);
  const fromForm = (chosen) => {
    const names = asList(chosen);
    const staysList = names.length > 1 || wasList && names.length === 1;
    return staysList ? names : names[0];
  };
  return renderField(editing, {
    ...fieldOf("template", BUTTON_OPTIONS.template),
    selector: select$1(templateNames(), { multiple: true, reorder: true, custom_value: true }),
    label: "Templates",
    inherited: null,
    toForm: asList,
    fromForm
  });
}
function renderSections(editing) {
  const { config, inherited, hass } = editing;
  const fields = (id) => fieldsIn(BUTTON_OPTIONS, id).map((field) => renderField(editing, field));
  const section = (id, icon, content = () => fields(id)) => panel(editing, { id, icon, title: labelOf$1(hass, id) }, content);
  const hasVariables = config.variables || inherited.variables;
  return [
    fields("top"),
    renderTemplates(editing),
    hasVariables ? section("variables", "variable", () => renderVariables(editing)) : A$1,
    section("content", "text-short"),
    section("layout", "view-dashboard-outline"),
    section("color", "palette-outline"),
    section("states", "state-machine", () => renderStates(editing)),
    section("styles", "brush", () => renderStyles(editing, ["styles"], inherited.styles)),
    section("interactions", "gesture-tap", () => renderActions(editing)),
    section("more", "dots-horizontal")
  ];
}

class ButtonCardEditor extends i$2 {
  constructor() {
    super(...arguments);
    this.view = new ViewState();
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
      fault = b$2`<ha-alert alert-type="warning">${messageOf(error)}</ha-alert>`;
    }
    const set = (path, value) => this.change(path, value);
    const refresh = () => this.requestUpdate();
    return [fault, renderSections({ hass, config, inherited, view, set, refresh })];
  }
  change(path, value) {
    const config = withValue(this.config, path, value);
    if (!isMap(config) || JSON.stringify(config) === JSON.stringify(this.config)) return;
    this.config = config;
    fire(this, "config-changed", { config });
  }
}
ButtonCardEditor.properties = { hass: { attribute: false }, config: { state: true } };
ButtonCardEditor.styles = i$4`
    :host,
    .fields {
      display: flex;
      flex-direction: column;
      gap: 16px;
    }
    .fields {
      padding: 12px 4px;
    }
    .field {
      display: flex;
      align-items: flex-start;
      gap: 4px;
    }
    ha-form,
    .code {
      flex: 1;
      min-width: 0;
    }
    ha-icon {
      display: flex;
      color: var(--secondary-text-color);
    }
    ha-button {
      align-self: flex-start;
    }
  `;
async function createEditor() {
  await loadForm();
  defineElement("button-card-editor", ButtonCardEditor);
  return document.createElement("button-card-editor");
}

const ID_OF_AREA = { n: "name", s: "state", l: "label" };
const FLUID = "1fr";
const TIGHT = "min-content";
function grid(classes, areas, heights) {
  const columns = areas.some((row) => row.includes(" ")) ? "40% 1fr" : FLUID;
  return `#container.${classes} {
    grid-template-areas: ${areas.map((row) => `'${row}'`).join(" ")};
    grid-template-columns: ${columns};
    grid-template-rows: ${heights.join(" ")};
  }`;
}
const align = (classes, line, to) => `#container.${classes} #${ID_OF_AREA[line]} { align-self: ${to}; }`;
function stacked(layout, areas, { sizedInSections = true } = {}) {
  const otherRows = areas.slice(1).map(() => TIGHT);
  const rules = grid(layout, areas, [FLUID, ...otherRows]);
  if (!sizedInSections) return rules;
  return `${rules} .section #container.${layout} { grid-template-rows: auto ${otherRows.join(" ")}; }`;
}
function centred(classes, lines) {
  const isBetween = (index) => index > 0 && index < lines.length - 1;
  const placeOf = (index) => {
    if (lines.length === 1 || isBetween(index)) return "center";
    return index === 0 ? "end" : "start";
  };
  const heights = lines.map((_line, index) => isBetween(index) ? TIGHT : FLUID);
  return grid(classes, lines, heights) + lines.map((line, index) => align(classes, line, placeOf(index))).join("");
}
function column(layout, all, fewer) {
  const withoutIcon = (present) => {
    const absent = all.filter((line) => !present.includes(line)).map((line) => `.no-${ID_OF_AREA[line]}`);
    return centred(`${layout}.no-icon${absent.join("")}`, present);
  };
  return [
    stacked(layout, ["i", ...all]),
    `.section #container.${layout}:not(.no-icon) #name { margin-top: 8px; }`,
    ...[all, ...fewer].map(withoutIcon)
  ].join("");
}
function beside(layout, first, second) {
  const rows = [`i ${first}`, `i ${second}`];
  return [
    grid(layout, [...rows, "i l"], [FLUID, TIGHT, FLUID]),
    grid(`${layout}.no-label`, rows, [FLUID, FLUID]),
    align(layout, first, "end"),
    align(layout, second, "start"),
    align(layout, "l", "start")
  ].join("");
}
const LAYOUT_RULES = [
  column("vertical", ["n", "s", "l"], [["s", "l"], ["n", "l"], ["n", "s"], ["s"], ["n"], ["l"]]),
  column("name_state", ["n", "l"], [["n"]]),
  stacked("icon_name_state", ["i n", "l l"], { sizedInSections: false }),
  stacked("icon_name", ["i n", "s s", "l l"]),
  stacked("icon_state", ["i s", "n n", "l l"]),
  stacked("icon_label", ["i l", "n n", "s s"], { sizedInSections: false }),
  beside("icon_name_state2nd", "n", "s"),
  beside("icon_state_name2nd", "s", "n")
].join("");

const fromTooltipVariables = (prefix, fallbacks) => r$2(
  Object.entries(fallbacks).map(([name, fallback]) => `${prefix}${name}:var(--button-card-tooltip-${name}${fallback && `,${fallback}`});`).join("")
);
const tooltip = i$4`
  wa-tooltip {
    ${fromTooltipVariables("--wa-tooltip-", {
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
})}
    ${fromTooltipVariables("--", { "max-width": "30ch" })}
  }
  wa-tooltip::part(base__popup) {
    ${fromTooltipVariables("--", { "show-duration": "100ms", "hide-duration": "100ms" })}
    ${fromTooltipVariables("", { opacity: "1" })}
  }
  wa-tooltip::part(body) {
    ${fromTooltipVariables("", {
  padding: ".25em .5em",
  "box-shadow": "var(--ha-card-box-shadow,none)",
  "font-weight": "var(--ha-tooltip-font-weight,normal)",
  "font-family": "var(--ha-tooltip-font-family,inherit)",
  "text-align": "center",
  "text-decoration": "none",
  "text-transform": "none",
  "overflow-wrap": "normal"
})}
  }
`;
const SHEET = i$4`
  :host {
    display: block;
    position: relative;
    --state-inactive-color: var(--state-icon-color);
  }
  :host(.section) {
    display: unset;
    position: static;
  }
  :host([hidden]) {
    display: none !important;
  }

  ha-card {
    display: flex;
    align-items: center;
    justify-content: center;
    position: relative;
    box-sizing: border-box;
    overflow: hidden;
    line-height: normal;
    cursor: pointer;
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
    --ha-ripple-color: var(--mdc-ripple-color, var(--button-card-ripple-color));
    --ha-ripple-hover-color: var(--button-card-ripple-hover-color, var(--ha-ripple-color));
    --ha-ripple-pressed-color: var(--button-card-ripple-pressed-color, var(--ha-ripple-color));
    --ha-ripple-hover-opacity: var(--button-card-ripple-hover-opacity, 0.04);
    --ha-ripple-pressed-opacity: var(--button-card-ripple-pressed-opacity, var(--mdc-ripple-press-opacity, 0.12));
  }
  ha-card.button-card-main {
    align-items: center;
    width: 100%;
    padding: 4% 0;
    font-size: 1.2rem;
    font-weight: 400;
    letter-spacing: normal;
    text-align: center;
    text-transform: none;
  }
  ha-card.disabled {
    cursor: default;
    pointer-events: none;
  }
  ha-card.section {
    height: 100%;
  }
  /* The browser then reuses their paint while another card changes. Nothing inside them has a z-index. */
  ha-ripple,
  ha-state-icon#icon {
    isolation: isolate;
  }
  ha-ripple.unused {
    display: none;
  }
  ha-ripple[icon] {
    inset: var(--button-card-ripple-icon-inset, var(--icon-inset));
    border-radius: var(--button-card-ripple-icon-border-radius, var(--ha-card-border-radius, 12px));
    --ha-ripple-hover-color: var(--button-card-ripple-icon-color, var(--ha-ripple-color));
    --ha-ripple-pressed-color: var(--button-card-ripple-pressed-color, var(--ha-ripple-hover-color));
    --ha-ripple-hover-opacity: var(
      --button-card-ripple-icon-hover-opacity,
      calc(var(--button-card-ripple-hover-opacity, 0.04) + 0.05)
    );
    --ha-ripple-pressed-opacity: var(
      --button-card-ripple-icon-pressed-opacity,
      calc(var(--button-card-ripple-pressed-opacity, 0.12) + 0.05)
    );
  }

  [style*='--aspect-ratio'] {
    position: relative;
  }
  [style*='--aspect-ratio']::before {
    content: '';
    display: block;
    padding-bottom: calc(100% / (var(--aspect-ratio)));
    pointer-events: none;
  }
  [style*='--aspect-ratio'] > :first-child {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
    height: 100%;
  }
  :host(.section) > div {
    height: 100%;
  }

  #container {
    display: grid;
    align-items: center;
    width: 100%;
    height: 100%;
    text-align: center;
  }
  .section #container {
    align-content: center;
  }
  #img-cell,
  #name,
  #state,
  #label {
    align-self: center;
    justify-self: center;
    max-width: 100%;
  }
  #name {
    grid-area: n;
  }
  #state {
    grid-area: s;
  }
  #label {
    grid-area: l;
  }
  #img-cell {
    grid-area: i;
    display: flex;
    align-items: center;
    justify-content: center;
    position: relative;
    width: 100%;
    height: 100%;
    max-height: 100%;
    overflow: hidden;
  }
  .ellipsis {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  ha-state-icon,
  :not(ha-state-icon) ha-icon {
    display: inline-block;
    margin: auto;
    --mdc-icon-size: 100%;
  }
  ha-state-icon#icon,
  img#icon {
    position: absolute;
    width: 100%;
  }
  ha-state-icon#icon {
    height: 100%;
    max-height: 100%;
  }
  img#icon {
    display: block;
    height: auto;
  }
  ha-state-icon#icon.enabled,
  img#icon.enabled {
    cursor: pointer;
    pointer-events: auto;
  }

  #overlay,
  #spinner,
  #spinner-background,
  #card-control,
  #slider-fill {
    position: absolute;
    inset: 0;
  }
  #overlay,
  #spinner {
    display: flex;
    align-items: flex-start;
    padding: 8px 7px;
  }
  #overlay {
    justify-content: flex-end;
    opacity: 0.5;
  }
  #lock {
    width: 24px;
    margin: unset;
    animation-fill-mode: both;
  }
  #spinner {
    justify-content: flex-start;
    pointer-events: auto;
    --ha-spinner-indicator-color: var(--button-card-spinner-color, var(--button-card-color));
    --ha-spinner-size: var(--button-card-spinner-size, 1.5vw);
  }
  #spinner-background {
    background: var(--button-card-spinner-background-color, var(--card-background-color, white));
    opacity: var(--button-card-spinner-background-opacity, 0.4);
  }

  #card-control,
  #slider-fill {
    pointer-events: none;
  }
  #card-control {
    border-radius: inherit;
  }
  [role]:focus-visible {
    outline: 2px solid var(--button-card-focus-color, var(--primary-color));
    outline-offset: -2px;
  }
  .slider-x {
    isolation: isolate;
    touch-action: pan-y;
  }
  .slider-y {
    isolation: isolate;
    touch-action: pan-x;
  }
  #slider-fill {
    z-index: -1;
    background: var(--button-card-slider-color, var(--button-card-color));
    opacity: var(--button-card-slider-opacity, 0.25);
  }

  .hidden {
    opacity: 0;
    visibility: hidden;
    transition:
      opacity 1s linear,
      visibility 0s 1s;
  }
  .invalid {
    animation: blink 1s cubic-bezier(0.68, -0.55, 0.27, 1.55) infinite;
  }
  [rotating] {
    animation: rotating 2s linear infinite;
  }
  @keyframes blink {
    0%,
    100% {
      opacity: 1;
    }
    50% {
      opacity: 0;
    }
  }
  @keyframes rotating {
    0% {
      transform: rotate(0);
    }
    100% {
      transform: rotate(1turn);
    }
  }

  ${tooltip}
  ${r$2(LAYOUT_RULES)}
`;

const RUN = /* @__PURE__ */ Symbol();
function runConfirmed(event) {
  event.detail?.[RUN]?.();
}
function afterConfirmation(run) {
  listen(window, "ll-custom", runConfirmed, { capture: true });
  return { action: "fire-dom-event", [RUN]: run };
}
let isMuted = false;
function mute(event) {
  if (isMuted && event.detail !== "failure") event.stopImmediatePropagation();
}
function sendAction(card, entity, action, isNested) {
  const origin = originFor(card);
  const { haptic } = action;
  isMuted = false;
  if (haptic && haptic !== "none") fire(origin, "haptic", haptic);
  if (haptic) listen(window, "haptic", mute, { capture: true });
  isMuted = Boolean(haptic);
  const runOurselves = action[RUN];
  if (runOurselves && isNested && !action.confirmation) runOurselves();
  else fire(origin, "hass-action", { config: { entity, tap_action: action }, action: "tap" });
  isMuted = false;
}
async function askSecret(origin, kind, texts = {}) {
  const helpers = await cardHelpers();
  if (kind !== "password") {
    return helpers.showEnterCodeDialog(originFor(origin), {
      codeFormat: kind === "pin" ? "number" : "text",
      title: texts.title,
      submitText: texts.submit_text,
      cancelText: texts.cancel_text
    });
  }
  const title = currentHass()?.localize("ui.login-form.password") || "Password";
  return helpers.showPromptDialog(originFor(origin), { title, inputLabel: title, inputType: "password" });
}
function actionLabel({ localize }, type) {
  const todaysName = type.replace("call-service", "perform-action");
  return localize(`ui.panel.lovelace.editor.action-editor.actions.${todaysName}`) || type.replaceAll("-", " ");
}

function actionType(action) {
  if (!action || action === "none") return void 0;
  const type = String(respelt(action, ACTION_TYPES));
  return type === "none" ? String(action) : type;
}
function pick(...keys) {
  return ({ read }) => Object.fromEntries(keys.map((key) => [key, read(key)]));
}
function readAnySpelling(name, { read }) {
  return spellingsOf(name, SENT_OPTIONS[name]).reduce((found, key) => found || read(key), void 0);
}
function nameInPlaceOfType({ read }) {
  const type = String(read("action"));
  return isActionName(type) ? type : void 0;
}
const performAction = (action) => {
  const written = readAnySpelling("data", action);
  const data = isMap(written) && written.entity_id === "entity" ? { ...written, entity_id: action.cardEntity } : written;
  const name = readAnySpelling("perform_action", action) || nameInPlaceOfType(action);
  return { action: "perform-action", perform_action: name, data, target: action.read("target") };
};
const fireDomEvent = ({ written, read }) => {
  const { protect, ...open } = written;
  return { ...mapValues(open, (_value, key) => read(key)), action: "fire-dom-event" };
};
const BUILDERS$1 = {
  toggle: pick(),
  "more-info": pick(),
  navigate: pick("navigation_path", "navigation_replace"),
  url: pick("url_path"),
  assist: pick("pipeline_id", "start_listening"),
  "perform-action": performAction,
  "call-service": performAction,
  "fire-dom-event": fireDomEvent
};
const builderFor = (type) => type.includes(".") ? performAction : own(BUILDERS$1, type);

let depth = 0;
let wentTooDeep = false;
function withinDepthLimit(cardName, send) {
  if (wentTooDeep) return;
  if (depth >= LIMITS.sequenceDepth) {
    wentTooDeep = true;
    throw new ProblemError({
      kind: "limit",
      where: cardName,
      what: `Actions run other actions more than ${LIMITS.sequenceDepth} deep.`,
      mend: "Look for one that runs itself."
    });
  }
  depth += 1;
  try {
    send(depth > 1);
  } finally {
    depth -= 1;
    if (depth === 0) wentTooDeep = false;
  }
}

function protectionOf(ofCard, ofAction) {
  const protection = { ...isMap(ofCard) ? ofCard : {}, ...isMap(ofAction) ? ofAction : {} };
  return protection.pin || protection.password ? protection : void 0;
}
async function askForSecret(protection, origin) {
  const pin = protection.pin ? asText(protection.pin) : void 0;
  const answer = await askSecret(origin, pin ? "pin" : "password");
  if (answer === null) return { passed: false };
  if (answer === (pin || asText(protection.password))) return { passed: true, message: protection.success_message };
  const refusal = `Wrong ${pin ? "PIN" : "password"}. Nothing was done.`;
  return { passed: false, message: protection.failure_message || refusal };
}

const PYTHON_SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
function strip(text, sides = "both", characters) {
  const isStripped = (character) => characters === void 0 ? PYTHON_SPACE.test(character) : characters.includes(character);
  let start = 0;
  let end = text.length;
  if (sides !== "end") {
    while (start < end && isStripped(text.charAt(start))) start++;
  }
  if (sides !== "start") {
    while (start < end && isStripped(text.charAt(end - 1))) end--;
  }
  return text.slice(start, end);
}

const run$1 = { reads: /* @__PURE__ */ new Set(), exact: true, steps: 0, macroDepth: 0 };
function startRun(world2, reads) {
  run$1.world = world2;
  run$1.reads = reads;
  run$1.exact = true;
  run$1.steps = 0;
  run$1.macroDepth = 0;
}
const world = () => run$1.world ?? giveUp();
const GIVEN_UP = new Error("Left to the server");
function giveUp() {
  throw GIVEN_UP;
}
const need = (value) => value === void 0 ? giveUp() : value;
function doubt() {
  run$1.exact = false;
}
function spend(steps) {
  run$1.steps += steps;
  if (run$1.steps > LIMITS.jinjaSteps) giveUp();
}
const CHARACTERS_PER_STEP = 16;
function spendOnLength(length) {
  spend(length > LIMITS.jinjaOutput ? Infinity : length / CHARACTERS_PER_STEP);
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
function needNumber(value) {
  if (value instanceof Float) return value.value;
  return isNumeric(value) ? Number(value) : giveUp();
}
function needInt(value) {
  if (value instanceof Float) {
    if (!value.mayBeInt) giveUp();
    doubt();
  }
  return needNumber(value);
}
function int(value) {
  if (!Number.isSafeInteger(value)) giveUp();
  return value === 0 ? 0 : value;
}
const toKey = (value) => value === null || isString(value) ? value : needNumber(value);
function sequenceOf(value) {
  if (Array.isArray(value)) return value;
  return value instanceof Tuple ? value.items : void 0;
}
function itemsOf(value) {
  if (isString(value)) return [...value];
  if (value === UNDEFINED) return [];
  if (value instanceof Dict) return value.keys();
  if (value instanceof Generator) return value.take();
  if (value instanceof PyObject) return value.list?.();
  return sequenceOf(value);
}
function listOf(value) {
  const items = itemsOf(value) ?? giveUp();
  spend(items.length);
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

const sameClass = (left, right) => typeof left === "object" && typeof right === "object" && left?.constructor === right?.constructor;
function sameEntries(left, right) {
  if (left.entries.size !== right.entries.size) return false;
  return left.keys().every((key) => right.entries.has(key) && equals(need(left.get(key)), need(right.get(key))));
}
function sameItems$1(left, right) {
  return left.length === right.length && left.every((item, index) => equals(item, need(right[index])));
}
function equals(left, right) {
  spend(1);
  if (isNumeric(left) && isNumeric(right)) return needNumber(left) === needNumber(right);
  if (left === null || right === null || isString(left) || isString(right)) return left === right;
  if (left instanceof PyObject) return order(left, right) === 0;
  if (left === UNDEFINED && right === UNDEFINED || left instanceof Generator || typeof left === "function") giveUp();
  if (!sameClass(left, right)) return false;
  if (left instanceof Dict && right instanceof Dict) return sameEntries(left, right);
  return sameItems$1(listOf(left), listOf(right));
}
function order(left, right) {
  if (isString(left) && isString(right)) {
    if (/[\ud800-\udfff]/.test(left + right)) doubt();
    if (left === right) return 0;
    return left < right ? -1 : 1;
  }
  if (left instanceof PyObject && right instanceof PyObject && sameClass(left, right))
    return need(left.magnitude) - need(right.magnitude);
  return needNumber(left) - needNumber(right);
}
function contains(container, item) {
  if (isString(container)) return container.includes(needString(item));
  if (container instanceof Dict) return container.entries.has(toKey(item));
  if (container instanceof Generator) toKey(item);
  const items = sequenceOf(container) ?? listOf(container);
  return items.some((candidate) => equals(candidate, item));
}
const COMPARISONS$1 = {
  "==": equals,
  "!=": (left, right) => !equals(left, right),
  "<": (left, right) => order(left, right) < 0,
  "<=": (left, right) => order(left, right) <= 0,
  ">": (left, right) => order(left, right) > 0,
  ">=": (left, right) => order(left, right) >= 0,
  in: (left, right) => contains(right, left)
};

const BEYOND_ASCII = /[^\t-\r -~]/;
function plain(text) {
  if (BEYOND_ASCII.test(text)) doubt();
  return text;
}
const ONE_DIGIT_EXPONENT = /e(?<sign>[+-])(?<digit>\d)$/;
function floatText({ value, mayBeInt }) {
  if (mayBeInt) {
    doubt();
    return String(value);
  }
  const size = Math.abs(value);
  const needsExponent = size !== 0 && (size < 1e-4 || size >= 1e16);
  if (needsExponent) return value.toExponential().replace(ONE_DIGIT_EXPONENT, "e$<sign>0$<digit>");
  if (Object.is(value, -0)) return "-0.0";
  return Number.isInteger(value) ? `${value}.0` : String(value);
}
function fixed(value, digits) {
  const size = Math.abs(value);
  if (size >= 1e21 || digits < 0 || digits > 20) giveUp();
  const exact = size.toFixed(100);
  const cut = exact.indexOf(".") + 1 + digits;
  const kept = exact.slice(0, cut).replace(/\.$/, "");
  const isHalf = /^50*$/.test(exact.slice(cut));
  const isEven = /[02468]$/.test(kept);
  const text = isHalf && isEven ? kept : size.toFixed(digits);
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
  if (value instanceof Float) return floatText(value);
  if (value instanceof PyObject) return value.text?.() ?? giveUp();
  if (value instanceof Dict) {
    const pairs = value.keys().map((key) => `${repr(key)}: ${repr(need(value.get(key)))}`);
    return `{${joinTexts(pairs, ", ")}}`;
  }
  const items = sequenceOf(value) ?? giveUp();
  const inside = joinTexts(items.map(repr), ", ");
  if (!(value instanceof Tuple)) return `[${inside}]`;
  return items.length === 1 ? `(${inside},)` : `(${inside})`;
}
const capitalize = (text) => plain(text).charAt(0).toUpperCase() + text.slice(1).toLowerCase();
function splitAtMost(text, separator, most) {
  const parts = separator ? text.split(separator) : ["", ...text, ""];
  if (most < 0 || most >= parts.length) return parts;
  return [...parts.slice(0, most), parts.slice(most).join(separator)];
}
function replace(text, old, replacement, count = -1) {
  return joinTexts(splitAtMost(text, old, count), replacement);
}

const SPEC = /^(?<plus>\+?)(?<zeros>0?)(?<width>[1-9]\d?)?(?:\.(?<decimals>\d\d?))?(?<type>[dfxX])$/;
const PERCENT_FIELD = /%(?<spec>[^a-zA-Z%]*.?)/g;
const BRACE_FIELD = /\{\{|\}\}|\{(?::(?<spec>[^{}]*))?\}|[{}]/g;
function numberText(value, type, decimals) {
  if (type === "f") return fixed(needNumber(value), Number(decimals ?? 6));
  if (decimals) giveUp();
  if (type === "d") return needInt(value).toString();
  const hex = needInt(value).toString(16);
  return type === "X" ? hex.toUpperCase() : hex;
}
function formatNumber$1(value, spec) {
  const { plus = "", zeros, width = "0", decimals, type } = SPEC.exec(spec)?.groups ?? giveUp();
  const text = numberText(value, type, decimals);
  const sign = text.startsWith("-") ? "-" : plus;
  const unsigned = text.replace("-", "");
  if (zeros) return sign + unsigned.padStart(Number(width) - sign.length, "0");
  return (sign + unsigned).padStart(Number(width));
}
function paidFor(text) {
  spendOnLength(text.length);
  return text;
}
function percentFormat(format, values) {
  const unused = [...values];
  const text = format.replace(PERCENT_FIELD, (_, spec) => {
    if (spec === "%") return spec;
    const value = need(unused.shift());
    if (spec === "s") return paidFor(str(value));
    return formatNumber$1(spec.endsWith("d") ? int(Math.trunc(needNumber(value))) : value, spec);
  });
  return unused.length === 0 ? text : giveUp();
}
function braceFormat(format, values) {
  const unused = [...values];
  return plain(format).replace(BRACE_FIELD, (field, spec) => {
    if (field === "{{" || field === "}}") return field.charAt(0);
    if (field === "{" || field === "}") giveUp();
    const value = need(unused.shift());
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

const stripped = (text, sides, characters = null) => strip(text, sides, characters === null ? void 0 : plain(needString(characters)));
const stripper = (sides) => (text) => signed("_?", (characters) => stripped(text, sides, characters));
const affixTest = (method) => (text) => signed(
  "_",
  (affixes) => (affixes instanceof Tuple ? affixes.items : [affixes]).some((affix) => text[method](needString(affix)))
);
function split(text, separator = null, limit = -1) {
  const most = needInt(limit);
  if (separator === null) return most < 0 ? plain(text).match(/\S+/g) ?? [] : giveUp();
  if (separator === "") giveUp();
  return splitAtMost(text, needString(separator), most);
}
const STRING$2 = {
  lower: (text) => signed("", () => plain(text).toLowerCase()),
  upper: (text) => signed("", () => plain(text).toUpperCase()),
  capitalize: (text) => signed("", () => capitalize(text)),
  title: (text) => signed("", () => plain(text).replace(/[a-z]+/gi, capitalize)),
  isdigit: (text) => signed("", () => /^\d+$/.test(plain(text))),
  strip: stripper("both"),
  lstrip: stripper("start"),
  rstrip: stripper("end"),
  startswith: affixTest("startsWith"),
  endswith: affixTest("endsWith"),
  split: (text) => signed("sep? maxsplit?", (separator, limit) => split(text, separator, limit)),
  find: (text) => signed("_", (part) => plain(text).indexOf(needString(part))),
  replace: (text) => signed("_ _ _?", (old, next, count = -1) => replace(text, needString(old), needString(next), needInt(count))),
  join: (text) => signed("_", (items) => joinTexts(listOf(items).map(needString), text)),
  format: (text) => variadic((values) => braceFormat(text, values))
};
const view = (pick) => (dict) => signed("", () => new Generator(dict.keys().map((key) => pick(key, need(dict.get(key))))));
const DICT = {
  get: (dict) => signed("_ _?", (key, fallback = null) => {
    const value = dict.get(key);
    return value === void 0 ? fallback : value;
  }),
  keys: view((key) => key),
  values: view((_, value) => value),
  items: view((key, value) => new Tuple([key, value]))
};
function indexOf(items, wanted) {
  const index = items.findIndex((item) => equals(item, wanted));
  return index < 0 ? giveUp() : index;
}
const SEQUENCE = {
  count: (items) => signed("_", (wanted) => items.filter((item) => equals(item, wanted)).length),
  index: (items) => signed("_", (wanted) => indexOf(items, wanted))
};
function boundMethod(methods, name, self) {
  const method = own(methods, name) ?? giveUp();
  return method(self);
}
function methodOf(value, name) {
  if (isString(value)) return boundMethod(STRING$2, name, value);
  if (value instanceof Dict) return boundMethod(DICT, name, value);
  return boundMethod(SEQUENCE, name, need(sequenceOf(value)));
}

const DICT_ATTRIBUTES = /^(?:_.*|clear|copy|fromkeys|get|items|keys|pop|popitem|setdefault|update|values|as_dict)$/;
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
  const isReversal = step === -1 && start === void 0 && stop === void 0;
  if (step < 1 && !isReversal) giveUp();
  const span = indexable(value).slice(start, stop);
  const items = isReversal ? span.reverse() : span.filter((_, index) => index % step === 0);
  if (isString(value)) return items.join("");
  return value instanceof Tuple ? new Tuple(items) : items;
}
function call(callee, args, keywords) {
  const callable = callee instanceof PyObject ? callee.call : callee;
  return typeof callable === "function" ? callable(args, keywords) : giveUp();
}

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
class Loop extends PyObject {
  /** A loop with a condition does not know its length: the condition may depend on what the body does. */
  constructor(length) {
    super();
    this.length = length;
    this.index = -1;
  }
  attribute(name) {
    const { index, length } = this;
    if (name === "index0") return index;
    if (name === "index") return index + 1;
    if (name === "first") return index === 0;
    if (!length) giveUp();
    if (name === "length") return length;
    if (name === "last") return index === length - 1;
    if (name === "revindex") return length - index;
    return giveUp();
  }
}

const zeroWithSignOf = (number) => 0 * number;
const hasWrongSign = (rest, divisor) => rest < 0 && divisor > 0 || rest > 0 && divisor < 0;
function modulo(dividend, divisor) {
  if (divisor === 0) giveUp();
  const rest = dividend % divisor;
  if (rest === 0) return zeroWithSignOf(divisor);
  return hasWrongSign(rest, divisor) ? rest + divisor : rest;
}
function floorDivide(dividend, divisor) {
  if (divisor === 0) giveUp();
  const rest = dividend % divisor;
  let quotient = (dividend - rest) / divisor;
  if (hasWrongSign(rest, divisor)) quotient -= 1;
  if (quotient === 0) return zeroWithSignOf(dividend / divisor);
  const whole = Math.floor(quotient);
  return quotient - whole > 0.5 ? whole + 1 : whole;
}
const NUMERIC = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "//": floorDivide,
  "%": modulo,
  // Jinja groups `-2 ** x` one way for constants and another for variables.
  "**": (base, exponent) => base < 0 || Object.is(base, -0) ? giveUp() : base ** exponent
};
const isSureFloat = (value) => value instanceof Float && !value.mayBeInt;
function numeric(operator, left, right) {
  const compute = NUMERIC[operator] ?? giveUp();
  const result = compute(needNumber(left), needNumber(right));
  const isFloat = operator === "/" || isSureFloat(left) || isSureFloat(right) || operator === "**" && needNumber(right) < 0;
  if (operator === "**" && (isFloat || result > 2 ** 32)) doubt();
  if (isFloat) return new Float(result);
  if (!(left instanceof Float || right instanceof Float)) return int(result);
  if (Object.is(result, -0)) doubt();
  return new Float(int(result), true);
}
function repeat(value, times) {
  const wanted = Math.max(0, needInt(times));
  const count = value.length > 0 ? wanted : 0;
  spendOnLength(value.length * count);
  return isString(value) ? value.repeat(count) : Array.from({ length: count }, () => value).flatMap((items) => items);
}
function operate(operator, left, right) {
  if (operator === "~") return joinTexts([str(left), str(right)], "");
  if (left instanceof PyObject) return left.operate?.(operator, right) ?? giveUp();
  if (operator === "+" && isString(left) && isString(right)) return joinTexts([left, right], "");
  if (operator === "+" && Array.isArray(left) && Array.isArray(right)) {
    spendOnLength(left.length + right.length);
    return [...left, ...right];
  }
  if (operator === "*" && (isString(left) || Array.isArray(left))) return repeat(left, right);
  if (operator === "%" && isString(left)) return percentFormat(left, right instanceof Tuple ? right.items : [right]);
  return numeric(operator, left, right);
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const PYTHON_ONLY = /^[+-]?(?:nan|inf|infinity|[\d_.e+-]*\d_\d[\d_.e+-]*)$/i;
const TRUE_WORDS = ["1", "true", "yes", "on", "enable"];
const FALSE_WORDS = ["0", "false", "no", "off", "disable"];
function toFloat(value) {
  if (isNumeric(value)) return needNumber(value);
  if (value === UNDEFINED) giveUp();
  if (!isString(value)) return void 0;
  const text = plain(value).trim();
  if (PYTHON_ONLY.test(text)) giveUp();
  if (!DECIMAL.test(text)) return void 0;
  const number = Number(text);
  return Number.isFinite(number) ? number : giveUp();
}
function withFloat(value, fallback, use) {
  const number = toFloat(value);
  return number === void 0 ? need(fallback) : use(number);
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
const approximate = (compute) => real((number) => {
  doubt();
  return compute(number);
});
const isNumber = signed("value", (value) => toFloat(value) !== void 0);
const NUMBER_FUNCTIONS = {
  float: real((number) => number),
  sqrt: real(Math.sqrt),
  sin: approximate(Math.sin),
  cos: approximate(Math.cos),
  is_number: isNumber,
  int: signed("value default? base?", (value, fallback, base = 10) => {
    if (base === 16 && isString(value) && /^[\da-f]+$/i.test(value)) return int(parseInt(value, 16));
    return base === 10 ? withFloat(value, fallback, (number) => int(Math.trunc(number))) : giveUp();
  }),
  bool: signed("value default?", (value, fallback) => {
    if (isNumeric(value)) return needNumber(value) !== 0;
    const word = isString(value) ? plain(value).trim().toLowerCase() : "";
    if (TRUE_WORDS.includes(word)) return true;
    return FALSE_WORDS.includes(word) ? false : need(fallback);
  }),
  clamp: signed("value min_value max_value", (given, min, max) => {
    const value = need(toFloat(given));
    const low = need(toFloat(min));
    const high = need(toFloat(max));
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

const LITERAL = /[^\\[\](){}*+?|^$]/;
const ESCAPE$1 = /\\[dwsDWS\W]/;
const SET = /\[\^?(?:\w-\w|[\w .,:#%]|\\[dws.])+-?\]/;
const REPEAT = /[*+?]\??|\{\d\d?(?:,\d?\d?)?\}/;
const STRUCTURE = /\((?:\?:)?|[)|^$]/;
const ONE_CHARACTER = `(?:${LITERAL.source}|${ESCAPE$1.source}|${SET.source})`;
const SHARED_SYNTAX = new RegExp(`^(?:${ONE_CHARACTER}(?:${REPEAT.source})?|${STRUCTURE.source})*$`);
const NOT_PRINTABLE_ASCII = /[^ -~]/;
const LONGEST_PATTERN = 200;
const TRIES_PER_STEP = 200;
function mostTries(source, subject) {
  const count = (marks) => source.match(marks)?.length ?? 0;
  const groups = count(/\(/g);
  const byRepeats = (subject.length + 1) ** (count(/[*+{]/g) + 1);
  const byOptions = 2 ** (count(/\?/g) + groups);
  const byAlternatives = (count(/\|/g) + 1) ** groups;
  return byRepeats * byOptions * byAlternatives;
}
function compile$2(pattern, subject, ignoreCase = false, flags = "") {
  const source = needString(pattern);
  if (source.length > LONGEST_PATTERN || NOT_PRINTABLE_ASCII.test(source + subject)) giveUp();
  if (!SHARED_SYNTAX.test(source)) giveUp();
  spend(mostTries(source, subject) / TRIES_PER_STEP);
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
    const subject = str(value);
    const replacement = needString(replace);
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
    if (name === "days") return days;
    if (name === "seconds") return Math.floor((this.magnitude - days * DAY) / 1e3);
    if (name === "total_seconds") return method(() => new Float(this.magnitude / 1e3));
    return giveUp();
  }
}
let clock$1;
function localOffset(moment) {
  const zone = world().config.time_zone;
  if (clock$1?.zone !== zone) {
    const format = new Intl.DateTimeFormat("sv", { timeZone: zone, dateStyle: "short", timeStyle: "medium" });
    clock$1 = { zone, format };
  }
  spend(50);
  const wall = Date.parse(`${clock$1.format.format(moment).replace(" ", "T")}Z`);
  const momentInWholeSeconds = Math.floor(moment / 1e3) * 1e3;
  return wall - momentInWholeSeconds;
}
const FORMAT_CODES = {
  "%Y": "year",
  "%m": "month",
  "%d": "day",
  "%H": "hour",
  "%M": "minute",
  "%S": "second"
};
class DateTime extends PyObject {
  constructor(magnitude, offset = localOffset(magnitude)) {
    super();
    this.magnitude = magnitude;
    this.offset = offset;
    doubt();
    this.wall = new Date(magnitude + offset);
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
    return format.replace(/%.?/g, (code) => {
      const name = own(FORMAT_CODES, code) ?? giveUp();
      return pad(needNumber(this.attribute(name)));
    });
  }
  operate(operator, other) {
    if (operator === "-" && other instanceof DateTime) return new TimeDelta(this.magnitude - other.magnitude);
    if (!(other instanceof TimeDelta)) giveUp();
    if (operator === "+") return new DateTime(this.magnitude + other.magnitude, this.offset);
    if (operator === "-") return new DateTime(this.magnitude - other.magnitude, this.offset);
    return giveUp();
  }
}
function fromWallClock(wall) {
  const guess = wall - localOffset(wall);
  return new DateTime(wall - localOffset(guess));
}
const ISO_TIME = /^(?<date>\d{4}-\d\d-\d\d)(?:[T ](?<time>\d\d:\d\d[:.\d]*)(?<zone>Z|[+-]\d\d:\d\d)?)?$/;
function parse(value) {
  if (value instanceof DateTime) return value;
  const parts = isString(value) ? ISO_TIME.exec(value)?.groups : void 0;
  if (!parts) {
    doubt();
    return void 0;
  }
  const { date, time = "00:00", zone } = parts;
  const wall = Date.parse(`${date}T${time}Z`);
  if (Number.isNaN(wall)) giveUp();
  if (!zone) return fromWallClock(wall);
  const moment = Date.parse(`${date}T${time}${zone}`);
  return new DateTime(moment, wall - moment);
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
const TIMEDELTA_SIGNATURE = Object.keys(UNITS$1).map((unit) => `${unit}?`).join(" ");
function timedelta(...amounts) {
  const parts = Object.values(UNITS$1).map((unit, index) => unit * needNumber(amounts[index] ?? 0));
  return new TimeDelta(parts.reduce((sum, part) => sum + part, 0));
}
const TIME_GLOBALS = {
  now: method(() => new DateTime(Date.now())),
  utcnow: method(() => new DateTime(Date.now(), 0)),
  timedelta: signed(TIMEDELTA_SIGNATURE, timedelta)
};
const TIME_FUNCTIONS = {
  as_timestamp: signed("value default?", (value, fallback) => {
    const time = parse(value);
    return time ? new Float(time.magnitude / 1e3) : need(fallback);
  }),
  as_datetime: signed("value default?", (value, fallback) => {
    const seconds = toFloat(value);
    if (seconds !== void 0) return new DateTime(seconds * 1e3, 0);
    const time = parse(value);
    if (time) return time;
    return isString(value) ? fallback ?? null : need(fallback);
  }),
  as_local: signed("value", (value) => value instanceof DateTime ? new DateTime(value.magnitude) : giveUp()),
  today_at: signed("time_str?", (time = "00:00") => {
    const today = new DateTime(Date.now()).format("%Y-%m-%d");
    const withTwoDigitHour = needString(time).replace(/^\d:/, "0$&");
    return parse(`${today}T${withTwoDigitHour}`) ?? giveUp();
  })
};
const timestampCustom = signed(
  "value date_format? local?",
  (value, format = "%Y-%m-%d %H:%M:%S", local = true) => new DateTime(needNumber(value) * 1e3, isTruthy(local) ? void 0 : 0).format(needString(format))
);

function read$2(entityId) {
  const id = plain(needString(entityId)).toLowerCase();
  run$1.reads.add(id);
  const entity = own(world().states, id);
  if (!entity && world().user?.is_admin === false) doubt();
  return entity;
}
const DATE_OR_TIME = /^(?:\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d)/;
function fromAttribute(json) {
  if (typeof json === "number") {
    const mayBeInt = Number.isInteger(json) && !Object.is(json, -0);
    return mayBeInt ? new Float(int(json), true) : new Float(json);
  }
  const mayBeTime = isString(json) && DATE_OR_TIME.test(json);
  const isCollection = typeof json === "object" && json !== null;
  if (mayBeTime || isCollection) doubt();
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
    const [domain = "", objectId = ""] = entity.entity_id.split(".");
    if (name === "attributes") return new Dict(new Map(Object.entries(entity.attributes)), fromAttribute, false);
    if (name === "last_changed" || name === "last_updated") return new DateTime(Date.parse(entity[name]), 0);
    if (name === "name") {
      const friendlyName = fromAttribute(entity.attributes.friendly_name ?? null);
      return isTruthy(friendlyName) ? friendlyName : objectId.replace(/_/g, " ");
    }
    return own({ state: entity.state, entity_id: entity.entity_id, domain, object_id: objectId }, name) ?? giveUp();
  }
}
const SLUG = /^[\da-z]+(?:_[\da-z]+)*$/;
const RESERVED = /^jinja_|function$/;
class States extends PyObject {
  constructor(prefix = "") {
    super();
    this.prefix = prefix;
    if (!prefix) this.call = stateOf$1;
  }
  attribute(name) {
    const parts = (this.prefix + name).split(".");
    if (parts.length > 2 || !parts.every((part) => SLUG.test(part)) || RESERVED.test(name)) giveUp();
    if (parts.length === 1) return new States(`${name}.`);
    const entity = read$2(parts.join("."));
    return entity ? new State(entity) : null;
  }
  list() {
    doubt();
    const entities = Object.values(world().states);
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
const binary = (operator) => signed("_ _", need(COMPARISONS$1[operator]));
function hasRemainder(value, divisor, remainder) {
  needNumber(value);
  return equals(operate("%", value, divisor), remainder);
}
function isFloat(value) {
  if (!(value instanceof Float)) return false;
  if (value.mayBeInt) doubt();
  return !value.mayBeInt;
}
function isIterable(value) {
  if (value === null || isNumeric(value)) return false;
  return isString(value) || value instanceof Dict || sequenceOf(value) ? true : giveUp();
}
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
  iterable: unary(isIterable),
  even: unary((value) => hasRemainder(value, 2, 0)),
  odd: unary((value) => hasRemainder(value, 2, 1)),
  divisibleby: signed("_ num", (value, divisor) => hasRemainder(value, divisor, 0)),
  is_number: isNumber,
  contains: containsTest,
  match,
  search
};

function follow$1(item, path = null, fallback = null) {
  if (path === null) return item;
  let value = item;
  for (const step of needString(path).split(".")) {
    value = itemOf(value, /^\d+$/.test(step) ? Number(step) : step);
    if (value === UNDEFINED && fallback !== null) value = fallback;
  }
  return value;
}
function sortKey(item, path) {
  const hasSeveralKeys = isString(path) && path.includes(",");
  if (hasSeveralKeys) giveUp();
  const key = follow$1(item, path);
  return isString(key) ? plain(key).toLowerCase() : key;
}
const settled = (value) => value instanceof Generator ? giveUp() : listOf(value);
function extreme(which, items) {
  if (items.length === 0) return UNDEFINED;
  return items.reduce((best, item) => {
    const difference = order(sortKey(item), sortKey(best));
    const isBetter = which === "min" ? difference < 0 : difference > 0;
    return isBetter ? item : best;
  });
}
function unique(items) {
  const firstByKey = /* @__PURE__ */ new Map();
  for (const item of listOf(items)) {
    const key = toKey(sortKey(item));
    if (!firstByKey.has(key)) firstByKey.set(key, item);
  }
  return new Generator([...firstByKey.values()]);
}
const itself$1 = ([value]) => need(value);
function selector({ keep, byAttribute }) {
  return ([items, ...args], keywords) => {
    const path = byAttribute ? needString(need(args.shift())) : null;
    const [name, ...testArgs] = args;
    const test = name === void 0 ? itself$1 : need(own(TESTS, needString(name)));
    const passes = (item) => isTruthy(test([follow$1(item, path), ...testArgs], keywords));
    return new Generator(listOf(need(items)).filter((item) => passes(item) === keep));
  };
}
const length = signed("_", (value) => value instanceof Dict ? value.entries.size : settled(value).length);
const COLLECTION_FILTERS = {
  length,
  count: length,
  list: signed("_", listOf),
  first: signed("_", (items) => orUndefined(listOf(items)[0])),
  last: signed("_", (items) => orUndefined(settled(items).slice(-1)[0])),
  min: signed("_", (items) => extreme("min", listOf(items))),
  max: signed("_", (items) => extreme("max", listOf(items))),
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
    const direction = reverse ? -1 : 1;
    keyed.sort((left, right) => direction * order(left.key, right.key));
    return keyed.map(({ item }) => item);
  }),
  unique: signed("_", unique),
  select: selector({ keep: true, byAttribute: false }),
  reject: selector({ keep: false, byAttribute: false }),
  selectattr: selector({ keep: true, byAttribute: true }),
  rejectattr: selector({ keep: false, byAttribute: true })
};
const mapAttribute = signed(
  "_ attribute default?",
  (items, path, fallback) => new Generator(listOf(items).map((item) => follow$1(item, path, fallback)))
);
function mapWith(filterNamed) {
  return ([items, name, ...args], keywords) => {
    if (name === void 0) return mapAttribute([need(items)], keywords);
    const filter = filterNamed(needString(name));
    return new Generator(listOf(need(items)).map((item) => filter([item, ...args], keywords)));
  };
}

function asFunction(macro) {
  if (!(macro instanceof Macro)) giveUp();
  return (args, keywords) => {
    if (keywords.has("returns")) giveUp();
    let result = null;
    const returns = signed("value", (value) => {
      result = value;
      return value;
    });
    macro.call(args, new Map(keywords).set("returns", returns));
    return result;
  };
}
function range(first, second, third = 1) {
  const start = second === void 0 ? 0 : needInt(first);
  const stop = needInt(second === void 0 ? first : second);
  const step = needInt(third);
  if (step === 0) giveUp();
  const length = Math.max(0, Math.ceil((stop - start) / step));
  spend(length);
  return new Generator(Array.from({ length }, (_, index) => start + index * step));
}
const extremeOf = (which) => variadic((args) => extreme(which, args.length > 1 ? args : listOf(need(args[0]))));
const TITLE_WORD = /[^-\s({[<]+/g;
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
  min: extremeOf("min"),
  max: extremeOf("max"),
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
  lower: ofText((text) => plain(text).toLowerCase()),
  upper: ofText((text) => plain(text).toUpperCase()),
  capitalize: ofText(capitalize),
  title: ofText((text) => plain(text).replace(TITLE_WORD, capitalize)),
  trim: signed("_ chars?", (value, characters) => stripped(str(value), "both", characters)),
  replace: signed(
    "_ old new count?",
    (value, old, next, count) => replace(str(value), str(old), str(next), needInt(count ?? -1))
  ),
  format: variadic(([format, ...values]) => percentFormat(str(need(format)), values))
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
  const global = own(GLOBALS, name);
  if (global !== void 0) return global;
  if (!OPTIONAL_VARIABLES.includes(name)) doubt();
  return UNDEFINED;
}

const CONSTANTS$2 = {
  true: true,
  True: true,
  false: false,
  False: false,
  none: null,
  None: null
};
function parseLiteral(tokens, first) {
  let value = first;
  while (isString(value) && isString(tokens.peek()?.value)) value += needString(need(tokens.next().value));
  return () => value;
}
function parseDict(tokens, { parseExpression }) {
  const pairs = tokens.listUntil("}", () => {
    const key = parseExpression(tokens);
    tokens.expect(":");
    return { key, value: parseExpression(tokens) };
  });
  const asKey = (key) => key === null || isString(key) || typeof key === "number" ? key : giveUp();
  return (scope) => new Dict(new Map(pairs.map(({ key, value }) => [asKey(key(scope)), value(scope)])));
}
function parsePrimary(tokens, grammar) {
  const { mark, value = own(CONSTANTS$2, mark) } = tokens.next();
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
  const parseArgument = () => {
    const isNamed = tokens.peek(1)?.mark === "=";
    if (!isNamed) {
      if (named.size > 0) giveUp();
      positional.push(parseExpression(tokens));
      return;
    }
    const name = tokens.name();
    tokens.expect("=");
    if (named.has(name)) giveUp();
    named.set(name, parseExpression(tokens));
  };
  if (tokens.take("(")) tokens.listUntil(")", parseArgument);
  return (scope) => {
    spend(1);
    const args = positional.map((argument) => argument(scope));
    if (named.size === 0) return { args, keywords: NO_KEYWORDS };
    return { args, keywords: new Map([...named].map(([name, argument]) => [name, argument(scope)])) };
  };
}
function parseSubscript(tokens, target, { parseExpression }) {
  const parseBound = () => tokens.sees(":", "]") ? void 0 : parseExpression(tokens);
  const bounds = [parseBound()];
  while (bounds.length < 3 && tokens.take(":")) bounds.push(parseBound());
  tokens.expect("]");
  if (bounds.length === 1) {
    const key = need(bounds[0]);
    return (scope) => itemOf(target(scope), key(scope));
  }
  return (scope) => {
    const sliced = target(scope);
    const values = bounds.map((bound) => bound ? bound(scope) : null);
    return sliceOf(sliced, values);
  };
}
function parseAttribute(tokens, target) {
  const index = tokens.peek()?.value;
  if (typeof index === "number") {
    tokens.next();
    return (scope) => itemOf(target(scope), index);
  }
  const name = tokens.name();
  return (scope) => attributeOf$1(target(scope), name);
}
function parseCall(tokens, target, grammar) {
  const evaluateArguments = parseArguments(tokens, grammar);
  return (scope) => {
    const callee = target(scope);
    const { args, keywords } = evaluateArguments(scope);
    return call(callee, args, keywords);
  };
}
function parsePostfixed(tokens, grammar) {
  let result = parsePrimary(tokens, grammar);
  while (tokens.sees(".", "[", "(")) {
    if (tokens.take(".")) result = parseAttribute(tokens, result);
    else if (tokens.take("[")) result = parseSubscript(tokens, result, grammar);
    else result = parseCall(tokens, result, grammar);
  }
  return result;
}
const STARTS_OPERAND = /^(?:\w|[[{]?$)/;
function parseTestArguments(tokens, grammar) {
  const isBare = !tokens.sees("else", "or", "and") && STARTS_OPERAND.test(tokens.peek()?.mark ?? "");
  if (!isBare) return parseArguments(tokens, grammar);
  if (tokens.sees("is")) giveUp();
  const argument = parsePostfixed(tokens, grammar);
  return (scope) => ({ args: [argument(scope)], keywords: NO_KEYWORDS });
}
function parseNameIn(table, tokens) {
  const known = own(table, tokens.name());
  if (!known) tokens.hasUnknown = true;
  return known ?? giveUp;
}
function applied(callable, target, evaluateArguments) {
  return (scope) => {
    const subject = target(scope);
    if (isString(subject)) spend(subject.length / CHARACTERS_PER_STEP);
    const { args, keywords } = evaluateArguments(scope);
    return callable([subject, ...args], keywords);
  };
}
function parseFilter(tokens, target, grammar) {
  const filter = parseNameIn(FILTERS, tokens);
  return applied(filter, target, parseArguments(tokens, grammar));
}
function parseTest(tokens, target, grammar) {
  const negated = tokens.take("not");
  const test = parseNameIn(TESTS, tokens);
  const tested = applied(test, target, parseTestArguments(tokens, grammar));
  return negated ? (scope) => !isTruthy(tested(scope)) : tested;
}
function parseSigned(tokens, grammar) {
  const sign = tokens.take("-", "+");
  if (!sign) return parsePostfixed(tokens, grammar);
  const operand = parseSigned(tokens, grammar);
  return (scope) => {
    const value = operand(scope);
    needNumber(value);
    return operate("*", sign === "-" ? -1 : 1, value);
  };
}
function parseUnary(tokens, grammar) {
  let result = parseSigned(tokens, grammar);
  while (tokens.sees("|", "is")) {
    const parseNext = tokens.next().mark === "|" ? parseFilter : parseTest;
    result = parseNext(tokens, result, grammar);
  }
  return result;
}

const END = "%}";
const TAG_START$1 = /\{(?<kind>[{%#])(?<sign>[-+]?)/g;
const COMMENT_END = /-?#\}/g;
const PRINT_END = /-?\}\}/y;
const STATEMENT_END = /[-+]?%\}/y;
const SPACE = /[ \t\n]+/;
const NUMBER$2 = /(?<digits>\d+(?:\.\d+)?(?:e[+-]?\d+)?)/;
const STRING$1 = /(?<quoted>'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*")/;
const WORD_OR_OPERATOR = /(?<mark>[a-z_]\w*|\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,])/;
const IN_TAG = new RegExp([SPACE, NUMBER$2, STRING$1, WORD_OR_OPERATOR].map(({ source }) => source).join("|"), "iy");
const RARE_ESCAPE = /[^ -~]|[\dabfrvxuUN]/;
const ESCAPES = { n: "\n", t: "	", "\\": "\\", "'": "'", '"': '"' };
function matchAt(pattern, source, position) {
  pattern.lastIndex = position;
  return pattern.exec(source);
}
function unescape$1(quoted) {
  return quoted.slice(1, -1).replace(/\\[^]/g, (escape) => {
    const letter = escape.charAt(1);
    if (RARE_ESCAPE.test(letter)) giveUp();
    return own(ESCAPES, letter) ?? escape;
  });
}
function numberOf(digits, afterDot) {
  const hasLeadingZero = /^0\d/.test(digits);
  if (hasLeadingZero) giveUp();
  if (/^\d+$/.test(digits)) return int(Number(digits));
  return afterDot ? giveUp() : new Float(Number(digits));
}
function scanTag(source, start, end, tokens) {
  let position = start;
  let depth = 0;
  while (true) {
    const closing = depth === 0 ? matchAt(end, source, position) : null;
    if (closing) return closing;
    const { digits, quoted, mark } = matchAt(IN_TAG, source, position)?.groups ?? giveUp();
    position = IN_TAG.lastIndex;
    if (digits) {
      if (/[_box]/i.test(source.charAt(position))) giveUp();
      const afterDot = tokens[tokens.length - 1]?.mark === ".";
      tokens.push({ mark: "", value: numberOf(digits, afterDot) });
    } else if (quoted) {
      tokens.push({ mark: "", value: unescape$1(quoted) });
    } else if (mark) {
      if ("([{".includes(mark)) depth++;
      if (")]}".includes(mark)) depth--;
      tokens.push({ mark });
    }
  }
}
function scanFrom(opening, source, tokens) {
  const kind = opening.groups?.kind;
  const inside = opening.index + opening[0].length;
  if (kind === "#") return matchAt(COMMENT_END, source, inside) ?? giveUp();
  tokens.push({ mark: `{${kind}` });
  const end = scanTag(source, inside, kind === "{" ? PRINT_END : STATEMENT_END, tokens);
  tokens.push({ mark: END });
  return end;
}
function tokenize(template) {
  const source = strip(template).replace(/\r\n?/g, "\n");
  const tokens = [];
  let position = 0;
  let stripsStart = false;
  while (true) {
    const opening = matchAt(TAG_START$1, source, position);
    let text = source.slice(position, opening?.index);
    if (stripsStart) text = strip(text, "start");
    if (opening?.groups?.sign === "-") text = strip(text, "end");
    if (text) tokens.push({ mark: "", text });
    if (!opening) return tokens;
    const end = scanFrom(opening, source, tokens);
    const [delimiter] = end;
    position = end.index + delimiter.length;
    stripsStart = delimiter.startsWith("-");
  }
}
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
    const token = this.peek() ?? giveUp();
    this.position++;
    return token;
  }
  sees(...marks) {
    const token = this.peek();
    return token !== void 0 && marks.includes(token.mark);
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
    const then = result;
    const condition = parseOr(tokens);
    const otherwise = tokens.take("else") ? parseExpression(tokens) : () => UNDEFINED;
    result = (scope) => isTruthy(condition(scope)) ? then(scope) : otherwise(scope);
  }
  return result;
}
function leftToRight(operators, parseOperand2, combine) {
  return (tokens) => {
    let result = parseOperand2(tokens);
    while (tokens.sees(...operators)) {
      const operator = tokens.next().mark;
      result = combine(operator, result, parseOperand2(tokens));
    }
    return result;
  };
}
const logical = (operator, left, right) => (scope) => {
  const value = left(scope);
  const isDecided = operator === "or" ? isTruthy(value) : !isTruthy(value);
  return isDecided ? value : right(scope);
};
const parseAnd = leftToRight(["and"], parseNot, logical);
const parseOr = leftToRight(["or"], parseAnd, logical);
function parseNot(tokens) {
  if (!tokens.take("not")) return parseComparison(tokens);
  const operand = parseNot(tokens);
  return (scope) => !isTruthy(operand(scope));
}
function parseComparisonStep(tokens) {
  const negated = tokens.sees("not") && tokens.peek(1)?.mark === "in";
  if (negated) tokens.next();
  const compare = own(COMPARISONS$1, tokens.peek()?.mark ?? "");
  if (!compare) return void 0;
  tokens.next();
  return { compare, negated, operand: parseSum(tokens) };
}
function parseComparison(tokens) {
  const first = parseSum(tokens);
  const steps = [];
  for (let step = parseComparisonStep(tokens); step; step = parseComparisonStep(tokens)) steps.push(step);
  if (steps.length === 0) return first;
  return (scope) => {
    let left = first(scope);
    for (const { compare, negated, operand } of steps) {
      const right = operand(scope);
      const holds = negated ? !compare(left, right) : compare(left, right);
      if (!holds) return false;
      left = right;
    }
    return true;
  };
}
const arithmetic = (operator, left, right) => (scope) => operate(operator, left(scope), right(scope));
const parseOperand = (tokens) => parseUnary(tokens, { parseExpression, parseTuple });
const parsePower = leftToRight(["**"], parseOperand, arithmetic);
const parseProduct = leftToRight(["*", "/", "//", "%"], parsePower, arithmetic);
const parseConcatenation = leftToRight(["~"], parseProduct, arithmetic);
const parseSum = leftToRight(["+", "-"], parseConcatenation, arithmetic);

const RESERVED_NAMES = ["loop", "caller", "varargs", "kwargs", "self"];
const DEEPEST_MACRO = 40;
function render(body, scope) {
  const output = [];
  body(scope, output);
  return joinTexts(output, "");
}
function inTurn(statements) {
  return (scope, output) => {
    for (const statement of statements) {
      spend(1);
      const jump = statement(scope, output);
      if (jump) return jump;
    }
    return void 0;
  };
}
function printing(expression) {
  return (scope, output) => {
    output.push(str(expression(scope)));
  };
}
function parseBody(tokens, { inLoop, until }) {
  const statements = [];
  if (until) tokens.expect(END);
  while (until || tokens.peek()) {
    const { mark, text } = tokens.next();
    if (text !== void 0) {
      statements.push(printing(() => text));
      continue;
    }
    if (mark === "{{") {
      statements.push(printing(parseTuple(tokens)));
    } else {
      const tag = tokens.name();
      if (until?.includes(tag)) return { body: inTurn(statements), endedBy: tag };
      const parseTag = own(TAGS$1, tag) ?? giveUp();
      statements.push(parseTag(tokens, inLoop));
    }
    tokens.expect(END);
  }
  return { body: inTurn(statements) };
}
function parseNewName(tokens) {
  const name = tokens.name();
  if (hasOwn(CONSTANTS$2, name) || RESERVED_NAMES.includes(name)) giveUp();
  tokens.assigned.add(name);
  return name;
}
function parseTarget(tokens) {
  const names = [parseNewName(tokens)];
  while (tokens.take(",")) names.push(parseNewName(tokens));
  return (scope, value) => {
    const values = names.length > 1 ? listOf(value) : [value];
    if (values.length !== names.length) giveUp();
    names.forEach((name, index) => scope.names.set(name, need(values[index])));
  };
}
function parseNamespaceTarget(tokens) {
  const name = tokens.name();
  tokens.expect(".");
  const attribute = tokens.name();
  const { assigned } = tokens;
  return (scope, value) => {
    const namespace = lookUp(scope, name, assigned);
    if (!(namespace instanceof Namespace)) giveUp();
    namespace.values.set(attribute, value);
  };
}
const parseSet = (tokens) => {
  const assign = tokens.peek(1)?.mark === "." ? parseNamespaceTarget(tokens) : parseTarget(tokens);
  if (tokens.take("=")) {
    const value = parseTuple(tokens);
    return (scope) => assign(scope, value(scope));
  }
  const { body } = parseBody(tokens, { inLoop: false, until: ["endset"] });
  return (scope) => assign(scope, render(body, innerScope(scope)));
};
const parseIf = (tokens, inLoop) => {
  const condition = parseTuple(tokens, parseOr);
  const { body, endedBy } = parseBody(tokens, { inLoop, until: ["elif", "else", "endif"] });
  let otherwise;
  if (endedBy === "elif") otherwise = parseIf(tokens, inLoop);
  if (endedBy === "else") otherwise = parseBody(tokens, { inLoop, until: ["endif"] }).body;
  return (scope, output) => isTruthy(condition(scope)) ? body(scope, output) : otherwise?.(scope, output);
};
const parseFor = (tokens) => {
  const assign = parseTarget(tokens);
  tokens.expect("in");
  const iterable = parseTuple(tokens, parseOr);
  const condition = tokens.take("if") ? parseExpression(tokens) : void 0;
  const { body, endedBy } = parseBody(tokens, { inLoop: true, until: ["else", "endfor"] });
  const otherwise = endedBy === "else" ? parseBody(tokens, { inLoop: false, until: ["endfor"] }).body : void 0;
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
      const jump = body(round, output);
      if (jump === "break") break;
      if (!jump) completedOne = true;
    }
    if (!completedOne) otherwise?.(innerScope(scope), output);
  };
};
function parseParameters(tokens) {
  const defaults = /* @__PURE__ */ new Map();
  tokens.expect("(");
  const names = tokens.listUntil(")", () => {
    const name = parseNewName(tokens);
    if (tokens.take("=")) defaults.set(name, parseExpression(tokens));
    else if (defaults.size > 0) giveUp();
    return name;
  });
  const hasRepeats = new Set(names).size < names.length;
  if (hasRepeats) giveUp();
  return { names, defaults };
}
function scopeOfCall(outer, { names, defaults }, given) {
  const scope = innerScope(outer);
  names.forEach((name, index) => scope.names.set(name, orUndefined(given[index])));
  for (const [name, fallback] of defaults) {
    if (given[names.indexOf(name)] === void 0) scope.names.set(name, fallback(scope));
  }
  return scope;
}
const parseMacro = (tokens) => {
  const name = parseNewName(tokens);
  const parameters = parseParameters(tokens);
  const { body } = parseBody(tokens, { inLoop: false, until: ["endmacro"] });
  return (scope) => {
    const macro = new Macro((args, keywords) => {
      const inner = scopeOfCall(scope, parameters, bind(parameters.names, args, keywords));
      run$1.macroDepth++;
      if (run$1.macroDepth > DEEPEST_MACRO) giveUp();
      const text = render(body, inner);
      run$1.macroDepth--;
      return text;
    });
    scope.names.set(name, macro);
  };
};
function parseJump(jump, inLoop) {
  if (!inLoop) giveUp();
  return () => jump;
}
const parseDo = (tokens) => {
  const expression = parseTuple(tokens);
  return (scope) => {
    expression(scope);
  };
};
const TAGS$1 = {
  if: parseIf,
  for: parseFor,
  set: parseSet,
  macro: parseMacro,
  break: (_, inLoop) => parseJump("break", inLoop),
  continue: (_, inLoop) => parseJump("continue", inLoop),
  do: parseDo
};

const MOST_COMPILED = 2e3;
const compiled = new BoundedMap(MOST_COMPILED);
function compile$1(text) {
  try {
    const tokens = new Tokens(text);
    const { body } = parseBody(tokens, { inLoop: false });
    return { body, hasUnknown: tokens.hasUnknown };
  } catch {
    return null;
  }
}
const compileOnce = (text) => compiled.remember(text, compile$1);
function evaluate$1(text, variables, hass) {
  const template = compileOnce(text);
  const reads = /* @__PURE__ */ new Set();
  if (!template || !hass?.states) return { kind: "remote", reads, runaway: false };
  startRun(hass, reads);
  if (template.hasUnknown) run$1.exact = false;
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
function addReader(entityId, reader) {
  const readers = readersOf.get(entityId) ?? /* @__PURE__ */ new Set();
  readers.add(reader);
  readersOf.set(entityId, readers);
}
function removeReader(entityId, reader) {
  const readers = readersOf.get(entityId);
  readers?.delete(reader);
  if (readers?.size === 0) readersOf.delete(entityId);
}
function moveReader(reader, last, next) {
  for (const entityId of next) {
    if (!last.has(entityId)) addReader(entityId, reader);
  }
  for (const entityId of last) {
    if (!next.has(entityId)) removeReader(entityId, reader);
  }
  if (readersOf.size > 0) {
    stopWatching ??= watchHass(wakeReaders);
  } else {
    stopWatching?.();
    stopWatching = void 0;
  }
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
  const subscribeWithSecondTry = async (hass2) => {
    try {
      return await subscribe(hass2);
    } catch (error) {
      const deservesSecondTry = active && !ranLongHere && messageOf(error).includes(TIMED_OUT);
      if (!deservesSecondTry) throw error;
      return subscribe(hass2);
    }
  };
  const hass = currentHass();
  const attempt = hass ? subscribeWithSecondTry(hass) : whenHass().then(subscribeWithSecondTry);
  const subscription = attempt.catch((error) => onEvent({ error: messageOf(error) }));
  return () => {
    active = false;
    subscription.then((unsubscribe) => unsubscribe?.()).catch(() => void 0);
  };
}

const GRACE_MS = 2e4;
const subscriptions = /* @__PURE__ */ new Map();
const isRandom = (text) => /\b(?:random|shuffle|lipsum)\b/.test(text);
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
      for (const listener of [...shared.listeners]) {
        if (shared.listeners.has(listener)) listener(result);
      }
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
    const wasListening = shared.listeners.delete(own);
    if (!wasListening || shared.listeners.size > 0) return;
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
    const isSame = last && last.text === result.text && last.error === result.error;
    if (!active || isSame) return;
    last = result;
    listener(result);
  };
  const update = () => {
    if (!active) return;
    const local = evaluate$1(text, variables, currentHass());
    moveReader(update, reads, local.reads);
    reads = local.reads;
    if (local.kind === "local") {
      stopRemote?.();
      stopRemote = void 0;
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
    if (!active) return;
    active = false;
    moveReader(update, reads, /* @__PURE__ */ new Set());
    stopRemote?.();
    stopRemote = void 0;
  };
}

const CLOSED_TAG = /\{\{[^]*\}\}|\{%[^]*%\}/;
const holdsJinja = (value) => typeof value === "string" && !mayBeScript(value) && isJinja(value) && CLOSED_TAG.test(value);
const isTrue = (result) => /^(true|yes|on|enable)$/i.test(result) || Boolean(asNumber(result));
const NUMBER$1 = /^[+-]?(0|[1-9]\d*)(\.\d+)?$/;
const LIST$1 = /^\[(\s*[-\d'"[\]{TF][^]*)?\]$/;
const MAP = /^\{\s*['"][^]*\}$/;
const CONSTANTS$1 = /* @__PURE__ */ new Map([
  ["True", true],
  ["False", false],
  ["None", null]
]);
function asData(result) {
  if (CONSTANTS$1.has(result)) return CONSTANTS$1.get(result);
  if (NUMBER$1.test(result)) return Math.abs(Number(result)) <= Number.MAX_SAFE_INTEGER ? Number(result) : result;
  const isCollection = LIST$1.test(result) || MAP.test(result);
  if (!isCollection || mayBeScript(result)) return result;
  try {
    return readYamlData(result);
  } catch {
    return result;
  }
}

const POLL_MS = 500;
const isPause = (step) => isMap(step) && Boolean(step.delay || step.wait_completion);
class Sequences {
  constructor(card) {
    this.card = card;
    this.withPauses = 0;
  }
  /** Whether one with pauses in it is under way, which the card shows with a spinner. */
  get isWaiting() {
    return this.withPauses > 0;
  }
  /** Fires the steps in order, without waiting for their effects. */
  async run(written, perform) {
    const steps = asList(mayBeScript(written) ? this.card.values.evaluate(written) : written);
    const hasPauses = steps.some(isPause);
    if (hasPauses) this.count(1);
    try {
      for (const step of steps) {
        const underWay = isPause(step) ? this.pause(step) : perform(step);
        if (underWay) await underWay;
      }
    } finally {
      if (hasPauses) this.count(-1);
    }
  }
  count(change) {
    this.withPauses += change;
    this.card.redraw();
  }
  async pause(step) {
    if (step.delay) await this.sleep(await this.lengthOf(step, "delay") ?? 0);
    else await this.waitForCompletion(step);
  }
  /** The first look comes after one interval, which does not count towards the timeout. */
  async waitForCompletion(step) {
    await this.sleep(POLL_MS);
    const timeout = await this.lengthOf(step, "timeout") || Infinity;
    for (let waited = 0; waited < timeout; waited += POLL_MS) {
      if (await this.holds(step.wait_completion)) return;
      await this.sleep(POLL_MS);
    }
  }
  async sleep(milliseconds) {
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    this.card.catchUp();
  }
  async lengthOf(step, key) {
    const { values } = this.card;
    const written = step[key];
    const value = values.isJinja(written) ? asData(await values.jinjaOnce(written)) : values.evaluate(written);
    return values.readDuration(`actions, ${key}`, value);
  }
  async holds(condition) {
    const { values } = this.card;
    return values.isJinja(condition) ? isTrue(await values.jinjaOnce(condition)) : values.evaluate(condition);
  }
}

const exposed = /* @__PURE__ */ new WeakSet();
const isObject = (value) => typeof value === "object" && value !== null;
const isExposed = (value) => isObject(value) && exposed.has(value);
function expose(config, key) {
  const value = config[key];
  if (!isObject(value) || exposed.has(value) || key === "__proto__") return value;
  const copy = copyTree(value);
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

const EVALUATING = /* @__PURE__ */ Symbol();
const shortForm = (definition) => isMap(definition) && "value" in definition ? definition.value : definition;
class Variables {
  constructor(evaluator) {
    this.evaluator = evaluator;
    /** What scripts get. Where the card defines no variables, it just keeps what they assign. */
    this.proxy = {};
    this.results = /* @__PURE__ */ new Map();
  }
  /** Scripts assign to variables, so they get a copy. */
  define(definitions) {
    this.proxy = new Proxy(isExposed(definitions) ? copyTree(definitions) : { ...definitions }, this);
  }
  forgetResults() {
    if (this.results.size) this.results.clear();
  }
  /** Stands for the variable's result until the next render. */
  assume(name, result) {
    this.results.set(name, result);
  }
  /** Evaluates those that are there for their side effects. */
  evaluateForced(definitions) {
    for (const name in definitions) {
      const definition = definitions[name];
      if (isMap(definition) && definition.force_eval) Reflect.get(this.proxy, name);
    }
  }
  get(definitions, name) {
    const definition = shortForm(definitions[name]);
    if (this.evaluator.staysAsWritten(definition)) return definition;
    const known = this.results.get(name);
    if (known === EVALUATING) throw new Error(`Detected a loop while evaluating variable "${name}"`);
    if (known !== void 0 || this.results.has(name)) return known;
    return hasOwn(definitions, name) ? this.evaluate(name, definition) : definitions[name];
  }
  evaluate(name, definition) {
    this.results.set(name, EVALUATING);
    try {
      const result = this.evaluator.variable(definition);
      this.results.set(name, result);
      return result;
    } catch (error) {
      this.results.delete(name);
      throw error;
    }
  }
}

const NO_ANSWERS = /* @__PURE__ */ new Map();
const OWN_KEYS = new Set(keysOf$1(SENT_OPTIONS));
const FOR_RECEIVER = /^(content|card|cards|code|card_mod|uix|styles?|popup_styles|\w*template)$/;
const VARIABLE_USE$1 = /\bvariables\??\.(?<name>\w+)/g;
function mapAction(value, change, takesJinja, depth = 0) {
  if (!isBranch(value)) return change(value, takesJinja);
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => mapAction(item, change, takesJinja, depth + 1));
  return mapValues(value, (item, key) => mapAction(item, change, takesJinja && !FOR_RECEIVER.test(key), depth + 1));
}
function evaluateKey(key, written, values, answers) {
  const evaluate = (leaf, takesJinja) => {
    if (!takesJinja) return values.scope.handOver(leaf);
    if (typeof leaf === "string" && answers.has(leaf)) return answers.get(leaf);
    const result = values.evaluate(leaf);
    if (mayBeScript(leaf)) values.distrust(result);
    return result;
  };
  return mapAction(written, evaluate, OWN_KEYS.has(key));
}
function questionsOf(action, config, values) {
  const questions = { texts: /* @__PURE__ */ new Set(), variables: /* @__PURE__ */ new Map() };
  const collect = (leaf, takesJinja) => {
    if (!takesJinja) return;
    if (mayBeScript(leaf)) {
      for (const { groups } of leaf.matchAll(VARIABLE_USE$1)) {
        const name = groups?.name ?? "";
        const definition = shortForm(own(config.variables, name));
        if (values.isJinja(definition)) questions.variables.set(name, definition);
      }
    } else if (values.isJinja(leaf)) questions.texts.add(leaf);
  };
  mapAction([config.confirmation, config.protect], collect, true);
  for (const [key, value] of Object.entries(action)) {
    if (OWN_KEYS.has(key) || key === "javascript") mapAction(value, collect, true);
  }
  return questions;
}
function answersFor(action, config, values) {
  const { texts, variables } = questionsOf(action, config, values);
  if (!texts.size && !variables.size) return void 0;
  const answers = /* @__PURE__ */ new Map();
  const answering = [...texts].map(async (text) => {
    answers.set(text, asData(await values.jinjaOnce(text)));
  });
  const refreshing = [...variables].map(async ([name, text]) => {
    const result = await values.jinjaOnce(text).catch(() => text);
    values.variables.assume(name, asData(result));
  });
  return Promise.all([...answering, ...refreshing]).then(() => answers);
}

const NOT_IN_STEPS = ["sound", "haptic", "protect"];
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
class Actions {
  constructor(card) {
    this.card = card;
    this.sequences = void 0;
    /** The turn of the last action that has had to wait. */
    this.lastInLine = void 0;
  }
  get isWaiting() {
    return Boolean(this.sequences?.isWaiting);
  }
  /** Takes an action, or a script that gives one. */
  run(action) {
    this.guarded(() => this.perform(action, false));
  }
  toast(params) {
    const detail = typeof params === "string" ? { message: params } : params;
    if (!isMap(detail) || detail.message === void 0) return;
    const duration = this.card.values.readDuration("toast.duration", detail.duration);
    showToast("duration" in detail ? { ...detail, duration } : { ...detail }, this.card.element);
  }
  /** Whoever made the gesture is told if its action fails. */
  guarded(run) {
    const fail = (error) => {
      const where = this.card.definition.name;
      const problem = problemFrom(error, { kind: "call", where, mend: "Correct the action." });
      this.card.report(problem);
      this.toast(describe$1(problem));
    };
    try {
      const result = run();
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  }
  /** At once, unless this action or an earlier one waits for Jinja: a release never overtakes its press. */
  perform(action, isStep) {
    const { values } = this.card;
    const written = ACTION.read(mayBeScript(action) ? values.evaluate(action) : action);
    values.distrust(written);
    if (!isMap(written)) return void 0;
    const answers = answersFor(written, this.card.definition.config, values);
    if (!answers && !this.lastInLine) return this.dispatch(written, isStep, NO_ANSWERS);
    const turn = Promise.allSettled([answers, this.lastInLine]).then(nextTask);
    this.lastInLine = turn;
    return turn.then(async () => {
      if (this.lastInLine === turn) this.lastInLine = void 0;
      await this.dispatch(written, isStep, await answers ?? NO_ANSWERS);
    });
  }
  dispatch(written, isStep, answers) {
    const { values, definition } = this.card;
    const { config } = definition;
    const read = (key) => isStep && NOT_IN_STEPS.includes(key) ? void 0 : evaluateKey(key, written[key], values, answers);
    const ofCard = (key) => evaluateKey(key, config[key], values, answers);
    const type = actionType(read("action"));
    if (!type) return void 0;
    const build = builderFor(type) ?? this.ownBuilderFor(type);
    if (!build) {
      this.reportUnknown(type);
      return void 0;
    }
    const entity = type === "toggle" || type === "more-info" ? read("entity") || config.entity : void 0;
    const confirmation = isStep ? void 0 : read("confirmation") || ofCard("confirmation");
    const keys = build({ written, read, cardEntity: config.entity });
    const action = { action: type, ...keys, confirmation, sound: read("sound"), haptic: read("haptic") };
    const protection = isStep ? void 0 : protectionOf(ofCard("protect"), read("protect"));
    if (protection) return this.sendIfAllowed(protection, action, entity);
    this.send(action, entity);
    return void 0;
  }
  /** The card's own types of action pass through Home Assistant too, for its confirmation. */
  ownBuilderFor(type) {
    const confirmed = (run) => (action) => afterConfirmation(() => this.guarded(() => run(action)));
    switch (type) {
      case "javascript":
        return confirmed(({ written }) => this.card.values.evaluate(written.javascript));
      case "toast":
        return confirmed(({ read }) => this.toast(read("toast")));
      case "multi-actions":
        return confirmed(({ written }) => this.runSequence(written.actions));
      default:
        return void 0;
    }
  }
  runSequence(steps) {
    this.sequences ??= new Sequences(this.card);
    return this.sequences.run(steps, (step) => this.perform(step, true));
  }
  reportUnknown(type) {
    this.card.report({
      kind: "option",
      where: this.card.definition.name,
      what: `There is no action "${type}".`,
      mend: `Use ${nearest(type, ACTION_TYPES) ?? `one of ${ACTION_TYPES.join(", ")}`}.`
    });
  }
  async sendIfAllowed(protection, action, entity) {
    const { passed, message } = await askForSecret(protection, this.card.element);
    this.toast({ message });
    if (passed) this.send(action, entity);
  }
  send(action, entity) {
    withinDepthLimit(this.card.definition.name, (isNested) => {
      if (action.sound) this.guarded(() => this.play(String(action.sound)));
      sendAction(this.card.element, entity, action, isNested);
    });
  }
  async play(sound) {
    const audio = new Audio(await mediaAddress(this.card.hass, sound));
    await audio.play().catch(() => void 0);
  }
}

function resolveOrWait(written, library) {
  try {
    return { resolved: resolveCard(written, library) };
  } catch (failure) {
    if (!library.shared) throw failure;
    return { resolved: resolveCard({}, library), failure };
  }
}
class Definition {
  constructor(written, library) {
    this.library = library;
    const { resolved, failure } = resolveOrWait(written, library);
    this.written = Object.isFrozen(written) ? written : { ...written };
    this.applied = resolved.applied;
    this.failure = failure;
    this.extraStyles = resolved.extraStyles;
    this.merged = resolved.config;
    this.view = writableView(resolved.config);
  }
  get config() {
    return this.merged;
  }
  /** The config as scripts and other cards get it. */
  get publicConfig() {
    return this.view;
  }
  get awaitsTemplates() {
    return Boolean(this.failure) && this.library.loading;
  }
  /** The card as its author would look for it. */
  get name() {
    const { name, entity } = this.written;
    const literal = [name, entity].find((text) => text && typeof text === "string" && !mayBeScript(text));
    return literal ? `button-card "${String(literal)}"` : "button-card";
  }
  /** The field that holds this text, and the config template that it came from. Slow, so only for faults. */
  placeOf(text) {
    const ownPath = pathTo$1(text, this.written);
    if (ownPath) return `${this.name}, ${ownPath}`;
    for (const template of [...this.applied].reverse()) {
      const path = pathTo$1(text, this.library.templates[template]);
      if (path) return `${this.name}, ${path} of template "${template}"`;
    }
    return this.name;
  }
  /** Takes a merged config from a script. */
  replaceConfig(config) {
    this.merged = adoptConfig(config);
    this.view = this.merged;
  }
  /** For a script that may clone the config, which the browser refuses to do with a proxy. */
  makeCloneable() {
    this.view = exposeAll(this.merged);
  }
}

const GESTURES = ["tap", "hold", "double_tap", "press", "release"];
const isMomentary = ({ press, release }) => Boolean(press || release);

const DOUBLE_TAP_MS = 250;
let current$1;
let firstTap;
let clickSpentOn;
const emit = (element, action) => fire(element, "action", { action });
function beginGesture(element, wanted, undos = []) {
  current$1?.end();
  const isPress = isMomentary(wanted);
  const stopWatchingFocus = listen(window, "blur", end);
  function end() {
    if (current$1?.end !== end) return;
    current$1 = void 0;
    undos.forEach((undo) => undo());
    stopWatchingFocus();
    if (isPress) emit(element, "release");
  }
  current$1 = { element, isPress, end };
  if (isPress) emit(element, "press");
  return end;
}
function cancelGestureIn(root) {
  if (current$1 && root.contains(current$1.element)) current$1.end();
}
function releasePressIn(root) {
  if (current$1?.isPress && !root.isConnected) cancelGestureIn(root);
}
function awaitSecondTap(element) {
  const timer = window.setTimeout(() => {
    if (firstTap?.timer === timer) firstTap = void 0;
    emit(element, "tap");
  }, DOUBLE_TAP_MS);
  firstTap = { element, timer };
}
function tap(element, wanted) {
  if (!wanted.double_tap) emit(element, "tap");
  else if (firstTap?.element !== element) awaitSecondTap(element);
  else {
    clearTimeout(firstTap.timer);
    firstTap = void 0;
    emit(element, "double_tap");
  }
}
function ignoreNextClick(element) {
  clickSpentOn = element;
  setTimeout(() => {
    clickSpentOn = void 0;
  });
}
function takeSpentClick(element) {
  if (!clickSpentOn?.contains(element)) return false;
  clickSpentOn = void 0;
  return true;
}

const HOLD_MS = 500;
const DRIFT_PX = 10;
const CIRCLE_PX = { finger: 100, mouse: 50 };
const CIRCLE_GROWS_MS = 180;
function pointOf(event) {
  const { clientX = 0, clientY = 0 } = event.touches?.[0] ?? event;
  return { x: clientX, y: clientY };
}
function showHoldCircle({ x, y }, size) {
  const circle = document.createElement("div");
  Object.assign(circle.style, {
    position: "fixed",
    zIndex: "999",
    left: `${x - size / 2}px`,
    top: `${y - size / 2}px`,
    width: `${size}px`,
    height: `${size}px`,
    borderRadius: "50%",
    background: "var(--primary-color)",
    opacity: "0.2",
    pointerEvents: "none"
  });
  document.body.append(circle);
  circle.animate({ transform: ["scale(0)", "none"] }, CIRCLE_GROWS_MS);
  return () => circle.remove();
}
class Hold {
  constructor(element, wanted, point, circleSize) {
    this.element = element;
    this.wanted = wanted;
    this.isReached = false;
    this.stop = () => {
      clearTimeout(this.timer);
      this.hideCircle?.();
    };
    if (wanted.hold) this.timer = window.setTimeout(() => this.reach(point, circleSize), HOLD_MS);
  }
  /** Call when the pointer comes up on the element. A hold that repeats has fired already. */
  complete() {
    if (this.isReached && !this.wanted.repeat) emit(this.element, "hold");
  }
  reach(point, circleSize) {
    this.isReached = true;
    this.hideCircle = showHoldCircle(point, circleSize);
    if (this.wanted.repeat) this.repeat(this.wanted.repeatLimit || Infinity);
  }
  repeat(timesLeft) {
    this.timer = window.setTimeout(() => {
      if (timesLeft > 1) this.repeat(timesLeft - 1);
      emit(this.element, "hold");
    }, this.wanted.repeat);
  }
}
function followMouse(element, wanted, down) {
  const hold = new Hold(element, wanted, pointOf(down), CIRCLE_PX.mouse);
  const up = (event) => {
    if (element.isConnected && event.composedPath().includes(element)) {
      if (hold.isReached || isMomentary(wanted)) ignoreNextClick(element);
      hold.complete();
    }
    end();
  };
  const end = beginGesture(element, wanted, [
    hold.stop,
    listen(window, "wheel", hold.stop, { capture: true, passive: true }),
    listen(window, "mouseup", up, { capture: true }),
    listen(window, "dragstart", () => end(), { capture: true })
  ]);
}
function followFinger(element, wanted, down) {
  const start = pointOf(down);
  const hold = new Hold(element, wanted, start, CIRCLE_PX.finger);
  const [source = element] = down.composedPath();
  let isScrolling = false;
  const move = (event) => {
    if (hold.isReached) {
      if (event.cancelable) event.preventDefault();
      return;
    }
    const { x, y } = pointOf(event);
    if (Math.hypot(x - start.x, y - start.y) > DRIFT_PX) isScrolling = true;
    if (isScrolling) hold.stop();
  };
  const complete = (event) => {
    if (isScrolling || !element.isConnected) return;
    if (event.cancelable) event.preventDefault();
    if (hold.isReached || isMomentary(wanted)) ignoreNextClick(element);
    else tap(element, wanted);
    hold.complete();
  };
  const up = (event) => {
    const isOnItsWay = source !== element && event.composedPath().includes(element);
    if (isOnItsWay) {
      const stopWaiting = listen(element, "touchend", complete, { once: true });
      setTimeout(stopWaiting);
    } else complete(event);
    end();
  };
  const end = beginGesture(element, wanted, [
    hold.stop,
    listen(source, "touchmove", move, { passive: false }),
    listen(source, "touchend", up, { passive: false }),
    listen(source, "touchcancel", () => end())
  ]);
}

const FOR_RIPPLE = {};
const isActivationKey = ({ key }) => key === "Enter" || key === " ";
const hasFocus = (element, { target }) => target === element || target instanceof Element && target.id === "card-control";
function gestureOfKey({ shiftKey, ctrlKey }, wanted) {
  if (shiftKey && wanted.hold) return "hold";
  return ctrlKey && wanted.double_tap ? "double_tap" : "tap";
}
function pressKey(element, wanted, event) {
  if (!wanted.keyboard || !isActivationKey(event) || !hasFocus(element, event)) return;
  event.preventDefault();
  if (event.repeat) return;
  if (isMomentary(wanted)) {
    const end = beginGesture(element, wanted, [listen(window, "keyup", () => end(), { capture: true })]);
  } else emit(element, gestureOfKey(event, wanted));
}
function click(element, wanted, event) {
  event.preventDefault();
  if (takeSpentClick(element)) return;
  const isFromPointer = Boolean(event.detail);
  if (!isMomentary(wanted)) tap(element, wanted);
  else if (isFromPointer) emit(element, "release");
  else {
    const release = beginGesture(element, wanted);
    release();
  }
}
function recognise(element, wanted, event) {
  if (event.type === "click") click(element, wanted, event);
  else if (event.type === "keydown") pressKey(element, wanted, event);
  else if (event.type === "contextmenu") event.preventDefault();
  else if (event.type === "touchstart") followFinger(element, wanted, event);
  else if (!event.button) followMouse(element, wanted, event);
}
function bindGestures(element, wanted) {
  const handle = (event) => {
    const gestures = wanted();
    if (gestures && event.detail !== FOR_RIPPLE) recognise(element, gestures, event);
  };
  element.addEventListener("touchstart", handle, { passive: true });
  for (const type of ["mousedown", "click", "keydown", "contextmenu"]) element.addEventListener(type, handle);
}

const REFUSAL_MS = 3e3;
const OPEN_MS = 5e3;
class Lock {
  constructor(card) {
    this.card = card;
    this.state = "shut";
    this.staysOpenMs = OPEN_MS;
    this.timer = void 0;
  }
  get isOpen() {
    return this.state === "open";
  }
  get look() {
    const { lock_icon, unlock_icon, keep_unlock_icon } = this.config;
    if (this.isOpen) return { icon: unlock_icon ?? void 0, className: keep_unlock_icon ? "" : "hidden" };
    return { icon: lock_icon ?? void 0, className: this.state === "refused" ? "invalid" : "" };
  }
  get config() {
    return this.card.definition.config.lock ?? {};
  }
  enable(staysOpenMs = OPEN_MS) {
    this.staysOpenMs = staysOpenMs;
  }
  /** A lock that is switched off and on again is shut. */
  disable() {
    if (this.state === "shut") return;
    clearTimeout(this.timer);
    this.state = "shut";
  }
  bind(overlay) {
    bindGestures(overlay, () => ({ [String(this.config.unlock)]: "unlock" }));
    listen(overlay, "action", ({ detail }) => {
      if (detail?.action === this.config.unlock) this.tryToOpen();
    });
  }
  tryToOpen() {
    if (this.isOpen) return;
    const mayOpen = this.userMayOpen();
    this.show(mayOpen ? "open" : "refused");
    this.timer = window.setTimeout(() => this.show("shut"), mayOpen ? this.staysOpenMs : REFUSAL_MS);
  }
  userMayOpen() {
    const { exemptions } = this.config;
    if (!exemptions) return true;
    const { user } = this.card.hass;
    if (!user) return false;
    return asList(exemptions).some((exempt) => exempt?.user === user.id || exempt?.username === user.name);
  }
  /** Without a render, which would run the card's scripts and change the variables that its actions see. */
  show(state) {
    this.state = state;
    const overlay = this.card.root.querySelector("#aspect-ratio > #overlay");
    const lock = overlay?.querySelector("#lock");
    if (!overlay || !lock) return;
    const { icon = "", className } = this.look;
    overlay.style.pointerEvents = this.isOpen ? "none" : "";
    lock.setAttribute("icon", icon);
    for (const name of ["hidden", "invalid"]) lock.classList.toggle(name, name === className);
  }
}

const domainOf = E$2;
const ALWAYS_ACTIVE = ["button", "input_button", "event", "scene"];
const INACTIVE_WHEN = {
  alarm_control_panel: ["disarmed"],
  alert: ["idle"],
  cover: ["closed"],
  device_tracker: ["not_home"],
  person: ["not_home"],
  lock: ["locked"],
  media_player: ["standby"],
  vacuum: ["idle", "docked", "paused"]
};
const ACTIVE_ONLY_WHEN = {
  plant: ["problem"],
  timer: ["active"],
  camera: ["streaming"],
  group: ["on", "home", "open", "locked", "problem"]
};
const COLOURED_DOMAINS = /* @__PURE__ */ new Set([
  "alarm_control_panel",
  "alert",
  "automation",
  "binary_sensor",
  "calendar",
  "camera",
  "climate",
  "cover",
  "device_tracker",
  "fan",
  "group",
  "humidifier",
  "input_boolean",
  "light",
  "lock",
  "media_player",
  "person",
  "plant",
  "remote",
  "schedule",
  "script",
  "siren",
  "sun",
  "switch",
  "timer",
  "update",
  "vacuum"
]);
function isActive({ entity_id, state }) {
  const domain = domainOf(entity_id);
  if (state === "unavailable") return false;
  if (ALWAYS_ACTIVE.includes(domain)) return true;
  if (state === "unknown" || state === "off" && domain !== "alert") return false;
  const activeStates = own(ACTIVE_ONLY_WHEN, domain);
  if (activeStates) return activeStates.includes(state);
  return !own(INACTIVE_WHEN, domain)?.includes(state);
}
function colourDomain({ entity_id, attributes }) {
  const domain = domainOf(entity_id);
  if (domain !== "group" || !Array.isArray(attributes.entity_id)) return domain;
  const [first = "", second] = new Set(attributes.entity_id.map((id) => domainOf(String(id))));
  return !second && COLOURED_DOMAINS.has(first) ? first : domain;
}
const slug = (text) => String(text).toLowerCase().replace(/[^a-z\d]+/g, "_");
function batteryLevel(percent) {
  if (percent >= 70) return "high";
  return percent >= 30 ? "medium" : "low";
}
function stateColour(entity, whenPlain) {
  const { state, attributes } = entity;
  const domain = colourDomain(entity);
  if (state === "unavailable") return "var(--state-unavailable-color)";
  if (domain === "sensor" && attributes.device_class === "battery" && !Number.isNaN(Number(state))) {
    return `var(--state-sensor-battery-${batteryLevel(Number(state))}-color)`;
  }
  const activity = isActive(entity) ? "active" : "inactive";
  if (!COLOURED_DOMAINS.has(domain) || whenPlain && activity === "inactive") return whenPlain;
  const byActivity = `var(--state-${domain}-${activity}-color, var(--state-${activity}-color))`;
  const byState = `var(--state-${domain}-${slug(state)}-color, ${byActivity})`;
  if (!attributes.device_class) return byState;
  return `var(--state-${domain}-${slug(attributes.device_class)}-${slug(state)}-color, ${byState})`;
}

const PRESETS = {
  light: { action: "turn_on", key: "brightness_pct", percent: { attribute: "brightness", fullScale: 255 } },
  cover: { action: "set_cover_position", key: "position", percent: { attribute: "current_position", fullScale: 100 } },
  valve: { action: "set_valve_position", key: "position", percent: { attribute: "current_position", fullScale: 100 } },
  fan: { action: "set_percentage", key: "percentage", percent: { attribute: "percentage", fullScale: 100 } },
  media_player: { action: "volume_set", key: "volume_level", percent: { attribute: "volume_level", fullScale: 1 } },
  number: { action: "set_value", key: "value" },
  input_number: { action: "set_value", key: "value" }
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
function presetAction({ action, key, percent }, entityId, chosen) {
  let level = chosen;
  if (percent?.fullScale === 1) level = chosen / 100;
  else if (percent) level = Math.floor(chosen);
  return { action: `${domainOf(entityId)}.${action}`, data: { entity_id: entityId, [key]: level } };
}
function rangeOfEntity(entity, { percent } = {}) {
  const attributes = entity?.attributes ?? {};
  if (percent) {
    const value = Math.round(Number(attributes[percent.attribute] ?? 0) * 100 / percent.fullScale);
    return { step: attributes.percentage_step, value, unit: "%" };
  }
  const { min, max, step, unit_of_measurement: unit } = attributes;
  return { min, max, step, value: entity?.state, unit: ` ${String(unit ?? "")}`.trimEnd() };
}
function sliderRange(card, chosen) {
  const { definition, values } = card;
  const { slider, entity: entityId } = definition.config;
  const written = isMap(slider) ? slider : values.data(slider);
  if (written !== true && !isMap(written)) return void 0;
  const options = written === true ? {} : written;
  const refusal = (what, mend) => new ProblemError({ kind: "config", where: `${definition.name}, slider`, what, mend });
  const preset = own(PRESETS, domainOf(entityId ?? ""));
  if (!preset && !options.action)
    throw refusal("This entity has no level to set.", "Give the slider a value and an action.");
  const ofEntity = rangeOfEntity(card.entity, preset);
  const read = (name) => asNumber(values.data(options[name])) ?? asNumber(ofEntity[name]);
  const min = read("min") ?? SLIDER_OPTIONS.min.default;
  const max = read("max") ?? SLIDER_OPTIONS.max.default;
  const step = read("step") ?? SLIDER_OPTIONS.step.default;
  if (min >= max || step <= 0)
    throw refusal("The range is empty.", "Make max greater than min, and step greater than 0.");
  const word = String(options.direction ?? SLIDER_OPTIONS.direction.default);
  const direction = own(DIRECTIONS, word);
  if (!direction) throw refusal(`There is no direction "${word}".`, "Use right, left, up or down.");
  return {
    min,
    max,
    step,
    value: clamp(chosen ?? read("value") ?? min, min, max),
    unit: ofEntity.unit,
    direction,
    vertical: direction === "up" || direction === "down",
    actionFor: (value) => options.action ?? (preset && presetAction(preset, entityId ?? "", value))
  };
}

const STEPS_OF_KEY = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity
};
const REVERSED_KEYS = {
  left: ["ArrowLeft", "ArrowRight"],
  down: ["ArrowUp", "ArrowDown"]
};
const DECIMALS = 6;
function snap(value, { min, max, step }) {
  if (value >= max) return max;
  const onStep = min + Math.round((value - min) / step) * step;
  return clamp(Number(onStep.toFixed(DECIMALS)), min, max);
}
function valueAfterKey(key, from, range) {
  const steps = STEPS_OF_KEY[key];
  if (!steps) return void 0;
  const sign = REVERSED_KEYS[range.direction]?.includes(key) ? -1 : 1;
  return snap(from + sign * steps * range.step, range);
}
function valueAt({ clientX, clientY }, element, range) {
  const { min, max, vertical, direction } = range;
  const box = element.getBoundingClientRect();
  const fromCorner = vertical ? (clientY - box.top) / box.height : (clientX - box.left) / box.width;
  const share = direction === "up" || direction === "left" ? 1 - fromCorner : fromCorner;
  return snap(min + share * (max - min), range);
}
function followDrag(element, down, range, choose) {
  let value;
  const move = (event) => {
    if (event.pointerId !== down.pointerId) return;
    const travelled = Math.abs(range.vertical ? event.clientY - down.clientY : event.clientX - down.clientX);
    if (value === void 0 && travelled <= DRIFT_PX) return;
    cancelGestureIn(element);
    value = valueAt(event, element, range);
    choose(value, false);
  };
  const end = (event) => {
    if (event.pointerId !== down.pointerId) return;
    undos.forEach((undo) => undo());
    if (value === void 0) return;
    ignoreNextClick(element);
    choose(value, true);
  };
  const undos = [
    listen(window, "pointermove", move, { capture: true }),
    listen(window, "pointerup", end, { capture: true }),
    listen(window, "pointercancel", end, { capture: true })
  ];
}

const CALL_INTERVAL_MS = 300;
const SETTLE_MS = 2e3;
const boundElements = /* @__PURE__ */ new WeakSet();
const asksFirst = (options) => isMap(options) && Boolean(options.confirmation || options.protect);
class Slider {
  constructor(card) {
    this.card = card;
    this.isCoolingDown = false;
  }
  /** Runs the slider's templates. Undefined if the card has no slider. */
  range() {
    return sliderRange(this.card, this.chosen);
  }
  /** Call when the fill is made, which is before it is in the card. */
  bind() {
    queueMicrotask(() => {
      const element = this.card.root.getElementById("card");
      if (!element || boundElements.has(element)) return;
      boundElements.add(element);
      listen(element, "keydown", (event) => this.pressKey(element, event));
      listen(element, "pointerdown", (event) => this.startDrag(element, event));
    });
  }
  pressKey(element, event) {
    const range = this.card.controls?.slider;
    if (!range || this.card.definition.config.disable_kbd || !hasFocus(element, event)) return;
    const value = valueAfterKey(event.key, this.chosen ?? range.value, range);
    if (value === void 0) return;
    event.preventDefault();
    this.choose(value, range, true);
  }
  startDrag(element, down) {
    const range = this.card.controls?.slider;
    if (!range || down.button || !down.isPrimary || this.card.nested.isReachedBy(down)) return;
    followDrag(element, down, range, (value, isFinal) => this.choose(value, range, isFinal));
  }
  choose(value, range, isFinal) {
    this.chosen = value;
    this.card.redraw();
    clearTimeout(this.settleTimer);
    if (isFinal) this.settleTimer = window.setTimeout(() => this.settle(), SETTLE_MS);
    const action = range.actionFor(value);
    const mustWait = !isFinal && (asksFirst(action) || asksFirst(this.card.definition.config));
    if (mustWait || value === this.lastSent) return;
    this.lastSent = value;
    this.waiting = { value, action };
    if (!this.isCoolingDown) this.sendWaiting();
  }
  settle() {
    this.chosen = void 0;
    this.lastSent = void 0;
    this.card.redraw();
  }
  /** Calls are spaced out, and the last value is always sent. */
  sendWaiting() {
    const { waiting } = this;
    this.waiting = void 0;
    this.isCoolingDown = waiting !== void 0;
    if (!waiting) return;
    setTimeout(() => this.sendWaiting(), CALL_INTERVAL_MS);
    const { variables } = this.card.values;
    variables.assume("slider_value", waiting.value);
    variables.proxy.slider_value = waiting.value;
    this.card.actions.run(waiting.action);
  }
}

const NO_CYCLES = { carrierIsResult: false };
const list = { ...qe, ...NO_CYCLES };
const map$1 = { ...ht, ...NO_CYCLES };
const ANY_TAG = { tagName: "", matchByTagPrefix: true };
function load(text) {
  const schema = ot.withTags(o, Ie, list, map$1, [
    { ...i, ...ANY_TAG },
    { ...list, ...ANY_TAG },
    { ...map$1, ...ANY_TAG }
  ]);
  const [firstDocument] = Jn(text, { schema, maxTotalMergeKeys: LIMITS.yamlNodes });
  return firstDocument;
}
const INDENT = /^[ \t]+/gm;
function loadForgivingTabs(text) {
  try {
    return load(text);
  } catch (error) {
    const spaced = text.replace(INDENT, (indent) => indent.replaceAll("	", "  "));
    if (spaced === text) throw explained(error);
    return loadForgivingTabs(spaced);
  }
}
const BYTE_ORDER_MARK = /^\s*\uFEFF/;
const SPACES_THAT_MATTER = /(?:^|:)[ \xa0]+/gm;
const cleanUp = (text) => text.replace(BYTE_ORDER_MARK, "").replace(/\r\n?/g, "\n").replace(SPACES_THAT_MATTER, (spaces) => spaces.replaceAll("\xA0", " "));
function checkExpandedSize(document) {
  const values = [document];
  let characters = 0;
  for (const value of values) {
    if (typeof value === "string") characters += value.length;
    if (isMap(value)) characters += Object.keys(value).join("").length;
    if (typeof value === "object" && value !== null) {
      for (const child of Object.values(value)) values.push(child);
    }
    checkSize({ characters, values: values.length });
  }
}
function readYamlMap(text) {
  checkSize({ characters: text.length });
  const document = loadForgivingTabs(cleanUp(text)) ?? {};
  checkExpandedSize(document);
  if (!isMap(document)) throw new Error("It is not a YAML mapping");
  return document;
}

const MARKS = ["__themes", "_themes"];
const VARIABLES = ["--uix-theme", "--card-mod-theme", "--uix_theme", "--card_mod_theme"];
const localThemes = /* @__PURE__ */ new WeakMap();
let setByCss = false;
function expectThemeInCss() {
  setByCss = true;
}
const carriesTheme = (element) => element.__themes || element._themes || localThemes.has(element);
function themeStylesAround(element) {
  const styles = [];
  for (let around = hostOf(element); around; around = parentOf(around)) {
    if (carriesTheme(around)) styles.push(around.style);
  }
  return styles;
}
function themeNameAt(element) {
  const styles = setByCss ? [getComputedStyle(element)] : themeStylesAround(element);
  for (const variable of VARIABLES) {
    for (const style of styles) {
      const name = style.getPropertyValue(variable).trim();
      if (name) return name;
    }
  }
  return void 0;
}
function setLocalTheme(element, theme) {
  const last = localThemes.get(element);
  if (theme === void 0 && !last?.theme) return false;
  const hass = currentHass();
  const container = customElements.get("hui-view-container");
  if (!container || last?.theme === theme && last?.themes === hass?.themes) return false;
  const standIn = last ?? { style: element.style };
  standIn.theme = theme;
  standIn.themes = hass?.themes;
  localThemes.set(element, standIn);
  Object.defineProperty(standIn, "hass", { get: currentHass, configurable: true });
  const view = container.prototype;
  view._applyTheme.call(standIn);
  return true;
}
function watchThemeScopes(changed) {
  const names = /* @__PURE__ */ new WeakMap();
  const checkName = (element) => {
    const spellings = VARIABLES.map((variable) => element.style.getPropertyValue(variable));
    const name = spellings.join("\n").trim();
    if (name !== names.get(element)) changed(element);
    names.set(element, name);
  };
  for (const mark of MARKS) {
    const values = /* @__PURE__ */ new WeakMap();
    Object.defineProperty(Element.prototype, mark, {
      configurable: true,
      get() {
        return values.get(this);
      },
      set(value) {
        values.set(this, value);
        queueMicrotask(() => checkName(this));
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
const STYLE_KEY = /^(?:uix|card.mod)[-_]/;
function readTheme(name, variables) {
  const keys = /* @__PURE__ */ new Map();
  for (const key in variables) {
    if (!STYLE_KEY.test(key)) continue;
    const value = String(variables[key] ?? "");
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
    byName = new Map(Object.entries(themes ?? {}).map(([name, variables]) => [name, readTheme(name, variables ?? {})]));
  }
  return byName;
}
const redirectOf = ({ keys }) => (keys.get("uix-theme") ?? keys.get("card-mod-theme"))?.trim();
function themeAt(element, name = themeNameAt(element)) {
  const themes = styleThemes();
  const theme = name === void 0 ? void 0 : themes.get(name);
  return theme && themes.get(redirectOf(theme) ?? theme.name);
}
function yamlOf(theme, key) {
  try {
    return readYamlMap(theme.keys.get(key) ?? "");
  } catch (error) {
    theme.complainOf(key)(`${messageOf(error)}.`, 'Mend it and reload themes. Plain CSS goes under ".: |".');
    return {};
  }
}
function watchThemes(changed) {
  return watchHass((hass, previous) => {
    if (hass.themes !== previous?.themes) changed();
  });
}

const NAME$1 = /^[a-z_]\w*$/i;
function literal(value) {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (!isMap(value)) return JSON.stringify(value ?? void 0) ?? "none";
  const pairs = Object.entries(value).map(([key, item]) => `${literal(key)}: ${literal(item)}`);
  return `{${pairs.join(", ")}}`;
}
function readDefinitions(config, complain, define) {
  const definitions = /* @__PURE__ */ new Map();
  if (!isMap(config)) {
    complain("Macros and billets must be a map.", 'Write each as "name: \u2026".');
    return definitions;
  }
  for (const [name, value] of Object.entries(config)) {
    if (!NAME$1.test(name)) {
      complain(`"${name}" cannot be a name in Jinja.`, "Use letters, digits and _.");
      continue;
    }
    const source = define(name, value);
    if (source) definitions.set(name, `${source}
`);
  }
  return definitions;
}
function parameter(param) {
  if (!isMap(param)) return String(param);
  if (param.default === void 0) return String(param.name);
  const text = asText(param.default) || literal(param.default);
  const isNumber = /^\d/.test(text);
  return `${param.name} = ${isNumber ? text : asBoolean(text) ?? text}`;
}
const macroSource = (name, parameters, template) => `{% macro ${name}(${parameters.join(", ")}) %}${template}{% endmacro %}`;
function functionSource(name, parameters, template) {
  const returns = parameters.some((each) => each.includes("=")) ? "returns = none" : "returns";
  const macro = macroSource(`macro_${name}`, [...parameters.filter(Boolean), returns], template);
  return `${macro}
{% set ${name} = macro_${name} | as_function %}`;
}
function readMacros(config, complain) {
  return readDefinitions(config, complain, (name, macro) => {
    const isFileName = typeof macro === "string" && !macro.includes("{");
    if (isFileName) return `{% from ${literal(macro)} import ${name} %}`;
    if (!isMap(macro) || asText(macro.template) === void 0) {
      return complain(`The macro "${name}" has no template.`, 'Put its text under "template:".');
    }
    const sourceOf = asBoolean(macro.returns) ? functionSource : macroSource;
    return sourceOf(name, asList(macro.params).map(parameter), macro.template);
  });
}
const wordsIn = (text = "") => text.match(/\w+/g) ?? [];
function prelude(text, definitions) {
  const words = new Set(wordsIn(text));
  for (const word of words) {
    for (const inner of wordsIn(definitions.get(word))) words.add(inner);
  }
  return [...definitions].map(([name, source]) => words.has(name) ? source : "").join("");
}
const MOST_PREPARED = 500;
const prepared = /* @__PURE__ */ new WeakMap();
function withDefinitions$1(text, macros) {
  if (!macros?.size) return text;
  const known = prepared.get(macros) ?? new BoundedMap(MOST_PREPARED);
  prepared.set(macros, known);
  return known.remember(text, () => prelude(text, macros) + text);
}

const KEY = "uix-macros-yaml";
const known$1 = /* @__PURE__ */ new WeakMap();
function macrosOf(theme) {
  if (!theme) return void 0;
  if (!known$1.has(theme)) known$1.set(theme, readMacros(yamlOf(theme, KEY), theme.complainOf(KEY)));
  return known$1.get(theme);
}

const VARIABLE_USE = /\bvariables\b(?:\.(?<attribute>\w+)\b(?!\s*\()|\[\s*['"](?<key>[^'"]+)['"]\s*\])?/g;
function sendable(read) {
  try {
    return JSON.parse(JSON.stringify(read()));
  } catch {
    return void 0;
  }
}
function variablesFor(source, variables) {
  const given = {};
  const give = (name, read) => setOwn(given, name, sendable(read));
  for (const { groups } of source.matchAll(VARIABLE_USE)) {
    const name = groups?.attribute ?? groups?.key;
    if (name === void 0) {
      for (const any of Object.keys(variables)) give(any, () => variables[any]);
    } else if (hasOwn(variables, name)) {
      const value = variables[name];
      give(name, () => value);
    }
  }
  return given;
}
function requestFor(template, card, cardVariables) {
  const source = withDefinitions$1(template, macrosOf(themeAt(card.placeInPage)));
  const needsConfig = /\bconfig\b/.test(source) || isRandom(source);
  const variables = {
    user: card.hass.user?.name,
    config: needsConfig ? sendable(() => card.definition.config) : {},
    variables: variablesFor(source, cardVariables)
  };
  return { source, variables: JSON.stringify(variables) };
}

const TAG$1 = /\{\{[^]*?(?:\}\}|$)|\{%[^]*?(?:%\}|$)/g;
const CLOSED = /[}%]\}$/;
const MOST_TAGS = 2e3;
const foreignTags = new BoundedMap(MOST_TAGS);
const searched = /* @__PURE__ */ new WeakSet();
const tagsOf = (text) => (text.match(TAG$1) ?? []).map((tag) => tag.toLowerCase().replace(/\s/g, ""));
function noteTagsIn(value, isTyped) {
  walkData(value, (text) => {
    if (typeof text !== "string" || !isJinja(text) || isTyped?.(text)) return;
    for (const tag of tagsOf(text)) foreignTags.set(tag, CLOSED.test(tag) ? "closed" : "open");
  });
}
function standsIn(text, config) {
  if (!isMap(config)) return false;
  const { templates } = writtenIn(config);
  return templates.has(text) || [...templates].some((longer) => longer.includes(text));
}
const inTemplates = (text, { applied, library }) => applied.some((name) => standsIn(text, library.templates[name]));
const dashboardsOf = ({ library }) => [library.dashboard, library.templates, ...borrowedConfigs()];
function noteScriptResult(result, definition) {
  if (typeof result === "object" || typeof result === "string" && isJinja(result))
    noteTagsIn(result, (text) => standsIn(text, definition.written) || inTemplates(text, definition));
}
function isForeignTag(tag) {
  if (foreignTags.has(tag)) return true;
  return [...foreignTags].some(([start, form]) => form === "open" && tag.startsWith(start));
}
function isForeignJinja(text, hass) {
  for (const entity of Object.values(hass.states)) {
    if (!searched.has(entity)) noteTagsIn([entity.state, entity.attributes]);
    searched.add(entity);
  }
  return tagsOf(text).some(isForeignTag);
}
function isAuthored(text, { definition, hass }) {
  if (inTemplates(text, definition)) return true;
  if (!standsIn(text, definition.written)) return false;
  return dashboardsOf(definition).some((config) => standsIn(text, config)) || !isForeignJinja(text, hass);
}
function inPopup(node) {
  const root = node.getRootNode();
  return root instanceof ShadowRoot && (root.host.localName.startsWith("browser-mod-popup") || inPopup(root.host));
}
function isTypedBoolean(entry, card) {
  const { element, definition } = card.outermost;
  const dashboards = dashboardsOf(card.definition);
  const configs = inPopup(element) ? dashboards : [definition.written, ...dashboards];
  return configs.some((config) => writtenIn(config).booleanEntries.has(shapeOf(entry)));
}

const ANSWER_TIMEOUT_MS = 1e4;
class JinjaTemplates {
  constructor(card) {
    this.card = card;
    this.watches = /* @__PURE__ */ new Map();
    this.verdicts = /* @__PURE__ */ new Map();
  }
  get isWatching() {
    return this.watches.size > 0;
  }
  mayRun(written) {
    const verdict = this.verdicts.get(written) ?? isAuthored(written, this.card);
    this.verdicts.set(written, verdict);
    return verdict;
  }
  /** Call when the card has a new config. */
  forgetVerdicts() {
    this.verdicts.clear();
  }
  /** The latest result. The card is redrawn when it changes. `template` is what runs for the text as it is written. */
  live(written, variables, template = written) {
    const request = requestFor(template, this.card, variables);
    const key = request.source + request.variables;
    const watch = this.watches.get(key) ?? this.start(written, template, request);
    this.watches.set(key, watch);
    watch.used = true;
    return watch;
  }
  /** The result as it is now. Rejects if the template fails. */
  once(written, cardVariables) {
    let stop;
    let timer;
    const answer = new Promise((resolve, reject) => {
      const fail = (what) => reject(new ProblemError(this.failure(written, what)));
      const { source, variables } = requestFor(written, this.card, cardVariables);
      timer = window.setTimeout(fail, ANSWER_TIMEOUT_MS, "Home Assistant did not answer.");
      const draw = isRandom(source) ? { draw: Math.random() } : {};
      stop = watchTemplate(source, { ...JSON.parse(variables), ...draw }, ({ text, error }) => {
        if (error === void 0) resolve(text);
        else fail(error);
      });
    });
    return answer.finally(() => {
      clearTimeout(timer);
      stop?.();
    });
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
  start(written, template, { source, variables }) {
    const previous = [...this.watches.values()].find((other) => other.template === template);
    const watch = { template, text: previous?.text, used: true };
    watch.stop = watchTemplate(source, JSON.parse(variables), ({ text, error }) => {
      watch.withdraw?.();
      if (error) watch.withdraw = report(this.failure(written, error));
      const failed = error !== void 0;
      const isLater = watch.stop !== void 0;
      if (isLater && (text !== watch.text || failed !== watch.failed)) this.card.redraw();
      watch.text = text;
      watch.failed = failed;
    });
    return watch;
  }
  failure(written, what) {
    const where = this.card.definition.placeOf(written);
    return { kind: "template", where, what, mend: "Correct the Jinja template." };
  }
}

const MARKUP$1 = /[&<>"']/g;
const escapeHtml = (text) => String(text ?? "").replace(MARKUP$1, (sign) => `&#${sign.charCodeAt(0)};`);

const SIGNS = ["<", ">", "&", '"', "'"];
const TYPED_SIGN = /[<>&"']/g;
const STAND_IN$1 = `\uE000${String(Math.random()).slice(2)}\uE001`;
const ANY_STAND_IN$1 = new RegExp(`${STAND_IN$1}(\\d)`, "g");
const TAG_START = /\{[{%#]/;
const STRING_OR_BRACE = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]/g;
function lengthOfTag(text) {
  if (text.startsWith("{#")) return text.includes("#}") ? text.indexOf("#}") + 2 : text.length;
  let open = 0;
  for (const match of text.matchAll(STRING_OR_BRACE)) {
    const [token] = match;
    if (token === "{") open += 1;
    if (token === "}") open -= 1;
    if (!open) return match.index + 1;
  }
  return text.length;
}
const setAside = (typed) => typed.replace(TYPED_SIGN, (sign) => STAND_IN$1 + SIGNS.indexOf(sign));
function withMarkupSetAside(template) {
  if (!/[<&]/.test(template)) return template;
  let result = "";
  let rest = template;
  for (let start = rest.search(TAG_START); start >= 0; start = rest.search(TAG_START)) {
    const end = start + lengthOfTag(rest.slice(start));
    result += setAside(rest.slice(0, start)) + rest.slice(start, end);
    rest = rest.slice(end);
  }
  return result + setAside(rest);
}
const asHtml = (result) => escapeHtml(result).replace(ANY_STAND_IN$1, (_standIn, index) => SIGNS[Number(index)] ?? "");

const retiredFields = ({ language, localize }) => ({
  resources: { [language]: new Proxy({}, { get: (_, key) => localize(String(key)) || void 0 }) }
});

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
class Script {
  constructor(code) {
    this.code = code;
    this.binder = void 0;
    this.plainBody = void 0;
    this.usesHass = /hass|eval|arguments/.test(code);
    this.usesHelpers = /helpers|eval|arguments/.test(code);
    this.usesElement = code.includes("this");
    this.usesLocalize = code.includes("localize");
    this.clones = /clone/i.test(code);
    this.handsOver = /render_template|callApi|createCardElement|browser_mod/.test(code);
  }
  /** Throws if the code does not compile. */
  body(localize) {
    this.binder ??= compile(this.code);
    if (this.usesLocalize) return this.binder(localize);
    this.plainBody ??= this.binder(void 0);
    return this.plainBody;
  }
}
const known = new BoundedMap(5e3);
function read$1(source) {
  const { code, text } = parseBrackets(source);
  return code === void 0 ? text : new Script(code);
}
const scriptIn = (source) => known.remember(source, read$1);

const SCRIPT_ERROR = "ButtonCardJSTemplateError";
const LONGEST_EXCERPT = 100;
const CORRECT_IT = "Correct the template.";
function excerptOf(source, where) {
  const code = source.trim().replace(/\s+/g, " ");
  if (/\bprotect\b/.test(where + code)) return "";
  return code.length > LONGEST_EXCERPT ? ` in ${code.slice(0, LONGEST_EXCERPT)}\u2026` : ` in ${code}`;
}
const mendMissing = (id) => id && !mayBeScript(id) ? `The entity "${id}" does not exist: correct the id, or read it with "?.".` : CORRECT_IT;
function mendFor({ error, source, missingEntity }, card) {
  if (!(error instanceof TypeError)) return CORRECT_IT;
  if (missingEntity !== void 0) return mendMissing(missingEntity);
  if (card.entity || !/\bentity\b/.test(source)) return CORRECT_IT;
  const { entity } = card.definition.config;
  return entity ? mendMissing(entity) : "The card has no entity: give it one.";
}
function scriptError(failure, card) {
  const { error, source } = failure;
  const where = card.definition.placeOf(source);
  const type = error instanceof Error ? `${error.name}: ` : "";
  const what = `${type}${messageOf(error)}${excerptOf(source, where)}.`;
  const problemError = new ProblemError({ kind: "script", where, what, mend: mendFor(failure, card) });
  problemError.name = SCRIPT_ERROR;
  return problemError;
}

const day = "numeric";
const year = "numeric";
const CLOCK = { hour: "2-digit", minute: "2-digit" };
const SECONDS = { ...CLOCK, second: "2-digit" };
const LONG = { year, month: "long", day };
const SHORT = { month: "short", day };
const formats$1 = /* @__PURE__ */ new Map();
function formatFor$1(language, options) {
  const key = language + JSON.stringify(options);
  const format2 = formats$1.get(key) ?? new Intl.DateTimeFormat(language, options);
  formats$1.set(key, format2);
  return format2;
}
function usesAmPm({ time_format, language }) {
  if (time_format !== "language" && time_format !== "system") return time_format === "12";
  return formatFor$1(time_format === "system" ? void 0 : language, CLOCK).resolvedOptions().hour12;
}
const zoneOf = ({ locale, config }) => locale.time_zone === "server" ? config.time_zone : void 0;
const hoursOf = ({ locale }) => usesAmPm(locale) ? { hour: "numeric", hourCycle: "h12" } : { hourCycle: "h23" };
function format(options) {
  return (hass, date) => {
    const hours = options.hour ? hoursOf(hass) : {};
    return formatFor$1(hass.locale.language, { ...options, ...hours, timeZone: zoneOf(hass) }).format(date);
  };
}
const formatTime = format({ ...CLOCK, hour: "numeric" });
const FIELDS_IN_ORDER = {
  DMY: ["day", "month", "year"],
  MDY: ["month", "day", "year"],
  YMD: ["year", "month", "day"]
};
function inOrder(parts, order = []) {
  const waiting = [...order];
  let text = "";
  for (const part of parts) {
    const wanted = part.type === "literal" ? void 0 : waiting.shift();
    text += (parts.find(({ type }) => type === wanted) ?? part).value;
  }
  return text;
}
const NARROW_SPACE = /\u202f/g;
const formatDateNumeric = (hass, date) => {
  const { date_format: order, language } = hass.locale;
  const options = { year, month: "numeric", day, timeZone: zoneOf(hass) };
  const parts = formatFor$1(order === "system" ? void 0 : language, options).formatToParts(date);
  return inOrder(parts, FIELDS_IN_ORDER[order]).replace(NARROW_SPACE, " ");
};
const DATE_FORMATS = {
  formatTime,
  formatTimeWithSeconds: format(SECONDS),
  formatTimeWeekday: format({ weekday: "long", ...CLOCK }),
  formatTime24h: (hass, date) => formatFor$1("en-GB", { ...CLOCK, hour: "numeric", hour12: false, timeZone: zoneOf(hass) }).format(date),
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

unit$6.group = '.';
unit$6.decimal = ',';

const unit$5 = Object.create(unit$7);

unit$5.año = unit$5.a = unit$7.y;
unit$5.mes = unit$7.mo;
unit$5.semana = unit$7.w;
unit$5.día = unit$7.d;
unit$5.hora = unit$7.h;
unit$5.minuto = unit$7.m;
unit$5.segundo = unit$7.s;
unit$5.milisegundo = unit$7.ms;
unit$5.microsegundo = unit$7.us;
unit$5.nanosegundo = unit$7.ns;

unit$5.group = '.';
unit$5.decimal = ',';

const unit$4 = Object.create(unit$7);

unit$4.année = unit$4.an = unit$4.a = unit$7.y;
unit$4.mois = unit$7.mo;
unit$4.semaine = unit$4.sem = unit$7.w;
unit$4.jour = unit$4.j = unit$7.d;
unit$4.heure = unit$7.h;
unit$4.minute = unit$7.m;
unit$4.seconde = unit$7.s;
unit$4.milliseconde = unit$7.ms;
unit$4.microseconde = unit$7.us;
unit$4.nanoseconde = unit$7.ns;

unit$4.group = ' ';
unit$4.decimal = ',';

const unit$3 = Object.create(unit$7);

unit$3.年 = unit$3.年間 = unit$7.y;
unit$3.月 = unit$3.ヶ月 = unit$7.mo;
unit$3.週 = unit$3.週間 = unit$7.w;
unit$3.日 = unit$7.d;
unit$3.時間 = unit$3.時 = unit$7.h;
unit$3.分 = unit$3.分間 = unit$7.m;
unit$3.秒 = unit$3.秒間 = unit$7.s;
unit$3.ミリ秒 = unit$7.ms;
unit$3.マイクロ秒 = unit$7.us;
unit$3.ナノ秒 = unit$7.ns;

unit$3.group = ',';
unit$3.decimal = '.';

const unit$2 = Object.create(unit$7);

unit$2.ano = unit$2.a = unit$7.y;
unit$2.mês = unit$2.meses = unit$2.mes = unit$7.mo;
unit$2.semana = unit$2.sem = unit$7.w;
unit$2.dia = unit$7.d;
unit$2.hora = unit$7.h;
unit$2.minuto = unit$7.m;
unit$2.segundo = unit$2.seg = unit$7.s;
unit$2.milissegundo = unit$7.ms;
unit$2.microssegundo = unit$7.us;
unit$2.nanossegundo = unit$7.ns;

unit$2.group = '.';
unit$2.decimal = ',';

const unit$1 = Object.create(unit$7);

unit$1.год = unit$1.г = unit$7.y;
unit$1.месяц = unit$1.мес = unit$7.mo;
unit$1.неделя = unit$1.нед = unit$7.w;
unit$1.день = unit$1.д = unit$7.d;
unit$1.час = unit$1.ч = unit$7.h;
unit$1.минута = unit$1.мин = unit$7.m;
unit$1.секунда = unit$1.сек = unit$7.s;
unit$1.миллисекунда = unit$1.мс = unit$7.ms;
unit$1.микросекунда = unit$1.мкс = unit$7.us;
unit$1.наносекунда = unit$1.нс = unit$7.ns;

unit$1.group = ' ';
unit$1.decimal = ',';

const unit = Object.create(unit$7);

unit.年 = unit$7.y;
unit.月 = unit$7.mo;
unit.周 = unit.星期 = unit$7.w;
unit.天 = unit.日 = unit$7.d;
unit.小时 = unit.时 = unit$7.h;
unit.分钟 = unit.分 = unit$7.m;
unit.秒 = unit.秒钟 = unit$7.s;
unit.毫秒 = unit$7.ms;
unit.微秒 = unit$7.us;
unit.纳秒 = unit$7.ns;

unit.group = ',';
unit.decimal = '.';

const UNITS = { de: unit$6, es: unit$5, fr: unit$4, ja: unit$3, pt: unit$2, ru: unit$1, zh: unit };
function parseDuration(text, unit = "ms", language = "en") {
  if (text === void 0 || text === null) return void 0;
  const period = asTimePeriod(text);
  if (period !== void 0) return period / (parse$2(`1 ${unit}`) || 1);
  parse$2.unit = own(UNITS, language.slice(0, 2).toLowerCase()) ?? unit$7;
  const duration = parse$2(String(text), unit);
  parse$2.unit = unit$7;
  return duration ?? void 0;
}

const padded = (number, digits = 2) => String(number).padStart(digits, "0");
function clock(total) {
  const hours = Math.floor(total / 3600);
  const minutes = Math.floor(total % 3600 / 60);
  const seconds = Math.floor(total % 60);
  if (hours) return `${hours}:${padded(minutes)}:${padded(seconds)}`;
  return minutes ? `${minutes}:${padded(seconds)}` : String(seconds);
}
function durationText(seconds) {
  if (isNaN(seconds) || seconds <= 0) return "0";
  const milliseconds = seconds < 60 ? Math.floor(seconds * 1e3) % 1e3 : 0;
  return milliseconds ? `${clock(seconds)}.${padded(milliseconds, 3)}` : clock(seconds);
}
function timerText({ state, attributes, last_changed }, stateInWords) {
  if (state === "idle") return void 0;
  const written = String(attributes.remaining ?? attributes.duration);
  let seconds = written.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  if (state === "active" && attributes.remaining) seconds -= (Date.now() - Date.parse(last_changed)) / 1e3;
  if (isNaN(seconds) || seconds <= 0) return void 0;
  return state === "paused" ? `${clock(seconds)} (${stateInWords})` : clock(seconds);
}

const LANGUAGE_OF_FORMAT = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH"
};
const MOST_DECIMALS = 20;
const formats = /* @__PURE__ */ new Map();
function decimalsOfStep(step) {
  const ofSize = Math.ceil(-Math.log10(step || 1));
  const ofFraction = step % 1 ? 1 : 0;
  return Math.max(ofSize, ofFraction);
}
function decimalsFor(state, step, { precision, currency }) {
  if (typeof precision === "number") return { least: precision, most: precision };
  if (step !== void 0 && step !== null) return { least: 0, most: decimalsOfStep(Number(step)) };
  if (currency) return { least: 2, most: 2 };
  if (typeof state !== "string") return { least: 0, most: 2 };
  const [, fraction = ""] = state.split(".");
  return { least: fraction.length, most: fraction.length };
}
function formatFor(language, { least, most }, currency) {
  const key = `${language} ${least} ${most} ${currency}`;
  const format = formats.get(key) ?? new Intl.NumberFormat(language, {
    minimumFractionDigits: Math.min(least, MOST_DECIMALS),
    maximumFractionDigits: Math.min(most, MOST_DECIMALS),
    style: currency ? "currency" : void 0,
    currency
  });
  formats.set(key, format);
  return format;
}
function formatNumber({ locale, entities }, entity, state, { precision, currency }) {
  const chosen = locale.number_format;
  if (chosen === "none" || isNaN(Number(state))) return String(state);
  const language = chosen === "system" ? void 0 : LANGUAGE_OF_FORMAT[chosen] ?? locale.language;
  const options = { precision: precision ?? entities[entity.entity_id]?.display_precision, currency };
  return formatFor(language, decimalsFor(state, entity.attributes.step, options), currency).format(Number(state));
}

const NUMBER_DOMAINS = ["counter", "number", "input_number"];
const SECONDS_IN = { ms: 1e-3, s: 1, min: 60, h: 3600, d: 86400 };
const SPACE_BEFORE_PERCENT = ["cs", "de", "fi", "fr", "sk", "sv"];
const CURRENCY_CODE = /^[a-z]{3}$/i;
const UPDATE_SHOWS_PROGRESS = 4;
function updateText({ localize }, { attributes }, state) {
  const { in_progress, latest_version, skipped_version, supported_features = 0 } = attributes;
  if (state !== "on") {
    if (skipped_version !== latest_version) return localize("ui.card.update.up_to_date");
    return latest_version ?? localize("state.default.unavailable");
  }
  if (typeof in_progress === "number" && supported_features & UPDATE_SHOWS_PROGRESS)
    return localize("ui.card.update.installing_with_progress", { progress: in_progress });
  return in_progress ? localize("ui.card.update.installing") : latest_version;
}
function textWithoutUnit(hass, entity, state, precision) {
  const domain = domainOf(entity.entity_id);
  if (NUMBER_DOMAINS.includes(domain)) return formatNumber(hass, entity, state, { precision });
  return domain === "update" ? updateText(hass, entity, state) : hass.formatEntityState(entity, state);
}
function withUnit(number, unit, { locale }) {
  const isJoined = unit === "%" && !SPACE_BEFORE_PERCENT.includes(locale.language);
  return isJoined ? number + unit : `${number} ${unit}`;
}
function stateText(hass, entity, options) {
  const { state = entity.state, precision, showUnits, units, escape = (text) => text } = options;
  const { unit_of_measurement: ownUnit, state_class, device_class } = entity.attributes;
  if (state === "unknown" || state === "unavailable") return hass.localize(`state.default.${state}`);
  if (!ownUnit && !state_class) return escape(textWithoutUnit(hass, entity, state, precision));
  const secondsInUnit = device_class === "duration" ? own(SECONDS_IN, String(ownUnit)) : void 0;
  if (secondsInUnit) return durationText(parseFloat(state) * secondsInUnit);
  const currency = units || ownUnit;
  if (device_class === "monetary" && CURRENCY_CODE.test(String(currency)))
    return escape(formatNumber(hass, entity, state, { precision, currency }));
  const number = escape(formatNumber(hass, entity, state, { precision }));
  const unit = units || ownUnit && escape(ownUnit);
  return showUnits && unit ? withUnit(number, unit, hass) : number;
}

function createHelpers(card) {
  const dateHelpers = {};
  for (const [name, format] of Object.entries(DATE_FORMATS))
    dateHelpers[name] = (date) => format(card.hass, new Date(date));
  return {
    localize: (entity, state, precision, showUnits = true, units) => stateText(card.hass, entity, {
      state,
      precision: precision === "card" ? card.definition.config.numeric_precision : precision,
      showUnits,
      units
    }),
    relativeTime: (date, capitalize = false) => date ? b$2`<ha-relative-time
            id="relative-time"
            class="ellipsis"
            .hass=${card.hass}
            .datetime=${date}
            .capitalize=${capitalize}
          ></ha-relative-time>` : "",
    parseDuration: (text, unit, language = card.hass.locale.language) => parseDuration(text, unit, language),
    toastMessage: (message) => card.actions.toast({ message }),
    toast: (params) => card.actions.toast(params),
    runAction: (action) => card.actions.run(action),
    escape: escapeHtml,
    ...dateHelpers
  };
}

class TrackedStates {
  constructor(card) {
    this.card = card;
    /** What scripts get: always the newest states. */
    this.proxy = new Proxy({}, this);
    /** The last id that was read and is not there. */
    this.lastMissing = void 0;
    this.ids = /* @__PURE__ */ new Set();
  }
  track(id) {
    this.ids.add(id);
  }
  trackGroupMembers() {
    const { states } = this.card.hass;
    for (const id of this.ids) {
      for (const member of asList(states[id]?.attributes.entity_id)) this.ids.add(member);
    }
  }
  changedBetween(before, now) {
    for (const id of this.ids) if (before.states[id] !== now.states[id]) return true;
    return false;
  }
  get(_target, id) {
    if (typeof id !== "string") return void 0;
    const entity = this.card.hass.states[id];
    if (id.includes(".")) this.ids.add(id);
    if (!entity) this.lastMissing = id;
    return entity;
  }
  has(_target, id) {
    return id in this.card.hass.states;
  }
  ownKeys() {
    return Object.keys(this.card.hass.states);
  }
  getOwnPropertyDescriptor(_target, id) {
    const value = own(this.card.hass.states, id);
    return value && { value, enumerable: true, configurable: true };
  }
}

class Scope {
  constructor(card, variables) {
    this.card = card;
    this.variables = variables;
    this.handingOver = false;
    this.hass = void 0;
    this.helpers = void 0;
    this.states = new TrackedStates(card);
  }
  /** Whether the result of the script that runs goes to another card. */
  get isHandingOver() {
    return this.handingOver;
  }
  /** The value with every script in it, however deep, replaced by its result. Maps and lists are copies. */
  evaluate(value) {
    if (typeof value === "object" && value)
      return mapLeaves(value, (leaf) => mayBeScript(leaf) ? this.evaluate(leaf) : leaf);
    if (!mayBeScript(value)) return value;
    const script = scriptIn(value);
    return typeof script === "string" ? script : this.run(script, value);
  }
  /** The same, for config that another card gets. Jinja stays as it is written, for that card to run. */
  handOver(value) {
    const wasHandingOver = this.handingOver;
    this.handingOver = true;
    try {
      return mapLeaves(value, (leaf) => {
        if (!mayBeScript(leaf)) return leaf;
        const result = this.evaluate(leaf);
        noteScriptResult(result, this.card.definition);
        return result;
      });
    } finally {
      this.handingOver = wasHandingOver;
    }
  }
  /** Home Assistant's object as scripts get it: with our `states`, so that what they read there is tracked too. */
  trackingHass() {
    const { hass } = this.card;
    this.hass ??= { ...retiredFields(hass), ...hass, states: this.states.proxy };
    return this.hass;
  }
  /** Call whenever the card has a new one. */
  forgetHass() {
    this.hass = void 0;
  }
  run(script, source) {
    const { card, states, variables } = this;
    const wasHandingOver = this.handingOver;
    states.lastMissing = void 0;
    this.prepareFor(script);
    try {
      const body = script.body(script.usesLocalize ? window.localize ?? this.bareLocalize() : void 0);
      const { element, entity, hass } = card;
      return body.call(element, states.proxy, entity, hass.user, this.hass, variables.proxy, b$2, this.helpers);
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      throw scriptError({ error, source, missingEntity: states.lastMissing }, card);
    } finally {
      this.handingOver = wasHandingOver;
    }
  }
  prepareFor(script) {
    if (script.usesHass) this.trackingHass();
    if (script.usesElement) this.card.lendElement();
    if (script.clones) this.card.definition.makeCloneable();
    if (script.usesHelpers) this.helpers ??= createHelpers(this.card);
    if (script.handsOver) this.handingOver = true;
  }
  /** `helpers.localize`, which also takes an entity's id. */
  bareLocalize() {
    this.helpers ??= createHelpers(this.card);
    const { localize } = this.helpers;
    return (entityOrId, ...options) => {
      const entity = typeof entityOrId === "string" ? this.states.proxy[entityOrId] : entityOrId;
      if (!entity) throw new TypeError("localize was given no entity");
      return localize(entity, ...options);
    };
  }
}

class Values {
  constructor(card) {
    this.card = card;
    this.scopeOfConfig = void 0;
    this.jinjaIfUsed = void 0;
  }
  get scope() {
    this.scopeOfConfig ??= new Scope(this.card, new Variables(this));
    return this.scopeOfConfig;
  }
  get states() {
    return this.scope.states;
  }
  get variables() {
    return this.scope.variables;
  }
  get isWatchingJinja() {
    return Boolean(this.jinjaIfUsed?.isWatching);
  }
  get jinja() {
    this.jinjaIfUsed ??= new JinjaTemplates(this.card);
    return this.jinjaIfUsed;
  }
  /** Whether this is Jinja that an administrator wrote. Any other is just text. */
  isJinja(written) {
    return holdsJinja(written) && this.jinja.mayRun(written);
  }
  liveJinja(written, template) {
    return this.jinja.live(written, this.variables.proxy, template);
  }
  jinjaOnce(written) {
    return this.jinja.once(written, this.variables.proxy);
  }
  /** Runs scripts only. */
  evaluate(written) {
    return this.scope.evaluate(written);
  }
  text(written) {
    return this.isJinja(written) ? this.liveJinja(written).text ?? "" : this.evaluate(written);
  }
  /** Literal config and the results of scripts are HTML. What a Jinja tag gives is text. */
  html(written) {
    if (!this.isJinja(written)) return this.evaluate(written);
    return asHtml(this.liveJinja(written, withMarkupSetAside(written)).text ?? "");
  }
  /** For options that may be numbers, lists or booleans. */
  data(written) {
    if (!this.isJinja(written)) return this.evaluate(written);
    const { text } = this.liveJinja(written);
    return text === void 0 ? void 0 : asData(text);
  }
  /** Undefined if nothing is said. `inDoubt` stands in for a Jinja template that has failed, or has no result yet. */
  condition(written, inDoubt = false) {
    if (this.isJinja(written)) {
      const { text } = this.liveJinja(written);
      return text === void 0 ? inDoubt : isTrue(text);
    }
    const value = this.evaluate(written);
    return value === void 0 || value === null ? void 0 : Boolean(value);
  }
  /** In milliseconds. One that cannot be read is reported, and counts as absent. */
  duration(option, written, bare) {
    return this.readDuration(option, this.data(written), bare);
  }
  /** The same, for a value whose templates have run. */
  readDuration(option, value, bare = "milliseconds") {
    if (isNoDuration(value)) return void 0;
    const length = asMilliseconds(value, bare);
    if (length !== void 0) return length;
    const text = asText(value);
    this.card.report({
      kind: "option",
      where: `${this.card.definition.name}, ${option}`,
      what: text === void 0 ? "Its value is not a duration." : `"${text}" is not a duration.`,
      mend: `Write ${durationSpellings(bare)}.`
    });
    return void 0;
  }
  variable(definition) {
    if (!this.isJinja(definition)) return this.evaluate(definition);
    const { text, failed } = this.liveJinja(definition);
    return failed ? definition : asData(text ?? "");
  }
  staysAsWritten(definition) {
    return this.scope.isHandingOver && this.isJinja(definition);
  }
  /** Call with what a script made, if it may become the config of another card. */
  distrust(result) {
    noteScriptResult(result, this.card.definition);
  }
  isTypedBoolean(entry) {
    return isTypedBoolean(entry, this.card);
  }
  configChanged() {
    this.scopeOfConfig = void 0;
    this.jinjaIfUsed?.forgetVerdicts();
  }
  hassChanged() {
    this.scopeOfConfig?.forgetHass();
  }
  /** Ends the Jinja that this render has not used. */
  renderEnded() {
    this.jinjaIfUsed?.sweep();
  }
  stopJinja() {
    this.jinjaIfUsed?.stopAll();
  }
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
  const isUntouched = (element.getAttribute("style") ?? "") === before;
  if (!isUntouched) writeDeclarations(element, before, text);
  else if (text !== before) element.setAttribute("style", text);
}
function writeClasses(element, before, classes = "") {
  const ours = `${before} ${classes}`.split(" ");
  const foreign = before === void 0 ? [] : [...element.classList].filter((name) => !ours.includes(name));
  element.className = [classes, ...foreign].join(" ").trim();
}
function writeAttributes(element, before, attributes) {
  let differed = false;
  for (const name in before) {
    if (attributes && name in attributes) continue;
    element.removeAttribute(name);
    differed = true;
  }
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (value !== void 0 && value !== false) element.setAttribute(name, value === true ? "" : String(value));
    else if (before) element.removeAttribute(name);
    differed = true;
  }
  return differed;
}

const SUCCESSORS = {
  "item-icon": "--state-icon-color",
  "item-icon-active": "--state-active-color",
  "card-background": "--card-background-color"
};
const RETIRED = /var\(\s*--paper-(?<key>item-icon|item-icon-active|card-background)-color\s*\)/g;
const RETIRED_BACKGROUND = "var(--paper-card-background-color)";
function withoutRetiredVariables(css) {
  if (!css.includes("--paper-")) return css;
  return css.replace(RETIRED, (_, key) => `var(--paper-${key}-color, var(${SUCCESSORS[key]}))`);
}

const CONTEXT_MATTERS = /<\/?(t[rdh]|tbody|thead|tfoot|col|colgroup|caption|form|script|noscript)\b/i;
const MARKUP = /[<&]/;
function writeHtml(element, markup) {
  if (CONTEXT_MATTERS.test(markup)) {
    const template = document.createElement("template");
    template.innerHTML = markup;
    element.replaceChildren(document.importNode(template.content, true));
  } else element.innerHTML = markup;
}
function writeText({ element, tag, content: before }, text) {
  const first = before === void 0 ? null : element.firstChild;
  if (tag !== "style" && MARKUP.test(text)) writeHtml(element, text);
  else if (first instanceof Text && !first.nextSibling) first.data = text;
  else element.textContent = text;
}
const isForLit = (content) => typeof content === "object" && content !== null && ("values" in content || "strings" in content);
function renderWithLit(filled, content, host) {
  if (!filled.litAnchor) {
    filled.litAnchor = document.createComment("");
    filled.element.replaceChildren(filled.litAnchor);
  }
  D$1(content, filled.element, { host, renderBefore: filled.litAnchor });
}
function writeContent(filled, content, host) {
  const isNode = content instanceof Node;
  if (!isNode && isForLit(content)) renderWithLit(filled, content, host);
  else {
    filled.litAnchor = void 0;
    if (isNode) filled.element.replaceChildren(content);
    else writeText(filled, withoutRetiredVariables(String(content ?? "")));
  }
  filled.content = content;
}
function writeContentBeforeAdded(filled, content, host) {
  const { element, contentEnd } = filled;
  const added = [];
  if (contentEnd?.parentNode === element) {
    while (contentEnd.nextSibling) added.push(element.removeChild(contentEnd.nextSibling));
  }
  writeContent(filled, content, host);
  filled.contentEnd = element.lastChild;
  if (added.length) element.append(...added);
}

const inert = document.implementation.createHTMLDocument();
const blanks = new BoundedMap(500);
function blankFor({ tag, id, classes, style }) {
  return blanks.remember(`${tag}#${id}.${classes}{${style}`, () => {
    const element = inert.createElement(tag);
    writeAttributes(element, void 0, { id, class: classes, style: style || void 0 });
    return { element, classes, style };
  });
}
function create(part) {
  const blank = blankFor(part);
  return {
    element: document.importNode(blank.element),
    tag: part.tag,
    key: part.key,
    id: part.id,
    // The blank's texts, so that cards which look alike keep one copy between them.
    classes: blank.classes,
    style: blank.style,
    attributes: void 0,
    properties: void 0,
    content: void 0,
    litAnchor: void 0,
    contentEnd: null,
    children: void 0,
    isSetUp: false
  };
}
function restyle$1(drawn, { classes, style }) {
  if (classes !== drawn.classes) {
    writeClasses(drawn.element, drawn.classes, classes);
    drawn.classes = classes;
  }
  const isSameStyle = style === drawn.style;
  writeStyle(drawn.element, drawn.style, isSameStyle ? drawn.style : style);
  if (!isSameStyle) drawn.style = style;
}
function writeProperties(drawn, properties) {
  const before = drawn.properties;
  for (const name in properties) {
    if (properties[name] === before?.[name]) continue;
    Reflect.set(drawn.element, name, properties[name]);
    drawn.properties = properties;
  }
}
function fill(drawn, part, host) {
  const { attributes, content, children, setUp } = part;
  if (writeAttributes(drawn.element, drawn.attributes, attributes)) drawn.attributes = attributes;
  writeProperties(drawn, part.properties);
  if (content !== drawn.content || Array.isArray(content)) {
    if (part.keepsAdded) writeContentBeforeAdded(drawn, content, host);
    else writeContent(drawn, content, host);
  }
  if (children) {
    const isFirstTime = !drawn.children;
    drawn.children ??= [];
    drawParts(drawn.element, drawn.children, children, host);
    if (isFirstTime) drawn.children = drawn.children.slice();
  }
  if (setUp && !drawn.isSetUp) {
    drawn.isSetUp = true;
    setUp(drawn.element);
  }
}
function placeOf$1(index, drawn, parent) {
  for (let earlier = index - 1; earlier >= 0; earlier--) {
    const element = drawn[earlier]?.element;
    if (element?.parentNode === parent) return element.nextSibling;
  }
  return parent.firstChild;
}
function bringForward({ tag, key, id }, drawn, index) {
  const displaced = drawn[index];
  if (!displaced) return void 0;
  for (let later = index; later < drawn.length; later++) {
    const candidate = drawn[later];
    if (!candidate || candidate.id !== id || candidate.key !== key || candidate.tag !== tag) continue;
    drawn[later] = displaced;
    drawn[index] = candidate;
    return candidate;
  }
  return void 0;
}
function drawParts(parent, drawn, parts, host) {
  let index = 0;
  for (const part of parts) {
    if (!part) continue;
    const known = bringForward(part, drawn, index);
    if (known) {
      restyle$1(known, part);
      fill(known, part, host);
    } else {
      const made = create(part);
      drawn.splice(index, 0, made);
      fill(made, part, host);
      parent.insertBefore(made.element, placeOf$1(index, drawn, parent));
    }
    index += 1;
  }
  while (drawn.length > index) drawn.pop()?.element.remove();
}

class Painter {
  constructor(element, root) {
    this.element = element;
    this.root = root;
    this.drawn = [];
    this.writtenStyles = void 0;
    /** They are written with the rest of a render, unless a script needs them sooner. */
    this.dueStyles = void 0;
    /** Whether a script has had the element, and so may have written styles there too. */
    this.isLent = false;
    this.fillsSection = false;
  }
  wantHostStyles(styles) {
    this.dueStyles = styles;
  }
  /** Call before a script that can reach the element: it reads this render's colours, and what it writes stays. */
  lendElement() {
    this.writeHostStyles();
    this.isLent = true;
  }
  paint(parts, fillsSection) {
    this.writeHostStyles();
    if (fillsSection || this.fillsSection) this.element.classList.toggle("section", fillsSection);
    this.fillsSection = fillsSection;
    drawParts(this.root, this.drawn, parts, this.element);
  }
  writeHostStyles() {
    const { writtenStyles: written, dueStyles: wanted } = this;
    if (!wanted) return;
    const { style } = this.element;
    for (const name in written) if (!wanted[name]) style.removeProperty(name);
    for (const name in wanted) {
      const present = this.isLent ? style.getPropertyValue(name) : written?.[name];
      if (wanted[name] !== present) style.setProperty(name, wanted[name] ?? null);
    }
    this.writtenStyles = wanted;
    this.dueStyles = void 0;
  }
}

class MediaPicture {
  constructor(card) {
    this.card = card;
  }
  addressOf(picture) {
    if (!picture.startsWith("media-source://")) return picture;
    if (this.media?.id !== picture) void this.fetch(picture);
    return this.media?.address;
  }
  async fetch(id) {
    const media = { id };
    this.media = media;
    media.address = await mediaAddress(this.card.hass, id);
    this.card.redraw();
  }
}

function reconfigured(element, config) {
  try {
    element.setConfig(config);
    return element;
  } catch {
    return void 0;
  }
}
class NestedCards {
  constructor(host) {
    this.host = host;
    /** Most buttons have none, and so need no map. */
    this.cards = void 0;
  }
  get elements() {
    return Object.fromEntries([...this.cards ?? []].map(([key, { element }]) => [key, element]));
  }
  get problems() {
    return [...this.cards?.values() ?? []].flatMap(({ problems }) => problems);
  }
  isReachedBy(event) {
    const path = event.composedPath();
    return Object.values(this.elements).some((element) => path.includes(element));
  }
  /** The card for this config: the same as before, if it can be. Undefined until Home Assistant's helpers have loaded. */
  cardFor(key, config) {
    const known = this.cards?.get(key);
    const card = known && sameTree(known.config, config) ? known : this.build(key, config, known);
    if (!card) return void 0;
    card.fromEarlierConfig = false;
    this.cards ??= /* @__PURE__ */ new Map();
    this.cards.set(key, card);
    return card.element;
  }
  /** A card that is not shown for now is kept as it is, to come back with its state, unless it belongs to an old config. */
  dropStale(shownKeys) {
    this.cards?.forEach(({ fromEarlierConfig, element }, key) => {
      if ((fromEarlierConfig || isErrorCard(element)) && !shownKeys.includes(key)) this.forget(key);
    });
  }
  /** It is built anew by the next render. */
  forget(key) {
    this.cards?.delete(key);
  }
  forgetAll() {
    this.cards = void 0;
  }
  /** A card whose code arrives late asks for this. */
  rebuild(key) {
    this.forget(key);
    this.host.redraw();
  }
  configChanged() {
    this.cards?.forEach((card) => {
      card.fromEarlierConfig = true;
    });
  }
  hassChanged() {
    if (this.cards) for (const { element } of this.cards.values()) this.giveHass(element);
  }
  previewChanged() {
    this.cards?.forEach(({ element }) => {
      element.preview = this.host.preview;
    });
  }
  build(key, config, known) {
    const copy = copyTree(config);
    const { problems } = this.host.definition.library;
    const problemsBefore = problems.length;
    const reused = known && this.mayReuse(key, known, config) ? reconfigured(known.element, config) : void 0;
    const element = reused ?? loadedCardHelpers(() => this.host.redraw())?.createCardElement(config);
    if (!element) return void 0;
    element.preview = this.host.preview;
    this.giveHass(element);
    return { element, config: copy, problems: problems.splice(problemsBefore), fromEarlierConfig: false };
  }
  mayReuse(key, known, config) {
    if (known.config.type !== config.type || isErrorCard(known.element)) return false;
    const isButton = known.element.localName === this.host.element.localName;
    if (known.fromEarlierConfig && !isButton) return false;
    const field = own(this.host.definition.config.custom_fields, key);
    return !(isMap(field) && asBoolean(field.force_recreate));
  }
  /** A card that fails on a new `hass` must not take the card around it along. */
  giveHass(card) {
    try {
      card.hass = this.host.hass;
    } catch (error) {
      const where = `${this.host.definition.name}, <${card.localName}>`;
      this.host.report(problemFrom(error, { kind: "config", where, mend: "Correct the nested card." }));
    }
  }
}

const CARD_OR_ENTRY = { ...BUTTON_OPTIONS, ...ENTRY_OPTIONS };
const KEYS = [...keysOf$1(CARD_OR_ENTRY), "style"];
function doubtOptions(options, place) {
  for (const key of Object.keys(options)) doubtSpelling(key, KEYS, place.at(key));
  noteDoubts(CARD_OR_ENTRY, options, place);
}
function doubtBooleanValue({ value, id, operator }, place) {
  if (typeof value !== "boolean" || id || operator === "template" || operator === "default") return;
  const what = `YAML reads an unquoted on or off as ${value}, so any other entry that matches comes first.`;
  place.at("value").note(what, "Put the word in quotes.");
}
function lintValues(written, owner) {
  const notes = [];
  noteFaults(BUTTON_OPTIONS, written, new Place(notes, owner), Boolean(written.template));
  return notes;
}
function lint(written, owner) {
  const notes = [];
  const card = new Place(notes, owner);
  const config = normalise(written);
  doubtOptions(config, card);
  config.state?.forEach((entry, index) => {
    const place = card.at("state").at(index);
    doubtOptions(entry, place);
    doubtBooleanValue(entry, place);
  });
  return notes.concat(lintValues(written, owner));
}

const slipsOfTemplates = /* @__PURE__ */ new WeakMap();
function templateSlips(template, name) {
  if (!isMap(template)) return [];
  const slips = slipsOfTemplates.get(template) ?? lint(template, `button-card template "${name}"`);
  slipsOfTemplates.set(template, slips);
  return slips;
}
function slipsOf({ applied, library, written, name }, isNested) {
  const ofTemplates = applied.flatMap((template) => templateSlips(library.templates[template], template));
  return ofTemplates.concat(isNested ? lintValues(written, name) : lint(written, name));
}

const MOST_INSIDE_ONE$1 = 2e3;
const MOST_REPEATS = 1;
class Nest {
  constructor(card) {
    this.card = card;
    this.parent = void 0;
    /** These two count only in the outermost card. */
    this.cardsInside = 0;
    this.endless = void 0;
  }
  get isNested() {
    return this.parent !== void 0;
  }
  get outermost() {
    return this.parent?.outermost ?? this;
  }
  /** Set by a card inside this one that nests without end. */
  get fault() {
    return this.endless;
  }
  /** The nearest first. */
  outerCards() {
    return this.parent ? [this.parent.card, ...this.parent.outerCards()] : [];
  }
  enter(parent) {
    this.parent = parent;
    if (parent) parent.outermost.cardsInside += 1;
  }
  /** The parent is kept, as a hidden card goes on rendering while it is out of the page. */
  leave() {
    if (this.parent) this.parent.outermost.cardsInside -= 1;
  }
  /** Call when what the card shows may have changed, so that it is tried again. */
  forgetFault() {
    this.endless = void 0;
  }
  /** Throws if this card is part of a nest without end, and has the outermost card show that. */
  check() {
    if (!this.parent) return;
    const { written, applied } = this.card.definition;
    const { outermost } = this;
    const outer = this.outerCards();
    const repeats = outer.filter(({ definition }) => sameTree(definition.written, written)).length;
    const isTooLarge = outer.length > LIMITS.cardNesting || outermost.cardsInside > MOST_INSIDE_ONE$1;
    if (repeats <= MOST_REPEATS && !isTooLarge) return;
    const template = applied[applied.length - 1];
    const { name } = outermost.card.definition;
    outermost.endless = new ProblemError({
      kind: "limit",
      where: template ? `${name}, template "${template}"` : name,
      what: `Its cards nest without end (the limits are ${LIMITS.cardNesting} deep and ${MOST_INSIDE_ONE$1} in all).`,
      mend: "Look for a custom field that inherits the template which makes it."
    });
    outermost.card.redraw();
    throw outermost.endless;
  }
}

const PREFIX = { card: "", icon: "icon_" };
const slotsOf = (surface) => GESTURES.map((gesture) => ({ gesture, option: `${PREFIX[surface]}${gesture}_action` }));
const SLOTS = { card: slotsOf("card"), icon: slotsOf("icon") };
const TOGGLED_DOMAINS = ["fan", "input_boolean", "light", "switch", "group", "automation", "humidifier"];
const TOGGLE = { action: "toggle" };
const MORE_INFO$1 = { action: "more-info" };
const actionFor = (config, surface, gesture) => own(config, `${PREFIX[surface]}${gesture}_action`);
function gesturesOf(surface, config, values) {
  let gestures;
  for (const { gesture, option } of SLOTS[surface]) {
    const written = config[option];
    if (!written || written === NO_ACTION) continue;
    const action = isMap(written) ? written : ACTION.read(values.evaluate(written));
    if (!isMap(action)) continue;
    const type = actionType(values.text(action.action));
    if (!type) continue;
    gestures ??= { keyboard: !config.disable_kbd };
    gestures[gesture] = type;
    if (gesture === "hold" && action.repeat) {
      gestures.repeat = values.duration(`${option}.repeat`, action.repeat);
      gestures.repeatLimit = asNumber(values.data(action.repeat_limit));
    }
  }
  return gestures;
}
function checkMomentary(surface, definition, values) {
  const { config } = definition;
  const prefix = PREFIX[surface];
  if (config[`${prefix}press_action`] === NO_ACTION && config[`${prefix}release_action`] === NO_ACTION) return false;
  const gestures = gesturesOf(surface, config, values);
  if (!gestures || !isMomentary(gestures)) return false;
  if (!gestures.tap && !gestures.hold && !gestures.double_tap) return true;
  throw new ProblemError({
    kind: "config",
    where: `${definition.name}, ${prefix}press_action`,
    what: "Press and release cannot be combined with tap, hold or double tap.",
    mend: 'Set the others to "none".'
  });
}
function defaultTap(entity) {
  if (!entity) return NO_ACTION;
  const domain = domainOf(entity);
  if (domain === "input_button") {
    const press = { action: "call-service", service: "input_button.press", target: { entity_id: entity } };
    return press;
  }
  return TOGGLED_DOMAINS.includes(domain) ? TOGGLE : MORE_INFO$1;
}

const POINTER_EVENTS = ["click", "mousedown", "mouseup", "touchstart", "touchend", "touchcancel"];
const CONTROL_KEY = /^(Enter| |Arrow.+|Page.+|Home|End)$/;
const RIPPLE_PADDING_PX = "12";
function runActionsOf(surface, element, card) {
  listen(
    element,
    "action",
    ({ detail }) => card.actions.run(actionFor(card.definition.config, surface, detail?.action))
  );
}
function bindCard(element, card) {
  bindGestures(element, () => card.controls?.cardGestures);
  runActionsOf("card", element, card);
}
const copyOf = (event) => Reflect.construct(event.constructor, [event.type, event]);
function keepInputInside(element, card, applies = () => true) {
  const divert = (event) => {
    if (!applies()) return;
    event.stopPropagation();
    if (event.type === "action") return;
    card.element.parentElement?.dispatchEvent(copyOf(event));
    card.root.getElementById("card")?.dispatchEvent(new CustomEvent(event.type, { detail: FOR_RIPPLE }));
  };
  for (const type of [...POINTER_EVENTS, "action"]) element.addEventListener(type, divert, { passive: true });
}
function fitRippleToIcon(icon, root, isFitted) {
  const ripple = root.querySelector("#card > ha-ripple");
  if (!ripple?.parentElement) return;
  ripple.toggleAttribute("icon", isFitted);
  if (!isFitted) return;
  const inner = icon.getBoundingClientRect();
  const outer = ripple.parentElement.getBoundingClientRect();
  const chosenPadding = getComputedStyle(icon).getPropertyValue("--button-card-ripple-icon-inset-padding");
  const padding = parseFloat(chosenPadding || RIPPLE_PADDING_PX);
  const gaps = [inner.top - outer.top, outer.right - inner.right, outer.bottom - inner.bottom, inner.left - outer.left];
  ripple.style.setProperty("--icon-inset", gaps.map((gap) => `${Math.max(0, gap - padding)}px`).join(" "));
}
function bindIcon(icon, card) {
  const hasGestures = () => card.controls?.iconGestures !== void 0;
  bindGestures(icon, () => card.controls?.iconGestures);
  keepInputInside(icon, card, hasGestures);
  runActionsOf("icon", icon, card);
  listen(icon, "pointerenter", () => fitRippleToIcon(icon, card.root, hasGestures()));
  listen(icon, "pointerleave", () => fitRippleToIcon(icon, card.root, false));
}
function passesOverlay(event) {
  if (event.type === "keydown") return CONTROL_KEY.test(event.key ?? "");
  return !event.detail && event.target instanceof Element && event.target.closest("#card") !== null;
}
const guardedRoots = /* @__PURE__ */ new WeakSet();
function guardCovered(card, lock) {
  if (guardedRoots.has(card.root)) return;
  guardedRoots.add(card.root);
  const intercept = (event) => {
    const isLocked = card.controls?.hasLock && !lock.isOpen;
    const isCovered = isLocked || card.controls?.hasSpinner;
    if (!isCovered || !passesOverlay(event)) return;
    event.stopPropagation();
    event.preventDefault();
    if (isLocked && (event.type === "click" || isActivationKey(event))) lock.tryToOpen();
  };
  for (const type of ["keydown", "click"]) listen(card.root, type, intercept, { capture: true });
}

const TAGS = /<[^>]*>/g;
const ICON_SET = /^\w+:(?=\S)/;
const firstAction = ({ tap, hold, double_tap, press, release }) => tap ?? hold ?? double_tap ?? press ?? release ?? "";
function literalWords(written) {
  if (mayBeScript(written) || typeof written !== "string") return "";
  return written.replace(ICON_SET, "").replace(TAGS, "").trim();
}
function spokenName({ config, entity, hass }, gestures) {
  return literalWords(config.name) || entity?.attributes.friendly_name || literalWords(config.tooltip) || literalWords(config.icon) || config.entity || actionLabel(hass, gestures ? firstAction(gestures) : "perform-action");
}
const hasWords = (content) => typeof content === "string" ? /\S/.test(content.replace(TAGS, "")) : typeof content === "number";
const tabindex = ({ config }) => config.disable_kbd ? void 0 : 0;
function controlAttributes(card, { name, gestures, slider, standsApart }) {
  const attributes = { role: slider ? "slider" : "button", tabindex: tabindex(card) };
  if (!hasWords(name)) attributes["aria-label"] = spokenName(card, gestures);
  else if (slider) attributes["aria-labelledby"] = "name";
  else if (standsApart) attributes["aria-labelledby"] = "name state label";
  if (slider) {
    attributes["aria-valuemin"] = slider.min;
    attributes["aria-valuemax"] = slider.max;
    attributes["aria-valuenow"] = slider.value;
    attributes["aria-valuetext"] = `${slider.value}${slider.unit}`;
    attributes["aria-orientation"] = slider.vertical ? "vertical" : void 0;
  } else if (card.entity && gestures?.tap === "toggle") attributes["aria-pressed"] = String(isActive(card.entity));
  return attributes;
}
const iconAttributes = (card, gestures) => ({
  role: "button",
  tabindex: tabindex(card),
  "aria-label": `${spokenName(card, gestures)}: ${actionLabel(card.hass, firstAction(gestures))}`
});

const MID_LUMINANCE = 0.199;
const LIGHT_TEXT = "rgb(225, 225, 225)";
const DARK_TEXT = "rgb(28, 28, 28)";
const PLAIN_RGB = /^rgb\([\d, ]+\)$/;
const VARIABLE_NAME = /--[\w-]+/g;
let canvas;
function inheritedStyle(element) {
  const own = getComputedStyle(element);
  if (own.display) return own;
  const styled = searchUp(element, (around) => getComputedStyle(around).display ? around : void 0);
  return getComputedStyle(styled ?? element);
}
function valueOfVariables(colour, element) {
  const style = inheritedStyle(element);
  for (const name of colour.match(VARIABLE_NAME) ?? []) {
    const value = style.getPropertyValue(name);
    if (value) return value;
  }
  return "";
}
function asBrowserWritesIt(colour) {
  if (!CSS.supports("color", colour)) return "";
  canvas ??= document.createElement("canvas").getContext("2d");
  if (!canvas) return "";
  canvas.fillStyle = "#000";
  canvas.fillStyle = colour;
  return canvas.fillStyle;
}
function channelsOf(written, element) {
  const value = written.trimStart().startsWith("var") ? valueOfVariables(written, element) : written;
  const colour = PLAIN_RGB.test(value) ? value : asBrowserWritesIt(value);
  if (colour.startsWith("#")) return colour.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
  return colour.startsWith("rgb") ? colour.match(/[\d.]+/g)?.map(Number) : void 0;
}
function mix(from, to, share) {
  const mixed = to.map((target, index) => Math.round((from[index] ?? 0) * (1 - share) + target * share));
  return `rgb(${mixed.join(", ")})`;
}
const linear = (channel) => channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
function contrastColour(background, element) {
  const [red = 0, green = 0, blue = 0] = channelsOf(background, element) ?? [];
  const luminance = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  return luminance < MID_LUMINANCE ? LIGHT_TEXT : DARK_TEXT;
}

const TEXT = "var(--primary-text-color)";
const CARD_BACKGROUND = "var(--ha-card-background, var(--card-background-color))";
const COLD = [166, 209, 255];
const WHITE = [255, 255, 255];
const WARM = [255, 160, 0];
const BLACK = [0, 0, 0];
function keepingTextReadable(styles, element) {
  if (styles["background-color"] !== RETIRED_BACKGROUND || !styles.color) return styles;
  const hidesText = contrastColour(String(styles.color), element) === contrastColour(CARD_BACKGROUND, element);
  return hidesText ? { ...styles, "background-color": RETIRED_BACKGROUND.replace(")", ",transparent)") } : styles;
}
const iconColours = /* @__PURE__ */ new WeakMap();
function themeColour(entity, fillsCard) {
  if (!entity) return TEXT;
  if (fillsCard) return stateColour(entity, CARD_BACKGROUND) ?? TEXT;
  let colour = iconColours.get(entity);
  if (!colour) {
    colour = stateColour(entity) ?? TEXT;
    iconColours.set(entity, colour);
  }
  return colour;
}
function temperatureColour({ attributes: { color_temp, min_mireds, max_mireds } }) {
  if (!color_temp || !min_mireds || !max_mireds) return void 0;
  const warmth = (color_temp - min_mireds) / (max_mireds - min_mireds);
  return warmth < 0.5 ? mix(COLD, WHITE, 2 * warmth) : mix(WHITE, WARM, 2 * warmth - 1);
}
function lightColour(entity, ofTheme, element, byTemperature) {
  if (!entity) return ofTheme;
  const { rgb_color, color_temp, brightness } = entity.attributes;
  if (!(rgb_color || color_temp || brightness) || !isActive(entity)) return ofTheme;
  let colour = ofTheme;
  if (Array.isArray(rgb_color)) colour = `rgb(${rgb_color.map(Number).join()})`;
  else if (byTemperature) colour = temperatureColour(entity) ?? ofTheme;
  const channels = brightness ? channelsOf(colour, element) : void 0;
  return channels ? mix(channels, BLACK, (255 - brightness) / 500) : colour;
}
function writtenColour({ color }, values) {
  if (!color) return "";
  return withoutRetiredVariables(String(values.isJinja(color) ? values.text(color) : color));
}
const isAuto = (colour) => colour === "auto" || colour === "auto-no-temperature";
function mainColour({ config, entity, values }, entry, element, fillsCard) {
  const ofEntry = writtenColour(entry, values);
  const ofCard = writtenColour(config, values);
  if (ofEntry && !isAuto(ofEntry)) return ofEntry;
  if (ofCard && !isAuto(ofCard)) return !entity || isActive(entity) ? ofCard : themeColour(entity, fillsCard);
  const auto = ofEntry || ofCard;
  const ofTheme = themeColour(entity, fillsCard);
  const followsLight = auto && entity && domainOf(entity.entity_id) === "light";
  return followsLight ? lightColour(entity, ofTheme, element, auto === "auto") : ofTheme;
}
function paletteOf(card, entry, element) {
  const { config, entity } = card;
  const fillsCard = config.color_type === "card" || config.color_type === "label-card";
  const main = mainColour(card, entry, element, fillsCard);
  const ofTheme = themeColour(entity, false);
  const light = lightColour(entity, ofTheme, element, true);
  return {
    main,
    fillsCard,
    text: fillsCard ? contrastColour(main, element) : void 0,
    icon: fillsCard ? "inherit" : main,
    light,
    lightWithoutTemperature: entity?.attributes.color_temp ? lightColour(entity, ofTheme, element, false) : light
  };
}

const NO_LIST = [];
const NO_STYLES = { declarations: {}, live: [], text: "" };
const byCardList = /* @__PURE__ */ new WeakMap();
const BEFORE_WORD = /^(?=webkit|moz|ms[A-Z])|(?=[A-Z])/g;
const cssName = (name) => name.includes("-") ? name : name.replace(BEFORE_WORD, "-").toLowerCase();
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
function combine(ofCard, ofEntry) {
  const declarations = {};
  for (const map of [...ofCard, ...ofEntry]) for (const name in map) declarations[cssName(name)] = map[name];
  const isLive = (name) => mayBeScript(declarations[name]) || holdsJinja(declarations[name]);
  const live = Object.keys(declarations).filter(isLive);
  return { declarations, live, text: live.length ? void 0 : styleText(declarations) };
}
function combineOnce(ofCard, ofEntry) {
  let byEntryList = byCardList.get(ofCard);
  if (!byEntryList) {
    byEntryList = /* @__PURE__ */ new WeakMap();
    byCardList.set(ofCard, byEntryList);
  }
  let flattened = byEntryList.get(ofEntry);
  if (!flattened) {
    flattened = combine(ofCard, ofEntry);
    byEntryList.set(ofEntry, flattened);
  }
  return flattened;
}
function flatten(config, ofCard, ofEntry) {
  if (!ofCard && !ofEntry) return NO_STYLES;
  if (isExposed(config.styles) || isExposed(config.state)) return combine(asStyleList(ofCard), asStyleList(ofEntry));
  return combineOnce(ofCard ?? NO_LIST, ofEntry ?? NO_LIST);
}
function evaluate({ declarations, live }, values) {
  if (!live.length) return declarations;
  const result = { ...declarations };
  for (const name of live) result[name] = values.text(declarations[name]);
  return result;
}
function partStyles({ config, values }, entry, part) {
  return evaluate(flatten(config, config.styles?.[part], entry.styles?.[part]), values);
}
function partStyleText({ config, values }, entry, part) {
  const styles = flatten(config, config.styles?.[part], entry.styles?.[part]);
  return styles.text ?? styleText(evaluate(styles, values));
}
function fieldStyleText({ config, values }, entry, key) {
  const styles = flatten(config, own(config.styles?.custom_fields, key), own(entry.styles?.custom_fields, key));
  if (styles.text !== void 0 && !("grid-area" in styles.declarations)) return `${styles.text}grid-area:${key};`;
  return styleText({ ...evaluate(styles, values), "grid-area": key });
}

function hasNestedCards({ custom_fields: fields }) {
  for (const key in fields) if (isCardField(fields[key])) return true;
  return false;
}
function setUpCardField(field, card) {
  keepInputInside(field, card);
  listen(field, "ll-rebuild", (event) => {
    event.stopPropagation();
    card.nested.rebuild(field.id);
  });
}
function runForEffects(field, values) {
  try {
    if (mayBeScript(field)) values.evaluate(field);
  } catch {
  }
}
function valueOf(field, values) {
  if (!isCardField(field)) return values.html(field);
  return field.do_not_eval ? copyTree(field.card) : values.scope.handOver(field.card);
}
function fieldValues({ custom_fields: ofCard }, { custom_fields: ofEntry }, values) {
  const results = /* @__PURE__ */ new Map();
  for (const id in ofCard) {
    const isOverridden = ofEntry && hasOwn(ofEntry, id);
    if (isOverridden) runForEffects(ofCard[id], values);
    results.set(id, isOverridden ? void 0 : valueOf(ofCard[id], values));
  }
  for (const id in ofEntry) results.set(id, valueOf(ofEntry[id], values));
  return results;
}
function cardPart$1(card, id, config) {
  const content = card.nested.cardFor(id, config);
  return { tag: "div", key: "card", id, style: "", content, setUp: (field) => setUpCardField(field, card) };
}
function fieldParts(card, entry) {
  const { config } = card;
  const texts = [];
  const cards = [];
  if (config.custom_fields || entry.custom_fields) {
    for (const [id, value] of fieldValues(config, entry, card.values)) {
      if (value === void 0 || value === null) continue;
      const written = own(entry.custom_fields, id) ?? own(config.custom_fields, id);
      if (isCardField(written)) cards.push(cardPart$1(card, id, value));
      else texts.push({ tag: "div", key: "text", id, classes: "ellipsis", style: "", content: value });
    }
  }
  card.nested.dropStale(cards.map(({ id }) => id));
  const parts = texts.concat(cards);
  for (const part of parts) part.style = fieldStyleText(card, entry, part.id);
  return parts;
}

const REQUEST = "context-request";
const byContext = /* @__PURE__ */ new Map();
function askApp(context) {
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
  const isSubscription = event.subscribe && event.type === REQUEST;
  const shared = isSubscription ? byContext.get(context) ?? askApp(context) : void 0;
  if (!shared?.provided) return EventTarget.prototype.dispatchEvent.call(this, event);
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

function pictureOf({ config, entity, values }, entry) {
  if (!config.show_entity_picture) return void 0;
  const written = entry.entity_picture || config.entity_picture;
  return written ? values.text(written) : entity?.attributes.entity_picture;
}
function streamPart({ config, hass }, style) {
  const properties = {
    hass,
    cameraImage: config.entity,
    entity: config.entity,
    cameraView: "live",
    aspectRatio: streamRatio(config.live_stream_aspect_ratio),
    fitMode: config.live_stream_fit_mode
  };
  return { tag: "hui-image", style, properties, setUp: loadCameraImage };
}
function imagePart(card, entry, { icon, picture, style }, context) {
  const { config, entity, hass, values } = card;
  const { gestures } = context;
  const rotating = values.condition(entry.rotate) ?? values.condition(config.rotate) ?? false;
  const attributes = picture ? { rotating, src: card.picture.addressOf(String(picture)), draggable: "false", role: "presentation" } : { rotating, "data-state": entity?.state, "data-domain": Boolean(entity) };
  return {
    tag: picture ? "img" : "ha-state-icon",
    id: "icon",
    classes: context.isCardClickable || gestures ? "enabled" : "",
    style,
    attributes: gestures ? { ...attributes, ...iconAttributes(card, gestures) } : attributes,
    properties: picture ? void 0 : stateIconProperties(hass, entity, icon),
    setUp: gestures && ((element) => bindIcon(element, card))
  };
}
function iconPart(card, entry, context) {
  const { config, entity, values } = card;
  const icon = config.show_icon ? values.text(entry.icon || config.icon) : void 0;
  const picture = pictureOf(card, entry);
  const pictureStyles = partStyles(card, entry, "entity_picture");
  const iconStyles = {
    color: context.colour,
    width: config.size,
    "--ha-icon-display": context.hasHeight ? "inline" : void 0,
    position: context.hasHeight || config.aspect_ratio ? "absolute" : "relative",
    ...partStyles(card, entry, "icon")
  };
  const cellStyle = partStyleText(card, entry, "img_cell");
  const hasIcon = config.show_icon && (icon || entity);
  if (!picture && !hasIcon) return void 0;
  const isStream = config.show_live_stream && config.entity && domainOf(config.entity) === "camera";
  const style = styleText(picture || isStream ? { ...iconStyles, ...pictureStyles } : iconStyles);
  const part = isStream ? streamPart(card, style) : imagePart(card, entry, { icon, picture, style }, context);
  return { tag: "div", id: "img-cell", style: cellStyle, children: [part] };
}

const JOINED_LAYOUTS = ["name_state", "icon_name_state"];
function ownName({ attributes, entity_id }) {
  const [, objectId] = entity_id.split(".");
  return attributes.friendly_name || objectId;
}
const isStructured = (name) => typeof name === "object" && asList(name).some((part) => isMap(part) && part.type);
function nameOf$1({ entity, hass, values }, written) {
  if (written && !isStructured(written)) return values.html(written);
  if (!entity) return "";
  const composed = written ? hass.formatEntityName?.(entity, written) : void 0;
  return escapeHtml(composed || ownName(entity));
}
function stateOf({ entity, config, hass, values }, written) {
  const display = written ? values.html(written) : void 0;
  if (display !== void 0 || !entity?.state) return display;
  const text = stateText(hass, entity, {
    precision: config.numeric_precision,
    showUnits: Boolean(config.show_units),
    units: config.units,
    escape: escapeHtml
  });
  return domainOf(entity.entity_id) === "timer" ? timerText(entity, text) ?? text : text;
}
const mayBeDecorated = (config, extraStyles) => Boolean(config.uix || config.card_mod) || /:(before|after)/.test(extraStyles);
const spaced = (content) => typeof content === "object" ? [" ", content, " "] : ` ${content} `;
function textPart(card, entry, { id, content, isSpaced }) {
  const style = partStyleText(card, entry, id);
  if (!content) return void 0;
  return {
    tag: "div",
    id,
    classes: "ellipsis",
    style,
    content: isSpaced ? spaced(content) : content,
    keepsAdded: true
  };
}
function lastChangedPart(card, entry, entity) {
  const tag = "ha-relative-time";
  const properties = { hass: hassFor(tag, card.hass), datetime: entity.last_changed };
  return { tag, id: "label", classes: "ellipsis", style: partStyleText(card, entry, "label"), properties };
}
function containerPart(card, entry, iconContext, extraStyles) {
  const { config, values } = card;
  const layout = config.layout ?? "";
  let name = config.show_name === false ? void 0 : nameOf$1(card, entry.name || config.name);
  let state = config.show_state ? stateOf(card, entry.state_display || config.state_display) : void 0;
  if (JOINED_LAYOUTS.includes(layout)) {
    name = name && state ? `${name}: ${state}` : name || state;
    state = void 0;
  }
  const icon = iconPart(card, entry, iconContext);
  const label = config.show_label ? values.html(entry.label || config.label) : void 0;
  const isSpaced = mayBeDecorated(config, extraStyles);
  const namePart = textPart(card, entry, { id: "name", content: name, isSpaced });
  const statePart = textPart(card, entry, { id: "state", content: state, isSpaced });
  const labelPart = config.show_last_changed && card.entity ? lastChangedPart(card, entry, card.entity) : textPart(card, entry, { id: "label", content: label, isSpaced });
  let classes = layout;
  if (!icon) classes += " no-icon";
  if (!namePart) classes += " no-name";
  if (!statePart) classes += " no-state";
  if (!labelPart) classes += " no-label";
  const style = partStyleText(card, entry, "grid");
  const children = [icon, namePart, statePart, labelPart, ...fieldParts(card, entry)];
  return { tag: "div", id: "container", classes, style, children };
}

function lockPart(card, styles, colour) {
  const { config, values, lock } = card;
  if (!values.condition(config.lock?.enabled, true)) {
    lock.disable();
    return void 0;
  }
  lock.enable(values.duration("lock.duration", config.lock?.duration, "seconds"));
  const { icon, className } = lock.look;
  const whenOpen = lock.isOpen ? { "pointer-events": "none" } : {};
  return {
    tag: "div",
    id: "overlay",
    style: styleText({ color: colour, ...styles, ...whenOpen }),
    setUp(overlay) {
      guardCovered(card, lock);
      lock.bind(overlay);
    },
    children: [{ tag: "ha-icon", id: "lock", classes: className, attributes: { icon } }]
  };
}
function spinnerPart(card, entry, style) {
  const { config, values } = card;
  const isConfigured = values.condition(entry.spinner) || values.condition(config.spinner);
  if (!isConfigured && !card.isBusy) return void 0;
  return {
    tag: "div",
    id: "spinner",
    style,
    setUp: () => guardCovered(card, card.lock),
    children: [{ tag: "div", id: "spinner-background" }, { tag: "ha-spinner" }]
  };
}
function wakeRipple() {
  this.querySelector("ha-ripple.unused")?.classList.remove("unused");
}
const RIPPLE_ON = { disabled: false };
const RIPPLE_OFF = { disabled: true };
const ripplePart = (root, isEnabled) => ({
  tag: "ha-ripple",
  classes: "unused",
  properties: isEnabled ? RIPPLE_ON : RIPPLE_OFF,
  setUp: () => root.addEventListener("pointerover", wakeRipple, { capture: true, once: true })
});
const EMPTY_SIDE = { right: "right", left: "left", up: "top", down: "bottom" };
function sliderPart(card, entry, { min, max, value, direction }) {
  const percentFull = 100 * (value - min) / (max - min);
  return {
    tag: "div",
    id: "slider-fill",
    style: styleText({ [EMPTY_SIDE[direction]]: `${100 - percentFull}%`, ...partStyles(card, entry, "slider") }),
    setUp: () => card.slider.bind()
  };
}

const COMPARE = {
  "==": (state, value) => state == value,
  "!=": (state, value) => state != value,
  "<": (state, value) => state < value,
  "<=": (state, value) => state <= value,
  ">": (state, value) => state > value,
  ">=": (state, value) => state >= value,
  regex: (state, value) => state.match(value) !== null
};
const operatorOf = ({ operator }) => operator || ENTRY_OPTIONS.operator.default;
function compares(state, entry, values) {
  const operator = operatorOf(entry);
  const compare = own(COMPARE, operator);
  if (!compare) return false;
  let operand;
  if (values.isJinja(entry.value)) {
    const { text } = values.liveJinja(entry.value);
    if (text === void 0) return false;
    operand = operator === "regex" ? text : asNumber(text) ?? text;
  } else operand = values.evaluate(entry.value);
  return compare(state, operand);
}
function standsFor(state, entry, values) {
  if (typeof entry.value !== "boolean" || entry.id !== void 0 || operatorOf(entry) !== "==") return false;
  return entry.value === asBoolean(state) && values.isTypedBoolean(entry);
}
function matchState({ config, entity, values }) {
  const entries = config.state;
  if (!entries) return void 0;
  if (!entity && !entries.some(({ operator }) => operator === "template")) return void 0;
  let fallback;
  for (const entry of entries) {
    if (entry.operator === "default") fallback = entry;
    else if (entry.operator === "template") {
      if (values.condition(entry.value)) return entry;
    } else if (entity && compares(entity.state, entry, values)) return entry;
  }
  return fallback ?? (entity && entries.find((entry) => standsFor(entity.state, entry, values)));
}

function closeOuterTooltips(tooltip, card) {
  listen(tooltip, "wa-show", (event) => {
    event.stopPropagation();
    for (const root of card.outerRoots()) {
      const outer = root.querySelector("wa-tooltip");
      if (outer) setTimeout(() => outer.hide?.(), Number(outer.getAttribute("hide-delay")));
    }
  });
}
function optionsOf({ tooltip }, values) {
  if (!tooltip || tooltip === true) return {};
  const written = isMap(tooltip) ? tooltip : { content: tooltip };
  return mapValues(written, (value, key) => key === "content" ? values.html(value) : values.data(value));
}
function tooltipPart(card, entry, style) {
  const { config, values } = card;
  if (!config.tooltip && !entry.tooltip) return void 0;
  const options = { ...optionsOf(config, values), ...optionsOf(entry, values) };
  if (!options.content) return void 0;
  const delay = values.readDuration("tooltip.delay", options.delay) ?? TOOLTIP_OPTIONS.delay.default;
  return {
    tag: "wa-tooltip",
    id: "tooltip",
    // The element stops listening for good once it has been detached, so each attachment gets a new one.
    key: String(card.attachments),
    style,
    attributes: {
      for: "card",
      placement: options.placement ? String(options.placement) : void 0,
      distance: asText(options.distance),
      skidding: asText(options.skidding),
      "show-delay": delay,
      "hide-delay": values.readDuration("tooltip.hide_delay", options.hide_delay) ?? delay,
      "without-arrow": !options.arrow
    },
    setUp: (tooltip) => closeOuterTooltips(tooltip, card),
    children: [{ tag: "span", classes: "tooltip", content: options.content }]
  };
}

const NO_ENTRY = {};
const CONTROL_TAG = /<(a|button|input|select|textarea|[\w-]+-(slider|switch|button|toggle))[\s>]/;
function hostSize(element, { width, height }) {
  const styles = width ? { flex: "0 0 auto", "max-width": "fit-content" } : {};
  if (height === "100%" && sitsInSquareGrid(element)) styles.height = "100%";
  return styles;
}
function hostStyles(element, declared, palette) {
  const styles = hostSize(element, declared);
  styles["--button-card-color"] = palette.text ?? palette.main;
  styles["--button-card-light-color"] = palette.light;
  styles["--button-card-light-color-no-temperature"] = palette.lightWithoutTemperature;
  styles["--button-card-ripple-color"] = palette.icon;
  return styles;
}
function blankView({ element, painter }, declared) {
  const style = styleText({ background: "none", "box-shadow": "none", "border-style": "none", ...declared });
  painter.wantHostStyles(hostSize(element, declared));
  return { parts: [{ tag: "ha-card", classes: "disabled", style, children: [{ tag: "div" }] }] };
}
function cardStyleText(config, declared, palette) {
  const filled = palette.fillsCard ? { color: palette.text, "background-color": palette.main, ...declared } : declared;
  return styleText(config.aspect_ratio ? { ...filled, position: "absolute" } : filled);
}
function extraStylesOf({ definition, values }) {
  const sheets = definition.extraStyles.map((written) => String(values.text(written) || "").trim());
  return sheets.join("\n").trim();
}
function classesOf(config, { isClickable, slider }) {
  let classes = "button-card-main";
  if (!isClickable) classes += " disabled";
  if (config.section_mode) classes += " section";
  if (slider) classes += slider.vertical ? " slider-y" : " slider-x";
  return classes;
}
const hasControlsInHtml = ({ children = [] }) => children.some((part) => typeof part?.content === "string" && CONTROL_TAG.test(part.content));
function cardPart(card, entry, style, inside) {
  const { container, gestures, slider } = inside;
  const takesInput = gestures !== void 0 || slider !== void 0;
  const standsApart = takesInput && (inside.hasInnerControls || hasControlsInHtml(container));
  const name = container.children?.find((part) => part?.id === "name")?.content;
  const control = takesInput ? controlAttributes(card, { name, gestures, slider, standsApart }) : void 0;
  return {
    tag: "ha-card",
    id: "card",
    classes: classesOf(card.config, inside),
    style,
    attributes: standsApart ? void 0 : control,
    properties: { config: card.definition.publicConfig },
    setUp: takesInput ? (element) => bindCard(element, card) : void 0,
    children: [
      container,
      ripplePart(card.root, inside.hasRipple),
      slider && sliderPart(card, entry, slider),
      standsApart ? { tag: "div", id: "card-control", attributes: control } : void 0
    ]
  };
}
const wrapperPart = ({ aspect_ratio: ratio }, children) => ({
  tag: "div",
  id: "aspect-ratio",
  style: ratio ? `--aspect-ratio:${cssRatio(ratio)};` : "display:inline;",
  children
});
function describeCard(card) {
  const { config, element, values } = card;
  const entry = matchState(card) ?? NO_ENTRY;
  const cardGestures = gesturesOf("card", card.config, values);
  const iconGestures = gesturesOf("icon", card.config, values);
  const hasRipple = values.condition(config.show_ripple) ?? Boolean(cardGestures ?? iconGestures);
  const lockStyles = partStyles(card, entry, "lock");
  const spinnerStyle = partStyleText(card, entry, "spinner");
  const declared = keepingTextReadable(partStyles(card, entry, "card"), element);
  const tooltipStyle = partStyleText(card, entry, "tooltip");
  if (config.color_type === "blank-card") return blankView(card, declared);
  const palette = paletteOf(card, entry, element);
  card.painter.wantHostStyles(hostStyles(element, declared, palette));
  const extraStyles = extraStylesOf(card);
  const slider = card.slider.range();
  const nests = hasNestedCards(config) || hasNestedCards(entry);
  const isClickable = Boolean(cardGestures ?? slider) || nests;
  const iconContext = {
    colour: palette.icon,
    hasHeight: Boolean(declared.height),
    isCardClickable: isClickable,
    gestures: iconGestures
  };
  const container = containerPart(card, entry, iconContext, extraStyles);
  const lock = lockPart(card, lockStyles, palette.text);
  const spinner = spinnerPart(card, entry, spinnerStyle);
  const hasInnerControls = nests || iconGestures !== void 0;
  const inside = { container, gestures: cardGestures, slider, isClickable, hasRipple, hasInnerControls };
  const main = cardPart(card, entry, cardStyleText(config, declared, palette), inside);
  const tooltip = tooltipPart(card, entry, tooltipStyle);
  const sheet = extraStyles ? { tag: "style", content: extraStyles } : void 0;
  return {
    parts: [sheet, wrapperPart(config, [main, lock, spinner, tooltip])],
    controls: { cardGestures, iconGestures, slider, hasLock: Boolean(lock), hasSpinner: Boolean(spinner) }
  };
}

function errorView(problem) {
  const message = describe$1(problem);
  const title = problem.kind === "script" ? SCRIPT_ERROR : "button-card";
  return { parts: [{ tag: "hui-error-card", key: message, setUp: (card) => errorCard(card, title, message) }] };
}

const MOST_OUTSIDE_RENDERS = 20;
const withdrawAll = (reports) => reports.forEach((withdraw) => withdraw());
class Faults {
  constructor() {
    this.ofRender = [];
    this.ofLastRender = [];
    this.ofConfig = [];
  }
  listUntilNextRender(problem) {
    this.ofRender.push(report(problem));
  }
  listWithConfig(problem) {
    this.ofConfig.push(report(problem));
    if (this.ofConfig.length > MOST_OUTSIDE_RENDERS) withdrawAll(this.ofConfig.splice(0, 1));
  }
  renderStarted() {
    this.renderEnded();
    this.ofLastRender = this.ofRender;
    this.ofRender = [];
  }
  /** A problem that both renders met has been listed all along. */
  renderEnded() {
    withdrawAll(this.ofLastRender);
    this.ofLastRender = [];
  }
  clear() {
    withdrawAll([...this.ofRender, ...this.ofConfig]);
    this.ofRender = [];
    this.ofConfig = [];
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
    this.state = "shown";
  }
  /** The card's parent, for as long as the card is hidden. */
  get holder() {
    return this.parent;
  }
  get isHidden() {
    return this.state !== "shown";
  }
  /** Whether its timer or its Jinja was stopped when its view went, so that only a render can tell if it should show. */
  get isAsleep() {
    return this.state === "asleep";
  }
  /** Whether the card is out of the page, with a place to come back to. */
  get isAside() {
    return !this.element.isConnected && keepsAside(this.parent, this.element);
  }
  fallAsleep() {
    if (this.isHidden) this.state = "asleep";
  }
  /** Call after each render. */
  set(hidden) {
    const { element } = this;
    if (!hidden && !this.isHidden) return;
    this.state = hidden ? "hidden" : "shown";
    const holder = element.parentElement ?? this.parent;
    this.parent = hidden ? holder : void 0;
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

class Rendering {
  constructor(card) {
    this.card = card;
    this.started = false;
    this.runsTemplates = false;
    this.drawnControls = void 0;
    /** Most cards never need these two. */
    this.hidingIfUsed = void 0;
    this.faults = void 0;
  }
  /** Whether this config has had its first render. */
  get isStarted() {
    return this.started;
  }
  get isUnderWay() {
    return this.runsTemplates;
  }
  get controls() {
    return this.drawnControls;
  }
  get hiding() {
    return this.hidingIfUsed;
  }
  configChanged() {
    this.started = false;
    this.faults?.clear();
  }
  /** Lists a problem: until the next render if a render met it, or else while the config stays. */
  report(problem) {
    this.faults ??= new Faults();
    if (this.runsTemplates) this.faults.listUntilNextRender(problem);
    else this.faults.listWithConfig(problem);
  }
  /** For a step whose fault is reported, and leaves the rest of the card as it is. */
  attempt(step) {
    try {
      return step();
    } catch (error) {
      this.report(this.problemOf(error));
      return void 0;
    }
  }
  /** Runs the templates, and gives the function that writes the outcome to the DOM. */
  prepare() {
    this.faults?.renderStarted();
    this.runsTemplates = true;
    const view = this.describeOrExplain();
    this.runsTemplates = false;
    const { definition } = this.card;
    return () => {
      try {
        this.draw(view);
      } catch (error) {
        this.draw(this.explain(error));
      }
      if (definition === this.card.definition) this.afterDraw();
    };
  }
  /** Stops all that would keep the card alive, unless it is hidden and has a place to come back to. */
  restIfGone() {
    if (this.hidingIfUsed?.isAside) return;
    const { timer, values } = this.card;
    if (timer.hasPeriod || values.isWatchingJinja) this.hidingIfUsed?.fallAsleep();
    timer.stop();
    values.stopJinja();
    this.faults?.clear();
  }
  problemOf(error) {
    return problemFrom(error, { kind: "config", where: this.card.definition.name, mend: "Correct the card." });
  }
  start() {
    const { config, definition, nest, subject, values } = this.card;
    nest.check();
    slipsOf(definition, nest.isNested).forEach(log);
    if (config.variables) values.variables.define(config.variables);
    subject.start();
    this.started = true;
  }
  describe() {
    const { card } = this;
    const fault = card.definition.failure ?? card.nest.fault;
    if (fault) throw fault;
    if (!this.started) this.start();
    card.values.variables.forgetResults();
    card.subject.update();
    card.values.variables.forgetResults();
    if (card.config.variables) card.values.variables.evaluateForced(card.config.variables);
    return describeCard(card);
  }
  describeOrExplain() {
    try {
      const view = this.describe();
      this.card.timer.readPeriod();
      return view;
    } catch (error) {
      const view = this.explain(error);
      this.attempt(() => this.card.timer.readPeriod());
      return view;
    }
  }
  explain(error) {
    const problem = this.problemOf(error);
    this.faults ??= new Faults();
    this.faults.listUntilNextRender(problem);
    if (this.card.nest.fault) this.card.nested.forgetAll();
    return errorView(problem);
  }
  draw({ parts, controls }) {
    this.drawnControls = controls;
    this.card.painter.paint(parts, Boolean(this.card.config.section_mode));
  }
  /** It runs after the card is drawn, as its script may look at that. */
  shouldHide() {
    const { config, preview, values } = this.card;
    if (!config.hidden || preview) return false;
    const wasHidden = Boolean(this.hidingIfUsed?.isHidden);
    this.runsTemplates = true;
    const isHidden = this.attempt(() => Boolean(values.condition(config.hidden, wasHidden)));
    this.runsTemplates = false;
    return isHidden ?? wasHidden;
  }
  afterDraw() {
    const isHidden = this.shouldHide();
    const { config, element, entity, subject, timer, values } = this.card;
    this.faults?.renderEnded();
    values.renderEnded();
    if (config.group_expand) values.states.trackGroupMembers();
    timer.restart(entity, subject.followsAll);
    if (isHidden) this.hidingIfUsed ??= new Hiding(element, () => this.restIfGone());
    this.hidingIfUsed?.set(isHidden);
    if (!element.isConnected) this.restIfGone();
  }
}

class Subject {
  constructor(card) {
    this.card = card;
    this.entity = void 0;
    /** `triggers_update: all`. */
    this.followsAll = false;
    /** These two are the options as written, for as long as they have to be evaluated again. */
    this.writtenEntity = void 0;
    this.writtenTriggers = void 0;
    this.hasDefaultTap = false;
    this.isTapSettled = false;
  }
  /** Call before the first render of each config. */
  start() {
    const { config } = this.card.definition;
    this.followsAll = false;
    this.writtenEntity = config.entity;
    this.writtenTriggers = config.triggers_update;
    this.hasDefaultTap = !("tap_action" in config);
    this.isTapSettled = false;
  }
  /** Call at the start of each render. A fault in `entity` or `triggers_update` leaves the card without them. */
  update() {
    const { card } = this;
    if (this.writtenEntity) card.rendering.attempt(() => this.findEntity());
    const id = card.definition.config.entity;
    this.refreshEntity();
    if (id) card.values.states.track(id);
    if (this.writtenTriggers) card.rendering.attempt(() => this.followTriggers());
    if (!this.isTapSettled) this.settleTap();
  }
  refreshEntity() {
    const id = this.card.definition.config.entity;
    this.entity = id ? this.card.hass.states[id] : void 0;
  }
  findEntity() {
    const { card, writtenEntity: written } = this;
    this.entity = void 0;
    const id = String(card.values.text(written) || "").trim() || void 0;
    const { config } = card.definition;
    if (id !== config.entity) this.isTapSettled = false;
    config.entity = id;
    if (!holdsJinja(written)) this.writtenEntity = void 0;
  }
  followTriggers() {
    const { values } = this.card;
    const written = asList(this.writtenTriggers);
    const ids = written.flatMap((item) => values.data(item)).map((id) => String(id).trim());
    for (const id of ids) if (id !== "all") values.states.track(id);
    this.followsAll = ids.includes("all");
    if (!written.some(holdsJinja)) this.writtenTriggers = void 0;
  }
  /** Gives the card its default tap, and refuses gestures that cannot be told apart. */
  settleTap() {
    const { definition, values } = this.card;
    const { config } = definition;
    if (this.hasDefaultTap && config.tap_action) config.tap_action = NO_ACTION;
    checkMomentary("icon", definition, values);
    const isMomentary = checkMomentary("card", definition, values);
    if (this.hasDefaultTap) config.tap_action = isMomentary ? NO_ACTION : defaultTap(config.entity);
    this.isTapSettled = true;
  }
}

const SHORTEST_PERIOD_MS = 100;
const ONE_SECOND = 1e3;
const isRunningTimer = (entity) => entity.state === "active" && domainOf(entity.entity_id) === "timer";
class RedrawTimer {
  constructor(card) {
    this.card = card;
    /** That of `update_timer`, or 0 if there is none. */
    this.period = 0;
    this.handle = void 0;
    /** A running timer entity, and when its beat began. Other renders do not shift it, which would show a stale second. */
    this.countdown = void 0;
    this.drawnAt = 0;
  }
  get hasPeriod() {
    return this.period > 0;
  }
  /** Call in each render. If its template throws, there is no period. */
  readPeriod() {
    this.period = 0;
    this.period = this.periodNow();
  }
  /** A card with a period waits for its beat, unless the period itself has changed. */
  holdsBackRenders() {
    try {
      return this.hasPeriod && this.periodNow() === this.period;
    } catch {
      return false;
    }
  }
  /** Call after each render. */
  restart(entity, followsAll) {
    if (followsAll) this.drawnAt = performance.now();
    if (!entity || !isRunningTimer(entity)) this.countdown = void 0;
    else if (this.countdown?.entity !== entity) this.countdown = { entity, startedAt: performance.now() };
    this.cancel();
    if (this.hasPeriod) this.redrawIn(this.period);
    else if (this.countdown) {
      const intoSecond = (performance.now() - this.countdown.startedAt) % ONE_SECOND;
      this.redrawIn(Math.ceil(ONE_SECOND - intoSecond));
    }
  }
  /** A second after the last render, unless one is due anyway. */
  redrawSoon() {
    if (this.handle === void 0) this.redrawIn(this.drawnAt + ONE_SECOND - performance.now());
  }
  stop() {
    this.cancel();
    this.countdown = void 0;
  }
  periodNow() {
    const period = this.card.values.duration("update_timer", this.card.config.update_timer) ?? 0;
    return period >= SHORTEST_PERIOD_MS ? period : 0;
  }
  cancel() {
    if (this.handle !== void 0) clearTimeout(this.handle);
    this.handle = void 0;
  }
  redrawIn(delay) {
    this.handle = window.setTimeout(() => this.card.redraw(), delay);
  }
}

const lookChanged = (before, now) => before.themes !== now.themes || before.locale !== now.locale || before.localize !== now.localize || before.formatEntityState !== now.formatEntityState;
class Button {
  constructor(element, root, updates) {
    this.element = element;
    this.root = root;
    this.updates = updates;
    this.preview = false;
    this.attachments = 0;
    this.spunByScript = false;
    this.values = new Values(this);
    this.subject = new Subject(this);
    this.actions = new Actions(this);
    this.lock = new Lock(this);
    this.slider = new Slider(this);
    this.nested = new NestedCards(this);
    this.picture = new MediaPicture(this);
    this.nest = new Nest(this);
    this.timer = new RedrawTimer(this);
    this.rendering = new Rendering(this);
    this.painter = new Painter(element, root);
  }
  get isConfigured() {
    return this.definition !== void 0;
  }
  get config() {
    return this.definition.config;
  }
  get entity() {
    return this.subject.entity;
  }
  get outermost() {
    return this.nest.outermost.card;
  }
  get placeInPage() {
    return this.rendering.hiding?.holder ?? this.element;
  }
  get isBusy() {
    return this.spunByScript || this.actions.isWaiting;
  }
  get controls() {
    return this.rendering.controls;
  }
  get awaitsTemplates() {
    return this.isConfigured && this.definition.awaitsTemplates;
  }
  get canRender() {
    const isLive = this.element.isConnected || Boolean(this.rendering.hiding?.isHidden);
    return isLive && this.isConfigured && this.hass !== void 0 && !this.rendering.isUnderWay && !this.awaitsTemplates;
  }
  /** For the doctor. */
  get problems() {
    return this.isConfigured ? [...slipsOf(this.definition, this.nest.isNested), ...this.nested.problems] : [];
  }
  /** Throws if the config cannot be used, and then nothing changes. */
  configure(written) {
    const before = this.isConfigured ? this.definition.publicConfig : void 0;
    this.definition = new Definition(written, currentLibrary());
    this.values.configChanged();
    this.nested.configChanged();
    this.nest.forgetFault();
    this.rendering.configChanged();
    this.redraw("_config", before);
  }
  /** Takes a merged config from a script. */
  replaceConfig(config) {
    if (!this.isConfigured) this.configure({});
    const before = this.definition.publicConfig;
    if (config === before) return;
    this.definition.replaceConfig(config);
    this.redraw("_config", before);
  }
  followSharedTemplates() {
    if (!this.isConfigured || !this.definition.library.shared) return;
    const library = currentLibrary();
    if (library === this.definition.library || !library.shared) return;
    this.configure(this.definition.written);
    fire(this.element, "card-updated");
  }
  setHass(hass) {
    const before = this.hass;
    this.hass = hass;
    this.nested.hassChanged();
    this.values.hassChanged();
    if (this.rendering.hiding?.isAside) this.followSharedTemplates();
    if (!this.rendering.isStarted || this.rendering.hiding?.isAsleep) this.redraw("_hass", before);
    else this.compareWith(before);
  }
  /** Renders if anything that the card shows differs from that earlier `hass`. */
  compareWith(before) {
    if (!this.rendering.isStarted) return;
    if (lookChanged(before, this.hass)) this.redraw("_hass", before);
    else if (this.values.states.changedBetween(before, this.hass)) {
      this.nest.forgetFault();
      if (!this.timer.holdsBackRenders()) this.redraw("_hass", before);
    } else if (this.subject.followsAll && before.states !== this.hass.states && this.canRender) this.timer.redrawSoon();
  }
  catchUp() {
    const hass = currentHass();
    if (this.element.isConnected || !hass) return;
    this.setHass(hass);
    this.subject.refreshEntity();
    this.values.variables.forgetResults();
  }
  setPreview(preview) {
    this.preview = preview;
    this.nested.previewChanged();
    this.redraw("preview", !preview);
  }
  /** For scripts that show the spinner themselves. */
  setSpinner(isOn) {
    if (isOn === this.spunByScript) return;
    this.spunByScript = isOn;
    this.redraw("_spinnerActive", !isOn);
  }
  attach(parent) {
    this.attachments += 1;
    this.nest.enter(parent?.nest);
    this.followSharedTemplates();
    this.redraw();
  }
  detach() {
    this.nest.leave();
    releasePressIn(this.root);
    this.rendering.restIfGone();
  }
  outerRoots() {
    return this.nest.outerCards().map(({ root }) => root);
  }
  lendElement() {
    this.painter.lendElement();
  }
  /** What the card's own scripts ask for while it renders is dropped, as Lit drops it, or they would never stop. */
  redraw(property, before) {
    if (this.canRender) this.updates.request(property, before);
  }
  report(problem) {
    this.rendering.report(problem);
  }
  /** Runs the templates, and gives the function that writes the outcome to the DOM. */
  prepare() {
    return this.canRender ? this.rendering.prepare() : void 0;
  }
}

let due = /* @__PURE__ */ new Set();
let flushed;
function flush() {
  const batch = due;
  due = /* @__PURE__ */ new Set();
  flushed = void 0;
  const draws = Array.from(batch, (card) => card.render());
  for (const draw of draws) draw?.();
}
function schedule(card) {
  due.add(card);
  flushed ??= Promise.resolve().then(flush);
}
const isDue = (card) => due.has(card);
function renderNowIfDue(card) {
  if (!due.delete(card)) return;
  const draw = card.render();
  draw?.();
}
const whenFlushed = () => flushed;

class UpdateCycle {
  /** `ownUpdate` is the element's `update` as long as no script has replaced it. */
  constructor(host, ownUpdate) {
    this.host = host;
    this.ownUpdate = ownUpdate;
    this.changes = void 0;
    this.wasConnected = false;
    this.button = new Button(host, host.attachShadow({ mode: "open" }), this);
  }
  get isPending() {
    return this.button.rendering.isUnderWay || this.isHeldBack || isDue(this);
  }
  /** Lit holds back the first update until the element is connected. */
  get isHeldBack() {
    return !this.wasConnected || this.button.awaitsTemplates;
  }
  addController(controller) {
    this.controllers ??= /* @__PURE__ */ new Set();
    this.controllers.add(controller);
    if (this.host.isConnected) controller.hostConnected?.();
  }
  removeController(controller) {
    this.controllers?.delete(controller);
  }
  request(property, before) {
    if (property && !this.changes?.has(property)) {
      this.changes ??= /* @__PURE__ */ new Map();
      this.changes.set(property, before);
    }
    schedule(this);
    this.release();
  }
  performNow() {
    renderNowIfDue(this);
  }
  connect() {
    this.wasConnected = true;
    this.release();
    this.controllers?.forEach((controller) => controller.hostConnected?.());
  }
  disconnect() {
    this.controllers?.forEach((controller) => controller.hostDisconnected?.());
  }
  /** Gives false if the update has asked for another. */
  async complete() {
    while (this.isHeldBack) {
      await new Promise((resolve) => {
        this.waiting ??= [];
        this.waiting.push(resolve);
      });
    }
    await whenFlushed();
    return !isDue(this);
  }
  render() {
    const { host, button } = this;
    const changes = this.changes ?? /* @__PURE__ */ new Map();
    this.changes = void 0;
    if (!button.canRender || !this.guarded(() => this.begin(changes))) return void 0;
    const draw = host.update === this.ownUpdate ? button.prepare() : () => host.update(changes);
    return () => this.guarded(() => {
      draw?.();
      this.finish(changes);
    });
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
      const where = this.button.definition.name;
      const mend = "Correct the script that hooks its updates.";
      this.button.report(problemFrom(error, { kind: "script", where, mend }));
      return void 0;
    }
  }
}

var _a$1, _b, _c;
const BUTTON = /* @__PURE__ */ Symbol();
const CYCLE = /* @__PURE__ */ Symbol();
const RENDERED = ["_config", "preview", "_spinnerActive", "_timeRemaining", "_updateTimerMS"];
const isHass = (value) => isMap(value) && isMap(value.states);
const _LitSurface = class _LitSurface extends (_c = HTMLElement, _b = CYCLE, _a$1 = BUTTON, _c) {
  constructor() {
    super(...arguments);
    this[_b] = new UpdateCycle(this, _LitSurface.prototype.update);
    this[_a$1] = this[CYCLE].button;
    this.hasUpdated = false;
  }
  get renderRoot() {
    return this[BUTTON].root;
  }
  get renderOptions() {
    return { host: this, renderBefore: null };
  }
  get isUpdatePending() {
    return this[CYCLE].isPending;
  }
  get updateComplete() {
    return this.getUpdateComplete();
  }
  getUpdateComplete() {
    return this[CYCLE].complete();
  }
  addController(controller) {
    this[CYCLE].addController(controller);
  }
  removeController(controller) {
    this[CYCLE].removeController(controller);
  }
  requestUpdate(property, before) {
    if (property === "_hass" && isHass(before)) this[BUTTON].compareWith(before);
    else if (property && RENDERED.includes(property)) this[BUTTON].redraw(property, before);
  }
  performUpdate() {
    this[CYCLE].performNow();
  }
  scheduleUpdate() {
    this.performUpdate();
  }
  createRenderRoot() {
    return this.renderRoot;
  }
  /** The card draws itself, in `update`. */
  render() {
    return E$1;
  }
  shouldUpdate(_changes) {
    return true;
  }
  willUpdate(_changes) {
  }
  update(_changes) {
    const draw = this[BUTTON].prepare();
    draw?.();
  }
  firstUpdated(_changes) {
  }
  updated(_changes) {
  }
  connectedCallback() {
    this[CYCLE].connect();
  }
  disconnectedCallback() {
    this[CYCLE].disconnect();
  }
};
_LitSurface.styles = SHEET;
_LitSurface.elementStyles = [SHEET];
let LitSurface = _LitSurface;

var _a;
const CONFIG = /* @__PURE__ */ Symbol();
const ownLists = /* @__PURE__ */ new WeakSet();
class ScriptSurface extends (_a = LitSurface, _a) {
  // There is no getter: scripts tell this card from others by `hass` being undefined.
  set hass(hass) {
    if (hass) this[BUTTON].setHass(hass);
  }
  get _hass() {
    return this[BUTTON].hass;
  }
  set _hass(hass) {
    this.hass = hass;
  }
  get _config() {
    const button = this[BUTTON];
    return button.isConfigured ? button.definition.publicConfig : void 0;
  }
  set _config(config) {
    if (isMap(config)) this[BUTTON].replaceConfig(config);
    this[CONFIG] = this._config;
  }
  get _extraStyles() {
    if (!this[BUTTON].isConfigured) return [];
    const { definition } = this[BUTTON];
    if (!ownLists.has(definition.extraStyles)) this._extraStyles = [...definition.extraStyles];
    return definition.extraStyles;
  }
  set _extraStyles(styles) {
    if (!this[BUTTON].isConfigured) return;
    const list = asList(styles);
    ownLists.add(list);
    this[BUTTON].definition.extraStyles = list;
  }
  get _stateObj() {
    return this[BUTTON].entity;
  }
  set _stateObj(entity) {
    this[BUTTON].subject.entity = entity;
  }
  get _cards() {
    return this[BUTTON].nested.elements;
  }
  /** Scripts empty this to have the nested cards built anew. */
  set _cards(kept) {
    const { nested } = this[BUTTON];
    for (const [key, element] of Object.entries(nested.elements)) if (kept?.[key] !== element) nested.forget(key);
  }
  get _spinnerActive() {
    return this[BUTTON].isBusy;
  }
  set _spinnerActive(active) {
    this[BUTTON].setSpinner(Boolean(active));
  }
  get _pVariables() {
    return this._config && this[BUTTON].values.variables.proxy;
  }
  get _pStates() {
    return this._config && this[BUTTON].values.states.proxy;
  }
  get _pHass() {
    return this._config && this._hass && this[BUTTON].values.scope.trackingHass();
  }
  _getTemplateOrValue(entity, value) {
    const { subject, values } = this[BUTTON];
    const own = subject.entity;
    subject.entity = entity;
    try {
      return values.evaluate(value);
    } finally {
      subject.entity = own;
    }
  }
  _objectEvalTemplate(entity, value) {
    return this._getTemplateOrValue(entity, value);
  }
  _evalTemplate(entity, code) {
    return this._getTemplateOrValue(entity, `[[[ ${code} ]]]`);
  }
  _handleAction({ detail }, options) {
    const { actions, config } = this[BUTTON];
    actions.run(actionFor(config, options?.isIcon ? "icon" : "card", detail?.action));
  }
}

const GRID_SIZE = { rows: 2, columns: 6 };
const attachedButtons = /* @__PURE__ */ new Set();
function buttonAround(element) {
  const root = element.getRootNode();
  if (!(root instanceof ShadowRoot)) return void 0;
  return root.host instanceof LitSurface ? root.host[BUTTON] : buttonAround(root.host);
}
function keepWithDashboard(problem) {
  const { problems } = currentLibrary();
  if (problems.some(({ where }) => where === problem.where)) return;
  problems.push(problem);
  log(problem);
}
class ButtonCard extends ScriptSurface {
  constructor() {
    super();
    S$1(this.renderRoot, [SHEET]);
    loadedCardHelpers();
  }
  static getStubConfig(_hass, entities = [], fallbacks = []) {
    const entity = [...entities, ...fallbacks].find((id) => /^(light|switch)\./.test(id)) ?? "";
    return isSectionsView() ? { entity, section_mode: true, grid_options: { ...GRID_SIZE } } : { entity };
  }
  setConfig(config) {
    try {
      if (!isMap(config)) throw new Error("button-card: The config must be a map of options.");
      this[BUTTON].configure(config);
      this[CONFIG] = this._config;
    } catch (error) {
      if (error instanceof ProblemError) keepWithDashboard(error.problem);
      explainInErrorCard(messageOf(error));
      throw error;
    }
  }
  get preview() {
    return this[BUTTON].preview;
  }
  set preview(value) {
    const preview = Boolean(value);
    if (preview === this.preview) return;
    this.toggleAttribute("preview", preview);
    this[BUTTON].setPreview(preview);
  }
  connectedCallback() {
    attachedButtons.add(this[BUTTON]);
    this[BUTTON].attach(buttonAround(this));
    super.connectedCallback();
  }
  disconnectedCallback() {
    attachedButtons.delete(this[BUTTON]);
    this[BUTTON].detach();
    super.disconnectedCallback();
  }
  getCardSize() {
    return this._config?.card_size || BUTTON_OPTIONS.card_size.default;
  }
  getGridOptions() {
    return this._config?.section_mode ? { ...GRID_SIZE, min_rows: 1, min_columns: 1 } : void 0;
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
  onInspect(() => [...attachedButtons].flatMap(({ problems }) => problems).concat(currentLibrary().problems));
  onSharedTemplatesChanged(() => [...attachedButtons].forEach((button) => button.followSharedTemplates()));
  if ("loadCardHelpers" in window) loadedCardHelpers();
}

const PATH_OF_ENTITY = /(?:^|\.)(?:entity|entity_id|entities|badges)(?:\.\d+)?$/;
const ENTITY_ID = /^\w+\.\w+$/;
function entitiesNamedIn(view) {
  const mentions = [];
  let exemptPaths = [];
  walk$1(view, (value, keys) => {
    const path = keys.join(".");
    if (isMap(value) && value.type === "custom:popup-card") exemptPaths = [`${path}.entity`, `${path}.target`];
    if (typeof value !== "string" || !PATH_OF_ENTITY.test(path)) return;
    if (exemptPaths.some((exempt) => path.startsWith(exempt))) return;
    const id = value.trim();
    if (ENTITY_ID.test(id) && !id.startsWith("browser_entities.")) mentions.push({ id, path });
  });
  return mentions;
}
function missingEntities(dashboard, states) {
  return (dashboard.views ?? []).flatMap((view, index) => {
    const missing = entitiesNamedIn(view).filter(({ id }) => !hasOwn(states, id));
    return missing.map(({ id, path }) => ({
      kind: "entity",
      where: `View "${view.title ?? view.path ?? index + 1}", ${path}`,
      what: `The entity "${id}" does not exist.`,
      mend: suggest(id, Object.keys(states), "Correct the id, or remove it.")
    }));
  });
}

const HIDDEN = "[hidden]";
const SECRET_KEY = /(?:^|[_-])(?:pin|code|pass(?:word|code)?|secret|token|(?:api)?key)(?:$|[_-])/i;
const SHORTEST_SECRET = 3;
const SECRET_NAME = /(?:\b|_)(?:pin|code|pass\w*|secret|\w*token|\w*key|authSig)['"\]]*/.source;
const SET_OR_COMPARED = /\s*(?:[!=]=+|[:=])\s*/.source;
const VALUE$1 = /'[^']*'?|"[^"]*"?|[^\s&'",;)]+/.source;
const LOOKS_SECRET = [
  // pin === '0815'
  new RegExp(`(?<before>${SECRET_NAME}${SET_OR_COMPARED})(?:${VALUE$1})`, "gi"),
  // Authorization: Bearer abc.def
  /(?<before>Bearer\s+)\S+/gi,
  // rtsp://admin:hunter2@camera
  /(?<before>:\/\/)[^/\s@]+(?=@)/g,
  // A web token, which starts with eyJ, or a long run of hex digits.
  /(?<before>)(?:eyJ[\w.-]{8,}|[\da-f]{32,})/gi,
  // '4711', which may be a PIN under any name.
  /(?<before>['"`])\d{4,}(?=\k<before>)/g
];
function secretsIn(config) {
  const secrets = [];
  walk$1(config, (value, path) => {
    if (typeof value !== "string" && typeof value !== "number") return;
    const key = path[path.length - 1] ?? "";
    if (SECRET_KEY.test(key) && String(value).length >= SHORTEST_SECRET) secrets.push(String(value));
  });
  return secrets.sort((a, b) => b.length - a.length);
}
function redact(text, config) {
  let safe = text;
  for (const secret of secretsIn(config)) safe = safe.split(secret).join(HIDDEN);
  for (const pattern of LOOKS_SECRET) safe = safe.replace(pattern, `$<before>${HIDDEN}`);
  return safe;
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
function allProblems(hass) {
  const ofFeatures = currentProblems();
  const ofDashboard = missingEntities(currentLovelace()?.config ?? {}, hass.states);
  const told = new Set(ofDashboard.map(({ what }) => what));
  return [...ofDashboard, ...ofFeatures.filter(({ what }) => !told.has(what))];
}
function identityOf(problem) {
  const quotesCause = problem.what.includes('"');
  return quotesCause ? problem.kind + problem.what : describe$1(problem);
}
function examine(hass) {
  const findings = /* @__PURE__ */ new Map();
  for (const problem of allProblems(hass)) {
    const identity = identityOf(problem);
    const known = findings.get(identity);
    if (known) known.more += 1;
    else findings.set(identity, { ...problem, more: 0 });
  }
  return [...findings.values()];
}
const placeOf = ({ where, more }) => more ? `${where} (and ${more} more)` : where;
function reportText(findings, hass) {
  const lines = findings.map((finding) => `- ${describe$1({ ...finding, where: placeOf(finding) })}`);
  const faults = redact(lines.join("\n") || "Nothing is wrong.", currentLovelace()?.config);
  return `Bobbin ${BOBBIN_VERSION}, Home Assistant ${hass.config.version}
${navigator.userAgent}

${faults}
`;
}

const LOOK_EVERY_MS = 2e3;
async function copy(text, parent) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const field = document.createElement("textarea");
    parent.append(field);
    field.value = text;
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (!copied) throw new Error("The browser did not allow copying.");
  }
}
function summaryOf(findings) {
  if (!findings) return "Looking\u2026";
  if (findings.length === 0) return "Nothing is wrong.";
  return findings.length === 1 ? "1 thing to mend." : `${findings.length} things to mend.`;
}
const renderFinding = (finding) => b$2`<li><small>${placeOf(finding)}</small>${finding.what} <b>${finding.mend}</b></li>`;
function renderGroup(heading, findings) {
  if (findings.length === 0) return A$1;
  return b$2`<h2>${heading}</h2>
    <ul>
      ${findings.map(renderFinding)}
    </ul>`;
}
class DoctorCard extends i$2 {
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
  async copyReport() {
    if (!this.hass) return;
    const text = reportText(examine(this.hass), this.hass);
    try {
      await copy(text, this.renderRoot);
      showToast({ message: "The report is copied, without tokens, PINs or passwords." });
    } catch (error) {
      showToast({ message: messageOf(error) });
    }
  }
  render() {
    const ofKind = (kind) => this.findings?.filter((finding) => finding.kind === kind) ?? [];
    const groups = Object.entries(HEADINGS).map(([kind, heading]) => renderGroup(heading, ofKind(kind)));
    return b$2`<ha-card header="Bobbin doctor">
      <div class="card-content">
        <div role="status">${summaryOf(this.findings)}</div>
        <small>Scripts and styles are checked where they are drawn: put this card on the view that misbehaves.</small>
        ${groups}
      </div>
      <div class="card-actions"><ha-button appearance="plain" @click=${this.copyReport}>Copy report</ha-button></div>
    </ha-card>`;
  }
}
DoctorCard.properties = {
  findings: {
    state: true,
    hasChanged: (next, last) => JSON.stringify(next) !== JSON.stringify(last)
  }
};
DoctorCard.styles = i$4`
    .card-content {
      overflow-wrap: anywhere;
    }
    h2 {
      margin: 16px 0 4px;
      font-size: 1.1em;
      font-weight: 500;
    }
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    li {
      margin: 8px 0;
      padding-inline-start: 12px;
      border-inline-start: 3px solid var(--warning-color);
    }
    small {
      display: block;
      color: var(--secondary-text-color);
    }
  `;

function startDoctor() {
  defineElement("bobbin-doctor", DoctorCard);
  registerCard({
    type: "bobbin-doctor",
    name: "Bobbin doctor",
    description: "Lists what is wrong on this dashboard, and how to mend it."
  });
}

const blockOf = (config) => config?.uix ?? config?.card_mod;
const bareStyleOf = (config) => typeof config?.style === "string" && config.style.includes("{") ? config.style : void 0;
const isCustom = (config) => String(config?.type).startsWith("custom:");
const typeClass = (type) => `type-${type}`.replace(":", "-");
const select = (host, selector) => [
  ...host.shadowRoot?.querySelectorAll(selector) ?? []
];

const tolerant = /* @__PURE__ */ new WeakSet();
const hasBareStyle = (config) => !isCustom(config) && bareStyleOf(config);
function blocksIn(config) {
  if (!isMap(config)) return {};
  const isBlock = (key) => key === "uix" || key === "card_mod" || key === "style" && hasBareStyle(config);
  return Object.fromEntries(Object.entries(config).filter(([key]) => isBlock(key)));
}
function withoutOwnBlocks(config) {
  const rest = { ...config };
  for (const key of Object.keys(blocksIn(config))) delete rest[key];
  return rest;
}
function withoutBlocks(config) {
  const copy = withoutOwnBlocks(config);
  for (const [key, value] of Object.entries(copy)) {
    if (Array.isArray(value)) copy[key] = value.map((item) => isMap(item) ? withoutOwnBlocks(item) : item);
  }
  return copy;
}
function copyItemBlocks(originals, items) {
  asList(items).forEach((item, index) => {
    if (isMap(item)) Object.assign(item, blocksIn(originals[index]));
  });
}
function restoreItemBlocks(editor, original, copy) {
  for (const [key, originals] of Object.entries(original)) {
    if (!Array.isArray(originals) || !(key in copy)) continue;
    copyItemBlocks(originals, copy[key]);
    copyItemBlocks(originals, editor._config?.[key]);
    if (key === "entities") copyItemBlocks(originals, editor._configEntities);
  }
}
function makeTolerant(editor) {
  if (!editor?.setConfig || tolerant.has(editor)) return;
  tolerant.add(editor);
  const setConfig = editor.setConfig.bind(editor);
  editor.setConfig = (config) => {
    try {
      return setConfig(config);
    } catch {
      const copy = withoutBlocks(config);
      setConfig(copy);
      restoreItemBlocks(editor, config, copy);
      return void 0;
    }
  };
}
function makeTolerantOnceLoaded(host, loading) {
  Promise.resolve(loading).then(() => makeTolerant(host._configElement)).catch(() => void 0);
}
function keepOwnBlocks({ value }, { detail }) {
  const changed = detail.config;
  if (!isMap(changed)) return;
  const blocks = blocksIn(value);
  const hasLostOne = Object.keys(blocks).some((key) => !(key in changed));
  if (hasLostOne) detail.config = { ...changed, ...blocks };
}
function showBrush(dialog) {
  const [button] = select(dialog, "ha-button[slot=secondaryAction]");
  const brush = button?.querySelector(".uix-brush");
  const styled = /"(?:uix|card_mod)":/.test(JSON.stringify(dialog._cardConfig ?? dialog._badgeConfig));
  if (!styled) brush?.remove();
  else if (!brush) button?.insertAdjacentHTML("beforeend", '<ha-icon class="uix-brush" slot="end" icon="mdi:brush">');
}
function keepBlocksInEditors() {
  for (const kind of ["card", "row", "badge", "heading-badge", "card-feature", "picture-element", "form"]) {
    const tag = `hui-${kind}-element-editor`;
    hookMethod(tag, "loadConfigElement", { after: makeTolerantOnceLoaded });
    hookMethod(tag, "_handleUIConfigChanged", { before: keepOwnBlocks });
  }
  for (const kind of ["card", "badge"]) hookMethod(`hui-dialog-edit-${kind}`, "update", { after: showBrush });
}

const PATIENCE_MS = 1e4;
const expected = /* @__PURE__ */ new Set();
function expectElement(name, ...formerNames) {
  if (expected.has(name)) return;
  expected.add(name);
  const tags = [name, ...formerNames];
  const isDefined = () => tags.some((tag) => customElements.get(tag));
  if (isDefined()) return;
  setTimeout(() => {
    if (isDefined()) return;
    const withdraw = report({
      kind: "hook",
      where: `<${name}>`,
      what: "Home Assistant no longer seems to have this element, so it gets no styles.",
      mend: "Update Bobbin."
    });
    for (const tag of tags) void customElements.whenDefined(tag).then(withdraw);
  }, PATIENCE_MS);
}

const shadowMakers = /* @__PURE__ */ new WeakMap();
const waiting = /* @__PURE__ */ new WeakMap();
let contentChanges;
function wake(node) {
  waiting.get(node)?.forEach((retry) => queueMicrotask(retry));
  waiting.delete(node);
}
function startWaking() {
  wrapMethod(
    Element.prototype,
    "attachShadow",
    (attachShadow) => function(init) {
      wake(this);
      return attachShadow.call(this, init);
    }
  );
  return new MutationObserver((records) => records.forEach(({ target }) => wake(target)));
}
function retryOnNewRoot(node, retry) {
  contentChanges ??= startWaking();
  const retries = waiting.get(node) ?? /* @__PURE__ */ new Set();
  retries.add(retry);
  waiting.set(node, retries);
}
function whenFilled(node, retry) {
  retryOnNewRoot(node, retry);
  contentChanges?.observe(node, { childList: true });
}
function followBorrowedRoot(element, retry) {
  const realRoot = Reflect.get(Element.prototype, "shadowRoot", element);
  if (!realRoot || realRoot === element.shadowRoot) return;
  whenFilled(realRoot, retry);
  if (element.shadowRoot) return;
  for (const inner of realRoot.children) retryOnNewRoot(inner, retry);
}
function shadowOf(element, retry) {
  if (!element.shadowRoot) shadowMakers.get(element)?.(element);
  const isCustomElement = element.localName.includes("-");
  if (isCustomElement) {
    if (!element.shadowRoot) retryOnNewRoot(element, retry);
    if (element.shadowRoot?.host !== element) followBorrowedRoot(element, retry);
  }
  return element.shadowRoot ?? null;
}

const listeners$1 = /* @__PURE__ */ new WeakMap();
const hookedTags = /* @__PURE__ */ new Set();
function tellListeners(element, _, config) {
  const known = listeners$1.get(element);
  known?.element?.(config);
  known?.frame?.(config);
}
function hasMethod(prototype, name) {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (!descriptor) return hasMethod(Object.getPrototypeOf(prototype), name);
  return typeof descriptor.value === "function" && descriptor.writable === true;
}
function onNewConfig(element, listener, follower = "element") {
  const tag = element.localName;
  if (!tag.includes("-")) return;
  onDefined(tag, ({ prototype }) => {
    if (!hasMethod(prototype, "setConfig")) return;
    const known = listeners$1.get(element) ?? {};
    known[follower] = listener;
    listeners$1.set(element, known);
    if (hookedTags.has(tag)) return;
    hookedTags.add(tag);
    hookMethod(tag, "setConfig", { after: tellListeners });
  });
}

const WRAPPER_METHODS = ["_loadElement", "_updateElement"];
const PASS_THROUGH_CARDS = ["conditional", "entity-filter"];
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
  const type = String(wrapper.config?.type);
  if (!element || PASS_THROUGH_CARDS.includes(type.toLowerCase())) return;
  const neededTag = own(NEEDED_BY, type);
  if (neededTag) expectElement(neededTag);
  const update = (given) => {
    const config = blockOf(ownConfig(element)) ? ownConfig(element) : given;
    const block = strategyBlocks.get(wrapper) ?? cardBlock(element, config);
    offer({ element, type: "card", block, variables: { config }, className: typeClass(type) });
  };
  update(wrapper.config);
  onNewConfig(element, update);
};
function ownerOfFrame(frame) {
  const endsSearch = ({ localName }) => localName !== "ha-card" && /^(?:ha|hui)-/.test(localName);
  const found = searchUp(frame, (around) => ownConfig(around) || endsSearch(around) ? around : void 0);
  return found && ownConfig(found) ? found : void 0;
}
const findFrame = (element, offer) => {
  const wrapper = directHost(element)?.parentElement;
  if (wrapper?.localName === "hui-card") {
    if (blockOf(ownConfig(wrapper._element ?? wrapper))) findCard(wrapper, offer);
    return;
  }
  const owner = ownerOfFrame(element);
  if (!owner) return;
  const update = (given) => {
    const config = blockOf(given) && !blockOf(ownConfig(owner)) ? given : ownConfig(owner);
    const className = typeClass(config?.type);
    offer({ element, type: "card", block: cardBlock(owner, config), variables: { config }, light: true, className });
  };
  update();
  onNewConfig(owner, update, "frame");
};
const findBadge = ({ _element, config }, offer) => {
  if (_element && config?.type !== "entity-filter") offerPart(offer, "badge", _element, config);
};
const findHeadingBadge = ({ _element, config }, offer) => {
  if (_element) offerPart(offer, "heading-badge", _element, config);
};
const findRows = (card, offer) => {
  const hasDrawn = select(card, "ha-card").length > 0;
  if (!hasDrawn) return;
  if (!card._configEntities) throw new Error("Its rows were not found.");
  const holders = select(card, "#states > div");
  card._configEntities.forEach((config, index) => offerRow(offer, holders[index]?.firstElementChild, config));
};
const findConditionalRow = ({ _element, _config }, offer) => {
  if (_config) offerRow(offer, _element, _config.row);
};
const findElements = (host, offer) => {
  host._config?.elements?.forEach((config, index) => {
    const element = host._elements?.[index];
    offerPart(offer, "element", element, config);
    if (element?._elements) findElements(element, offer);
  });
};
function isolate(entity) {
  const style = document.createElement("style");
  style.textContent = GLANCE_RULES;
  entity.attachShadow({ mode: "open" }).append(...entity.childNodes, style);
}
const findGlanceEntities = (card, offer) => {
  const isCardStyled = cardBlock(card, card._config) || themeAt(card);
  for (const element of select(card, "div.entity")) {
    const { config } = element;
    shadowMakers.set(element, isolate);
    if (isCardStyled && !element.shadowRoot) isolate(element);
    offer({ element, type: "glance", block: blockOf(config), variables: { config } });
  }
};
const findStrategyCards = (section, offer) => {
  if (section._config?.type === "grid") expectElement("hui-grid-section");
  const blocksByType = blockOf(section.config?.strategy);
  if (!isMap(blocksByType)) return;
  for (const card of section._cards ?? []) {
    strategyBlocks.set(card, own(blocksByType, String(card.config?.type)));
    findCard(card, offer);
  }
};
const findSectionBackground = (element, offer) => {
  const block = blockOf(element.background);
  const config = element.parentElement?.querySelector("hui-section")?.config;
  const type = "section-background";
  if (block || element.classList.contains(typeClass(type))) {
    offer({ element, type, block, variables: { config }, className: typeClass(type) });
  }
};
function listedInMap(marker) {
  const card = searchUp(marker, (around) => around.localName === "hui-map-card" ? around : void 0);
  return card?._config?.entities?.find((item) => (typeof item === "string" ? item : item.entity) === marker.entityId);
}
const findMarker = (element, offer) => {
  const { entityId, entityColor, entityName, entityUnit, entityPicture } = element;
  if (!entityId) return;
  const config = listedInMap(element);
  const marker = { entityId, entityColor, entityName, entityUnit, entityPicture };
  const variables = config ? { marker, config } : { marker };
  const block = typeof config === "string" ? void 0 : blockOf(config);
  const type = "entity-marker";
  offer({ element, type, block, variables, className: typeClass(type) });
};
const itself = (type) => (element, offer) => {
  const update = (config) => offer({ element, type, block: blockOf(config), variables: { config }, className: typeClass(type) });
  update(ownConfig(element));
  onNewConfig(element, update);
};
const DASHBOARD_TARGETS = {
  "hui-card": { onFirstRender: true, after: WRAPPER_METHODS, find: findCard },
  "ha-card": { onFirstRender: true, find: findFrame },
  "hui-badge": { onFirstRender: true, after: WRAPPER_METHODS, find: findBadge },
  "hui-heading-badge": { onFirstRender: true, after: WRAPPER_METHODS, find: findHeadingBadge },
  "hui-entities-card": { after: ["update"], find: findRows },
  "hui-conditional-row": { onFirstRender: true, after: ["setConfig"], find: findConditionalRow },
  "hui-glance-card": { after: ["update"], find: findGlanceEntities },
  "hui-picture-elements-card": { onFirstRender: true, after: ["setConfig"], find: findElements },
  "hui-conditional-element": { after: ["setConfig"], find: findElements },
  "hui-section": { onFirstRender: true, after: ["_createCards"], find: findStrategyCards },
  "hui-grid-section": { onFirstRender: true, find: itself("grid-section") },
  "hui-section-background": { after: ["update"], find: findSectionBackground },
  "ha-assist-chip": { onFirstRender: true, find: itself("assist-chip") },
  "ha-entity-marker": { after: ["update"], find: findMarker }
};

const MOST_LEVELS = 12;
function plainCopy(value, ancestors = []) {
  if (typeof value === "function" || value instanceof Node || ancestors.includes(value)) return void 0;
  if (!value || typeof value !== "object" || value instanceof Date) return value;
  const children = ancestors.length < MOST_LEVELS ? Object.entries(value) : [];
  const entries = children.map(([key, item]) => [key, plainCopy(item, [...ancestors, value])]).filter(([, item]) => item !== void 0);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
const copies = /* @__PURE__ */ new WeakMap();
function sharedCopy(params) {
  if (typeof params !== "object" || params === null) return plainCopy(params ?? {});
  if (!copies.has(params)) copies.set(params, plainCopy(params));
  return copies.get(params);
}
const lazyVariable = (name, params) => ({
  get [name]() {
    return sharedCopy(params);
  }
});

const MORE_INFO = "ha-more-info-dialog";
const FRAMES = ["ha-dialog", "ha-adaptive-dialog", "ha-adaptive-popover", "ha-drawer", "ha-md-dialog", "ha-wa-dialog"];
const opened = /* @__PURE__ */ new Map();
let viewTheme;
const frameOf = (dialog) => FRAMES.map((tag) => dialog.shadowRoot?.querySelector(tag)).find(Boolean);
const TAG_PREFIX = /^hui-(?=dialog-edit-(?:card|badge)$)|ha-/;
const findDialog = (dialog, offer) => {
  const element = frameOf(dialog);
  if (!element) return;
  const tag = dialog.localName;
  const variables = lazyVariable("params", opened.get(tag) ?? dialog._params ?? dialog.params);
  offer({ element, type: "dialog", variables, light: true, className: typeClass(tag.replace(TAG_PREFIX, "")) });
};
function noteMoreInfo(params) {
  const theme = addressedView()?.config.theme;
  opened.set(MORE_INFO, params);
  viewTheme = theme && theme !== "default" ? { theme } : void 0;
}
const findMoreInfo = (dialog, offer) => {
  const element = dialog.shadowRoot?.querySelector("ha-adaptive-dialog") ?? frameOf(dialog);
  if (!element) return;
  if (!opened.has(MORE_INFO)) noteMoreInfo({ entityId: dialog._entityId });
  const variables = lazyVariable("config", opened.get(MORE_INFO));
  offer({ element, type: "more-info", block: viewTheme, variables, light: true });
};
const findToasts = (manager, offer) => {
  select(manager, "ha-toast").forEach((element, index) => {
    const variables = lazyVariable("params", manager._notifications?.[index]?.parameters ?? manager._parameters);
    offer({ element, type: "toast", variables, light: true, className: typeClass(manager.localName) });
  });
};
const findNotification = (element, offer) => {
  const type = element.localName;
  offer({ element, type, variables: { notification: element.notification }, className: typeClass(type) });
};
const DIALOG_TARGETS = {
  [MORE_INFO]: { after: ["update"], find: findMoreInfo },
  "notification-manager": { after: ["update"], find: findToasts },
  "persistent-notification-item": { after: ["update"], find: findNotification }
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
  const onShowDialog = ({ detail }) => {
    if (!detail?.dialogTag) return;
    opened.set(detail.dialogTag, detail.dialogParams);
    hookDialog(detail.dialogTag, offer);
  };
  listen(window, "show-dialog", onShowDialog, capture);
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
  { type: "root", tag: "hui-root", panel: "lovelace" },
  { type: "view", tag: "hui-view", panel: "lovelace", light: true },
  { type: "sidebar", tag: "ha-sidebar" },
  { type: "drawer", tag: "ha-drawer" },
  { type: "config", tag: "ha-panel-config", panel: "config", light: true },
  { type: "panel-custom", tag: "ha-panel-custom", panel: "custom", light: true },
  { type: "top-app-bar-fixed", tag: "ha-top-app-bar-fixed", panel: "history" },
  {
    type: "developer-tools",
    tag: "ha-panel-tools",
    formerTags: ["ha-panel-developer-tools"],
    panel: "config",
    address: /\/(?:developer-)?tools/
  },
  { type: "calendar", tag: "ha-panel-calendar", panel: "calendar" },
  { type: "todo", tag: "ha-panel-todo", panel: "todo" },
  { type: "history", tag: "ha-panel-history", panel: "history" },
  { type: "state-history-charts", tag: "state-history-charts", panel: "history" },
  { type: "profile", tag: "ha-panel-profile", panel: "profile", light: true }
];
const FRAME_TYPES = FRAME.map(({ type }) => type);
const FRAME_TARGETS = {};
for (const { type, tag, formerTags = [], light = false } of FRAME) {
  for (const name of [tag, ...formerTags]) {
    FRAME_TARGETS[name] = { onFirstRender: true, find: (element, offer) => offer({ element, type, light }) };
  }
}
function expectFrame() {
  const [, urlPath = ""] = location.pathname.split("/");
  const openPanel = currentHass()?.panels?.[urlPath]?.component_name;
  if (!openPanel) return;
  for (const { tag, formerTags = [], panel, address } of FRAME) {
    if (panel && panel !== openPanel) continue;
    if (!address || address.test(location.pathname)) expectElement(tag, ...formerTags);
  }
  if (openPanel !== "lovelace") return;
  for (const tag of ["hui-card", "hui-badge", "ha-card"]) expectElement(tag);
}

const THEME_TYPES = [
  ...FRAME_TYPES,
  "card",
  "row",
  "glance",
  "badge",
  "heading-badge",
  "assist-chip",
  "element",
  "grid-section",
  "more-info",
  "dialog",
  "toast",
  "entity-marker",
  "persistent-notification-item",
  "section-background",
  "view-background"
];
const HOOKS = { ...DASHBOARD_TARGETS, ...DIALOG_TARGETS, ...FRAME_TARGETS };
function searchExisting(host, offer) {
  const hook = HOOKS[host.localName];
  const awaitsFirstRender = hook?.onFirstRender && !hook.after && !host.hasUpdated;
  try {
    adoptThemeScope(host);
    if (!awaitsFirstRender) hook?.find(host, offer);
  } catch (error) {
    reportBrokenHook(`<${host.localName}>`, messageOf(error));
  }
}
function sweep$1(start, offer, onlyTag) {
  walk(start, (host) => {
    if (onlyTag && host.localName !== onlyTag) return;
    searchExisting(host, offer);
    if (!host.localName.startsWith("hui-")) return;
    for (const held of [host._element, ...Object.values(host._viewCache ?? {})]) {
      if (held instanceof Element && !held.parentNode) sweep$1(held, offer);
    }
  });
}
function hookTargets(tag, { onFirstRender, after = [], find }, offer) {
  const searched = /* @__PURE__ */ new WeakSet();
  const search = (host) => {
    searched.add(host);
    find(host, offer);
  };
  const searchOnce = (host) => {
    if (!searched.has(host)) search(host);
  };
  if (onFirstRender) hookMethod(tag, "update", { after: searchOnce });
  for (const method of after) hookMethod(tag, method, { after: search });
  onDefined(tag, (_, late) => {
    if (late) sweep$1(document.body, offer, tag);
  });
}
function findStyleTargets(offer) {
  for (const [tag, hook] of Object.entries(HOOKS)) hookTargets(tag, hook, offer);
  sweep$1(document.documentElement, offer);
  watchDialogs(appElement() ?? document.body, offer);
  listen(window, "location-changed", expectFrame);
  void whenHass().then(expectFrame);
}

const KEEP_MS = 2e3;
const texts = /* @__PURE__ */ new Map();
function configText(config) {
  const known = texts.get(config);
  if (known) return known;
  const text = JSON.stringify(config);
  texts.set(config, text);
  setTimeout(() => texts.delete(config), KEEP_MS);
  return text;
}

const overrides = /* @__PURE__ */ new WeakMap();
function read(target, key) {
  return target instanceof CSSStyleDeclaration ? target.getPropertyValue(key) : Reflect.get(target, key);
}
function write$1(target, key, value) {
  if (target instanceof CSSStyleDeclaration) target.setProperty(key, String(value));
  else Reflect.set(target, key, value);
}
function override(target, key, value) {
  if (!target || !value && !overrides.has(target)) return;
  const byKey = overrides.get(target) ?? {};
  const last = byKey[key];
  const current = read(target, key);
  const original = last && last.ours === current ? last.original : current;
  const wanted = value || original;
  if (wanted !== current) write$1(target, key, wanted);
  byKey[key] = value ? { original, ours: read(target, key) } : void 0;
  overrides.set(target, byKey);
}
const hasStyleOverride = ({ style }) => overrides.has(style);

const ICON_TAGS = ["ha-state-icon", "ha-icon", "ha-svg-icon"];
const entityOf = (element) => element?.stateObj?.entity_id;
function forEntity(read, name, entity) {
  const forAll = read(name);
  if (forAll || !entity) return forAll;
  return read(`${name}-for-${String(entity).replace(".", "_")}`);
}
function addPathLookup(element) {
  const lookup = document.createElement("ha-icon");
  element.append(lookup);
  lookup.addController?.({ hostUpdated: () => overridePath(element, lookup.icon) });
  return lookup;
}
function overridePath(element, icon) {
  let lookup = element.querySelector("ha-icon");
  if (icon && !lookup) lookup = addPathLookup(element);
  if (lookup) lookup.icon = icon;
  override(element, "path", icon ? lookup?._path : void 0);
  override(element, "secondaryPath", icon ? lookup?._secondaryPath : void 0);
}
const readIcon = (element, read) => {
  const host = directHost(element);
  const tag = element.localName;
  const entity = entityOf(tag === "ha-icon" ? host : element);
  override(element.style, "color", forEntity(read, "icon-color", entity));
  const outer = host ?? element.parentElement;
  if (outer && ICON_TAGS.includes(outer.localName)) return;
  const icon = forEntity(read, "icon", entity);
  if (tag === "ha-svg-icon") overridePath(element, icon);
  else override(element, "icon", icon);
  override(element.style, "filter", read("icon-dim") === "none" ? "none" : void 0);
};
function imageFor(read, entity) {
  const path = forEntity(read, "image", entity);
  return path && currentHass()?.hassUrl(path);
}
const readTileImage = (tile, read) => {
  const entity = searchUp(tile, (around) => around._config?.entity);
  const url = imageFor(read, entity);
  override(tile, "imageUrl", url);
  override(tile.querySelector("ha-state-icon"), "slot", url ? "none" : void 0);
};
const readPicture = (badge, read) => {
  const { person, user } = badge;
  const entity = Object.values(currentHass()?.states ?? {}).find(
    ({ entity_id, attributes }) => entity_id.startsWith("person.") && (person ? attributes.id === person.id : attributes.user_id === user?.id)
  );
  const url = imageFor(read, entity?.entity_id);
  const [picture] = select(badge, ".picture");
  override(picture?.style, "background-image", url ? `url(${JSON.stringify(url)})` : void 0);
};
const READERS = {
  icon: { "ha-state-icon": readIcon, "ha-icon": readIcon, "ha-svg-icon": readIcon },
  image: {
    "ha-tile-icon": readTileImage,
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

function addElement(root, tag, properties) {
  const element = Object.assign(document.createElement(tag), properties);
  root.append(element);
  return element;
}
const addImage = (root) => addElement(root, "div", { className: "uix-bg-image" });
function showImage(element, src, loaded) {
  element.style.backgroundImage = `url(${JSON.stringify(src)})`;
  Object.assign(new Image(), { onload: loaded, onerror: loaded, src });
}
function watchPicture(entity, loaded, show) {
  const pictureNow = () => currentHass()?.states[entity]?.attributes.entity_picture;
  let picture = pictureNow();
  let withdraw;
  const update = () => {
    withdraw?.();
    if (picture) return show(picture);
    loaded();
    const what = `${entity} has no picture.`;
    withdraw = report({ kind: "entity", where: "--uix-view-background", what, mend: "Check its id." });
  };
  const stop = watchHass(() => {
    if (pictureNow() === picture) return;
    picture = pictureNow();
    update();
  });
  update();
  return () => {
    stop();
    withdraw?.();
  };
}
function forwardToApp({ type, context, contextTarget, callback, subscribe }) {
  appElement()?.dispatchEvent(Object.assign(new Event(type), { context, contextTarget, callback, subscribe }));
}
function showStream(root, entity, loaded) {
  const hass = currentHass();
  const stream = root.querySelector("ha-camera-stream") ?? addElement(root, "ha-camera-stream", { muted: true });
  Object.assign(stream, { hass, stateObj: hass?.states[entity] });
  if (stream.shadowRoot) listen(stream.shadowRoot, "load", loaded, { capture: true, once: true });
}
const fillWithCamera = (root, entity, loaded) => watchPicture(entity, loaded, () => {
  root.addEventListener("context-request", forwardToApp);
  void cardHelpers().then((helpers) => helpers.createCardElement({ type: "picture-entity", entity }));
  void customElements.whenDefined("ha-camera-stream").then(() => showStream(root, entity, loaded));
});
const fillWithEntityPicture = (root, entity, loaded) => {
  const image = addImage(root);
  return watchPicture(entity, loaded, (path) => {
    void currentHass()?.callWS({ type: "auth/sign_path", path, expires: 3600 }).catch(() => ({ path })).then((signed) => showImage(image, path.startsWith("/") ? signed.path : path, loaded));
  });
};
const fillWithVideo = (root, src, loaded) => {
  const playback = { muted: true, loop: true, autoplay: true, playsInline: true };
  addElement(root, "video", { ...playback, oncanplay: loaded, onerror: loaded, src });
};
const fillWithImage = (root, src, loaded) => showImage(addImage(root), src, loaded);
const fillWithCss = (root, background, loaded) => {
  addImage(root).style.background = background;
  loaded();
};

const NAME = "view-background";
const RULES = ":host{position:fixed;inset:0;overflow:hidden;pointer-events:none;display:flex;flex-direction:column;align-items:var(--x,center);justify-content:var(--y,center)}.uix-bg-image,video{width:100%;height:100%;object-fit:cover;background:center/cover no-repeat}ha-camera-stream{width:100%;flex:none;transform:translate(var(--uix-camera-pan-x,0),var(--uix-camera-pan-y,0)) scale(var(--uix-camera-zoom,1))}.uix-spinner{position:absolute;inset:0;margin:auto;width:48px;height:48px;border-radius:50%;border:3px solid #fff3;border-top-color:#fffb;animation:uix-spin .8s linear infinite}@keyframes uix-spin{to{transform:rotate(1turn)}}";
const UNCOVER = "partial-panel-resolver::before{display:none!important}ha-panel-lovelace{--lovelace-background:none}";
const SPINNER_PATIENCE_MS = 3e4;
const KINDS$1 = [
  { variable: `${NAME}-camera-entity`, fill: fillWithCamera, isStream: true },
  { variable: `${NAME}-image-entity`, fill: fillWithEntityPicture },
  { variable: `${NAME}-video`, fill: fillWithVideo, isStream: true },
  { variable: `${NAME}-image`, fill: fillWithImage },
  { variable: NAME, fill: fillWithCss }
];
const layers = /* @__PURE__ */ new Map();
function addLayer(kind, value) {
  const element = document.createElement("div");
  element.toggleAttribute(`uix-${NAME}`);
  const root = element.attachShadow({ mode: "open" });
  addElement(root, "style", { textContent: RULES });
  const spinner = addElement(root, "div", { className: "uix-spinner" });
  const loaded = () => spinner.remove();
  setTimeout(loaded, SPINNER_PATIENCE_MS);
  layers.set(kind, { value, element, stop: kind.fill(root, value, loaded) });
  return element;
}
function dropLayer(kind) {
  const layer = layers.get(kind);
  layer?.stop?.();
  layer?.element.remove();
  layers.delete(kind);
}
function placeLayer({ style }, sidebar, read) {
  const coversAll = read(`${NAME}-cover`) === "full";
  const sidebarWidth = sidebar && !coversAll ? sidebar.offsetWidth : 0;
  const isRightToLeft = sidebar && getComputedStyle(sidebar).direction === "rtl";
  style.top = coversAll ? "0" : "var(--header-height,0)";
  style.setProperty(isRightToLeft ? "right" : "left", `${sidebarWidth}px`);
  style.setProperty(isRightToLeft ? "left" : "right", "0");
}
function alignment(position, start, end) {
  if (position.includes(start)) return "flex-start";
  return position.includes(end) ? "flex-end" : "";
}
function aimCamera({ style }, read) {
  for (const name of ["zoom", "pan-x", "pan-y"]) style.setProperty(`--uix-camera-${name}`, read(`camera-${name}`));
  const position = read("camera-position");
  style.setProperty("--x", alignment(position, "left", "right"));
  style.setProperty("--y", alignment(position, "top", "bottom"));
}
function updateLayers(sidebar, read, offer) {
  let above;
  for (const kind of KINDS$1) {
    const written = read(kind.variable);
    const value = written.includes("{") ? "" : written;
    if (value !== layers.get(kind)?.value) dropLayer(kind);
    if (!value) continue;
    let element = layers.get(kind)?.element;
    if (!element) {
      element = addLayer(kind, value);
      (above ?? appElement())?.before(element);
      offer({ element, type: NAME });
    }
    placeLayer(element, sidebar, read);
    aimCamera(element, read);
    above = element;
  }
}
function viewBackgroundReader(offer, reread) {
  let mainDrawer;
  const refresh = () => {
    if (mainDrawer) reread(mainDrawer);
  };
  const uncover = document.createElement("style");
  uncover.textContent = UNCOVER;
  const resizes = new ResizeObserver(refresh);
  watchHass((hass, previous) => {
    if (hass.language !== previous?.language) refresh();
  });
  listen(document, "visibilitychange", () => {
    if (document.hidden) return;
    KINDS$1.filter(({ isStream }) => isStream).forEach(dropLayer);
    refresh();
  });
  return (drawer, read) => {
    const sidebar = drawer.querySelector("ha-sidebar");
    if (!sidebar) return;
    mainDrawer = drawer;
    resizes.observe(sidebar);
    updateLayers(drawer.type === "modal" ? void 0 : sidebar, read, offer);
    if (layers.size === 0) uncover.remove();
    else if (!uncover.parentNode) drawer.before(uncover);
  };
}

const MENTION = /(?:uix|card-mod)-(?:[\w-]+-(?=debug))?(?<kind>icon|image|section-background|view-background|debug)/g;
const SETS_THEME = /--(?:uix|card-mod)-theme\s*:/;
const QUOTED$1 = /^(?<quote>["'])(?<text>.*)\k<quote>$/;
const mentioned = /* @__PURE__ */ new Set();
const readers = /* @__PURE__ */ new Map();
const stale = /* @__PURE__ */ new Set();
let offerLayer;
function variablesAt(element) {
  const style = getComputedStyle(element);
  return (name) => {
    const value = style.getPropertyValue(`--uix-${name}`) || style.getPropertyValue(`--card-mod-${name}`);
    return value.trim().replace(QUOTED$1, "$<text>");
  };
}
let inlineStyles;
function watchInlineStyle(element) {
  inlineStyles ??= new MutationObserver((records) => {
    for (const { target } of records) {
      if (target instanceof Element) rereadVariables(target);
    }
  });
  inlineStyles.observe(element, { attributeFilter: ["style"] });
}
function readStale() {
  const found = /* @__PURE__ */ new Set();
  const collect = (element) => {
    if (readers.has(element.localName)) found.add(element);
  };
  for (const start of stale) {
    if (start.isConnected) walk(start, collect);
  }
  stale.clear();
  for (const element of found) {
    try {
      readers.get(element.localName)?.(element, variablesAt(element));
      if (hasStyleOverride(element)) watchInlineStyle(element);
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
function readersFor(kind) {
  if (kind === "view-background") return { "ha-drawer": viewBackgroundReader(offerLayer, rereadVariables) };
  return READERS[kind] ?? {};
}
function startReading(kind) {
  mentioned.add(kind);
  for (const [tag, reader] of Object.entries(readersFor(kind))) {
    readers.set(tag, reader);
    hookMethod(tag, "update", { after: (element) => rereadVariables(element) });
  }
  rereadVariables();
}
function noteMentions(text) {
  if (SETS_THEME.test(text)) expectThemeInCss();
  for (const { groups } of text.matchAll(MENTION)) {
    if (groups?.kind && !mentioned.has(groups.kind)) startReading(groups.kind);
  }
}
function watchStyleVariables(offer) {
  offerLayer = offer;
  watchViews((root, newConfig) => {
    if (newConfig) noteMentions(configText(newConfig));
    rereadVariables(root);
  });
}

const tell = (type, detail) => fire(appElement() ?? document.body, type, detail);
function toastButton(button) {
  if (!isMap(button)) return void 0;
  const action = () => tell("hass-action", { config: { tap_action: button.tap_action ?? {} }, action: "tap" });
  return { ...button, action };
}
function moreInfo({ entity, entity_id, ...rest }) {
  tell("hass-more-info", { ...rest, entityId: entity ?? entity_id ?? rest.entityId });
}
const TOAST_OPTIONS = { duration: { kind: duration } };
function toast({ action, secondary_action, ...rest }) {
  showToast({
    ...rest,
    duration: readTable(TOAST_OPTIONS, rest, reportOptionsOf('The uix action "toast"')).duration,
    action: toastButton(action),
    secondaryAction: toastButton(secondary_action)
  });
}
function javascript(data) {
  const variables = data.variables ?? {};
  if (typeof data.code !== "string" || !isMap(variables)) {
    throw new Error('It needs text in "code", and a map in "variables".');
  }
  const script = new Function("hass", "variables", `"use strict";
${data.code}`);
  return script(currentHass(), variables);
}
const ACTIONS = {
  "clear-cache": reloadPage,
  "more-info": moreInfo,
  toast,
  javascript
};
async function run({ action, data }) {
  try {
    const perform = own(ACTIONS, String(action).trim().toLowerCase().replace("_", "-"));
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
    queueMicrotask(() => {
      if (!this.parentNode) this.host?.append(this);
    });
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

const REFERENCE = /\{\s*(?<name>\w+)\s*(?:\[\s*(?<index>\d+)\s*\])?\s*\}/g;
const JINJA_DELIMITER = /\{[{%#]|[}%#]\}/;
const isSingleValue = (value) => value === null || value !== void 0 && typeof value !== "object";
function readBillets(config, complain) {
  const billets = isMap(config) ? config : {};
  const resolved = /* @__PURE__ */ new Map();
  const fault = (name, what) => complain(`The billet "${name}" ${what}.`, "It is left as written.");
  function resolve(name, chain) {
    if (chain.includes(name)) throw new Error(`is in a cycle: ${[...chain, name].join(" > ")}`);
    let inserted = 0;
    function textFor(reference, other, index) {
      if (!hasOwn(billets, other)) return reference;
      let value = resolve(other, [...chain, name]);
      if (index) value = Array.isArray(value) ? value[Number(index)] : void 0;
      if (!isSingleValue(value)) {
        fault(name, `uses ${reference}, which is not a single value`);
        return reference;
      }
      const text = String(value ?? "");
      inserted += text.length;
      if (inserted > LIMITS.jinjaOutput) throw new Error(`grows past ${LIMITS.jinjaOutput} characters`);
      return text;
    }
    function fill(value, mayHoldJinja) {
      if (Array.isArray(value)) return value.map((item) => fill(item, mayHoldJinja));
      if (isMap(value)) {
        const entries = Object.entries(value).map(([key, item]) => [key, fill(item, mayHoldJinja || key === "uix")]);
        return Object.fromEntries(entries);
      }
      if (typeof value !== "string") return value;
      if (mayHoldJinja || !JINJA_DELIMITER.test(value)) return value.replace(REFERENCE, textFor);
      fault(name, "holds Jinja, which needs a macro");
      return value;
    }
    if (!resolved.has(name)) resolved.set(name, fill(billets[name], false));
    return resolved.get(name);
  }
  return readDefinitions(config, complain, (name, asWritten) => {
    let value = asWritten;
    try {
      value = resolve(name, []);
    } catch (error) {
      fault(name, messageOf(error));
    }
    return `{%- set ${name} = ${literal(value)} -%}`;
  });
}

const QUOTED = /"[^"]*"|'[^']*'/;
const ESCAPED$1 = /\\./;
const DEEP_SEARCH = /\$\$/;
const COMBINATOR = /\s*[>+~,]\s*/;
const SPACES = /\s+/;
const ANY_CHARACTER = /[^]/;
const TOKEN$1 = new RegExp(
  [QUOTED, ESCAPED$1, DEEP_SEARCH, COMBINATOR, SPACES, ANY_CHARACTER].map(({ source }) => source).join("|"),
  "g"
);
function splitPath(path) {
  const steps = [];
  let step = "";
  let depth = 0;
  const endStep = () => {
    if (step) steps.push(step);
    step = "";
  };
  for (const token of path.match(TOKEN$1) ?? []) {
    if (depth === 0 && (token === "$" || token === "$$")) {
      endStep();
      steps.push(token);
    } else if (depth === 0 && token.trim() === "") {
      endStep();
    } else {
      step += token;
      if ("[{(".includes(token)) depth++;
      else if (depth > 0 && "]})".includes(token)) depth--;
    }
  }
  endStep();
  return steps;
}
const ATTRIBUTE_TEST = /(?<sign>[.#])|\[\s*(?<name>[\w-]+)/g;
function attributesIn(path) {
  return [...path.matchAll(ATTRIBUTE_TEST)].map(
    ({ groups }) => groups?.name ?? (groups?.sign === "." ? "class" : "id")
  );
}

const COUNTS = /:(?:nth-(?:last-)?|first-|last-|only-)child/i;
const counted = /* @__PURE__ */ new WeakSet();
const listeners = [];
const countsChildren = (selectors) => COUNTS.test(selectors);
const isCounted = (root) => root !== null && counted.has(root);
function onCounted(listener) {
  listeners.push(listener);
}
function markCounted(root) {
  if (counted.has(root) || !(root instanceof ShadowRoot)) return;
  counted.add(root);
  for (const listener of listeners) listener(root);
}

const LOOKS_LIKE_CSS = /[{@]|\/\*|^\s*$/;
function readSource(css, where, complain) {
  if (typeof css === "string" && LOOKS_LIKE_CSS.test(css)) {
    return { text: css.replace(/^\uFEFF/, ""), isTemplate: isJinja(css), where };
  }
  complain(`${JSON.stringify(css).slice(0, 60)} is not CSS.`, 'Write rules as text: "ha-card { color: red; }".');
  return void 0;
}
function branchFor(path, where, tree) {
  return { steps: splitPath(path), attributes: attributesIn(path), countsChildren: countsChildren(path), where, tree };
}
function readStyle(style, where, complain, depth = 0) {
  const tree = { sources: [], paths: /* @__PURE__ */ new Map() };
  if (depth > LIMITS.configDepth) {
    complain(`Its paths are nested more than ${LIMITS.configDepth} deep.`, "Flatten them.");
    return tree;
  }
  if (Array.isArray(style)) {
    return style.map((item) => readStyle(item, where, complain, depth + 1)).reduce(mergeStyles, tree);
  }
  for (const [path, value] of Object.entries(isMap(style) ? style : { ".": style })) {
    if (value === null || value === void 0 || value === "") continue;
    if (path.trim() === ".") {
      const source = readSource(value, where, complain);
      if (source) tree.sources.push(source);
    } else {
      tree.paths.set(path, branchFor(path, where, readStyle(value, where, complain, depth + 1)));
    }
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
  const keysByRank = [`uix-${type}-yaml`, `card-mod-${type}-yaml`, `uix-${type}`, `card-mod-${type}`];
  const key = keysByRank.find((each) => theme.keys.has(each));
  if (!key) return void 0;
  const style = key.endsWith("-yaml") ? yamlOf(theme, key) : theme.keys.get(key);
  return readStyle(style, `Theme "${theme.name}", ${key}`, theme.complainOf(key));
}
function themeStyle(theme, type) {
  if (!theme) return void 0;
  const known = parsed.get(theme) ?? /* @__PURE__ */ new Map();
  if (!known.has(type)) {
    known.set(type, readThemeStyle(theme, type));
    parsed.set(theme, known);
  }
  return known.get(type);
}

const OPTIONS = ["style", "class", "theme", "macros", "billets", "debug", "prepend"];
const CLASS_NAME = /[^\s,.][^\s,]*/g;
const readClasses = (classes) => asList(classes).join(" ").match(CLASS_NAME) ?? [];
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
    classes: readClasses(options.class),
    theme: asText(options.theme)?.trim() || void 0,
    definitions: definitions.size ? definitions : void 0,
    debug: asBoolean(options.debug),
    prepend: asBoolean(options.prepend),
    problems
  };
}

function isBareStyle(block) {
  if (!isMap(block)) return typeof block === "string";
  const keys = Object.keys(block);
  return keys.length > 0 && !keys.some((key) => OPTIONS.includes(key));
}
function reportOldArguments() {
  report({
    kind: "call",
    where: "applyToElement",
    what: "A card calls it with its old arguments.",
    mend: "That still works."
  });
}
function readArguments(styleOrBlock, fifth = true, sixth) {
  const isBare = isBareStyle(styleOrBlock);
  const block = isBare ? { style: styleOrBlock } : styleOrBlock;
  const hasTodaysOrder = typeof fifth === "boolean" && (sixth === void 0 || typeof sixth === "string");
  if (isBare || !hasTodaysOrder) reportOldArguments();
  return hasTodaysOrder ? { block, shadow: fifth, className: sixth } : { block, shadow: sixth !== false };
}

const OUR_MARK = "bobbin";
const COMMENT = /\/\*[^]*?\*\//g;
const FONT_FACE = /@font-face\s*\{[^}]*\}/gi;
const fonts = /* @__PURE__ */ new Set();
const byText = /* @__PURE__ */ new Map();
const unused = new FinalizationRegistry((text) => {
  if (!byText.get(text)?.deref()) byText.delete(text);
});
function styleElement(text) {
  const element = document.createElement("style");
  element.toggleAttribute(OUR_MARK);
  element.textContent = text;
  return element;
}
function declareFontsInPage(rules) {
  for (const font of rules.match(FONT_FACE) ?? []) {
    if (!fonts.has(font)) document.head.append(styleElement(font));
    fonts.add(font);
  }
}
function noteRules(text) {
  const rules = text.replace(COMMENT, "");
  noteMentions(rules);
  declareFontsInPage(rules);
  return rules;
}
function cssFor(text) {
  const known = byText.get(text)?.deref();
  if (known) return known;
  const rules = noteRules(text);
  const css = { text, countsChildren: countsChildren(rules) };
  byText.set(text, new WeakRef(css));
  unused.register(css, text);
  if (!/@import/i.test(rules) && document.adoptedStyleSheets) {
    css.sheet = new CSSStyleSheet();
    css.sheet.replaceSync(text);
  }
  return css;
}

const sameItems = (first, second) => first.length === second.length && first.every((item, index) => item === second[index]);

const spotOfElement = /* @__PURE__ */ new WeakMap();
const goesFirst = ({ prepend, owner }) => prepend || keepsFirstPlaceFree(owner);
const isChildsElement = (node) => Boolean(spotOfElement.get(node)?.isChild);
function comesBefore(spot, node) {
  if (spot.base.contains(node)) return goesFirst(spot);
  return (spot.base.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}
function inTreeOrder(one, other) {
  if (one.base === other.base && goesFirst(one) === goesFirst(other)) return 0;
  if (other.base.contains(one.base)) return goesFirst(other) ? 1 : -1;
  return comesBefore(one, other.base) ? -1 : 1;
}
function putAt(spot, element) {
  if (goesFirst(spot)) spot.base.prepend(element);
  else spot.base.append(element);
}
function removeElement(spot) {
  spot.placed?.element.remove();
  spot.placed = void 0;
}
function newElement(spot) {
  const element = document.createElement("uix-node");
  hide(element);
  spotOfElement.set(element, spot);
  return { element, texts: [], early: false };
}
function writeElement(spot, texts) {
  spot.placed ??= newElement(spot);
  const { placed, base } = spot;
  if (!sameItems(texts, placed.texts)) placed.element.replaceChildren(...texts.map(styleElement));
  placed.texts = texts;
  const hasContent = [...base.children].some((child) => !spotOfElement.has(child));
  const mustMove = placed.element.parentNode !== base || placed.early && hasContent;
  if (!mustMove) return;
  placed.early = !hasContent;
  putAt(spot, placed.element);
}

function titleOf(panel, urlPath) {
  let key = panel?.title;
  if (urlPath === "lovelace") key = "states";
  if (urlPath === "profile") key = "profile";
  return currentHass()?.localize(`panel.${key}`) || panel?.title || "";
}
function panelVariables() {
  const hass = currentHass();
  const [, panelUrlPath = "", ...restOfPath] = location.pathname.replace(/\/$/, "").split("/");
  const panel = hass?.panels?.[panelUrlPath];
  const onDashboard = panel?.component_name === "lovelace";
  const view = onDashboard ? addressedView() : void 0;
  const panelTitle = titleOf(panel, panelUrlPath);
  const viewTitle = view?.config.title ?? "";
  const viewUrlPath = onDashboard ? view?.config.path || String(view?.index ?? 0) : restOfPath.join("/");
  const theme = view?.config.theme;
  const narrow = isNarrow();
  return {
    title: [panelTitle, viewTitle].filter(Boolean).join(" - "),
    fullUrlPath: [panelUrlPath, viewUrlPath].filter(Boolean).join("/"),
    panelTitle,
    panelUrlPath,
    panelComponentName: panel?.component_name ?? "",
    panelIcon: panel?.icon ?? "",
    panelNarrow: narrow,
    panelRequireAdmin: Boolean(panel?.require_admin),
    viewTitle,
    viewUrlPath,
    viewNarrow: narrow,
    ...theme ? { theme } : {},
    globalTheme: hass?.themes?.theme
  };
}
function readVariables() {
  return {
    user: currentHass()?.user?.name,
    browser: isCast() ? "CAST" : localStorage.getItem("browser_mod-browser-id") ?? "",
    hash: location.hash.slice(1),
    panel: panelVariables()
  };
}
const watchers = /* @__PURE__ */ new Set();
let current;
function checkForChange() {
  const next = readVariables();
  if (JSON.stringify(next) === JSON.stringify(current)) return;
  current = next;
  for (const watcher of [...watchers]) {
    if (watchers.has(watcher)) watcher();
  }
}
function followPage() {
  for (const type of ["popstate", "location-changed"]) listen(window, type, checkForChange);
  for (const tag of ["hui-root", "ha-drawer", "ha-sidebar"]) hookMethod(tag, "update", { after: checkForChange });
  for (const method of ["pushState", "replaceState"]) {
    wrapMethod(
      history,
      method,
      (original) => function(...args) {
        original.apply(this, args);
        queueMicrotask(checkForChange);
      }
    );
  }
}
function pageVariables() {
  if (!current) {
    followPage();
    current = readVariables();
  }
  return current;
}
function watchPage(watcher) {
  watchers.add(watcher);
  return () => {
    watchers.delete(watcher);
  };
}

const debugLog = (...parts) => console.log("Bobbin debug:", ...parts);
const PAGE_VARIABLE = /\b(?:user|browser|hash|panel)\b/;
const DEBUG_MARK = /(?:uix|card_mod)\.debug/;
const CURLY_QUOTE = /[‘’“”]/;
const ANY_JINJA = /\{[{%#]/;
function watchText(text, { definitions, variables }, listener) {
  const template = withDefinitions$1(text, definitions);
  const usesPage = PAGE_VARIABLE.test(template);
  const log = DEBUG_MARK.test(template) ? debugLog : void 0;
  let stop;
  const bind = () => {
    const stopLast = stop;
    const all = usesPage ? { ...pageVariables(), ...variables } : { ...variables };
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
function templateProblem(error, template, where) {
  const what = error.replace(/ when rendering template '[^]*' but/, " but");
  const mend = CURLY_QUOTE.test(template) ? "Replace its curly quotes with straight ones." : "Mend the template.";
  return { kind: "template", where, what, mend };
}
function watchSource({ text, isTemplate, where }, context, listener) {
  if (!isTemplate) {
    listener(text);
    return () => void 0;
  }
  let withdraw;
  const stop = watchText(text, context, ({ text: css = "", error }) => {
    withdraw?.();
    withdraw = error ? report(templateProblem(error, text, where)) : void 0;
    listener(css);
  });
  return () => {
    stop();
    withdraw?.();
  };
}
const renderAsOne = (sources) => sources.length > 1 && sources.some(({ isTemplate }) => isTemplate) && sources.every(({ text }) => ANY_JINJA.test(text));
function watchCss(sources, context, shown, listener) {
  const texts = shown.length === sources.length ? [...shown] : sources.map(() => "");
  let started = false;
  let stopsApart;
  let stopJoined;
  const changed = () => {
    if (started) listener([...texts]);
  };
  const renderApart = () => {
    stopsApart ??= sources.map(
      (source, index) => watchSource(source, context, (css) => {
        texts[index] = css;
        changed();
      })
    );
  };
  const stopApart = () => {
    stopsApart?.forEach((stop) => stop());
    stopsApart = void 0;
  };
  if (renderAsOne(sources)) {
    const joined = sources.map(({ text }) => text).join("");
    stopJoined = watchText(joined, context, ({ text }) => {
      if (text === void 0) return renderApart();
      stopApart();
      texts.fill("");
      texts[0] = text;
      changed();
    });
  } else {
    renderApart();
  }
  started = true;
  changed();
  return () => {
    stopJoined?.();
    stopApart();
  };
}

const TAG = /(?<tag>^[a-z][\w-]*)/;
const CLASS = /\.(?<className>[\w-]+)/;
const ID = /#(?<id>[\w-]+)/;
const VALUE = /"(?<doubleQuoted>[^"]*)"|'(?<singleQuoted>[^']*)'|(?<bare>[^\]}]*?)/;
const COMPARISON = String.raw`(?<operator>[~|^$*]?=)\s*(?:${VALUE.source})`;
const BRACKETED = new RegExp(String.raw`(?<bracket>[[{])\s*(?<name>[^\]}=~|^$*\s]+)\s*(?:${COMPARISON})?\s*[\]}]`);
const PSEUDO_CLASS = /:[\w-]+(?:\([^)]*\))?/;
const TEST = new RegExp([TAG, CLASS, ID, BRACKETED, PSEUDO_CLASS].map(({ source }) => source).join("|"), "gi");
const COMPARISONS = {
  "=": (actual, wanted) => actual === wanted,
  "^=": (actual, wanted) => actual.startsWith(wanted),
  "$=": (actual, wanted) => actual.endsWith(wanted),
  "*=": (actual, wanted) => actual.includes(wanted),
  "~=": (actual, wanted) => actual.split(/\s+/).includes(wanted),
  "|=": (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`)
};
function propertyOf(element, name) {
  let value = element;
  for (const key of name.split(".").slice(1)) {
    if (value === null || value === void 0) return void 0;
    value = Reflect.get(Object(value), key);
  }
  return value;
}
function passesTest(element, test) {
  const { tag, id, className, name, operator } = test;
  if (tag) return element.localName === tag.toLowerCase();
  if (id) return element.id === id;
  if (className) return element.classList.contains(className);
  if (!name) return true;
  const actual = test.bracket === "[" ? element.getAttribute(name) : propertyOf(element, name);
  const compare = operator ? COMPARISONS[operator] : void 0;
  if (!compare) return actual !== null && actual !== void 0;
  return compare(String(actual ?? ""), test.doubleQuoted ?? test.singleQuoted ?? test.bare ?? "");
}
function passesFilter(element, filter) {
  const tests = filter.startsWith("(") && filter.endsWith(")") ? filter.slice(1, -1) : filter;
  return [...tests.matchAll(TEST)].every(({ groups = {} }) => passesTest(element, groups));
}

function searchDeep(base, selector, search) {
  const found = [...base.querySelectorAll(selector)];
  for (const element of [base, ...base.querySelectorAll("*")]) {
    const root = element instanceof Element ? shadowOf(element, search.retry) : null;
    if (!root) continue;
    search.enter(root);
    found.push(...searchDeep(root, selector, search));
  }
  return found;
}
function takeStep(reached, step, previousStep, search) {
  if (step === "$") return reached.map((each) => each instanceof Element ? shadowOf(each, search.retry) : null);
  if (step === "$$") return previousStep ? reached : [];
  if (previousStep === "$$") return reached.flatMap((each) => each ? searchDeep(each, step, search) : []);
  const [first] = reached;
  if (first instanceof ShadowRoot) search.enter(first);
  return first ? [...first.querySelectorAll(step)] : [];
}
function matchPath(base, steps, search) {
  let reached = [base];
  let previousStep;
  for (const step of steps) {
    if (step.startsWith("&") && step === steps[0]) {
      if (!passesFilter(hostOf(base), step.slice(1))) return [];
      continue;
    }
    reached = takeStep(reached, step, previousStep, search);
    previousStep = step;
  }
  return reached.filter((each) => each !== null);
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

const THEIR_STYLES = `style:not([${OUR_MARK}]), link[rel=stylesheet]`;
const contents = /* @__PURE__ */ new WeakMap();
let changes;
function rootOf(node) {
  const top = node.getRootNode();
  return top instanceof ShadowRoot || top instanceof Document ? top : void 0;
}
function holdsPlace({ root, base, isChild }) {
  if (!root) return false;
  return isCounted(root) || isChild === true && base !== root;
}
function writeChangedRoots(records) {
  const roots = new Set(records.map(({ target }) => rootOf(target)));
  for (const root of roots) {
    if (root) write(root);
  }
}
function watch({ root, base }) {
  changes ??= new MutationObserver(writeChangedRoots);
  if (root instanceof ShadowRoot) changes.observe(root, { childList: true, subtree: true });
  else changes.observe(base, { childList: true });
}
function countNeedingElements(root, spots) {
  const theirs = root.querySelectorAll(THEIR_STYLES);
  const theirLast = theirs[theirs.length - 1];
  let count = 0;
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    const yields = css.length > 0 && theirLast && comesBefore(spot, theirLast);
    if (yields || css.some(({ sheet }) => !sheet)) count = index + 1;
  });
  return count;
}
function write(root) {
  const ours = contents.get(root);
  if (!ours) return;
  const spots = ours.spots.sort(inTreeOrder);
  const elementCount = countNeedingElements(root, spots);
  const sheets = [];
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    if (index < elementCount && css.length > 0) {
      const texts = css.map(({ text }) => text);
      writeElement(spot, texts);
      return;
    }
    sheets.push(...css.flatMap(({ sheet }) => sheet ?? []));
    if (holdsPlace(spot)) writeElement(spot, []);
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
function leave(spot, root) {
  const spots = contents.get(root)?.spots;
  spots?.splice(spots.indexOf(spot), 1);
  write(root);
}
function join(spot, root) {
  const ours = contents.get(root) ?? { spots: [], sheets: [] };
  ours.spots.push(spot);
  contents.set(root, ours);
}
function move(spot, root) {
  const lastRoot = spot.root;
  spot.root = root;
  removeElement(spot);
  if (lastRoot) leave(spot, lastRoot);
  if (root) join(spot, root);
}
function show(spot, texts) {
  const css = (texts ?? []).filter(Boolean).map(cssFor);
  const root = texts ? rootOf(spot.base) : void 0;
  const { root: lastRoot, css: lastCss = [] } = spot;
  const hasMoved = root !== lastRoot;
  if (!hasMoved && sameItems(css, lastCss)) return;
  spot.css = css;
  if (hasMoved) move(spot, root);
  if (root && css.some(({ countsChildren }) => countsChildren)) markCounted(root);
  const wasEmpty = lastCss.length === 0;
  if (wasEmpty && css.length === 0 && !holdsPlace(spot)) return;
  if (root) {
    if (hasMoved || wasEmpty) watch(spot);
    write(root);
  }
  const changedRoot = root ?? lastRoot;
  rereadVariables(changedRoot instanceof ShadowRoot ? changedRoot.host : void 0);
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
    /** A path has a test in braces, and no observer sees a property change. */
    this.testsProperties = false;
    this.withdrawals = [];
    /** Follows each path again, and watches the trees that it passes through. */
    this.match = () => {
      const { context, tree, children: lastChildren } = this;
      const hasWork = tree?.paths.size || lastChildren.size;
      if (!context || !hasWork) return;
      const lastReports = this.withdrawals.splice(0);
      this.observer?.disconnect();
      this.children = /* @__PURE__ */ new Map();
      const searched = /* @__PURE__ */ new Set([this.spot.base]);
      for (const [path, branch] of tree?.paths ?? []) {
        const matches = this.search(path, branch, searched);
        if (context.debug) debugLog(this.type, path, matches ?? []);
        if (!matches) continue;
        const reached = /* @__PURE__ */ new Map();
        this.children.set(path, reached);
        for (const match of new Set(matches)) {
          const child = this.takeChild(match, lastChildren.get(path));
          reached.set(match, child);
          child.update(branch.tree, context);
        }
      }
      lastReports.forEach((withdraw) => withdraw());
      for (const lost of lastChildren.values()) lost.forEach((child) => child.clear());
      if (tree?.paths.size) this.observe(searched, tree);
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
    this.testsProperties = [...tree?.paths.keys() ?? []].some((path) => path.includes("{"));
    this.stopCss = watchCss(tree?.sources ?? [], context, this.texts, (texts) => {
      if (context.debug) debugLog(this.type, this.spot.base, texts.join(""));
      this.texts = texts;
      this.output(texts);
    });
    stopLast?.();
    this.match();
  }
  /** What one path matches, or undefined if it is not valid. Adds the trees that it passes through to `searched`. */
  search(path, branch, searched) {
    const enter = (root) => {
      searched.add(root);
      if (branch.countsChildren) markCounted(root.getRootNode());
    };
    try {
      enter(this.spot.base);
      return matchPath(this.spot.base, branch.steps, { enter, retry: this.match });
    } catch {
      const what = `"${path}" is not a valid path.`;
      const mend = "Write CSS selectors, with $ to enter a shadow root.";
      this.withdrawals.push(report({ kind: "path", where: branch.where, what, mend }));
      return void 0;
    }
  }
  /** The child that was at this place last time, taken out of `last`, or else a new one. */
  takeChild(match, last) {
    const kept = last?.get(match);
    last?.delete(match);
    return kept ?? new StyleNode(`${this.type}-child`, { base: match, owner: match, isChild: true });
  }
  observe(searched, { paths }) {
    this.observer ??= new MutationObserver((records) => {
      if (records.some(mayChangeMatches)) this.match();
    });
    const options = { childList: true, subtree: true };
    const attributeFilter = [...paths.values()].flatMap(({ attributes }) => attributes);
    if (attributeFilter.length > 0) {
      options.attributeFilter = attributeFilter;
      this.observer.observe(hostOf(this.spot.base), { attributeFilter });
    }
    for (const root of searched) this.observer.observe(root, options);
  }
  stopWatching() {
    this.stopCss?.();
    this.stopCss = void 0;
    this.context = void 0;
    this.observer?.disconnect();
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
  }
  /** Ends all watching. The CSS stays with the element, which so comes back as it left. */
  rest() {
    this.stopWatching();
    for (const reached of this.children.values()) reached.forEach((child) => child.rest());
    this.output(this.texts);
  }
  /** Ends all watching, and takes the CSS away. */
  clear() {
    this.stopWatching();
    for (const reached of this.children.values()) reached.forEach((child) => child.clear());
    this.texts = [];
    this.output(void 0);
  }
  /** A style that acts in the tree around its element moves with it. */
  redraw() {
    this.output(this.texts);
  }
  /** This node and all below it. */
  family() {
    const children = [...this.children.values()].flatMap((reached) => [...reached.values()]);
    return [this, ...children.flatMap((child) => child.family())];
  }
}

const typeOf = (key) => key.replace(/^(?:uix|card.mod).|-yaml$/g, "");
const NAMES_THEME = /"(?:uix|card.mod).theme"/;
const YAML_ROOT = /^\s*["']?\.["']?: *[|>]/m;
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
function checkThemeName(theme) {
  const themes = styleThemes();
  const redirect = redirectOf(theme);
  const complain = theme.complainOf("uix-theme");
  const mend = `Write "uix-theme: ${nearest(redirect ?? "", themes.keys()) ?? theme.name}", in exactly this case.`;
  if (redirect) {
    if (!themes.has(redirect)) complain(`There is no theme "${redirect}", so no styles apply.`, mend);
    return;
  }
  const hasStyles = [...theme.keys.keys()].some((key) => THEME_TYPES.includes(typeOf(key)));
  const modes = currentHass()?.themes.themes[theme.name]?.modes ?? {};
  if (hasStyles && !NAMES_THEME.test(JSON.stringify(modes))) {
    complain("It is missing, so the styles of this theme do not apply.", mend);
  }
}
function checkStyleKey(theme, key, value) {
  themeStyle(theme, typeOf(key));
  if (!key.endsWith("yaml") && YAML_ROOT.test(value)) {
    theme.complainOf(key)("It holds YAML, not CSS.", `Name it ${key}-yaml.`);
  }
}
function checkUnknownKey(theme, key) {
  if (key.includes("_")) return;
  const type = typeOf(key);
  const mostEdits = type.length > 4 ? 2 : 1;
  const meant = nearest(type, [...THEME_TYPES, "theme", "macros"], mostEdits);
  if (!meant || meant === type) return;
  theme.complainOf(key)("Nothing uses this key.", `Did you mean ${key.replace(type, meant)}?`);
}
function checkTheme(name) {
  const theme = name === void 0 ? void 0 : styleThemes().get(name);
  if (!theme || checked.has(theme)) return;
  checked.add(theme);
  checkThemeName(theme);
  for (const [key, value] of theme.keys) {
    const type = typeOf(key);
    if (type === "macros") macrosOf(theme);
    else if (THEME_TYPES.includes(type)) checkStyleKey(theme, key, value);
    else checkUnknownKey(theme, key);
  }
  checkTheme(redirectOf(theme));
}
function checkThemesInUse() {
  checkTheme(currentHass()?.themes?.theme);
  checkTheme(addressedView()?.config.theme);
}

const byElement = /* @__PURE__ */ new WeakMap();
const everyStyling = /* @__PURE__ */ new Set();
const collected = new FinalizationRegistry((reference) => everyStyling.delete(reference));
function describe({ type, variables }) {
  const config = isMap(variables?.config) ? variables.config : {};
  const kind = config.type ? `${config.type} ${type}` : type;
  const name = config.entity ?? config.title ?? config.name;
  return name ? `The style of the ${kind} "${name}"` : `The style of the ${kind}`;
}
function definitionsFor(theme, block) {
  const macros = macrosOf(theme);
  return block?.definitions ? new Map([...macros ?? [], ...block.definitions]) : macros;
}
class Styling {
  constructor(target) {
    this.target = target;
    /** The classes that we have added to the element. */
    this.classes = [];
  }
  retarget(target, force) {
    const { block } = target;
    if (force || block !== this.target.block || !this.block) {
      this.block = block ? readBlock(block, describe(target)) : void 0;
    }
    this.target = target;
    this.updateClasses();
    this.refresh(force);
  }
  refresh(force) {
    const { element } = this.target;
    if (force) this.inputs = void 0;
    try {
      if (this.followed) {
        if (element.isConnected) this.apply();
      } else if (this.mayNeedStyle()) {
        this.followed = true;
        follow(hostOf(element), this);
      }
    } catch (error) {
      report(problemFrom(error, { kind: "config", where: describe(this.target), mend: "Check its options." }));
    }
  }
  updateClasses() {
    const { element, className } = this.target;
    if (element instanceof ShadowRoot) return;
    const { classList } = element;
    const wanted = [...this.block?.classes ?? [], ...className?.match(/\S+/g) ?? []];
    for (const name of this.classes) {
      if (!wanted.includes(name)) classList.remove(name);
    }
    this.classes = wanted.filter((name) => this.classes.includes(name) || !classList.contains(name));
    for (const name of wanted) {
      if (!classList.contains(name)) classList.add(name);
    }
  }
  mayNeedStyle() {
    return isThemed(this.target.type) || Boolean(this.block ?? this.holder) || this.standsInCountedTree();
  }
  standsInCountedTree() {
    const { element, light } = this.target;
    return isCounted(light ? element.getRootNode() : hostOf(element).shadowRoot);
  }
  /** Undefined while the element may still get a shadow root: a style put in too early would act on all around it. */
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
    const host = hostOf(target.element);
    const rethemed = this.updateLocalTheme(host);
    const theme = themeAt(host, block?.theme);
    const isWanted = block || holder || themeStyle(theme, target.type) || this.standsInCountedTree();
    const base = isWanted ? this.findBase() : void 0;
    const inputs = isWanted ? [base, theme, block, holder, ...Object.values(target.variables ?? {})] : [];
    if (!this.inputs || !sameItems(inputs, this.inputs)) {
      this.inputs = inputs;
      this.reportProblems();
      this.updateNode(base, theme);
    }
    if (rethemed) restyleBelow(host);
  }
  /** Follows the block's `theme:`. True if the element's theme has changed. */
  updateLocalTheme(host) {
    const wanted = this.block?.theme;
    if (!wanted && !this.localTheme) return false;
    this.localTheme = wanted;
    return setLocalTheme(host, wanted);
  }
  updateNode(base, theme) {
    const { block } = this;
    const spot = this.node?.spot;
    if (spot?.base !== base || spot?.prepend !== block?.prepend) this.dropNode();
    if (!base) return;
    this.node ??= this.newNode(base);
    this.node.update(block?.style, {
      theme,
      variables: this.target.variables,
      definitions: definitionsFor(theme, block),
      debug: block?.debug || this.debugsByVariable()
    });
  }
  newNode(base) {
    const { target, holder } = this;
    const spot = { base, owner: target.element, prepend: this.block?.prepend };
    if (!holder) return new StyleNode(target.type, spot);
    return new StyleNode(target.type, spot, (texts = []) => holder(spot, texts));
  }
  /** Whether a variable such as `--uix-card-debug` is true at the element. */
  debugsByVariable() {
    if (!isDebugMentioned()) return false;
    const { element, type } = this.target;
    const read = variablesAt(hostOf(element));
    return [type, ...this.classes.map((name) => `${type}-${name}`)].some((name) => asBoolean(read(`${name}-debug`)));
  }
  reportProblems() {
    this.withdrawProblems();
    this.withdrawals = this.block?.problems.map((problem) => report(problem));
  }
  withdrawProblems() {
    this.withdrawals?.forEach((withdraw) => withdraw());
  }
  dropNode() {
    this.node?.clear();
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
      this.withdrawProblems();
      this.node?.rest();
    });
  }
  hostUpdated() {
    if (this.node?.testsProperties) this.node.match();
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
  if (!styling.holder && !styling.isClaimed) styling.retarget(target);
}
function claimTarget(target) {
  releaseTarget(target.element, target.type);
  const styling = stylingFor(target);
  styling.isClaimed = true;
  styling.retarget(target);
}
function releaseTarget(element, keptType) {
  for (const styling of stylingsOf(element)) {
    if (!styling.isClaimed || styling.target.type === keptType) continue;
    styling.isClaimed = false;
    styling.retarget({ ...styling.target, block: void 0 });
  }
}
onCounted((root) => {
  for (const element of [root.host, root, ...root.querySelectorAll("*")]) {
    for (const styling of stylingsOf(element)) styling.refresh();
  }
});
function restyleBelow(start) {
  walk(start, (element) => byElement.get(element)?.forEach((styling) => styling.refresh()));
  rereadVariables(start);
}

function holdersOf(element) {
  element._uix ??= [];
  element._cardMod = element._uix;
  return element._uix;
}
class StyleHolder extends HTMLElement {
  constructor() {
    super(...arguments);
    this.sheet = document.createElement("style");
  }
  static applyToElement(element, type, style, variables, ...rest) {
    const { block, shadow, className } = readArguments(style, ...rest);
    if (!element) return Promise.resolve(void 0);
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
    if (this.parentNode !== base) putAt(spot, this);
    if (this.sheet.textContent === text) return;
    this.sheet.textContent = text;
    if (countsChildren(noteRules(text))) markCounted(base.getRootNode());
    rereadVariables(hostAround(base));
    for (const type of ["uix-styles-update", "card-mod-update"]) this.dispatchEvent(new Event(type));
  }
  disconnectedCallback() {
    queueMicrotask(() => {
      if (!this.parentNode) this.styling?.node?.redraw();
    });
  }
  get block() {
    const block = this.styling?.target.block;
    return isMap(block) ? block : {};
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
    this.change({ block: { ...this.block, style } });
  }
  get updateComplete() {
    return Promise.resolve(true);
  }
  get uix_input() {
    return this.block.style ?? "";
  }
  /** By path, a promise of a list of promises, as UIX has it. */
  get uix_children() {
    const paths = [...this.styling?.node?.children ?? []];
    const entries = paths.map(([path, reached]) => {
      const nodes = [...reached.values()].map((node) => Promise.resolve(node));
      return [path, Promise.resolve(nodes)];
    });
    return Object.fromEntries(entries);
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

function idOrClass({ id, classList }) {
  if (id) return `#${CSS.escape(id)}`;
  return classList[0] ? `.${CSS.escape(classList[0])}` : "";
}
function selectorByPosition(element) {
  const { localName, parentNode, parentElement } = element;
  const ofItsKind = [...parentNode?.children ?? []].filter((sibling) => sibling.localName === localName);
  const position = `${localName}:nth-of-type(${ofItsKind.indexOf(element) + 1})`;
  return parentElement ? `${selectorFor(parentElement)}>${position}` : position;
}
function selectorFor(element) {
  const tree = element.getRootNode();
  const simple = [element.localName, element.localName + idOrClass(element)];
  return simple.find((selector) => tree.querySelector(selector) === element) ?? selectorByPosition(element);
}
function pathTo(element, base) {
  const host = hostAround(element);
  if (!host || element.getRootNode() === base.getRootNode()) return "";
  return host === base ? "$" : `${pathTo(host, base)} ${selectorFor(host)} $`.trim();
}
function nearestStyled(start) {
  const styling = searchUp(start, (around) => stylingsOf(around)[0]);
  if (!styling) throw new Error("Nothing around this element can be styled. Select one, and pass $0.");
  const { type, variables, light } = styling.target;
  const element = hostOf(styling.target.element);
  const base = light ? element : element.shadowRoot ?? element;
  return { element, type, variables, base, node: styling.node };
}
function describeTree(start) {
  const { element, type, variables, node, base } = nearestStyled(start);
  const possible = /* @__PURE__ */ new Set();
  walk(element, (below) => {
    if (below !== element) possible.add(pathTo(below, base) || ".");
  });
  const active = [...node?.children ?? []].filter(([, reached]) => reached.size > 0).map(([path]) => path);
  return { element, type, variables, active, possible: [...possible] };
}
function printPath(start) {
  const { element, type, base } = nearestStyled(start);
  const path = start === element ? "." : pathTo(start, base) || ".";
  const selector = start.shadowRoot === base ? ":host" : selectorFor(start);
  const rule = [`${JSON.stringify(path)}: |`, `  ${selector} {`, "  }"];
  const forCard = ["uix:", "  style:", ...rule.map((line) => `    ${line}`)];
  const forTheme = [`uix-${type}-yaml: |`, ...rule.map((line) => `  ${line}`)];
  const yaml = [...forCard, "", ...forTheme].join("\n");
  console.log(yaml);
  return { path, selector, yaml };
}
const CONSOLE_HELPERS = {
  uix_tree: describeTree,
  uix_path: printPath,
  uix_style_path: printPath,
  uix_forge_path: printPath
};

const MEND = "If it should, run uix_path($0) on the element in the console.";
function nodesInPage() {
  const inPage = allStylings().filter(({ target }) => target.element.isConnected);
  return inPage.flatMap(({ node }) => node?.family() ?? []);
}
function unmatchedPaths() {
  const problems = /* @__PURE__ */ new Map();
  const excused = /* @__PURE__ */ new Set();
  for (const { tree, children } of nodesInPage()) {
    for (const [path, { where }] of tree?.paths ?? []) {
      const key = where + path;
      const what = `The path "${path}" matches nothing on this page.`;
      if (children.get(path)?.size === 0) problems.set(key, { kind: "path", where, what, mend: MEND });
      else excused.add(key);
    }
  }
  for (const key of excused) problems.delete(key);
  return [...problems.values()];
}

const NO_FRAME = "ha-card{background:none;box-shadow:none;border:none;transition:none}";
class ModCard extends i$2 {
  setConfig(config) {
    if (!isMap(config.card)) throw new Error('mod-card needs the card to wrap under "card:".');
    const given = blockOf(config);
    const block = isMap(given) ? given : { style: given };
    this._config = { ...config, uix: { ...block, style: [NO_FRAME, block.style ?? config.style] } };
    void this.build();
  }
  async build() {
    const helpers = await cardHelpers();
    if (!this._config) return;
    const card = helpers.createCardElement(this._config.card);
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
    return b$2`<ha-card>${this.card}</ha-card>`;
  }
}
ModCard.properties = { card: { state: true } };

const OLD_PLUGINS = [
  { name: "UIX", tag: "uix-node", hookList: "uix_patch_state", holder: StyleHolder },
  { name: "card-mod", tag: "card-mod", hookList: "cardMod_patch_state", holder: CardModHolder }
];
const isInstalled = ({ tag, hookList }) => hookList in window || customElements.get(tag) !== void 0;
function takePlaceOf({ name, tag, hookList, holder }) {
  const allHooked = new Proxy({}, { get: () => ({ patched: true, version: "Bobbin" }) });
  Object.defineProperty(window, hookList, {
    get: () => allHooked,
    set: () => reportOldPlugin(name),
    configurable: true
  });
  defineElement(tag, holder, name);
}
function restyleAll(force) {
  checkThemesInUse();
  for (const styling of allStylings()) styling.refresh(force);
  rereadVariables();
}
let installed;
const installedOldPlugin = () => installed?.name;
function startStyles() {
  installed = OLD_PLUGINS.find(isInstalled);
  if (installed) return reportOldPlugin(installed.name);
  OLD_PLUGINS.forEach(takePlaceOf);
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

class BlankCard extends i$2 {
  setConfig(config) {
    this.config = config;
  }
  getCardSize() {
    return 1;
  }
  // Classes are toggled one by one, as styles and sparks add their own.
  updated() {
    this.renderRoot.querySelector("ha-card")?.classList.toggle("clear", Boolean(this.config?.clear));
    this.renderRoot.querySelector(".content")?.classList.toggle("no-header", !this.config?.title);
  }
  render() {
    const title = asText(this.config?.title);
    return b$2`<ha-card class="type-custom-uix-forge-blank-card" .header=${title}
      ><div class="content"></div
    ></ha-card>`;
  }
}
BlankCard.properties = { config: { state: true } };
BlankCard.styles = i$4`
    ha-card.clear {
      border: none;
      background: none;
      box-shadow: none;
      transition: none;
    }
    .content {
      margin: var(--uix-forge-blank-card-margin, calc(-1 * var(--ha-card-border-width, 1px)));
    }
    .no-header {
      height: var(--uix-forge-blank-card-height, var(--row-height, 56px));
    }
    /* A spark has put its own content beside it. */
    .no-header:empty:not(:only-child) {
      height: var(--uix-forge-blank-card-height, 0px);
    }
    .no-header:empty:only-child::before {
      content: 'A blank card. Give it a title, or sparks.';
      display: block;
      overflow: hidden;
      padding: var(--ha-space-4);
      color: var(--primary-text-color);
      font: var(--ha-font-size-m) / var(--ha-line-height-normal) var(--ha-font-family-body);
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  `;

const NONE = {};
function storedFoundries() {
  return NONE;
}

const ofDashboards = new Libraries("uix_foundries", (collection) => collection);
const withStored = /* @__PURE__ */ new WeakMap();
function currentFoundries() {
  const collection = ofDashboards.current();
  const stored = storedFoundries();
  const known = withStored.get(collection);
  if (known && known.stored === stored) return known;
  const definitions = { ...stored, ...collection.definitions };
  const library = { ...collection, stored, definitions, loading: collection.loading || !stored };
  withStored.set(collection, library);
  return library;
}
function followFoundries(listener) {
  ofDashboards.follow(listener);
}

const ID_KEYS = ["id", "spark_id"];
function isSameSpark(earlier, later) {
  if (!isMap(earlier) || earlier.type !== later.type) return false;
  return ID_KEYS.some((key) => later[key] !== void 0 && later[key] !== null && later[key] === earlier[key]);
}
function mergeSparks(earlier, later, depth) {
  if (!later.length) return later;
  const merged = [...earlier];
  for (const spark of later) {
    const index = isMap(spark) ? merged.findIndex((other) => isSameSpark(other, spark)) : -1;
    const same = merged[index];
    if (isMap(same) && isMap(spark)) merged[index] = mergeMaps(same, spark, depth + 1);
    else merged.push(spark);
  }
  return merged;
}
function mergeMaps(earlier, later, depth = 0) {
  checkDepth(depth);
  const merged = { ...earlier };
  for (const [key, value] of Object.entries(later)) {
    const before = own(earlier, key);
    if (isMap(before) && isMap(value)) setOwn(merged, key, mergeMaps(before, value, depth + 1));
    else if (key === "sparks" && Array.isArray(before) && Array.isArray(value))
      merged.sparks = mergeSparks(before, value, depth);
    else setOwn(merged, key, value);
  }
  return merged;
}

const MOLDS = {
  card: { builds: "card", place: "card" },
  badge: { builds: "badge", place: "badge" },
  row: { builds: "row", place: "row" },
  section: { builds: "section", place: "section" },
  "picture-element": { builds: "picture-element", place: "picture" },
  footer: { builds: "footer", place: "footer" },
  "card-feature": { builds: "card-feature", place: "card-feature" },
  card_as_row: { builds: "card", place: "row" },
  card_as_badge: { builds: "card", place: "badge" },
  row_as_card: { builds: "row", place: "card" },
  row_as_badge: { builds: "row", place: "badge" },
  badge_as_card: { builds: "badge", place: "card" },
  badge_as_row: { builds: "badge", place: "row" },
  badge_as_picture_element: { builds: "badge", place: "picture" }
};

const MOLD_NAMES = Object.keys(MOLDS);
const isMoldName = (name) => name !== void 0 && name in MOLDS;
const fold = (name) => name.toLowerCase().replace(/[\s_]/g, "-");
const ANY_MOLD = `Use one of: ${MOLD_NAMES.join(", ")}.`;
const mold = {
  name: "choice",
  choices: MOLD_NAMES,
  selector: { select: { options: MOLD_NAMES, mode: "dropdown" } },
  read(written, complain) {
    const word = text.read(written, complain);
    if (word === void 0) return void 0;
    const name = MOLD_NAMES.find((candidate) => fold(candidate) === fold(word));
    if (isMoldName(name)) return name;
    if (word === "strategy") complain('Bobbin does not have the mold "strategy".', "Use the strategy without Forge.");
    else complain(`There is no mold "${word}".`, suggest(word, MOLD_NAMES, ANY_MOLD));
    return void 0;
  }
};
const map = {
  name: "map",
  selector: { object: {} },
  read(written, complain) {
    if (isMap(written)) return written;
    complain("It is not a map.", "Write its keys below it, indented.");
    return void 0;
  }
};
const passedOn = (name) => ({ name, selector: { object: {} }, read: (written) => written });
const brackets = {
  ...text,
  read(written, complain) {
    if (typeof written === "string" && written.length === 4) return written;
    complain("It must be four characters.", 'Write two that open and two that close, in quotes, such as "<<>>".');
    return void 0;
  }
};
const FIXED_OPTIONS = {
  mold: { kind: mold },
  macros: { kind: map },
  billets: { kind: map },
  template_nesting: { kind: brackets, default: "<<>>" },
  show_error: { kind: flag, default: false },
  delayed_hass: { kind: flag, default: false },
  uix: { kind: passedOn("style block") }
};
const LIVE_OPTIONS = {
  hidden: { kind: passedOn("true or false"), templates: true },
  grid_options: { kind: map, templates: true },
  max_width: { kind: number, default: 600, templates: true },
  sparks: { kind: passedOn("list of sparks"), templates: true }
};
const FORGE_OPTIONS = { ...FIXED_OPTIONS, ...LIVE_OPTIONS };
const CARD_OPTIONS = {
  foundry: { kind: text },
  forge: { kind: { ...map, fields: FORGE_OPTIONS } },
  element: { kind: map, templates: true },
  entity: { kind: passedOn("entity") },
  entities: { kind: passedOn("list of entities"), templates: true },
  color: { kind: passedOn("colour"), templates: true },
  state_color: { kind: passedOn("true or false") }
};

const WHERE_TO_DEFINE = "Define it under uix_foundries at the dashboard's root, or in the integration's settings.";
function refusal(kind, card, chain, what, mend) {
  return new ProblemError({ kind, where: `${card}, foundry ${chain.join(" \u2192 ")}`, what, mend });
}
function lineOf(name, foundries, card, heirs = []) {
  const chain = [...heirs, name];
  if (heirs.includes(name))
    throw refusal("config", card, chain, "These foundries build on each other.", "Remove one of the links.");
  if (chain.length > LIMITS.templateChain)
    throw refusal(
      "limit",
      card,
      chain,
      `The chain is more than ${LIMITS.templateChain} foundries long.`,
      "Shorten it."
    );
  const foundry = own(foundries, name);
  if (foundry === void 0) {
    const mend = suggest(name, Object.keys(foundries), WHERE_TO_DEFINE);
    throw refusal("config", card, chain, `The foundry "${name}" is missing.`, mend);
  }
  const {
    forge,
    element,
    foundry: parent
  } = isMap(foundry) ? foundry : { forge: foundry, element: null, foundry: null };
  if (![forge, element].every((part) => isMap(part ?? {})))
    throw refusal("config", card, chain, 'It is not a map of "forge" and "element".', "Check its indentation.");
  const layer = { forge: isMap(forge) ? forge : void 0, element: isMap(element) ? element : void 0 };
  return parent ? [...lineOf(String(parent).trim(), foundries, card, chain), layer] : [layer];
}
function mergeAll(layers) {
  const merged = (part) => {
    const [first = {}, ...others] = layers.map((layer) => layer[part]).filter(isMap);
    return others.reduce((all, next) => mergeMaps(all, next), first);
  };
  return { forge: merged("forge"), element: merged("element") };
}
function withFoundries(own2, foundries, card) {
  const named = own2.foundry ? mergeAll([mergeAll(lineOf(own2.foundry, foundries, card)), own2]) : mergeAll([own2]);
  const moldName = mold.read(named.forge.mold ?? "", () => void 0);
  const globals = ["global", `global_${moldName}`].filter((name) => name !== own2.foundry && foundries[name]);
  return mergeAll([...globals.map((name) => mergeAll(lineOf(name, foundries, card))), named]);
}

const BLANK_CARD = "uix-forge-blank-card";
const FIXED_KEYS = ["type", ...keysOf$1(FIXED_OPTIONS)];
const LEFT_OUT = ["element_base", "element_disabled_paths"];
function nameOf({ foundry, entity, element }) {
  const inner = isMap(element) ? element : {};
  const names = [inner.name, inner.title, entity, inner.entity, foundry, inner.type];
  const name = names.find((text) => typeof text === "string" && text && !text.includes("{"));
  return name ? `uix-forge "${String(name)}"` : "uix-forge";
}
function withDefinitions(block, { macros, billets }) {
  if (!block || !macros && !billets) return block;
  const own = isMap(block) ? block : { style: block };
  const joined = (ofForge, ofBlock) => ({ ...ofForge, ...isMap(ofBlock) && ofBlock });
  return { ...own, macros: joined(macros, own.macros), billets: joined(billets, own.billets) };
}
function colourFor(stateColor) {
  if (typeof stateColor !== "boolean") return void 0;
  return stateColor ? "state" : "none";
}
function withColour(written, card) {
  const element = { ...written };
  if (element.state_color !== void 0 && element.color === void 0) {
    element.color = colourFor(element.state_color);
    delete element.state_color;
  }
  const ofCard = card.color ?? colourFor(card.state_color);
  if (!element.color && ofCard !== void 0) element.color = ofCard;
  return element;
}
function withType(element, { builds, place }) {
  if (builds !== "card" || element.type) return element;
  const blank = { ...element, type: `custom:${BLANK_CARD}` };
  return place === "card" ? blank : { ...blank, clear: true };
}
function doubtKeys(written, forge, doubt) {
  checkKeys(CARD_OPTIONS, written, doubt);
  checkKeys(FORGE_OPTIONS, forge, within(doubt, "forge"));
  for (const key of LEFT_OUT) {
    if (key in written || key in forge)
      doubt("Bobbin does not have this option.", 'Write it all under "element".', key);
  }
}
function readRecipe(written, foundries) {
  const where = nameOf(written);
  const doubts = [];
  const doubt = complainTo((problem) => doubts.push(problem), "option", where);
  const refuse = complainTo(throwProblem, "config", where);
  const card = readTable(CARD_OPTIONS, written, refuse);
  const merged = withFoundries(card, foundries, where);
  doubtKeys(written, merged.forge, doubt);
  const fixed = readTable(FIXED_OPTIONS, merged.forge, within(refuse, "forge"));
  if (!fixed.mold)
    throwProblem({
      kind: "config",
      where,
      what: "It has no mold.",
      mend: `Write "mold: card" under "forge". ${ANY_MOLD}`
    });
  const mold = MOLDS[fixed.mold];
  if (mold.builds !== "card" && !Object.keys(merged.element).length)
    refuse("It has nothing to build.", 'Write the config under "element", here or in its foundry.');
  const macros = fixed.macros ? readMacros(fixed.macros, within(doubt, "forge, macros")) : [];
  const refuseBillet = (what) => refuse(what, "Correct it, or use a macro.", "forge, billets");
  const billets = fixed.billets ? readBillets(fixed.billets, refuseBillet) : [];
  const element = withType(withColour(merged.element, card), mold);
  if (element.uix) element.uix = withDefinitions(element.uix, fixed);
  const forge = Object.fromEntries(Object.entries(merged.forge).filter(([key]) => !FIXED_KEYS.includes(key)));
  return {
    moldName: fixed.mold,
    mold,
    templated: { forge, element, entities: card.entities },
    definitions: new Map([...macros, ...billets]),
    nesting: fixed.template_nesting,
    showsErrors: fixed.show_error,
    delaysHass: fixed.delayed_hass,
    block: withDefinitions(fixed.uix, fixed),
    doubts
  };
}
function throwProblem(problem) {
  throw new ProblemError(problem);
}
function elementOf({ element, entities }) {
  return entities === void 0 ? element : { ...element, entities: [...asList(entities), ...asList(element.entities)] };
}

const isError = ({ localName }) => localName.startsWith("hui-error-");
function errorOf(element) {
  if (!element || !isError(element)) return void 0;
  const message = element._config?.message ?? element._config?.error ?? "it cannot be built";
  return message.replace(/\.$/, "");
}
function takesConfig(element, before, config) {
  if (!element?.setConfig || isError(element) || before?.type !== config.type) return false;
  try {
    element.setConfig(config);
    return true;
  } catch {
    return false;
  }
}
function hearChanges(element, types, context) {
  const hear = (event) => {
    event.stopPropagation();
    context.builtChanged();
  };
  for (const type of types) element.addEventListener(type, hear);
}
const whenDefined = (tag, fetch) => {
  if (customElements.get(tag)) return void 0;
  fetch();
  return customElements.whenDefined(tag);
};

function helpersLoading() {
  if (loadedCardHelpers()) return void 0;
  return new Promise((resolve) => loadedCardHelpers(resolve));
}
const domainIn = ({ type, entity }) => type ? void 0 : String(entity).split(".")[0];
class Row {
  constructor(config, root, context) {
    this.config = config;
    this.context = context;
    this.element = this.make();
    root.prepend(this.element);
  }
  get isHidden() {
    return this.element.hidden === true;
  }
  get error() {
    return errorOf(this.element);
  }
  reconfigure(config) {
    const before = this.config;
    this.config = config;
    if (domainIn(before) === domainIn(config) && takesConfig(this.element, before, config))
      this.context.styleRow(this.element, config);
    else this.makeAnew();
  }
  setHass(hass) {
    this.element.hass = hass;
  }
  followSurroundings() {
    this.element.preview = this.context.preview;
  }
  remove() {
    this.element.remove();
  }
  make() {
    const row = loadedCardHelpers()?.createRowElement(this.config) ?? document.createElement("div");
    row.hass = this.context.hass;
    row.preview = this.context.preview;
    hearChanges(row, ["row-visibility-changed", "card-visibility-changed", "ll-rebuild"], this.context);
    row.addEventListener("ll-rebuild", () => this.makeAnew(), { once: true });
    row.addEventListener("ll-upgrade", () => this.setHass(this.context.hass), { once: true });
    this.context.styleRow(row, this.config);
    return row;
  }
  makeAnew() {
    const last = this.element;
    this.element = this.make();
    last.replaceWith(this.element);
  }
}
const ROW = {
  load: helpersLoading,
  build: (config, root, context) => new Row(config, root, context)
};

const PLACED_BY_CENTRE = ".element { position: absolute; transform: translate(-50%, -50%); }";
const always = (element) => ({ type: "conditional", conditions: [], elements: [element] });
const styleIn = ({ style }) => isMap(style) ? style : {};
function restyle({ style }, before, config) {
  for (const property of Object.keys(styleIn(before))) style.removeProperty(property);
  for (const [property, value] of Object.entries(styleIn(config))) style.setProperty(property, String(value));
}
const pictureElementIn = (forge) => forge.shadowRoot?.querySelector("hui-conditional-element")?._elements?.[0];
class PictureElement {
  constructor(config, root, context) {
    this.config = config;
    this.context = context;
    this.isHidden = false;
    this.style = document.createElement("style");
    this.element = loadedCardHelpers()?.createHuiElement(always(config)) ?? document.createElement("div");
    this.element.hass = context.hass;
    this.element.addEventListener("ll-rebuild", (event) => {
      event.stopPropagation();
      this.makeAnew();
    });
    this.style.textContent = PLACED_BY_CENTRE;
    root.prepend(this.element, this.style);
    Object.assign(context.element.style, { position: "static", transform: "none" });
  }
  get error() {
    return errorOf(this.element._elements?.[0]);
  }
  reconfigure(config) {
    const before = this.config;
    const inner = this.element._elements?.[0];
    this.config = config;
    if (inner && takesConfig(inner, before, config)) restyle(inner, before, config);
    else this.makeAnew();
  }
  setHass(hass) {
    this.element.hass = hass;
  }
  followSurroundings() {
    this.element.preview = this.context.preview;
  }
  remove() {
    this.element.remove();
    this.style.remove();
  }
  makeAnew() {
    this.element.setConfig?.(always(this.config));
    this.context.builtChanged();
  }
}
const PICTURE_ELEMENT = {
  load: helpersLoading,
  build: (config, root, context) => new PictureElement(config, root, context)
};

class ForgeFront extends HTMLElement {
  constructor() {
    super();
    /** Its templates must go on running, to tell when it should show again. */
    this.connectedWhileHidden = true;
    this.given = {};
    this.addEventListener("action", this.handOnAction);
  }
  get preview() {
    return this.given.preview;
  }
  set preview(preview) {
    this.take("preview", preview);
  }
  get layout() {
    return this.given.layout;
  }
  set layout(layout) {
    this.take("layout", layout);
  }
  get lovelace() {
    return this.given.lovelace;
  }
  set lovelace(lovelace) {
    this.take("lovelace", lovelace);
  }
  get color() {
    return this.given.color;
  }
  set color(color) {
    this.take("color", color);
  }
  get position() {
    return this.given.position;
  }
  set position(position) {
    this.take("position", position);
  }
  get context() {
    return this.given.context;
  }
  set context(context) {
    if (JSON.stringify(context) === JSON.stringify(this.given.context)) return;
    this.given.context = context;
    this.contextChanged();
  }
  get delegatedActions() {
    return Boolean(this.tapTarget?.delegatedActions);
  }
  getHitInfo() {
    return this.tapTarget?.getHitInfo?.() ?? null;
  }
  get tapTarget() {
    return pictureElementIn(this);
  }
  take(name, value) {
    if (this.given[name] === value) return;
    this.given[name] = value;
    this.surroundingsChanged();
  }
  /** It is a listener of the element itself, so `this` is the element. */
  handOnAction(event) {
    const isFromPicture = event.composedPath()[0] === this;
    if (!isFromPicture || !this.delegatedActions) return;
    event.stopPropagation();
    this.tapTarget?.dispatchEvent(new CustomEvent("action", { detail: event.detail }));
  }
}

let sectionsHeedForges = false;
const placedBy = /* @__PURE__ */ new WeakMap();
function isPreviewed(forge, place) {
  if (place === "section") return Boolean(forge.lovelace?.editMode);
  if (place !== "card-feature" && place !== "badge") return Boolean(forge.preview);
  const wrapperTag = place === "badge" ? "hui-badge" : "hui-card";
  const wrapper = searchUp(forge, (around) => around.localName === wrapperTag ? around : void 0);
  return Boolean((wrapper ?? forge).preview);
}
function tellSection(section) {
  if (!sectionsHeedForges) {
    sectionsHeedForges = true;
    wrapMethod(
      section,
      "_setElementVisibility",
      (original) => function(visible) {
        const inside = this._layoutElement;
        original?.call(this, visible && !(inside?.localName === "uix-forge" && inside.hidden));
      }
    );
  }
  section._updateVisibility?.();
}
function announce(forge, place) {
  const holder = forge.parentElement;
  if (holder?.localName === "hui-section") return tellSection(holder);
  const host = directHost(forge);
  if (host?.localName === "hui-card-feature") host.style.display = forge.hidden ? "none" : "";
  else announceVisibility(forge, holder);
  if (place !== "row" || !holder) return;
  fire(forge, "row-visibility-changed", { row: forge, value: !forge.hidden });
  if (!forge.hidden) holder.hidden = false;
}
function leaveCell(forge) {
  const card = forge.closest("hui-card");
  const cell = card?.closest(".card");
  if (forge.hidden) {
    cell?.style.removeProperty("display");
    return;
  }
  if (card) card.style.display = "contents";
  if (cell) cell.style.display = forge.preview ? "" : "contents";
}
function placeInPicture(forge, config) {
  const before = placedBy.get(forge);
  if (before === config || pictureElementIn(forge)) return;
  restyle(forge, before ?? {}, config);
  placedBy.set(forge, config);
}
const told = /* @__PURE__ */ new WeakMap();
function showInPlace(forge, place, { hidden, config }) {
  const isNews = hidden !== forge.hidden || hidden && told.get(forge) !== forge.parentNode;
  if (isNews) {
    forge.hidden = hidden;
    told.set(forge, forge.parentNode);
    announce(forge, place);
  }
  if (place === "footer") leaveCell(forge);
  if (place === "picture") placeInPicture(forge, config);
}
const announceNewSize = (forge) => fire(forge, "card-updated");

const DEFAULT_SIZE = { columns: 6, rows: 2 };
function gridOptionsOf(mold, chosen, built) {
  if (mold && mold.place !== "card") return {};
  if (chosen) return Object.values(chosen).every(Boolean) ? chosen : DEFAULT_SIZE;
  return built?.gridOptions?.() ?? DEFAULT_SIZE;
}

class Messages {
  /** `changed` is called when one comes or goes. */
  constructor(root, changed) {
    this.root = root;
    this.changed = changed;
    this.shown = /* @__PURE__ */ new Set();
  }
  get isEmpty() {
    return this.shown.size === 0;
  }
  show(problem) {
    const alert = document.createElement("ha-alert");
    alert.setAttribute("alert-type", "error");
    alert.style.cssText = "display:block;overflow-wrap:anywhere";
    alert.textContent = describe$1(problem);
    this.root.append(alert);
    const withdraw = report(problem);
    const remove = () => {
      if (!this.shown.delete(remove)) return;
      alert.remove();
      withdraw();
      this.changed();
    };
    this.shown.add(remove);
    this.changed();
    return remove;
  }
}

const MOST_INSIDE_ONE = 1e3;
const counts = /* @__PURE__ */ new WeakMap();
function forgesAround(element) {
  const around = [];
  for (let host = hostAround(element); host; host = hostAround(host)) {
    if (host.localName === element.localName) around.push(host);
  }
  return around;
}
function enterNest(element, name) {
  const around = forgesAround(element);
  const outermost = around[around.length - 1];
  if (!outermost) return () => void 0;
  const count = counts.get(outermost) ?? { inside: 0 };
  counts.set(outermost, count);
  if (around.length >= LIMITS.cardNesting || count.inside >= MOST_INSIDE_ONE) {
    throw new ProblemError({
      kind: "limit",
      where: name,
      what: `Forges nest without end (the limits are ${LIMITS.cardNesting} deep and ${MOST_INSIDE_ONE} in all).`,
      mend: "Look for a foundry whose element uses that foundry again."
    });
  }
  count.inside += 1;
  return () => {
    count.inside -= 1;
  };
}

class Feature {
  constructor(config, root, context) {
    this.context = context;
    this.element = document.createElement("hui-card-feature");
    this.isHidden = false;
    this.element.hass = context.hass;
    this.followSurroundings();
    root.prepend(this.element);
    this.reconfigure(config);
  }
  get error() {
    return errorOf(this.element._element);
  }
  reconfigure(config) {
    const isKept = takesConfig(this.element._element, this.element.feature, config);
    this.element.feature = config;
    if (isKept) return;
    this.element._element = void 0;
    void this.element.updateComplete?.then(() => this.context.builtChanged());
  }
  setHass(hass) {
    this.element.hass = hass;
  }
  followSurroundings() {
    const { context = {}, color, position } = this.context.element;
    Object.assign(this.element, { context, color, position });
  }
  remove() {
    this.element.remove();
  }
}
const FEATURE = {
  // Where it is missing, the forge is not among a card's features, and waits for a card that has some.
  load: () => customElements.get("hui-card-feature") ? void 0 : customElements.whenDefined("hui-card-feature"),
  build: (config, root, context) => new Feature(config, root, context)
};

const NOT_EDITABLE_OUTLINE = "2px dashed var(--error-color)";
const READ_ONLY = { editMode: false };
class Section {
  constructor(config, root, context) {
    this.context = context;
    this.element = document.createElement("hui-section");
    this.error = void 0;
    Object.assign(this.element, { config, hass: context.hass, lovelace: READ_ONLY });
    this.followSurroundings();
    hearChanges(this.element, ["section-visibility-changed"], context);
    root.prepend(this.element);
  }
  get isHidden() {
    return this.element.hidden === true;
  }
  reconfigure(config) {
    this.element.config = config;
  }
  setHass(hass) {
    this.element.hass = hass;
  }
  followSurroundings() {
    const { preview, element: forge } = this.context;
    this.element.preview = preview;
    Object.assign(forge.style, {
      display: preview ? "block" : "",
      outline: preview ? NOT_EDITABLE_OUTLINE : "",
      outlineOffset: preview ? "2px" : "",
      borderRadius: preview ? "var(--ha-card-border-radius, var(--ha-border-radius-lg))" : ""
    });
  }
  remove() {
    this.element.remove();
  }
}
const SECTION = {
  load: () => whenDefined("hui-section", loadedCardHelpers),
  build: (config, root, context) => new Section(config, root, context)
};

function reconfigureWrapper(wrapper, config, load = () => wrapper.load?.()) {
  const isKept = takesConfig(wrapper._element, wrapper.config, config);
  wrapper.config = config;
  if (isKept) wrapper._elementConfig = config;
  else load();
}
class Wrapped {
  constructor(kind, config, root, context) {
    this.context = context;
    this.element = document.createElement(`hui-${kind}`);
    this.element.config = config;
    this.followSurroundings();
    this.load();
    hearChanges(this.element, [`${kind}-visibility-changed`, `${kind}-updated`], context);
    root.prepend(this.element);
  }
  get isHidden() {
    return this.element.hidden === true;
  }
  get error() {
    return errorOf(this.element._element);
  }
  reconfigure(config) {
    reconfigureWrapper(this.element, config, () => this.load());
  }
  setHass(hass) {
    this.element.hass = hass;
  }
  followSurroundings() {
    this.element.preview = this.context.preview;
    this.element.layout = this.context.element.layout;
  }
  remove() {
    this.element.remove();
  }
  load() {
    const { hass, delaysHass } = this.context;
    this.element.hass = delaysHass ? void 0 : hass;
    this.element.load?.();
    if (delaysHass) this.element.hass = hass;
  }
}
class WrappedCard extends Wrapped {
  gridOptions() {
    return this.element.getGridOptions?.() ?? {};
  }
}
const CARD = {
  load: () => whenDefined("hui-card", loadedCardHelpers),
  build: (config, root, context) => new WrappedCard("card", config, root, context)
};
const BADGE = {
  load: () => whenDefined("hui-badge", loadedCardHelpers),
  build: (config, root, context) => new Wrapped("badge", config, root, context)
};

const fixedToWindow = (width) => `hui-view-footer {
  position: fixed;
  left: 0;
  right: 0;
  bottom: var(--uix-forge-footer-bottom, var(--ha-space-2));
  max-width: ${width}px;
  margin: 0 auto;
  padding: var(--uix-forge-footer-padding, 0 var(--ha-space-2));
  --ha-card-border-width: var(--uix-forge-footer-border-width, 1px);
}`;
const IN_PLACE = `hui-view-footer {
  display: block;
  z-index: 1;
  border-radius: var(--ha-card-border-radius, var(--ha-border-radius-lg));
  outline: ${NOT_EDITABLE_OUTLINE};
}`;
class Footer {
  constructor(card, root, context) {
    this.card = card;
    this.context = context;
    this.element = document.createElement("hui-view-footer");
    this.error = void 0;
    this.style = document.createElement("style");
    Object.assign(this.element, { hass: context.hass, lovelace: READ_ONLY });
    this.followSurroundings();
    hearChanges(this.element, ["card-visibility-changed"], context);
    root.prepend(this.element, this.style);
  }
  get isHidden() {
    return this.element.card?.hidden === true;
  }
  reconfigure(card) {
    this.card = card;
    if (this.element.card) reconfigureWrapper(this.element.card, card);
    else this.element.config = { card, max_width: this.context.footerWidth };
  }
  setHass(hass) {
    this.element.hass = hass;
  }
  followSurroundings() {
    const { preview, footerWidth } = this.context;
    if (this.element.config?.max_width !== footerWidth)
      this.element.config = { card: this.card, max_width: footerWidth };
    const rules = preview ? IN_PLACE : fixedToWindow(footerWidth);
    if (this.style.textContent !== rules) this.style.textContent = rules;
  }
  remove() {
    this.element.remove();
    this.style.remove();
  }
}
function fetchSectionsView() {
  const view = document.createElement("hui-view");
  view._createLayoutElement?.({ type: "sections" });
}
const FOOTER = {
  load: () => whenDefined("hui-view-footer", fetchSectionsView),
  build: (config, root, context) => new Footer(config, root, context)
};

const BUILDERS = {
  card: CARD,
  badge: BADGE,
  row: ROW,
  section: SECTION,
  "picture-element": PICTURE_ELEMENT,
  footer: FOOTER,
  "card-feature": FEATURE
};

class Product {
  /** `loaded` is called when a build can be tried again, for which Home Assistant's code was missing. */
  constructor(root, context, loaded) {
    this.root = root;
    this.context = context;
    this.loaded = loaded;
    this.isLoading = false;
  }
  get built() {
    return this.current?.built;
  }
  get config() {
    return this.current?.config ?? {};
  }
  make(mold, config) {
    if (this.current?.mold !== mold) this.build(mold, config);
    else if (!sameTree(config, this.current.config)) {
      this.current.config = config;
      this.current.built.reconfigure(config);
    }
  }
  setHass(hass) {
    this.current?.built.setHass(hass);
  }
  remove() {
    this.current?.built.remove();
    this.current = void 0;
  }
  build(mold, config) {
    this.remove();
    const builder = BUILDERS[mold.builds];
    const loading = builder.load(this.context);
    if (!loading) this.current = { mold, config, built: builder.build(config, this.root, this.context) };
    else if (!this.isLoading) {
      this.isLoading = true;
      void loading.then(() => {
        this.isLoading = false;
        this.loaded();
      });
    }
  }
}

const OPENER = /\[\[\[|\{[{%]/;
const RUNNABLE = /\[\[\[[^]*?(?:\]\]\]|$)|\{\{[^]*?(?:\}\}|$)|\{%[^]*?(?:%\}|$)/g;
const FIRST_SIGN = /\[(?=\[\[)|\{(?=[{%])/g;
const BREAK = "\u2060";
const HTML_OPTIONS = ["name", "label", "state_display", "tooltip", "custom_fields"];
const HTML_TAG = /<[a-z/]/i;
const withoutSpacing = (text) => text.replace(/\\[nrt]|[\s\\]/g, "");
function disarm(result, template) {
  if (!OPENER.test(result)) return result;
  return result.replace(RUNNABLE, (runnable) => {
    const isTyped = runnable.startsWith("[") ? template.includes("[[[") : withoutSpacing(template).includes(withoutSpacing(runnable));
    return isTyped ? runnable : runnable.replace(FIRST_SIGN, `$&${BREAK}`);
  });
}
const isHtmlOption = (cardType, key) => cardType === "custom:button-card" && (HTML_OPTIONS.includes(key) || key === "state");
function guardHtml(template, definitions) {
  const setAside = withMarkupSetAside(template);
  if (template.includes("[[[") || HTML_TAG.test(definitions + setAside)) return void 0;
  return { template: setAside, finish: asHtml };
}

const MARK = "{#uix#}";
const STAND_IN = `\uE002${String(Math.random()).slice(2)}\uE003`;
const ANY_STAND_IN = new RegExp(`${STAND_IN}(\\d)`, "g");
const deeper = ({ open, close }) => ({
  open: open.charAt(0) + open,
  close: close + close.charAt(1)
});
const exchanging = (typed, comesOut) => [
  { typed: typed.open, comesOut: comesOut.open },
  { typed: typed.close, comesOut: comesOut.close }
];
const withoutMarks = (text) => text.replaceAll(MARK, "");
class Nesting {
  /** `signs` is the option `template_nesting`, such as `<<>>`. */
  constructor(signs) {
    const output = { open: signs.slice(0, 2), close: signs.slice(2) };
    const statement = { open: `${signs.charAt(0)}%`, close: `%${signs.charAt(3)}` };
    this.pairs = [output, statement];
    this.exchanges = [
      ...exchanging(deeper(output), output),
      ...exchanging(deeper(statement), statement),
      ...exchanging(statement, { open: `${MARK}{%`, close: `%}${MARK}` }),
      ...exchanging(output, { open: `${MARK}{{`, close: `}}${MARK}` })
    ];
  }
  isUsedIn(text) {
    return this.pairs.some(({ open, close }) => text.includes(open) && text.includes(close));
  }
  setAside(template) {
    return this.exchanges.reduce((text, { typed }, index) => text.replaceAll(typed, STAND_IN + index), template);
  }
  restore(result) {
    return result.replace(ANY_STAND_IN, (_standIn, index) => this.exchanges[Number(index)]?.comesOut ?? "");
  }
}

const PLAIN_NUMBER = /^[+-]?(?!0\d)(?:\d+\.?\d*|\.\d+)$/;
const STRING = /'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"/;
const NUMBER = /[+-]?(?:\d+\.\d*|\.\d+|(?!0\d)\d+)(?:e[+-]?\d+)?/;
const WORD_OR_SIGN = /\w+|\S/;
const TOKEN = new RegExp([STRING, NUMBER, WORD_OR_SIGN].map(({ source }) => source).join("|"), "gi");
const WHOLE_NUMBER_TOKEN = new RegExp(`^(?:${NUMBER.source})$`, "i");
const MAY_BE_LITERAL = /^(?:[-+.\d[({'"]|True|False|None)/;
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g;
const ESCAPED = { n: "\n", t: "	", r: "\r", "\\": "\\", "'": "'", '"': '"', "\n": "" };
const CONSTANTS = /* @__PURE__ */ new Map([
  ["True", true],
  ["False", false],
  ["None", null]
]);
function unescape(quoted) {
  return quoted.slice(1, -1).replace(ESCAPE, (whole, code) => {
    if (code.length > 1) return String.fromCodePoint(parseInt(code.slice(1), 16));
    return ESCAPED[code] ?? whole;
  });
}
class LiteralReader {
  constructor(tokens) {
    this.tokens = tokens;
    this.next = 0;
  }
  /** Values with commas between them are a tuple, also without brackets. */
  tuple(closer) {
    if (closer && this.take(closer)) return [];
    const first = this.value();
    return this.take(closer) ? first : this.restOfList([first], closer);
  }
  take(token) {
    if (this.tokens[this.next] !== token) return false;
    this.next += 1;
    return true;
  }
  expect(token) {
    if (!this.take(token)) throw new SyntaxError(`"${token}" is missing`);
  }
  /** Whether another item follows the one just read. A comma may stand before the end. */
  goesOn(closer) {
    if (this.take(closer)) return false;
    this.expect(",");
    return !this.take(closer);
  }
  restOfList(items, closer) {
    while (this.goesOn(closer)) items.push(this.value());
    return items;
  }
  mapOrSet() {
    if (this.take("}")) return {};
    const first = this.value();
    if (!this.take(":")) return this.restOfList([first], "}");
    const entries = [[String(first), this.value()]];
    while (this.goesOn("}")) {
      const key = String(this.value());
      this.expect(":");
      entries.push([key, this.value()]);
    }
    return Object.fromEntries(entries);
  }
  value() {
    const token = this.tokens[this.next] ?? "";
    this.next += 1;
    if (token === "[") return this.take("]") ? [] : this.restOfList([this.value()], "]");
    if (token === "(") return this.tuple(")");
    if (token === "{") return this.mapOrSet();
    if (CONSTANTS.has(token)) return CONSTANTS.get(token);
    if (WHOLE_NUMBER_TOKEN.test(token)) return Number(token);
    if (token.length > 1 && /^['"]/.test(token)) return unescape(token);
    throw new SyntaxError(`"${token}" is no literal`);
  }
}
function typedResult(text) {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  if (!MAY_BE_LITERAL.test(text)) return text;
  try {
    const value = new LiteralReader(text.match(TOKEN) ?? []).tuple(void 0);
    return typeof value === "string" || typeof value === "number" ? text : value;
  } catch {
    return text;
  }
}

class Template {
  /** `place` is where it stands, such as `element.name`. */
  constructor(written, place, { definitions, nesting }, isHtml) {
    this.place = place;
    this.nesting = nesting.isUsedIn(written) ? nesting : void 0;
    const text = this.nesting ? nesting.setAside(written) : written;
    const whole = withDefinitions$1(text, definitions);
    const prelude = whole.slice(0, whole.length - text.length);
    this.html = isHtml && !this.nesting ? guardHtml(text, prelude) : void 0;
    this.source = this.html ? prelude + this.html.template : whole;
  }
  get isWaiting() {
    return this.value === void 0 && this.error === void 0;
  }
  /** A result that is known at once is there when this returns. Call it again when the variables change. */
  watch(variables, changed) {
    const stopLast = this.stopWatching;
    this.stopWatching = watchText(this.source, { variables }, ({ text, error }) => {
      this.error = error;
      if (text !== void 0) this.value = this.valueOf(text);
      changed();
    });
    stopLast?.();
  }
  stop() {
    this.stopWatching?.();
    this.stopWatching = void 0;
  }
  valueOf(result) {
    const typed = typedResult(result);
    if (typeof typed === "string") return this.finish(this.html ? this.html.finish(typed) : typed);
    return mapLeaves(typed, (leaf) => typeof leaf === "string" ? this.finish(leaf) : leaf);
  }
  finish(text) {
    const safe = disarm(text, this.source);
    return this.nesting ? this.nesting.restore(safe) : safe;
  }
}

const IGNORE_MARK = "uix-forge.ignore";
const TRANSLATION_KEY = /__([^_]+)__/g;
function translate(text, localize) {
  return text.replace(TRANSLATION_KEY, (whole, inside) => {
    const [key = "", ...namesAndValues] = inside.split(/\s*,\s*/);
    const values = {};
    for (let index = 0; index < namesAndValues.length; index += 2)
      values[namesAndValues[index] ?? ""] = namesAndValues[index + 1];
    return localize(key, values) || whole;
  });
}
const nestings = /* @__PURE__ */ new Map();
function nestingFor(signs) {
  const nesting = nestings.get(signs) ?? new Nesting(signs);
  nestings.set(signs, nesting);
  return nesting;
}
class LiveConfig {
  /** `mayRun` tells Jinja that an administrator wrote from any other, which is just text. */
  constructor(recipe, mayRun) {
    this.recipe = recipe;
    this.mayRun = mayRun;
    this.templates = [];
    this.dialect = { definitions: recipe.definitions, nesting: nestingFor(recipe.nesting) };
    const fillerOf = (part) => this.prepare(recipe.templated[part], { path: [part], isHtml: false });
    this.fillers = { forge: fillerOf("forge"), element: fillerOf("element"), entities: fillerOf("entities") };
  }
  /** A template that has never had a result leaves its key undefined. */
  now(localize) {
    const { templated } = this.recipe;
    const filled = (part) => {
      const value = this.fillers[part]?.(localize);
      return isBranch(value) ? value : templated[part];
    };
    const entities = this.fillers.entities ? this.fillers.entities(localize) : templated.entities;
    return { forge: filled("forge"), element: filled("element"), entities };
  }
  /** Undefined for a value that never changes. */
  prepare(written, spot) {
    if (typeof written === "string") return this.prepareText(written, spot);
    if (!isBranch(written)) return void 0;
    checkDepth(spot.path.length);
    const fillers = /* @__PURE__ */ new Map();
    for (const [key, child] of Object.entries(written)) {
      if (key === "uix") continue;
      const isHtml = written.type === void 0 ? spot.isHtml : isHtmlOption(written.type, key);
      const filler = this.prepare(child, { path: [...spot.path, key], isHtml });
      if (filler) fillers.set(key, filler);
    }
    if (!fillers.size) return void 0;
    return (localize) => {
      const fill = (child, key) => {
        const filler = fillers.get(String(key));
        return filler ? filler(localize) : child;
      };
      return Array.isArray(written) ? written.map(fill) : mapValues(written, fill);
    };
  }
  prepareText(written, { path, isHtml }) {
    const text = withoutMarks(written);
    const isTemplate = isJinja(text) || this.dialect.nesting.isUsedIn(text);
    if (!isTemplate) return text.includes("__") ? (localize) => translate(text, localize) : void 0;
    if (text.includes(IGNORE_MARK) || !this.mayRun(written)) return void 0;
    const template = new Template(text, path.join("."), this.dialect, isHtml);
    this.templates.push(template);
    return (localize) => typeof template.value === "string" ? translate(template.value, localize) : template.value;
  }
}

function mayRun(text, { dashboard, definitions }, hass) {
  const isTyped = [dashboard, definitions].some((config) => writtenIn(config).templates.has(text));
  return isTyped || !isForeignJinja(text, hass);
}
class Results {
  constructor(recipe, library, hass, name) {
    this.name = name;
    this.withdrawals = [];
    this.live = new LiveConfig(recipe, (text) => mayRun(text, library, hass));
  }
  /** Whether the server has yet to answer for one. */
  get isWaiting() {
    return this.live.templates.some(({ isWaiting }) => isWaiting);
  }
  /** The fault of the first template that has never had a result, without which nothing can be built. */
  get blocker() {
    const failed = this.live.templates.find(({ value, error }) => value === void 0 && error !== void 0);
    return failed && templateProblem(failed.error ?? "", failed.source, `${this.name}, ${failed.place}`);
  }
  /** Call it again when the variables change. */
  watch(variables, changed) {
    for (const template of this.live.templates) template.watch(variables, changed);
  }
  /** The config as it is now. Templates that fail are listed for the doctor until the next call. */
  take({ localize }) {
    const last = this.withdrawals;
    this.withdrawals = this.live.templates.flatMap(
      ({ error, source, place }) => error === void 0 ? [] : report(templateProblem(error, source, `${this.name}, ${place}`))
    );
    last.forEach((withdraw) => withdraw());
    return this.live.now(localize);
  }
  stop() {
    for (const template of this.live.templates) template.stop();
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
  }
}

class Sparks {
  constructor(host) {
    this.host = host;
    /** What templates get as `uixForge`: a map for each type of spark. It is replaced, never changed. */
    this.variables = { event: {} };
  }
  /**
   * Takes `forge.sparks` after its templates have run. It is called while the forge is in the page: at first, after
   * each `stop`, and whenever the list, `built`, `builtConfig` or `preview` has changed.
   */
  apply(_written) {
  }
  hassChanged() {
  }
  /** Undoes all that the sparks did. Their data for templates stays. */
  stop() {
  }
}

const STYLED_BY_PLACE = ["card", "badge", "row"];
function styleForge(element, { moldName, block }, variables) {
  const type = moldName.replaceAll("_", "-");
  if (!block && STYLED_BY_PLACE.includes(type)) releaseTarget(element);
  else claimTarget({ element, type, block, variables: variables(), className: "type-custom-uix-forge" });
}

const NO_SPARK_DATA = { event: {}, form: {} };
class Forge {
  constructor(element, root) {
    this.element = element;
    this.written = {};
    this.isAtWork = false;
    this.isDue = false;
    /** What is listed or shown until the next refresh, and until the work stops. */
    this.untilRefresh = [];
    this.untilRest = [];
    this.product = new Product(root, this, () => this.refreshSoon());
    this.messages = new Messages(root, () => this.updateVisibility());
  }
  get hass() {
    const hass = this.givenHass ?? currentHass();
    if (!hass) throw new Error("Home Assistant has not connected yet.");
    return hass;
  }
  get name() {
    return nameOf(this.written);
  }
  get preview() {
    return isPreviewed(this.element, this.plan?.recipe?.mold.place);
  }
  get built() {
    return this.product.built?.element ?? this.element;
  }
  get builtConfig() {
    return this.product.config;
  }
  get delaysHass() {
    return Boolean(this.plan?.recipe?.delaysHass);
  }
  get footerWidth() {
    return this.options?.max_width ?? LIVE_OPTIONS.max_width.default;
  }
  /** What keeps it from building anything, if that is known yet. */
  get fault() {
    return this.plan?.fault;
  }
  configure(written) {
    this.written = written;
    this.replan();
  }
  followFoundries() {
    if (this.plan?.library !== currentFoundries()) this.replan();
  }
  setHass(hass) {
    const isRetranslated = this.givenHass !== void 0 && this.givenHass.localize !== hass.localize;
    this.givenHass = hass;
    this.product.setHass(hass);
    this.sparks?.hassChanged();
    if (isRetranslated) this.refreshSoon();
  }
  gridOptions() {
    this.lastSize = gridOptionsOf(this.plan?.recipe?.mold, this.options?.grid_options, this.product.built);
    return this.lastSize;
  }
  /** Runs the templates, and builds at once if their results are known. */
  start() {
    if (this.isAtWork || !this.plan || !currentHass()) return;
    this.followFoundries();
    this.isAtWork = true;
    const { recipe, library } = this.plan;
    this.guarded(this.untilRest, () => {
      if (!recipe) return;
      this.untilRest.push(enterNest(this.element, this.name), ...recipe.doubts.map((doubt) => report(doubt)));
      this.results = new Results(recipe, library, this.hass, this.name);
      this.watchResults();
    });
    this.refresh();
  }
  /** Ends all that would keep it alive. What it has built stays, and so comes back as it left. */
  rest() {
    this.isAtWork = false;
    this.results?.stop();
    this.results = void 0;
    this.sparks?.stop();
    for (const undo of [...this.untilRefresh.splice(0), ...this.untilRest.splice(0)]) undo();
  }
  /** Call when the forge has been put in the page. */
  placed() {
    if (!this.isAtWork) this.start();
    else this.finishInPage();
  }
  /** Call when edit mode, or anything else that Home Assistant tells the element, has changed. */
  surroundingsChanged() {
    if (this.isAtWork) this.refreshSoon();
  }
  variablesChanged() {
    this.watchResults();
    this.refreshSoon();
  }
  showProblem(problem) {
    return this.messages.show(problem);
  }
  styleRow(row, config) {
    const block = config.uix ?? config.card_mod;
    if (block) styleTarget({ element: row, type: "row", block, variables: { config } });
  }
  /** The built element has shown or hidden itself, changed its size, or been replaced. */
  builtChanged() {
    this.refreshSoon();
  }
  replan() {
    const wasAtWork = this.isAtWork;
    const library = currentFoundries();
    this.plan = { library };
    try {
      if (!library.loading) this.plan.recipe = readRecipe(this.written, library.definitions);
    } catch (error) {
      this.plan.fault = this.problemOf(error);
    }
    if (!wasAtWork) return;
    this.results?.stop();
    this.results = void 0;
    this.untilRest.splice(0).forEach((undo) => undo());
    this.isAtWork = false;
    this.start();
  }
  get variables() {
    const ofFeature = this.plan?.recipe?.mold.place === "card-feature" ? { context: this.element.context ?? {} } : {};
    return { uixForge: this.sparks?.variables ?? NO_SPARK_DATA, ...ofFeature };
  }
  watchResults() {
    let isStarting = true;
    this.results?.watch({ config: this.written, ...this.variables }, () => {
      if (!isStarting) this.refreshSoon();
    });
    isStarting = false;
  }
  problemOf(error) {
    return problemFrom(error, { kind: "config", where: this.name, mend: "Correct the card." });
  }
  /** A fault is shown on the card, until the list is undone. */
  guarded(until, step) {
    try {
      step();
    } catch (error) {
      until.push(this.messages.show(this.problemOf(error)));
    }
  }
  /** One change of state may change many results, and the built element gets them together, before the next paint. */
  refreshSoon() {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      if (!this.isDue) return;
      this.isDue = false;
      if (this.isAtWork) this.refresh();
    });
  }
  refresh() {
    const last = this.untilRefresh;
    this.untilRefresh = [];
    this.isDue = true;
    this.guarded(this.untilRefresh, () => this.rebuild());
    this.isDue = false;
    last.forEach((undo) => undo());
    if (this.element.isConnected) this.finishInPage();
  }
  rebuild() {
    const { results, plan } = this;
    if (results?.isWaiting) return;
    const config = results?.take(this.hass);
    const fault = plan?.fault ?? results?.blocker;
    if (config) this.options = this.readOptions(config);
    if (config && plan?.recipe && !fault) return this.build(plan.recipe, config);
    if (fault) this.untilRefresh.push(this.messages.show(fault));
    if (!plan?.library.loading) this.product.remove();
  }
  readOptions({ forge }) {
    const listed = (problem) => this.untilRefresh.push(report(problem));
    const options = readTable(LIVE_OPTIONS, forge, within(complainTo(listed, "option", this.name), "forge"));
    return forge.hidden === "" ? { ...options, hidden: true } : options;
  }
  build(recipe, config) {
    const element = elementOf(config);
    this.product.make(recipe.mold, element);
    this.product.built?.followSurroundings();
    styleForge(this.element, recipe, () => ({
      config: { entity: this.written.entity, forge: config.forge, element },
      ...this.variables
    }));
    const error = this.product.built?.error;
    if (error === void 0) return;
    const mend = 'Correct the config under "element". With "show_error: true" the error shows in its place.';
    this.untilRefresh.push(report({ kind: "config", where: this.name, what: `Its element fails: ${error}.`, mend }));
  }
  /** What can be done only in the page. */
  finishInPage() {
    const { built } = this.product;
    const sparks = built && this.options?.sparks;
    if (sparks) this.sparks ??= new Sparks(this);
    this.sparks?.apply(sparks);
    this.updateVisibility();
    const { lastSize } = this;
    if (lastSize && !sameTree(lastSize, this.gridOptions())) announceNewSize(this.element);
  }
  shouldHide() {
    if (this.preview) return false;
    if (this.options?.hidden === true) return true;
    const { built } = this.product;
    if (!built) return this.messages.isEmpty;
    return built.isHidden || built.error !== void 0 && !this.plan?.recipe?.showsErrors;
  }
  updateVisibility() {
    if (!this.isAtWork || !this.element.isConnected) return;
    const place = this.plan?.recipe?.mold.place;
    showInPlace(this.element, place, { hidden: this.shouldHide(), config: this.product.config });
  }
}

const atWork = /* @__PURE__ */ new Map();
let followsFoundries = false;
let stopSweeping;
function sweep() {
  stopSweeping?.();
  stopSweeping = void 0;
  for (const element of atWork.keys()) element.restIfGone();
}
function noteWork(element, forge) {
  atWork.set(element, forge);
  if (!element.isConnected) stopSweeping ??= watchHass(sweep);
  if (followsFoundries) return;
  followsFoundries = true;
  followFoundries(() => [...atWork.values()].forEach((each) => each.followFoundries()));
}
function refuse(problem) {
  const { problems } = currentFoundries();
  if (!problems.some((known) => describe$1(known) === describe$1(problem))) problems.push(problem);
  log(problem);
  explainInErrorCard(describe$1(problem));
  throw new ProblemError(problem);
}
class ForgeElement extends ForgeFront {
  constructor() {
    super(...arguments);
    this.forge = new Forge(this, this.attachShadow({ mode: "open" }));
  }
  static getStubConfig(_hass, entities = [], fallbacks = []) {
    const [entity = "sun.sun"] = [...entities, ...fallbacks];
    const element = { type: "tile", entity, name: `{{ states('${entity}') | title }}` };
    return { forge: { mold: "card" }, element };
  }
  /** The card's own YAML. */
  get config() {
    return this.forge.written;
  }
  /** Scripts and console helpers know it by this name. */
  get forgedElement() {
    return this.forge.built === this ? void 0 : this.forge.built;
  }
  get hass() {
    return this.givenHass;
  }
  set hass(hass) {
    if (!hass) return;
    this.givenHass = hass;
    this.forge.setHass(hass);
  }
  setConfig(config) {
    if (!isMap(config) || !config.forge && !config.foundry) {
      const mend = 'Write "mold: card" under "forge", and the card to build under "element".';
      refuse({ kind: "config", where: "uix-forge", what: 'It has neither "forge" nor "foundry".', mend });
    }
    this.forge.configure(config);
    if (this.forge.fault && !config.foundry) refuse(this.forge.fault);
  }
  getGridOptions() {
    this.forge.start();
    noteWork(this, this.forge);
    return this.forge.gridOptions();
  }
  connectedCallback() {
    this.forge.placed();
    noteWork(this, this.forge);
  }
  disconnectedCallback() {
    queueMicrotask(() => this.restIfGone());
  }
  restIfGone() {
    if (!this.isConnected && atWork.delete(this)) this.forge.rest();
  }
  surroundingsChanged() {
    this.forge.surroundingsChanged();
  }
  contextChanged() {
    this.forge.variablesChanged();
  }
}

const KINDS = ["card", "badge", "row", "picture-element", "card-feature"];
function addButton({ _editorToolbar: toolbar }, yaml, tool) {
  const editor = yaml && hostAround(yaml);
  const kind = KINDS.find((candidate) => editor?.localName === `hui-${candidate}-element-editor`);
  if (!toolbar || !yaml || !editor || !kind) return;
  const configNow = () => isMap(editor.value) && !editor._yamlError ? editor.value : void 0;
  const action = () => {
    const config2 = configNow();
    if (!config2 || !tool.appliesTo(config2)) return;
    const value = tool.change(config2, kind);
    yaml.setValue?.(value);
    yaml.dispatchEvent(new CustomEvent("value-changed", { detail: { value, isValid: true } }));
  };
  const config = configNow();
  const { id, label, icon: path } = tool;
  const disabled = config !== void 0 && !tool.appliesTo(config);
  toolbar.items = [{ id, label, tooltip: label, path, disabled, action }, ...toolbar.items];
}
function offerInYamlEditors(tool) {
  hookMethod("ha-code-editor", "_updateToolbarButtons", {
    after: (codeEditor) => addButton(codeEditor, hostAround(codeEditor), tool)
  });
}

const TYPE = "custom:uix-forge";
const LAYOUT_KEYS = ["visibility", "grid_options", "layout_options", "view_layout", "disabled"];
const ICON = "M2 6H8V5H21V9L17 11V15L20 17V19H8V17L11 15V11H8C5 11 3 9 2 6Z";
function wrapInForge(config, mold) {
  const entries = Object.entries(config);
  const staysOutside = (key) => LAYOUT_KEYS.includes(key) && (mold === "card" || mold === "badge");
  return {
    type: TYPE,
    forge: { mold },
    element: Object.fromEntries(entries.filter(([key]) => !staysOutside(key))),
    ...Object.fromEntries(entries.filter(([key]) => staysOutside(key)))
  };
}
function offerWrapping() {
  offerInYamlEditors({
    id: "uix-forge-wrap-btn",
    label: "Wrap in a forge, to use templates anywhere",
    icon: ICON,
    appliesTo: (config) => config.type !== TYPE,
    change: wrapInForge
  });
}

function startForge() {
  if (installedOldPlugin() === "UIX" || !defineElement("uix-forge", ForgeElement, "UIX")) return;
  defineElement(BLANK_CARD, BlankCard, "UIX");
  const info = { type: "uix-forge", name: "Forge", description: "Any card or badge, with templates in any option" };
  registerCard({ ...info, preview: true });
  registerCard({ ...info, preview: true }, "customBadges");
  offerWrapping();
  onInspect(() => currentFoundries().problems);
}

const canName = (hass) => hass?.formatEntityName?.length !== 1;
function redrawEarlyButtons() {
  hookMethod("hui-button-card", "update", {
    after(card) {
      if (canName(card.hass)) return;
      onceHass(canName, (hass) => {
        card.hass = hass;
        card.requestUpdate();
      });
    }
  });
}

async function keepMessageNumbersUnique() {
  const { connection } = await whenHass();
  const numbering = connection;
  let highest = numbering.commandId;
  connection.addEventListener("disconnected", () => {
    const oldNumbers = numbering.oldSubscriptions?.keys() ?? [];
    highest = Math.max(highest, ...oldNumbers);
    numbering.commandId = highest;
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
const ICON_NAME = /^mdi:[\w-]+$/;
function iconFor(shown) {
  if (shown === DELETE) return "mdi:backspace-outline";
  if (shown === CLEAR) return "mdi:close-circle-outline";
  return ICON_NAME.test(shown.trim()) ? shown.trim() : void 0;
}
const makeKey = (shown, value = shown) => ({ label: shown, value, icon: iconFor(shown) });
const KEY_OPTIONS = {
  key: { kind: label },
  value: { kind: labelGuessing({ true: "on", false: "off" }) }
};
function readKey(written, complain) {
  const map = isMap(written) ? written : { key: written };
  checkKeys(KEY_OPTIONS, map, complain);
  const { key, value } = readTable(KEY_OPTIONS, map, complain);
  return makeKey(key ?? value ?? "", value);
}
const keyList = {
  name: "list of keys",
  selector: { object: {} },
  fields: KEY_OPTIONS,
  read: (written, complain) => asList(written).map((key, index) => readKey(key, within(complain, `key ${index + 1}`)))
};
const columnCount = {
  ...number,
  read(written, complain) {
    const count = number.read(written, complain);
    if (count === void 0) return void 0;
    if (count >= 1) return Math.floor(count);
    complain("A row needs a key.", "Write 1 or more.");
    return void 0;
  }
};
const mask = {
  ...label,
  read(written, complain) {
    if (typeof written === "boolean") return written ? "\u2022" : void 0;
    return label.read(written, complain);
  }
};
const DIGIT_KEYS = ["7", "8", "9", "4", "5", "6", "1", "2", "3", DELETE, "0", CLEAR].map((shown) => makeKey(shown));
const KEYPAD_OPTIONS = {
  columns: { kind: columnCount, default: 3 },
  mask: { kind: mask },
  show_code: { kind: flag, default: true },
  show_label: { kind: flag, default: true },
  keys: { kind: keyList, default: DIGIT_KEYS }
};
function readKeypad(written) {
  const map = isMap(written) ? written : {};
  const complain = reportOptionsOf("The keypad selector");
  checkKeys(KEYPAD_OPTIONS, map, complain);
  return readTable(KEYPAD_OPTIONS, map, complain);
}

const FIELD_TAGS = ["input", "textarea", "select"];
function drawnParent(node) {
  if (node instanceof ShadowRoot) return node.host;
  if (node instanceof Element && node.assignedSlot) return node.assignedSlot;
  return node.parentNode;
}
function enclosingDialog(element) {
  let node = element;
  while (node && node.nodeName !== "DIALOG") node = drawnParent(node);
  return node;
}
function isField(target) {
  if (!(target instanceof HTMLElement)) return false;
  const tag = target.localName;
  return target.isContentEditable || FIELD_TAGS.includes(tag) || tag.startsWith("ha-selector");
}
function isMeantFor(keypad, event) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  const path = event.composedPath();
  if (path.includes(keypad)) return true;
  if (path.some(isField)) return false;
  const dialog = enclosingDialog(keypad);
  return dialog !== null && path.includes(dialog);
}

const styles = i$4`
  :host {
    display: block;
    --text-color: var(--hakp-text-color, var(--primary-text-color, #ddd));
    --key-padding: var(--hakp-key-padding, 8px);
  }
  .container {
    font-family: var(--hakp-font-family, Roboto, system-ui, sans-serif);
    color: var(--text-color);
    text-align: center;
    outline: none;
  }
  .code-label {
    font-size: var(--hakp-code-label-font-size, 1.75rem);
    font-weight: var(--hakp-code-label-font-weight, 500);
    color: var(--hakp-code-label-color, var(--text-color));
  }
  .code-value {
    font-size: var(--hakp-code-font-size, 2.5rem);
    font-weight: var(--hakp-code-font-weight, 600);
    color: var(--hakp-code-color, var(--text-color));
    min-height: 1em;
    line-height: 1;
    letter-spacing: 0.5em;
    text-indent: 0.5em;
    margin: 12px 0;
    word-break: break-all;
  }
  .keypad {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    box-sizing: border-box;
    max-width: var(--hakp-keypad-max-width, 300px);
    margin: auto;
    padding: 0 calc(min(var(--columns), 3) * var(--key-padding));
  }
  .key-wrapper {
    position: relative;
    width: calc(99.99% / var(--columns));
    padding-top: calc(99.99% / var(--columns));
  }
  .key {
    all: unset;
    position: absolute;
    inset: 0;
    display: flex;
    justify-content: center;
    align-items: center;
    padding: var(--key-padding);
    font-size: var(--hakp-key-font-size, 1.5rem);
    font-weight: var(--hakp-key-font-weight, 600);
    color: var(--hakp-key-color, var(--text-color));
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  .key:disabled {
    cursor: default;
    opacity: 0.38;
  }
  md-ripple {
    position: absolute;
    inset: var(--key-padding);
    border-radius: 50%;
    --md-ripple-pressed-color: var(--mdc-ripple-color, #aaa);
  }
  .key:enabled:active md-ripple {
    background: var(--md-ripple-pressed-color);
    opacity: 0.3;
  }
  .key:focus-visible md-ripple {
    box-shadow: 0 0 0 2px var(--primary-color);
  }
  .helper {
    color: var(--secondary-text-color);
  }
  [role='alert'] {
    color: var(--error-color);
  }
`;

function afterPress(tokens, value) {
  if (value === CLEAR) return [];
  if (value === DELETE) return tokens.slice(0, -1);
  return value ? [...tokens, value] : tokens;
}
function tokensOf(code, keys) {
  const values = keys.map(({ value }) => value).filter((value) => value !== "");
  const longestFirst = values.sort((a, b) => b.length - a.length);
  const tokens = [];
  let rest = code;
  while (rest) {
    const [firstCharacter = rest] = rest;
    const token = longestFirst.find((value) => rest.startsWith(value)) ?? firstCharacter;
    tokens.push(token);
    rest = rest.slice(token.length);
  }
  return tokens;
}
function valueForKeystroke(keystroke, keys) {
  if (keystroke === "Backspace") return DELETE;
  if (keystroke === "Delete") return CLEAR;
  const character = keystroke.toLowerCase();
  const isNamedKey = [...character].length > 1;
  if (isNamedKey) return void 0;
  const match = (part) => keys.find((key) => key[part] === keystroke) ?? keys.find((key) => key[part].toLowerCase() === character);
  return (match("label") ?? match("value"))?.value;
}

class Keypad extends i$2 {
  constructor() {
    super(...arguments);
    /** What each press has added. A key's value may be several characters long. */
    this.tokens = [];
    /** Set when the form was sent without the code that it requires. */
    this.missing = false;
    this.config = readKeypad(void 0);
  }
  connectedCallback() {
    super.connectedCallback();
    this.stopListening = listen(window, "keydown", (event) => this.onKeystroke(event), {
      capture: true
    });
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    this.stopListening?.();
  }
  focus() {
    this.renderRoot?.querySelector(".container")?.focus({ preventScroll: true });
  }
  reportValidity() {
    this.missing = Boolean(this.required) && this.tokens.length === 0;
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
  onKeystroke(event) {
    if (this.disabled || !event.key || !isMeantFor(this, event)) return;
    const value = valueForKeystroke(event.key, this.config.keys);
    if (value) {
      this.focus();
      this.press(value);
    } else if (event.key === "Enter" && this.shadowRoot?.activeElement?.matches(".container")) {
      fire(this, "keypad-enter");
    } else {
      return;
    }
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
    return b$2`<div class="key-wrapper">
      <button
        class="key"
        aria-label=${this.spokenName(key)}
        ?disabled=${this.disabled || !key.value}
        @click=${() => this.press(key.value)}
      >
        <md-ripple></md-ripple>
        <div id="key-${index}">${key.icon ? b$2`<ha-icon icon=${key.icon}></ha-icon>` : key.label}</div>
      </button>
    </div>`;
  }
  render() {
    const { columns, mask, show_code, show_label, keys } = this.config;
    const shown = mask ? mask.repeat(this.tokens.length) : this.tokens.join("");
    const note = this.missing ? this.hass?.localize("ui.common.error_required") || "Required" : this.helper;
    return b$2`<div class="container" role="group" tabindex="-1" aria-label=${this.label || A$1}>
      <div class="code">
        ${show_label ? b$2`<div class="code-label">${this.label}</div>` : A$1}
        ${show_code ? b$2`<div class="code-value" role="status">${shown}</div>` : A$1}
      </div>
      <div class="keypad" style="--columns:${columns}">${keys.map((key, index) => this.renderKey(key, index))}</div>
      ${note ? b$2`<div class="helper" role=${this.missing ? "alert" : A$1}>${note}</div>` : A$1}
    </div>`;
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
  const defined = defineElement("ha-selector-keypad", Keypad, "ha-selector-keypad");
  if (defined) startFlowFieldsEmpty("keypad");
}

class PopupCard extends i$2 {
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
    const hidden = !this.preview;
    if (hidden === this.hidden) return;
    this.hidden = hidden;
    fire(this, "card-visibility-changed", { value: this.preview });
  }
  render() {
    if (!this.preview || !this.config) return A$1;
    const popup = readPopup(paramsOf(this.config));
    const { card } = this.config;
    return b$2`<ha-card>
        <header>${renderHeader(popup, this.hass)}</header>
        <div class="content">
          ${card ? b$2`<hui-card .hass=${this.hass} .config=${card} .preview=${true}></hui-card>` : A$1}
        </div>
        <div>${renderFooter(popup)}</div>
      </ha-card>
      <style .textContent=${sheetText(rulesOf(popup))}></style>`;
  }
}
PopupCard.properties = { hass: { attribute: false }, preview: { type: Boolean }, config: { state: true } };
PopupCard.styles = i$4`
    header,
    footer {
      display: flex;
      align-items: center;
      justify-content: space-between;
      padding: 8px;
    }
    .title {
      flex: 1;
      padding: 8px;
      font-size: 20px;
    }
    ha-icon {
      display: flex;
    }
    .content {
      padding: 8px;
    }
  `;

function labelFrom(name) {
  const words = name.split("_").map((word) => word === "id" ? "ID" : word);
  const label = words.join(" ");
  return label.charAt(0).toUpperCase() + label.slice(1);
}
function selectorOf(kind, config) {
  const selector = kind.selectorIn?.(config) ?? kind.selector;
  if (!kind.fields || !isMap(selector.object)) return selector;
  const fields = {};
  for (const [name, option] of Object.entries(kind.fields)) {
    fields[name] = { label: labelFrom(name), selector: selectorOf(option.kind, config) };
  }
  return { object: { ...selector.object, fields } };
}
function fieldsOf(name, option, config) {
  const { kind, editor, oldNames = [] } = option;
  const selector = selectorOf(kind, config);
  const fields = oldNames.filter((old) => config[old]).map((old) => ({ name: old, label: labelFrom(old), selector }));
  if (!editor?.onlyIfSet || config[name]) fields.push({ name, label: editor?.label ?? labelFrom(name), selector });
  return fields;
}
function schemaFor(table, config) {
  const sections = /* @__PURE__ */ new Map();
  for (const [name, option] of Object.entries(table)) {
    if (!option.editor) continue;
    const { section } = option.editor;
    sections.set(section, [...sections.get(section) ?? [], ...fieldsOf(name, option, config)]);
  }
  return [...sections].flatMap(([title, schema]) => {
    return OPEN_SECTIONS.includes(title) ? schema : [{ name: "", type: "expandable", title, schema }];
  });
}
function switchedOn(table) {
  const rows = Object.entries(table).filter(([, option]) => option.editor && option.default === true);
  return Object.fromEntries(rows.map(([name]) => [name, true]));
}

const INVALID = "A field holds YAML that cannot be read. Mend or empty it first.";
const TABS = ["Settings", "Card"];
const ON_BY_DEFAULT = switchedOn(POPUP_CARD_OPTIONS);
const labelOf = (field) => field.label;
class PopupCardEditor extends i$2 {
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
      if (this.invalid) showToast({ message: INVALID });
      return this.invalid;
    };
    const noteValidity = (valid) => {
      this.invalid = !valid;
    };
    this.undo = [watchYamlFields(this, noteValidity), guardSave(refuse)];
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
    if (changed.has("config")) this.schema = schemaFor(POPUP_CARD_OPTIONS, this.config);
  }
  renderCardTab() {
    const { hass, lovelace, config } = this;
    const setCard = (event) => this.save(event, { ...config, card: event.detail?.config });
    const removeCard = (event) => this.save(event, { ...config, card: void 0 });
    if (!config.card) {
      return b$2`<hui-card-picker .hass=${hass} .lovelace=${lovelace} @config-changed=${setCard}></hui-card-picker>`;
    }
    const toggleMode = () => this.renderRoot.querySelector("hui-card-element-editor")?.toggleMode();
    return b$2`<ha-button appearance="plain" @click=${toggleMode}>Code or visual editor</ha-button>
      <ha-button appearance="plain" @click=${removeCard}>Change card type</ha-button>
      <hui-card-element-editor
        .hass=${hass}
        .lovelace=${lovelace}
        .value=${config.card}
        @config-changed=${setCard}
        @GUImode-changed=${(event) => event.stopPropagation()}
      ></hui-card-element-editor>`;
  }
  renderSettingsTab() {
    return b$2`<ha-form
      .hass=${this.hass}
      .data=${{ ...ON_BY_DEFAULT, ...this.config }}
      .schema=${this.schema}
      .computeLabel=${labelOf}
      @value-changed=${(event) => this.save(event, { ...this.config, ...event.detail.value })}
    ></ha-form>`;
  }
  renderTab(name) {
    const active = this.tab === name;
    return b$2`<ha-tab-group-tab slot="nav" .panel=${name} .active=${active} .disabled=${this.invalid && !active}
      >${name}</ha-tab-group-tab
    >`;
  }
  render() {
    const showTab = ({ detail }) => {
      this.tab = detail.name;
    };
    return b$2`<ha-tab-group style="margin-bottom:16px" @wa-tab-show=${showTab}
        >${TABS.map((name) => this.renderTab(name))}</ha-tab-group
      >
      ${this.invalid ? b$2`<ha-alert alert-type="error">${INVALID}</ha-alert>` : A$1}
      ${this.tab === "Card" ? this.renderCardTab() : this.renderSettingsTab()}`;
  }
}
PopupCardEditor.properties = {
  hass: { attribute: false },
  config: { state: true },
  tab: { state: true },
  invalid: { state: true }
};

const SIGN_OF_POPUPS = /browser_mod\.popup|popup-card/;
const ignore = () => void 0;
let rehearsed = false;
async function rehearse() {
  rehearsed = true;
  await loadDialog("ha-dialog");
  const session = new Session(readPopup({ title: "-" }), { node: "" }, { perform: ignore }, false, ignore);
  const stage = document.createElement("div");
  session.closing = "closed";
  stage.hidden = true;
  D$1(renderDialog(session, false), stage);
  appElement()?.shadowRoot?.append(stage);
  setTimeout(() => stage.remove());
}
function afterPaint(run) {
  requestAnimationFrame(() => setTimeout(run));
}
function rehearseWhereNeeded() {
  watchViews((_, config) => {
    if (!config) return;
    afterPaint(() => {
      if (rehearsed || !SIGN_OF_POPUPS.test(configText(config))) return;
      rehearse().catch(ignore);
    });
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

const FEATURES = {
  keypad: startKeypad,
  "built-in buttons": redrawEarlyButtons,
  "the default theme": applyMissedTheme,
  reconnecting: keepMessageNumbersUnique,
  popups: startPopup,
  "browser calls": startBrowser,
  styles: startStyles,
  buttons: startButton,
  Forge: startForge,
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


}

if (ROOT_ELEMENTS.some((tag) => customElements.get(tag))) {
  startOnce();
} else {
  void Promise.race(ROOT_ELEMENTS.map((tag) => customElements.whenDefined(tag))).then(startOnce);
}
