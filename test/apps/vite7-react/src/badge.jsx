import { tweak } from 'tweaklens';
import { useTweak } from 'tweaklens/react';

export function Badge() {
  const corner = useTweak(tweak.int('Badge/Corner', 8, { min: 0, max: 32, unit: 'px' }));
  return <mark style={{ borderRadius: corner }}>New</mark>;
}
