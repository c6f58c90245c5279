// A button of ours in the toolbar of the YAML editors for cards and their parts.
import { isMap, type PlainMap } from '../../input/values';
import { hookMethod } from '../core/hooks';
import { hostAround } from '../core/tree';

const KINDS = ['card', 'badge', 'row', 'picture-element', 'card-feature'] as const;

export type EditedKind = (typeof KINDS)[number];

interface Tool {
  id: string;
  label(): string;
  /** An SVG path. */
  icon: string;
  appliesTo(config: PlainMap): boolean;
  change(config: PlainMap, kind: EditedKind): PlainMap;
}

interface CodeEditor extends HTMLElement {
  _editorToolbar?: { items: unknown[] };
}

interface YamlEditor extends HTMLElement {
  setValue?(config: PlainMap): void;
}

interface ElementEditor extends HTMLElement {
  value?: unknown;
  _yamlError?: boolean;
}

function addButton({ _editorToolbar: toolbar }: CodeEditor, yaml: YamlEditor | undefined, tool: Tool): void {
  const editor: ElementEditor | undefined = yaml && hostAround(yaml);
  const kind = KINDS.find((candidate) => editor?.localName === `hui-${candidate}-element-editor`);
  if (!toolbar || !yaml || !editor || !kind) return;
  // While the text is not valid YAML, the editor still holds the last config that was.
  const configNow = () => (isMap(editor.value) && !editor._yamlError ? editor.value : undefined);
  const action = () => {
    const config = configNow();
    if (!config || !tool.appliesTo(config)) return;
    const value = tool.change(config, kind);
    yaml.setValue?.(value);
    yaml.dispatchEvent(new CustomEvent('value-changed', { detail: { value, isValid: true } }));
  };
  const config = configNow();
  const { id, icon: path } = tool;
  const label = tool.label();
  const disabled = config !== undefined && !tool.appliesTo(config);
  toolbar.items = [{ id, label, tooltip: label, path, disabled, action }, ...toolbar.items];
}

export function offerInYamlEditors(tool: Tool): void {
  hookMethod<CodeEditor>('ha-code-editor', '_updateToolbarButtons', {
    after: (codeEditor) => addButton(codeEditor, hostAround(codeEditor), tool),
  });
}
