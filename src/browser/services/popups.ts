import { readTag } from '../../popup/config';
import { paramsForId } from '../../popup/popup-cards';
import { closePopups, openPopup, stylePopups, withdrawPopup, type Selection } from '../../popup/stack';
import type { Context, Service } from './context';

const selection = ({ data, options }: Context): Selection => ({ all: options.flag('all'), tag: readTag(data.tag) });

/** The integration adds `request_id` when a script waits for the answer. */
export const popup: Service = ({ data, options, api, start }) => {
  const cardId = options.name('popup_card_id');
  const id = data.request_id;
  return openPopup(async () => ({ ...(cardId && (await paramsForId(cardId))), ...data }), {
    id,
    perform(action, values, ending) {
      const submits = ending === 'left_button' || ending === 'right_button';
      // Two popups whose dismiss actions open each other would otherwise take turns for ever.
      void start(action, values && { values, onlyTaken: !submits }, ending === 'replaced');
    },
    answer: (result, values, icon) =>
      id && api.emit('browser-mod-popup-answered', { request_id: id, result, data: values, icon }),
    toggled: (state, element) => api.emit(`browser-mod-popup-${state}`, { popup: element }),
  });
};

export const closePopup: Service = (context) =>
  context.data.request_id ? withdrawPopup(context.data.request_id) : closePopups(selection(context));

export const setPopupStyle: Service = (context) =>
  stylePopups(
    selection(context),
    context.options.name('style')?.toLowerCase(),
    context.options.choice('direction', ['forward', 'back']) === 'back',
  );
