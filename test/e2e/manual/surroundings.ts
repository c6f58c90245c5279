// What the manual's examples take for granted, beyond entities: a reader's own dashboards, files and tablet.
import { TABLET } from '../../../tools/manual/home';
import { toYaml } from '../../harness/ha/config-folder';
import type { HomeAssistantInstance } from '../../harness/ha/instance';

export async function addSurroundings(ha: HomeAssistantInstance): Promise<void> {
  const font = await fetch(`${ha.url}/static/fonts/roboto/Roboto-Regular.woff2`);
  const fontFile = Buffer.from(await font.arrayBuffer());
  ha.writeFile('www/harbour.woff2', fontFile);
  ha.writeFile('www/harbour-bold.woff2', fontFile);
  ha.writeFile('www/my-templates.yaml', toYaml({ round: { styles: { card: [{ 'border-radius': '50%' }] } } }));
  ha.writeFile('lamp-features.yaml', toYaml([{ type: 'light-brightness' }]));
  ha.writeFile('secrets.yaml', toYaml({ cottage_name: 'Rose Cottage' }));

  const parts = { button_card_templates: { room: { show_state: true } }, views: [] };
  await ha.createDashboard(parts, { urlPath: 'dashboard-parts' });
  const views = ['home', 'garden', 'cameras'].map((path) => ({ path, cards: [] }));
  await ha.createDashboard({ views }, { urlPath: 'dashboard-home' });

  await ha.ws({ type: 'browser_mod/register', browserID: TABLET, data: { camera: true } });
}
