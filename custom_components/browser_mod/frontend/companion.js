const describe = ({ where, what, mend }) => `${where}: ${what} ${mend}`.trim();
const messageOf = (error) => String(error?.message ?? error);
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
const standing = /* @__PURE__ */ new Map();
const logged = /* @__PURE__ */ new Set();
const inspections = /* @__PURE__ */ new Set();
function dropOldest(collection) {
  if (collection.size > MOST_KEPT) collection.delete(collection.keys().next().value);
}
function report(problem, { quiet = false } = {}) {
  const text = describe(problem);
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
function currentProblems() {
  const inspected = [...inspections].flatMap((inspect) => {
    try {
      return inspect();
    } catch (error) {
      return problemFrom(error, { kind: "hook", where: "Checking the dashboard", mend: "Update Bobbin." });
    }
  });
  const all = [...standing.values()].map(({ problem }) => problem).concat(inspected);
  return [...new Map(all.map((problem) => [describe(problem), problem])).values()];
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
  if (key === "__proto__")
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  else map[key] = value;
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
    return false;
  }
  customElements.define(tag, constructor);
  watchDefinitions();
  ours.set(tag, replacedPlugin);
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

const watchers = /* @__PURE__ */ new Set();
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
  for (const watcher of watchers) {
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
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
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

const integrationApi = () => window.browser_mod;

function fire(target, type, detail = {}) {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
function listen(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  return () => target.removeEventListener(type, listener, options);
}

const api = integrationApi();
function on(types, listener) {
  const undo = types.split(" ").map((type) => listen(api, type, ({ detail }) => listener(detail)));
  return () => undo.forEach((stop) => stop());
}
async function request(command, fields = {}) {
  return api.connection?.sendMessagePromise({ type: `browser_mod/${command}`, ...fields });
}
async function change(command, fields) {
  try {
    await request(command, fields);
    return true;
  } catch (error) {
    const { code } = error ?? {};
    if (typeof code === "string") api.refuse(`browser_mod/${command}`, messageOf(error));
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

const FIRST_RETRY = 250;
const SLOWEST_RETRY = 5e3;
function keepSubscribed(connection, message, onEvent, { onLost, onRefused } = {}) {
  let attempt = 0;
  let delay = FIRST_RETRY;
  let timer;
  let unsubscribe;
  const abandon = () => {
    attempt++;
    clearTimeout(timer);
    if (connection.connected) unsubscribe?.().catch(() => void 0);
    unsubscribe = void 0;
  };
  const retry = () => {
    timer = setTimeout(subscribe, delay);
    delay = Math.min(delay * 2, SLOWEST_RETRY);
  };
  const lose = () => {
    abandon();
    onLost?.();
  };
  function subscribe() {
    abandon();
    if (!connection.connected) return;
    const own = attempt;
    const receive = (event) => {
      if (own !== attempt) return;
      delay = FIRST_RETRY;
      if (!event.closed || event.command) return onEvent(event);
      lose();
      retry();
    };
    connection.subscribeMessage(receive, { ...message }, { resubscribe: false }).then(
      (stop) => own === attempt ? void (unsubscribe = stop) : stop().catch(() => void 0),
      (refusal) => {
        if (own !== attempt) return;
        retry();
        onRefused?.(refusal);
      }
    );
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
function takeConfig(config) {
  const known = api.ready || followers ? link.store : config;
  const { [link.id]: _, ...others } = known.browsers;
  link.store = {
    ...known,
    ...config,
    browsers: { ...others, ...config.browsers },
    user_settings: { ...known.user_settings, ...config.user_settings }
  };
  if (!api.registered) setEntities({});
  if (!api.ready) {
    api.ready = true;
    api.markConnected();
    api.emit("browser-mod-ready");
    api.emit("browser-mod-user-ready");
  }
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
  if (!followers++)
    stopFollowing = keepSubscribed(api.connection, { type: "browser_mod/subscribe_store" }, takeStoreChange);
  return () => {
    if (!--followers) stopFollowing?.();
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
function parseJson(text) {
  try {
    return typeof text === "string" ? JSON.parse(text) : text;
  } catch {
    return void 0;
  }
}
function override(key, value) {
  const mark = `browser_mod-overrides-${key}`;
  const changes = value !== stored(key) && (value !== void 0 || !!stored(mark));
  if (changes) store(key, value);
  store(mark, value && "true");
  return changes;
}

const SYNC_KEY = "browser_mod-sync-session";
const COOKIE = "browser_mod-browser-id";
const COOKIE_SECONDS = 400 * 86400;
const PATIENCE = 5e3;
const syncsSession = () => stored(SYNC_KEY) === "true";
async function setSessionSync(on2) {
  const allowed = await (on2 ? change("store_session", { browserID: api.browserID }) : change("delete_session"));
  if (allowed) store(SYNC_KEY, on2 ? "true" : void 0);
  api.emit("browser-mod-config-update");
}
function idInCookie() {
  const value = new RegExp(`(?:^|; )${COOKIE}=([^;]*)`).exec(document.cookie)?.[1];
  return new URLSearchParams(`id=${value ?? ""}`).get("id") || void 0;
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
  const id = api.storeId(former === refused ? "" : former);
  report({ kind: "call", where: "This browser's ID", what: reason, mend: `It is now ${id}.` });
  if (id !== refused) await connectUnderOwnId(connection);
}
const connectUnderOwnId = (connection) => connect$1(connection, (reason) => void replaceRefusedId(connection, reason));
async function changeIdentity(connection, { id, register, keepRecord }) {
  const oldId = api.browserID;
  const allowed = await change("change_id", { browserID: oldId, new_id: id, register, keep_record: keepRecord });
  if (!allowed) return false;
  if (id !== void 0 && id !== oldId) {
    api.storeId(id);
    await atMost(PATIENCE, connectUnderOwnId(connection));
  }
  return true;
}
async function settleSession() {
  const tied = link.store.synced_id;
  if (syncsSession()) {
    if (tied !== api.browserID) await setSessionSync(true);
  } else if (tied && (tied === api.browserID || await api.changeIdentity({ id: tied, keepRecord: true }))) {
    store(SYNC_KEY, "true");
    api.emit("browser-mod-config-update");
  }
}
async function startLink(connection) {
  api.applyIdChange = (wanted) => changeIdentity(connection, wanted);
  on("browser-mod-ready", () => queueMicrotask(() => void settleSession()));
  on("browser-mod-config-update", keepCookie);
  if (api.idIsNew()) await atMost(PATIENCE, recoverId());
  listen(window, "storage", () => {
    if (api.browserID !== link.id) void connectUnderOwnId(connection);
  });
  await api.takeIdFromAddress();
  api.markLinked();
  if (link.id !== api.browserID) await connectUnderOwnId(connection);
}

let following = false;
function wholeStore() {
  if (!following && api.user) followStore();
  following = !!api.user;
  return link.store;
}
const ownLook = () => ownRecord() ?? link.store.look;
const entityEnabled = (key) => [() => api.registered ? !!api.browserEntities[key]?.enabled : null];
const recordFlag = (key) => [
  () => ownRecord()?.[key] ?? null,
  (value) => api.registered && void change("register", { browserID: api.browserID, data: { [key]: value } })
];
const ACCESSORS = {
  store: [() => link.store],
  browsers: [() => wholeStore().browsers],
  registered: [() => !!ownRecord()?.registered, (register) => void api.changeIdentity({ register: !!register })],
  getsCommands: [() => api.registered && !link.store.in_use],
  browser_locked: [() => !!ownLook()?.locked],
  syncSession: [syncsSession, (on) => void setSessionSync(on)],
  global_settings: [() => link.store.settings],
  browser_settings: [() => ownLook()?.settings ?? {}],
  user_settings: [() => own(link.store.user_settings, api.user?.id ?? "") ?? {}],
  settings: [() => ({ ...api.global_settings, ...api.browser_settings, ...api.user_settings })],
  playerEnabled: entityEnabled("player"),
  screenEnabled: entityEnabled("screen"),
  cameraEnabled: recordFlag("camera"),
  go2rtcEnabled: recordFlag("go2rtc")
};
function setSetting(level, target, values) {
  const entries = Object.entries(values).map(([key, value]) => [key, value ?? null]);
  if (level === "browser")
    void change("register", { browserID: target, data: { settings: Object.fromEntries(entries) } });
  else
    for (const [key, value] of entries)
      void change("settings", { key, value, ...level === "user" && { user: target } });
}
function getSetting(key) {
  const { settings, browsers, user_settings } = wholeStore();
  const having = (levels) => Object.fromEntries(
    levels.map(([name, level]) => [name, own(level, key)]).filter(([, value]) => value !== void 0)
  );
  return {
    global: own(settings, key),
    browser: having(Object.entries(browsers).map(([id, record]) => [id, record?.settings])),
    user: having(Object.entries(user_settings))
  };
}
function extendApi() {
  for (const [name, [get, set]] of Object.entries(ACCESSORS))
    Object.defineProperty(api, name, { get, set, configurable: true });
  api.followStore = followStore;
  api.getSetting = getSetting;
  api.setSetting = setSetting;
  api.set_setting = (key, value, level) => setSetting(level, level === "user" ? api.user?.id ?? "" : api.browserID, { [key]: value });
}

function startAnswers() {
  const asked = /* @__PURE__ */ new Set();
  on("command-popup", ({ request_id }) => request_id && asked.add(request_id));
  on("command-close_popup", ({ request_id }) => asked.delete(request_id));
  on("browser-mod-popup-answered", (answer) => asked.delete(answer.request_id) && void change("answer", answer));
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
const t$1 = globalThis, e$2 = t$1.ShadowRoot && (void 0 === t$1.ShadyCSS || t$1.ShadyCSS.nativeShadow) && "adoptedStyleSheets" in Document.prototype && "replace" in CSSStyleSheet.prototype, s$2 = /* @__PURE__ */ Symbol(), o$3 = /* @__PURE__ */ new WeakMap();
let n$2 = class n {
  constructor(t2, e2, o2) {
    if (this._$cssResult$ = true, o2 !== s$2) throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");
    this.cssText = t2, this.t = e2;
  }
  get styleSheet() {
    let t2 = this.o;
    const s2 = this.t;
    if (e$2 && void 0 === t2) {
      const e2 = void 0 !== s2 && 1 === s2.length;
      e2 && (t2 = o$3.get(s2)), void 0 === t2 && ((this.o = t2 = new CSSStyleSheet()).replaceSync(this.cssText), e2 && o$3.set(s2, t2));
    }
    return t2;
  }
  toString() {
    return this.cssText;
  }
};
const r$2 = (t2) => new n$2("string" == typeof t2 ? t2 : t2 + "", void 0, s$2), i$3 = (t2, ...e2) => {
  const o2 = 1 === t2.length ? t2[0] : e2.reduce((e3, s2, o3) => e3 + ((t3) => {
    if (true === t3._$cssResult$) return t3.cssText;
    if ("number" == typeof t3) return t3;
    throw Error("Value passed to 'css' function must be a 'css' function result: " + t3 + ". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.");
  })(s2) + t2[o3 + 1], t2[0]);
  return new n$2(o2, t2, s$2);
}, S$1 = (s2, o2) => {
  if (e$2) s2.adoptedStyleSheets = o2.map((t2) => t2 instanceof CSSStyleSheet ? t2 : t2.styleSheet);
  else for (const e2 of o2) {
    const o3 = document.createElement("style"), n2 = t$1.litNonce;
    void 0 !== n2 && o3.setAttribute("nonce", n2), o3.textContent = e2.cssText, s2.appendChild(o3);
  }
}, c$2 = e$2 ? (t2) => t2 : (t2) => t2 instanceof CSSStyleSheet ? ((t3) => {
  let e2 = "";
  for (const s2 of t3.cssRules) e2 += s2.cssText;
  return r$2(e2);
})(t2) : t2;

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const { is: i$2, defineProperty: e$1, getOwnPropertyDescriptor: h$1, getOwnPropertyNames: r$1, getOwnPropertySymbols: o$2, getPrototypeOf: n$1 } = Object, a$1 = globalThis, c$1 = a$1.trustedTypes, l$1 = c$1 ? c$1.emptyScript : "", p$1 = a$1.reactiveElementPolyfillSupport, d$1 = (t2, s2) => t2, u$1 = { toAttribute(t2, s2) {
  switch (s2) {
    case Boolean:
      t2 = t2 ? l$1 : null;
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
} }, f$1 = (t2, s2) => !i$2(t2, s2), b$1 = { attribute: true, type: String, converter: u$1, reflect: false, useDefault: false, hasChanged: f$1 };
Symbol.metadata ??= /* @__PURE__ */ Symbol("metadata"), a$1.litPropertyMetadata ??= /* @__PURE__ */ new WeakMap();
let y$1 = class y extends HTMLElement {
  static addInitializer(t2) {
    this._$Ei(), (this.l ??= []).push(t2);
  }
  static get observedAttributes() {
    return this.finalize(), this._$Eh && [...this._$Eh.keys()];
  }
  static createProperty(t2, s2 = b$1) {
    if (s2.state && (s2.attribute = false), this._$Ei(), this.prototype.hasOwnProperty(t2) && ((s2 = Object.create(s2)).wrapped = true), this.elementProperties.set(t2, s2), !s2.noAccessor) {
      const i2 = /* @__PURE__ */ Symbol(), h2 = this.getPropertyDescriptor(t2, i2, s2);
      void 0 !== h2 && e$1(this.prototype, t2, h2);
    }
  }
  static getPropertyDescriptor(t2, s2, i2) {
    const { get: e2, set: r2 } = h$1(this.prototype, t2) ?? { get() {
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
    return this.elementProperties.get(t2) ?? b$1;
  }
  static _$Ei() {
    if (this.hasOwnProperty(d$1("elementProperties"))) return;
    const t2 = n$1(this);
    t2.finalize(), void 0 !== t2.l && (this.l = [...t2.l]), this.elementProperties = new Map(t2.elementProperties);
  }
  static finalize() {
    if (this.hasOwnProperty(d$1("finalized"))) return;
    if (this.finalized = true, this._$Ei(), this.hasOwnProperty(d$1("properties"))) {
      const t3 = this.properties, s2 = [...r$1(t3), ...o$2(t3)];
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
      for (const s3 of e2) i2.unshift(c$2(s3));
    } else void 0 !== s2 && i2.push(c$2(s2));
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
    return S$1(t2, this.constructor.elementStyles), t2;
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
      const h2 = (void 0 !== i2.converter?.toAttribute ? i2.converter : u$1).toAttribute(s2, i2.type);
      this._$Em = t2, null == h2 ? this.removeAttribute(e2) : this.setAttribute(e2, h2), this._$Em = null;
    }
  }
  _$AK(t2, s2) {
    const i2 = this.constructor, e2 = i2._$Eh.get(t2);
    if (void 0 !== e2 && this._$Em !== e2) {
      const t3 = i2.getPropertyOptions(e2), h2 = "function" == typeof t3.converter ? { fromAttribute: t3.converter } : void 0 !== t3.converter?.fromAttribute ? t3.converter : u$1;
      this._$Em = e2;
      const r2 = h2.fromAttribute(s2, t3.type);
      this[e2] = r2 ?? this._$Ej?.get(e2) ?? r2, this._$Em = null;
    }
  }
  requestUpdate(t2, s2, i2, e2 = false, h2) {
    if (void 0 !== t2) {
      const r2 = this.constructor;
      if (false === e2 && (h2 = this[t2]), i2 ??= r2.getPropertyOptions(t2), !((i2.hasChanged ?? f$1)(h2, s2) || i2.useDefault && i2.reflect && h2 === this._$Ej?.get(t2) && !this.hasAttribute(r2._$Eu(t2, i2)))) return;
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
};
y$1.elementStyles = [], y$1.shadowRootOptions = { mode: "open" }, y$1[d$1("elementProperties")] = /* @__PURE__ */ new Map(), y$1[d$1("finalized")] = /* @__PURE__ */ new Map(), p$1?.({ ReactiveElement: y$1 }), (a$1.reactiveElementVersions ??= []).push("2.1.2");

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t = globalThis, i$1 = (t2) => t2, s$1 = t.trustedTypes, e = s$1 ? s$1.createPolicy("lit-html", { createHTML: (t2) => t2 }) : void 0, h = "$lit$", o$1 = `lit$${Math.random().toFixed(9).slice(2)}$`, n = "?" + o$1, r = `<${n}>`, l = document, c = () => l.createComment(""), a = (t2) => null === t2 || "object" != typeof t2 && "function" != typeof t2, u = Array.isArray, d = (t2) => u(t2) || "function" == typeof t2?.[Symbol.iterator], f = "[ 	\n\f\r]", v = /<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g, _ = /-->/g, m = />/g, p = RegExp(`>|${f}(?:([^\\s"'>=/]+)(${f}*=${f}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`, "g"), g = /'/g, $ = /"/g, y = /^(?:script|style|textarea|title)$/i, x = (t2) => (i2, ...s2) => ({ _$litType$: t2, strings: i2, values: s2 }), b = x(1), E = /* @__PURE__ */ Symbol.for("lit-noChange"), A = /* @__PURE__ */ Symbol.for("lit-nothing"), C = /* @__PURE__ */ new WeakMap(), P = l.createTreeWalker(l, 129);
function V(t2, i2) {
  if (!u(t2) || !t2.hasOwnProperty("raw")) throw Error("invalid template strings array");
  return void 0 !== e ? e.createHTML(i2) : i2;
}
const N = (t2, i2) => {
  const s2 = t2.length - 1, e2 = [];
  let n2, l2 = 2 === i2 ? "<svg>" : 3 === i2 ? "<math>" : "", c2 = v;
  for (let i3 = 0; i3 < s2; i3++) {
    const s3 = t2[i3];
    let a2, u2, d2 = -1, f2 = 0;
    for (; f2 < s3.length && (c2.lastIndex = f2, u2 = c2.exec(s3), null !== u2); ) f2 = c2.lastIndex, c2 === v ? "!--" === u2[1] ? c2 = _ : void 0 !== u2[1] ? c2 = m : void 0 !== u2[2] ? (y.test(u2[2]) && (n2 = RegExp("</" + u2[2], "g")), c2 = p) : void 0 !== u2[3] && (c2 = p) : c2 === p ? ">" === u2[0] ? (c2 = n2 ?? v, d2 = -1) : void 0 === u2[1] ? d2 = -2 : (d2 = c2.lastIndex - u2[2].length, a2 = u2[1], c2 = void 0 === u2[3] ? p : '"' === u2[3] ? $ : g) : c2 === $ || c2 === g ? c2 = p : c2 === _ || c2 === m ? c2 = v : (c2 = p, n2 = void 0);
    const x2 = c2 === p && t2[i3 + 1].startsWith("/>") ? " " : "";
    l2 += c2 === v ? s3 + r : d2 >= 0 ? (e2.push(a2), s3.slice(0, d2) + h + s3.slice(d2) + o$1 + x2) : s3 + o$1 + (-2 === d2 ? i3 : x2);
  }
  return [V(t2, l2 + (t2[s2] || "<?>") + (2 === i2 ? "</svg>" : 3 === i2 ? "</math>" : "")), e2];
};
class S {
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
        if (r2.hasAttributes()) for (const t3 of r2.getAttributeNames()) if (t3.endsWith(h)) {
          const i3 = v2[a2++], s2 = r2.getAttribute(t3).split(o$1), e3 = /([.?@])?(.*)/.exec(i3);
          d2.push({ type: 1, index: l2, name: e3[2], strings: s2, ctor: "." === e3[1] ? I : "?" === e3[1] ? L : "@" === e3[1] ? z : H }), r2.removeAttribute(t3);
        } else t3.startsWith(o$1) && (d2.push({ type: 6, index: l2 }), r2.removeAttribute(t3));
        if (y.test(r2.tagName)) {
          const t3 = r2.textContent.split(o$1), i3 = t3.length - 1;
          if (i3 > 0) {
            r2.textContent = s$1 ? s$1.emptyScript : "";
            for (let s2 = 0; s2 < i3; s2++) r2.append(t3[s2], c()), P.nextNode(), d2.push({ type: 2, index: ++l2 });
            r2.append(t3[i3], c());
          }
        }
      } else if (8 === r2.nodeType) if (r2.data === n) d2.push({ type: 2, index: l2 });
      else {
        let t3 = -1;
        for (; -1 !== (t3 = r2.data.indexOf(o$1, t3 + 1)); ) d2.push({ type: 7, index: l2 }), t3 += o$1.length - 1;
      }
      l2++;
    }
  }
  static createElement(t2, i2) {
    const s2 = l.createElement("template");
    return s2.innerHTML = t2, s2;
  }
}
function M(t2, i2, s2 = t2, e2) {
  if (i2 === E) return i2;
  let h2 = void 0 !== e2 ? s2._$Co?.[e2] : s2._$Cl;
  const o2 = a(i2) ? void 0 : i2._$litDirective$;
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
    const { el: { content: i2 }, parts: s2 } = this._$AD, e2 = (t2?.creationScope ?? l).importNode(i2, true);
    P.currentNode = e2;
    let h2 = P.nextNode(), o2 = 0, n2 = 0, r2 = s2[0];
    for (; void 0 !== r2; ) {
      if (o2 === r2.index) {
        let i3;
        2 === r2.type ? i3 = new k(h2, h2.nextSibling, this, t2) : 1 === r2.type ? i3 = new r2.ctor(h2, r2.name, r2.strings, this, t2) : 6 === r2.type && (i3 = new Z(h2, this, t2)), this._$AV.push(i3), r2 = s2[++n2];
      }
      o2 !== r2?.index && (h2 = P.nextNode(), o2++);
    }
    return P.currentNode = l, e2;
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
    t2 = M(this, t2, i2), a(t2) ? t2 === A || null == t2 || "" === t2 ? (this._$AH !== A && this._$AR(), this._$AH = A) : t2 !== this._$AH && t2 !== E && this._(t2) : void 0 !== t2._$litType$ ? this.$(t2) : void 0 !== t2.nodeType ? this.T(t2) : d(t2) ? this.k(t2) : this._(t2);
  }
  O(t2) {
    return this._$AA.parentNode.insertBefore(t2, this._$AB);
  }
  T(t2) {
    this._$AH !== t2 && (this._$AR(), this._$AH = this.O(t2));
  }
  _(t2) {
    this._$AH !== A && a(this._$AH) ? this._$AA.nextSibling.data = t2 : this.T(l.createTextNode(t2)), this._$AH = t2;
  }
  $(t2) {
    const { values: i2, _$litType$: s2 } = t2, e2 = "number" == typeof s2 ? this._$AC(t2) : (void 0 === s2.el && (s2.el = S.createElement(V(s2.h, s2.h[0]), this.options)), s2);
    if (this._$AH?._$AD === e2) this._$AH.p(i2);
    else {
      const t3 = new R(e2, this), s3 = t3.u(this.options);
      t3.p(i2), this.T(s3), this._$AH = t3;
    }
  }
  _$AC(t2) {
    let i2 = C.get(t2.strings);
    return void 0 === i2 && C.set(t2.strings, i2 = new S(t2)), i2;
  }
  k(t2) {
    u(this._$AH) || (this._$AH = [], this._$AR());
    const i2 = this._$AH;
    let s2, e2 = 0;
    for (const h2 of t2) e2 === i2.length ? i2.push(s2 = new k(this.O(c()), this.O(c()), this, this.options)) : s2 = i2[e2], s2._$AI(h2), e2++;
    e2 < i2.length && (this._$AR(s2 && s2._$AB.nextSibling, e2), i2.length = e2);
  }
  _$AR(t2 = this._$AA.nextSibling, s2) {
    for (this._$AP?.(false, true, s2); t2 !== this._$AB; ) {
      const s3 = i$1(t2).nextSibling;
      i$1(t2).remove(), t2 = s3;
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
    if (void 0 === h2) t2 = M(this, t2, i2, 0), o2 = !a(t2) || t2 !== this._$AH && t2 !== E, o2 && (this._$AH = t2);
    else {
      const e3 = t2;
      let n2, r2;
      for (t2 = h2[0], n2 = 0; n2 < h2.length - 1; n2++) r2 = M(this, e3[s2 + n2], i2, n2), r2 === E && (r2 = this._$AH[n2]), o2 ||= !a(r2) || r2 !== this._$AH[n2], r2 === A ? t2 = A : t2 !== A && (t2 += (r2 ?? "") + h2[n2 + 1]), this._$AH[n2] = r2;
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
const B = t.litHtmlPolyfillSupport;
B?.(S, k), (t.litHtmlVersions ??= []).push("3.3.3");
const D = (t2, i2, s2) => {
  const e2 = s2?.renderBefore ?? i2;
  let h2 = e2._$litPart$;
  if (void 0 === h2) {
    const t3 = s2?.renderBefore ?? null;
    e2._$litPart$ = h2 = new k(i2.insertBefore(c(), t3), t3, void 0, s2 ?? {});
  }
  return h2._$AI(t2), h2;
};

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const s = globalThis;
class i extends y$1 {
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
}
i._$litElement$ = true, i["finalized"] = true, s.litElementHydrateSupport?.({ LitElement: i });
const o = s.litElementPolyfillSupport;
o?.({ LitElement: i });
(s.litElementVersions ??= []).push("4.2.2");

const page = window;
let loading;
async function loadPanelCode(component) {
  await whenHass();
  if (isCast()) return;
  await customElements.whenDefined("partial-panel-resolver");
  const resolver = document.createElement("partial-panel-resolver");
  await resolver._getRoutes?.({ panel: { component_name: component, url_path: "panel" } }).routes.panel?.load?.();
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
  return loading ??= load().catch((error) => {
    loading = void 0;
    throw error;
  });
}

async function builtInEditor(type) {
  const helpers = await cardHelpers();
  const config = { type, entity: "sun.sun" };
  const { localName } = type === "tile" ? helpers.createCardElement(config) : helpers.createBadgeElement(config);
  await customElements.whenDefined(localName);
  return customElements.get(localName).getConfigElement();
}

class BrowserElement extends i {
  constructor() {
    super(...arguments);
    this.events = "browser-mod-config-update browser-mod-entities-update";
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

const PREFIX = "browser_entities.";
function resolveEntities(config, entities) {
  const missing = [];
  const resolve = (reference, key) => {
    const entity = own(entities, key);
    if (entity?.enabled && entity.entity_id) return entity.entity_id;
    missing.push(key);
    return reference;
  };
  return {
    config: copyConfig(config, "A browser card", (text) => text.replace(/\bbrowser_entities\.(\w+)/g, resolve)),
    missing
  };
}

const KEYS = "browserID path panel visibility userAgent currentUser width height battery_level charging darkMode fullyKiosk activity screen player";
const options = KEYS.split(" ").map((key) => ({ value: PREFIX + key, label: key }));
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
    async firstUpdated() {
      this.inner = await builtInEditor(type);
      listen(this.inner, "config-changed", (event) => {
        const { uix, card_mod, entity, type: ownType } = this.config;
        const edited = event.detail.config;
        this.save(event, {
          ...edited,
          uix,
          card_mod,
          type: ownType,
          entity: edited.entity === this.entityId ? entity : edited.entity
        });
      });
    }
    willUpdate(changed) {
      if (!this.inner) return;
      this.inner.hass = this.hass;
      if (!changed.has("config") && !changed.has("inner")) return;
      const { uix: _, card_mod: __, ...config } = this.config;
      try {
        this.inner.setConfig({ ...config, type, entity: this.entityId });
        this.fault = void 0;
      } catch (error) {
        this.fault = error.message;
      }
    }
    render() {
      return b`<ha-form style="display:block;margin-bottom:24px" .hass=${this.hass} .schema=${SCHEMA} .data=${this.config} .computeLabel=${() => "Entity of the browser"} @value-changed=${(event) => this.save(event, event.detail.value)}></ha-form>${this.fault ? b`<ha-alert alert-type="warning">Edit the rest in YAML. ${this.fault}</ha-alert>` : this.inner}`;
    }
  }, _a.properties = {
    hass: { attribute: false },
    config: { state: true },
    inner: { state: true },
    fault: { state: true }
  }, _a;
};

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

const written = /* @__PURE__ */ new WeakMap();
function mayChangeId() {
  const options = currentLovelace()?.config.browser_mod;
  return !!api.user?.is_admin || isMap(options) && asList(options.privileged_users).includes(api.user?.name);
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
  willUpdate() {
    const from = [this.config, api.browserEntities];
    if (!this.config || this.resolved?.from.every((part, index) => part === from[index])) return;
    const { config, missing } = resolveEntities(this.config, api.browserEntities);
    const { visibility, ...inner } = config;
    this.resolved = { from, inner: { ...inner, type: this.innerType }, missing };
    const wrapper = this.parentElement;
    if (wrapper?.config && JSON.stringify(wrapper.config.visibility) !== JSON.stringify(visibility)) {
      wrapper.config = config;
      written.set(config, this.config);
    }
  }
  render() {
    if (!this.resolved || !api.store.version) return A;
    if (!api.registered) {
      return this.renderWarning(
        "This browser is not registered",
        mayChangeId() ? () => api.service("change_browser_id") : void 0
      );
    }
    const [missing] = this.resolved.missing;
    if (!missing) return this.renderInner(this.resolved.inner);
    return api.browserEntities.browserID ? this.renderWarning(`This browser has no enabled entity "${missing}"`) : A;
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
    return 1 + Number(!!vertical) + (features_position === "inline" && !vertical ? 0 : asList(features).length);
  }
  getGridOptions() {
    const rows = this.getCardSize();
    return { columns: 6, min_columns: this.config.vertical ? 3 : 6, rows, min_rows: rows };
  }
  renderInner(config) {
    return b`<hui-card .hass=${this.hass} .config=${config} .preview=${this.preview} .layout=${this.layout}></hui-card>`;
  }
  renderWarning(text, onClick) {
    return b`<ha-alert alert-type="warning" style=${onClick ? "cursor:pointer" : A} @click=${onClick}>${text}</ha-alert>`;
  }
}
BrowserTile.styles = i$3` :host,hui-card,ha-alert{display:block;height:100%}`;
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
    return b`<ha-badge type=${onClick ? "button" : "badge"} style="--badge-color:var(--warning-color)" @click=${onClick}><ha-icon slot="icon" icon="mdi:alert"></ha-icon>${text}</ha-badge>`;
  }
}

const command = (name, data = {}) => api.emit(`command-player-${name}`, data);
const button = (icon, label, press) => b`<ha-icon-button .label=${label} @click=${press}><ha-icon icon="mdi:${icon}"></ha-icon></ha-icon-button>`;
class PlayerCard extends BrowserElement {
  constructor() {
    super(...arguments);
    this.connectedWhileHidden = true;
    this.events = "browser-mod-config-update browser-mod-entities-update browser-mod-player-update";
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
      return b`<ha-alert>${api.registered ? "This browser's media player is disabled." : "This browser is not registered."}</ha-alert>`;
    }
    const nudge = (step) => () => command("set-volume", { volume_level: Math.round(player.volume * 100 + step) / 100 });
    const reload = () => {
      const playing = !player.paused;
      player.load();
      if (playing) command("play");
    };
    return b`<ha-card><div class="controls">${button(player.muted ? "volume-off" : "volume-high", player.muted ? "Unmute" : "Mute", () => command("mute"))} ${button("volume-minus", "Quieter", nudge(-10))}<span>${Math.round(player.volume * 100)}%</span>${button("volume-plus", "Louder", nudge(10))} ${player.paused ? button("play", "Play", () => command("play")) : button("pause", "Pause", () => command("pause"))} ${button("reload", "Reload", reload)} ${button("cog", "More info", () => fire(this, "hass-more-info", { entityId: api.browserEntities.player?.entity_id }))}</div><div class="browser-id">${api.browserID}</div></ha-card>`;
  }
}
PlayerCard.properties = { preview: { type: Boolean } };
PlayerCard.styles = i$3` ha-card{padding:8px;text-align:center}.controls{display:flex;flex-wrap:wrap;align-items:center;justify-content:center}ha-icon{display:flex}.browser-id{color:var(--secondary-text-color);font-size:12px;user-select:all}`;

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

const fully = window.fully;
const EVENTS = `screenOn screenOff pluggedAC pluggedUSB unplugged onBatteryLevelChanged networkReconnect onMotion
  onDaydreamStart onDaydreamStop onScreensaverStart onScreensaverStop`;
const GETTERS = `ip4Address ip6Address hostname hostname6 macAddress wifiSsid wifiBssid wifiSignalLevel serialNumber androidId deviceId
  deviceName imei simSerialNumber batteryLevel screenBrightness screenOrientation displayWidth displayHeight screenOn plugged
  keyboardVisible wifiEnabled wifiConnected networkConnected bluetoothEnabled screenRotationLocked fullyVersion fullyVersionCode
  webViewVersion androidVersion androidSdk deviceModel internalStorageTotalSpace internalStorageFreeSpace externalStorageTotalSpace
  externalStorageFreeSpace sensorInfo allRxBytesMobile allTxBytesMobile allRxBytesWifi allTxBytesWifi`;
function fullyData() {
  const methods = fully;
  const read = (key) => {
    const name = key.replace("webView", "webview").replace(/^./, (first) => first.toUpperCase());
    try {
      return methods?.[`get${name}`]?.() ?? methods?.[`is${name}`]?.();
    } catch {
      return void 0;
    }
  };
  return methods && Object.fromEntries(GETTERS.split(/\s+/).map((key) => [key, read(key)]));
}
function startFully() {
  for (const event of EVENTS.split(/\s+/)) fully?.bind(event, `window.browser_mod.fullyEvent("${event}");`);
  Object.assign(api, { fullyEvent: (event) => api.emit("fully-update", { event }) });
}

const main = () => appElement()?.shadowRoot?.querySelector("home-assistant-main");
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
function styleSwitch(tags, textContent) {
  const styles = /* @__PURE__ */ new WeakMap();
  const set = keepApplied(tags, (element, on) => {
    if (!!on === styles.has(element) || !element.shadowRoot) return;
    styles.get(element)?.remove();
    styles.delete(element);
    if (!on) return;
    const style = Object.assign(document.createElement("style"), { textContent });
    styles.set(element, style);
    element.shadowRoot.prepend(style);
  });
  return (on) => set(on || void 0);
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
  const known = title && titles.get(title);
  if (!title || known?.html === html) return;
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
  const own = (await currentHass()?.callWS({ type: "frontend/get_user_data", key: "sidebar" }))?.value;
  const sidebar = main()?.shadowRoot?.querySelector("ha-sidebar");
  if (sidebar)
    Object.assign(sidebar, { _panelOrder: own?.panelOrder ?? order, _hiddenPanels: own?.hiddenPanels ?? hidden });
}
function interceptSidebarEditor(intercept) {
  const onDialog = (event) => {
    const { detail } = event;
    if (detail?.dialogTag !== "dialog-edit-sidebar" || detail.browser_mod_continue) return;
    if (intercept(() => fire(appElement() ?? window, "show-dialog", { ...detail, browser_mod_continue: true })))
      event.stopPropagation();
  };
  return listen(window, "show-dialog", onDialog, { capture: true });
}
const lockDashboardPicker = keepApplied(["ha-pick-dashboard-row"], ({ shadowRoot }, reason) => {
  const select = shadowRoot?.querySelector("ha-select");
  if (select) Object.assign(select, { disabled: !!reason });
  shadowRoot?.querySelector(".browser-mod-dashboard-notice")?.remove();
  const notice = { slot: "description", className: "browser-mod-dashboard-notice", textContent: ` ${reason}` };
  if (reason)
    shadowRoot?.querySelector("[slot=description]")?.after(Object.assign(document.createElement("span"), notice));
});
const isNarrow = () => !!main()?.narrow;
function onViewChanged(listener) {
  let last;
  hookMethod("hui-root", "updated", {
    after() {
      const view = openView()?.config;
      if (view !== last) listener();
      last = view;
    }
  });
}
function openView() {
  const index = shownViewIndex() ?? 0;
  const config = currentLovelace()?.config.views?.[index];
  return config && { index, config };
}
function closeMediaBrowser() {
  appElement()?.shadowRoot?.querySelector("dialog-media-player-browse")?.closeDialog?.();
}

const host = Object.assign(document.createElement("div"), { className: "browser-mod-require-interaction" });
host.attachShadow({ mode: "open" });
const STYLE = `
  :host { position: fixed; z-index: 99999; inset: auto 8px 8px auto; pointer-events: none; color: var(--warning-color); opacity: 0.6; --mdc-icon-size: 48px }
  :host([full]) { inset: 0; pointer-events: auto; opacity: 1; display: grid; place-content: center; justify-items: center; gap: 16px;
    background: #000a; color: #fff; font-size: 20px; --mdc-icon-size: 160px }`;
const SILENCE = `data:audio/wav;base64,${btoa(
  `RIFFD\0\0WAVEfmt \0\0\0\0\0@\0\0@\0\0\0\b\0data \0\0${"\x80".repeat(800)}`
)}`;
function showPrompt(prompt) {
  if (prompt === "none" || prompt === "icon" && api.settings.hideInteractIcon) return host.remove();
  const text = "Tap to allow sound";
  host.toggleAttribute("full", prompt === "full");
  const content = b`<style .textContent=${STYLE}></style><ha-icon icon="mdi:gesture-tap" role="img" aria-label=${text}></ha-icon>${prompt === "full" ? text : A}`;
  D(content, host.shadowRoot);
  document.body.append(host);
}

const LONGEST_TEXT = 4096;
const latest = /* @__PURE__ */ new Map();
const sent = /* @__PURE__ */ new Map();
const shorten = (_key, value) => typeof value === "string" && value.length > LONGEST_TEXT ? wholeCharacters(value.slice(0, LONGEST_TEXT)) : value;
const wholeCharacters = (text) => text.replace(/[\ud800-\udbff]$/, "");
function flush() {
  if (!api.ready || !api.registered) return sent.clear();
  const news = [...latest].filter(([topic, json]) => sent.get(topic) !== json);
  if (!news.length) return;
  for (const [topic, json] of news) sent.set(topic, json);
  const data = Object.fromEntries(news.map(([topic, json]) => [topic, JSON.parse(json)]));
  request("update", { browserID: api.browserID, data }).catch((error) => {
    if (isMap(error) && error.translation_key)
      report({ kind: "limit", where: "browser_mod/update", what: messageOf(error), mend: "" });
  });
}
function sendUpdate(data) {
  for (const [topic, value] of Object.entries(data)) latest.set(topic, JSON.stringify(value ?? null, shorten));
  flush();
}
function startUpdates() {
  api.sendUpdate = sendUpdate;
  on("browser-mod-config-update browser-mod-disconnected", flush);
}

const POPUP_TAG = "media_player";
const POSITION_INTERVAL = 3e3;
const audio = new Audio();
const video = Object.assign(document.createElement("video"), { controls: true, playsInline: true });
video.style.width = "100%";
let player = audio;
let extra = {};
let stopped = false;
let soundBlocked = false;
let videoBlocked = false;
let onTouch;
let lastPublished = 0;
const source = (element = player) => element.src === SILENCE ? "" : element.src;
const isRefusal = (error) => error.name === "NotAllowedError";
function publish$1() {
  lastPublished = Date.now();
  const src = source();
  const { popup: _, ...shown } = extra;
  sendUpdate({
    player: {
      state: !src ? "off" : stopped || player.ended || player.error ? "stopped" : player.paused ? "paused" : "playing",
      src,
      volume: player.volume,
      muted: player.muted,
      ...src && { media_duration: player.duration, media_position: player.currentTime },
      extra: { ...shown, videoInteractionRequired: videoBlocked, audioInteractionRequired: soundBlocked }
    }
  });
  api.emit("browser-mod-player-update");
}
function unload(element) {
  element.removeAttribute("src");
  element.load();
}
async function checkSound(touched) {
  const isBlocked = async (element) => {
    if (source(element)) return false;
    element.src = SILENCE;
    const refused = await element.play().then(() => false, isRefusal);
    if (element.src === SILENCE) unload(element);
    return refused;
  };
  soundBlocked = (await Promise.all([audio, video].map(isBlocked))).includes(true);
  const forced = !touched && api.settings.forceFullInteraction;
  showPrompt(forced ? "full" : !soundBlocked ? "none" : touched && api.settings.fullInteraction ? "full" : "icon");
  if (soundBlocked || forced) awaitTouch();
  publish$1();
}
let stopWaiting = [];
function awaitTouch() {
  stopWaiting.forEach((stop) => stop());
  const touched = () => {
    stopWaiting.forEach((stop) => stop());
    onTouch?.();
    onTouch = void 0;
    videoBlocked = false;
    void checkSound(true);
  };
  stopWaiting = ["click", "touchend", "keydown"].map((type) => listen(window, type, touched, { capture: true }));
}
async function resume() {
  stopped = false;
  if (player === video && !video.isConnected) {
    closeMediaBrowser();
    void api.showPopup({
      content: video,
      initial_style: "wide",
      ...isMap(extra.popup) && extra.popup,
      tag: POPUP_TAG
    });
  }
  try {
    await player.play();
  } catch (error) {
    if (isRefusal(error)) await playWithoutSound();
    else if (error.name !== "AbortError") {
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
  onTouch = () => video.muted = false;
  videoBlocked = await video.play().then(() => false, isRefusal);
}
const closeVideo = () => video.isConnected && void api.closePopup({ tag: POPUP_TAG });
function play({ media_content_id, media_type, extra: given }) {
  if (typeof media_content_id === "string") {
    const next = /^(video|movie|episode|tvshow)/.test(String(media_type)) ? video : audio;
    if (next !== player) {
      unload(player);
      closeVideo();
      Object.assign(next, { volume: player.volume, muted: player.muted });
    }
    player = api.player = next;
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
  "set-volume": ({ volume_level }) => player.volume = Math.min(1, Math.max(0, asNumber(volume_level) ?? player.volume)),
  mute: ({ mute }) => player.muted = Boolean(mute ?? !player.muted),
  seek: ({ position }) => player.currentTime = asNumber(position) ?? 0,
  "turn-off"() {
    closeVideo();
    unload(player);
    extra = {};
  }
};
function startPlayer() {
  api.player = player;
  for (const [name, run] of Object.entries(COMMANDS)) {
    on(`command-player-${name}`, (data) => {
      run(data ?? {});
      publish$1();
    });
  }
  for (const element of [audio, video]) {
    for (const type of ["playing", "pause", "ended", "volumechange", "seeked", "durationchange", "error"])
      listen(element, type, publish$1);
    listen(element, "play", () => source(element) && (stopped = false));
    listen(element, "timeupdate", () => Date.now() - lastPublished > POSITION_INTERVAL && publish$1());
  }
  const stop = on("browser-mod-entities-update", () => {
    if (!api.playerEnabled) return;
    stop();
    void checkSound(false);
  });
}

const SETTLE_TIME = 250;
const IDLE_AFTER = 15e3;
let battery;
let pending;
const browserState = (hass) => ({
  path: location.pathname,
  visibility: document.visibilityState,
  userAgent: navigator.userAgent,
  fullyKiosk: !!fully,
  width: innerWidth,
  height: innerHeight,
  darkMode: hass.themes?.darkMode,
  battery_level: fully?.getBatteryLevel() ?? (battery && Math.round(battery.level * 100)),
  charging: fully?.isPlugged() ?? battery?.charging,
  ip_address: fully?.getIp4Address(),
  fully_data: fullyData()
});
function panelState(hass) {
  const panel = hass.panels?.[hass.panelUrl];
  const view = panel?.component_name === "lovelace" ? openView() : void 0;
  const key = { lovelace: "states", profile: "profile" }[hass.panelUrl] ?? panel?.title;
  const panelTitle = key && hass.localize(`panel.${key}`) || panel?.title || "";
  const viewTitle = String(view?.config.title ?? "");
  const viewUrlPath = view ? String(view.config.path || view.index) : location.pathname.split("/").filter(Boolean).slice(1).join("/");
  return {
    title: [panelTitle, viewTitle].filter(Boolean).join(" - "),
    attributes: {
      panelTitle,
      panelUrlPath: hass.panelUrl,
      panelComponentName: panel?.component_name ?? "",
      panelIcon: panel?.icon ?? "",
      panelNarrow: isNarrow(),
      panelRequireAdmin: !!panel?.require_admin,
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
  if (api.registered) pending = setTimeout(reportNow, SETTLE_TIME);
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
    idle = setTimeout(rest, IDLE_AFTER);
  };
  rest();
  on("browser-mod-activity", () => stir("userInteraction"));
  on("fully-update", ({ event }) => event === "onMotion" && stir("fullyOnMotion"));
}
async function startReporting() {
  on("browser-mod-config-update", reportNow);
  on("browser-mod-popup-opened browser-mod-popup-closed fully-update", reportSoon);
  for (const type of ["location-changed", "popstate", "resize"]) listen(window, type, reportSoon);
  listen(document, "visibilitychange", reportNow);
  watchHass(
    (hass, old) => (hass.themes !== old?.themes || hass.panelUrl !== old.panelUrl || hass.localize !== old.localize) && reportSoon()
  );
  onViewChanged(reportSoon);
  reportActivity();
  battery = await navigator.getBattery?.().catch(() => void 0);
  for (const type of ["levelchange", "chargingchange"]) battery?.addEventListener(type, reportSoon);
  reportSoon();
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
    const continues = swallowing.length > 0 && (isKey ? event.repeat : !event.isPrimary);
    if (continues) return swallow(event);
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
const state = { screen_on: true, screen_brightness: 255 };
const shade = Object.assign(document.createElement("div"), { className: "browser-mod-blackout" });
let screensaver = false;
function publish() {
  if (fully)
    Object.assign(state, {
      screen_on: !screensaver && fully.getScreenOn(),
      screen_brightness: fully.getScreenBrightness()
    });
  sendUpdate(state);
  if (api.settings.saveScreenState) store(STATE_KEY, JSON.stringify(state));
}
function drawShade() {
  const darkness = state.screen_on ? 1 - state.screen_brightness / 255 : 1;
  shade.toggleAttribute("dark", !state.screen_on);
  shade.style.cssText = `position:fixed;inset:0;z-index:10000;background:rgba(0,0,0,${darkness});pointer-events:${state.screen_on ? "none" : "auto"}`;
  if (!darkness) shade.remove();
  else if (!shade.isConnected) document.body.append(shade);
}
function setScreen(lit, brightness) {
  state.screen_on = lit;
  if (brightness) state.screen_brightness = brightness;
  if (!fully) drawShade();
  else if (!lit) fully.turnScreenOff();
  else {
    fully.turnScreenOn();
    fully.stopScreensaver();
    if (brightness) fully.setScreenBrightness(brightness);
  }
  publish();
}
function startScreen() {
  on("command-screen_on", ({ brightness }) => setScreen(true, asNumber(brightness)));
  on("command-screen_off", () => setScreen(false));
  if (fully) on("browser-mod-activity", () => state.screen_on || setScreen(true));
  else
    wakeOnInput(
      () => !state.screen_on,
      () => setScreen(true)
    );
  on("fully-update", ({ event }) => {
    if (String(event).startsWith("onScreensaver")) screensaver = event === "onScreensaverStart";
    publish();
  });
  const stop = on("browser-mod-entities-update", () => {
    if (!api.screenEnabled) return;
    stop();
    const saved = api.settings.saveScreenState && parseJson(stored(STATE_KEY));
    if (isMap(saved)) setScreen(saved.screen_on !== false, asNumber(saved.screen_brightness));
    else publish();
  });
}

const TAG = "browser-mod-overlay-icon";
class OverlayIcon extends i {
  constructor() {
    super(...arguments);
    this.config = {};
  }
  render() {
    const { config } = this;
    const sides = ["top", "left", "bottom", "right"].filter((side) => asNumber(config[side]) !== void 0);
    const place = sides.map((side) => `${side}:${asNumber(config[side])}px`).join(";") || "top:0;right:0";
    return b`<div class=${TAG}><ha-icon-button class=${asText(config.class) ?? A} .label=${config.title || config.icon} @click=${() => api.perform(config.action)}><ha-icon .icon=${config.icon}></ha-icon></ha-icon-button></div><style .textContent=${`:host{position:fixed;z-index:9999;${place}}ha-icon{display:flex}${asText(config.style) ?? ""}`}></style>`;
  }
}
OverlayIcon.properties = { config: { attribute: false } };
let icon;
function applyOverlayIcon() {
  const config = api.settings.overlayIcon;
  if (!isMap(config) || !asList(config.panels).includes(location.pathname.split("/")[1])) return icon?.remove();
  defineElement(TAG, OverlayIcon);
  icon ??= document.createElement(TAG);
  icon.config = config;
  icon.toggleAttribute("show", true);
  if (!icon.isConnected) document.body.append(icon);
}

const NO_PROMPT_KEY = "browser_mod-no-sidebar-edit-mode-prompt";
const HIDDEN_KEY = "browser_mod-hides-sidebar";
const LISTS = ["sidebarPanelOrder", "sidebarHiddenPanels"];
function listOf(value) {
  const list = parseJson(value);
  return Array.isArray(list) ? list.map(String) : void 0;
}
function applySidebar() {
  const { settings } = api;
  if (settings.hideSidebar) dockSidebar("always_hidden");
  else if (stored(HIDDEN_KEY)) dockSidebar("docked");
  store(HIDDEN_KEY, settings.hideSidebar ? "true" : void 0);
  hideMenuButton(!!settings.hideSidebar);
  const changed = LISTS.filter((key) => override(key, JSON.stringify(listOf(settings[key]))));
  const [order = [], hidden = []] = LISTS.map((key) => listOf(stored(key)));
  if (changed.length) refreshSidebar(order, hidden).catch(console.error);
}
function guardSidebarEditor() {
  interceptSidebarEditor((proceed) => {
    if (!LISTS.some((key) => api.settings[key]) || stored(NO_PROMPT_KEY) === "true") return false;
    if (!api.user?.is_admin) {
      void api.service("notification", {
        message: "An administrator has set this sidebar.",
        duration: 5e3,
        dismissable: true
      });
      return true;
    }
    const then = (action) => (values) => {
      store(NO_PROMPT_KEY, values.remember ? "true" : void 0);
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
      left_button_action: then(() => api.browser_navigate("/browser-mod-config")),
      right_button: "Edit in profile",
      right_button_action: then(proceed)
    });
    return true;
  });
}

const PYTHON_SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
function strip(text, sides = "both", characters) {
  const goes = (index) => PYTHON_SPACE.test(text.charAt(index)) ;
  let [start, end] = [0, text.length];
  while (sides !== "end" && start < end && goes(start)) start++;
  while (sides !== "start" && start < end && goes(end - 1)) end--;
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

function templateSetting(key, show) {
  let current;
  let stop;
  let withdraw;
  return () => {
    const value = api.settings[key];
    const template = typeof value === "string" && value.trim() && value !== "{}" ? value : void 0;
    const variables = { browser_id: api.browserID, browser_entities: api.browserEntities };
    const wanted = template && JSON.stringify([template, variables]);
    if (wanted === current) return;
    current = wanted;
    stop?.();
    withdraw?.();
    stop = void 0;
    if (!template) return show(void 0);
    stop = subscribeTemplate(template, variables, false, ({ text, error }) => {
      withdraw?.();
      if (error)
        withdraw = report({
          kind: "template",
          where: `The setting ${key}`,
          what: error,
          mend: "Mend it in the settings of the integration."
        });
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
let haIcon;
function setIcon(url) {
  const link = document.querySelector("link[rel~=icon]");
  if (link) link.href = url ?? haIcon ?? link.href;
}
function templateSettings() {
  haIcon = document.querySelector("link[rel~=icon]")?.href;
  return [
    templateSetting("titleTemplate", setTitle),
    templateSetting("faviconTemplate", setIcon),
    templateSetting("sidebarTitle", setSidebarTitle)
  ];
}

const CONFLICT = { issue_id: "default_dashboard_plugin_conflict" };
const CONFLICT_KEY = "browser_mod-reported-conflict";
let kiosk = false;
function applyKioskMode() {
  if (kiosk !== !!api.settings.kioskMode) setKioskMode(kiosk = !kiosk);
}
function applyDefaultPanel() {
  const panel = api.settings.defaultPanel || void 0;
  const contested = stored("isDefaultPanelManaged") === "true";
  if (!contested) override("defaultPanel", JSON.stringify(panel));
  if (contested && panel) void change("create_issue", { ...CONFLICT, severity: "warning" });
  else if (stored(CONFLICT_KEY)) void change("delete_issue", CONFLICT);
  store(CONFLICT_KEY, contested && panel ? "true" : void 0);
  lockDashboardPicker(panel ? "Browser Mod settings choose it for you." : void 0);
}
function runDefaultActionOnce() {
  const stop = on("browser-mod-config-update browser-mod-entities-update", () => {
    if (!api.ready || api.registered && !api.browserEntities.browserID) return;
    stop();
    void api.perform(api.settings.defaultAction);
  });
}
function startSettings() {
  const firstAddress = performance.getEntriesByType("navigation")[0]?.name;
  if (/[?&]disableBrowserModFrontendSettings\b/.test(`${location.search} ${firstAddress}`)) return;
  const parts = [
    () => hideHeader(!!api.settings.hideHeader),
    applySidebar,
    applyKioskMode,
    applyDefaultPanel,
    applyOverlayIcon,
    ...templateSettings()
  ];
  let applied;
  on("browser-mod-config-update browser-mod-entities-update", () => {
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
  for (const type of ["location-changed", "popstate"]) listen(window, type, applyOverlayIcon);
  guardSidebarEditor();
  runDefaultActionOnce();
}

function offerReloadAfterUpdate() {
  on("browser-mod-ready", () => {
    if (api.store.version === api.version) return;
    const message = `This page runs Bobbin ${api.version}, and the server ${api.store.version}.`;
    void api.service("notification", {
      message,
      duration: -1,
      dismissable: true,
      action_text: "Reload",
      action: "refresh"
    });
  });
}
const connect = async () => startLink((await whenHass()).connection);
api.onInspect(currentProblems);
const PARTS = [
  extendApi,
  startUpdates,
  startAnswers,
  startFully,
  startReporting,
  startScreen,
  startPlayer,
  startSettings,
  startCards
];
for (const start of [...PARTS, offerReloadAfterUpdate, connect]) {
  new Promise((resolve) => resolve(start())).catch(
    (error) => report(problemFrom(error, { kind: "hook", where: "Starting the integration's script", mend: "Update Bobbin." }))
  );
}
