import { test } from '../support/fixtures';
import { smokeTest } from './smoke';

const NEW_IPAD =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/26.0 Safari/605.1.15';

test("gestures, popups and styles work in Safari's engine", ({ ha }) =>
  smokeTest(ha, { userAgent: NEW_IPAD, build: 'latest' }));
