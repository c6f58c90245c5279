import { test } from '../support/fixtures';
import { smokeTest } from './smoke';

const OLD_IPAD =
  'Mozilla/5.0 (iPad; CPU OS 15_8 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/15.6 Mobile/15E148 Safari/604.1';

/** Safari has had adopted style sheets only since 16.4. */
const AS_SAFARI_15 = `
  for (const { prototype } of [Document, ShadowRoot]) delete prototype.adoptedStyleSheets;
  for (const method of ['replace', 'replaceSync']) delete CSSStyleSheet.prototype[method];`;

// A wall tablet has the integration.
test.use({ setup: 'integration' });

test("gestures, popups and styles work in Safari's engine on Home Assistant's legacy build", ({ ha }) =>
  smokeTest(ha, { userAgent: OLD_IPAD, build: 'es5', firstScript: AS_SAFARI_15 }));
