'use client';
import Link from 'next/link';
import { useEffect, useId, useState } from 'react';
import { record, replay } from 'tweaklens/replay';

export default function Order() {
  const [name, setName] = useState('');
  const [count, setCount] = useState(0);
  const id = useId();
  useEffect(() => void Object.assign(window, { record, replay }), []);
  return (
    <form onSubmit={(event) => (event.preventDefault(), (sessionStorage.orders += ` ${name} ${count}`))}>
      <label htmlFor={id}>Name</label>
      <input id={id} value={name} onChange={(event) => setName(event.target.value)} />
      <button type="button" onClick={() => setCount(count + 1)}>
        More
      </button>
      <button>Order</button>
      <a href="/order?again">Start again</a>
      <Link href="/about">About</Link>
    </form>
  );
}
