import { importOwnFile } from '../core/own-files';

/** Defines the elements of `src/editing/`, and gives its exports. Rejects, with how to mend it, if its file is missing. */
export const loadEditingTools = <Exports = unknown>(): Promise<Exports> => importOwnFile('bobbin-editing.js');
