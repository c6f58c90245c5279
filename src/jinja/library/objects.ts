// The objects that a template's own tags make.
import { orUndefined } from '../python/access';
import { PyObject, type Callable, type Keywords, type Value } from '../python/values';
import { giveUp } from '../run';

export class Namespace extends PyObject {
  constructor(readonly values: Keywords) {
    super();
  }

  attribute(name: string): Value {
    return orUndefined(this.values.get(name));
  }
}

export class Macro extends PyObject {
  constructor(override call: Callable) {
    super();
  }

  attribute(): Value {
    return giveUp();
  }
}

export class Loop extends PyObject {
  index = -1;

  /** A loop with a condition does not know its length: the condition may depend on what the body does. */
  constructor(private readonly length?: number) {
    super();
  }

  attribute(name: string): Value {
    const { index, length } = this;
    if (name === 'index0') return index;
    if (name === 'index') return index + 1;
    if (name === 'first') return index === 0;
    if (!length) giveUp();
    if (name === 'length') return length;
    if (name === 'last') return index === length - 1;
    if (name === 'revindex') return length - index;
    return giveUp();
  }
}
