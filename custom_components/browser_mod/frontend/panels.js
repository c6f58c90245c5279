const describe$1 = ({ where, what, mend }) => `${where}: ${what} ${mend}`.trim();
const messageOf = (error) => String(error?.message ?? error);
class ProblemError extends Error {
  constructor(problem) {
    super(describe$1(problem));
    this.problem = problem;
  }
}
const MOST_KEPT = 500;
const standing = /* @__PURE__ */ new Map();
const logged = /* @__PURE__ */ new Set();
function dropOldest(collection) {
  if (collection.size > MOST_KEPT) collection.delete(collection.keys().next().value);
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

const hasOwn = (map, key) => Object.prototype.hasOwnProperty.call(map, key);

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
function defineElement(tag, constructor, replacedPlugin) {
  if (customElements.get(tag)) {
    return false;
  }
  customElements.define(tag, constructor);
  watchDefinitions();
  ours.set(tag, replacedPlugin);
  return true;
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

const integrationApi = () => window.browser_mod;

function fire(target, type, detail = {}) {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
function listen(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  return () => target.removeEventListener(type, listener, options);
}

function reportBrokenHook(where, what) {
  report({
    kind: "hook",
    where,
    what,
    mend: "Home Assistant has probably changed. Update Bobbin; if it is current, report this with your Home Assistant version."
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

async function loadForm() {
  if (customElements.get("ha-form")) return;
  (await cardHelpers()).createCardElement({ type: "button" });
  await customElements.whenDefined("hui-button-card");
  await customElements.get("hui-button-card").getConfigElement?.();
  await customElements.whenDefined("ha-form");
}

async function loadPanelParts() {
  await Promise.all([loadPanelCode("iframe"), loadForm()]);
}

function showToast(params) {
  fire(appElement() ?? document.body, "hass-notification", params);
}

const labelOf = (field) => field.label;
const helperOf = (field) => field.helper;
async function send(api, command, fields) {
  await api.hass?.callWS({ type: `browser_mod/${command}`, ...fields }).catch((error) => showToast({ message: messageOf(error) }));
}
async function connectedApi() {
  if (!integrationApi())
    await new Promise((resolve) => listen(window, "browser-mod-bootstrap", resolve, { once: true }));
  const api = integrationApi();
  if (!api.ready) await new Promise((resolve) => listen(api, "browser-mod-ready", resolve, { once: true }));
  return api;
}
class Panel extends i {
  constructor() {
    super(...arguments);
    this.undo = [];
    /** Counts changes that are no property of this element. */
    this.revision = 0;
  }
  attach(api) {
    let frame = 0;
    const redraw = () => {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        this.revision++;
      });
    };
    for (const type of ["config-update", "store-update", "entities-update", "refused"])
      this.undo.push(listen(api, `browser-mod-${type}`, redraw));
  }
  async connectedCallback() {
    super.connectedCallback();
    [this.api] = await Promise.all([connectedApi(), loadPanelParts()]);
    if (this.isConnected && !this.undo.length) this.attach(this.api);
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    this.undo.splice(0).forEach((undo) => undo());
  }
  /** Nothing here shows a state, and states change all the time. */
  shouldUpdate(changed) {
    return changed.size !== 1 || !changed.has("hass") || changed.get("hass")?.devices !== this.hass.devices;
  }
  render() {
    if (!this.api) return A;
    const { hass, narrow, heading, backPath } = this;
    return b`<hass-subpage .hass=${hass} .narrow=${narrow} .header=${heading} .mainPage=${!backPath} .backPath=${backPath}><main>${this.renderCards(this.api)}</main></hass-subpage>`;
  }
}
Panel.properties = {
  hass: { attribute: false },
  narrow: { type: Boolean },
  api: { state: true },
  revision: { state: true }
};
Panel.styles = i$3` hass-subpage{height:100vh}main{display:grid;grid-template-columns:minmax(0,720px);justify-content:center;gap:16px;padding:16px 8px}.row{display:flex;align-items:center;gap:4px;min-height:48px;border-top:1px solid var(--divider-color)}.row > :first-child{flex:1;min-width:0;padding:4px 0;word-break:break-word}small,p{display:block;color:var(--secondary-text-color)}p{margin:0 0 12px}ha-form,ha-expansion-panel{display:block;margin-bottom:8px}ha-icon{display:flex}`;
const iconButton = (icon, label, press) => b`<ha-icon-button .label=${label} @click=${press}><ha-icon icon="mdi:${icon}"></ha-icon></ha-icon-button>`;

const toggle = (name, label, helper, disabled) => ({
  name,
  label,
  helper,
  disabled,
  selector: { boolean: null }
});
class BrowserPanel extends Panel {
  constructor() {
    super(...arguments);
    this.heading = "Browser Mod";
    this.backPath = void 0;
  }
  notice({ browser_locked, store, registered }) {
    if (browser_locked)
      return "This browser is locked. An administrator can unlock it in the settings of the integration.";
    if (store.in_use) return "Another user's browser is using this ID, so this one gets no commands.";
    return store.settings.lockRegister && !registered ? "Registration is locked." : void 0;
  }
  renderCards(api) {
    const { browser_locked: locked, registered, syncSession } = api;
    const admin = !!api.user?.is_admin;
    const notice = this.notice(api);
    const schema = [
      toggle("registered", "Register", "Makes it a device that automations can reach.", !!notice),
      toggle(
        "syncSession",
        "Tie the ID to this login",
        "For an app that reaches Home Assistant at several addresses.",
        locked
      )
    ];
    const onChange = ({ detail: { value } }) => {
      if (value.registered !== registered) api.registered = value.registered;
      if (value.syncSession !== syncSession) api.syncSession = value.syncSession;
    };
    const changeId = () => api.service("change_browser_id", { refresh: false });
    return b`<ha-card header="This browser"><div class="card-content">${notice ? b`<ha-alert alert-type="warning">${notice}</ha-alert>` : A}<div class="row" style="border:none;margin-bottom:16px"><div><small>Browser ID</small><span id="browser-id">${api.browserID}</span></div><ha-button appearance="plain" ?disabled=${locked} @click=${changeId}>Change ID</ha-button></div><ha-form .hass=${this.hass} .schema=${schema} .data=${{ registered, syncSession }} .computeLabel=${labelOf} .computeHelper=${helperOf} @value-changed=${onChange}></ha-form></div>${admin ? b`<div class="card-actions"><ha-button appearance="plain" @click=${() => api.browser_navigate("/browser-mod-config")}>All browsers and settings</ha-button></div>` : A}</ha-card>`;
  }
}

const DOMAIN = "browser_mod";

const idOfDevice = (device) => device?.identifiers?.find(([domain]) => domain === DOMAIN)?.[1];
function deviceIdsByBrowser(hass) {
  const found = /* @__PURE__ */ new Map();
  for (const [deviceId, device] of Object.entries(hass.devices ?? {})) {
    const browserId = idOfDevice(device);
    if (browserId) found.set(browserId, deviceId);
  }
  return found;
}

const MOST_ROWS = 50;
const SEARCH = [{ name: "search", label: "Search", selector: { text: { type: "search" } } }];
function confirmRemoval(api, browserID) {
  void api.showPopup({
    title: `Remove ${browserID}?`,
    content: "Its device, entities and settings go with it.",
    left_button: "Cancel",
    right_button: "Remove",
    right_button_variant: "danger",
    right_button_appearance: "accent",
    right_button_action: () => send(api, "unregister", { browserID })
  });
}
function renderBrowserList(api, hass, search, setSearch) {
  const all = Object.entries(api.store.browsers);
  const matching = all.filter(([id]) => id.toLowerCase().includes(search.trim().toLowerCase())).sort(([a], [b]) => a < b ? -1 : 1);
  const devices = deviceIdsByBrowser(hass);
  const row = ([id, { locked, last_seen }]) => b`<div class="row"><div>${id}${id === api.browserID ? " (this browser)" : ""}<small>${last_seen ? `Last seen ${new Date(last_seen).toLocaleString(hass.locale.language)}` : "Never seen"}</small></div>${devices.has(id) ? iconButton("devices", `Device of ${id}`, () => api.browser_navigate(`/config/devices/device/${devices.get(id)}`)) : A} ${iconButton(
    locked ? "lock" : "lock-open-variant-outline",
    `${locked ? "Unlock" : "Lock"} ${id}`,
    () => send(api, "register", { browserID: id, data: { locked: !locked } })
  )} ${iconButton("delete-outline", `Remove ${id}`, () => confirmRemoval(api, id))}</div>`;
  const onSearch = ({ detail }) => setSearch(detail.value.search ?? "");
  return b`<ha-card header="Browsers (${all.length})"><div class="card-content">${all.length > 10 || search ? b`<ha-form .hass=${hass} .schema=${SEARCH} .data=${{ search }} .computeLabel=${labelOf} @value-changed=${onSearch}></ha-form>` : A} ${all.length ? matching.slice(0, MOST_ROWS).map(row) : b`<p>None yet. Open Browser Mod in the sidebar of each, or register automatically.</p>`} ${matching.length > MOST_ROWS ? b`<p>And ${matching.length - MOST_ROWS} more. Search to find one.</p>` : A}</div>${api.store.browsers.CAST ? A : b`<div class="card-actions"><ha-button appearance="plain" @click=${() => send(api, "register", { browserID: "CAST" })}>Register Cast</ha-button></div>`}</ha-card>`;
}

const selector = (kind) => () => ({ selector: { [kind]: null } });
const panels = (more) => (hass) => {
  const options = Object.entries(hass.panels).map(([value, panel]) => ({
    value,
    label: hass.localize(`panel.${panel?.title}`) || panel?.title || value
  }));
  return { selector: { select: { options, mode: "dropdown", custom_value: true, ...more } } };
};
const overlayFields = (hass) => ({
  schema: [
    { name: "icon", selector: { icon: null } },
    { name: "title", selector: { text: null } },
    { name: "action", selector: { object: null } },
    { name: "panels", ...panels({ multiple: true })(hass) },
    ...["top", "left", "bottom", "right"].map((name) => ({
      name,
      selector: { number: { mode: "box", unit_of_measurement: "px" } }
    })),
    { name: "class", selector: { text: null } },
    { name: "style", selector: { text: { multiline: true } } }
  ]
});
const flag = (key, label, help) => ({
  key,
  label,
  help,
  field: selector("boolean")
});
const template = (key, label, help) => ({
  key,
  label,
  help: `${help} A template, which can use browser_id and browser_entities.`,
  field: selector("template")
});
const SETTING_KINDS = [
  flag("hideHeader", "Hide header", "Hides the bar at the top of dashboards."),
  flag("hideSidebar", "Hide sidebar", "Hides the sidebar and its menu button."),
  flag("kioskMode", "Kiosk mode", "Home Assistant's own: no sidebar, search or editing."),
  { key: "defaultPanel", label: "Default dashboard", help: "The first page.", field: panels({}) },
  {
    key: "defaultAction",
    label: "Default action",
    help: "One action or a list, run once on each page load.",
    field: selector("object")
  },
  template("titleTemplate", "Page title", "The name of the tab."),
  template("faviconTemplate", "Page icon", "The address of its icon."),
  template("sidebarTitle", "Sidebar title", "It may hold HTML."),
  {
    key: "sidebarPanelOrder",
    label: "Sidebar order",
    help: "An order in the user's own profile wins.",
    field: panels({ multiple: true, reorder: true }),
    encoded: true
  },
  {
    key: "sidebarHiddenPanels",
    label: "Hidden in the sidebar",
    help: "A choice in the user's own profile wins.",
    field: panels({ multiple: true }),
    encoded: true
  },
  {
    key: "overlayIcon",
    label: "Overlay icon",
    help: "A button that floats over the panels that you choose.",
    field: overlayFields
  },
  flag("saveScreenState", "Save screen state", "Keeps the screen off or dimmed through a reload."),
  flag("hideInteractIcon", "Hide the tap icon", "It shows while the browser refuses to play sound."),
  flag("fullInteraction", "Full-screen tap prompt", "Asks again, over the whole page, if one tap did not allow sound."),
  flag("forceFullInteraction", "Always ask for a tap", "Shows that prompt on each page load.")
];

function holdersOf({ store }, users) {
  const userIds = /* @__PURE__ */ new Set([
    ...users.filter((user) => !user.system_generated).map(({ id }) => id),
    ...Object.keys(store.user_settings)
  ]);
  const nameOf = (id) => users.find((user) => user.id === id)?.name ?? id;
  return [
    ...[...userIds].map((id) => ({
      label: `User ${nameOf(id)}`,
      level: "user",
      id,
      settings: store.user_settings[id] ?? {}
    })),
    ...Object.entries(store.browsers).map(([id, record]) => ({
      label: `Browser ${id}`,
      level: "browser",
      id,
      settings: record?.settings ?? {}
    })),
    { label: "Everyone", level: "global", id: "", settings: store.settings }
  ];
}
const describe = (value) => typeof value === "boolean" ? value ? "On" : "Off" : typeof value === "string" ? value : JSON.stringify(value);
function decode(value) {
  try {
    return typeof value === "string" ? JSON.parse(value) : value;
  } catch {
    return void 0;
  }
}
function edit(api, hass, kind, choices) {
  const nameOf = ({ level, id }) => `${level}:${id}`;
  const preset = choices[choices.length - 1];
  const current = preset.settings[kind.key];
  const field = { name: "value", label: kind.label, ...kind.field(hass) };
  const parts = field.schema;
  const fields = parts?.map((part) => ({
    ...part,
    default: current?.[String(part.name)]
  })) ?? [
    {
      ...field,
      default: kind.encoded ? decode(current) : current ?? ("boolean" in field.selector || void 0)
    }
  ];
  const options = choices.map((holder) => ({ value: nameOf(holder), label: holder.label }));
  const whom = {
    name: "whom",
    label: "For",
    required: true,
    default: nameOf(preset),
    selector: { select: { mode: "dropdown", options } }
  };
  void api.showPopup({
    title: kind.label,
    content: [whom, ...fields],
    left_button: "Cancel",
    right_button: "Save",
    right_button_appearance: "accent",
    right_button_action({ whom: chosen, ...values }) {
      const { level, id } = choices.find((holder) => nameOf(holder) === chosen) ?? preset;
      const value = parts ? values : kind.encoded ? JSON.stringify(values.value) : values.value;
      api.setSetting(level, id, { [kind.key]: value === "" ? null : value });
    }
  });
}
function renderSettings(api, hass, users) {
  const holders = holdersOf(api, users);
  const table = (kind) => {
    const has = ({ settings }) => settings[kind.key] !== void 0;
    const set = holders.filter(has);
    const row = (holder) => b`<div class="row"><div>${holder.label}<small>${describe(holder.settings[kind.key])}</small></div>${iconButton("pencil", `Edit for ${holder.label}`, () => edit(api, hass, kind, [holder]))} ${iconButton("close", `Clear for ${holder.label}`, () => api.setSetting(holder.level, holder.id, { [kind.key]: null }))}</div>`;
    const add = () => edit(
      api,
      hass,
      kind,
      holders.filter((holder) => !has(holder))
    );
    return b`<ha-expansion-panel outlined .header=${kind.label} .secondary=${set.slice(0, 3).map(({ label }) => label).join(", ")}><p>${kind.help}</p>${set.map(row)}<ha-button appearance="plain" ?disabled=${set.length === holders.length} @click=${add}>Add</ha-button></ha-expansion-panel>`;
  };
  return b`<ha-card header="Settings"><div class="card-content"><p>A user's setting wins over a browser's, and that over everyone's. To skip them all, add<code style="display:inline-block">?disableBrowserModFrontendSettings</code> to the address.</p>${SETTING_KINDS.map(table)}</div></ha-card>`;
}

const REGISTRATION = [
  {
    name: "autoRegister",
    label: "Register automatically",
    helper: "Every browser that connects.",
    selector: { boolean: null }
  },
  {
    name: "lockRegister",
    label: "Lock registration",
    helper: "No new browser can be registered.",
    selector: { boolean: null }
  }
];
class ConfigPanel extends Panel {
  constructor() {
    super(...arguments);
    this.heading = "Browsers and settings";
    this.backPath = "/config/integrations/integration/browser_mod";
    this.users = [];
    this.search = "";
  }
  attach(api) {
    super.attach(api);
    this.undo.push(api.followStore());
    void this.hass.callWS({ type: "config/auth/list" }).then((users) => {
      this.users = users;
      this.revision++;
    });
  }
  renderCards(api) {
    const { settings, damage } = api.store;
    const onChange = ({ detail: { value } }) => {
      for (const { name } of REGISTRATION)
        if (value[name] !== settings[name]) api.setSetting("global", null, { [name]: value[name] });
    };
    const setSearch = (text) => {
      this.search = text;
      this.revision++;
    };
    return b`${damage ? b`<ha-alert alert-type="error">The stored file is damaged, so nothing can be changed: ${damage}</ha-alert>` : A}<ha-card header="Registration"><div class="card-content"><ha-form .hass=${this.hass} .schema=${REGISTRATION} .data=${{ ...settings }} .computeLabel=${labelOf} .computeHelper=${helperOf} @value-changed=${onChange}></ha-form></div></ha-card>${renderBrowserList(api, this.hass, this.search, setSearch)} ${renderSettings(api, this.hass, this.users)}`;
  }
}

defineElement("browser-mod-browser-panel", BrowserPanel);
defineElement("browser-mod-config-panel", ConfigPanel);
