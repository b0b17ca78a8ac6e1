import { StrictMode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { Badge } from './badge.jsx';
import { Card } from './card.jsx';

function onHashChange(changed) {
  addEventListener('hashchange', changed);
  return () => removeEventListener('hashchange', changed);
}

function App() {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  return (
    <main>
      <a href="#">Home</a> <a href="#about">About</a>
      {hash === '#about' ? <h1>About</h1> : <Card />}
      <Badge />
    </main>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
