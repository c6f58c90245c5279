import type { Complain } from './complaints';

/** Windows' editors save as UTF-16 when asked for "Unicode", and mark that in the first two bytes. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** A file in an older code page still opens, but which one it is cannot be told, so its accents are lost. */
export function textOfFile(bytes: Uint8Array, complain: Complain): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const line = text.split('\n').findIndex((each) => each.includes('\ufffd')) + 1;
  if (line) complain(`Line ${line} has letters that cannot be read.`, 'Save the file as UTF-8.');
  return text;
}
