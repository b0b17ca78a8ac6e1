'use client';
import { cva } from 'class-variance-authority';
import { cn } from '../lib/cn.js';

const looks = cva('inline-flex bg-primary text-white', {
  variants: { size: { small: 'rounded-sm px-2 py-1', usual: 'rounded-lg px-4 py-2' } },
  defaultVariants: { size: 'usual' },
});

export function Button({ size, className, href, ...props }) {
  const Comp = href ? 'a' : 'button';
  return <Comp href={href} className={cn(looks({ size }), className)} {...props} />;
}
