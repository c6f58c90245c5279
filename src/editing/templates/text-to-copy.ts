import { html, LitElement, nothing } from 'lit';
import { t } from '../../words';
import { WordsController } from '../../words/controller';
import { button } from './controls';
import { STYLES } from './styles';

const MOST_ROWS = 10;

/** YAML with a button that copies it, and one that downloads it if it has a file name. */
export class TextToCopy extends LitElement {
  static override properties = { label: {}, text: {}, fileName: {}, copied: { state: true } };
  static override styles = STYLES;

  declare label: string;
  declare text: string;
  declare fileName?: string;
  declare private copied?: string;

  constructor() {
    super();
    new WordsController(this);
  }

  /** `navigator.clipboard` is only there over https, which many homes do without. */
  private copy(): void {
    this.renderRoot.querySelector('textarea')?.select();
    if (document.execCommand('copy')) this.copied = this.text;
  }

  private download(fileName: string): void {
    const href = `data:application/yaml;charset=utf-8,${encodeURIComponent(this.text)}`;
    Object.assign(document.createElement('a'), { href, download: fileName }).click();
  }

  protected override render() {
    const { label, text, fileName } = this;
    const rows = Math.min(MOST_ROWS, text.split('\n').length);
    return html`<label>${label}<textarea readonly dir="ltr" rows=${rows} .value=${text}></textarea></label>
      <div class="row">
        ${button(t('Copy'), () => this.copy(), { icon: 'content-copy' })}
        ${fileName ? button(t('Download'), () => this.download(fileName), { icon: 'download' }) : nothing}
        <span role="status">${this.copied === text ? t('Copied.') : nothing}</span>
      </div>`;
  }
}
