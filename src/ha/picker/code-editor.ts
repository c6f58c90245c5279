interface CodeEditor extends Element {
  updateComplete?: Promise<unknown>;
  codemirror?: { contentDOM: HTMLElement };
}

/** Home Assistant's code editor takes no label, so a screen reader would find a nameless field. */
export async function nameCodeEditor(editor: CodeEditor | undefined, label: string): Promise<void> {
  await customElements.whenDefined('ha-code-editor');
  await editor?.updateComplete;
  editor?.codemirror?.contentDOM.setAttribute('aria-label', label);
}
