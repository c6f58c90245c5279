import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import type { ButtonConfig } from '../config/options';
import type { Controls, InputHost } from '../gestures/listeners';
import type { Lock } from '../gestures/lock';
import type { Slider } from '../gestures/slider';
import type { SliderRange } from '../gestures/slider-range';
import type { Values } from '../templates/values';
import type { HostStyles } from './dom/painter';
import type { Parts } from './dom/part';
import type { MediaPicture } from './media-picture';
import type { NestedCards } from './nested-cards';

/** What a card shows comes from these. Read them where they are needed: a script may replace one during a render. */
export interface Sources {
  readonly config: ButtonConfig;
  readonly entity: HassEntity | undefined;
  readonly hass: HomeAssistant;
  readonly values: Values;
}

/** The sources, and the parts of a card that have a state of their own to show. */
export interface ViewHost extends Sources, InputHost {
  readonly lock: Lock;
  readonly slider: Slider;
  readonly nested: NestedCards;
  readonly picture: MediaPicture;
  readonly timer: { lastTickOf(entity: HassEntity): number };
  readonly painter: { wantHost(styles: HostStyles, fillsSection: boolean): void };
  /** Whether a sequence or a script has asked for the spinner. */
  readonly isBusy: boolean;
  /** How often the card has been put in the page. */
  readonly attachments: number;
  /** The shadow roots of the buttons that this one is nested in. */
  outerRoots(): ShadowRoot[];
}

export interface View {
  parts: Parts;
  controls?: Controls & { readonly slider?: SliderRange };
}
