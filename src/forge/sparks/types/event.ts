import { listen } from '../../../ha/core/events';
import { listOf, text } from '../../../input/kinds';
import { asBoolean, asList, asText, isMap, type PlainMap } from '../../../input/values';
import { mergeData } from '../parts/merge-data';
import { sparkType } from '../spark';

/** What the action `fire-dom-event` fires. Its detail is the action's config. */
type ActionFired = CustomEvent<PlainMap | null>;

/** Keeps the data that actions send to a `forge_id`, for the forge's templates. */
export const event = sparkType({
  hasNoTarget: true,
  options: { forge_id: { kind: text }, other_forge_ids: { kind: listOf(text), default: [] } },
  create({ refresh }) {
    const dataById = new Map<string, PlainMap>();
    let ids: (string | undefined)[] = [];

    function hear({ detail }: ActionFired): void {
      let wasForUs = false;
      for (const message of asList(detail?.uix_forge).filter(isMap)) {
        const id = asText(message.forge_id);
        if (!id || !ids.includes(id)) continue;
        const kept = asBoolean(message.replace) ? undefined : dataById.get(id);
        dataById.set(id, mergeData(kept ?? {}, isMap(message.data) ? message.data : {}));
        wasForUs = true;
      }
      if (wasForUs) refresh();
    }

    return {
      show({ forge_id, other_forge_ids }, { edits }) {
        ids = [forge_id, ...other_forge_ids];
        edits.hold(window, 'listener', () => listen(window, 'll-custom', hear, { capture: true }));
      },
      variables({ forge_id = '', other_forge_ids }) {
        const ofOthers = [...dataById].filter(([id]) => other_forge_ids.includes(id));
        return { ...dataById.get(forge_id), ...Object.fromEntries(ofOthers) };
      },
    };
  },
});
