import Link from 'next/link';

export const metadata = { title: 'Shop', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Link href="/">Home</Link> <Link href="/about">About</Link>
        <main>{children}</main>
      </body>
    </html>
  );
}
