/** The value in a JSON text, or undefined if the text is broken. What is not text is given back as it is. */
export function parseJson(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return undefined;
  }
}
