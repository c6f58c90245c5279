import { isMap } from '../../input/values';
import { messageOf } from '../../problems';
import { currentHass } from './hass';

/** An integration refuses in English, and names the text under which its other languages have that. */
export async function refusalText(error: unknown): Promise<string> {
  const hass = currentHass();
  if (!hass || hass.language === 'en' || !isMap(error) || !error.translation_key) return messageOf(error);
  const { translation_domain: domain, translation_key: key, translation_placeholders: values } = error;
  const localize = await hass.loadBackendTranslation('exceptions', String(domain)).catch(() => undefined);
  return localize?.(`component.${domain}.exceptions.${key}.message`, isMap(values) ? values : {}) || messageOf(error);
}
