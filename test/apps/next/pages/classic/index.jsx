import { Card } from '../../components/card.jsx';

export default function Home() {
  return <Card />;
}
