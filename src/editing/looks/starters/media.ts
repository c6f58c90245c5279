import { phrase } from '../../../words';
import { control, supports } from './controls';
import { cell, type Look } from './look';
import { activeUnless, give, script, templateOf, TWO_ROWS } from './parts';

const domains = ['media_player'];

const FEATURES = { pause: 1, previous: 16, next: 32, play: 16384 };

const button = (action: string, icon: string, feature: number) =>
  control({
    icon,
    word: `ui.card.media_player.${action}`,
    action: `media_player.${action}`,
    needs: `entity.state !== 'off' && ${supports(feature)}`,
  });

/** It lies over the icon, which shows if the picture cannot be loaded. */
const PICTURE = script(
  'const picture = entity?.attributes.entity_picture;',
  "const show = ({ target, type }) => { target.hidden = type === 'error'; };",
  'return picture ? html`<img alt="" src=${hass.hassUrl(picture)} @load=${show} @error=${show}>` : null;',
);

const BESIDE = { 'margin-inline-start': '8px' };

export const media: Look = {
  name: 'look_media',
  title: phrase('Media player'),
  domains,
  inSection: cell(12, 2),
  isWide: true,
  sample: { entity_id: 'media_player.sample', state: 'playing', attributes: { supported_features: 16433 } },
  template: templateOf({
    domains,
    options: {
      card_size: 2,
      variables: { active: activeUnless('off', 'idle', 'standby') },
      state_display: script(
        'const { media_title, media_artist } = entity.attributes;',
        "return helpers.escape([media_title, media_artist].filter(Boolean).join(' · ')) || undefined;",
      ),
      custom_fields: {
        backdrop: PICTURE,
        art: PICTURE,
        previous: button('media_previous_track', 'mdi:skip-previous', FEATURES.previous),
        play: button(
          'media_play_pause',
          give("entity?.state === 'playing' ? 'mdi:pause' : 'mdi:play'"),
          FEATURES.play | FEATURES.pause,
        ),
        next: button('media_next_track', 'mdi:skip-next', FEATURES.next),
      },
    },
    styles: {
      card: { 'min-height': TWO_ROWS },
      grid: {
        'grid-template-areas': '"i n n n" "i s s s" "i previous play next"',
        'grid-template-columns': 'auto repeat(3, minmax(0, 1fr))',
        'grid-template-rows': '1fr 1fr auto',
      },
      img_cell: { width: '100px', height: '100px', 'border-radius': '11px', 'margin-inline-end': '12px' },
      icon: { width: '44px', height: '44px', '--mdc-icon-size': '44px' },
      name: { 'font-size': '16px', 'line-height': '22px', 'align-self': 'end' },
      state: { 'font-size': '13px', 'line-height': '18px', 'align-self': 'start' },
    },
    fieldStyles: {
      backdrop: { position: 'absolute', inset: 0, 'z-index': -1, opacity: 0.2 },
      art: {
        position: 'absolute',
        top: 'calc(50% - 50px)',
        'inset-inline-start': '9px',
        width: '100px',
        height: '100px',
        'border-radius': '11px',
      },
      play: BESIDE,
      next: BESIDE,
    },
    sheet: `#backdrop img, #art img { width: 100%; height: 100%; object-fit: cover; }
#backdrop img { filter: blur(28px) saturate(1.8); transform: scale(1.3); }
`,
  }),
};
