import type { Complain } from '../complaints';

/** What the decoder puts in place of bytes that it cannot read. */
const UNREADABLE = '\ufffd';

/** Windows' editors save as UTF-16 when asked for "Unicode", and mark that in the first two bytes. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** A file in an older code page still opens, but which one it is cannot be told, so its accents are lost. */
export function textOfFile(bytes: Uint8Array, complain: Complain): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const index = text.split('\n').findIndex((line) => line.includes(UNREADABLE));
  if (index >= 0) complain(`Line ${index + 1} has letters that cannot be read.`, 'Save the file as UTF-8.');
  return text;
}
