const BOBBIN_VERSION = '0.1.0';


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

const describe = ({ where, what, mend }) => `${where}: ${what} ${mend}`.trim();
function messageOf(error) {
  const message = typeof error === "object" && error !== null && "message" in error ? error.message : void 0;
  return String(message ?? error);
}
class ProblemError extends Error {
  constructor(problem) {
    super(describe(problem));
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
  const text = describe(problem);
  if (logged.has(text)) return;
  logged.set(text, true);
  console.warn(`Bobbin: ${text}`);
}
function report(problem, { quiet = false } = {}) {
  if (!quiet) log(problem);
  const text = describe(problem);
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
  for (const problem of [...reported, ...inspected]) byText.set(describe(problem), problem);
  return [...byText.values()];
}

const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function asList(value) {
  if (Array.isArray(value)) return value;
  return value === void 0 || value === null ? [] : [value];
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

const watchers = /* @__PURE__ */ new Set();
let app = null;
let watchedApp;
let lastSeen;
function appElement() {
  if (!app?.isConnected) app = document.querySelector("home-assistant, hc-main");
  return app ?? void 0;
}
const isCast = () => appElement()?.localName === "hc-main";
const mainElement = () => appElement()?.shadowRoot?.querySelector("home-assistant-main") ?? void 0;
const isNarrow = () => Boolean(mainElement()?.narrow);
const currentHass = () => appElement()?.hass;
function notify() {
  const hass = currentHass();
  const previous = lastSeen;
  if (!hass?.states || hass === previous) return;
  lastSeen = hass;
  for (const watcher of watchers) {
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
  watchers.add(watcher);
  return () => {
    watchers.delete(watcher);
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

var t$2,r$3;!function(e){e.language="language",e.system="system",e.comma_decimal="comma_decimal",e.decimal_comma="decimal_comma",e.space_comma="space_comma",e.none="none";}(t$2||(t$2={})),function(e){e.language="language",e.system="system",e.am_pm="12",e.twenty_four="24";}(r$3||(r$3={}));var ne=function(e,t,r,n){n=n||{},r=null==r?{}:r;var i=new Event(t,{bubbles:void 0===n.bubbles||n.bubbles,cancelable:Boolean(n.cancelable),composed:void 0===n.composed||n.composed});return i.detail=r,e.dispatchEvent(i),i};

function fire(target, type, detail) {
  ne(target, type, detail);
}
function listen(target, type, listener, options) {
  const forAnyEvent = listener;
  target.addEventListener(type, forAnyEvent, options);
  return () => target.removeEventListener(type, forAnyEvent, options);
}

function moduleApi() {
  if (!window.browser_mod) throw new Error("The integration's script works only when Bobbin's module loads it.");
  return window.browser_mod;
}
const api = moduleApi();
const BROWSER_CHANGES = ["browser-mod-config-update", "browser-mod-entities-update"];
function on(types, listener) {
  const undo = asList(types).map((type) => listen(api, type, ({ detail }) => listener(detail)));
  return () => undo.forEach((stop) => stop());
}
function onceWhen(types, test, callback) {
  const stop = on(types, () => {
    if (!test()) return;
    stop();
    callback();
  });
}
async function request(command, fields = {}) {
  return api.connection?.sendMessagePromise({ type: `browser_mod/${command}`, ...fields });
}
async function change(command, fields) {
  try {
    await request(command, fields);
    return true;
  } catch (error) {
    if (isMap(error) && typeof error.code === "string") api.refuse(`browser_mod/${command}`, messageOf(error));
    return false;
  }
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

const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 5e3;
function keepSubscribed(connection, message, onEvent, { onLost, onRefused } = {}) {
  let attempt = 0;
  let delay = FIRST_RETRY_MS;
  let timer;
  let unsubscribe;
  const abandon = () => {
    attempt += 1;
    clearTimeout(timer);
    if (connection.connected) unsubscribe?.().catch(() => void 0);
    unsubscribe = void 0;
  };
  const retry = () => {
    timer = setTimeout(subscribe, delay);
    delay = Math.min(delay * 2, SLOWEST_RETRY_MS);
  };
  const lose = () => {
    abandon();
    onLost?.();
  };
  function subscribe() {
    abandon();
    if (!connection.connected) return;
    const thisAttempt = attempt;
    const isAbandoned = () => thisAttempt !== attempt;
    const receive = (event) => {
      if (isAbandoned()) return;
      delay = FIRST_RETRY_MS;
      const isFarewell = event.closed && !event.command;
      if (isFarewell) {
        lose();
        retry();
      } else {
        onEvent(event);
      }
    };
    const accepted = (stop) => {
      if (isAbandoned()) stop().catch(() => void 0);
      else unsubscribe = stop;
    };
    const refused = (refusal) => {
      if (isAbandoned()) return;
      retry();
      onRefused?.(refusal);
    };
    connection.subscribeMessage(receive, { ...message }, { resubscribe: false }).then(accepted, refused);
  }
  const onDisconnected = () => {
    unsubscribe = void 0;
    lose();
  };
  connection.addEventListener("ready", subscribe);
  connection.addEventListener("disconnected", onDisconnected);
  subscribe();
  return () => {
    connection.removeEventListener("ready", subscribe);
    connection.removeEventListener("disconnected", onDisconnected);
    abandon();
  };
}

const link = { id: "", store: { browsers: {}, settings: {}, user_settings: {} } };
let disconnect;
let followers = 0;
let stopFollowing;
const ownRecord = () => own(link.store.browsers, api.browserID);
function setEntities(entities) {
  if (JSON.stringify(entities) === JSON.stringify(api.browserEntities)) return;
  api.browserEntities = entities;
  api.emit("browser-mod-entities-update");
}
function markReady() {
  api.ready = true;
  api.markConnected();
  api.emit("browser-mod-ready");
  api.emit("browser-mod-user-ready");
}
function takeConfig(config) {
  const isCurrent = api.ready || followers > 0;
  const known = isCurrent ? link.store : config;
  const others = { ...known.browsers };
  delete others[link.id];
  link.store = {
    ...known,
    ...config,
    browsers: { ...others, ...config.browsers },
    user_settings: { ...known.user_settings, ...config.user_settings }
  };
  if (!api.registered) setEntities({});
  if (!api.ready) markReady();
  api.emit("browser-mod-config-update");
}
function lose() {
  if (!api.ready) return;
  api.ready = false;
  api.emit("browser-mod-disconnected");
}
function connect$1(connection, onIdRefused) {
  disconnect?.();
  lose();
  link.id = api.browserID;
  setEntities({});
  return new Promise((resolve) => {
    const receive = (message) => {
      if (message.command) api.emit(`command-${message.command}`, message);
      else if (message.browserEntities) setEntities(message.browserEntities);
      else if (message.result) takeConfig(message.result);
      resolve();
    };
    const onRefused = ({ translation_key, message }) => {
      if (translation_key === "invalid_browser_id") onIdRefused(message);
    };
    const request = { type: "browser_mod/connect", browserID: link.id };
    disconnect = keepSubscribed(connection, request, receive, { onLost: lose, onRefused });
  });
}
function takeStoreChange(message) {
  if ("store" in message) Object.assign(link.store, message.store, { damage: message.damage });
  else if (message.key === null) link.store.settings = message.value;
  else if (message.value) setOwn(link.store[message.section], message.key, message.value);
  else delete link.store[message.section][message.key];
  api.emit("browser-mod-store-update");
}
function followStore() {
  if (!api.user?.is_admin || !api.connection) return () => void 0;
  if (followers === 0) {
    stopFollowing = keepSubscribed(api.connection, { type: "browser_mod/subscribe_store" }, takeStoreChange);
  }
  followers += 1;
  return () => {
    followers -= 1;
    if (followers === 0) stopFollowing?.();
  };
}

function stored(key) {
  try {
    return localStorage.getItem(key) ?? void 0;
  } catch {
    return void 0;
  }
}
function store(key, value) {
  try {
    if (value === void 0) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
  }
}
function storeFlag(key, isSet) {
  store(key, isSet ? "true" : void 0);
}
function override(key, value) {
  const mark = `browser_mod-overrides-${key}`;
  const mayChange = value !== void 0 || stored(mark) !== void 0;
  const changes = mayChange && value !== stored(key);
  if (changes) store(key, value);
  storeFlag(mark, value !== void 0);
  return changes;
}

const SYNC_KEY = "browser_mod-sync-session";
const COOKIE = "browser_mod-browser-id";
const COOKIE_SECONDS = 400 * 86400;
const PATIENCE_MS = 5e3;
const syncsSession = () => stored(SYNC_KEY) === "true";
async function setSessionSync(wanted) {
  const allowed = wanted ? await change("store_session", { browserID: api.browserID }) : await change("delete_session");
  if (allowed) storeFlag(SYNC_KEY, wanted);
  api.emit("browser-mod-config-update");
}
function idInCookie() {
  const cookie = document.cookie.split("; ").find((pair) => pair.startsWith(`${COOKIE}=`));
  return new URLSearchParams(cookie).get(COOKIE) || void 0;
}
function keepCookie() {
  const seconds = api.registered || link.store.in_use ? COOKIE_SECONDS : 0;
  document.cookie = `${COOKIE}=${encodeURIComponent(api.browserID)}; path=/; max-age=${seconds}; samesite=strict`;
}
async function formerId() {
  const known = await request("recall_id").catch(() => void 0);
  return known?.via_session ? known.browserID : idInCookie() ?? known?.browserID;
}
async function recoverId() {
  const id = await formerId();
  if (id && !api.ready) api.storeId(id);
}
async function replaceRefusedId(connection, reason) {
  const refused = api.browserID;
  const former = await formerId();
  const id = api.storeId(former === refused ? void 0 : former);
  report({ kind: "call", where: "This browser's ID", what: reason, mend: `It is now ${id}.` });
  if (id !== refused) await connectUnderOwnId(connection);
}
const connectUnderOwnId = (connection) => connect$1(connection, (reason) => replaceRefusedId(connection, reason));
async function changeIdentity(connection, { id, register, keepRecord }) {
  const oldId = api.browserID;
  const allowed = await change("change_id", { browserID: oldId, new_id: id, register, keep_record: keepRecord });
  if (!allowed) return false;
  if (id !== void 0 && id !== oldId) {
    api.storeId(id);
    await atMost(PATIENCE_MS, connectUnderOwnId(connection));
  }
  return true;
}
async function settleSession() {
  const tied = link.store.synced_id;
  if (syncsSession()) {
    if (tied !== api.browserID) await setSessionSync(true);
    return;
  }
  if (!tied) return;
  const hasTiedId = tied === api.browserID || await api.changeIdentity({ id: tied, keepRecord: true });
  if (!hasTiedId) return;
  storeFlag(SYNC_KEY, true);
  api.emit("browser-mod-config-update");
}
async function startLink(connection) {
  api.applyIdChange = (wanted) => changeIdentity(connection, wanted);
  on("browser-mod-ready", () => queueMicrotask(settleSession));
  on("browser-mod-config-update", keepCookie);
  if (api.idIsNew()) await atMost(PATIENCE_MS, recoverId());
  listen(window, "storage", () => {
    if (api.browserID !== link.id) void connectUnderOwnId(connection);
  });
  await api.takeIdFromAddress();
  api.markLinked();
  if (link.id !== api.browserID) await connectUnderOwnId(connection);
}

let following = false;
function wholeStore() {
  if (!following && api.user) {
    followStore();
    following = true;
  }
  return link.store;
}
const lockAndSettings = () => ownRecord() ?? link.store.look;
function entityEnabled(key) {
  return { get: () => api.registered ? api.browserEntities[key]?.enabled ?? false : null };
}
function recordFlag(key) {
  return {
    get: () => ownRecord()?.[key] ?? null,
    set(value) {
      if (api.registered) void change("register", { browserID: api.browserID, data: { [key]: value } });
    }
  };
}
const ACCESSORS = {
  store: { get: () => link.store },
  browsers: { get: () => wholeStore().browsers },
  registered: {
    get: () => ownRecord()?.registered ?? false,
    set: (register) => api.changeIdentity({ register: Boolean(register) })
  },
  getsCommands: { get: () => api.registered && !link.store.in_use },
  browser_locked: { get: () => lockAndSettings()?.locked ?? false },
  syncSession: { get: syncsSession, set: setSessionSync },
  global_settings: { get: () => link.store.settings },
  browser_settings: { get: () => lockAndSettings()?.settings ?? {} },
  user_settings: { get: () => own(link.store.user_settings, api.user?.id ?? "") ?? {} },
  settings: { get: () => ({ ...api.global_settings, ...api.browser_settings, ...api.user_settings }) },
  playerEnabled: entityEnabled("player"),
  screenEnabled: entityEnabled("screen"),
  cameraEnabled: recordFlag("camera"),
  go2rtcEnabled: recordFlag("go2rtc")
};
function setSetting(level, target, values) {
  const settings = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value ?? null]));
  if (level === "browser") {
    void change("register", { browserID: target, data: { settings } });
    return;
  }
  const whose = level === "user" ? { user: target } : {};
  for (const [key, value] of Object.entries(settings)) void change("settings", { key, value, ...whose });
}
function getSetting(key) {
  const { settings, browsers, user_settings } = wholeStore();
  const browser = {};
  const user = {};
  const note = (found, id, theirs) => {
    const value = own(theirs, key);
    if (value !== void 0) setOwn(found, id, value);
  };
  for (const [id, record] of Object.entries(browsers)) note(browser, id, record.settings);
  for (const [id, theirs] of Object.entries(user_settings)) note(user, id, theirs);
  return { global: own(settings, key), browser, user };
}
function extendApi() {
  for (const [name, accessor] of Object.entries(ACCESSORS)) {
    Object.defineProperty(api, name, { ...accessor, configurable: true });
  }
  api.followStore = followStore;
  api.getSetting = getSetting;
  api.setSetting = setSetting;
  api.set_setting = (key, value, level) => {
    const target = level === "user" ? api.user?.id ?? "" : api.browserID;
    setSetting(level, target, { [key]: value });
  };
}

function startAnswers() {
  const asked = /* @__PURE__ */ new Set();
  on("command-popup", ({ request_id }) => {
    if (request_id) asked.add(request_id);
  });
  on("command-close_popup", ({ request_id }) => asked.delete(request_id));
  on("browser-mod-popup-answered", (answer) => {
    const wasAsked = asked.delete(answer.request_id);
    if (wasAsked) void change("answer", answer);
  });
  on("browser-mod-disconnected", () => {
    for (const request_id of asked) void api.closePopup({ request_id });
    asked.clear();
  });
}

/**
 * @license
 * Copyright 2019 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t$1=globalThis,e$2=t$1.ShadowRoot&&(void 0===t$1.ShadyCSS||t$1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,s$2=Symbol(),o$3=new WeakMap;let n$2 = class n{constructor(t,e,o){if(this._$cssResult$=true,o!==s$2)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e;}get styleSheet(){let t=this.o;const s=this.t;if(e$2&&void 0===t){const e=void 0!==s&&1===s.length;e&&(t=o$3.get(s)),void 0===t&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),e&&o$3.set(s,t));}return t}toString(){return this.cssText}};const r$2=t=>new n$2("string"==typeof t?t:t+"",void 0,s$2),i$3=(t,...e)=>{const o=1===t.length?t[0]:e.reduce((e,s,o)=>e+(t=>{if(true===t._$cssResult$)return t.cssText;if("number"==typeof t)return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+t[o+1],t[0]);return new n$2(o,t,s$2)},S$1=(s,o)=>{if(e$2)s.adoptedStyleSheets=o.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(const e of o){const o=document.createElement("style"),n=t$1.litNonce;void 0!==n&&o.setAttribute("nonce",n),o.textContent=e.cssText,s.appendChild(o);}},c$2=e$2?t=>t:t=>t instanceof CSSStyleSheet?(t=>{let e="";for(const s of t.cssRules)e+=s.cssText;return r$2(e)})(t):t;

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const{is:i$2,defineProperty:e$1,getOwnPropertyDescriptor:h$1,getOwnPropertyNames:r$1,getOwnPropertySymbols:o$2,getPrototypeOf:n$1}=Object,a$1=globalThis,c$1=a$1.trustedTypes,l$1=c$1?c$1.emptyScript:"",p$1=a$1.reactiveElementPolyfillSupport,d$1=(t,s)=>t,u$1={toAttribute(t,s){switch(s){case Boolean:t=t?l$1:null;break;case Object:case Array:t=null==t?t:JSON.stringify(t);}return t},fromAttribute(t,s){let i=t;switch(s){case Boolean:i=null!==t;break;case Number:i=null===t?null:Number(t);break;case Object:case Array:try{i=JSON.parse(t);}catch(t){i=null;}}return i}},f$1=(t,s)=>!i$2(t,s),b$1={attribute:true,type:String,converter:u$1,reflect:false,useDefault:false,hasChanged:f$1};Symbol.metadata??=Symbol("metadata"),a$1.litPropertyMetadata??=new WeakMap;let y$1 = class y extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t);}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,s=b$1){if(s.state&&(s.attribute=false),this._$Ei(),this.prototype.hasOwnProperty(t)&&((s=Object.create(s)).wrapped=true),this.elementProperties.set(t,s),!s.noAccessor){const i=Symbol(),h=this.getPropertyDescriptor(t,i,s);void 0!==h&&e$1(this.prototype,t,h);}}static getPropertyDescriptor(t,s,i){const{get:e,set:r}=h$1(this.prototype,t)??{get(){return this[s]},set(t){this[s]=t;}};return {get:e,set(s){const h=e?.call(this);r?.call(this,s),this.requestUpdate(t,h,i);},configurable:true,enumerable:true}}static getPropertyOptions(t){return this.elementProperties.get(t)??b$1}static _$Ei(){if(this.hasOwnProperty(d$1("elementProperties")))return;const t=n$1(this);t.finalize(),void 0!==t.l&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties);}static finalize(){if(this.hasOwnProperty(d$1("finalized")))return;if(this.finalized=true,this._$Ei(),this.hasOwnProperty(d$1("properties"))){const t=this.properties,s=[...r$1(t),...o$2(t)];for(const i of s)this.createProperty(i,t[i]);}const t=this[Symbol.metadata];if(null!==t){const s=litPropertyMetadata.get(t);if(void 0!==s)for(const[t,i]of s)this.elementProperties.set(t,i);}this._$Eh=new Map;for(const[t,s]of this.elementProperties){const i=this._$Eu(t,s);void 0!==i&&this._$Eh.set(i,t);}this.elementStyles=this.finalizeStyles(this.styles);}static finalizeStyles(s){const i=[];if(Array.isArray(s)){const e=new Set(s.flat(1/0).reverse());for(const s of e)i.unshift(c$2(s));}else void 0!==s&&i.push(c$2(s));return i}static _$Eu(t,s){const i=s.attribute;return  false===i?void 0:"string"==typeof i?i:"string"==typeof t?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=false,this.hasUpdated=false,this._$Em=null,this._$Ev();}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this));}addController(t){(this._$EO??=new Set).add(t),void 0!==this.renderRoot&&this.isConnected&&t.hostConnected?.();}removeController(t){this._$EO?.delete(t);}_$E_(){const t=new Map,s=this.constructor.elementProperties;for(const i of s.keys())this.hasOwnProperty(i)&&(t.set(i,this[i]),delete this[i]);t.size>0&&(this._$Ep=t);}createRenderRoot(){const t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return S$1(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(true),this._$EO?.forEach(t=>t.hostConnected?.());}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.());}attributeChangedCallback(t,s,i){this._$AK(t,i);}_$ET(t,s){const i=this.constructor.elementProperties.get(t),e=this.constructor._$Eu(t,i);if(void 0!==e&&true===i.reflect){const h=(void 0!==i.converter?.toAttribute?i.converter:u$1).toAttribute(s,i.type);this._$Em=t,null==h?this.removeAttribute(e):this.setAttribute(e,h),this._$Em=null;}}_$AK(t,s){const i=this.constructor,e=i._$Eh.get(t);if(void 0!==e&&this._$Em!==e){const t=i.getPropertyOptions(e),h="function"==typeof t.converter?{fromAttribute:t.converter}:void 0!==t.converter?.fromAttribute?t.converter:u$1;this._$Em=e;const r=h.fromAttribute(s,t.type);this[e]=r??this._$Ej?.get(e)??r,this._$Em=null;}}requestUpdate(t,s,i,e=false,h){if(void 0!==t){const r=this.constructor;if(false===e&&(h=this[t]),i??=r.getPropertyOptions(t),!((i.hasChanged??f$1)(h,s)||i.useDefault&&i.reflect&&h===this._$Ej?.get(t)&&!this.hasAttribute(r._$Eu(t,i))))return;this.C(t,s,i);} false===this.isUpdatePending&&(this._$ES=this._$EP());}C(t,s,{useDefault:i,reflect:e,wrapped:h},r){i&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,r??s??this[t]),true!==h||void 0!==r)||(this._$AL.has(t)||(this.hasUpdated||i||(s=void 0),this._$AL.set(t,s)),true===e&&this._$Em!==t&&(this._$Eq??=new Set).add(t));}async _$EP(){this.isUpdatePending=true;try{await this._$ES;}catch(t){Promise.reject(t);}const t=this.scheduleUpdate();return null!=t&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(const[t,s]of this._$Ep)this[t]=s;this._$Ep=void 0;}const t=this.constructor.elementProperties;if(t.size>0)for(const[s,i]of t){const{wrapped:t}=i,e=this[s];true!==t||this._$AL.has(s)||void 0===e||this.C(s,void 0,i,e);}}let t=false;const s=this._$AL;try{t=this.shouldUpdate(s),t?(this.willUpdate(s),this._$EO?.forEach(t=>t.hostUpdate?.()),this.update(s)):this._$EM();}catch(s){throw t=false,this._$EM(),s}t&&this._$AE(s);}willUpdate(t){}_$AE(t){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=true,this.firstUpdated(t)),this.updated(t);}_$EM(){this._$AL=new Map,this.isUpdatePending=false;}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return  true}update(t){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM();}updated(t){}firstUpdated(t){}};y$1.elementStyles=[],y$1.shadowRootOptions={mode:"open"},y$1[d$1("elementProperties")]=new Map,y$1[d$1("finalized")]=new Map,p$1?.({ReactiveElement:y$1}),(a$1.reactiveElementVersions??=[]).push("2.1.2");

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t=globalThis,i$1=t=>t,s$1=t.trustedTypes,e=s$1?s$1.createPolicy("lit-html",{createHTML:t=>t}):void 0,h="$lit$",o$1=`lit$${Math.random().toFixed(9).slice(2)}$`,n="?"+o$1,r=`<${n}>`,l=document,c=()=>l.createComment(""),a=t=>null===t||"object"!=typeof t&&"function"!=typeof t,u=Array.isArray,d=t=>u(t)||"function"==typeof t?.[Symbol.iterator],f="[ \t\n\f\r]",v=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,_=/-->/g,m=/>/g,p=RegExp(`>|${f}(?:([^\\s"'>=/]+)(${f}*=${f}*(?:[^ \t\n\f\r"'\`<>=]|("|')|))|$)`,"g"),g=/'/g,$=/"/g,y=/^(?:script|style|textarea|title)$/i,x=t=>(i,...s)=>({_$litType$:t,strings:i,values:s}),b=x(1),E=Symbol.for("lit-noChange"),A=Symbol.for("lit-nothing"),C=new WeakMap,P=l.createTreeWalker(l,129);function V(t,i){if(!u(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return void 0!==e?e.createHTML(i):i}const N=(t,i)=>{const s=t.length-1,e=[];let n,l=2===i?"<svg>":3===i?"<math>":"",c=v;for(let i=0;i<s;i++){const s=t[i];let a,u,d=-1,f=0;for(;f<s.length&&(c.lastIndex=f,u=c.exec(s),null!==u);)f=c.lastIndex,c===v?"!--"===u[1]?c=_:void 0!==u[1]?c=m:void 0!==u[2]?(y.test(u[2])&&(n=RegExp("</"+u[2],"g")),c=p):void 0!==u[3]&&(c=p):c===p?">"===u[0]?(c=n??v,d=-1):void 0===u[1]?d=-2:(d=c.lastIndex-u[2].length,a=u[1],c=void 0===u[3]?p:'"'===u[3]?$:g):c===$||c===g?c=p:c===_||c===m?c=v:(c=p,n=void 0);const x=c===p&&t[i+1].startsWith("/>")?" ":"";l+=c===v?s+r:d>=0?(e.push(a),s.slice(0,d)+h+s.slice(d)+o$1+x):s+o$1+(-2===d?i:x);}return [V(t,l+(t[s]||"<?>")+(2===i?"</svg>":3===i?"</math>":"")),e]};class S{constructor({strings:t,_$litType$:i},e){let r;this.parts=[];let l=0,a=0;const u=t.length-1,d=this.parts,[f,v]=N(t,i);if(this.el=S.createElement(f,e),P.currentNode=this.el.content,2===i||3===i){const t=this.el.content.firstChild;t.replaceWith(...t.childNodes);}for(;null!==(r=P.nextNode())&&d.length<u;){if(1===r.nodeType){if(r.hasAttributes())for(const t of r.getAttributeNames())if(t.endsWith(h)){const i=v[a++],s=r.getAttribute(t).split(o$1),e=/([.?@])?(.*)/.exec(i);d.push({type:1,index:l,name:e[2],strings:s,ctor:"."===e[1]?I:"?"===e[1]?L:"@"===e[1]?z:H}),r.removeAttribute(t);}else t.startsWith(o$1)&&(d.push({type:6,index:l}),r.removeAttribute(t));if(y.test(r.tagName)){const t=r.textContent.split(o$1),i=t.length-1;if(i>0){r.textContent=s$1?s$1.emptyScript:"";for(let s=0;s<i;s++)r.append(t[s],c()),P.nextNode(),d.push({type:2,index:++l});r.append(t[i],c());}}}else if(8===r.nodeType)if(r.data===n)d.push({type:2,index:l});else {let t=-1;for(;-1!==(t=r.data.indexOf(o$1,t+1));)d.push({type:7,index:l}),t+=o$1.length-1;}l++;}}static createElement(t,i){const s=l.createElement("template");return s.innerHTML=t,s}}function M(t,i,s=t,e){if(i===E)return i;let h=void 0!==e?s._$Co?.[e]:s._$Cl;const o=a(i)?void 0:i._$litDirective$;return h?.constructor!==o&&(h?._$AO?.(false),void 0===o?h=void 0:(h=new o(t),h._$AT(t,s,e)),void 0!==e?(s._$Co??=[])[e]=h:s._$Cl=h),void 0!==h&&(i=M(t,h._$AS(t,i.values),h,e)),i}class R{constructor(t,i){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=i;}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){const{el:{content:i},parts:s}=this._$AD,e=(t?.creationScope??l).importNode(i,true);P.currentNode=e;let h=P.nextNode(),o=0,n=0,r=s[0];for(;void 0!==r;){if(o===r.index){let i;2===r.type?i=new k(h,h.nextSibling,this,t):1===r.type?i=new r.ctor(h,r.name,r.strings,this,t):6===r.type&&(i=new Z(h,this,t)),this._$AV.push(i),r=s[++n];}o!==r?.index&&(h=P.nextNode(),o++);}return P.currentNode=l,e}p(t){let i=0;for(const s of this._$AV) void 0!==s&&(void 0!==s.strings?(s._$AI(t,s,i),i+=s.strings.length-2):s._$AI(t[i])),i++;}}class k{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,i,s,e){this.type=2,this._$AH=A,this._$AN=void 0,this._$AA=t,this._$AB=i,this._$AM=s,this.options=e,this._$Cv=e?.isConnected??true;}get parentNode(){let t=this._$AA.parentNode;const i=this._$AM;return void 0!==i&&11===t?.nodeType&&(t=i.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,i=this){t=M(this,t,i),a(t)?t===A||null==t||""===t?(this._$AH!==A&&this._$AR(),this._$AH=A):t!==this._$AH&&t!==E&&this._(t):void 0!==t._$litType$?this.$(t):void 0!==t.nodeType?this.T(t):d(t)?this.k(t):this._(t);}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t));}_(t){this._$AH!==A&&a(this._$AH)?this._$AA.nextSibling.data=t:this.T(l.createTextNode(t)),this._$AH=t;}$(t){const{values:i,_$litType$:s}=t,e="number"==typeof s?this._$AC(t):(void 0===s.el&&(s.el=S.createElement(V(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===e)this._$AH.p(i);else {const t=new R(e,this),s=t.u(this.options);t.p(i),this.T(s),this._$AH=t;}}_$AC(t){let i=C.get(t.strings);return void 0===i&&C.set(t.strings,i=new S(t)),i}k(t){u(this._$AH)||(this._$AH=[],this._$AR());const i=this._$AH;let s,e=0;for(const h of t)e===i.length?i.push(s=new k(this.O(c()),this.O(c()),this,this.options)):s=i[e],s._$AI(h),e++;e<i.length&&(this._$AR(s&&s._$AB.nextSibling,e),i.length=e);}_$AR(t=this._$AA.nextSibling,s){for(this._$AP?.(false,true,s);t!==this._$AB;){const s=i$1(t).nextSibling;i$1(t).remove(),t=s;}}setConnected(t){ void 0===this._$AM&&(this._$Cv=t,this._$AP?.(t));}}class H{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,i,s,e,h){this.type=1,this._$AH=A,this._$AN=void 0,this.element=t,this.name=i,this._$AM=e,this.options=h,s.length>2||""!==s[0]||""!==s[1]?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=A;}_$AI(t,i=this,s,e){const h=this.strings;let o=false;if(void 0===h)t=M(this,t,i,0),o=!a(t)||t!==this._$AH&&t!==E,o&&(this._$AH=t);else {const e=t;let n,r;for(t=h[0],n=0;n<h.length-1;n++)r=M(this,e[s+n],i,n),r===E&&(r=this._$AH[n]),o||=!a(r)||r!==this._$AH[n],r===A?t=A:t!==A&&(t+=(r??"")+h[n+1]),this._$AH[n]=r;}o&&!e&&this.j(t);}j(t){t===A?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"");}}class I extends H{constructor(){super(...arguments),this.type=3;}j(t){this.element[this.name]=t===A?void 0:t;}}class L extends H{constructor(){super(...arguments),this.type=4;}j(t){this.element.toggleAttribute(this.name,!!t&&t!==A);}}class z extends H{constructor(t,i,s,e,h){super(t,i,s,e,h),this.type=5;}_$AI(t,i=this){if((t=M(this,t,i,0)??A)===E)return;const s=this._$AH,e=t===A&&s!==A||t.capture!==s.capture||t.once!==s.once||t.passive!==s.passive,h=t!==A&&(s===A||e);e&&this.element.removeEventListener(this.name,this,s),h&&this.element.addEventListener(this.name,this,t),this._$AH=t;}handleEvent(t){"function"==typeof this._$AH?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t);}}class Z{constructor(t,i,s){this.element=t,this.type=6,this._$AN=void 0,this._$AM=i,this.options=s;}get _$AU(){return this._$AM._$AU}_$AI(t){M(this,t);}}const B=t.litHtmlPolyfillSupport;B?.(S,k),(t.litHtmlVersions??=[]).push("3.3.3");const D=(t,i,s)=>{const e=s?.renderBefore??i;let h=e._$litPart$;if(void 0===h){const t=s?.renderBefore??null;e._$litPart$=h=new k(i.insertBefore(c(),t),t,void 0,s??{});}return h._$AI(t),h};

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const s=globalThis;class i extends y$1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0;}createRenderRoot(){const t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){const r=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=D(r,this.renderRoot,this.renderOptions);}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(true);}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(false);}render(){return E}}i._$litElement$=true,i["finalized"]=true,s.litElementHydrateSupport?.({LitElement:i});const o=s.litElementPolyfillSupport;o?.({LitElement:i});(s.litElementVersions??=[]).push("4.2.2");

const page = window;
let loading;
async function loadPanelCode(component) {
  await whenHass();
  if (isCast()) return;
  await customElements.whenDefined("partial-panel-resolver");
  const resolver = document.createElement("partial-panel-resolver");
  const router = resolver._getRoutes?.({ panel: { component_name: component, url_path: "panel" } });
  await router?.routes.panel?.load?.();
}
async function load() {
  if (!page.loadCardHelpers) await loadPanelCode("lovelace");
  if (page.loadCardHelpers) return page.loadCardHelpers();
  throw new ProblemError({
    kind: "hook",
    where: "loadCardHelpers",
    what: "Home Assistant's card helpers could not be loaded.",
    mend: "Open a dashboard first, and update Bobbin."
  });
}
function cardHelpers() {
  loading ??= load().catch((error) => {
    loading = void 0;
    throw error;
  });
  return loading;
}

async function editorOf(tag) {
  await customElements.whenDefined(tag);
  const constructor = customElements.get(tag);
  return constructor?.getConfigElement?.();
}
async function builtInEditor(type) {
  const helpers = await cardHelpers();
  const config = { type, entity: "sun.sun" };
  const { localName } = type === "tile" ? helpers.createCardElement(config) : helpers.createBadgeElement(config);
  const editor = await editorOf(localName);
  if (!editor) throw new Error(`Home Assistant's <${localName}> has no editor.`);
  return editor;
}

class BrowserElement extends i {
  constructor() {
    super(...arguments);
    this.events = BROWSER_CHANGES;
  }
  connectedCallback() {
    super.connectedCallback();
    this.stopListening = on(this.events, () => this.requestUpdate());
    this.requestUpdate();
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    this.stopListening?.();
  }
}

const LIMITS = {
  configDepth: 100,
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

const PREFIX = "browser_entities.";
const REFERENCE = /\bbrowser_entities\.\w+/g;
function resolveEntities(config, entities) {
  const missing = [];
  const resolve = (reference) => {
    const key = reference.slice(PREFIX.length);
    const entity = own(entities, key);
    if (entity?.enabled && entity.entity_id) return entity.entity_id;
    missing.push(key);
    return reference;
  };
  return {
    config: copyConfig(config, "A browser card", (text) => text.replace(REFERENCE, resolve)),
    missing
  };
}

const ENTITY_KEYS = [
  "browserID",
  "path",
  "panel",
  "visibility",
  "userAgent",
  "currentUser",
  "width",
  "height",
  "battery_level",
  "charging",
  "darkMode",
  "fullyKiosk",
  "activity",
  "screen",
  "player"
];
const options = ENTITY_KEYS.map((key) => ({ value: PREFIX + key, label: key }));
const SCHEMA = [{ name: "entity", required: true, selector: { select: { mode: "dropdown", options } } }];
const editorFor = (type) => {
  var _a;
  return _a = class extends BrowserElement {
    setConfig(config) {
      this.config = config;
    }
    get entityId() {
      return resolveEntities(this.config.entity, api.browserEntities).config;
    }
    save(event, config) {
      event.stopPropagation();
      fire(this, "config-changed", { config });
    }
    /** Puts back what Home Assistant's editor was not shown as it is written. */
    saveInnerEdit(event) {
      const { uix, card_mod } = this.config;
      const edited = event.detail.config;
      const entity = edited.entity === this.entityId ? this.config.entity : edited.entity;
      this.save(event, { ...edited, uix, card_mod, type: this.config.type, entity });
    }
    async firstUpdated() {
      this.inner = await builtInEditor(type);
      listen(this.inner, "config-changed", (event) => this.saveInnerEdit(event));
    }
    willUpdate(changed) {
      if (!this.inner) return;
      this.inner.hass = this.hass;
      if (!changed.has("config") && !changed.has("inner")) return;
      const { uix, card_mod, ...config } = this.config;
      try {
        this.inner.setConfig({ ...config, type, entity: this.entityId });
        this.fault = void 0;
      } catch (error) {
        this.fault = messageOf(error);
      }
    }
    render() {
      return b`<ha-form
          style="display:block;margin-bottom:24px"
          .hass=${this.hass}
          .schema=${SCHEMA}
          .data=${this.config}
          .computeLabel=${() => "Entity of the browser"}
          @value-changed=${(event) => this.save(event, event.detail.value)}
        ></ha-form>
        ${this.fault ? b`<ha-alert alert-type="warning">Edit the rest in YAML. ${this.fault}</ha-alert>` : this.inner}`;
    }
  }, _a.properties = {
    hass: { attribute: false },
    config: { state: true },
    inner: { state: true },
    fault: { state: true }
  }, _a;
};

const inShadow = (host, selector) => host?.shadowRoot?.querySelector(selector) ?? void 0;
function panelElement() {
  return inShadow(mainElement(), "partial-panel-resolver > :last-child");
}
let root$1;
function dashboardRoot() {
  if (root$1?.isConnected) return root$1;
  root$1 = inShadow(panelElement(), "hui-root") ?? inShadow(inShadow(appElement(), "hc-lovelace"), "hui-view");
  return root$1;
}
function shownViewIndex() {
  const root2 = dashboardRoot();
  const index = root2?._curView ?? root2?.index;
  return index === void 0 ? void 0 : Number(index) || 0;
}
const currentLovelace = () => dashboardRoot()?.lovelace;

const written = /* @__PURE__ */ new WeakMap();
function mayChangeId() {
  if (api.user?.is_admin) return true;
  const options = currentLovelace()?.config.browser_mod;
  return isMap(options) && asList(options.privileged_users).includes(api.user?.name);
}
class EntityWrapper extends BrowserElement {
  constructor() {
    super(...arguments);
    /** Its conditions are false until it has resolved them. */
    this.connectedWhileHidden = true;
  }
  static getStubConfig() {
    return { entity: `${PREFIX}browserID` };
  }
  setConfig(config) {
    if (!config.entity) throw new Error(`Give it an entity, such as ${PREFIX}path`);
    this.config = written.get(config) ?? config;
  }
  /** It is Home Assistant's wrapper around this element that checks the conditions. */
  passConditionsUp(resolved) {
    const wrapper = this.parentElement;
    if (!wrapper?.config || JSON.stringify(wrapper.config.visibility) === JSON.stringify(resolved.visibility)) return;
    wrapper.config = resolved;
    written.set(resolved, this.config);
  }
  willUpdate() {
    const entities = api.browserEntities;
    const isCurrent = this.resolved?.config === this.config && this.resolved?.entities === entities;
    if (!this.config || isCurrent) return;
    const { config, missing } = resolveEntities(this.config, entities);
    const { visibility, ...inner } = config;
    this.resolved = { config: this.config, entities, inner: { ...inner, type: this.innerType }, missing };
    this.passConditionsUp(config);
  }
  render() {
    const hasHeardFromServer = Boolean(api.store.version);
    if (!this.resolved || !hasHeardFromServer) return A;
    if (!api.registered) {
      const register = mayChangeId() ? () => api.service("change_browser_id") : void 0;
      return this.renderWarning("This browser is not registered", register);
    }
    const [missing] = this.resolved.missing;
    if (!missing) return this.renderInner(this.resolved.inner);
    const entitiesHaveArrived = Boolean(api.browserEntities.browserID);
    return entitiesHaveArrived ? this.renderWarning(`This browser has no enabled entity "${missing}"`) : A;
  }
}
EntityWrapper.properties = {
  hass: { attribute: false },
  preview: { type: Boolean },
  layout: {},
  config: { state: true }
};
class BrowserTile extends EntityWrapper {
  constructor() {
    super(...arguments);
    this.innerType = "tile";
  }
  static getConfigElement() {
    return document.createElement("browser-mod-tile-card-editor");
  }
  /** A tile's height, which is asked for before there is a tile. */
  getCardSize() {
    const { vertical, features, features_position } = this.config;
    const featureRows = asList(features).length;
    if (vertical) return 2 + featureRows;
    return features_position === "inline" ? 1 : 1 + featureRows;
  }
  getGridOptions() {
    const rows = this.getCardSize();
    return { columns: 6, min_columns: this.config.vertical ? 3 : 6, rows, min_rows: rows };
  }
  renderInner(config) {
    return b`<hui-card
      .hass=${this.hass}
      .config=${config}
      .preview=${this.preview}
      .layout=${this.layout}
    ></hui-card>`;
  }
  renderWarning(text, onClick) {
    return b`<ha-alert alert-type="warning" style=${onClick ? "cursor:pointer" : A} @click=${onClick}
      >${text}</ha-alert
    >`;
  }
}
BrowserTile.styles = i$3`
    :host,
    hui-card,
    ha-alert {
      display: block;
      height: 100%;
    }
  `;
class BrowserBadge extends EntityWrapper {
  constructor() {
    super(...arguments);
    this.innerType = "entity";
  }
  static getConfigElement() {
    return document.createElement("browser-mod-badge-editor");
  }
  renderInner(config) {
    return b`<hui-badge .hass=${this.hass} .config=${config} .preview=${this.preview}></hui-badge>`;
  }
  renderWarning(text, onClick) {
    return b`<ha-badge
      type=${onClick ? "button" : "badge"}
      style="--badge-color:var(--warning-color)"
      @click=${onClick}
    >
      <ha-icon slot="icon" icon="mdi:alert"></ha-icon>${text}
    </ha-badge>`;
  }
}

const VOLUME_STEP_PERCENT = 10;
const command = (name, data = {}) => api.emit(`command-player-${name}`, data);
const button = (icon, label, press) => b`<ha-icon-button .label=${label} @click=${press}><ha-icon icon="mdi:${icon}"></ha-icon></ha-icon-button>`;
function changeVolume(player, percent) {
  command("set-volume", { volume_level: Math.round(player.volume * 100 + percent) / 100 });
}
function reload(player) {
  const wasPlaying = !player.paused;
  player.load();
  if (wasPlaying) command("play");
}
class PlayerCard extends BrowserElement {
  constructor() {
    super(...arguments);
    this.connectedWhileHidden = true;
    this.events = [...BROWSER_CHANGES, "browser-mod-player-update"];
  }
  setConfig() {
  }
  getCardSize() {
    return 2;
  }
  willUpdate() {
    const hidden = !api.registered && !this.preview;
    if (hidden === this.hidden) return;
    this.hidden = hidden;
    fire(this, "card-visibility-changed", { value: !hidden });
  }
  render() {
    const { player } = api;
    if (this.hidden || !player) return A;
    if (!api.playerEnabled) {
      const reason = api.registered ? "This browser's media player is disabled." : "This browser is not registered.";
      return b`<ha-alert>${reason}</ha-alert>`;
    }
    const toggleMute = () => command("mute");
    const showMoreInfo = () => fire(this, "hass-more-info", { entityId: api.browserEntities.player?.entity_id });
    return b`<ha-card>
      <div class="controls">
        ${button(player.muted ? "volume-off" : "volume-high", player.muted ? "Unmute" : "Mute", toggleMute)}
        ${button("volume-minus", "Quieter", () => changeVolume(player, -VOLUME_STEP_PERCENT))}
        <span>${Math.round(player.volume * 100)}%</span>
        ${button("volume-plus", "Louder", () => changeVolume(player, VOLUME_STEP_PERCENT))}
        ${player.paused ? button("play", "Play", () => command("play")) : button("pause", "Pause", () => command("pause"))}
        ${button("reload", "Reload", () => reload(player))} ${button("cog", "More info", showMoreInfo)}
      </div>
      <div class="browser-id">${api.browserID}</div>
    </ha-card>`;
  }
}
PlayerCard.properties = { preview: { type: Boolean } };
PlayerCard.styles = i$3`
    ha-card {
      padding: 8px;
      text-align: center;
    }
    .controls {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      justify-content: center;
    }
    ha-icon {
      display: flex;
    }
    .browser-id {
      color: var(--secondary-text-color);
      font-size: 12px;
      user-select: all;
    }
  `;

function startCards() {
  defineElement("browser-player", PlayerCard);
  defineElement("browser-mod-tile-card", BrowserTile);
  defineElement("browser-mod-tile-card-editor", editorFor("tile"));
  defineElement("browser-mod-badge", BrowserBadge);
  defineElement("browser-mod-badge-editor", editorFor("entity"));
  const description = "Shows an entity of whichever browser it is in.";
  registerCard({
    type: "browser-player",
    name: "Browser player",
    description: "The controls of this browser's media player.",
    preview: true
  });
  registerCard({ type: "browser-mod-tile-card", name: "Browser tile", description, preview: true });
  registerCard({ type: "browser-mod-badge", name: "Browser badge", description, preview: true }, "customBadges");
}

const fullyKiosk = () => window.fully;

const fully = fullyKiosk();
const EVENTS = [
  "screenOn",
  "screenOff",
  "pluggedAC",
  "pluggedUSB",
  "unplugged",
  "onBatteryLevelChanged",
  "networkReconnect",
  "onMotion",
  "onDaydreamStart",
  "onDaydreamStop",
  "onScreensaverStart",
  "onScreensaverStop"
];
const FACTS = [
  "ip4Address",
  "ip6Address",
  "hostname",
  "hostname6",
  "macAddress",
  "wifiSsid",
  "wifiBssid",
  "wifiSignalLevel",
  "serialNumber",
  "androidId",
  "deviceId",
  "deviceName",
  "imei",
  "simSerialNumber",
  "batteryLevel",
  "screenBrightness",
  "screenOrientation",
  "displayWidth",
  "displayHeight",
  "screenOn",
  "plugged",
  "keyboardVisible",
  "wifiEnabled",
  "wifiConnected",
  "networkConnected",
  "bluetoothEnabled",
  "screenRotationLocked",
  "fullyVersion",
  "fullyVersionCode",
  "webViewVersion",
  "androidVersion",
  "androidSdk",
  "deviceModel",
  "internalStorageTotalSpace",
  "internalStorageFreeSpace",
  "externalStorageTotalSpace",
  "externalStorageFreeSpace",
  "sensorInfo",
  "allRxBytesMobile",
  "allTxBytesMobile",
  "allRxBytesWifi",
  "allTxBytesWifi"
];
function readFact(fact) {
  const spelt = fact.replace("webView", "webview");
  const name = spelt.charAt(0).toUpperCase() + spelt.slice(1);
  try {
    return fully?.[`get${name}`]?.() ?? fully?.[`is${name}`]?.();
  } catch {
    return void 0;
  }
}
function fullyData() {
  if (!fully) return void 0;
  return Object.fromEntries(FACTS.map((fact) => [fact, readFact(fact)]));
}
function startFully() {
  for (const event of EVENTS) fully?.bind(event, `window.browser_mod.fullyEvent("${event}");`);
  Object.assign(api, { fullyEvent: (event) => api.emit("fully-update", { event }) });
}

function closeDialog(tag) {
  appElement()?.shadowRoot?.querySelector(tag)?.closeDialog?.();
}

function viewAt(index) {
  const config = currentLovelace()?.config.views?.[index];
  return config && { index, config };
}
const shownView = () => viewAt(shownViewIndex() ?? 0);

function forEachInPage(tag, visit, root = document) {
  for (const element of root.querySelectorAll("*")) {
    if (element.localName === tag) visit(element);
    else if (element.shadowRoot) forEachInPage(tag, visit, element.shadowRoot);
  }
}
function keepApplied(tags, apply) {
  let current;
  let hooked = false;
  const visit = (element) => apply(element, current);
  return (value) => {
    if (value === current) return;
    current = value;
    for (const tag of tags) {
      if (!hooked) hookMethod(tag, "update", { after: visit });
      forEachInPage(tag, visit);
    }
    hooked = true;
  };
}
function styleSwitch(tags, css) {
  const styles = /* @__PURE__ */ new WeakMap();
  function remove(element) {
    styles.get(element)?.remove();
    styles.delete(element);
  }
  function add(element) {
    if (styles.has(element) || !element.shadowRoot) return;
    const style = document.createElement("style");
    style.textContent = css;
    styles.set(element, style);
    element.shadowRoot.prepend(style);
  }
  const set = keepApplied(tags, (element, on) => on ? add(element) : remove(element));
  return (on) => set(on ? true : void 0);
}

const hideHeader = styleSwitch(
  ["hui-root", "ha-top-app-bar-fixed", "ha-two-pane-top-app-bar-fixed"],
  ":host{--header-height:0px}.header,header{display:none!important}"
);
const hideMenuButton = styleSwitch(["ha-menu-button"], ":host{display:none!important}");
const dockSidebar = (dock) => fire(appElement() ?? window, "hass-dock-sidebar", { dock });
const setKioskMode = (enable) => fire(window, "hass-kiosk-mode", { enable });
const titles = /* @__PURE__ */ new WeakMap();
const setSidebarTitle = keepApplied(["ha-sidebar"], (sidebar, html) => {
  const title = sidebar.shadowRoot?.querySelector(".title");
  if (!title) return;
  const known = titles.get(title);
  if (known?.html === html) return;
  const own = known?.own ?? [...title.childNodes];
  if (html === void 0) {
    titles.delete(title);
    title.replaceChildren(...own);
  } else {
    titles.set(title, { own, html });
    document.createDocumentFragment().append(...own);
    title.innerHTML = html;
  }
});
async function refreshSidebar(order, hidden) {
  const profile = await currentHass()?.callWS({ type: "frontend/get_user_data", key: "sidebar" });
  const sidebar = mainElement()?.shadowRoot?.querySelector("ha-sidebar");
  if (!sidebar) return;
  sidebar._panelOrder = profile?.value?.panelOrder ?? order;
  sidebar._hiddenPanels = profile?.value?.hiddenPanels ?? hidden;
}
function interceptSidebarEditor(intercept) {
  const onDialog = (event) => {
    const { detail } = event;
    if (detail?.dialogTag !== "dialog-edit-sidebar" || detail.browser_mod_continue) return;
    const proceed = () => fire(appElement() ?? window, "show-dialog", { ...detail, browser_mod_continue: true });
    if (intercept(proceed)) event.stopPropagation();
  };
  return listen(window, "show-dialog", onDialog, { capture: true });
}
const lockDashboardPicker = keepApplied(["ha-pick-dashboard-row"], ({ shadowRoot }, reason) => {
  const select = shadowRoot?.querySelector("ha-select");
  if (select) Object.assign(select, { disabled: Boolean(reason) });
  shadowRoot?.querySelector(".browser-mod-dashboard-notice")?.remove();
  if (!reason) return;
  const notice = document.createElement("span");
  notice.slot = "description";
  notice.className = "browser-mod-dashboard-notice";
  notice.textContent = ` ${reason}`;
  shadowRoot?.querySelector("[slot=description]")?.after(notice);
});
function onViewChanged(listener) {
  let last;
  hookMethod("hui-root", "updated", {
    after() {
      const view = shownView()?.config;
      if (view !== last) listener();
      last = view;
    }
  });
}
const closeMediaBrowser = () => closeDialog("dialog-media-player-browse");

const host = document.createElement("div");
host.className = "browser-mod-require-interaction";
const root = host.attachShadow({ mode: "open" });
const STYLE = i$3`
  :host {
    position: fixed;
    z-index: 99999;
    inset: auto 8px 8px auto;
    pointer-events: none;
    color: var(--warning-color);
    opacity: 0.6;
    --mdc-icon-size: 48px;
  }
  :host([full]) {
    inset: 0;
    pointer-events: auto;
    opacity: 1;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 16px;
    background: #000a;
    color: #fff;
    font-size: 20px;
    --mdc-icon-size: 160px;
  }
`;
const WAV_HEADER = "RIFFD\0\0WAVE";
const WAV_FORMAT = "fmt \0\0\0\0\0@\0\0@\0\0\0\b\0";
const SILENT_SAMPLES = `data \0\0${"\x80".repeat(800)}`;
const SILENCE = `data:audio/wav;base64,${btoa(WAV_HEADER + WAV_FORMAT + SILENT_SAMPLES)}`;
function showPrompt(prompt) {
  if (prompt === "none" || prompt === "icon" && api.settings.hideInteractIcon) {
    host.remove();
    return;
  }
  const text = "Tap to allow sound";
  host.toggleAttribute("full", prompt === "full");
  const content = b`<style .textContent=${STYLE.cssText}></style>
    <ha-icon icon="mdi:gesture-tap" role="img" aria-label=${text}></ha-icon>${prompt === "full" ? text : A}`;
  D(content, root);
  document.body.append(host);
}

const LONGEST_TEXT = 4096;
const latest = /* @__PURE__ */ new Map();
const sent = /* @__PURE__ */ new Map();
const HALF_CHARACTER_AT_END = /[\ud800-\udbff]$/;
function shorten(_key, value) {
  if (typeof value !== "string" || value.length <= LONGEST_TEXT) return value;
  return value.slice(0, LONGEST_TEXT).replace(HALF_CHARACTER_AT_END, "");
}
function flush() {
  if (!api.ready || !api.registered) {
    sent.clear();
    return;
  }
  const news = [...latest].filter(([topic, json]) => sent.get(topic) !== json);
  if (!news.length) return;
  for (const [topic, json] of news) sent.set(topic, json);
  const data = Object.fromEntries(news.map(([topic, json]) => [topic, JSON.parse(json)]));
  request("update", { browserID: api.browserID, data }).catch((error) => {
    if (isMap(error) && error.translation_key) {
      report({ kind: "limit", where: "browser_mod/update", what: messageOf(error), mend: "" });
    }
  });
}
function sendUpdate(data) {
  for (const [topic, value] of Object.entries(data)) latest.set(topic, JSON.stringify(value ?? null, shorten));
  flush();
}
function startUpdates() {
  api.sendUpdate = sendUpdate;
  on(["browser-mod-config-update", "browser-mod-disconnected"], flush);
}

const POPUP_TAG = "media_player";
const POSITION_INTERVAL_MS = 3e3;
const VIDEO_TYPES = ["video", "movie", "episode", "tvshow"];
const TOUCH_EVENTS = ["click", "touchend", "keydown"];
const STATE_EVENTS = ["playing", "pause", "ended", "volumechange", "seeked", "durationchange", "error"];
const audio = new Audio();
const video = document.createElement("video");
video.controls = true;
video.playsInline = true;
video.style.width = "100%";
let player = audio;
let extra = {};
let stopped = false;
let soundBlocked = false;
let videoBlocked = false;
let onTouch;
let stopWaitingForTouch = [];
let lastPublished = 0;
const source = (element = player) => element.src === SILENCE ? "" : element.src;
const isNamed = (error, name) => isMap(error) && error.name === name;
async function isForbiddenToPlay(element) {
  try {
    await element.play();
    return false;
  } catch (error) {
    return isNamed(error, "NotAllowedError");
  }
}
function playerState() {
  if (!source()) return "off";
  if (stopped || player.ended || player.error) return "stopped";
  return player.paused ? "paused" : "playing";
}
function publish$1() {
  lastPublished = Date.now();
  const src = source();
  const progress = src ? { media_duration: player.duration, media_position: player.currentTime } : {};
  const { popup, ...shown } = extra;
  sendUpdate({
    player: {
      state: playerState(),
      src,
      volume: player.volume,
      muted: player.muted,
      ...progress,
      extra: { ...shown, videoInteractionRequired: videoBlocked, audioInteractionRequired: soundBlocked }
    }
  });
  api.emit("browser-mod-player-update");
}
function unload(element) {
  element.removeAttribute("src");
  element.load();
}
async function isSoundBlockedOn(element) {
  if (source(element)) return false;
  element.src = SILENCE;
  const forbidden = await isForbiddenToPlay(element);
  if (element.src === SILENCE) unload(element);
  return forbidden;
}
function promptFor({ touched }) {
  if (!touched && api.settings.forceFullInteraction) return "full";
  if (!soundBlocked) return "none";
  return touched && api.settings.fullInteraction ? "full" : "icon";
}
async function checkSound({ touched }) {
  const blocked = await Promise.all([audio, video].map(isSoundBlockedOn));
  soundBlocked = blocked.includes(true);
  const prompt = promptFor({ touched });
  showPrompt(prompt);
  if (prompt !== "none") awaitTouch();
  publish$1();
}
function awaitTouch() {
  const stopWaiting = () => stopWaitingForTouch.forEach((stop) => stop());
  const touched = () => {
    stopWaiting();
    onTouch?.();
    onTouch = void 0;
    videoBlocked = false;
    void checkSound({ touched: true });
  };
  stopWaiting();
  stopWaitingForTouch = TOUCH_EVENTS.map((type) => listen(window, type, touched, { capture: true }));
}
function showVideo() {
  closeMediaBrowser();
  const options = isMap(extra.popup) ? extra.popup : {};
  void api.showPopup({ content: video, initial_style: "wide", ...options, tag: POPUP_TAG });
}
function closeVideo() {
  if (video.isConnected) void api.closePopup({ tag: POPUP_TAG });
}
async function resume() {
  stopped = false;
  if (player === video && !video.isConnected) showVideo();
  try {
    await player.play();
  } catch (error) {
    if (isNamed(error, "NotAllowedError")) {
      await playWithoutSound();
    } else if (!isNamed(error, "AbortError")) {
      report({
        kind: "call",
        where: "This browser's media player",
        what: messageOf(error),
        mend: "Check the address and the format."
      });
    }
  }
  publish$1();
}
async function playWithoutSound() {
  soundBlocked = true;
  showPrompt("icon");
  awaitTouch();
  if (player !== video || video.muted) return;
  video.muted = true;
  onTouch = () => {
    video.muted = false;
  };
  videoBlocked = await isForbiddenToPlay(video);
}
function switchTo(next) {
  if (next === player) return;
  unload(player);
  closeVideo();
  next.volume = player.volume;
  next.muted = player.muted;
  player = next;
  api.player = next;
}
function play({ media_content_id, media_type, extra: given }) {
  if (typeof media_content_id === "string") {
    const isVideo = VIDEO_TYPES.some((type) => String(media_type).startsWith(type));
    switchTo(isVideo ? video : audio);
    player.src = media_content_id;
    extra = isMap(given) ? given : {};
  }
  if (source()) void resume();
}
const COMMANDS = {
  play,
  pause: () => player.pause(),
  stop() {
    stopped = true;
    player.pause();
    player.currentTime = 0;
    closeVideo();
  },
  "set-volume"({ volume_level }) {
    const volume = asNumber(volume_level) ?? player.volume;
    player.volume = Math.min(1, Math.max(0, volume));
  },
  mute({ mute }) {
    player.muted = Boolean(mute ?? !player.muted);
  },
  seek({ position }) {
    player.currentTime = asNumber(position) ?? 0;
  },
  "turn-off"() {
    closeVideo();
    unload(player);
    extra = {};
  }
};
function publishChangesOf(element) {
  for (const type of STATE_EVENTS) listen(element, type, publish$1);
  listen(element, "play", () => {
    if (source(element)) stopped = false;
  });
  listen(element, "timeupdate", () => {
    if (Date.now() - lastPublished > POSITION_INTERVAL_MS) publish$1();
  });
}
function startPlayer() {
  api.player = player;
  for (const [name, run] of Object.entries(COMMANDS)) {
    on(`command-player-${name}`, (data) => {
      run(data ?? {});
      publish$1();
    });
  }
  publishChangesOf(audio);
  publishChangesOf(video);
  onceWhen(
    "browser-mod-entities-update",
    () => api.playerEnabled,
    () => checkSound({ touched: false })
  );
}

const TITLE_KEYS = { lovelace: "states", profile: "profile" };
const SETTLE_MS = 250;
const IDLE_AFTER_MS = 15e3;
let battery;
let pending;
const browserState = (hass) => ({
  path: location.pathname,
  visibility: document.visibilityState,
  userAgent: navigator.userAgent,
  fullyKiosk: fully !== void 0,
  width: innerWidth,
  height: innerHeight,
  darkMode: hass.themes?.darkMode,
  battery_level: fully?.getBatteryLevel() ?? (battery && Math.round(battery.level * 100)),
  charging: fully?.isPlugged() ?? battery?.charging,
  ip_address: fully?.getIp4Address(),
  fully_data: fullyData()
});
function titleOfPanel(hass) {
  const title = hass.panels?.[hass.panelUrl]?.title ?? "";
  const key = own(TITLE_KEYS, hass.panelUrl) ?? title;
  const translated = key ? hass.localize(`panel.${key}`) : "";
  return translated || title;
}
const pathInsidePanel = () => location.pathname.split("/").filter(Boolean).slice(1).join("/");
function panelState(hass) {
  const panel = hass.panels?.[hass.panelUrl];
  const view = panel?.component_name === "lovelace" ? shownView() : void 0;
  const panelTitle = titleOfPanel(hass);
  const viewTitle = String(view?.config.title ?? "");
  const viewUrlPath = view ? String(view.config.path || view.index) : pathInsidePanel();
  return {
    title: [panelTitle, viewTitle].filter(Boolean).join(" - "),
    attributes: {
      panelTitle,
      panelUrlPath: hass.panelUrl,
      panelComponentName: panel?.component_name ?? "",
      panelIcon: panel?.icon ?? "",
      panelNarrow: isNarrow(),
      panelRequireAdmin: panel?.require_admin ?? false,
      viewTitle,
      viewUrlPath,
      viewNarrow: isNarrow(),
      fullUrlPath: [hass.panelUrl, viewUrlPath].filter(Boolean).join("/"),
      popupOpen: api.popupState,
      openPopups: api.openPopups
    }
  };
}
function reportNow() {
  if (api.registered && api.hass) sendUpdate({ browser: browserState(api.hass), panel: panelState(api.hass) });
}
function reportSoon() {
  clearTimeout(pending);
  if (api.registered) pending = setTimeout(reportNow, SETTLE_MS);
}
function reportActivity() {
  let idle;
  const rest = () => {
    idle = void 0;
    sendUpdate({ activity: false, activityType: "none" });
  };
  const stir = (activityType) => {
    if (!idle) sendUpdate({ activity: true, activityType });
    clearTimeout(idle);
    idle = setTimeout(rest, IDLE_AFTER_MS);
  };
  rest();
  on("browser-mod-activity", () => stir("userInteraction"));
  on("fully-update", ({ event }) => {
    if (event === "onMotion") stir("fullyOnMotion");
  });
}
async function startReporting() {
  on("browser-mod-config-update", reportNow);
  on(["browser-mod-popup-opened", "browser-mod-popup-closed", "fully-update"], reportSoon);
  for (const type of ["location-changed", "popstate", "resize"]) listen(window, type, reportSoon);
  listen(document, "visibilitychange", reportNow);
  watchHass((hass, old) => {
    if (hass.themes !== old?.themes || hass.panelUrl !== old.panelUrl || hass.localize !== old.localize) reportSoon();
  });
  onViewChanged(reportSoon);
  reportActivity();
  battery = await navigator.getBattery?.().catch(() => void 0);
  for (const type of ["levelchange", "chargingchange"]) battery?.addEventListener(type, reportSoon);
  reportSoon();
}

function parseJson(text) {
  try {
    return typeof text === "string" ? JSON.parse(text) : text;
  } catch {
    return void 0;
  }
}

const FOLLOWERS = ["pointerup", "touchstart", "touchend", "mousedown", "mouseup", "contextmenu", "keyup", "click"];
const SAME_TOUCH_MILLISECONDS = 150;
const EARLY = { capture: true, passive: false };
function swallow(event) {
  event.stopImmediatePropagation();
  if (!event.type.startsWith("touch")) event.preventDefault();
}
function wakeOnInput(isDark, wake) {
  let swallowing = [];
  let wokenByMoveAt = -Infinity;
  const endGesture = () => {
    for (const stop of swallowing) stop();
    swallowing = [];
  };
  const onFollower = (event) => {
    if (!event.isTrusted) return;
    swallow(event);
    if (event.type === "click" || event.type === "keyup") endGesture();
  };
  const onPress = (event) => {
    const isKey = "repeat" in event;
    const isHeldKeyOrSecondFinger = isKey ? event.repeat : !event.isPrimary;
    if (swallowing.length > 0 && isHeldKeyOrSecondFinger) {
      swallow(event);
      return;
    }
    endGesture();
    const followsMove = !isKey && event.timeStamp - wokenByMoveAt < SAME_TOUCH_MILLISECONDS;
    if (!isDark() && !followsMove) return;
    swallow(event);
    swallowing = FOLLOWERS.map((type) => listen(window, type, onFollower, EARLY));
    wake();
  };
  const onMove = (event) => {
    if (!isDark()) return;
    wokenByMoveAt = event.timeStamp;
    wake();
  };
  listen(window, "pointerdown", onPress, EARLY);
  listen(window, "keydown", onPress, EARLY);
  listen(window, "pointermove", onMove, { capture: true });
}

const STATE_KEY = "browser_mod-screen_state";
const BRIGHTEST = 255;
const state = { screen_on: true, screen_brightness: BRIGHTEST };
const shade = document.createElement("div");
shade.className = "browser-mod-blackout";
let screensaver = false;
function publish() {
  if (fully) {
    state.screen_on = !screensaver && fully.getScreenOn();
    state.screen_brightness = fully.getScreenBrightness();
  }
  sendUpdate(state);
  if (api.settings.saveScreenState) store(STATE_KEY, JSON.stringify(state));
}
function drawShade() {
  const darkness = state.screen_on ? 1 - state.screen_brightness / BRIGHTEST : 1;
  shade.toggleAttribute("dark", !state.screen_on);
  Object.assign(shade.style, {
    position: "fixed",
    inset: "0",
    zIndex: "10000",
    background: `rgba(0,0,0,${darkness})`,
    pointerEvents: state.screen_on ? "none" : "auto"
  });
  if (darkness === 0) shade.remove();
  else if (!shade.isConnected) document.body.append(shade);
}
function setScreen(lit, brightness) {
  state.screen_on = lit;
  if (brightness) state.screen_brightness = brightness;
  if (!fully) {
    drawShade();
  } else if (lit) {
    fully.turnScreenOn();
    fully.stopScreensaver();
    if (brightness) fully.setScreenBrightness(brightness);
  } else {
    fully.turnScreenOff();
  }
  publish();
}
function wakeWhenUsed() {
  const isDark = () => !state.screen_on;
  const wake = () => setScreen(true);
  if (!fully) {
    wakeOnInput(isDark, wake);
    return;
  }
  on("browser-mod-activity", () => {
    if (isDark()) wake();
  });
}
function restoreScreen() {
  const saved = api.settings.saveScreenState ? parseJson(stored(STATE_KEY)) : void 0;
  if (isMap(saved)) setScreen(saved.screen_on !== false, asNumber(saved.screen_brightness));
  else publish();
}
function startScreen() {
  on("command-screen_on", ({ brightness }) => setScreen(true, asNumber(brightness)));
  on("command-screen_off", () => setScreen(false));
  wakeWhenUsed();
  on("fully-update", ({ event }) => {
    if (event === "onScreensaverStart") screensaver = true;
    if (event === "onScreensaverStop") screensaver = false;
    publish();
  });
  onceWhen("browser-mod-entities-update", () => api.screenEnabled, restoreScreen);
}

const TAG = "browser-mod-overlay-icon";
const SIDES = ["top", "left", "bottom", "right"];
function styleFor(config) {
  const sides = SIDES.filter((side) => asNumber(config[side]) !== void 0);
  const place = sides.map((side) => `${side}:${asNumber(config[side])}px`).join(";") || "top:0;right:0";
  return `:host{position:fixed;z-index:9999;${place}}ha-icon{display:flex}${asText(config.style) ?? ""}`;
}
class OverlayIcon extends i {
  constructor() {
    super(...arguments);
    this.config = {};
  }
  render() {
    const { config } = this;
    return b`<div class=${TAG}>
        <ha-icon-button
          class=${asText(config.class) ?? A}
          .label=${config.title || config.icon}
          @click=${() => api.perform(config.action)}
        >
          <ha-icon .icon=${config.icon}></ha-icon>
        </ha-icon-button>
      </div>
      <style .textContent=${styleFor(config)}></style>`;
  }
}
OverlayIcon.properties = { config: { attribute: false } };
let icon;
function applyOverlayIcon() {
  const config = api.settings.overlayIcon;
  const [, openPanel] = location.pathname.split("/");
  if (!isMap(config) || !asList(config.panels).includes(openPanel)) {
    icon?.remove();
    return;
  }
  defineElement(TAG, OverlayIcon);
  icon ??= document.createElement(TAG);
  icon.config = config;
  icon.toggleAttribute("show", true);
  if (!icon.isConnected) document.body.append(icon);
}

const NO_PROMPT_KEY = "browser_mod-no-sidebar-edit-mode-prompt";
const HIDDEN_KEY = "browser_mod-hides-sidebar";
const PANEL_ORDER = "sidebarPanelOrder";
const HIDDEN_PANELS = "sidebarHiddenPanels";
function listOf(value) {
  const list = parseJson(value);
  return Array.isArray(list) ? list.map(String) : void 0;
}
function applyHiding() {
  const hidden = Boolean(api.settings.hideSidebar);
  if (hidden) dockSidebar("always_hidden");
  else if (stored(HIDDEN_KEY)) dockSidebar("docked");
  storeFlag(HIDDEN_KEY, hidden);
  hideMenuButton(hidden);
}
const applyList = (key) => override(key, JSON.stringify(listOf(api.settings[key])));
const storedList = (key) => listOf(stored(key)) ?? [];
function applySidebar() {
  applyHiding();
  const orderChanged = applyList(PANEL_ORDER);
  const hiddenChanged = applyList(HIDDEN_PANELS);
  if (orderChanged || hiddenChanged) {
    refreshSidebar(storedList(PANEL_ORDER), storedList(HIDDEN_PANELS)).catch(console.error);
  }
}
function askWhereToEdit(editInProfile) {
  const rememberAnd = (action) => (values) => {
    storeFlag(NO_PROMPT_KEY, Boolean(values.remember));
    action();
  };
  void api.showPopup({
    title: "Edit sidebar",
    content: [
      {
        type: "constant",
        label: "Browser Mod settings arrange this sidebar. What you save in your profile overrides them."
      },
      { name: "remember", label: "Do not ask again", selector: { boolean: null } }
    ],
    left_button: "Open settings",
    left_button_action: rememberAnd(() => api.browser_navigate("/browser-mod-config")),
    right_button: "Edit in profile",
    right_button_action: rememberAnd(editInProfile)
  });
}
function refuseEditing() {
  void api.service("notification", {
    message: "An administrator has set this sidebar.",
    duration: 5e3,
    dismissable: true
  });
}
function guardSidebarEditor() {
  interceptSidebarEditor((proceed) => {
    const isArranged = api.settings[PANEL_ORDER] || api.settings[HIDDEN_PANELS];
    if (!isArranged || stored(NO_PROMPT_KEY) === "true") return false;
    if (api.user?.is_admin) askWhereToEdit(proceed);
    else refuseEditing();
    return true;
  });
}

const PYTHON_SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
function strip(text, sides = "both", characters) {
  const isStripped = (character) => PYTHON_SPACE.test(character) ;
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
      const deservesSecondTry = active && true && messageOf(error).includes(TIMED_OUT);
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

function templateIn(setting) {
  return typeof setting === "string" && setting.trim() && setting !== "{}" ? setting : void 0;
}
function templateSetting(key, show) {
  let current;
  let stop;
  let withdraw;
  return () => {
    const template = templateIn(api.settings[key]);
    const variables = { browser_id: api.browserID, browser_entities: api.browserEntities };
    const wanted = template && JSON.stringify([template, variables]);
    if (wanted === current) return;
    current = wanted;
    stop?.();
    withdraw?.();
    stop = void 0;
    if (!template) {
      show(void 0);
      return;
    }
    stop = subscribeTemplate(template, variables, false, ({ text, error }) => {
      withdraw?.();
      if (error) {
        withdraw = report({
          kind: "template",
          where: `The setting ${key}`,
          what: error,
          mend: "Mend it in the settings of the integration."
        });
      }
      show(text || void 0);
    });
  };
}
let ownTitle;
let haTitle = "";
const titleWatcher = new MutationObserver(() => setTitle(ownTitle));
function setTitle(title) {
  if (title === void 0 && ownTitle === void 0) return;
  if (document.title !== ownTitle) haTitle = document.title;
  titleWatcher.disconnect();
  document.title = title ?? haTitle;
  ownTitle = title && document.title;
  const element = document.querySelector("title");
  if (title && element) titleWatcher.observe(element, { childList: true, characterData: true, subtree: true });
}
const iconLink = () => document.querySelector("link[rel~=icon]");
let haIcon;
function setIcon(url) {
  const link = iconLink();
  if (link) link.href = url ?? haIcon ?? link.href;
}
function templateSettings() {
  haIcon = iconLink()?.href;
  return [
    templateSetting("titleTemplate", setTitle),
    templateSetting("faviconTemplate", setIcon),
    templateSetting("sidebarTitle", setSidebarTitle)
  ];
}

const CONFLICT = { issue_id: "default_dashboard_plugin_conflict" };
const CONFLICT_KEY = "browser_mod-reported-conflict";
const SKIP_SETTINGS = /[?&]disableBrowserModFrontendSettings\b/;
let kiosk = false;
function applyKioskMode() {
  const wanted = Boolean(api.settings.kioskMode);
  if (wanted === kiosk) return;
  kiosk = wanted;
  setKioskMode(wanted);
}
function reportConflict(conflicts) {
  if (conflicts) void change("create_issue", { ...CONFLICT, severity: "warning" });
  else if (stored(CONFLICT_KEY)) void change("delete_issue", CONFLICT);
  storeFlag(CONFLICT_KEY, conflicts);
}
function applyDefaultPanel() {
  const panel = api.settings.defaultPanel || void 0;
  const contested = stored("isDefaultPanelManaged") === "true";
  if (!contested) override("defaultPanel", JSON.stringify(panel));
  reportConflict(contested && panel !== void 0);
  lockDashboardPicker(panel ? "Browser Mod settings choose it for you." : void 0);
}
function runDefaultActionOnce() {
  const isKnown = () => api.ready && (!api.registered || Boolean(api.browserEntities.browserID));
  onceWhen(BROWSER_CHANGES, isKnown, () => api.perform(api.settings.defaultAction));
}
function addressSkipsSettings() {
  const firstAddress = performance.getEntriesByType("navigation")[0]?.name ?? "";
  return SKIP_SETTINGS.test(location.search) || SKIP_SETTINGS.test(firstAddress);
}
function applyOnEachChange() {
  const parts = [
    () => hideHeader(Boolean(api.settings.hideHeader)),
    applySidebar,
    applyKioskMode,
    applyDefaultPanel,
    applyOverlayIcon,
    ...templateSettings()
  ];
  let applied;
  on(BROWSER_CHANGES, () => {
    const wanted = JSON.stringify([api.settings, api.browserID, api.browserEntities]);
    if (!api.ready || wanted === applied) return;
    applied = wanted;
    for (const apply of parts) {
      try {
        apply();
      } catch (error) {
        report(problemFrom(error, { kind: "hook", where: "Applying a browser setting", mend: "Update Bobbin." }));
      }
    }
  });
}
function startSettings() {
  if (addressSkipsSettings()) return;
  applyOnEachChange();
  for (const type of ["location-changed", "popstate"]) listen(window, type, applyOverlayIcon);
  guardSidebarEditor();
  runDefaultActionOnce();
}

const UNTIL_DISMISSED = -1;
function offerReloadAfterUpdate() {
  on("browser-mod-ready", () => {
    if (api.store.version === api.version) return;
    const message = `This page runs Bobbin ${api.version}, and the server ${api.store.version}.`;
    void api.service("notification", {
      message,
      duration: UNTIL_DISMISSED,
      dismissable: true,
      action_text: "Reload",
      action: "refresh"
    });
  });
}
async function connect() {
  const { connection } = await whenHass();
  await startLink(connection);
}
const PARTS = [
  extendApi,
  startUpdates,
  startAnswers,
  startFully,
  startReporting,
  startScreen,
  startPlayer,
  startSettings,
  startCards,
  offerReloadAfterUpdate,
  connect
];
async function startPart(start) {
  try {
    await start();
  } catch (error) {
    report(problemFrom(error, { kind: "hook", where: "Starting the integration's script", mend: "Update Bobbin." }));
  }
}
api.onInspect(currentProblems);
for (const part of PARTS) void startPart(part);
