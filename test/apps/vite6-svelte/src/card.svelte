<script>
  import { tweak } from 'tweaklens';

  const radius = tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' });
  tweak.action('Card/Shout', () => alert('A body that must not ship'));
</script>

<p id="radius">{$radius}</p>
