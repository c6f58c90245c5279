import type { HassEntity } from '../../ha/core/types';
import { own } from '../../input/values';
import { contains, equals } from '../python/compare';
import { signed } from '../python/signature';
import { plain } from '../python/text';
import {
  Dict,
  Float,
  fromJson,
  int,
  isString,
  isTruthy,
  needString,
  PyObject,
  type Callable,
  type Value,
} from '../python/values';
import { doubt, giveUp, run, world } from '../run';
import { DateTime } from './time';

function read(entityId: Value): HassEntity | undefined {
  const id = plain(needString(entityId)).toLowerCase();
  run.reads.add(id);
  const entity = own(world().states, id);
  // The server's templates see every entity, also those that a user's policy hides from the page.
  if (!entity && world().user?.is_admin === false) doubt();
  return entity;
}

/** A text that starts like `2024-12-31` or `23:59:00`. */
const DATE_OR_TIME = /^(?:\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d)/;

/** JSON has made text of dates and times, and lists of tuples and sets. */
function fromAttribute(json: unknown): Value {
  if (typeof json === 'number') {
    const mayBeInt = Number.isInteger(json) && !Object.is(json, -0);
    return mayBeInt ? new Float(int(json), true) : new Float(json);
  }
  const mayBeTime = isString(json) && DATE_OR_TIME.test(json);
  const isCollection = typeof json === 'object' && json !== null;
  if (mayBeTime || isCollection) doubt();
  return fromJson(json);
}

function attributeOf(entityId: Value, name: Value): Value | undefined {
  const json = own<unknown>(read(entityId)?.attributes, needString(name));
  return json === undefined ? undefined : fromAttribute(json);
}

class State extends PyObject {
  constructor(private readonly entity: HassEntity) {
    super();
  }

  attribute(name: string): Value {
    const { entity } = this;
    const [domain = '', objectId = ''] = entity.entity_id.split('.');
    if (name === 'attributes') return new Dict(new Map(Object.entries(entity.attributes)), fromAttribute, false);
    if (name === 'last_changed' || name === 'last_updated') return new DateTime(Date.parse(entity[name]), 0);
    if (name === 'name') {
      const friendlyName = fromAttribute(entity.attributes.friendly_name ?? null);
      return isTruthy(friendlyName) ? friendlyName : objectId.replace(/_/g, ' ');
    }
    return own({ state: entity.state, entity_id: entity.entity_id, domain, object_id: objectId }, name) ?? giveUp();
  }
}

/** Either half of an entity's id, such as `desk_lamp`. */
const SLUG = /^[\da-z]+(?:_[\da-z]+)*$/;
/** Names such as `jinja_pass_arg` and `contextfunction`, which the server does not take for entities. */
const RESERVED = /^jinja_|function$/;

/** `states`, and with a prefix such as `light.`, the states of one domain. */
class States extends PyObject {
  constructor(private readonly prefix = '') {
    super();
    if (!prefix) this.call = stateOf;
  }

  attribute(name: string): Value {
    const parts = (this.prefix + name).split('.');
    if (parts.length > 2 || !parts.every((part) => SLUG.test(part)) || RESERVED.test(name)) giveUp();
    if (parts.length === 1) return new States(`${name}.`);
    const entity = read(parts.join('.'));
    return entity ? new State(entity) : null;
  }

  override list(): Value[] {
    // The server may list them in another order, and know some that this user cannot see.
    doubt();
    const entities = Object.values(world().states);
    return entities.filter(({ entity_id }) => entity_id.startsWith(this.prefix)).map((entity) => new State(entity));
  }
}

const stateOf = signed('entity_id', (id) => read(id)?.state ?? 'unknown');

export const allStates = new States();

export const STATE_FILTERS = {
  states: stateOf,
  state_attr: signed('entity_id name', (id, name) => attributeOf(id, name) ?? null),
  has_value: signed('entity_id', (id) => !['unknown', 'unavailable'].includes(read(id)?.state ?? 'unknown')),
};

export const STATE_TESTS: Record<string, Callable> = {
  has_value: STATE_FILTERS.has_value,
  is_state: signed('entity_id state', (id, wanted) => {
    const state = read(id)?.state;
    return state !== undefined && (state === wanted || (Array.isArray(wanted) && contains(wanted, state)));
  }),
  is_state_attr: signed('entity_id name value', (id, name, wanted) => {
    const value = attributeOf(id, name);
    return value !== undefined && equals(value, wanted);
  }),
};
