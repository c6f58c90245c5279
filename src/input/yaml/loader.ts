// What the two kinds of YAML share: the limits, and errors that say what is wrong. The caller ends their sentence.
import { YAMLException } from 'js-yaml';
import { LIMITS } from '../limits';

export function checkSize({ characters = 0, values = 0 }): void {
  if (characters > LIMITS.yamlBytes || values > LIMITS.yamlNodes) {
    throw new Error(`It is over the limit of ${LIMITS.yamlBytes} characters or ${LIMITS.yamlNodes} values`);
  }
}

/** An error of js-yaml as one line, with the line's number. Any other is returned as it is. */
export function explained(error: unknown): unknown {
  if (!(error instanceof YAMLException)) return error;
  // Which of js-yaml's own tags refused is of no help to the author.
  const reason = error.reason.replace(/ for tag .*/, '');
  return new Error(`It is not valid YAML: ${reason}, in line ${(error.mark?.line ?? 0) + 1}`);
}
