import { chip } from './chip';
import { cover } from './cover';
import { light } from './light';
import type { Look } from './look';
import { media } from './media';
import { person } from './person';
import { room } from './room';
import { scene } from './scene';
import { sensor } from './sensor';
import { onOff } from './switch';
import { thermostat } from './thermostat';

/** In the gallery's order, in which neighbours are of one height. */
export const LOOKS: Look[] = [light, onOff, room, thermostat, sensor, cover, media, person, chip, scene];
