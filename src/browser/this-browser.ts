export type BrowserEntities = Record<string, { entity_id: string | null; enabled: boolean } | undefined>;

export interface IdChange {
  /** Absent keeps the ID, and blank text asks for a new one. */
  id?: string;
  /** Whether the browser should be registered afterwards. Absent keeps it as it is. */
  register?: boolean;
  /** Leaves the record under the old ID, where a change would take it along. */
  keepRecord?: boolean;
}

/** What a call needs of the browser that it runs in. */
export interface ThisBrowser {
  readonly browserID: string;
  readonly registered: boolean;
  readonly getsCommands: boolean;
  readonly browserEntities: BrowserEntities;
  emit(type: string, detail?: unknown): void;
  changeIdentity(wanted: IdChange): Promise<boolean>;
}
