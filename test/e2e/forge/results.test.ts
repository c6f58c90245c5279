import { typedResult } from '../../../src/jinja/python/literal';
import { expect, test } from '../support/fixtures';

const TEXTS = [
  ...['on', '', '1', '-1', '+1', '1.50', '2.', '.5', '007', '0', '0.1', '1e3', '1_000', '0x10', '1 2', '-', '12:30'],
  ...['True', 'False', 'None', 'true', 'True story', "'a'", '"a"', '21,5', '1, 2,', '(1)', '(1,)', '()', '2026-12-20'],
  ...['[]', '[1, 2.5, -3, 1e3]', '[a]', '[1,, 2]', '[1', '[[[1]]]', '[007]', `['it\\'s', "b\\n\\xe9\\u20ac\\d"]`],
  ...['{}', '{1}', "{'a': {'b': [None, True]}, 2: (3, 4),}", '{"a": true}', "{'a'}: 1", '[1] and more', "'a', 'b'"],
];

test('a result gets the type that Home Assistant gives it', async ({ ha }) => {
  for (const text of TEXTS) {
    const ofServer = await new Promise((resolve) => {
      const message = { type: 'render_template', template: '{{ text }}', variables: { text } };
      const subscribing = ha.connection.subscribeMessage(({ result }: any) => {
        resolve(result);
        void subscribing.then((unsubscribe) => unsubscribe());
      }, message);
    });
    expect.soft(typedResult(text), text).toEqual(ofServer);
  }
});
