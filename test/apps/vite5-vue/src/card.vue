<script setup>
import { tweak } from 'tweaklens';
import { useTweak } from 'tweaklens/vue';

const radius = useTweak(tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' }));
tweak.action('Card/Shout', () => alert('A body that must not ship'));
</script>

<template>
  <p id="radius" class="value">{{ radius }}</p>
</template>

<style>
:root {
  --gutter: 16px;
}
p {
  padding: var(--gutter);
}
</style>

<style scoped>
.value {
  padding: 0.5rem 1rem;
}
</style>
