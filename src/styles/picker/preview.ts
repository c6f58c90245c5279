// Follows the dialog's preview, which is built anew at each change and fills in over several frames.
import type { EditDialog } from '../../ha/picker/edit-dialog';
import { surveyOf, type Survey } from './effect/survey';
import { flatFamily } from './parts/flat-tree';

/** How many frames the preview must stand still. */
const STILL_FRAMES = 3;
/** A card that never stands still, such as a clock, is taken as it is after this many. */
const MOST_FRAMES = 40;

export class Preview {
  survey?: Survey;
  private elements: Element[] = [];
  private height = 0;
  private stillFor = 0;
  private restlessFor = 0;
  private isStale = true;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly dialog: EditDialog,
    private readonly onSurvey: () => void,
  ) {}

  /** Resolves once the survey is that of the preview as it stands. */
  settled(): Promise<void> {
    return this.isStale ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve();
  }

  expectChange(): void {
    this.isStale = true;
    this.stillFor = 0;
  }

  /** Call it once a frame. */
  follow(): void {
    const { preview } = this.dialog;
    if (!preview) return;
    const elements = flatFamily(preview);
    const hasChanged =
      preview.offsetHeight !== this.height ||
      elements.length !== this.elements.length ||
      elements.some((element, index) => element !== this.elements[index]);
    this.elements = elements;
    this.height = preview.offsetHeight;
    if (hasChanged) this.expectChange();
    if (this.isStale && (++this.stillFor > STILL_FRAMES || ++this.restlessFor > MOST_FRAMES)) this.look();
  }

  /** Takes the preview as it is now. */
  look(): void {
    const { preview, config } = this.dialog;
    this.survey = preview && surveyOf(preview, config);
    this.isStale = false;
    this.restlessFor = 0;
    this.onSurvey();
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
