/** A stored value as text. `id` finds it again in its area. */
export interface Entry {
  id: string;
  name: string;
  text: string;
  /** What else there is to know of it, such as a cookie's path. */
  note?: string;
}

export type Undo = () => void | Promise<void>;

/** One place where the page keeps data. A method that cannot do its job throws the reason, and changes nothing. */
export interface Area {
  id: string;
  title: string;
  /** Set where any value may be a credential. */
  isSensitive?: boolean;
  /** Calls `visit` with each entry until it returns false. Gives how many there are in all. */
  each(visit: (entry: Entry) => boolean): Promise<number>;
  read(id: string): Promise<Entry | undefined>;
  write(id: string, text: string): Promise<Undo>;
  remove(id: string): Promise<Undo>;
  add?(name: string, text: string): Promise<Undo>;
}

/** Tweaklens' own keys, cookies and databases are not the app's data. */
export const isOurs = (name: string): boolean => /^tweaklens[:-]/.test(name);

export const gone = (): Error => new Error('The app has removed this entry.');
