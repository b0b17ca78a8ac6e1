import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A folder with these files, until the test ends. `{ link }` in the place of a text makes a symbolic link. */
export function folderWith(t, files) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'tweaklens-')));
  t.after(() => rmSync(top, { recursive: true, force: true }));
  const at = (name) => join(top, name);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(at(name)), { recursive: true });
      if (typeof content.link === 'string') symlinkSync(at(content.link), at(name));
      else writeFileSync(at(name), typeof content === 'string' ? content : JSON.stringify(content));
    }
  };
  write(files);
  const read = (name) => readFileSync(at(name), 'utf8');
  /** The files that differ from how they were made, with their text. */
  const changed = () =>
    Object.fromEntries(
      Object.entries(files).flatMap(([name, text]) =>
        typeof text === 'string' && read(name) !== text ? [[name, read(name)]] : [],
      ),
    );
  return { at, write, read, changed };
}
