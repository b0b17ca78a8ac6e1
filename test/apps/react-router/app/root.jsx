import { Link, Links, Outlet, Scripts } from 'react-router';

export default function Root() {
  return (
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>Shop</title>
        <Links />
      </head>
      <body>
        <Link to="/">Home</Link> <Link to="/about">About</Link>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
