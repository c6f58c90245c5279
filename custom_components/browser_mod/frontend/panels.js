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
const MOST_KEPT = 500;
const standing = new BoundedMap(MOST_KEPT);
const logged = new BoundedMap(MOST_KEPT);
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

const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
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
const t$2=globalThis,e$2=t$2.ShadowRoot&&(void 0===t$2.ShadyCSS||t$2.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,s$2=Symbol(),o$3=new WeakMap;let n$2 = class n{constructor(t,e,o){if(this._$cssResult$=true,o!==s$2)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e;}get styleSheet(){let t=this.o;const s=this.t;if(e$2&&void 0===t){const e=void 0!==s&&1===s.length;e&&(t=o$3.get(s)),void 0===t&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),e&&o$3.set(s,t));}return t}toString(){return this.cssText}};const r$3=t=>new n$2("string"==typeof t?t:t+"",void 0,s$2),i$3=(t,...e)=>{const o=1===t.length?t[0]:e.reduce((e,s,o)=>e+(t=>{if(true===t._$cssResult$)return t.cssText;if("number"==typeof t)return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+t[o+1],t[0]);return new n$2(o,t,s$2)},S$1=(s,o)=>{if(e$2)s.adoptedStyleSheets=o.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(const e of o){const o=document.createElement("style"),n=t$2.litNonce;void 0!==n&&o.setAttribute("nonce",n),o.textContent=e.cssText,s.appendChild(o);}},c$2=e$2?t=>t:t=>t instanceof CSSStyleSheet?(t=>{let e="";for(const s of t.cssRules)e+=s.cssText;return r$3(e)})(t):t;

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const{is:i$2,defineProperty:e$1,getOwnPropertyDescriptor:h$1,getOwnPropertyNames:r$2,getOwnPropertySymbols:o$2,getPrototypeOf:n$1}=Object,a$1=globalThis,c$1=a$1.trustedTypes,l$1=c$1?c$1.emptyScript:"",p$1=a$1.reactiveElementPolyfillSupport,d$1=(t,s)=>t,u$1={toAttribute(t,s){switch(s){case Boolean:t=t?l$1:null;break;case Object:case Array:t=null==t?t:JSON.stringify(t);}return t},fromAttribute(t,s){let i=t;switch(s){case Boolean:i=null!==t;break;case Number:i=null===t?null:Number(t);break;case Object:case Array:try{i=JSON.parse(t);}catch(t){i=null;}}return i}},f$1=(t,s)=>!i$2(t,s),b$1={attribute:true,type:String,converter:u$1,reflect:false,useDefault:false,hasChanged:f$1};Symbol.metadata??=Symbol("metadata"),a$1.litPropertyMetadata??=new WeakMap;let y$1 = class y extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t);}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,s=b$1){if(s.state&&(s.attribute=false),this._$Ei(),this.prototype.hasOwnProperty(t)&&((s=Object.create(s)).wrapped=true),this.elementProperties.set(t,s),!s.noAccessor){const i=Symbol(),h=this.getPropertyDescriptor(t,i,s);void 0!==h&&e$1(this.prototype,t,h);}}static getPropertyDescriptor(t,s,i){const{get:e,set:r}=h$1(this.prototype,t)??{get(){return this[s]},set(t){this[s]=t;}};return {get:e,set(s){const h=e?.call(this);r?.call(this,s),this.requestUpdate(t,h,i);},configurable:true,enumerable:true}}static getPropertyOptions(t){return this.elementProperties.get(t)??b$1}static _$Ei(){if(this.hasOwnProperty(d$1("elementProperties")))return;const t=n$1(this);t.finalize(),void 0!==t.l&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties);}static finalize(){if(this.hasOwnProperty(d$1("finalized")))return;if(this.finalized=true,this._$Ei(),this.hasOwnProperty(d$1("properties"))){const t=this.properties,s=[...r$2(t),...o$2(t)];for(const i of s)this.createProperty(i,t[i]);}const t=this[Symbol.metadata];if(null!==t){const s=litPropertyMetadata.get(t);if(void 0!==s)for(const[t,i]of s)this.elementProperties.set(t,i);}this._$Eh=new Map;for(const[t,s]of this.elementProperties){const i=this._$Eu(t,s);void 0!==i&&this._$Eh.set(i,t);}this.elementStyles=this.finalizeStyles(this.styles);}static finalizeStyles(s){const i=[];if(Array.isArray(s)){const e=new Set(s.flat(1/0).reverse());for(const s of e)i.unshift(c$2(s));}else void 0!==s&&i.push(c$2(s));return i}static _$Eu(t,s){const i=s.attribute;return  false===i?void 0:"string"==typeof i?i:"string"==typeof t?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=false,this.hasUpdated=false,this._$Em=null,this._$Ev();}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this));}addController(t){(this._$EO??=new Set).add(t),void 0!==this.renderRoot&&this.isConnected&&t.hostConnected?.();}removeController(t){this._$EO?.delete(t);}_$E_(){const t=new Map,s=this.constructor.elementProperties;for(const i of s.keys())this.hasOwnProperty(i)&&(t.set(i,this[i]),delete this[i]);t.size>0&&(this._$Ep=t);}createRenderRoot(){const t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return S$1(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(true),this._$EO?.forEach(t=>t.hostConnected?.());}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.());}attributeChangedCallback(t,s,i){this._$AK(t,i);}_$ET(t,s){const i=this.constructor.elementProperties.get(t),e=this.constructor._$Eu(t,i);if(void 0!==e&&true===i.reflect){const h=(void 0!==i.converter?.toAttribute?i.converter:u$1).toAttribute(s,i.type);this._$Em=t,null==h?this.removeAttribute(e):this.setAttribute(e,h),this._$Em=null;}}_$AK(t,s){const i=this.constructor,e=i._$Eh.get(t);if(void 0!==e&&this._$Em!==e){const t=i.getPropertyOptions(e),h="function"==typeof t.converter?{fromAttribute:t.converter}:void 0!==t.converter?.fromAttribute?t.converter:u$1;this._$Em=e;const r=h.fromAttribute(s,t.type);this[e]=r??this._$Ej?.get(e)??r,this._$Em=null;}}requestUpdate(t,s,i,e=false,h){if(void 0!==t){const r=this.constructor;if(false===e&&(h=this[t]),i??=r.getPropertyOptions(t),!((i.hasChanged??f$1)(h,s)||i.useDefault&&i.reflect&&h===this._$Ej?.get(t)&&!this.hasAttribute(r._$Eu(t,i))))return;this.C(t,s,i);} false===this.isUpdatePending&&(this._$ES=this._$EP());}C(t,s,{useDefault:i,reflect:e,wrapped:h},r){i&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,r??s??this[t]),true!==h||void 0!==r)||(this._$AL.has(t)||(this.hasUpdated||i||(s=void 0),this._$AL.set(t,s)),true===e&&this._$Em!==t&&(this._$Eq??=new Set).add(t));}async _$EP(){this.isUpdatePending=true;try{await this._$ES;}catch(t){Promise.reject(t);}const t=this.scheduleUpdate();return null!=t&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(const[t,s]of this._$Ep)this[t]=s;this._$Ep=void 0;}const t=this.constructor.elementProperties;if(t.size>0)for(const[s,i]of t){const{wrapped:t}=i,e=this[s];true!==t||this._$AL.has(s)||void 0===e||this.C(s,void 0,i,e);}}let t=false;const s=this._$AL;try{t=this.shouldUpdate(s),t?(this.willUpdate(s),this._$EO?.forEach(t=>t.hostUpdate?.()),this.update(s)):this._$EM();}catch(s){throw t=false,this._$EM(),s}t&&this._$AE(s);}willUpdate(t){}_$AE(t){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=true,this.firstUpdated(t)),this.updated(t);}_$EM(){this._$AL=new Map,this.isUpdatePending=false;}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return  true}update(t){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM();}updated(t){}firstUpdated(t){}};y$1.elementStyles=[],y$1.shadowRootOptions={mode:"open"},y$1[d$1("elementProperties")]=new Map,y$1[d$1("finalized")]=new Map,p$1?.({ReactiveElement:y$1}),(a$1.reactiveElementVersions??=[]).push("2.1.2");

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */
const t$1=globalThis,i$1=t=>t,s$1=t$1.trustedTypes,e=s$1?s$1.createPolicy("lit-html",{createHTML:t=>t}):void 0,h="$lit$",o$1=`lit$${Math.random().toFixed(9).slice(2)}$`,n="?"+o$1,r$1=`<${n}>`,l=document,c=()=>l.createComment(""),a=t=>null===t||"object"!=typeof t&&"function"!=typeof t,u=Array.isArray,d=t=>u(t)||"function"==typeof t?.[Symbol.iterator],f="[ \t\n\f\r]",v=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,_=/-->/g,m=/>/g,p=RegExp(`>|${f}(?:([^\\s"'>=/]+)(${f}*=${f}*(?:[^ \t\n\f\r"'\`<>=]|("|')|))|$)`,"g"),g=/'/g,$=/"/g,y=/^(?:script|style|textarea|title)$/i,x=t=>(i,...s)=>({_$litType$:t,strings:i,values:s}),b=x(1),E=Symbol.for("lit-noChange"),A=Symbol.for("lit-nothing"),C=new WeakMap,P=l.createTreeWalker(l,129);function V(t,i){if(!u(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return void 0!==e?e.createHTML(i):i}const N=(t,i)=>{const s=t.length-1,e=[];let n,l=2===i?"<svg>":3===i?"<math>":"",c=v;for(let i=0;i<s;i++){const s=t[i];let a,u,d=-1,f=0;for(;f<s.length&&(c.lastIndex=f,u=c.exec(s),null!==u);)f=c.lastIndex,c===v?"!--"===u[1]?c=_:void 0!==u[1]?c=m:void 0!==u[2]?(y.test(u[2])&&(n=RegExp("</"+u[2],"g")),c=p):void 0!==u[3]&&(c=p):c===p?">"===u[0]?(c=n??v,d=-1):void 0===u[1]?d=-2:(d=c.lastIndex-u[2].length,a=u[1],c=void 0===u[3]?p:'"'===u[3]?$:g):c===$||c===g?c=p:c===_||c===m?c=v:(c=p,n=void 0);const x=c===p&&t[i+1].startsWith("/>")?" ":"";l+=c===v?s+r$1:d>=0?(e.push(a),s.slice(0,d)+h+s.slice(d)+o$1+x):s+o$1+(-2===d?i:x);}return [V(t,l+(t[s]||"<?>")+(2===i?"</svg>":3===i?"</math>":"")),e]};class S{constructor({strings:t,_$litType$:i},e){let r;this.parts=[];let l=0,a=0;const u=t.length-1,d=this.parts,[f,v]=N(t,i);if(this.el=S.createElement(f,e),P.currentNode=this.el.content,2===i||3===i){const t=this.el.content.firstChild;t.replaceWith(...t.childNodes);}for(;null!==(r=P.nextNode())&&d.length<u;){if(1===r.nodeType){if(r.hasAttributes())for(const t of r.getAttributeNames())if(t.endsWith(h)){const i=v[a++],s=r.getAttribute(t).split(o$1),e=/([.?@])?(.*)/.exec(i);d.push({type:1,index:l,name:e[2],strings:s,ctor:"."===e[1]?I:"?"===e[1]?L:"@"===e[1]?z:H}),r.removeAttribute(t);}else t.startsWith(o$1)&&(d.push({type:6,index:l}),r.removeAttribute(t));if(y.test(r.tagName)){const t=r.textContent.split(o$1),i=t.length-1;if(i>0){r.textContent=s$1?s$1.emptyScript:"";for(let s=0;s<i;s++)r.append(t[s],c()),P.nextNode(),d.push({type:2,index:++l});r.append(t[i],c());}}}else if(8===r.nodeType)if(r.data===n)d.push({type:2,index:l});else {let t=-1;for(;-1!==(t=r.data.indexOf(o$1,t+1));)d.push({type:7,index:l}),t+=o$1.length-1;}l++;}}static createElement(t,i){const s=l.createElement("template");return s.innerHTML=t,s}}function M(t,i,s=t,e){if(i===E)return i;let h=void 0!==e?s._$Co?.[e]:s._$Cl;const o=a(i)?void 0:i._$litDirective$;return h?.constructor!==o&&(h?._$AO?.(false),void 0===o?h=void 0:(h=new o(t),h._$AT(t,s,e)),void 0!==e?(s._$Co??=[])[e]=h:s._$Cl=h),void 0!==h&&(i=M(t,h._$AS(t,i.values),h,e)),i}class R{constructor(t,i){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=i;}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){const{el:{content:i},parts:s}=this._$AD,e=(t?.creationScope??l).importNode(i,true);P.currentNode=e;let h=P.nextNode(),o=0,n=0,r=s[0];for(;void 0!==r;){if(o===r.index){let i;2===r.type?i=new k(h,h.nextSibling,this,t):1===r.type?i=new r.ctor(h,r.name,r.strings,this,t):6===r.type&&(i=new Z(h,this,t)),this._$AV.push(i),r=s[++n];}o!==r?.index&&(h=P.nextNode(),o++);}return P.currentNode=l,e}p(t){let i=0;for(const s of this._$AV) void 0!==s&&(void 0!==s.strings?(s._$AI(t,s,i),i+=s.strings.length-2):s._$AI(t[i])),i++;}}class k{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,i,s,e){this.type=2,this._$AH=A,this._$AN=void 0,this._$AA=t,this._$AB=i,this._$AM=s,this.options=e,this._$Cv=e?.isConnected??true;}get parentNode(){let t=this._$AA.parentNode;const i=this._$AM;return void 0!==i&&11===t?.nodeType&&(t=i.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,i=this){t=M(this,t,i),a(t)?t===A||null==t||""===t?(this._$AH!==A&&this._$AR(),this._$AH=A):t!==this._$AH&&t!==E&&this._(t):void 0!==t._$litType$?this.$(t):void 0!==t.nodeType?this.T(t):d(t)?this.k(t):this._(t);}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t));}_(t){this._$AH!==A&&a(this._$AH)?this._$AA.nextSibling.data=t:this.T(l.createTextNode(t)),this._$AH=t;}$(t){const{values:i,_$litType$:s}=t,e="number"==typeof s?this._$AC(t):(void 0===s.el&&(s.el=S.createElement(V(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===e)this._$AH.p(i);else {const t=new R(e,this),s=t.u(this.options);t.p(i),this.T(s),this._$AH=t;}}_$AC(t){let i=C.get(t.strings);return void 0===i&&C.set(t.strings,i=new S(t)),i}k(t){u(this._$AH)||(this._$AH=[],this._$AR());const i=this._$AH;let s,e=0;for(const h of t)e===i.length?i.push(s=new k(this.O(c()),this.O(c()),this,this.options)):s=i[e],s._$AI(h),e++;e<i.length&&(this._$AR(s&&s._$AB.nextSibling,e),i.length=e);}_$AR(t=this._$AA.nextSibling,s){for(this._$AP?.(false,true,s);t!==this._$AB;){const s=i$1(t).nextSibling;i$1(t).remove(),t=s;}}setConnected(t){ void 0===this._$AM&&(this._$Cv=t,this._$AP?.(t));}}class H{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,i,s,e,h){this.type=1,this._$AH=A,this._$AN=void 0,this.element=t,this.name=i,this._$AM=e,this.options=h,s.length>2||""!==s[0]||""!==s[1]?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=A;}_$AI(t,i=this,s,e){const h=this.strings;let o=false;if(void 0===h)t=M(this,t,i,0),o=!a(t)||t!==this._$AH&&t!==E,o&&(this._$AH=t);else {const e=t;let n,r;for(t=h[0],n=0;n<h.length-1;n++)r=M(this,e[s+n],i,n),r===E&&(r=this._$AH[n]),o||=!a(r)||r!==this._$AH[n],r===A?t=A:t!==A&&(t+=(r??"")+h[n+1]),this._$AH[n]=r;}o&&!e&&this.j(t);}j(t){t===A?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"");}}class I extends H{constructor(){super(...arguments),this.type=3;}j(t){this.element[this.name]=t===A?void 0:t;}}class L extends H{constructor(){super(...arguments),this.type=4;}j(t){this.element.toggleAttribute(this.name,!!t&&t!==A);}}class z extends H{constructor(t,i,s,e,h){super(t,i,s,e,h),this.type=5;}_$AI(t,i=this){if((t=M(this,t,i,0)??A)===E)return;const s=this._$AH,e=t===A&&s!==A||t.capture!==s.capture||t.once!==s.once||t.passive!==s.passive,h=t!==A&&(s===A||e);e&&this.element.removeEventListener(this.name,this,s),h&&this.element.addEventListener(this.name,this,t),this._$AH=t;}handleEvent(t){"function"==typeof this._$AH?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t);}}class Z{constructor(t,i,s){this.element=t,this.type=6,this._$AN=void 0,this._$AM=i,this.options=s;}get _$AU(){return this._$AM._$AU}_$AI(t){M(this,t);}}const B=t$1.litHtmlPolyfillSupport;B?.(S,k),(t$1.litHtmlVersions??=[]).push("3.3.3");const D=(t,i,s)=>{const e=s?.renderBefore??i;let h=e._$litPart$;if(void 0===h){const t=s?.renderBefore??null;e._$litPart$=h=new k(i.insertBefore(c(),t),t,void 0,s??{});}return h._$AI(t),h};

