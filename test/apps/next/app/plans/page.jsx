import { Button } from '../../components/button.jsx';
import { cn } from '../../lib/cn.js';
import './plans.css';

export default async function Plans() {
  const isOpen = await Promise.resolve(true);
  return (
    <section className="w-80 p-8">
      <h1 className={cn('text-sm font-bold', isOpen ? 'p-4' : 'p-1')}>Plans</h1>
      <p style={{ marginTop: 12 }}>Pay by the month.</p>
      <Button size="small">Later</Button>
      <Button className="px-8">Buy</Button>
    </section>
  );
}
