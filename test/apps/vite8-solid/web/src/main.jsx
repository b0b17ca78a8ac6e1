import { createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { Card } from 'ui';
import './theme.css';
import './page.scss';

function App() {
  const [hash, setHash] = createSignal(location.hash);
  addEventListener('hashchange', () => setHash(location.hash));
  return (
    <main class="rounded-card">
      <a href="#">Home</a> <a href="#about">About</a>
      {hash() === '#about' ? <h1>About</h1> : <Card />}
    </main>
  );
}

render(App, document.getElementById('root'));
