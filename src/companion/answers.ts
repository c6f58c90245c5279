import { api, change, on } from './api';

/** Sends back how a popup ended, when a script is waiting for that. */
export function startAnswers(): void {
  const asked = new Set<unknown>();
  on('command-popup', ({ request_id }) => {
    if (request_id) asked.add(request_id);
  });
  on('command-close_popup', ({ request_id }) => asked.delete(request_id));
  on('browser-mod-popup-answered', (answer) => {
    const wasAsked = asked.delete(answer.request_id);
    if (wasAsked) void change('answer', answer);
  });
  // The server has stopped waiting for this page, so an answer would be lost without a word.
  on('browser-mod-disconnected', () => {
    for (const request_id of asked) void api.closePopup({ request_id });
    asked.clear();
  });
}
