<script setup>
import BuyButton from './buy-button.vue';

const isOpen = true;
</script>

<template>
  <section class="w-80 p-8">
    <h1 class="text-sm font-bold" :class="isOpen ? 'p-4' : 'p-1'">Plans</h1>
    <p :style="{ marginTop: '12px' }">Pay by the month.</p>
    <BuyButton class="px-2">Later</BuyButton>
    <BuyButton class="px-8">Buy</BuyButton>
  </section>
</template>
