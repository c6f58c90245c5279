// Follows the dialog's preview, which is built anew at each change and fills in over several frames.
import type { EditDialog } from '../../ha/picker/edit-dialog';
import { surveyOf, type Survey } from './effect/survey';
import { flatFamily } from './parts/flat-tree';

/** How many frames the preview must stand still. */
const STILL_FRAMES = 3;
/** A card that never stands still is taken as it is after this many. */
const MOST_FRAMES = 40;
/** How long a card may take to draw the chosen part again, as one does that asks the server. */
const PATIENCE_MS = 5000;

export class Preview {
  survey?: Survey;
  /** The key of the chosen part. */
  wanted?: string;
  private elements: Element[] = [];
  private height = 0;
  private stillFor = 0;
  private restlessFor = 0;
  private staleSince?: number;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly dialog: EditDialog,
    private readonly onSurvey: () => void,
  ) {}

  /** Resolves once the survey is that of the preview as it stands. */
  settled(): Promise<void> {
    return this.staleSince === undefined ? Promise.resolve() : new Promise((resolve) => this.waiting.push(resolve));
  }

  expectChange(): void {
    this.staleSince ??= performance.now();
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
    if (this.staleSince === undefined) return;
    if (++this.stillFor <= STILL_FRAMES && ++this.restlessFor <= MOST_FRAMES) return;

    const survey = this.surveyNow();
    const lacksPart = this.wanted !== undefined && !survey?.parts.some(({ key }) => key === this.wanted);
    this.stillFor = 0;
    this.restlessFor = 0;
    if (!lacksPart || performance.now() - this.staleSince > PATIENCE_MS) this.accept(survey);
  }

  /** Takes the preview as it is now. */
  look(): void {
    this.accept(this.surveyNow());
  }

  private surveyNow(): Survey | undefined {
    const { preview, config } = this.dialog;
    return preview && surveyOf(preview, config, this.wanted);
  }

  private accept(survey: Survey | undefined): void {
    this.survey = survey;
    this.staleSince = undefined;
    this.onSurvey();
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
