const MARKUP = /[&<>"']/g;

/** Makes text safe inside HTML, between tags or in a quoted attribute. */
export const escapeHtml = (text: unknown): string =>
  String(text ?? '').replace(MARKUP, (sign) => `&#${sign.charCodeAt(0)};`);
