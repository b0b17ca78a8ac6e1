<script>
  import { tweak } from 'tweaklens';

  const radius = tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' });
  tweak.action('Card/Shout', () => alert('A body that must not ship'));
</script>

<p id="radius" class="value">{$radius}</p>

<style>
  .value {
    padding: 0.5rem 1rem;
  }
</style>
