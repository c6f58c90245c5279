import type { HomeAssistant } from '../../ha/core/types';
import { mediaAddress } from '../../ha/dashboard/card-parts';

/** A media source's address takes a round trip, so it is asked for once and drawn when it comes. */
export class MediaPicture {
  private media: { id: string; address?: string } | undefined;

  constructor(private readonly card: { readonly hass: HomeAssistant; redraw(): void }) {}

  addressOf(picture: string): string | undefined {
    if (!picture.startsWith('media-source://')) return picture;
    if (this.media?.id !== picture) void this.fetch(picture);
    return this.media?.address;
  }

  private async fetch(id: string): Promise<void> {
    const media: { id: string; address?: string } = { id };
    this.media = media;
    media.address = await mediaAddress(this.card.hass, id);
    this.card.redraw();
  }
}
