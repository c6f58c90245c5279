import { startBrowser } from './browser';
import { startButton } from './button';
import { startDoctor } from './doctor';
import { startForge } from './forge';
import { redrawEarlyButtons } from './ha/workarounds/early-buttons';
import { keepMessageNumbersUnique } from './ha/workarounds/message-numbers';
import { applyMissedTheme } from './ha/workarounds/missed-theme';
import { startKeypad } from './keypad';
import { startPopup } from './popup';
import { problemFrom, report } from './problems';
import { startStyles } from './styles';
import { loadWordsForEditing } from './words/listing';

const FEATURES: Record<string, () => void | Promise<void>> = {
  keypad: startKeypad,
  'built-in buttons': redrawEarlyButtons,
  'the default theme': applyMissedTheme,
  reconnecting: keepMessageNumbersUnique,
  popups: startPopup,
  'browser calls': startBrowser,
  styles: startStyles,
  buttons: startButton,
  Forge: startForge,
  'the doctor': startDoctor,
  languages: loadWordsForEditing,
};

for (const [name, start] of Object.entries(FEATURES)) {
  // Each starts at once, and a failure, early or late, costs only that feature.
  new Promise((resolve) => resolve(start())).catch((error: unknown) =>
    report(
      problemFrom(error, {
        kind: 'hook',
        where: `Starting ${name}`,
        mend: 'Update Bobbin. Its other features still work.',
      }),
    ),
  );
}
