/** The clipboard's own interface needs HTTPS, which many homes lack. */
export async function copyText(text: string, parent: ParentNode): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const field = document.createElement('textarea');
    parent.append(field);
    field.value = text;
    field.select();
    const copied = document.execCommand('copy');
    field.remove();
    if (!copied) throw new Error('The browser did not allow copying.');
  }
}
