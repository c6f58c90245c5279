import { html } from 'lit';
import { textOfFile } from '../../../input/yaml/file-text';
import { messageOf } from '../../../problems';
import { t } from '../../../words';
import { alert, button } from '../controls';
import { planImport, readTemplates, type Import } from '../model/yaml-text';
import { Page } from './page';

const listed = (names: string[]) => names.join(', ');

function noteOn({ added, renamed }: Import): string {
  const names = Object.keys(added);
  if (!names.length) return t('This dashboard has all of these templates already.');
  const renamings = [...renamed].map(([name, newName]) =>
    t('The name "{name}" was taken, so that one is called "{newName}".', { name, newName }),
  );
  return [t('Imported: {names}.', { names: listed(names) }), ...renamings].join(' ');
}

/** Takes templates from YAML. Nothing of them is run before the user has pressed the button. */
export class ImportPage extends Page {
  static override properties = { text: { state: true }, fault: { state: true } };

  declare private text?: string;
  declare private fault?: string;

  private async readFile(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    this.fault = undefined;
    try {
      this.text = textOfFile(new Uint8Array(await file.arrayBuffer()), (what, mend) => {
        this.fault = `${what} ${mend}`;
      });
    } catch (error) {
      this.fault = messageOf(error);
    }
    // So that the same file can be chosen again once it is mended.
    input.value = '';
  }

  private import(): void {
    const { draft, go } = this.desk;
    try {
      const plan = planImport(readTemplates(this.text ?? ''), draft.present, (name) => draft.changes.renamed.has(name));
      const entries = Object.entries(plan.added);
      draft.change(entries.reduce((changes, [name, template]) => changes.write(name, template), draft.changes));
      const missing = plan.missing.filter((name) => !draft.isTaken(name));
      const warning = missing.length
        ? t('They also need these templates, which are missing: {names}.', { names: listed(missing) })
        : undefined;
      go({ page: 'list', note: noteOn(plan), warning });
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  protected override render() {
    const typed = ({ target }: { target: HTMLTextAreaElement }) => {
      this.text = target.value;
      this.fault = undefined;
    };
    const chosen = ({ target }: { target: HTMLInputElement }) => this.readFile(target);
    const chooseFile = () => this.renderRoot.querySelector('input')?.click();
    return html`${alert('warning', t('A template can run script. It can then do all that you can do in Home Assistant, such as unlock a door. Import only from people whom you trust.'))}
      <label>
        ${t('Paste the YAML here')}
        <textarea
          dir="ltr"
          rows="10"
          spellcheck="false"
          autocapitalize="off"
          .value=${this.text ?? ''}
          @input=${typed}
        ></textarea>
      </label>
      <input type="file" hidden accept=".yaml,.yml,.txt" @change=${chosen} />
      ${alert('error', this.fault)}
      <div class="row">
        ${button(t('Import'), () => this.import(), { appearance: 'accent' })}
        ${button(t('Choose a file'), chooseFile, { appearance: 'plain' })}
      </div>`;
  }
}
