import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { currentHass } from '../ha/core/hass';
import { loadWords } from '.';

/** Draws its element again once the words of a new language are there. */
export class WordsController implements ReactiveController {
  private language = 'en';

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostUpdate(): void {
    const language = currentHass()?.language ?? 'en';
    if (language === this.language) return;
    this.language = language;
    void loadWords().then(() => this.host.requestUpdate());
  }
}
