<script setup>
import { ref } from 'vue';
import Card from './card.vue';

const hash = ref(location.hash);
addEventListener('hashchange', () => (hash.value = location.hash));
</script>

<template>
  <a href="#">Home</a> <a href="#about">About</a>
  <h1 v-if="hash === '#about'">About</h1>
  <Card v-else />
</template>
