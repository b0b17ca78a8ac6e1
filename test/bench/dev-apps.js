// Apps of test/apps that have been given 300 more modules, or 400 components.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installApp } from '../apps/support/install.js';
import { nextWith } from '../apps/support/next/commands.js';
import { VITE } from '../apps/support/vite.js';
import { writeFiles } from '../package/consumer.js';

const [MODULES, COMPONENTS] = [300, 400];

const HOSTS = {
  'Vite 7': { app: 'vite7-react', dev: VITE.dev, config: VITE.config, source: 'src/card.jsx' },
  'Next.js': nextWith('--turbopack'),
  webpack: {
    app: 'webpack',
    newNode: true,
    dev: 'webpack serve --mode development --host 127.0.0.1 --port $PORT',
    config: 'webpack.config.js',
    source: 'src/card.js',
  },
  Rspack: {
    app: 'rspack',
    dev: 'rspack dev --host 127.0.0.1 --port $PORT',
    config: 'rspack.config.js',
    source: 'src/card.jsx',
  },
};

/** Every tenth declares a tweak. */
function moreModules(source) {
  const [, folder, ending] = /(.*)\/[^/]*\.(\w+)$/.exec(source);
  const numbers = Array.from({ length: MODULES }, (_, number) => number);
  const module = (number) =>
    (number % 10
      ? `const size = { value: ${number} };\n`
      : `import { tweak } from 'tweaklens';\nconst size = tweak.int('More/${number}', 1);\n`) +
    numbers
      .slice(0, 12)
      .map(
        (part) =>
          `export function Part${part}({ items }) {\n  return items.map((item) => item * size.value + ${part});\n}\n`,
      )
      .join('');
  return {
    ...Object.fromEntries(numbers.map((number) => [`${folder}/more/${number}.${ending}`, module(number)])),
    [`${folder}/more/all.js`]: numbers.map((number) => `import './${number}.${ending}';`).join('\n'),
  };
}

/** Each has 14 elements to mark. The page shows them all. */
function moreComponents(source) {
  const folder = `${dirname(source)}/more`;
  const numbers = Array.from({ length: COMPONENTS }, (_, number) => number);
  const component = (number) => `import { useState } from 'react';

export function Part${number}({ items = ['One', 'Two'] }) {
  const [isOpen, setOpen] = useState(true);
  return (
    <section className="part part-${number}">
      <header className="head">
        <h2 className="title">Part ${number}</h2>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <svg viewBox="0 0 8 8" width="8"><path d="M0 2l4 4 4-4" /></svg>
        </button>
      </header>
      {isOpen && (
        <ul className="list">
          {items.map((item) => (
            <li key={item} className="row">
              <a href={'#' + item}>{item}</a> <span className="note">in stock</span>
            </li>
          ))}
        </ul>
      )}
      <footer className="foot">
        <p>Sent within <b>two</b> days, <i>or so</i>.</p>
      </footer>
    </section>
  );
}
`;
  return {
    ...Object.fromEntries(numbers.map((number) => [`${folder}/${number}.jsx`, component(number)])),
    [`${folder}/all.jsx`]:
      numbers.map((number) => `import { Part${number} } from './${number}.jsx';\n`).join('') +
      `export const All = () => <>${numbers.map((number) => `<Part${number} />`).join('')}</>;`,
  };
}

const LOADS = {
  '300 modules': { files: moreModules, change: (code) => `${code}import './more/all.js';\n` },
  '400 components': {
    files: moreComponents,
    change: (code) =>
      `${code.replace(/<p id="radius"[^]*?<\/p>/, '<>$&{all}</>')}import { All } from './more/all.jsx';\nconst all = <All />;\n`,
  },
};

/** A copy of a host's app with no cache. `setRadius` changes the default that its page shows. */
export async function grownApp(hostName, loadName, hasPlugin) {
  const [host, load] = [HOSTS[hostName], LOADS[loadName]];
  const app = await installApp({ ...host, copy: `${host.app}-bench` });
  const read = (name) => readFileSync(join(app.folder, name), 'utf8');
  const code = load.change(read(host.source));
  const withoutPlugin = read(host.config)
    .replace(/^import .* from 'tweaklens\/.*/m, '')
    .replace(/tweaklens\(\)|withTweaklens/, (call) => (call.endsWith(')') ? 'false' : ''));
  writeFiles(app.folder, { ...load.files(host.source), [host.source]: code });
  if (!hasPlugin) writeFiles(app.folder, { [host.config]: withoutPlugin });
  const setRadius = (radius) =>
    writeFiles(app.folder, { [host.source]: code.replace("Radius', 12", `Radius', ${radius}`) });
  return { ...app, dev: host.dev, setRadius };
}
