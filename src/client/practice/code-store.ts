import type { Files } from '../../practice/setup.ts';
import { CODE_KEY_PREFIX } from '../storage-keys.ts';
import { distinctVersions, parseSavedCode, type SavedCode, setAside } from './saved-code.ts';

/** Why the code in this tab is not stored. */
export type Trouble = 'blocked' | 'newer-format' | 'conflict';

const NOTHING: SavedCode = { version: 1, savedAt: 0, files: {}, earlier: [] };

/** One exercise's code in this tab, kept in step with the browser's storage. It never writes over what it has not seen. */
export class CodeStore {
  readonly #key: string;
  #code = NOTHING;
  /** The stored text that this tab last read or wrote. */
  #seen: string | null = null;
  #hasUnsavedChanges = false;
  trouble?: Trouble;
  /** Something was stored that is not saved code. It is set aside before the first write. */
  foundUnreadable = false;

  constructor(exercise: string) {
    this.#key = CODE_KEY_PREFIX + exercise;
    this.#load();
  }

  get files(): Files {
    return this.#code.files;
  }

  get hasEarlier(): boolean {
    return this.#code.earlier.length > 0;
  }

  edit(files: Files): void {
    this.#change(files, this.#code.earlier);
  }

  /** Keeps what it replaces. */
  replace(files: Files): void {
    this.#change(files, distinctVersions([this.files, ...this.#code.earlier], files));
  }

  /** The present code goes to the back of the line, so that restoring again and again visits every version. */
  restore(): void {
    const [latest, ...rest] = this.#code.earlier;
    if (latest) this.#change(latest, distinctVersions([...rest, this.files], latest));
  }

  /** Takes up what another tab has stored, unless that would lose code of this one. */
  follow(): void {
    const text = this.#read();
    if (text === this.#seen || text === null) return;
    if (this.#hasUnsavedChanges) this.#save();
    else this.#load();
  }

  /** Ends a conflict. The code that is not chosen can be restored. */
  choose(winner: 'this-tab' | 'other-tab'): void {
    const own = this.#code;
    this.#load();
    const [chosen, other] = winner === 'this-tab' ? [own, this.#code] : [this.#code, own];
    this.#change(chosen.files, distinctVersions([other.files, ...chosen.earlier, ...other.earlier], chosen.files));
  }

  #read(): string | null {
    try {
      return localStorage.getItem(this.#key);
    } catch {
      this.trouble = 'blocked';
      return null;
    }
  }

  #load(): void {
    this.trouble = undefined;
    this.#seen = this.#read();
    const stored = this.#seen === null ? NOTHING : parseSavedCode(this.#seen);
    if (stored === 'newer') this.trouble = 'newer-format';
    this.foundUnreadable = stored === 'unreadable';
    if (typeof stored !== 'string') this.#code = stored;
  }

  #change(files: Files, earlier: Files[]): void {
    this.#code = { ...this.#code, savedAt: Date.now(), files, earlier };
    this.#hasUnsavedChanges = true;
    this.#save();
  }

  #save(): void {
    const stored = this.#read();
    const isUnseen = stored !== null && stored !== this.#seen;
    if (isUnseen) this.trouble = parseSavedCode(stored) === 'newer' ? 'newer-format' : 'conflict';
    if (isUnseen || (stored !== null && this.trouble === 'newer-format')) return;
    try {
      if (stored !== null && this.foundUnreadable) setAside(stored);
      this.foundUnreadable = false;
      const text = JSON.stringify(this.#code);
      localStorage.setItem(this.#key, text);
      this.#seen = text;
      this.#hasUnsavedChanges = false;
      this.trouble = undefined;
    } catch {
      this.trouble = 'blocked';
    }
  }
}
