import { setOwn, type PlainMap } from '../../../input/values';
import { templatesOf, withTemplates } from './definitions';
import { withRenamedReferences } from './references';

/** What has been done to a dashboard's templates and is not saved yet. Each step gives a new object. */
export class Changes {
  constructor(
    /** The new content of each template that was touched. Undefined for one that was deleted. */
    readonly written: ReadonlyMap<string, unknown> = new Map(),
    /** The present name for each earlier one. */
    readonly renamed: ReadonlyMap<string, string> = new Map(),
  ) {}

  get isEmpty(): boolean {
    return this.written.size === 0;
  }

  write(name: string, template: unknown): Changes {
    return new Changes(new Map(this.written).set(name, template), this.renamed);
  }

  delete(name: string): Changes {
    return this.write(name, undefined);
  }

  /** With `keepOldName`, a template of that name stays, which only passes on to the new one. */
  rename(from: string, to: string, template: unknown, { keepOldName = false } = {}): Changes {
    const renamed = new Map([...this.renamed].map(([old, present]) => [old, present === from ? to : present]));
    renamed.set(from, to);
    renamed.delete(to);
    const { written } = this.write(from, keepOldName ? { template: to } : undefined).write(to, template);
    return new Changes(written, renamed);
  }

  applyTo(dashboard: PlainMap): PlainMap {
    if (this.isEmpty) return dashboard;
    const templates = templatesOf(dashboard);
    for (const [name, template] of this.written) {
      if (template === undefined) delete templates[name];
      else setOwn<unknown>(templates, name, template);
    }
    const changed = withTemplates(dashboard, templates);
    return this.renamed.size ? withRenamedReferences(changed, this.renamed) : changed;
  }
}
