// The fonts that the user's theme lists under `uix-fonts`.
import { currentHass } from '../ha/core/hass';
import { styleThemes } from '../ha/styling/theme';
import { within, type Complain } from '../input/complaints';
import { asText, isMap, type PlainMap } from '../input/values';
import { readYamlMap } from '../input/yaml/styles';
import { messageOf } from '../problems';

const KEY = 'uix-fonts';

/** By their definitions, so that a font which the next theme has too does not flash. */
let faces = new Map<string, FontFace>();
let last: { theme?: object; text?: string } = {};

/** A theme's keys, with those of the mode that is in use over them. */
function keysInMode(name: string | undefined): PlainMap {
  const themes = currentHass()?.themes;
  const theme = name === undefined ? undefined : themes?.themes[name];
  return { ...theme, ...theme?.modes?.[themes?.darkMode ? 'dark' : 'light'] };
}

function newFace(name: string, font: unknown, complain: Complain): FontFace | undefined {
  if (!isMap(font) || typeof font.source !== 'string') {
    complain('It has no source.', 'Write one such as: source: url("/local/font.woff2").');
    return undefined;
  }
  const descriptors = isMap(font.descriptors) ? font.descriptors : {};
  const face = new FontFace(asText(font.family) ?? name, font.source, descriptors);
  document.fonts.add(face);
  face.load().catch((error: unknown) => {
    complain(`It did not load: ${messageOf(error)}`, 'Check its source and descriptors, and reload themes.');
  });
  return face;
}

function fontsIn(text: string, complain: Complain): PlainMap {
  try {
    return readYamlMap(text);
  } catch (error) {
    complain(`${messageOf(error)}.`, 'Write a map of names to fonts, and reload themes.');
    return {};
  }
}

function showFonts(text: string | undefined, complain: Complain): void {
  const unused = faces;
  faces = new Map();
  for (const [name, font] of Object.entries(text ? fontsIn(text, complain) : {})) {
    const definition = JSON.stringify([name, font]);
    const known = unused.get(definition);
    const isKept = known !== undefined && known.status !== 'error';
    if (isKept) unused.delete(definition);
    const face = isKept ? known : newFace(name, font, within(complain, name));
    if (face) faces.set(definition, face);
  }
  for (const face of unused.values()) document.fonts.delete(face);
}

export function followThemeFonts(): void {
  const chosen = currentHass()?.themes?.theme;
  const chosenKeys = keysInMode(chosen);
  const name = asText(chosenKeys['uix-theme'] ?? chosenKeys['card-mod-theme'])?.trim() ?? chosen;
  const theme = name === undefined ? undefined : styleThemes().get(name);

  const text = asText(keysInMode(name)[KEY]);
  if (theme === last.theme && text === last.text) return;
  last = { theme, text };
  showFonts(text, (...complaint) => theme?.complainOf(KEY)(...complaint));
}