/**
 * @license
 * Copyright 2017 Google LLC
 * SPDX-License-Identifier: BSD-3-Clause
 */const s=globalThis;class i extends y$1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0;}createRenderRoot(){const t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){const r=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=D(r,this.renderRoot,this.renderOptions);}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(true);}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(false);}render(){return E}}i._$litElement$=true,i["finalized"]=true,s.litElementHydrateSupport?.({LitElement:i});const o=s.litElementPolyfillSupport;o?.({LitElement:i});(s.litElementVersions??=[]).push("4.2.2");

var t,r;!function(e){e.language="language",e.system="system",e.comma_decimal="comma_decimal",e.decimal_comma="decimal_comma",e.space_comma="space_comma",e.none="none";}(t||(t={})),function(e){e.language="language",e.system="system",e.am_pm="12",e.twenty_four="24";}(r||(r={}));var ne=function(e,t,r,n){n=n||{},r=null==r?{}:r;var i=new Event(t,{bubbles:void 0===n.bubbles||n.bubbles,cancelable:Boolean(n.cancelable),composed:void 0===n.composed||n.composed});return i.detail=r,e.dispatchEvent(i),i};

function fire(target, type, detail) {
  ne(target, type, detail);
}
function listen(target, type, listener, options) {
  const forAnyEvent = listener;
  target.addEventListener(type, forAnyEvent, options);
  return () => target.removeEventListener(type, forAnyEvent, options);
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
async function loadCardEditor(config) {
  const helpers = await cardHelpers();
  helpers.createCardElement(config);
  await editorOf(`hui-${config.type}-card`);
}

async function loadForm() {
  if (customElements.get("ha-form")) return;
  await loadCardEditor({ type: "button" });
  await customElements.whenDefined("ha-form");
}

async function loadPanelParts() {
  await Promise.all([loadPanelCode("iframe"), loadForm()]);
}

const REDRAW_EVENTS = [
  "browser-mod-config-update",
  "browser-mod-store-update",
  "browser-mod-entities-update",
  "browser-mod-refused"
];
const nextEvent = (target, type) => new Promise((resolve) => listen(target, type, resolve, { once: true }));
async function connectedApi() {
  while (!window.browser_mod) await nextEvent(window, "browser-mod-bootstrap");
  const api = window.browser_mod;
  if (!api.ready) await nextEvent(api, "browser-mod-ready");
  return api;
}
class Panel extends i {
  constructor() {
    super(...arguments);
    this.undo = [];
    this.revision = 0;
  }
  /** For changes that are no property of this element. A bare `requestUpdate` could be lost in `shouldUpdate`. */
  redraw() {
    this.revision += 1;
  }
  attach(api) {
    let isDue = false;
    const redrawSoon = () => {
      if (isDue) return;
      isDue = true;
      requestAnimationFrame(() => {
        isDue = false;
        this.redraw();
      });
    };
    for (const type of REDRAW_EVENTS) this.undo.push(listen(api, type, redrawSoon));
  }
  async connectedCallback() {
    super.connectedCallback();
    const [api] = await Promise.all([connectedApi(), loadPanelParts()]);
    this.api = api;
    const isAttached = this.undo.length > 0;
    if (this.isConnected && !isAttached) this.attach(api);
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    for (const undo of this.undo) undo();
    this.undo = [];
  }
  /** Nothing here shows a state, and states change all the time. */
  shouldUpdate(changed) {
    const onlyHassChanged = changed.size === 1 && changed.has("hass");
    return !onlyHassChanged || changed.get("hass")?.devices !== this.hass.devices;
  }
  render() {
    if (!this.api) return A;
    const { hass, narrow, heading, backPath } = this;
    return b`<hass-subpage
      .hass=${hass}
      .narrow=${narrow}
      .header=${heading}
      .mainPage=${!backPath}
      .backPath=${backPath}
    >
      <main>${this.renderCards(this.api)}</main>
    </hass-subpage>`;
  }
}
Panel.properties = {
  hass: { attribute: false },
  narrow: { type: Boolean },
  api: { state: true },
  revision: { state: true }
};
Panel.styles = i$3`
    hass-subpage {
      height: 100vh;
    }
    main {
      display: grid;
      grid-template-columns: minmax(0, 720px);
      justify-content: center;
      gap: 16px;
      padding: 16px 8px;
    }
    .row {
      display: flex;
      align-items: center;
      gap: 4px;
      min-height: 48px;
      border-top: 1px solid var(--divider-color);
    }
    .row > :first-child {
      flex: 1;
      min-width: 0;
      padding: 4px 0;
      word-break: break-word;
    }
    small,
    p {
      display: block;
      color: var(--secondary-text-color);
    }
    p {
      margin: 0 0 12px;
    }
    ha-form,
    ha-expansion-panel {
      display: block;
      margin-bottom: 8px;
    }
    ha-icon {
      display: flex;
    }
  `;

const labelOf = (field) => field.label;
const helperOf = (field) => field.helper;
function renderForm(hass, schema, data, onChange) {
  return b`<ha-form
    .hass=${hass}
    .schema=${schema}
    .data=${data}
    .computeLabel=${labelOf}
    .computeHelper=${helperOf}
    @value-changed=${(event) => onChange(event.detail.value)}
  ></ha-form>`;
}
const iconButton = (icon, label, press) => b`<ha-icon-button .label=${label} @click=${press}><ha-icon icon="mdi:${icon}"></ha-icon></ha-icon-button>`;
const cardAction = (label, press) => b`<div class="card-actions"><ha-button appearance="plain" @click=${press}>${label}</ha-button></div>`;

function noticeFor({ browser_locked, store, registered }) {
  if (browser_locked) {
    return "This browser is locked. An administrator can unlock it in the settings of the integration.";
  }
  if (store.in_use) return "Another user's browser is using this ID, so this one gets no commands.";
  return store.settings.lockRegister && !registered ? "Registration is locked." : void 0;
}
class BrowserPanel extends Panel {
  constructor() {
    super(...arguments);
    this.heading = "Browser Mod";
    this.backPath = void 0;
  }
  renderSwitches(api) {
    const { registered, syncSession } = api;
    const schema = [
      {
        name: "registered",
        label: "Register",
        helper: "Makes it a device that automations can reach.",
        disabled: noticeFor(api) !== void 0,
        selector: { boolean: null }
      },
      {
        name: "syncSession",
        label: "Tie the ID to this login",
        helper: "For an app that reaches Home Assistant at several addresses.",
        disabled: api.browser_locked,
        selector: { boolean: null }
      }
    ];
    return renderForm(this.hass, schema, { registered, syncSession }, (changed) => {
      if (changed.registered !== registered) api.registered = changed.registered;
      if (changed.syncSession !== syncSession) api.syncSession = changed.syncSession;
    });
  }
  renderCards(api) {
    const notice = noticeFor(api);
    const changeId = () => api.service("change_browser_id", { refresh: false });
    const openSettings = () => api.browser_navigate("/browser-mod-config");
    return b`<ha-card header="This browser">
      <div class="card-content">
        ${notice ? b`<ha-alert alert-type="warning">${notice}</ha-alert>` : A}
        <div class="row" style="border:none;margin-bottom:16px">
          <div><small>Browser ID</small><span id="browser-id">${api.browserID}</span></div>
          <ha-button appearance="plain" ?disabled=${api.browser_locked} @click=${changeId}>Change ID</ha-button>
        </div>
        ${this.renderSwitches(api)}
      </div>
      ${api.user?.is_admin ? cardAction("All browsers and settings", openSettings) : A}
    </ha-card>`;
  }
}

const DOMAIN = "browser_mod";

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

function showToast(params, card) {
  const origin = appElement();
  fire(origin ?? document.body, "hass-notification", params);
}

const MOST_ROWS = 50;
const MOST_WITHOUT_SEARCH = 10;
const SEARCH = [{ name: "search", label: "Search", selector: { text: { type: "search" } } }];
async function send(api, command, fields) {
  try {
    await api.hass?.callWS({ type: `browser_mod/${command}`, ...fields });
  } catch (error) {
    showToast({ message: messageOf(error) });
  }
}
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
function renderRow$1(api, { id, deviceId, locked, last_seen }, language) {
  const name = id === api.browserID ? `${id} (this browser)` : id;
  const seen = last_seen ? `Last seen ${new Date(last_seen).toLocaleString(language)}` : "Never seen";
  const openDevice = () => api.browser_navigate(`/config/devices/device/${deviceId}`);
  const toggleLock = () => send(api, "register", { browserID: id, data: { locked: !locked } });
  return b`<div class="row">
    <div>${name} <small>${seen}</small></div>
    ${deviceId ? iconButton("devices", `Device of ${id}`, openDevice) : A}
    ${iconButton(locked ? "lock" : "lock-open-variant-outline", `${locked ? "Unlock" : "Lock"} ${id}`, toggleLock)}
    ${iconButton("delete-outline", `Remove ${id}`, () => confirmRemoval(api, id))}
  </div>`;
}
function renderRows(api, hass, search) {
  const devices = deviceIdsByBrowser(hass);
  const rows = Object.entries(api.store.browsers).map(([id, record]) => ({ ...record, id, deviceId: devices.get(id) }));
  if (rows.length === 0)
    return b`<p>None yet. Open Browser Mod in the sidebar of each, or register automatically.</p>`;
  const wanted = search.trim().toLowerCase();
  const matching = rows.filter(({ id }) => id.toLowerCase().includes(wanted)).sort((a, b) => a.id < b.id ? -1 : 1);
  const leftOut = matching.length - MOST_ROWS;
  return b`${matching.slice(0, MOST_ROWS).map((row) => renderRow$1(api, row, hass.locale.language))}
  ${leftOut > 0 ? b`<p>And ${leftOut} more. Search to find one.</p>` : A}`;
}
function renderBrowserList(api, hass, search, setSearch) {
  const count = Object.keys(api.store.browsers).length;
  const offersSearch = count > MOST_WITHOUT_SEARCH || search !== "";
  const onSearch = (changed) => setSearch(changed.search ?? "");
  const registerCast = () => send(api, "register", { browserID: "CAST" });
  return b`<ha-card header="Browsers (${count})">
    <div class="card-content">
      ${offersSearch ? renderForm(hass, SEARCH, { search }, onSearch) : A} ${renderRows(api, hass, search)}
    </div>
    ${api.store.browsers.CAST ? A : cardAction("Register Cast", registerCast)}
  </ha-card>`;
}

function userHolders({ user_settings }, users) {
  const people = users.filter((user) => !user.system_generated);
  const ids = /* @__PURE__ */ new Set([...people.map(({ id }) => id), ...Object.keys(user_settings)]);
  return [...ids].map((id) => {
    const name = users.find((user) => user.id === id)?.name ?? id;
    return { label: `User ${name}`, level: "user", id, settings: user_settings[id] ?? {} };
  });
}
function browserHolders({ browsers }) {
  return Object.entries(browsers).map(([id, { settings }]) => ({
    label: `Browser ${id}`,
    level: "browser",
    id,
    settings
  }));
}
function holdersOf(store, users) {
  const everyone = { label: "Everyone", level: "global", id: "", settings: store.settings };
  return [...userHolders(store, users), ...browserHolders(store), everyone];
}

function parseJson(text) {
  try {
    return typeof text === "string" ? JSON.parse(text) : text;
  } catch {
    return void 0;
  }
}

const choiceFor = ({ level, id }) => `${level}:${id}`;
function holderField(holders, preset) {
  const options = holders.map((holder) => ({ value: choiceFor(holder), label: holder.label }));
  return {
    name: "whom",
    label: "For",
    required: true,
    default: choiceFor(preset),
    selector: { select: { mode: "dropdown", options } }
  };
}
function valueFields(kind, hass, stored) {
  if ("parts" in kind) {
    return kind.parts(hass).map((part) => ({ ...part, default: isMap(stored) ? stored[part.name] : void 0 }));
  }
  const value = kind.encoded ? parseJson(stored) : stored ?? kind.suggested;
  return [{ name: "value", label: kind.label, selector: kind.selector(hass), default: value }];
}
function valueToStore(kind, form) {
  if ("parts" in kind) return form;
  if (kind.encoded) return JSON.stringify(form.value);
  return form.value === "" ? null : form.value;
}
function editSetting(api, hass, kind, holders) {
  const preset = holders[holders.length - 1];
  if (!preset) return;
  void api.showPopup({
    title: kind.label,
    content: [holderField(holders, preset), ...valueFields(kind, hass, preset.settings[kind.key])],
    left_button: "Cancel",
    right_button: "Save",
    right_button_appearance: "accent",
    right_button_action({ whom, ...form }) {
      const { level, id } = holders.find((holder) => choiceFor(holder) === whom) ?? preset;
      api.setSetting(level, id, { [kind.key]: valueToStore(kind, form) });
    }
  });
}

function panelPicker(hass, how = {}) {
  const options = Object.entries(hass.panels).map(([value, panel]) => ({
    value,
    label: hass.localize(`panel.${panel?.title}`) || panel?.title || value
  }));
  return { select: { options, mode: "dropdown", custom_value: true, ...how } };
}
const PIXELS = { number: { mode: "box", unit_of_measurement: "px" } };
const overlayParts = (hass) => [
  { name: "icon", selector: { icon: null } },
  { name: "title", selector: { text: null } },
  { name: "action", selector: { object: null } },
  { name: "panels", selector: panelPicker(hass, { multiple: true }) },
  { name: "top", selector: PIXELS },
  { name: "left", selector: PIXELS },
  { name: "bottom", selector: PIXELS },
  { name: "right", selector: PIXELS },
  { name: "class", selector: { text: null } },
  { name: "style", selector: { text: { multiline: true } } }
];
const flag = (key, label, help) => ({
  key,
  label,
  help,
  selector: () => ({ boolean: null }),
  suggested: true
});
const template = (key, label, help) => ({
  key,
  label,
  help: `${help} A template, which can use browser_id and browser_entities.`,
  selector: () => ({ template: null })
});
const SETTING_KINDS = [
  flag("hideHeader", "Hide header", "Hides the bar at the top of dashboards."),
  flag("hideSidebar", "Hide sidebar", "Hides the sidebar and its menu button."),
  flag("kioskMode", "Kiosk mode", "Home Assistant's own: no sidebar, search or editing."),
  { key: "defaultPanel", label: "Default dashboard", help: "The first page.", selector: panelPicker },
  {
    key: "defaultAction",
    label: "Default action",
    help: "One action or a list, run once on each page load.",
    selector: () => ({ object: null })
  },
  template("titleTemplate", "Page title", "The name of the tab."),
  template("faviconTemplate", "Page icon", "The address of its icon."),
  template("sidebarTitle", "Sidebar title", "It may hold HTML."),
  {
    key: "sidebarPanelOrder",
    label: "Sidebar order",
    help: "An order in the user's own profile wins.",
    selector: (hass) => panelPicker(hass, { multiple: true, reorder: true }),
    encoded: true
  },
  {
    key: "sidebarHiddenPanels",
    label: "Hidden in the sidebar",
    help: "A choice in the user's own profile wins.",
    selector: (hass) => panelPicker(hass, { multiple: true }),
    encoded: true
  },
  {
    key: "overlayIcon",
    label: "Overlay icon",
    help: "A button that floats over the panels that you choose.",
    parts: overlayParts
  },
  flag("saveScreenState", "Save screen state", "Keeps the screen off or dimmed through a reload."),
  flag("hideInteractIcon", "Hide the tap icon", "It shows while the browser refuses to play sound."),
  flag("fullInteraction", "Full-screen tap prompt", "Asks again, over the whole page, if one tap did not allow sound."),
  flag("forceFullInteraction", "Always ask for a tap", "Shows that prompt on each page load.")
];

const MOST_NAMED = 3;
function inWords(value) {
  if (typeof value === "boolean") return value ? "On" : "Off";
  return typeof value === "string" ? value : JSON.stringify(value);
}
function renderRow(api, hass, kind, holder) {
  const { label, level, id, settings } = holder;
  return b`<div class="row">
    <div>${label}<small>${inWords(settings[kind.key])}</small></div>
    ${iconButton("pencil", `Edit for ${label}`, () => editSetting(api, hass, kind, [holder]))}
    ${iconButton("close", `Clear for ${label}`, () => api.setSetting(level, id, { [kind.key]: null }))}
  </div>`;
}
function renderTable(api, hass, kind, holders) {
  const having = holders.filter(({ settings }) => settings[kind.key] !== void 0);
  const lacking = holders.filter(({ settings }) => settings[kind.key] === void 0);
  const named = having.slice(0, MOST_NAMED).map(({ label }) => label);
  const add = () => editSetting(api, hass, kind, lacking);
  return b`<ha-expansion-panel outlined .header=${kind.label} .secondary=${named.join(", ")}>
    <p>${kind.help}</p>
    ${having.map((holder) => renderRow(api, hass, kind, holder))}
    <ha-button appearance="plain" ?disabled=${lacking.length === 0} @click=${add}>Add</ha-button>
  </ha-expansion-panel>`;
}
function renderSettings(api, hass, users) {
  const holders = holdersOf(api.store, users);
  return b`<ha-card header="Settings">
    <div class="card-content">
      <p>
        A user's setting wins over a browser's, and that over everyone's. To skip them all, add
        <code style="display:inline-block">?disableBrowserModFrontendSettings</code> to the address.
      </p>
      ${SETTING_KINDS.map((kind) => renderTable(api, hass, kind, holders))}
    </div>
  </ha-card>`;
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
const renderDamage = (damage) => b`<ha-alert alert-type="error">The stored file is damaged, so nothing can be changed: ${damage}</ha-alert>`;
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
    void this.loadUsers();
  }
  async loadUsers() {
    this.users = await this.hass.callWS({ type: "config/auth/list" });
    this.redraw();
  }
  renderRegistration(api) {
    const { settings } = api.store;
    const form = renderForm(this.hass, REGISTRATION, { ...settings }, (changed) => {
      for (const { name } of REGISTRATION) {
        if (changed[name] !== settings[name]) api.setSetting("global", null, { [name]: changed[name] });
      }
    });
    return b`<ha-card header="Registration"><div class="card-content">${form}</div></ha-card>`;
  }
  renderCards(api) {
    const { damage } = api.store;
    const setSearch = (text) => {
      this.search = text;
      this.redraw();
    };
    return [
      damage ? renderDamage(damage) : A,
      this.renderRegistration(api),
      renderBrowserList(api, this.hass, this.search, setSearch),
      renderSettings(api, this.hass, this.users)
    ];
  }
}

defineElement("browser-mod-browser-panel", BrowserPanel);
defineElement("browser-mod-config-panel", ConfigPanel);
