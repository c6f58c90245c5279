class e extends Map{constructor(e){super(),this.capacity=e}set(e,t){super.set(e,t);for(const e of this.keys()){if(this.size<=this.capacity)break;this.delete(e)}return this}remember(e,t){const s=this.get(e);if(void 0!==s)return s;const n=t(e);return this.set(e,n),n}}const t=({where:e,what:t,mend:s})=>`${e}: ${t} ${s}`.trim();function s(e){const t="object"==typeof e&&null!==e&&"message"in e?e.message:void 0;return String(t??e)}class n extends Error{constructor(e){super(t(e)),this.problem=e}}function o(e,t){return e instanceof n?e.problem:{...t,what:s(e)}}const i=new e(500),r=new e(500);function a(e){const s=t(e);r.has(s)||(r.set(s,!0),console.warn(`Bobbin: ${s}`))}function l(e,{quiet:s=!1}={}){s||a(e);const n=t(e),o=i.remember(n,()=>({problem:e,holders:0}));o.holders+=1;let r=!1;return()=>{r||(r=!0,o.holders-=1,0===o.holders&&i.get(n)===o&&i.delete(n))}}const c=e=>"object"==typeof e&&null!==e&&!Array.isArray(e),d=(e,t)=>Object.prototype.hasOwnProperty.call(e,t);function h(e,t){return e&&d(e,t)?e[t]:void 0}function u(e,t,s){let n=e;for(;!d(n,t);)n=Object.getPrototypeOf(n);n[t]=s(n[t])}const p=new Map;let m;function f(e){l({kind:"plugin",where:e,what:`${e} is still installed, and Bobbin replaces it.`,mend:`Remove ${e} (in HACS, and under Settings > Dashboards > Resources), then reload the page.`})}function g(e,t,s){return!customElements.get(e)&&(customElements.define(e,t),m||(m=new EventTarget,u(customElements,"define",e=>function(t,...s){if(this!==customElements)return e.call(this,t,...s);const n=p.get(t);if(n)return f(n);e.call(this,t,...s),m?.dispatchEvent(new Event(t))})),p.set(e,s),!0)}const b=globalThis,$=b.ShadowRoot&&(void 0===b.ShadyCSS||b.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,w=Symbol(),v=new WeakMap;let y=class{constructor(e,t,s){if(this._$cssResult$=!0,s!==w)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o;const t=this.t;if($&&void 0===e){const s=void 0!==t&&1===t.length;s&&(e=v.get(t)),void 0===e&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),s&&v.set(t,e))}return e}toString(){return this.cssText}};const _=e=>new y("string"==typeof e?e:e+"",void 0,w),A=(e,...t)=>{const s=1===e.length?e[0]:t.reduce((t,s,n)=>t+(e=>{if(!0===e._$cssResult$)return e.cssText;if("number"==typeof e)return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+e[n+1],e[0]);return new y(s,e,w)},S=(e,t)=>{if($)e.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(const s of t){const t=document.createElement("style"),n=b.litNonce;void 0!==n&&t.setAttribute("nonce",n),t.textContent=s.cssText,e.appendChild(t)}},E=$?e=>e:e=>e instanceof CSSStyleSheet?(e=>{let t="";for(const s of e.cssRules)t+=s.cssText;return _(t)})(e):e,{is:k,defineProperty:x,getOwnPropertyDescriptor:C,getOwnPropertyNames:P,getOwnPropertySymbols:O,getPrototypeOf:R}=Object,U=globalThis,T=U.trustedTypes,H=T?T.emptyScript:"",M=U.reactiveElementPolyfillSupport,N=(e,t)=>e,I={toAttribute(e,t){switch(t){case Boolean:e=e?H:null;break;case Object:case Array:e=null==e?e:JSON.stringify(e)}return e},fromAttribute(e,t){let s=e;switch(t){case Boolean:s=null!==e;break;case Number:s=null===e?null:Number(e);break;case Object:case Array:try{s=JSON.parse(e)}catch(e){s=null}}return s}},D=(e,t)=>!k(e,t),B={attribute:!0,type:String,converter:I,reflect:!1,useDefault:!1,hasChanged:D};Symbol.metadata??=Symbol("metadata"),U.litPropertyMetadata??=new WeakMap;let j=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=B){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){const s=Symbol(),n=this.getPropertyDescriptor(e,s,t);void 0!==n&&x(this.prototype,e,n)}}static getPropertyDescriptor(e,t,s){const{get:n,set:o}=C(this.prototype,e)??{get(){return this[t]},set(e){this[t]=e}};return{get:n,set(t){const i=n?.call(this);o?.call(this,t),this.requestUpdate(e,i,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??B}static _$Ei(){if(this.hasOwnProperty(N("elementProperties")))return;const e=R(this);e.finalize(),void 0!==e.l&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(N("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(N("properties"))){const e=this.properties,t=[...P(e),...O(e)];for(const s of t)this.createProperty(s,e[s])}const e=this[Symbol.metadata];if(null!==e){const t=litPropertyMetadata.get(e);if(void 0!==t)for(const[e,s]of t)this.elementProperties.set(e,s)}this._$Eh=new Map;for(const[e,t]of this.elementProperties){const s=this._$Eu(e,t);void 0!==s&&this._$Eh.set(s,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){const t=[];if(Array.isArray(e)){const s=new Set(e.flat(1/0).reverse());for(const e of s)t.unshift(E(e))}else void 0!==e&&t.push(E(e));return t}static _$Eu(e,t){const s=t.attribute;return!1===s?void 0:"string"==typeof s?s:"string"==typeof e?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),void 0!==this.renderRoot&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){const e=new Map,t=this.constructor.elementProperties;for(const s of t.keys())this.hasOwnProperty(s)&&(e.set(s,this[s]),delete this[s]);e.size>0&&(this._$Ep=e)}createRenderRoot(){const e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return S(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,s){this._$AK(e,s)}_$ET(e,t){const s=this.constructor.elementProperties.get(e),n=this.constructor._$Eu(e,s);if(void 0!==n&&!0===s.reflect){const o=(void 0!==s.converter?.toAttribute?s.converter:I).toAttribute(t,s.type);this._$Em=e,null==o?this.removeAttribute(n):this.setAttribute(n,o),this._$Em=null}}_$AK(e,t){const s=this.constructor,n=s._$Eh.get(e);if(void 0!==n&&this._$Em!==n){const e=s.getPropertyOptions(n),o="function"==typeof e.converter?{fromAttribute:e.converter}:void 0!==e.converter?.fromAttribute?e.converter:I;this._$Em=n;const i=o.fromAttribute(t,e.type);this[n]=i??this._$Ej?.get(n)??i,this._$Em=null}}requestUpdate(e,t,s,n=!1,o){if(void 0!==e){const i=this.constructor;if(!1===n&&(o=this[e]),s??=i.getPropertyOptions(e),!((s.hasChanged??D)(o,t)||s.useDefault&&s.reflect&&o===this._$Ej?.get(e)&&!this.hasAttribute(i._$Eu(e,s))))return;this.C(e,t,s)}!1===this.isUpdatePending&&(this._$ES=this._$EP())}C(e,t,{useDefault:s,reflect:n,wrapped:o},i){s&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,i??t??this[e]),!0!==o||void 0!==i)||(this._$AL.has(e)||(this.hasUpdated||s||(t=void 0),this._$AL.set(e,t)),!0===n&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}const e=this.scheduleUpdate();return null!=e&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(const[e,t]of this._$Ep)this[e]=t;this._$Ep=void 0}const e=this.constructor.elementProperties;if(e.size>0)for(const[t,s]of e){const{wrapped:e}=s,n=this[t];!0!==e||this._$AL.has(t)||void 0===n||this.C(t,void 0,s,n)}}let e=!1;const t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(e=>e.hostUpdate?.()),this.update(t)):this._$EM()}catch(t){throw e=!1,this._$EM(),t}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(e){}firstUpdated(e){}};j.elementStyles=[],j.shadowRootOptions={mode:"open"},j[N("elementProperties")]=new Map,j[N("finalized")]=new Map,M?.({ReactiveElement:j}),(U.reactiveElementVersions??=[]).push("2.1.2");const L=globalThis,F=e=>e,z=L.trustedTypes,q=z?z.createPolicy("lit-html",{createHTML:e=>e}):void 0,W="$lit$",V=`lit$${Math.random().toFixed(9).slice(2)}$`,J="?"+V,K=`<${J}>`,Z=document,Q=()=>Z.createComment(""),X=e=>null===e||"object"!=typeof e&&"function"!=typeof e,G=Array.isArray,Y=e=>G(e)||"function"==typeof e?.[Symbol.iterator],ee="[ \t\n\f\r]",te=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,se=/-->/g,ne=/>/g,oe=RegExp(`>|${ee}(?:([^\\s"'>=/]+)(${ee}*=${ee}*(?:[^ \t\n\f\r"'\`<>=]|("|')|))|$)`,"g"),ie=/'/g,re=/"/g,ae=/^(?:script|style|textarea|title)$/i,le=(e=>(t,...s)=>({_$litType$:e,strings:t,values:s}))(1),ce=Symbol.for("lit-noChange"),de=Symbol.for("lit-nothing"),he=new WeakMap,ue=Z.createTreeWalker(Z,129);function pe(e,t){if(!G(e)||!e.hasOwnProperty("raw"))throw Error("invalid template strings array");return void 0!==q?q.createHTML(t):t}const me=(e,t)=>{const s=e.length-1,n=[];let o,i=2===t?"<svg>":3===t?"<math>":"",r=te;for(let t=0;t<s;t++){const s=e[t];let a,l,c=-1,d=0;for(;d<s.length&&(r.lastIndex=d,l=r.exec(s),null!==l);)d=r.lastIndex,r===te?"!--"===l[1]?r=se:void 0!==l[1]?r=ne:void 0!==l[2]?(ae.test(l[2])&&(o=RegExp("</"+l[2],"g")),r=oe):void 0!==l[3]&&(r=oe):r===oe?">"===l[0]?(r=o??te,c=-1):void 0===l[1]?c=-2:(c=r.lastIndex-l[2].length,a=l[1],r=void 0===l[3]?oe:'"'===l[3]?re:ie):r===re||r===ie?r=oe:r===se||r===ne?r=te:(r=oe,o=void 0);const h=r===oe&&e[t+1].startsWith("/>")?" ":"";i+=r===te?s+K:c>=0?(n.push(a),s.slice(0,c)+W+s.slice(c)+V+h):s+V+(-2===c?t:h)}return[pe(e,i+(e[s]||"<?>")+(2===t?"</svg>":3===t?"</math>":"")),n]};class fe{constructor({strings:e,_$litType$:t},s){let n;this.parts=[];let o=0,i=0;const r=e.length-1,a=this.parts,[l,c]=me(e,t);if(this.el=fe.createElement(l,s),ue.currentNode=this.el.content,2===t||3===t){const e=this.el.content.firstChild;e.replaceWith(...e.childNodes)}for(;null!==(n=ue.nextNode())&&a.length<r;){if(1===n.nodeType){if(n.hasAttributes())for(const e of n.getAttributeNames())if(e.endsWith(W)){const t=c[i++],s=n.getAttribute(e).split(V),r=/([.?@])?(.*)/.exec(t);a.push({type:1,index:o,name:r[2],strings:s,ctor:"."===r[1]?ve:"?"===r[1]?ye:"@"===r[1]?_e:we}),n.removeAttribute(e)}else e.startsWith(V)&&(a.push({type:6,index:o}),n.removeAttribute(e));if(ae.test(n.tagName)){const e=n.textContent.split(V),t=e.length-1;if(t>0){n.textContent=z?z.emptyScript:"";for(let s=0;s<t;s++)n.append(e[s],Q()),ue.nextNode(),a.push({type:2,index:++o});n.append(e[t],Q())}}}else if(8===n.nodeType)if(n.data===J)a.push({type:2,index:o});else{let e=-1;for(;-1!==(e=n.data.indexOf(V,e+1));)a.push({type:7,index:o}),e+=V.length-1}o++}}static createElement(e,t){const s=Z.createElement("template");return s.innerHTML=e,s}}function ge(e,t,s=e,n){if(t===ce)return t;let o=void 0!==n?s._$Co?.[n]:s._$Cl;const i=X(t)?void 0:t._$litDirective$;return o?.constructor!==i&&(o?._$AO?.(!1),void 0===i?o=void 0:(o=new i(e),o._$AT(e,s,n)),void 0!==n?(s._$Co??=[])[n]=o:s._$Cl=o),void 0!==o&&(t=ge(e,o._$AS(e,t.values),o,n)),t}class be{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){const{el:{content:t},parts:s}=this._$AD,n=(e?.creationScope??Z).importNode(t,!0);ue.currentNode=n;let o=ue.nextNode(),i=0,r=0,a=s[0];for(;void 0!==a;){if(i===a.index){let t;2===a.type?t=new $e(o,o.nextSibling,this,e):1===a.type?t=new a.ctor(o,a.name,a.strings,this,e):6===a.type&&(t=new Ae(o,this,e)),this._$AV.push(t),a=s[++r]}i!==a?.index&&(o=ue.nextNode(),i++)}return ue.currentNode=Z,n}p(e){let t=0;for(const s of this._$AV)void 0!==s&&(void 0!==s.strings?(s._$AI(e,s,t),t+=s.strings.length-2):s._$AI(e[t])),t++}}class $e{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,s,n){this.type=2,this._$AH=de,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=s,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode;const t=this._$AM;return void 0!==t&&11===e?.nodeType&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=ge(this,e,t),X(e)?e===de||null==e||""===e?(this._$AH!==de&&this._$AR(),this._$AH=de):e!==this._$AH&&e!==ce&&this._(e):void 0!==e._$litType$?this.$(e):void 0!==e.nodeType?this.T(e):Y(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==de&&X(this._$AH)?this._$AA.nextSibling.data=e:this.T(Z.createTextNode(e)),this._$AH=e}$(e){const{values:t,_$litType$:s}=e,n="number"==typeof s?this._$AC(e):(void 0===s.el&&(s.el=fe.createElement(pe(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===n)this._$AH.p(t);else{const e=new be(n,this),s=e.u(this.options);e.p(t),this.T(s),this._$AH=e}}_$AC(e){let t=he.get(e.strings);return void 0===t&&he.set(e.strings,t=new fe(e)),t}k(e){G(this._$AH)||(this._$AH=[],this._$AR());const t=this._$AH;let s,n=0;for(const o of e)n===t.length?t.push(s=new $e(this.O(Q()),this.O(Q()),this,this.options)):s=t[n],s._$AI(o),n++;n<t.length&&(this._$AR(s&&s._$AB.nextSibling,n),t.length=n)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){const t=F(e).nextSibling;F(e).remove(),e=t}}setConnected(e){void 0===this._$AM&&(this._$Cv=e,this._$AP?.(e))}}class we{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,s,n,o){this.type=1,this._$AH=de,this._$AN=void 0,this.element=e,this.name=t,this._$AM=n,this.options=o,s.length>2||""!==s[0]||""!==s[1]?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=de}_$AI(e,t=this,s,n){const o=this.strings;let i=!1;if(void 0===o)e=ge(this,e,t,0),i=!X(e)||e!==this._$AH&&e!==ce,i&&(this._$AH=e);else{const n=e;let r,a;for(e=o[0],r=0;r<o.length-1;r++)a=ge(this,n[s+r],t,r),a===ce&&(a=this._$AH[r]),i||=!X(a)||a!==this._$AH[r],a===de?e=de:e!==de&&(e+=(a??"")+o[r+1]),this._$AH[r]=a}i&&!n&&this.j(e)}j(e){e===de?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}}class ve extends we{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===de?void 0:e}}class ye extends we{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==de)}}class _e extends we{constructor(e,t,s,n,o){super(e,t,s,n,o),this.type=5}_$AI(e,t=this){if((e=ge(this,e,t,0)??de)===ce)return;const s=this._$AH,n=e===de&&s!==de||e.capture!==s.capture||e.once!==s.once||e.passive!==s.passive,o=e!==de&&(s===de||n);n&&this.element.removeEventListener(this.name,this,s),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){"function"==typeof this._$AH?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}}class Ae{constructor(e,t,s){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(e){ge(this,e)}}const Se={I:$e},Ee=L.litHtmlPolyfillSupport;Ee?.(fe,$e),(L.litHtmlVersions??=[]).push("3.3.3");const ke=(e,t,s)=>{const n=s?.renderBefore??t;let o=n._$litPart$;if(void 0===o){const e=s?.renderBefore??null;n._$litPart$=o=new $e(t.insertBefore(Q(),e),e,void 0,s??{})}return o._$AI(e),o},xe=globalThis;let Ce=class extends j{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){const e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){const t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=ke(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return ce}};Ce._$litElement$=!0,Ce.finalized=!0,xe.litElementHydrateSupport?.({LitElement:Ce});const Pe=xe.litElementPolyfillSupport;function Oe(e,t){l({kind:"hook",where:e,what:t,mend:"Home Assistant has probably changed. Update Bobbin; if it is current, report this with your Home Assistant version."})}Pe?.({LitElement:Ce}),(xe.litElementVersions??=[]).push("4.2.2");const Re=new Set;let Ue,Te,He=null;function Me(){return He?.isConnected||(He=document.querySelector("home-assistant, hc-main")),He??void 0}const Ne=()=>Me()?.hass;function Ie(){const e=Ne(),t=Te;if(e?.states&&e!==t){Te=e;for(const n of Re)try{n(e,t)}catch(e){Oe("Following the state of Home Assistant",s(e))}}}function De(e){Ue=e,Te=e.hass?.states?e.hass:void 0,e.addController?e.addController({hostUpdate:Ie}):Oe(`<${e.localName}>`,"It is no longer a Lit element, so changes of state go unseen.")}function Be(e){const t=Me();return t&&t!==Ue&&De(t),Re.add(e),()=>{Re.delete(e)}}function je(e,t){const s=s=>{s&&e(s)&&(n(),t(s))},n=Be(s);s(Ne())}function Le(){return new Promise(e=>je(e=>e.states&&e.config&&e.user,e))}function Fe(e){const t=new URL(import.meta.url),s=new URL(e,t);return s.search=t.search,s.searchParams.set("release","0.1.0"),s.href}async function ze(e){try{return await(import(Fe(e)))}catch{throw new n({kind:"config",where:e,what:"This file of Bobbin could not be loaded.",mend:"If you installed by hand, copy all the files of the release into the folder of bobbin.js. Then reload the page."})}}const qe=new Map([["Add","ui.common.add"],["Apply","ui.common.apply"],["Back","ui.common.back"],["Cancel","ui.common.cancel"],["Clear","ui.common.clear"],["Close","ui.common.close"],["Copied","ui.common.copied"],["Copy","ui.common.copy"],["Create","ui.common.create"],["Default","ui.common.default"],["Delete","ui.common.delete"],["Download","ui.common.download"],["Edit","ui.common.edit"],["Name","ui.common.name"],["Next","ui.common.next"],["None","ui.common.none"],["Redo","ui.common.redo"],["Remove","ui.common.remove"],["Rename","ui.common.rename"],["Replace","ui.common.replace"],["Reset","ui.common.reset"],["Save","ui.common.save"],["Search","ui.common.search"],["Submit","ui.common.submit"],["Undo","ui.common.undo"]]);function We(e){const t=qe.get(e);return t&&Ne()?.localize(t)||void 0}const Ve=["de","es","fr","nl"],Je=new Map,Ke=new Map,Ze=()=>(Ne()?.language??"en").replace(/-.*/,"");async function Qe(e){try{const t=await ze(`bobbin-${e}.js`);Ke.set(e,Object.assign(Object.create(null),t.default))}catch(e){a(o(e,{kind:"config",where:"Loading a language",mend:""}))}}function Xe(){const e=Ze();if(!Ve.includes(e))return Promise.resolve();const t=Je.get(e)??Qe(e);return Je.set(e,t),t}function Ge(e,t={}){const s=Ze();return("en"===s?e:We(e)??Ke.get(s)?.[e]??e).replace(/\{(\w+)\}/g,(e,s)=>String(t[s]??e))}const Ye=e=>e.label,et=e=>e.helper;function tt(e,t,s,n){return le`<ha-form
    .hass=${e}
    .schema=${t}
    .data=${s}
    .computeLabel=${Ye}
    .computeHelper=${et}
    @value-changed=${e=>n(e.detail.value)}
  ></ha-form>`}const st=(e,t,s)=>le`<ha-icon-button .label=${t} @click=${s}><ha-icon icon="mdi:${e}"></ha-icon></ha-icon-button>`,nt=(e,t)=>le`<div class="card-actions"><ha-button appearance="plain" @click=${t}>${e}</ha-button></div>`,ot=()=>[{name:"camera",label:Ge("Camera entity"),helper:Ge("Every user of Home Assistant can look through it."),selector:{boolean:null}},{name:"go2rtc",label:Ge("Publish to go2rtc"),helper:Ge("Live video, without sound."),selector:{boolean:null}}],it=(e,t,s="")=>le`<ha-alert alert-type=${e} .title=${s}>${t}</ha-alert>`,rt=({where:e,what:t,mend:s})=>it("error",`${t} ${s}`,e);function at({cameraFaults:e,cameraStarting:t,go2rtcState:s}){return e.length?e.map(rt):t?it("info",Ge("Starting the camera. If the browser asks, allow it.")):"stopped"===s?it("success",Ge("This device is the camera.")):"connected"===s?it("success",Ge("This device is the camera, and publishes to go2rtc.")):it("info",Ge("Connecting to go2rtc…"))}function lt(e,t){switch(e.store.camera_role){case"films":return at(e);case"spare_tab":return it("info",Ge("Another tab on this device is filming."));case"offered":return it("info",Ge("An administrator must accept this device under Settings > System > Repairs."));default:return t.camera_device?it("info",Ge("Another device with this ID is the camera. This one is not being filmed.")):it("warning",Ge("No device is the camera yet. Press Use this device to let this one film."))}}function ct(e){return e.store.camera_role?e.cameraFaults.length?nt(Ge("Try again"),()=>e.retryCamera()):de:nt(Ge("Use this device"),()=>e.useThisCamera())}function dt(e,t){const s=h(e.store.browsers,e.browserID);if(!s?.registered)return de;const{camera:n,go2rtc:o}=s,i=n||o,r=e.user?.is_admin||s.owner===e.user?.id,a=tt(t,ot().map(e=>({...e,disabled:s.locked||!r})),{camera:n,go2rtc:o},t=>{t.camera!==n&&(e.cameraEnabled=t.camera),t.go2rtc!==o&&(e.go2rtcEnabled=t.go2rtc)});return le`<ha-card .header=${Ge("Camera")}>
    <div class="card-content">
      ${r?de:le`<p>${Ge("Only an administrator, or the user who registered this browser, can switch these.")}</p>`}
      ${a} ${i?lt(e,s):de}
    </div>
    ${i?ct(e):de}
  </ha-card>`}var ht,ut;!function(e){e.language="language",e.system="system",e.comma_decimal="comma_decimal",e.decimal_comma="decimal_comma",e.space_comma="space_comma",e.none="none"}(ht||(ht={})),function(e){e.language="language",e.system="system",e.am_pm="12",e.twenty_four="24"}(ut||(ut={}));var pt=function(e,t,s,n){n=n||{},s=s??{};var o=new Event(t,{bubbles:void 0===n.bubbles||n.bubbles,cancelable:Boolean(n.cancelable),composed:void 0===n.composed||n.composed});return o.detail=s,e.dispatchEvent(o),o};function mt(e,t,s,n){const o=s;return e.addEventListener(t,o,n),()=>e.removeEventListener(t,o,n)}const ft=window;let gt;async function bt(e){if(await Le(),"hc-main"===Me()?.localName)return;await customElements.whenDefined("partial-panel-resolver");const t=document.createElement("partial-panel-resolver"),s=t._getRoutes?.({panel:{component_name:e,url_path:"panel"}});await(s?.routes.panel?.load?.())}async function $t(){if(ft.loadCardHelpers||await bt("lovelace"),ft.loadCardHelpers)return ft.loadCardHelpers();throw new n({kind:"hook",where:"loadCardHelpers",what:"Home Assistant's card helpers could not be loaded.",mend:"Open a dashboard first, and update Bobbin."})}async function wt(e){await customElements.whenDefined(e);const t=customElements.get(e);return t?.getConfigElement?.()}async function vt(e){(await(gt??=$t().catch(e=>{throw gt=void 0,e}),gt)).createCardElement(e),await wt(`hui-${e.type}-card`)}async function yt(){customElements.get("ha-form")||(await vt({type:"button"}),await customElements.whenDefined("ha-form"))}async function _t(){await Promise.all([bt("iframe"),yt()])}const At=["browser-mod-config-update","browser-mod-store-update","browser-mod-entities-update","browser-mod-refused"],St=(e,t)=>new Promise(s=>mt(e,t,s,{once:!0}));async function Et(){for(;!window.browser_mod;)await St(window,"browser-mod-bootstrap");const e=window.browser_mod;return e.ready||await St(e,"browser-mod-ready"),e}class kt extends Ce{constructor(){super(...arguments),this.undo=[],this.revision=0}redraw(){this.revision+=1}attach(e){let t=!1;const s=()=>{t||(t=!0,requestAnimationFrame(()=>{t=!1,this.redraw()}))};for(const t of At)this.undo.push(mt(e,t,s))}async connectedCallback(){super.connectedCallback();const[e]=await Promise.all([Et(),_t(),Le().then(Xe)]);this.api=e;const t=this.undo.length>0;this.isConnected&&!t&&this.attach(e)}disconnectedCallback(){super.disconnectedCallback();for(const e of this.undo)e();this.undo=[]}shouldUpdate(e){const t=1===e.size&&e.has("hass"),s=e.get("hass");return s&&s.language!==this.hass.language&&Xe().then(()=>this.redraw()),!t||s?.devices!==this.hass.devices||s.areas!==this.hass.areas}render(){if(!this.api)return de;const{hass:e,narrow:t,heading:s,backPath:n}=this;return le`<hass-subpage
      .hass=${e}
      .narrow=${t}
      .header=${Ge(s)}
      .mainPage=${!n}
      .backPath=${n}
    >
      <main>${this.renderCards(this.api)}</main>
    </hass-subpage>`}}function xt({browser_locked:e,store:t,registered:s}){return e?Ge("This browser is locked. An administrator can unlock it in the settings of the integration."):t.in_use?Ge("Another user's browser is using this ID, so this one gets no commands."):t.settings.lockRegister&&!s?Ge("Registration is locked."):void 0}kt.properties={hass:{attribute:!1},narrow:{type:Boolean},api:{state:!0},revision:{state:!0}},kt.styles=A`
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
    ha-alert + ha-alert {
      display: block;
      margin-top: 8px;
    }
    ha-icon {
      display: flex;
    }
  `;const Ct=2;let Pt=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,s){this._$Ct=e,this._$AM=t,this._$Ci=s}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};const{I:Ot}=Se,Rt=e=>e,Ut=()=>document.createComment(""),Tt=(e,t,s)=>{const n=e._$AA.parentNode,o=void 0===t?e._$AB:t._$AA;if(void 0===s){const t=n.insertBefore(Ut(),o),i=n.insertBefore(Ut(),o);s=new Ot(t,i,e,e.options)}else{const t=s._$AB.nextSibling,i=s._$AM,r=i!==e;if(r){let t;s._$AQ?.(e),s._$AM=e,void 0!==s._$AP&&(t=e._$AU)!==i._$AU&&s._$AP(t)}if(t!==o||r){let e=s._$AA;for(;e!==t;){const t=Rt(e).nextSibling;Rt(n).insertBefore(e,o),e=t}}}return s},Ht=(e,t,s=e)=>(e._$AI(t,s),e),Mt={},Nt=(e,t=Mt)=>e._$AH=t,It=e=>e._$AH,Dt=e=>{e._$AR(),e._$AA.remove()},Bt=(e,t,s)=>{const n=new Map;for(let o=t;o<=s;o++)n.set(e[o],o);return n},jt=(e=>(...t)=>({_$litDirective$:e,values:t}))(class extends Pt{constructor(e){if(super(e),e.type!==Ct)throw Error("repeat() can only be used in text expressions")}dt(e,t,s){let n;void 0===s?s=t:void 0!==t&&(n=t);const o=[],i=[];let r=0;for(const t of e)o[r]=n?n(t,r):r,i[r]=s(t,r),r++;return{values:i,keys:o}}render(e,t,s){return this.dt(e,t,s).values}update(e,[t,s,n]){const o=It(e),{values:i,keys:r}=this.dt(t,s,n);if(!Array.isArray(o))return this.ut=r,i;const a=this.ut??=[],l=[];let c,d,h=0,u=o.length-1,p=0,m=i.length-1;for(;h<=u&&p<=m;)if(null===o[h])h++;else if(null===o[u])u--;else if(a[h]===r[p])l[p]=Ht(o[h],i[p]),h++,p++;else if(a[u]===r[m])l[m]=Ht(o[u],i[m]),u--,m--;else if(a[h]===r[m])l[m]=Ht(o[h],i[m]),Tt(e,l[m+1],o[h]),h++,m--;else if(a[u]===r[p])l[p]=Ht(o[u],i[p]),Tt(e,o[h],o[u]),u--,p++;else if(void 0===c&&(c=Bt(r,p,m),d=Bt(a,h,u)),c.has(a[h]))if(c.has(a[u])){const t=d.get(r[p]),s=void 0!==t?o[t]:null;if(null===s){const t=Tt(e,o[h]);Ht(t,i[p]),l[p]=t}else l[p]=Ht(s,i[p]),Tt(e,o[h],s),o[t]=null;p++}else Dt(o[u]),u--;else Dt(o[h]),h++;for(;p<=m;){const t=Tt(e,l[m+1]);Ht(t,i[p]),l[p++]=t}for(;h<=u;){const e=o[h++];null!==e&&Dt(e)}return this.ut=r,Nt(e,l),ce}});function Lt(e,t,s,{onLost:n,onRefused:o}={}){let i,r,a=0,l=250;const c=()=>{a+=1,clearTimeout(i),e.connected&&r?.().catch(()=>{}),r=void 0},d=()=>{i=setTimeout(u,l),l=Math.min(2*l,5e3)},h=()=>{c(),n?.()};function u(){if(c(),!e.connected)return;const n=a,i=()=>n!==a;e.subscribeMessage(e=>{if(i())return;l=250;e.closed&&!e.command?(h(),d()):s(e)},{...t},{resubscribe:!1}).then(e=>{i()?e().catch(()=>{}):r=e},e=>{i()||(d(),o?.(e))})}const p=()=>{r=void 0,h()};return e.addEventListener("ready",u),e.addEventListener("disconnected",p),u(),()=>{e.removeEventListener("ready",u),e.removeEventListener("disconnected",p),c()}}async function Ft(e){const t=Ne();if(!t||"en"===t.language||!c(e)||!e.translation_key)return s(e);const{translation_domain:n,translation_key:o,translation_placeholders:i}=e,r=await t.loadBackendTranslation("exceptions",String(n)).catch(()=>{});return r?.(`component.${n}.exceptions.${o}.message`,c(i)?i:{})||s(e)}function zt(e,t){const s=Me();var n;n=s??document.body,pt(n,"hass-notification",e)}async function qt(e,t,s){try{return await(e.hass?.callWS({type:`browser_mod/${t}`,...s})),!0}catch(e){return zt({message:await Ft(e)}),!1}}const Wt=(e,t,s={})=>qt(e,"register",{browserID:t,data:s});async function Vt(e,t){for(const s of t)if(!await qt(e,"unregister",{browserID:s}))return}function Jt(e,t){const[s=""]=t,n=1===t.length;e.showPopup({title:n?Ge("Remove {name}?",{name:s}):Ge("Remove {count} browsers?",{count:t.length}),content:Ge(n?"Its device, entities and settings go with it.":"Their devices, entities and settings go with them."),left_button:Ge("Cancel"),right_button:Ge("Remove"),right_button_variant:"danger",right_button_appearance:"accent",right_button_action:()=>Vt(e,t)})}function Kt(e,{id:t,camera:s,go2rtc:n}){const o={camera:s,go2rtc:n};e.showPopup({title:Ge("Camera of {name}",{name:t}),content:ot().map(e=>({...e,default:o[e.name]})),left_button:Ge("Cancel"),right_button:Ge("Save"),right_button_appearance:"accent",right_button_action:s=>Wt(e,t,s)})}function Zt({online:e,seenAt:t},s){if(e)return le`<span class="online">${Ge("Online")}</span>`;if(!t)return le`<span>${Ge("Never seen")}</span>`;const n=new Date(t);return le`<span title=${n.toLocaleString(s.locale.language)}
    >${Ge("Last seen")} <ha-relative-time .hass=${s} .datetime=${n.toISOString()}></ha-relative-time
  ></span>`}function Qt(e,t){return[t.id===e.browserID&&Ge("This browser"),t.area,t.users.join(", "),t.locked&&Ge("Locked")].filter(Boolean).map(e=>le`<bdi>${e}</bdi>`)}function Xt(e,t){const{id:s,deviceId:n,locked:o}=t,i=t.camera||t.go2rtc?"video":"video-off-outline",r=()=>Wt(e,s,{locked:!o});return[n?st("devices",Ge("Device of {name}",{name:s}),()=>e.browser_navigate(`/config/devices/device/${n}`)):de,st(i,Ge("Camera of {name}",{name:s}),()=>Kt(e,t)),o?st("lock",Ge("Unlock {name}",{name:s}),r):st("lock-open-variant-outline",Ge("Lock {name}",{name:s}),r),st("delete-outline",Ge("Remove {name}",{name:s}),()=>Jt(e,[s]))]}function Gt(e,t,s,n){const o=n.isUnfolded?"chevron-up":"dots-vertical";return le`<li ?data-unfolded=${n.isUnfolded}>
    <label>
      <input type="checkbox" .checked=${n.isSelected} @change=${n.toggleSelected} />
      <span>
        <bdi class="name">${s.name?`${s.name} (${s.id})`:s.id}</bdi>
        <small>${Zt(s,t)}${Qt(e,s)}</small>
      </span>
    </label>
    <div class="fold">${st(o,Ge("Buttons of {name}",{name:s.id}),n.toggleUnfolded)}</div>
    <div class="buttons">${Xt(e,s)}</div>
  </li>`}function Yt(e){for(const[t,s]of e?.identifiers??[])if("browser_mod"===t)return s}function es(e){const t=new Map;for(const[s,n]of Object.entries(e.devices??{})){const e=Yt(n);e&&t.set(e,s)}return t}const ts={all:()=>!0,online:({online:e})=>e,offline:({online:e})=>!e,stale:({online:e,seenAt:t})=>!e&&Date.now()-t>2592e6};function ss({browsers:e},t,s){const n=es(s),o=Object.entries(e).map(([e,o])=>{const i=n.get(e),r=h(s.devices,i??"");return{...o,...t.get(e)??{online:!1,users:[]},id:e,deviceId:i,name:r?.name_by_user??void 0,area:h(s.areas,r?.area_id??"")?.name,seenAt:new Date(o.last_seen).getTime()||0}}),{compare:i}=new Intl.Collator(s.locale.language,{numeric:!0});return o.sort((e,t)=>i(e.name??e.id,t.name??t.id)),[...o.filter(ts.online),...o.filter(ts.offline)]}function ns(e,t,s){const n=t.toLowerCase().split(/\s+/);return e.filter(ts[s]).filter(({id:e,name:t,area:s,users:o})=>{const i=[e,t,s,...o].join(" ").toLowerCase();return n.every(e=>i.includes(e))})}const os=A`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li,
  .selection {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }
  li {
    border-top: 1px solid var(--divider-color);
  }
  label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 12px;
    min-width: 0;
    min-height: 48px;
    padding: 4px 0;
    word-break: break-word;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 18px;
    height: 18px;
    accent-color: var(--primary-color);
  }
  small,
  p {
    display: block;
    color: var(--secondary-text-color);
  }
  /* Blocks keep their order when their text runs the other way than the page. */
  small > * {
    display: inline-block;
  }
  small > :not(:last-child) {
    margin-inline-end: 6px;
    padding-inline-end: 6px;
    border-inline-end: 1px solid var(--divider-color);
  }
  .online {
    color: var(--primary-text-color);
  }
  .online::before {
    content: '';
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-inline-end: 4px;
    border-radius: 50%;
    background: var(--success-color);
  }
  ha-icon,
  .buttons {
    display: flex;
  }
  .fold {
    display: none;
  }
  @media (max-width: 600px) {
    .fold {
      display: block;
    }
    .buttons {
      display: none;
      justify-content: flex-end;
      width: 100%;
    }
    [data-unfolded] .buttons {
      display: flex;
    }
  }
`;function is(){const e=[{value:"all",label:Ge("All browsers")},{value:"online",label:Ge("Online")},{value:"offline",label:Ge("Offline")},{value:"stale",label:Ge("Not seen for {days} days",{days:30})}];return[{name:"search",label:Ge("Search by ID, area or user"),selector:{text:{type:"search"}}},{name:"filter",label:Ge("Show"),required:!0,selector:{select:{mode:"dropdown",options:e}}}]}class rs extends Ce{constructor(){super(...arguments),this.query={filter:"all"},this.selected=[],this.unfolded=void 0,this.mostRows=60,this.presence=new Map}connectedCallback(){super.connectedCallback();this.stopFollowing=Lt(this.hass.connection,{type:"browser_mod/subscribe_presence"},({presence:e})=>{for(const[t,s]of Object.entries(e))this.presence.set(t,s);this.api.emit("browser-mod-store-update")})}disconnectedCallback(){super.disconnectedCallback(),this.stopFollowing?.()}renderSelection(e){const t=new Set(this.selected),s=e.map(({id:e})=>e).filter(e=>t.has(e)),n=s.length===e.length;return le`<div class="selection">
      <label>
        <input type="checkbox" .checked=${n} .indeterminate=${s.length>0&&!n} @change=${()=>{this.selected=n?[]:e.map(({id:e})=>e)}} />
        ${Ge("Select all ({count})",{count:e.length})}
      </label>
      <ha-button variant="danger" appearance="plain" ?disabled=${0===s.length} @click=${()=>Jt(this.api,s)}>
        ${Ge("Remove selected ({count})",{count:s.length})}
      </ha-button>
    </div>`}renderRow(e){const{id:t}=e,s=this.selected.includes(t),n=this.unfolded===t;return Gt(this.api,this.hass,e,{isSelected:s,isUnfolded:n,toggleSelected:()=>{this.selected=s?this.selected.filter(e=>e!==t):[...this.selected,t]},toggleUnfolded:()=>{this.unfolded=n?void 0:t}})}renderRows(e){if(0===e.length)return le`<p>${Ge("No browser matches.")}</p>`;const t=le`<ha-button appearance="plain" @click=${()=>{this.mostRows+=60}}>${Ge("Show more")}</ha-button>`;return le`${this.renderSelection(e)}
      <ul>
        ${jt(e.slice(0,this.mostRows),({id:e})=>e,e=>this.renderRow(e))}
      </ul>
      ${e.length>this.mostRows?t:de}`}renderContent(e){if(0===e.length)return le`<p>${Ge("None yet. Open Browser Mod in the sidebar of each, or register automatically.")}</p>`;const{search:t="",filter:s}=this.query;return[e.length>5||""!==t||"all"!==s?tt(this.hass,is(),this.query,e=>{this.query=e}):de,this.renderRows(ns(e,t,s))]}willUpdate(){const e=this.selected.filter(e=>e in this.api.store.browsers);e.length<this.selected.length&&(this.selected=e)}render(){const{api:e}=this,t=ss(e.store,this.presence,this.hass);return le`<ha-card .header=${Ge("Browsers ({count})",{count:t.length})}>
      <div class="card-content">${this.renderContent(t)}</div>
      ${e.store.browsers.CAST?de:nt(Ge("Register Cast"),()=>Wt(e,"CAST"))}
    </ha-card>`}}rs.styles=os,rs.properties={api:{attribute:!1},hass:{attribute:!1},revision:{attribute:!1},query:{state:!0},selected:{state:!0},unfolded:{state:!0},mostRows:{state:!0}};const as="ha-config-entry-row";async function ls(){await bt("config");const e=document.createElement("ha-panel-config");var t,s;return await(e.routerOptions?.routes.integrations?.load?.()),await(t=2e4,s=customElements.whenDefined(as),new Promise(e=>{const n=setTimeout(e,t),o=()=>{clearTimeout(n),e()};s.then(o,o)})),customElements.get(as)?.prototype}async function cs(e,t){const s=await Le(),[n,[o],i]=await Promise.all([ls(),s.callWS({type:"config_entries/get",domain:t}),s.callWS({type:"manifest/get",integration:t})]);if(!n?._showOptions)throw new Error("Home Assistant's options dialog could not be opened. Update Bobbin.");n._showOptions.call(Object.assign(e,{data:{entry:o},manifest:i}))}function ds({user_settings:e},t){const s=t.filter(e=>!e.system_generated);return[...new Set([...s.map(({id:e})=>e),...Object.keys(e)])].map(s=>({label:Ge("User {name}",{name:t.find(e=>e.id===s)?.name??s}),level:"user",id:s,settings:e[s]??{}}))}function hs({browsers:e}){return Object.entries(e).map(([e,{settings:t}])=>({label:Ge("Browser {name}",{name:e}),level:"browser",id:e,settings:t}))}function us(e,t){const s={label:Ge("Everyone"),level:"global",id:"",settings:e.settings};return[...ds(e,t),...hs(e),s]}function ps(e){try{return"string"==typeof e?JSON.parse(e):e}catch{return}}const ms=({level:e,id:t})=>`${e}:${t}`;function fs(e,t){const s=e.map(e=>({value:ms(e),label:e.label}));return{name:"whom",label:Ge("For"),required:!0,default:ms(t),selector:{select:{mode:"dropdown",options:s}}}}function gs(e,t,s){if("parts"in e)return e.parts(t).map(e=>({...e,default:c(s)?s[e.name]:void 0}));const n=e.encoded?ps(s):s??e.suggested;return[{name:"value",label:e.label,selector:e.selector(t),default:n}]}function bs(e,t){return"parts"in e?t:e.encoded?JSON.stringify(t.value):""===t.value?null:t.value}function $s(e,t,s,n){const o=n[n.length-1];o&&e.showPopup({title:s.label,content:[fs(n,o),...gs(s,t,o.settings[s.key])],left_button:Ge("Cancel"),right_button:Ge("Save"),right_button_appearance:"accent",right_button_action({whom:t,...i}){const{level:r,id:a}=n.find(e=>ms(e)===t)??o;e.setSetting(r,a,{[s.key]:bs(s,i)})}})}function ws(e,t={}){return{select:{options:Object.entries(e.panels).map(([t,s])=>({value:t,label:e.localize(`panel.${s?.title}`)||s?.title||t})),mode:"dropdown",custom_value:!0,...t}}}const vs={number:{mode:"box",unit_of_measurement:"px"}},ys=e=>[{name:"icon",label:Ge("Icon"),selector:{icon:null}},{name:"title",label:Ge("Tooltip"),selector:{text:null}},{name:"action",label:Ge("Action"),selector:{object:null}},{name:"panels",label:Ge("On these pages"),selector:ws(e,{multiple:!0})},{name:"top",label:Ge("From the top"),selector:vs},{name:"left",label:Ge("From the left"),selector:vs},{name:"bottom",label:Ge("From the bottom"),selector:vs},{name:"right",label:Ge("From the right"),selector:vs},{name:"class",label:Ge("CSS class"),selector:{text:null}},{name:"style",label:"CSS",selector:{text:{multiline:!0}}}],_s=(e,t,s)=>({key:e,label:t,help:s,selector:()=>({boolean:null}),suggested:!0}),As=(e,t,s)=>({key:e,label:t,help:`${s} ${Ge("A template, which can use browser_id and browser_entities.")}`,selector:()=>({template:null})});function Ss(e,t,s,n){const{label:o,level:i,id:r,settings:a}=n;return le`<div class="row">
    <div>${o}<small>${l=a[s.key],"boolean"==typeof l?Ge(l?"On":"Off"):"string"==typeof l?l:JSON.stringify(l)}</small></div>
    ${st("pencil",Ge("Edit for {name}",{name:o}),()=>$s(e,t,s,[n]))}
    ${st("close",Ge("Clear for {name}",{name:o}),()=>e.setSetting(i,r,{[s.key]:null}))}
  </div>`;var l}function Es(e,t,s,n){const o=n.filter(({settings:e})=>void 0!==e[s.key]),i=n.filter(({settings:e})=>void 0===e[s.key]),r=o.slice(0,3).map(({label:e})=>e);return le`<ha-expansion-panel outlined .header=${s.label} .secondary=${r.join(", ")}>
    <p>${s.help}</p>
    ${o.map(n=>Ss(e,t,s,n))}
    <ha-button appearance="plain" ?disabled=${0===i.length} @click=${()=>$s(e,t,s,i)}>${Ge("Add")}</ha-button>
  </ha-expansion-panel>`}function ks(e,t,s){const n=us(e.store,s);return le`<ha-card .header=${Ge("Settings")}>
    <div class="card-content">
      <p>
        ${Ge("A user's setting wins over a browser's, and that over everyone's. To skip them all, add this to the address:")}
        <code dir="ltr" style="display:inline-block">?disableBrowserModFrontendSettings</code>
      </p>
      ${[_s("hideHeader",Ge("Hide header"),Ge("Hides the bar at the top of dashboards.")),_s("hideSidebar",Ge("Hide sidebar"),Ge("Hides the sidebar and its menu button.")),_s("kioskMode",Ge("Kiosk mode"),Ge("Home Assistant's own: no sidebar, search or editing.")),{key:"defaultPanel",label:Ge("Default dashboard"),help:Ge("The first page."),selector:ws},{key:"defaultAction",label:Ge("Default action"),help:Ge("One action or a list, run once on each page load."),selector:()=>({object:null})},As("titleTemplate",Ge("Page title"),Ge("The name of the tab.")),As("faviconTemplate",Ge("Page icon"),Ge("The address of its icon.")),As("sidebarTitle",Ge("Sidebar title"),Ge("It may hold HTML.")),{key:"sidebarPanelOrder",label:Ge("Sidebar order"),help:Ge("An order in the user's own profile wins."),selector:e=>ws(e,{multiple:!0,reorder:!0}),encoded:!0},{key:"sidebarHiddenPanels",label:Ge("Hidden in the sidebar"),help:Ge("A choice in the user's own profile wins."),selector:e=>ws(e,{multiple:!0}),encoded:!0},{key:"overlayIcon",label:Ge("Overlay icon"),help:Ge("A button that floats over the panels that you choose."),parts:ys},_s("saveScreenState",Ge("Save screen state"),Ge("Keeps the screen off or dimmed through a reload.")),_s("hideInteractIcon",Ge("Hide the tap icon"),Ge("It shows while the browser refuses to play sound.")),_s("fullInteraction",Ge("Full-screen tap prompt"),Ge("Asks again, over the whole page, if one tap did not allow sound.")),_s("forceFullInteraction",Ge("Always ask for a tap"),Ge("Shows that prompt on each page load.")),{key:"cameraResolution",label:Ge("Camera resolution"),help:Ge("Such as 1280 x 720. The camera gives the nearest size that it has."),selector:()=>({text:null})},{key:"go2rtcBaseUrl",label:Ge("go2rtc address"),help:Ge("As the browser reaches it, such as https://go2rtc.example.com. Each stream is named after its browser ID."),selector:()=>({text:null})}].map(s=>Es(e,t,s,n))}
    </div>
  </ha-card>`}const xs=()=>[{name:"autoRegister",label:Ge("Register automatically"),helper:Ge("Every browser that connects."),selector:{boolean:null}},{name:"lockRegister",label:Ge("Lock registration"),helper:Ge("No new browser can be registered."),selector:{boolean:null}}],Cs=e=>le`<ha-alert alert-type="error"
    >${Ge("The stored file is damaged, so nothing can be changed: {damage}",{damage:e})}</ha-alert
  >`;g("browser-mod-browser-list",rs),g("browser-mod-browser-panel",class extends kt{constructor(){super(...arguments),this.heading="Browser Mod",this.backPath=void 0}renderSwitches(e){const{registered:t,syncSession:s}=e,n=[{name:"registered",label:Ge("Register"),helper:Ge("Makes it a device that automations can reach."),disabled:void 0!==xt(e),selector:{boolean:null}},{name:"syncSession",label:Ge("Tie the ID to this login"),helper:Ge("For an app that reaches Home Assistant at several addresses."),disabled:e.browser_locked,selector:{boolean:null}}];return tt(this.hass,n,{registered:t,syncSession:s},n=>{n.registered!==t&&(e.registered=n.registered),n.syncSession!==s&&(e.syncSession=n.syncSession)})}renderCards(e){return[this.renderIdentity(e),dt(e,this.hass)]}renderIdentity(e){const t=xt(e);return le`<ha-card .header=${Ge("This browser")}>
      <div class="card-content">
        ${t?le`<ha-alert alert-type="warning">${t}</ha-alert>`:de}
        <div class="row" style="border:none;margin-bottom:16px">
          <div><small>${Ge("Browser ID")}</small><span id="browser-id">${e.browserID}</span></div>
          <ha-button appearance="plain" ?disabled=${e.browser_locked} @click=${()=>e.service("change_browser_id",{refresh:!1})}>${Ge("Change ID")}</ha-button>
        </div>
        ${this.renderSwitches(e)}
      </div>
      ${e.user?.is_admin?nt(Ge("All browsers and settings"),()=>e.browser_navigate("/browser-mod-config")):de}
    </ha-card>`}}),g("browser-mod-config-panel",class extends kt{constructor(){super(...arguments),this.heading="Browsers and settings",this.backPath="/config/integrations/integration/browser_mod",this.users=[]}attach(e){super.attach(e),this.undo.push(e.followStore()),this.loadUsers()}async loadUsers(){this.users=await this.hass.callWS({type:"config/auth/list"}),this.redraw()}renderRegistration(e){const{settings:t}=e.store,s=tt(this.hass,xs(),{...t},s=>{for(const{name:n}of xs())s[n]!==t[n]&&e.setSetting("global",null,{[n]:s[n]})});return le`<ha-card .header=${Ge("Registration")}><div class="card-content">${s}</div></ha-card>`}renderFoundries(){return le`<ha-card .header=${Ge("Foundries and style settings")}>
      <div class="card-content">
        <p>${Ge("Foundries that every dashboard can use, and the settings that UIX had.")}</p>
      </div>
      ${nt(Ge("Configure"),()=>cs(this,"browser_mod").catch(e=>zt({message:s(e)})))}
    </ha-card>`}renderCards(e){const{damage:t}=e.store;return[t?Cs(t):de,this.renderRegistration(e),le`<browser-mod-browser-list
        .api=${e}
        .hass=${this.hass}
        .revision=${this.revision}
      ></browser-mod-browser-list>`,ks(e,this.hass,this.users),this.renderFoundries()]}});
/*! Licences

bobbin
Copyright (c) 2026 The Bobbin contributors

custom-card-helpers
Copyright (c) 2019 Custom cards for Home Assistant

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

----

@lit/reactive-element, lit-element, lit-html
Copyright (c) 2017 Google LLC. All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
