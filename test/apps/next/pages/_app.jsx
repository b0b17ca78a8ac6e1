import Head from 'next/head';
import Link from 'next/link';

export default function App({ Component, pageProps }) {
  return (
    <>
      <Head>
        <title>Shop</title>
        <link rel="icon" href="data:," />
      </Head>
      <Link href="/classic">Home</Link> <Link href="/classic/about">About</Link>
      <main>
        <Component {...pageProps} />
      </main>
    </>
  );
}
