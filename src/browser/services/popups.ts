import { choice, flag, text } from '../../input/kinds';
import { readTable } from '../../input/read-table';
import type { PlainMap } from '../../input/values';
import { asTag, tag } from '../../popup/config/kinds';
import { POPUP_OPTIONS } from '../../popup/config/options';
import { paramsForId } from '../../popup/popup-cards';
import type { Owner } from '../../popup/session';
import { closePopups, openPopup, stylePopups, withdrawPopup, type Selection } from '../../popup/stack';
import { service, type Context, type Service } from './service';

export function ownerFor({ data, browser, start }: Pick<Context, 'data' | 'browser' | 'start'>): Owner {
  // The integration adds this when a script waits for the answer.
  const { request_id } = data;
  return {
    id: request_id,
    perform(action, values, ending) {
      const submits = ending === 'left_button' || ending === 'right_button';
      const form = values && { values, onlyTaken: !submits };
      // Two popups whose dismiss actions open each other would otherwise take turns for ever.
      void start(action, { form, nested: ending === 'replaced' });
    },
    answer(result, values, icon) {
      if (request_id) browser.emit('browser-mod-popup-answered', { request_id, result, data: values, icon });
    },
    toggled: (state, element) => browser.emit(`browser-mod-popup-${state}`, { popup: element }),
  };
}

/** The call's own parameters win over those of the popup card that it names. */
async function paramsOfCall({ data, complain }: Context): Promise<PlainMap> {
  const { popup_card_id } = readTable({ popup_card_id: POPUP_OPTIONS.popup_card_id }, data, complain);
  const ofCard = popup_card_id ? await paramsForId(popup_card_id) : {};
  return { ...ofCard, ...data };
}

/** The popup reads its parameters itself, once those of its card have joined them. */
export const popup: Service = {
  parameters: POPUP_OPTIONS,
  run: (context) => openPopup(() => paramsOfCall(context), ownerFor(context)),
};

const SELECTION = { all: { kind: flag }, tag: { kind: tag } };

/** Unlike any other empty option, `tag: ""` is not the same as none: it picks the untagged popup. */
const selectionOf = ({ all }: Selection, { data }: Context): Selection => ({ all, tag: asTag(data.tag) });

export const closePopup = service(SELECTION, (options, context) => {
  const { request_id } = context.data;
  return request_id ? withdrawPopup(request_id) : closePopups(selectionOf(options, context));
});

export const setPopupStyle = service(
  { ...SELECTION, style: { kind: text }, direction: { kind: choice(['forward', 'back']), default: 'forward' } },
  (options, context) => stylePopups(selectionOf(options, context), options.style?.toLowerCase(), options.direction),
);
